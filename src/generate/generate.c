#include "generate/generate.h"

#include "base/text.h"
#include "generate/stream.h"

#include <math.h>
#include <string.h>

const char *const GENERATOR_NAMES[] = {"power-law", "collaboration", nullptr};

static void flush(EdgeStream *stream)
{
    if (stream->batch_size && !(job_advance(stream->job, stream->batch_size) &&
                                stream->sink(stream->context, stream->batch, stream->batch_size)))
        stream->edges_left = 0;
    stream->batch_size = 0;
}

void stream_edge(EdgeStream *stream, Vertex u, Vertex w)
{
    if (!stream->edges_left)
        return;
    stream->edges_left--;
    stream->batch[stream->batch_size++] = (Edge){u, w};
    if (stream->batch_size == STREAM_BATCH)
        flush(stream);
}

void stream_forget_choices(EdgeStream *stream)
{
    memset(stream->partner_of, 0xff, stream->recipe->vertices * sizeof *stream->partner_of);
}

/* Vertices arrive one by one, and each ties to the same number of earlier ones, picking the i-th
 * with weight i^(-1 / (exponent - 1)). Those weights are the degrees that preferential attachment
 * would give, so no degree has to be stored. */
void generate_power_law(EdgeStream *stream)
{
    const Recipe *recipe = stream->recipe;
    double skew = (recipe->exponent - 1) / (recipe->exponent - 2);
    job_phase(stream->job, "Generating", recipe->edges);
    for (Vertex v = 1; stream->edges_left; v++) {
        uint32_t vertices_left = recipe->vertices - v;
        uint32_t fair_share = (stream->edges_left + vertices_left - 1) / vertices_left;
        for (uint32_t wanted = MIN(fair_share, v); wanted;) {
            Vertex earlier = (Vertex)(v * pow(random_unit(&stream->random), skew));
            if (earlier < v && stream_choose(stream, v, earlier)) {
                stream_edge(stream, earlier, v);
                wanted--;
            }
        }
    }
}

bool recipe_check(const Recipe *recipe, Job *job)
{
    uint64_t room = pairs_among(recipe->vertices);
    if (recipe->edges > room)
        return job_fail(job, ERROR_USAGE, "%s vertices have room for %s, not %s",
                        grouped(recipe->vertices).text, counted(room, "edge", "edges").text,
                        grouped(recipe->edges).text);
    return true;
}

bool generate_graph(const Recipe *recipe, EdgeSink *sink, void *context, Job *job)
{
    if (!recipe_check(recipe, job))
        return false;
    EdgeStream stream = {.recipe = recipe,
                         .random = random_stream(recipe->random_seed, 0),
                         .job = job,
                         .edges_left = recipe->edges,
                         .partner_of = allocate(job, recipe->vertices, sizeof(Vertex)),
                         .sink = sink,
                         .context = context};
    if (!stream.partner_of)
        return false;
    stream_forget_choices(&stream);
    if (recipe->generator == GENERATOR_POWER_LAW)
        generate_power_law(&stream);
    else
        generate_collaboration(&stream);
    flush(&stream);
    free(stream.partner_of);
    return !job_stopped(job);
}
