#include "tui/shell/events.h"

#include "base/memory.h"
#include "tui/state/dispatch.h"
#include "tui/state/panes.h"

#include "tui/state/search.h"
#include "tui/terminal/terminal.h"

static bool answer(Explorer *explorer, const char *key, Job *job)
{
    Question *question = &explorer->question;
    bool agrees = is_among_keys(key, "y Y");
    if (!agrees && !is_among_keys(key, "n N Esc Enter Ctrl-C Ctrl-G"))
        return true;
    buffer_clear(&question->text);
    bool ok = !agrees || command_run_line(explorer, question->command.bytes, job);
    if (explorer->scripts.depth && !explorer->scripts.paused && (!agrees || !ok))
        explorer_stop_script(explorer);
    return ok;
}

static bool finish_prompt(Explorer *explorer, bool entered, Job *job)
{
    if (explorer->search.is_open) {
        prompt_close();
        return entered ? search_accept(explorer, job) : search_cancel(explorer, job);
    }
    if (entered)
        prompt_remember();
    bool ok = !entered || command_run_line(explorer, prompt_line().text, job);
    prompt_close();
    return ok;
}

static bool edit(Explorer *explorer, const char *bytes, Job *job)
{
    prompt_feed(bytes);
    if (prompt_state() != PROMPT_EDITING)
        return finish_prompt(explorer, prompt_state() == PROMPT_ENTERED, job);
    return !explorer->search.is_open || search_set_text(explorer, prompt_line().text, job);
}

static bool press_in_prompt(Explorer *explorer, const Event *event, Job *job)
{
    static const char *const MOVES[] = {[MOVE_UP] = "Up Ctrl-P Shift-Tab",
                                        [MOVE_DOWN] = "Down Ctrl-N Tab",
                                        [MOVE_PAGE_UP] = "PgUp",
                                        [MOVE_PAGE_DOWN] = "PgDn"};
    const char *key = event->key.text;
    PromptLine line = prompt_line();
    if (is_among_keys(key, "Esc Ctrl-C") ||
        (is_among_keys(key, "Backspace") && !*line.text && !line.label[1]))
        return finish_prompt(explorer, false, job);
    for (Motion motion = 0; explorer->search.is_open && motion < COUNT_OF(MOVES); motion++)
        if (is_among_keys(key, MOVES[motion]))
            return pane_move(explorer, &MATCHES_VIEW, motion, job);
    if (is_among_keys(key, "Tab Shift-Tab"))
        return prompt_complete(explorer, is_among_keys(key, "Tab") ? 1 : -1, job);
    return edit(explorer, event->bytes, job);
}

static bool press(Explorer *explorer, const Event *event, Job *job)
{
    const char *key = event->key.text;
    if (!is_among_keys(key, "Ctrl-L Ctrl-Z")) {
        if (prompt_state() == PROMPT_EDITING)
            return press_in_prompt(explorer, event, job);
        if (explorer->question.text.length)
            return answer(explorer, key, job);
    }
    return command_run_key(explorer, key, job);
}

static const char *button_at(const Buttons *buttons, int x, int y)
{
    for (size_t i = 0; i < buttons->count; i++)
        if (rect_contains(buttons->items[i].area, x, y))
            return buttons->items[i].key.text;
    return nullptr;
}

static bool point(Explorer *explorer, const Event *event, Job *job)
{
    const ScreenLayout *layout = &explorer->layout;
    bool in_main = rect_contains(layout->main, event->x, event->y);
    const View *view = in_main ? main_view(explorer) : detail_view(explorer);
    if (!view || (!in_main && !rect_contains(layout->tab, event->x, event->y)) ||
        explorer->question.text.length ||
        (prompt_state() == PROMPT_EDITING && view != &MATCHES_VIEW))
        return true;
    if (event->kind == EVENT_WHEEL)
        return pane_wheel(explorer, view, event->direction, job);
    if (view == focused_view(explorer))
        return pane_click(explorer, view, event->x, event->y, job);
    bool ok = pane_click(explorer, view, event->x, event->y, job);
    explorer->focus = in_main ? FOCUS_RANKING : FOCUS_DETAIL;
    return ok;
}

bool dispatch_event(Explorer *explorer, const Buttons *buttons, const Event *event, Job *job)
{
    bool is_editing = prompt_state() == PROMPT_EDITING;
    if (event->kind == EVENT_KEY)
        return press(explorer, event, job);
    if (event->kind == EVENT_PASTE && is_editing)
        return edit(explorer, event->bytes, job);
    if (event->kind == EVENT_PASTE) {
        explorer_say(explorer, "Pasted text is only taken at the : and / prompts");
        return true;
    }
    if (!explorer->uses_mouse)
        return true;
    const char *key = button_at(buttons, event->x, event->y);
    if (!key || event->kind != EVENT_CLICK || is_editing)
        return point(explorer, event, job);
    Event pressed = key_event(key);
    return press(explorer, &pressed, job);
}

bool grant_request(Explorer *explorer, Job *job)
{
    Request request = explorer->request;
    if (request == REQUEST_QUIT || request == REQUEST_INTERRUPT)
        return true;
    explorer->request = REQUEST_NONE;
    if (request == REQUEST_REDRAW)
        terminal_repaint();
    if (request == REQUEST_SUSPEND)
        terminal_suspend();
    if (request == REQUEST_PROMPT)
        return prompt_open(":", buffer_string(&explorer->prompt_text), job) &&
               prompt_suggest(explorer, job);
    if (request == REQUEST_SEARCH && prompt_open("/", "", job))
        search_open(explorer);
    return !job_stopped(job);
}
