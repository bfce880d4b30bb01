#include "layout/tree.h"

#include "base/disjoint_sets.h"
#include "base/memory.h"
#include "base/sort.h"

#define NO_CLUSTER UINT32_MAX

/* The largest k at which each tie holds a context together. */
static uint32_t *tie_strengths(const Ego *ego, Model model, Job *job)
{
    uint32_t *strength = allocate_zeroed(job, ego->network.edge_count, sizeof *strength);
    for (uint32_t tie = 0; strength && tie < ego->network.edge_count; tie++)
        strength[tie] = model == MODEL_CORE
                            ? MIN(ego->coreness[ego->ties[tie].u], ego->coreness[ego->ties[tie].w])
                            : ego->tie_trussness[tie];
    return strength;
}

/* The tree grows from the strongest ties down, a level at a time. An orphan is a cluster that has
 * been joined to another at this level; when the level ends, each set of them gets a parent. */
typedef struct {
    uint32_t cluster;
    uint32_t member; /* any of its own */
} Orphan;

typedef struct {
    ClusterTree *tree;
    uint32_t *sets;
    uint32_t *top;   /* by set: its cluster, or NO_CLUSTER while it grows at this level */
    Orphan *orphans; /* clusters joined at this level */
    uint32_t orphan_count;
} Growth;

static uint32_t add_cluster(ClusterTree *tree, uint32_t size)
{
    tree->clusters[tree->count] = (Cluster){.parent = NO_CLUSTER, .size = size};
    return tree->count++;
}

static void adopt(ClusterTree *tree, uint32_t parent, uint32_t child)
{
    tree->clusters[child].parent = parent;
    tree->clusters[parent].size += tree->clusters[child].size;
    tree->clusters[parent].child_count++;
}

static void join(Growth *growth, Edge tie)
{
    uint32_t roots[] = {sets_root(growth->sets, tie.u), sets_root(growth->sets, tie.w)};
    if (!sets_join(growth->sets, roots[0], roots[1]))
        return;
    for (size_t i = 0; i < COUNT_OF(roots); i++)
        if (growth->top[roots[i]] != NO_CLUSTER) {
            growth->orphans[growth->orphan_count++] = (Orphan){growth->top[roots[i]], roots[i]};
            growth->top[roots[i]] = NO_CLUSTER;
        }
}

static void close_level(Growth *growth)
{
    for (uint32_t i = 0; i < growth->orphan_count; i++) {
        uint32_t *top = &growth->top[sets_root(growth->sets, growth->orphans[i].member)];
        if (*top == NO_CLUSTER)
            *top = add_cluster(growth->tree, 0);
        adopt(growth->tree, *top, growth->orphans[i].cluster);
    }
    growth->orphan_count = 0;
}

static bool grow(ClusterTree *tree, const Ego *ego, Model model, Job *job)
{
    uint32_t tie_count = ego->network.edge_count;
    uint32_t *strength = tie_strengths(ego, model, job);
    uint32_t *sorted = strength ? order_by_falling(strength, tie_count, job) : nullptr;
    Growth growth = {.tree = tree,
                     .sets = allocate(job, ego->size, sizeof *growth.sets),
                     .top = allocate(job, ego->size, sizeof *growth.top),
                     .orphans = allocate(job, ego->size, sizeof *growth.orphans)};
    bool ok = sorted && growth.sets && growth.top && growth.orphans;
    if (ok) {
        sets_reset(growth.sets, ego->size);
        for (uint32_t member = 0; member < ego->size; member++)
            growth.top[member] = add_cluster(tree, 1);
        for (uint32_t i = 0; i < tie_count; i++) {
            join(&growth, ego->ties[sorted[i]]);
            if (i + 1 == tie_count || strength[sorted[i + 1]] != strength[sorted[i]])
                close_level(&growth);
        }
        uint32_t root = add_cluster(tree, 0);
        for (uint32_t cluster = ego->size; cluster < root; cluster++)
            if (tree->clusters[cluster].parent == NO_CLUSTER)
                adopt(tree, root, cluster);
    }
    free(strength);
    free(sorted);
    free(growth.sets);
    free(growth.top);
    free(growth.orphans);
    return ok;
}

static int by_parent_then_size(const void *left, const void *right, void *context)
{
    const Cluster *clusters = context;
    uint32_t a = *(const uint32_t *)left;
    uint32_t b = *(const uint32_t *)right;
    if (clusters[a].parent != clusters[b].parent)
        return clusters[a].parent < clusters[b].parent ? -1 : 1;
    if (clusters[a].size != clusters[b].size)
        return clusters[a].size > clusters[b].size ? -1 : 1;
    return (a > b) - (a < b);
}

static void put_in_order(ClusterTree *tree, uint32_t member_count)
{
    uint32_t root = tree->count - 1;
    for (uint32_t cluster = 0; cluster < root; cluster++)
        tree->children[cluster] = cluster;
    sort_with_context(tree->children, root, sizeof *tree->children, by_parent_then_size,
                      tree->clusters);
    for (uint32_t cluster = 0, position = 0; cluster <= root; cluster++) {
        tree->clusters[cluster].first_child = position;
        position += tree->clusters[cluster].child_count;
    }
    for (uint32_t cluster = root + 1; cluster-- > member_count;) {
        const Cluster *parent = &tree->clusters[cluster];
        for (uint32_t i = 0, position = parent->first; i < parent->child_count; i++) {
            Cluster *child = &tree->clusters[tree->children[parent->first_child + i]];
            child->first = position;
            position += child->size;
        }
    }
    for (uint32_t member = 0, next_lone = tree->clusters[root].size; member < member_count;
         member++) {
        Cluster *leaf = &tree->clusters[member];
        if (leaf->parent == NO_CLUSTER)
            leaf->first = next_lone++;
        tree->order[leaf->first] = member;
    }
}

bool cluster_tree_build(ClusterTree *tree, const Ego *ego, Model model, Job *job)
{
    size_t most = 2 * (size_t)ego->size + 1;
    *tree = (ClusterTree){.clusters = allocate_zeroed(job, most, sizeof *tree->clusters),
                          .children = allocate_zeroed(job, most, sizeof *tree->children),
                          .order = allocate_zeroed(job, ego->size, sizeof *tree->order)};
    if (!tree->clusters || !tree->children || !tree->order || !grow(tree, ego, model, job))
        return false;
    put_in_order(tree, ego->size);
    return true;
}

void cluster_tree_free(ClusterTree *tree)
{
    free(tree->clusters);
    free(tree->children);
    free(tree->order);
    *tree = (ClusterTree){};
}
