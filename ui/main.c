#include "cli/console.h"
#include "cli/process.h"
#include "cli/subcommands.h"

#include "base/output.h"
#include "base/parallel.h"
#include "config.h"

#include <locale.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

enum { EXIT_DONE, EXIT_FAILED, EXIT_WRONG_USAGE };

static const Subcommand *find_subcommand(const char *name)
{
    for (const Subcommand *const *entry = SUBCOMMANDS; name && *entry; entry++)
        if (strcmp((*entry)->name, name) == 0)
            return *entry;
    return nullptr;
}

static bool apply_general_flags(const Arguments *arguments, Job *job)
{
    uint32_t threads = 0;
    if (!flag_u32(arguments, "threads", 1, MAX_THREADS, &threads, job))
        return false;
    job_init(job, (int)threads);
    CpuLevel wanted = (CpuLevel)flag_choice(arguments, "kernel", (int)job->cpu);
    if (wanted > job->cpu)
        return job_fail(job, ERROR_USAGE, "--kernel %s: the best that can run here is %s",
                        CPU_LEVEL_NAMES[wanted], CPU_LEVEL_NAMES[job->cpu]);
    job->cpu = wanted;
    prepare_heap(job->threads);
    console_attach(job, flag_given(arguments, "quiet"));
    return true;
}

static bool finish_printing(Job *job)
{
    Output output = output_borrow(stdout);
    return output_close(&output, true, job);
}

/* The explorer takes one operand, a file. A second one is a command mistyped or out of place. */
static bool check_explorer_operands(int count, char **words, Job *job)
{
    if (count < 2 || (words[0][0] == '-' && words[0][1]) || words[1][0] == '-')
        return true;
    if (find_subcommand(words[1]))
        return job_fail(job, ERROR_USAGE, "the command comes first: egoscope %s %s", words[1],
                        words[0]);
    if (words[0][0] != '-' && access(words[0], F_OK) != 0)
        return job_fail(job, ERROR_USAGE, "no command or file is called '%s'; see egoscope --help",
                        words[0]);
    return true;
}

/* "egoscope help [COMMAND]", unless a graph has that name. */
static bool asks_for_help(int count, char **words)
{
    struct stat status;
    return count && strcmp(words[0], "help") == 0 &&
           (stat(words[0], &status) != 0 || (count > 1 && find_subcommand(words[1])));
}

static bool print_help(const char *name, Job *job)
{
    const Subcommand *subcommand = name ? find_subcommand(name) : &EXPLORE;
    if (!subcommand)
        return job_fail(job, ERROR_USAGE, "no command is called '%s'; see egoscope --help", name);
    write_help(subcommand, stdout);
    return finish_printing(job);
}

static bool run(const Subcommand *subcommand, int count, char **words, Job *job)
{
    if (subcommand == &EXPLORE && asks_for_help(count, words))
        return print_help(words[1], job);
    if (subcommand == &EXPLORE && !check_explorer_operands(count, words, job))
        return false;
    Arguments arguments;
    if (!arguments_parse(&arguments, subcommand, count, words, job))
        return false;
    if (flag_given(&arguments, "help") || flag_given(&arguments, "h")) {
        (flag_given(&arguments, "help") ? write_help : write_short_help)(subcommand, stdout);
        return finish_printing(job);
    }
    if (flag_given(&arguments, "version")) {
        puts(PACKAGE_STRING);
        return finish_printing(job);
    }
    return apply_general_flags(&arguments, job) && run_subcommand(&arguments, job);
}

int main(int argc, char **argv)
{
    setlocale(LC_CTYPE, "");  /* numbers keep their decimal point in every locale */
    signal(SIGXFSZ, SIG_IGN); /* a file size limit is a failed write like any other */
    signal(SIGPIPE, SIG_DFL); /* a closed pipe ends the program quietly, whatever it inherits */
    explain_bus_errors();
    Job job;
    job_init(&job, 1);
    const Subcommand *named = find_subcommand(argv[1]);
    int skipped = named ? 2 : 1;
    bool ok = run(named ? named : &EXPLORE, argc - skipped, argv + skipped, &job);
    console_detach();
    if (ok)
        return EXIT_DONE;
    console_error(&job.error);
    return job.error.kind == ERROR_USAGE ? EXIT_WRONG_USAGE : EXIT_FAILED;
}
