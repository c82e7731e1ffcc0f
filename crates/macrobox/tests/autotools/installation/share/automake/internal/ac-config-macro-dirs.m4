dnl Read before the macro files.
