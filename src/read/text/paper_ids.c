#include "read/text/paper_ids.h"

#include "base/memory.h"

static Text take_span(Text *rest, const char *bytes)
{
    Text span = {rest->bytes, 0};
    for (; text_opens_with(*rest, bytes); span.length++)
        *rest = text_after(*rest, 1);
    return span;
}

/* "10.", a registrant's number, a slash and more. Templates leave 10.1145/nnnnnnn.nnnnnnn. */
static Text doi_in(Text text)
{
    while (text_holds(text, "10.")) {
        Text rest = text_after(text, text_find(text, "10."));
        Text doi = take_word(&rest);
        doi.length -= text_ends(doi, ".");
        text = text_after(text, text_find(text, "10."));
        size_t after_doi = text.length - doi.length;
        take_span(&text, "0123456789.");
        if (text_starts(text, "/") && text.length > after_doi + 1)
            return text_holds(doi, "nnnn") || text_holds(doi, "xxxx") || text_holds(doi, "XXXX")
                       ? text_of(nullptr)
                       : doi;
    }
    return text_of(nullptr);
}

/* pandas writes 123 as 123.0 in a column that has empty cells. */
static Text pmid_in(Text text)
{
    static const char *const labels[] = {"pubmed.ncbi.nlm.nih.gov/", "/pubmed/",
                                         "PMID:", "MEDLINE:"};
    for (size_t i = 0; i < COUNT_OF(labels); i++)
        if (text_holds(text, labels[i]))
            take_until(&text, labels[i]);
    text = text_trim(text);
    Text digits = take_span(&text, "0123456789");
    bool is_whole = !text.length || text_is(text, "/") || text_is(text, ".0");
    return is_whole && !text_starts(digits, "0") ? digits : text_of(nullptr);
}

static bool is_made_of(Text text, const char *bytes, size_t length)
{
    return text.length == length && take_span(&text, bytes).length == length;
}

Text paper_id_in(Text text)
{
    enum { LENS_LENGTH = 19, SEMANTIC_SCHOLAR_LENGTH = 40, LONGEST = 1000 };
    if (text.length > LONGEST)
        return text_of(nullptr);
    Text id = doi_in(text), rest = text;
    id = id.length ? id : pmid_in(text);
    if (id.length)
        return id;
    if (text_holds(text, "openalex.org/W"))
        return text_after(text, text_find(text, "/W") + 1);
    Text database = take_until(&rest, ":");
    if ((text_is(database, "WOS") || text_is(database, "ISI")) && rest.length)
        return text_after(text, text_find(text, ":"));
    bool is_accession = take_span(&database, "ABCDEFGHIJKLMNOPQRSTUVWXYZ").length &&
                        !database.length && rest.length >= strlen("12345678") &&
                        is_count(text_after(rest, rest.length - 4));
    return (is_accession && !text_holds(rest, "-")) || text_starts(text, "2-s2.0-") ||
                   is_made_of(text, "0123456789X-", LENS_LENGTH) ||
                   is_made_of(text, "0123456789abcdef", SEMANTIC_SCHOLAR_LENGTH)
               ? text
               : text_of(nullptr);
}
