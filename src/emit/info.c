// `hasse info`, for people and as JSON.
#include "emit/shared.h"

#include "base/bounds.h"
#include "layout/grid/grid.h"
#include "order/poset.h"
#include <string.h>

// Past this many names, a list is for programs only.
enum { MOST_NAMES_SHOWN = 1000, INK_DECIMALS = 1 };

#define INDENT "                 "

typedef struct {
    Writer *out;
    Document *document;
    bool json;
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

static void gather(Context *ctx, Poset *poset, Info *info) {
    info->facts = poset_facts(ctx, poset);
    info->junctions = NONE;
    info->realizer = poset_realizer(ctx, poset);
    info->tree = poset_tree(ctx, poset);
    if (!info->realizer) {
        info->lattice = poset_is_lattice(ctx, poset);
        info->witness = poset_witness(ctx, poset);
        return;
    }
    info->junctions = count_junctions(ctx, poset->count, info->realizer);
    info->lattice = poset->count == 0 ||
                    (info->junctions == 0 && has_bottom_and_top(info->realizer, poset->count));
    bool few_covers = info->facts.covers != NONE && info->facts.covers <= MAX_SEGMENTS;
    info->traditional = few_covers ? traditional_ink(ctx, poset) : (Ink){NONE, 0};
    info->confluent = confluent_ink(ctx, poset);
}

static Answer answer(bool yes) {
    return yes ? ANSWER_YES : ANSWER_NO;
}

// Starts a fact with its key or heading, and with `text`.
static void write_fact(const Info *info, const char *name, const char *text) {
    if (info->json)
        write_format(info->out, ",\n \"%s\": %s", name, text);
    else
        write_format(info->out, "\n%-*s%s", (int)strlen(INDENT), name, text);
}

static void write_count(const Info *info, const char *name, int64_t count) {
    write_fact(info, name, count != NONE ? "" : info->json ? "null" : "more than ");
    if (count != NONE || !info->json)
        write_int(info->out, count == NONE ? MAX_SEGMENTS : count);
}

static void write_answer(const Info *info, const char *name, Answer value) {
    static const char *const words[][2] = {
        [ANSWER_UNKNOWN] = {"not known (too many covers)", "null"},
        [ANSWER_YES] = {"yes", "true"},
        [ANSWER_NO] = {"no", "false"}};
    write_fact(info, name, words[value][info->json]);
}

static void write_ink(const Info *info, const char *name, Ink ink) {
    if (!info->realizer || ink.edges == NONE) {
        write_count(info, name, NONE);
        write_text(info->out, info->json ? "" : " edges");
        return;
    }
    write_fact(info, name, info->json ? "{\"edges\": " : "");
    write_int(info->out, ink.edges);
    const char *between = info->json       ? ", \"ink\": "
                          : ink.edges == 1 ? " edge, ink "
                                           : " edges, ink ";
    write_after(info->out, between, ink.ink, INK_DECIMALS);
    write_text(info->out, info->json ? "}" : "");
}

// Inside a JSON array, or as a chain.
static void write_names(const Info *info, const int *list, int count) {
    for (int k = 0; k < count; k++) {
        Name name = info->document->elements[list[k]].name;
        if (info->json) {
            write_json_string(info->out, k > 0 ? ", " : "", name.text);
        } else {
            write_text(info->out, k > 0 ? " < " : "");
            write_name(info->out, name);
        }
    }
}

static void write_json_structure(const Info *info) {
    Writer *out = info->out;
    write_fact(info, "realizer", info->realizer ? "[[" : "null");
    if (info->realizer) {
        write_names(info, info->realizer->first, info->document->poset.count);
        write_text(out, "], [");
        write_names(info, info->realizer->second, info->document->poset.count);
        write_text(out, "]]");
    }
    write_fact(info, "expression", info->tree ? "" : "null");
    if (info->tree) {
        Writer text = writer_to_memory(out->ctx);
        write_expression(&text, info->tree, info->document->elements);
        write_json_string(out, "", writer_string(&text));
    }
    write_fact(info, "witness", info->realizer ? "null" : "[");
    write_names(info, info->witness.items, info->witness.count);
    write_text(out, info->realizer ? "}" : "]}");
}

static void write_text_structure(const Info *info) {
    int count = info->document->poset.count;
    const char *excuse = count > MOST_NAMES_SHOWN ? "too long to show; --json has it" : "";
    write_fact(info, "realizer", excuse);
    if (!*excuse) {
        write_names(info, info->realizer->first, count);
        write_fact(info, "", "");
        write_names(info, info->realizer->second, count);
    }
    if (info->tree)
        write_fact(info, "expression", excuse);
    if (info->tree && !*excuse)
        write_expression(info->out, info->tree, info->document->elements);
}

void emit_info(Writer *out, Document *document, bool as_json) {
    Info info = {out, document, .json = as_json};
    gather(out->ctx, &document->poset, &info);
    write_after(out, as_json ? "{\"elements\": " : "elements         ", document->poset.count, 0);
    write_count(&info, "covers", info.facts.covers);
    write_count(&info, "height", info.facts.height);
    write_count(&info, "width", info.facts.width);
    write_answer(&info, "ranked", info.facts.ranked);
    write_answer(&info, "lattice", answer(info.lattice));
    write_answer(&info, as_json ? "series_parallel" : "series-parallel", answer(info.tree));
    if (as_json)
        write_answer(&info, "two_dimensional", answer(info.realizer));
    else
        write_fact(&info, "dimension", info.realizer ? "at most two" : "above two");
    if (!as_json && !info.realizer) {
        write_fact(&info, "witness", "");
        write_format(out, "these %d elements have dimension three, and each is needed:\n",
                     info.witness.count);
        write_witness_covers(out, document, &info.witness, INDENT, MOST_NAMES_SHOWN);
        return;
    }
    write_count(&info, "junctions", info.junctions);
    write_ink(&info, "traditional", info.traditional);
    write_ink(&info, "confluent", info.confluent);
    if (as_json)
        write_json_structure(&info);
    else if (document->poset.count > 0)
        write_text_structure(&info);
    write_char(out, '\n');
}
