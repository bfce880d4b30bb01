/* A seeded bibliography, and its graph under a lens and edits, worked out in the plainest way. */
#ifndef EGOSCOPE_SUPPORT_PAPERS_H
#define EGOSCOPE_SUPPORT_PAPERS_H

#include "base/random.h"
#include "saved/saved.h"

enum { PEOPLE = 40, PAPERS = 160, FIRST_YEAR = 1990, YEARS = 12, MOST_AUTHORS = 7 };

/* Person n is "p" and n in two digits, and so the vertex n if everyone appears. */
typedef struct {
    int year; /* 0 for none */
    int size;
    int people[MOST_AUTHORS];
} Paper;

typedef struct {
    Paper papers[PAPERS];
} Bibliography;

/* 0 is open. */
typedef struct {
    int from, to, min_weight, max_group;
} PlainLens;

typedef struct {
    bool tied[PEOPLE][PEOPLE];
} Ties;

/* Everyone has a co-author. */
Bibliography random_bibliography(uint64_t seed);
PlainLens random_lens(Random *random);
Lens lens_from(PlainLens plain);

bool paper_passes(const Paper *paper, PlainLens lens);
bool paper_holds(const Paper *paper, int person);

/* A table of those papers that pass, as text and as a source. */
Buffer bibliography_text(const Bibliography *bibliography, PlainLens kept);
Source read_bibliography(const Bibliography *bibliography, PlainLens kept, const char *min_weight);

/* The same source, through a saved index of the snapshot. */
Source saved_and_opened(Snapshot *snapshot);

/* `edits` may be null. */
Ties plain_ties(const Bibliography *bibliography, PlainLens lens, const Edits *edits);

void assert_has_ties(const Graph *graph, const Ties *ties);

/* Every part of the index answers as one built afresh from the graph's edges does. */
void assert_index_is_fresh(const Snapshot *snapshot);

#endif
