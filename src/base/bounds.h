// The documented limits. Each is checked before the memory is taken.
#ifndef HASSE_BASE_BOUNDS_H
#define HASSE_BASE_BOUNDS_H

enum {
    MAX_SOURCE_BYTES = 256 * 1024 * 1024,
    MAX_RELATION_ELEMENTS = 32768,
    MAX_ELEMENTS = 4000000,
    MAX_NESTING = 100000,
    MAX_SEGMENTS = 20000000,
};

#endif
