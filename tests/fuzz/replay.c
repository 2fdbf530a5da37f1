// replay FORMAT FILE... gives files the fuzzer's treatment, in any build.
#include "fuzz/exercise.h"

#include <stdio.h>

int main(int argc, char **argv) {
    for (int i = 2; i < argc; i++) {
        uint8_t data[1 << 16];
        FILE *file = fopen(argv[i], "rb");
        if (!file) {
            perror(argv[i]);
            return 1;
        }
        size_t size = fread(data, 1, sizeof data, file);
        fclose(file);
        puts(argv[i]);
        fflush(stdout);
        exercise(argv[1], data, size);
    }
    return argc > 2 ? 0 : 2;
}
