// One table reads, merges and writes the settings.
#include "document/document.h"

#include "base/numbers.h"
#include "base/suggest.h"
#include "text/style.h"
#include <assert.h>
#include <math.h>
#include <stdlib.h>

#define FIELD(name) .key = #name, offsetof(Settings, name), sizeof((Settings){0}.name)

static const Setting table[] = {
    {FIELD(layout), " KIND", "", "layout", {"auto", "ranked", "grid", "compact", "additive"}},
    {FIELD(edges), " KIND", "", "kind of edges", {"confluent", "straight", "listed"}},
    {FIELD(labels), " PLACE", "", "kind of labels", {"auto", "inside", "beside", "none"}},
    {FIELD(width), " LENGTH", "fit the figure into a width such as 8cm or 200pt"},
    {FIELD(height), " LENGTH", "and likewise into a height"},
    {FIELD(rowsep), " LENGTH", "the distance between levels"},
    {FIELD(colsep), " LENGTH", "and between neighbours"},
    {FIELD(direction), " WAY", "the order grows ", "direction", {"up", "down", "right", "left"}},
    {FIELD(tips), " END", "arrow tips on covers: ", "end for tips", {"none", "upper", "lower"}},
    {FIELD(style), " OPTIONS", "TikZ options for every element, such as 'circle, draw'",
     .is_style = true},
    {FIELD(dual),
     "[=no]",
     "reverse every relation: ",
     "value for dual",
     {"no", "yes"},
     .changes_order = true},
    {FIELD(cycles),
     " WHAT",
     "for a cycle: ",
     "treatment of cycles",
     {"error", "merge"},
     .changes_order = true},
    {FIELD(effort), " N", "search 1 to 1000 times as long", .most = MOST_EFFORT},
    {FIELD(seed), " N", "another figure of the same quality", .most = LAST_SEED},
};

const Setting *setting_at(int number) {
    return number < COUNT_OF(table) ? &table[number] : NULL;
}

const char *setting_word(const char *key, int value) {
    const Setting *setting = table;
    while (strcmp(setting->key, key) != 0)
        setting++;
    return setting->words[value - 1];
}

static void *field_of(Settings *settings, const Setting *setting) {
    return (char *)settings + setting->offset;
}

static bool is_set(Settings settings, const Setting *setting) {
    return memcmp(field_of(&settings, setting), field_of(&(Settings){0}, setting), setting->size) !=
           0;
}

// The word's place among the choices, or NONE after an error.
static int choose(Context *ctx, const char *const *words, const char *what, const char *word,
                  Span at) {
    int choice = word_index(words, word);
    if (choice == NONE) {
        report_error(ctx, at, "unknown %s '%s'", what, show_text(ctx, word, strlen(word)));
        hint_closest(ctx, words, word);
        report_hint(ctx, "the choices are %s", list_words(ctx, words, " and "));
    }
    return choice;
}

static bool parse_length(Context *ctx, double *length, const char *key, const char *text, Span at) {
    const char *end = text;
    double points = strspn(text, "0123456789.") ? read_length(&end, PLAIN_FONT, NAN) : NAN;
    points = *end || strstr(text, "mu") ? NAN : points;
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

static bool parse_count(Context *ctx, int *count, const Setting *setting, const char *text,
                        Span at) {
    long long number = consists_of(text, DIGITS) ? strtoll(text, NULL, 10) : 0;
    *count = number >= 1 && number <= setting->most ? (int)number : 0;
    return *count || refuse(ctx, at, "the %s is a whole number from 1 to %d, not '%s'",
                            setting->key, setting->most, show_text(ctx, text, strlen(text)));
}

bool check_style(Context *ctx, const char *style, Span at) {
    bool balanced = braces_balance(style, strlen(style));
    const char *fault = balanced ? style_fault(style) : "close each { with }";
    return !fault || refuse(ctx, at, "%s" HINT "%s",
                            balanced ? "TikZ cannot take this style"
                                     : "the braces of this style do not balance",
                            fault);
}

bool parse_setting(Context *ctx, Settings *settings, const char *key, Span key_at,
                   const char *value, Span value_at) {
    const char *keys[COUNT_OF(table) + 1] = {0};
    for (int i = 0; i < COUNT_OF(table); i++)
        keys[i] = table[i].key;
    int which = choose(ctx, keys, "setting", key, key_at);
    if (which == NONE)
        return false;
    const Setting *setting = &table[which];
    if (setting->is_style) {
        settings->style = *value ? mem_string(ctx, value, strlen(value)) : NULL;
        return check_style(ctx, value, value_at);
    }
    if (setting->most)
        return parse_count(ctx, field_of(settings, setting), setting, value, value_at);
    if (!setting->subject)
        return parse_length(ctx, field_of(settings, setting), key, value, value_at);
    int choice = choose(ctx, setting->words, setting->subject, value, value_at);
    assert(setting->size == sizeof choice);
    if (choice != NONE)
        *(int *)field_of(settings, setting) = choice + 1;
    return choice != NONE;
}

Settings settings_over(Settings chosen, Settings defaults) {
    for (const Setting *setting = table; setting < table + COUNT_OF(table); setting++)
        if (is_set(chosen, setting))
            memcpy(field_of(&defaults, setting), field_of(&chosen, setting), setting->size);
    return defaults;
}

bool settings_disagree(Settings a, Settings b) {
    for (const Setting *setting = table; setting < table + COUNT_OF(table); setting++)
        if (is_set(a, setting) && is_set(b, setting) &&
            (setting->is_style
                 ? strcmp(a.style, b.style)
                 : memcmp(field_of(&a, setting), field_of(&b, setting), setting->size)) != 0)
            return true;
    return false;
}

void write_settings(Writer *out, Settings settings) {
    for (const Setting *setting = table; setting < table + COUNT_OF(table); setting++) {
        if (!is_set(settings, setting))
            continue;
        write_format(out, "set %s = ", setting->key);
        if (setting->subject)
            write_text(out, setting->words[*(int *)field_of(&settings, setting) - 1]);
        else if (setting->most)
            write_int(out, *(int *)field_of(&settings, setting));
        else if (setting->is_style)
            write_name(out, (Name){settings.style, NAME_QUOTED});
        else
            write_number(out, *(double *)field_of(&settings, setting), 5);
        write_text(out, setting->subject || setting->most || setting->is_style ? "\n" : "pt\n");
    }
}
