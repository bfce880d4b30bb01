#include "ranking/filter.h"

#include <string.h>
#include <strings.h>

static const char *after_blanks(const char *text)
{
    return text + strspn(text, " ");
}

static bool take_prefix(const char **text, const char *prefix)
{
    if (strncmp(*text, prefix, strlen(prefix)) != 0)
        return false;
    *text = after_blanks(*text + strlen(prefix));
    return true;
}

static const char *subject_of(const Rule *rule, const Source *source)
{
    return rule->attribute ? name_at(&source->attributes.names, rule->attribute - 1)
                           : MEASURE_NAMES[rule->measure];
}

/* An attribute's name may hold blanks, so the longest that fits is taken. A column comes first,
 * unless the name stands in quotes. */
static bool take_subject(const char **text, const Source *source, Rule *rule)
{
    size_t length = strcspn(*text, " <>=");
    rule->measure = measure_named(short_printf("%.*s", (int)length, *text).text);
    length = rule->measure < MEASURE_COUNT ? length : 0;
    size_t quotes = **text == '"';
    bool yields = rule->measure >= (Measure)FIRST_YIELDING;
    for (uint32_t i = 0; i < source->attributes.count; i++) {
        const char *name = name_at(&source->attributes.names, i);
        size_t size = strlen(name);
        if (size + 2 * quotes + (yields && !rule->attribute) > length &&
            strncasecmp(*text + quotes, name, size) == 0 &&
            (quotes ? (*text)[size + 1] == '"' : strchr(" <>=", (*text)[size]) != nullptr)) {
            length = size + 2 * quotes;
            rule->attribute = i + 1;
            rule->measure = MEASURE_COUNT;
        }
    }
    *text = after_blanks(*text + length);
    return length;
}

/* With or without commas between the thousands. */
static bool parse_bound(const char *text, size_t length, double *bound)
{
    while (length && text[length - 1] == ' ')
        length--;
    Short typed, digits = {};
    if (!length || snprintf(typed.text, sizeof typed.text, "%.*s", (int)length, text) >=
                       (int)sizeof typed.text)
        return false;
    for (size_t i = 0, kept = 0; i < length; i++)
        if (text[i] != ',')
            digits.text[kept++] = text[i];
    char *end = nullptr;
    *bound = strtod(digits.text, &end);
    return end != digits.text && !*end && isfinite(*bound) &&
           (!strchr(typed.text, ',') || (*bound >= 0 && *bound < 1e18 &&
                                         strcmp(typed.text, grouped((uint64_t)*bound).text) == 0));
}

/* Changes only the bounds that the text names. */
static bool parse_range(const char *text, bool takes_bare_number, Rule *rule)
{
    const char *dots = strstr(text, "..");
    if (dots) {
        const char *most = after_blanks(dots + 2);
        rule->without_least = rule->without_most = false;
        return parse_bound(text, (size_t)(dots - text), &rule->least) &&
               parse_bound(most, strlen(most), &rule->most);
    }
    if (take_prefix(&text, "<")) {
        rule->without_most = !take_prefix(&text, "=");
        return parse_bound(text, strlen(text), &rule->most);
    }
    if (takes_bare_number && take_prefix(&text, "=")) {
        rule->without_least = rule->without_most = false;
        return parse_bound(text, strlen(text), &rule->least) &&
               parse_bound(text, strlen(text), &rule->most);
    }
    bool has_sign = take_prefix(&text, ">");
    rule->without_least = has_sign && !take_prefix(&text, "=");
    return (has_sign || takes_bare_number) && parse_bound(text, strlen(text), &rule->least);
}

static bool has_value(const Attributes *attributes, uint32_t attribute, const char *text)
{
    for (Vertex v = 0; v < attributes->vertex_count; v++)
        if (strcasecmp(attribute_text(attributes, attribute, v), text) == 0)
            return true;
    return false;
}

static bool parse_condition(const char *text, const Source *source, Rule *rule, Job *job)
{
    const char *subject = subject_of(rule, source);
    bool is_numeric = !rule->attribute && rule->measure != BY_NAME;
    Rule range = *rule;
    range.text[0] = '\0';
    if (rule->measure != BY_NAME && parse_range(text, is_numeric, &range)) {
        *rule = range;
        return rule->least <= rule->most ||
               job_fail(job, ERROR_INPUT, "no %s is from %g to %g; 'filter %s' lifts its bounds",
                        subject, rule->least, rule->most, subject);
    }
    if (is_numeric)
        return job_fail(job, ERROR_INPUT, "%s takes N, <= N, > N or A..B, not '%s'", subject, text);
    if (rule->attribute)
        take_prefix(&text, "=");
    if (snprintf(rule->text, sizeof rule->text, "%s", text) >= (int)sizeof rule->text)
        return job_fail(job, ERROR_INPUT, "that %s is too long to filter by", subject);
    return !rule->attribute ||
           (*text && has_value(&source->attributes, rule->attribute - 1, text)) ||
           job_fail(job, ERROR_INPUT, "no vertex has the %s '%s'", subject, text);
}

bool filter_add(Filter *filter, const Source *source, const char *typed, Job *job)
{
    const char *text = after_blanks(typed);
    if (strcmp(text, "off") == 0 || strncmp(text, "off ", strlen("off ")) == 0) {
        *filter = (Filter){};
        return true;
    }
    Rule rule = {.excludes = take_prefix(&text, "not "), .least = -HUGE_VAL, .most = HUGE_VAL};
    if (!take_subject(&text, source, &rule))
        return job_fail(job, ERROR_INPUT,
                        "filter takes a column%s and its bounds (degree 5, degree <= 99), name "
                        "TEXT, not RULE or off, not '%s'",
                        source->attributes.count ? " or attribute" : "", typed);
    bool is_yes_or_no = rule.measure == BY_SHARED_NAME;
    text = is_yes_or_no && rule.excludes && !*text ? "1" : text;
    /* Old rules on other subjects stay, and so do exclusions. An old range on this subject gives
     * the new one the bound that it does not name. */
    Filter changed = {};
    for (const Rule *old = filter->rules; old < filter->rules + filter->count; old++)
        if (old->attribute != rule.attribute || old->measure != rule.measure ||
            (*text && !is_yes_or_no && (old->excludes || rule.excludes)))
            changed.rules[changed.count++] = *old;
        else if (*text && !is_yes_or_no && !old->text[0])
            rule = *old;
    if (*text && changed.count == MAX_RULES)
        return job_fail(job, ERROR_INPUT, "a filter has at most %d rules", MAX_RULES);
    if (*text &&
        !(measure_check(source, rule.measure, job) && parse_condition(text, source, &rule, job)))
        return false;
    bool passes_all = (rule.measure == BY_SCORE || rule.measure == BY_DEGREE) && !rule.excludes &&
                      rule.least <= 0 && isinf(rule.most);
    if (*text && !passes_all)
        changed.rules[changed.count++] = rule;
    *filter = changed;
    return true;
}

bool filter_uses(const Filter *filter, Measure measure)
{
    for (uint32_t i = 0; i < filter->count; i++)
        if (filter->rules[i].measure == measure)
            return true;
    return false;
}

static bool is_within(const Rule *rule, double value)
{
    return (rule->without_least ? value > rule->least : value >= rule->least) &&
           (rule->without_most ? value < rule->most : value <= rule->most);
}

bool filter_describe(const Filter *filter, const Source *source, const char *joint, Buffer *text,
                     Job *job)
{
    for (const Rule *rule = filter->rules; rule < filter->rules + filter->count; rule++) {
        buffer_printf(text, job, "%s%s%s", rule == filter->rules ? "" : joint,
                      rule->excludes ? "not " : "", subject_of(rule, source));
        if (rule->measure == BY_SHARED_NAME && rule->excludes && !is_within(rule, 0) &&
            is_within(rule, 1))
            continue;
        buffer_printf(text, job, " ");
        if (rule->text[0])
            buffer_printf(text, job, rule->attribute ? "%s" : "“%s”", rule->text);
        else if (isinf(rule->most))
            buffer_printf(text, job, rule->without_least ? "> %.10g" : "%.10g+", rule->least);
        else if (isinf(rule->least))
            buffer_printf(text, job, "%s %.10g", rule->without_most ? "<" : "<=", rule->most);
        else
            buffer_printf(text, job, "%s%.10g..%s%.10g", rule->without_least ? ">" : "",
                          rule->least, rule->without_most ? "<" : "", rule->most);
    }
    return !job_stopped(job);
}

bool filter_prepare(const Filter *filter, const Graph *graph, NameMatches *named, Job *job)
{
    for (uint32_t i = 0; i < filter->count; i++) {
        const Rule *rule = &filter->rules[i];
        Matches matches;
        if (rule->measure != BY_NAME || strcmp(rule->text, named->texts[i]) == 0)
            continue;
        if (!graph_search(graph, rule->text, MATCH_ANYWHERE, &matches, job))
            return false;
        free(named->matches[i].vertices);
        named->matches[i] = matches;
        memcpy(named->texts[i], rule->text, sizeof rule->text);
    }
    return true;
}

void name_matches_free(NameMatches *named)
{
    for (size_t i = 0; i < MAX_RULES; i++)
        free(named->matches[i].vertices);
    *named = (NameMatches){};
}

static bool holds(const Rule *rule, const Matches *named, Standings *standings, Ranked row,
                  Job *job)
{
    if (rule->measure == BY_NAME) {
        uint32_t position = lower_bound(named->vertices, named->count, row.vertex);
        return position < named->count && named->vertices[position] == row.vertex;
    }
    if (!rule->attribute)
        return is_within(rule, measure_value(standings, rule->measure, row, job));
    const char *value =
        attribute_text(&standings->snapshot->source->attributes, rule->attribute - 1, row.vertex);
    double number = 0;
    return rule->text[0] ? strcasecmp(value, rule->text) == 0
                         : parse_bound(value, strlen(value), &number) && is_within(rule, number);
}

bool filter_passes(const Filter *filter, const NameMatches *named, Standings *standings, Ranked row,
                   Job *job)
{
    for (uint32_t i = 0; i < filter->count; i++)
        if (holds(&filter->rules[i], &named->matches[i], standings, row, job) ==
            filter->rules[i].excludes)
            return false;
    return true;
}

uint32_t filter_least_score(const Filter *filter)
{
    for (const Rule *rule = filter->rules; rule < filter->rules + filter->count; rule++)
        if (rule->measure == BY_SCORE && !rule->excludes)
            return (uint32_t)fmin(fmax(rule->least, 1), MAX_VERTICES);
    return 1;
}
