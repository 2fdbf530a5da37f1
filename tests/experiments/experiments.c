// The experiments of Eppstein and Simons: edges and ink of the traditional and the confluent
// drawing of random orders. Prints Markdown tables, and writes the boxes of four plots for
// plots.tex.
//
//     experiments FOLDER SAMPLES LARGEST
#include "base/sort.h"
#include "confluent/diagram.h"
#include "host/host.h"
#include "layout/grid/grid.h"
#include "order/families.h"
#include "support/orders.h"
#include <math.h>
#include <stdlib.h>
#include <unistd.h>

// Past MANY elements, a size gets a tenth of the samples.
enum { SMALLEST = 8, MANY = 512 };

typedef struct {
    double *edges, *ink;                // for each sample, traditional over confluent
    double covers, segments, junctions; // means
    int samples;
} Results;

// An antichain has no edges in either drawing.
static double ratio(double traditional, double confluent) {
    return confluent > 0 ? traditional / confluent : 1;
}

static Results measure(Context *ctx, bool series_parallel, int count, int samples) {
    Results results = {NEW(ctx, double, samples), NEW(ctx, double, samples), .samples = samples};
    Random random = {(uint64_t)count};
    for (int s = 0; s < samples; s++) {
        void *scope = mem_enter(ctx);
        Poset poset = series_parallel
                          ? poset_from_tree(count, sample_tree(ctx, &random, count))
                          : permutation_poset(ctx, sample_permutation(ctx, &random, count), count);
        Ink traditional = traditional_ink(ctx, &poset), confluent = confluent_ink(ctx, &poset);
        results.edges[s] = ratio((double)traditional.edges, (double)confluent.edges);
        results.ink[s] = ratio(traditional.ink, confluent.ink);
        results.covers += (double)traditional.edges / samples;
        results.segments += (double)confluent.edges / samples;
        results.junctions += (double)count_junctions(ctx, count, &poset.realizer) / samples;
        mem_leave(ctx, scope);
    }
    return results;
}

// The least value, the three quartiles and the greatest.
typedef struct {
    double at[5];
} Quartiles;

static Quartiles quartiles(Context *ctx, const double *values, int count) {
    int *sorted = identity_order(ctx, count);
    sort_by_key(ctx, sorted, count, values);
    Quartiles result;
    for (int q = 0; q < 5; q++)
        result.at[q] = values[sorted[(q * (count - 1) + 2) / 4]];
    return result;
}

// As in the paper, a ratio is divided by log n.
static void write_box(FILE *plot, int count, Quartiles box, bool inverted) {
    fprintf(plot, "\\sizebox{%d}", __builtin_ctz((unsigned)count));
    for (int q = 0; q < 5; q++)
        fprintf(plot, "{%.6f}", (inverted ? 1 / box.at[4 - q] : box.at[q]) / log(count));
    fputc('\n', plot);
}

// In percent, how often the confluent drawing has less, and how often more.
static void print_shares(const double *ratios, int count) {
    int less = 0, more = 0;
    for (int s = 0; s < count; s++) {
        less += ratios[s] > 1 + 1e-9;
        more += ratios[s] < 1 - 1e-9;
    }
    printf(" %.1f / %.1f |", 100.0 * less / count, 100.0 * more / count);
}

static void print_row(const Results *results, int count, double median_ink, bool series_parallel) {
    printf("| %d | %d | %.1f | %.1f |", count, results->samples, results->covers,
           results->segments);
    print_shares(results->edges, results->samples);
    printf(" %.2f |", median_ink);
    print_shares(results->ink, results->samples);
    printf(" %.1f |", results->junctions);
    if (!series_parallel)
        printf(" %.3f |", results->junctions * 36 / count / count);
    putchar('\n');
}

static FILE *open_plot(const char *name) {
    FILE *plot = fopen(name, "w");
    REQUIRE(plot);
    return plot;
}

static void run_class(Context *ctx, bool series_parallel, int samples, int largest) {
    FILE *edges = open_plot(series_parallel ? "series-parallel-edges.tex" : "random-edges.tex");
    FILE *ink = open_plot(series_parallel ? "series-parallel-ink.tex" : "random-ink.tex");
    printf("%s orders\n\n", series_parallel ? "Series-parallel" : "Two-dimensional");
    printf("| n | samples | covers | segments | fewer / more edges, %% | ink ratio "
           "| less / more ink, %% | junctions |%s\n",
           series_parallel ? "" : " over n²/36 |");
    printf("|--:|--:|--:|--:|--:|--:|--:|--:|%s\n", series_parallel ? "" : "--:|");
    for (int count = SMALLEST; count <= largest; count *= 2) {
        Results results =
            measure(ctx, series_parallel, count, count > MANY ? (samples + 9) / 10 : samples);
        Quartiles ink_box = quartiles(ctx, results.ink, results.samples);
        write_box(edges, count, quartiles(ctx, results.edges, results.samples), !series_parallel);
        write_box(ink, count, ink_box, false);
        print_row(&results, count, ink_box.at[2], series_parallel);
        fflush(stdout);
        mem_free_all(ctx);
    }
    putchar('\n');
    REQUIRE(fclose(edges) == 0 && fclose(ink) == 0);
}

int main(int argc, char **argv) {
    REQUIRE(argc == 4 && chdir(argv[1]) == 0);
    Context ctx = {.on_message = print_message};
    if (setjmp(ctx.out_of_memory))
        requirement_failed(__FILE__, __LINE__, "enough memory");
    int samples = (int)strtol(argv[2], NULL, 10), largest = (int)strtol(argv[3], NULL, 10);
    REQUIRE(samples > 0);
    run_class(&ctx, true, samples, largest);
    run_class(&ctx, false, samples, largest);
    return 0;
}
