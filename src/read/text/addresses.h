/* Lists of mail addresses, as RFC 5322 defines them and as mail programs and people bend them. */
#ifndef EGOSCOPE_READ_TEXT_ADDRESSES_H
#define EGOSCOPE_READ_TEXT_ADDRESSES_H

#include "base/words.h"

/* Removes the next mailbox from `rest`. A group's name is none, so "Team: a@x, b@x;" holds two, and
 * "undisclosed-recipients:;" only an empty one. */
Text take_mailbox(Text *rest);

/* Parts "Ana Lee <ana@x.test>" or "ana@x.test (Ana Lee)" into the address, which it returns, and
 * the name. What has no address is returned whole. */
Text split_address(Text entry, Text *name);

#endif
