bin_PROGRAMS = greet
greet_SOURCES = greet.c

if COLOUR
greet_SOURCES += colour.c
endif
