/* View 3: the ego-network as a network, a map of its contexts or a matrix. */
#include "base/memory.h"
#include "tui/pictures/picture.h"
#include "tui/widgets/members.h"

static const char *const FORM_NAMES[] = {"auto", "lines", "bubbles", "matrix", nullptr};

static void forget_k(Picture *picture)
{
    bubbles_free(&picture->bubbles);
    map_free(&picture->map);
    free(picture->bundles.items);
    free(picture->tints.of);
    picture->bundles = (Bundles){};
    picture->tints = (Tints){};
    for (size_t i = 0; i < CONTOURS; i++) {
        groups_free(&picture->contours[i].contexts);
        bubbles_free(&picture->contours[i].bubbles);
    }
}

static void release(void *state)
{
    Picture *picture = state;
    forget_k(picture);
    ego_layout_free(&picture->layout);
}

static bool prepare_map(Pane *pane, Job *job)
{
    Picture *picture = state_to_change(pane);
    const Groups *contexts = pane->contexts;
    if (!bundles_between(pane->ego, &picture->layout, contexts->group_of, &picture->bundles, job) ||
        !map_begin(&picture->map, contexts->count, job))
        return false;
    for (uint32_t i = 0; i < contexts->count; i++)
        map_set_size(&picture->map, i, group_size(contexts, i));
    return map_arrange(&picture->map, &picture->bundles, job);
}

static bool prepare(Pane *pane, Job *job)
{
    Picture *picture = state_to_change(pane);
    Query query = pane->analysis->query;
    Model nesting = query.model == MODEL_CORE ? MODEL_CORE : MODEL_TRUSS;
    if (!picture->layout.at || picture->laid_out_for != nesting) {
        ego_layout_free(&picture->layout);
        job_phase(job, "Laying out the picture", 0);
        if (!ego_lay_out(pane->ego, nesting, &picture->layout, job))
            return false;
        picture->laid_out_for = nesting;
        picture->camera = (Camera){};
    }
    if (picture->is_inside)
        picture_go_inside(pane, picture->host);
    forget_k(picture);
    for (uint32_t i = 0; i < CONTOURS; i++) {
        Contour *contour = &picture->contours[i];
        if (!contour_contexts(pane->ego, query.model, query.k, i, &contour->contexts, &contour->k,
                              job) ||
            !bubbles_around(&picture->layout, &contour->contexts, &contour->bubbles, job))
            return false;
    }
    return bubbles_around(&picture->layout, pane->contexts, &picture->bubbles, job) &&
           prepare_map(pane, job) && tints_choose(pane->analysis, &picture->tints, job);
}

static void describe_member(const Pane *pane, Sight sight, Pen pen)
{
    const Picture *picture = pane->state;
    uint32_t context = pane->contexts->group_of[picture->cursor];
    if (member_is_selected(pane, picture->cursor))
        pen_text(&pen, STYLE_GOOD | STYLE_BOLD, "✓ ");
    pen_printf(&pen, picture_member_style(pane, picture->cursor) | STYLE_BOLD, "%s ",
               context == NO_GROUP ? "◦" : in_letters(context).text);
    if (sight == SIGHT_MATRIX && degree_of(&pane->ego->network, picture->cursor))
        matrix_describe(pane, &pen);
    else
        draw_member_facts(pane, picture->cursor, &pen);
}

static void describe_context(const Pane *pane, uint32_t context, Pen pen)
{
    const Picture *picture = pane->state;
    uint32_t size = group_size(pane->contexts, context);
    uint32_t bridges = 0;
    for (uint32_t i = 0; i < picture->bundles.count; i++)
        if (picture->bundles.items[i].a == context || picture->bundles.items[i].b == context)
            bridges += picture->bundles.items[i].count;
    if (context_is_selected(pane, context))
        pen_text(&pen, STYLE_GOOD | STYLE_BOLD, "✓ ");
    pen_text(&pen, picture_context_style(pane, context) | STYLE_BOLD, in_letters(context).text);
    pen_printf(&pen, STYLE_FAINT, " %s, %s  ", counted(size, "member", "members").text,
               counted(bridges, "bridge", "bridges").text);
    draw_description(pane, &pen, STYLE_PLAIN,
                     context_description(&pane->analysis->contexts, context));
}

static bool is_on_a_disc(const Pane *pane)
{
    return picture_parts(pane).sight == SIGHT_MAP && picture_context(pane) != NO_GROUP;
}

static void draw_status(const Pane *pane, const PictureParts *parts)
{
    const Picture *picture = pane->state;
    Pen pen = pen_at(parts->status, 0);
    if (picture_explains(pane))
        draw_why(pane, picture->cursor, parts->status);
    else if (is_on_a_disc(pane))
        describe_context(pane, picture_context(pane), pen);
    else if (picture->has_cursor)
        describe_member(pane, parts->sight, pen);
    else if (!pane->focused)
        pen_text(&pen, STYLE_FAINT, "Tab goes into the picture.");
    else
        pen_text(&pen, STYLE_FAINT,
                 parts->sight == SIGHT_MAP
                     ? "Arrows step from context to context, and z shows the members of one."
                     : "Arrows step from vertex to vertex.");
}

static void draw(const Pane *pane)
{
    if (pane->ego->size == 0) {
        draw_wrapped(pane->area, STYLE_FAINT, "This vertex has no neighbours.");
        return;
    }
    PictureParts parts = picture_parts(pane);
    if (parts.sight == SIGHT_MATRIX)
        matrix_draw(pane, parts.drawing, parts.legend);
    else if (parts.sight == SIGHT_MAP)
        legend_of_map(pane, &parts, map_draw(pane, &parts));
    else
        legend_of_network(pane, &parts, network_draw(pane, parts.drawing));
    key_draw(pane, parts.key);
    legend_of_values(pane, parts.values);
    draw_status(pane, &parts);
}

static Target target(const Pane *pane)
{
    const Picture *picture = pane->state;
    if (is_on_a_disc(pane) || (picture->is_inside && !picture->has_cursor))
        return (Target){TARGET_CONTEXT, .number = picture_context(pane)};
    return picture->has_cursor ? member_target(pane, picture->cursor) : (Target){};
}

static bool enter(Pane *pane, Job *job)
{
    if (picture_parts(pane).sight == SIGHT_MAP)
        picture_zoom(pane, 1);
    return !job_stopped(job);
}

static void wheel(Pane *pane, int direction)
{
    if (picture_parts(pane).sight == SIGHT_MATRIX)
        picture_move(pane, direction < 0 ? MOVE_UP : MOVE_DOWN);
    else
        picture_zoom(pane, -direction);
}

/* What a frame would show now, whether or not one has been drawn since the last command. */
static bool find_detail(const Pane *pane, Detail *detail, Job *job)
{
    PictureParts parts = picture_parts(pane);
    *detail = (Detail){};
    return parts.sight == SIGHT_MAP || network_detail(pane, parts.drawing, detail, job);
}

static bool run_fit(Explorer *, const Call *call, Job *)
{
    Picture *picture = state_to_change(call->pane);
    PictureSettings *settings = settings_to_change(call->pane);
    picture->camera = (Camera){};
    picture->matrix = (MatrixPlace){};
    settings->explains = false;
    picture->has_cursor = false;
    picture->is_inside = false;
    return true;
}

static bool run_hop(Explorer *explorer, const Call *call, Job *)
{
    if (call->pane->contexts->count)
        picture_hop(call->pane, call->command->value);
    else
        explorer_say(explorer, "There is no context at this k.");
    return true;
}

static bool run_draw(Explorer *, const Call *call, Job *job)
{
    PictureSettings *settings = settings_to_change(call->pane);
    int form = (int)settings->form;
    if (!call_choose(call, &form, job))
        return false;
    settings->form = (PictureForm)form;
    return true;
}

static void recall(const void *memory, Buffer *script, Job *job)
{
    const PictureSettings *settings = memory;
    if (settings->form != FORM_AUTO)
        buffer_printf(script, job, "draw %s\n", FORM_NAMES[settings->form]);
}

static bool run_matrix(Explorer *, const Call *call, Job *)
{
    PictureSettings *settings = settings_to_change(call->pane);
    settings->form = settings->form == FORM_MATRIX ? FORM_AUTO : FORM_MATRIX;
    return true;
}

static bool run_bubbles(Explorer *explorer, const Call *call, Job *job)
{
    PictureSettings *settings = settings_to_change(call->pane);
    Detail detail;
    if (!find_detail(call->pane, &detail, job))
        return false;
    if (settings->form == FORM_LINES || settings->form == FORM_BUBBLES)
        settings->form = FORM_AUTO;
    else
        settings->form = detail.lines ? FORM_BUBBLES : FORM_LINES;
    explorer_say(explorer, "Drawing: %s.",
                 settings->form == FORM_AUTO ? "lines or bubbles, as fits"
                                             : FORM_NAMES[settings->form]);
    return true;
}

static bool run_faded(Explorer *explorer, const Call *call, Job *job)
{
    static const char *const STATES[] = {"shown where there is room", "shown", "hidden"};
    PictureSettings *settings = settings_to_change(call->pane);
    Detail detail;
    if (!find_detail(call->pane, &detail, job))
        return false;
    if (settings->faded != FADED_AUTO)
        settings->faded = FADED_AUTO;
    else
        settings->faded = detail.faded ? FADED_HIDDEN : FADED_SHOWN;
    explorer_say(explorer, "Ties below k are %s.", STATES[settings->faded]);
    return true;
}

static bool run_why(Explorer *, const Call *call, Job *job)
{
    Pane *pane = call->pane;
    PictureSettings *settings = settings_to_change(pane);
    if (pane->ego->size == 0)
        return job_fail(job, ERROR_INPUT, "this vertex has no neighbours");
    uint32_t member = picture_member_at_hand(pane);
    if (*call->argument && !member_named(pane, call->argument, &member, job))
        return false;
    settings->explains = *call->argument || !picture_explains(pane);
    picture_put_cursor(pane, member);
    return true;
}

static const Command COMMANDS[] = {
    {"zoom-in", nullptr, "z", "zoom in on the cursor", "zoom", .act = picture_zoom, .value = 1},
    {"zoom-out", nullptr, "Z", "zoom out", "zoom", .act = picture_zoom, .value = -1},
    {"fit", nullptr, "0", "show the whole picture, without a cursor", .run = run_fit},
    {"pan-left", nullptr, "Shift-Left", "pan left", .act = picture_pan, .value = MOVE_LEFT},
    {"pan-down", nullptr, "Shift-Down", "pan down", .act = picture_pan, .value = MOVE_DOWN},
    {"pan-up", nullptr, "Shift-Up", "pan up", .act = picture_pan, .value = MOVE_UP},
    {"pan-right", nullptr, "Shift-Right", "pan right", .act = picture_pan, .value = MOVE_RIGHT},
    {"next-context", nullptr, "]", "go to the next context", .run = run_hop, .value = 1},
    {"previous-context", nullptr, "[", "go to the previous context", .run = run_hop, .value = -1},
    {"matrix", nullptr, "x", "switch between picture and matrix", "matrix", .run = run_matrix},
    {"bubbles", nullptr, "b", "switch between lines and bubbles", .run = run_bubbles},
    {"draw", "FORM", nullptr, "auto, lines, bubbles or matrix", .run = run_draw,
     .choices = FORM_NAMES},
    {"faded", nullptr, "u", "show or hide the ties below k", .run = run_faded},
    {"why", "[NAME]", "w", "say why a neighbour is in a context, or not", "why", run_why,
     .completion = COMPLETE_VERTEX},
    {},
};

const View PICTURE_VIEW = {
    .name = "picture",
    .title = "Picture",
    .about = "The neighbours of the vertex on show, and the ties among them. A letter is a member "
             "of that context, ◦ is in none, and a dashed line with × is a bridge: a tie between "
             "two contexts. Where that is too much to draw, a map takes its place: each disc is a "
             "context, with its area by the number of members, a wider line is more bridges, and "
             "the list gives each one's size and description. z shows the members of a disc. In "
             "the matrix (x), a mark is a tie between its row and its column, darker if it is "
             "stronger.",
    .key = '3',
    .state_size = sizeof(Picture),
    .settings_size = sizeof(PictureSettings),
    .commands = COMMANDS,
    .prepare = prepare,
    .release = release,
    .draw = draw,
    .move = picture_move,
    .target = target,
    .enter = enter,
    .click = picture_click,
    .wheel = wheel,
    .recall = recall,
};
