// nauty's digraph6: "&", the number of vertices, then the adjacency matrix row by row, all in
// characters of six bits. An arc from i to j puts i below j.
#include "input/import/builder.h"
#include <string.h>

enum { BIAS = '?', BITS = 6, LONG_FORM = '~' };

static int skip_blanks(const char *text, int at) {
    return at + (int)strspn(text + at, " \t\n");
}

static int end_of_data(const char *text, int at) {
    while (text[at] >= BIAS && text[at] <= LONG_FORM)
        at++;
    return at;
}

// One character, or three after "~", or six after "~~". NONE if the data end first.
static int64_t read_size(const char *text, int *at, int end) {
    int length = 1;
    for (; length < 6 && text[*at] == LONG_FORM; ++*at)
        length = length == 1 ? 3 : 6;
    if (end - *at < length)
        return NONE;
    int64_t size = 0;
    while (length-- > 0)
        size = size << BITS | (text[(*at)++] - BIAS);
    return size;
}

static bool check_start(Context *ctx, int at) {
    const char *text = ctx->source.text;
    if (text[at] == '&')
        return true;
    report_error(ctx, (Span){at, 1}, "a digraph6 line starts with '&'");
    if (text[at] == ':' || text[at] == '>' || end_of_data(text, at) > at)
        report_hint(ctx,
                    "graph6 and sparse6 are undirected, so they do not say what is below what");
    return false;
}

static bool check_end(Context *ctx, int end) {
    const char *text = ctx->source.text;
    int next = skip_blanks(text, end);
    if (!text[next])
        return true;
    if (text[next] == '&' && next > end)
        return refuse(ctx, (Span){next, 1},
                      "a second digraph; one figure shows one order" HINT
                      "pick a line, as in: sed -n 2p FILE | hasse --from digraph6");
    return refuse(ctx, (Span){next, 1}, "digraph6 is one unbroken line of the signs '?' to '~'");
}

static void read_arcs(Builder *builder, int start, int count, Span line) {
    const char *text = builder->ctx->source.text;
    for (int i = 0; i < count; i++)
        add_numbered_element(builder, i, line);
    int64_t bit = 0;
    for (int lower = 0; lower < count; lower++) {
        for (int upper = 0; upper < count; upper++, bit++) {
            int at = start + (int)(bit / BITS);
            if (lower != upper && (text[at] - BIAS) >> (BITS - 1 - bit % BITS) & 1)
                builder_relate(builder, lower, upper, (Span){at, 1});
        }
    }
}

bool read_digraph6(Context *ctx, Document *document) {
    static const char header[] = ">>digraph6<<";
    const char *text = ctx->source.text;
    int start = skip_blanks(text, 0);
    if (strncmp(text + start, header, strlen(header)) == 0)
        start = skip_blanks(text, start + (int)strlen(header));
    if (!check_start(ctx, start))
        return false;
    int at = start + 1, end = end_of_data(text, at);
    if (!check_end(ctx, end))
        return false;
    Span line = {start, end - start};
    int64_t count = read_size(text, &at, end);
    if (count == NONE)
        return refuse(ctx, line, "the line ends before its number of vertices does");
    if (count > MAX_RELATION_ELEMENTS)
        return refuse_too_many_elements(ctx, line);
    int needed = (int)((count * count + BITS - 1) / BITS);
    if (end - at != needed)
        return refuse(ctx, line, "the matrix of %d vertices takes %d characters, but this has %d",
                      (int)count, needed, end - at);
    Builder builder = {.ctx = ctx};
    read_arcs(&builder, at, (int)count, line);
    return builder_finish(&builder, document);
}
