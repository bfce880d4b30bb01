/* From the tightest contexts outwards: each is laid out once, and then only moved as a whole. */
#include "layout/layout.h"

#include "base/memory.h"
#include "layout/pack.h"
#include "layout/tree.h"

enum {
    MAX_RING = 12,
    MAX_SWAPPED = 24,        /* siblings among whom every swap is tried */
    MAX_TIES_SWAPPED = 2000, /* in a denser picture nobody would see the gain */
    SWAPPING_ROUNDS = 3,
};

static const double RING_SIDE = 1.35;
static const double ASPECT = 1.7;            /* of a slide or a terminal */
static const double LONE_BLOCK_SHARE = 0.12; /* of the width, at most */

typedef struct {
    const Adjacency *network;
    const ClusterTree *tree;
    Point *at;
} Placement;

/* The mean position, in the tree's order, of the member's neighbours outside its own cluster.
 * Members with a similar one are placed together, on the side that faces those neighbours. */
static double pull_of(const Placement *placement, const Cluster *home, uint32_t member)
{
    double sum = 0;
    uint32_t count = 0;
    for (uint32_t i = 0; i < degree_of(placement->network, member); i++) {
        uint32_t position =
            placement->tree->clusters[neighbours_of(placement->network, member)[i]].first;
        if (position < home->first || position >= home->first + home->size) {
            sum += position;
            count++;
        }
    }
    return count ? sum / count : -1;
}

/* Members whose outside neighbours are the same sit side by side, so that the ring can face their
 * way. */
static void place_on_ring(const Placement *placement, const Cluster *cluster)
{
    const uint32_t *members = placement->tree->order + cluster->first;
    double pulls[MAX_RING];
    for (uint32_t i = 0; i < cluster->size; i++)
        pulls[i] = pull_of(placement, cluster, members[i]);
    double side = cluster->size > 3 ? RING_SIDE : 1;
    double radius = side / (2 * sin(M_PI / cluster->size));
    for (uint32_t i = 0; i < cluster->size; i++) {
        uint32_t seat = 0;
        for (uint32_t j = 0; j < cluster->size; j++)
            seat += pulls[j] < pulls[i] || (pulls[j] == pulls[i] && j < i);
        placement->at[members[i]] = point_at_angle(M_PI * (2 * seat + 1) / cluster->size, radius);
    }
}

static Piece piece_of(const ClusterTree *tree, const Cluster *cluster)
{
    return (Piece){tree->order + cluster->first, cluster->size};
}

/* How much longer a's ties would be at b's place. */
static double stretch_of_move(const Placement *placement, uint32_t a, uint32_t b)
{
    double stretch = 0;
    for (uint32_t i = 0; i < degree_of(placement->network, a); i++) {
        uint32_t other = neighbours_of(placement->network, a)[i];
        if (other != b)
            stretch += point_distance(placement->at[b], placement->at[other]) -
                       point_distance(placement->at[a], placement->at[other]);
    }
    return stretch;
}

/* Siblings are in the same contexts at every k, so they can swap places without harm to any. */
static bool swap_siblings(const Placement *placement, const Cluster *parent)
{
    const uint32_t *children = placement->tree->children + parent->first_child;
    bool swapped = false;
    for (uint32_t i = 0; i < parent->child_count; i++)
        for (uint32_t j = i + 1; j < MIN(parent->child_count, i + MAX_SWAPPED); j++) {
            uint32_t a = children[i];
            uint32_t b = children[j];
            if (a < placement->network->vertex_count &&
                stretch_of_move(placement, a, b) + stretch_of_move(placement, b, a) < -1e-6) {
                Point place = placement->at[a];
                placement->at[a] = placement->at[b];
                placement->at[b] = place;
                swapped = true;
            }
        }
    return swapped;
}

static void shorten_ties(const Placement *placement)
{
    if (placement->network->edge_count > MAX_TIES_SWAPPED)
        return;
    for (uint32_t i = placement->network->vertex_count; i < placement->tree->count; i++)
        for (int round = 0; round < SWAPPING_ROUNDS; round++)
            if (!swap_siblings(placement, &placement->tree->clusters[i]))
                break;
}

static bool is_ring(const ClusterTree *tree, uint32_t number)
{
    const Cluster *cluster = &tree->clusters[number];
    return number + 1 < tree->count && cluster->child_count == cluster->size &&
           cluster->size <= MAX_RING;
}

static bool pack_clusters(const Placement *placement, Packer *packer, Piece *pieces, Job *job)
{
    const ClusterTree *tree = placement->tree;
    const Cluster *root = &tree->clusters[tree->count - 1];
    for (uint32_t i = placement->network->vertex_count; i < tree->count; i++) {
        const Cluster *cluster = &tree->clusters[i];
        for (uint32_t j = 0; j < cluster->child_count; j++)
            pieces[j] = piece_of(tree, &tree->clusters[tree->children[cluster->first_child + j]]);
        double aspect = cluster->size > root->size / 2 ? ASPECT : 1;
        if (!is_ring(tree, i) && !pack_pieces(packer, pieces, cluster->child_count, aspect, job))
            return false;
    }
    shorten_ties(placement);
    if (root->size)
        turn_to_fit(packer, piece_of(tree, root), ASPECT);
    return true;
}

static bool assemble(const Placement *placement, Job *job)
{
    const ClusterTree *tree = placement->tree;
    for (uint32_t i = placement->network->vertex_count; i < tree->count; i++)
        if (is_ring(tree, i))
            place_on_ring(placement, &tree->clusters[i]);
    Piece *pieces = allocate(job, placement->network->vertex_count, sizeof *pieces);
    Packer *packer = pieces ? packer_new(placement->network, placement->at, job) : nullptr;
    bool ok = packer && pack_clusters(placement, packer, pieces, job);
    packer_free(packer);
    free(pieces);
    return ok;
}

/* Members without ties stand in a block to the right of the picture. The more there are, the closer
 * they stand, so that the block stays narrow. */
static void place_lone_members(EgoLayout *layout, uint32_t count)
{
    Box rest = layout->tied_count ? layout->box : (Box){{0, 0}, {0, 0}};
    double gap = LAYOUT_MEMBER_GAP;
    double height = gap * sqrt(count / ASPECT);
    if (layout->tied_count) {
        height = MAX(box_size(rest).y, 3 * gap);
        gap = MIN(gap, sqrt(LONE_BLOCK_SHARE * ASPECT * height * height / count));
    }
    layout->lone_gap = gap;
    uint32_t rows = MIN(count, (uint32_t)(height / gap) + 1);
    Point corner = {rest.high.x + LAYOUT_CONTEXT_GAP + 0.03 * box_size(rest).x,
                    box_middle(rest).y - gap * (rows - 1) / 2};
    for (uint32_t i = 0; i < count; i++) {
        uint32_t column = i / rows;
        Point p = point_plus(corner, (Point){gap * column, gap * (i % rows)});
        layout->at[layout->order[layout->tied_count + i]] = p;
        layout->box = box_with(layout->box, p);
    }
}

static void finish(EgoLayout *layout, ClusterTree *tree, uint32_t member_count)
{
    layout->order = tree->order;
    tree->order = nullptr;
    layout->count = member_count;
    layout->tied_count = tree->clusters[tree->count - 1].size;
    for (uint32_t member = 0; member < member_count; member++)
        layout->position[member] = tree->clusters[member].first;
    layout->box = member_count ? EMPTY_BOX : (Box){{0, 0}, {0, 0}};
    for (uint32_t i = 0; i < layout->tied_count; i++)
        layout->box = box_with(layout->box, layout->at[layout->order[i]]);
    if (layout->tied_count < member_count)
        place_lone_members(layout, member_count - layout->tied_count);
}

bool ego_lay_out(const Ego *ego, Model model, EgoLayout *layout, Job *job)
{
    *layout = (EgoLayout){.at = allocate_zeroed(job, ego->size, sizeof *layout->at),
                          .position = allocate(job, ego->size, sizeof *layout->position)};
    ClusterTree tree = {};
    Placement placement = {&ego->network, &tree, layout->at};
    bool ok = layout->at && layout->position && cluster_tree_build(&tree, ego, model, job) &&
              assemble(&placement, job);
    if (ok)
        finish(layout, &tree, ego->size);
    else
        ego_layout_free(layout);
    cluster_tree_free(&tree);
    return ok;
}

void ego_layout_free(EgoLayout *layout)
{
    free(layout->at);
    free(layout->order);
    free(layout->position);
    *layout = (EgoLayout){};
}

EgoLayout layout_part(const EgoLayout *whole, const uint32_t *members, uint32_t size)
{
    EgoLayout part = *whole;
    part.count = part.tied_count = size;
    part.skipped = whole->count;
    part.box = EMPTY_BOX;
    for (uint32_t i = 0; i < size; i++) {
        part.skipped = MIN(part.skipped, whole->position[members[i]]);
        part.box = box_with(part.box, whole->at[members[i]]);
    }
    part.order += part.skipped;
    return part;
}
