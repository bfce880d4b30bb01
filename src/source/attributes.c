#include "source/attributes.h"

#include "base/memory.h"
#include "base/sort.h"

#include <string.h>
#include <strings.h>

/* The one with exactly this name, else one that differs in case, else NO_ATTRIBUTE. */
static uint32_t attribute_named(const Attributes *attributes, const char *name)
{
    uint32_t found = NO_ATTRIBUTE;
    for (uint32_t i = 0; i < attributes->count; i++) {
        if (strcmp(name_at(&attributes->names, i), name) == 0)
            return i;
        if (strcasecmp(name_at(&attributes->names, i), name) == 0)
            found = i;
    }
    return found;
}

uint32_t attribute_worth_showing(const Attributes *attributes)
{
    enum { FEW = 40 };
    for (uint32_t attribute = 0; attribute < attributes->count; attribute++) {
        uint32_t seen[FEW + 1], distinct = 0, filled = 0;
        for (Vertex v = 0; v < attributes->vertex_count && distinct <= FEW; v++) {
            uint32_t value = attribute_value(attributes, attribute, v), at = 0;
            while (at < distinct && seen[at] != value)
                at++;
            filled += value != 0;
            if (value && at == distinct)
                seen[distinct++] = value;
        }
        if (distinct >= 2 && distinct <= FEW && 2 * distinct <= filled)
            return attribute;
    }
    return NO_ATTRIBUTE;
}

static int compare_shares(const void *first, const void *second)
{
    const Share *a = first, *b = second;
    return a->count != b->count ? ORDER_OF(b->count, a->count) : strcmp(a->text, b->text);
}

Share *shares_of(const Names *texts, uint32_t *numbers, uint32_t *count, Job *job)
{
    Share *shares = allocate(job, *count, sizeof *shares);
    if (!shares)
        return nullptr;
    sort_numbers(numbers, *count);
    uint32_t distinct = 0;
    for (uint32_t i = 0; i < *count; i++) {
        if (!i || numbers[i] != numbers[i - 1])
            shares[distinct++] = (Share){name_at(texts, numbers[i]), numbers[i], 0};
        shares[distinct - 1].count++;
    }
    qsort(shares, distinct, sizeof *shares, compare_shares);
    *count = distinct;
    return shares;
}

Share *attribute_shares(const Attributes *attributes, uint32_t attribute, const Vertex *vertices,
                        uint32_t *count, Job *job)
{
    uint32_t *values = allocate(job, *count, sizeof *values), filled = 0;
    for (uint32_t i = 0; values && i < *count; i++) {
        values[filled] = attribute_value(attributes, attribute, vertices[i]);
        filled += values[filled] != 0;
    }
    *count = filled;
    Share *shares = values ? shares_of(&attributes->texts, values, count, job) : nullptr;
    free(values);
    return shares;
}

bool attribute_choose(const Attributes *attributes, const char *name, uint32_t *chosen, Job *job)
{
    enum { MOST_LISTED = 12 };
    uint32_t attribute = attribute_named(attributes, name);
    if (attribute != NO_ATTRIBUTE || strcmp(name, "off") == 0) {
        *chosen = attribute + 1;
        return true;
    }
    if (!attributes->count)
        return job_fail(job, ERROR_INPUT,
                        "the vertices have no attributes; --attributes TABLE reads some");
    Buffer names = {};
    for (uint32_t i = 0; i < MIN(attributes->count, MOST_LISTED); i++)
        buffer_printf(&names, job, "%s%.40s", i ? ", " : "", name_at(&attributes->names, i));
    job_set_error(job, ERROR_INPUT, "no attribute is called '%s'; there %s %s%s", name,
                  plural(attributes->count, "is", "are"), buffer_string(&names),
                  attributes->count > MOST_LISTED ? ", ..." : "");
    buffer_free(&names);
    return false;
}

void attributes_free(Attributes *attributes)
{
    if (!attributes->is_borrowed) {
        names_free(&attributes->names);
        names_free(&attributes->texts);
        free(attributes->values);
    }
    *attributes = (Attributes){};
}

bool attribute_list_add(AttributeList *list, Vertex v, Text name, Text value, Job *job)
{
    if (!value.length)
        return true;
    AttributeCell cell = {.vertex = v};
    if (!id_table_number_value(&list->texts, value, &cell.value, job) ||
        !id_table_number(&list->names, &name, 1, &cell.attribute, job) ||
        !RESERVE(job, list->cells, list->capacity, list->count + 1))
        return false;
    list->cells[list->count++] = cell;
    return list->names.count <= MAX_ATTRIBUTES ||
           job_fail(job, ERROR_INPUT, "more attributes than the limit of %d", MAX_ATTRIBUTES);
}

bool attribute_list_finish(const AttributeList *list, uint32_t vertex_count, Attributes *attributes,
                           Job *job)
{
    *attributes = (Attributes){
        .count = list->names.count, .vertex_count = vertex_count, .text_count = list->texts.count};
    if (!attributes->count)
        return true;
    attributes->values =
        allocate_zeroed(job, (size_t)attributes->count * vertex_count, sizeof(uint32_t));
    for (size_t i = 0; attributes->values && i < list->count; i++) {
        AttributeCell cell = list->cells[i];
        if (cell.vertex != NO_VERTEX)
            attributes->values[(size_t)cell.attribute * vertex_count + cell.vertex] = cell.value;
    }
    return attributes->values && id_table_names(&list->names, &attributes->names, job) &&
           id_table_names(&list->texts, &attributes->texts, job);
}

void attribute_list_free(AttributeList *list)
{
    id_table_free(&list->names);
    id_table_free(&list->texts);
    free(list->cells);
    *list = (AttributeList){};
}
