AC_INIT([greet], [1.0])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([foreign])
AC_PROG_CC
AM_PROG_AR
LT_INIT
PKG_INSTALLDIR
AC_CHECK_HEADERS([langinfo.h sys/utsname.h])
AC_CHECK_FUNCS([gethostname strndup])
AC_SEARCH_LIBS([clock_gettime], [rt])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
