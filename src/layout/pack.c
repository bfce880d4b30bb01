/* Greedy placement. The piece with most ties to those already placed goes next: rays are cast from
 * where its ties pull it, each up to its first free spot, and the cheapest spot wins. A hull is
 * known by its reach in a few fixed directions, so one ray meets one obstacle in constant time.
 * That is quadratic in the pieces, so beyond MAX_PACKED the smallest go in rings around the rest.
 */
#include "layout/pack.h"

#include "base/memory.h"
#include "layout/layout.h"

constexpr int DIRECTIONS = 24;
constexpr int HALF_TURN = DIRECTIONS / 2;
constexpr int MAX_PACKED = 320;
constexpr int MAX_POLISHED =
    48; /* so few pieces get every ray, and are placed again once all are known */
constexpr int POLISHING_ROUNDS = 2;

/* The pull on a member towards the middle, as a share of a tie's. */
static const double GRAVITY = 0.3;

typedef struct {
    int steps; /* of 1 / DIRECTIONS of a circle */
    bool mirrored;
} Turn;

typedef struct {
    Piece piece;
    Point middle;
    double radius;
    double reach[DIRECTIONS]; /* from the middle */
    double margin;
    uint32_t ties_to_placed;
    bool is_placed;
} Body;

/* Sums over the ties from a body to placed members; they give the sum of squared lengths for any
 * position and turn. */
typedef struct {
    double count;
    Point near;     /* the body's ends, from its middle */
    Point far;      /* the other ends */
    Point far_by_x; /* far * near.x */
    Point far_by_y;
} Pull;

struct Packer {
    const Adjacency *network;
    Point *at;
    uint32_t *body_of; /* by member; NO_GROUP outside the pieces at hand */
    Point directions[DIRECTIONS];
    Body *bodies;
    uint32_t body_count;
    double aspect;
    Point center; /* of gravity */
};

Packer *packer_new(const Adjacency *network, Point *at, Job *job)
{
    Packer *packer = allocate(job, 1, sizeof *packer);
    if (!packer)
        return nullptr;
    *packer = (Packer){
        .network = network,
        .at = at,
        .body_of = allocate(job, network->vertex_count, sizeof *packer->body_of),
        .bodies = allocate(job, MIN(network->vertex_count, MAX_PACKED), sizeof *packer->bodies)};
    if (!packer->body_of || !packer->bodies) {
        packer_free(packer);
        return nullptr;
    }
    for (uint32_t member = 0; member < network->vertex_count; member++)
        packer->body_of[member] = NO_GROUP;
    for (int d = 0; d < DIRECTIONS; d++)
        packer->directions[d] = point_at_angle(2 * M_PI * d / DIRECTIONS, 1);
    return packer;
}

void packer_free(Packer *packer)
{
    if (!packer)
        return;
    free(packer->body_of);
    free(packer->bodies);
    free(packer);
}

static Body body_of_piece(const Packer *packer, Piece piece)
{
    Box box = EMPTY_BOX;
    for (uint32_t i = 0; i < piece.size; i++)
        box = box_with(box, packer->at[piece.members[i]]);
    /* Larger contexts are seen from further away, so they need wider gaps. */
    Body body = {.piece = piece,
                 .middle = box_middle(box),
                 .margin = LAYOUT_CONTEXT_GAP / 2 + 0.08 * (sqrt(piece.size) - 1)};
    for (int d = 0; d < DIRECTIONS; d++)
        body.reach[d] = -INFINITY;
    for (uint32_t i = 0; i < piece.size; i++) {
        Point offset = point_minus(packer->at[piece.members[i]], body.middle);
        body.radius = MAX(body.radius, point_dot(offset, offset));
        for (int d = 0; d < DIRECTIONS; d++)
            body.reach[d] = MAX(body.reach[d], point_dot(offset, packer->directions[d]));
    }
    body.radius = sqrt(body.radius);
    return body;
}

static Point turned(const Packer *packer, Point p, Turn turn)
{
    Point by = packer->directions[turn.steps];
    double y = turn.mirrored ? -p.y : p.y;
    return (Point){p.x * by.x - y * by.y, p.x * by.y + y * by.x};
}

/* The body's outline as it would be after the turn, for trying it out. No member moves yet. */
static Body turned_body(const Body *body, Turn turn)
{
    Body result = *body;
    for (int d = 0; body->piece.size > 1 && d < DIRECTIONS; d++)
        result.reach[(turn.steps + (turn.mirrored ? DIRECTIONS - d : d)) % DIRECTIONS] =
            body->reach[d];
    return result;
}

static void move_body(const Packer *packer, Body *body, Point to, Turn turn)
{
    for (uint32_t i = 0; i < body->piece.size; i++) {
        Point *p = &packer->at[body->piece.members[i]];
        *p = point_plus(to, turned(packer, point_minus(*p, body->middle), turn));
    }
    *body = turned_body(body, turn);
    body->middle = to;
}

static Pull pull_on(const Packer *packer, const Body *body)
{
    Pull pull = {};
    for (uint32_t i = 0; i < body->piece.size; i++) {
        uint32_t member = body->piece.members[i];
        Point near = point_minus(packer->at[member], body->middle);
        const Vertex *others = neighbours_of(packer->network, member);
        for (uint32_t j = 0; j < degree_of(packer->network, member); j++) {
            uint32_t other = packer->body_of[others[j]];
            if (other == NO_GROUP || !packer->bodies[other].is_placed)
                continue;
            Point far = packer->at[others[j]];
            pull.count++;
            pull.near = point_plus(pull.near, near);
            pull.far = point_plus(pull.far, far);
            pull.far_by_x = point_plus(pull.far_by_x, point_times(far, near.x));
            pull.far_by_y = point_plus(pull.far_by_y, point_times(far, near.y));
        }
    }
    return pull;
}

/* Squared tie lengths plus gravity, less a constant. */
static double cost_of(const Packer *packer, const Body *body, const Pull *pull, Point at, Turn turn)
{
    double facing = point_dot(turned(packer, (Point){1, 0}, turn), pull->far_by_x) +
                    point_dot(turned(packer, (Point){0, 1}, turn), pull->far_by_y);
    Point imbalance = point_minus(turned(packer, pull->near, turn), pull->far);
    double ties = pull->count * point_dot(at, at) + 2 * point_dot(at, imbalance) - 2 * facing;
    double squeeze = packer->aspect;
    Point out = point_minus(at, packer->center);
    return ties + GRAVITY * body->piece.size * (out.x * out.x / squeeze + out.y * out.y * squeeze);
}

/* The margin keeps rounding errors from choosing between equals. */
static bool is_cheaper(double cost, double best)
{
    return cost < best - 1e-6;
}

static Turn best_turn(const Packer *packer, const Body *body, const Pull *pull, Point at)
{
    Turn best = {};
    double best_cost = INFINITY;
    for (int i = 0; body->piece.size > 1 && pull->count > 0 && i < 2 * DIRECTIONS; i++) {
        Turn turn = {i % DIRECTIONS, i >= DIRECTIONS};
        double cost = cost_of(packer, body, pull, at, turn);
        if (is_cheaper(cost, best_cost)) {
            best = turn;
            best_cost = cost;
        }
    }
    return best;
}

/* Where on the ray the middle of `body` would be too near to `obstacle`; from >= to if nowhere. */
static Span blocked_span(const Packer *packer, const Body *body, const Body *obstacle, Point start,
                         Point heading)
{
    bool both_are_contexts = body->piece.size > 1 && obstacle->piece.size > 1;
    double gap = both_are_contexts ? body->margin + obstacle->margin : LAYOUT_MEMBER_GAP;
    Point offset = point_minus(obstacle->middle, start);
    double miss = point_cross(heading, offset);
    double clearance = body->radius + obstacle->radius + gap;
    if (fabs(miss) >= clearance)
        return (Span){0, 0};
    double half_chord = sqrt(clearance * clearance - miss * miss);
    Span span = {point_dot(heading, offset) - half_chord, point_dot(heading, offset) + half_chord};
    bool is_exact = body->piece.size == 1 && obstacle->piece.size == 1;
    for (int d = 0; !is_exact && d < DIRECTIONS && span.from < span.to && span.to > 0; d++) {
        double limit = point_dot(offset, packer->directions[d]) + obstacle->reach[d] + gap +
                       body->reach[(d + HALF_TURN) % DIRECTIONS];
        double speed = point_dot(heading, packer->directions[d]);
        if (speed > 1e-9)
            span.to = MIN(span.to, limit / speed);
        else if (speed < -1e-9)
            span.from = MAX(span.from, limit / speed);
        else if (limit <= 0)
            return (Span){0, 0};
    }
    return span;
}

static Point first_free_spot(const Packer *packer, const Body *body, Point start, Point heading)
{
    Span spans[MAX_PACKED];
    uint32_t count = 0;
    for (uint32_t i = 0; i < packer->body_count; i++) {
        if (!packer->bodies[i].is_placed)
            continue;
        spans[count] = blocked_span(packer, body, &packer->bodies[i], start, heading);
        count += spans[count].from < spans[count].to && spans[count].to > 0;
    }
    return first_free_point(start, heading, spans, count);
}

/* A body that is placed already moves only to a better spot. */
static void place(Packer *packer, Body *body, int ray_step)
{
    bool may_stay = body->is_placed;
    body->is_placed = false;
    Pull pull = pull_on(packer, body);
    Point start = pull.count > 0 ? point_times(pull.far, 1 / pull.count) : packer->center;
    Point best = body->middle;
    Turn its_turn = {};
    double best_cost = may_stay ? cost_of(packer, body, &pull, best, its_turn) : INFINITY;
    for (int d = (int)(body - packer->bodies) % ray_step; d < DIRECTIONS; d += ray_step) {
        Point heading = packer->directions[d];
        Point guess = point_plus(start, point_times(heading, 2 * body->radius));
        Turn turn = best_turn(packer, body, &pull, guess);
        Body trial = turned_body(body, turn);
        Point spot = first_free_spot(packer, &trial, start, heading);
        double cost = cost_of(packer, body, &pull, spot, turn);
        if (is_cheaper(cost, best_cost)) {
            best = spot;
            its_turn = turn;
            best_cost = cost;
        }
    }
    move_body(packer, body, best, its_turn);
    body->is_placed = true;
}

static void count_ties_from(Packer *packer, Piece piece)
{
    for (uint32_t i = 0; i < piece.size; i++) {
        const Vertex *others = neighbours_of(packer->network, piece.members[i]);
        for (uint32_t j = 0; j < degree_of(packer->network, piece.members[i]); j++)
            if (packer->body_of[others[j]] != NO_GROUP)
                packer->bodies[packer->body_of[others[j]]].ties_to_placed++;
    }
}

/* Contexts go before single members, which fit into the gaps. */
static Body *next_body(const Packer *packer)
{
    Body *next = nullptr;
    uint64_t most = 0;
    for (uint32_t i = 0; i < packer->body_count; i++) {
        Body *body = &packer->bodies[i];
        uint64_t urgency = (uint64_t)body->ties_to_placed * body->piece.size * body->piece.size;
        if (!body->is_placed && (!next || urgency > most)) {
            next = body;
            most = urgency;
        }
    }
    return next;
}

static bool place_all(Packer *packer, Job *job)
{
    bool is_polished = packer->body_count <= MAX_POLISHED;

    packer->bodies[0].is_placed = true;
    for (uint32_t i = 1; i < packer->body_count; i++)
        packer->bodies[i].ties_to_placed = (uint32_t)pull_on(packer, &packer->bodies[i]).count;
    for (Body *body = next_body(packer); body; body = next_body(packer)) {
        place(packer, body, is_polished ? 1 : 3);
        count_ties_from(packer, body->piece);
        if (!job_advance(job, 0))
            return false;
    }
    for (int round = 0; is_polished && round < POLISHING_ROUNDS; round++)
        for (uint32_t i = 1; i < packer->body_count; i++)
            place(packer, &packer->bodies[i], 1);
    return true;
}

/* The radius of a circle about its middle that no other such circle may enter. */
static double room_of(const Body *body)
{
    return body->radius + (body->piece.size > 1 ? body->margin : LAYOUT_MEMBER_GAP / 2);
}

static void ring_around(const Packer *packer, const Piece *pieces, uint32_t count)
{
    double inner = 0;
    for (uint32_t i = 0; i < packer->body_count; i++)
        inner = MAX(inner, point_distance(packer->bodies[i].middle, packer->center) +
                               room_of(&packer->bodies[i]));
    Rings rings = {inner, inner, 0};
    for (uint32_t i = 0; i < count; i++) {
        Body body = body_of_piece(packer, pieces[i]);
        move_body(packer, &body, point_plus(packer->center, rings_take(&rings, room_of(&body))),
                  (Turn){});
    }
}

static void mark_members(Packer *packer, Piece piece, uint32_t body)
{
    for (uint32_t i = 0; i < piece.size; i++)
        packer->body_of[piece.members[i]] = body;
}

bool pack_pieces(Packer *packer, const Piece *pieces, uint32_t count, double aspect, Job *job)
{
    if (count < 2)
        return true;
    packer->body_count = MIN(count, MAX_PACKED);
    packer->aspect = count > MAX_PACKED ? 1 : aspect;
    for (uint32_t i = 0; i < packer->body_count; i++) {
        packer->bodies[i] = body_of_piece(packer, pieces[i]);
        mark_members(packer, pieces[i], i);
    }
    packer->center = packer->bodies[0].middle;
    bool ok = place_all(packer, job);
    for (uint32_t i = 0; i < packer->body_count; i++)
        mark_members(packer, pieces[i], NO_GROUP);
    ring_around(packer, pieces + packer->body_count, count - packer->body_count);
    return ok;
}

void turn_to_fit(Packer *packer, Piece piece, double aspect)
{
    Body body = body_of_piece(packer, piece);
    Turn best = {};
    double least = INFINITY;
    for (int steps = 0; steps < HALF_TURN; steps++) {
        Body trial = turned_body(&body, (Turn){steps, false});
        double width = (trial.reach[0] + trial.reach[HALF_TURN]) / aspect;
        double height = trial.reach[HALF_TURN / 2] + trial.reach[HALF_TURN * 3 / 2];
        double frame =
            MAX(width, height) + height; /* views can widen a picture, so height counts more */
        if (is_cheaper(frame, least)) {
            best.steps = steps;
            least = frame;
        }
    }
    move_body(packer, &body, (Point){0, 0}, best);
}
