// xcolor's basic names and their mixes.
#include "text/style.h"

#include "base/numbers.h"
#include <math.h>
#include <string.h>

enum { WHITE = 0xFFFFFF };

static int read_name_of_colour(const char **text) {
    static const struct {
        const char *name;
        int colour;
    } colours[] = {
        {"red", 0xFF0000},      {"green", 0x00FF00},     {"blue", 0x0000FF},   {"cyan", 0x00AEEF},
        {"magenta", 0xEC008C},  {"yellow", 0xFFF200},    {"black", 0x000000},  {"gray", 0x808080},
        {"darkgray", 0x404040}, {"lightgray", 0xBFBFBF}, {"white", WHITE},     {"brown", 0xBF8040},
        {"lime", 0xBFFF00},     {"olive", 0x808000},     {"orange", 0xFF8000}, {"pink", 0xFFBFBF},
        {"purple", 0xBF0040},   {"teal", 0x008080},      {"violet", 0x800080},
    };
    TexToken name = {*text, strspn(*text, "abcdefghijklmnopqrstuvwxyz")};
    *text += name.length;
    for (int i = 0; i < COUNT_OF(colours); i++)
        if (token_is(name, colours[i].name))
            return colours[i].colour;
    return UNKNOWN_COLOUR;
}

static int mixed(int first, int second, double share) {
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8)
        colour |=
            (int)lround((first >> shift & 255) * share + (second >> shift & 255) * (1 - share))
            << shift;
    return colour;
}

int colour_named(TexToken name) {
    const char *text = name.text;
    int colour = read_name_of_colour(&text);
    while (colour != UNKNOWN_COLOUR && *text == '!') {
        text++;
        double share = fmin(fmax(read_decimal(&text) / 100, 0), 1);
        int other = WHITE;
        if (*text == '!') {
            text++;
            other = read_name_of_colour(&text);
        }
        colour = other == UNKNOWN_COLOUR ? other : mixed(colour, other, share);
    }
    return text == name.text + name.length ? colour : UNKNOWN_COLOUR;
}
