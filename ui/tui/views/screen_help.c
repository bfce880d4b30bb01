/* The help: what the views on show mean, and then the keys, drawn from the command table. */
#include "base/memory.h"
#include "tui/state/dispatch.h"
#include "tui/state/explorer.h"
#include "tui/state/registry.h"
#include "tui/widgets/scroll.h"

#include <stdio.h>

enum { KEYS_WIDTH = 17, USAGE_WIDTH = 20, COLUMN_WIDTH = 92 };

static const char IDEAS[] =
    "A vertex's ego-network is its neighbours and the ties among them. Its contexts are the "
    "separate groups there in which every tie lies in k − 2 triangles (each a truss), and its "
    "score "
    "is how many there are. Raising k breaks the weak ties, so groups split, and then dissolve. "
    ":tour explains all this from the start.";

static const char PROMPT[] =
    "Every key is also a command for the : prompt, which edits like a shell. Tab completes, Up and "
    "Ctrl-R recall, and Esc cancels. A name ending in ! asks no questions.";

static void draw_command(Page *page, const Command *command)
{
    bool is_narrow = page->area.width < KEYS_WIDTH + USAGE_WIDTH + 24;
    char usage[64];
    snprintf(usage, sizeof usage, ":%s %s", command->name,
             command->argument ? command->argument : "");
    Pen pen = page_line(page);
    pen_left(&pen, STYLE_ACCENT | STYLE_BOLD, KEYS_WIDTH, command->keys ? command->keys : "");
    pen_text(&pen, STYLE_FAINT, usage);
    if (!is_narrow && draw_width(usage) <= USAGE_WIDTH)
        page->line--;
    page_paragraph(page, is_narrow ? 2 : KEYS_WIDTH + USAGE_WIDTH, STYLE_PLAIN, command->help);
}

static int lines_of(const CommandGroup *group)
{
    int lines = 2;
    for (const Command *command = group->commands; command->name; command++)
        lines++;
    return lines;
}

static void explain_view(Page *page, const View *view)
{
    if (!view || !view->about)
        return;
    page_heading(page, "On the screen: %s", view->title);
    page_paragraph(page, 0, STYLE_PLAIN, view->about);
}

/* The screen that the help covers, or else both panes, the one with the focus first. */
static void explain_what_is_covered(Page *page, const Explorer *explorer)
{
    const View *tab = explorer->trail.length ? explorer->tab : NULL;
    bool tab_is_first = explorer->focus == FOCUS_DETAIL;
    if (explorer->covered) {
        explain_view(page, explorer->covered);
    } else {
        explain_view(page, tab_is_first ? tab : &RANKING_VIEW);
        explain_view(page, tab_is_first ? &RANKING_VIEW : tab);
    }
}

static void write_page(const Pane *pane, Page *page)
{
    explain_what_is_covered(page, pane->explorer);
    page_heading(page, "The ideas");
    page_paragraph(page, 0, STYLE_PLAIN, IDEAS);
    page_heading(page, "The keys");
    page_paragraph(page, 0, STYLE_PLAIN, PROMPT);

    CommandGroup group;
    int total = 1;
    for (size_t i = 0; command_group(i, &group); i++)
        total += lines_of(&group);
    int columns = MAX(page->area.width / COLUMN_WIDTH, 1);
    int column = 0;
    int passed = 0;
    int length = 0;
    Page part = page_column(page, 0, columns);
    for (size_t i = 0; command_group(i, &group); i++) {
        if ((passed + lines_of(&group) / 2) * columns / total > column)
            part = page_column(page, ++column, columns);
        passed += lines_of(&group);
        page_heading(&part, "%s", group.title);
        for (const Command *command = group.commands; command->name; command++)
            draw_command(&part, command);
        length = MAX(length, part.line);
    }
    page->line = length;
}

static bool fit(Pane *pane, Job *job)
{
    (void)job;
    page_fit(pane, write_page);
    return true;
}

static void draw(const Pane *pane)
{
    page_draw(pane, write_page);
}

const View HELP_SCREEN = {.name = "help",
                          .title = "Help",
                          .state_size = sizeof(PageScroll),
                          .fit = fit,
                          .draw = draw,
                          .move = page_move};
