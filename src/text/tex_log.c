// What TeX printed, cut down to what its user needs.
#include "text/tex_run.h"

#include "base/diagnostics.h"
#include <stdlib.h>

enum { MAX_DETAILS = 8, MAX_WIDTH = 200 };

// Without the spaces at its end, and cut if it is long.
static const char *shown_line(Context *ctx, const char *line) {
    size_t length = strcspn(line, "\n");
    while (length > 0 && line[length - 1] == ' ')
        length--;
    return mem_string(ctx, line, length < MAX_WIDTH ? length : MAX_WIDTH);
}

// Advice for somebody who sits at TeX's prompt, and TeX's last words.
static bool is_noise(const char *line) {
    static const char *const starts[] = {
        "Type ",      "See the ",    "or enter new name", "Enter file name", "...",
        "<read ",     "! Emergency", "!  ==> Fatal",      "Transcript wri",  "No pages of",
        "<inserted ", "<to be read", "For immediate help"};
    line += strspn(line, " ");
    for (int i = 0; i < COUNT_OF(starts); i++)
        if (starts_with(line, starts[i]))
            return true;
    return !*line || *line == '\n';
}

// TeX names its place as "l.12 what it has read", cut at the left with "...". That may be in a
// file which the preamble reads, so the source's line counts only if it has the same text.
static void report_place(Context *ctx, const char *place, const char *source) {
    char *rest;
    for (long number = strtol(place + 2, &rest, 10); number > 1 && *source; number--)
        source = next_line(source);
    if (!starts_with(place + strcspn(place, " \n"), " ^^M"))
        report_hint(ctx, "%s", shown_line(ctx, place));
    const char *line = mem_string(ctx, source, strcspn(source, "\n"));
    if (*line && strstr(line, shown_line(ctx, rest + strspn(rest, " ."))))
        report_hint(ctx, "while reading: %s", shown_line(ctx, line + strspn(line, " ")));
}

void report_tex_failure(Context *ctx, const char *program, const char *transcript,
                        const char *source) {
    const char *line = transcript, *last = "";
    for (; *line && *line != '!'; line = next_line(line))
        last = is_noise(line) ? last : line;
    const char *error = *line ? line + strspn(line, "! ") : last;
    report_error(ctx, NOWHERE, "%s failed%s%s", program, *line || *last ? ": " : "",
                 shown_line(ctx, error));
    if (!*line)
        return;
    for (int shown = 0; *(line = next_line(line)) && !starts_with(line, "l.");)
        if (!is_noise(line) && shown++ < MAX_DETAILS)
            report_hint(ctx, "%s", shown_line(ctx, line));
    if (*line)
        report_place(ctx, line, source);
    if (starts_with(error, "Undefined control sequence") || strstr(error, "Undefined color"))
        report_hint(
            ctx,
            "your own macros and colours must be in the preamble that --measure=FILE.tex names");
}
