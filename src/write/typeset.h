/* Users' text inside Markdown and LaTeX. */
#ifndef EGOSCOPE_WRITE_TYPESET_H
#define EGOSCOPE_WRITE_TYPESET_H

#include <stdio.h>

/* Fit for a cell of a table. */
void markdown_write_text(FILE *stream, const char *text);

/* Compiles with pdfLaTeX, XeLaTeX and LuaLaTeX, without packages, after LATEX_DEFINITIONS. */
void latex_write_text(FILE *stream, const char *text);

/* pdfLaTeX stops at a letter that it has no font for, so it prints the letter's number instead. */
#define LATEX_DEFINITIONS                                                                          \
    "\\providecommand{\\egoscopechar}{}\n"                                                         \
    "\\DeclareRobustCommand{\\egoscopechar}[2]{\\ifdefined\\Uchar#2\\else[U+#1]\\fi}\n"

#endif
