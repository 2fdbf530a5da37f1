// The characters beyond ASCII that TeX has names for.
#include "text/typeset.h"

#include "base/numbers.h"

// clang-format off
#define MATH(code, command, kind) {command, code, ATOM_##kind, SYMBOL_MATH, 0}
#define MSA(code, command, kind, slot) {command, code, ATOM_##kind, SYMBOL_MSA, slot}
#define MSB(code, command, kind, slot) {command, code, ATOM_##kind, SYMBOL_MSB, slot}
#define TEXT(code, command) {command, code, ATOM_ORD, SYMBOL_TEXT, 0}
#define T1(code, command) {command, code, ATOM_ORD, SYMBOL_T1, 0}

// Where a character or a command stands twice, the first entry counts.
const TexSymbol tex_symbols[] = {
    // ASCII
    MATH(0x007B, "lbrace", OPEN), MATH(0x007D, "rbrace", CLOSE), MATH(0x007C, "vert", ORD),
    MATH(0x005C, "backslash", ORD), MATH(0x0024, "mathdollar", ORD), 
    MATH(0x007C, "lvert", OPEN), MATH(0x005B, "lbrack", OPEN), MATH(0x007C, "rvert", CLOSE),
    MATH(0x005D, "rbrack", CLOSE), TEXT(0x003C, "textless"), TEXT(0x003E, "textgreater"),
    TEXT(0x007C, "textbar"), TEXT(0x005C, "textbackslash"), TEXT(0x007B, "textbraceleft"),
    TEXT(0x007D, "textbraceright"), TEXT(0x005E, "textasciicircum"), TEXT(0x007E, "textasciitilde"),
    TEXT(0x005F, "textunderscore"), TEXT(0x0024, "textdollar"), TEXT(0x0022, "textquotedbl"),
    TEXT(0x0027, "textquotesingle"),
    // Greek
    MATH(0x03B1, "alpha", ORD), MATH(0x03B2, "beta", ORD), MATH(0x03B3, "gamma", ORD),
    MATH(0x03B4, "delta", ORD), MATH(0x03B5, "varepsilon", ORD), MATH(0x03F5, "epsilon", ORD),
    MATH(0x03B6, "zeta", ORD), MATH(0x03B7, "eta", ORD), MATH(0x03B8, "theta", ORD),
    MATH(0x03D1, "vartheta", ORD), MATH(0x03B9, "iota", ORD), MATH(0x03BA, "kappa", ORD),
    MATH(0x03BB, "lambda", ORD), MATH(0x03BC, "mu", ORD), MATH(0x00B5, "mu", ORD),
    MATH(0x03BD, "nu", ORD), MATH(0x03BE, "xi", ORD), MATH(0x03C0, "pi", ORD),
    MATH(0x03D6, "varpi", ORD), MATH(0x03C1, "rho", ORD), MATH(0x03F1, "varrho", ORD),
    MATH(0x03C3, "sigma", ORD), MATH(0x03C2, "varsigma", ORD), MATH(0x03C4, "tau", ORD),
    MATH(0x03C5, "upsilon", ORD), MATH(0x03C6, "varphi", ORD), MATH(0x03D5, "phi", ORD),
    MATH(0x03C7, "chi", ORD), MATH(0x03C8, "psi", ORD), MATH(0x03C9, "omega", ORD),
    MATH(0x0393, "Gamma", ORD), MATH(0x0394, "Delta", ORD), MATH(0x2206, "Delta", ORD),
    MATH(0x0398, "Theta", ORD), MATH(0x039B, "Lambda", ORD), MATH(0x039E, "Xi", ORD),
    MATH(0x03A0, "Pi", ORD), MATH(0x03A3, "Sigma", ORD), MATH(0x03A5, "Upsilon", ORD),
    MATH(0x03A6, "Phi", ORD), MATH(0x03A8, "Psi", ORD), MATH(0x03A9, "Omega", ORD),
    // Ordinary signs
    MATH(0x2205, "emptyset", ORD), MATH(0x221E, "infty", ORD),
    MATH(0x22A4, "top", ORD), MATH(0x22A5, "bot", ORD), MATH(0x2200, "forall", ORD),
    MATH(0x2203, "exists", ORD), MATH(0x00AC, "neg", ORD), MATH(0x00AC, "lnot", ORD),
    MATH(0x2202, "partial", ORD), MATH(0x2207, "nabla", ORD), MATH(0x2135, "aleph", ORD),
    MATH(0x2113, "ell", ORD), MATH(0x210F, "hbar", ORD), MATH(0x2118, "wp", ORD),
    MATH(0x211C, "Re", ORD), MATH(0x2111, "Im", ORD), MATH(0x2032, "prime", ORD),
    MATH(0x221A, "surd", ORD), MATH(0x2220, "angle", ORD), MATH(0x25B3, "triangle", ORD),
    MATH(0x266D, "flat", ORD), MATH(0x266E, "natural", ORD), MATH(0x266F, "sharp", ORD),
    MATH(0x2663, "clubsuit", ORD), MATH(0x2662, "diamondsuit", ORD),
    MATH(0x2666, "diamondsuit", ORD), MATH(0x2661, "heartsuit", ORD),
    MATH(0x2665, "heartsuit", ORD), MATH(0x2660, "spadesuit", ORD), MATH(0x2016, "Vert", ORD),
    MATH(0x00A7, "mathsection", ORD), MATH(0x00B6, "mathparagraph", ORD),
    MATH(0x00A3, "mathsterling", ORD), MATH(0x22EE, "vdots", ORD), MATH(0x2026, "ldots", INNER),
    MATH(0x2026, "dots", INNER), MATH(0x2026, "dotsc", INNER), MATH(0x22EF, "cdots", INNER),
    MATH(0x22EF, "dotsb", INNER), MATH(0x22F1, "ddots", INNER),
    // Large operators
    MATH(0x2211, "sum", OP), MATH(0x220F, "prod", OP), MATH(0x2210, "coprod", OP),
    MATH(0x222B, "int", OP), MATH(0x222E, "oint", OP), MATH(0x22C2, "bigcap", OP),
    MATH(0x22C3, "bigcup", OP), MATH(0x22C0, "bigwedge", OP), MATH(0x22C1, "bigvee", OP),
    MATH(0x2A01, "bigoplus", OP), MATH(0x2A02, "bigotimes", OP), MATH(0x2A00, "bigodot", OP),
    MATH(0x2A06, "bigsqcup", OP), MATH(0x2A04, "biguplus", OP),
    // Binary operators
    MATH(0x00B1, "pm", BIN), MATH(0x2213, "mp", BIN), MATH(0x00D7, "times", BIN),
    MATH(0x00F7, "div", BIN), MATH(0x22C5, "cdot", BIN), MATH(0x00B7, "cdot", BIN),
    MATH(0x2218, "circ", BIN), MATH(0x25E6, "circ", BIN), MATH(0x2219, "bullet", BIN),
    MATH(0x2022, "bullet", BIN), MATH(0x2217, "ast", BIN), MATH(0x22C6, "star", BIN),
    MATH(0x2605, "star", BIN), MATH(0x2229, "cap", BIN), MATH(0x222A, "cup", BIN),
    MATH(0x228E, "uplus", BIN), MATH(0x2293, "sqcap", BIN), MATH(0x2294, "sqcup", BIN),
    MATH(0x2227, "wedge", BIN), MATH(0x2227, "land", BIN), MATH(0x2228, "vee", BIN),
    MATH(0x2228, "lor", BIN), MATH(0x2216, "setminus", BIN), MATH(0x2240, "wr", BIN),
    MATH(0x22C4, "diamond", BIN), MATH(0x2295, "oplus", BIN), MATH(0x2296, "ominus", BIN),
    MATH(0x2297, "otimes", BIN), MATH(0x2298, "oslash", BIN), MATH(0x2299, "odot", BIN),
    MATH(0x25EF, "bigcirc", BIN), MATH(0x25CB, "bigcirc", BIN), MATH(0x2020, "dagger", BIN),
    MATH(0x2021, "ddagger", BIN), MATH(0x2A3F, "amalg", BIN), MATH(0x25C1, "triangleleft", BIN),
    MATH(0x25B7, "triangleright", BIN), MATH(0x25BD, "bigtriangledown", BIN),
    MATH(0x25B3, "bigtriangleup", BIN),
    // Relations
    MATH(0x2264, "leq", REL), MATH(0x2264, "le", REL), MATH(0x2265, "geq", REL),
    MATH(0x2265, "ge", REL), MATH(0x2260, "neq", REL), MATH(0x2260, "ne", REL),
    MATH(0x2261, "equiv", REL), MATH(0x223C, "sim", REL), MATH(0x2243, "simeq", REL),
    MATH(0x2245, "cong", REL), MATH(0x2248, "approx", REL), MATH(0x224D, "asymp", REL),
    MATH(0x2250, "doteq", REL), MATH(0x221D, "propto", REL), MATH(0x227A, "prec", REL),
    MATH(0x227B, "succ", REL), MATH(0x2AAF, "preceq", REL), MATH(0x2AB0, "succeq", REL),
    MATH(0x226A, "ll", REL), MATH(0x226B, "gg", REL), MATH(0x2282, "subset", REL),
    MATH(0x2283, "supset", REL), MATH(0x2286, "subseteq", REL), MATH(0x2287, "supseteq", REL),
    MATH(0x2291, "sqsubseteq", REL), MATH(0x2292, "sqsupseteq", REL), MATH(0x2208, "in", REL),
    MATH(0x2209, "notin", REL), MATH(0x220B, "ni", REL), MATH(0x22A2, "vdash", REL),
    MATH(0x22A3, "dashv", REL), MATH(0x22A8, "models", REL), MATH(0x22A7, "models", REL),
    MATH(0x27C2, "perp", REL), MATH(0x2223, "mid", REL), MATH(0x2225, "parallel", REL),
    MATH(0x22C8, "bowtie", REL), MATH(0x2323, "smile", REL), MATH(0x2322, "frown", REL),
    // Arrows
    MATH(0x2192, "to", REL), MATH(0x2192, "rightarrow", REL), MATH(0x2190, "leftarrow", REL),
    MATH(0x2190, "gets", REL), MATH(0x2194, "leftrightarrow", REL), MATH(0x21D2, "Rightarrow", REL),
    MATH(0x21D0, "Leftarrow", REL), MATH(0x21D4, "Leftrightarrow", REL),
    MATH(0x21A6, "mapsto", REL), MATH(0x2191, "uparrow", REL), MATH(0x2193, "downarrow", REL),
    MATH(0x2195, "updownarrow", REL), MATH(0x21D1, "Uparrow", REL), MATH(0x21D3, "Downarrow", REL),
    MATH(0x2197, "nearrow", REL), MATH(0x2198, "searrow", REL), MATH(0x2199, "swarrow", REL),
    MATH(0x2196, "nwarrow", REL), MATH(0x21AA, "hookrightarrow", REL),
    MATH(0x21A9, "hookleftarrow", REL), MATH(0x21C0, "rightharpoonup", REL),
    MATH(0x21BC, "leftharpoonup", REL), MATH(0x21CC, "rightleftharpoons", REL),
    MATH(0x27F6, "longrightarrow", REL), MATH(0x27F5, "longleftarrow", REL),
    MATH(0x27F7, "longleftrightarrow", REL), MATH(0x27F9, "Longrightarrow", REL),
    MATH(0x27F8, "Longleftarrow", REL), MATH(0x27FA, "Longleftrightarrow", REL),
    MATH(0x27FC, "longmapsto", REL),
    // Brackets
    MATH(0x27E8, "langle", OPEN), MATH(0x3008, "langle", OPEN), MATH(0x230A, "lfloor", OPEN),
    MATH(0x2308, "lceil", OPEN), MATH(0x2016, "lVert", OPEN), MATH(0x27E9, "rangle", CLOSE),
    MATH(0x3009, "rangle", CLOSE), MATH(0x230B, "rfloor", CLOSE), MATH(0x2309, "rceil", CLOSE),
    MATH(0x2016, "rVert", CLOSE),
    // From amssymb
    MSA(0x25A1, "square", ORD, 3), MSA(0x25A1, "Box", ORD, 3), MSA(0x25A0, "blacksquare", ORD, 4),
    MSA(0x25CA, "lozenge", ORD, 6), MSA(0x25C7, "lozenge", ORD, 6),
    MSA(0x25CA, "Diamond", ORD, 6),
    MSA(0x2713, "checkmark", ORD, 88), MSA(0x2201, "complement", ORD, 123),
    MSA(0x229E, "boxplus", BIN, 1), MSA(0x22A0, "boxtimes", BIN, 2), MSA(0x22BB, "veebar", BIN, 89),
    MSA(0x2A7D, "leqslant", REL, 54), MSA(0x2A7E, "geqslant", REL, 62),
    MSA(0x2266, "leqq", REL, 53), MSA(0x2267, "geqq", REL, 61), MSA(0x227C, "preccurlyeq", REL, 52),
    MSA(0x227D, "succcurlyeq", REL, 60), MSA(0x2272, "lesssim", REL, 46),
    MSA(0x2273, "gtrsim", REL, 38), MSA(0x228F, "sqsubset", REL, 64),
    MSA(0x2290, "sqsupset", REL, 65), MSA(0x22B2, "vartriangleleft", REL, 67),
    MSA(0x22B3, "vartriangleright", REL, 66), MSA(0x22B4, "trianglelefteq", REL, 69),
    MSA(0x22B5, "trianglerighteq", REL, 68), MSA(0x22A9, "Vdash", REL, 13),
    MSA(0x21A0, "twoheadrightarrow", REL, 16), MSA(0x21A3, "rightarrowtail", REL, 26),
    MSA(0x21DD, "rightsquigarrow", REL, 32), MSA(0x21BE, "upharpoonright", REL, 22),
    MSA(0x22B8, "multimap", REL, 40), MSA(0x225C, "triangleq", REL, 44),
    MSA(0x2234, "therefore", REL, 41), MSA(0x22B2, "lhd", BIN, 67), MSA(0x22B3, "rhd", BIN, 66),
    MSA(0x22B4, "unlhd", BIN, 69), MSA(0x22B5, "unrhd", BIN, 68),
    MSB(0x2300, "varnothing", ORD, 63), MSB(0x2204, "nexists", ORD, 64),
    MSB(0x2136, "beth", ORD, 105), MSB(0x2137, "gimel", ORD, 106),
    MSB(0x03F0, "varkappa", ORD, 123), MSB(0x03DD, "digamma", ORD, 122),
    MSB(0x22C9, "ltimes", BIN, 110), MSB(0x22CA, "rtimes", BIN, 111),
    MSB(0x22D6, "lessdot", BIN, 108), MSB(0x22D7, "gtrdot", BIN, 109), MSB(0x2224, "nmid", REL, 45),
    MSB(0x2226, "nparallel", REL, 44), MSB(0x228A, "subsetneq", REL, 40),
    MSB(0x228B, "supsetneq", REL, 41), MSB(0x2270, "nleq", REL, 2), MSB(0x2271, "ngeq", REL, 3),
    MSB(0x2288, "nsubseteq", REL, 42),
    // Text
    TEXT(0x00A7, "S"), TEXT(0x00B6, "P"),
    TEXT(0x00DF, "ss"), TEXT(0x00E6, "ae"), TEXT(0x00C6, "AE"), TEXT(0x0153, "oe"),
    TEXT(0x0152, "OE"), TEXT(0x00F8, "o"), TEXT(0x00D8, "O"), TEXT(0x0142, "l"), TEXT(0x0141, "L"),
    TEXT(0x0131, "i"), TEXT(0x0237, "j"), TEXT(0x00E5, "aa"), TEXT(0x00C5, "AA"),
    TEXT(0x00A1, "textexclamdown"), TEXT(0x00BF, "textquestiondown"), TEXT(0x2013, "textendash"),
    TEXT(0x2014, "textemdash"), TEXT(0x2018, "textquoteleft"), TEXT(0x2019, "textquoteright"),
    TEXT(0x02BC, "textquoteright"), TEXT(0x201C, "textquotedblleft"),
    TEXT(0x201D, "textquotedblright"), TEXT(0x20AC, "texteuro"), TEXT(0x00A2, "textcent"),
    TEXT(0x00A5, "textyen"), TEXT(0x00A9, "textcopyright"), TEXT(0x00AE, "textregistered"),
    TEXT(0x2122, "texttrademark"), TEXT(0x2030, "textperthousand"), TEXT(0x00AA, "textordfeminine"),
    TEXT(0x00BA, "textordmasculine"), T1(0x00F0, "dh"), T1(0x00D0, "DH"), T1(0x00FE, "th"),
    T1(0x00DE, "TH"), T1(0x0111, "dj"), T1(0x0110, "DJ"), T1(0x014B, "ng"), T1(0x014A, "NG"),
    T1(0x00AB, "guillemotleft"), T1(0x00BB, "guillemotright"), T1(0x2039, "guilsinglleft"),
    T1(0x203A, "guilsinglright"), T1(0x201E, "quotedblbase"), T1(0x201A, "quotesinglbase"), {0},
};

static const Accent accents[] = {
    {"`", "grave", 0x300, '`', false},
    {"'", "acute", 0x301, 0xB4, false},
    {"^", "hat", 0x302, 0x2C6, false},
    {"~", "tilde", 0x303, 0x2DC, false},
    {"=", "bar", 0x304, 0xAF, false},
    {"u", "breve", 0x306, 0x2D8, false},
    {".", "dot", 0x307, 0x2D9, false},
    {"\"", "ddot", 0x308, 0xA8, false},
    {"r", "mathring", 0x30A, 0x2DA, false},
    {"H", NULL, 0x30B, 0x2DD, false},
    {"v", "check", 0x30C, 0x2C7, false},
    {"=", "bar", 0x305, 0xAF, false},
    {"d", NULL, 0x323, 0, true},
    {"c", NULL, 0x327, 0, true},
    {"textcommabelow", NULL, 0x326, 0, true},
    {"k", NULL, 0x328, 0, true},
    {"b", NULL, 0x331, 0, true},
    {NULL, "vec", 0x20D7, 0x2192, false},
    {"~", "tilde", 0x342, 0x2DC, false},
};
// clang-format on

const TexSymbol *symbol_by_code(int code) {
    for (int i = 0; tex_symbols[i].command; i++)
        if (tex_symbols[i].code == code)
            return &tex_symbols[i];
    return NULL;
}

const TexSymbol *symbol_by_command(TexToken command) {
    for (int i = 0; tex_symbols[i].command; i++)
        if (token_is(command, tex_symbols[i].command))
            return &tex_symbols[i];
    return NULL;
}

const Accent *accent_by_code(int code) {
    for (int i = 0; i < COUNT_OF(accents); i++)
        if (accents[i].code == code)
            return &accents[i];
    return NULL;
}

const Accent *accent_by_command(TexToken command) {
    for (int i = 0; i < COUNT_OF(accents); i++)
        if ((accents[i].text && token_is(command, accents[i].text)) ||
            (accents[i].math && token_is(command, accents[i].math)))
            return &accents[i];
    return NULL;
}
