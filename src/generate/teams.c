/* The collaboration model. Teams stand round a ring, each as wide as its planned number of seats,
 * and people live evenly along the same ring. A person takes seats at random near home; the more
 * seats, the wider the range. Team sizes and seats per person are both heavy-tailed. Team-mates
 * are all tied, and the edges still owed join strangers, uniformly. Memory follows the seats. */
#include "generate/stream.h"

#include <math.h>

static const double TEAM_SHARE = 0.9;      /* of the edges, before repeats merge */
static const double MOST_ACTIVITY = 3000;  /* keeps hubs from growing with the graph */
static const double PEOPLE_PER_SEAT = 300; /* in range; more make teams overlap less */

enum { STEPS_PER_POLL = 1024 };

typedef struct {
    uint32_t *ends; /* by team: its last seat */
    size_t capacity;
    uint32_t team_count;
    uint32_t seat_count;
} Ring;

/* Counts people as progress, some at a time. False once the job has stopped. */
static bool count_progress(const EdgeStream *stream, uint32_t step)
{
    return step % STEPS_PER_POLL || job_advance(stream->job, STEPS_PER_POLL);
}

/* From `least` to `most`, with density proportional to x^-(shape + 1). */
static double random_pareto(Random *random, double shape, double least, double most)
{
    return least * pow(1 - random_unit(random) * (1 - pow(least / most, shape)), -1 / shape);
}

/* Rounds up or down so that the mean is kept. */
static uint32_t random_round(Random *random, double value)
{
    return (uint32_t)(value + random_unit(random));
}

static bool plan_teams(EdgeStream *stream, Ring *ring)
{
    const Recipe *recipe = stream->recipe;
    /* A small graph gets small teams, lest one of them take all the edges. */
    double largest = fmax(fmin(recipe->largest_team, sqrt(recipe->edges / 8.0)), SMALLEST_TEAM);
    double pairs = 0;
    do {
        if (!RESERVE(stream->job, ring->ends, ring->capacity, ring->team_count + 1UL))
            return false;
        uint32_t size = (uint32_t)random_pareto(&stream->random, 2, SMALLEST_TEAM, largest + 1);
        ring->seat_count += size;
        ring->ends[ring->team_count++] = ring->seat_count - 1;
        pairs += 0.5 * size * size; /* the mean, as the seats taken are a Poisson number */
    } while (pairs < TEAM_SHARE * recipe->edges &&
             job_poll(stream->job, ring->team_count, STEPS_PER_POLL));
    return !job_stopped(stream->job);
}

static double activity_of(const Recipe *recipe, Vertex person)
{
    Random random = random_stream(recipe->random_seed, person + 1ULL);
    return random_pareto(&random, recipe->exponent - 1, 1, MOST_ACTIVITY) - 1;
}

static uint32_t team_near(EdgeStream *stream, const Ring *ring, Vertex person, uint32_t seats)
{
    uint64_t home = (uint64_t)person * ring->seat_count / stream->recipe->vertices;
    double seats_per_person = fmax((double)ring->seat_count / stream->recipe->vertices, 1);
    uint32_t range = (uint32_t)fmin(PEOPLE_PER_SEAT * seats * seats_per_person, ring->seat_count);
    uint64_t seat = home + ring->seat_count - range / 2 + random_below(&stream->random, range);
    for (int lap = 0; lap < 2 && seat >= ring->seat_count; lap++)
        seat -= ring->seat_count;
    return lower_bound(ring->ends, ring->team_count, (uint32_t)seat);
}

/* `seating` has a vertex for each person and then for each team, and an edge for each seat taken.
 * Everyone gets one seat if there are enough, and the rest go by activity. */
static bool take_seats(EdgeStream *stream, const Ring *ring, Adjacency *seating)
{
    uint32_t people = stream->recipe->vertices;
    double total_activity = 0;
    job_phase(stream->job, "Forming teams", 2ULL * people);
    for (Vertex person = 0; person < people && count_progress(stream, person); person++)
        total_activity += activity_of(stream->recipe, person);
    uint32_t each = ring->seat_count >= people;
    double per_activity = (ring->seat_count - each * people) / total_activity;

    Edge *taken = nullptr;
    size_t capacity = 0;
    size_t count = 0;
    bool ok = RESERVE(stream->job, taken, capacity, ring->seat_count + ring->seat_count / 64UL);
    for (Vertex person = 0; ok && person < people; person++) {
        double extra = per_activity * activity_of(stream->recipe, person);
        uint32_t seats = each + random_round(&stream->random, extra);
        ok = count_progress(stream, person) && RESERVE(stream->job, taken, capacity, count + seats);
        for (uint32_t i = 0; ok && i < seats; i++)
            taken[count++] = (Edge){person, people + team_near(stream, ring, person, seats)};
    }
    ok = ok && adjacency_from_edges(seating, people + ring->team_count, taken, count, stream->job);
    free(taken);
    return ok;
}

/* Chooses the person's higher-numbered team-mates, and returns how many they are. */
static uint32_t choose_mates(EdgeStream *stream, const Adjacency *seating, Vertex person,
                             bool makes_edges)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < degree_of(seating, person); i++) {
        Vertex team = neighbours_of(seating, person)[i];
        const Vertex *mate = neighbours_of(seating, team) + degree_of(seating, team);
        while (*--mate > person)
            if (stream_choose(stream, person, *mate)) {
                count++;
                if (makes_edges)
                    stream_edge(stream, person, *mate);
            }
    }
    return count;
}

static void meet_strangers(EdgeStream *stream, Vertex person, uint32_t count)
{
    uint32_t later = stream->recipe->vertices - 1 - person;
    while (count) {
        Vertex stranger = person + 1 + random_below(&stream->random, later);
        if (stream_choose(stream, person, stranger)) {
            stream_edge(stream, person, stranger);
            count--;
        }
    }
}

/* A first pass counts the edges in teams, so that the second knows how many are owed. */
static void make_edges(EdgeStream *stream, const Adjacency *seating)
{
    uint32_t people = stream->recipe->vertices;
    uint64_t in_teams = 0;
    job_phase(stream->job, "Counting team-mates", people);
    for (Vertex person = 0; person < people && count_progress(stream, person); person++)
        in_teams += choose_mates(stream, seating, person, false);
    stream_forget_choices(stream);

    uint64_t owed = stream->edges_left - MIN(in_teams, stream->edges_left);
    uint64_t open_pairs = pairs_among(people) - in_teams;
    job_phase(stream->job, "Generating", stream->edges_left);
    for (Vertex person = 0; stream->edges_left && !job_stopped(stream->job); person++) {
        uint32_t open = people - 1 - person - choose_mates(stream, seating, person, true);
        double fair_share = open ? (double)owed / (double)open_pairs * open : 0;
        open_pairs -= open;
        uint64_t count = random_round(&stream->random, fair_share);
        count = MAX(count, owed - MIN(open_pairs, owed));
        count = MIN(count, MIN(open, owed));
        meet_strangers(stream, person, (uint32_t)count);
        owed -= count;
    }
}

void generate_collaboration(EdgeStream *stream)
{
    Ring ring = {};
    Adjacency seating = {};
    job_phase(stream->job, "Planning teams", 0);
    if (plan_teams(stream, &ring) && take_seats(stream, &ring, &seating))
        make_edges(stream, &seating);
    adjacency_free(&seating);
    free(ring.ends);
}
