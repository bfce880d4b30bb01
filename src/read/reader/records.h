/* Handing over records by the names of their people, and with their times as they are written.
 * Add a record's people, then end it. */
#ifndef EGOSCOPE_READ_READER_RECORDS_H
#define EGOSCOPE_READ_READER_RECORDS_H

#include "read/reader/reader.h"

/* Before the first record of what a database or a reference manager wrote: turns tidying on, unless
 * --no-tidy forbids it. */
void reader_starts_export(Reader *reader);

/* Someone is known by `id`, and then `name` is the label, or else by `name`. The guard
 * may mend the name, leave it out, or part it. */
bool record_add_person(Reader *reader, Text id, Text name);

/* For dblp, whose names are curated and unique already: someone is known by the first name seen
 * with `pid`. */
bool record_add_spelling(Reader *reader, Text pid, Text name);

/* The people so far in the record in hand. */
size_t record_headcount(const Reader *reader);

/* Forgets them. */
void record_abandon(Reader *reader);

/* Ties every two of them. */
bool record_end_group(Reader *reader, const RecordFacts *facts);

/* Ties the first to each of the others. */
bool record_end_message(Reader *reader, const RecordFacts *facts);

/* Adds them to an event, which keeps its rows' earliest time, greatest weight and first title. */
bool record_end_membership(Reader *reader, Text event, const RecordFacts *facts);

/* Notes one of the ids of the record in hand, such as its DOI; a bare number is a PMID. If an
 * earlier file that is not tidied had it, the record is left out when it ends. */
bool record_add_key(Reader *reader, Text key);

/* For a field that is meant for DOIs, and may hold anything. */
bool record_add_doi(Reader *reader, Text doi);

/* At the end of each file. */
bool records_finish(Reader *reader);

/* A time that cannot be read is an error under --from or --to. Otherwise it costs the source its
 * times, and whoever asks for them later is told why. */
bool reader_time(Reader *reader, Text text, Moment *time);

/* The same for the date of a publication, of which the year is enough. */
bool reader_year(Reader *reader, Text text, Moment *time);

/* After the last file, with its reader: hands over the events, and settles the dates. */
bool collection_finish(Reader *reader, Source *source);
void collection_free(Collection *collection);

/* For collection_finish. */
bool has_days_first(const Reader *reader);
bool settle_times(Reader *reader, Source *source);

#endif
