/* A fixture for cmocka: the explorer off screen at 140x30, with the sample of papers open. */
#ifndef EGOSCOPE_SUPPORT_OFFSCREEN_SCENE_H
#define EGOSCOPE_SUPPORT_OFFSCREEN_SCENE_H

#include "support/unit.h"

#include "support/offscreen.h"
#include "tui/state/dispatch.h"

#include <string.h>

typedef struct {
    Offscreen offscreen;
    Explorer *explorer;
    Buffer screen; /* as `shows` last read it */
    Job job;
} Scene;

static inline int scene_open(void **state)
{
    static Scene scene;
    *state = &scene;
    scene = (Scene){.explorer = &scene.offscreen.explorer};
    job_init(&scene.job, 1);
    return !offscreen_open(&scene.offscreen, 140, 30, &scene.job) ||
           !explorer_open(scene.explorer, source_path("samples/synthetic-papers.tsv"),
                          &(ReadOptions){}, &scene.job);
}

static inline int scene_close(void **state)
{
    Scene *scene = *state;
    offscreen_close(&scene->offscreen);
    buffer_free(&scene->screen);
    return 0;
}

#define IN_SCENE(test) cmocka_unit_test_setup_teardown(test, scene_open, scene_close)

static inline void run(Scene *scene, const char *line)
{
    scene->explorer->message = (Message){};
    assert_done(&scene->job, command_run_line(scene->explorer, line, &scene->job));
}

static inline bool shows(Scene *scene, const char *text)
{
    session_show(&scene->offscreen.session);
    assert_done(&scene->job, offscreen_read(&scene->screen, &scene->job));
    return strstr(scene->screen.bytes, text);
}

#endif
