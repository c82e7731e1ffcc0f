divert(-1)changequote([, ])
# The least that the programs need of Autoconf's library. Nothing is output before AC_INIT.
define([m4_define], defn([define]))
define([m4_include], defn([include]))
define([m4_sinclude], defn([sinclude]))
define([AC_DEFUN], [m4_define($@)])
define([AC_INIT], [divert(0)m4_pattern_forbid([^A[CM]_])errprint([m4 runs
])[#!/bin/sh]])
define([AC_MSG_ERROR], [echo "$1"; exit 1])
define([AC_DEFINE], [AC_DEFINE_TRACE_LITERAL([$1])ifelse([$2], [], [], [AH_OUTPUT([$1], [/* $2 */
@%:@undef $1])])])
define([AC_CONFIG_MACRO_DIRS], [AC_CONFIG_MACRO_DIR_TRACE($@)])

# These only leave a trace.
define([_m4_warn])
define([m4_pattern_allow])
define([m4_pattern_forbid])
define([AC_CONFIG_AUX_DIR])
define([AC_CONFIG_HEADERS])
define([AC_CONFIG_MACRO_DIR_TRACE])
define([AC_CONFIG_SUBDIRS])
define([AC_DEFINE_TRACE_LITERAL])
define([AC_REQUIRE_AUX_FILE])
define([AH_OUTPUT])
