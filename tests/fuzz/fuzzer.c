// libFuzzer's entry point. The variable FUZZ_FORMAT names the parser.
#include "fuzz/exercise.h"

#include <stdlib.h>

// A few bytes such as chain(4000000) are minutes of honest work. The linker sends the compiler's
// allocations here, where a large one fails; so those inputs end early, and test what happens when
// memory runs out.
enum { LARGEST_BLOCK = 128 * 1024 };

// NOLINTBEGIN(bugprone-reserved-identifier): the linker's --wrap sets these names
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);

void *__wrap_calloc(size_t count, size_t size) {
    return count * size > LARGEST_BLOCK ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *block, size_t size) {
    return size > LARGEST_BLOCK ? NULL : __real_realloc(block, size);
}
// NOLINTEND(bugprone-reserved-identifier)

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *format = getenv("FUZZ_FORMAT");
    exercise(format ? format : "poset", data, size);
    return 0;
}
