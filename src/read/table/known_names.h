/* The headings that vendors and users give their columns, as lists of names for headers.h. Each has
 * the best first, and ends in a blank so that two can be joined. */
#ifndef EGOSCOPE_READ_TABLE_KNOWN_NAMES_H
#define EGOSCOPE_READ_TABLE_KNOWN_NAMES_H

/* Several people in a cell. Fuller spellings come first. Two-letter tags are Web of Science's. */
#define AUTHOR_LIST_NAMES                                                                          \
    "authorfullnames af authorshipsauthordisplayname authorshipsrawauthorname authornamesdeduped " \
    "authors authornames authorlist authorsnames authorstring coauthors authorsprimary au "
#define MEMBER_LIST_NAMES                                                                          \
    "people persons members participants attendees inventors inventorauthor creators cast actors "

/* One person in a cell, or perhaps several. */
#define PERSON_NAMES                                                                               \
    "author authorname authordisplayname person personname member membername participant "         \
    "attendee inventor creator actor actorname student director employee researcher character "
#define PERSON_ID_NAMES                                                                            \
    "authorsid authorshipsauthorid authorids authorsids authorid personid memberid participantid " \
    "attendeeid inventorid actorid studentid directorid employeeid researcherid "
#define FIRST_AUTHOR_NAMES "firstauthor leadauthor primaryauthor "
#define EGO_NAMES "egoid networkcanvasegouuid egouuid ego respondentid respondent "
#define RECIPIENT_NAMES "to recipients recipient receivers receiver toaddress toemail toname "
#define COPY_NAMES "cc bcc ccaddress bccaddress "

/* Before a number, as in friend1 and friend2. */
#define NOMINEE_NAMES                                                                              \
    "nomination nominee nom friend friendid alter choice contact peer advisor neighbor neighbour "

/* What a person took part in. */
#define PAPER_NAMES                                                                                \
    "paperid paperdoi articleid publicationid pubid workid documentid docid eid ut doi pmid "      \
    "paper article work papertitle articletitle publication title "
#define EVENT_NAMES                                                                                \
    "eventid event eventname meetingid meeting groupid group groupname clubid club movieid movie " \
    "filmid film projectid project patentid patent committeeid committee boardid board teamid "    \
    "team courseid course sessionid session sceneid scene "

/* Ids of papers that hold across files. */
#define KEY_NAMES "doi di itemdoi eid ut utuniquewosid lensid "
#define PMID_NAMES "pmid pm pubmedid idspmid medlinepmid entrezuid "

#define YEAR_NAMES "year publicationyear pubyear py yearpublished publishedyear shortdetails "
#define TIME_NAMES                                                                                 \
    "timestamp datetime time date unixtime ts publicationdate datepublished sent datesent sentat " \
    "createdat created when onset t "
#define TITLE_NAMES                                                                                \
    "title articletitle documenttitle ti itemtitle papertitle titleprimary displayname subject "
#define VENUE_NAMES                                                                                \
    "venue sourcetitle so publicationtitle primarylocationsourcedisplayname hostvenuedisplayname " \
    "sourcetitleanthologytitle journal journalbook journaltitle journalname periodicalfull "       \
    "containertitle booktitle conference publication source "
#define WEIGHT_NAMES "weight weights edgeweight weight* "
#define COUNT_NAMES                                                                                \
    "count counts strength frequency freq tie ties n times papers interactions cooccurrences "     \
    "*tie "
#define ROW_NUMBER_NAMES "edge edgeid edgeno link linkid tieid row rowid nr "
#define VERTEX_ID_NAMES "id nodeid vertexid node vertex userid index key "

/* What databases, R and pandas call the types of columns. */
#define TYPE_NAMES                                                                                 \
    "string str text varchar* char character chr object factor fct category int integer int32 "    \
    "int64 bigint long number numeric decimal real float float32 float64 double dbl bool boolean " \
    "logical date time datetime* timestamp "

/* The two ends of an edge. The likeliest come first: start and end may as well be times. */
#define END_NAME_PAIRS                                                                             \
    "source/target from/to src/dst src/dest src/tgt src/trg src/target source/dest "               \
    "source/destination origin/dest origin/destination sender/receiver sender/recipient "          \
    "sender/recipients sender/receivers sender/to from/recipients from/recipient ego/alter "       \
    "caller/callee caller/receiver user/friend subject/object "                                    \
    "citing/cited follower/followee follower/followed parent/child head/tail alter1/alter2 "       \
    "who/whom networkcanvassourceuuid/networkcanvastargetuuid start/end "

/* What may stand beside those, as in FromNodeId and source_id, or before 1 and 2. */
#define END_NOUNS                                                                                  \
    "id node nodeid vertex vertexid name label nodename user userid index idx key author person "  \
    "actor character gene protein numericid v n var column col item alter email address number "   \
    "phone "

#endif
