dnl Read before configure.ac.
