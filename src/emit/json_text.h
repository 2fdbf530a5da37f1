// Text in JSON.
#ifndef HASSE_EMIT_JSON_TEXT_H
#define HASSE_EMIT_JSON_TEXT_H

#include "base/writer.h"

// With its quotes.
void write_json_string(Writer *out, const char *text);

#endif
