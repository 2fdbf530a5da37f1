// The properties of all characters. The build makes the table with tools/list_characters.c.
#ifndef HASSE_WEB_COMPILER_CHARACTERS_H
#define HASSE_WEB_COMPILER_CHARACTERS_H

#include <utf8proc.h>

// Characters that are alike, up to the first of the next run.
typedef struct {
    int first;
    int to_lower; // what to add for the small letter
    char category_name[3];
    utf8proc_property_t property; // only its category, decomp_type and charwidth
} CharacterRun;

extern const CharacterRun character_runs[];
extern const int character_run_count;

#endif
