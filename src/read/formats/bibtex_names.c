#include "read/formats/bibtex_names.h"

#include "read/reader/records.h"
#include "read/text/name_shapes.h"
#include "read/text/tex.h"

static bool add_name(BibtexNames *names, Reader *reader, Text name)
{
    if (stand_in_of(name) != STANDS_FOR_SOMEONE)
        return record_add_person(reader, text_of(nullptr), name);
    if (without_ellipsis(name).length < name.length)
        guard_note(&reader->guard, FLAW_LIST_CUT_SHORT, name, reader->scanner.line);
    buffer_clear(&names->plain);
    return append_tex_name(&names->plain, without_mail_address(without_ellipsis(name)),
                           &names->scratch, reader->job) &&
           record_add_person(reader, text_of(nullptr), text_in(&names->plain));
}

/* "Ana Lee, Bo Wu and Cy Oh" is two people to BibTeX, and so is "Garcia Lopez, Ana Maria and Cy
 * Oh". Only a comma before the "and" shows that there are three. */
static bool may_be_two_names(Text name, Text next)
{
    Text first = take_until(&name, ","), second = take_until(&name, ",");
    return text_holds(first, " ") && first.bytes[0] != to_lower(first.bytes[0]) &&
           text_holds(second, " ") && !name.length && text_holds(next, " ") &&
           !text_holds(next, ",") && !text_starts(next, "{");
}

/* People write commas and semicolons where BibTeX wants "and". Such a list must be parted before
 * its names are turned round, which is too soon for the guard. */
static bool add_names(BibtexNames *names, Reader *reader, Text name, Text next)
{
    buffer_clear(&names->unparted);
    if (!append_without_tex(&names->unparted, name, reader->job))
        return false;
    Text list = text_in(&names->unparted);
    bool is_explicit = text_holds(list, "=") || (text_starts(name, "{") && text_ends(name, "}"));
    ListStyle style = is_explicit ? LIST_OF_ONE : list_style_within_name(list);
    if (style == LIST_OF_ONE && !is_explicit && may_be_two_names(list, next)) {
        if (text_ends(list, ","))
            style = LIST_COMMAS;
        else
            guard_note(&reader->guard, FLAW_LIST, list, reader->scanner.line);
    }
    if (style == LIST_OF_ONE)
        return add_name(names, reader, name);
    guard_note(&reader->guard, FLAW_PARTED, list, reader->scanner.line);
    bool ok = true;
    while (ok && list.length)
        ok = add_name(names, reader, take_listed(&list, style));
    return ok;
}

bool bibtex_add_authors(BibtexNames *names, Reader *reader, Text field)
{
    bool ok = true;
    for (Text next = take_tex_name(&field); ok && (next.length || field.length);) {
        Text name = next;
        next = take_tex_name(&field);
        ok = add_names(names, reader, name, next);
    }
    return ok;
}

void bibtex_names_free(BibtexNames *names)
{
    buffer_free(&names->plain);
    buffer_free(&names->unparted);
    buffer_free(&names->scratch);
}
