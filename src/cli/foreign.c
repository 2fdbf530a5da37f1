#include "cli/foreign.h"

#include "text/typeset.h"
#include <string.h>
#include <utf8proc.h>

// Latin Modern, and for what it lacks the first of some common fonts that has the character. A
// character that none has is an error: by default TeX would leave it out in silence.
static const char FALLBACK_FONTS[] =
    "\\usepackage{amsmath,amssymb}\n"
    "\\ifdefined\\directlua\n"
    "  \\usepackage{fontspec}\n"
    "  \\def\\hassefonts{}\n"
    "  "
    "\\def\\hassetry#1{\\IfFontExistsTF{#1}{\\edef\\hassefonts{\\hassefonts\"#1:mode=node;\",}}{}}"
    "\n"
    "  \\hassetry{Noto Serif}\\hassetry{DejaVu Serif}\\hassetry{DejaVu Sans}\n"
    "  \\hassetry{Noto Serif CJK SC}\\hassetry{Droid Sans Fallback}\n"
    "  \\directlua{luaotfload.add_fallback(\"hasse\", {\\hassefonts})}\n"
    "  \\setmainfont{Latin Modern Roman}[RawFeature={fallback=hasse}]\n"
    "  \\directlua{luatexbase.add_to_callback(\"glyph_not_found\", function(font, code)\n"
    "    tex.error(\"No installed font has the character \" .. utf8.char(code)) end, \"hasse\")}\n"
    "\\else\n"
    "  \\tracinglostchars=3\n"
    "\\fi\n";

typedef struct {
    int code; // zero if every label is in TeX's own fonts
    Span at;
} Foreign;

static Foreign first_foreign(Context *ctx, const Document *document) {
    Foreign found = {0, NOWHERE};
    int count = document->settings.labels == LABELS_NONE ? 0 : document->poset.count;
    for (int e = 0; e < count && !found.code; e++) {
        const Element *element = &document->elements[e];
        found = (Foreign){label_foreign_character(ctx, element->label), element->at};
    }
    for (int m = 0; m < document->marks.count && !found.code; m++) {
        const CoverMark *mark = &document->marks.items[m];
        found = (Foreign){label_foreign_character(ctx, mark->label), mark->at};
    }
    return found;
}

static void report_foreign(Context *ctx, Foreign foreign, const char *consequence) {
    uint8_t character[5] = {0};
    utf8proc_encode_char(foreign.code, character);
    report_note(ctx, foreign.at, "TeX's own fonts have no '%s' (U+%04X), so %s", character,
                (unsigned)foreign.code, consequence);
}

// Whether the word stands outside the preamble's comments.
static bool mentions(const char *preamble, const char *word) {
    for (const char *found = strstr(preamble, word); found; found = strstr(found + 1, word)) {
        const char *before = found;
        while (before > preamble && before[-1] != '\n' && before[-1] != '%')
            before--;
        if (before == preamble || before[-1] == '\n')
            return true;
    }
    return false;
}

static const char *engine_for(const char *preamble) {
    if (mentions(preamble, "xeCJK"))
        return "xelatex";
    bool unicode = mentions(preamble, "fontspec") || mentions(preamble, "unicode-math") ||
                   mentions(preamble, "polyglossia") || mentions(preamble, "luatexja") ||
                   mentions(preamble, "\\babelfont");
    return unicode ? "lualatex" : NULL;
}

void prepare_foreign_labels(Context *ctx, const Document *document, TexSetup *setup) {
    if (setup->preamble) {
        setup->engine = engine_for(setup->preamble);
        if (!setup->engine)
            note_foreign_labels(ctx, document);
        return;
    }
    Foreign foreign = first_foreign(ctx, document);
    if (!foreign.code)
        return;
    setup->engine = "lualatex";
    setup->preamble = FALLBACK_FONTS;
    report_foreign(ctx, foreign, "this figure is for lualatex");
    report_hint(ctx, "it needs a DejaVu or Noto font that has the character; to choose a font, "
                     "use --measure=PREAMBLE.tex");
}

void note_foreign_labels(Context *ctx, const Document *document) {
    Foreign foreign = first_foreign(ctx, document);
    if (!foreign.code)
        return;
    report_foreign(ctx, foreign, "the document must load a font that has it");
    report_hint(ctx, "with lualatex or xelatex: \\usepackage{fontspec}\\setmainfont{FONT}");
}
