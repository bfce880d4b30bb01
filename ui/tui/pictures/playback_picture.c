/* The ego-network as it stands at one step, with what the step is about lit. */
#include "base/memory.h"
#include "tui/pictures/playback.h"
#include "tui/pictures/sketch.h"

enum { MAX_CORNERS = 12, CELLS_PER_TAG = 30, MAX_NAMED = 24, MAX_ZOOM = 24 };

static const double READABLE_SCALE = 7; /* dots for one unit */
static const double TAGGED_SCALE = 11;

#define NO_TAG UINT32_MAX

static const Brush NOW_BRUSH = {INK_THICK, STYLE_ACCENT | STYLE_BOLD};
static const Brush TRIANGLE_BRUSH = {INK_LIT, STYLE_GOOD | STYLE_BOLD};
static const Brush DONE_BRUSH = {INK_SOLID, STYLE_FAINT};
static const Brush FOREST_BRUSH = {INK_SOLID, STYLE_PLAIN};

typedef struct {
    const Pane *pane;
    const Playback *playback;
    const Steps *steps;
    Step step;
    Phase phase;
    const Groups *contexts; /* if the picture shows them instead of an algorithm at work */
    uint32_t actors[2 + MAX_CORNERS]; /* the members that the sentence is about */
    uint32_t actor_count;
    Sketch sketch;
    uint32_t numbered_ties, marked_members, crosses; /* that found room */
} Scene;

typedef struct {
    Brush brush;
    uint32_t tag;
} TieMark;

/* A sentence on the picture's marks, which leaves out those that found no room. */
static const char *legend_of(const Scene *scene)
{
    static const char *const ON_TIES[] = {
        [PHASE_SUPPORTS] = "Numbers on ties are supports.",
        [PHASE_PEELING] = "Numbers on ties are the triangles left.",
        [PHASE_FOREST] = "Numbers on ties are weights.",
    };
    if (scene->contexts && scene->marked_members)
        return scene->crosses ? "Letters are contexts; × is a bridge." : "Letters are contexts.";
    if (scene->contexts)
        return "";
    if (scene->phase < PHASE_SUPERNODES && scene->numbered_ties)
        return ON_TIES[scene->phase];
    if (scene->phase < PHASE_SUPERNODES || !scene->marked_members)
        return "";
    if (scene->phase == PHASE_COUNTING && scene->step.kind == STEP_COUNT_SUPERNODE)
        return "Vertices show their trussness; (N) is a counted supernode.";
    return scene->crosses ? "Vertices show their trussness; ×N is a superedge of weight N."
                          : "Vertices show their trussness.";
}

/* A context has the colour that the other views give it, if they show the same contexts. */
static Style style_of_context(const Scene *scene, uint32_t context)
{
    const Analysis *analysis = scene->pane->analysis;
    bool is_shared = scene->playback->is_asking || analysis->query.model == MODEL_TRUSS;
    return context_style(
        is_shared && context != NO_GROUP ? context_hue(&analysis->contexts, context) : context);
}

static void find_actors(Scene *scene)
{
    const Ego *ego = scene->steps->ego;
    if (scene->playback->is_asking) {
        scene->actors[scene->actor_count++] = scene->playback->asked;
    } else if (step_is_about_a_tie(scene->step)) {
        scene->actors[0] = ego->ties[scene->step.subject].u;
        scene->actors[1] = ego->ties[scene->step.subject].w;
        uint32_t corners =
            steps_triangles(scene->steps, scene->playback->now, scene->actors + 2, MAX_CORNERS);
        scene->actor_count = 2 + MIN(corners, MAX_CORNERS);
    } else if (scene->step.kind == STEP_COUNT_SUPERNODE) {
        for (uint32_t member = 0; member < ego->size && scene->actor_count < MAX_CORNERS; member++)
            if (scene->steps->supernode[member] == scene->step.subject)
                scene->actors[scene->actor_count++] = member;
    }
}

/* The whole ego if that can be read, else as close as keeps the step's own members in sight. */
static Camera camera_for(const Scene *scene, Rect area)
{
    const EgoLayout *layout = &scene->playback->layout;
    Box box = EMPTY_BOX;
    for (uint32_t i = 0; i < scene->actor_count; i++)
        box = box_with(box, layout->at[scene->actors[i]]);
    Camera camera = {};
    if (scene->actor_count == 0 || scene->steps->ego->size <= MAX_NAMED ||
        projection_for(camera, layout, area).scale.y >= READABLE_SCALE)
        return camera;
    while (camera.zoom < MAX_ZOOM && projection_for(camera, layout, area).scale.y < TAGGED_SCALE) {
        Camera closer = {camera.zoom + 1, point_minus(box_middle(box), box_middle(layout->box))};
        Projection projection = projection_for(closer, layout, area);
        if (!spot_is_in(spot_of(projection_dots(projection, box.low)), area) ||
            !spot_is_in(spot_of(projection_dots(projection, box.high)), area))
            break;
        camera = closer;
    }
    return camera;
}

/* Counting goes through the supernodes by their smallest members. */
static bool is_counted(const Scene *scene, uint32_t member)
{
    const Steps *steps = scene->steps;
    if (scene->step.kind == STEP_BEGIN || steps->trussness[member] < steps->k)
        return false;
    return scene->step.kind != STEP_COUNT_SUPERNODE ||
           steps->supernode[member] <= scene->step.subject;
}

static Style supernode_style(const Scene *scene, uint32_t member)
{
    if (scene->phase == PHASE_COUNTING)
        return style_of_context(scene, scene->playback->contexts.group_of[member]);
    return context_style(scene->steps->ego->forest.supernodes.group_of[member]);
}

static TieMark mark_in_contexts(const Scene *scene, uint32_t tie)
{
    const Ego *ego = scene->steps->ego;
    Query query = scene->pane->analysis->query;
    if (!scene->playback->is_asking)
        query = (Query){.model = MODEL_TRUSS, .k = scene->steps->k};
    TieRole role = ego_tie_role(ego, scene->contexts, query.model, query.k, tie);
    if (role == TIE_INSIDE)
        return (TieMark){
            {INK_SOLID, style_of_context(scene, scene->contexts->group_of[ego->ties[tie].u])},
            NO_TAG};
    return (TieMark){role == TIE_BRIDGE ? BRIDGE_BRUSH : FADED_BRUSH, NO_TAG};
}

static TieMark mark_in_supernodes(const Scene *scene, uint32_t tie)
{
    const TieHistory *history = &scene->steps->ties[tie];
    uint32_t now = scene->playback->now;
    bool is_too_weak = scene->phase == PHASE_COUNTING && history->trussness < scene->steps->k;
    if (is_too_weak || MIN(history->merged, history->linked) > now) {
        bool is_needed = MIN(history->merged, history->linked) != NEVER;
        return (TieMark){is_needed ? FADED_BRUSH : (Brush){}, NO_TAG};
    }
    if (history->linked <= now)
        return (TieMark){BRIDGE_BRUSH, history->trussness};
    return (TieMark){{INK_SOLID, supernode_style(scene, scene->steps->ego->ties[tie].u)}, NO_TAG};
}

/* How a tie is drawn at this step. During the peeling its number is the support that it began with,
 * which tag_tie replaces by the present one. */
static TieMark mark_of_tie(const Scene *scene, uint32_t tie)
{
    const TieHistory *history = &scene->steps->ties[tie];
    const TieMark waiting = {FADED_BRUSH, NO_TAG};
    uint32_t now = scene->playback->now;
    if (scene->contexts)
        return mark_in_contexts(scene, tie);
    switch (scene->phase) {
    case PHASE_SUPPORTS:
        if (scene->step.kind == STEP_BEGIN)
            return (TieMark){DONE_BRUSH, NO_TAG};
        return history->counted <= now ? (TieMark){DONE_BRUSH, history->support} : waiting;
    case PHASE_PEELING:
        return history->peeled >= now ? (TieMark){DONE_BRUSH, history->support} : waiting;
    case PHASE_FOREST:
        if (history->weighed > now)
            return waiting;
        return history->is_in_forest ? (TieMark){FOREST_BRUSH, history->trussness}
                                     : (TieMark){{}, NO_TAG};
    default:
        return mark_in_supernodes(scene, tie);
    }
}

static bool is_about_a_tie(const Scene *scene)
{
    return !scene->playback->is_asking && step_is_about_a_tie(scene->step);
}

static void draw_lines(Scene *scene, uint32_t cells)
{
    Sketch *sketch = &scene->sketch;
    uint32_t solid = 0;
    for (uint32_t i = 0; i < sketch->seen_tie_count; i++)
        solid += mark_of_tie(scene, sketch->seen_ties[i]).brush.ink > INK_DOTTED;
    /* In a crowd the other ties would hide the step, so they fade, and then they go. */
    bool is_crowded = sketch->misses_ties || sketch->seen_tie_count * CELLS_PER_TIE > cells;
    bool fades = is_crowded && solid * CELLS_PER_TIE > cells;
    for (uint32_t i = 0; !sketch->misses_ties && solid <= cells / 2 && i < sketch->seen_tie_count;
         i++) {
        Brush brush = mark_of_tie(scene, sketch->seen_ties[i]).brush;
        if (brush.ink > INK_DOTTED || !is_crowded)
            sketch_tie(sketch, sketch->seen_ties[i], fades ? FADED_BRUSH : brush);
    }
    for (uint32_t i = 0; i < sketch->seen_count; i++)
        canvas_dot(&sketch->canvas, sketch_point(sketch, sketch->seen[i]), FADED_BRUSH);
    if (scene->playback->is_asking)
        sketch_ties_of(sketch, scene->playback->asked, (Brush){INK_LIT, STYLE_BOLD});
    if (is_about_a_tie(scene)) {
        sketch_tie(sketch, scene->step.subject, NOW_BRUSH);
        for (uint32_t i = 2; i < scene->actor_count; i++)
            for (size_t end = 0; end < 2; end++)
                canvas_line(&sketch->canvas, sketch_point(sketch, scene->actors[end]),
                            sketch_point(sketch, scene->actors[i]), TRIANGLE_BRUSH);
    }
    sketch_show_lines(sketch);
}

static bool is_actor(const Scene *scene, uint32_t member)
{
    for (uint32_t i = 0; i < scene->actor_count; i++)
        if (scene->actors[i] == member)
            return true;
    return false;
}

static void mark_member(Scene *scene, uint32_t member, Style emphasis)
{
    uint32_t trussness = scene->steps->trussness[member];
    uint32_t context = scene->contexts ? scene->contexts->group_of[member] : NO_GROUP;
    bool is_bystander = scene->phase < PHASE_SUPERNODES && scene->steps->ego->size > MAX_NAMED &&
                        !is_actor(scene, member);
    Short mark = {"●"};
    Style style = STYLE_PLAIN;
    if (context != NO_GROUP) {
        mark = in_letters(context);
        style = style_of_context(scene, context) | STYLE_BOLD;
    } else if (scene->contexts || trussness == 0 || is_bystander) {
        mark = (Short){"◦"};
        style = STYLE_FAINT;
    } else if (scene->phase >= PHASE_SUPERNODES) {
        bool has_brackets = scene->phase == PHASE_COUNTING && is_counted(scene, member);
        mark = short_printf(has_brackets ? "(%u)" : "%u", trussness);
        style = supernode_style(scene, member) | STYLE_BOLD;
    }
    if (sketch_text(&scene->sketch, sketch_point(&scene->sketch, member), style | emphasis,
                    mark.text))
        scene->marked_members += style != STYLE_FAINT;
}

static void tag_tie(Scene *scene, uint32_t tie, bool is_current)
{
    TieMark mark = mark_of_tie(scene, tie);
    if (mark.tag != NO_TAG && scene->phase == PHASE_PEELING)
        mark.tag = steps_support(scene->steps, scene->playback->now, tie);
    const char *sign = mark.brush.ink == INK_BRIDGE ? "×" : "";
    Short text = short_printf(mark.tag == NO_TAG ? "%s" : "%s%u", sign, mark.tag);
    Brush brush = is_current ? (Brush){NOW_BRUSH.ink, NOW_BRUSH.style | STYLE_REVERSE} : mark.brush;
    if (brush.style == DONE_BRUSH.style)
        brush.style = STYLE_PLAIN;
    if (*text.text && sketch_tag(&scene->sketch, tie, brush, text.text)) {
        scene->numbered_ties += mark.tag != NO_TAG;
        scene->crosses += *sign != '\0';
    }
}

/* Names go on the side away from the member's neighbours. */
static void name_member(Scene *scene, uint32_t member, Style style, NameUrge urge)
{
    Sketch *sketch = &scene->sketch;
    const Adjacency *network = &sketch->ego->network;
    uint32_t count = MIN(degree_of(network, member), MAX_CORNERS);
    Point sum = sketch_point(sketch, member);
    for (uint32_t i = 0; i < count; i++)
        sum = point_plus(sum, sketch_point(sketch, neighbours_of(network, member)[i]));
    sketch_name(sketch, member, style, point_times(sum, 1.0 / (count + 1)), urge);
}

static void draw_text(Scene *scene, uint32_t cells)
{
    Sketch *sketch = &scene->sketch;
    uint32_t leads = is_about_a_tie(scene) ? 2 : scene->actor_count;
    for (uint32_t i = 0; i < scene->actor_count; i++)
        mark_member(scene, scene->actors[i], i < leads ? STYLE_REVERSE : 0);
    if (is_about_a_tie(scene))
        tag_tie(scene, scene->step.subject, true);
    for (uint32_t i = 0; i < scene->actor_count; i++)
        name_member(scene, scene->actors[i], i < leads ? NOW_BRUSH.style : TRIANGLE_BRUSH.style,
                    i < MIN(leads, 2) ? NAME_ANYWAY : NAME_IF_ROOM);
    if (!projection_is_close(sketch->projection))
        return;
    for (uint32_t i = 0; i < sketch->seen_count; i++)
        if (sketch_has_room_for(sketch, sketch->seen[i]))
            mark_member(scene, sketch->seen[i], 0);
    bool tags_all = sketch->projection.scale.y >= TAGGED_SCALE &&
                    sketch->seen_tie_count * CELLS_PER_TAG <= cells;
    for (uint32_t i = 0; !sketch->misses_ties && i < sketch->seen_tie_count; i++) {
        uint32_t tie = sketch->seen_ties[i];
        bool is_tagged = is_about_a_tie(scene) && tie == scene->step.subject;
        if (!is_tagged && (tags_all || mark_of_tie(scene, tie).brush.ink == INK_BRIDGE))
            tag_tie(scene, tie, false);
    }
    for (uint32_t i = 0; sketch->ego->size <= MAX_NAMED && i < sketch->seen_count; i++)
        if (!is_actor(scene, sketch->seen[i]))
            name_member(scene, sketch->seen[i], STYLE_FAINT, NAME_IF_ROOM);
}

const char *playback_draw_picture(const Pane *pane, Rect area)
{
    const Playback *playback = pane->state;
    Scene scene = {
        .pane = pane,
        .playback = playback,
        .steps = &playback->steps,
        .step = playback->steps.list[playback->now],
        .phase = steps_phase(&playback->steps, playback->now),
        .sketch = {.analysis = pane->analysis, .layout = &playback->layout, .area = area}};
    if (playback->is_asking || scene.step.kind == STEP_SCORE)
        scene.contexts = playback->is_asking ? pane->contexts : &playback->contexts;
    find_actors(&scene);
    if (!sketch_begin(&scene.sketch, camera_for(&scene, area), pane->job))
        return "";
    uint32_t cells = (uint32_t)(area.width * area.height);
    draw_lines(&scene, cells);
    draw_text(&scene, cells);
    sketch_end(&scene.sketch);
    return legend_of(&scene);
}
