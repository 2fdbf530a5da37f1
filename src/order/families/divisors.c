// Numbers ordered by divisibility. The divisors of n come from its prime factors, found by trial
// division and Pollard's rho; a cover multiplies by one of them.
#include "order/families.h"

#include "base/bounds.h"
#include <stdlib.h>

enum { MOST_PRIME_FACTORS = 63, TRIAL_BOUND = 1000 };

// For a modulus below 2^63, in portable arithmetic.
static uint64_t multiply_mod(uint64_t a, uint64_t b, uint64_t modulus) {
    uint64_t product = 0;
    for (; b; b >>= 1) {
        product += b & 1 ? a : 0;
        product -= product >= modulus ? modulus : 0;
        a += a;
        a -= a >= modulus ? modulus : 0;
    }
    return product;
}

// Miller-Rabin, for an odd n above 37. These bases make it exact on 64 bits.
static bool is_prime(uint64_t n) {
    static const uint64_t bases[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
    for (int i = 0; i < COUNT_OF(bases); i++) {
        // On the way to the power n - 1, which is 1 for a prime, 1 has no square roots but 1 and
        // -1.
        uint64_t power = 1;
        for (int bit = 63; bit >= 0; bit--) {
            uint64_t square = multiply_mod(power, power, n);
            if (square == 1 && power != 1 && power != n - 1)
                return false;
            power = (n - 1) >> bit & 1 ? multiply_mod(square, bases[i], n) : square;
        }
        if (power != 1)
            return false;
    }
    return true;
}

static uint64_t greatest_common_divisor(uint64_t a, uint64_t b) {
    for (uint64_t rest; b; a = b, b = rest)
        rest = a % b;
    return a;
}

// Pollard's rho. It may return n itself.
static uint64_t rho_divisor(uint64_t n, uint64_t shift) {
    uint64_t slow = 2, fast = 2, divisor = 1;
    while (divisor == 1) {
        slow = (multiply_mod(slow, slow, n) + shift) % n;
        fast = (multiply_mod(fast, fast, n) + shift) % n;
        fast = (multiply_mod(fast, fast, n) + shift) % n;
        divisor = greatest_common_divisor(slow > fast ? slow - fast : fast - slow, n);
    }
    return divisor;
}

static int64_t some_prime_factor(uint64_t n) {
    for (unsigned trial = 2; trial < TRIAL_BOUND; trial++)
        if (n % trial == 0)
            return trial;
    for (uint64_t shift = 1; !is_prime(n); shift++)
        n = rho_divisor(n, shift);
    return (int64_t)n;
}

static int compare_numbers(const void *left, const void *right) {
    int64_t a = *(const int64_t *)left, b = *(const int64_t *)right;
    return (a > b) - (a < b);
}

// Its place among rising numbers, or NONE.
static int place_of(int64_t number, const int64_t *rising, int count) {
    const int64_t *found = bsearch(&number, rising, (size_t)count, sizeof number, compare_numbers);
    return found ? (int)(found - rising) : NONE;
}

int64_t *family_divisors(Context *ctx, Family *family, int64_t n) {
    int64_t primes[MOST_PRIME_FACTORS], *divisors = CLONE(ctx, int64_t, &(int64_t){1}, 1);
    int prime_count = 0, count = 1;
    for (int64_t rest = n; rest > 1;) {
        int64_t prime = primes[prime_count++] = some_prime_factor((uint64_t)rest);
        for (int coprime = count; rest % prime == 0; rest /= prime, count += coprime) {
            if (count + coprime > MAX_RELATION_ELEMENTS) {
                family->status = FAMILY_TOO_MANY_ELEMENTS;
                return NULL;
            }
            divisors = mem_resize(ctx, divisors, count + coprime, sizeof *divisors);
            for (int i = count; i < count + coprime; i++)
                divisors[i] = divisors[i - coprime] * prime;
        }
    }
    qsort(divisors, (size_t)count, sizeof *divisors, compare_numbers);
    family->count = count;
    for (int i = 0; i < count; i++)
        for (int p = 0; p < prime_count; p++)
            if (n / divisors[i] % primes[p] == 0)
                family_add_edge(ctx, family, i, place_of(divisors[i] * primes[p], divisors, count));
    return divisors;
}

// Tries the multiples of rising[i], or the larger numbers, whichever are fewer.
static void mark_multiples(Word *row, const int64_t *rising, int count, int i) {
    int64_t multiples = rising[count - 1] / rising[i];
    bool few = multiples < (count - i) / 8;
    for (int factor = 2, j; few && factor <= multiples; factor++)
        if ((j = place_of(factor * rising[i], rising, count)) != NONE)
            bits_add(row, j);
    for (int j = i + 1; !few && j < count; j++)
        if (rising[j] % rising[i] == 0)
            bits_add(row, j);
}

void family_divisibility(Context *ctx, Family *family, const int64_t *numbers, int count) {
    int64_t *sorted = CLONE(ctx, int64_t, numbers, count);
    qsort(sorted, (size_t)count, sizeof *sorted, compare_numbers);
    bool has_zero = count > 0 && sorted[0] == 0;
    const int64_t *positive = sorted + has_zero;
    int positive_count = count - has_zero;
    int *rising = NEW(ctx, int, count);
    for (int i = 0; i < count; i++)
        rising[numbers[i] ? place_of(numbers[i], positive, positive_count) : count - 1] = i;
    BitMatrix above = matrix_new(ctx, count, count);
    for (int i = 0; i < positive_count; i++) {
        mark_multiples(matrix_row(&above, i), positive, positive_count, i);
        if (has_zero)
            bits_add(matrix_row(&above, i), count - 1);
    }
    family_from_matrix(ctx, family, &above, rising, count);
}
