#include "input/import/import.h"

enum { SHORTEST_RULE = 4 };

static bool is_blank(const char *line) {
    return strchr("\n", *skip(line, " \t"));
}

bool is_rule(const char *line) {
    line = skip(line, " \t");
    size_t dashes = strspn(line, "-");
    return dashes >= SHORTEST_RULE && is_blank(line + dashes);
}

static bool is_session_line(const char *line) {
    line = skip(line, " \t");
    return *line == '#' || after(line, "sage:|....:|gap>|>>>|In [#]:|In[#]:=|i# :|o# : ");
}

const char *skip_session_lines(const char *text) {
    while (*text && (is_blank(text) || is_session_line(text)))
        text = next_line(text);
    return skip(text, " \t");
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

static bool is_row(const char *line) {
    return !is_blank(line) && !is_rule(line) && !is_session_line(line);
}

static bool has_list_signs(const char *line) {
    return strcspn(line, "{}\n") < strcspn(line, "\n");
}

void check_flat_output(Context *ctx) {
    const char *telltale = ctx->source.text;
    while (*telltale && !is_rule(telltale) && !after(skip(telltale, " \t"), "o# ="))
        telltale = next_line(telltale);
    for (const char *line = ctx->source.text, *next; *telltale && *(next = next_line(line));
         line = next) {
        if (!is_row(line) || !is_row(next) || (has_list_signs(line) && has_list_signs(next)))
            continue;
        const char *raised = skip(has_list_signs(line) ? next : line, " \t");
        reject(ctx, span_at(ctx, raised, (int)strcspn(raised, "\n")),
               "exponents or subscripts on a line of their own cannot be read" HINT
               "have Macaulay2 print the list flat: print toString coveringRelations P");
    }
}
