#include "tui/terminal/held_errors.h"

#include <fcntl.h>
#include <stdatomic.h>
#include <unistd.h>

static atomic_int real_errors = -1;
static int held;

void held_errors_hold(void)
{
    int ends[2];
    if (!isatty(STDERR_FILENO) || pipe(ends) != 0)
        return;
    held = ends[0];
    fcntl(held, F_SETFL, O_NONBLOCK);
    fcntl(ends[1], F_SETFL, O_NONBLOCK); /* what the pipe cannot hold is dropped */
    real_errors = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0);
    if (real_errors >= 0)
        dup2(ends[1], STDERR_FILENO);
    else
        close(held);
    close(ends[1]);
}

void held_errors_release(void)
{
    int real = atomic_exchange(&real_errors, -1);
    if (real < 0)
        return;
    dup2(real, STDERR_FILENO);
    close(real);
    char text[1024];
    for (ssize_t length; (length = read(held, text, sizeof text)) > 0;)
        if (write(STDERR_FILENO, text, (size_t)length) < 0)
            break;
    close(held);
}
