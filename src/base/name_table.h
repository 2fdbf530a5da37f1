// Numbers distinct strings in the order in which they are first seen.
#ifndef HASSE_BASE_NAME_TABLE_H
#define HASSE_BASE_NAME_TABLE_H

#include "base/vector.h"

typedef struct {
    uint32_t hash;
    int successor; // the string's number plus one, so that zero is a free slot
} NameSlot;

// A zeroed table is empty.
typedef struct {
    VECTOR(const char *) texts;
    NameSlot *slots;
    uint32_t mask, hashed;
    VECTOR(int *) numerals; // pages of successors, for the strings 0, 1, 2, ...
    char *spare;            // the unused end of the newest block of text
    size_t spare_length;
    VECTOR(char) key; // scratch
} NameTable;

// `text` holds no zero byte and need not end in one. A new string gets number texts.count.
int name_table_intern(Context *ctx, NameTable *table, const char *text, size_t length);
// The same for a list of numbers, none negative.
int name_table_intern_list(Context *ctx, NameTable *table, const int *items, int count);
// NONE if it is not there.
int name_table_find(const NameTable *table, const char *text, size_t length);
// A copy that is packed with the table's strings, but not numbered.
const char *name_table_keep(Context *ctx, NameTable *table, const char *text, size_t length);
// Frees all but the strings themselves.
void name_table_free(Context *ctx, NameTable *table);

#endif
