#include "cli/console.h"

#include "base/memory.h"
#include "base/text.h"

#include <langinfo.h>
#include <signal.h>
#include <stdarg.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

constexpr int BAR_WIDTH = 24;
static const double PATIENCE = 0.2; /* quicker work shows no bar */
static const int DEFERRED_SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

static struct {
    bool quiet;
    bool shows_progress;
    bool bar_is_up;
    double start;
} console;
static volatile sig_atomic_t pending_signal;

bool console_is_utf8(void)
{
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

static void erase_progress(void)
{
    if (console.bar_is_up)
        fputs("\r\033[K", stderr);
    console.bar_is_up = false;
}

static void draw_progress(const Progress *progress)
{
    char line[160];
    if (progress->total) {
        double share = MIN((double)progress->done / (double)progress->total, 1);
        char bar[BAR_WIDTH + 1] = {};
        memset(bar, '.', BAR_WIDTH);
        memset(bar, '#', (size_t)(share * BAR_WIDTH));
        char left[32] = "";
        if (share > 0.01 && progress->seconds > 0.5)
            snprintf(left, sizeof left, "  %.0f s left", progress->seconds * (1 - share) / share);
        snprintf(line, sizeof line, "%s [%s] %3.0f%%%s", progress->phase, bar, share * 100, left);
    } else {
        snprintf(line, sizeof line, "%s  %.0f s", progress->phase, progress->seconds);
    }
    struct winsize size = {};
    int width = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : 80;
    fprintf(stderr, "\r%.*s\033[K", width - 1, line);
    console.bar_is_up = true;
}

static bool on_progress(void *, const Progress *progress)
{
    if (console.shows_progress && clock_seconds() - console.start > PATIENCE)
        draw_progress(progress);
    return !pending_signal;
}

void console_attach(Job *job, bool quiet)
{
    const char *terminal = getenv("TERM");
    console.quiet = quiet;
    console.shows_progress =
        !quiet && isatty(STDERR_FILENO) && terminal && strcmp(terminal, "dumb") != 0;
    console.start = clock_seconds();
    job->listener = on_progress;
}

void console_mute_progress(void)
{
    erase_progress();
    console.shows_progress = false;
}

/* Short of memory, a note is cut short rather than lost. */
void console_note(const char *format, ...)
{
    if (console.quiet)
        return;
    char start[1024];
    va_list values;
    va_start(values, format);
    int length = vsnprintf(start, sizeof start, format, values);
    va_end(values);
    if (length <= 0)
        return;
    char *whole = length < (int)sizeof start ? nullptr : malloc((size_t)length + 1);
    if (whole) {
        va_start(values, format);
        vsnprintf(whole, (size_t)length + 1, format, values);
        va_end(values);
    }
    erase_progress();
    char *rest = nullptr;
    for (char *line = strtok_r(whole ? whole : start, "\n", &rest); line;
         line = strtok_r(nullptr, "\n", &rest)) {
        text_write_printable(stderr, line);
        fputc('\n', stderr);
    }
    free(whole);
}

void console_error(const Error *error)
{
    erase_progress();
    fputs("egoscope: ", stderr);
    text_write_printable(stderr, error->message);
    fputc('\n', stderr);
}

static void remember_signal(int number)
{
    pending_signal = number;
}

void console_defer_signals(void)
{
    for (size_t i = 0; i < COUNT_OF(DEFERRED_SIGNALS); i++)
        if (signal(DEFERRED_SIGNALS[i], remember_signal) == SIG_IGN)
            signal(DEFERRED_SIGNALS[i], SIG_IGN); /* as under nohup */
}

void console_detach(void)
{
    erase_progress();
    if (pending_signal) {
        signal(pending_signal, SIG_DFL);
        raise(pending_signal);
    }
}
