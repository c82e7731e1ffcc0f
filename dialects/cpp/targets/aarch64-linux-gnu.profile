macrobox cpp profile 1

[compiler]
machine aarch64-linux-gnu
version 12.2.0
release 12
c gnu17
c++ gnu++17
prefix /usr/lib/gcc/aarch64-linux-gnu/12/
preinclude stdc-predef.h

[facts]
default = fp simd
-mcpu=a64fx = crc fp fp16 lse rdma simd sve
-mcpu=ampere1 = bf16 crc dotprod fp i8mm lse rdma simd v8.3 v8.4 v8.5
-mcpu=ares = crc dotprod fp fp16 lse rdma simd
-mcpu=cortex-a34 = crc fp simd
-mcpu=cortex-a35 = crc fp simd
-mcpu=cortex-a510 = bf16 crc dotprod fp fp16 i8mm lse memtag rdma simd sve sve2 sve2-bitperm v8.3 v8.4 v8.5
-mcpu=cortex-a53 = crc fp simd
-mcpu=cortex-a55 = crc dotprod fp fp16 lse rdma simd
-mcpu=cortex-a57 = crc fp simd
-mcpu=cortex-a57.cortex-a53 = crc fp simd
-mcpu=cortex-a65 = crc dotprod fp fp16 lse rdma simd
-mcpu=cortex-a65ae = crc dotprod fp fp16 lse rdma simd
-mcpu=cortex-a710 = bf16 crc dotprod fp fp16 i8mm lse memtag rdma simd sve sve2 sve2-bitperm v8.3 v8.4 v8.5
-mcpu=cortex-a72 = crc fp simd
-mcpu=cortex-a72.cortex-a53 = crc fp simd
-mcpu=cortex-a73 = crc fp simd
-mcpu=cortex-a73.cortex-a35 = crc fp simd
-mcpu=cortex-a73.cortex-a53 = crc fp simd
-mcpu=cortex-a75 = crc dotprod fp fp16 lse rdma simd
-mcpu=cortex-a75.cortex-a55 = crc dotprod fp fp16 lse rdma simd
-mcpu=cortex-a76 = crc dotprod fp fp16 lse rdma simd
-mcpu=cortex-a76.cortex-a55 = crc dotprod fp fp16 lse rdma simd
-mcpu=cortex-a76ae = crc dotprod fp fp16 lse rdma simd
-mcpu=cortex-a77 = crc dotprod fp fp16 lse rdma simd
-mcpu=cortex-a78 = crc dotprod fp fp16 lse rdma simd
-mcpu=cortex-a78ae = crc dotprod fp fp16 lse rdma simd
-mcpu=cortex-a78c = crc dotprod fp fp16 lse rdma simd
-mcpu=cortex-r82 = crc dotprod fp lse rdma simd v8.3 v8.4
-mcpu=cortex-x1 = crc dotprod fp fp16 lse rdma simd
-mcpu=cortex-x2 = bf16 crc dotprod fp fp16 i8mm lse memtag rdma simd sve sve2 sve2-bitperm v8.3 v8.4 v8.5
-mcpu=demeter = bf16 crc dotprod fp fp16 i8mm lse memtag rdma rng simd sve sve2 sve2-bitperm v8.3 v8.4 v8.5
-mcpu=emag = crc crypto fp simd
-mcpu=exynos-m1 = crc crypto fp simd
-mcpu=falkor = crc crypto fp rdma simd
-mcpu=neoverse-512tvb = bf16 crc dotprod fp fp16 i8mm lse rdma rng simd sve v8.3 v8.4
-mcpu=neoverse-e1 = crc dotprod fp fp16 lse rdma simd
-mcpu=neoverse-n1 = crc dotprod fp fp16 lse rdma simd
-mcpu=neoverse-n2 = bf16 crc dotprod fp fp16 i8mm lse memtag rdma rng simd sve sve2 sve2-bitperm v8.3 v8.4 v8.5
-mcpu=neoverse-v1 = bf16 crc dotprod fp fp16 i8mm lse rdma rng simd sve v8.3 v8.4
-mcpu=octeontx = crc crypto fp simd
-mcpu=octeontx2 = crc crypto fp lse rdma simd
-mcpu=octeontx2f95 = crc crypto fp lse rdma simd
-mcpu=octeontx2f95mm = crc crypto fp lse rdma simd
-mcpu=octeontx2f95n = crc crypto fp lse rdma simd
-mcpu=octeontx2t93 = crc crypto fp lse rdma simd
-mcpu=octeontx2t96 = crc crypto fp lse rdma simd
-mcpu=octeontx2t98 = crc crypto fp lse rdma simd
-mcpu=octeontx81 = crc crypto fp simd
-mcpu=octeontx83 = crc crypto fp simd
-mcpu=phecda = crc crypto fp simd
-mcpu=qdf24xx = crc crypto fp rdma simd
-mcpu=saphira = crc crypto dotprod fp lse rdma simd v8.3 v8.4
-mcpu=thunderx = crc crypto fp simd
-mcpu=thunderx2t99 = crc crypto fp lse rdma simd
-mcpu=thunderx2t99p1 = crc crypto fp lse rdma simd
-mcpu=thunderx3t110 = crc crypto fp lse rdma sha3 simd sm4 v8.3 v8.4
-mcpu=thunderxt81 = crc crypto fp simd
-mcpu=thunderxt83 = crc crypto fp simd
-mcpu=thunderxt88 = crc crypto fp simd
-mcpu=thunderxt88p1 = crc crypto fp simd
-mcpu=tsv110 = crc crypto fp fp16 lse rdma simd
-mcpu=vulcan = crc crypto fp lse rdma simd
-mcpu=zeus = bf16 crc dotprod fp fp16 i8mm lse rdma rng simd sve v8.3 v8.4
-march=armv8-a = fp simd
-march=armv8-r = crc dotprod fp lse rdma simd v8.3 v8.4
-march=armv8.1-a = crc fp lse rdma simd
-march=armv8.2-a = crc fp lse rdma simd
-march=armv8.3-a = crc fp lse rdma simd v8.3
-march=armv8.4-a = crc dotprod fp lse rdma simd v8.3 v8.4
-march=armv8.5-a = crc dotprod fp lse rdma simd v8.3 v8.4 v8.5
-march=armv8.6-a = bf16 crc dotprod fp i8mm lse rdma simd v8.3 v8.4 v8.5
-march=armv8.7-a = bf16 crc dotprod fp i8mm ls64 lse rdma simd v8.3 v8.4 v8.5
-march=armv8.8-a = bf16 crc dotprod fp i8mm ls64 lse rdma simd v8.3 v8.4 v8.5
-march=armv9-a = crc dotprod fp fp16 lse rdma simd sve sve2 v8.3 v8.4 v8.5
+fp + fp
+nofp - fp bf16 crypto dotprod f32mm f64mm fp16 i8mm rdma sha3 simd sm4 sve sve2 sve2-aes sve2-bitperm sve2-sha3 sve2-sm4
+simd + simd fp
+nosimd - simd crypto dotprod f32mm f64mm i8mm rdma sha3 sm4 sve sve2 sve2-aes sve2-bitperm sve2-sha3 sve2-sm4
+fp16 + fp16 fp
+nofp16 - fp16 f32mm f64mm sve sve2 sve2-aes sve2-bitperm sve2-sha3 sve2-sm4
+sve + sve fp fp16 simd
+nosve - sve f32mm f64mm sve2 sve2-aes sve2-bitperm sve2-sha3 sve2-sm4
+crypto + crypto fp simd
+nocrypto - crypto sha3 sm4 sve2-aes sve2-sha3 sve2-sm4
+sve2 + sve2 fp fp16 simd sve
+nosve2 - sve2 sve2-aes sve2-bitperm sve2-sha3 sve2-sm4
+sha3 + sha3 fp simd
+nosha3 - sha3 sve2-sha3
+sm4 + sm4 fp simd
+nosm4 - sm4 sve2-sm4
+bf16 + bf16 fp simd
+nobf16 - bf16
+i8mm + i8mm fp simd
+noi8mm - i8mm
+crc + crc
+nocrc - crc
+dotprod + dotprod fp simd
+nodotprod - dotprod
+f32mm + f32mm fp fp16 simd sve
+nof32mm - f32mm
+f64mm + f64mm fp fp16 simd sve
+nof64mm - f64mm
+ls64 + ls64
+nols64 - ls64
+lse + lse
+nolse - lse
+memtag + memtag
+nomemtag - memtag
+rdma + rdma fp simd
+nordma - rdma
+rng + rng
+norng - rng
+sve2-aes + sve2-aes fp fp16 simd sve sve2
+nosve2-aes - sve2-aes
+sve2-bitperm + sve2-bitperm fp fp16 simd sve sve2
+nosve2-bitperm - sve2-bitperm
+sve2-sha3 + sve2-sha3 fp fp16 sha3 simd sve sve2
+nosve2-sha3 - sve2-sha3
+sve2-sm4 + sve2-sm4 fp fp16 simd sm4 sve sve2
+nosve2-sm4 - sve2-sm4
+tme + tme
+notme - tme
-mgeneral-regs-only - crypto dotprod f32mm f64mm fp fp16 rdma sha3 simd sm4 sve sve2 sve2-aes sve2-bitperm sve2-sha3 sve2-sm4

[search]
if c++ !cross
	c++ /usr/include/c++/12
	c++ /usr/include/aarch64-linux-gnu/c++/12
	c++ /usr/include/c++/12/backward
if !cross
	c /usr/lib/gcc/aarch64-linux-gnu/12/include
	c =/usr/local/include/aarch64-linux-gnu
	c =/usr/local/include
	c =/usr/include/aarch64-linux-gnu
	c =/usr/include
if c++ cross
	c++ /usr/lib/gcc-cross/aarch64-linux-gnu/12/../../../../aarch64-linux-gnu/include/c++/12
	c++ /usr/lib/gcc-cross/aarch64-linux-gnu/12/../../../../aarch64-linux-gnu/include/c++/12/aarch64-linux-gnu
	c++ /usr/lib/gcc-cross/aarch64-linux-gnu/12/../../../../aarch64-linux-gnu/include/c++/12/backward
if cross
	c /usr/lib/gcc-cross/aarch64-linux-gnu/12/include
	c /usr/lib/gcc-cross/aarch64-linux-gnu/12/../../../../aarch64-linux-gnu/include
	c =/usr/local/include/aarch64-linux-gnu
	c /usr/lib/gcc-cross/aarch64-linux-gnu/12/include-fixed
	c =/usr/include/aarch64-linux-gnu
	c =/usr/include

[assertions]
system(linux)
system(posix)
system(unix)

[command-line]
if c++
	_GNU_SOURCE 1
if -fgnu-tm | -fopenmp | -pthread | -fopenacc | -ftree-parallelize-loops= !-ftree-parallelize-loops=1
	_REENTRANT 1

[macros]
if c++ | !traditional
	__STDC__ 1
if c17 !c23
	__STDC_VERSION__ 201710L
if c99 !c11
	__STDC_VERSION__ 199901L
if c11 !c17
	__STDC_VERSION__ 201112L
if c23
	__STDC_VERSION__ 202000L
if c++ !c++11
	__cplusplus 199711L
if c++11 !c++14
	__cplusplus 201103L
if c++14 !c++17
	__cplusplus 201402L
if c++17 !c++20
	__cplusplus 201703L
if c++20 !c++23
	__cplusplus 202002L
if c++23
	__cplusplus 202100L
if c11 | c++11 | c99 !strict
	__STDC_UTF_16__ 1
	__STDC_UTF_32__ 1
if c94 !c99
	__STDC_VERSION__ 199409L
if assembler
	__ASSEMBLER__ 1
if !-ffreestanding
	__STDC_HOSTED__ 1
if -ffreestanding
	__STDC_HOSTED__ 0
__GNUC__ 12
__GNUC_MINOR__ 2
__GNUC_PATCHLEVEL__ 0
__VERSION__ "12.2.0"
__ATOMIC_RELAXED 0
__ATOMIC_SEQ_CST 5
__ATOMIC_ACQUIRE 2
__ATOMIC_RELEASE 3
__ATOMIC_ACQ_REL 4
__ATOMIC_CONSUME 1
if !-fpic !-fpie !-fno-PIC !-fno-PIE !-fno-pic !-fno-pie
	__pic__ 2
	__PIC__ 2
if !-fPIC !-fpic !-fpie !-fno-PIC !-fno-PIE !-fno-pic !-fno-pie
	__pie__ 2
	__PIE__ 2
if -fpic | -fpie
	__pic__ 1
	__PIC__ 1
if -fpie
	__pie__ 1
	__PIE__ 1
if -fsanitize=address | -fsanitize=kernel-address
	__SANITIZE_ADDRESS__ 1
if -fsanitize=hwaddress !-mabi=ilp32 | -fsanitize=kernel-hwaddress !-mabi=ilp32
	__SANITIZE_HWADDRESS__ 1
if -fsanitize=thread
	__SANITIZE_THREAD__ 1
if -Os | -Oz
	__OPTIMIZE_SIZE__ 1
if -O1 | -O2 | -O3 | -Og | -Os | -Oz | -Ofast
	__OPTIMIZE__ 1
if -fno-math-errno -fno-signed-zeros -ffinite-math-only -fno-trapping-math -fno-signaling-nans -fexcess-precision=fast
	__FAST_MATH__ 1
if -fsignaling-nans
	__SUPPORT_SNAN__ 1
if -fno-math-errno
	__NO_MATH_ERRNO__ 1
if -freciprocal-math
	__RECIPROCAL_MATH__ 1
if -fno-signed-zeros
	__NO_SIGNED_ZEROS__ 1
if -fno-trapping-math !-fsignaling-nans
	__NO_TRAPPING_MATH__ 1
if -fno-signed-zeros -fassociative-math -fno-trapping-math !-fsignaling-nans
	__ASSOCIATIVE_MATH__ 1
if -frounding-math
	__ROUNDING_MATH__ 1
if !-ffinite-math-only
	__FINITE_MATH_ONLY__ 0
if -ffinite-math-only
	__FINITE_MATH_ONLY__ 1
if !-mabi=ilp32
	_LP64 1
	__LP64__ 1
__SIZEOF_INT__ 4
if !-mabi=ilp32
	__SIZEOF_LONG__ 8
if -mabi=ilp32
	__SIZEOF_LONG__ 4
__SIZEOF_LONG_LONG__ 8
__SIZEOF_SHORT__ 2
__SIZEOF_FLOAT__ 4
__SIZEOF_DOUBLE__ 8
__SIZEOF_LONG_DOUBLE__ 16
if !-mabi=ilp32
	__SIZEOF_SIZE_T__ 8
if -mabi=ilp32
	__SIZEOF_SIZE_T__ 4
__CHAR_BIT__ 8
__BIGGEST_ALIGNMENT__ 16
__ORDER_LITTLE_ENDIAN__ 1234
__ORDER_BIG_ENDIAN__ 4321
__ORDER_PDP_ENDIAN__ 3412
if !-mbig-endian
	__BYTE_ORDER__ __ORDER_LITTLE_ENDIAN__
	__FLOAT_WORD_ORDER__ __ORDER_LITTLE_ENDIAN__
if -mbig-endian
	__BYTE_ORDER__ __ORDER_BIG_ENDIAN__
	__FLOAT_WORD_ORDER__ __ORDER_BIG_ENDIAN__
if !-mabi=ilp32
	__SIZEOF_POINTER__ 8
if -mabi=ilp32
	__SIZEOF_POINTER__ 4
__GNUC_EXECUTION_CHARSET_NAME "UTF-8"
if !-mbig-endian !-fshort-wchar
	__GNUC_WIDE_EXECUTION_CHARSET_NAME "UTF-32LE"
if -mbig-endian !-fshort-wchar
	__GNUC_WIDE_EXECUTION_CHARSET_NAME "UTF-32BE"
if -fshort-wchar !-mbig-endian
	__GNUC_WIDE_EXECUTION_CHARSET_NAME "UTF-16LE"
if -mbig-endian -fshort-wchar
	__GNUC_WIDE_EXECUTION_CHARSET_NAME "UTF-16BE"
if c++
	__GNUG__ 12
__SIZE_TYPE__ long unsigned int
__PTRDIFF_TYPE__ long int
if !-fshort-wchar
	__WCHAR_TYPE__ unsigned int
if -fshort-wchar
	__WCHAR_TYPE__ short unsigned int
__WINT_TYPE__ unsigned int
if !-mabi=ilp32
	__INTMAX_TYPE__ long int
	__UINTMAX_TYPE__ long unsigned int
if -mabi=ilp32
	__INTMAX_TYPE__ long long int
	__UINTMAX_TYPE__ long long unsigned int
if c++ -fchar8_t | c++20 !-fno-char8_t
	__CHAR8_TYPE__ unsigned char
__CHAR16_TYPE__ short unsigned int
__CHAR32_TYPE__ unsigned int
__SIG_ATOMIC_TYPE__ int
__INT8_TYPE__ signed char
__INT16_TYPE__ short int
__INT32_TYPE__ int
if !-mabi=ilp32
	__INT64_TYPE__ long int
if -mabi=ilp32
	__INT64_TYPE__ long long int
__UINT8_TYPE__ unsigned char
__UINT16_TYPE__ short unsigned int
__UINT32_TYPE__ unsigned int
if !-mabi=ilp32
	__UINT64_TYPE__ long unsigned int
if -mabi=ilp32
	__UINT64_TYPE__ long long unsigned int
__INT_LEAST8_TYPE__ signed char
__INT_LEAST16_TYPE__ short int
__INT_LEAST32_TYPE__ int
if !-mabi=ilp32
	__INT_LEAST64_TYPE__ long int
if -mabi=ilp32
	__INT_LEAST64_TYPE__ long long int
__UINT_LEAST8_TYPE__ unsigned char
__UINT_LEAST16_TYPE__ short unsigned int
__UINT_LEAST32_TYPE__ unsigned int
if !-mabi=ilp32
	__UINT_LEAST64_TYPE__ long unsigned int
if -mabi=ilp32
	__UINT_LEAST64_TYPE__ long long unsigned int
__INT_FAST8_TYPE__ signed char
if !-mmusl !-mabi=ilp32
	__INT_FAST16_TYPE__ long int
	__INT_FAST32_TYPE__ long int
if -mmusl | -mabi=ilp32
	__INT_FAST16_TYPE__ int
	__INT_FAST32_TYPE__ int
if !-mabi=ilp32
	__INT_FAST64_TYPE__ long int
if -mabi=ilp32
	__INT_FAST64_TYPE__ long long int
__UINT_FAST8_TYPE__ unsigned char
if !-mmusl !-mabi=ilp32
	__UINT_FAST16_TYPE__ long unsigned int
	__UINT_FAST32_TYPE__ long unsigned int
if -mmusl | -mabi=ilp32
	__UINT_FAST16_TYPE__ unsigned int
	__UINT_FAST32_TYPE__ unsigned int
if !-mabi=ilp32
	__UINT_FAST64_TYPE__ long unsigned int
	__INTPTR_TYPE__ long int
	__UINTPTR_TYPE__ long unsigned int
if -mabi=ilp32
	__UINT_FAST64_TYPE__ long long unsigned int
	__INTPTR_TYPE__ int
	__UINTPTR_TYPE__ unsigned int
if c++ !-fno-weak
	__GXX_WEAK__ 1
if c++ -fno-weak
	__GXX_WEAK__ 0
if c++ !-Wno-deprecated
	__DEPRECATED 1
if c++ !-fno-rtti
	__GXX_RTTI 1
	__cpp_rtti 199711L
if c++11
	__GXX_EXPERIMENTAL_CXX0X__ 1
if c++14 | c++ !-Wpedantic
	__cpp_binary_literals 201304L
if c++17 | c++ !strict | c++ !-Wpedantic
	__cpp_hex_float 201603L
if c++ !-Wpedantic
	__cpp_runtime_arrays 198712L
if c++11 !c++17
	__cpp_unicode_characters 200704L
if c++11
	__cpp_raw_strings 200710L
	__cpp_unicode_literals 200710L
	__cpp_user_defined_literals 200809L
	__cpp_lambdas 200907L
if c++11 !c++14
	__cpp_constexpr 200704L
if c++11 !c++17
	__cpp_range_based_for 200907L
	__cpp_static_assert 200410L
if c++11
	__cpp_decltype 200707L
	__cpp_attributes 200809L
	__cpp_rvalue_reference 200610L
	__cpp_rvalue_references 200610L
	__cpp_variadic_templates 200704L
	__cpp_initializer_lists 200806L
	__cpp_delegating_constructors 200604L
	__cpp_nsdmi 200809L
if c++11 -fnew-inheriting-ctors | c++11 !-fabi-version=2 !-fabi-version=3 !-fabi-version=4 !-fabi-version=5 !-fabi-version=6 !-fabi-version=7 !-fabi-version=8 !-fabi-version=9 !-fabi-version=10 !-fno-new-inheriting-ctors
	__cpp_inheriting_constructors 201511L
if c++11 -fabi-version=2 | c++11 -fabi-version=3 | c++11 -fabi-version=4 | c++11 -fabi-version=6 | c++11 -fabi-version=7 | c++11 -fabi-version=9 | c++11 -fno-new-inheriting-ctors | c++11 -fabi-version=5 !-fnew-inheriting-ctors | c++11 -fabi-version=8 !-fnew-inheriting-ctors | c++11 -fabi-version=10 !-fnew-inheriting-ctors
	__cpp_inheriting_constructors 200802L
if c++11
	__cpp_ref_qualifiers 200710L
	__cpp_alias_templates 200704L
if c++14
	__cpp_return_type_deduction 201304L
if c++14 !c++20
	__cpp_init_captures 201304L
	__cpp_generic_lambdas 201304L
if c++14 !c++17
	__cpp_constexpr 201304L
if c++14
	__cpp_decltype_auto 201304L
	__cpp_aggregate_nsdmi 201304L
	__cpp_variable_templates 201304L
	__cpp_digit_separators 201309L
if c++17
	__cpp_unicode_characters 201411L
	__cpp_static_assert 201411L
	__cpp_namespace_attributes 201411L
	__cpp_enumerator_attributes 201411L
	__cpp_nested_namespace_definitions 201411L
	__cpp_fold_expressions 201603L
if c++17 !c++20
	__cpp_nontype_template_args 201411L
if c++17
	__cpp_range_based_for 201603L
if c++17 !c++20
	__cpp_constexpr 201603L
if c++17
	__cpp_if_constexpr 201606L
	__cpp_capture_star_this 201603L
	__cpp_inline_variables 201606L
	__cpp_aggregate_bases 201603L
if c++17 !c++20
	__cpp_deduction_guides 201703L
if c++17
	__cpp_noexcept_function_type 201510L
	__cpp_template_auto 201606L
	__cpp_structured_bindings 201606L
	__cpp_variadic_using 201611L
	__cpp_guaranteed_copy_elision 201606L
	__cpp_nontype_template_parameter_auto 201606L
if c++20
	__cpp_init_captures 201803L
	__cpp_generic_lambdas 201707L
	__cpp_designated_initializers 201707L
if c++20 !c++23
	__cpp_constexpr 202002L
if c++20
	__cpp_constexpr_in_decltype 201711L
	__cpp_conditional_explicit 201806L
	__cpp_consteval 201811L
	__cpp_constinit 201907L
	__cpp_deduction_guides 201907L
	__cpp_nontype_template_args 201911L
	__cpp_nontype_template_parameter_class 201806L
	__cpp_impl_destroying_delete 201806L
	__cpp_constexpr_dynamic_alloc 201907L
	__cpp_impl_three_way_comparison 201907L
	__cpp_aggregate_paren_init 201902L
	__cpp_using_enum 201907L
if c++23
	__cpp_size_t_suffix 202011L
	__cpp_if_consteval 202106L
	__cpp_constexpr 202110L
	__cpp_multidimensional_subscript 202110L
if c++20
	__cpp_concepts 202002L
if c++ -fconcepts !c++20 | c++ -fconcepts-ts !c++20
	__cpp_concepts 201507L
if c++ -fmodules-ts
	__cpp_modules 201810L
if c++ -fcoroutines | c++20 !-fno-coroutines
	__cpp_impl_coroutine 201902L
if c++ -fgnu-tm
	__cpp_transactional_memory 201500L
if c++ -fsized-deallocation | c++14 !-fno-sized-deallocation
	__cpp_sized_deallocation 201309L
if c++ -faligned-new | c++ -faligned-new= | c++17 !-fno-aligned-new
	__cpp_aligned_new 201606L
if c++ -faligned-new | c++ -faligned-new= !-faligned-new=32 | c++17 !-faligned-new=32 !-fno-aligned-new
	__STDCPP_DEFAULT_NEW_ALIGNMENT__ 16
if c++ -faligned-new=32
	__STDCPP_DEFAULT_NEW_ALIGNMENT__ 32
if c++ -fnew-ttp-matching | c++17 !-fno-new-ttp-matching
	__cpp_template_template_args 201611L
if c++ !-fno-threadsafe-statics
	__cpp_threadsafe_static_init 200806L
if c++ -fchar8_t | c++20 !-fno-char8_t
	__cpp_char8_t 201811L
if c++11
	__STDCPP_THREADS__ 1
if c++14 -fimplicit-constexpr
	__cpp_implicit_constexpr 20211111L
if -fexceptions | -fnon-call-exceptions !-fno-exceptions | c++ !-fno-exceptions !-fno-non-call-exceptions
	__EXCEPTIONS 1
if c++ -fexceptions | c++ !-fno-exceptions !-fno-non-call-exceptions
	__cpp_exceptions 199711L
if -fabi-version=0 | -fabi-version=17 | -fabi-version=18 | -fabi-version=19 | -fabi-version=20 | !-fabi-version=
	__GXX_ABI_VERSION 1017
if -fabi-version=3
	__GXX_ABI_VERSION 1003
if -fabi-version=4
	__GXX_ABI_VERSION 1004
if -fabi-version=2
	__GXX_ABI_VERSION 1002
if -fabi-version=12
	__GXX_ABI_VERSION 1012
if -fabi-version=16
	__GXX_ABI_VERSION 1016
if -fabi-version=10
	__GXX_ABI_VERSION 1010
if -fabi-version=11
	__GXX_ABI_VERSION 1011
if -fabi-version=13
	__GXX_ABI_VERSION 1013
if -fabi-version=14
	__GXX_ABI_VERSION 1014
if -fabi-version=15
	__GXX_ABI_VERSION 1015
if -fabi-version=5
	__GXX_ABI_VERSION 1005
if -fabi-version=6
	__GXX_ABI_VERSION 1006
if -fabi-version=7
	__GXX_ABI_VERSION 1007
if -fabi-version=8
	__GXX_ABI_VERSION 1008
if -fabi-version=9
	__GXX_ABI_VERSION 1009
__SCHAR_MAX__ 0x7f
__SHRT_MAX__ 0x7fff
__INT_MAX__ 0x7fffffff
if !-mabi=ilp32
	__LONG_MAX__ 0x7fffffffffffffffL
if -mabi=ilp32
	__LONG_MAX__ 0x7fffffffL
__LONG_LONG_MAX__ 0x7fffffffffffffffLL
if !-fshort-wchar
	__WCHAR_MAX__ 0xffffffffU
	__WCHAR_MIN__ 0U
if -fshort-wchar
	__WCHAR_MAX__ 0xffff
	__WCHAR_MIN__ 0
__WINT_MAX__ 0xffffffffU
__WINT_MIN__ 0U
if !-mabi=ilp32
	__PTRDIFF_MAX__ 0x7fffffffffffffffL
	__SIZE_MAX__ 0xffffffffffffffffUL
if -mabi=ilp32
	__PTRDIFF_MAX__ 0x7fffffffL
	__SIZE_MAX__ 0xffffffffUL
__SCHAR_WIDTH__ 8
__SHRT_WIDTH__ 16
__INT_WIDTH__ 32
if !-mabi=ilp32
	__LONG_WIDTH__ 64
if -mabi=ilp32
	__LONG_WIDTH__ 32
__LONG_LONG_WIDTH__ 64
if !-fshort-wchar
	__WCHAR_WIDTH__ 32
if -fshort-wchar
	__WCHAR_WIDTH__ 16
__WINT_WIDTH__ 32
if !-mabi=ilp32
	__PTRDIFF_WIDTH__ 64
	__SIZE_WIDTH__ 64
if -mabi=ilp32
	__PTRDIFF_WIDTH__ 32
	__SIZE_WIDTH__ 32
if c++ !strict
	__GLIBCXX_TYPE_INT_N_0 __int128
	__GLIBCXX_BITSIZE_INT_N_0 128
if !-mabi=ilp32
	__INTMAX_MAX__ 0x7fffffffffffffffL
	__INTMAX_C(c) c ## L
	__UINTMAX_MAX__ 0xffffffffffffffffUL
	__UINTMAX_C(c) c ## UL
if -mabi=ilp32
	__INTMAX_MAX__ 0x7fffffffffffffffLL
	__INTMAX_C(c) c ## LL
	__UINTMAX_MAX__ 0xffffffffffffffffULL
	__UINTMAX_C(c) c ## ULL
__INTMAX_WIDTH__ 64
__SIG_ATOMIC_MAX__ 0x7fffffff
__SIG_ATOMIC_MIN__ (-__SIG_ATOMIC_MAX__ - 1)
__SIG_ATOMIC_WIDTH__ 32
__INT8_MAX__ 0x7f
__INT16_MAX__ 0x7fff
__INT32_MAX__ 0x7fffffff
if !-mabi=ilp32
	__INT64_MAX__ 0x7fffffffffffffffL
if -mabi=ilp32
	__INT64_MAX__ 0x7fffffffffffffffLL
__UINT8_MAX__ 0xff
__UINT16_MAX__ 0xffff
__UINT32_MAX__ 0xffffffffU
if !-mabi=ilp32
	__UINT64_MAX__ 0xffffffffffffffffUL
if -mabi=ilp32
	__UINT64_MAX__ 0xffffffffffffffffULL
__INT_LEAST8_MAX__ 0x7f
__INT8_C(c) c
__INT_LEAST8_WIDTH__ 8
__INT_LEAST16_MAX__ 0x7fff
__INT16_C(c) c
__INT_LEAST16_WIDTH__ 16
__INT_LEAST32_MAX__ 0x7fffffff
__INT32_C(c) c
__INT_LEAST32_WIDTH__ 32
if !-mabi=ilp32
	__INT_LEAST64_MAX__ 0x7fffffffffffffffL
	__INT64_C(c) c ## L
if -mabi=ilp32
	__INT_LEAST64_MAX__ 0x7fffffffffffffffLL
	__INT64_C(c) c ## LL
__INT_LEAST64_WIDTH__ 64
__UINT_LEAST8_MAX__ 0xff
__UINT8_C(c) c
__UINT_LEAST16_MAX__ 0xffff
__UINT16_C(c) c
__UINT_LEAST32_MAX__ 0xffffffffU
__UINT32_C(c) c ## U
if !-mabi=ilp32
	__UINT_LEAST64_MAX__ 0xffffffffffffffffUL
	__UINT64_C(c) c ## UL
if -mabi=ilp32
	__UINT_LEAST64_MAX__ 0xffffffffffffffffULL
	__UINT64_C(c) c ## ULL
__INT_FAST8_MAX__ 0x7f
__INT_FAST8_WIDTH__ 8
if !-mmusl !-mabi=ilp32
	__INT_FAST16_MAX__ 0x7fffffffffffffffL
	__INT_FAST16_WIDTH__ 64
	__INT_FAST32_MAX__ 0x7fffffffffffffffL
	__INT_FAST32_WIDTH__ 64
if -mmusl | -mabi=ilp32
	__INT_FAST16_MAX__ 0x7fffffff
	__INT_FAST16_WIDTH__ 32
	__INT_FAST32_MAX__ 0x7fffffff
	__INT_FAST32_WIDTH__ 32
if !-mabi=ilp32
	__INT_FAST64_MAX__ 0x7fffffffffffffffL
if -mabi=ilp32
	__INT_FAST64_MAX__ 0x7fffffffffffffffLL
__INT_FAST64_WIDTH__ 64
__UINT_FAST8_MAX__ 0xff
if !-mmusl !-mabi=ilp32
	__UINT_FAST16_MAX__ 0xffffffffffffffffUL
	__UINT_FAST32_MAX__ 0xffffffffffffffffUL
if -mmusl | -mabi=ilp32
	__UINT_FAST16_MAX__ 0xffffffffU
	__UINT_FAST32_MAX__ 0xffffffffU
if !-mabi=ilp32
	__UINT_FAST64_MAX__ 0xffffffffffffffffUL
	__INTPTR_MAX__ 0x7fffffffffffffffL
	__INTPTR_WIDTH__ 64
	__UINTPTR_MAX__ 0xffffffffffffffffUL
if -mabi=ilp32
	__UINT_FAST64_MAX__ 0xffffffffffffffffULL
	__INTPTR_MAX__ 0x7fffffff
	__INTPTR_WIDTH__ 32
	__UINTPTR_MAX__ 0xffffffffU
if fp !-fno-signed-zeros !-freciprocal-math !-ffinite-math-only !-fsingle-precision-constant
	__GCC_IEC_559 2
if -fcx-limited-range -fno-cx-fortran-rules !-fno-signed-zeros !-freciprocal-math | fp !-fno-signed-zeros !-freciprocal-math !-fcx-fortran-rules !-fcx-limited-range !-ffinite-math-only !-fsingle-precision-constant
	__GCC_IEC_559_COMPLEX 2
if -fno-signed-zeros | -freciprocal-math | -ffinite-math-only | -fsingle-precision-constant | !fp
	__GCC_IEC_559 0
if -fno-signed-zeros | -freciprocal-math | -fcx-fortran-rules | -ffinite-math-only | -fsingle-precision-constant | !fp | -fcx-limited-range !-fno-cx-fortran-rules
	__GCC_IEC_559_COMPLEX 0
if +nofp16 | !fp | !fp16 !+fp16fml
	__FLT_EVAL_METHOD_TS_18661_3__ 0
if fp16 | fp +fp16fml !+nofp16
	__FLT_EVAL_METHOD_TS_18661_3__ 16
__DEC_EVAL_METHOD__ 2
__FLT_RADIX__ 2
__FLT_MANT_DIG__ 24
__FLT_DIG__ 6
__FLT_MIN_EXP__ (-125)
__FLT_MIN_10_EXP__ (-37)
__FLT_MAX_EXP__ 128
__FLT_MAX_10_EXP__ 38
__FLT_DECIMAL_DIG__ 9
__FLT_MAX__ 3.40282346638528859811704183484516925e+38F
__FLT_NORM_MAX__ 3.40282346638528859811704183484516925e+38F
__FLT_MIN__ 1.17549435082228750796873653722224568e-38F
__FLT_EPSILON__ 1.19209289550781250000000000000000000e-7F
__FLT_DENORM_MIN__ 1.40129846432481707092372958328991613e-45F
__FLT_HAS_DENORM__ 1
__FLT_HAS_INFINITY__ 1
__FLT_HAS_QUIET_NAN__ 1
if fp
	__FP_FAST_FMAF 1
__FLT_IS_IEC_60559__ 2
__DBL_MANT_DIG__ 53
__DBL_DIG__ 15
__DBL_MIN_EXP__ (-1021)
__DBL_MIN_10_EXP__ (-307)
__DBL_MAX_EXP__ 1024
__DBL_MAX_10_EXP__ 308
__DBL_DECIMAL_DIG__ 17
if !c++
	__DBL_MAX__ ((double)1.79769313486231570814527423731704357e+308L)
	__DBL_NORM_MAX__ ((double)1.79769313486231570814527423731704357e+308L)
	__DBL_MIN__ ((double)2.22507385850720138309023271733240406e-308L)
	__DBL_EPSILON__ ((double)2.22044604925031308084726333618164062e-16L)
	__DBL_DENORM_MIN__ ((double)4.94065645841246544176568792868221372e-324L)
if c++
	__DBL_MAX__ double(1.79769313486231570814527423731704357e+308L)
	__DBL_NORM_MAX__ double(1.79769313486231570814527423731704357e+308L)
	__DBL_MIN__ double(2.22507385850720138309023271733240406e-308L)
	__DBL_EPSILON__ double(2.22044604925031308084726333618164062e-16L)
	__DBL_DENORM_MIN__ double(4.94065645841246544176568792868221372e-324L)
__DBL_HAS_DENORM__ 1
__DBL_HAS_INFINITY__ 1
__DBL_HAS_QUIET_NAN__ 1
if fp
	__FP_FAST_FMA 1
__DBL_IS_IEC_60559__ 2
__LDBL_MANT_DIG__ 113
__LDBL_DIG__ 33
__LDBL_MIN_EXP__ (-16381)
__LDBL_MIN_10_EXP__ (-4931)
__LDBL_MAX_EXP__ 16384
__LDBL_MAX_10_EXP__ 4932
__DECIMAL_DIG__ 36
__LDBL_DECIMAL_DIG__ 36
__LDBL_MAX__ 1.18973149535723176508575932662800702e+4932L
__LDBL_NORM_MAX__ 1.18973149535723176508575932662800702e+4932L
__LDBL_MIN__ 3.36210314311209350626267781732175260e-4932L
__LDBL_EPSILON__ 1.92592994438723585305597794258492732e-34L
__LDBL_DENORM_MIN__ 6.47517511943802511092443895822764655e-4966L
__LDBL_HAS_DENORM__ 1
__LDBL_HAS_INFINITY__ 1
__LDBL_HAS_QUIET_NAN__ 1
__LDBL_IS_IEC_60559__ 2
__FLT16_MANT_DIG__ 11
__FLT16_DIG__ 3
__FLT16_MIN_EXP__ (-13)
__FLT16_MIN_10_EXP__ (-4)
__FLT16_MAX_EXP__ 16
__FLT16_MAX_10_EXP__ 4
__FLT16_DECIMAL_DIG__ 5
__FLT16_MAX__ 6.55040000000000000000000000000000000e+4F16
__FLT16_NORM_MAX__ 6.55040000000000000000000000000000000e+4F16
__FLT16_MIN__ 6.10351562500000000000000000000000000e-5F16
__FLT16_EPSILON__ 9.76562500000000000000000000000000000e-4F16
__FLT16_DENORM_MIN__ 5.96046447753906250000000000000000000e-8F16
__FLT16_HAS_DENORM__ 1
__FLT16_HAS_INFINITY__ 1
__FLT16_HAS_QUIET_NAN__ 1
__FLT16_IS_IEC_60559__ 2
__FLT32_MANT_DIG__ 24
__FLT32_DIG__ 6
__FLT32_MIN_EXP__ (-125)
__FLT32_MIN_10_EXP__ (-37)
__FLT32_MAX_EXP__ 128
__FLT32_MAX_10_EXP__ 38
__FLT32_DECIMAL_DIG__ 9
__FLT32_MAX__ 3.40282346638528859811704183484516925e+38F32
__FLT32_NORM_MAX__ 3.40282346638528859811704183484516925e+38F32
__FLT32_MIN__ 1.17549435082228750796873653722224568e-38F32
__FLT32_EPSILON__ 1.19209289550781250000000000000000000e-7F32
__FLT32_DENORM_MIN__ 1.40129846432481707092372958328991613e-45F32
__FLT32_HAS_DENORM__ 1
__FLT32_HAS_INFINITY__ 1
__FLT32_HAS_QUIET_NAN__ 1
if fp
	__FP_FAST_FMAF32 1
__FLT32_IS_IEC_60559__ 2
__FLT64_MANT_DIG__ 53
__FLT64_DIG__ 15
__FLT64_MIN_EXP__ (-1021)
__FLT64_MIN_10_EXP__ (-307)
__FLT64_MAX_EXP__ 1024
__FLT64_MAX_10_EXP__ 308
__FLT64_DECIMAL_DIG__ 17
__FLT64_MAX__ 1.79769313486231570814527423731704357e+308F64
__FLT64_NORM_MAX__ 1.79769313486231570814527423731704357e+308F64
__FLT64_MIN__ 2.22507385850720138309023271733240406e-308F64
__FLT64_EPSILON__ 2.22044604925031308084726333618164062e-16F64
__FLT64_DENORM_MIN__ 4.94065645841246544176568792868221372e-324F64
__FLT64_HAS_DENORM__ 1
__FLT64_HAS_INFINITY__ 1
__FLT64_HAS_QUIET_NAN__ 1
if fp
	__FP_FAST_FMAF64 1
__FLT64_IS_IEC_60559__ 2
__FLT128_MANT_DIG__ 113
__FLT128_DIG__ 33
__FLT128_MIN_EXP__ (-16381)
__FLT128_MIN_10_EXP__ (-4931)
__FLT128_MAX_EXP__ 16384
__FLT128_MAX_10_EXP__ 4932
__FLT128_DECIMAL_DIG__ 36
__FLT128_MAX__ 1.18973149535723176508575932662800702e+4932F128
__FLT128_NORM_MAX__ 1.18973149535723176508575932662800702e+4932F128
__FLT128_MIN__ 3.36210314311209350626267781732175260e-4932F128
__FLT128_EPSILON__ 1.92592994438723585305597794258492732e-34F128
__FLT128_DENORM_MIN__ 6.47517511943802511092443895822764655e-4966F128
__FLT128_HAS_DENORM__ 1
__FLT128_HAS_INFINITY__ 1
__FLT128_HAS_QUIET_NAN__ 1
__FLT128_IS_IEC_60559__ 2
__FLT32X_MANT_DIG__ 53
__FLT32X_DIG__ 15
__FLT32X_MIN_EXP__ (-1021)
__FLT32X_MIN_10_EXP__ (-307)
__FLT32X_MAX_EXP__ 1024
__FLT32X_MAX_10_EXP__ 308
__FLT32X_DECIMAL_DIG__ 17
__FLT32X_MAX__ 1.79769313486231570814527423731704357e+308F32x
__FLT32X_NORM_MAX__ 1.79769313486231570814527423731704357e+308F32x
__FLT32X_MIN__ 2.22507385850720138309023271733240406e-308F32x
__FLT32X_EPSILON__ 2.22044604925031308084726333618164062e-16F32x
__FLT32X_DENORM_MIN__ 4.94065645841246544176568792868221372e-324F32x
__FLT32X_HAS_DENORM__ 1
__FLT32X_HAS_INFINITY__ 1
__FLT32X_HAS_QUIET_NAN__ 1
if fp
	__FP_FAST_FMAF32x 1
__FLT32X_IS_IEC_60559__ 2
__FLT64X_MANT_DIG__ 113
__FLT64X_DIG__ 33
__FLT64X_MIN_EXP__ (-16381)
__FLT64X_MIN_10_EXP__ (-4931)
__FLT64X_MAX_EXP__ 16384
__FLT64X_MAX_10_EXP__ 4932
__FLT64X_DECIMAL_DIG__ 36
__FLT64X_MAX__ 1.18973149535723176508575932662800702e+4932F64x
__FLT64X_NORM_MAX__ 1.18973149535723176508575932662800702e+4932F64x
__FLT64X_MIN__ 3.36210314311209350626267781732175260e-4932F64x
__FLT64X_EPSILON__ 1.92592994438723585305597794258492732e-34F64x
__FLT64X_DENORM_MIN__ 6.47517511943802511092443895822764655e-4966F64x
__FLT64X_HAS_DENORM__ 1
__FLT64X_HAS_INFINITY__ 1
__FLT64X_HAS_QUIET_NAN__ 1
__FLT64X_IS_IEC_60559__ 2
__REGISTER_PREFIX__ 
if !-fleading-underscore
	__USER_LABEL_PREFIX__ 
if -fleading-underscore
	__USER_LABEL_PREFIX__ _
if c++11 | c99 !-fgnu89-inline | assembler !-fgnu89-inline
	__GNUC_STDC_INLINE__ 1
if -fgnu89-inline !c++11 | !c99 !c++11 !assembler
	__GNUC_GNU_INLINE__ 1
if -fno-inline | !-O1 !-O2 !-O3 !-Og !-Os !-Oz !-Ofast
	__NO_INLINE__ 1
if strict | c94 !c99
	__STRICT_ANSI__ 1
if !-fsigned-char !-fno-unsigned-char
	__CHAR_UNSIGNED__ 1
if c++
	__WCHAR_UNSIGNED__ 1
__GCC_HAVE_SYNC_COMPARE_AND_SWAP_1 1
__GCC_HAVE_SYNC_COMPARE_AND_SWAP_2 1
__GCC_HAVE_SYNC_COMPARE_AND_SWAP_4 1
__GCC_HAVE_SYNC_COMPARE_AND_SWAP_8 1
__GCC_HAVE_SYNC_COMPARE_AND_SWAP_16 1
__GCC_ATOMIC_BOOL_LOCK_FREE 2
__GCC_ATOMIC_CHAR_LOCK_FREE 2
if c++ -fchar8_t | c++20 !-fno-char8_t
	__GCC_ATOMIC_CHAR8_T_LOCK_FREE 2
__GCC_ATOMIC_CHAR16_T_LOCK_FREE 2
__GCC_ATOMIC_CHAR32_T_LOCK_FREE 2
__GCC_ATOMIC_WCHAR_T_LOCK_FREE 2
__GCC_ATOMIC_SHORT_LOCK_FREE 2
__GCC_ATOMIC_INT_LOCK_FREE 2
__GCC_ATOMIC_LONG_LOCK_FREE 2
__GCC_ATOMIC_LLONG_LOCK_FREE 2
__GCC_ATOMIC_TEST_AND_SET_TRUEVAL 1
if -mtune= !-mtune=emag !-mtune=falkor !-mtune=phecda !-mtune=tsv110 !-mtune=vulcan !-mtune=xgene1 !-mtune=ampere1 !-mtune=qdf24xx !-mtune=octeontx !-mtune=thunderx !-mtune=exynos-m1 !-mtune=octeontx81 !-mtune=octeontx83 !-mtune=thunderxt81 !-mtune=thunderxt83 !-mtune=thunderxt88 !-mtune=thunderx2t99 !-mtune=thunderx3t110 !-mtune=thunderxt88p1 !-mtune=thunderx2t99p1 | !-mtune= !-mcpu=emag !-mcpu=falkor !-mcpu=phecda !-mcpu=tsv110 !-mcpu=vulcan !-mcpu=xgene1 !-mcpu=ampere1 !-mcpu=qdf24xx !-mcpu=octeontx !-mcpu=thunderx !-mcpu=exynos-m1 !-mcpu=octeontx81 !-mcpu=octeontx83 !-mcpu=thunderxt81 !-mcpu=thunderxt83 !-mcpu=thunderxt88 !-mcpu=thunderx2t99 !-mcpu=thunderx3t110 !-mcpu=thunderxt88p1 !-mcpu=thunderx2t99p1
	__GCC_DESTRUCTIVE_SIZE 256
if -mtune=octeontx | -mtune=thunderx | -mtune=octeontx81 | -mtune=octeontx83 | -mtune=thunderxt81 | -mtune=thunderxt83 | -mtune=thunderxt88 | -mtune=thunderxt88p1 | -mcpu=octeontx !-mtune= | -mcpu=thunderx !-mtune= | -mcpu=octeontx81 !-mtune= | -mcpu=octeontx83 !-mtune= | -mcpu=thunderxt81 !-mtune= | -mcpu=thunderxt83 !-mtune= | -mcpu=thunderxt88 !-mtune= | -mcpu=thunderxt88p1 !-mtune=
	__GCC_DESTRUCTIVE_SIZE 128
	__GCC_CONSTRUCTIVE_SIZE 128
if -mtune=emag | -mtune=falkor | -mtune=phecda | -mtune=tsv110 | -mtune=vulcan | -mtune=xgene1 | -mtune=ampere1 | -mtune=qdf24xx | -mtune=exynos-m1 | -mtune=thunderx2t99 | -mtune=thunderx3t110 | -mtune=thunderx2t99p1 | -mcpu=emag !-mtune= | -mcpu=falkor !-mtune= | -mcpu=phecda !-mtune= | -mcpu=tsv110 !-mtune= | -mcpu=vulcan !-mtune= | -mcpu=ampere1 !-mtune= | -mcpu=qdf24xx !-mtune= | -mcpu=exynos-m1 !-mtune= | -mcpu=thunderx2t99 !-mtune= | -mcpu=thunderx3t110 !-mtune= | -mcpu=thunderx2t99p1 !-mtune= | -mcpu=xgene1 !sm4 !-mtune=generic
	__GCC_DESTRUCTIVE_SIZE 64
if -mtune= !-mtune=a64fx !-mtune=octeontx !-mtune=thunderx !-mtune=octeontx81 !-mtune=octeontx83 !-mtune=thunderxt81 !-mtune=thunderxt83 !-mtune=thunderxt88 !-mtune=thunderxt88p1 | !-mtune= !-mcpu=a64fx !-mcpu=octeontx !-mcpu=thunderx !-mcpu=octeontx81 !-mcpu=octeontx83 !-mcpu=thunderxt81 !-mcpu=thunderxt83 !-mcpu=thunderxt88 !-mcpu=thunderxt88p1
	__GCC_CONSTRUCTIVE_SIZE 64
if -mtune=a64fx | -mcpu=a64fx !-mtune=
	__GCC_CONSTRUCTIVE_SIZE 256
__GCC_ATOMIC_POINTER_LOCK_FREE 2
__HAVE_SPECULATION_SAFE_VALUE 1
if !-fno-dwarf2-cfi-asm
	__GCC_HAVE_DWARF2_CFI_ASM 1
__PRAGMA_REDEFINE_EXTNAME 1
if -fstack-protector-explicit
	__SSP_EXPLICIT__ 4
if -fstack-protector-strong
	__SSP_STRONG__ 3
if -fstack-protector-all
	__SSP_ALL__ 2
if -fstack-protector
	__SSP__ 1
if -fopenacc
	_OPENACC 201711
if -fopenmp
	_OPENMP 201511
__SIZEOF_INT128__ 16
if !-fshort-wchar
	__SIZEOF_WCHAR_T__ 4
if -fshort-wchar
	__SIZEOF_WCHAR_T__ 2
__SIZEOF_WINT_T__ 4
if !-mabi=ilp32
	__SIZEOF_PTRDIFF_T__ 8
if -mabi=ilp32
	__SIZEOF_PTRDIFF_T__ 4
__aarch64__ 1
__ARM_64BIT_STATE 1
__ARM_ARCH_ISA_A64 1
__ARM_ALIGN_MAX_PWR 28
__ARM_ALIGN_MAX_STACK_PWR 16
__ARM_ARCH_8A 1
if -march= !-march=armv8-r | !-march=armv8-r !-mcpu=cortex-r82
	__ARM_ARCH_PROFILE 65
if -march=armv8-r | lse -mcpu=cortex-r82
	__ARM_ARCH_PROFILE 82
__ARM_FEATURE_CLZ 1
__ARM_FEATURE_IDIV 1
__ARM_FEATURE_UNALIGNED 1
__ARM_PCS_AAPCS64 1
__ARM_SIZEOF_WCHAR_T 4
__GCC_ASM_FLAG_OUTPUTS__ 1
if -funsafe-math-optimizations
	__ARM_FP_FAST 1
if !v8.5 | -march= !-march=armv9-a | !memtag !-march=armv9-a
	__ARM_ARCH 8
if -march=armv9-a | v8.3 memtag !-march=
	__ARM_ARCH 9
if !-fshort-enums
	__ARM_SIZEOF_MINIMAL_ENUM 4
if -fshort-enums
	__ARM_SIZEOF_MINIMAL_ENUM 1
if !-mbig-endian
	__AARCH64EL__ 1
if -mbig-endian
	__AARCH64EB__ 1
	__ARM_BIG_ENDIAN 1
if fp
	__ARM_FEATURE_FMA 1
	__ARM_FP 14
	__ARM_FP16_FORMAT_IEEE 1
	__ARM_FP16_ARGS 1
if fp16 | fp +fp16fml !+nofp16
	__ARM_FEATURE_FP16_SCALAR_ARITHMETIC 1
if fp16 simd | simd +fp16fml !+nofp16
	__ARM_FEATURE_FP16_VECTOR_ARITHMETIC 1
if simd
	__ARM_FEATURE_NUMERIC_MAXMIN 1
	__ARM_NEON 1
if crc
	__ARM_FEATURE_CRC32 1
if dotprod
	__ARM_FEATURE_DOTPROD 1
if simd v8.3
	__ARM_FEATURE_COMPLEX 1
if fp v8.3
	__ARM_FEATURE_JCVT 1
if !-fpic !-fpie !-mcmodel=tiny !-mcmodel=large
	__AARCH64_CMODEL_SMALL__ 1
if -mcmodel=tiny
	__AARCH64_CMODEL_TINY__ 1
if -mabi=ilp32
	_ILP32 1
	__ILP32__ 1
if -mcmodel=large
	__AARCH64_CMODEL_LARGE__ 1
if crypto
	__ARM_FEATURE_CRYPTO 1
if rdma
	__ARM_FEATURE_QRDMX 1
if sve
	__ARM_FEATURE_SVE 1
	__ARM_FEATURE_SVE_BITS 0
	__ARM_FEATURE_SVE_VECTOR_OPERATORS 1
if sve i8mm
	__ARM_FEATURE_SVE_MATMUL_INT8 1
if f32mm
	__ARM_FEATURE_SVE_MATMUL_FP32 1
if f64mm
	__ARM_FEATURE_SVE_MATMUL_FP64 1
if sve2
	__ARM_FEATURE_SVE2 1
if sve2-aes !+noaes
	__ARM_FEATURE_SVE2_AES 1
if sve2-bitperm
	__ARM_FEATURE_SVE2_BITPERM 1
if sve2-sha3
	__ARM_FEATURE_SVE2_SHA3 1
if sve2-sm4
	__ARM_FEATURE_SVE2_SM4 1
if lse
	__ARM_FEATURE_ATOMICS 1
if crypto | simd +aes !+nocrypto | simd +sve2-aes !+noaes !+nocrypto
	__ARM_FEATURE_AES 1
if crypto | simd +sha2 !+nocrypto | simd +sha3 !+nosha2 !+nocrypto
	__ARM_FEATURE_SHA2 1
if sha3
	__ARM_FEATURE_SHA3 1
	__ARM_FEATURE_SHA512 1
if sm4
	__ARM_FEATURE_SM3 1
	__ARM_FEATURE_SM4 1
if simd +fp16fml !+nofp16 | fp16 simd v8.4 !+nofp16fml
	__ARM_FEATURE_FP16_FML 1
if fp v8.5
	__ARM_FEATURE_FRINT 1
if tme
	__ARM_FEATURE_TME 1
if rng
	__ARM_FEATURE_RNG 1
if v8.5 memtag
	__ARM_FEATURE_MEMORY_TAGGING 1
if -mbranch-protection=pac-ret+b-key
	__ARM_FEATURE_PAC_DEFAULT 2
if -mbranch-protection=bti | -mbranch-protection=standard | -mbranch-protection=bti+pac-ret | -mbranch-protection=pac-ret+bti | -mbranch-protection=pac-ret+leaf+bti
	__ARM_FEATURE_BTI_DEFAULT 1
if -mbranch-protection=pac-ret | -mbranch-protection=standard | -mbranch-protection=bti+pac-ret | -mbranch-protection=pac-ret+bti
	__ARM_FEATURE_PAC_DEFAULT 1
if -mbranch-protection=pac-ret+leaf | -mbranch-protection=pac-ret+leaf+bti
	__ARM_FEATURE_PAC_DEFAULT 5
if i8mm
	__ARM_FEATURE_MATMUL_INT8 1
if bf16 simd
	__ARM_FEATURE_BF16_VECTOR_ARITHMETIC 1
if bf16
	__ARM_FEATURE_BF16_SCALAR_ARITHMETIC 1
if ls64
	__ARM_FEATURE_LS64 1
if c++ | strict | +nofp16 | !fp | !fp16 !+fp16fml
	__FLT_EVAL_METHOD__ 0
if +nofp16 | !fp | !fp16 !+fp16fml
	__FLT_EVAL_METHOD_C99__ 0
if fp16 !c++ !strict | fp +fp16fml !c++ !strict !+nofp16
	__FLT_EVAL_METHOD__ 16
if fp16 | fp +fp16fml !+nofp16
	__FLT_EVAL_METHOD_C99__ 16
if !-mmusl
	__gnu_linux__ 1
__linux 1
__linux__ 1
if c99 !strict | !c94 !strict
	linux 1
__unix 1
__unix__ 1
if c99 !strict | !c94 !strict
	unix 1
__ELF__ 1

[options]
-WNSObject-attribute
-Wa,
-Wabi
-Wabi-tag
-Wabi=
-Wabsolute-value
-Waddress
-Waddress-of-packed-member
-Waggregate-return
-Waggressive-loop-optimizations
-Waliasing
-Walign-commons
-Waligned-new
-Waligned-new=
-Wall
-Walloc-size-larger-than=
-Walloc-zero
-Walloca
-Walloca-larger-than=
-Wampersand
-Wanalyzer-double-fclose
-Wanalyzer-double-free
-Wanalyzer-exposure-through-output-file
-Wanalyzer-file-leak
-Wanalyzer-free-of-non-heap
-Wanalyzer-malloc-leak
-Wanalyzer-mismatching-deallocation
-Wanalyzer-null-argument
-Wanalyzer-null-dereference
-Wanalyzer-possible-null-argument
-Wanalyzer-possible-null-dereference
-Wanalyzer-shift-count-negative
-Wanalyzer-shift-count-overflow
-Wanalyzer-stale-setjmp-buffer
-Wanalyzer-tainted-allocation-size
-Wanalyzer-tainted-array-index
-Wanalyzer-tainted-divisor
-Wanalyzer-tainted-offset
-Wanalyzer-tainted-size
-Wanalyzer-too-complex
-Wanalyzer-unsafe-call-within-signal-handler
-Wanalyzer-use-after-free
-Wanalyzer-use-of-pointer-in-stale-stack-frame
-Wanalyzer-use-of-uninitialized-value
-Wanalyzer-write-to-const
-Wanalyzer-write-to-string-literal
-Wargument-mismatch
-Warith-conversion
-Warray-bounds
-Warray-bounds=
-Warray-compare
-Warray-parameter
-Warray-parameter=
-Warray-temporaries
-Wassign-intercept
-Wattribute-alias
-Wattribute-alias=
-Wattribute-warning
-Wattributes
-Wattributes=
-Wbad-function-cast
-Wbidi-chars
-Wbidi-chars=
-Wbool-compare
-Wbool-operation
-Wbuiltin-declaration-mismatch
-Wbuiltin-macro-redefined
-Wc++-compat
-Wc++0x-compat
-Wc++11-compat
-Wc++11-extensions
-Wc++14-compat
-Wc++14-extensions
-Wc++17-compat
-Wc++17-extensions
-Wc++1z-compat
-Wc++20-compat
-Wc++20-extensions
-Wc++23-extensions
-Wc++2a-compat
-Wc-binding-type
-Wc11-c2x-compat
-Wc90-c99-compat
-Wc99-c11-compat
-Wcannot-profile
-Wcast-align
-Wcast-align=strict
-Wcast-function-type
-Wcast-qual
-Wcast-result
-Wcatch-value
-Wcatch-value=
-Wchar-subscripts
-Wcharacter-truncation
-Wchkp
-Wclass-conversion
-Wclass-memaccess
-Wclobbered
-Wcomma-subscript
-Wcomment
-Wcomments
-Wcompare-reals
-Wconditionally-supported
-Wconversion
-Wconversion-extra
-Wconversion-null
-Wcoverage-invalid-line-number
-Wcoverage-mismatch
-Wcpp
-Wctad-maybe-unsupported
-Wctor-dtor-privacy
-Wdangling-else
-Wdangling-pointer
-Wdangling-pointer=
-Wdate-time
-Wdeclaration-after-statement
-Wdelete-incomplete
-Wdelete-non-virtual-dtor
-Wdeprecated
-Wdeprecated-copy
-Wdeprecated-copy-dtor
-Wdeprecated-declarations
-Wdeprecated-enum-enum-conversion
-Wdeprecated-enum-float-conversion
-Wdesignated-init
-Wdisabled-optimization
-Wdiscarded-array-qualifiers
-Wdiscarded-qualifiers
-Wdiv-by-zero
-Wdo-subscript
-Wdouble-promotion
-Wduplicate-decl-specifier
-Wduplicated-branches
-Wduplicated-cond
-Weffc++
-Wempty-body
-Wendif-labels
-Wenum-compare
-Wenum-conversion
-Werror
-Werror-implicit-function-declaration
-Werror=
-Wexceptions
-Wexpansion-to-defined
-Wextra
-Wextra-semi
-Wfatal-errors
-Wfloat-conversion
-Wfloat-equal
-Wformat
-Wformat-contains-nul
-Wformat-diag
-Wformat-extra-args
-Wformat-nonliteral
-Wformat-overflow
-Wformat-overflow=
-Wformat-security
-Wformat-signedness
-Wformat-truncation
-Wformat-truncation=
-Wformat-y2k
-Wformat-zero-length
-Wformat=
-Wframe-address
-Wframe-larger-than=
-Wfree-nonheap-object
-Wfrontend-loop-interchange
-Wfunction-elimination
-Whsa
-Wif-not-aligned
-Wignored-attributes
-Wignored-qualifiers
-Wimplicit
-Wimplicit-fallthrough
-Wimplicit-fallthrough=
-Wimplicit-function-declaration
-Wimplicit-int
-Wimplicit-interface
-Wimplicit-procedure
-Wimport
-Winaccessible-base
-Wincompatible-pointer-types
-Winfinite-recursion
-Winherited-variadic-ctor
-Winit-list-lifetime
-Winit-self
-Winline
-Wint-conversion
-Wint-in-bool-context
-Wint-to-pointer-cast
-Winteger-division
-Winterference-size
-Wintrinsic-shadow
-Wintrinsics-std
-Winvalid-imported-macros
-Winvalid-memory-model
-Winvalid-offsetof
-Winvalid-pch
-Wjump-misses-init
-Wl,
-Wlarger-than-
-Wlarger-than=
-Wline-truncation
-Wliteral-suffix
-Wlogical-not-parentheses
-Wlogical-op
-Wlong-long
-Wlto-type-mismatch
-Wmain
-Wmaybe-uninitialized
-Wmemset-elt-size
-Wmemset-transposed-args
-Wmisleading-indentation
-Wmismatched-dealloc
-Wmismatched-new-delete
-Wmismatched-tags
-Wmissing-attributes
-Wmissing-braces
-Wmissing-declarations
-Wmissing-field-initializers
-Wmissing-format-attribute
-Wmissing-include-dirs
-Wmissing-noreturn
-Wmissing-parameter-type
-Wmissing-profile
-Wmissing-prototypes
-Wmissing-requires
-Wmissing-template-keyword
-Wmudflap
-Wmultichar
-Wmultiple-inheritance
-Wmultistatement-macros
-Wnamespaces
-Wnarrowing
-Wnested-externs
-Wno-alloc-size-larger-than
-Wno-alloca-larger-than
-Wno-frame-larger-than
-Wno-larger-than
-Wno-stack-usage
-Wno-vla-larger-than
-Wnoexcept
-Wnoexcept-type
-Wnon-template-friend
-Wnon-virtual-dtor
-Wnonnull
-Wnonnull-compare
-Wnormalized
-Wnormalized=
-Wnull-dereference
-Wobjc-root-class
-Wodr
-Wold-style-cast
-Wold-style-declaration
-Wold-style-definition
-Wopenacc-parallelism
-Wopenmp-simd
-Woverflow
-Woverlength-strings
-Woverloaded-virtual
-Woverride-init
-Woverride-init-side-effects
-Woverwrite-recursive
-Wp,
-Wpacked
-Wpacked-bitfield-compat
-Wpacked-not-aligned
-Wpadded
-Wparentheses
-Wpedantic
-Wpedantic-cast
-Wpedantic-param-names
-Wpessimizing-move
-Wplacement-new
-Wplacement-new=
-Wpmf-conversions
-Wpointer-arith
-Wpointer-compare
-Wpointer-sign
-Wpointer-to-int-cast
-Wpragmas
-Wprio-ctor-dtor
-Wproperty-assign-default
-Wprotocol
-Wpsabi
-Wrange-loop-construct
-Wreal-q-constant
-Wrealloc-lhs
-Wrealloc-lhs-all
-Wredundant-decls
-Wredundant-move
-Wredundant-tags
-Wregister
-Wreorder
-Wrestrict
-Wreturn-local-addr
-Wreturn-type
-Wscalar-storage-order
-Wselector
-Wsequence-point
-Wshadow
-Wshadow-compatible-local
-Wshadow-ivar
-Wshadow-local
-Wshadow=compatible-local
-Wshadow=global
-Wshadow=local
-Wshift-count-negative
-Wshift-count-overflow
-Wshift-negative-value
-Wshift-overflow
-Wshift-overflow=
-Wsign-compare
-Wsign-conversion
-Wsign-promo
-Wsized-deallocation
-Wsizeof-array-argument
-Wsizeof-array-div
-Wsizeof-pointer-div
-Wsizeof-pointer-memaccess
-Wspeculative
-Wstack-protector
-Wstack-usage=
-Wstrict-aliasing
-Wstrict-aliasing=
-Wstrict-null-sentinel
-Wstrict-overflow
-Wstrict-overflow=
-Wstrict-prototypes
-Wstrict-selector-match
-Wstring-compare
-Wstringop-overflow
-Wstringop-overflow=
-Wstringop-overread
-Wstringop-truncation
-Wstudents
-Wsubobject-linkage
-Wsuggest-attribute=cold
-Wsuggest-attribute=const
-Wsuggest-attribute=format
-Wsuggest-attribute=malloc
-Wsuggest-attribute=noreturn
-Wsuggest-attribute=pure
-Wsuggest-final-methods
-Wsuggest-final-types
-Wsuggest-override
-Wsurprising
-Wswitch
-Wswitch-bool
-Wswitch-default
-Wswitch-enum
-Wswitch-outside-range
-Wswitch-unreachable
-Wsync-nand
-Wsynth
-Wsystem-headers
-Wtabs
-Wtarget-lifetime
-Wtautological-compare
-Wtemplates
-Wterminate
-Wtraditional
-Wtraditional-conversion
-Wtrampolines
-Wtrigraphs
-Wtrivial-auto-var-init
-Wtsan
-Wtype-limits
-Wundeclared-selector
-Wundef
-Wundefined-do-loop
-Wunderflow
-Wuninitialized
-Wunknown-pragmas
-Wunreachable-code
-Wunsafe-loop-optimizations
-Wunsuffixed-float-constants
-Wunused
-Wunused-but-set-parameter
-Wunused-but-set-variable
-Wunused-const-variable
-Wunused-const-variable=
-Wunused-dummy-argument
-Wunused-function
-Wunused-label
-Wunused-local-typedefs
-Wunused-macros
-Wunused-parameter
-Wunused-result
-Wunused-value
-Wunused-variable
-Wuse-after-free
-Wuse-after-free=
-Wuse-without-only
-Wuseless-cast
-Wvarargs
-Wvariadic-macros
-Wvector-operation-performance
-Wverbose-unbounded
-Wvexing-parse
-Wvirtual-inheritance
-Wvirtual-move-assign
-Wvla
-Wvla-larger-than=
-Wvla-parameter
-Wvolatile
-Wvolatile-register-var
-Wwrite-strings
-Wzero-as-null-pointer-constant
-Wzero-length-bounds
-Wzerotrip
-fPIC
-fPIE
-fRTS=
-fabi-compat-version=
-fabi-version=
-faccess-control
-fada-spec-parent=
-faggressive-function-elimination
-faggressive-loop-optimizations
-falign-commons
-falign-functions
-falign-functions=
-falign-jumps
-falign-jumps=
-falign-labels
-falign-labels=
-falign-loops
-falign-loops=
-faligned-new
-faligned-new=
-fall-instantiations
-fall-intrinsics
-fall-virtual
-fallocation-dce
-fallow-argument-mismatch
-fallow-invalid-boz
-fallow-leading-underscore
-fallow-parameterless-variadic-functions
-fallow-store-data-races
-falt-external-templates
-fanalyzer
-fanalyzer-call-summaries
-fanalyzer-checker=
-fanalyzer-feasibility
-fanalyzer-fine-grained
-fanalyzer-show-duplicate-count
-fanalyzer-state-merge
-fanalyzer-state-purge
-fanalyzer-transitivity
-fanalyzer-verbose-edges
-fanalyzer-verbose-state-changes
-fanalyzer-verbosity=
-fargument-alias
-fargument-noalias
-fargument-noalias-anything
-fargument-noalias-global
-fasan-shadow-offset=
-fasm
-fassert
-fassociative-math
-fasynchronous-unwind-tables
-fauto-inc-dec
-fauto-init
-fauto-profile
-fauto-profile=
-fautomatic
-fbackslash
-fbacktrace
-fbit-tests
-fblas-matmul-limit=
-fbounds
-fbounds-check
-fbounds-check=
-fbranch-count-reg
-fbranch-probabilities
-fbranch-target-load-optimize
-fbranch-target-load-optimize2
-fbtr-bb-exclusive
-fbuilding-libgcc
-fbuilding-libgfortran
-fbuilding-libphobos-tests
-fbuiltin
-fbuiltin-
-fbuiltin-printf
-fc-prototypes
-fc-prototypes-external
-fcall-saved-
-fcall-used-
-fcaller-saves
-fcallgraph-info
-fcallgraph-info=
-fcanonical-system-headers
-fcase
-fcf-protection
-fcf-protection=
-fchar8_t
-fcheck-array-temporaries
-fcheck-data-deps
-fcheck-new
-fcheck-pointer-bounds
-fcheck=
-fcheckaction=
-fchecking
-fchecking=
-fchkp-check-incomplete-type
-fchkp-check-read
-fchkp-check-write
-fchkp-first-field-has-own-bounds
-fchkp-flexible-struct-trailing-arrays
-fchkp-instrument-calls
-fchkp-instrument-marked-only
-fchkp-narrow-bounds
-fchkp-narrow-to-innermost-array
-fchkp-optimize
-fchkp-store-bounds
-fchkp-treat-zero-dynamic-size-as-infinite
-fchkp-use-fast-string-functions
-fchkp-use-nochk-string-functions
-fchkp-use-static-bounds
-fchkp-use-static-const-bounds
-fchkp-use-wrappers
-fchkp-zero-input-bounds-for-main
-fcilkplus
-fcoarray=
-fcode-hoisting
-fcombine-stack-adjustments
-fcommon
-fcompare-debug
-fcompare-debug-second
-fcompare-debug=
-fcompare-elim
-fconcepts
-fconcepts-diagnostics-depth=
-fconcepts-ts
-fcond-mismatch
-fconserve-space
-fconserve-stack
-fconstant-string-class=
-fconstexpr-cache-depth=
-fconstexpr-depth=
-fconstexpr-fp-except
-fconstexpr-loop-limit=
-fconstexpr-ops-limit=
-fconvert=
-fcoroutines
-fcpp
-fcppbegin
-fcppend
-fcppprog=
-fcprop-registers
-fcray-pointer
-fcrossjumping
-fcse-follow-jumps
-fcse-skip-blocks
-fcx-fortran-rules
-fcx-limited-range
-fd
-fd-lines-as-code
-fd-lines-as-comments
-fdata-sections
-fdbg-cnt-list
-fdbg-cnt=
-fdce
-fdebug
-fdebug-aux-vars
-fdebug-builtins
-fdebug-cpp
-fdebug-function-line-numbers
-fdebug-prefix-map=
-fdebug-trace-api
-fdebug-trace-quad
-fdebug-types-section
-fdebug=
-fdec
-fdec-blank-format-item
-fdec-char-conversions
-fdec-format-defaults
-fdec-include
-fdec-intrinsic-ints
-fdec-math
-fdec-static
-fdec-structure
-fdeclone-ctor-dtor
-fdeduce-init-list
-fdef=
-fdefault-double-8
-fdefault-inline
-fdefault-integer-8
-fdefault-real-10
-fdefault-real-16
-fdefault-real-8
-fdefer-pop
-fdelayed-branch
-fdelete-dead-exceptions
-fdelete-null-pointer-checks
-fdevirtualize
-fdevirtualize-at-ltrans
-fdevirtualize-speculatively
-fdiagnostics-color
-fdiagnostics-color=
-fdiagnostics-column-origin=
-fdiagnostics-column-unit=
-fdiagnostics-escape-format=
-fdiagnostics-format=
-fdiagnostics-generate-patch
-fdiagnostics-minimum-margin-width=
-fdiagnostics-parseable-fixits
-fdiagnostics-path-format=
-fdiagnostics-plain-output
-fdiagnostics-show-caret
-fdiagnostics-show-cwe
-fdiagnostics-show-labels
-fdiagnostics-show-line-numbers
-fdiagnostics-show-location=
-fdiagnostics-show-option
-fdiagnostics-show-path-depths
-fdiagnostics-show-template-tree
-fdiagnostics-urls=
-fdirectives-only
-fdisable-
-fdoc
-fdoc-dir=
-fdoc-file=
-fdoc-inc=
-fdollar-ok
-fdollars-in-identifiers
-fdruntime
-fdse
-fdump-
-fdump-ada-spec
-fdump-ada-spec-slim
-fdump-analyzer
-fdump-analyzer-callgraph
-fdump-analyzer-exploded-graph
-fdump-analyzer-exploded-nodes
-fdump-analyzer-exploded-nodes-2
-fdump-analyzer-exploded-nodes-3
-fdump-analyzer-exploded-paths
-fdump-analyzer-feasibility
-fdump-analyzer-json
-fdump-analyzer-state-purge
-fdump-analyzer-stderr
-fdump-analyzer-supergraph
-fdump-analyzer-untracked
-fdump-c++-spec-verbose
-fdump-c++-spec=
-fdump-core
-fdump-d-original
-fdump-final-insns
-fdump-final-insns=
-fdump-fortran-global
-fdump-fortran-optimized
-fdump-fortran-original
-fdump-go-spec=
-fdump-internal-locations
-fdump-noaddr
-fdump-parse-tree
-fdump-passes
-fdump-scos
-fdump-system-exports
-fdump-unnumbered
-fdump-unnumbered-links
-fdwarf2-cfi-asm
-fearly-inlining
-felide-constructors
-felide-type
-feliminate-dwarf2-dups
-feliminate-unused-debug-symbols
-feliminate-unused-debug-types
-femit-class-debug-always
-femit-struct-debug-baseonly
-femit-struct-debug-detailed=
-femit-struct-debug-reduced
-fenable-
-fenforce-eh-specs
-fenum-int-equiv
-fexceptions
-fexcess-precision=
-fexec-charset=
-fexpensive-optimizations
-fext-numeric-literals
-fextended-identifiers
-fextended-opaque
-fextern-std=
-fextern-tls-init
-fexternal-blas
-fexternal-templates
-ff2c
-ffast-math
-ffat-lto-objects
-ffile-prefix-map=
-ffinite-loops
-ffinite-math-only
-ffixed-
-ffixed-form
-ffixed-line-length-
-ffixed-line-length-none
-ffloat-store
-ffloatvalue
-ffold-simple-inlines
-ffor-scope
-fforce-addr
-fforward-propagate
-ffp-contract=
-ffp-int-builtin-inexact
-ffpe-summary=
-ffpe-trap=
-ffree-form
-ffree-line-length-
-ffree-line-length-none
-ffreestanding
-ffriend-injection
-ffrontend-loop-interchange
-ffrontend-optimize
-ffunction-cse
-ffunction-sections
-fgcse
-fgcse-after-reload
-fgcse-las
-fgcse-lm
-fgcse-sm
-fgimple
-fgnat-encodings=
-fgnu-keywords
-fgnu-runtime
-fgnu-tm
-fgnu-unique
-fgnu89-inline
-fgo-c-header=
-fgo-check-divide-overflow
-fgo-check-divide-zero
-fgo-compiling-runtime
-fgo-debug-escape
-fgo-debug-escape-hash=
-fgo-debug-optimization
-fgo-dump-
-fgo-embedcfg=
-fgo-optimize-
-fgo-pkgpath=
-fgo-prefix=
-fgo-relative-import-path=
-fgraphite
-fgraphite-identity
-fguess-branch-probability
-fguiding-decls
-fhandle-exceptions
-fharden-compares
-fharden-conditional-branches
-fhelp
-fhelp=
-fhoist-adjacent-loads
-fhonor-std
-fhosted
-fhuge-objects
-fident
-fif-conversion
-fif-conversion2
-fignore-unknown-pragmas
-fimplement-inlines
-fimplicit-constexpr
-fimplicit-inline-templates
-fimplicit-none
-fimplicit-templates
-findex
-findirect-inlining
-finhibit-size-directive
-finit-character=
-finit-derived
-finit-integer=
-finit-local-zero
-finit-logical=
-finit-real=
-finline
-finline-arg-packing
-finline-atomics
-finline-functions
-finline-functions-called-once
-finline-limit-
-finline-limit=
-finline-matmul-limit=
-finline-small-functions
-finput-charset=
-finstrument-functions
-finstrument-functions-exclude-file-list=
-finstrument-functions-exclude-function-list=
-finteger-4-integer-8
-fintrinsic-modules-path
-fintrinsic-modules-path=
-finvariants
-fipa-bit-cp
-fipa-cp
-fipa-cp-alignment
-fipa-cp-clone
-fipa-icf
-fipa-icf-functions
-fipa-icf-variables
-fipa-matrix-reorg
-fipa-modref
-fipa-profile
-fipa-pta
-fipa-pure-const
-fipa-ra
-fipa-reference
-fipa-reference-addressable
-fipa-sra
-fipa-stack-alignment
-fipa-strict-aliasing
-fipa-struct-reorg
-fipa-vrp
-fira-algorithm=
-fira-hoist-pressure
-fira-loop-pressure
-fira-region=
-fira-share-save-slots
-fira-share-spill-slots
-fira-verbose=
-fiso
-fisolate-erroneous-paths-attribute
-fisolate-erroneous-paths-dereference
-fivar-visibility=
-fivopts
-fjump-tables
-fkeep-gc-roots-live
-fkeep-inline-dllexport
-fkeep-inline-functions
-fkeep-static-consts
-fkeep-static-functions
-flabels-ok
-flang-info-include-translate
-flang-info-include-translate-not
-flang-info-include-translate=
-flang-info-module-cmi
-flang-info-module-cmi=
-flarge-source-files
-flax-vector-conversions
-fleading-underscore
-flibs=
-flifetime-dse
-flifetime-dse=
-flimit-function-alignment
-flinker-output=
-flive-patching
-flive-patching=
-flive-range-shrinkage
-flocal-ivars
-flocation=
-floop-block
-floop-flatten
-floop-interchange
-floop-nest-optimize
-floop-optimize
-floop-parallelize-all
-floop-strip-mine
-floop-unroll-and-jam
-flra-remat
-flto
-flto-compression-level=
-flto-odr-type-merging
-flto-partition=
-flto-report
-flto-report-wpa
-flto=
-fltrans
-fltrans-output-list=
-fm2-g
-fm2-lower-case
-fm2-plugin
-fm2-statistics
-fm2-strict-type
-fm2-version
-fm2-whole-program
-fmacro-prefix-map=
-fmain
-fmakeinit
-fmakelist
-fmath-errno
-fmax-array-constructor=
-fmax-errors=
-fmax-identifier-length=
-fmax-include-depth=
-fmax-stack-var-size=
-fmax-subrecord-length=
-fmem-report
-fmem-report-wpa
-fmerge-all-constants
-fmerge-constants
-fmerge-debug-strings
-fmessage-length=
-fmod=
-fmodule-file=
-fmodule-header
-fmodule-header=
-fmodule-implicit-inline
-fmodule-lazy
-fmodule-mapper=
-fmodule-only
-fmodule-private
-fmodule-version-ignore
-fmoduleinfo
-fmodules
-fmodules-ts
-fmodulo-sched
-fmodulo-sched-allow-regmoves
-fmove-loop-invariants
-fmove-loop-stores
-fms-extensions
-fmudflap
-fmudflapir
-fmudflapth
-fname-mangling-version-
-fnew-abi
-fnew-inheriting-ctors
-fnew-ttp-matching
-fnext-runtime
-fnil
-fnil-receivers
-fno-pthread
-fnon-call-exceptions
-fnonansi-builtins
-fnonnull-objects
-fnothrow-opt
-fobjc-abi-version=
-fobjc-call-cxx-cdtors
-fobjc-direct-dispatch
-fobjc-exceptions
-fobjc-gc
-fobjc-nilcheck
-fobjc-sjlj-exceptions
-fobjc-std=objc1
-fobject-path=
-foffload-abi=
-foffload-options=
-foffload=
-fomit-frame-pointer
-fonly=
-fonlylink
-fopenacc
-fopenacc-dim=
-fopenmp
-fopenmp-simd
-foperator-names
-fopt-info
-fopt-info-
-foptimize-register-move
-foptimize-sibling-calls
-foptimize-strlen
-foptional-diags
-fpack-derived
-fpack-struct
-fpack-struct=
-fpad-source
-fpartial-inlining
-fpatchable-function-entry=
-fpcc-struct-return
-fpch-deps
-fpch-preprocess
-fpeel-loops
-fpeephole
-fpeephole2
-fpermissive
-fpermitted-flt-eval-methods=
-fpic
-fpie
-fpim
-fpim2
-fpim3
-fpim4
-fplan9-extensions
-fplt
-fplugin-arg-
-fplugin=
-fpositive-mod-floor-div
-fpost-ipa-mem-report
-fpostconditions
-fpre-include=
-fpre-ipa-mem-report
-fpreconditions
-fpredictive-commoning
-fprefetch-loop-arrays
-fpreprocessed
-fpretty-templates
-fpreview=all
-fpreview=dip1000
-fpreview=dip1008
-fpreview=dip1021
-fpreview=dip25
-fpreview=dtorfields
-fpreview=fieldwise
-fpreview=fixaliasthis
-fpreview=in
-fpreview=inclusiveincontracts
-fpreview=nosharedaccess
-fpreview=rvaluerefparam
-fpreview=shortenedmethods
-fprintf-return-value
-fprofile
-fprofile-abs-path
-fprofile-arcs
-fprofile-correction
-fprofile-dir=
-fprofile-exclude-files=
-fprofile-filter-files=
-fprofile-generate
-fprofile-generate=
-fprofile-info-section
-fprofile-info-section=
-fprofile-note=
-fprofile-partial-training
-fprofile-prefix-map=
-fprofile-prefix-path=
-fprofile-reorder-functions
-fprofile-report
-fprofile-reproducible=
-fprofile-update=
-fprofile-use
-fprofile-use=
-fprofile-values
-fprotect-parens
-fq
-frandom-seed
-frandom-seed=
-frange
-frange-check
-freal-4-real-10
-freal-4-real-16
-freal-4-real-8
-freal-8-real-10
-freal-8-real-16
-freal-8-real-4
-frealloc-lhs
-freciprocal-math
-frecord-gcc-switches
-frecord-marker=4
-frecord-marker=8
-frecursive
-free
-freg-struct-return
-fregmove
-frelease
-frename-registers
-freorder-blocks
-freorder-blocks-algorithm=
-freorder-blocks-and-partition
-freorder-functions
-frepack-arrays
-freplace-objc-classes
-frepo
-freport-bug
-frequire-return-statement
-frerun-cse-after-loop
-frerun-loop-opt
-freschedule-modulo-scheduled-loops
-fresolution=
-freturn
-frevert=all
-frevert=dip1000
-frevert=dip25
-frevert=dtorfields
-frevert=intpromote
-frevert=markdown
-frounding-math
-frtti
-fruntime-modules=
-fsanitize-address-use-after-scope
-fsanitize-coverage=
-fsanitize-recover
-fsanitize-recover=
-fsanitize-sections=
-fsanitize-undefined-trap-on-error
-fsanitize=
-fsave-mixins=
-fsave-optimization-record
-fsched-critical-path-heuristic
-fsched-dep-count-heuristic
-fsched-group-heuristic
-fsched-interblock
-fsched-last-insn-heuristic
-fsched-pressure
-fsched-rank-heuristic
-fsched-spec
-fsched-spec-insn-heuristic
-fsched-spec-load
-fsched-spec-load-dangerous
-fsched-stalled-insns
-fsched-stalled-insns-dep
-fsched-stalled-insns-dep=
-fsched-stalled-insns=
-fsched-verbose=
-fsched2-use-superblocks
-fsched2-use-traces
-fschedule-fusion
-fschedule-insns
-fschedule-insns2
-fsecond-underscore
-fsection-anchors
-fsee
-fsel-sched-pipelining
-fsel-sched-pipelining-outer-loops
-fsel-sched-reschedule-pipelined
-fselective-scheduling
-fselective-scheduling2
-fself-test=
-fsemantic-interposition
-fshared
-fshort-enums
-fshort-wchar
-fshow-column
-fshrink-wrap
-fshrink-wrap-separate
-fsign-zero
-fsignaling-nans
-fsigned-bitfields
-fsigned-char
-fsigned-zeros
-fsimd-cost-model=
-fsingle-precision-constant
-fsized-deallocation
-fsoft-check-all
-fsources
-fsplit-ivs-in-unroller
-fsplit-loops
-fsplit-paths
-fsplit-stack
-fsplit-wide-types
-fsplit-wide-types-early
-fsquangle
-fssa-backprop
-fssa-phiopt
-fsso-struct=
-fstack-arrays
-fstack-check
-fstack-check=
-fstack-clash-protection
-fstack-limit
-fstack-limit-register=
-fstack-limit-symbol=
-fstack-protector
-fstack-protector-all
-fstack-protector-explicit
-fstack-protector-strong
-fstack-reuse=
-fstack-usage
-fstats
-fstdarg-opt
-fstore-merging
-fstrength-reduce
-fstrict-aliasing
-fstrict-enums
-fstrict-overflow
-fstrict-prototype
-fstrict-volatile-bitfields
-fstrong-eval-order
-fstrong-eval-order=
-fswig
-fswitch-errors
-fsync-libcalls
-fsyntax-only
-ftabstop=
-ftail-call-workaround
-ftail-call-workaround=
-ftarget-ar=
-ftarget-help
-ftarget-ranlib=
-ftemplate-backtrace-limit=
-ftemplate-depth-
-ftemplate-depth=
-ftest-coverage
-ftest-forall-temp
-fthis-is-variable
-fthread-jumps
-fthreadsafe-statics
-ftime-report
-ftime-report-details
-ftls-model=
-ftoplevel-reorder
-ftracer
-ftrack-macro-expansion
-ftrack-macro-expansion=
-ftrampolines
-ftransition=all
-ftransition=field
-ftransition=in
-ftransition=nogc
-ftransition=templates
-ftransition=tls
-ftransition=vmarkdown
-ftrapping-math
-ftrapv
-ftree-bit-ccp
-ftree-builtin-call-dce
-ftree-ccp
-ftree-ch
-ftree-coalesce-inlined-vars
-ftree-coalesce-vars
-ftree-copy-prop
-ftree-copyrename
-ftree-cselim
-ftree-dce
-ftree-dominator-opts
-ftree-dse
-ftree-forwprop
-ftree-fre
-ftree-loop-distribute-patterns
-ftree-loop-distribution
-ftree-loop-if-convert
-ftree-loop-if-convert-stores
-ftree-loop-im
-ftree-loop-ivcanon
-ftree-loop-linear
-ftree-loop-optimize
-ftree-loop-vectorize
-ftree-lrs
-ftree-parallelize-loops=
-ftree-partial-pre
-ftree-phiprop
-ftree-pre
-ftree-pta
-ftree-reassoc
-ftree-salias
-ftree-scev-cprop
-ftree-sink
-ftree-slp-vectorize
-ftree-slsr
-ftree-sra
-ftree-store-ccp
-ftree-store-copy-prop
-ftree-switch-conversion
-ftree-tail-merge
-ftree-ter
-ftree-vect-loop-version
-ftree-vectorize
-ftree-vectorizer-verbose=
-ftree-vrp
-ftrivial-auto-var-init=
-funbounded-by-reference
-funconstrained-commons
-funderscoring
-funit-at-a-time
-funittest
-funroll-all-loops
-funroll-completely-grow-size
-funroll-loops
-funsafe-loop-optimizations
-funsafe-math-optimizations
-funsigned-bitfields
-funsigned-char
-funswitch-loops
-funwind-tables
-fuse-cxa-atexit
-fuse-cxa-get-exception-ptr
-fuse-ld=bfd
-fuse-ld=gold
-fuse-ld=lld
-fuse-ld=mold
-fuse-linker-plugin
-fuselist
-fvar-tracking
-fvar-tracking-assignments
-fvar-tracking-assignments-toggle
-fvar-tracking-uninit
-fvariable-expansion-in-unroller
-fvect-cost-model
-fvect-cost-model=
-fverbose-asm
-fversion
-fversion-loops-for-strides
-fversion=
-fvisibility-inlines-hidden
-fvisibility-ms-compat
-fvisibility=
-fvpt
-fvtable-gc
-fvtable-thunks
-fvtable-verify=
-fvtv-counts
-fvtv-debug
-fweak
-fweak-templates
-fweb
-fwhole-file
-fwhole-program
-fwholediv
-fwholevalue
-fwide-exec-charset=
-fworking-directory
-fwpa
-fwpa=
-fwrapv
-fwrapv-pointer
-fxcode
-fxref
-fzee
-fzero-call-used-regs=
-fzero-initialized-in-bss
-fzero-link
-mabi=
-march=armv8-a
-march=armv8-r
-march=armv8.1-a
-march=armv8.2-a
-march=armv8.3-a
-march=armv8.4-a
-march=armv8.5-a
-march=armv8.6-a
-march=armv8.7-a
-march=armv8.8-a
-march=armv9-a
-march=native
-mbig-endian
-mbionic
-mbranch-protection=
-mcmodel=
-mcpu=a64fx
-mcpu=ampere1
-mcpu=ares
-mcpu=cortex-a34
-mcpu=cortex-a35
-mcpu=cortex-a510
-mcpu=cortex-a53
-mcpu=cortex-a55
-mcpu=cortex-a57
-mcpu=cortex-a57.cortex-a53
-mcpu=cortex-a65
-mcpu=cortex-a65ae
-mcpu=cortex-a710
-mcpu=cortex-a72
-mcpu=cortex-a72.cortex-a53
-mcpu=cortex-a73
-mcpu=cortex-a73.cortex-a35
-mcpu=cortex-a73.cortex-a53
-mcpu=cortex-a75
-mcpu=cortex-a75.cortex-a55
-mcpu=cortex-a76
-mcpu=cortex-a76.cortex-a55
-mcpu=cortex-a76ae
-mcpu=cortex-a77
-mcpu=cortex-a78
-mcpu=cortex-a78ae
-mcpu=cortex-a78c
-mcpu=cortex-r82
-mcpu=cortex-x1
-mcpu=cortex-x2
-mcpu=demeter
-mcpu=emag
-mcpu=exynos-m1
-mcpu=falkor
-mcpu=generic
-mcpu=native
-mcpu=neoverse-512tvb
-mcpu=neoverse-e1
-mcpu=neoverse-n1
-mcpu=neoverse-n2
-mcpu=neoverse-v1
-mcpu=octeontx
-mcpu=octeontx2
-mcpu=octeontx2f95
-mcpu=octeontx2f95mm
-mcpu=octeontx2f95n
-mcpu=octeontx2t93
-mcpu=octeontx2t96
-mcpu=octeontx2t98
-mcpu=octeontx81
-mcpu=octeontx83
-mcpu=phecda
-mcpu=qdf24xx
-mcpu=saphira
-mcpu=thunderx
-mcpu=thunderx2t99
-mcpu=thunderx2t99p1
-mcpu=thunderx3t110
-mcpu=thunderxt81
-mcpu=thunderxt83
-mcpu=thunderxt88
-mcpu=thunderxt88p1
-mcpu=tsv110
-mcpu=vulcan
-mcpu=xgene1
-mcpu=zeus
-mfix-cortex-a53-835769
-mfix-cortex-a53-843419
-mgeneral-regs-only
-mglibc
-mharden-sls=
-mlittle-endian
-mlow-precision-div
-mlow-precision-recip-sqrt
-mlow-precision-sqrt
-mmusl
-momit-leaf-frame-pointer
-moutline-atomics
-moverride=
-mpc-relative-literal-loads
-msign-return-address=
-mstack-protector-guard-offset=
-mstack-protector-guard-reg=
-mstack-protector-guard=
-mstrict-align
-msve-vector-bits=
-mtls-dialect=
-mtls-size=
-mtrack-speculation
-mtune=a64fx
-mtune=ampere1
-mtune=ares
-mtune=cortex-a34
-mtune=cortex-a35
-mtune=cortex-a510
-mtune=cortex-a53
-mtune=cortex-a55
-mtune=cortex-a57
-mtune=cortex-a57.cortex-a53
-mtune=cortex-a65
-mtune=cortex-a65ae
-mtune=cortex-a710
-mtune=cortex-a72
-mtune=cortex-a72.cortex-a53
-mtune=cortex-a73
-mtune=cortex-a73.cortex-a35
-mtune=cortex-a73.cortex-a53
-mtune=cortex-a75
-mtune=cortex-a75.cortex-a55
-mtune=cortex-a76
-mtune=cortex-a76.cortex-a55
-mtune=cortex-a76ae
-mtune=cortex-a77
-mtune=cortex-a78
-mtune=cortex-a78ae
-mtune=cortex-a78c
-mtune=cortex-r82
-mtune=cortex-x1
-mtune=cortex-x2
-mtune=demeter
-mtune=emag
-mtune=exynos-m1
-mtune=falkor
-mtune=generic
-mtune=native
-mtune=neoverse-512tvb
-mtune=neoverse-e1
-mtune=neoverse-n1
-mtune=neoverse-n2
-mtune=neoverse-v1
-mtune=octeontx
-mtune=octeontx2
-mtune=octeontx2f95
-mtune=octeontx2f95mm
-mtune=octeontx2f95n
-mtune=octeontx2t93
-mtune=octeontx2t96
-mtune=octeontx2t98
-mtune=octeontx81
-mtune=octeontx83
-mtune=phecda
-mtune=qdf24xx
-mtune=saphira
-mtune=thunderx
-mtune=thunderx2t99
-mtune=thunderx2t99p1
-mtune=thunderx3t110
-mtune=thunderxt81
-mtune=thunderxt83
-mtune=thunderxt88
-mtune=thunderxt88p1
-mtune=tsv110
-mtune=vulcan
-mtune=xgene1
-mtune=zeus
-muclibc
-mverbose-cost-dump

[attributes]
if !assembler
	aarch64_vector_pcs 1 0 1
	access 1 0 1
	alias 1 0 1
	aligned 1 0 1
	alloc_align 1 0 1
	alloc_size 1 0 1
	always_inline 1 0 1
	arm_sve_vector_bits 1 0 1
	artificial 1 0 1
	assume_aligned 1 0 1
	cleanup 1 0 1
	cold 1 0 1
	common 1 0 1
	const 1 0 1
	constructor 1 0 1
	copy 1 0 1
	designated_init 1 0 1
	destructor 1 0 1
	error 1 0 1
	externally_visible 1 0 1
	flatten 1 0 1
	format 1 0 1
	format_arg 1 0 1
	gnu_inline 1 0 1
	hot 1 0 1
	ifunc 1 0 1
	leaf 1 0 1
	malloc 1 0 1
	may_alias 1 0 1
	mode 1 0 1
	no_address_safety_analysis 1 0 1
	no_icf 1 0 1
	no_instrument_function 1 0 1
	no_profile_instrument_function 1 0 1
	no_reorder 1 0 1
	no_sanitize 1 0 1
	no_sanitize_address 1 0 1
	no_sanitize_coverage 1 0 1
	no_sanitize_thread 1 0 1
	no_sanitize_undefined 1 0 1
	no_split_stack 1 0 1
	no_stack_limit 1 0 1
	no_stack_protector 1 0 1
	nocf_check 1 0 1
	noclone 1 0 1
	nocommon 1 0 1
	noinit 1 0 1
	noinline 1 0 1
	noipa 1 0 1
	nonnull 1 0 1
	nonstring 1 0 1
	noplt 1 0 1
	nothrow 1 0 1
	objc_nullability 1 0 1
	objc_root_class 1 0 1
	optimize 1 0 1
	packed 1 0 1
	patchable_function_entry 1 0 1
	persistent 1 0 1
	pure 1 0 1
	retain 1 0 1
	returns_nonnull 1 0 1
	returns_twice 1 0 1
	scalar_storage_order 1 0 1
	section 1 0 1
	sentinel 1 0 1
	signed_bool_precision 1 0 1
	simd 1 0 1
	stack_protect 1 0 1
	symver 1 0 1
	tainted_args 1 0 1
	target 1 0 1
	target_clones 1 0 1
	tls_model 1 0 1
	transaction_callable 1 0 1
	transaction_may_cancel_outer 1 0 1
	transaction_pure 1 0 1
	transaction_safe 1 0 1
	transaction_safe_dynamic 1 0 1
	transaction_unsafe 1 0 1
	transaction_wrap 1 0 1
	transparent_union 1 0 1
	unavailable 1 0 1
	uninitialized 1 0 1
	unused 1 0 1
	used 1 0 1
	vector_mask 1 0 1
	vector_size 1 0 1
	visibility 1 0 1
	volatile 1 0 1
	warn_if_not_aligned 1 0 1
	warn_unused 1 0 1
	warn_unused_result 1 0 1
	warning 1 0 1
	weak 1 0 1
	weakref 1 0 1
	zero_call_used_regs 1 0 1
if c
	deprecated 201904 201904 201904
	fallthrough 201904 201904 201904
	maybe_unused 201904 201904 201904
	nodiscard 202003 202003 202003
	noreturn 1 0 1
if c++
	abi_tag 1 0 1
	deprecated 201309 201309 201309
	fallthrough 201603 201603 201603
	gnu::abi_tag 1 1 1
	gnu::init_priority 1 1 1
	init_priority 1 0 1
	likely 201803 201803 201803
	maybe_unused 201603 201603 201603
	no_unique_address 201803 201803 201803
	nodiscard 201907 201907 201907
	noreturn 200809 200809 200809
	unlikely 201803 201803 201803
if c++ | c23 | c99 !strict | !c94 !strict !assembler
	gnu::aarch64_vector_pcs 1 1 1
	gnu::access 1 1 1
	gnu::alias 1 1 1
	gnu::aligned 1 1 1
	gnu::alloc_align 1 1 1
	gnu::alloc_size 1 1 1
	gnu::always_inline 1 1 1
	gnu::arm_sve_vector_bits 1 1 1
	gnu::artificial 1 1 1
	gnu::assume_aligned 1 1 1
	gnu::cleanup 1 1 1
	gnu::cold 1 1 1
	gnu::common 1 1 1
	gnu::const 1 1 1
	gnu::constructor 1 1 1
	gnu::copy 1 1 1
	gnu::deprecated 1 1 1
	gnu::designated_init 1 1 1
	gnu::destructor 1 1 1
	gnu::error 1 1 1
	gnu::externally_visible 1 1 1
	gnu::fallthrough 1 1 1
	gnu::flatten 1 1 1
	gnu::format 1 1 1
	gnu::format_arg 1 1 1
	gnu::gnu_inline 1 1 1
	gnu::hot 1 1 1
	gnu::ifunc 1 1 1
	gnu::leaf 1 1 1
	gnu::malloc 1 1 1
	gnu::may_alias 1 1 1
	gnu::mode 1 1 1
	gnu::no_address_safety_analysis 1 1 1
	gnu::no_icf 1 1 1
	gnu::no_instrument_function 1 1 1
	gnu::no_profile_instrument_function 1 1 1
	gnu::no_reorder 1 1 1
	gnu::no_sanitize 1 1 1
	gnu::no_sanitize_address 1 1 1
	gnu::no_sanitize_coverage 1 1 1
	gnu::no_sanitize_thread 1 1 1
	gnu::no_sanitize_undefined 1 1 1
	gnu::no_split_stack 1 1 1
	gnu::no_stack_limit 1 1 1
	gnu::no_stack_protector 1 1 1
	gnu::nocf_check 1 1 1
	gnu::noclone 1 1 1
	gnu::nocommon 1 1 1
	gnu::noinit 1 1 1
	gnu::noinline 1 1 1
	gnu::noipa 1 1 1
	gnu::nonnull 1 1 1
	gnu::nonstring 1 1 1
	gnu::noplt 1 1 1
	gnu::noreturn 1 1 1
	gnu::nothrow 1 1 1
	gnu::objc_nullability 1 1 1
	gnu::objc_root_class 1 1 1
	gnu::optimize 1 1 1
	gnu::packed 1 1 1
	gnu::patchable_function_entry 1 1 1
	gnu::persistent 1 1 1
	gnu::pure 1 1 1
	gnu::retain 1 1 1
	gnu::returns_nonnull 1 1 1
	gnu::returns_twice 1 1 1
	gnu::scalar_storage_order 1 1 1
	gnu::section 1 1 1
	gnu::sentinel 1 1 1
	gnu::signed_bool_precision 1 1 1
	gnu::simd 1 1 1
	gnu::stack_protect 1 1 1
	gnu::symver 1 1 1
	gnu::tainted_args 1 1 1
	gnu::target 1 1 1
	gnu::target_clones 1 1 1
	gnu::tls_model 1 1 1
	gnu::transaction_callable 1 1 1
	gnu::transaction_may_cancel_outer 1 1 1
	gnu::transaction_pure 1 1 1
	gnu::transaction_safe 1 1 1
	gnu::transaction_safe_dynamic 1 1 1
	gnu::transaction_unsafe 1 1 1
	gnu::transaction_wrap 1 1 1
	gnu::transparent_union 1 1 1
	gnu::unavailable 1 1 1
	gnu::uninitialized 1 1 1
	gnu::unused 1 1 1
	gnu::used 1 1 1
	gnu::vector_mask 1 1 1
	gnu::vector_size 1 1 1
	gnu::visibility 1 1 1
	gnu::volatile 1 1 1
	gnu::warn_if_not_aligned 1 1 1
	gnu::warn_unused 1 1 1
	gnu::warn_unused_result 1 1 1
	gnu::warning 1 1 1
	gnu::weak 1 1 1
	gnu::weakref 1 1 1
	gnu::zero_call_used_regs 1 1 1

[builtins]
if !assembler
	__atomic_add_fetch
	__atomic_add_fetch_1
	__atomic_add_fetch_16
	__atomic_add_fetch_2
	__atomic_add_fetch_4
	__atomic_add_fetch_8
	__atomic_always_lock_free
	__atomic_and_fetch
	__atomic_and_fetch_1
	__atomic_and_fetch_16
	__atomic_and_fetch_2
	__atomic_and_fetch_4
	__atomic_and_fetch_8
	__atomic_clear
	__atomic_compare_exchange
	__atomic_compare_exchange_1
	__atomic_compare_exchange_16
	__atomic_compare_exchange_2
	__atomic_compare_exchange_4
	__atomic_compare_exchange_8
	__atomic_compare_exchange_n
	__atomic_exchange
	__atomic_exchange_1
	__atomic_exchange_16
	__atomic_exchange_2
	__atomic_exchange_4
	__atomic_exchange_8
	__atomic_exchange_n
	__atomic_feraiseexcept
	__atomic_fetch_add
	__atomic_fetch_add_1
	__atomic_fetch_add_16
	__atomic_fetch_add_2
	__atomic_fetch_add_4
	__atomic_fetch_add_8
	__atomic_fetch_and
	__atomic_fetch_and_1
	__atomic_fetch_and_16
	__atomic_fetch_and_2
	__atomic_fetch_and_4
	__atomic_fetch_and_8
	__atomic_fetch_nand
	__atomic_fetch_nand_1
	__atomic_fetch_nand_16
	__atomic_fetch_nand_2
	__atomic_fetch_nand_4
	__atomic_fetch_nand_8
	__atomic_fetch_or
	__atomic_fetch_or_1
	__atomic_fetch_or_16
	__atomic_fetch_or_2
	__atomic_fetch_or_4
	__atomic_fetch_or_8
	__atomic_fetch_sub
	__atomic_fetch_sub_1
	__atomic_fetch_sub_16
	__atomic_fetch_sub_2
	__atomic_fetch_sub_4
	__atomic_fetch_sub_8
	__atomic_fetch_xor
	__atomic_fetch_xor_1
	__atomic_fetch_xor_16
	__atomic_fetch_xor_2
	__atomic_fetch_xor_4
	__atomic_fetch_xor_8
	__atomic_is_lock_free
	__atomic_load
	__atomic_load_1
	__atomic_load_16
	__atomic_load_2
	__atomic_load_4
	__atomic_load_8
	__atomic_load_n
	__atomic_nand_fetch
	__atomic_nand_fetch_1
	__atomic_nand_fetch_16
	__atomic_nand_fetch_2
	__atomic_nand_fetch_4
	__atomic_nand_fetch_8
	__atomic_or_fetch
	__atomic_or_fetch_1
	__atomic_or_fetch_16
	__atomic_or_fetch_2
	__atomic_or_fetch_4
	__atomic_or_fetch_8
	__atomic_signal_fence
	__atomic_store
	__atomic_store_1
	__atomic_store_16
	__atomic_store_2
	__atomic_store_4
	__atomic_store_8
	__atomic_store_n
	__atomic_sub_fetch
	__atomic_sub_fetch_1
	__atomic_sub_fetch_16
	__atomic_sub_fetch_2
	__atomic_sub_fetch_4
	__atomic_sub_fetch_8
	__atomic_test_and_set
	__atomic_thread_fence
	__atomic_xor_fetch
	__atomic_xor_fetch_1
	__atomic_xor_fetch_16
	__atomic_xor_fetch_2
	__atomic_xor_fetch_4
	__atomic_xor_fetch_8
	__builtin_FILE
	__builtin_FUNCTION
	__builtin_LINE
	__builtin__Exit
	__builtin___clear_cache
	__builtin___fprintf_chk
	__builtin___memcpy_chk
	__builtin___memmove_chk
	__builtin___mempcpy_chk
	__builtin___memset_chk
	__builtin___printf_chk
	__builtin___snprintf_chk
	__builtin___sprintf_chk
	__builtin___stpcpy_chk
	__builtin___stpncpy_chk
	__builtin___strcat_chk
	__builtin___strcpy_chk
	__builtin___strncat_chk
	__builtin___strncpy_chk
	__builtin___vfprintf_chk
	__builtin___vprintf_chk
	__builtin___vsnprintf_chk
	__builtin___vsprintf_chk
	__builtin__exit
	__builtin_aarch64_autia1716
	__builtin_aarch64_autib1716
	__builtin_aarch64_crc32b
	__builtin_aarch64_crc32cb
	__builtin_aarch64_crc32ch
	__builtin_aarch64_crc32cw
	__builtin_aarch64_crc32cx
	__builtin_aarch64_crc32h
	__builtin_aarch64_crc32w
	__builtin_aarch64_crc32x
	__builtin_aarch64_fcmla_laneq0v2sf
	__builtin_aarch64_fcmla_laneq0v4hf
	__builtin_aarch64_fcmla_laneq180v2sf
	__builtin_aarch64_fcmla_laneq180v4hf
	__builtin_aarch64_fcmla_laneq270v2sf
	__builtin_aarch64_fcmla_laneq270v4hf
	__builtin_aarch64_fcmla_laneq90v2sf
	__builtin_aarch64_fcmla_laneq90v4hf
	__builtin_aarch64_get_fpcr
	__builtin_aarch64_get_fpcr64
	__builtin_aarch64_get_fpsr
	__builtin_aarch64_get_fpsr64
	__builtin_aarch64_im_lane_boundsi
	__builtin_aarch64_jcvtzs
	__builtin_aarch64_pacia1716
	__builtin_aarch64_pacib1716
	__builtin_aarch64_rbit
	__builtin_aarch64_rbitl
	__builtin_aarch64_rbitll
	__builtin_aarch64_rev16
	__builtin_aarch64_rev16l
	__builtin_aarch64_rev16ll
	__builtin_aarch64_rndr
	__builtin_aarch64_rndrrs
	__builtin_aarch64_rsqrt_df
	__builtin_aarch64_rsqrt_sf
	__builtin_aarch64_rsqrt_v2df
	__builtin_aarch64_rsqrt_v2sf
	__builtin_aarch64_rsqrt_v4sf
	__builtin_aarch64_set_fpcr
	__builtin_aarch64_set_fpcr64
	__builtin_aarch64_set_fpsr
	__builtin_aarch64_set_fpsr64
	__builtin_aarch64_xpaclri
	__builtin_abort
	__builtin_abs
	__builtin_acc_on_device
	__builtin_acos
	__builtin_acosf
	__builtin_acosh
	__builtin_acoshf
	__builtin_acoshl
	__builtin_acosl
	__builtin_add_overflow
	__builtin_add_overflow_p
	__builtin_adjust_descriptor
	__builtin_adjust_trampoline
	__builtin_aggregate_incoming_address
	__builtin_aligned_alloc
	__builtin_alloca
	__builtin_alloca_with_align
	__builtin_alloca_with_align_and_max
	__builtin_apply
	__builtin_apply_args
	__builtin_asin
	__builtin_asinf
	__builtin_asinh
	__builtin_asinhf
	__builtin_asinhl
	__builtin_asinl
	__builtin_assoc_barrier
	__builtin_assume_aligned
	__builtin_atan
	__builtin_atan2
	__builtin_atan2f
	__builtin_atan2l
	__builtin_atanf
	__builtin_atanh
	__builtin_atanhf
	__builtin_atanhl
	__builtin_atanl
	__builtin_bcmp
	__builtin_bcopy
	__builtin_bswap128
	__builtin_bswap16
	__builtin_bswap32
	__builtin_bswap64
	__builtin_bzero
	__builtin_cabs
	__builtin_cabsf
	__builtin_cabsl
	__builtin_cacos
	__builtin_cacosf
	__builtin_cacosh
	__builtin_cacoshf
	__builtin_cacoshl
	__builtin_cacosl
	__builtin_calloc
	__builtin_carg
	__builtin_cargf
	__builtin_cargl
	__builtin_casin
	__builtin_casinf
	__builtin_casinh
	__builtin_casinhf
	__builtin_casinhl
	__builtin_casinl
	__builtin_catan
	__builtin_catanf
	__builtin_catanh
	__builtin_catanhf
	__builtin_catanhl
	__builtin_catanl
	__builtin_cbrt
	__builtin_cbrtf
	__builtin_cbrtl
	__builtin_ccos
	__builtin_ccosf
	__builtin_ccosh
	__builtin_ccoshf
	__builtin_ccoshl
	__builtin_ccosl
	__builtin_ceil
	__builtin_ceilf
	__builtin_ceilf128
	__builtin_ceilf16
	__builtin_ceilf32
	__builtin_ceilf32x
	__builtin_ceilf64
	__builtin_ceilf64x
	__builtin_ceill
	__builtin_cexp
	__builtin_cexpf
	__builtin_cexpi
	__builtin_cexpif
	__builtin_cexpil
	__builtin_cexpl
	__builtin_cimag
	__builtin_cimagf
	__builtin_cimagl
	__builtin_classify_type
	__builtin_clear_padding
	__builtin_clog
	__builtin_clog10
	__builtin_clog10f
	__builtin_clog10l
	__builtin_clogf
	__builtin_clogl
	__builtin_clrsb
	__builtin_clrsbimax
	__builtin_clrsbl
	__builtin_clrsbll
	__builtin_clz
	__builtin_clzimax
	__builtin_clzl
	__builtin_clzll
	__builtin_conj
	__builtin_conjf
	__builtin_conjl
	__builtin_constant_p
	__builtin_convertvector
	__builtin_copysign
	__builtin_copysignf
	__builtin_copysignf128
	__builtin_copysignf16
	__builtin_copysignf32
	__builtin_copysignf32x
	__builtin_copysignf64
	__builtin_copysignf64x
	__builtin_copysignl
	__builtin_cos
	__builtin_cosf
	__builtin_cosh
	__builtin_coshf
	__builtin_coshl
	__builtin_cosl
	__builtin_cpow
	__builtin_cpowf
	__builtin_cpowl
	__builtin_cproj
	__builtin_cprojf
	__builtin_cprojl
	__builtin_creal
	__builtin_crealf
	__builtin_creall
	__builtin_csin
	__builtin_csinf
	__builtin_csinh
	__builtin_csinhf
	__builtin_csinhl
	__builtin_csinl
	__builtin_csqrt
	__builtin_csqrtf
	__builtin_csqrtl
	__builtin_ctan
	__builtin_ctanf
	__builtin_ctanh
	__builtin_ctanhf
	__builtin_ctanhl
	__builtin_ctanl
	__builtin_ctz
	__builtin_ctzimax
	__builtin_ctzl
	__builtin_ctzll
	__builtin_dcgettext
	__builtin_dgettext
	__builtin_drem
	__builtin_dremf
	__builtin_dreml
	__builtin_dwarf_cfa
	__builtin_dwarf_sp_column
	__builtin_dynamic_object_size
	__builtin_eh_copy_values
	__builtin_eh_filter
	__builtin_eh_pointer
	__builtin_eh_return
	__builtin_eh_return_data_regno
	__builtin_erf
	__builtin_erfc
	__builtin_erfcf
	__builtin_erfcl
	__builtin_erff
	__builtin_erfl
	__builtin_execl
	__builtin_execle
	__builtin_execlp
	__builtin_execv
	__builtin_execve
	__builtin_execvp
	__builtin_exit
	__builtin_exp
	__builtin_exp10
	__builtin_exp10f
	__builtin_exp10l
	__builtin_exp2
	__builtin_exp2f
	__builtin_exp2l
	__builtin_expect
	__builtin_expect_with_probability
	__builtin_expf
	__builtin_expl
	__builtin_expm1
	__builtin_expm1f
	__builtin_expm1l
	__builtin_extend_pointer
	__builtin_extract_return_addr
	__builtin_fabs
	__builtin_fabsf
	__builtin_fabsf128
	__builtin_fabsf16
	__builtin_fabsf32
	__builtin_fabsf32x
	__builtin_fabsf64
	__builtin_fabsf64x
	__builtin_fabsl
	__builtin_fdim
	__builtin_fdimf
	__builtin_fdiml
	__builtin_feclearexcept
	__builtin_fegetenv
	__builtin_fegetexceptflag
	__builtin_fegetround
	__builtin_feholdexcept
	__builtin_feraiseexcept
	__builtin_fesetenv
	__builtin_fesetexceptflag
	__builtin_fesetround
	__builtin_fetestexcept
	__builtin_feupdateenv
	__builtin_ffs
	__builtin_ffsimax
	__builtin_ffsl
	__builtin_ffsll
	__builtin_finite
	__builtin_finitef
	__builtin_finitel
	__builtin_floor
	__builtin_floorf
	__builtin_floorf128
	__builtin_floorf16
	__builtin_floorf32
	__builtin_floorf32x
	__builtin_floorf64
	__builtin_floorf64x
	__builtin_floorl
	__builtin_fma
	__builtin_fmaf
	__builtin_fmaf128
	__builtin_fmaf16
	__builtin_fmaf32
	__builtin_fmaf32x
	__builtin_fmaf64
	__builtin_fmaf64x
	__builtin_fmal
	__builtin_fmax
	__builtin_fmaxf
	__builtin_fmaxf128
	__builtin_fmaxf16
	__builtin_fmaxf32
	__builtin_fmaxf32x
	__builtin_fmaxf64
	__builtin_fmaxf64x
	__builtin_fmaxl
	__builtin_fmin
	__builtin_fminf
	__builtin_fminf128
	__builtin_fminf16
	__builtin_fminf32
	__builtin_fminf32x
	__builtin_fminf64
	__builtin_fminf64x
	__builtin_fminl
	__builtin_fmod
	__builtin_fmodf
	__builtin_fmodl
	__builtin_fork
	__builtin_fpclassify
	__builtin_fprintf
	__builtin_fprintf_unlocked
	__builtin_fputc
	__builtin_fputc_unlocked
	__builtin_fputs
	__builtin_fputs_unlocked
	__builtin_frame_address
	__builtin_free
	__builtin_frexp
	__builtin_frexpf
	__builtin_frexpl
	__builtin_frob_return_addr
	__builtin_fscanf
	__builtin_fwrite
	__builtin_fwrite_unlocked
	__builtin_gamma
	__builtin_gamma_r
	__builtin_gammaf
	__builtin_gammaf_r
	__builtin_gammal
	__builtin_gammal_r
	__builtin_gettext
	__builtin_has_attribute
	__builtin_huge_val
	__builtin_huge_valf
	__builtin_huge_valf128
	__builtin_huge_valf16
	__builtin_huge_valf32
	__builtin_huge_valf32x
	__builtin_huge_valf64
	__builtin_huge_valf64x
	__builtin_huge_vall
	__builtin_hypot
	__builtin_hypotf
	__builtin_hypotl
	__builtin_iceil
	__builtin_iceilf
	__builtin_iceill
	__builtin_ifloor
	__builtin_ifloorf
	__builtin_ifloorl
	__builtin_ilogb
	__builtin_ilogbf
	__builtin_ilogbl
	__builtin_imaxabs
	__builtin_index
	__builtin_inf
	__builtin_inff
	__builtin_inff128
	__builtin_inff16
	__builtin_inff32
	__builtin_inff32x
	__builtin_inff64
	__builtin_inff64x
	__builtin_infl
	__builtin_init_descriptor
	__builtin_init_dwarf_reg_size_table
	__builtin_init_heap_trampoline
	__builtin_init_trampoline
	__builtin_irint
	__builtin_irintf
	__builtin_irintl
	__builtin_iround
	__builtin_iroundf
	__builtin_iroundl
	__builtin_isalnum
	__builtin_isalpha
	__builtin_isascii
	__builtin_isblank
	__builtin_iscntrl
	__builtin_isdigit
	__builtin_isfinite
	__builtin_isgraph
	__builtin_isgreater
	__builtin_isgreaterequal
	__builtin_isinf
	__builtin_isinf_sign
	__builtin_isinff
	__builtin_isinfl
	__builtin_isless
	__builtin_islessequal
	__builtin_islessgreater
	__builtin_islower
	__builtin_isnan
	__builtin_isnanf
	__builtin_isnanl
	__builtin_isnormal
	__builtin_isprint
	__builtin_ispunct
	__builtin_isspace
	__builtin_isunordered
	__builtin_isupper
	__builtin_iswalnum
	__builtin_iswalpha
	__builtin_iswblank
	__builtin_iswcntrl
	__builtin_iswdigit
	__builtin_iswgraph
	__builtin_iswlower
	__builtin_iswprint
	__builtin_iswpunct
	__builtin_iswspace
	__builtin_iswupper
	__builtin_iswxdigit
	__builtin_isxdigit
	__builtin_j0
	__builtin_j0f
	__builtin_j0l
	__builtin_j1
	__builtin_j1f
	__builtin_j1l
	__builtin_jn
	__builtin_jnf
	__builtin_jnl
	__builtin_labs
	__builtin_lceil
	__builtin_lceilf
	__builtin_lceill
	__builtin_ldexp
	__builtin_ldexpf
	__builtin_ldexpl
	__builtin_lfloor
	__builtin_lfloorf
	__builtin_lfloorl
	__builtin_lgamma
	__builtin_lgamma_r
	__builtin_lgammaf
	__builtin_lgammaf_r
	__builtin_lgammal
	__builtin_lgammal_r
	__builtin_llabs
	__builtin_llceil
	__builtin_llceilf
	__builtin_llceill
	__builtin_llfloor
	__builtin_llfloorf
	__builtin_llfloorl
	__builtin_llrint
	__builtin_llrintf
	__builtin_llrintl
	__builtin_llround
	__builtin_llroundf
	__builtin_llroundl
	__builtin_log
	__builtin_log10
	__builtin_log10f
	__builtin_log10l
	__builtin_log1p
	__builtin_log1pf
	__builtin_log1pl
	__builtin_log2
	__builtin_log2f
	__builtin_log2l
	__builtin_logb
	__builtin_logbf
	__builtin_logbl
	__builtin_logf
	__builtin_logl
	__builtin_longjmp
	__builtin_lrint
	__builtin_lrintf
	__builtin_lrintl
	__builtin_lround
	__builtin_lroundf
	__builtin_lroundl
	__builtin_malloc
	__builtin_memchr
	__builtin_memcmp
	__builtin_memcmp_eq
	__builtin_memcpy
	__builtin_memmove
	__builtin_mempcpy
	__builtin_memset
	__builtin_modf
	__builtin_modff
	__builtin_modfl
	__builtin_mul_overflow
	__builtin_mul_overflow_p
	__builtin_nan
	__builtin_nanf
	__builtin_nanf128
	__builtin_nanf16
	__builtin_nanf32
	__builtin_nanf32x
	__builtin_nanf64
	__builtin_nanf64x
	__builtin_nanl
	__builtin_nans
	__builtin_nansf
	__builtin_nansf128
	__builtin_nansf16
	__builtin_nansf32
	__builtin_nansf32x
	__builtin_nansf64
	__builtin_nansf64x
	__builtin_nansl
	__builtin_nearbyint
	__builtin_nearbyintf
	__builtin_nearbyintf128
	__builtin_nearbyintf16
	__builtin_nearbyintf32
	__builtin_nearbyintf32x
	__builtin_nearbyintf64
	__builtin_nearbyintf64x
	__builtin_nearbyintl
	__builtin_next_arg
	__builtin_nextafter
	__builtin_nextafterf
	__builtin_nextafterl
	__builtin_nexttoward
	__builtin_nexttowardf
	__builtin_nexttowardl
	__builtin_nonlocal_goto
	__builtin_object_size
	__builtin_offsetof
	__builtin_parity
	__builtin_parityimax
	__builtin_parityl
	__builtin_parityll
	__builtin_popcount
	__builtin_popcountimax
	__builtin_popcountl
	__builtin_popcountll
	__builtin_posix_memalign
	__builtin_pow
	__builtin_pow10
	__builtin_pow10f
	__builtin_pow10l
	__builtin_powf
	__builtin_powi
	__builtin_powif
	__builtin_powil
	__builtin_powl
	__builtin_prefetch
	__builtin_printf
	__builtin_printf_unlocked
	__builtin_putc
	__builtin_putc_unlocked
	__builtin_putchar
	__builtin_putchar_unlocked
	__builtin_puts
	__builtin_puts_unlocked
	__builtin_realloc
	__builtin_remainder
	__builtin_remainderf
	__builtin_remainderl
	__builtin_remquo
	__builtin_remquof
	__builtin_remquol
	__builtin_return
	__builtin_return_address
	__builtin_rindex
	__builtin_rint
	__builtin_rintf
	__builtin_rintf128
	__builtin_rintf16
	__builtin_rintf32
	__builtin_rintf32x
	__builtin_rintf64
	__builtin_rintf64x
	__builtin_rintl
	__builtin_round
	__builtin_roundeven
	__builtin_roundevenf
	__builtin_roundevenf128
	__builtin_roundevenf16
	__builtin_roundevenf32
	__builtin_roundevenf32x
	__builtin_roundevenf64
	__builtin_roundevenf64x
	__builtin_roundevenl
	__builtin_roundf
	__builtin_roundf128
	__builtin_roundf16
	__builtin_roundf32
	__builtin_roundf32x
	__builtin_roundf64
	__builtin_roundf64x
	__builtin_roundl
	__builtin_sadd_overflow
	__builtin_saddl_overflow
	__builtin_saddll_overflow
	__builtin_saveregs
	__builtin_scalb
	__builtin_scalbf
	__builtin_scalbl
	__builtin_scalbln
	__builtin_scalblnf
	__builtin_scalblnl
	__builtin_scalbn
	__builtin_scalbnf
	__builtin_scalbnl
	__builtin_scanf
	__builtin_set_thread_pointer
	__builtin_setjmp
	__builtin_setjmp_receiver
	__builtin_setjmp_setup
	__builtin_shuffle
	__builtin_shufflevector
	__builtin_signbit
	__builtin_signbitf
	__builtin_signbitl
	__builtin_significand
	__builtin_significandf
	__builtin_significandl
	__builtin_sin
	__builtin_sincos
	__builtin_sincosf
	__builtin_sincosl
	__builtin_sinf
	__builtin_sinh
	__builtin_sinhf
	__builtin_sinhl
	__builtin_sinl
	__builtin_smul_overflow
	__builtin_smull_overflow
	__builtin_smulll_overflow
	__builtin_snprintf
	__builtin_speculation_safe_value
	__builtin_speculation_safe_value_1
	__builtin_speculation_safe_value_16
	__builtin_speculation_safe_value_2
	__builtin_speculation_safe_value_4
	__builtin_speculation_safe_value_8
	__builtin_speculation_safe_value_ptr
	__builtin_sprintf
	__builtin_sqrt
	__builtin_sqrtf
	__builtin_sqrtf128
	__builtin_sqrtf16
	__builtin_sqrtf32
	__builtin_sqrtf32x
	__builtin_sqrtf64
	__builtin_sqrtf64x
	__builtin_sqrtl
	__builtin_sscanf
	__builtin_ssub_overflow
	__builtin_ssubl_overflow
	__builtin_ssubll_overflow
	__builtin_stack_restore
	__builtin_stack_save
	__builtin_stpcpy
	__builtin_stpncpy
	__builtin_strcasecmp
	__builtin_strcat
	__builtin_strchr
	__builtin_strcmp
	__builtin_strcmp_eq
	__builtin_strcpy
	__builtin_strcspn
	__builtin_strdup
	__builtin_strfmon
	__builtin_strftime
	__builtin_strlen
	__builtin_strncasecmp
	__builtin_strncat
	__builtin_strncmp
	__builtin_strncmp_eq
	__builtin_strncpy
	__builtin_strndup
	__builtin_strnlen
	__builtin_strpbrk
	__builtin_strrchr
	__builtin_strspn
	__builtin_strstr
	__builtin_sub_overflow
	__builtin_sub_overflow_p
	__builtin_tan
	__builtin_tanf
	__builtin_tanh
	__builtin_tanhf
	__builtin_tanhl
	__builtin_tanl
	__builtin_tgamma
	__builtin_tgammaf
	__builtin_tgammal
	__builtin_thread_pointer
	__builtin_toascii
	__builtin_tolower
	__builtin_toupper
	__builtin_towlower
	__builtin_towupper
	__builtin_trap
	__builtin_trunc
	__builtin_truncf
	__builtin_truncf128
	__builtin_truncf16
	__builtin_truncf32
	__builtin_truncf32x
	__builtin_truncf64
	__builtin_truncf64x
	__builtin_truncl
	__builtin_uadd_overflow
	__builtin_uaddl_overflow
	__builtin_uaddll_overflow
	__builtin_umul_overflow
	__builtin_umull_overflow
	__builtin_umulll_overflow
	__builtin_unreachable
	__builtin_unwind_init
	__builtin_unwind_resume
	__builtin_update_setjmp_buf
	__builtin_usub_overflow
	__builtin_usubl_overflow
	__builtin_usubll_overflow
	__builtin_va_arg_pack
	__builtin_va_arg_pack_len
	__builtin_va_copy
	__builtin_va_end
	__builtin_va_start
	__builtin_vfprintf
	__builtin_vfscanf
	__builtin_vprintf
	__builtin_vscanf
	__builtin_vsnprintf
	__builtin_vsprintf
	__builtin_vsscanf
	__builtin_y0
	__builtin_y0f
	__builtin_y0l
	__builtin_y1
	__builtin_y1f
	__builtin_y1l
	__builtin_yn
	__builtin_ynf
	__builtin_ynl
	__cyg_profile_func_enter
	__cyg_profile_func_exit
	__sync_add_and_fetch
	__sync_add_and_fetch_1
	__sync_add_and_fetch_16
	__sync_add_and_fetch_2
	__sync_add_and_fetch_4
	__sync_add_and_fetch_8
	__sync_and_and_fetch
	__sync_and_and_fetch_1
	__sync_and_and_fetch_16
	__sync_and_and_fetch_2
	__sync_and_and_fetch_4
	__sync_and_and_fetch_8
	__sync_bool_compare_and_swap
	__sync_bool_compare_and_swap_1
	__sync_bool_compare_and_swap_16
	__sync_bool_compare_and_swap_2
	__sync_bool_compare_and_swap_4
	__sync_bool_compare_and_swap_8
	__sync_fetch_and_add
	__sync_fetch_and_add_1
	__sync_fetch_and_add_16
	__sync_fetch_and_add_2
	__sync_fetch_and_add_4
	__sync_fetch_and_add_8
	__sync_fetch_and_and
	__sync_fetch_and_and_1
	__sync_fetch_and_and_16
	__sync_fetch_and_and_2
	__sync_fetch_and_and_4
	__sync_fetch_and_and_8
	__sync_fetch_and_nand
	__sync_fetch_and_nand_1
	__sync_fetch_and_nand_16
	__sync_fetch_and_nand_2
	__sync_fetch_and_nand_4
	__sync_fetch_and_nand_8
	__sync_fetch_and_or
	__sync_fetch_and_or_1
	__sync_fetch_and_or_16
	__sync_fetch_and_or_2
	__sync_fetch_and_or_4
	__sync_fetch_and_or_8
	__sync_fetch_and_sub
	__sync_fetch_and_sub_1
	__sync_fetch_and_sub_16
	__sync_fetch_and_sub_2
	__sync_fetch_and_sub_4
	__sync_fetch_and_sub_8
	__sync_fetch_and_xor
	__sync_fetch_and_xor_1
	__sync_fetch_and_xor_16
	__sync_fetch_and_xor_2
	__sync_fetch_and_xor_4
	__sync_fetch_and_xor_8
	__sync_lock_release
	__sync_lock_release_1
	__sync_lock_release_16
	__sync_lock_release_2
	__sync_lock_release_4
	__sync_lock_release_8
	__sync_lock_test_and_set
	__sync_lock_test_and_set_1
	__sync_lock_test_and_set_16
	__sync_lock_test_and_set_2
	__sync_lock_test_and_set_4
	__sync_lock_test_and_set_8
	__sync_nand_and_fetch
	__sync_nand_and_fetch_1
	__sync_nand_and_fetch_16
	__sync_nand_and_fetch_2
	__sync_nand_and_fetch_4
	__sync_nand_and_fetch_8
	__sync_or_and_fetch
	__sync_or_and_fetch_1
	__sync_or_and_fetch_16
	__sync_or_and_fetch_2
	__sync_or_and_fetch_4
	__sync_or_and_fetch_8
	__sync_sub_and_fetch
	__sync_sub_and_fetch_1
	__sync_sub_and_fetch_16
	__sync_sub_and_fetch_2
	__sync_sub_and_fetch_4
	__sync_sub_and_fetch_8
	__sync_synchronize
	__sync_val_compare_and_swap
	__sync_val_compare_and_swap_1
	__sync_val_compare_and_swap_16
	__sync_val_compare_and_swap_2
	__sync_val_compare_and_swap_4
	__sync_val_compare_and_swap_8
	__sync_xor_and_fetch
	__sync_xor_and_fetch_1
	__sync_xor_and_fetch_16
	__sync_xor_and_fetch_2
	__sync_xor_and_fetch_4
	__sync_xor_and_fetch_8
if !assembler !-fno-builtin !-ffreestanding
	abort
	abs
	acos
	asin
	atan
	atan2
	calloc
	ceil
	cos
	cosh
	exit
	exp
	fabs
	floor
	fmod
	fprintf
	fputc
	fputs
	free
	frexp
	fscanf
	fwrite
	isalnum
	isalpha
	iscntrl
	isdigit
	isgraph
	islower
	isprint
	ispunct
	isspace
	isupper
	isxdigit
	labs
	ldexp
	log
	log10
	malloc
	memchr
	memcmp
	memcpy
	memmove
	memset
	modf
	pow
	printf
	putc
	putchar
	puts
	realloc
	scanf
	sin
	sinh
	sprintf
	sqrt
	sscanf
	strcat
	strchr
	strcmp
	strcpy
	strcspn
	strftime
	strlen
	strncat
	strncmp
	strncpy
	strpbrk
	strrchr
	strspn
	strstr
	tan
	tanh
	tolower
	toupper
	vfprintf
	vprintf
	vsprintf
if -fgnu-tm !assembler
	__builtin__ITM_LB
	__builtin__ITM_LD
	__builtin__ITM_LE
	__builtin__ITM_LF
	__builtin__ITM_LU1
	__builtin__ITM_LU2
	__builtin__ITM_LU4
	__builtin__ITM_LU8
	__builtin__ITM_RD
	__builtin__ITM_RE
	__builtin__ITM_RF
	__builtin__ITM_RU1
	__builtin__ITM_RU2
	__builtin__ITM_RU4
	__builtin__ITM_RU8
	__builtin__ITM_RaRD
	__builtin__ITM_RaRE
	__builtin__ITM_RaRF
	__builtin__ITM_RaRU1
	__builtin__ITM_RaRU2
	__builtin__ITM_RaRU4
	__builtin__ITM_RaRU8
	__builtin__ITM_RaWD
	__builtin__ITM_RaWE
	__builtin__ITM_RaWF
	__builtin__ITM_RaWU1
	__builtin__ITM_RaWU2
	__builtin__ITM_RaWU4
	__builtin__ITM_RaWU8
	__builtin__ITM_RfWD
	__builtin__ITM_RfWE
	__builtin__ITM_RfWF
	__builtin__ITM_RfWU1
	__builtin__ITM_RfWU2
	__builtin__ITM_RfWU4
	__builtin__ITM_RfWU8
	__builtin__ITM_WD
	__builtin__ITM_WE
	__builtin__ITM_WF
	__builtin__ITM_WU1
	__builtin__ITM_WU2
	__builtin__ITM_WU4
	__builtin__ITM_WU8
	__builtin__ITM_WaRD
	__builtin__ITM_WaRE
	__builtin__ITM_WaRF
	__builtin__ITM_WaRU1
	__builtin__ITM_WaRU2
	__builtin__ITM_WaRU4
	__builtin__ITM_WaRU8
	__builtin__ITM_WaWD
	__builtin__ITM_WaWE
	__builtin__ITM_WaWF
	__builtin__ITM_WaWU1
	__builtin__ITM_WaWU2
	__builtin__ITM_WaWU4
	__builtin__ITM_WaWU8
	__builtin__ITM_abortTransaction
	__builtin__ITM_beginTransaction
	__builtin__ITM_calloc
	__builtin__ITM_changeTransactionMode
	__builtin__ITM_commitTransaction
	__builtin__ITM_commitTransactionEH
	__builtin__ITM_free
	__builtin__ITM_getTMCloneOrIrrevocable
	__builtin__ITM_getTMCloneSafe
	__builtin__ITM_malloc
	__builtin__ITM_memcpyRnWt
	__builtin__ITM_memcpyRtWn
	__builtin__ITM_memcpyRtWt
	__builtin__ITM_memmoveRtWt
	__builtin__ITM_memsetW
if -fopenacc !assembler
	__builtin_GOACC_barrier
	__builtin_GOACC_data_end
	__builtin_GOACC_data_start
	__builtin_GOACC_declare
	__builtin_GOACC_enter_data
	__builtin_GOACC_exit_data
	__builtin_GOACC_parallel_keyed
	__builtin_GOACC_single_copy_end
	__builtin_GOACC_single_copy_start
	__builtin_GOACC_single_start
	__builtin_GOACC_update
	__builtin_GOACC_wait
	__builtin_goacc_parlevel_id
	__builtin_goacc_parlevel_size
if -fopenmp !assembler | -fopenacc !assembler
	__builtin_GOMP_alloc
	__builtin_GOMP_atomic_end
	__builtin_GOMP_atomic_start
	__builtin_GOMP_barrier
	__builtin_GOMP_barrier_cancel
	__builtin_GOMP_cancel
	__builtin_GOMP_cancellation_point
	__builtin_GOMP_critical_end
	__builtin_GOMP_critical_name_end
	__builtin_GOMP_critical_name_start
	__builtin_GOMP_critical_start
	__builtin_GOMP_doacross_post
	__builtin_GOMP_doacross_ull_post
	__builtin_GOMP_doacross_ull_wait
	__builtin_GOMP_doacross_wait
	__builtin_GOMP_error
	__builtin_GOMP_free
	__builtin_GOMP_loop_doacross_dynamic_start
	__builtin_GOMP_loop_doacross_guided_start
	__builtin_GOMP_loop_doacross_runtime_start
	__builtin_GOMP_loop_doacross_start
	__builtin_GOMP_loop_doacross_static_start
	__builtin_GOMP_loop_dynamic_next
	__builtin_GOMP_loop_dynamic_start
	__builtin_GOMP_loop_end
	__builtin_GOMP_loop_end_cancel
	__builtin_GOMP_loop_end_nowait
	__builtin_GOMP_loop_guided_next
	__builtin_GOMP_loop_guided_start
	__builtin_GOMP_loop_maybe_nonmonotonic_runtime_next
	__builtin_GOMP_loop_maybe_nonmonotonic_runtime_start
	__builtin_GOMP_loop_nonmonotonic_dynamic_next
	__builtin_GOMP_loop_nonmonotonic_dynamic_start
	__builtin_GOMP_loop_nonmonotonic_guided_next
	__builtin_GOMP_loop_nonmonotonic_guided_start
	__builtin_GOMP_loop_nonmonotonic_runtime_next
	__builtin_GOMP_loop_nonmonotonic_runtime_start
	__builtin_GOMP_loop_ordered_dynamic_next
	__builtin_GOMP_loop_ordered_dynamic_start
	__builtin_GOMP_loop_ordered_guided_next
	__builtin_GOMP_loop_ordered_guided_start
	__builtin_GOMP_loop_ordered_runtime_next
	__builtin_GOMP_loop_ordered_runtime_start
	__builtin_GOMP_loop_ordered_start
	__builtin_GOMP_loop_ordered_static_next
	__builtin_GOMP_loop_ordered_static_start
	__builtin_GOMP_loop_runtime_next
	__builtin_GOMP_loop_runtime_start
	__builtin_GOMP_loop_start
	__builtin_GOMP_loop_static_next
	__builtin_GOMP_loop_static_start
	__builtin_GOMP_loop_ull_doacross_dynamic_start
	__builtin_GOMP_loop_ull_doacross_guided_start
	__builtin_GOMP_loop_ull_doacross_runtime_start
	__builtin_GOMP_loop_ull_doacross_start
	__builtin_GOMP_loop_ull_doacross_static_start
	__builtin_GOMP_loop_ull_dynamic_next
	__builtin_GOMP_loop_ull_dynamic_start
	__builtin_GOMP_loop_ull_guided_next
	__builtin_GOMP_loop_ull_guided_start
	__builtin_GOMP_loop_ull_maybe_nonmonotonic_runtime_next
	__builtin_GOMP_loop_ull_maybe_nonmonotonic_runtime_start
	__builtin_GOMP_loop_ull_nonmonotonic_dynamic_next
	__builtin_GOMP_loop_ull_nonmonotonic_dynamic_start
	__builtin_GOMP_loop_ull_nonmonotonic_guided_next
	__builtin_GOMP_loop_ull_nonmonotonic_guided_start
	__builtin_GOMP_loop_ull_nonmonotonic_runtime_next
	__builtin_GOMP_loop_ull_nonmonotonic_runtime_start
	__builtin_GOMP_loop_ull_ordered_dynamic_next
	__builtin_GOMP_loop_ull_ordered_dynamic_start
	__builtin_GOMP_loop_ull_ordered_guided_next
	__builtin_GOMP_loop_ull_ordered_guided_start
	__builtin_GOMP_loop_ull_ordered_runtime_next
	__builtin_GOMP_loop_ull_ordered_runtime_start
	__builtin_GOMP_loop_ull_ordered_start
	__builtin_GOMP_loop_ull_ordered_static_next
	__builtin_GOMP_loop_ull_ordered_static_start
	__builtin_GOMP_loop_ull_runtime_next
	__builtin_GOMP_loop_ull_runtime_start
	__builtin_GOMP_loop_ull_start
	__builtin_GOMP_loop_ull_static_next
	__builtin_GOMP_loop_ull_static_start
	__builtin_GOMP_offload_register_ver
	__builtin_GOMP_offload_unregister_ver
	__builtin_GOMP_ordered_end
	__builtin_GOMP_ordered_start
	__builtin_GOMP_parallel
	__builtin_GOMP_parallel_loop_dynamic
	__builtin_GOMP_parallel_loop_guided
	__builtin_GOMP_parallel_loop_maybe_nonmonotonic_runtime
	__builtin_GOMP_parallel_loop_nonmonotonic_dynamic
	__builtin_GOMP_parallel_loop_nonmonotonic_guided
	__builtin_GOMP_parallel_loop_nonmonotonic_runtime
	__builtin_GOMP_parallel_loop_runtime
	__builtin_GOMP_parallel_loop_static
	__builtin_GOMP_parallel_reductions
	__builtin_GOMP_parallel_sections
	__builtin_GOMP_scope_start
	__builtin_GOMP_sections2_start
	__builtin_GOMP_sections_end
	__builtin_GOMP_sections_end_cancel
	__builtin_GOMP_sections_end_nowait
	__builtin_GOMP_sections_next
	__builtin_GOMP_sections_start
	__builtin_GOMP_single_copy_end
	__builtin_GOMP_single_copy_start
	__builtin_GOMP_single_start
	__builtin_GOMP_target_data_ext
	__builtin_GOMP_target_end_data
	__builtin_GOMP_target_enter_exit_data
	__builtin_GOMP_target_ext
	__builtin_GOMP_target_update_ext
	__builtin_GOMP_task
	__builtin_GOMP_task_reduction_remap
	__builtin_GOMP_taskgroup_end
	__builtin_GOMP_taskgroup_reduction_register
	__builtin_GOMP_taskgroup_reduction_unregister
	__builtin_GOMP_taskgroup_start
	__builtin_GOMP_taskloop
	__builtin_GOMP_taskloop_ull
	__builtin_GOMP_taskwait
	__builtin_GOMP_taskwait_depend
	__builtin_GOMP_taskyield
	__builtin_GOMP_teams4
	__builtin_GOMP_teams_reg
	__builtin_GOMP_warning
	__builtin_GOMP_workshare_task_reduction_unregister
	__builtin_omp_get_num_teams
	__builtin_omp_get_num_threads
	__builtin_omp_get_team_num
	__builtin_omp_get_thread_num
if -fsanitize= !assembler
	__builtin___asan_after_dynamic_init
	__builtin___asan_alloca_poison
	__builtin___asan_allocas_unpoison
	__builtin___asan_before_dynamic_init
	__builtin___asan_handle_no_return
	__builtin___asan_init
	__builtin___asan_load1
	__builtin___asan_load16
	__builtin___asan_load16_noabort
	__builtin___asan_load1_noabort
	__builtin___asan_load2
	__builtin___asan_load2_noabort
	__builtin___asan_load4
	__builtin___asan_load4_noabort
	__builtin___asan_load8
	__builtin___asan_load8_noabort
	__builtin___asan_loadN
	__builtin___asan_loadN_noabort
	__builtin___asan_poison_stack_memory
	__builtin___asan_register_globals
	__builtin___asan_report_load1
	__builtin___asan_report_load16
	__builtin___asan_report_load16_noabort
	__builtin___asan_report_load1_noabort
	__builtin___asan_report_load2
	__builtin___asan_report_load2_noabort
	__builtin___asan_report_load4
	__builtin___asan_report_load4_noabort
	__builtin___asan_report_load8
	__builtin___asan_report_load8_noabort
	__builtin___asan_report_load_n
	__builtin___asan_report_load_n_noabort
	__builtin___asan_report_store1
	__builtin___asan_report_store16
	__builtin___asan_report_store16_noabort
	__builtin___asan_report_store1_noabort
	__builtin___asan_report_store2
	__builtin___asan_report_store2_noabort
	__builtin___asan_report_store4
	__builtin___asan_report_store4_noabort
	__builtin___asan_report_store8
	__builtin___asan_report_store8_noabort
	__builtin___asan_report_store_n
	__builtin___asan_report_store_n_noabort
	__builtin___asan_store1
	__builtin___asan_store16
	__builtin___asan_store16_noabort
	__builtin___asan_store1_noabort
	__builtin___asan_store2
	__builtin___asan_store2_noabort
	__builtin___asan_store4
	__builtin___asan_store4_noabort
	__builtin___asan_store8
	__builtin___asan_store8_noabort
	__builtin___asan_storeN
	__builtin___asan_storeN_noabort
	__builtin___asan_unpoison_stack_memory
	__builtin___asan_unregister_globals
	__builtin___asan_version_mismatch_check_v8
	__builtin___hwasan_handle_longjmp
	__builtin___hwasan_init
	__builtin___hwasan_load1
	__builtin___hwasan_load16
	__builtin___hwasan_load16_noabort
	__builtin___hwasan_load1_noabort
	__builtin___hwasan_load2
	__builtin___hwasan_load2_noabort
	__builtin___hwasan_load4
	__builtin___hwasan_load4_noabort
	__builtin___hwasan_load8
	__builtin___hwasan_load8_noabort
	__builtin___hwasan_loadN
	__builtin___hwasan_loadN_noabort
	__builtin___hwasan_store1
	__builtin___hwasan_store16
	__builtin___hwasan_store16_noabort
	__builtin___hwasan_store1_noabort
	__builtin___hwasan_store2
	__builtin___hwasan_store2_noabort
	__builtin___hwasan_store4
	__builtin___hwasan_store4_noabort
	__builtin___hwasan_store8
	__builtin___hwasan_store8_noabort
	__builtin___hwasan_storeN
	__builtin___hwasan_storeN_noabort
	__builtin___hwasan_tag_memory
	__builtin___hwasan_tag_mismatch4
	__builtin___hwasan_tag_pointer
	__builtin___sanitizer_cov_trace_cmp1
	__builtin___sanitizer_cov_trace_cmp2
	__builtin___sanitizer_cov_trace_cmp4
	__builtin___sanitizer_cov_trace_cmp8
	__builtin___sanitizer_cov_trace_cmpd
	__builtin___sanitizer_cov_trace_cmpf
	__builtin___sanitizer_cov_trace_const_cmp1
	__builtin___sanitizer_cov_trace_const_cmp2
	__builtin___sanitizer_cov_trace_const_cmp4
	__builtin___sanitizer_cov_trace_const_cmp8
	__builtin___sanitizer_cov_trace_pc
	__builtin___sanitizer_cov_trace_switch
	__builtin___sanitizer_ptr_cmp
	__builtin___sanitizer_ptr_sub
	__builtin___tsan_atomic128_compare_exchange_strong
	__builtin___tsan_atomic128_compare_exchange_weak
	__builtin___tsan_atomic128_exchange
	__builtin___tsan_atomic128_fetch_add
	__builtin___tsan_atomic128_fetch_and
	__builtin___tsan_atomic128_fetch_nand
	__builtin___tsan_atomic128_fetch_or
	__builtin___tsan_atomic128_fetch_sub
	__builtin___tsan_atomic128_fetch_xor
	__builtin___tsan_atomic128_load
	__builtin___tsan_atomic128_store
	__builtin___tsan_atomic16_compare_exchange_strong
	__builtin___tsan_atomic16_compare_exchange_weak
	__builtin___tsan_atomic16_exchange
	__builtin___tsan_atomic16_fetch_add
	__builtin___tsan_atomic16_fetch_and
	__builtin___tsan_atomic16_fetch_nand
	__builtin___tsan_atomic16_fetch_or
	__builtin___tsan_atomic16_fetch_sub
	__builtin___tsan_atomic16_fetch_xor
	__builtin___tsan_atomic16_load
	__builtin___tsan_atomic16_store
	__builtin___tsan_atomic32_compare_exchange_strong
	__builtin___tsan_atomic32_compare_exchange_weak
	__builtin___tsan_atomic32_exchange
	__builtin___tsan_atomic32_fetch_add
	__builtin___tsan_atomic32_fetch_and
	__builtin___tsan_atomic32_fetch_nand
	__builtin___tsan_atomic32_fetch_or
	__builtin___tsan_atomic32_fetch_sub
	__builtin___tsan_atomic32_fetch_xor
	__builtin___tsan_atomic32_load
	__builtin___tsan_atomic32_store
	__builtin___tsan_atomic64_compare_exchange_strong
	__builtin___tsan_atomic64_compare_exchange_weak
	__builtin___tsan_atomic64_exchange
	__builtin___tsan_atomic64_fetch_add
	__builtin___tsan_atomic64_fetch_and
	__builtin___tsan_atomic64_fetch_nand
	__builtin___tsan_atomic64_fetch_or
	__builtin___tsan_atomic64_fetch_sub
	__builtin___tsan_atomic64_fetch_xor
	__builtin___tsan_atomic64_load
	__builtin___tsan_atomic64_store
	__builtin___tsan_atomic8_compare_exchange_strong
	__builtin___tsan_atomic8_compare_exchange_weak
	__builtin___tsan_atomic8_exchange
	__builtin___tsan_atomic8_fetch_add
	__builtin___tsan_atomic8_fetch_and
	__builtin___tsan_atomic8_fetch_nand
	__builtin___tsan_atomic8_fetch_or
	__builtin___tsan_atomic8_fetch_sub
	__builtin___tsan_atomic8_fetch_xor
	__builtin___tsan_atomic8_load
	__builtin___tsan_atomic8_store
	__builtin___tsan_atomic_signal_fence
	__builtin___tsan_atomic_thread_fence
	__builtin___tsan_func_entry
	__builtin___tsan_func_exit
	__builtin___tsan_init
	__builtin___tsan_read1
	__builtin___tsan_read16
	__builtin___tsan_read2
	__builtin___tsan_read4
	__builtin___tsan_read8
	__builtin___tsan_read_range
	__builtin___tsan_volatile_read1
	__builtin___tsan_volatile_read16
	__builtin___tsan_volatile_read2
	__builtin___tsan_volatile_read4
	__builtin___tsan_volatile_read8
	__builtin___tsan_volatile_write1
	__builtin___tsan_volatile_write16
	__builtin___tsan_volatile_write2
	__builtin___tsan_volatile_write4
	__builtin___tsan_volatile_write8
	__builtin___tsan_vptr_update
	__builtin___tsan_write1
	__builtin___tsan_write16
	__builtin___tsan_write2
	__builtin___tsan_write4
	__builtin___tsan_write8
	__builtin___tsan_write_range
	__builtin___ubsan_handle_add_overflow
	__builtin___ubsan_handle_add_overflow_abort
	__builtin___ubsan_handle_builtin_unreachable
	__builtin___ubsan_handle_divrem_overflow
	__builtin___ubsan_handle_divrem_overflow_abort
	__builtin___ubsan_handle_dynamic_type_cache_miss
	__builtin___ubsan_handle_dynamic_type_cache_miss_abort
	__builtin___ubsan_handle_float_cast_overflow
	__builtin___ubsan_handle_float_cast_overflow_abort
	__builtin___ubsan_handle_invalid_builtin
	__builtin___ubsan_handle_invalid_builtin_abort
	__builtin___ubsan_handle_load_invalid_value
	__builtin___ubsan_handle_load_invalid_value_abort
	__builtin___ubsan_handle_missing_return
	__builtin___ubsan_handle_mul_overflow
	__builtin___ubsan_handle_mul_overflow_abort
	__builtin___ubsan_handle_negate_overflow
	__builtin___ubsan_handle_negate_overflow_abort
	__builtin___ubsan_handle_nonnull_arg
	__builtin___ubsan_handle_nonnull_arg_abort
	__builtin___ubsan_handle_nonnull_return_v1
	__builtin___ubsan_handle_nonnull_return_v1_abort
	__builtin___ubsan_handle_out_of_bounds
	__builtin___ubsan_handle_out_of_bounds_abort
	__builtin___ubsan_handle_pointer_overflow
	__builtin___ubsan_handle_pointer_overflow_abort
	__builtin___ubsan_handle_shift_out_of_bounds
	__builtin___ubsan_handle_shift_out_of_bounds_abort
	__builtin___ubsan_handle_sub_overflow
	__builtin___ubsan_handle_sub_overflow_abort
	__builtin___ubsan_handle_type_mismatch_v1
	__builtin___ubsan_handle_type_mismatch_v1_abort
	__builtin___ubsan_handle_vla_bound_not_positive
	__builtin___ubsan_handle_vla_bound_not_positive_abort
if c
	__builtin_choose_expr
	__builtin_types_compatible_p
if c -fsanitize= !strict !-fno-builtin !-ffreestanding | -fsanitize= !strict !assembler !-fno-builtin !-ffreestanding !-fno-nonansi-builtins
	__asan_after_dynamic_init
	__asan_alloca_poison
	__asan_allocas_unpoison
	__asan_before_dynamic_init
	__asan_handle_no_return
	__asan_init
	__asan_load1
	__asan_load16
	__asan_load16_noabort
	__asan_load1_noabort
	__asan_load2
	__asan_load2_noabort
	__asan_load4
	__asan_load4_noabort
	__asan_load8
	__asan_load8_noabort
	__asan_loadN
	__asan_loadN_noabort
	__asan_poison_stack_memory
	__asan_register_globals
	__asan_report_load1
	__asan_report_load16
	__asan_report_load16_noabort
	__asan_report_load1_noabort
	__asan_report_load2
	__asan_report_load2_noabort
	__asan_report_load4
	__asan_report_load4_noabort
	__asan_report_load8
	__asan_report_load8_noabort
	__asan_report_load_n
	__asan_report_load_n_noabort
	__asan_report_store1
	__asan_report_store16
	__asan_report_store16_noabort
	__asan_report_store1_noabort
	__asan_report_store2
	__asan_report_store2_noabort
	__asan_report_store4
	__asan_report_store4_noabort
	__asan_report_store8
	__asan_report_store8_noabort
	__asan_report_store_n
	__asan_report_store_n_noabort
	__asan_store1
	__asan_store16
	__asan_store16_noabort
	__asan_store1_noabort
	__asan_store2
	__asan_store2_noabort
	__asan_store4
	__asan_store4_noabort
	__asan_store8
	__asan_store8_noabort
	__asan_storeN
	__asan_storeN_noabort
	__asan_unpoison_stack_memory
	__asan_unregister_globals
	__asan_version_mismatch_check_v8
	__hwasan_handle_longjmp
	__hwasan_init
	__hwasan_load1
	__hwasan_load16
	__hwasan_load16_noabort
	__hwasan_load1_noabort
	__hwasan_load2
	__hwasan_load2_noabort
	__hwasan_load4
	__hwasan_load4_noabort
	__hwasan_load8
	__hwasan_load8_noabort
	__hwasan_loadN
	__hwasan_loadN_noabort
	__hwasan_store1
	__hwasan_store16
	__hwasan_store16_noabort
	__hwasan_store1_noabort
	__hwasan_store2
	__hwasan_store2_noabort
	__hwasan_store4
	__hwasan_store4_noabort
	__hwasan_store8
	__hwasan_store8_noabort
	__hwasan_storeN
	__hwasan_storeN_noabort
	__hwasan_tag_memory
	__hwasan_tag_mismatch4
	__hwasan_tag_pointer
	__sanitizer_cov_trace_cmp1
	__sanitizer_cov_trace_cmp2
	__sanitizer_cov_trace_cmp4
	__sanitizer_cov_trace_cmp8
	__sanitizer_cov_trace_cmpd
	__sanitizer_cov_trace_cmpf
	__sanitizer_cov_trace_const_cmp1
	__sanitizer_cov_trace_const_cmp2
	__sanitizer_cov_trace_const_cmp4
	__sanitizer_cov_trace_const_cmp8
	__sanitizer_cov_trace_pc
	__sanitizer_cov_trace_switch
	__sanitizer_ptr_cmp
	__sanitizer_ptr_sub
	__tsan_atomic128_compare_exchange_strong
	__tsan_atomic128_compare_exchange_weak
	__tsan_atomic128_exchange
	__tsan_atomic128_fetch_add
	__tsan_atomic128_fetch_and
	__tsan_atomic128_fetch_nand
	__tsan_atomic128_fetch_or
	__tsan_atomic128_fetch_sub
	__tsan_atomic128_fetch_xor
	__tsan_atomic128_load
	__tsan_atomic128_store
	__tsan_atomic16_compare_exchange_strong
	__tsan_atomic16_compare_exchange_weak
	__tsan_atomic16_exchange
	__tsan_atomic16_fetch_add
	__tsan_atomic16_fetch_and
	__tsan_atomic16_fetch_nand
	__tsan_atomic16_fetch_or
	__tsan_atomic16_fetch_sub
	__tsan_atomic16_fetch_xor
	__tsan_atomic16_load
	__tsan_atomic16_store
	__tsan_atomic32_compare_exchange_strong
	__tsan_atomic32_compare_exchange_weak
	__tsan_atomic32_exchange
	__tsan_atomic32_fetch_add
	__tsan_atomic32_fetch_and
	__tsan_atomic32_fetch_nand
	__tsan_atomic32_fetch_or
	__tsan_atomic32_fetch_sub
	__tsan_atomic32_fetch_xor
	__tsan_atomic32_load
	__tsan_atomic32_store
	__tsan_atomic64_compare_exchange_strong
	__tsan_atomic64_compare_exchange_weak
	__tsan_atomic64_exchange
	__tsan_atomic64_fetch_add
	__tsan_atomic64_fetch_and
	__tsan_atomic64_fetch_nand
	__tsan_atomic64_fetch_or
	__tsan_atomic64_fetch_sub
	__tsan_atomic64_fetch_xor
	__tsan_atomic64_load
	__tsan_atomic64_store
	__tsan_atomic8_compare_exchange_strong
	__tsan_atomic8_compare_exchange_weak
	__tsan_atomic8_exchange
	__tsan_atomic8_fetch_add
	__tsan_atomic8_fetch_and
	__tsan_atomic8_fetch_nand
	__tsan_atomic8_fetch_or
	__tsan_atomic8_fetch_sub
	__tsan_atomic8_fetch_xor
	__tsan_atomic8_load
	__tsan_atomic8_store
	__tsan_atomic_signal_fence
	__tsan_atomic_thread_fence
	__tsan_func_entry
	__tsan_func_exit
	__tsan_init
	__tsan_read1
	__tsan_read16
	__tsan_read2
	__tsan_read4
	__tsan_read8
	__tsan_read_range
	__tsan_volatile_read1
	__tsan_volatile_read16
	__tsan_volatile_read2
	__tsan_volatile_read4
	__tsan_volatile_read8
	__tsan_volatile_write1
	__tsan_volatile_write16
	__tsan_volatile_write2
	__tsan_volatile_write4
	__tsan_volatile_write8
	__tsan_vptr_update
	__tsan_write1
	__tsan_write16
	__tsan_write2
	__tsan_write4
	__tsan_write8
	__tsan_write_range
	__ubsan_handle_add_overflow
	__ubsan_handle_add_overflow_abort
	__ubsan_handle_builtin_unreachable
	__ubsan_handle_divrem_overflow
	__ubsan_handle_divrem_overflow_abort
	__ubsan_handle_dynamic_type_cache_miss
	__ubsan_handle_dynamic_type_cache_miss_abort
	__ubsan_handle_float_cast_overflow
	__ubsan_handle_float_cast_overflow_abort
	__ubsan_handle_invalid_builtin
	__ubsan_handle_invalid_builtin_abort
	__ubsan_handle_load_invalid_value
	__ubsan_handle_load_invalid_value_abort
	__ubsan_handle_missing_return
	__ubsan_handle_mul_overflow
	__ubsan_handle_mul_overflow_abort
	__ubsan_handle_negate_overflow
	__ubsan_handle_negate_overflow_abort
	__ubsan_handle_nonnull_arg
	__ubsan_handle_nonnull_arg_abort
	__ubsan_handle_nonnull_return_v1
	__ubsan_handle_nonnull_return_v1_abort
	__ubsan_handle_out_of_bounds
	__ubsan_handle_out_of_bounds_abort
	__ubsan_handle_pointer_overflow
	__ubsan_handle_pointer_overflow_abort
	__ubsan_handle_shift_out_of_bounds
	__ubsan_handle_shift_out_of_bounds_abort
	__ubsan_handle_sub_overflow
	__ubsan_handle_sub_overflow_abort
	__ubsan_handle_type_mismatch_v1
	__ubsan_handle_type_mismatch_v1_abort
	__ubsan_handle_vla_bound_not_positive
	__ubsan_handle_vla_bound_not_positive_abort
if c++
	__builtin_addressof
	__builtin_bit_cast
	__builtin_is_constant_evaluated
	__builtin_is_corresponding_member
	__builtin_is_pointer_interconvertible_with_class
	__builtin_launder
	__builtin_source_location
	__cxa_call_unexpected
	__has_nothrow_assign
	__has_nothrow_constructor
	__has_nothrow_copy
	__has_trivial_assign
	__has_trivial_constructor
	__has_trivial_copy
	__has_trivial_destructor
	__has_unique_object_representations
	__has_virtual_destructor
	__is_abstract
	__is_aggregate
	__is_assignable
	__is_base_of
	__is_class
	__is_constructible
	__is_empty
	__is_enum
	__is_final
	__is_layout_compatible
	__is_literal_type
	__is_pod
	__is_pointer_interconvertible_base_of
	__is_polymorphic
	__is_same
	__is_same_as
	__is_standard_layout
	__is_trivial
	__is_trivially_assignable
	__is_trivially_constructible
	__is_trivially_copyable
	__is_union
	__underlying_type
if c++ !-fno-builtin !-ffreestanding | c11 !-fno-builtin !-ffreestanding | c99 !strict !-fno-builtin !-ffreestanding | !c94 !strict !assembler !-fno-builtin !-ffreestanding
	aligned_alloc
if c++ -fopenacc !strict !-fno-builtin !-ffreestanding | c99 -fopenacc !strict !-fno-builtin !-ffreestanding
	acc_on_device
if c++11
	__integer_pack
if c++20 !strict !-fno-builtin !-ffreestanding !-fno-nonansi-builtins | c++17 -fcoroutines !strict !-fno-builtin !-ffreestanding !-fno-nonansi-builtins
	coro_destroy
	coro_done
	coro_promise
	coro_resume
if c++20 | c++ -fcoroutines
	__builtin_coro_destroy
	__builtin_coro_done
	__builtin_coro_promise
	__builtin_coro_resume
if c23 !-fno-builtin !-ffreestanding | c99 !strict !-fno-builtin !-ffreestanding | c !c94 !strict !-fno-builtin !-ffreestanding | c++ !strict !-fno-builtin !-ffreestanding !-fno-nonansi-builtins
	exp10
	exp10f
	exp10l
	roundeven
	roundevenf
	roundevenl
	strdup
	strndup
if c94 !-fno-builtin !-ffreestanding | c++11 !-fno-builtin !-ffreestanding | !strict !assembler !-fno-builtin !-ffreestanding
	iswalnum
	iswalpha
	iswcntrl
	iswdigit
	iswgraph
	iswlower
	iswprint
	iswpunct
	iswspace
	iswupper
	iswxdigit
	towlower
	towupper
if c99 !-fno-builtin !-ffreestanding | c++11 !-fno-builtin !-ffreestanding | !c94 !strict !assembler !-fno-builtin !-ffreestanding
	_Exit
	acosf
	acosh
	acoshf
	acoshl
	acosl
	asinf
	asinh
	asinhf
	asinhl
	asinl
	atan2f
	atan2l
	atanf
	atanh
	atanhf
	atanhl
	atanl
	cabs
	cabsf
	cabsl
	cacos
	cacosf
	cacosh
	cacoshf
	cacoshl
	cacosl
	carg
	cargf
	cargl
	casin
	casinf
	casinh
	casinhf
	casinhl
	casinl
	catan
	catanf
	catanh
	catanhf
	catanhl
	catanl
	cbrt
	cbrtf
	cbrtl
	ccos
	ccosf
	ccosh
	ccoshf
	ccoshl
	ccosl
	ceilf
	ceill
	cexp
	cexpf
	cexpl
	cimag
	cimagf
	cimagl
	clog
	clogf
	clogl
	conj
	conjf
	conjl
	copysign
	copysignf
	copysignl
	cosf
	coshf
	coshl
	cosl
	cpow
	cpowf
	cpowl
	cproj
	cprojf
	cprojl
	creal
	crealf
	creall
	csin
	csinf
	csinh
	csinhf
	csinhl
	csinl
	csqrt
	csqrtf
	csqrtl
	ctan
	ctanf
	ctanh
	ctanhf
	ctanhl
	ctanl
	erf
	erfc
	erfcf
	erfcl
	erff
	erfl
	exp2
	exp2f
	exp2l
	expf
	expl
	expm1
	expm1f
	expm1l
	fabsf
	fabsl
	fdim
	fdimf
	fdiml
	feclearexcept
	fegetenv
	fegetexceptflag
	fegetround
	feholdexcept
	feraiseexcept
	fesetenv
	fesetexceptflag
	fesetround
	fetestexcept
	feupdateenv
	floorf
	floorl
	fma
	fmaf
	fmal
	fmax
	fmaxf
	fmaxl
	fmin
	fminf
	fminl
	fmodf
	fmodl
	frexpf
	frexpl
	hypot
	hypotf
	hypotl
	ilogb
	ilogbf
	ilogbl
	imaxabs
	isblank
	isinf
	isnan
	iswblank
	ldexpf
	ldexpl
	lgamma
	lgammaf
	lgammal
	llabs
	llrint
	llrintf
	llrintl
	llround
	llroundf
	llroundl
	log10f
	log10l
	log1p
	log1pf
	log1pl
	log2
	log2f
	log2l
	logb
	logbf
	logbl
	logf
	logl
	lrint
	lrintf
	lrintl
	lround
	lroundf
	lroundl
	modff
	modfl
	nan
	nanf
	nanl
	nearbyint
	nearbyintf
	nearbyintl
	nextafter
	nextafterf
	nextafterl
	nexttoward
	nexttowardf
	nexttowardl
	powf
	powl
	remainder
	remainderf
	remainderl
	remquo
	remquof
	remquol
	rint
	rintf
	rintl
	round
	roundf
	roundl
	scalbln
	scalblnf
	scalblnl
	scalbn
	scalbnf
	scalbnl
	sinf
	sinhf
	sinhl
	sinl
	snprintf
	sqrtf
	sqrtl
	tanf
	tanhf
	tanhl
	tanl
	tgamma
	tgammaf
	tgammal
	trunc
	truncf
	truncl
	vfscanf
	vscanf
	vsnprintf
	vsscanf
if c99 !strict !-fno-builtin !-ffreestanding | c !c94 !strict !-fno-builtin !-ffreestanding
	ceilf128
	ceilf16
	ceilf32
	ceilf32x
	ceilf64
	ceilf64x
	copysignf128
	copysignf16
	copysignf32
	copysignf32x
	copysignf64
	copysignf64x
	fabsf128
	fabsf16
	fabsf32
	fabsf32x
	fabsf64
	fabsf64x
	floorf128
	floorf16
	floorf32
	floorf32x
	floorf64
	floorf64x
	fmaf128
	fmaf16
	fmaf32
	fmaf32x
	fmaf64
	fmaf64x
	fmaxf128
	fmaxf16
	fmaxf32
	fmaxf32x
	fmaxf64
	fmaxf64x
	fminf128
	fminf16
	fminf32
	fminf32x
	fminf64
	fminf64x
	nanf128
	nanf16
	nanf32
	nanf32x
	nanf64
	nanf64x
	nearbyintf128
	nearbyintf16
	nearbyintf32
	nearbyintf32x
	nearbyintf64
	nearbyintf64x
	rintf128
	rintf16
	rintf32
	rintf32x
	rintf64
	rintf64x
	roundevenf128
	roundevenf16
	roundevenf32
	roundevenf32x
	roundevenf64
	roundevenf64x
	roundf128
	roundf16
	roundf32
	roundf32x
	roundf64
	roundf64x
	sqrtf128
	sqrtf16
	sqrtf32
	sqrtf32x
	sqrtf64
	sqrtf64x
	truncf128
	truncf16
	truncf32
	truncf32x
	truncf64
	truncf64x
if c99 !strict !-fno-builtin !-ffreestanding | c !c94 !strict !-fno-builtin !-ffreestanding | c++ !strict !-fno-builtin !-ffreestanding !-fno-nonansi-builtins
	__clear_cache
	__fprintf_chk
	__memcpy_chk
	__memmove_chk
	__mempcpy_chk
	__memset_chk
	__printf_chk
	__snprintf_chk
	__sprintf_chk
	__stpcpy_chk
	__stpncpy_chk
	__strcat_chk
	__strcpy_chk
	__strncat_chk
	__strncpy_chk
	__vfprintf_chk
	__vprintf_chk
	__vsnprintf_chk
	__vsprintf_chk
	_exit
	alloca
	bcmp
	bcopy
	bzero
	clog10
	clog10f
	clog10l
	dcgettext
	dgettext
	drem
	dremf
	dreml
	execl
	execle
	execlp
	execv
	execve
	execvp
	ffs
	ffsimax
	ffsl
	ffsll
	finite
	finitef
	finitel
	fork
	fprintf_unlocked
	fputc_unlocked
	fputs_unlocked
	fwrite_unlocked
	gamma
	gamma_r
	gammaf
	gammaf_r
	gammal
	gammal_r
	gettext
	index
	isascii
	isinff
	isinfl
	isnanf
	isnanl
	j0
	j0f
	j0l
	j1
	j1f
	j1l
	jn
	jnf
	jnl
	lgamma_r
	lgammaf_r
	lgammal_r
	mempcpy
	posix_memalign
	pow10
	pow10f
	pow10l
	printf_unlocked
	putc_unlocked
	putchar_unlocked
	puts_unlocked
	rindex
	scalb
	scalbf
	scalbl
	signbit
	signbitf
	signbitl
	significand
	significandf
	significandl
	sincos
	sincosf
	sincosl
	stpcpy
	stpncpy
	strcasecmp
	strfmon
	strncasecmp
	strnlen
	toascii
	y0
	y0f
	y0l
	y1
	y1f
	y1l
	yn
	ynf
	ynl
if memtag
	__builtin_aarch64_memtag_get_tag
	__builtin_aarch64_memtag_gmi
	__builtin_aarch64_memtag_inc_tag
	__builtin_aarch64_memtag_irg
	__builtin_aarch64_memtag_set_tag
	__builtin_aarch64_memtag_subp
if tme
	__builtin_aarch64_tcancel
	__builtin_aarch64_tcommit
	__builtin_aarch64_tstart
	__builtin_aarch64_ttest
