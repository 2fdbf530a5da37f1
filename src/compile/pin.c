// --pin: the places of a drawing as pins, in numbers that are as short as will draw it again.
#include "compile/pipeline.h"

#include "base/sort.h"
#include "layout/direction.h"
#include <math.h>

#define TOLERANCE 0.005 // in points; far less than any printer shows
// For a drawing that has no steps of its own.
#define PLAIN_STEP 30.0

// As a `set` statement can have it.
static double step_of(double asked, double drawn) {
    double step = drawn > 0 ? drawn : asked > 0 ? asked : PLAIN_STEP;
    return round(fmin(fmax(step, SHORTEST_LENGTH), LONGEST_LENGTH) * 1e5) / 1e5;
}

static double shortest_near(double steps, double step) {
    for (int decimals = 0;; decimals++) {
        double unit = (double)powers_of_ten[decimals], rounded = round(steps * unit) / unit;
        if (decimals == PIN_DECIMALS || fabs(rounded - steps) * step <= TOLERANCE)
            return rounded;
    }
}

// Turns places into steps. The element `anchor` is to have the value `anchored`; if it is NONE, the
// first has zero. What stands in line gets the very same number.
static void count_steps(Context *ctx, double *values, int count, double step, int anchor,
                        double anchored) {
    int *order = order_by_key(ctx, count, values);
    double origin = anchor == NONE ? values[order[0]] : values[anchor] - anchored * step;
    double last = -INFINITY;
    for (int i = 0; i < count; i++) {
        double place = values[order[i]];
        if (place - last > 2 * TOLERANCE)
            last = place;
        values[order[i]] = shortest_near((last - origin) / step, step);
    }
    mem_free(ctx, order);
}

void pin_document(Context *ctx, Document *document, const Drawing *drawing) {
    int count = document->poset.count;
    Settings *settings = &document->settings;
    settings->rowsep = step_of(settings->rowsep, drawing->rowsep);
    settings->colsep = step_of(settings->colsep, drawing->colsep);
    if (count == 0)
        return;
    // The author's own pins keep their numbers.
    Placing *placing = &document->placing;
    Pin across = {.element = NONE}, along = {.element = NONE};
    for (int p = placing->pins.count - 1; p >= 0; p--) {
        across = placing->pins.items[p].has_x ? placing->pins.items[p] : across;
        along = placing->pins.items[p].has_y ? placing->pins.items[p] : along;
    }
    double *x = NEW(ctx, double, count), *y = NEW(ctx, double, count);
    for (int e = 0; e < count; e++) {
        Point place = upright(drawing->direction, drawing->places[e]);
        x[e] = place.x;
        y[e] = place.y;
    }
    count_steps(ctx, x, count, settings->colsep, across.element, across.x);
    count_steps(ctx, y, count, settings->rowsep, along.element, along.y);
    placing->pins.count = 0;
    for (int e = 0; e < count; e++)
        PUSH(ctx, &placing->pins,
             (Pin){e, true, true, x[e], y[e], NOWHERE, NOWHERE, .y_at = NOWHERE});
    FREE_EACH(ctx, x, y);
}
