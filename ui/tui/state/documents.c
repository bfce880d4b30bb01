#include "tui/state/documents.h"

#include "export/documents.h"
#include "export/landscape.h"
#include "export/timeline.h"
#include "saved/saved.h"
#include "tui/state/editing.h"
#include "tui/state/panes.h"
#include "tui/state/recall.h"
#include "tui/state/window.h"

#include <string.h>

static size_t picks_left(const Explorer *explorer)
{
    return explorer->selection.count - explorer->selection.gone;
}

static bool check_egos(Explorer *explorer, Job *job)
{
    return picks_left(explorer) || explorer_vertex(explorer) != NO_VERTEX ||
           job_fail(job, ERROR_INPUT, "there is no vertex to export");
}

/* A report ends with the shell command that gives it again: here, the explorer's own script. */
static bool describe_export(Explorer *explorer, const char *command_name, const DocumentFile *to,
                            Export *export, Buffer *command, Job *job)
{
    *export = (Export){.snapshot = &explorer->snapshot,
                       .query = explorer->query,
                       .with_network = true,
                       .landscape = explorer->ranking.standings.landscape,
                       .ranks_by_breadth = explorer->rank_by == BY_BREADTH,
                       .page = to->page};
    if (to->format != FORMAT_HTML || strcmp(explorer->opened.path, "-") == 0)
        return true;
    bool ok = buffer_printf(command, job, "egoscope --script - <<'END'\n") &&
              recall_state(explorer, false, command, job) &&
              buffer_printf(command, job, "%s! report.html\nquit!\nEND", command_name);
    export->command = command->bytes;
    return ok;
}

static bool write_egos(Explorer *explorer, const DocumentFile *to, Job *job)
{
    const Selection *selection = &explorer->selection;
    Selected on_show = {.pick.vertex = explorer_vertex(explorer)};
    Export export;
    Buffer command = {};
    bool ok = describe_export(explorer, "export", to, &export, &command, job) &&
              picks_export(picks_left(explorer) ? selection->items : &on_show,
                           picks_left(explorer) ? selection->count : 1, export, to->format,
                           to->output->stream, job);
    buffer_free(&command);
    return ok;
}

static bool conclude_egos(Explorer *explorer, const char *path, Job *)
{
    size_t count = picks_left(explorer), gone = explorer->selection.gone;
    explorer->selection.unexported = false;
    if (count)
        explorer_say(explorer, "Exported %s selected %s to %s", grouped(count).text,
                     plural(count, "item", "items"), path);
    else
        explorer_say(explorer, "Exported %s to %s",
                     graph_label(&explorer->snapshot.graph, explorer_vertex(explorer)), path);
    if (gone)
        explorer_warn(explorer, "%s selected %s gone, and left out", grouped(gone).text,
                      plural(gone, "context is", "contexts are"));
    return true;
}

static bool check_timeline(Explorer *explorer, Job *job)
{
    return check_has_times(explorer->source, job) && current_analysis(explorer, job);
}

static bool write_timeline(Explorer *explorer, const DocumentFile *to, Job *job)
{
    Timeline timeline = {};
    const Analysis *analysis = current_analysis(explorer, job);
    bool ok =
        analysis &&
        timeline_build(&timeline, &explorer->snapshot, explorer_vertex(explorer), explorer->query,
                       window_plan(explorer), job) &&
        timeline_name_lanes(&timeline, analysis, job) &&
        (format_is_figure(to->format)
             ? export_timeline_figure(&timeline, to->page, to->format, to->output->stream, job)
             : export_timeline(&timeline, to->format, to->output->stream, job));
    timeline_free(&timeline);
    return ok;
}

bool landscape_is_on_ego(const Explorer *explorer)
{
    return explorer->screen == &LANDSCAPE_SCREEN && explorer->focus == FOCUS_DETAIL &&
           explorer->trail.length;
}

static bool write_landscape(Explorer *explorer, const DocumentFile *to, Job *job)
{
    EgoGrid grid;
    LandscapeExport export = {&explorer->snapshot, explorer->query,
                              explorer_landscape(explorer, job),
                              landscape_is_on_ego(explorer) ? &grid : nullptr};
    return export.landscape &&
           (!export.grid || ego_grid_build(&grid, export.snapshot, &export.landscape->rungs,
                                           export.query.model, explorer_vertex(explorer), job)) &&
           export_landscape(&export, to->page, to->format, to->output->stream, job);
}

static bool report_ranking(Explorer *explorer, const DocumentFile *to, Job *job)
{
    Listing listing = explorer_listing(explorer);
    listing.query.r = MIN(listing.query.r, REPORT_EGOS);
    Ranking head = {};
    Export export;
    Buffer command = {};
    bool ok = describe_export(explorer, "table", to, &export, &command, job) &&
              ranking_update(&head, &explorer->snapshot, &listing, job);
    export.listing = &listing;
    export.ranking = &head;
    ok = ok && export_ranked_egos(export, nullptr, to->format, to->output->stream, job);
    ranking_free(&head);
    buffer_free(&command);
    return ok;
}

/* Scripts rely on these columns, whether or not the screen shows them. */
static bool write_ranking(Explorer *explorer, const DocumentFile *to, Job *job)
{
    if (to->format == FORMAT_HTML)
        return report_ranking(explorer, to, job);
    Listing listing = explorer_listing(explorer);
    if (explorer->source->records.first)
        listing.shown |= MEASURE_BIT(BY_CONTINUITY) | MEASURE_BIT(BY_SHARED_NAME);
    return export_ranking(
        &(RankingExport){.ranking = &explorer->ranking, .listing = &listing, .is_whole = true},
        to->format, to->output->stream, job);
}

static bool check_edits(Explorer *explorer, Job *job)
{
    return explorer->snapshot.edits.count ||
           job_fail(job, ERROR_INPUT, "there are no edits to save");
}

static bool write_edits(Explorer *explorer, const DocumentFile *to, Job *job)
{
    return edits_write(&explorer->snapshot.edits, &explorer->snapshot.graph, to->output->stream,
                       job);
}

static bool conclude_with_edits(Explorer *explorer, [[maybe_unused]] const char *path, Job *job)
{
    return explorer_mark_stored(explorer, job);
}

static bool write_script(Explorer *explorer, const DocumentFile *to, Job *job)
{
    Buffer script = {};
    bool ok = recall_state(explorer, false, &script, job);
    if (ok)
        fprintf(to->output->stream, "# To carry on from here: egoscope --script THIS-FILE\n%s",
                script.bytes);
    buffer_free(&script);
    return ok;
}

static bool conclude_script(Explorer *explorer, const char *path, Job *job)
{
    explorer->selection.unexported = false;
    return conclude_with_edits(explorer, path, job);
}

static bool write_index(Explorer *explorer, const DocumentFile *to, Job *job)
{
    return output_takes_binary(to->output, job) &&
           saved_write(&explorer->snapshot, to->output->stream, job);
}

static bool conclude_index(Explorer *explorer, const char *path, Job *job)
{
    LensText lens = snapshot_in_words(&explorer->snapshot);
    explorer_say(explorer, "Saved the graph and its index to %s%s%s", path,
                 *lens.text ? ", which opens with " : "", lens.text);
    return explorer_mark_stored(explorer, job);
}

#define FORMATS(...) ((const char *const[]){__VA_ARGS__, nullptr})
#define TABLE_FORMATS "table", "csv", "tsv", "json", "markdown", "latex"

const Document DOCUMENTS[DOCUMENT_COUNT] = {
    [WRITE_EGOS] = {"the egos",
                    FORMATS("html", "json", FIGURE_FORMAT_NAMES, "graphml", "csv", "tsv"),
                    FORMATS("json", "html", "svg", "pdf"), check_egos, write_egos, conclude_egos},
    [WRITE_TIMELINE] = {"the timeline", FORMATS(TABLE_FORMATS, FIGURE_FORMAT_NAMES),
                        FORMATS("svg", "pdf", "csv"), check_timeline, write_timeline, nullptr},
    [WRITE_LANDSCAPE] = {"the landscape", FORMATS(TABLE_FORMATS, FIGURE_FORMAT_NAMES),
                         FORMATS("svg", "pdf", "csv"), .write = write_landscape},
    [WRITE_RANKING] = {"the ranking", FORMATS(TABLE_FORMATS, "html"), .write = write_ranking},
    [WRITE_EDITS] = {"the edits", FORMATS("table", "tsv"), nullptr, check_edits, write_edits,
                     conclude_with_edits},
    [WRITE_SCRIPT] = {"the script", FORMATS("table"), .write = write_script,
                      .conclude = conclude_script},
    [WRITE_INDEX] = {"the index", INDEX_FORMATS, .write = write_index, .conclude = conclude_index},
};
