#include "read/table/known_names.h"

#include <stddef.h>

/* Fuller spellings come first. The two-letter tags are Web of Science's. */
const char *const AUTHOR_LIST_NAMES[] = {"authorfullnames",
                                         "af",
                                         "authorshipsauthordisplayname",
                                         "authorshipsrawauthorname",
                                         "authornamesdeduped",
                                         "authors",
                                         "authornames",
                                         "authorlist",
                                         "authorsnames",
                                         "authorstring",
                                         "coauthors",
                                         "authorsprimary",
                                         "au",
                                         NULL};

const char *const MEMBER_LIST_NAMES[] = {"people",    "persons",   "members",  "participants",
                                         "attendees", "inventors", "creators", "cast",
                                         "actors",    NULL};

const char *const PERSON_NAMES[] = {
    "author",   "authorname", "authordisplayname", "person",   "personname",
    "member",   "membername", "participant",       "attendee", "inventor",
    "creator",  "actor",      "actorname",         "student",  "director",
    "employee", "researcher", "character",         NULL};

const char *const PERSON_ID_NAMES[] = {
    "authorsid",  "authorshipsauthorid", "authorids",    "authorsids", "authorid", "personid",
    "memberid",   "participantid",       "attendeeid",   "inventorid", "actorid",  "studentid",
    "directorid", "employeeid",          "researcherid", NULL};

const char *const PAPER_NAMES[] = {
    "paperid", "paperdoi",   "articleid",    "publicationid", "pubid", "workid", "documentid",
    "docid",   "eid",        "ut",           "doi",           "pmid",  "paper",  "article",
    "work",    "papertitle", "articletitle", "publication",   "title", NULL};

const char *const EVENT_NAMES[] = {
    "eventid",   "event",   "eventname", "meetingid", "meeting",     "groupid",   "group",
    "groupname", "clubid",  "club",      "movieid",   "movie",       "filmid",    "film",
    "projectid", "project", "patentid",  "patent",    "committeeid", "committee", "boardid",
    "board",     "teamid",  "team",      "courseid",  "course",      "sessionid", "session",
    "sceneid",   "scene",   NULL};

const char *const KEY_NAMES[] = {"doi",           "di",     "itemdoi", "eid", "ut",
                                 "utuniquewosid", "lensid", NULL};

const char *const PMID_NAMES[] = {"pmid",        "pm",        "pubmedid", "idspmid",
                                  "medlinepmid", "entrezuid", NULL};

const char *const YEAR_NAMES[] = {"year",          "publicationyear", "pubyear",      "py",
                                  "yearpublished", "publishedyear",   "shortdetails", NULL};

const char *const TIME_NAMES[] = {
    "timestamp",       "datetime",      "time",  "date",     "unixtime", "ts",
    "publicationdate", "datepublished", "sent",  "datesent", "sentat",   "createdat",
    "created",         "when",          "onset", "t",        NULL};

const char *const TITLE_NAMES[] = {
    "title",      "articletitle", "documenttitle", "ti",      "itemtitle",
    "papertitle", "titleprimary", "displayname",   "subject", NULL};

const char *const VENUE_NAMES[] = {"venue",
                                   "sourcetitle",
                                   "so",
                                   "publicationtitle",
                                   "primarylocationsourcedisplayname",
                                   "hostvenuedisplayname",
                                   "sourcetitleanthologytitle",
                                   "journal",
                                   "journalbook",
                                   "journaltitle",
                                   "journalname",
                                   "periodicalfull",
                                   "containertitle",
                                   "booktitle",
                                   "conference",
                                   "publication",
                                   "source",
                                   NULL};

const char *const COUNT_NAMES[] = {
    "count", "counts", "strength", "frequency",    "freq",          "tie", "ties",
    "n",     "times",  "papers",   "interactions", "cooccurrences", NULL};

const char *const EGO_NAMES[] = {"egoid",        "networkcanvasegouuid", "egouuid", "ego",
                                 "respondentid", "respondent",           NULL};

const char *const RECIPIENT_NAMES[] = {"to",       "recipients", "recipient", "receivers",
                                       "receiver", "toaddress",  "toemail",   NULL};

const char *const COPY_NAMES[] = {"cc", "bcc", "ccaddress", "bccaddress", NULL};

const char *const NOMINEE_NAMES[] = {"nomination", "nominee",   "nom",     "friend", "friendid",
                                     "alter",      "choice",    "contact", "peer",   "advisor",
                                     "neighbor",   "neighbour", NULL};

const Vendor VENDORS[] = {
    {"ut", "Web of Science export"},
    {"utuniquewosid", "Web of Science export"},
    {"au ti so", "Web of Science export"},
    {"eid", "Scopus export"},
    {"authorsid", "Scopus export"},
    {"sourcetitle citedby", "Scopus export"},
    {"authorshipsauthorid", "OpenAlex export"},
    {"ieeeterms", "IEEE Xplore export"},
    {"lensid", "Lens export"},
    {"dimensionsurl", "Dimensions export"},
    {"journalbook", "PubMed export"},
    {"entrezuid", "PubMed export"},
    {"embaselink", "Embase export"},
    {"plink", "EBSCO export"},
    {"storeid pubtitle", "ProQuest export"},
    {"cochranereviewid", "Cochrane export"},
    {"gsrank", "Publish or Perish export"},
    {"publication volume number pages publisher", "Google Scholar export"},
    {"itemtype abstractnote", "Zotero export"},
    {"authorsprimary", "RefWorks export"},
    {"covidence", "Covidence export"},
    {"key location pubmedid", "Rayyan export"},
    {NULL, NULL},
};
