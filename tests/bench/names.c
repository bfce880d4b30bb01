/* Times reading a generated export with and without tidying, and files of merges, each at two
 * sizes. The export has no abstracts, so reading it is as cheap as reading an export gets. */
#include "cli/process.h"
#include "read/read.h"
#include "saved/saved.h"
#include "source/edits_file.h"

#include "base/random.h"

enum { RUNS = 7, FEW_PAPERS = 5000, FEW_MERGES = 3000 };

static void check(const Job *job, bool ok)
{
    if (!ok) {
        fprintf(stderr, "%s\n", job->error.message);
        exit(EXIT_FAILURE);
    }
}

/* A different word for each number. */
static Short word_for(uint32_t number)
{
    Short word = in_letters(number * 7919U % 11881376U + 475254U);
    for (char *letter = word.text + 1; *letter; letter++)
        *letter |= 0x20;
    return word;
}

/* Teams of neighbouring authors. Two papers in five give only initials, and one in ten comes twice.
 */
static Buffer generate_export(uint32_t papers, uint32_t family_names, Job *job)
{
    Buffer text = {};
    Random random = random_stream(1, 0);
    for (uint32_t i = 0; i < papers; i++) {
        uint32_t paper = i - (i % 10 == 9), team = paper * 7919U % papers;
        int letters = random_below(&random, 5) < 2 ? 1 : 9;
        buffer_printf(&text, job, "TY  - JOUR\nTI  - On the %s of %s in a synthetic export\n",
                      word_for(paper).text, word_for(team).text);
        for (uint32_t author = team; author < team + 2 + paper % 5; author++)
            buffer_printf(&text, job, "AU  - %s, %.*s %c.\n", word_for(author % family_names).text,
                          letters, word_for(author + papers).text, 'A' + author % 23);
        buffer_printf(&text, job, "T2  - Journal %u\nPY  - %u\nDO  - 10.1000/%u\nER  - \n\n",
                      team % 300, 1990 + paper % 30, paper);
    }
    check(job, !job_stopped(job));
    return text;
}

static double time_reading(const Buffer *text, TidyRule tidy, Job *job)
{
    double best = HUGE_VAL;
    for (int run = 0; run < RUNS; run++) {
        Source source = {};
        ReadInput input = {"export.ris", {text->bytes, text->length}, -1};
        double start = clock_seconds();
        check(job, read_source(&input, &(ReadOptions){.tidy = tidy}, &source, job));
        best = fmin(best, clock_seconds() - start);
        source_free(&source);
    }
    return best;
}

static void report_tidying(const char *label, uint32_t family_names, Job *job)
{
    double tidied[2], plain[2];
    for (uint32_t i = 0, papers = FEW_PAPERS; i < 2; i++, papers *= 10) {
        Buffer text = generate_export(papers, family_names, job);
        plain[i] = time_reading(&text, TIDY_NEVER, job);
        tidied[i] = time_reading(&text, TIDY_IF_EXPORT, job);
        buffer_free(&text);
    }
    printf(
        "  %-18s tidying adds %.0f%% to reading %s papers; they take %.1f times a tenth of them\n",
        label, 100 * (tidied[1] / plain[1] - 1), grouped(10UL * FEW_PAPERS).text,
        tidied[1] / tidied[0]);
}

static void report_file(const char *path, Job *job)
{
    double best[2] = {HUGE_VAL, HUGE_VAL};
    for (int run = 0; run < 2 * RUNS; run++) {
        Source source;
        double start = clock_seconds();
        check(job, source_open(&source, path,
                               &(ReadOptions){.tidy = run % 2 ? TIDY_ALWAYS : TIDY_NEVER}, job));
        best[run % 2] = fmin(best[run % 2], clock_seconds() - start);
        source_free(&source);
    }
    printf("  %s: tidying adds %.0f%% to %s\n", path, 100 * (best[1] / best[0] - 1),
           in_seconds(best[0]).text);
}

/* On a strip of ten vertices for each merge. Names in the wrong case are looked up as labels are.
 */
static double time_merges(uint32_t count, char initial, Job *job)
{
    Buffer text = {}, note = {};
    for (uint32_t v = 0; v < 10 * count; v++)
        buffer_printf(&text, job, "v%u v%u\nv%u v%u\n", v, v + 1, v, v + 2);
    FILE *file = tmpfile();
    for (uint32_t i = 0; file && i < count; i++)
        fprintf(file, "merge\t%c%u\t%c%u\n", initial, 10 * i, initial, 10 * i + 5);
    Short path;
    check(job, file && fflush(file) == 0);
    snprintf(path.text, sizeof path.text, "/dev/fd/%d", fileno(file));
    Source source = {};
    Edits edits = {};
    Snapshot snapshot;
    check(job, read_source(&(ReadInput){"strip.txt", {text.bytes, text.length}, -1},
                           &(ReadOptions){}, &source, job));
    double start = clock_seconds();
    check(job, edits_load(&edits, &source, path.text, &source.inputs, &note, job) &&
                   snapshot_take(&snapshot, &source, nullptr, &edits, job));
    double seconds = clock_seconds() - start;
    fclose(file);
    snapshot_free(&snapshot);
    free(edits.items);
    source_free(&source);
    buffer_free(&text);
    return seconds;
}

/* With arguments, it times those exports instead. */
int main(int count, char **words)
{
    prepare_heap(2);
    Job job;
    job_init(&job, 2);
    for (int i = 1; i < count; i++)
        report_file(words[i], &job);
    if (count > 1)
        return 0;
    report_tidying("many family names", UINT32_MAX, &job);
    report_tidying("ten family names", 10, &job);
    for (const char *initial = "vV"; *initial; initial++) {
        double few = time_merges(FEW_MERGES, *initial, &job),
               many = time_merges(10 * FEW_MERGES, *initial, &job);
        printf("  merges by %-8s %s take %s, %.1f times a tenth of them\n",
               *initial == 'v' ? "id" : "label", grouped(10UL * FEW_MERGES).text,
               in_seconds(many).text, many / few);
    }
    return 0;
}
