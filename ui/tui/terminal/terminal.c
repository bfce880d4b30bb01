#include "tui/terminal/terminal.h"

#include "base/memory.h"
#include "tui/terminal/held_errors.h"
#include "tui/terminal/keyboard.h"
#include "tui/terminal/theme.h"

#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>

enum { ESCAPE_MILLISECONDS = 25, INSISTENT_SIGNALS = 3 };

static const int TENDED_SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGCONT, SIGWINCH};
static const int CRASH_SIGNALS[] = {SIGABRT, SIGSEGV, SIGBUS,    SIGFPE,  SIGILL,  SIGTRAP, SIGSYS,
                                    SIGXCPU, SIGALRM, SIGVTALRM, SIGPROF, SIGUSR1, SIGUSR2};

static struct {
    SCREEN *screen;
    FILE *keys;
    FILE *output;
    bool owns_keys;
    bool has_escapes; /* it understands, or safely ignores, ANSI's private modes */
    bool has_mouse;
    int descriptor;
    struct termios shell_modes;
    char farewell[256]; /* undoes every mode, for a handler that cannot call curses */
    size_t farewell_length;
    struct sigaction previous[NSIG];
} terminal;

static volatile sig_atomic_t arrived[NSIG];

/* Safe in a signal handler, and on any thread. */
static void restore_abruptly(void)
{
    if (write(STDOUT_FILENO, terminal.farewell, terminal.farewell_length) >= 0)
        tcsetattr(terminal.descriptor, TCSANOW, &terminal.shell_modes);
    held_errors_release();
}

static void restore_and_die(int number)
{
    restore_abruptly();
    sigaction(number, &terminal.previous[number], nullptr);
    raise(number);
}

/* libgomp calls exit when it cannot start a thread, and readline when it runs out of memory. */
static void restore_at_exit(void)
{
    if (!terminal.screen)
        return;
    restore_abruptly();
    fputs(
        "egoscope: a library gave up, for lack of memory or threads; --threads 1 needs the least\n",
        stderr);
}

/* A signal that goes unheeded again and again means that the program is stuck in a read. */
static void note_signal(int number)
{
    arrived[number] = arrived[number] % INSISTENT_SIGNALS + 1;
    if (arrived[number] == INSISTENT_SIGNALS &&
        (number == SIGINT || number == SIGTERM || number == SIGQUIT))
        restore_and_die(number);
}

/* Leaves alone a signal that nohup ignores, or that a debugger or sanitizer handles. The
 * program's own handler of SIGBUS explains it, and runs once the terminal is restored. */
static void catch_signal(int number, void (*handler)(int))
{
    sigaction(number, nullptr, &terminal.previous[number]);
    if (terminal.previous[number].sa_handler == SIG_DFL || number == SIGBUS)
        sigaction(number, &(struct sigaction){.sa_handler = handler}, nullptr);
}

static void release_signals(void)
{
    for (size_t i = 0; i < COUNT_OF(TENDED_SIGNALS); i++)
        sigaction(TENDED_SIGNALS[i], &terminal.previous[TENDED_SIGNALS[i]], nullptr);
    for (size_t i = 0; i < COUNT_OF(CRASH_SIGNALS); i++)
        sigaction(CRASH_SIGNALS[i], &terminal.previous[CRASH_SIGNALS[i]], nullptr);
    sigaction(SIGPIPE, &terminal.previous[SIGPIPE], nullptr);
}

static bool take_signal(int number)
{
    bool came = arrived[number];
    if (came)
        arrived[number] = 0;
    return came;
}

static const char *capability(const char *name)
{
    const char *text = tigetstr(name);
    return text && !strstr(text, "$<") ? text : "";
}

static void bracket_pastes(bool on)
{
    if (terminal.has_escapes)
        fputs(on ? "\033[?2004h" : "\033[?2004l", terminal.output);
    fflush(terminal.output);
}

/* The kernel knows the size better than a stale LINES or COLUMNS does. */
static void follow_terminal_size(void)
{
    struct winsize size;
    if (ioctl(fileno(terminal.output), TIOCGWINSZ, &size) == 0 && size.ws_col && size.ws_row)
        terminal_resize(size.ws_col, size.ws_row);
}

static void set_up_screen(void)
{
    terminal.has_escapes = strncmp(tigetstr("cup"), "\033[", 2) == 0;
    snprintf(terminal.farewell, sizeof terminal.farewell, "%s%s%s%s",
             terminal.has_escapes ? "\033[?2004l\033[?1006l\033[?1000l\033[m" : "",
             capability("rmkx"), capability("cnorm"), capability("rmcup"));
    terminal.farewell_length = strlen(terminal.farewell);
    raw();
    noecho();
    nonl();
    typeahead(-1);
    mouseinterval(0);
    if (!getenv("ESCDELAY"))
        set_escdelay(ESCAPE_MILLISECONDS);
    endwin(); /* until it has been left once, ncurses 6 makes a write of every cursor move */
    refresh();
    theme_start();
    follow_terminal_size();
    bracket_pastes(true);
}

bool terminal_open_streams(const char *type, FILE *keys, FILE *screen, Job *job)
{
    terminal.keys = keys;
    terminal.output = screen;
    terminal.descriptor = fileno(keys);
    tcgetattr(terminal.descriptor, &terminal.shell_modes);
    for (size_t i = 0; i < COUNT_OF(TENDED_SIGNALS); i++)
        catch_signal(TENDED_SIGNALS[i], note_signal); /* first, or curses installs its own */
    for (size_t i = 0; i < COUNT_OF(CRASH_SIGNALS); i++)
        catch_signal(CRASH_SIGNALS[i], restore_and_die);
    catch_signal(SIGPIPE, SIG_IGN); /* an export whose reader leaves is a failed command */
    terminal.screen = newterm(type, screen, keys);
    if (!terminal.screen || !tigetstr("cup")) {
        terminal_close();
        return job_fail(job, ERROR_SYSTEM,
                        "cannot draw on a terminal of type '%s'; set TERM, or use 'egoscope top'",
                        type ? type : "");
    }
    set_up_screen();
    if (keyboard_start(job))
        return true;
    terminal_close();
    return false;
}

bool terminal_is_available(void)
{
    if (!isatty(STDOUT_FILENO))
        return false;
    if (isatty(STDIN_FILENO))
        return true;
    int descriptor = open("/dev/tty", O_RDONLY | O_CLOEXEC);
    return descriptor >= 0 && close(descriptor) == 0;
}

bool terminal_open(Job *job)
{
    FILE *keys = isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "re");
    if (!keys)
        return job_fail(job, ERROR_SYSTEM, "/dev/tty: cannot read keys: %s", strerror(errno));
    terminal.owns_keys = keys != stdin;
    if (!terminal_open_streams(getenv("TERM"), keys, stdout, job))
        return false;
    atexit(restore_at_exit);
    if (terminal.previous[SIGSEGV].sa_handler == SIG_DFL) /* a sanitizer would leave without them */
        held_errors_hold();
    return true;
}

void terminal_close(void)
{
    if (terminal.screen) {
        keyboard_stop();
        terminal_set_mouse(false);
        bracket_pastes(false);
        if (!isendwin()) /* killed while suspended, it must not touch the shell's terminal */
            endwin();
        delscreen(terminal.screen);
        clearerr(terminal.output);
    }
    held_errors_release();
    release_signals();
    if (terminal.owns_keys)
        fclose(terminal.keys);
    memset(&terminal, 0, sizeof terminal);
}

bool terminal_has_signal(void)
{
    for (size_t i = 0; i < COUNT_OF(TENDED_SIGNALS); i++)
        if (arrived[TENDED_SIGNALS[i]])
            return true;
    return false;
}

/* SIGHUP may never come: a terminal that is readable but holds nothing has gone too. */
static bool has_gone(void)
{
    int waiting = 0;
    struct pollfd keys = {.fd = terminal.descriptor, .events = POLLIN};
    return ioctl(terminal.descriptor, FIONREAD, &waiting) != 0 ||
           (!waiting && poll(&keys, 1, 0) > 0 && keys.revents != POLLIN);
}

void terminal_wait(double seconds)
{
    sigset_t all;
    sigset_t usual;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &usual); /* so that none slips in before the sleep */

    fd_set keys;
    FD_ZERO(&keys);
    FD_SET((unsigned)terminal.descriptor, &keys);
    struct timespec limit = {(time_t)seconds, (long)((seconds - (double)(time_t)seconds) * 1e9)};
    bool is_readable =
        !terminal_has_signal() && pselect(terminal.descriptor + 1, &keys, nullptr, nullptr,
                                          seconds < 0 ? nullptr : &limit, &usual) > 0;
    pthread_sigmask(SIG_SETMASK, &usual, nullptr);
    if (is_readable && has_gone())
        arrived[SIGHUP] = 1;
}

static void stop_until_resumed(pid_t whom)
{
    bracket_pastes(false);
    endwin();
    struct sigaction ours;
    sigaction(SIGTSTP, &terminal.previous[SIGTSTP], &ours);
    kill(whom, SIGTSTP);
    sigaction(SIGTSTP, &ours, nullptr);
    arrived[SIGCONT] = 1;
}

void terminal_suspend(void)
{
    if (isatty(terminal.descriptor))
        stop_until_resumed(0); /* the whole pipeline, as the terminal driver would */
}

bool terminal_tend(void)
{
    if (take_signal(SIGTSTP))
        stop_until_resumed(getpid());
    if (terminal_fatal_signal())
        return false;
    bool resumed = take_signal(SIGCONT);
    if (resumed) {
        reset_prog_mode();
        refresh();
        bracket_pastes(true);
    }
    if (!take_signal(SIGWINCH) && !resumed)
        return false;
    follow_terminal_size();
    terminal_repaint();
    return true;
}

bool terminal_take_interrupt(void)
{
    return take_signal(SIGINT);
}

int terminal_fatal_signal(void)
{
    if (arrived[SIGQUIT])
        return SIGQUIT;
    return arrived[SIGTERM] ? SIGTERM : arrived[SIGHUP] ? SIGHUP : 0;
}

void terminal_send_signals(bool on)
{
    struct termios modes;
    if (tcgetattr(terminal.descriptor, &modes) != 0)
        return;
    modes.c_lflag = on ? modes.c_lflag | ISIG | NOFLSH : modes.c_lflag & ~(tcflag_t)ISIG;
    tcsetattr(terminal.descriptor, TCSANOW, &modes);
    def_prog_mode();
}

void terminal_set_mouse(bool on)
{
    if (on != terminal.has_mouse)
        mousemask(on ? BUTTON1_PRESSED | BUTTON1_RELEASED | BUTTON4_PRESSED | BUTTON5_PRESSED : 0,
                  nullptr);
    terminal.has_mouse = on;
}

void terminal_resize(int width, int height)
{
    resize_term(height, width);
}

void terminal_repaint(void)
{
    clearok(curscr, TRUE);
}
