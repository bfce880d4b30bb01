/* Web pages from a template and a tree of facts, with the core of Mustache's syntax:
 *
 *     {{name}}                  a fact; text is escaped, and markup is not
 *     {{#name}} ... {{/name}}   once for each item of a list, or once if the fact is there
 *     {{^name}} ... {{/name}}   if it is absent, false or empty
 *     {{! a comment }}
 *
 * A name is looked up in the present item, and then in those around it. In a list, "first" and
 * "last" say where the item stands. Indentation and empty lines are dropped. */
#ifndef EGOSCOPE_WRITE_TEMPLATE_H
#define EGOSCOPE_WRITE_TEMPLATE_H

#include "base/job.h"

#include <cJSON.h>
#include <stdio.h>

/* An object or a list in the tree. Adding never needs a check: a failure stops the job. */
typedef struct {
    cJSON *node;
    Job *job;
} FactSet;

/* Release the root's node with cJSON_Delete. */
FactSet facts_begin(Job *job);

/* `name` must outlive the tree, and is null for the item of a list. */
FactSet fact_object(FactSet facts, const char *name);
FactSet fact_list(FactSet facts, const char *name);
void fact_text(FactSet facts, const char *name, const char *text);
void fact_printf(FactSet facts, const char *name, const char *format, ...) PRINTF_LIKE(3, 4);
void fact_flag(FactSet facts, const char *name, bool is_set);

/* "1,234"; and "1 paper" or "1,234 papers". A count of 0 is empty, so a section can test it. */
void fact_number(FactSet facts, const char *name, uint64_t number);
void fact_count(FactSet facts, const char *name, uint64_t count, const char *one, const char *many);

/* Never for users' text. */
void fact_markup(FactSet facts, const char *name, const char *markup);

/* Fails if the template asks for a fact that is not there. */
bool template_write(const char *template, FactSet facts, FILE *stream);

#endif
