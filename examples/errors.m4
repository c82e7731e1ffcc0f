divert(-1)
# Writes a C enum and its table of messages from one list, so the two cannot drift apart.

define(`upcase', `translit(`$1', `a-z-', `A-Z_')')
define(`next_code', 1)

# error(NAME, MESSAGE) adds an enumerator to diversion 1 and its message to diversion 2.
define(`error',
`divert(1)    ERR_`'upcase(`$1') = next_code,
divert(2)    [ERR_`'upcase(`$1')] = "`$2'",
divert(-1)define(`next_code', incr(next_code))')

error(`not-found', `no such file')
error(`denied',    `permission denied')
error(`bad-format', `unknown format, or a damaged file')
error(`timed-out', `the peer did not answer')

divert(0)dnl
/* Generated from __file__; do not edit. */
enum error_code {
undivert(1)dnl
};

static const char *const error_messages[next_code] = {
undivert(2)dnl
};
