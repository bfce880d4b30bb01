/* Which commands the bottom line and the help offer, and in which order. */
#include "tui/state/dispatch.h"

#include "tui/state/panes.h"

static void add_if_its_key_works(CommandList *list, const Explorer *explorer,
                                 const Command *command)
{
    Short key;
    const char *keys = command->keys;
    if (command->hint && (explorer->source || command->works_without_graph) &&
        next_key(&keys, &key) && command_for_key(explorer, key.text, nullptr) == command)
        command_list_add(list, command);
}

static void add_group(CommandList *list, const Explorer *explorer, const Command *commands)
{
    for (const Command *command = commands; command && command->name; command++)
        add_if_its_key_works(list, explorer, command);
}

/* A narrow screen has room for only the first few, so a way back from what the user has done comes
 * first, and then the steps that most studies take. */
static void add_next_steps(CommandList *list, const Explorer *explorer, bool has_rows)
{
    const Source *source = explorer->source ? explorer->source : &(Source){};
    const View *view = focused_view(explorer), *screen = explorer->screen;
    bool in_ranking = view == &RANKING_VIEW;
    bool can_weigh = in_ranking && source->records.count;
    bool by_breadth = !screen && explorer->rank_by == BY_BREADTH;
    bool has_times = !screen && source->records.timed_count;
    bool shows_time = has_times && (explorer->tab == &TIMELINE_VIEW || explorer->live.is_playing);
    bool has_window = has_times && lens_bounds_time(&explorer_latest(explorer)->lens);
    bool can_go_back = screen ? screen != &WELCOME_SCREEN
                              : explorer->focus == FOCUS_DETAIL || explorer->trail.length > 1;
    const struct {
        const char *names;
        bool are_useful;
    } steps[] = {
        {"back", can_go_back},
        {"undo", explorer->snapshot.edits.count},
        {"redo", screen == &EDITS_SCREEN && explorer->history.undone.count},
        {"selection", !screen && explorer->selection.count},
        {"all-time", has_window},
        {"earlier later", shows_time || has_window},
        {"k-up k-down", !screen || screen == &OVERVIEW_SCREEN},
        {"lighter heavier", can_weigh},
        {"landscape", can_weigh && by_breadth},
        {"records", has_times || (!screen && source->records.first)},
        {"export", !screen || screen == &SELECTION_SCREEN || screen == &LANDSCAPE_SCREEN},
        {"filter", in_ranking},
        {"landscape", can_weigh},
        {"enter", has_rows && (view->target || view->enter) && view != &HELP_SCREEN},
        {"view", in_ranking && explorer->layout.tab_bar.width < 52}, /* the tabs may lack digits */
        {"search", in_ranking},
        {"select", !screen && view->target},
        {"peak", by_breadth},
        {"earlier later", has_times},
        {"narrow widen", has_window},
        {"play-time", shows_time},
        {"what-if", screen == &SELECTION_SCREEN && selection_whole_count(&explorer->selection) > 1},
        {"names", in_ranking && source->tidying.count},
    };
    Short name;
    for (size_t i = 0; i < COUNT_OF(steps); i++)
        for (const char *rest = steps[i].names; steps[i].are_useful && next_key(&rest, &name);)
            add_if_its_key_works(list, explorer, command_named(name.text, nullptr));
}

CommandList hinted_commands(const Explorer *explorer)
{
    const View *view = focused_view(explorer), *other = unfocused_view(explorer);
    Pane pane;
    bool has_rows =
        !view->is_empty || !pane_if_ready(explorer, view, &pane) || !view->is_empty(&pane);
    CommandList list = {};
    add_group(&list, explorer, PAUSED_COMMANDS.commands);
    add_group(&list, explorer, has_rows ? view->commands : nullptr);
    add_next_steps(&list, explorer, has_rows);
    add_group(&list, explorer, other ? other->commands : nullptr);
    add_if_its_key_works(&list, explorer, command_named("prompt", nullptr));
    add_if_its_key_works(&list, explorer, command_named("help", nullptr));
    if (!explorer->screen || explorer->screen == &WELCOME_SCREEN)
        add_if_its_key_works(&list, explorer, command_named("quit", nullptr));
    return list;
}
