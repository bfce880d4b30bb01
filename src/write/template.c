#include "write/template.h"

#include "base/buffer.h"
#include "base/memory.h"
#include "base/text.h"
#include "write/escapes.h"

#include <string.h>

/* `node` is null if it could not be made. */
static FactSet add(FactSet facts, const char *name, cJSON *node)
{
    if (node && (name ? cJSON_AddItemToObjectCS(facts.node, name, node)
                      : cJSON_AddItemToArray(facts.node, node)))
        return (FactSet){node, facts.job};
    cJSON_Delete(node);
    out_of_memory(facts.job);
    return (FactSet){nullptr, facts.job};
}

FactSet facts_begin(Job *job)
{
    FactSet facts = {cJSON_CreateObject(), job};
    if (!facts.node)
        out_of_memory(job);
    return facts;
}

FactSet fact_object(FactSet facts, const char *name)
{
    return add(facts, name, cJSON_CreateObject());
}

FactSet fact_list(FactSet facts, const char *name)
{
    return add(facts, name, cJSON_CreateArray());
}

void fact_text(FactSet facts, const char *name, const char *text)
{
    add(facts, name, cJSON_CreateString(text));
}

void fact_printf(FactSet facts, const char *name, const char *format, ...)
{
    Buffer text = {};
    va_list values;
    va_start(values, format);
    buffer_vprintf(&text, facts.job, format, values);
    va_end(values);
    fact_text(facts, name, buffer_string(&text));
    buffer_free(&text);
}

void fact_flag(FactSet facts, const char *name, bool is_set)
{
    add(facts, name, cJSON_CreateBool(is_set));
}

void fact_number(FactSet facts, const char *name, uint64_t number)
{
    fact_text(facts, name, grouped(number).text);
}

void fact_count(FactSet facts, const char *name, uint64_t count, const char *one, const char *many)
{
    fact_text(facts, name, count ? counted(count, one, many).text : "");
}

void fact_markup(FactSet facts, const char *name, const char *markup)
{
    add(facts, name, cJSON_CreateRaw(markup));
}

typedef struct Scope {
    const cJSON *item;
    const cJSON *list; /* that holds the item, or null */
    const struct Scope *outer;
} Scope;

typedef struct {
    FILE *stream;
    Job *job;
    bool is_at_line_start;
} Writer;

static const cJSON *look_up(const Scope *scope, const char *name)
{
    static const cJSON YES = {.type = cJSON_True};
    for (; scope; scope = scope->outer) {
        const cJSON *fact = cJSON_GetObjectItemCaseSensitive(scope->item, name);
        if (fact)
            return fact;
        if (scope->list && strcmp(name, "first") == 0)
            return scope->item == scope->list->child ? &YES : nullptr;
        if (scope->list && strcmp(name, "last") == 0)
            return scope->item->next ? nullptr : &YES;
    }
    return nullptr;
}

static bool is_there(const cJSON *fact)
{
    return fact && (fact->valuestring ? *fact->valuestring : fact->child || cJSON_IsTrue(fact));
}

static void write_literal(Writer *writer, const char *text, const char *end)
{
    for (; text < end; text++)
        if (!writer->is_at_line_start || (*text != ' ' && *text != '\n')) {
            fputc(*text, writer->stream);
            writer->is_at_line_start = *text == '\n';
        }
}

static void write_fact(Writer *writer, const cJSON *fact, const char *name)
{
    writer->is_at_line_start = false;
    if (!fact || !fact->valuestring)
        job_set_error(writer->job, ERROR_SYSTEM, "the template asks for '%s' in vain", name);
    else if (cJSON_IsRaw(fact))
        fputs(fact->valuestring, writer->stream);
    else
        html_write_text(writer->stream, fact->valuestring);
}

static const char *write_block(Writer *writer, const char *text, const Scope *scope);

static const char *write_section(Writer *writer, const char *text, const Scope *scope,
                                 const cJSON *fact, bool is_inverted)
{
    if (!scope || is_there(fact) == is_inverted)
        return write_block(writer, text, nullptr);
    if (is_inverted || !cJSON_IsArray(fact))
        return write_block(writer, text, is_inverted ? scope : &(Scope){fact, nullptr, scope});
    const char *end = text;
    for (const cJSON *item = fact->child; item; item = item->next)
        end = write_block(writer, text, &(Scope){item, fact, scope});
    return end;
}

/* Up to the tag that closes the present section, and returns what follows it. Without a scope it
 * only skips. */
static const char *write_block(Writer *writer, const char *text, const Scope *scope)
{
    while (true) {
        const char *tag = strstr(text, "{{"), *tag_end = tag ? strstr(tag, "}}") : nullptr;
        if (scope)
            write_literal(writer, text, tag_end ? tag : text + strlen(text));
        if (!tag_end)
            return "";
        text = tag_end + 2;
        char kind = tag[2];
        bool is_section = kind == '#' || kind == '^';
        const char *start = tag + 2 + is_section;
        Short name = short_printf("%.*s", (int)(tag_end - start), start);
        if (kind == '/')
            return text;
        if (is_section)
            text = write_section(writer, text, scope, look_up(scope, name.text), kind == '^');
        else if (kind != '!' && scope)
            write_fact(writer, look_up(scope, name.text), name.text);
    }
}

bool template_write(const char *template, FactSet facts, FILE *stream)
{
    if (!job_stopped(facts.job))
        write_block(&(Writer){stream, facts.job, true}, template, &(Scope){.item = facts.node});
    return !job_stopped(facts.job);
}
