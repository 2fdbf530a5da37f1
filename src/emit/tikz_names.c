// The names of the elements' nodes. docs/latex.md gives the rule; documents depend on it.
#include "base/numbers.h"
#include "emit/tikz_figure.h"

#include <string.h>
#include <utf8proc.h>

typedef struct {
    const char *name;
    int uses;
} NameSlot;

typedef struct {
    NameSlot *slots;
    uint64_t size;
} NameTable;

static bool is_kept(int code) {
    return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z') ||
           (code >= '0' && code <= '9') || code == '_' || code == '\'' || code == '+' ||
           code == '-';
}

static bool is_plain(const char *text) {
    const char *rest = text;
    while (is_kept(*rest))
        rest++;
    return rest > text && !*rest;
}

static void write_simplified(Writer *name, const char *text) {
    bool parted = false;
    while (*text) {
        utf8proc_int32_t code;
        utf8proc_ssize_t length = utf8proc_iterate((const utf8proc_uint8_t *)text, -1, &code);
        text += length > 0 ? length : 1;
        if (code < 0x80 && !is_kept(code)) {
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
static int count_use(NameTable *table, const char *name) {
    uint64_t hash = 0;
    for (const char *c = name; *c; c++)
        hash = hash_pair(hash, (unsigned char)*c);
    uint64_t at = hash % table->size;
    while (table->slots[at].name && strcmp(table->slots[at].name, name) != 0)
        at = (at + 1) % table->size;
    table->slots[at].name = name;
    return ++table->slots[at].uses;
}

static const char *simplified_name(Context *ctx, NameTable *table, const char *text) {
    Writer name = writer_to_memory(ctx);
    write_simplified(&name, text);
    int uses = count_use(table, mem_string(ctx, name.buffer, name.length));
    if (uses > 1)
        write_format(&name, "*%d", uses);
    return writer_string(&name);
}

const char **tikz_node_names(Context *ctx, const Document *document, const Drawing *drawing) {
    int count = document->poset.count, named = 0;
    const char **names = NEW(ctx, const char *, count);
    for (int e = 0; e < count; e++)
        if (count <= MAX_TIKZ_NODES || has_label(drawing, e) || document->elements[e].style) {
            names[e] = document->elements[e].name.text;
            named++;
        }
    // Plain names go first, so that each of them always stands for itself.
    NameTable table = {NEW(ctx, NameSlot, 2 * named + 1), 2 * (uint64_t)named + 1};
    for (int e = 0; e < count; e++)
        if (names[e] && is_plain(names[e]))
            count_use(&table, names[e]);
    for (int e = 0; e < count; e++)
        if (names[e] && !is_plain(names[e]))
            names[e] = simplified_name(ctx, &table, names[e]);
    return names;
}
