// Takes one input through the compiler, for the fuzzer and for the tests that replay its finds.
#ifndef HASSE_TESTS_FUZZ_EXERCISE_H
#define HASSE_TESTS_FUZZ_EXERCISE_H

#include <stddef.h>
#include <stdint.h>

// `format` is a value of --from. The other options are drawn from a hash of the input, so the
// input is an ordinary file. Aborts if a failure has no message, or if what -T poset or -T dot
// wrote does not read back to the same names and order.
void exercise(const char *format, const uint8_t *data, size_t size);

#endif
