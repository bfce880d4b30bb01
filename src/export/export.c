#include "export/export.h"

#include "export/report.h"

bool export_write(const Export *export, Format format, FILE *stream, Job *job)
{
    job_phase(job, "Exporting", 0);
    if (format_is_figure(format))
        return export_figure(export, format, stream, job);
    if (format == FORMAT_HTML)
        return export_html(export, stream, job);
    if (format == FORMAT_GRAPHML)
        return export_graphml(export, stream, job);
    return format == FORMAT_JSON ? export_json(export, stream, job)
                                 : export_members(export, format, stream, job);
}

bool export_ranked_egos(Export export, const Groups *contexts, Format format, FILE *stream,
                        Job *job)
{
    const Listing *listing = export.listing;
    const TopList *top = &export.ranking->top;
    ExportEgo *egos = allocate(job, top->count, sizeof *egos);
    for (uint32_t i = 0; egos && i < top->count; i++)
        egos[i] = (ExportEgo){.vertex = top->rows[i].vertex,
                              .rank = top->rows[i].rank,
                              .contexts = contexts ? &contexts[i] : nullptr};
    Buffer filter = {};
    bool ok =
        egos && filter_describe(&listing->filter, export.snapshot->source, "; ", &filter, job);
    export.query = listing->query;
    export.more_tied = top->more_tied;
    export.filter = filter.bytes;
    export.landscape = listing->landscape;
    export.ranks_by_breadth = listing->rank_by == BY_BREADTH;
    export.egos = egos;
    export.ego_count = top->count;
    ok = ok && export_write(&export, format, stream, job);
    buffer_free(&filter);
    free(egos);
    return ok;
}
