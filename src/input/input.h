// From a file's bytes, as some editor saved them, to clean text, and from that to a Document.
#ifndef HASSE_INPUT_INPUT_H
#define HASSE_INPUT_INPUT_H

#include "document/document.h"

// Takes over the buffer of `bytes`, a memory writer, and sets the text of ctx->source: UTF-8 in
// NFC with "\n" line ends, plain spaces for all other spaces, and no control character but the
// tab. `encoding` is a name that iconv knows, or NULL. Returns false after reporting an error.
bool decode_source(Context *ctx, Writer *bytes, const char *encoding);

// The same cleaning for text that a format's escapes made after the decoding. Line ends become
// spaces. Returns NULL if it is not UTF-8 or holds another control character.
char *clean_text(Context *ctx, const char *text, size_t length);
// In UTF-8. Returns false, with nothing written, for a number that is no printable character.
bool write_code_point(Writer *out, long code);

#define ENCODING_HINT                                                                              \
    HINT "if the file is in another encoding, name it, as in --encoding GBK, Big5, Shift-JIS, "    \
         "EUC-KR or Windows-1251"

// encoding.c: converts the contents of a memory writer from the `named` encoding, or else from
// UTF-16, UTF-32 or Windows-1252, and leaves what claims to be UTF-8 unchecked. Sets `guessed` for
// Windows-1252, which nothing in a file proves. Returns false after reporting an error.
bool convert_to_utf8(Context *ctx, Writer *bytes, const char *named, bool *guessed);

typedef enum { CSV_UNKNOWN, CSV_PAIRS, CSV_MATRIX, CSV_CONTEXT, CSV_INDICATORS } CsvShape;

// What the user has said of a table; zeros leave it to the reader.
typedef struct {
    CsvShape shape;
    Answer header;
    char separator;
} CsvOptions;

typedef enum { OBJECTS_NAMES, OBJECTS_COUNT, OBJECTS_NONE } ObjectLabels;

// What a concept lattice shows.
typedef struct {
    bool labelled_only; // keep only the concepts of one object or one attribute
    ObjectLabels objects;
} ConceptOptions;

// Each takes ctx->source, and returns false after reporting errors. `document` comes with the
// settings that win over the source's own. All but the first may also jump to ctx->bad_input.
bool read_poset(Context *ctx, Document *document);
bool read_csv(Context *ctx, CsvOptions options, ConceptOptions concepts, Document *document);
bool read_cxt(Context *ctx, ConceptOptions concepts, Document *document);
bool read_digraph6(Context *ctx, Document *document);
bool read_dot(Context *ctx, Document *document);
bool read_pairs(Context *ctx, Document *document);

// The statements of -e. Once they are in the source, read_poset reads them too. An importer needs
// their settings beforehand, under those that are given, and then the rest add to its document.
bool add_to_source(Context *ctx, const char *statements);
bool read_added_settings(Context *ctx, Settings *settings);
bool read_added(Context *ctx, Document *document);

// settle.c: what follows every reader, whatever the format.
// Carries out `only` and the settings `cycles` and `dual`, and clears them; then checks the
// placing. Returns false after reporting an error.
bool settle_document(Context *ctx, Document *document);

// renumber.c: carries out document->merged_into, and clears it.
bool renumber_document(Context *ctx, Document *document);

#endif
