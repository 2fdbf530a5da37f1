#include "base/bitset.h"

static void transpose_block(Word *block) {
    Word mask = 0xffffffffU;
    for (int step = 32; step > 0; step /= 2, mask ^= mask << step)
        for (int k = 0; k < 64; k = (k + step + 1) & ~step) {
            Word change = ((block[k] >> step) ^ block[k + step]) & mask;
            block[k] ^= change << step;
            block[k + step] ^= change;
        }
}

// By blocks of 64 by 64 bits, in bands of rows that fill a cache line of the result.
BitMatrix matrix_transposed(Context *ctx, const BitMatrix *matrix, int rows, int columns) {
    enum { BAND = 512 };
    BitMatrix result = matrix_new(ctx, columns, rows);
    for (int band = 0; band < rows; band += BAND)
        for (int column = 0; column < columns; column += 64)
            for (int row = band; row < band + BAND && row < rows; row += 64) {
                Word block[64] = {0}, any = 0;
                for (int k = 0; k < 64 && row + k < rows; k++)
                    any |= block[k] = matrix_row(matrix, row + k)[column / 64];
                if (any)
                    transpose_block(block);
                for (int k = 0; any && k < 64 && column + k < columns; k++)
                    matrix_row(&result, column + k)[row / 64] = block[k];
            }
    return result;
}
