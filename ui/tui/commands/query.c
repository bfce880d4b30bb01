/* What the ranking asks, and how it is sorted and filtered. */
#include "base/memory.h"
#include "tui/state/panes.h"
#include "tui/state/registry.h"

#include <string.h>

static bool step_k(Explorer *explorer, const Call *call, Job *job)
{
    Query query = explorer->query;
    int64_t k = (int64_t)query.k + call->command->value;
    if (k < model_least_k(query.model)) {
        explorer_say(explorer, "The %s model starts at k = %u", MODEL_NAMES[query.model], query.k);
        return true;
    }
    query.k = (uint32_t)MIN(k, MAX_VERTICES);
    return explorer_set_query(explorer, query, job);
}

static bool set_k(Explorer *explorer, const Call *call, Job *job)
{
    Query query = explorer->query;
    return parse_typed_number("k", call->argument, model_least_k(query.model), &query.k, job) &&
           explorer_set_query(explorer, query, job);
}

static bool set_r(Explorer *explorer, const Call *call, Job *job)
{
    Query query = explorer->query;
    return parse_typed_number("r", call->argument, 1, &query.r, job) &&
           explorer_set_query(explorer, query, job);
}

static bool set_model(Explorer *explorer, const Call *call, Job *job)
{
    Query query = explorer->query;
    int model = (int)query.model;
    if (!call_choose(call, &model, job))
        return false;
    query.model = (Model)model;
    query.k = MAX(query.k, model_least_k(query.model));
    return explorer_set_query(explorer, query, job);
}

static bool set_sort(Explorer *explorer, const Call *call, Job *job)
{
    Listing listing = explorer_listing(explorer);
    int sort = (int)listing.sort;
    if (!call_choose(call, &sort, job))
        return false;
    listing.sort = (Measure)sort;
    return explorer_set_listing(explorer, &listing, job);
}

enum { FILTER_DEGREE, FILTER_SCORE, FILTER_NAME, FILTER_OFF };
static const char *const FILTERS[] = {"degree", "score", "name", "off", NULL};

/* A rule without a value is lifted. */
static bool parse_rule(const char *rule, Filter *filter, Job *job)
{
    size_t length = strcspn(rule, " ");
    const char *value = rule + length + strspn(rule + length, " ");
    Short word;
    snprintf(word.text, sizeof word.text, "%.*s", (int)length, rule);
    switch (find_word(FILTERS, word.text)) {
    case FILTER_DEGREE:
        return parse_typed_number("the least degree", *value ? value : "0", 0,
                                  &filter->least_degree, job);
    case FILTER_SCORE:
        return parse_typed_number("the least score", *value ? value : "0", 0, &filter->least_score,
                                  job);
    case FILTER_NAME:
        return snprintf(filter->name, sizeof filter->name, "%s", value) <
                   (int)sizeof filter->name ||
               job_fail(job, ERROR_INPUT, "that name is too long to filter by");
    case FILTER_OFF:
        *filter = (Filter){0};
        return true;
    default:
        return job_fail(job, ERROR_INPUT,
                        "filter takes degree N, score N, name TEXT or off, not '%s'", rule);
    }
}

static bool set_filter(Explorer *explorer, const Call *call, Job *job)
{
    Listing listing = explorer_listing(explorer);
    if (!parse_rule(call->argument, &listing.filter, job) ||
        !explorer_set_listing(explorer, &listing, job))
        return false;
    return explorer->row != NO_ROW || !explorer->ranking.top.count ||
           explorer_go_to_row(explorer, 0, job);
}

static bool k_matters(const Explorer *explorer)
{
    return !explorer->screen || explorer->screen == &OVERVIEW_SCREEN;
}

static const Command COMMANDS[] = {
    {"k-up", NULL, "+ =", "raise k: demand tighter contexts", "k", step_k, 1,
     .is_hinted = k_matters},
    {"k-down", NULL, "- _", "lower k", "k", step_k, -1, .is_hinted = k_matters},
    {"k", "N", "K", "set k", .run = set_k},
    {"r", "N", "r", "set how many vertices are listed", .run = set_r},
    {"model", "[MODEL]", "m", "truss, core or component", .run = set_model, .choices = MODEL_NAMES},
    {"sort", "[ORDER]", "s", "by score, degree, name or move", .run = set_sort,
     .choices = MEASURE_NAMES},
    {"filter", "RULE", "F", "degree N, score N, name TEXT or off", .run = set_filter,
     .choices = FILTERS},
    {0},
};

const CommandGroup QUERY_COMMANDS = {"The ranking", .commands = COMMANDS};
