#include "cli/query.h"

#include "cli/destination.h"

#include <string.h>

#define OPTIONAL_COLUMNS "breadth, reach, typical, effective-size, constraint or continuity"

const Flag ATTRIBUTE_FLAGS[] = {
    {.name = "describe-by",
     .value = "NAME",
     .help = "the attribute to show and describe by, or off",
     .heading = "Attributes"},
    {.name = "colour-by", .value = "NAME", .help = "the same, and colour pictures by it"},
    {},
};

const Flag LISTING_FLAGS[] = {
    {.name = "rank-by",
     .value = "WHAT",
     .help = "breadth ranks over all weights and k (default: score)",
     .choices = RANK_BY_NAMES,
     .heading = "The list"},
    {.name = "min-continuity",
     .value = "C",
     .help = "list only names whose records hang together, such as 0.5"},
    {.name = "filter",
     .value = "RULE",
     .help = "list only those with 'degree <= 50', 'not shared-name', ...; repeatable"},
    {.name = "sort", .value = "COLUMN", .help = "the order of the list", .choices = MEASURE_NAMES},
    {.name = "show", .value = "A,B", .help = "add the columns " OPTIONAL_COLUMNS},
    {},
};

bool query_from_flags(const Arguments *arguments, Query *query, Job *job)
{
    query->model = (Model)flag_choice(arguments, "model", (int)query->model);
    return flag_u32(arguments, "k", model_least_k(query->model), MAX_VERTICES, &query->k, job) &&
           flag_u32(arguments, "r", 1, MAX_VERTICES, &query->r, job);
}

bool query_and_format_from_flags(Invocation *call, Format usual)
{
    return query_from_flags(call->arguments, &call->query, call->job) &&
           format_from_flags(call, usual);
}

bool attribute_from_flags(const Arguments *arguments, const Source *source, Query *query, Job *job)
{
    const char *colour = flag_text(arguments, "colour-by"),
               *described = flag_text(arguments, "describe-by");
    if (colour && described && strcmp(colour, described) != 0)
        return job_fail(job, ERROR_USAGE,
                        "--colour-by and --describe-by name different attributes; give only one");
    query->attribute = attribute_worth_showing(&source->attributes) + 1;
    if ((colour || described) &&
        !attribute_choose(&source->attributes, colour ? colour : described, &query->attribute, job))
        return false;
    query->colours_by_attribute = colour && query->attribute;
    return true;
}

static bool choose_columns(const char *names, const Source *source, Measures *shown, Job *job)
{
    while (names && *names) {
        size_t length = strcspn(names, ", ");
        Short name = short_printf("%.*s", (int)length, names);
        Measure measure = measure_named(name.text);
        if (measure == MEASURE_COUNT || measure < (Measure)FIRST_OPTIONAL)
            return job_fail(job, ERROR_USAGE, "--show takes " OPTIONAL_COLUMNS ", not '%s'",
                            name.text);
        if (!measure_check(source, measure, job))
            return false;
        *shown |= MEASURE_BIT(measure);
        names += length + strspn(names + length, ", ");
    }
    return true;
}

Measure rank_by_from_flags(const Arguments *arguments)
{
    return measure_named(RANK_BY_NAMES[flag_choice(arguments, "rank-by", 0)]);
}

bool flags_mention_breadth(const Arguments *arguments)
{
    for (size_t i = 0; i < arguments->given_count; i++)
        for (const Flag *flag = LISTING_FLAGS; flag->name; flag++)
            if (arguments->given[i].flag == flag &&
                strstr(arguments->given[i].value, MEASURE_NAMES[BY_BREADTH]))
                return true;
    return false;
}

bool listing_from_flags(const Arguments *arguments, const Source *source, Listing *listing,
                        Job *job)
{
    Measure rank_by = rank_by_from_flags(arguments);
    *listing = (Listing){.query = listing->query,
                         .previous_k = k_below(listing->query),
                         .sort = (Measure)flag_choice(arguments, "sort", (int)rank_by),
                         .rank_by = rank_by,
                         .shown = usual_measures(source)};
    double least = -1;
    bool ok = attribute_from_flags(arguments, source, &listing->query, job) &&
              measure_check(source, listing->sort, job) &&
              choose_columns(flag_text(arguments, "show"), source, &listing->shown, job) &&
              flag_real(arguments, "min-continuity", 0, 1, &least, job);
    if (ok && least >= 0) {
        char rule[64];
        snprintf(rule, sizeof rule, "continuity %.15g", least);
        ok = filter_add(&listing->filter, source, rule, job);
    }
    for (size_t i = 0; ok && i < arguments->given_count; i++)
        if (strcmp(arguments->given[i].flag->name, "filter") == 0)
            ok = filter_add(&listing->filter, source, arguments->given[i].value, job);
    return ok;
}
