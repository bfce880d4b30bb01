#include "cli/chart.h"

#include "cli/console.h"

#include <math.h>
#include <string.h>

enum { EIGHTHS = 8 };

static int steps_of(double value, double most, int steps)
{
    return value > 0 ? (int)fmax(round(fmin(value / most, 1) * steps), 1) : 0;
}

Bar chart_bar(double value, double most)
{
    static const char *const blocks[] = {"", "▏", "▎", "▍", "▌", "▋", "▊", "▉", "█"};
    Bar bar = {};
    char *end = bar.text;
    if (!console_is_utf8())
        memset(end, '#', (size_t)steps_of(value, most, CHART_WIDTH));
    else
        for (int left = steps_of(value, most, CHART_WIDTH * EIGHTHS); left > 0; left -= EIGHTHS)
            end = stpcpy(end, blocks[left < EIGHTHS ? left : EIGHTHS]);
    return bar;
}

const char *chart_column(double value, double most)
{
    static const char *const blocks[] = {" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"};
    static const char *const letters[] = {" ", ".", ":", "-", "=", "+", "*", "%", "#"};
    return (console_is_utf8() ? blocks : letters)[steps_of(value, most, EIGHTHS)];
}
