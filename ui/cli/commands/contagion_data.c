#include "base/memory.h"
#include "cli/commands/contagion_report.h"
#include "export/documents.h"

/* One long table holds all the experiments, so that it loads as one data frame. */
static const TableColumn COLUMNS[] = {
    {"experiment", nullptr, COLUMN_TEXT},
    {"picked_by", nullptr, COLUMN_TEXT},
    {"least_score", nullptr, COLUMN_NUMBER},
    {"most_score", nullptr, COLUMN_NUMBER},
    {"r", nullptr, COLUMN_NUMBER},
    {"round", nullptr, COLUMN_NUMBER},
    {"vertices", nullptr, COLUMN_NUMBER},
    {"more_tied", nullptr, COLUMN_NUMBER},
    {"mean_degree", nullptr, COLUMN_NUMBER},
    {"activated", nullptr, COLUMN_NUMBER},
    {"activated_low", nullptr, COLUMN_NUMBER},
    {"activated_high", nullptr, COLUMN_NUMBER},
    {"rate", nullptr, COLUMN_NUMBER},
    {},
};

/* Null and 0 stand for what does not apply. */
typedef struct {
    const char *experiment;
    const char *picked_by;
    const ScoreGroup *group;
    uint32_t r;
    uint32_t round;
} Key;

static void add_if(Table *table, bool applies, double number)
{
    table_add(table, applies ? short_printf("%.10g", number).text : "");
}

static void add_row(Table *table, Key key, const Finding *finding)
{
    table_add(table, key.experiment, key.picked_by);
    add_if(table, key.group, key.group ? key.group->least_score : 0);
    add_if(table, key.group, key.group ? key.group->most_score : 0);
    add_if(table, key.r, key.r);
    add_if(table, key.round, key.round);
    table_add(table, in_digits(finding->vertices).text);
    add_if(table, key.r, finding->more_tied);
    add_if(table, finding->vertices, finding->mean_degree);
    table_printf(table, "%.10g", finding->activated.mean);
    table_printf(table, "%.10g", finding->activated.low);
    table_printf(table, "%.10g", finding->activated.high);
    add_if(table, finding->vertices, finding->activated.mean / MAX(finding->vertices, 1));
}

static Table findings_table(const ContagionReport *report)
{
    const Findings *findings = &report->findings;
    const Design *design = &report->design;
    Table table = {.columns = COLUMNS, .job = report->job};
    add_row(&table, (Key){.experiment = "spread", .picked_by = "all"}, &findings->everyone);
    for (uint32_t i = 0; i < findings->group_count; i++) {
        const ScoreGroup *group = &findings->groups[i];
        add_row(&table, (Key){"groups", MODEL_NAMES[design->model], group, 0, 0}, &group->by_score);
        add_row(&table, (Key){"groups", PICKER_NAMES[PICK_DEGREE], group, 0, 0}, &group->by_degree);
    }
    for (uint32_t i = 0; i < design->r_count; i++)
        for (int picker = 0; picker < PICKER_COUNT; picker++)
            add_row(&table, (Key){"top", PICKER_NAMES[picker], nullptr, design->r_values[i], 0},
                    &findings->top[i][picker]);
    for (uint32_t round = 0; round < findings->round_count; round++)
        for (int picker = 0; picker < PICKER_COUNT; picker++)
            add_row(&table, (Key){"rounds", PICKER_NAMES[picker], nullptr, design->r, round + 1},
                    &findings->by_round[round][picker]);
    return table;
}

/* `imm` is null if the user gave the seeds. */
static void put_seeds(JsonStream *json, const ContagionReport *report)
{
    const Seeds *seeds = &report->seeds;
    json_put_ids(json, "seeds", report->graph, seeds->vertices, seeds->count);
    if (!seeds->samples) {
        json_raw(json, "imm", "null");
        return;
    }
    json_open(json, "imm", '{');
    json_number(json, "epsilon", report->imm.epsilon);
    json_number(json, "ell", report->imm.ell);
    json_number(json, "samples", seeds->samples);
    json_close(json, '}');
}

bool write_contagion_data(const ContagionReport *report, Format format, FILE *stream)
{
    Table table = findings_table(report);
    if (format != FORMAT_JSON)
        return table_finish(&table, format, stream);
    JsonStream json = {.stream = stream, .job = report->job};
    json_open(&json, nullptr, '{');
    json_number(&json, "probability", report->simulation.probability);
    json_number(&json, "runs", report->simulation.runs);
    /* A double cannot hold every seed. */
    json_raw(&json, "random_seed", in_digits(report->simulation.random_seed).text);
    json_number(&json, "k", report->design.k);
    put_seeds(&json, report);
    table_put_json(&table, &json, "results");
    json_close(&json, '}');
    return json_finish(&json);
}

bool write_per_vertex(const ContagionReport *report, const uint32_t *hits, Format format,
                      FILE *stream)
{
    static const TableColumn columns[] = {{"id", nullptr, COLUMN_TEXT},
                                          {"probability", nullptr, COLUMN_NUMBER},
                                          {nullptr, "Vertex", COLUMN_TEXT},
                                          {nullptr, "Probability", COLUMN_NUMBER},
                                          {}};
    Table table = {.columns = columns, .job = report->job};
    for (Vertex v = 0; v < report->graph->adjacency.vertex_count; v++) {
        double chance = (double)hits[v] / report->simulation.runs;
        table_add(&table, graph_id(report->graph, v));
        table_printf(&table, "%.10g", chance);
        table_add(&table, graph_label(report->graph, v));
        table_printf(&table, "%.4f", chance);
    }
    return table_finish(&table, format, stream);
}
