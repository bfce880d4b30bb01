#include "contagion/experiments.h"

#include "base/memory.h"
#include "base/sort.h"

#include <math.h>

const char *const PICKER_NAMES[PICKER_COUNT] = {"truss", "core", "component", "degree", "random"};

/* The cohorts, by number. Each ranking has one for every r of Exp-8 and a last for Exp-9. */
enum {
    EVERYONE,
    FIRST_BY_SCORE,
    FIRST_BY_DEGREE = FIRST_BY_SCORE + MAX_SCORE_GROUPS,
    FIRST_TOP = FIRST_BY_DEGREE + MAX_SCORE_GROUPS,
    TOPS_PER_RANKING = MAX_R_VALUES + 1,
};
static_assert(FIRST_TOP + PICK_RANDOM * TOPS_PER_RANKING <= MAX_COHORTS, "too many cohorts");

typedef struct {
    const Simulation *simulation;
    const Design *design;
    CohortBits *cohorts; /* by vertex */
    uint32_t sizes[MAX_COHORTS];
    uint32_t more_tied[MAX_COHORTS];
    uint64_t degree_sums[MAX_COHORTS];
    CohortCounts *counts;
} Study;

/* Those who are not seeds, by falling key and then by id. */
typedef struct {
    uint32_t *keys; /* by vertex */
    Vertex *order;
} Ordering;

static uint32_t top_cohort(Picker picker, uint32_t r_position)
{
    return FIRST_TOP + (uint32_t)picker * TOPS_PER_RANKING + r_position;
}

static void enrol(Study *study, uint32_t cohort, const Vertex *vertices, uint32_t count)
{
    study->sizes[cohort] += count;
    for (uint32_t i = 0; i < count; i++) {
        study->cohorts[vertices[i]] |= (CohortBits)1 << cohort;
        study->degree_sums[cohort] += degree_of(study->simulation->graph, vertices[i]);
    }
}

/* The seeds' bits serve as a mark, and are cleared again: a seed is in no cohort. */
static void enrol_all_but_seeds(Study *study)
{
    const Simulation *simulation = study->simulation;
    for (uint32_t i = 0; i < simulation->seed_count; i++)
        study->cohorts[simulation->seeds[i]] = 1;
    for (Vertex v = 0; v < simulation->graph->vertex_count; v++) {
        if (study->cohorts[v])
            study->cohorts[v] = 0;
        else
            enrol(study, EVERYONE, &v, 1);
    }
}

static bool rank_by(const Study *study, const Index *index, Picker picker, Ordering *ordering,
                    Job *job)
{
    const Adjacency *graph = study->simulation->graph;
    ordering->keys = allocate(job, graph->vertex_count, sizeof *ordering->keys);
    if (!ordering->keys || !job_advance(job, 1))
        return false;
    for (Vertex v = 0; v < graph->vertex_count; v++)
        ordering->keys[v] = picker == PICK_DEGREE
                                ? degree_of(graph, v)
                                : index_score(index, (Model)picker, v, study->design->k);
    ordering->order = order_by_falling(ordering->keys, graph->vertex_count, job);
    if (!ordering->order)
        return false;
    for (uint32_t i = 0, kept = 0; i < graph->vertex_count; i++)
        if (study->cohorts[ordering->order[i]])
            ordering->order[kept++] = ordering->order[i];
    return true;
}

static uint32_t count_above(const Study *study, const Ordering *ordering, uint32_t key)
{
    uint32_t count = 0;
    for (uint32_t end = study->sizes[EVERYONE]; count < end;) {
        uint32_t middle = count + (end - count) / 2;
        if (ordering->keys[ordering->order[middle]] > key)
            count = middle + 1;
        else
            end = middle;
    }
    return count;
}

static void enrol_top(Study *study, uint32_t cohort, const Ordering *ordering, uint32_t r)
{
    uint32_t count = MIN(r, count_above(study, ordering, 0));
    enrol(study, cohort, ordering->order, count);
    if (count)
        study->more_tied[cohort] =
            count_above(study, ordering, ordering->keys[ordering->order[count - 1]] - 1) - count;
}

static void enrol_tops(Study *study, Picker picker, const Ordering *ordering)
{
    const Design *design = study->design;
    for (uint32_t i = 0; i < design->r_count; i++)
        enrol_top(study, top_cohort(picker, i), ordering, design->r_values[i]);
    enrol_top(study, top_cohort(picker, MAX_R_VALUES), ordering, design->r);
}

/* Exp-7's groups, from the lowest scores up, with limits 0, highest^(1/4), highest^(2/4), ... */
static void enrol_groups(Study *study, const Ordering *by_score, const Ordering *by_degree,
                         Findings *findings)
{
    uint32_t end = study->sizes[EVERYONE];
    double highest = end ? by_score->keys[by_score->order[0]] : 0;
    uint32_t limit = 0;
    for (uint32_t step = 1; end; step++) {
        uint32_t begin = count_above(study, by_score, limit);
        if (begin < end) {
            uint32_t group = findings->group_count++;
            findings->groups[group].least_score = by_score->keys[by_score->order[end - 1]];
            findings->groups[group].most_score = by_score->keys[by_score->order[begin]];
            enrol(study, FIRST_BY_SCORE + group, by_score->order + begin, end - begin);
            enrol(study, FIRST_BY_DEGREE + group, by_degree->order + begin, end - begin);
        }
        end = begin;
        double next = pow(highest, step / (MAX_SCORE_GROUPS - 1.0));
        limit = MAX(limit + 1, (uint32_t)(next + 1e-6));
    }
}

static bool form_cohorts(Study *study, const Index *index, Findings *findings, Job *job)
{
    Ordering orderings[PICK_RANDOM] = {};
    bool ok = true;
    job_phase(job, "Ranking", PICK_RANDOM);
    enrol_all_but_seeds(study);
    for (Picker picker = PICK_TRUSS; ok && picker < PICK_RANDOM; picker++) {
        ok = rank_by(study, index, picker, &orderings[picker], job);
        if (ok)
            enrol_tops(study, picker, &orderings[picker]);
    }
    if (ok)
        enrol_groups(study, &orderings[study->design->model], &orderings[PICK_DEGREE], findings);
    for (size_t i = 0; i < COUNT_OF(orderings); i++) {
        free(orderings[i].keys);
        free(orderings[i].order);
    }
    return ok;
}

static Finding finding_for(const Study *study, const Moments *by_cohort, uint32_t cohort)
{
    uint32_t size = study->sizes[cohort];
    return (Finding){size, (double)study->degree_sums[cohort] / MAX(size, 1),
                     estimate_mean(&by_cohort[cohort], study->simulation->runs, size),
                     study->more_tied[cohort]};
}

static void read_tops(const Study *study, const Moments *by_cohort, uint32_t r_position, uint32_t r,
                      Finding *by_picker)
{
    for (Picker picker = PICK_TRUSS; picker < PICK_RANDOM; picker++)
        by_picker[picker] = finding_for(study, by_cohort, top_cohort(picker, r_position));
    Finding all = finding_for(study, by_cohort, EVERYONE);
    uint32_t picked = MIN(r, all.vertices);
    by_picker[PICK_RANDOM] =
        (Finding){picked, all.mean_degree,
                  estimate_scaled(all.activated, (double)picked / MAX(all.vertices, 1), 0), 0};
}

static void read_findings(const Study *study, Findings *findings)
{
    const Design *design = study->design;
    const Moments *in_the_end = study->counts->in_the_end;
    findings->everyone = finding_for(study, in_the_end, EVERYONE);
    for (uint32_t i = 0; i < findings->group_count; i++) {
        findings->groups[i].by_score = finding_for(study, in_the_end, FIRST_BY_SCORE + i);
        findings->groups[i].by_degree = finding_for(study, in_the_end, FIRST_BY_DEGREE + i);
    }
    for (uint32_t i = 0; i < design->r_count; i++)
        read_tops(study, in_the_end, i, design->r_values[i], findings->top[i]);
    findings->round_count = MAX(study->counts->rounds, 1);
    for (uint32_t round = 0; round < findings->round_count; round++)
        read_tops(study, study->counts->after_round[round], MAX_R_VALUES, design->r,
                  findings->by_round[round]);
}

bool run_experiments(const Simulation *simulation, const Index *index, const Design *design,
                     Findings *findings, Job *job)
{
    *findings = (Findings){};
    Study study = {.simulation = simulation, .design = design};
    study.cohorts = allocate_zeroed(job, simulation->graph->vertex_count, sizeof *study.cohorts);
    if (study.cohorts && form_cohorts(&study, index, findings, job))
        study.counts = simulate_cohorts(simulation, study.cohorts, job);
    bool ok = study.counts;
    if (ok)
        read_findings(&study, findings);
    free(study.counts);
    free(study.cohorts);
    return ok;
}
