#include "support/offscreen.h"

#include "tui/terminal/terminal.h"

#include <curses.h>
#include <errno.h>
#include <locale.h>
#include <string.h>
#include <unistd.h>

static void close_streams(Offscreen *offscreen)
{
    if (offscreen->keys)
        fclose(offscreen->keys);
    if (offscreen->screen)
        fclose(offscreen->screen);
    close(offscreen->keys_writer);
}

bool offscreen_open(Offscreen *offscreen, int width, int height, Job *job)
{
    int ends[2];
    if (pipe(ends) != 0)
        return job_fail(job, ERROR_SYSTEM, "no pipe: %s", strerror(errno));
    offscreen->keys = fdopen(ends[0], "r");
    offscreen->keys_writer = ends[1];
    offscreen->screen = fopen("/dev/null", "w");
    setlocale(LC_CTYPE, "C.UTF-8");
    if (!offscreen->keys || !offscreen->screen ||
        !terminal_open_streams("xterm-256color", offscreen->keys, offscreen->screen, job)) {
        close_streams(offscreen);
        return job_fail(job, ERROR_SYSTEM, "no streams to draw into");
    }
    explorer_init(&offscreen->explorer, DEFAULT_QUERY);
    offscreen->session = (Session){.explorer = &offscreen->explorer, .pattern = job};
    offscreen_resize(offscreen, width, height);
    return true;
}

void offscreen_close(Offscreen *offscreen)
{
    prompt_close();
    terminal_close();
    explorer_free(&offscreen->explorer);
    close_streams(offscreen);
}

void offscreen_send(Offscreen *offscreen, const Event *event)
{
    session_handle(&offscreen->session, event);
    session_show(&offscreen->session);
}

void offscreen_press(Offscreen *offscreen, const char *key)
{
    Event event = key_event(key);
    offscreen_send(offscreen, &event);
}

void offscreen_resize(Offscreen *offscreen, int width, int height)
{
    terminal_resize(width, height);
    session_show(&offscreen->session);
}

bool offscreen_read(Buffer *text, Job *job)
{
    buffer_clear(text);
    for (int row = 0; row < LINES; row++) {
        unsigned looks = 0;
        for (int column = 0; column < COLS; column++) {
            cchar_t cell;
            wchar_t codes[CCHARW_MAX + 1] = {};
            attr_t attributes = 0;
            short colours = 0;
            mvin_wch(row, column, &cell);
            getcchar(&cell, codes, &attributes, &colours, nullptr);
            looks = looks * 31 + (unsigned)attributes + (unsigned short)colours;
            buffer_printf(text, job, "%ls", codes);
        }
        buffer_printf(text, job, " %x\n", looks);
    }
    return !job_stopped(job);
}
