#include "index/encoding.h"

#include "base/bits.h"
#include "index/index.h"
#include "kernel/stages.h"

#include <string.h>

static uint8_t *pack_members(uint8_t *to, const ForestSketch *sketch, uint32_t member_count)
{
    uint32_t width = bit_width(sketch->supernode_count);
    uint64_t bits = 0;
    uint32_t held = 0;
    for (uint32_t member = 0; member < member_count; member++) {
        bits |= (uint64_t)(sketch->supernode_of[member] + 1) << held;
        for (held += width; held >= 8; held -= 8, bits >>= 8)
            *to++ = (uint8_t)bits;
    }
    *to = (uint8_t)bits;
    return to + (held > 0);
}

static void write_entry(PackedWriter *writer, int worker, Vertex v, ForestSketch sketch,
                        uint32_t member_count)
{
    size_t numbers = 2 + 4 * (size_t)sketch.supernode_count + member_count;
    uint8_t *to = packed_begin(writer, worker, numbers * VARINT_MOST);
    if (!to)
        return;
    to = varint_put(to, sketch.supernode_count);
    for (uint32_t i = 0; i < sketch.supernode_count; i++)
        to = varint_put(to, sketch.trussness[i]);
    to = varint_put(to, sketch.superedge_count);
    for (uint32_t i = 0; i < sketch.superedge_count; i++) {
        Superedge edge = sketch.superedges[i];
        to = varint_put(varint_put(varint_put(to, edge.source), edge.target), edge.weight);
    }
    packed_end(writer, worker, v, pack_members(to, &sketch, member_count));
}

/* From one twin's ego to the next one's, the first becomes a member in place of the second, and the
 * members between them move up. Twins are tied to every member, so they lie in the one strongest
 * supernode, and no supernode changes its number. */
void gct_write(PackedWriter *writer, int worker, const Adjacency *graph, Centers centers,
               Workspace *space)
{
    ForestSketch sketch;
    if (!space->edge_count || !span_supernodes(space, &sketch))
        return;
    write_entry(writer, worker, centers.vertices[0], sketch, space->member_count);
    for (const Vertex *v = centers.vertices + 1; v < centers.vertices + centers.count; v++) {
        uint32_t comes = neighbour_position(graph, *v, v[-1]),
                 goes = neighbour_position(graph, v[-1], *v);
        memmove(sketch.supernode_of + comes + 1, sketch.supernode_of + comes,
                (goes - comes) * sizeof *sketch.supernode_of);
        sketch.supernode_of[comes] = 0;
        write_entry(writer, worker, *v, sketch, space->member_count);
    }
}

static bool damaged(Job *job)
{
    return job_fail(job, ERROR_INPUT, "the saved index is damaged: a supernode forest is not one");
}

static bool read_superedges(Bytes *entry, uint32_t supernode_count, Forest *forest, Job *job)
{
    uint32_t count = varint_take(entry);
    if (count > supernode_count)
        return damaged(job);
    forest->superedges = allocate(job, count, sizeof *forest->superedges);
    if (!forest->superedges)
        return false;
    for (; forest->superedge_count < count; forest->superedge_count++) {
        Superedge *edge = &forest->superedges[forest->superedge_count];
        edge->source = varint_take(entry);
        edge->target = varint_take(entry);
        edge->weight = varint_take(entry);
        if (edge->source >= edge->target || edge->target >= supernode_count)
            return damaged(job);
    }
    return true;
}

static bool read_members(Bytes entry, uint32_t member_count, uint32_t supernode_count,
                         Groups *supernodes, Job *job)
{
    uint32_t width = bit_width(supernode_count);
    if (bytes_left(entry) != ((uint64_t)width * member_count + 7) / 8)
        return damaged(job);
    uint32_t *supernode_of = allocate(job, member_count, sizeof *supernode_of);
    bool ok = supernode_of;
    uint64_t bits = 0;
    uint32_t held = 0;
    for (uint32_t member = 0; ok && member < member_count; member++) {
        for (; held < width; held += 8)
            bits |= (uint64_t)*entry.at++ << held;
        uint32_t code = (uint32_t)(bits & ((1ULL << width) - 1));
        bits >>= width;
        held -= width;
        supernode_of[member] = code - 1;
        ok = code <= supernode_count || damaged(job);
    }
    ok = ok && groups_from_numbers(supernodes, supernode_of, member_count, supernode_count, job);
    for (uint32_t i = 0; ok && i < supernode_count; i++)
        ok = group_size(supernodes, i) > 0 || damaged(job);
    free(supernode_of);
    return ok;
}

bool index_forest(const Index *index, const Adjacency *graph, Vertex v, Forest *forest, Job *job)
{
    *forest = (Forest){};
    Bytes entry = packed_get(&index->forests, v);
    uint32_t count = varint_take(&entry);
    if (count > degree_of(graph, v))
        return damaged(job);
    forest->trussness = allocate(job, count, sizeof *forest->trussness);
    for (uint32_t i = 0; forest->trussness && i < count; i++)
        forest->trussness[i] = varint_take(&entry);
    if (forest->trussness && read_superedges(&entry, count, forest, job) &&
        read_members(entry, degree_of(graph, v), count, &forest->supernodes, job))
        return true;
    forest_free(forest);
    return false;
}
