// The names of the elements' nodes. docs/reference/latex.md gives the rule; documents depend on it.
#include "emit/tikz_figure.h"

#define KEPT "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_'+-"

static const char *simplified(Context *ctx, const char *text) {
    Writer name = writer_to_memory(ctx);
    for (bool parted = false; *text;) {
        int code = next_character(&text);
        bool dropped = code < 0x80 && !strchr(KEPT, code);
        if (!dropped)
            write_format(&name, code < 0x80 ? "%s%c" : "%su%04X", parted ? "-" : "", code);
        parted = dropped && name.length > 0;
    }
    return name.length > 0 ? writer_string(&name) : "empty";
}

const char **tikz_node_names(Context *ctx, const Document *document, const Drawing *drawing) {
    int count = document->poset.count, *uses = NEW(ctx, int, count);
    const char **names = NEW(ctx, const char *, count);
    NameTable taken = {0};
    // Plain names go first, so that each of them always stands for itself.
    for (int plain = 1; plain >= 0; plain--)
        for (int e = 0; e < count; e++) {
            const char *name = document->elements[e].name.text;
            if ((count > MAX_TIKZ_NODES && !stands_out(document, drawing, e)) ||
                plain != (*name && !name[strspn(name, KEPT)]))
                continue;
            name = plain ? name : simplified(ctx, name);
            int use = ++uses[name_table_intern(ctx, &taken, name, strlen(name))];
            names[e] = use > 1 ? format_text(ctx, "%s*%d", name, use) : name;
        }
    return names;
}
