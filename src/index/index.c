/* Builds the index: the paper's Algorithm 7, for any of the three models at once. */
#include "index/index.h"

#include "index/encoding.h"
#include "kernel/sweep.h"

/* Part n is bit n of IndexParts. The first SWEPT_PARTS come from visiting every ego. */
enum { SWEPT_PARTS = 1 + MODEL_COUNT };

PackedList *index_part(Index *index, unsigned part)
{
    if (part == 0)
        return &index->forests;
    return part < SWEPT_PARTS ? &index->profiles[part - 1] : &index->rankings[part - SWEPT_PARTS];
}

static PackedList part_of(const Index *index, unsigned part)
{
    Index copy = *index;
    return *index_part(&copy, part);
}

static IndexParts missing_parts(const Index *index, IndexParts parts)
{
    for (Model model = 0; model < MODEL_COUNT; model++)
        if (parts & INDEX_RANKINGS(model))
            parts |= INDEX_SCORES(model);
    for (unsigned part = 0; part < INDEX_PART_COUNT; part++)
        if (part_of(index, part).block_first)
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
        PackedList entries = part_of(index, part);
        if (parts >> part & 1)
            size += entries.size + packed_block_count(entries.count) * sizeof(uint64_t);
    }
    return size;
}

void index_free(Index *index)
{
    for (unsigned part = 0; part < INDEX_PART_COUNT; part++)
        packed_free(index_part(index, part));
}

typedef struct {
    IndexParts parts;
    PackedWriter writers[SWEPT_PARTS];
} Build;

/* Truss is the first model: the choice of superedges follows the order of edges, which peeling
 * changes, and must not depend on which other parts are wanted. */
static void index_ego(void *context, int worker, Vertex v, Workspace *space)
{
    Build *build = context;
    for (Model model = 0; model < MODEL_COUNT; model++) {
        bool keeps_forest = model == MODEL_TRUSS && build->parts & INDEX_FORESTS;
        bool keeps_scores = build->parts & INDEX_SCORES(model);
        if ((keeps_forest || keeps_scores) && !MODELS[model].score(space))
            return;
        if (keeps_scores)
            profile_write(&build->writers[1 + model], worker, v, model, space);
        if (keeps_forest)
            gct_write(&build->writers[0], worker, v, space);
    }
}

static bool build_swept_parts(Index *index, const Adjacency *graph, IndexParts parts, Job *job)
{
    Build build = {.parts = parts};
    bool ok = true;
    for (unsigned part = 0; ok && part < SWEPT_PARTS; part++)
        if (parts >> part & 1)
            ok = packed_writer_start(&build.writers[part], graph->vertex_count, job);
    ok = ok && sweep_egos(graph, "Indexing", index_ego, &build, job);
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
    bool ok = parts % (1U << SWEPT_PARTS) == 0 || build_swept_parts(index, graph, parts, job);
    for (Model model = 0; ok && model < MODEL_COUNT; model++)
        if (parts & INDEX_RANKINGS(model))
            ok = rankings_build(&index->profiles[model], model, &index->rankings[model], job);
    return ok;
}
