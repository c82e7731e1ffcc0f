AC_INIT([greet], [1.0])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([foreign])
AC_PROG_CC

AC_CHECK_HEADERS([fcntl.h sys/time.h])
AC_CHECK_FUNCS([strdup memmem])
AC_CHECK_SIZEOF([long])
AC_SEARCH_LIBS([cos], [m])
AC_C_BIGENDIAN

AC_DEFUN([GREET_FEATURE],
  [AC_ARG_ENABLE([$1],
     [AS_HELP_STRING([--enable-$1], [build with $1, a feature whose description is long enough to wrap])])
   AM_CONDITIONAL(m4_toupper([$1]), [test "$enable_$1" = yes])])
m4_foreach([feature], [[colour], [sound]], [GREET_FEATURE(feature)
])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
