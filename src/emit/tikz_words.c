// An order in words, for a reader who cannot see its figure: every cover of a small figure with
// labels, and of any other figure its size and its ends.
#include "emit/tikz_figure.h"

// Nobody follows more by ear. A set of so many elements fits in a word.
enum { MOST_ELEMENTS = 32, MOST_BYTES = 800 };

static void write_sign(Writer *out, int code) {
    if (code == '\\')
        write_text(out, "\\csname c_backslash_str\\endcsname ");
    else if (code > ' ' && code < 127 && strchr("^~#$%&_{}", code))
        write_format(out, strchr("^~", code) ? "\\string%c" : "\\%c", code);
    else
        write_utf8(out, code < ' ' || code == 127 ? ' ' : code);
}

// TeX is given as its source, which nothing can misread, but for the commands that are one sign.
static void write_line(Writer *out, Name line) {
    for (const char *at = line.text; *at;) {
        int code = next_character(&at);
        bool command = code == '\\' && (line.form == NAME_MATH || line.form == NAME_TEX);
        size_t length = 0;
        while (command && is_ascii_letter(at[length]))
            length++;
        const TexSymbol *symbol = length > 0 ? symbol_by_command((TexToken){at, length}) : NULL;
        if (command && *at && strchr("#$%&_{} ", *at))
            code = (unsigned char)*at++;
        write_sign(out, symbol ? symbol->code : code);
        at += symbol ? length : 0;
    }
}

// Nothing at all if it is empty.
static void write_set(Writer *out, const Document *document, const char *before, uint64_t set,
                      const char *after) {
    write_text(out, set ? before : "");
    while (set) {
        Name label = document->elements[__builtin_ctzll(set)].label, line;
        for (int k = 0; take_line(out->ctx, &label, &line); k++) {
            write_text(out, k > 0 ? " " : "");
            write_line(out, line);
        }
        set &= set - 1;
        write_text(out, !set ? after : set & (set - 1) ? ", " : " and ");
    }
}

// From the bottom up. Elements with the same upper covers share a sentence.
static void write_covers(Writer *out, const Document *document) {
    Poset poset = document->poset;
    const EdgeVector *covers = poset_covers(out->ctx, &poset);
    uint64_t above[MOST_ELEMENTS] = {0}, told = 0, alone = (1ULL << poset.count) - 1;
    for (int c = 0; c < covers->count; c++)
        above[covers->items[c].lower] |= 1ULL << covers->items[c].upper;
    const int *upward = poset_linear_extension(out->ctx, &poset);
    for (int k = 0; k < poset.count; k++) {
        uint64_t uppers = above[upward[k]], alike = 0;
        for (int e = 0; e < poset.count; e++)
            alike |= (uint64_t)(above[e] == uppers) << e;
        if (!uppers || (told & alike))
            continue;
        told |= alike;
        alone &= ~(alike | uppers);
        write_set(out, document, "\n    ", alike, alike & (alike - 1) ? " are" : " is");
        write_set(out, document, " below ", uppers, ".");
    }
    write_set(out, document, "\n    Related to no other: ", alone, ".");
}

// The elements that no segment leaves in that direction.
static int count_ends(Context *ctx, const Diagram *diagram, bool upward) {
    bool *left = NEW(ctx, bool, diagram->node_count);
    for (int s = 0; s < diagram->segments.count; s++)
        left[upward ? diagram->segments.items[s].lower : diagram->segments.items[s].upper] = true;
    int count = 0;
    for (int e = 0; e < diagram->element_count; e++)
        count += !left[e];
    return count;
}

void write_order_in_words(Writer *out, const Document *document, const Drawing *drawing) {
    int count = document->poset.count, ellipses = 0;
    bool labelled = count <= MOST_ELEMENTS;
    for (int e = 0; e < count; e++) {
        ellipses += is_ellipsis(document, e);
        labelled &= has_label(drawing, e) || is_ellipsis(document, e);
    }
    Writer covers = writer_to_memory(out->ctx);
    if (labelled)
        write_covers(&covers, document);
    if (labelled && covers.length <= MOST_BYTES)
        write_format(out, "Hasse diagram.%s", writer_string(&covers));
    else if (ellipses > 0)
        write_format(out, "Hasse diagram that shows %d of the elements.", count - ellipses);
    else
        write_format(out, "Hasse diagram of %d element%s, %d minimal and %d maximal.", count,
                     count == 1 ? "" : "s", count_ends(out->ctx, &drawing->diagram, false),
                     count_ends(out->ctx, &drawing->diagram, true));
}
