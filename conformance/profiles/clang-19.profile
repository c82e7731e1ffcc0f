macrobox cpp profile 1

[compiler]
machine x86_64-linux-gnu
version 19.0.0
release 19
c gnu17
c++ gnu++17

[facts]

[search]

[assertions]

[command-line]

[macros]
__STDC__ 1
__clang__ 1
__clang_major__ 19

[options]
-fmodules-ts
-fopenmp

[attributes]
nodiscard 0 202003 0

[builtins]
__builtin_expect
