/* View 3: the ego-network as a picture or a matrix, with a cursor on one member. */
#include "base/memory.h"
#include "base/text.h"
#include "tui/pictures/picture.h"
#include "tui/state/registry.h"
#include "tui/widgets/members.h"
#include "tui/widgets/why.h"

static const double PAN_SHARE = 0.25;

static const char *const FORM_NAMES[] = {"auto", "lines", "bubbles", "matrix", NULL};

static const Point HEADINGS[] = {
    [MOVE_UP] = {0, -1}, [MOVE_DOWN] = {0, 1}, [MOVE_LEFT] = {-1, 0}, [MOVE_RIGHT] = {1, 0}};

static void forget_k(Picture *picture)
{
    bubbles_free(&picture->bubbles);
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

static bool prepare(const Pane *pane, Job *job)
{
    Picture *picture = pane->state;
    Query query = pane->explorer->query;
    Model nesting = query.model == MODEL_CORE ? MODEL_CORE : MODEL_TRUSS;
    if (!picture->layout.at || picture->laid_out_for != nesting) {
        ego_layout_free(&picture->layout);
        job_phase(job, "Laying out the picture", 0);
        if (!ego_lay_out(pane->ego, nesting, &picture->layout, job))
            return false;
        picture->laid_out_for = nesting;
        picture->camera = (Camera){0};
    }
    forget_k(picture);
    for (uint32_t i = 0; i < CONTOURS; i++) {
        Contour *contour = &picture->contours[i];
        if (!contour_contexts(pane->ego, query.model, query.k, i, &contour->contexts, &contour->k,
                              job) ||
            !bubbles_around(pane->ego, &picture->layout, &contour->contexts, &contour->bubbles,
                            job))
            return false;
    }
    return bubbles_around(pane->ego, &picture->layout, pane->contexts, &picture->bubbles, job);
}

static bool shows_matrix(const Pane *pane)
{
    const PictureSettings *settings = pane->settings;
    return settings->form == FORM_MATRIX;
}

static bool explains(const Pane *pane)
{
    const PictureSettings *settings = pane->settings;
    const Picture *picture = pane->state;
    return settings->explains && picture->has_cursor;
}

typedef struct {
    Rect drawing, legend, status;
} Parts;

static Parts parts_of(const Pane *pane)
{
    Parts parts = {.drawing = pane->area};

    parts.status =
        rect_take_bottom(&parts.drawing, explains(pane) ? sentence_rows(pane->area.width) : 1);
    parts.legend = rect_take_bottom(&parts.drawing, 1);
    return parts;
}

static void describe_cursor(const Pane *pane, Pen pen)
{
    const Picture *picture = pane->state;
    uint32_t context = pane->contexts->group_of[picture->cursor];
    if (selection_has(&pane->explorer->selection,
                      (Pick){.vertex = pane->ego->vertices[picture->cursor]}))
        pen_text(&pen, STYLE_GOOD | STYLE_BOLD, "✓ ");
    pen_printf(&pen, context_style(context) | STYLE_BOLD, "%s ",
               context == NO_GROUP ? "◦" : in_letters(context).text);
    if (shows_matrix(pane) && degree_of(&pane->ego->network, picture->cursor))
        matrix_describe(pane, &pen);
    else
        draw_member_facts(pane, picture->cursor, &pen);
}

static void draw_status(const Pane *pane, Rect area)
{
    const Picture *picture = pane->state;
    Pen pen = pen_at(area, 0);
    if (explains(pane))
        draw_why(pane, picture->cursor, area);
    else if (picture->has_cursor)
        describe_cursor(pane, pen);
    else
        pen_text(&pen, STYLE_FAINT,
                 pane->focused ? "Arrows step from vertex to vertex."
                               : "Tab goes into the picture.");
}

static void draw(const Pane *pane)
{
    Parts parts = parts_of(pane);
    if (pane->ego->size == 0) {
        draw_wrapped(pane->area, STYLE_FAINT, "This vertex has no neighbours.");
        return;
    }
    if (shows_matrix(pane)) {
        matrix_draw(pane, parts.drawing, parts.legend);
    } else {
        picture_draw_network(pane, parts.drawing);
        picture_draw_legend(pane, pen_at(parts.legend, 0));
    }
    draw_status(pane, parts.status);
}

static void put_cursor(const Pane *pane, uint32_t member)
{
    Picture *picture = pane->state;
    picture->cursor = member;
    picture->has_cursor = true;
    camera_reveal(&picture->camera, &picture->layout, parts_of(pane).drawing,
                  picture->layout.at[member]);
}

/* Where the cursor first appears: on the first context, or in the middle of a closer look. */
static uint32_t first_member(const Pane *pane)
{
    const Picture *picture = pane->state;
    Rect area = parts_of(pane).drawing;
    uint32_t middle = member_near(&picture->layout, pane->ego->size,
                                  projection_for(picture->camera, &picture->layout, area),
                                  (Spot){area.width / 2, area.height / 2});
    if (picture->camera.zoom && middle != NO_VERTEX)
        return middle;
    return pane->contexts->count ? pane->contexts->members[0] : picture->layout.order[0];
}

static void move(const Pane *pane, Motion motion)
{
    const Picture *picture = pane->state;
    const EgoLayout *layout = &picture->layout;
    uint32_t count = shows_matrix(pane) ? layout->tied_count : pane->ego->size;
    Rect area = parts_of(pane).drawing;
    bool pages = motion == MOVE_PAGE_UP || motion == MOVE_PAGE_DOWN;
    if (count == 0)
        return;
    if (motion == MOVE_FIRST || motion == MOVE_LAST)
        put_cursor(pane, layout->order[motion == MOVE_FIRST ? 0 : count - 1]);
    else if (shows_matrix(pane) && pages)
        matrix_move(pane, area, 0, (motion == MOVE_PAGE_UP ? -1 : 1) * MAX(1, area.height - 2));
    else if (shows_matrix(pane))
        matrix_move(pane, area, (int)HEADINGS[motion].x, (int)HEADINGS[motion].y);
    else if (!picture->has_cursor)
        put_cursor(pane, first_member(pane));
    else if (pages)
        put_cursor(pane, layout->order[(layout->position[picture->cursor] +
                                        (motion == MOVE_PAGE_UP ? count - 1 : 1)) %
                                       count]);
    else
        put_cursor(pane, member_towards(layout, count, picture->cursor, HEADINGS[motion]));
}

static Target target(const Pane *pane)
{
    const Picture *picture = pane->state;
    if (!picture->has_cursor)
        return (Target){TARGET_NONE, 0};
    return member_target(pane, picture->cursor);
}

static bool click(const Pane *pane, int column, int row)
{
    Picture *picture = pane->state;
    Rect area = parts_of(pane).drawing;
    Spot spot = {column, row};
    if (!spot_is_in(spot, area))
        return false;
    uint32_t old_column = picture->matrix.column;
    uint32_t member =
        shows_matrix(pane)
            ? matrix_click(pane, area, spot)
            : member_near(&picture->layout, pane->ego->size,
                          projection_for(picture->camera, &picture->layout, area), spot);
    bool is_again =
        picture->has_cursor && member == picture->cursor && old_column == picture->matrix.column;
    if (member == NO_VERTEX)
        picture->has_cursor = false;
    else
        put_cursor(pane, member);
    return is_again;
}

static void zoom(const Pane *pane, int direction)
{
    Picture *picture = pane->state;
    const EgoLayout *layout = &picture->layout;
    Rect area = parts_of(pane).drawing;
    Point focus = point_plus(box_middle(layout->box), picture->camera.shift);
    if (picture->has_cursor)
        focus = layout->at[picture->cursor];
    else if (picture->camera.zoom == 0 && pane->contexts->count)
        focus = picture->bubbles.bubbles[0].middle;
    if (shows_matrix(pane))
        matrix_zoom(pane, area, direction);
    else
        camera_zoom(&picture->camera, layout, area, direction, focus);
}

static void wheel(const Pane *pane, int direction)
{
    if (shows_matrix(pane))
        move(pane, direction < 0 ? MOVE_UP : MOVE_DOWN);
    else
        zoom(pane, -direction);
}

static bool run_zoom(Explorer *explorer, const Call *call, Job *job)
{
    (void)explorer, (void)job;
    zoom(call->pane, call->command->value);
    return true;
}

static bool run_fit(Explorer *explorer, const Call *call, Job *job)
{
    (void)explorer, (void)job;
    Picture *picture = call->pane->state;
    PictureSettings *settings = call->pane->settings;
    picture->camera = (Camera){0};
    picture->matrix = (MatrixPlace){0};
    settings->explains = false;
    picture->has_cursor = false;
    return true;
}

static bool run_pan(Explorer *explorer, const Call *call, Job *job)
{
    (void)explorer, (void)job;
    Picture *picture = call->pane->state;
    Rect area = parts_of(call->pane).drawing;
    Point shares = point_times(HEADINGS[call->command->value], PAN_SHARE);
    if (shows_matrix(call->pane))
        matrix_move(call->pane, area, (int)(shares.x * area.width),
                    (int)(2 * shares.y * area.height));
    else
        camera_pan(&picture->camera, &picture->layout, area, shares);
    return true;
}

static bool run_hop(Explorer *explorer, const Call *call, Job *job)
{
    (void)job;
    const Picture *picture = call->pane->state;
    const Groups *contexts = call->pane->contexts;
    if (contexts->count == 0) {
        explorer_say(explorer, "There is no context at this k.");
        return true;
    }
    uint32_t context = picture->has_cursor ? contexts->group_of[picture->cursor] : NO_GROUP;
    uint32_t step = call->command->value > 0 ? 1 : contexts->count - 1;
    context = context == NO_GROUP ? 0 : (context + step) % contexts->count;
    put_cursor(call->pane, group_members(contexts, context)[0]);
    return true;
}

static bool run_draw(Explorer *explorer, const Call *call, Job *job)
{
    (void)explorer;
    PictureSettings *settings = call->pane->settings;
    int form = (int)settings->form;
    if (!call_choose(call, &form, job))
        return false;
    settings->form = (PictureForm)form;
    return true;
}

static bool run_matrix(Explorer *explorer, const Call *call, Job *job)
{
    (void)explorer, (void)job;
    PictureSettings *settings = call->pane->settings;
    settings->form = settings->form == FORM_MATRIX ? FORM_AUTO : FORM_MATRIX;
    return true;
}

static bool run_bubbles(Explorer *explorer, const Call *call, Job *job)
{
    (void)job;
    PictureSettings *settings = call->pane->settings;
    const Picture *picture = call->pane->state;
    if (settings->form == FORM_LINES || settings->form == FORM_BUBBLES)
        settings->form = FORM_AUTO;
    else
        settings->form = picture->drawn.lines ? FORM_BUBBLES : FORM_LINES;
    explorer_say(explorer, "Drawing: %s.",
                 settings->form == FORM_AUTO ? "lines or bubbles, as fits"
                                             : FORM_NAMES[settings->form]);
    return true;
}

static bool run_faded(Explorer *explorer, const Call *call, Job *job)
{
    static const char *const STATES[] = {"shown where there is room", "shown", "hidden"};
    (void)job;
    PictureSettings *settings = call->pane->settings;
    const Picture *picture = call->pane->state;
    if (settings->faded != FADED_AUTO)
        settings->faded = FADED_AUTO;
    else
        settings->faded = picture->drawn.faded ? FADED_HIDDEN : FADED_SHOWN;
    explorer_say(explorer, "Ties below k are %s.", STATES[settings->faded]);
    return true;
}

static bool run_why(Explorer *explorer, const Call *call, Job *job)
{
    (void)explorer;
    const Pane *pane = call->pane;
    PictureSettings *settings = pane->settings;
    const Picture *picture = pane->state;
    if (pane->ego->size == 0)
        return job_fail(job, ERROR_INPUT, "this vertex has no neighbours");
    uint32_t member = picture->has_cursor ? picture->cursor : first_member(pane);
    if (*call->argument && !member_named(pane, call->argument, &member, job))
        return false;
    settings->explains = *call->argument || !explains(pane);
    put_cursor(pane, member);
    return true;
}

static const Command COMMANDS[] = {
    {"zoom-in", NULL, "z", "zoom in on the cursor", "zoom", run_zoom, .value = 1},
    {"zoom-out", NULL, "Z", "zoom out", NULL, run_zoom, .value = -1},
    {"fit", NULL, "0", "show the whole picture, without a cursor", NULL, .run = run_fit},
    {"pan-left", NULL, "H Shift-Left", "pan left", NULL, run_pan, .value = MOVE_LEFT},
    {"pan-down", NULL, "D Shift-Down", "pan down", NULL, run_pan, .value = MOVE_DOWN},
    {"pan-up", NULL, "U Shift-Up", "pan up", NULL, run_pan, .value = MOVE_UP},
    {"pan-right", NULL, "L Shift-Right", "pan right", NULL, run_pan, .value = MOVE_RIGHT},
    {"next-context", NULL, "]", "go to the next context", NULL, run_hop, .value = 1},
    {"previous-context", NULL, "[", "go to the previous context", NULL, run_hop, .value = -1},
    {"matrix", NULL, "x", "switch between picture and matrix", "matrix", .run = run_matrix},
    {"bubbles", NULL, "b", "switch between lines and bubbles", NULL, .run = run_bubbles},
    {"draw", "FORM", NULL, "auto, lines, bubbles or matrix", NULL, run_draw, .choices = FORM_NAMES},
    {"faded", NULL, "u", "show or hide the ties below k", NULL, .run = run_faded},
    {"why", "[NAME]", "w", "say why a neighbour is in a context, or not", "why", run_why,
     .completion = COMPLETE_VERTEX},
    {0},
};

const View PICTURE_VIEW = {
    .name = "picture",
    .title = "Picture",
    .key = '3',
    .state_size = sizeof(Picture),
    .settings_size = sizeof(PictureSettings),
    .commands = COMMANDS,
    .prepare = prepare,
    .release = release,
    .draw = draw,
    .move = move,
    .target = target,
    .click = click,
    .wheel = wheel,
};
