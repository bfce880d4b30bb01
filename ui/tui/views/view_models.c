/* Truss, core and component side by side, with the measures of the paper's Table 5. */
#include "base/memory.h"
#include "contagion/ego_activation.h"
#include "tui/widgets/members.h"
#include "tui/widgets/scroll.h"

#include <string.h>

enum {
    LABEL_WIDTH = 10,
    WIDEST_COLUMN = 40,
    CONTEXTS_LISTED = 8,
    ROOMY_WIDTH = 60,
    ROOMY_HEIGHT = 30
};

typedef struct {
    Groups contexts;
    uint32_t ties;     /* inside them */
    uint32_t *profile; /* the score at each k from the model's least to `last_k` */
    uint32_t last_k;
} ModelResult;

typedef struct {
    PageScroll scroll;
    ModelResult models[MODEL_COUNT];
    uint32_t *order; /* of members, so that nested contexts line up */
    uint32_t best_score;
    uint32_t full_bar; /* leaves out k = 1, where lone neighbours would dwarf the rest */
    bool has_activation;
    Estimate activation;
    double measures[MEASURE_COUNT];
} State;

static uint32_t score_at(const State *state, Model model, uint32_t k)
{
    const ModelResult *result = &state->models[model];
    uint32_t least = model_least_k(model);
    return k >= least && k <= result->last_k ? result->profile[k - least] : 0;
}

static bool read_profile(Pane *pane, Model model, Job *job)
{
    State *state = state_to_change(pane);
    ModelResult *result = &state->models[model];
    const Index *index = &pane->explorer->snapshot.index;
    uint32_t last_k = index_profile(index, model, pane->ego->center, nullptr, 0);
    result->profile = allocate(job, last_k, sizeof *result->profile);
    if (!result->profile)
        return false;
    result->last_k = index_profile(index, model, pane->ego->center, result->profile, last_k);
    for (uint32_t k = 1; k <= last_k; k++) {
        state->best_score = MAX(state->best_score, score_at(state, model, k));
        state->full_bar = MAX(state->full_bar, k > 1 ? score_at(state, model, k) : 1);
    }
    return true;
}

/* The truss model has no k = 1, and is read at 2 instead. */
static uint32_t k_for(const Pane *pane, Model model)
{
    return MAX(pane->explorer->query.k, model_least_k(model));
}

static bool read_contexts(Pane *pane, Model model, Job *job)
{
    State *state = state_to_change(pane);
    ModelResult *result = &state->models[model];
    groups_free(&result->contexts);
    if (!ego_contexts(pane->ego, model, k_for(pane, model), &result->contexts, job))
        return false;
    uint32_t *ties = ego_context_ties(pane->ego, &result->contexts, model, k_for(pane, model), job);
    result->ties = 0;
    for (uint32_t i = 0; ties && i < result->contexts.count; i++)
        result->ties += ties[i];
    free(ties);
    return !job_stopped(job);
}

/* A stable counting sort by group, with those in none last. */
static void regroup(const Groups *groups, const uint32_t *from, uint32_t *to, uint32_t *next)
{
    memcpy(next, groups->first, (groups->count + 1) * sizeof *next);
    for (uint32_t i = 0; i < groups->member_count; i++)
        to[next[MIN(groups->group_of[from[i]], groups->count)]++] = from[i];
}

static bool order_members(State *state, uint32_t size, Job *job)
{
    if (!state->order)
        state->order = allocate(job, size, sizeof *state->order);
    uint32_t *other = allocate(job, 2 * (size_t)size + 1, sizeof *other);
    bool ok = state->order && other;
    if (ok) {
        for (uint32_t member = 0; member < size; member++)
            other[member] = member;
        regroup(&state->models[MODEL_CORE].contexts, other, state->order, other + size);
        regroup(&state->models[MODEL_TRUSS].contexts, state->order, other, other + size);
        regroup(&state->models[MODEL_COMPONENT].contexts, other, state->order, other + size);
    }
    free(other);
    return ok;
}

static bool prepare(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    for (Model model = 0; model < MODEL_COUNT; model++)
        if ((!state->models[model].profile && !read_profile(pane, model, job)) ||
            !read_contexts(pane, model, job))
            return false;
    if (!state->has_activation)
        state->has_activation = ego_activation(pane->ego, PAPER_EGO_TRIAL, &state->activation, job);
    static const Measure OF_DEGREE[] = {BY_TYPICAL_SCORE, BY_EFFECTIVE_SIZE, BY_CONSTRAINT};
    for (size_t i = 0; i < COUNT_OF(OF_DEGREE); i++)
        state->measures[OF_DEGREE[i]] =
            measure_value(&explorer_to_change(pane)->ranking.standings, OF_DEGREE[i],
                          (Ranked){.vertex = pane->ego->center}, job);
    return !job_stopped(job) && order_members(state, pane->ego->size, job);
}

static void release(void *memory)
{
    State *state = memory;
    for (Model model = 0; model < MODEL_COUNT; model++) {
        groups_free(&state->models[model].contexts);
        free(state->models[model].profile);
    }
    free(state->order);
}

static uint32_t context_at_column(const Pane *pane, Model model, int column, int width)
{
    const State *state = pane->state;
    const Groups *components = &state->models[MODEL_COMPONENT].contexts;
    uint64_t inside = components->first[components->count]; /* holds every truss and core too */
    uint64_t shown = MIN(inside + inside / 4 + 1, pane->ego->size);
    uint64_t position = (2 * (uint64_t)column + 1) * shown / (2 * (uint64_t)width);
    return state->models[model].contexts.group_of[state->order[position]];
}

/* A neighbour has the same place in each model's strip. Those in no context get a fifth at most. */
static void draw_strip(const Pane *pane, Model model, Pen *pen)
{
    int width = pane->ego->size ? pen_room(pen) : 0;
    for (int start = 0, end = 0; start < width; start = end) {
        uint32_t context = context_at_column(pane, model, start, width);
        while (end < width && context_at_column(pane, model, end, width) == context)
            end++;
        Style style = context_style(context);
        if (context == NO_GROUP) {
            pen_repeat(pen, style, end - start, "·");
            continue;
        }
        Short letters = in_letters(context);
        int fill = end - start - (int)strlen(letters.text);
        if (fill < 0) {
            pen_repeat(pen, style, end - start, "▊");
            continue;
        }
        pen_repeat(pen, style, fill / 2, "█");
        pen_text(pen, style | STYLE_REVERSE | STYLE_BOLD, letters.text);
        pen_repeat(pen, style, fill - fill / 2 - 1, "█");
        pen_repeat(pen, style, fill > 0, "▌");
    }
}

static uint32_t count_within_first(const Groups *inner, const Groups *outer)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < inner->count; i++)
        count += outer->group_of[group_members(inner, i)[0]] == 0;
    return count;
}

static void draw_nesting(const Pane *pane, Page *page)
{
    const State *state = pane->state;
    const Groups *components = &state->models[MODEL_COMPONENT].contexts;
    if (components->count) {
        uint32_t cores = count_within_first(&state->models[MODEL_CORE].contexts, components);
        uint32_t trusses = count_within_first(&state->models[MODEL_TRUSS].contexts, components);
        char text[200];
        snprintf(text, sizeof text, "%s component holds %s %s and %s %s.",
                 components->count == 1 ? "The one" : "The largest",
                 trusses ? grouped(trusses).text : "no", trusses > 1 ? "trusses" : "truss",
                 cores ? grouped(cores).text : "no", cores > 1 ? "cores" : "core");
        page_paragraph(page, 0, STYLE_BOLD, text);
    }
    for (Model model = MODEL_COUNT; model--;) {
        page->line += pane->area.height >= ROOMY_HEIGHT;
        Pen pen = page_line(page);
        pen_left(&pen, STYLE_PLAIN, LABEL_WIDTH, MODEL_NAMES[model]);
        draw_strip(pane, model, &pen);
    }
}

typedef enum { ROW_NAME, ROW_SCORE, ROW_RANK, ROW_MEMBERS, ROW_TIES, ROW_SIZES, ROW_COUNT } Fact;

static void draw_sizes(const Groups *contexts, Pen *pen)
{
    for (uint32_t i = 0; i < contexts->count; i++) {
        Short size = grouped(group_size(contexts, i));
        if (draw_width(size.text) + (i + 1 < contexts->count ? 2 : 0) > pen_room(pen)) {
            pen_text(pen, STYLE_FAINT, "…");
            return;
        }
        pen_printf(pen, context_style(i), "%s", size.text);
        pen_skip(pen, 1);
    }
}

static void draw_figure(const Pane *pane, Fact row, Model model, Pen *pen)
{
    const State *state = pane->state;
    const ModelResult *result = &state->models[model];
    const Groups *contexts = &result->contexts;
    const Index *index = &pane->explorer->snapshot.index;
    uint32_t k = k_for(pane, model);
    bool is_current = model == pane->explorer->query.model;
    if (row == ROW_NAME) {
        pen_text(pen, is_current ? STYLE_ACCENT | STYLE_BOLD | STYLE_UNDERLINE : STYLE_BOLD,
                 model == MODEL_COMPONENT && pen_room(pen) < 9 ? "comp." : MODEL_NAMES[model]);
        pen_text(pen, STYLE_FAINT, k == pane->explorer->query.k ? "" : " k=2");
    } else if (row == ROW_SCORE) {
        pen_text(pen, STYLE_BOLD, grouped(contexts->count).text);
    } else if (!contexts->count) {
        pen_text(pen, STYLE_FAINT, "–");
    } else if (row == ROW_RANK) {
        pen_text(pen, STYLE_PLAIN, grouped(index_rank(index, model, pane->ego->center, k)).text);
        Short ranked = grouped(index_count_above(index, model, k, 0));
        if (pen_room(pen) >= draw_width(ranked.text) + 4)
            pen_printf(pen, STYLE_FAINT, " of %s", ranked.text);
    } else if (row == ROW_SIZES) {
        draw_sizes(contexts, pen);
    } else {
        pen_text(pen, STYLE_PLAIN,
                 grouped(row == ROW_TIES ? result->ties : contexts->first[contexts->count]).text);
    }
}

static Pen model_column(const Page *page, Pen line, Model model)
{
    int width = MAX(MIN((page->area.width - LABEL_WIDTH + 1) / MODEL_COUNT, WIDEST_COLUMN), 1);
    line.x = page->area.x + LABEL_WIDTH + (int)model * width;
    line.end = MIN(line.end, line.x + width - 1);
    return line;
}

static void draw_table(const Pane *pane, Fact end, Page *page)
{
    static const char *const LABELS[] = {"", "Score", "Rank", "Members", "Ties", "Sizes"};
    for (Fact row = 0; row < end; row++) {
        Pen line = page_line(page);
        pen_text(&line, STYLE_FAINT, LABELS[row]);
        for (Model model = 0; model < MODEL_COUNT; model++) {
            Pen pen = model_column(page, line, model);
            draw_figure(pane, row, model, &pen);
        }
    }
}

static void draw_context(const Pane *pane, const Groups *contexts, uint32_t context, Pen *pen)
{
    pen_printf(pen, context_style(context) | STYLE_BOLD, "%s", in_letters(context).text);
    for (uint32_t i = 0; i < group_size(contexts, context) && pen_room(pen) > 0; i++)
        pen_printf(pen, STYLE_PLAIN, "%s%s", i ? ", " : " ",
                   member_name(pane, group_members(contexts, context)[i]));
}

static void draw_contexts(const Pane *pane, Page *page)
{
    const State *state = pane->state;
    uint32_t most = 0;
    for (Model model = 0; model < MODEL_COUNT; model++)
        most = MAX(most, state->models[model].contexts.count);
    for (uint32_t row = 0; row < MIN(most, CONTEXTS_LISTED + 1); row++) {
        Pen line = page_line(page);
        pen_text(&line, STYLE_FAINT, row ? "" : "Contexts");
        for (Model model = 0; model < MODEL_COUNT; model++) {
            const Groups *contexts = &state->models[model].contexts;
            Pen pen = model_column(page, line, model);
            if (row == CONTEXTS_LISTED && contexts->count > row + 1)
                pen_printf(&pen, STYLE_FAINT, "and %s more", grouped(contexts->count - row).text);
            else if (row < contexts->count)
                draw_context(pane, contexts, row, &pen);
        }
    }
}

static void draw_whole_ego(const Pane *pane, Page *page)
{
    const State *state = pane->state;
    uint32_t size = pane->ego->size;
    uint32_t ties = pane->ego->network.edge_count;
    page_heading(page, "The whole ego-network");
    Pen pen = page_line(page);
    pen_left(&pen, STYLE_FAINT, LABEL_WIDTH, "Size");
    pen_printf(&pen, STYLE_PLAIN, "%s, %s", counted(size, "member", "members").text,
               counted(ties, "tie", "ties").text);
    pen = page_line(page);
    pen_left(&pen, STYLE_FAINT, LABEL_WIDTH, "Density");
    pen_printf(&pen, STYLE_PLAIN, "%.2f ties a member", size ? (double)ties / size : 0);
    if (pen_room(&pen) > 18)
        pen_printf(&pen, STYLE_FAINT, ", %.2f%% of pairs", 100 * pair_density(size, ties));
    pen = page_line(page);
    pen_left(&pen, STYLE_FAINT, LABEL_WIDTH, "Activated");
    pen_printf(&pen, STYLE_PLAIN, "%.3f", state->activation.mean);
    pen_printf(&pen, STYLE_FAINT, " (%.3f–%.3f)", state->activation.low, state->activation.high);
    if (pen_room(&pen) > 38)
        pen_printf(&pen, STYLE_FAINT, ", by %u random neighbours at p = %g",
                   MIN(PAPER_EGO_TRIAL.seed_count, size), PAPER_EGO_TRIAL.probability);
}

static void draw_measure(const Pane *pane, Page *page, const char *label, Measure measure,
                         const char *meaning)
{
    double value = ((const State *)pane->state)->measures[measure];
    Pen pen = page_line(page);
    pen_left(&pen, STYLE_FAINT, LABEL_WIDTH + 1, label);
    pen_left(&pen, STYLE_PLAIN, 8, isnan(value) ? "–" : measure_text(measure, value).text);
    pen_words(&pen, STYLE_FAINT, meaning);
}

static void draw_degree_measures(const Pane *pane, Page *page)
{
    page_heading(page, "Is it only degree?");
    draw_measure(pane, page, "Typical", BY_TYPICAL_SCORE, "score at this degree");
    draw_measure(pane, page, "Eff. size", BY_EFFECTIVE_SIZE, "neighbours, less redundancy (Burt)");
    draw_measure(pane, page, "Constraint", BY_CONSTRAINT, "low for a broker (Burt)");
}

static bool scores_alike(const State *state, uint32_t k, uint32_t other)
{
    for (Model model = 0; model < MODEL_COUNT; model++)
        if (score_at(state, model, k) != score_at(state, model, other))
            return false;
    return true;
}

/* Beyond the last truss and core, a run of k with the same scores takes one line. */
static void draw_profiles(const Pane *pane, Page *page)
{
    const State *state = pane->state;
    uint32_t current = pane->explorer->query.k;
    uint32_t last_single = MAX(state->models[MODEL_TRUSS].last_k, state->models[MODEL_CORE].last_k);
    page_heading(page, "Score at every k");
    draw_table(pane, ROW_NAME + 1, page);
    for (uint32_t k = 1, last = 1; k <= state->models[MODEL_COMPONENT].last_k; k = ++last) {
        while (k > last_single && scores_alike(state, k, last + 1))
            last++;
        bool is_current = current >= k && current <= last;
        Style style = is_current ? STYLE_ACCENT | STYLE_BOLD : STYLE_FAINT;
        Pen line = page_line(page);
        pen_printf(&line, style, last > k ? "%s%u–%u" : "%s%u", is_current ? "▸" : " ", k, last);
        for (Model model = 0; model < MODEL_COUNT; model++) {
            Pen pen = model_column(page, line, model);
            uint32_t score = score_at(state, model, k);
            if (!score)
                continue;
            pen_left(&pen, is_current ? style : STYLE_PLAIN,
                     draw_width(grouped(state->best_score).text) + 1, grouped(score).text);
            double share = MIN((double)score / state->full_bar, 1);
            pen_repeat(&pen, style, MAX((int)(share * (pen_room(&pen) - 1)), 1), "■");
            pen_text(&pen, style, score > state->full_bar ? "»" : "");
        }
    }
}

static void write_page(const Pane *pane, Page *page)
{
    draw_nesting(pane, page);
    page->line++;
    draw_table(pane, ROW_COUNT, page);
    if (pane->area.height >= ROOMY_HEIGHT && pane->area.width >= ROOMY_WIDTH)
        draw_contexts(pane, page);
    draw_whole_ego(pane, page);
    draw_degree_measures(pane, page);
    draw_profiles(pane, page);
}

const View MODELS_VIEW = {
    .name = "models",
    .title = "Models",
    .about = "The same neighbours under three rules. In a truss every tie lies in k − 2 triangles, "
             "in a core everyone has k ties within the group, and a component is any connected "
             "group of k or more. Activated is the chance that the vertex catches something from "
             "10 random neighbours, if each tie passes it on with the chance p; in brackets is its "
             "margin of error. Typical is the mean score of all vertices of about this degree: a "
             "score near it is only degree.",
    .key = '4',
    .state_size = sizeof(State),
    .needs =
        INDEX_RANKINGS(MODEL_TRUSS) | INDEX_RANKINGS(MODEL_CORE) | INDEX_RANKINGS(MODEL_COMPONENT),
    .prepare = prepare,
    .release = release,
    PAGE_VIEW(write_page)};
