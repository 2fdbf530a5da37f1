#include "base/name_table.h"

#include "base/numbers.h"
#include <string.h>

enum { FIRST_SLOTS = 64, TEXT_BLOCK = 1 << 14, PAGE = 1 << 10, NUMERALS = 1 << 22 };

// The names of large orders are mostly numbers, and an array of them misses the cache far less
// than a hash table. NONE for any other text.
static int numeral_value(const char *text, size_t length) {
    int value = 0;
    for (size_t i = 0; i < length; i++) {
        if (text[i] < '0' || text[i] > '9' || (i > 0 && value == 0))
            return NONE;
        value = 10 * value + (text[i] - '0');
        if (value >= NUMERALS)
            return NONE;
    }
    return length > 0 ? value : NONE;
}

// The last byte is only added, so that x10 to x19 fall into neighbouring slots.
static uint32_t hash_text(const char *text, size_t length) {
    uint64_t hash = 0xcbf29ce484222325U;
    for (size_t i = 0; i + 1 < length; i++)
        hash = (hash ^ (unsigned char)text[i]) * 0x100000001b3U;
    return (uint32_t)hash_mix(hash) + (length ? 3U * (unsigned char)text[length - 1] : 0);
}

// The slot that holds the text, or the free one where it belongs.
static NameSlot *slot_for(const NameTable *table, const char *text, size_t length, uint32_t hash) {
    for (uint32_t i = hash;; i++) {
        NameSlot *slot = &table->slots[i & table->mask];
        if (!slot->successor)
            return slot;
        const char *known = slot->hash == hash ? table->texts.items[slot->successor - 1] : NULL;
        if (known && strncmp(known, text, length) == 0 && !known[length])
            return slot;
    }
}

static void grow(Context *ctx, NameTable *table) {
    uint32_t old_count = table->slots ? table->mask + 1 : 0;
    uint32_t count = old_count ? 2 * old_count : FIRST_SLOTS;
    NameSlot *slots = NEW(ctx, NameSlot, count);
    for (uint32_t old = 0; old < old_count; old++) {
        if (!table->slots[old].successor)
            continue;
        uint32_t i = table->slots[old].hash;
        while (slots[i & (count - 1)].successor)
            i++;
        slots[i & (count - 1)] = table->slots[old];
    }
    mem_free(ctx, table->slots);
    table->slots = slots;
    table->mask = count - 1;
}

const char *name_table_keep(Context *ctx, NameTable *table, const char *text, size_t length) {
    if (length > TEXT_BLOCK / 8)
        return mem_string(ctx, text, length);
    if (length >= table->spare_length) {
        table->spare = mem_resize(ctx, NULL, TEXT_BLOCK, 1);
        table->spare_length = TEXT_BLOCK;
    }
    char *copy = memcpy(table->spare, text, length);
    copy[length] = '\0';
    table->spare += length + 1;
    table->spare_length -= length + 1;
    return copy;
}

// Where the text's number plus one is kept.
static int *successor_of(Context *ctx, NameTable *table, const char *text, size_t length) {
    int value = numeral_value(text, length);
    if (value != NONE) {
        while (table->numerals.count <= value / PAGE)
            PUSH(ctx, &table->numerals, NULL);
        int **page = &table->numerals.items[value / PAGE];
        *page = *page ? *page : NEW(ctx, int, PAGE);
        return *page + value % PAGE;
    }
    if (!table->slots || table->hashed > table->mask / 2)
        grow(ctx, table);
    uint32_t hash = hash_text(text, length);
    NameSlot *slot = slot_for(table, text, length, hash);
    table->hashed += !slot->successor;
    slot->hash = hash;
    return &slot->successor;
}

int name_table_intern(Context *ctx, NameTable *table, const char *text, size_t length) {
    int *successor = successor_of(ctx, table, text, length);
    if (!*successor) {
        PUSH(ctx, &table->texts, name_table_keep(ctx, table, text, length));
        *successor = table->texts.count;
    }
    return *successor - 1;
}

// Six bits to a byte, with the top bit set, and the next bit too where the number goes on.
int name_table_intern_list(Context *ctx, NameTable *table, const int *items, int count) {
    RESERVE(ctx, &table->key, 6 * (int64_t)count);
    char *end = table->key.items;
    for (int i = 0; i < count; i++)
        for (int rest = items[i]; rest != NONE; rest = rest > 63 ? rest >> 6 : NONE)
            *end++ = (char)((rest > 63 ? 0xc0 : 0x80) | (rest & 63));
    return name_table_intern(ctx, table, table->key.items, (size_t)(end - table->key.items));
}

int name_table_find(const NameTable *table, const char *text, size_t length) {
    int value = numeral_value(text, length), page = value / PAGE;
    if (value == NONE)
        return table->slots ? slot_for(table, text, length, hash_text(text, length))->successor - 1
                            : NONE;
    bool paged = page < table->numerals.count && table->numerals.items[page];
    return paged ? table->numerals.items[page][value % PAGE] - 1 : NONE;
}

void name_table_free(Context *ctx, NameTable *table) {
    for (int page = 0; page < table->numerals.count; page++)
        mem_free(ctx, table->numerals.items[page]);
    FREE_EACH(ctx, table->numerals.items, table->texts.items, table->slots, table->key.items);
    *table = (NameTable){0};
}
