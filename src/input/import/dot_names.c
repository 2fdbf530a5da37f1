// The names that Graphviz has for characters and colours, and its other ways to write a colour.
#include "input/import/dot.h"

#include <math.h>

// Those of HTML 4, and XML's apostrophe.
static const char entities[] =
    " "
    "quot=22 amp=26 apos=27 lt=3c gt=3e nbsp=a0 iexcl=a1 cent=a2 pound=a3 curren=a4 yen=a5 "
    "brvbar=a6 sect=a7 uml=a8 copy=a9 ordf=aa laquo=ab not=ac shy=ad reg=ae macr=af deg=b0 "
    "plusmn=b1 sup2=b2 sup3=b3 acute=b4 micro=b5 para=b6 middot=b7 cedil=b8 sup1=b9 ordm=ba "
    "raquo=bb frac14=bc frac12=bd frac34=be iquest=bf Agrave=c0 Aacute=c1 Acirc=c2 Atilde=c3 "
    "Auml=c4 Aring=c5 AElig=c6 Ccedil=c7 Egrave=c8 Eacute=c9 Ecirc=ca Euml=cb Igrave=cc Iacute=cd "
    "Icirc=ce Iuml=cf ETH=d0 Ntilde=d1 Ograve=d2 Oacute=d3 Ocirc=d4 Otilde=d5 Ouml=d6 times=d7 "
    "Oslash=d8 Ugrave=d9 Uacute=da Ucirc=db Uuml=dc Yacute=dd THORN=de szlig=df agrave=e0 "
    "aacute=e1 acirc=e2 atilde=e3 auml=e4 aring=e5 aelig=e6 ccedil=e7 egrave=e8 eacute=e9 "
    "ecirc=ea euml=eb igrave=ec iacute=ed icirc=ee iuml=ef eth=f0 ntilde=f1 ograve=f2 oacute=f3 "
    "ocirc=f4 otilde=f5 ouml=f6 divide=f7 oslash=f8 ugrave=f9 uacute=fa ucirc=fb uuml=fc "
    "yacute=fd thorn=fe yuml=ff OElig=152 oelig=153 Scaron=160 scaron=161 Yuml=178 fnof=192 "
    "circ=2c6 tilde=2dc Alpha=391 Beta=392 Gamma=393 Delta=394 Epsilon=395 Zeta=396 Eta=397 "
    "Theta=398 Iota=399 Kappa=39a Lambda=39b Mu=39c Nu=39d Xi=39e Omicron=39f Pi=3a0 Rho=3a1 "
    "Sigma=3a3 Tau=3a4 Upsilon=3a5 Phi=3a6 Chi=3a7 Psi=3a8 Omega=3a9 alpha=3b1 beta=3b2 gamma=3b3 "
    "delta=3b4 epsilon=3b5 zeta=3b6 eta=3b7 theta=3b8 iota=3b9 kappa=3ba lambda=3bb mu=3bc nu=3bd "
    "xi=3be omicron=3bf pi=3c0 rho=3c1 sigmaf=3c2 sigma=3c3 tau=3c4 upsilon=3c5 phi=3c6 chi=3c7 "
    "psi=3c8 omega=3c9 thetasym=3d1 upsih=3d2 piv=3d6 ensp=2002 emsp=2003 thinsp=2009 zwnj=200c "
    "zwj=200d lrm=200e rlm=200f ndash=2013 mdash=2014 lsquo=2018 rsquo=2019 sbquo=201a ldquo=201c "
    "rdquo=201d bdquo=201e dagger=2020 Dagger=2021 bull=2022 hellip=2026 permil=2030 prime=2032 "
    "Prime=2033 lsaquo=2039 rsaquo=203a oline=203e frasl=2044 euro=20ac image=2111 weierp=2118 "
    "real=211c trade=2122 alefsym=2135 larr=2190 uarr=2191 rarr=2192 darr=2193 harr=2194 "
    "crarr=21b5 lArr=21d0 uArr=21d1 rArr=21d2 dArr=21d3 hArr=21d4 forall=2200 part=2202 "
    "exist=2203 empty=2205 nabla=2207 isin=2208 notin=2209 ni=220b prod=220f sum=2211 minus=2212 "
    "lowast=2217 radic=221a prop=221d infin=221e ang=2220 and=2227 or=2228 cap=2229 cup=222a "
    "int=222b there4=2234 sim=223c cong=2245 asymp=2248 ne=2260 equiv=2261 le=2264 ge=2265 "
    "sub=2282 sup=2283 nsub=2284 sube=2286 supe=2287 oplus=2295 otimes=2297 perp=22a5 sdot=22c5 "
    "lceil=2308 rceil=2309 lfloor=230a rfloor=230b loz=25ca spades=2660 clubs=2663 hearts=2665 "
    "diams=2666 lang=27e8 rang=27e9 ";

// Those of X11.
static const char colours[] =
    " "
    "aliceblue=f0f8ff antiquewhite=faebd7 aqua=00ffff aquamarine=7fffd4 azure=f0ffff beige=f5f5dc "
    "bisque=ffe4c4 black=000000 blanchedalmond=ffebcd blue=0000ff blueviolet=8a2be2 brown=a52a2a "
    "burlywood=deb887 cadetblue=5f9ea0 chartreuse=7fff00 chocolate=d2691e coral=ff7f50 "
    "cornflowerblue=6495ed cornsilk=fff8dc crimson=dc143c cyan=00ffff darkblue=00008b "
    "darkcyan=008b8b darkgoldenrod=b8860b darkgray=a9a9a9 darkgreen=006400 darkkhaki=bdb76b "
    "darkmagenta=8b008b darkolivegreen=556b2f darkorange=ff8c00 darkorchid=9932cc darkred=8b0000 "
    "darksalmon=e9967a darkseagreen=8fbc8f darkslateblue=483d8b darkslategray=2f4f4f "
    "darkturquoise=00ced1 darkviolet=9400d3 deeppink=ff1493 deepskyblue=00bfff dimgray=696969 "
    "dodgerblue=1e90ff firebrick=b22222 floralwhite=fffaf0 forestgreen=228b22 fuchsia=ff00ff "
    "gainsboro=dcdcdc ghostwhite=f8f8ff gold=ffd700 goldenrod=daa520 gray=c0c0c0 green=00ff00 "
    "greenyellow=adff2f honeydew=f0fff0 hotpink=ff69b4 indianred=cd5c5c indigo=4b0082 "
    "ivory=fffff0 khaki=f0e68c lavender=e6e6fa lavenderblush=fff0f5 lawngreen=7cfc00 "
    "lemonchiffon=fffacd lightblue=add8e6 lightcoral=f08080 lightcyan=e0ffff "
    "lightgoldenrod=eedd82 lightgoldenrodyellow=fafad2 lightgray=d3d3d3 lightgreen=90ee90 "
    "lightpink=ffb6c1 lightsalmon=ffa07a lightseagreen=20b2aa lightskyblue=87cefa "
    "lightslateblue=8470ff lightslategray=778899 lightsteelblue=b0c4de lightyellow=ffffe0 "
    "lime=00ff00 limegreen=32cd32 linen=faf0e6 magenta=ff00ff maroon=b03060 "
    "mediumaquamarine=66cdaa mediumblue=0000cd mediumorchid=ba55d3 mediumpurple=9370db "
    "mediumseagreen=3cb371 mediumslateblue=7b68ee mediumspringgreen=00fa9a mediumturquoise=48d1cc "
    "mediumvioletred=c71585 midnightblue=191970 mintcream=f5fffa mistyrose=ffe4e1 moccasin=ffe4b5 "
    "navajowhite=ffdead navy=000080 navyblue=000080 oldlace=fdf5e6 olive=808000 olivedrab=6b8e23 "
    "orange=ffa500 orangered=ff4500 orchid=da70d6 palegoldenrod=eee8aa palegreen=98fb98 "
    "paleturquoise=afeeee palevioletred=db7093 papayawhip=ffefd5 peachpuff=ffdab9 peru=cd853f "
    "pink=ffc0cb plum=dda0dd powderblue=b0e0e6 purple=a020f0 red=ff0000 rosybrown=bc8f8f "
    "royalblue=4169e1 saddlebrown=8b4513 salmon=fa8072 sandybrown=f4a460 seagreen=2e8b57 "
    "seashell=fff5ee sienna=a0522d silver=c0c0c0 skyblue=87ceeb slateblue=6a5acd slategray=708090 "
    "snow=fffafa springgreen=00ff7f steelblue=4682b4 tan=d2b48c teal=008080 thistle=d8bfd8 "
    "tomato=ff6347 turquoise=40e0d0 violet=ee82ee violetred=d02090 wheat=f5deb3 white=ffffff "
    "whitesmoke=f5f5f5 yellow=ffff00 yellowgreen=9acd32 ";

enum { LONGEST_NAME = 40 };

// NONE if the table lacks the name.
static long look_up(const char *table, const char *name) {
    char key[LONGEST_NAME + 3];
    snprintf(key, sizeof key, " %s=", name);
    const char *found = strpbrk(name, " =") ? NULL : strstr(table, key);
    return found ? strtol(found + strlen(key), NULL, 16) : NONE;
}

long dot_entity(const char *name) {
    return look_up(entities, name);
}

static long pack(const double rgb[3]) {
    return lround(255 * rgb[0]) << 16 | lround(255 * rgb[1]) << 8 | lround(255 * rgb[2]);
}

static void unpack(long colour, double rgb[3]) {
    for (int i = 0; i < 3; i++)
        rgb[i] = (double)(colour >> (16 - 8 * i) & 0xff) / 255;
}

static long hexadecimal_colour(const char *digits) {
    size_t length = strspn(digits, DIGITS "abcdef");
    if (digits[length] || (length != 6 && length != 8))
        return COLOUR_UNKNOWN;
    unsigned long value = strtoul(digits, NULL, 16) << 4 * (8 - length);
    double rgb[3], alpha = length == 6 ? 1 : (double)(value & 0xff) / 255;
    unpack((long)(value >> 8), rgb);
    for (int i = 0; i < 3; i++) // as it looks on white paper
        rgb[i] = alpha * rgb[i] + 1 - alpha;
    return alpha > 0 ? pack(rgb) : COLOUR_CLEAR;
}

static long hsv_colour(const char *text) {
    double hsva[4] = {0, 0, 0, 1}, rgb[3];
    int count = 0;
    for (char *end; count < 4; text = end + strspn(end, ", ")) {
        double value = strtod(text, &end);
        if (end == text)
            break;
        hsva[count++] = fmin(fmax(value, 0), 1);
    }
    for (int i = 0; i < 3; i++) {
        double k = fmod(5 - 2 * i + 6 * hsva[0], 6);
        rgb[i] = hsva[2] * (1 - hsva[1] * fmax(0, fmin(fmin(k, 4 - k), 1)));
    }
    return count < 3 ? COLOUR_UNKNOWN : hsva[3] > 0 ? pack(rgb) : COLOUR_CLEAR;
}

// gray0 to gray100 are exact. Other names with 1 to 4 are near enough: ever darker shades.
static long named_colour(char *name) {
    static const double shades[] = {1, 0.932, 0.804, 0.548};
    if (is_one_of(name, "transparent|invis|none"))
        return COLOUR_CLEAR;
    char *grey = strstr(name, "grey"), *digits = name + strcspn(name, DIGITS);
    if (grey)
        grey[2] = 'a';
    long number = *digits ? strtol(digits, NULL, 10) : NONE;
    *digits = '\0';
    long colour = look_up(colours, name);
    if (colour == COLOUR_UNKNOWN || number == NONE)
        return colour;
    if (!strcmp(name, "gray") && number <= 100)
        return 0x010101 * lround(2.55 * (double)number);
    if (number < 1 || number > 4 || colour == 0)
        return COLOUR_UNKNOWN;
    double rgb[3];
    unpack(colour, rgb);
    double scale = shades[number - 1] / fmax(rgb[0], fmax(rgb[1], rgb[2]));
    return pack((double[]){scale * rgb[0], scale * rgb[1], scale * rgb[2]});
}

long dot_colour(const char *text, size_t length) {
    char name[LONGEST_NAME + 1] = "";
    size_t start = strspn(text, " "), kept = 0;
    if (length > LONGEST_NAME || start >= length)
        return COLOUR_UNKNOWN;
    bool numeric = strchr(DIGITS ".", text[start]);
    for (size_t i = start; i < length; i++)
        if (numeric || text[i] != ' ')
            name[kept++] = (char)(text[i] >= 'A' && text[i] <= 'Z' ? text[i] | 0x20 : text[i]);
    char *scheme_end = strrchr(name, '/');
    return numeric        ? hsv_colour(name)
           : *name == '#' ? hexadecimal_colour(name + 1)
                          : named_colour(scheme_end ? scheme_end + 1 : name);
}

// A hue between two of xcolor's names, then white, then black: every document and the preview
// know such a mix.
void write_colour(Writer *out, const char *key, long colour) {
    static const char *const primary[] = {"red", "green", "blue"};
    static const char *const opposite[] = {"cyan", "magenta", "yellow"};
    double rgb[3];
    unpack(colour, rgb);
    int most = rgb[1] > rgb[0], least = !most;
    most = rgb[2] > rgb[most] ? 2 : most;
    least = rgb[2] < rgb[least] ? 2 : least;
    double range = rgb[most] - rgb[least];
    long value = lround(100 * rgb[most]);
    if (range < 0.005) {
        write_format(out,
                     value % 100 ? "%sblack!%ld"
                     : value     ? "%swhite"
                                 : "%sblack",
                     key, 100 - value);
        return;
    }
    double middle = rgb[0] + rgb[1] + rgb[2] - rgb[most] - rgb[least];
    long purity = lround(100 * (rgb[most] - middle) / range);
    long saturation = lround(100 * range / rgb[most]);
    write_format(out, "%s%s", key, primary[most]);
    if (purity < 100)
        write_format(out, "!%ld!%s", purity, opposite[least]);
    if (saturation < 100)
        write_format(out, "!%ld!white", saturation);
    if (value < 100)
        write_format(out, "!%ld!black", value);
}
