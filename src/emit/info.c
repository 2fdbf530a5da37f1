// `hasse info`, for people and as JSON, and the witness that the dimension is above two.
#include "emit/shared.h"

#include "base/bounds.h"
#include "base/scan.h"
#include "layout/grid/grid.h"

// Past this many names, a list is for programs only.
enum { MOST_NAMES_SHOWN = 1000, MOST_HINT_LINES = 20 };

#define INDENT "                 "

typedef struct {
    Writer *out;
    Document *document;
    bool json;
} Info;

// The covers among the witness's elements as relations of the language, one line for each lower
// end. Stops with a count of the rest after `most_lines`.
static void write_witness_covers(Writer *out, Document *document, IntVector witness,
                                 const char *indent, int most_lines) {
    Poset part = poset_induced(out->ctx, &document->poset, witness.items, witness.count);
    const EdgeVector *covers = poset_covers(out->ctx, &part);
    const Edge *cover = covers->items, *end = cover + covers->count;
    for (bool first = true; cover < end && most_lines > 0; cover++) {
        bool last = cover + 1 == end || cover[1].lower != cover->lower;
        Name lower = document->elements[witness.items[cover->lower]].name;
        Name upper = document->elements[witness.items[cover->upper]].name;
        if (first)
            write_format(out, "%s%s < %s", indent, show_name(out->ctx, lower), last ? "" : "{");
        write_format(out, "%s%s", show_name(out->ctx, upper), !last ? ", " : first ? "\n" : "}\n");
        most_lines -= last;
        first = last;
    }
    if (cover < end)
        write_format(out, "%s# and %d more\n", indent, (int)(end - cover));
}

void report_witness(Context *ctx, Document *document) {
    IntVector witness = poset_witness(ctx, &document->poset);
    report_hint(ctx, "these %d elements alone have dimension three, and each of them is needed:",
                witness.count);
    Writer text = writer_to_memory(ctx);
    write_witness_covers(&text, document, witness, "  ", MOST_HINT_LINES);
    for (const char *line = writer_string(&text); *line; line = next_line(line))
        report_hint(ctx, "%.*s", (int)strcspn(line, "\n"), line);
}

// Starts a fact with its heading or key, and with its value as text or as JSON.
static void write_fact(const Info *info, const char *name, const char *text, const char *json) {
    if (info->json)
        write_format(info->out, ",\n \"%s\": %s", name, json);
    else
        write_format(info->out, "\n%-*s%s", (int)strlen(INDENT), name, text);
}

static void write_count(const Info *info, const char *name, int64_t count) {
    const char *digits = format_text(info->out->ctx, "%lld", (long long)count);
    const char *limit = format_text(info->out->ctx, "more than %d", MAX_SEGMENTS);
    write_fact(info, name, count == NONE ? limit : digits, count == NONE ? "null" : digits);
}

static void write_answer(const Info *info, const char *name, bool yes) {
    write_fact(info, name, yes ? "yes" : "no", yes ? "true" : "false");
}

static void write_ink(const Info *info, const char *name, Ink ink) {
    if (ink.edges == NONE) {
        write_count(info, name, NONE);
        write_text(info->out, info->json ? "" : " edges");
        return;
    }
    write_fact(info, name, "", "");
    const char *text = ink.edges == 1 ? "@ edge, ink @" : "@ edges, ink @";
    WRITE_NUMBERS(info->out, 1, info->json ? "{\"edges\": @, \"ink\": @}" : text, (double)ink.edges,
                  ink.ink);
}

// As a JSON array, or as a chain.
static void write_names(const Info *info, const int *list, int count) {
    write_text(info->out, info->json ? "[" : "");
    for (int k = 0; k < count; k++) {
        write_text(info->out, k == 0 ? "" : info->json ? ", " : " < ");
        if (info->json)
            write_json_string(info->out, "", info->document->elements[list[k]].name.text);
        else
            write_name(info->out, info->document->elements[list[k]].name);
    }
    write_text(info->out, info->json ? "]" : "");
}

// Only JSON may lack the realizer.
static void write_structure(const Info *info, const Realizer *realizer, const Tree *tree) {
    int count = info->document->poset.count;
    bool shown = info->json || count <= MOST_NAMES_SHOWN;
    const char *excuse = shown ? "" : "too long to show; --json has it";
    write_fact(info, "realizer", excuse, realizer ? "[" : "null");
    if (realizer && shown) {
        write_names(info, realizer->first, count);
        write_text(info->out, info->json ? ", " : "\n" INDENT);
        write_names(info, realizer->second, count);
        write_text(info->out, info->json ? "]" : "");
    }
    Writer text = writer_to_memory(info->out->ctx);
    if (tree && shown)
        write_expression(&text, tree, info->document->elements);
    if (tree || info->json)
        write_fact(info, "expression", shown ? writer_string(&text) : excuse, tree ? "" : "null");
    if (tree && info->json)
        write_json_string(info->out, "", writer_string(&text));
}

// In dimension two: whether the completion adds nothing, not even a bottom or a top.
static bool is_complete(const Realizer *realizer, int count, int64_t junctions) {
    return count == 0 || (junctions == 0 && realizer->first[0] == realizer->second[0] &&
                          realizer->first[count - 1] == realizer->second[count - 1]);
}

void emit_info(Writer *out, Document *document, bool as_json) {
    Context *ctx = out->ctx;
    Info info = {out, document, as_json};
    Poset *poset = &document->poset;
    Facts facts = poset_facts(ctx, poset);
    const Realizer *realizer = poset_realizer(ctx, poset);
    int64_t junctions = realizer ? count_junctions(ctx, poset->count, realizer) : NONE;
    IntVector witness = realizer ? (IntVector){0} : poset_witness(ctx, poset);
    write_format(out, as_json ? "{\"elements\": %d" : "elements         %d", poset->count);
    write_count(&info, "covers", facts.covers);
    write_count(&info, "height", facts.height);
    write_count(&info, "width", facts.width);
    if (facts.ranked == ANSWER_UNKNOWN)
        write_fact(&info, "ranked", "not known (too many covers)", "null");
    else
        write_answer(&info, "ranked", facts.ranked == ANSWER_YES);
    write_answer(&info, "lattice",
                 realizer ? is_complete(realizer, poset->count, junctions)
                          : poset_is_lattice(ctx, poset));
    write_answer(&info, as_json ? "series_parallel" : "series-parallel", poset_tree(ctx, poset));
    write_fact(&info, as_json ? "two_dimensional" : "dimension",
               realizer ? "at most two" : "above two", realizer ? "true" : "false");
    if (!as_json && !realizer) {
        write_fact(&info, "witness", "", "");
        write_format(out, "these %d elements have dimension three, and each is needed:\n",
                     witness.count);
        write_witness_covers(out, document, witness, INDENT, MOST_NAMES_SHOWN);
        return;
    }
    bool few_covers = realizer && facts.covers != NONE && facts.covers <= MAX_SEGMENTS;
    write_count(&info, "junctions", junctions);
    write_ink(&info, "traditional", few_covers ? traditional_ink(ctx, poset) : (Ink){NONE, 0});
    write_ink(&info, "confluent", realizer ? confluent_ink(ctx, poset) : (Ink){NONE, 0});
    if (as_json || poset->count > 0)
        write_structure(&info, realizer, poset_tree(ctx, poset));
    write_text(out, !as_json ? "" : realizer ? ",\n \"witness\": null" : ",\n \"witness\": ");
    if (!realizer)
        write_names(&info, witness.items, witness.count);
    write_text(out, as_json ? "}\n" : "\n");
}
