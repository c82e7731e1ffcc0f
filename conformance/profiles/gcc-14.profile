macrobox cpp profile 1

[compiler]
machine x86_64-linux-gnu
version 14.0.0
release 14
c gnu17
c++ gnu++17
operators __has_feature __has_extension __has_builtin

[facts]

[search]

[assertions]

[command-line]

[macros]
__STDC__ 1
__GNUC__ 14

[options]
-fmodules-ts
-fopenmp

[attributes]

[builtins]
