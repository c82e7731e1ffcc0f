macrobox cpp profile 1

[compiler]
machine x86_64-linux-gnu
version 11.0.0
release 11
c gnu17
c++ gnu++17

[facts]

[search]

[assertions]

[command-line]

[macros]
__STDC__ 1
__GNUC__ 11

[options]
-fmodules-ts
-fopenmp

[attributes]

[builtins]
