// `hasse info`, for people and as JSON.
#include "emit/shared.h"

#include "base/bounds.h"
#include "layout/grid/ink.h"
#include "order/facts.h"

// Past this many names, a list is for programs only.
enum { MOST_NAMES_SHOWN = 1000, INK_DECIMALS = 1 };

typedef struct {
    Facts facts;
    bool lattice;
    const Realizer *realizer;
    const Tree *tree;
    int64_t junctions; // NONE above dimension two
    IntVector witness;
    Ink traditional, confluent;
} Info;

static bool has_bottom_and_top(const Realizer *realizer, int count) {
    return realizer->first[0] == realizer->second[0] &&
           realizer->first[count - 1] == realizer->second[count - 1];
}

static Info gather(Context *ctx, Poset *poset) {
    Info info = {.facts = poset_facts(ctx, poset), .junctions = NONE};
    info.realizer = poset_realizer(ctx, poset);
    info.tree = poset_tree(ctx, poset);
    if (!info.realizer) {
        info.lattice = poset_is_lattice(ctx, poset);
        info.witness = poset_witness(ctx, poset);
        return info;
    }
    info.junctions = count_junctions(ctx, poset->count, info.realizer);
    info.lattice = poset->count == 0 ||
                   (info.junctions == 0 && has_bottom_and_top(info.realizer, poset->count));
    bool few_covers = info.facts.covers != NONE && info.facts.covers <= MAX_SEGMENTS;
    info.traditional = few_covers ? traditional_ink(ctx, poset) : (Ink){NONE, 0};
    info.confluent = confluent_ink(ctx, poset);
    return info;
}

static Answer answer(bool yes) {
    return yes ? ANSWER_YES : ANSWER_NO;
}

static void json_key(Writer *out, const char *key) {
    write_format(out, ",\n \"%s\": ", key);
}

static void json_count(Writer *out, const char *key, int64_t count) {
    json_key(out, key);
    if (count == NONE)
        write_text(out, "null");
    else
        write_int(out, count);
}

static void json_answer(Writer *out, const char *key, Answer value) {
    static const char *const words[] = {
        [ANSWER_UNKNOWN] = "null", [ANSWER_YES] = "true", [ANSWER_NO] = "false"};
    json_key(out, key);
    write_text(out, words[value]);
}

// Writes null in place of a value that is not there.
static bool json_present(Writer *out, const char *key, bool present) {
    json_key(out, key);
    write_text(out, present ? "" : "null");
    return present;
}

static void json_names(Writer *out, const Document *document, const int *list, int count) {
    write_char(out, '[');
    for (int k = 0; k < count; k++) {
        write_text(out, k > 0 ? ", " : "");
        write_json_string(out, document->elements[list[k]].name.text);
    }
    write_char(out, ']');
}

static void json_ink(Writer *out, const char *key, const Info *info, Ink ink) {
    if (!json_present(out, key, info->realizer && ink.edges != NONE))
        return;
    write_text(out, "{\"edges\": ");
    write_int(out, ink.edges);
    write_text(out, ", \"ink\": ");
    write_number(out, ink.ink, INK_DECIMALS);
    write_char(out, '}');
}

static void write_json(Writer *out, const Document *document, const Info *info) {
    int count = document->poset.count;
    write_format(out, "{\"elements\": %d", count);
    json_count(out, "covers", info->facts.covers);
    json_count(out, "height", info->facts.height);
    json_count(out, "width", info->facts.width);
    json_answer(out, "ranked", info->facts.ranked);
    json_answer(out, "lattice", answer(info->lattice));
    json_answer(out, "series_parallel", answer(info->tree));
    json_answer(out, "two_dimensional", answer(info->realizer));
    json_count(out, "junctions", info->junctions);
    json_ink(out, "traditional", info, info->traditional);
    json_ink(out, "confluent", info, info->confluent);
    if (json_present(out, "realizer", info->realizer)) {
        write_char(out, '[');
        json_names(out, document, info->realizer->first, count);
        write_text(out, ", ");
        json_names(out, document, info->realizer->second, count);
        write_char(out, ']');
    }
    if (json_present(out, "expression", info->tree)) {
        Writer text = writer_to_memory(out->ctx);
        write_expression(&text, info->tree, document->elements);
        write_json_string(out, writer_string(&text));
    }
    if (json_present(out, "witness", !info->realizer))
        json_names(out, document, info->witness.items, info->witness.count);
    write_text(out, "}\n");
}

#define TEXT_INDENT "                 "

static void text_heading(Writer *out, const char *heading) {
    write_format(out, "%-*s", (int)sizeof TEXT_INDENT - 1, heading);
}

static void text_line(Writer *out, const char *heading, const char *text) {
    text_heading(out, heading);
    write_format(out, "%s\n", text);
}

static void text_count(Writer *out, const char *heading, int64_t count) {
    text_heading(out, heading);
    write_text(out, count == NONE ? "more than " : "");
    write_int(out, count == NONE ? MAX_SEGMENTS : count);
    write_char(out, '\n');
}

static void text_answer(Writer *out, const char *heading, Answer value) {
    static const char *const words[] = {
        [ANSWER_UNKNOWN] = "not known (too many covers)", [ANSWER_YES] = "yes", [ANSWER_NO] = "no"};
    text_line(out, heading, words[value]);
}

static void text_ink(Writer *out, const char *heading, Ink ink) {
    text_heading(out, heading);
    if (ink.edges == NONE) {
        write_format(out, "more than %d edges\n", MAX_SEGMENTS);
        return;
    }
    write_int(out, ink.edges);
    write_text(out, ink.edges == 1 ? " edge, ink " : " edges, ink ");
    write_number(out, ink.ink, INK_DECIMALS);
    write_char(out, '\n');
}

static void text_linear_order(Writer *out, const char *heading, const Document *document,
                              const int *list) {
    text_heading(out, heading);
    for (int k = 0; k < document->poset.count; k++) {
        write_text(out, k > 0 ? " < " : "");
        write_name(out, document->elements[list[k]].name);
    }
    write_char(out, '\n');
}

static void text_structure(Writer *out, const Document *document, const Info *info) {
    if (document->poset.count > MOST_NAMES_SHOWN) {
        text_line(out, "realizer", "too long to show; --json has it");
        if (info->tree)
            text_line(out, "expression", "too long to show; --json has it");
        return;
    }
    text_linear_order(out, "realizer", document, info->realizer->first);
    text_linear_order(out, "", document, info->realizer->second);
    if (info->tree) {
        text_heading(out, "expression");
        write_expression(out, info->tree, document->elements);
        write_char(out, '\n');
    }
}

static void write_for_people(Writer *out, Document *document, const Info *info) {
    text_count(out, "elements", document->poset.count);
    text_count(out, "covers", info->facts.covers);
    text_count(out, "height", info->facts.height);
    text_count(out, "width", info->facts.width);
    text_answer(out, "ranked", info->facts.ranked);
    text_answer(out, "lattice", answer(info->lattice));
    text_answer(out, "series-parallel", answer(info->tree));
    text_line(out, "dimension", info->realizer ? "at most two" : "above two");
    if (!info->realizer) {
        text_heading(out, "witness");
        write_format(out, "these %d elements have dimension three, and each is needed:\n",
                     info->witness.count);
        write_witness_covers(out, document, &info->witness, TEXT_INDENT, MOST_NAMES_SHOWN);
        return;
    }
    text_count(out, "junctions", info->junctions);
    text_ink(out, "traditional", info->traditional);
    text_ink(out, "confluent", info->confluent);
    if (document->poset.count > 0)
        text_structure(out, document, info);
}

bool emit_info(Writer *out, Document *document, bool as_json) {
    Info info = gather(out->ctx, &document->poset);
    if (as_json)
        write_json(out, document, &info);
    else
        write_for_people(out, document, &info);
    return true;
}
