#include "document/settings.h"

#include "base/numbers.h"
#include "base/suggest.h"
#include "text/names.h"
#include <string.h>

// TeX's largest dimension, and a size below which nothing can be seen.
#define LONGEST_LENGTH 16383.0
#define SHORTEST_LENGTH 1.0

enum { KEY_LAYOUT, KEY_EDGES, KEY_LABELS, KEY_WIDTH, KEY_HEIGHT };

typedef struct {
    const char *words[5]; // in the order of the setting's enum
    int count;
} Choices;

static const Choices keys = {{"layout", "edges", "labels", "width", "height"}, 5};
static const Choices values[] = {
    [KEY_LAYOUT] = {{"auto", "ranked", "grid", "compact"}, 4},
    [KEY_EDGES] = {{"confluent", "straight"}, 2},
    [KEY_LABELS] = {{"auto", "inside", "beside", "none"}, 4},
};

// The word's place among the choices, or NONE after an error.
static int choose(Context *ctx, const Choices *choices, const char *what, const char *word,
                  Span at) {
    for (int i = 0; i < choices->count; i++)
        if (strcmp(word, choices->words[i]) == 0)
            return i;
    report_error(ctx, at, "unknown %s '%s'", what, show_text(ctx, word, strlen(word)));
    const char *close = suggest(word, choices->words, choices->count);
    if (close)
        report_hint(ctx, "did you mean '%s'?", close);
    Writer list = writer_to_memory(ctx);
    for (int i = 0; i < choices->count; i++) {
        write_text(&list, i == 0 ? "" : i + 1 < choices->count ? ", " : " and ");
        write_text(&list, choices->words[i]);
    }
    report_hint(ctx, "the choices are %s", writer_string(&list));
    return NONE;
}

// Not strtod, which follows the locale and takes exponents. Negative unless `text` is a length.
static double points_of(const char *text) {
    static const struct {
        const char *name;
        double points;
    } units[] = {{"pt", 1},          {"cm", 72.27 / 2.54}, {"mm", 7.227 / 2.54}, {"in", 72.27},
                 {"bp", 72.27 / 72}, {"pc", 12},           {"em", 10},           {"ex", 4.30554}};
    const char *start = text;
    double number = 0;
    double scale = 1;
    for (; *text >= '0' && *text <= '9'; text++)
        number = 10 * number + (*text - '0');
    if (*text == '.')
        for (text++; *text >= '0' && *text <= '9'; text++)
            if (scale < 1e9) {
                number = 10 * number + (*text - '0');
                scale *= 10;
            }
    for (int i = 0; i < COUNT_OF(units) && text > start; i++)
        if (strcmp(text + strspn(text, " "), units[i].name) == 0)
            return number / scale * units[i].points;
    return -1;
}

static bool parse_length(Context *ctx, double *length, const char *key, const char *text, Span at) {
    double points = points_of(text);
    if (points >= SHORTEST_LENGTH && points <= LONGEST_LENGTH) {
        // Rounded as write_settings rounds, so that a converted file gives the same figure.
        *length = (double)(int64_t)(points * 1e5 + 0.5) / 1e5;
        return true;
    }
    const char *shown = show_text(ctx, text, strlen(text));
    if (points >= 0) {
        report_error(ctx, at, "the %s %s is out of range", key, shown);
        report_hint(ctx, "a length lies between 1pt and 16383pt, the largest that TeX has");
    } else {
        report_error(ctx, at, "the %s '%s' is not a length", key, shown);
        report_hint(ctx, "write a positive number and a unit (pt, cm, mm, in, bp, pc, em, ex), "
                         "as in 8.5cm or 200pt");
    }
    return false;
}

bool parse_setting(Context *ctx, Settings *settings, const char *key, Span key_at,
                   const char *value, Span value_at) {
    static const char *const subjects[] = {"layout", "kind of edges", "kind of labels"};
    int which = choose(ctx, &keys, "setting", key, key_at);
    if (which == NONE)
        return false;
    if (which == KEY_WIDTH || which == KEY_HEIGHT)
        return parse_length(ctx, which == KEY_WIDTH ? &settings->width : &settings->height, key,
                            value, value_at);
    int choice = choose(ctx, &values[which], subjects[which], value, value_at);
    if (choice == NONE)
        return false;
    if (which == KEY_LAYOUT)
        settings->layout = (LayoutKind)(choice + 1);
    else if (which == KEY_EDGES)
        settings->edges = (EdgeKind)(choice + 1);
    else
        settings->labels = (LabelMode)(choice + 1);
    return true;
}

Settings settings_over(Settings chosen, Settings defaults) {
    return (Settings){
        .layout = chosen.layout ? chosen.layout : defaults.layout,
        .edges = chosen.edges ? chosen.edges : defaults.edges,
        .labels = chosen.labels ? chosen.labels : defaults.labels,
        .width = chosen.width > 0 ? chosen.width : defaults.width,
        .height = chosen.height > 0 ? chosen.height : defaults.height,
    };
}

static void write_choice(Writer *out, int key, int choice) {
    if (choice > 0)
        write_format(out, "set %s = %s\n", keys.words[key], values[key].words[choice - 1]);
}

static void write_length(Writer *out, int key, double points) {
    if (points <= 0)
        return;
    write_format(out, "set %s = ", keys.words[key]);
    write_number(out, points, 5);
    write_text(out, "pt\n");
}

void write_settings(Writer *out, const Settings *settings) {
    write_choice(out, KEY_LAYOUT, (int)settings->layout);
    write_choice(out, KEY_EDGES, (int)settings->edges);
    write_choice(out, KEY_LABELS, (int)settings->labels);
    write_length(out, KEY_WIDTH, settings->width);
    write_length(out, KEY_HEIGHT, settings->height);
}
