#include "input/import/session.h"

#include "base/numbers.h"
#include "base/scan.h"

enum { SHORTEST_RULE = 4 };

// What follows `text` if it starts as `pattern` does, in which # stands for a number; else NULL.
static const char *after(const char *text, const char *pattern) {
    for (; *pattern; pattern++) {
        size_t length = *pattern == '#' ? strspn(text, "0123456789") : *text == *pattern;
        if (length == 0)
            return NULL;
        text += length;
    }
    return text;
}

static const char *skip_indent(const char *line) {
    return line + strspn(line, " \t");
}

static bool is_blank(const char *line) {
    line = skip_indent(line);
    return *line == '\n' || !*line;
}

bool is_rule(const char *line) {
    line = skip_indent(line);
    size_t dashes = strspn(line, "-");
    return dashes >= SHORTEST_RULE && is_blank(line + dashes);
}

static bool is_session_line(const char *line) {
    static const char *const starts[] = {"sage:",   "....:", "gap>",   ">>>",
                                         "In [#]:", "i# :",  "In[#]:="};
    line = skip_indent(line);
    for (int i = 0; i < COUNT_OF(starts); i++)
        if (after(line, starts[i]))
            return true;
    return *line == '#' || after(line, "o# : ");
}

const char *skip_session_lines(const char *text) {
    while (*text && (is_blank(text) || is_session_line(text)))
        text = next_line(text);
    return skip_indent(text);
}

const char *skip_value_label(const char *text) {
    const char *end = after(text, "Out[#]:");
    if (end)
        return end;
    end = after(text, "Out[#]");
    end = end ? end : text;
    end += strcspn(end, " \t\n:=,()[]{}");
    end += strspn(end, " \t:");
    return *end == '=' ? end + 1 : text;
}

static bool is_from_macaulay(const char *text) {
    for (; *text; text = next_line(text))
        if (is_rule(text) || after(skip_indent(text), "o# ="))
            return true;
    return false;
}

static bool is_row(const char *line) {
    return !is_blank(line) && !is_rule(line) && !is_session_line(line);
}

static bool has_list_signs(const char *line) {
    return strcspn(line, "{}\n") < strcspn(line, "\n");
}

bool check_flat_output(Context *ctx) {
    const char *text = ctx->source.text;
    if (!is_from_macaulay(text))
        return true;
    for (const char *line = text, *next; *(next = next_line(line)); line = next) {
        if (!is_row(line) || !is_row(next) || (has_list_signs(line) && has_list_signs(next)))
            continue;
        const char *raised = skip_indent(has_list_signs(line) ? next : line);
        return refuse(ctx, (Span){(int)(raised - text), (int)strcspn(raised, "\n")},
                      "exponents or subscripts on a line of their own cannot be read" HINT
                      "have Macaulay2 print the list flat: print toString coveringRelations P");
    }
    return true;
}
