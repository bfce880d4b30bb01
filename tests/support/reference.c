#include "support/reference.h"

#include "support/unit.h"

typedef struct {
    size_t size;
    bool *tied;
} Matrix;

static void *zeroed(size_t count, size_t size)
{
    void *block = calloc(count + 1, size);
    if (!block)
        abort();
    return block;
}

/* The subgraph on the ego's neighbours; for NO_VERTEX, the whole graph. */
static Matrix induced(const Adjacency *graph, Vertex ego)
{
    bool is_whole = ego == NO_VERTEX;
    uint32_t size = is_whole ? graph->vertex_count : degree_of(graph, ego);
    const Vertex *members = neighbours_of(graph, is_whole ? 0 : ego);
    Matrix matrix = {size, zeroed((size_t)size * size, sizeof(bool))};
    for (uint32_t a = 0; a < size; a++)
        for (uint32_t b = 0; b < size; b++)
            matrix.tied[a * matrix.size + b] =
                neighbour_position(graph, is_whole ? a : members[a], is_whole ? b : members[b]) !=
                NO_VERTEX;
    return matrix;
}

/* With a == b, the degree. */
static uint32_t common_neighbours(const Matrix *matrix, size_t a, size_t b)
{
    uint32_t count = 0;
    for (size_t c = 0; c < matrix->size; c++)
        count += matrix->tied[a * matrix->size + c] & matrix->tied[b * matrix->size + c];
    return count;
}

/* Removes edges that break the model's rule until none does. */
static void prune(Matrix *matrix, Model model, uint32_t k)
{
    size_t size = matrix->size;
    for (bool changed = model != MODEL_COMPONENT; changed;) {
        changed = false;
        for (size_t a = 0; a < size; a++)
            for (size_t b = 0; b < size; b++)
                if (matrix->tied[a * size + b] &&
                    (model == MODEL_TRUSS ? a < b && common_neighbours(matrix, a, b) + 2 < k
                                          : common_neighbours(matrix, a, a) < k)) {
                    matrix->tied[a * size + b] = matrix->tied[b * size + a] = false;
                    changed = true;
                }
    }
}

uint32_t *reference_trussness(const Adjacency *graph)
{
    Matrix matrix = induced(graph, NO_VERTEX);
    size_t cells = matrix.size * matrix.size;
    uint32_t *trussness = zeroed(cells, sizeof *trussness);
    bool any_left = true;
    for (uint32_t k = 2; any_left; k++) {
        prune(&matrix, MODEL_TRUSS, k);
        any_left = false;
        for (size_t cell = 0; cell < cells; cell++)
            if (matrix.tied[cell]) {
                trussness[cell] = k;
                any_left = true;
            }
    }
    free(matrix.tied);
    return trussness;
}

/* Lists the component of `start` in `found`, and returns its size. */
static uint32_t flood(const Matrix *matrix, uint32_t start, bool *seen, uint32_t *found)
{
    uint32_t count = 1;
    found[0] = start;
    seen[start] = true;
    for (uint32_t i = 0; i < count; i++)
        for (uint32_t next = 0; next < matrix->size; next++)
            if (matrix->tied[found[i] * matrix->size + next] && !seen[next]) {
                seen[next] = true;
                found[count++] = next;
            }
    return count;
}

uint32_t reference_contexts(const Adjacency *graph, Vertex v, Model model, uint32_t k,
                            uint32_t *first_member)
{
    Matrix matrix = induced(graph, v);
    prune(&matrix, model, k);
    bool *seen = zeroed(matrix.size, sizeof *seen);
    uint32_t *found = zeroed(matrix.size, sizeof *found);
    uint32_t score = 0;
    for (uint32_t start = 0; start < matrix.size; start++) {
        if (seen[start])
            continue;
        uint32_t size = flood(&matrix, start, seen, found);
        bool counts = size >= (model == MODEL_COMPONENT ? k : 2);
        score += counts;
        for (uint32_t i = 0; first_member && i < size; i++)
            first_member[found[i]] = counts ? start : NO_GROUP;
    }
    free(found);
    free(seen);
    free(matrix.tied);
    return score;
}

void assert_contexts(const Adjacency *graph, Vertex v, Model model, uint32_t k,
                     const Groups *contexts)
{
    uint32_t size = degree_of(graph, v);
    uint32_t *first_member = zeroed(size, sizeof *first_member);
    assert_int_equal(contexts->count, reference_contexts(graph, v, model, k, first_member));
    assert_int_equal(contexts->member_count, size);
    uint32_t inside = 0;
    for (uint32_t member = 0; member < size; member++) {
        uint32_t context = contexts->group_of[member];
        assert_int_equal(context == NO_GROUP ? NO_GROUP : group_members(contexts, context)[0],
                         first_member[member]);
        inside += context != NO_GROUP;
    }
    assert_int_equal(contexts->first[contexts->count], inside);
    for (uint32_t context = 0; context < contexts->count; context++) {
        const uint32_t *members = group_members(contexts, context);
        for (uint32_t i = 0; i < group_size(contexts, context); i++) {
            assert_int_equal(contexts->group_of[members[i]], context);
            assert_true(i == 0 || members[i - 1] < members[i]);
        }
        if (context && group_size(contexts, context - 1) == group_size(contexts, context))
            assert_true(group_members(contexts, context - 1)[0] < members[0]);
        else if (context)
            assert_true(group_size(contexts, context - 1) > group_size(contexts, context));
    }
    free(first_member);
}
