AC_PREREQ([2.69])
AC_INIT([egoscope], [0.1.0])
AC_CONFIG_SRCDIR([ui/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall -Werror])
AM_SILENT_RULES([yes])

AC_PROG_CC([gcc-16 gcc cc])
dnl clang serves for the linters, the fuzzer and the thread sanitizer.
AC_MSG_CHECKING([whether $CC is GCC 16 or clang 22, or later])
AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[
  #if __GNUC__ < 16 && __clang_major__ < 22
  #error
  #endif
  ]])],
  [AC_MSG_RESULT([yes])],
  [AC_MSG_RESULT([no])
   AC_MSG_ERROR([egoscope is written in C23 and needs GCC 16 or later: install it, or name it with CC=])])
AM_PROG_AR
AC_PROG_RANLIB
AC_SYS_LARGEFILE
AC_OPENMP
AC_SEARCH_LIBS([sqrt], [m])
AC_SEARCH_LIBS([pthread_sigmask], [pthread])
AC_SEARCH_LIBS([iconv_open], [iconv])

dnl src/base/pipe_stream.c takes whichever there is.
AC_CHECK_FUNCS([fopencookie funopen])

dnl ui/cli/process.c says why. Sanitizers and other compilers keep their usual runtime.
dnl Without --as-needed, -fopenmp would have the shared one loaded as well.
AC_ARG_ENABLE([static-libgomp],
  [AS_HELP_STRING([--disable-static-libgomp], [link GCC's OpenMP runtime as a shared library])])
AS_IF([test -n "$OPENMP_CFLAGS" && test "$enable_static_libgomp" != no], [
  AC_MSG_CHECKING([whether libgomp links statically])
  usual_cflags=$CFLAGS usual_libs=$LIBS
  CFLAGS="$CFLAGS $OPENMP_CFLAGS" LIBS="-Wl,--as-needed -l:libgomp.a $LIBS"
  AC_LINK_IFELSE([AC_LANG_PROGRAM([[
    #if defined __clang__ || defined __SANITIZE_ADDRESS__ || defined __SANITIZE_THREAD__
    #error
    #endif
    #include <omp.h>
    ]], [[return omp_get_max_threads();]])],
    [AC_MSG_RESULT([yes])], [AC_MSG_RESULT([no]); LIBS=$usual_libs])
  CFLAGS=$usual_cflags])

m4_ifndef([PKG_PROG_PKG_CONFIG], [m4_fatal([pkg-config is missing: install the package pkg-config])])
PKG_PROG_PKG_CONFIG
AS_IF([test -z "$PKG_CONFIG"], [AC_MSG_ERROR([pkg-config is missing: install the package pkg-config])])

dnl NEED(PREFIX, pkg-config module, Debian package). All that is missing is named at once.
missing=
AC_DEFUN([NEED], [PKG_CHECK_MODULES([$1], [$2], [], [missing="$missing $3"])])
NEED([NCURSES], [ncursesw], [libncurses-dev])
NEED([READLINE], [readline >= 7], [libreadline-dev])
NEED([CJSON], [libcjson], [libcjson-dev])
NEED([ARCHIVE], [libarchive], [libarchive-dev])
NEED([ZLIB], [zlib], [zlib1g-dev])
NEED([EXPAT], [expat >= 2.4], [libexpat1-dev])
NEED([UTF8PROC], [libutf8proc], [libutf8proc-dev])
NEED([XXHASH], [libxxhash >= 0.8], [libxxhash-dev])
AS_IF([test -n "$missing"], [AC_MSG_ERROR([libraries are missing. On Debian, install:$missing])])

dnl src/read/text/libarchive.h says why. It takes an ELF library in the usual places.
AC_ARG_ENABLE([late-libarchive],
  [AS_HELP_STRING([--disable-late-libarchive], [link libarchive, and do not load it on demand])])
AC_CHECK_TOOL([OBJDUMP], [objdump], [false])
soname=
AS_IF([test "$enable_late_libarchive" != no && test "`echo $ARCHIVE_LIBS`" = -larchive], [
  AC_SEARCH_LIBS([dlopen], [dl], [
    usual_libs=$LIBS
    LIBS="-larchive $LIBS"
    AC_LINK_IFELSE([AC_LANG_CALL([], [archive_read_new])],
      [soname=`$OBJDUMP -p conftest$EXEEXT | sed -n 's/^ *NEEDED *\(libarchive\.so.*\)/\1/p'`])
    LIBS=$usual_libs])])
AS_IF([test -n "$soname"],
  [AC_DEFINE_UNQUOTED([LIBARCHIVE_SONAME], ["$soname"], [The name to load libarchive by.])],
  [LINKED_ARCHIVE_LIBS=$ARCHIVE_LIBS])
AC_SUBST([LINKED_ARCHIVE_LIBS])

PKG_CHECK_MODULES([CMOCKA], [cmocka], [have_cmocka=yes],
  [AC_MSG_WARN([make check needs cmocka: install the package libcmocka-dev])])
AM_CONDITIONAL([HAVE_CMOCKA], [test "$have_cmocka" = yes])
PKG_CHECK_MODULES([IGRAPH], [igraph >= 0.10], [have_igraph=yes],
  [have_igraph=no])
IGRAPH_CFLAGS=`echo "$IGRAPH_CFLAGS" | sed "s/-I/-isystem /g"`
AM_CONDITIONAL([HAVE_IGRAPH], [test "$have_igraph" = yes])

AC_ARG_ENABLE([x86-kernels],
  [AS_HELP_STRING([--disable-x86-kernels], [build only the portable truss kernel])])
AS_IF([test "$enable_x86_kernels" != no], [
  AC_MSG_CHECKING([whether the x86 kernels compile])
  AC_LINK_IFELSE([AC_LANG_PROGRAM([[
    #include <immintrin.h>
    __attribute__((target("avx512f,avx512vpopcntdq"))) long long count(void)
    { return _mm512_reduce_add_epi64(_mm512_popcnt_epi64(_mm512_set1_epi64(1))); }
    ]], [[return __builtin_cpu_supports("avx512vbmi2");]])],
    [AC_DEFINE([HAVE_X86_KERNELS], [1], [Define to build the POPCNT, AVX2 and AVX-512 kernels.])
     AC_MSG_RESULT([yes])],
    [AC_MSG_RESULT([no])])])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [AC_SUBST([WERROR], [-Werror])])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
