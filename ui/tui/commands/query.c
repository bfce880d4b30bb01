/* What the ranking asks, and how it is sorted and filtered. */
#include "base/memory.h"
#include "tui/state/panes.h"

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

/* The key steps through the columns that show. */
static bool set_sort(Explorer *explorer, const Call *call, Job *job)
{
    Listing listing = explorer_listing(explorer);
    int sort = (int)listing.sort;
    do {
        if (!call_choose(call, &sort, job))
            return false;
    } while (!*call->argument && sort >= FIRST_OPTIONAL &&
             !((listing.shown | MEASURE_BIT(listing.rank_by)) & MEASURE_BIT(sort)));
    listing.sort = (Measure)sort;
    return measure_check(explorer->source, listing.sort, job) &&
           explorer_set_listing(explorer, &listing, job);
}

/* The key shows each of the measures of degree in turn, and then none. */
static bool choose_column(Explorer *explorer, const Call *call, Job *job)
{
    Listing listing = explorer_listing(explorer);
    int choice = 0;
    if (*call->argument) {
        if (!call_choose(call, &choice, job) ||
            !measure_check(explorer->source, (Measure)(FIRST_OPTIONAL + choice), job))
            return false;
        listing.shown ^= MEASURE_BIT(FIRST_OPTIONAL + choice);
    } else {
        const Measures of_degree = MEASURE_BIT(BY_TYPICAL_SCORE) | MEASURE_BIT(BY_EFFECTIVE_SIZE) |
                                   MEASURE_BIT(BY_CONSTRAINT);
        Measures now = listing.shown & of_degree;
        listing.shown = (listing.shown & ~of_degree) |
                        (MEASURE_BIT(now ? bit_width(now) : BY_TYPICAL_SCORE) & of_degree);
    }
    if (explorer->shown & ~listing.shown & MEASURE_BIT(listing.sort))
        listing.sort = listing.rank_by;
    if (listing.shown & MEASURE_BIT(BY_REACH) && !listing.query.attribute)
        listing.query.attribute = 1;
    return explorer_set_listing(explorer, &listing, job);
}

static bool show_attribute(Explorer *explorer, Query query, Job *job)
{
    if (!explorer_set_query(explorer, query, job))
        return false;
    if (query.attribute)
        explorer_say(explorer, "%s %s",
                     query.colours_by_attribute ? "Pictures are coloured by" : "Showing",
                     name_at(&explorer->source->attributes.names, query.attribute - 1));
    else
        explorer_say(explorer, "No attribute shows");
    return true;
}

static bool choose_attribute(Explorer *explorer, const Call *call, Job *job)
{
    const Attributes *attributes = &explorer->source->attributes;
    Query query = explorer->query;
    query.attribute = (query.attribute + 1) % (attributes->count + 1);
    if ((*call->argument || !attributes->count) &&
        !attribute_choose(attributes, call->argument, &query.attribute, job))
        return false;
    query.colours_by_attribute &= query.attribute != 0;
    return show_attribute(explorer, query, job);
}

static bool switch_colours(Explorer *explorer, const Call *call, Job *job)
{
    const Attributes *attributes = &explorer->source->attributes;
    Query query = explorer->query;
    if (!call_switch(call, &query.colours_by_attribute, job) ||
        (!attributes->count && !attribute_choose(attributes, "", &query.attribute, job)))
        return false;
    query.attribute += query.colours_by_attribute && !query.attribute;
    return show_attribute(explorer, query, job);
}

static const char *const FILTERS[] = {
    "degree",  "score", "name",        "continuity", "typical", "effective-size", "constraint",
    "breadth", "reach", "shared-name", "not",        "off",     nullptr};

static bool set_filter(Explorer *explorer, const Call *call, Job *job)
{
    if (!*call->argument)
        return call->key ? explorer_prompt(explorer, "filter",
                                           explorer->doubts.are_many ? SHARED_NAME_RULE : "", job)
                         : job_fail(job, ERROR_INPUT, "usage: filter RULE");
    Listing listing = explorer_listing(explorer);
    if (!filter_add(&listing.filter, explorer->source, call->argument, job) ||
        !explorer_set_listing(explorer, &listing, job))
        return false;
    return explorer_row(explorer) != NO_ROW || explorer_go_to_top(explorer, job);
}

static const Command COMMANDS[] = {
    {"k-up", nullptr, "+ =", "raise k: demand tighter contexts", "set k", step_k, .value = 1},
    {"k-down", nullptr, "- _", "lower k: allow looser contexts", "set k", step_k, .value = -1},
    {"k", "N", "K", "set k", .run = set_k},
    {"r", "N", "r", "set how many vertices the ranking lists", .run = set_r},
    {"model", "[MODEL]", "m", "choose the model: truss, core or component", .run = set_model,
     .choices = MODEL_NAMES},
    {"sort", "[ORDER]", "s", "sort by score, degree, name or another column", .run = set_sort,
     .choices = MEASURE_NAMES},
    {"filter", "[RULE]", "F", "list only some: degree 5, not name X, dept Y, off", "filter",
     set_filter, .completion = COMPLETE_ATTRIBUTE, .choices = FILTERS},
    {"column", "[NAME]", "c", "show or hide breadth, reach, continuity and others",
     .run = choose_column, .choices = MEASURE_NAMES + FIRST_OPTIONAL},
    {"attribute", "[NAME]", "@", "choose the attribute beside names, or off",
     .run = choose_attribute, .completion = COMPLETE_ATTRIBUTE},
    {"colour", "[on|off]", "C", "colour the picture by that attribute", .run = switch_colours,
     .choices = OFF_ON},
    {},
};

const CommandGroup QUERY_COMMANDS = {"The ranking", .commands = COMMANDS};
