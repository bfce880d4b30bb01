/* What reading the file found, dropped and had to assume. */
#include "tui/state/explorer.h"
#include "tui/widgets/scroll.h"

static void write_page(const Pane *pane, Page *page)
{
    const Source *source = pane->explorer->source;
    page_paragraph(page, 0, STYLE_BOLD, buffer_string(&source->name));
    if (source->options.length)
        page_paragraph(page, 0, STYLE_FAINT, buffer_string(&source->options));
    page->line++;
    if (pane->explorer->misfits.length) {
        page_paragraph(page, 0, STYLE_BAD | STYLE_BOLD, "Since last time:");
        page_paragraph(page, 2, STYLE_PLAIN, pane->explorer->misfits.bytes);
        page->line++;
    }
    page_paragraph(page, 0, STYLE_PLAIN,
                   source->notes.length ? source->notes.bytes : "There is nothing to note.");
}

const View NOTES_SCREEN = {
    .name = "notes",
    .title = "Notes from loading",
    .about = "What was read from the file, what was dropped, and what had to be guessed.",
    .state_size = sizeof(PageScroll),
    PAGE_VIEW(write_page)};
