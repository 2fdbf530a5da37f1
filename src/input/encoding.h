// Telling a file's encoding from its bytes.
#ifndef HASSE_INPUT_ENCODING_H
#define HASSE_INPUT_ENCODING_H

#include "base/writer.h"

// Converts the contents of a memory writer from UTF-16, UTF-32 or Windows-1252, and leaves what
// claims to be UTF-8 unchecked. Sets `guessed` for Windows-1252, which nothing in a file proves.
// Returns false after reporting an error.
bool convert_to_utf8(Context *ctx, Writer *bytes, bool *guessed);

#endif
