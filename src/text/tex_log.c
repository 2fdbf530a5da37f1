// What TeX printed, cut down to what its user needs.
#include "text/tex_run.h"

#include "base/diagnostics.h"
#include <stdlib.h>

enum { MAX_DETAILS = 8, MAX_WIDTH = 200 };

static int shown_width(const char *line) {
    size_t length = strcspn(line, "\n");
    while (length > 0 && line[length - 1] == ' ')
        length--;
    return length < MAX_WIDTH ? (int)length : MAX_WIDTH;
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
    return shown_width(line) == 0;
}

// TeX names its place as "l.12 what it has read", cut at the left with "...". That may be in a
// file which the preamble reads, so the source's line counts only if it has the same text.
static const char *source_line_at(Context *ctx, const char *place, const char *source) {
    char *rest;
    for (long number = strtol(place + 2, &rest, 10); number > 1 && *source; number--)
        source = next_line(source);
    rest += strspn(rest, " .");
    const char *line = mem_string(ctx, source, strcspn(source, "\n"));
    return *line && strstr(line, mem_string(ctx, rest, (size_t)shown_width(rest))) ? line : NULL;
}

static void report_details(Context *ctx, const char *line, const char *source) {
    for (int shown = 0; *line; line = next_line(line)) {
        if (starts_with(line, "l.")) {
            const char *whole = source_line_at(ctx, line, source);
            if (!starts_with(line + strcspn(line, " \n"), " ^^M"))
                report_hint(ctx, "%.*s", shown_width(line), line);
            if (whole)
                report_hint(ctx, "while reading: %.*s", shown_width(whole + strspn(whole, " ")),
                            whole + strspn(whole, " "));
            return;
        }
        if (!is_noise(line) && shown++ < MAX_DETAILS)
            report_hint(ctx, "%.*s", shown_width(line), line);
    }
}

void report_tex_failure(Context *ctx, const char *program, const char *transcript,
                        const char *source) {
    const char *line = transcript, *last = "";
    for (; *line && *line != '!'; line = next_line(line))
        if (!is_noise(line))
            last = line;
    if (!*line) {
        report_error(ctx, NOWHERE, "%s failed%s%.*s", program, *last ? ": " : "", shown_width(last),
                     last);
        return;
    }
    line += strspn(line, "! ");
    report_error(ctx, NOWHERE, "%s failed: %.*s", program, shown_width(line), line);
    report_details(ctx, next_line(line), source);
    if (starts_with(line, "Undefined control sequence") || strstr(line, "Undefined color"))
        report_hint(
            ctx,
            "your own macros and colours must be in the preamble that --measure=FILE.tex names");
}
