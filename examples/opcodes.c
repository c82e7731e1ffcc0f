/* Writes a virtual machine's opcodes, their names and their effects on the stack from one list.
   Try: macrobox cpp -P -DWITH_TRACE examples/opcodes.c */

#ifdef WITH_TRACE
#define DEBUG_OPCODES(X) X(TRACE, 0, 0)
#else
#define DEBUG_OPCODES(X)
#endif

/* X(name, values popped, values pushed) */
#define OPCODES(X) \
    X(PUSH, 0, 1)  \
    X(ADD, 2, 1)   \
    X(PRINT, 1, 0) \
    DEBUG_OPCODES(X)

#define ENUMERATOR(name, ...) OP_##name,
#define NAME(name, ...) #name,
#define EFFECT(name, popped, pushed) pushed - popped,

enum opcode { OPCODES(ENUMERATOR) OPCODE_COUNT };
const char *const opcode_names[] = { OPCODES(NAME) };
const int stack_effects[] = { OPCODES(EFFECT) };
