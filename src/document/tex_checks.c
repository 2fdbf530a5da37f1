// What is wrong with the TeX in a document's macros, labels and styles.
#include "document/label_sizes.h"

#include "base/bounds.h"

typedef struct {
    Context *ctx;
    TextBox box;
    NameTable told;
    int lines;
} Review;

static bool is_news(Review *review, const char *text) {
    int count = review->told.texts.count;
    return count < MAX_MESSAGES &&
           name_table_intern(review->ctx, &review->told, text, strlen(text)) == count;
}

static bool joins_letters(const char *source, const char *at) {
    return at > source && is_ascii_letter(at[-1]) && is_ascii_letter(*at);
}

// Labels and styles have only the place of what they belong to, so a piece of one is looked for in
// the source, from there on first.
static Span place_of(const Review *review, const char *piece, Span owner) {
    const char *source = review->ctx->source.text;
    size_t length = strlen(piece);
    for (int whole = owner.offset == NONE; source && length > 0 && whole < 2; whole++)
        for (const char *at = source + (whole ? 0 : owner.offset); (at = strstr(at, piece)); at++)
            if (!joins_letters(source, at) && !joins_letters(source, at + length))
                return (Span){(int)(at - source), (int)length};
    return owner;
}

// Leaves in the box only what it finds in this line. More lines than a source can relate are
// generated, and like those before.
static void set_line(Review *review, Name line, const Style *style) {
    review->box.unshown = review->box.fault = NULL;
    if (!line.text || review->lines++ < MAX_RELATION_ELEMENTS)
        text_box_set(&review->box, line, style);
}

static void report_endless(Review *review, const Macro *macro, Span at) {
    report_error(review->ctx, at,
                 "\\%s expands without end, or to more than %d characters" HINT
                 "hasse follows no \\if, so a macro may not use itself, even by way of another",
                 token_text(review->ctx, macro->name), MOST_EXPANDED_BYTES);
}

static void check_piece(Review *review, WrittenTex piece) {
    Context *ctx = review->ctx;
    const char *tex = piece.style ? piece.style : piece.line.text;
    Expansion expansion = expand_macros(ctx, &review->box.macros, tex);
    if (expansion.endless)
        report_endless(review, expansion.endless, place_of(review, tex, piece.at));
    if (expansion.endless || ctx->quiet)
        return;
    for (const char *rest = expansion.text; piece.style && *rest;) {
        char *word;
        const char *meant = style_slip(ctx, read_style_option(&rest), &word);
        if (meant && is_news(review, word))
            report_warning(ctx, place_of(review, word, piece.at),
                           "TeX will refuse '%s', unless your document defines it" HINT
                           "did you mean '%s'?",
                           word, meant);
    }
    set_line(review, piece.line, &(Style){0});
    // A command that is not modelled may take its arguments in any way.
    const char *fault = expansion.starved     ? "a macro lacks an argument"
                        : review->box.unshown ? NULL
                                              : review->box.fault;
    if (fault && is_news(review, format_text(ctx, "%d %s", piece.at.offset, fault)))
        report_warning(ctx, place_of(review, tex, piece.at), "TeX will refuse this label: %s",
                       fault);
}

static void check_definition(Review *review, MacroLine line) {
    Context *ctx = review->ctx;
    Macro macro;
    const char *fault = read_macro(line.text, &macro);
    if (fault) {
        report_error(ctx, line.at, "this definition cannot be read: %s", fault);
        return;
    }
    // The name, and enough empty arguments.
    const char *name = token_text(ctx, macro.name),
               *use = format_text(ctx, "\\%s{}{}{}{}{}{}{}{}{}", name);
    TextBox plain = text_box_new(ctx);
    text_box_set(&plain, (Name){use, NAME_MATH}, &(Style){0});
    if (macro_named(&review->box.macros, macro.name)->name.text != macro.name.text)
        report_error(ctx, line.at, "\\%s is defined twice", name);
    else if (expand_macros(ctx, &review->box.macros, use).endless)
        report_endless(review, &macro, line.at);
    else if (!plain.unknown && is_ascii_letter(*name))
        report_warning(
            ctx, line.at,
            "LaTeX has a \\%s already, if only in a package, and that wins over this one" HINT
            "choose another name, unless your document redefines it in the same way",
            name);
}

bool check_tex(Context *ctx, const Document *document) {
    void *scope = mem_enter(ctx);
    Review review = {ctx, .box = text_box_for(ctx, document)};
    for (int k = 0; k < document->macros.count && ctx->errors < MAX_MESSAGES; k++)
        check_definition(&review, document->macros.items[k]);
    WrittenTexVector all = written_tex(ctx, document);
    for (int k = 0; k < all.count && ctx->errors == 0; k++)
        check_piece(&review, all.items[k]);
    mem_leave(ctx, scope);
    return ctx->errors == 0;
}

void note_unshown(Context *ctx, const Document *document) {
    Review review = {ctx, .box = text_box_for(ctx, document)};
    WrittenTexVector all = written_tex(ctx, document);
    for (int k = 0; k < all.count && !ctx->quiet; k++) {
        Style style = read_style_in(&review.box, NULL, all.items[k].style);
        set_line(&review, all.items[k].line, &style);
        bool turns_border =
            style.degrees != 0 && (style.stroke != NO_COLOUR || style.fill != NO_COLOUR);
        const char *piece = style.unshown.length ? token_text(ctx, style.unshown)
                            : turns_border       ? "rotate"
                                                 : review.box.unshown;
        if (piece && is_news(&review, piece))
            report_note(ctx, place_of(&review, piece, all.items[k].at),
                        "the preview may differ from TeX's figure at '%s'",
                        show_text(ctx, piece, strlen(piece)));
    }
}
