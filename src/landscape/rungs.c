/* Each rung is found by selection among the ties of the one before, so all of them together take
 * linear time, however many different weights there are. */
#include "landscape/rungs.h"

#include "base/random.h"

/* Moves the ties of weight `least` or more to the front, and counts them. */
static size_t heavy_first(WeightedTie *ties, size_t count, double least)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        WeightedTie tie = ties[i];
        ties[i] = ties[kept];
        ties[kept] = tie;
        kept += tie.weight >= least;
    }
    return kept;
}

/* The weight at `place` if the ties were sorted from the heaviest down: Hoare's selection. */
static double weight_at(WeightedTie *ties, size_t count, size_t place)
{
    Random random = {count};
    for (;;) {
        double pivot = ties[random_below(&random, (uint32_t)count)].weight;
        size_t above = isinf(pivot) ? 0 : heavy_first(ties, count, nextafter(pivot, HUGE_VAL));
        if (place < above) {
            count = above;
            continue;
        }
        size_t passed = above + heavy_first(ties + above, count - above, pivot);
        if (place < passed)
            return pivot;
        ties += passed;
        count -= passed;
        place -= passed;
    }
}

static double lightest_above(const WeightedTie *ties, size_t count, double floor)
{
    double lightest = HUGE_VAL;
    for (size_t i = 0; i < count; i++)
        lightest = MIN(lightest, ties[i].weight > floor ? ties[i].weight : HUGE_VAL);
    return lightest;
}

/* It goes through a lens, so that a rung keeps just what --min-weight would. An index that was
 * saved without records has only the minimum weight that it was saved with. */
static Rung rung_of_weight(const Source *source, double weight)
{
    Lens lens = source->lens;
    if (!source->predates_records || !lens_has(&lens, LENS_MIN_WEIGHT))
        lens.settings[LENS_MIN_WEIGHT] = short_printf("%.15g", weight);
    return (Rung){lens_number(&lens, LENS_MIN_WEIGHT, weight), lens.settings[LENS_MIN_WEIGHT], 0,
                  lightest_passing(source, &lens)};
}

bool rungs_choose(const Source *source, WeightedTies *ties, Rungs *rungs, Job *job)
{
    size_t count = ties->count;
    *rungs = (Rungs){.are_weighed = source->records.count};
    /* The next rung must leave out the ties of this weight. */
    for (double floor = -HUGE_VAL; count && rungs->count < MOST_RUNGS && job_advance(job, 0);) {
        double weight = lightest_above(ties->items, count, floor);
        Rung *rung = &rungs->items[rungs->count];
        if (isinf(weight) && rungs->count)
            break; /* only ties that edits added are heavier */
        *rung = rung_of_weight(source, isinf(weight) ? 1 : weight);
        if (rungs->count && rung->lightest <= floor) {
            floor = weight; /* the two differ only by rounding, so try the next */
            continue;
        }
        if (rungs->count++)
            count = heavy_first(ties->items, count, rung->lightest);
        rung->ties = (uint32_t)count;
        if (source->predates_records)
            break; /* it has no other weight to go to */
        floor = weight_at(ties->items, count, 2 * count / 3);
    }
    return !job_stopped(job);
}

Lens rung_lens(const Rungs *rungs, uint32_t rung, const Source *source, const Lens *lens)
{
    Lens changed = *lens;
    if (!source->predates_records)
        changed.settings[LENS_MIN_WEIGHT] = rung ? rungs->items[rung].text : (Short){};
    return changed;
}

uint32_t rung_under(const Rungs *rungs, const Lens *lens)
{
    double weight = lens_number(lens, LENS_MIN_WEIGHT, -HUGE_VAL);
    uint32_t rung = 0;
    while (rung + 1 < rungs->count && rungs->items[rung + 1].weight <= weight)
        rung++;
    return rung;
}

LensText cell_in_words(const Rungs *rungs, Cell cell)
{
    LensText words;
    if (rungs->are_weighed)
        snprintf(words.text, sizeof words.text, "weight %s+ and k = %u",
                 rungs->items[cell.rung].text.text, cell.k);
    else
        snprintf(words.text, sizeof words.text, "k = %u", cell.k);
    return words;
}

void scores_by_k(const Workspace *space, uint32_t scores[LANDSCAPE_KS])
{
    for (uint32_t i = 0; i < LANDSCAPE_KS; i++)
        scores[i] = workspace_score(space, LANDSCAPE_LEAST_K + i);
}

void climb_rung(uint32_t rung, const uint32_t scores[LANDSCAPE_KS], uint32_t *breadth, Peak *peak)
{
    for (uint32_t i = 0; i < LANDSCAPE_KS && scores[i]; i++) {
        uint8_t k = (uint8_t)(LANDSCAPE_LEAST_K + i);
        *breadth += scores[i] - 1;
        if (scores[i] > peak->score || (scores[i] == peak->score && k > peak->k))
            *peak = (Peak){scores[i], (uint8_t)rung, k};
    }
}
