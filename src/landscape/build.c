/* Builds a landscape. The records are added up once, and the ties ordered so that each rung's graph
 * is made from the first so many. One sweep of each graph then gives all of that rung's cells. Only
 * one graph is in memory at a time, and no index is kept. */
#include "base/parallel.h"
#include "kernel/sweep.h"
#include "landscape/landscape.h"

#include <string.h>

typedef struct {
    alignas(CACHE_LINE) TieTotals scratch;
    WeightedTies found;
} Weigher;

typedef struct {
    Sieve sieve;
    Weigher *weighers;
    pthread_mutex_t lock; /* for `all` */
    WeightedTies *all;
    Job *job;
} Weighing;

/* Each turn hands its ties over at once, so that they are never all in memory twice. */
static void weigh_vertices(void *context, int worker, size_t begin, size_t end)
{
    Weighing *work = context;
    WeightedTies *all = work->all, *found = &work->weighers[worker].found;
    found->count = 0;
    for (Vertex v = (Vertex)begin; v < end; v++)
        if (!sieve_ties(&work->sieve, v, v + 1, &work->weighers[worker].scratch, found, work->job))
            return;
    pthread_mutex_lock(&work->lock);
    if (found->count && RESERVE(work->job, all->items, all->capacity, all->count + found->count)) {
        memcpy(all->items + all->count, found->items, found->count * sizeof *found->items);
        all->count += found->count;
    }
    pthread_mutex_unlock(&work->lock);
    job_advance(work->job, end - begin);
}

/* Every tie once, however light. */
static bool weigh_graph(const Snapshot *snapshot, WeightedTies *ties, Job *job)
{
    enum { VERTICES_PER_TURN = 512 };
    uint32_t count = snapshot->graph.adjacency.vertex_count;
    Weighing work = {at_any_weight(snapshot->sieve), allocate_per_thread(job, sizeof(Weigher)),
                     PTHREAD_MUTEX_INITIALIZER, ties, job};
    job_phase(job, "Adding up the ties", count);
    bool ok = work.weighers && parallel_for(job, count, VERTICES_PER_TURN, weigh_vertices, &work);
    for (int i = 0; work.weighers && i < job->threads; i++) {
        tie_totals_free(&work.weighers[i].scratch);
        free(work.weighers[i].found.items);
    }
    free(work.weighers);
    return ok && (ties->count <= MAX_EDGES ||
                  job_fail(job, ERROR_INPUT, "the graph has more than %u edges", MAX_EDGES));
}

/* The rungs, and the edges of all their graphs. */
typedef struct {
    uint32_t vertex_count;
    Edge *edges; /* the heavier rungs' first */
    Rungs rungs;
} Ladder;

/* Gives back the end of the array. That cannot fail, as the array may as well stay. */
static void keep_edges(Ladder *ladder, size_t count)
{
    Edge *smaller = realloc(ladder->edges, MAX(count, 1) * sizeof *smaller);
    ladder->edges = smaller ? smaller : ladder->edges;
}

/* Free the edges even if this fails. */
static bool ladder_init(Ladder *ladder, const Snapshot *snapshot, Job *job)
{
    WeightedTies ties = {};
    ladder->vertex_count = snapshot->graph.adjacency.vertex_count;
    bool ok = weigh_graph(snapshot, &ties, job) &&
              rungs_choose(snapshot->source, &ties, &ladder->rungs, job);
    ladder->edges = ties_to_edges(&ties);
    keep_edges(ladder, ties.count);
    return ok;
}

/* A sweep starts a phase of its own, so the progress bar would start again at each rung. Each sweep
 * therefore runs under a job of its own, which passes its progress on as a part of the whole. */
typedef struct {
    Job job, *whole;
    uint64_t size, passed_on;
} PartJob;

static bool pass_on(void *context, const Progress *progress)
{
    PartJob *part = context;
    double share = progress->total ? (double)progress->done / (double)progress->total : 0;
    uint64_t before = part->passed_on;
    part->passed_on = MAX(before, (uint64_t)(share * (double)part->size));
    return job_advance(part->whole, part->passed_on - before);
}

static bool sweep_as_part(const Adjacency *graph, ClassVisitor *visit, void *context, Job *job)
{
    PartJob part = {.whole = job, .size = graph->edge_count};
    job_init(&part.job, job->threads);
    part.job.cpu = job->cpu;
    part.job.listener = pass_on;
    part.job.listener_context = &part;
    return sweep_classes(graph, "", visit, context, &part.job)
               ? pass_on(&part, &(Progress){.done = 1, .total = 1})
               : job_fail(job, part.job.error.kind, "%s", part.job.error.message);
}

/* What one thread has seen of one cell. */
typedef struct {
    uint32_t *vertices; /* by score, up to the best */
    size_t capacity;
    uint32_t best;
    Vertex leader;
} ScoreTally;

typedef struct {
    alignas(CACHE_LINE) ScoreTally by_k[LANDSCAPE_KS];
} Tallies;

static bool tally_add(ScoreTally *tally, uint32_t score, uint32_t vertices, Vertex first, Job *job)
{
    if (score > tally->best) {
        if (!RESERVE(job, tally->vertices, tally->capacity, score + 1UL))
            return false;
        memset(tally->vertices + tally->best + 1, 0, (score - tally->best) * sizeof(uint32_t));
        tally->best = score;
        tally->leader = first;
    } else if (score == tally->best) {
        tally->leader = MIN(tally->leader, first);
    }
    tally->vertices[score] += vertices;
    return true;
}

typedef struct {
    Landscape *landscape;
    uint32_t rung;
    Tallies *tallies;
    atomic_bool has_triangle;
} RungSurvey;

static void find_triangle(void *context, [[maybe_unused]] int worker, Centers, Workspace *space)
{
    RungSurvey *survey = context;
    if (space->edge_count && !atomic_load_explicit(&survey->has_triangle, memory_order_relaxed))
        survey->has_triangle = true;
}

static void survey_ego(void *context, int worker, Centers centers, Workspace *space)
{
    RungSurvey *survey = context;
    Landscape *landscape = survey->landscape;
    find_triangle(survey, worker, centers, space);
    if (!space->edge_count || !MODELS[landscape->model].score(space))
        return;
    uint32_t scores[LANDSCAPE_KS];
    scores_by_k(space, scores);
    for (const Vertex *v = centers.vertices; v < centers.vertices + centers.count; v++)
        climb_rung(survey->rung, scores, &landscape->breadth[*v], &landscape->peaks[*v]);
    for (uint32_t i = 0; i < LANDSCAPE_KS && scores[i]; i++)
        tally_add(&survey->tallies[worker].by_k[i], scores[i], centers.count, centers.vertices[0],
                  space->job);
}

static bool sum_up_cell(const RungSurvey *survey, uint32_t column, CellFacts *cell, Job *job)
{
    ScoreTally *all = &survey->tallies[0].by_k[column];
    for (int worker = 1; worker < job->threads; worker++) {
        const ScoreTally *part = &survey->tallies[worker].by_k[column];
        for (uint32_t score = part->best; score; score--)
            if (!tally_add(all, score, part->vertices[score], part->leader, job))
                return false;
    }
    *cell = (CellFacts){.best = all->best, .leader = all->leader};
    size_t capacity = 0;
    for (uint32_t score = all->best; score; score--) {
        uint32_t vertices = all->vertices[score];
        if (!vertices)
            continue;
        if (!RESERVE(job, cell->scores, capacity, cell->score_count + 1UL))
            return false;
        cell->scores[cell->score_count++] = (ScoreCount){score, vertices};
        cell->diverse += score > 1 ? vertices : 0;
        cell->extra += (uint64_t)(score - 1) * vertices;
    }
    return true;
}

/* Adds the next rung to the landscape, unless it has no triangle. */
static bool survey_rung(Landscape *landscape, Ladder *ladder, Job *job)
{
    uint32_t rung = landscape->rungs.count;
    const Rung *own = &ladder->rungs.items[rung];
    RungSurvey survey = {landscape, rung, allocate_per_thread(job, sizeof(Tallies)), false};
    Adjacency graph = {};
    bool ok = survey.tallies &&
              adjacency_from_edges(&graph, ladder->vertex_count, ladder->edges, own->ties, job);
    keep_edges(ladder, rung + 1 < ladder->rungs.count ? own[1].ties : 0);
    ok = ok && sweep_as_part(&graph, survey_ego, &survey, job);
    adjacency_free(&graph);
    if (ok && survey.has_triangle) {
        landscape->rungs.items[landscape->rungs.count++] = *own;
        for (uint32_t i = 0; ok && i < LANDSCAPE_KS; i++)
            ok = sum_up_cell(&survey, i, &landscape->cells[rung * LANDSCAPE_KS + i], job);
    }
    for (int worker = 0; survey.tallies && worker < job->threads; worker++)
        for (uint32_t i = 0; i < LANDSCAPE_KS; i++)
            free(survey.tallies[worker].by_k[i].vertices);
    free(survey.tallies);
    return ok;
}

static bool survey_rungs(Landscape *landscape, Ladder *ladder, Job *job)
{
    uint64_t ties = 0;
    for (uint32_t rung = 0; rung < ladder->rungs.count; rung++)
        ties += ladder->rungs.items[rung].ties;
    landscape->rungs.are_weighed = ladder->rungs.are_weighed;
    job_phase(job, "Mapping the landscape", ties);
    landscape->cells = allocate_zeroed(job, ladder->rungs.count, LANDSCAPE_KS * sizeof(CellFacts));
    landscape->breadth = allocate_zeroed(job, ladder->vertex_count, sizeof *landscape->breadth);
    landscape->peaks = allocate_zeroed(job, ladder->vertex_count, sizeof *landscape->peaks);
    bool ok = !job_stopped(job);
    for (uint32_t rung = 0; ok && rung < ladder->rungs.count && rung == landscape->rungs.count;
         rung++)
        ok = survey_rung(landscape, ladder, job);
    return ok;
}

bool landscape_build(Landscape *landscape, const Snapshot *snapshot, Model model, Job *job)
{
    *landscape = (Landscape){.source = snapshot->source, .lens = snapshot->lens, .model = model};
    landscape->lens = landscape_lens(landscape, 0);
    Ladder ladder = {};
    bool ok = edits_copy(&landscape->edits, &snapshot->edits, job) &&
              ladder_init(&ladder, snapshot, job) && survey_rungs(landscape, &ladder, job);
    free(ladder.edges);
    if (ok)
        landscape->broadest = order_by_falling(landscape->breadth, ladder.vertex_count, job);
    if (!landscape->broadest) {
        landscape_free(landscape);
        return false;
    }
    for (Vertex v = 0; v < ladder.vertex_count; v++)
        landscape->broad_count += landscape->breadth[v] > 0;
    return true;
}

/* The heaviest rungs are the smallest, and the first of them with a triangle settles it. */
bool landscape_rungs(const Snapshot *snapshot, Rungs *rungs, Job *job)
{
    Ladder ladder = {};
    RungSurvey survey = {};
    bool ok = ladder_init(&ladder, snapshot, job);
    for (*rungs = ladder.rungs; ok && rungs->count && !survey.has_triangle;) {
        Adjacency graph;
        ok = adjacency_from_edges(&graph, ladder.vertex_count, ladder.edges,
                                  rungs->items[rungs->count - 1].ties, job) &&
             sweep_classes(&graph, "Looking for triangles", find_triangle, &survey, job);
        adjacency_free(&graph);
        rungs->count -= !survey.has_triangle;
    }
    free(ladder.edges);
    return ok;
}
