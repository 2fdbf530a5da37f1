// xcolor's basic names, its dvipsnames, the common svgnames, and their mixes.
#include "text/style.h"

// Those that xcolor gives as inks are here as a viewer of PDF shows them. A row without a value
// names the option of xcolor that brings the colours after it.
// clang-format off
static const struct {
    const char *name;
    int rgb;
} colours[] = {
    {"red", 0xFF0000}, {"green", 0x00FF00}, {"blue", 0x0000FF}, {"cyan", 0x00AEEF},
    {"magenta", 0xEC008C}, {"yellow", 0xFFF200}, {"black", 0x000000}, {"gray", 0x808080},
    {"darkgray", 0x404040}, {"lightgray", 0xBFBFBF}, {"white", WHITE}, {"brown", 0xBF8040},
    {"lime", 0xBFFF00}, {"olive", 0x808000}, {"orange", 0xFF8000}, {"pink", 0xFFBFBF},
    {"purple", 0xBF0040}, {"teal", 0x008080}, {"violet", 0x800080},
    {"dvipsnames", UNKNOWN_COLOUR}, {"Apricot", 0xF9AD6F}, {"Aquamarine", 0x2EB9BD},
    {"Bittersweet", 0xBF3F15}, {"Black", 0x231F20}, {"Blue", 0x2E3192}, {"BlueGreen", 0x26B7B8},
    {"BlueViolet", 0x433594}, {"BrickRed", 0xB5251C}, {"Brown", 0x741E0C},
    {"BurntOrange", 0xF68512}, {"CadetBlue", 0x6E6A9C}, {"CarnationPink", 0xF35EB7},
    {"Cerulean", 0x14A3E6}, {"CornflowerBlue", 0x5CB4E8}, {"Cyan", 0x00ADEF},
    {"Dandelion", 0xFAB42C}, {"DarkOrchid", 0x9F3F8B}, {"Emerald", 0x00A99F},
    {"ForestGreen", 0x159B52}, {"Fuchsia", 0x88258C}, {"Goldenrod", 0xFDDE2A}, {"Gray", 0x918F8F},
    {"Green", 0x00A650}, {"GreenYellow", 0xD9EA57}, {"JungleGreen", 0x03AA9C},
    {"Lavender", 0xF685C8}, {"LimeGreen", 0x80CC28}, {"Magenta", 0xEC008C}, {"Mahogany", 0xA7271F},
    {"Maroon", 0xAD2231}, {"Melon", 0xF68D6D}, {"MidnightBlue", 0x07608F}, {"Mulberry", 0xA82596},
    {"NavyBlue", 0x266BBD}, {"OliveGreen", 0x3B7D25}, {"Orange", 0xF46E2B}, {"OrangeRed", 0xEC0E58},
    {"Orchid", 0xAF5CB5}, {"Peach", 0xF68548}, {"Periwinkle", 0x786DBE}, {"PineGreen", 0x10886E},
    {"Plum", 0x8D198F}, {"ProcessBlue", 0x0AB0F0}, {"Purple", 0x95329D}, {"RawSienna", 0x94340E},
    {"Red", 0xED1C24}, {"RedOrange", 0xF14B2E}, {"RedViolet", 0x9F1465}, {"Rhodamine", 0xEF2EA1},
    {"RoyalBlue", 0x176FC0}, {"RoyalPurple", 0x5B349A}, {"RubineRed", 0xEC047E},
    {"Salmon", 0xF57B80}, {"SeaGreen", 0x4FC296}, {"Sepia", 0x5F1609}, {"SkyBlue", 0x61CBDE},
    {"SpringGreen", 0xBDE14C}, {"Tan", 0xD89267}, {"TealBlue", 0x23B3B3}, {"Thistle", 0xDA68BB},
    {"Turquoise", 0x26B8CF}, {"Violet", 0x52399C}, {"VioletRed", 0xF030A2}, {"White", 0xFFFFFF},
    {"WildStrawberry", 0xED1466}, {"Yellow", 0xFFF200}, {"YellowGreen", 0x8FD35B},
    {"YellowOrange", 0xF7980F},
    {"svgnames", UNKNOWN_COLOUR}, {"AliceBlue", 0xF0F8FF}, {"Aqua", 0x00FFFF}, {"Azure", 0xF0FFFF},
    {"Beige", 0xF5F5DC}, {"Chocolate", 0xD2691E}, {"Coral", 0xFF7F50}, {"Crimson", 0xDC143C},
    {"DarkBlue", 0x00008B}, {"DarkCyan", 0x008B8B}, {"DarkGoldenrod", 0xB8860B},
    {"DarkGray", 0xA9A9A9}, {"DarkGreen", 0x006400}, {"DarkMagenta", 0x8B008B},
    {"DarkOliveGreen", 0x556B2F}, {"DarkOrange", 0xFF8C00}, {"DarkRed", 0x8B0000},
    {"DarkSlateBlue", 0x483D8B}, {"DarkSlateGray", 0x2F4F4F}, {"DarkViolet", 0x9400D3},
    {"DeepPink", 0xFF1493}, {"DeepSkyBlue", 0x00BFFF}, {"DimGray", 0x696969},
    {"DodgerBlue", 0x1E90FF}, {"FireBrick", 0xB22222}, {"Gainsboro", 0xDCDCDC}, {"Gold", 0xFFD700},
    {"HotPink", 0xFF69B4}, {"IndianRed", 0xCD5C5C}, {"Indigo", 0x4B0082}, {"Ivory", 0xFFFFF0},
    {"Khaki", 0xF0E68C}, {"LightBlue", 0xADD8E6}, {"LightCoral", 0xF08080}, {"LightCyan", 0xE0FFFF},
    {"LightGray", 0xD3D3D3}, {"LightGreen", 0x90EE90}, {"LightPink", 0xFFB6C1},
    {"LightSalmon", 0xFFA07A}, {"LightSkyBlue", 0x87CEFA}, {"LightSteelBlue", 0xB0C4DE},
    {"LightYellow", 0xFFFFE0}, {"Lime", 0x00FF00}, {"MediumBlue", 0x0000CD},
    {"MediumPurple", 0x9370DB}, {"MediumSeaGreen", 0x3CB271}, {"MistyRose", 0xFFE4E1},
    {"Navy", 0x000080}, {"Olive", 0x808000}, {"OliveDrab", 0x6B8E23}, {"PaleGreen", 0x98FB98},
    {"Pink", 0xFFC0CB}, {"PowderBlue", 0xB0E0E6}, {"SaddleBrown", 0x8B4513}, {"Sienna", 0xA0522D},
    {"Silver", 0xC0C0C0}, {"SlateBlue", 0x6A5ACD}, {"SlateGray", 0x708090}, {"SteelBlue", 0x4682B4},
    {"Teal", 0x008080}, {"Tomato", 0xFF6347}, {"Wheat", 0xF5DEB2}, {"WhiteSmoke", 0xF5F5F5},
};
// clang-format on

static int read_name_of_colour(const char **text) {
    TexToken name = {*text, strspn(*text, LETTERS)};
    *text += name.length;
    for (int i = 0; i < COUNT_OF(colours); i++)
        if (token_is(name, colours[i].name))
            return colours[i].rgb;
    return UNKNOWN_COLOUR;
}

const char *colour_option(TexToken name) {
    const char *option = "";
    for (int i = 0; i < COUNT_OF(colours); i++)
        if (colours[i].rgb == UNKNOWN_COLOUR)
            option = colours[i].name;
        else if (token_is(name, colours[i].name))
            return option;
    return "";
}

void offer_colours(Suggestion *suggestion) {
    for (int i = 0; i < COUNT_OF(colours); i++)
        suggestion_offer(suggestion, colours[i].name);
}

static int mixed(int first, double first_share, int second, double second_share) {
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        double sum = (first >> shift & 255) * first_share + (second >> shift & 255) * second_share;
        colour |= (int)lround(fmin(fmax(sum, 0), 255)) << shift;
    }
    return first == UNKNOWN_COLOUR || second == UNKNOWN_COLOUR ? UNKNOWN_COLOUR : colour;
}

static int read_mix(const char **text) {
    int colour = read_name_of_colour(text);
    while (skip_sign(text, '!')) {
        double share = fmin(fmax(read_decimal(text) / 100, 0), 1);
        colour = mixed(colour, share, skip_sign(text, '!') ? read_name_of_colour(text) : WHITE,
                       1 - share);
    }
    return colour;
}

// What follows rgb: the divisor, which is else the sum of the weights, and the weighted colours.
static int read_sum(const char **text) {
    double divisor = skip_sign(text, ',') ? read_decimal(text) : 0, total = 0;
    int sum = skip_sign(text, ':') ? 0 : UNKNOWN_COLOUR;
    do {
        int colour = read_mix(text);
        double weight = skip_sign(text, ',') ? read_decimal(text) : 0;
        total += weight;
        double share = weight / (divisor > 0 ? divisor : total > 0 ? total : 1);
        sum = mixed(sum, divisor > 0 ? 1 : 1 - share, colour, share);
    } while (skip_sign(text, ';'));
    return sum;
}

int colour_named(TexToken name) {
    bool is_sum = starts_with(name.text, "rgb");
    const char *text = name.text + (is_sum ? strlen("rgb") : 0);
    int colour = is_sum ? read_sum(&text) : read_mix(&text);
    return text >= token_end(name) ? colour : UNKNOWN_COLOUR;
}
