/* The ids that databases give papers, written the same whichever export they come from. */
#ifndef EGOSCOPE_READ_TEXT_PAPER_IDS_H
#define EGOSCOPE_READ_TEXT_PAPER_IDS_H

#include "base/words.h"

/* The DOI, PMID, Scopus EID, or id of Web of Science, OpenAlex, Lens or Semantic Scholar that the
 * text holds, without a host or a label; else nothing. A bare number is a PMID. Letter case is left
 * as it is. */
Text paper_id_in(Text text);

#endif
