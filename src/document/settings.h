// The settings that both a source file and the command line can give.
#ifndef HASSE_DOCUMENT_SETTINGS_H
#define HASSE_DOCUMENT_SETTINGS_H

#include "document/document.h"

// The keys are numbered from zero; NULL past the last. The option is the key after two hyphens.
const char *setting_key(int number);

// On a wrong key or value, reports an error with its fix at the given place (NOWHERE on the command
// line) and returns false.
bool parse_setting(Context *ctx, Settings *settings, const char *key, Span key_at,
                   const char *value, Span value_at);

// What `chosen` sets, and the rest from `defaults`.
Settings settings_over(Settings chosen, Settings defaults);
// Whether both set something, and to different values.
bool settings_disagree(Settings a, Settings b);

// One `set` statement for each that is set.
void write_settings(Writer *out, Settings settings);

#endif
