/* What reading the file found, dropped and had to assume. */
#include "tui/state/explorer.h"
#include "tui/state/registry.h"
#include "tui/widgets/scroll.h"

static void draw(const Pane *pane)
{
    const Source *source = pane->explorer->source;
    Page page = page_begin(pane);
    page_paragraph(&page, 0, STYLE_BOLD, buffer_string(&source->name));
    if (source->options.length)
        page_paragraph(&page, 0, STYLE_FAINT, buffer_string(&source->options));
    page.line++;
    page_paragraph(&page, 0, STYLE_PLAIN,
                   source->notes.length ? source->notes.bytes : "There is nothing to note.");
    page_end(pane, page.line);
}

const View NOTES_SCREEN = {
    .name = "notes",
    .title = "Notes from loading",
    .about = "What was read from the file, what was dropped, and what had to be guessed.",
    .state_size = sizeof(PageScroll),
    .draw = draw,
    .move = page_move};
