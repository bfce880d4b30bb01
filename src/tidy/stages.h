/* The steps of tidying, and what they share. */
#ifndef EGOSCOPE_TIDY_STAGES_H
#define EGOSCOPE_TIDY_STAGES_H

#include "source/builder.h"
#include "tidy/person_name.h"

typedef struct {
    const Graph *graph;
    const Records *records; /* with every copy of a repeated paper, and listed by vertex */
    PersonName *names;      /* by vertex */
    Buffer texts;           /* of the names */
    uint32_t *paper_of;     /* by record: the copy that stands for it; null if none is repeated */
    Job *job;
} Authorship;

/* A vertex has a label only if the file gave the person an id. */
static inline bool has_author_id(const Graph *graph, Vertex v)
{
    return graph_label(graph, v) != graph_id(graph, v);
}

static inline uint32_t paper_of(const Authorship *all, uint32_t record)
{
    return all->paper_of ? all->paper_of[record] : record;
}

/* Fills in `paper_of`. */
bool find_repeated_papers(Authorship *all, const PaperIds *ids);

/* Fills in the spellings of `tidying`. */
bool find_spellings(const Authorship *all, Tidying *tidying);

#endif
