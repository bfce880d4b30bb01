/* What some titles are about, in words that people can read. */
#ifndef EGOSCOPE_ANALYSIS_TOPIC_H
#define EGOSCOPE_ANALYSIS_TOPIC_H

#include "source/sieve.h"

/* It has a title or phrases, or neither if no record has a title. */
typedef struct {
    const char *title; /* the only one, or the most typical if they share too little; borrowed */
    bool is_one_of_many;
    char phrases[160]; /* "compressive sensing, image reconstruction" */
} Topic;

bool find_topic(const Source *source, const NumberList *records, Topic *topic, Job *job);

static inline const char *topic_text(const Topic *topic)
{
    return topic->title ? topic->title : topic->phrases;
}

#endif
