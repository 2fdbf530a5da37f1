// The preamble and engine with which labels are set. An author's preamble stays in its order.
#include "text/tex_run.h"

// Latin Modern, and for what it lacks the first of some common fonts that has the character. A
// character that none has is an error: by default TeX would leave it out in silence.
static const char FALLBACK_FONTS[] =
    "\\usepackage{amsmath,amssymb}\n"
    "\\ifdefined\\directlua\n"
    "  \\usepackage{fontspec}\n"
    "  \\def\\hassefonts{}\n"
    "  \\def\\hassetry#1{\\IfFontExistsTF{#1}"
    "{\\edef\\hassefonts{\\hassefonts\"#1:mode=node;\",}}{}}\n"
    "  \\hassetry{Noto Serif}\\hassetry{DejaVu Serif}\\hassetry{DejaVu Sans}\n"
    "  \\hassetry{Noto Serif CJK SC}\\hassetry{Droid Sans Fallback}\n"
    "  \\directlua{luaotfload.add_fallback(\"hasse\", {\\hassefonts})}\n"
    "  \\setmainfont{Latin Modern Roman}[RawFeature={fallback=hasse}]\n"
    "  \\directlua{luatexbase.add_to_callback(\"glyph_not_found\", function(font, code)\n"
    "    tex.error(\"No installed font has the character \" .. utf8.char(code)) end, \"hasse\")}\n"
    "\\else\n"
    "  \\tracinglostchars=3\n"
    "\\fi\n";

TexSetup tex_setup_for_any_script(void) {
    return (TexSetup){.preamble = FALLBACK_FONTS, .engine = "lualatex"};
}

// The first place of `word` outside comments, or NULL.
static char *find_live(char *text, const char *word) {
    for (; *text; text++) {
        if (starts_with(text, word))
            return text;
        if (*text == '%')
            text += strcspn(text, "\r\n") - 1;
        else if (*text == '\\' && text[1] && !is_ascii_letter(text[1]))
            text++;
    }
    return NULL;
}

static char *skip_blanks(char *text) {
    for (text += strspn(text, " \t\r\n"); *text == '%'; text += strspn(text, " \t\r\n"))
        text += strcspn(text, "\r\n");
    return text;
}

// Labels are set at 10pt, and by an engine of hasse's choice.
static bool is_size_or_driver(const char *option) {
    size_t length = strcspn(option, ",]% \t\r\n"), digits = strspn(option, DIGITS);
    return token_among((TexToken){option, length},
                       " dvips dvipdfm dvipdfmx pdftex xetex luatex ") ||
           starts_with(option, "fontsize") ||
           token_is((TexToken){option + digits, length - digits}, "pt");
}

// Blanks out such options of the \documentclass at `command`, and says whether the class is
// standalone.
static bool trim_class(char *command) {
    char *at = skip_blanks(command + strlen("\\documentclass"));
    const char *close = *at == '[' ? find_live(at, "]") : NULL;
    while (close && at < close && *at != ']') {
        at = skip_blanks(at + (*at == '[' || *at == ','));
        size_t length = strcspn(at, ",]%\r\n");
        if (is_size_or_driver(at))
            memset(at, ' ', length);
        at = skip_blanks(at + length);
    }
    at = find_live(at, "{");
    return at && starts_with(at, "{standalone}");
}

// A file of macros may count on a package that its paper loads before it. Only a line that begins
// with `command` is safe to load it before.
static char *load_before(Context *ctx, char *text, const char *command, const char *package) {
    char *use = find_live(text, command);
    if (!use || (use > text && use[-1] != '\n'))
        return text;
    return format_text(ctx, "%.*s\\usepackage{%s}%s", (int)(use - text), text, package, use);
}

TexSetup tex_setup_of(Context *ctx, const char *file) {
    char *text = mem_string(ctx, file, strlen(file)) + (starts_with(file, "\xef\xbb\xbf") ? 3 : 0);
    char *body = find_live(text, "\\begin{document}");
    if (body)
        *body = '\0';
    char *command = find_live(text, "\\documentclass");
    bool class_elsewhere = body && (find_live(text, "\\input") == skip_blanks(text) ||
                                    find_live(text, "\\DocumentMetadata"));
    TexSetup setup = {.class_kind = command || class_elsewhere ? CLASS_OTHER : CLASS_NONE};
    if (command && trim_class(command))
        setup.class_kind = CLASS_STANDALONE;
    if (setup.class_kind == CLASS_NONE) {
        text = load_before(ctx, text, "\\definecolor", "xcolor");
        text = load_before(ctx, text, "\\usetikzlibrary", "tikz");
        text = load_before(ctx, text, "\\tikzset", "tikz");
    }
    setup.preamble = format_text(ctx, "%s\n", text);
    bool unicode = find_live(text, "fontspec") || find_live(text, "unicode-math") ||
                   find_live(text, "polyglossia") || find_live(text, "luatexja") ||
                   find_live(text, "\\babelfont");
    setup.engine = find_live(text, "xeCJK") ? "xelatex" : unicode ? "lualatex" : NULL;
    return setup;
}

// It would take over the pages that are to be cut, and has no bearing on a label. A definition also
// reaches the files that the preamble reads.
static const char NO_METADATA[] =
    "\\long\\def\\DocumentMetadata#1{\\long\\def\\tagpdfsetup##1{}\\def\\NeedsDocumentMetadata{}%\n"
    "  \\csname disable@package@load\\endcsname{tagpdf}{}}\n";

// TikZ comes last, since it loads xcolor and graphicx, to which the author may give options. A
// whole paper has the packages that it wants, and others may clash with them, as they do with
// unicode-math.
void write_preamble(Writer *out, const TexSetup *setup, const char *default_class) {
    const char *preamble = setup->preamble ? setup->preamble : "\\usepackage{amsmath,amssymb}\n";
    bool is_open = setup->class_kind == CLASS_NONE && !strstr(preamble, "unicode-math");
    if (is_open)
        write_needs(out, &setup->needs, HOME_COLOURS, "\\PassOptionsToPackage{", "}{xcolor}\n");
    if (setup->class_kind == CLASS_NONE)
        write_format(out, "\\documentclass%s\n", default_class);
    else
        write_text(out, NO_METADATA);
    write_text(out, preamble);
    for (int k = 0; is_open && k < setup->needs.count; k++) {
        Need need = setup->needs.items[k];
        if (need.home->kind == HOME_PACKAGE &&
            (setup->preamble || !strstr(preamble, need.home->name)))
            write_format(out, "\\ifdefined%s\\else\\usepackage{%s}\\fi\n", need.word,
                         need.home->name);
    }
    write_text(out, "\\usepackage{tikz}\n");
    write_needs(out, &setup->needs, HOME_LIBRARY, "\\usetikzlibrary{", "}\n");
}

// Many classes fail as the base of standalone: revtex never ends, and beamer and memoir put the
// figure off the page. So the author's class stays, and preview cuts the page. LaTeX would add a
// page unless it knows which is the last.
void write_cropped_opening(Writer *out, const TexSetup *setup) {
    static const char *const openings[] = {
        [CLASS_NONE] = "\\begin{document}\n",
        [CLASS_STANDALONE] = "\\standaloneconfig{border=2pt}\n" BEGIN_AT_TEN_POINTS "%\n",
        [CLASS_OTHER] = "\\usepackage[active,tightpage]{preview}\n" BEGIN_AT_TEN_POINTS "\n"
                        "\\PreviewEnvironment{tikzpicture}\\setlength\\PreviewBorder{2pt}\n"
                        "\\expandafter\\gdef\\csname @abspage@last\\endcsname{1}\n"};
    write_preamble(out, setup, "[border=2pt]{standalone}");
    write_text(out, openings[setup->class_kind]);
}
