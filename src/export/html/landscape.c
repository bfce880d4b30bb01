/* What the report says of other settings for the whole source. */
#include "export/html/html.h"

enum { LEADERS = 5 };

static void add_leaders(FactSet list, const Export *export, const Lens *lens, uint32_t k)
{
    const Snapshot *usual = export->snapshot;
    Model model = export->query.model;
    Snapshot snapshot;
    TopList top = {};
    if (snapshot_take(&snapshot, usual->source, lens, &usual->edits, list.job) &&
        snapshot_flatten(&snapshot, list.job) &&
        snapshot_index(&snapshot, INDEX_RANKINGS(model), list.job))
        index_top(&snapshot.index, model, k, LEADERS, &top, list.job);
    for (uint32_t i = 0; i < top.count && top.rows[i].score > 1; i++) {
        FactSet leader = fact_object(list, nullptr);
        add_name(leader, export, top.rows[i].vertex);
        fact_number(leader, "score", top.rows[i].score);
        Report report;
        if (report_open_at(&report, export, top.rows[i].vertex, lens, k, list.job))
            add_groups(leader, &report);
        report_close(&report);
    }
    free(top.rows);
    snapshot_free(&snapshot);
}

void add_landscape(FactSet facts, const Export *export, const Landscape *landscape)
{
    Cell cell;
    if (!landscape_suggest(landscape, &cell))
        return;
    LandscapeExport shown = {export->snapshot, export->query, .landscape = landscape};
    add_figure(facts, "landscape", (FigureSubject){.landscape = &shown});
    if (export->ranks_by_breadth || !ranking_is_flat(landscape, export->snapshot, export->query))
        return;
    FactSet better = fact_object(facts, "better");
    Lens lens = landscape_lens(landscape, cell.rung);
    fact_text(better, "setting", cell_in_words(&landscape->rungs, cell).text);
    fact_printf(better, "flags", "--min-weight %s -k %u",
                landscape->rungs.items[cell.rung].text.text, cell.k);
    fact_number(better, "diverse", landscape_cell(landscape, cell)->diverse);
    fact_flag(facts, "is_flat_ranking", export->listing);
    if (export->listing)
        add_leaders(fact_list(better, "leaders"), export, &lens, cell.k);
}
