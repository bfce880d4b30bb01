/* What the views that show an ego's members have in common. */
#ifndef EGOSCOPE_TUI_WIDGETS_MEMBERS_H
#define EGOSCOPE_TUI_WIDGETS_MEMBERS_H

#include "tui/state/explorer.h"

static inline const char *member_name(const Pane *pane, uint32_t member)
{
    return member_label(pane->analysis, member);
}

static inline Target member_target(const Pane *pane, uint32_t member)
{
    return (Target){TARGET_VERTEX, .number = pane->ego->vertices[member]};
}

static inline Style hue_style(const Pane *pane, uint32_t context)
{
    return context_style(context_hue(&pane->analysis->contexts, context));
}

static inline bool member_is_selected(const Pane *pane, uint32_t member)
{
    return selection_has(&pane->explorer->selection, (Pick){.vertex = pane->ego->vertices[member]});
}

static inline bool context_is_selected(const Pane *pane, uint32_t context)
{
    return selection_has(&pane->explorer->selection,
                         context_pick(pane->ego, pane->contexts, pane->analysis->query, context));
}

typedef struct {
    char text[256];
} ListedName;

/* A label as lists give it: without the domain that most addresses share. */
ListedName listed_name(const Explorer *explorer, Vertex v);

/* The columns that suit most of the names. */
int member_name_width(const Pane *pane);

/* The name, ticked if the member is selected. */
void draw_member(const Pane *pane, uint32_t member, Style style, Pen *pen);

/* Cut to fit the pen, so that the years survive. */
void draw_description(const Pane *pane, Pen *pen, Style style, const char *description);

/* One line on the member's place here, and on its own ego. */
void draw_member_facts(const Pane *pane, uint32_t member, Pen *pen);

/* The member that a typed name stands for. */
bool member_named(const Pane *pane, const char *name, uint32_t *member, Job *job);

/* Says why the member is in its context, or in none, at the pane's k and model. */
void draw_why(const Pane *pane, uint32_t member, Rect area);

/* The rows to keep for an answer, or for any sentence of like length. */
int sentence_rows(int width);

#endif
