macrobox cpp profile 1

[compiler]
machine toy-none-elf
version 3.1.4
release 3
c gnu11
c++ gnu++14
prefix toy/lib/
sysroot toy
preinclude predef.h

[facts]
default = base
-march=big = base vector
-mvector + vector base
-mno-vector - vector
-mwide + wide base vector
-mno-base - base vector wide
optimizing : -O1 | -O2 | -O3

[search]
if c++
	c++ toy/lib/c++
c toy/lib/include
c =/include

[assertions]
cpu(toy)

[command-line]
if -pthread
	_REENTRANT 1

[macros]
if !traditional
	__STDC__ 1
if c11 !c17
	__STDC_VERSION__ 201112L
if c++14
	__cplusplus 201402L
__toy__ 1
if optimizing
	__OPTIMIZE__ 1
if vector
	__VECTOR__ 1
if wide -march=
	__WIDE(x) [x]

[options]
-Wshadow
-fbuiltin
-fbuiltin-
-fvisibility=
-march=big
-march=small
-mbase
-mvector
-mwide

[attributes]
packed 1 0 1
gnu::packed 1 1 1
if c++
	nodiscard 201907 201907 201907

[builtins]
__builtin_trap
__builtin_abs
if !-fno-builtin
	abs
if vector
	__builtin_toy_splat
