/* Builds the index: the paper's Algorithm 7, for any of the three models at once. */
#include "index/index.h"

#include "base/parallel.h"
#include "ego/ego.h"
#include "index/encoding.h"
#include "kernel/sweep.h"
#include "kernel/twins.h"

/* Part n is bit n of IndexParts. The first SWEPT_PARTS come from visiting every ego. */
enum { SWEPT_PARTS = 1 + MODEL_COUNT };

PackedList *index_part(Index *index, unsigned part)
{
    if (part == 0)
        return &index->forests;
    return part < SWEPT_PARTS ? &index->profiles[part - 1] : &index->rankings[part - SWEPT_PARTS];
}

static const PackedList *part_of(const Index *index, unsigned part)
{
    return index_part((Index *)index, part);
}

static IndexParts missing_parts(const Index *index, IndexParts parts)
{
    for (Model model = 0; model < MODEL_COUNT; model++)
        if (parts & INDEX_RANKINGS(model))
            parts |= INDEX_SCORES(model);
    for (unsigned part = 0; part < INDEX_PART_COUNT; part++)
        if (part_of(index, part)->block_first)
            parts &= ~(1U << part);
    return parts;
}

bool index_has(const Index *index, IndexParts parts)
{
    return !missing_parts(index, parts);
}

uint64_t index_size(const Index *index, IndexParts parts)
{
    uint64_t size = 0;
    for (unsigned part = 0; part < INDEX_PART_COUNT; part++) {
        const PackedList *list = part_of(index, part);
        if (parts >> part & 1)
            size += list->size + packed_block_count(list->count) * sizeof(uint64_t);
    }
    return size;
}

void index_free(Index *index)
{
    for (unsigned part = 0; part < INDEX_PART_COUNT; part++)
        packed_free(index_part(index, part));
}

typedef struct {
    const Adjacency *graph;
    IndexParts parts;
    PackedWriter writers[SWEPT_PARTS];
} Build;

/* Truss is the first model: the choice of superedges follows the order of edges, which peeling
 * changes, and must not depend on which other parts are wanted. */
static void index_ego(void *context, int worker, Centers centers, Workspace *space)
{
    Build *build = context;
    for (Model model = 0; model < MODEL_COUNT; model++) {
        bool keeps_forest = model == MODEL_TRUSS && build->parts & INDEX_FORESTS;
        bool keeps_scores = build->parts & INDEX_SCORES(model);
        if ((keeps_forest || keeps_scores) && !MODELS[model].score(space))
            return;
        for (uint32_t i = 0; keeps_scores && i < centers.count; i++)
            profile_write(&build->writers[1 + model], worker, centers.vertices[i], model, space);
        if (keeps_forest)
            gct_write(&build->writers[0], worker, build->graph, centers, space);
    }
}

typedef struct {
    Build *build;
    const Vertex *vertices;
    Workspace *spaces;
} Revisit;

static void revisit_egos(void *context, int worker, size_t begin, size_t end)
{
    const Revisit *revisit = context;
    Workspace *space = &revisit->spaces[worker];
    for (size_t i = begin; i < end; i++) {
        Adjacency network;
        if (ego_extract(revisit->build->graph, revisit->vertices[i], &network, space->job) &&
            workspace_load(space, &network))
            index_ego(revisit->build, worker, (Centers){&(uint32_t){(uint32_t)i}, 1}, space);
        adjacency_free(&network);
    }
}

/* Waking a thread costs as much as a few small egos, so a handful stay on this one. */
static bool visit_some(Revisit revisit, uint32_t count, Job *job)
{
    enum { EGOS_PER_TURN = 16 };
    revisit.spaces = allocate_per_thread(job, sizeof(Workspace));
    if (!revisit.spaces)
        return false;
    for (int i = 0; i < job->threads; i++)
        revisit.spaces[i].job = job;
    parallel_for(job, count, EGOS_PER_TURN, revisit_egos, &revisit);
    for (int i = 0; i < job->threads; i++)
        workspace_free(&revisit.spaces[i]);
    free(revisit.spaces);
    return !job_stopped(job);
}

/* For all vertices if `vertices` is null. Else the entries are numbered by their place in it. */
static bool build_swept_parts(Index *index, const Adjacency *graph, IndexParts parts,
                              const Vertex *vertices, uint32_t count, Job *job)
{
    Build build = {.graph = graph, .parts = parts};
    bool ok = true;
    for (unsigned part = 0; ok && part < SWEPT_PARTS; part++)
        if (parts >> part & 1)
            ok = packed_writer_start(&build.writers[part], count, job);
    ok = ok && (vertices ? visit_some((Revisit){&build, vertices, nullptr}, count, job)
                         : sweep_classes(graph, "Indexing", index_ego, &build, job));
    for (unsigned part = 0; part < SWEPT_PARTS; part++) {
        if (ok && parts >> part & 1)
            ok = packed_writer_finish(&build.writers[part], index_part(index, part));
        packed_writer_free(&build.writers[part]);
    }
    return ok;
}

bool index_build(Index *index, const Adjacency *graph, IndexParts parts, Job *job)
{
    parts = missing_parts(index, parts);
    bool ok = parts % (1U << SWEPT_PARTS) == 0 ||
              build_swept_parts(index, graph, parts, nullptr, graph->vertex_count, job);
    for (Model model = 0; ok && model < MODEL_COUNT; model++)
        if (parts & INDEX_RANKINGS(model))
            ok = rankings_build(&index->profiles[model], model, &index->rankings[model], job);
    return ok;
}

static bool rebuild(Index *index, const Adjacency *graph, IndexParts parts, Job *job)
{
    Adjacency flat;
    Index fresh = {};
    bool ok = adjacency_flatten(graph, &flat, job) && index_build(&fresh, &flat, parts, job);
    adjacency_free(&flat);
    index_free(ok ? index : &fresh);
    if (ok)
        *index = fresh;
    return ok;
}

/* The stored rankings stay as they are, and each query corrects them by the patched scores. Past
 * this many patches, that would cost a frame more than building anew costs once. */
enum { MOST_PATCHES = 8192 };

/* An edit within a large collaboration changes every author's ego, and each has nearly all the
 * graph's edges. A sweep of the whole graph visits only one of each class of twins. */
static bool sweep_is_quicker(const Adjacency *graph, const Vertex *vertices, uint32_t count)
{
    enum { SWEEP_STEPS_PER_EDGE = 100 };
    uint64_t steps = 0, limit = (uint64_t)SWEEP_STEPS_PER_EDGE * graph->edge_count;
    for (uint32_t i = 0; i < count && steps <= limit; i++) {
        uint32_t size = degree_of(graph, vertices[i]);
        for (uint32_t member = 0; size >= LEAST_TWIN_DEGREE && member < size; member++)
            steps += MIN(degree_of(graph, neighbours_of(graph, vertices[i])[member]), size);
    }
    return steps > limit;
}

bool index_update(Index *index, const Adjacency *graph, const Vertex *vertices, uint32_t count,
                  Job *job)
{
    IndexParts parts = INDEX_EVERYTHING & ~missing_parts(index, INDEX_EVERYTHING);
    if (!parts || !count)
        return true;
    for (unsigned part = 0; part < SWEPT_PARTS; part++)
        if (index_part(index, part)->patch_count + count > MOST_PATCHES)
            return rebuild(index, graph, parts, job);
    if (sweep_is_quicker(graph, vertices, count))
        return rebuild(index, graph, parts, job);
    Index changed = {};
    bool ok = build_swept_parts(&changed, graph, parts, vertices, count, job);
    for (unsigned part = 0; ok && part < SWEPT_PARTS; part++)
        ok = !(parts >> part & 1) ||
             packed_make_room(index_part(index, part), index_part(&changed, part), job);
    for (unsigned part = 0; ok && part < SWEPT_PARTS; part++)
        packed_patch(index_part(index, part), vertices, index_part(&changed, part));
    index_free(&changed);
    return ok;
}
