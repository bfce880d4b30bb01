#include "base/memory.h"
#include "cli/chart.h"
#include "cli/commands/contagion_report.h"
#include "cli/console.h"
#include "write/table.h"

#include <math.h>

/* Two digits of the margin, within reason, decide how many decimals mean anything. */
static int decimals_for(double margin)
{
    return margin > 0 ? (int)fmin(fmax(1 - floor(log10(margin)), 1), 6) : 1;
}

static double margin_of(Estimate estimate)
{
    return fmax(estimate.high - estimate.mean, estimate.mean - estimate.low);
}

/* The margin is rounded up, so that a small one does not pass for none. */
static Short with_margin(Estimate estimate, int decimals)
{
    double scale = pow(10, decimals);
    return short_printf("%.*f %s%.*f", decimals, estimate.mean, console_is_utf8() ? "±" : "+-",
                        decimals, ceil(margin_of(estimate) * scale) / scale);
}

static Estimate percent_of(const Finding *finding)
{
    return estimate_scaled(finding->activated, 100.0 / MAX(finding->vertices, 1), 0);
}

static void write_setting(const ContagionReport *report, FILE *stream)
{
    enum { SEEDS_NAMED = 5 };
    const Seeds *seeds = &report->seeds;
    const Simulation *simulation = &report->simulation;
    fprintf(stream,
            "%s at p = %g, from %s: ", counted(simulation->runs, "cascade", "cascades").text,
            simulation->probability, counted(seeds->count, "seed", "seeds").text);
    for (uint32_t i = 0; i < MIN(seeds->count, SEEDS_NAMED); i++) {
        fputs(i ? ", " : "", stream);
        text_write_printable(stream, graph_label(report->graph, seeds->vertices[i]));
    }
    fputs(seeds->count > SEEDS_NAMED ? ", ...\n" : "\n", stream);
    if (seeds->samples)
        fprintf(stream, "IMM chose the seeds from %s samples (epsilon = %g, ell = %g).\n",
                grouped(seeds->samples).text, report->imm.epsilon, report->imm.ell);
    const Finding *everyone = &report->findings.everyone;
    fprintf(stream, "A cascade activates %s of the %s.\n",
            with_margin(everyone->activated, decimals_for(margin_of(everyone->activated))).text,
            counted(everyone->vertices, "other vertex", "other vertices").text);
    fputs("Seeds are in no count below. Margins are 95% confidence intervals.\n", stream);
}

static bool write_groups(const ContagionReport *report, FILE *stream)
{
    static const TableColumn columns[] = {{nullptr, "Score", COLUMN_NUMBER},
                                          {nullptr, "Vertices", COLUMN_NUMBER},
                                          {nullptr, "Degree", COLUMN_NUMBER},
                                          {nullptr, "Control %", COLUMN_NUMBER},
                                          {nullptr, "Activated %", COLUMN_NUMBER},
                                          {nullptr, "", COLUMN_TEXT},
                                          {}};
    const ScoreGroup *groups = report->findings.groups;
    const ScoreGroup *end = groups + report->findings.group_count;
    double highest = 0;
    double widest = 0;
    for (const ScoreGroup *group = groups; group < end; group++) {
        highest = fmax(highest, percent_of(&group->by_score).mean);
        widest = fmax(widest, margin_of(percent_of(&group->by_score)));
    }
    Table table = {.columns = columns, .job = report->job};
    for (const ScoreGroup *group = groups; group < end; group++) {
        if (group->least_score < group->most_score)
            table_printf(&table, "%u-%u", group->least_score, group->most_score);
        else
            table_add(&table, in_digits(group->least_score).text);
        Estimate rate = percent_of(&group->by_score);
        int decimals = decimals_for(widest);
        table_add(&table, grouped(group->by_score.vertices).text);
        table_printf(&table, "%.1f", group->by_score.mean_degree);
        table_add(&table, with_margin(percent_of(&group->by_degree), decimals).text);
        table_add(&table, with_margin(rate, decimals).text);
        table_add(&table, chart_bar(rate.mean, highest).text);
    }
    fprintf(stream,
            "\nExp-7: activation by %s score at k = %u\n"
            "Degree is the mean. The control is a group as large, ranked by degree instead.\n",
            MODEL_NAMES[report->design.model], report->design.k);
    return table_finish(&table, FORMAT_TABLE, stream);
}

static double most_activated(const Finding *by_picker)
{
    double most = 0;
    for (int picker = 0; picker < PICKER_COUNT; picker++)
        most = fmax(most, by_picker[picker].activated.mean);
    return most;
}

/* A column for each picker. Rows are headed by `numbers`, or else by 1, 2, ... */
static bool write_matrix(const char *heading, const uint32_t *numbers,
                         const Finding (*rows)[PICKER_COUNT], uint32_t count, FILE *stream,
                         Job *job)
{
    TableColumn columns[PICKER_COUNT + 2] = {{nullptr, heading, COLUMN_NUMBER}};
    double widest = 0;
    for (int picker = 0; picker < PICKER_COUNT; picker++) {
        columns[picker + 1] = (TableColumn){nullptr, PICKER_NAMES[picker], COLUMN_NUMBER};
        widest = fmax(widest, margin_of(rows[count - 1][picker].activated));
    }
    Table table = {.columns = columns, .job = job};
    int decimals = MAX(decimals_for(widest) - 1, 2);
    for (uint32_t row = 0; row < count; row++) {
        table_add(&table, grouped(numbers ? numbers[row] : row + 1).text);
        for (int picker = 0; picker < PICKER_COUNT; picker++)
            table_add(&table, with_margin(rows[row][picker].activated, decimals).text);
    }
    bool ok = table_finish(&table, FORMAT_TABLE, stream);
    fputc('\n', stream);
    return ok;
}

static bool write_tops(const ContagionReport *report, FILE *stream)
{
    const Design *design = &report->design;
    fprintf(stream, "\nExp-8: how many of the top r are activated, at k = %u\n", design->k);
    if (!write_matrix("r", design->r_values, report->findings.top, design->r_count, stream,
                      report->job))
        return false;

    Short heading = short_printf("r = %u", design->r_values[design->r_count - 1]);
    const TableColumn columns[] = {{nullptr, heading.text, COLUMN_TEXT},
                                   {nullptr, "Vertices", COLUMN_NUMBER},
                                   {nullptr, "More tied", COLUMN_NUMBER},
                                   {nullptr, "Degree", COLUMN_NUMBER},
                                   {nullptr, "Activated", COLUMN_NUMBER},
                                   {nullptr, "", COLUMN_TEXT},
                                   {}};
    const Finding *last = report->findings.top[design->r_count - 1];
    Table table = {.columns = columns, .job = report->job};
    for (int picker = 0; picker < PICKER_COUNT; picker++) {
        table_add(&table, PICKER_NAMES[picker]);
        table_add(&table, grouped(last[picker].vertices).text);
        table_add(&table, picker == PICK_RANDOM ? "-" : grouped(last[picker].more_tied).text);
        table_printf(&table, "%.1f", last[picker].mean_degree);
        table_printf(&table, "%.2f", last[picker].activated.mean);
        table_add(&table, chart_bar(last[picker].activated.mean, most_activated(last)).text);
    }
    return table_finish(&table, FORMAT_TABLE, stream);
}

/* Leaves out the long tail of rounds in which no curve gains a hundredth more. */
static uint32_t rounds_worth_showing(const Findings *findings)
{
    const Finding *last = findings->by_round[findings->round_count - 1];
    uint32_t count = 1;
    for (int picker = 0; picker < PICKER_COUNT; picker++)
        while (findings->by_round[count - 1][picker].activated.mean <
               0.99 * last[picker].activated.mean)
            count++;
    return count;
}

static void add_curve(Table *table, const Findings *findings, int picker, uint32_t shown)
{
    double highest = most_activated(findings->by_round[findings->round_count - 1]);
    double active = 0;
    double round_sum = 0;
    Buffer curve = {};
    for (uint32_t round = 0; round < findings->round_count; round++) {
        double now = findings->by_round[round][picker].activated.mean;
        round_sum += (round + 1) * (now - active);
        active = now;
        if (round < shown)
            buffer_printf(&curve, table->job, "%s", chart_column(active, highest));
    }
    table_add(table, PICKER_NAMES[picker]);
    table_add(table, active > 0 ? short_printf("%.2f", round_sum / active).text : "-");
    table_add(table, active > 0 ? buffer_string(&curve) : "");
    buffer_free(&curve);
}

static bool write_rounds(const ContagionReport *report, FILE *stream)
{
    static const TableColumn columns[] = {{nullptr, "", COLUMN_TEXT},
                                          {nullptr, "Mean round", COLUMN_NUMBER},
                                          {nullptr, "Active by round", COLUMN_TEXT},
                                          {}};
    uint32_t shown = rounds_worth_showing(&report->findings);
    fprintf(stream, "\nExp-9: how many of the top %s are active after each round\n",
            grouped(report->design.r).text);
    if (!write_matrix("Round", nullptr, report->findings.by_round, shown, stream, report->job))
        return false;
    Table table = {.columns = columns, .job = report->job};
    for (int picker = 0; picker < PICKER_COUNT; picker++)
        add_curve(&table, &report->findings, picker, shown);
    return table_finish(&table, FORMAT_TABLE, stream);
}

bool write_contagion_charts(const ContagionReport *report, FILE *stream)
{
    write_setting(report, stream);
    return write_groups(report, stream) && write_tops(report, stream) &&
           write_rounds(report, stream);
}
