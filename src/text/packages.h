// The packages and TikZ libraries that commands and styles come from.
#ifndef HASSE_TEXT_PACKAGES_H
#define HASSE_TEXT_PACKAGES_H

#include "base/name_table.h"
#include "base/writer.h"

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
void add_need(Context *ctx, Needs *needs, const char *word);

// The names of that kind, parted by commas; nothing at all if there are none.
void write_needs(Writer *out, const Needs *needs, HomeKind kind, const char *before,
                 const char *after);

#endif
