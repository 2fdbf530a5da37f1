// What hasse writes for a run of LaTeX, and how it reads the answer. src/host starts the program.
#ifndef HASSE_TEXT_TEX_RUN_H
#define HASSE_TEXT_TEX_RUN_H

#include "text/style.h"

// Colours come with an option of xcolor, which must be given before TikZ loads that.
typedef enum { HOME_COLOURS, HOME_PACKAGE, HOME_LIBRARY } HomeKind;

typedef struct {
    HomeKind kind;
    const char *name;
    const char *words; // commands without their backslash, or words of a style; see token_among
} Home;

extern const Home homes[]; // up to one without a name

typedef struct {
    const Home *home;
    const char *word; // the first that asked for it
} Need;

typedef VECTOR(Need) Needs; // in the order of `homes`

// These add to `words`: commands with their backslash, and the words that may name a colour or a
// library's key. The text may be NULL.
void list_tex_words(Context *ctx, NameTable *words, const char *tex);
void list_style_words(Context *ctx, NameTable *words, const char *style);
// The homes of the words. A macro of the source has none, but once it is used, the words of its
// definition are added.
Needs needs_of(Context *ctx, NameTable *words, const Macros *macros);

// The names of that kind, parted by commas; nothing at all if there are none.
void write_needs(Writer *out, const Needs *needs, HomeKind kind, const char *before,
                 const char *after);

// Babel makes commands of some signs. TikZ then takes them back in its code and leaves them to the
// labels, but a label needs - and = as they are. No sign is safe to write here.
#define WITHOUT_SHORTHANDS                                                                         \
    "\\catcode45 12 \\catcode61 12 \\tikzset{handle active characters in code}"
#define BEGIN_AT_TEN_POINTS "\\begin{document}" WITHOUT_SHORTHANDS "\\fontsize{10}{12}\\selectfont"

// All zeros give amsmath and amssymb under pdflatex.
typedef struct {
    const char *preamble; // all before \begin{document}; ends in a line end
    enum { CLASS_NONE, CLASS_STANDALONE, CLASS_OTHER } class_kind; // that the preamble loads
    const char *engine;
    Needs needs; // of the figure
} TexSetup;

typedef struct {
    char *log; // zero-terminated, and its lines are not wrapped; \typeout writes here
    char *pdf; // NULL if the document has no pages
    size_t pdf_length;
} TexResult;

// From a preamble, or a whole document whose preamble is wanted.
TexSetup tex_setup_of(Context *ctx, const char *file);
// An engine and fonts for scripts that TeX's own fonts lack, such as Cyrillic or Chinese.
TexSetup tex_setup_for_any_script(void);
// A whole preamble that loads TikZ. `default_class` is what follows \documentclass if it has none.
void write_preamble(Writer *out, const TexSetup *setup, const char *default_class);
// The start of a document whose page is cut to the one picture that follows.
void write_cropped_opening(Writer *out, const TexSetup *setup);

// A document that measures labels is its opening, each label, and \end{document}.
void write_measuring_opening(Writer *tex, const TexSetup *setup);
void write_measured_node(Writer *tex, Name label, const char *options, const char *style);
// Moves *log past the next label's size. Returns false if there is none.
bool read_measured_node(char **log, const char *options, const char *style, NodeSize *size);

// Reports the first error in `transcript`, with the line of `source` at which TeX stopped.
void report_tex_failure(Context *ctx, const char *program, const char *transcript,
                        const char *source);

#endif
