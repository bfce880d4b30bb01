WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wformat=2 -Wvla -Wwrite-strings -Wundef $(WERROR)

AM_CPPFLAGS = -D_GNU_SOURCE -DSAMPLES_DIR='"$(samplesdir)"' \
	-I$(srcdir)/src -I$(srcdir)/ui -I$(srcdir)/tests \
	$(CJSON_CFLAGS) $(ARCHIVE_CFLAGS) $(ZLIB_CFLAGS) $(EXPAT_CFLAGS) $(UTF8PROC_CFLAGS) \
	$(XXHASH_CFLAGS) $(NCURSES_CFLAGS) $(READLINE_CFLAGS) $(CMOCKA_CFLAGS)
AM_CFLAGS = -std=c23 $(OPENMP_CFLAGS) $(WARNINGS)
ARFLAGS = cr

ENGINE_LIBS = libegoscope.a $(CJSON_LIBS) $(LINKED_ARCHIVE_LIBS) $(ZLIB_LIBS) $(EXPAT_LIBS) \
	$(UTF8PROC_LIBS) $(XXHASH_LIBS)
UI_LIBS = libui.a $(ENGINE_LIBS) $(READLINE_LIBS) $(NCURSES_LIBS)

noinst_LIBRARIES = libegoscope.a libui.a
bin_PROGRAMS = egoscope
egoscope_SOURCES = ui/main.c
egoscope_LDADD = $(UI_LIBS)

samplesdir = $(pkgdatadir)/samples
dist_samples_DATA = samples/README.md samples/karate.txt samples/les-miserables.tsv \
	samples/running-example.txt samples/synthetic-contacts.tsv \
	samples/synthetic-departments.tsv samples/synthetic-papers.tsv samples/three-models.txt

dist_man_MANS = docs/egoscope.1
dist_doc_DATA = docs/architecture.md docs/case-study.md docs/export.md docs/formats.md \
	docs/ideas.md docs/input.md docs/keys.md docs/lesson.md docs/meaning.md docs/names.md \
	docs/paper.md docs/performance.md docs/report.png docs/running-example.svg \
	docs/saved-index.md docs/time.md docs/timeline.svg

bashcompletiondir = $(datadir)/bash-completion/completions
dist_bashcompletion_DATA = ui/completions/egoscope.bash
zshcompletiondir = $(datadir)/zsh/site-functions
dist_zshcompletion_DATA = ui/completions/_egoscope

EXTRA_DIST = quickstart .ci/make-deb docs/papers.svg docs/report-picture.sh docs/screenshots.py
CLEANFILES = compile_flags.txt

include src/sources.am
include ui/sources.am
include tests/tests.am

.PHONY: deb
deb: distdir
	MAKE='$(MAKE)' bash $(srcdir)/.ci/make-deb $(distdir) $(VERSION)
	rm -rf $(distdir)

# For clang-tidy and editors.
compile_flags.txt: Makefile
	printf '%s\n' -I. $(AM_CPPFLAGS) $(IGRAPH_CFLAGS) $(AM_CFLAGS) >$@
