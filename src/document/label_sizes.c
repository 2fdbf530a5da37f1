#include "document/label_sizes.h"

const char *element_style(Context *ctx, const Document *document, int element) {
    const char *own = document->elements[element].style, *common = document->settings.style;
    // An ellipsis stands for elements that are left out, and should not look like one.
    if (!common || is_ellipsis(document, element))
        return own;
    return own ? format_text(ctx, "%s, %s", common, own) : common;
}

#define WRITTEN(owner) ((WrittenLabel){&(owner).label, (owner).style, (owner).at})

WrittenLabel written_label(const Document *document, LabelRole role, int number) {
    switch (role) {
    case ROLE_SIDE:
        return (WrittenLabel){&document->side_labels.items[number].label, NULL,
                              document->side_labels.items[number].at};
    case ROLE_COVER:
        return WRITTEN(document->marks.items[number]);
    case ROLE_LINK:
        return WRITTEN(document->links.items[number]);
    case ROLE_REGION:
        return WRITTEN(document->regions.items[number]);
    case ROLE_CAPTION:
        return (WrittenLabel){&document->placing.rows.items[number].caption, NULL,
                              document->placing.rows.items[number].at};
    default:
        return WRITTEN(document->elements[number]);
    }
}

int label_count(const Document *document, LabelRole role) {
    const int counts[] = {
        [ROLE_ELEMENT] = document->poset.count,       [ROLE_DOT] = document->poset.count,
        [ROLE_SIDE] = document->side_labels.count,    [ROLE_COVER] = document->marks.count,
        [ROLE_LINK] = document->links.count,          [ROLE_REGION] = document->regions.count,
        [ROLE_CAPTION] = document->placing.rows.count};
    return counts[role];
}

static bool is_hidden(const Document *document, LabelRole role) {
    return role <= ROLE_SIDE && document->settings.labels == LABELS_NONE;
}

WrittenTexVector written_tex(Context *ctx, const Document *document) {
    WrittenTexVector all = {0};
    if (document->settings.style)
        PUSH(ctx, &all, (WrittenTex){{0}, document->settings.style, NOWHERE});
    for (LabelRole role = ROLE_DOT; role < LABEL_ROLES; role++)
        for (int k = 0; k < label_count(document, role); k++) {
            WrittenLabel label = written_label(document, role, k);
            if (label.style)
                PUSH(ctx, &all, (WrittenTex){{0}, label.style, label.at});
            for (Name rest = *label.text, line; take_line(ctx, &rest, &line);)
                if ((line.form == NAME_MATH || line.form == NAME_TEX) && !is_hidden(document, role))
                    PUSH(ctx, &all, (WrittenTex){line, NULL, label.at});
        }
    return all;
}

LineLabelStyle line_label_style(Context *ctx, const char *style) {
    LineLabelStyle taken = {0};
    bool fills = read_style(NULL, style).fill != NO_COLOUR; // its tints are too pale for text
    while (style && *style) {
        StyleOption option = read_style_option(&style);
        const char *text = token_text(ctx, option.whole), **list = NULL;
        Style alone = read_style(NULL, text);
        bool tints = alone.colour != CURRENT_COLOUR || token_is(option.key, "opacity") ||
                     token_has(option.key, "transparent");
        if (tints ? !fills
                  : token_among(option.key, " text font ") || token_is(option.key, "node font") ||
                        token_is(option.key, "text opacity"))
            list = &taken.known;
        else if (alone.unsized.length > 0 && !alone.has_arrows && !strchr(text, '='))
            list = &taken.unknown;
        if (list)
            *list = *list ? format_text(ctx, "%s, %s", *list, text) : text;
    }
    return taken;
}

static void add_text(Context *ctx, const Document *document, DocumentLabels *labels, LabelRole role,
                     int number) {
    WrittenLabel label = written_label(document, role, number);
    const char *options = role == ROLE_SIDE ? SIDE_LABEL_OPTIONS : LABEL_OPTIONS;
    if (label.text->form == NAME_UNLABELLED || is_hidden(document, role))
        return;
    const char *style = role == ROLE_ELEMENT ? NULL : line_label_style(ctx, label.style).known;
    PUSH(ctx, labels, (DocumentLabel){role, number, *label.text, options, style, label.at});
}

static void add_element(Context *ctx, const Document *document, DocumentLabels *labels, int e) {
    const Element *element = &document->elements[e];
    DocumentLabel node = {ROLE_DOT,   e, {0}, DOT_OPTIONS, element_style(ctx, document, e),
                          element->at};
    if (is_ellipsis(document, e))
        node = (DocumentLabel){ROLE_DOT, e, element->label, ELLIPSIS_OPTIONS, node.style, node.at};
    else if (document->settings.labels == LABELS_BESIDE)
        add_text(ctx, document, labels, ROLE_ELEMENT, e);
    else if (!is_hidden(document, ROLE_ELEMENT) && element->label.form != NAME_UNLABELLED)
        node = (DocumentLabel){ROLE_ELEMENT, e, element->label, LABEL_OPTIONS, node.style, node.at};
    if (node.style || node.text.form != NAME_UNLABELLED)
        PUSH(ctx, labels, node);
}

DocumentLabels shown_labels(Context *ctx, const Document *document) {
    DocumentLabels labels = {0};
    for (int e = 0; e < document->poset.count; e++)
        add_element(ctx, document, &labels, e);
    for (LabelRole role = ROLE_SIDE; role < LABEL_ROLES; role++)
        for (int k = 0; k < label_count(document, role); k++)
            add_text(ctx, document, &labels, role, k);
    return labels;
}

void set_label_size(Context *ctx, const Document *document, LabelSizes *sizes,
                    const DocumentLabel *label, NodeSize size) {
    // A style that only colours a dot leaves it as any other, which shrinks in a crowded figure.
    if (label->role == ROLE_DOT && size.outline == OUTLINE_ELLIPSE &&
        hypot(size.width - PLAIN_DOT, size.height - PLAIN_DOT) < 0.01)
        return;
    SizedLabel **all = &sizes->of[label->role];
    if (!*all)
        *all = NEW(ctx, SizedLabel, label_count(document, label->role));
    (*all)[label->number] = (SizedLabel){label->text, size};
}

TextBox text_box_for(Context *ctx, const Document *document) {
    TextBox box = text_box_new(ctx);
    Macro macro;
    for (int k = 0; k < document->macros.count; k++)
        if (!read_macro(document->macros.items[k].text, &macro))
            add_macro(ctx, &box.macros, macro);
    return box;
}
