#include "tui/widgets/trees.h"

#include "base/disjoint_sets.h"
#include "base/memory.h"

#include <string.h>

#define NO_LINK UINT32_MAX

/* Lists of children by supernode, the one added last first. */
typedef struct {
    uint32_t child, weight, next;
} Link;

typedef struct {
    uint32_t *first;
    Link *links;
    uint32_t count;
} Children;

static bool children_init(Children *children, const Forest *forest, Job *job)
{
    *children = (Children){allocate(job, forest->supernodes.count, sizeof(uint32_t)),
                           allocate(job, 2 * (size_t)forest->superedge_count, sizeof(Link)), 0};
    if (children->first)
        memset(children->first, 0xff, forest->supernodes.count * sizeof(uint32_t));
    return children->first && children->links;
}

static void add_child(Children *children, uint32_t parent, uint32_t child, uint32_t weight)
{
    children->links[children->count] = (Link){child, weight, children->first[parent]};
    children->first[parent] = children->count++;
}

static void children_free(Children *children)
{
    free(children->first);
    free(children->links);
}

static void link_to_lower_rows(Tree *tree)
{
    for (uint32_t row = tree->count; row--;) {
        uint32_t next = row + 1;
        while (next < tree->count && tree->rows[next].level >= tree->rows[row].level)
            next = tree->rows[next].next_lower;
        tree->rows[row].next_lower = next;
        tree->max_level = MAX(tree->max_level, tree->rows[row].level);
    }
}

/* Depth first from each supernode not yet reached, without recursion: a tree may be a long path.
 * Children come out in the order in which they were added. */
static bool list_rows(const Children *children, uint32_t count, bool level_by_weight, Tree *tree,
                      Job *job)
{
    *tree = (Tree){.rows = allocate(job, count, sizeof(TreeRow))};
    TreeRow *stack = allocate(job, count, sizeof *stack);
    bool *reached = allocate_zeroed(job, count, sizeof *reached);
    bool ok = tree->rows && stack && reached;
    for (uint32_t root = 0; ok && root < count; root++) {
        size_t depth = 0;
        if (!reached[root])
            stack[depth++] = (TreeRow){.supernode = root};
        while (depth) {
            TreeRow row = tree->rows[tree->count++] = stack[--depth];
            reached[row.supernode] = true;
            for (uint32_t i = children->first[row.supernode]; i != NO_LINK;
                 i = children->links[i].next) {
                Link link = children->links[i];
                uint32_t level = level_by_weight ? link.weight - 1 : row.level + 1;
                if (!reached[link.child])
                    stack[depth++] = (TreeRow){link.child, level, link.weight, 0};
            }
        }
    }
    free(stack);
    free(reached);
    if (ok)
        link_to_lower_rows(tree);
    else
        tree_free(tree);
    return ok;
}

bool tree_of_supernodes(const Forest *forest, Tree *tree, Job *job)
{
    Children children;
    bool ok = children_init(&children, forest, job);
    for (uint32_t i = 0; ok && i < forest->superedge_count; i++) {
        Superedge edge = forest->superedges[i];
        add_child(&children, edge.source, edge.target, edge.weight);
        add_child(&children, edge.target, edge.source, edge.weight);
    }
    ok = ok && list_rows(&children, forest->supernodes.count, false, tree, job);
    children_free(&children);
    return ok;
}

bool tree_line_continues(const Tree *tree, uint32_t row, uint32_t level)
{
    uint32_t next = row + 1;
    while (next < tree->count && tree->rows[next].level > level)
        next = tree->rows[next].next_lower;
    return next < tree->count && tree->rows[next].level == level;
}

void tree_free(Tree *tree)
{
    free(tree->rows);
    *tree = (Tree){};
}

/* Finds how contexts nest by joining supernodes along their superedges, from the highest k down.
 * The root of each joined set is its supernode of highest trussness. */
typedef struct {
    const Forest *forest;
    uint32_t *parent;
    uint32_t *members;  /* by root */
    uint32_t *standing; /* the roots so far */
    uint32_t standing_count;
    uint32_t supernodes_done, superedges_done;
} Replay;

static void replay_level(Replay *replay, uint32_t k)
{
    const Forest *forest = replay->forest;
    for (uint32_t *i = &replay->supernodes_done;
         *i < forest->supernodes.count && forest->trussness[*i] == k; ++*i) {
        replay->members[*i] = group_size(&forest->supernodes, *i);
        replay->standing[replay->standing_count++] = *i;
    }
    for (uint32_t *i = &replay->superedges_done;
         *i < forest->superedge_count && forest->superedges[*i].weight == k; ++*i)
        sets_join(replay->parent, forest->superedges[*i].source, forest->superedges[*i].target);
}

/* After the superedges of level k: a supernode that is no longer the root of its set becomes a
 * child of that root. */
static void settle_level(Replay *replay, uint32_t k, Children *children)
{
    uint32_t kept = 0;
    for (uint32_t i = 0; i < replay->standing_count; i++) {
        uint32_t supernode = replay->standing[i];
        uint32_t root = sets_root(replay->parent, supernode);
        if (root == supernode) {
            replay->standing[kept++] = supernode;
        } else {
            replay->members[root] += replay->members[supernode];
            add_child(children, root, supernode, k);
        }
    }
    replay->standing_count = kept;
}

static void replay_all(Replay *replay, Children *children, Nesting *nesting)
{
    const Forest *forest = replay->forest;
    sets_reset(replay->parent, forest->supernodes.count);
    for (uint32_t k = forest->supernodes.count ? forest->trussness[0] : 0; k >= 2; k--) {
        replay_level(replay, k);
        settle_level(replay, k, children);
        for (uint32_t i = 0; i < replay->standing_count; i++) {
            uint32_t root = replay->standing[i];
            nesting->sizes[nesting->last_size[root] + forest->trussness[root] - k] =
                replay->members[root];
            nesting->largest = MAX(nesting->largest, replay->members[root]);
        }
    }
}

/* A supernode that joins others at its own trussness is never a context by itself. */
static void drop_passing_rows(const Forest *forest, Tree *tree)
{
    uint32_t kept = 0;
    for (uint32_t row = 0; row < tree->count; row++)
        if (tree->rows[row].weight < forest->trussness[tree->rows[row].supernode])
            tree->rows[kept++] = tree->rows[row];
    *tree = (Tree){.rows = tree->rows, .count = kept};
    link_to_lower_rows(tree);
}

bool nesting_of_contexts(const Forest *forest, Nesting *nesting, Job *job)
{
    uint32_t count = forest->supernodes.count;
    *nesting = (Nesting){.last_size = allocate(job, count, sizeof(uint32_t))};
    uint32_t size_count = 0; /* trussness is at most a member's ties + 1, so this fits */
    for (uint32_t i = 0; nesting->last_size && i < count; i++) {
        nesting->last_size[i] = size_count;
        size_count += forest->trussness[i] - 1;
    }
    nesting->sizes = allocate_zeroed(job, size_count, sizeof(uint32_t));
    uint32_t *scratch = allocate(job, 3 * (size_t)count, sizeof *scratch);
    Children children;
    bool ok =
        children_init(&children, forest, job) && scratch && nesting->sizes && nesting->last_size;
    if (ok) {
        Replay replay = {forest, scratch, scratch + count, scratch + 2 * (size_t)count, 0, 0, 0};
        replay_all(&replay, &children, nesting);
    }
    ok = ok && list_rows(&children, count, true, &nesting->tree, job);
    if (ok)
        drop_passing_rows(forest, &nesting->tree);
    else
        nesting_free(nesting);
    children_free(&children);
    free(scratch);
    return ok;
}

uint32_t nesting_size(const Nesting *nesting, const Forest *forest, uint32_t row, uint32_t k)
{
    uint32_t supernode = nesting->tree.rows[row].supernode;
    uint32_t last_k = forest->trussness[supernode];
    return k >= 2 && k <= last_k ? nesting->sizes[nesting->last_size[supernode] + last_k - k] : 0;
}

void nesting_free(Nesting *nesting)
{
    tree_free(&nesting->tree);
    free(nesting->sizes);
    free(nesting->last_size);
    *nesting = (Nesting){};
}
