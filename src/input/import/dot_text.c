// A label's text as Graphviz shows it: its escapes and entities, the fields of a record, and HTML.
#include "input/import/dot.h"

#include "text/typeset.h"

typedef enum { FACE_BOLD, FACE_ITALIC, FACE_UNDERLINE, FACE_SUB, FACE_SUP, FACE_COUNT } Face;

// A line is made of runs, each in one set of faces.
typedef struct {
    Context *ctx;
    VECTOR(Name) lines;
    Writer run, plain, tex; // the last two hold the runs before this one, without and with faces
    int open[FACE_COUNT];
    bool has_faces;
    const char *gap; // to be written if more follows in this line
} Setter;

static void write_escaped(Writer *out, const char *text) {
    while (*text) {
        size_t length = 0;
        while (text[length] && text[length] != ' ' && !(text[length] & 0x80))
            length++;
        char *ascii = mem_string(out->ctx, text, length);
        typeset_label(out, (Name){ascii, NAME_QUOTED});
        mem_free(out->ctx, ascii);
        for (text += length; *text == ' ' || *text & 0x80; text++) // these need no escape
            write_char(out, *text);
    }
}

static void write_run(Writer *out, const char *text, const int *open) {
    static const char *const commands[] = {"\\textbf{", "\\textit{", "\\underline{"};
    bool script = open[FACE_SUB] || open[FACE_SUP];
    write_text(out, !script ? "" : open[FACE_SUB] ? "$_{" : "$^{");
    if (script && !open[FACE_BOLD] && !*skip(text, LETTERS DIGITS "+-,()")) {
        write_format(out, open[FACE_ITALIC] ? "%s}$" : "\\mathrm{%s}}$", text);
        return;
    }
    write_text(out, script ? "\\mbox{\\scriptsize " : "");
    for (int face = 0; face < FACE_SUB; face++)
        write_text(out, open[face] ? commands[face] : "");
    write_escaped(out, text);
    for (int face = 0; face < FACE_SUB; face++)
        write_text(out, open[face] ? "}" : "");
    write_text(out, script ? "}}$" : "");
}

static void end_run(Setter *setter) {
    char *text = clean_text(setter->ctx, setter->run.buffer, setter->run.length);
    setter->run.length = 0;
    if (text && *text) {
        write_text(&setter->plain, text);
        write_run(&setter->tex, text, setter->open);
        for (int face = 0; face < FACE_COUNT; face++)
            setter->has_faces |= setter->open[face] > 0;
    }
    mem_free(setter->ctx, text);
}

static void end_line(Setter *setter) {
    Context *ctx = setter->ctx;
    end_run(setter);
    while (setter->plain.length > 0 && setter->plain.buffer[setter->plain.length - 1] == ' ')
        setter->plain.length--;
    const char *text = writer_string(&setter->plain);
    if (setter->has_faces)
        PUSH(ctx, &setter->lines,
             (Name){mem_string(ctx, setter->tex.buffer, setter->tex.length), NAME_TEX});
    else if (*text)
        PUSH(ctx, &setter->lines, imported_label(ctx, text));
    setter->plain.length = setter->tex.length = 0;
    setter->has_faces = false;
    setter->gap = NULL;
}

// Where the next character goes.
static Writer *pen(Setter *setter) {
    if (setter->gap && setter->run.length + setter->plain.length > 0)
        write_text(&setter->run, setter->gap);
    setter->gap = NULL;
    return &setter->run;
}

// NONE unless a known entity starts here.
static long entity_at(const char *text) {
    char name[12] = "";
    char *end = *text == '&' ? strchr(strncpy(name, text + 1, sizeof name - 1), ';') : NULL,
         *parsed = end;
    if (!end)
        return NONE;
    *end = '\0';
    bool hex = (name[1] | 0x20) == 'x';
    long code = *name == '#' ? strtol(name + 1 + hex, &parsed, hex ? 16 : 10) : dot_entity(name);
    return parsed == end ? code : NONE;
}

// The functions named set_ take what starts at `text`, and return what follows it.

static const char *set_character(Setter *setter, const char *text) {
    long code = entity_at(text);
    if (code == '\n')
        end_line(setter);
    if (code == '\n' || (code != NONE && write_code_point(pen(setter), code)))
        return strchr(text, ';') + 1;
    if (*text == ' ' || *text == '\t')
        setter->gap = setter->gap ? setter->gap : " ";
    else
        write_char(pen(setter), *text);
    return text + 1;
}

static const char *set_tag(Setter *setter, const char *text) {
    static const char *const faces[] = {"b", "i", "u", "sub", "sup"};
    bool closes = text[1] == '/';
    const char *name = text + 1 + closes;
    size_t length = strspn(name, LETTERS);
    for (int face = 0; face < FACE_COUNT; face++) {
        if (!spells_one_of(name, length, faces[face]))
            continue;
        if (!closes)
            pen(setter);
        end_run(setter);
        setter->open[face] = max_int(setter->open[face] + (closes ? -1 : 1), 0);
    }
    if (spells_one_of(name, length, "br|tr"))
        end_line(setter);
    else if (spells_one_of(name, length, "td"))
        setter->gap = " ";
    const char *end = strstr(text, starts_with(text, "<!--") ? "-->" : ">");
    return end ? strchr(end, '>') + 1 : text + strlen(text);
}

bool starts_tex_command(const char *text) {
    // Those that start like one of Graphviz's escapes.
    static const char words[] =
        " Gamma Lambda LaTeX Leftarrow TeX Theta lambda land langle lbrace lceil ldots le left"
        " leftarrow leq lfloor lnot log lor ltimes nabla ne neg neq nmid not notin nu rangle"
        " rbrace rceil rfloor rho right rightarrow rm rtimes ";
    int length = *text == '\\' ? (int)strspn(text + 1, LETTERS) : 0;
    char word[16];
    if (length < 2 || !strchr("nlrNGETH", text[1]))
        return length >= 2;
    return snprintf(word, sizeof word, " %.*s ", length, text + 1) < (int)sizeof word &&
           strstr(words, word);
}

const char *end_of_formula(const char *text) {
    const char *end = *text == '$' && text[1] != ' ' ? strchr(text + 1, '$') : NULL;
    bool price = end && (end[-1] == ' ' || is_ascii_digit(end[1]));
    return end && end > text + 1 && !price ? end + 1 : NULL;
}

static const char *set_escape(Setter *setter, const char *text, bool in_formula) {
    if (text[1] && text[1] != '\\' && (in_formula || starts_tex_command(text)))
        return set_character(setter, text);
    if (!text[1] || text[1] == ' ')
        return text[1] ? set_character(setter, text + 1) : text + 1;
    if (strchr("nlr", text[1]))
        end_line(setter);
    else
        write_char(pen(setter), text[1]);
    return text + 2;
}

// Each pair of braces turns the fields in it from side by side to stacked, or back.
static const char *set_record_sign(Setter *setter, const char *text, bool *stacked) {
    if (*text == '<') // a port
        return strchr(text, '>') ? strchr(text, '>') + 1 : text + strlen(text);
    if (*text != '|')
        *stacked = !*stacked;
    else if (*stacked)
        end_line(setter);
    else
        setter->gap = " | ";
    return text + 1;
}

Name dot_text(Context *ctx, const char *text, DotFields fields, bool html) {
    Setter setter = {ctx, .run = writer_to_memory(ctx), .plain = writer_to_memory(ctx),
                     .tex = writer_to_memory(ctx)};
    bool stacked = fields == FIELDS_STACKED;
    for (const char *formula_end = text; *text;) {
        if (!html && text >= formula_end && end_of_formula(text))
            formula_end = end_of_formula(text);
        if (html && *text == '<') {
            text = set_tag(&setter, text);
        } else if (*text == '\\' && (!html || (fields && strchr("{|} ", text[1])))) {
            text = set_escape(&setter, text, text < formula_end);
        } else if (*text == *DOT_LINE_END) {
            if (!fields)
                end_line(&setter);
            text++;
        } else if (fields && text >= formula_end && strchr("{|}<", *text)) {
            text = set_record_sign(&setter, text, &stacked);
        } else if (!html && !fields && *text == ' ' && setter.gap) { // here every space counts
            pen(&setter);
        } else {
            text = set_character(&setter, text);
        }
    }
    end_line(&setter);
    Name label = setter.lines.count ? join_lines(ctx, setter.lines.items, setter.lines.count)
                                    : imported_label(ctx, "");
    FREE_EACH(ctx, setter.run.buffer, setter.plain.buffer, setter.tex.buffer, setter.lines.items);
    return label;
}
