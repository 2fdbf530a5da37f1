// From a file's bytes, as some editor saved them, to clean text.
#ifndef HASSE_INPUT_DECODE_H
#define HASSE_INPUT_DECODE_H

#include "base/writer.h"

// Takes over the buffer of `bytes`, a memory writer, and sets the text of ctx->source: UTF-8 in
// NFC with "\n" line ends, plain spaces for all other spaces, and no control character but the
// tab. Returns false after reporting an error.
bool decode_source(Context *ctx, Writer *bytes);

// The same cleaning for text that a format's escapes made after the decoding. Line ends become
// spaces. Returns NULL if it is not UTF-8 or holds another control character.
char *clean_text(Context *ctx, const char *text, size_t length);

// encoding.c: converts the contents of a memory writer from UTF-16, UTF-32 or Windows-1252, and
// leaves what claims to be UTF-8 unchecked. Sets `guessed` for Windows-1252, which nothing in a
// file proves. Returns false after reporting an error.
bool convert_to_utf8(Context *ctx, Writer *bytes, bool *guessed);

#endif
