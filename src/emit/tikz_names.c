// The names of the elements' nodes. docs/reference/latex.md gives the rule; documents depend on it.
#include "base/name_table.h"
#include "emit/tikz_figure.h"
#include "text/typeset.h"

#include <string.h>

typedef struct {
    NameTable table;
    IntVector uses; // of each name in the table
} TakenNames;

#define KEPT "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_'+-"

static bool is_plain(const char *text) {
    return *text && !text[strspn(text, KEPT)];
}

static void write_simplified(Writer *name, const char *text) {
    bool parted = false;
    while (*text) {
        int code = next_character(&text);
        if (code < 0x80 && !strchr(KEPT, code)) {
            parted = name->length > 0;
            continue;
        }
        if (parted)
            write_char(name, '-');
        parted = false;
        if (code < 0x80)
            write_char(name, (char)code);
        else
            write_format(name, "u%04X", (unsigned)code);
    }
    if (name->length == 0)
        write_text(name, "empty");
}

// How often the name has been asked for, this time included.
static int count_use(Context *ctx, TakenNames *taken, const char *name) {
    int number = name_table_intern(ctx, &taken->table, name, strlen(name));
    if (number == taken->uses.count)
        PUSH(ctx, &taken->uses, 0);
    return ++taken->uses.items[number];
}

static const char *simplified_name(Context *ctx, TakenNames *taken, const char *text) {
    Writer name = writer_to_memory(ctx);
    write_simplified(&name, text);
    int uses = count_use(ctx, taken, writer_string(&name));
    if (uses > 1)
        write_format(&name, "*%d", uses);
    return writer_string(&name);
}

const char **tikz_node_names(Context *ctx, const Document *document, const Drawing *drawing) {
    int count = document->poset.count;
    const char **names = NEW(ctx, const char *, count);
    // Plain names go first, so that each of them always stands for itself.
    TakenNames taken = {0};
    for (int e = 0; e < count; e++) {
        if (count <= MAX_TIKZ_NODES || stands_out(document, drawing, e))
            names[e] = document->elements[e].name.text;
        if (names[e] && is_plain(names[e]))
            count_use(ctx, &taken, names[e]);
    }
    for (int e = 0; e < count; e++)
        if (names[e] && !is_plain(names[e]))
            names[e] = simplified_name(ctx, &taken, names[e]);
    return names;
}
