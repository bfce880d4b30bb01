/* Users' text inside each format that is written. */
#ifndef EGOSCOPE_WRITE_ESCAPES_H
#define EGOSCOPE_WRITE_ESCAPES_H

#include "base/buffer.h"

#include <stdio.h>

/* Tab, line feed, carriage return and backslash become \t, \n, \r and \\; other control
 * characters become \xHH, byte by byte. A cell that begins with a double quote is quoted as in
 * CSV, because data frames and spreadsheets read it so. */
bool append_tsv_cell(Buffer *line, const char *text, Job *job);

/* Quoted as in RFC 4180. Text that a spreadsheet would run as a formula gets a leading
 * apostrophe, and control characters other than tabs and line ends become \xHH. */
bool append_csv_cell(Buffer *line, const char *text, Job *job);

/* Users' text inside GraphML and SVG. */
#define XML_DECLARATION "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"

/* Fit for content and for quoted attributes. What XML 1.0 cannot hold becomes U+FFFD. */
void xml_write_text(FILE *stream, const char *text);

/* The same for HTML, where a control character, other than a tab or line feed, is never safe and
 * becomes U+FFFD. */
void html_write_text(FILE *stream, const char *text);

/* Quoted, if need be, so that a shell passes it on unchanged. The result is all printable. */
bool append_shell_word(Buffer *line, const char *word, Job *job);

/* Whether every validator takes this text as an xs:NMTOKEN. */
bool xml_is_name_token(const char *text);

#endif
