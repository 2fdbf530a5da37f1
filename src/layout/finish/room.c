// Enlarging a drawing until its labels have room: a line search along each of a few directions,
// by doubling and then bisection.
#include "base/numbers.h"
#include "layout/finish/labels.h"

// How the growth is shared between the axes. Of two equal results, the earlier stands.
static const Point directions[] = {{1, 1}, {1, 0.3}, {1, 0}, {1, 0.1}, {0.3, 1}, {0, 1}};

typedef struct {
    Labelling *labelling;
    Scale start, limit;
    Point direction;
    bool found;
    Scale best;
    bool at_best; // the labels are in the arrangement for `best`
} RoomSearch;

static Scale grown(const RoomSearch *search, double growth) {
    return (Scale){lesser(search->start.x * (1 + growth * search->direction.x), search->limit.x),
                   lesser(search->start.y * (1 + growth * search->direction.y), search->limit.y)};
}

static double area(Scale scale) {
    return scale.x * scale.y;
}

static bool has_room(RoomSearch *search, double growth) {
    Scale scale = grown(search, growth);
    search->at_best = arrange_flawlessly(search->labelling, scale);
    if (search->at_best) {
        search->found = true;
        search->best = scale;
    }
    return search->at_best;
}

static bool may_go_on(const RoomSearch *search) {
    return !search->found || search->labelling->work < ROOM_WORK;
}

static void narrow(RoomSearch *search, double low, double high) {
    while (area(grown(search, high)) > ROOM_PRECISION * area(grown(search, low)) &&
           may_go_on(search)) {
        double middle = (low + high) / 2;
        *(has_room(search, middle) ? &high : &low) = middle;
    }
}

static void search_outward(RoomSearch *search) {
    double low = 0, high = FIRST_GROWTH;
    while (area(grown(search, high)) > area(grown(search, low))) {
        if (has_room(search, high)) {
            narrow(search, low, high);
            return;
        }
        low = high;
        high *= 2;
    }
}

// Solves (1 + a g) (1 + b g) = ratio for the growth g that would just beat the best so far.
static void search_within_best(RoomSearch *search) {
    double a = search->direction.x, b = search->direction.y;
    double excess = area(search->best) / area(search->start) / ROOM_PRECISION - 1;
    if (excess <= 0)
        return;
    double growth = 2 * excess / (a + b + sqrt((a + b) * (a + b) + 4 * a * b * excess));
    if (has_room(search, growth))
        narrow(search, 0, growth);
}

bool find_room(Labelling *labelling, Scale limit, Scale *scale) {
    if (arrange_flawlessly(labelling, *scale))
        return true;
    RoomSearch search = {.labelling = labelling, .start = *scale, .limit = limit};
    for (int k = 0; k < COUNT_OF(directions) && may_go_on(&search); k++) {
        search.direction = directions[k];
        if (search.found)
            search_within_best(&search);
        else
            search_outward(&search);
    }
    if (!search.found)
        return false;
    *scale = search.best;
    return search.at_best || arrange_at_best(labelling, search.best);
}
