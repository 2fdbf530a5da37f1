// Numbers ordered by divisibility. The divisors of n come from its prime factors, found by trial
// division and Pollard's rho; a cover multiplies by one of them.
#include "order/families/growth.h"

#include "base/bounds.h"
#include "base/numbers.h"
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

static uint64_t power_mod(uint64_t base, uint64_t exponent, uint64_t modulus) {
    uint64_t power = 1;
    for (; exponent; exponent >>= 1, base = multiply_mod(base, base, modulus))
        if (exponent & 1)
            power = multiply_mod(power, base, modulus);
    return power;
}

// Miller-Rabin, for an odd n above 37. These bases make it exact on 64 bits.
static bool is_prime(uint64_t n) {
    static const uint64_t bases[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
    int twos = __builtin_ctzll(n - 1);
    for (int i = 0; i < COUNT_OF(bases); i++) {
        uint64_t x = power_mod(bases[i], (n - 1) >> twos, n);
        bool passes = x == 1;
        for (int k = 0; k < twos && !passes; k++, x = multiply_mod(x, x, n))
            passes = x == n - 1;
        if (!passes)
            return false;
    }
    return true;
}

static uint64_t greatest_common_divisor(uint64_t a, uint64_t b) {
    while (b) {
        uint64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

// Pollard's rho, for a composite n.
static uint64_t proper_divisor(uint64_t n) {
    for (uint64_t shift = 1;; shift++) {
        uint64_t slow = 2;
        uint64_t fast = 2;
        uint64_t divisor = 1;
        while (divisor == 1) {
            slow = (multiply_mod(slow, slow, n) + shift) % n;
            fast = (multiply_mod(fast, fast, n) + shift) % n;
            fast = (multiply_mod(fast, fast, n) + shift) % n;
            divisor = greatest_common_divisor(slow > fast ? slow - fast : fast - slow, n);
        }
        if (divisor != n)
            return divisor;
    }
}

static int64_t some_prime_factor(int64_t n) {
    for (int64_t trial = 2; trial < TRIAL_BOUND; trial++)
        if (n % trial == 0)
            return trial;
    while (!is_prime((uint64_t)n))
        n = (int64_t)proper_divisor((uint64_t)n);
    return n;
}

static int compare_numbers(const void *left, const void *right) {
    int64_t a = *(const int64_t *)left;
    int64_t b = *(const int64_t *)right;
    return (a > b) - (a < b);
}

// Its place among rising numbers, or NONE.
static int place_of(int64_t number, const int64_t *rising, int count) {
    const int64_t *found = bsearch(&number, rising, (size_t)count, sizeof number, compare_numbers);
    return found ? (int)(found - rising) : NONE;
}

int64_t *family_divisors(Context *ctx, Family *family, int64_t n) {
    int64_t primes[MOST_PRIME_FACTORS];
    int prime_count = 0;
    int64_t *divisors = NEW(ctx, int64_t, 1);
    int count = 1;
    divisors[0] = 1;
    for (int64_t rest = n; rest > 1;) {
        int64_t prime = primes[prime_count++] = some_prime_factor(rest);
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
    if (multiples < (count - i) / 8) {
        for (int64_t factor = 2; factor <= multiples; factor++) {
            int j = place_of(factor * rising[i], rising, count);
            if (j != NONE)
                bits_add(row, j);
        }
        return;
    }
    for (int j = i + 1; j < count; j++)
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
