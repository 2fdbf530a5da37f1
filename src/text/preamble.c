// The class, preamble and engine with which labels are set.
#include "text/tex_run.h"

#include "text/typeset.h"
#include <string.h>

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

TexSetup tex_setup_for_any_script(void) {
    return (TexSetup){.preamble = FALLBACK_FONTS, .engine = "lualatex"};
}

// The first place of `word` outside comments, or NULL.
static char *find_live(char *text, const char *word) {
    size_t length = strlen(word);
    for (; *text; text++) {
        if (strncmp(text, word, length) == 0)
            return text;
        if (*text == '%')
            text += strcspn(text, "\r\n") - 1;
        else if (*text == '\\' && text[1] && !is_ascii_letter(text[1]))
            text++;
    }
    return NULL;
}

// Past an optional argument, if there is one.
static char *skip_option(char *text) {
    char *open = text + strspn(text, " \t\r\n");
    char *close = *open == '[' ? find_live(open, "]") : NULL;
    return close ? close + 1 : text;
}

// Removes the \documentclass command. Returns the class, or NULL if there is none to build on.
static const char *take_class(Context *ctx, char *text) {
    static const char command[] = "\\documentclass";
    char *start = find_live(text, command);
    char *open = start ? find_live(skip_option(start + strlen(command)), "{") : NULL;
    char *close = open ? find_live(open, "}") : NULL;
    if (!close)
        return NULL;
    open += 1 + strspn(open + 1, " ");
    const char *name = mem_string(ctx, open, strcspn(open, " }"));
    const char *rest = skip_option(close + 1);
    memmove(start, rest, strlen(rest) + 1);
    // These two only load another class.
    return strcmp(name, "standalone") == 0 || strcmp(name, "subfiles") == 0 ? NULL : name;
}

static const char *engine_for(char *preamble) {
    if (find_live(preamble, "xeCJK"))
        return "xelatex";
    bool unicode = find_live(preamble, "fontspec") || find_live(preamble, "unicode-math") ||
                   find_live(preamble, "polyglossia") || find_live(preamble, "luatexja") ||
                   find_live(preamble, "\\babelfont");
    return unicode ? "lualatex" : NULL;
}

TexSetup tex_setup_of(Context *ctx, const char *file) {
    char *text = mem_string(ctx, file, strlen(file));
    if (strncmp(text, "\xef\xbb\xbf", 3) == 0)
        text += 3;
    char *body = find_live(text, "\\begin{document}");
    if (body)
        *body = '\0';
    const char *class_name = take_class(ctx, text);
    return (TexSetup){format_text(ctx, "%s\n", text), class_name, engine_for(text)};
}
