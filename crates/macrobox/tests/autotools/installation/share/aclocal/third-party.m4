#serial 2
AC_DEFUN([THIRD_PARTY], [third party])
