macrobox cpp profile 1

[compiler]
machine x86_64-linux-gnu
version 12.2.0
release 12
c gnu17
c++ gnu++17
objective-c gnu89
prefix /usr/lib/gcc/x86_64-linux-gnu/12/
folders resolved
preinclude stdc-predef.h

[facts]
default = fxsr mmx sse sse2
-m16 = fxsr mmx sahf sse sse2
-m32 = sahf
-march=alderlake = adx aes avx avx2 avxvnni bmi bmi2 cldemote clflushopt clwb crc32 cx16 f16c fma fsgsbase fxsr gfni hreset kl lzcnt mmx movbe movdir64b movdiri pclmul pconfig pku popcnt prfchw ptwrite rdpid rdrnd rdseed sahf serialize sgx sha sse sse2 sse3 sse4.1 sse4.2 ssse3 vaes vpclmulqdq waitpkg widekl xsave xsavec xsaveopt xsaves
-march=amdfam10 = 3dnow 3dnowa abm cx16 fxsr lzcnt mmx popcnt prfchw sahf sse sse2 sse3 sse4a
-march=athlon = 3dnow 3dnowa mmx sahf
-march=athlon-4 = 3dnow 3dnowa fxsr mmx sahf sse
-march=athlon-fx = 3dnow 3dnowa fxsr mmx sse sse2
-march=athlon-mp = 3dnow 3dnowa fxsr mmx sahf sse
-march=athlon-tbird = 3dnow 3dnowa mmx sahf
-march=athlon-xp = 3dnow 3dnowa fxsr mmx sahf sse
-march=athlon64 = 3dnow 3dnowa fxsr mmx sse sse2
-march=athlon64-sse3 = 3dnow 3dnowa fxsr mmx sse sse2 sse3
-march=atom = cx16 fxsr mmx movbe sahf sse sse2 sse3 ssse3
-march=barcelona = 3dnow 3dnowa abm cx16 fxsr lzcnt mmx popcnt prfchw sahf sse sse2 sse3 sse4a
-march=bdver1 = abm aes avx crc32 cx16 fma4 fxsr lwp lzcnt mmx pclmul popcnt prfchw sahf sse sse2 sse3 sse4.1 sse4.2 sse4a ssse3 xop xsave
-march=bdver2 = abm aes avx bmi crc32 cx16 f16c fma fma4 fxsr lwp lzcnt mmx pclmul popcnt prfchw sahf sse sse2 sse3 sse4.1 sse4.2 sse4a ssse3 tbm xop xsave
-march=bdver3 = abm aes avx bmi crc32 cx16 f16c fma fma4 fsgsbase fxsr lwp lzcnt mmx pclmul popcnt prfchw sahf sse sse2 sse3 sse4.1 sse4.2 sse4a ssse3 tbm xop xsave xsaveopt
-march=bdver4 = abm aes avx avx2 bmi bmi2 crc32 cx16 f16c fma fma4 fsgsbase fxsr lwp lzcnt mmx movbe mwaitx pclmul popcnt prfchw rdrnd sahf sse sse2 sse3 sse4.1 sse4.2 sse4a ssse3 tbm xop xsave xsaveopt
-march=bonnell = cx16 fxsr mmx movbe sahf sse sse2 sse3 ssse3
-march=broadwell = adx avx avx2 bmi bmi2 crc32 cx16 f16c fma fsgsbase fxsr lzcnt mmx movbe pclmul popcnt prfchw rdrnd rdseed sahf sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsaveopt
-march=btver1 = abm cx16 fxsr lzcnt mmx popcnt prfchw sahf sse sse2 sse3 sse4a ssse3 xsave
-march=btver2 = abm aes avx bmi crc32 cx16 f16c fxsr lzcnt mmx movbe pclmul popcnt prfchw sahf sse sse2 sse3 sse4.1 sse4.2 sse4a ssse3 xsave xsaveopt
-march=c3 = 3dnow mmx sahf
-march=c3-2 = fxsr mmx sahf sse
-march=c7 = fxsr mmx sahf sse sse2 sse3
-march=cannonlake = adx aes avx avx2 avx512bw avx512cd avx512dq avx512f avx512ifma avx512vbmi avx512vl bmi bmi2 clflushopt crc32 cx16 f16c fma fsgsbase fxsr lzcnt mmx movbe pclmul pku popcnt prfchw rdrnd rdseed sahf sgx sha sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsavec xsaveopt xsaves
-march=cascadelake = adx aes avx avx2 avx512bw avx512cd avx512dq avx512f avx512vl avx512vnni bmi bmi2 clflushopt clwb crc32 cx16 f16c fma fsgsbase fxsr lzcnt mmx movbe pclmul pku popcnt prfchw rdrnd rdseed sahf sgx sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsavec xsaveopt xsaves
-march=cooperlake = adx aes avx avx2 avx512bf16 avx512bw avx512cd avx512dq avx512f avx512vl avx512vnni bmi bmi2 clflushopt clwb crc32 cx16 f16c fma fsgsbase fxsr lzcnt mmx movbe pclmul pku popcnt prfchw rdrnd rdseed sahf sgx sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsavec xsaveopt xsaves
-march=core-avx-i = avx crc32 cx16 f16c fsgsbase fxsr mmx pclmul popcnt rdrnd sahf sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsaveopt
-march=core-avx2 = avx avx2 bmi bmi2 crc32 cx16 f16c fma fsgsbase fxsr lzcnt mmx movbe pclmul popcnt rdrnd sahf sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsaveopt
-march=core2 = cx16 fxsr mmx sahf sse sse2 sse3 ssse3
-march=corei7 = crc32 cx16 fxsr mmx popcnt sahf sse sse2 sse3 sse4.1 sse4.2 ssse3
-march=corei7-avx = avx crc32 cx16 fxsr mmx pclmul popcnt sahf sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsaveopt
-march=eden-x2 = fxsr mmx sahf sse sse2 sse3
-march=eden-x4 = fxsr mmx sahf sse sse2 sse3 sse4.1 ssse3
-march=esther = fxsr mmx sahf sse sse2 sse3
-march=geode = 3dnow 3dnowa mmx sahf
-march=goldmont = aes clflushopt crc32 cx16 fsgsbase fxsr mmx movbe pclmul popcnt prfchw rdrnd rdseed sahf sha sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsavec xsaveopt xsaves
-march=goldmont-plus = aes clflushopt crc32 cx16 fsgsbase fxsr mmx movbe pclmul popcnt prfchw ptwrite rdpid rdrnd rdseed sahf sgx sha sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsavec xsaveopt xsaves
-march=haswell = avx avx2 bmi bmi2 crc32 cx16 f16c fma fsgsbase fxsr lzcnt mmx movbe pclmul popcnt rdrnd sahf sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsaveopt
-march=i386 = sahf
-march=i486 = sahf
-march=i586 = sahf
-march=i686 = sahf
-march=icelake-client = adx aes avx avx2 avx512bitalg avx512bw avx512cd avx512dq avx512f avx512ifma avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vpopcntdq bmi bmi2 clflushopt crc32 cx16 f16c fma fsgsbase fxsr gfni lzcnt mmx movbe pclmul pku popcnt prfchw rdpid rdrnd rdseed sahf sgx sha sse sse2 sse3 sse4.1 sse4.2 ssse3 vaes vpclmulqdq xsave xsavec xsaveopt xsaves
-march=icelake-server = adx aes avx avx2 avx512bitalg avx512bw avx512cd avx512dq avx512f avx512ifma avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vpopcntdq bmi bmi2 clflushopt clwb crc32 cx16 f16c fma fsgsbase fxsr gfni lzcnt mmx movbe pclmul pconfig pku popcnt prfchw rdpid rdrnd rdseed sahf sgx sha sse sse2 sse3 sse4.1 sse4.2 ssse3 vaes vpclmulqdq wbnoinvd xsave xsavec xsaveopt xsaves
-march=ivybridge = avx crc32 cx16 f16c fsgsbase fxsr mmx pclmul popcnt rdrnd sahf sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsaveopt
-march=k6 = mmx sahf
-march=k6-2 = 3dnow mmx sahf
-march=k6-3 = 3dnow mmx sahf
-march=k8 = 3dnow 3dnowa fxsr mmx sse sse2
-march=k8-sse3 = 3dnow 3dnowa fxsr mmx sse sse2 sse3
-march=knl = adx avx avx2 avx512cd avx512er avx512f avx512pf bmi bmi2 crc32 cx16 f16c fma fsgsbase fxsr lzcnt mmx movbe pclmul popcnt prefetchwt1 prfchw rdrnd rdseed sahf sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsaveopt
-march=knm = adx avx avx2 avx5124fmaps avx5124vnniw avx512cd avx512er avx512f avx512pf avx512vpopcntdq bmi bmi2 crc32 cx16 f16c fma fsgsbase fxsr lzcnt mmx movbe pclmul popcnt prefetchwt1 prfchw rdrnd rdseed sahf sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsaveopt
-march=lakemont = sahf
-march=nano = fxsr mmx sahf sse sse2 sse3 ssse3
-march=nano-1000 = fxsr mmx sahf sse sse2 sse3 ssse3
-march=nano-2000 = fxsr mmx sahf sse sse2 sse3 ssse3
-march=nano-3000 = fxsr mmx sahf sse sse2 sse3 sse4.1 ssse3
-march=nano-x2 = fxsr mmx sahf sse sse2 sse3 sse4.1 ssse3
-march=nano-x4 = fxsr mmx sahf sse sse2 sse3 sse4.1 ssse3
-march=nehalem = crc32 cx16 fxsr mmx popcnt sahf sse sse2 sse3 sse4.1 sse4.2 ssse3
-march=nehemiah = fxsr mmx sahf sse
-march=nocona = cx16 fxsr mmx sse sse2 sse3
-march=opteron = 3dnow 3dnowa fxsr mmx sse sse2
-march=opteron-sse3 = 3dnow 3dnowa fxsr mmx sse sse2 sse3
-march=pentium = sahf
-march=pentium-m = fxsr mmx sahf sse sse2
-march=pentium-mmx = mmx sahf
-march=pentium2 = fxsr mmx sahf
-march=pentium3 = fxsr mmx sahf sse
-march=pentium3m = fxsr mmx sahf sse
-march=pentium4 = fxsr mmx sahf sse sse2
-march=pentium4m = fxsr mmx sahf sse sse2
-march=pentiumpro = sahf
-march=prescott = fxsr mmx sahf sse sse2 sse3
-march=rocketlake = adx aes avx avx2 avx512bitalg avx512bw avx512cd avx512dq avx512f avx512ifma avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vpopcntdq bmi bmi2 clflushopt crc32 cx16 f16c fma fsgsbase fxsr gfni lzcnt mmx movbe pclmul pku popcnt prfchw rdpid rdrnd rdseed sahf sha sse sse2 sse3 sse4.1 sse4.2 ssse3 vaes vpclmulqdq xsave xsavec xsaveopt xsaves
-march=samuel-2 = 3dnow mmx sahf
-march=sandybridge = avx crc32 cx16 fxsr mmx pclmul popcnt sahf sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsaveopt
-march=sapphirerapids = adx aes amx-bf16 amx-int8 amx-tile avx avx2 avx512bf16 avx512bitalg avx512bw avx512cd avx512dq avx512f avx512fp16 avx512ifma avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq avxvnni bmi bmi2 cldemote clflushopt clwb crc32 cx16 enqcmd f16c fma fsgsbase fxsr gfni lzcnt mmx movbe movdir64b movdiri pclmul pconfig pku popcnt prfchw ptwrite rdpid rdrnd rdseed sahf serialize sgx sha sse sse2 sse3 sse4.1 sse4.2 ssse3 tsxldtrk uintr vaes vpclmulqdq waitpkg wbnoinvd xsave xsavec xsaveopt xsaves
-march=silvermont = crc32 cx16 fxsr mmx movbe pclmul popcnt prfchw rdrnd sahf sse sse2 sse3 sse4.1 sse4.2 ssse3
-march=skylake = adx aes avx avx2 bmi bmi2 clflushopt crc32 cx16 f16c fma fsgsbase fxsr lzcnt mmx movbe pclmul popcnt prfchw rdrnd rdseed sahf sgx sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsavec xsaveopt xsaves
-march=skylake-avx512 = adx aes avx avx2 avx512bw avx512cd avx512dq avx512f avx512vl bmi bmi2 clflushopt clwb crc32 cx16 f16c fma fsgsbase fxsr lzcnt mmx movbe pclmul pku popcnt prfchw rdrnd rdseed sahf sgx sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsavec xsaveopt xsaves
-march=slm = crc32 cx16 fxsr mmx movbe pclmul popcnt prfchw rdrnd sahf sse sse2 sse3 sse4.1 sse4.2 ssse3
-march=tigerlake = adx aes avx avx2 avx512bitalg avx512bw avx512cd avx512dq avx512f avx512ifma avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq bmi bmi2 clflushopt clwb crc32 cx16 f16c fma fsgsbase fxsr gfni kl lzcnt mmx movbe movdir64b movdiri pclmul pku popcnt prfchw rdpid rdrnd rdseed sahf sgx sha sse sse2 sse3 sse4.1 sse4.2 ssse3 vaes vpclmulqdq widekl xsave xsavec xsaveopt xsaves
-march=tremont = aes cldemote clflushopt clwb crc32 cx16 fsgsbase fxsr gfni mmx movbe movdir64b movdiri pclmul popcnt prfchw ptwrite rdpid rdrnd rdseed sahf sgx sha sse sse2 sse3 sse4.1 sse4.2 ssse3 waitpkg xsave xsavec xsaveopt xsaves
-march=westmere = crc32 cx16 fxsr mmx pclmul popcnt sahf sse sse2 sse3 sse4.1 sse4.2 ssse3
-march=winchip-c6 = mmx sahf
-march=winchip2 = 3dnow mmx sahf
-march=x86-64 = fxsr mmx sse sse2
-march=x86-64-v2 = crc32 cx16 fxsr mmx popcnt sahf sse sse2 sse3 sse4.1 sse4.2 ssse3
-march=x86-64-v3 = avx avx2 bmi bmi2 crc32 cx16 f16c fma fxsr lzcnt mmx movbe popcnt sahf sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-march=x86-64-v4 = avx avx2 avx512bw avx512cd avx512dq avx512f avx512vl bmi bmi2 crc32 cx16 f16c fma fxsr lzcnt mmx movbe popcnt sahf sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-march=znver1 = abm adx aes avx avx2 bmi bmi2 clflushopt clzero crc32 cx16 f16c fma fsgsbase fxsr lzcnt mmx movbe mwaitx pclmul popcnt prfchw rdrnd rdseed sahf sha sse sse2 sse3 sse4.1 sse4.2 sse4a ssse3 xsave xsavec xsaveopt xsaves
-march=znver2 = abm adx aes avx avx2 bmi bmi2 clflushopt clwb clzero crc32 cx16 f16c fma fsgsbase fxsr lzcnt mmx movbe mwaitx pclmul popcnt prfchw rdpid rdrnd rdseed sahf sha sse sse2 sse3 sse4.1 sse4.2 sse4a ssse3 wbnoinvd xsave xsavec xsaveopt xsaves
-march=znver3 = abm adx aes avx avx2 bmi bmi2 clflushopt clwb clzero crc32 cx16 f16c fma fsgsbase fxsr lzcnt mmx movbe mwaitx pclmul pku popcnt prfchw rdpid rdrnd rdseed sahf sha sse sse2 sse3 sse4.1 sse4.2 sse4a ssse3 vaes vpclmulqdq wbnoinvd xsave xsavec xsaveopt xsaves
-msse + sse
-mno-sse - sse avx avx2 avx5124fmaps avx5124vnniw avx512bf16 avx512bitalg avx512bw avx512cd avx512dq avx512er avx512f avx512fp16 avx512ifma avx512pf avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq avxvnni f16c fma fma4 kl sse2 sse3 sse4.1 sse4.2 sse4a ssse3 widekl xop
-msse2 + sse2 sse
-mno-sse2 - sse2 avx avx2 avx5124fmaps avx5124vnniw avx512bf16 avx512bitalg avx512bw avx512cd avx512dq avx512er avx512f avx512fp16 avx512ifma avx512pf avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq avxvnni f16c fma fma4 kl sse3 sse4.1 sse4.2 sse4a ssse3 widekl xop
-msse3 + sse3 sse sse2
-mno-sse3 - sse3 avx avx2 avx5124fmaps avx5124vnniw avx512bf16 avx512bitalg avx512bw avx512cd avx512dq avx512er avx512f avx512fp16 avx512ifma avx512pf avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq avxvnni f16c fma fma4 sse4.1 sse4.2 sse4a ssse3 xop
-mxsave + xsave
-mno-xsave - xsave amx-tile avx avx2 avx5124fmaps avx5124vnniw avx512bf16 avx512bitalg avx512bw avx512cd avx512dq avx512er avx512f avx512fp16 avx512ifma avx512pf avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq avxvnni f16c fma fma4 xop xsavec xsaveopt xsaves
-mssse3 + ssse3 sse sse2 sse3
-mno-ssse3 - ssse3 avx avx2 avx5124fmaps avx5124vnniw avx512bf16 avx512bitalg avx512bw avx512cd avx512dq avx512er avx512f avx512fp16 avx512ifma avx512pf avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq avxvnni f16c fma fma4 sse4.1 sse4.2 xop
-msse4 + sse sse2 sse3 sse4.1 sse4.2 ssse3
-mno-sse4 - avx avx2 avx5124fmaps avx5124vnniw avx512bf16 avx512bitalg avx512bw avx512cd avx512dq avx512er avx512f avx512fp16 avx512ifma avx512pf avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq avxvnni f16c fma fma4 sse4.1 sse4.2 xop
-msse4.1 + sse4.1 sse sse2 sse3 ssse3
-mno-sse4.1 - sse4.1 avx avx2 avx5124fmaps avx5124vnniw avx512bf16 avx512bitalg avx512bw avx512cd avx512dq avx512er avx512f avx512fp16 avx512ifma avx512pf avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq avxvnni f16c fma fma4 sse4.2 xop
-msse4.2 + sse4.2 sse sse2 sse3 sse4.1 ssse3
-mno-sse4.2 - sse4.2 avx avx2 avx5124fmaps avx5124vnniw avx512bf16 avx512bitalg avx512bw avx512cd avx512dq avx512er avx512f avx512fp16 avx512ifma avx512pf avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq avxvnni f16c fma fma4 xop
-mavx + avx sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx - avx avx2 avx5124fmaps avx5124vnniw avx512bf16 avx512bitalg avx512bw avx512cd avx512dq avx512er avx512f avx512fp16 avx512ifma avx512pf avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq avxvnni f16c fma fma4 xop
-msse5 + avx sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-sse5 - avx avx2 avx5124fmaps avx5124vnniw avx512bf16 avx512bitalg avx512bw avx512cd avx512dq avx512er avx512f avx512fp16 avx512ifma avx512pf avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq avxvnni f16c fma fma4 xop
-mavx2 + avx2 avx sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx2 - avx2 avx5124fmaps avx5124vnniw avx512bf16 avx512bitalg avx512bw avx512cd avx512dq avx512er avx512f avx512fp16 avx512ifma avx512pf avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq avxvnni
-mavx512f + avx512f avx avx2 sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512f - avx512f avx5124fmaps avx5124vnniw avx512bf16 avx512bitalg avx512bw avx512cd avx512dq avx512er avx512fp16 avx512ifma avx512pf avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq
-mavx512bw + avx512bw avx avx2 avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512bw - avx512bw avx512bf16 avx512fp16 avx512vbmi
-mmmx + mmx
-mno-mmx - mmx 3dnow 3dnowa
-msse4a + sse4a sse sse2 sse3
-mno-sse4a - sse4a fma4 xop
-m3dnow + 3dnow mmx
-mno-3dnow - 3dnow 3dnowa
-mfma4 + fma4 avx sse sse2 sse3 sse4.1 sse4.2 sse4a ssse3 xsave
-mno-fma4 - fma4 xop
-mkl + kl sse sse2
-mno-kl - kl widekl
-m3dnowa + 3dnowa 3dnow mmx
-mno-3dnowa - 3dnowa
-mabm + abm popcnt
-mno-abm - abm
-madx + adx
-mno-adx - adx
-maes + aes sse sse2
-mno-aes - aes
-mamx-bf16 + amx-bf16
-mno-amx-bf16 - amx-bf16
-mamx-int8 + amx-int8
-mno-amx-int8 - amx-int8
-mamx-tile + amx-tile xsave
-mno-amx-tile - amx-tile
-mavx5124fmaps + avx5124fmaps avx avx2 avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx5124fmaps - avx5124fmaps
-mavx5124vnniw + avx5124vnniw avx avx2 avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx5124vnniw - avx5124vnniw
-mavx512bf16 + avx512bf16 avx avx2 avx512bw avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512bf16 - avx512bf16
-mavx512bitalg + avx512bitalg avx avx2 avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512bitalg - avx512bitalg
-mavx512cd + avx512cd avx avx2 avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512cd - avx512cd
-mavx512dq + avx512dq avx avx2 avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512dq - avx512dq
-mavx512er + avx512er avx avx2 avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512er - avx512er
-mavx512fp16 + avx512fp16 avx avx2 avx512bw avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512fp16 - avx512fp16
-mavx512ifma + avx512ifma avx avx2 avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512ifma - avx512ifma
-mavx512pf + avx512pf avx avx2 avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512pf - avx512pf
-mavx512vbmi + avx512vbmi avx avx2 avx512bw avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512vbmi - avx512vbmi
-mavx512vbmi2 + avx512vbmi2 avx avx2 avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512vbmi2 - avx512vbmi2
-mavx512vl + avx512vl avx avx2 avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512vl - avx512vl
-mavx512vnni + avx512vnni avx avx2 avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512vnni - avx512vnni
-mavx512vp2intersect + avx512vp2intersect avx avx2 avx512dq avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512vp2intersect - avx512vp2intersect
-mavx512vpopcntdq + avx512vpopcntdq avx avx2 avx512f sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avx512vpopcntdq - avx512vpopcntdq
-mavxvnni + avxvnni avx avx2 sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-avxvnni - avxvnni
-mbmi + bmi
-mno-bmi - bmi
-mbmi2 + bmi2
-mno-bmi2 - bmi2
-mcldemote + cldemote
-mno-cldemote - cldemote
-mclflushopt + clflushopt
-mno-clflushopt - clflushopt
-mclwb + clwb
-mno-clwb - clwb
-mclzero + clzero
-mno-clzero - clzero
-mcrc32 + crc32
-mno-crc32 - crc32
-mcx16 + cx16
-mno-cx16 - cx16
-menqcmd + enqcmd
-mno-enqcmd - enqcmd
-mf16c + f16c avx sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-f16c - f16c
-mfma + fma avx sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave
-mno-fma - fma
-mfsgsbase + fsgsbase
-mno-fsgsbase - fsgsbase
-mfxsr + fxsr
-mno-fxsr - fxsr
-mgfni + gfni
-mno-gfni - gfni
-mhreset + hreset
-mno-hreset - hreset
-mlwp + lwp
-mno-lwp - lwp
-mlzcnt + lzcnt
-mno-lzcnt - lzcnt
-mmovbe + movbe
-mno-movbe - movbe
-mmovdir64b + movdir64b
-mno-movdir64b - movdir64b
-mmovdiri + movdiri
-mno-movdiri - movdiri
-mmwaitx + mwaitx
-mno-mwaitx - mwaitx
-mpclmul + pclmul sse sse2
-mno-pclmul - pclmul
-mpconfig + pconfig
-mno-pconfig - pconfig
-mpku + pku
-mno-pku - pku
-mpopcnt + popcnt
-mno-popcnt - popcnt
-mprefetchwt1 + prefetchwt1
-mno-prefetchwt1 - prefetchwt1
-mprfchw + prfchw
-mno-prfchw - prfchw
-mptwrite + ptwrite
-mno-ptwrite - ptwrite
-mrdpid + rdpid
-mno-rdpid - rdpid
-mrdrnd + rdrnd
-mno-rdrnd - rdrnd
-mrdseed + rdseed
-mno-rdseed - rdseed
-mrtm + rtm
-mno-rtm - rtm
-msahf + sahf
-mno-sahf - sahf
-mserialize + serialize
-mno-serialize - serialize
-msgx + sgx
-mno-sgx - sgx
-msha + sha sse sse2
-mno-sha - sha
-mshstk + shstk
-mno-shstk - shstk
-mtbm + tbm
-mno-tbm - tbm
-mtsxldtrk + tsxldtrk
-mno-tsxldtrk - tsxldtrk
-muintr + uintr
-mno-uintr - uintr
-mvaes + vaes
-mno-vaes - vaes
-mvpclmulqdq + vpclmulqdq
-mno-vpclmulqdq - vpclmulqdq
-mwaitpkg + waitpkg
-mno-waitpkg - waitpkg
-mwbnoinvd + wbnoinvd
-mno-wbnoinvd - wbnoinvd
-mwidekl + widekl kl sse sse2
-mno-widekl - widekl
-mxop + xop avx fma4 sse sse2 sse3 sse4.1 sse4.2 sse4a ssse3 xsave
-mno-xop - xop
-mxsavec + xsavec xsave
-mno-xsavec - xsavec
-mxsaveopt + xsaveopt xsave
-mno-xsaveopt - xsaveopt
-mxsaves + xsaves xsave
-mno-xsaves - xsaves
-mgeneral-regs-only - 3dnow 3dnowa avx avx2 avx5124fmaps avx5124vnniw avx512bf16 avx512bitalg avx512bw avx512cd avx512dq avx512er avx512f avx512fp16 avx512ifma avx512pf avx512vbmi avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq avxvnni f16c fma fma4 kl mmx sse sse2 sse3 sse4.1 sse4.2 sse4a ssse3 widekl xop
fast-math : -fno-math-errno -fno-signed-zeros -ffinite-math-only -fno-trapping-math -funsafe-math-optimizations -fexcess-precision=fast !-fsignaling-nans
ia32 : -m16 | -m32
x87 : -m80387 | !-mno-80387 !-march=lakemont
sse-math : sse -mfpmath= !-mfpmath=387 | sse !-mfpmath= !ia32 | sse2 !-mfpmath= fast-math

[search]
if c++
	c++ /usr/include/c++/12
if c++ !-m32 !-mx32
	c++ /usr/include/x86_64-linux-gnu/c++/12
if c++
	c++ /usr/include/c++/12/backward
if c++ -m32
	c++ /usr/lib/gcc/x86_64-linux-gnu/12/../../../../include/x86_64-linux-gnu/c++/12/32
	c++ /usr/lib/gcc/x86_64-linux-gnu/12/../../../../include/i386-linux-gnu/c++/12
if c++ -mx32
	c++ /usr/lib/gcc/x86_64-linux-gnu/12/../../../../include/x86_64-linux-gnu/c++/12/x32
	c++ /usr/lib/gcc/x86_64-linux-gnu/12/../../../../include/x86_64-linux-gnux32/c++/12
c /usr/lib/gcc/x86_64-linux-gnu/12/include
if !-m32 !-mx32
	c =/usr/local/include/x86_64-linux-gnu
if -m32
	c =/usr/local/include/i386-linux-gnu
if -mx32
	c =/usr/local/include/x86_64-linux-gnux32
c =/usr/local/include
c /usr/lib/gcc/x86_64-linux-gnu/12/include-fixed
c /usr/lib/gcc/x86_64-linux-gnu/12/../../../../x86_64-linux-gnu/include
if !-m32 !-mx32
	c =/usr/include/x86_64-linux-gnu
if -m32
	c =/usr/include/i386-linux-gnu
if -mx32
	c =/usr/include/x86_64-linux-gnux32
c =/usr/include

[assertions]
system(linux)
system(posix)
system(unix)
if !ia32
	cpu(x86_64)
	machine(x86_64)
if ia32
	cpu(i386)
	machine(i386)

[command-line]
if c++
	_GNU_SOURCE 1
if -posix
	_POSIX_SOURCE 1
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
if objective
	__OBJC__ 1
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
if -fsanitize=thread
	__SANITIZE_THREAD__ 1
if -fsanitize=address | -fsanitize=kernel-address
	__SANITIZE_ADDRESS__ 1
if -Os | -Oz
	__OPTIMIZE_SIZE__ 1
if -O1 | -O2 | -O3 | -Og | -Os | -Oz | -Ofast
	__OPTIMIZE__ 1
if fast-math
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
if !ia32 !-mx32
	_LP64 1
	__LP64__ 1
__SIZEOF_INT__ 4
if !ia32 !-mx32
	__SIZEOF_LONG__ 8
if ia32 | -mx32
	__SIZEOF_LONG__ 4
__SIZEOF_LONG_LONG__ 8
__SIZEOF_SHORT__ 2
__SIZEOF_FLOAT__ 4
__SIZEOF_DOUBLE__ 8
if -mlong-double-128 | -m128bit-long-double !-mlong-double-64 | !ia32 !-mlong-double-64
	__SIZEOF_LONG_DOUBLE__ 16
if ia32 !-mlong-double-64 !-mlong-double-128 !-m128bit-long-double
	__SIZEOF_LONG_DOUBLE__ 12
if -mlong-double-64
	__SIZEOF_LONG_DOUBLE__ 8
if !ia32 !-mx32
	__SIZEOF_SIZE_T__ 8
if ia32 | -mx32
	__SIZEOF_SIZE_T__ 4
__CHAR_BIT__ 8
if !avx
	__BIGGEST_ALIGNMENT__ 16
if avx512f
	__BIGGEST_ALIGNMENT__ 64
if avx !avx512f
	__BIGGEST_ALIGNMENT__ 32
__ORDER_LITTLE_ENDIAN__ 1234
__ORDER_BIG_ENDIAN__ 4321
__ORDER_PDP_ENDIAN__ 3412
__BYTE_ORDER__ __ORDER_LITTLE_ENDIAN__
__FLOAT_WORD_ORDER__ __ORDER_LITTLE_ENDIAN__
if !ia32 !-mx32
	__SIZEOF_POINTER__ 8
if ia32 | -mx32
	__SIZEOF_POINTER__ 4
__GNUC_EXECUTION_CHARSET_NAME "UTF-8"
if !-fshort-wchar
	__GNUC_WIDE_EXECUTION_CHARSET_NAME "UTF-32LE"
if -fshort-wchar
	__GNUC_WIDE_EXECUTION_CHARSET_NAME "UTF-16LE"
if c++
	__GNUG__ 12
if !ia32 !-mx32
	__SIZE_TYPE__ long unsigned int
	__PTRDIFF_TYPE__ long int
if !ia32 !-mx32 !-fshort-wchar
	__WCHAR_TYPE__ int
if ia32 | -mx32
	__SIZE_TYPE__ unsigned int
	__PTRDIFF_TYPE__ int
if ia32 !-fshort-wchar | -mx32 !-fshort-wchar
	__WCHAR_TYPE__ long int
if -fshort-wchar
	__WCHAR_TYPE__ short unsigned int
__WINT_TYPE__ unsigned int
if !ia32 !-mx32
	__INTMAX_TYPE__ long int
	__UINTMAX_TYPE__ long unsigned int
if ia32 | -mx32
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
if !ia32 !-mx32
	__INT64_TYPE__ long int
if ia32 | -mx32
	__INT64_TYPE__ long long int
__UINT8_TYPE__ unsigned char
__UINT16_TYPE__ short unsigned int
__UINT32_TYPE__ unsigned int
if !ia32 !-mx32
	__UINT64_TYPE__ long unsigned int
if ia32 | -mx32
	__UINT64_TYPE__ long long unsigned int
__INT_LEAST8_TYPE__ signed char
__INT_LEAST16_TYPE__ short int
__INT_LEAST32_TYPE__ int
if !ia32 !-mx32
	__INT_LEAST64_TYPE__ long int
if ia32 | -mx32
	__INT_LEAST64_TYPE__ long long int
__UINT_LEAST8_TYPE__ unsigned char
__UINT_LEAST16_TYPE__ short unsigned int
__UINT_LEAST32_TYPE__ unsigned int
if !ia32 !-mx32
	__UINT_LEAST64_TYPE__ long unsigned int
if ia32 | -mx32
	__UINT_LEAST64_TYPE__ long long unsigned int
__INT_FAST8_TYPE__ signed char
if !ia32 !-mx32 !-mmusl
	__INT_FAST16_TYPE__ long int
	__INT_FAST32_TYPE__ long int
if ia32 | -mx32 | -mmusl
	__INT_FAST16_TYPE__ int
	__INT_FAST32_TYPE__ int
if !ia32 !-mx32
	__INT_FAST64_TYPE__ long int
if ia32 | -mx32
	__INT_FAST64_TYPE__ long long int
__UINT_FAST8_TYPE__ unsigned char
if !ia32 !-mx32 !-mmusl
	__UINT_FAST16_TYPE__ long unsigned int
	__UINT_FAST32_TYPE__ long unsigned int
if ia32 | -mx32 | -mmusl
	__UINT_FAST16_TYPE__ unsigned int
	__UINT_FAST32_TYPE__ unsigned int
if !ia32 !-mx32
	__UINT_FAST64_TYPE__ long unsigned int
	__INTPTR_TYPE__ long int
	__UINTPTR_TYPE__ long unsigned int
if ia32 | -mx32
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
if c++11 -fno-new-inheriting-ctors | c++11 -fabi-version= !-fabi-version=0 !-fabi-version=11 !-fabi-version=12 !-fabi-version=13 !-fabi-version=14 !-fabi-version=15 !-fabi-version=16 !-fabi-version=17 !-fabi-version=18 !-fabi-version=19 !-fabi-version=20 !-fnew-inheriting-ctors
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
if c++20 objective | c++20 !-fno-coroutines | c++ -fcoroutines !objective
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
if -fabi-version=8
	__GXX_ABI_VERSION 1008
if -fabi-version=11
	__GXX_ABI_VERSION 1011
if -fabi-version=3
	__GXX_ABI_VERSION 1003
if -fabi-version=14
	__GXX_ABI_VERSION 1014
if -fabi-version=13
	__GXX_ABI_VERSION 1013
if -fabi-version=10
	__GXX_ABI_VERSION 1010
if -fabi-version=5
	__GXX_ABI_VERSION 1005
if -fabi-version=16
	__GXX_ABI_VERSION 1016
if -fabi-version=4
	__GXX_ABI_VERSION 1004
if -fabi-version=9
	__GXX_ABI_VERSION 1009
if -fabi-version=6
	__GXX_ABI_VERSION 1006
if -fabi-version=7
	__GXX_ABI_VERSION 1007
if -fabi-version=12
	__GXX_ABI_VERSION 1012
if -fabi-version=15
	__GXX_ABI_VERSION 1015
if -fabi-version=2
	__GXX_ABI_VERSION 1002
__SCHAR_MAX__ 0x7f
__SHRT_MAX__ 0x7fff
__INT_MAX__ 0x7fffffff
if !ia32 !-mx32
	__LONG_MAX__ 0x7fffffffffffffffL
if ia32 | -mx32
	__LONG_MAX__ 0x7fffffffL
__LONG_LONG_MAX__ 0x7fffffffffffffffLL
if !ia32 !-mx32 !-fshort-wchar
	__WCHAR_MAX__ 0x7fffffff
if ia32 !-fshort-wchar | -mx32 !-fshort-wchar
	__WCHAR_MAX__ 0x7fffffffL
if !-fshort-wchar
	__WCHAR_MIN__ (-__WCHAR_MAX__ - 1)
if -fshort-wchar
	__WCHAR_MAX__ 0xffff
	__WCHAR_MIN__ 0
__WINT_MAX__ 0xffffffffU
__WINT_MIN__ 0U
if !ia32 !-mx32
	__PTRDIFF_MAX__ 0x7fffffffffffffffL
	__SIZE_MAX__ 0xffffffffffffffffUL
if ia32 | -mx32
	__PTRDIFF_MAX__ 0x7fffffff
	__SIZE_MAX__ 0xffffffffU
__SCHAR_WIDTH__ 8
__SHRT_WIDTH__ 16
__INT_WIDTH__ 32
if !ia32 !-mx32
	__LONG_WIDTH__ 64
if ia32 | -mx32
	__LONG_WIDTH__ 32
__LONG_LONG_WIDTH__ 64
if !-fshort-wchar
	__WCHAR_WIDTH__ 32
if -fshort-wchar
	__WCHAR_WIDTH__ 16
__WINT_WIDTH__ 32
if !ia32 !-mx32
	__PTRDIFF_WIDTH__ 64
	__SIZE_WIDTH__ 64
if ia32 | -mx32
	__PTRDIFF_WIDTH__ 32
	__SIZE_WIDTH__ 32
if c++ !ia32 !strict
	__GLIBCXX_TYPE_INT_N_0 __int128
	__GLIBCXX_BITSIZE_INT_N_0 128
if !ia32 !-mx32
	__INTMAX_MAX__ 0x7fffffffffffffffL
	__INTMAX_C(c) c ## L
	__UINTMAX_MAX__ 0xffffffffffffffffUL
	__UINTMAX_C(c) c ## UL
if ia32 | -mx32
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
if !ia32 !-mx32
	__INT64_MAX__ 0x7fffffffffffffffL
if ia32 | -mx32
	__INT64_MAX__ 0x7fffffffffffffffLL
__UINT8_MAX__ 0xff
__UINT16_MAX__ 0xffff
__UINT32_MAX__ 0xffffffffU
if !ia32 !-mx32
	__UINT64_MAX__ 0xffffffffffffffffUL
if ia32 | -mx32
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
if !ia32 !-mx32
	__INT_LEAST64_MAX__ 0x7fffffffffffffffL
	__INT64_C(c) c ## L
if ia32 | -mx32
	__INT_LEAST64_MAX__ 0x7fffffffffffffffLL
	__INT64_C(c) c ## LL
__INT_LEAST64_WIDTH__ 64
__UINT_LEAST8_MAX__ 0xff
__UINT8_C(c) c
__UINT_LEAST16_MAX__ 0xffff
__UINT16_C(c) c
__UINT_LEAST32_MAX__ 0xffffffffU
__UINT32_C(c) c ## U
if !ia32 !-mx32
	__UINT_LEAST64_MAX__ 0xffffffffffffffffUL
	__UINT64_C(c) c ## UL
if ia32 | -mx32
	__UINT_LEAST64_MAX__ 0xffffffffffffffffULL
	__UINT64_C(c) c ## ULL
__INT_FAST8_MAX__ 0x7f
__INT_FAST8_WIDTH__ 8
if !ia32 !-mx32 !-mmusl
	__INT_FAST16_MAX__ 0x7fffffffffffffffL
	__INT_FAST16_WIDTH__ 64
	__INT_FAST32_MAX__ 0x7fffffffffffffffL
	__INT_FAST32_WIDTH__ 64
if ia32 | -mx32 | -mmusl
	__INT_FAST16_MAX__ 0x7fffffff
	__INT_FAST16_WIDTH__ 32
	__INT_FAST32_MAX__ 0x7fffffff
	__INT_FAST32_WIDTH__ 32
if !ia32 !-mx32
	__INT_FAST64_MAX__ 0x7fffffffffffffffL
if ia32 | -mx32
	__INT_FAST64_MAX__ 0x7fffffffffffffffLL
__INT_FAST64_WIDTH__ 64
__UINT_FAST8_MAX__ 0xff
if !ia32 !-mx32 !-mmusl
	__UINT_FAST16_MAX__ 0xffffffffffffffffUL
	__UINT_FAST32_MAX__ 0xffffffffffffffffUL
if ia32 | -mx32 | -mmusl
	__UINT_FAST16_MAX__ 0xffffffffU
	__UINT_FAST32_MAX__ 0xffffffffU
if !ia32 !-mx32
	__UINT_FAST64_MAX__ 0xffffffffffffffffUL
	__INTPTR_MAX__ 0x7fffffffffffffffL
	__INTPTR_WIDTH__ 64
	__UINTPTR_MAX__ 0xffffffffffffffffUL
if ia32 | -mx32
	__UINT_FAST64_MAX__ 0xffffffffffffffffULL
	__INTPTR_MAX__ 0x7fffffff
	__INTPTR_WIDTH__ 32
	__UINTPTR_MAX__ 0xffffffffU
if sse3 -mfpmath= -mavx512fp16 !-fno-signed-zeros | x87 !c !-fno-signed-zeros !-freciprocal-math !-ffinite-math-only !-fsingle-precision-constant | sse-math -mno-80387 !-fno-signed-zeros !-freciprocal-math !-ffinite-math-only !-fsingle-precision-constant | sse-math !c94 !strict !-fno-signed-zeros !-freciprocal-math !-ffinite-math-only !-fsingle-precision-constant | c99 x87 !strict !-fno-signed-zeros !-freciprocal-math !-ffinite-math-only !-fsingle-precision-constant !-funsafe-math-optimizations | x87 !strict !-mfpmath=both !-fno-signed-zeros !-freciprocal-math !-ffinite-math-only !-fsingle-precision-constant !-funsafe-math-optimizations | x87 !sse-math !-fno-signed-zeros !-freciprocal-math !-ffinite-math-only !-fexcess-precision=fast !-fsingle-precision-constant !-funsafe-math-optimizations | sse2 sse-math !-mfpmath=both !-fno-signed-zeros !-freciprocal-math !-ffinite-math-only !-fsingle-precision-constant !-funsafe-math-optimizations
	__GCC_IEC_559 2
if avx512fp16 -mfpmath=both !-fno-signed-zeros | -fcx-limited-range -fno-cx-fortran-rules !sse4.1 !-ffast-math !-mfpmath=both | x87 !c !-fno-signed-zeros !-freciprocal-math !-fcx-fortran-rules !-fcx-limited-range !-ffinite-math-only !-fsingle-precision-constant | sse-math -mno-80387 !-fno-signed-zeros !-freciprocal-math !-fcx-fortran-rules !-fcx-limited-range !-ffinite-math-only !-fsingle-precision-constant | c99 x87 -mfpmath=both !strict !-fno-signed-zeros !-freciprocal-math !-fcx-limited-range !-ffinite-math-only !-fsingle-precision-constant | x87 !c94 !strict !-fno-signed-zeros !-freciprocal-math !-fcx-fortran-rules !-fcx-limited-range !-ffinite-math-only !-fsingle-precision-constant | x87 !strict !-mfpmath=both !-fno-signed-zeros !-freciprocal-math !-fcx-fortran-rules !-fcx-limited-range !-ffinite-math-only !-fsingle-precision-constant !-funsafe-math-optimizations | x87 !sse-math !-fno-signed-zeros !-freciprocal-math !-fcx-fortran-rules !-fcx-limited-range !-ffinite-math-only !-fexcess-precision=fast !-fsingle-precision-constant !-funsafe-math-optimizations | sse2 sse-math !-mfpmath=both !-fno-signed-zeros !-freciprocal-math !-fcx-fortran-rules !-fcx-limited-range !-ffinite-math-only !-fsingle-precision-constant !-funsafe-math-optimizations
	__GCC_IEC_559_COMPLEX 2
if -fno-signed-zeros | -freciprocal-math | -ffinite-math-only | -fsingle-precision-constant | -funsafe-math-optimizations | !x87 !sse-math | -mfpmath=both -march=cooperlake !c11 | c strict -fexcess-precision=fast !sse-math | -mfpmath=both -march=tigerlake !c11 !-frounding-math | c x87 strict sse-math !sse2 | c94 sse3 -mfpmath=both !c99 !avx2 | -march=x86-64 -mfpmath=both !c11 !avx512fp16 !-mno-ssse3 | c sse x87 strict -mfpmath=both !avx512fp16
	__GCC_IEC_559 0
if -fno-signed-zeros | -freciprocal-math | -fcx-fortran-rules | -ffinite-math-only | -fsingle-precision-constant | -funsafe-math-optimizations | -fcx-limited-range !-fno-cx-fortran-rules | !x87 !sse-math | -mfpmath=both -march=cooperlake !c11 | c strict -fexcess-precision=fast !sse-math | -mfpmath=both -march=tigerlake !c11 !-frounding-math | c x87 strict sse-math !sse2 | c94 sse3 -mfpmath=both !c99 !avx2 | -march=x86-64 -mfpmath=both !c11 !avx512fp16 !-mno-ssse3 | c sse x87 strict -mfpmath=both !avx512fp16
	__GCC_IEC_559_COMPLEX 0
if !x87 | strict sse-math avx512fp16 | sse-math avx512fp16 !c99 | sse2 sse-math !avx512fp16 !-mfpmath=both
	__FLT_EVAL_METHOD__ 0
if !x87 | sse2 sse-math !avx512fp16 !-mfpmath=both
	__FLT_EVAL_METHOD_TS_18661_3__ 0
if x87 !sse-math !-ffast-math | x87 !sse-math !-fsignaling-nans
	__FLT_EVAL_METHOD__ 2
	__FLT_EVAL_METHOD_TS_18661_3__ 2
if x87 sse-math !sse2 | sse x87 -mfpmath=both !avx512fp16
	__FLT_EVAL_METHOD__ -1
	__FLT_EVAL_METHOD_TS_18661_3__ -1
if c99 sse-math avx512fp16 !strict
	__FLT_EVAL_METHOD__ 16
if sse-math avx512fp16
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
if fma sse-math | fma4 sse-math | avx512f sse-math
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
if fma sse-math | fma4 sse-math | avx512f sse-math
	__FP_FAST_FMA 1
__DBL_IS_IEC_60559__ 2
if !-mlong-double-64 !-mlong-double-128
	__LDBL_MANT_DIG__ 64
	__LDBL_DIG__ 18
if -mlong-double-128
	__LDBL_MANT_DIG__ 113
	__LDBL_DIG__ 33
if !-mlong-double-64
	__LDBL_MIN_EXP__ (-16381)
	__LDBL_MIN_10_EXP__ (-4931)
	__LDBL_MAX_EXP__ 16384
	__LDBL_MAX_10_EXP__ 4932
if !-mlong-double-64 !-mlong-double-128
	__DECIMAL_DIG__ 21
	__LDBL_DECIMAL_DIG__ 21
	__LDBL_MAX__ 1.18973149535723176502126385303097021e+4932L
	__LDBL_NORM_MAX__ 1.18973149535723176502126385303097021e+4932L
if -mlong-double-128
	__DECIMAL_DIG__ 36
	__LDBL_DECIMAL_DIG__ 36
	__LDBL_MAX__ 1.18973149535723176508575932662800702e+4932L
	__LDBL_NORM_MAX__ 1.18973149535723176508575932662800702e+4932L
if !-mlong-double-64
	__LDBL_MIN__ 3.36210314311209350626267781732175260e-4932L
if !-mlong-double-64 !-mlong-double-128
	__LDBL_EPSILON__ 1.08420217248550443400745280086994171e-19L
	__LDBL_DENORM_MIN__ 3.64519953188247460252840593361941982e-4951L
if -mlong-double-128
	__LDBL_EPSILON__ 1.92592994438723585305597794258492732e-34L
	__LDBL_DENORM_MIN__ 6.47517511943802511092443895822764655e-4966L
if -mlong-double-64
	__LDBL_MANT_DIG__ 53
	__LDBL_DIG__ 15
	__LDBL_MIN_EXP__ (-1021)
	__LDBL_MIN_10_EXP__ (-307)
	__LDBL_MAX_EXP__ 1024
	__LDBL_MAX_10_EXP__ 308
	__DECIMAL_DIG__ 17
	__LDBL_DECIMAL_DIG__ 17
	__LDBL_MAX__ 1.79769313486231570814527423731704357e+308L
	__LDBL_NORM_MAX__ 1.79769313486231570814527423731704357e+308L
	__LDBL_MIN__ 2.22507385850720138309023271733240406e-308L
	__LDBL_EPSILON__ 2.22044604925031308084726333618164062e-16L
	__LDBL_DENORM_MIN__ 4.94065645841246544176568792868221372e-324L
__LDBL_HAS_DENORM__ 1
__LDBL_HAS_INFINITY__ 1
__LDBL_HAS_QUIET_NAN__ 1
if avx sse-math -mlong-double-64 !-mavx !-mavx2
	__FP_FAST_FMAL 1
__LDBL_IS_IEC_60559__ 2
if sse2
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
if fma sse-math | fma4 sse-math | avx512f sse-math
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
if fma sse-math | fma4 sse-math | avx512f sse-math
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
if fma sse-math | fma4 sse-math | avx512f sse-math
	__FP_FAST_FMAF32x 1
__FLT32X_IS_IEC_60559__ 2
if !-mlong-double-64 !-mlong-double-128
	__FLT64X_MANT_DIG__ 64
	__FLT64X_DIG__ 18
if -mlong-double-64 | -mlong-double-128
	__FLT64X_MANT_DIG__ 113
	__FLT64X_DIG__ 33
__FLT64X_MIN_EXP__ (-16381)
__FLT64X_MIN_10_EXP__ (-4931)
__FLT64X_MAX_EXP__ 16384
__FLT64X_MAX_10_EXP__ 4932
if !-mlong-double-64 !-mlong-double-128
	__FLT64X_DECIMAL_DIG__ 21
	__FLT64X_MAX__ 1.18973149535723176502126385303097021e+4932F64x
	__FLT64X_NORM_MAX__ 1.18973149535723176502126385303097021e+4932F64x
if -mlong-double-64 | -mlong-double-128
	__FLT64X_DECIMAL_DIG__ 36
	__FLT64X_MAX__ 1.18973149535723176508575932662800702e+4932F64x
	__FLT64X_NORM_MAX__ 1.18973149535723176508575932662800702e+4932F64x
__FLT64X_MIN__ 3.36210314311209350626267781732175260e-4932F64x
if !-mlong-double-64 !-mlong-double-128
	__FLT64X_EPSILON__ 1.08420217248550443400745280086994171e-19F64x
	__FLT64X_DENORM_MIN__ 3.64519953188247460252840593361941982e-4951F64x
if -mlong-double-64 | -mlong-double-128
	__FLT64X_EPSILON__ 1.92592994438723585305597794258492732e-34F64x
	__FLT64X_DENORM_MIN__ 6.47517511943802511092443895822764655e-4966F64x
__FLT64X_HAS_DENORM__ 1
__FLT64X_HAS_INFINITY__ 1
__FLT64X_HAS_QUIET_NAN__ 1
__FLT64X_IS_IEC_60559__ 2
__DEC32_MANT_DIG__ 7
__DEC32_MIN_EXP__ (-94)
__DEC32_MAX_EXP__ 97
__DEC32_MIN__ 1E-95DF
__DEC32_MAX__ 9.999999E96DF
__DEC32_EPSILON__ 1E-6DF
__DEC32_SUBNORMAL_MIN__ 0.000001E-95DF
__DEC64_MANT_DIG__ 16
__DEC64_MIN_EXP__ (-382)
__DEC64_MAX_EXP__ 385
__DEC64_MIN__ 1E-383DD
__DEC64_MAX__ 9.999999999999999E384DD
__DEC64_EPSILON__ 1E-15DD
__DEC64_SUBNORMAL_MIN__ 0.000000000000001E-383DD
__DEC128_MANT_DIG__ 34
__DEC128_MIN_EXP__ (-6142)
__DEC128_MAX_EXP__ 6145
__DEC128_MIN__ 1E-6143DL
__DEC128_MAX__ 9.999999999999999999999999999999999E6144DL
__DEC128_EPSILON__ 1E-33DL
__DEC128_SUBNORMAL_MIN__ 0.000000000000000000000000000000001E-6143DL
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
if -funsigned-char | -fno-signed-char
	__CHAR_UNSIGNED__ 1
if c++ -fshort-wchar
	__WCHAR_UNSIGNED__ 1
if !-march=i386
	__GCC_HAVE_SYNC_COMPARE_AND_SWAP_1 1
	__GCC_HAVE_SYNC_COMPARE_AND_SWAP_2 1
	__GCC_HAVE_SYNC_COMPARE_AND_SWAP_4 1
if !-march=c3 !-march=i386 !-march=i486 !-march=samuel-2 !-march=winchip2 !-march=winchip-c6
	__GCC_HAVE_SYNC_COMPARE_AND_SWAP_8 1
if cx16 !ia32
	__GCC_HAVE_SYNC_COMPARE_AND_SWAP_16 1
if !-march=i386
	__GCC_ATOMIC_BOOL_LOCK_FREE 2
	__GCC_ATOMIC_CHAR_LOCK_FREE 2
if c++ -fchar8_t !-march=i386 | c++20 !-march=i386 !-fno-char8_t
	__GCC_ATOMIC_CHAR8_T_LOCK_FREE 2
if !-march=i386
	__GCC_ATOMIC_CHAR16_T_LOCK_FREE 2
	__GCC_ATOMIC_CHAR32_T_LOCK_FREE 2
	__GCC_ATOMIC_WCHAR_T_LOCK_FREE 2
	__GCC_ATOMIC_SHORT_LOCK_FREE 2
	__GCC_ATOMIC_INT_LOCK_FREE 2
	__GCC_ATOMIC_LONG_LOCK_FREE 2
if !-march=c3 !-march=i386 !-march=i486 !-march=samuel-2 !-march=winchip2 !-march=winchip-c6
	__GCC_ATOMIC_LLONG_LOCK_FREE 2
if -march=i386
	__GCC_ATOMIC_BOOL_LOCK_FREE 1
	__GCC_ATOMIC_CHAR_LOCK_FREE 1
if c++20 -march=i386
	__GCC_ATOMIC_CHAR8_T_LOCK_FREE 1
if -march=i386
	__GCC_ATOMIC_CHAR16_T_LOCK_FREE 1
	__GCC_ATOMIC_CHAR32_T_LOCK_FREE 1
	__GCC_ATOMIC_WCHAR_T_LOCK_FREE 1
	__GCC_ATOMIC_SHORT_LOCK_FREE 1
	__GCC_ATOMIC_INT_LOCK_FREE 1
	__GCC_ATOMIC_LONG_LOCK_FREE 1
if -march=c3 | -march=i386 | -march=i486 | -march=samuel-2 | -march=winchip2 | -march=winchip-c6
	__GCC_ATOMIC_LLONG_LOCK_FREE 1
__GCC_ATOMIC_TEST_AND_SET_TRUEVAL 1
__GCC_DESTRUCTIVE_SIZE 64
__GCC_CONSTRUCTIVE_SIZE 64
if !-march=i386
	__GCC_ATOMIC_POINTER_LOCK_FREE 2
if -march=i386
	__GCC_ATOMIC_POINTER_LOCK_FREE 1
__HAVE_SPECULATION_SAFE_VALUE 1
if -g !-fno-dwarf2-cfi-asm | -fexceptions !-fno-dwarf2-cfi-asm | -funwind-tables !-fno-dwarf2-cfi-asm | -fnon-call-exceptions !-fno-dwarf2-cfi-asm | !-fno-dwarf2-cfi-asm !-fno-asynchronous-unwind-tables | c++ !-fno-exceptions !-fno-dwarf2-cfi-asm !-fno-non-call-exceptions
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
if !ia32
	__SIZEOF_INT128__ 16
if !-fshort-wchar
	__SIZEOF_WCHAR_T__ 4
if -fshort-wchar
	__SIZEOF_WCHAR_T__ 2
__SIZEOF_WINT_T__ 4
if !ia32 !-mx32
	__SIZEOF_PTRDIFF_T__ 8
if ia32 | -mx32
	__SIZEOF_PTRDIFF_T__ 4
if !ia32
	__amd64 1
	__amd64__ 1
	__x86_64 1
	__x86_64__ 1
if ia32
	__i386 1
	__i386__ 1
if c99 ia32 !strict | ia32 !c94 !strict
	i386 1
if ia32 | -mx32
	_ILP32 1
	__ILP32__ 1
if !x87
	_SOFT_FLOAT 1
if -mlong-double-128
	__LONG_DOUBLE_128__ 1
if -mlong-double-64
	__LONG_DOUBLE_64__ 1
if -m128bit-long-double | !ia32
	__SIZEOF_FLOAT80__ 16
if ia32 !-m128bit-long-double
	__SIZEOF_FLOAT80__ 12
__SIZEOF_FLOAT128__ 16
__ATOMIC_HLE_ACQUIRE 65536
__ATOMIC_HLE_RELEASE 131072
__GCC_ASM_FLAG_OUTPUTS__ 1
if -march=k8 | -march=nano | -march=x86-64 | -march=eden-x2 | -march=eden-x4 | -march=k8-sse3 | -march=nano-x2 | -march=nano-x4 | -march=opteron | -march=athlon64 | -march=athlon-fx | -march=nano-1000 | -march=nano-2000 | -march=nano-3000 | -march=x86-64-v2 | -march=x86-64-v3 | -march=x86-64-v4 | -march=opteron-sse3 | -march=athlon64-sse3 | !-m32 !-march=
	__k8 1
	__k8__ 1
if -march=athlon | -march=athlon-4 | -march=athlon-mp | -march=athlon-xp | -march=athlon-tbird
	__athlon 1
	__athlon__ 1
if sse -march=athlon | sse -march=athlon-4 | sse -march=athlon-mp | sse -march=athlon-xp
	__athlon_sse__ 1
if -march=amdfam10 | -march=barcelona
	__amdfam10 1
	__amdfam10__ 1
if -march=znver3
	__znver3 1
	__znver3__ 1
if -march=goldmont-plus
	__goldmont_plus 1
	__goldmont_plus__ 1
if -march=c7 | -march=c3-2 | -march=i686 | -march=esther | -march=nehemiah | -march=pentium2 | -march=pentium3 | -march=pentium-m | -march=pentium3m | -march=pentiumpro | -m32 !-march=
	__i686 1
	__i686__ 1
	__pentiumpro 1
	__pentiumpro__ 1
if -march=ivybridge | -march=core-avx-i | -march=corei7-avx | -march=sandybridge
	__corei7_avx 1
	__corei7_avx__ 1
	__sandybridge 1
	__sandybridge__ 1
if -march=atom | -march=bonnell
	__atom 1
	__atom__ 1
	__bonnell 1
	__bonnell__ 1
if -march=znver2
	__znver2 1
	__znver2__ 1
if -march=znver1
	__znver1 1
	__znver1__ 1
if -march=alderlake
	__alderlake 1
	__alderlake__ 1
if -march=c3 | -march=i486 | -march=samuel-2 | -march=winchip2 | -march=winchip-c6
	__i486 1
	__i486__ 1
if -march=i586 | -march=pentium | -march=lakemont | -march=pentium-mmx
	__i586 1
	__i586__ 1
	__pentium 1
	__pentium__ 1
if mmx -march=pentium-mmx
	__pentium_mmx__ 1
if -march=corei7 | -march=nehalem | -march=westmere
	__corei7 1
	__corei7__ 1
	__nehalem 1
	__nehalem__ 1
if -march=knl
	__knl 1
	__knl__ 1
if -mtune=i386 | -march=i386 !-mtune=
	__tune_i386__ 1
if -march=nocona | -march=prescott
	__nocona 1
	__nocona__ 1
if -march=slm | -march=silvermont
	__slm 1
	__slm__ 1
	__silvermont 1
	__silvermont__ 1
if -march=haswell | -march=broadwell | -march=core-avx2
	__core_avx2 1
	__core_avx2__ 1
	__haswell 1
	__haswell__ 1
if -march=skylake-avx512
	__skylake_avx512 1
	__skylake_avx512__ 1
if -march=cannonlake
	__cannonlake 1
	__cannonlake__ 1
if -mtune=lakemont | -march=lakemont !-mtune=
	__tune_lakemont__ 1
if -march=knm
	__knm 1
	__knm__ 1
if -march=k6 | -march=k6-2 | -march=k6-3
	__k6 1
	__k6__ 1
if -march=k6-2
	__k6_2__ 1
if -march=bdver2
	__bdver2 1
	__bdver2__ 1
if -march=pentium4 | -march=pentium4m
	__pentium4 1
	__pentium4__ 1
if -mtune=pentiumpro | -march=c7 !-mtune= | -march=c3-2 !-mtune= | -march=i686 !-mtune= | -march=esther !-mtune= | -march=nehemiah !-mtune= | -march=pentium2 !-mtune= | -march=pentium3 !-mtune= | -march=pentium-m !-mtune= | -march=pentium3m !-mtune= | -march=pentiumpro !-mtune=
	__tune_i686__ 1
	__tune_pentiumpro__ 1
if -march=rocketlake
	__rocketlake 1
	__rocketlake__ 1
if -march=goldmont
	__goldmont 1
	__goldmont__ 1
if -march=bdver1
	__bdver1 1
	__bdver1__ 1
if -march=icelake-client
	__icelake_client 1
	__icelake_client__ 1
if -march=tigerlake
	__tigerlake 1
	__tigerlake__ 1
if -march=cascadelake
	__cascadelake 1
	__cascadelake__ 1
if -march=cooperlake
	__cooperlake 1
	__cooperlake__ 1
if -mtune=znver3 | -march=znver3 !-mtune=
	__tune_znver3__ 1
if -mtune=cascadelake | -march=cascadelake !-mtune=
	__tune_cascadelake__ 1
if -march=icelake-server
	__icelake_server 1
	__icelake_server__ 1
if -mtune=icelake-server | -march=icelake-server !-mtune=
	__tune_icelake_server__ 1
if -march=geode
	__geode 1
	__geode__ 1
if -mtune=slm | -mtune=silvermont | -march=slm !-mtune= | -march=silvermont !-mtune=
	__tune_slm__ 1
	__tune_silvermont__ 1
if -mtune=geode | -march=geode !-mtune=
	__tune_geode__ 1
if -mtune=cooperlake | -march=cooperlake !-mtune=
	__tune_cooperlake__ 1
if -march=tremont
	__tremont 1
	__tremont__ 1
if -march=pentium3 !-mtune=
	__tune_pentium3__ 1
if -march=c3-2 !-mtune= | -march=pentium2 !-mtune= | -march=pentium3 !-mtune=
	__tune_pentium2__ 1
if -march=bdver3
	__bdver3 1
	__bdver3__ 1
if -mtune=rocketlake | -march=rocketlake !-mtune=
	__tune_rocketlake__ 1
if -mtune=tigerlake | -march=tigerlake !-mtune=
	__tune_tigerlake__ 1
if -mtune=alderlake | -march=alderlake !-mtune=
	__tune_alderlake__ 1
if -march=bdver4
	__bdver4 1
	__bdver4__ 1
if -march=btver1
	__btver1 1
	__btver1__ 1
if -mtune=btver1 | -march=btver1 !-mtune=
	__tune_btver1__ 1
if -mtune=pentium4 | -march=pentium4 !-mtune= | -march=pentium4m !-mtune=
	__tune_pentium4__ 1
if -mtune=bdver1 | -march=bdver1 !-mtune=
	__tune_bdver1__ 1
if -march=btver2
	__btver2 1
	__btver2__ 1
if -mtune=bdver3 | -march=bdver3 !-mtune=
	__tune_bdver3__ 1
if -mtune=btver2 | -march=btver2 !-mtune=
	__tune_btver2__ 1
if -mtune=atom | -mtune=bonnell | -march=atom !-mtune= | -march=bonnell !-mtune=
	__tune_atom__ 1
	__tune_bonnell__ 1
if -mtune=pentium | -march=i586 !-mtune= | -march=pentium !-mtune= | -march=pentium-mmx !-mtune=
	__tune_i586__ 1
	__tune_pentium__ 1
if -march=pentium-mmx !-mtune=
	__tune_pentium_mmx__ 1
if -mtune=amdfam10 | -mtune=barcelona | -march=amdfam10 !-mtune= | -march=barcelona !-mtune=
	__tune_amdfam10__ 1
if -march=core2
	__core2 1
	__core2__ 1
if -mtune=skylake-avx512 | -march=skylake-avx512 !-mtune=
	__tune_skylake_avx512__ 1
if -mtune=tremont | -march=tremont !-mtune=
	__tune_tremont__ 1
if -mtune=bdver2 | -march=bdver2 !-mtune=
	__tune_bdver2__ 1
if -mtune=core2 | -march=core2 !-mtune=
	__tune_core2__ 1
if -march=k6-3
	__k6_3__ 1
if -mtune=k6 | -march=k6 !-mtune= | -march=k6-2 !-mtune= | -march=k6-3 !-mtune=
	__tune_k6__ 1
if -march=k6-2 !-mtune=
	__tune_k6_2__ 1
if -mtune=znver1 | -march=znver1 !-mtune=
	__tune_znver1__ 1
if -march=k6-3 !-mtune=
	__tune_k6_3__ 1
if -march=sapphirerapids
	__sapphirerapids 1
	__sapphirerapids__ 1
if -mtune=athlon | -march=athlon !-mtune= | -march=athlon-4 !-mtune= | -march=athlon-mp !-mtune= | -march=athlon-xp !-mtune= | -march=athlon-tbird !-mtune=
	__tune_athlon__ 1
if sse -mtune=athlon | sse -march=athlon !-mtune= | sse -march=athlon-4 !-mtune= | sse -march=athlon-mp !-mtune= | sse -march=athlon-xp !-mtune=
	__tune_athlon_sse__ 1
if -mtune=goldmont | -march=goldmont !-mtune=
	__tune_goldmont__ 1
if -mtune=corei7 | -mtune=nehalem | -mtune=westmere | -march=corei7 !-mtune= | -march=nehalem !-mtune= | -march=westmere !-mtune=
	__tune_corei7__ 1
	__tune_nehalem__ 1
if -mtune=i486 | -march=c3 !-mtune= | -march=i486 !-mtune= | -march=samuel-2 !-mtune= | -march=winchip2 !-mtune= | -march=winchip-c6 !-mtune=
	__tune_i486__ 1
if -mtune=bdver4 | -march=bdver4 !-mtune=
	__tune_bdver4__ 1
if -mtune=icelake-client | -march=icelake-client !-mtune=
	__tune_icelake_client__ 1
if -mtune=sapphirerapids | -march=sapphirerapids !-mtune=
	__tune_sapphirerapids__ 1
if -march=skylake
	__skylake 1
	__skylake__ 1
if -mtune=skylake | -march=skylake !-mtune=
	__tune_skylake__ 1
if -mtune=nocona | -march=nocona !-mtune= | -march=prescott !-mtune=
	__tune_nocona__ 1
if -mtune=k8 | -mtune=nano | -mtune=x86-64 | -mtune=eden-x2 | -mtune=eden-x4 | -mtune=k8-sse3 | -mtune=nano-x2 | -mtune=nano-x4 | -mtune=opteron | -mtune=athlon64 | -mtune=athlon-fx | -mtune=nano-1000 | -mtune=nano-2000 | -mtune=nano-3000 | -mtune=opteron-sse3 | -mtune=athlon64-sse3 | -march= !-march=c3 !-march=c7 !-march=k6 !-mtune=k6 !-march=knl !-march=knm !-march=slm !-mtune=knl !-mtune=knm !-mtune=slm !-march=atom !-march=c3-2 !-march=i386 !-march=i486 !-march=i586 !-march=i686 !-march=k6-2 !-march=k6-3 !-mtune=atom !-mtune=i386 !-mtune=i486 !-march=core2 !-march=geode !-mtune=core2 !-mtune=geode !-mtune=intel !-march=athlon !-march=bdver1 !-march=bdver2 !-march=bdver3 !-march=bdver4 !-march=btver1 !-march=btver2 !-march=corei7 !-march=esther !-march=nocona !-march=x86-64 !-march=znver1 !-march=znver2 !-march=znver3 !-mtune=athlon !-mtune=bdver2 !-mtune=bdver3 !-mtune=bdver4 !-mtune=btver1 !-mtune=btver2 !-mtune=corei7 !-mtune=nocona !-mtune=znver1 !-mtune=znver2 !-mtune=znver3 !-march=bonnell !-march=haswell !-march=nehalem !-march=pentium !-march=skylake !-march=tremont !-mtune=generic !-mtune=haswell !-mtune=nehalem !-mtune=pentium !-mtune=skylake !-mtune=tremont !-march=amdfam10 !-march=athlon-4 !-march=goldmont !-march=lakemont !-march=nehemiah !-march=pentium2 !-march=pentium3 !-march=pentium4 !-march=prescott !-march=samuel-2 !-march=westmere !-march=winchip2 !-mtune=amdfam10 !-mtune=goldmont !-mtune=lakemont !-mtune=pentium4 !-mtune=westmere !-march=alderlake !-march=athlon-mp !-march=athlon-xp !-march=barcelona !-march=broadwell !-march=core-avx2 !-march=ivybridge !-march=pentium-m !-march=pentium3m !-march=pentium4m !-march=tigerlake !-march=x86-64-v2 !-march=x86-64-v3 !-march=x86-64-v4 !-mtune=alderlake !-mtune=barcelona !-mtune=broadwell !-mtune=core-avx2 !-mtune=ivybridge !-mtune=tigerlake !-march=cannonlake !-march=cooperlake !-march=core-avx-i !-march=corei7-avx !-march=pentiumpro !-march=rocketlake !-march=silvermont !-march=winchip-c6 !-mtune=cannonlake !-mtune=cooperlake !-mtune=core-avx-i !-mtune=pentiumpro !-mtune=rocketlake !-mtune=silvermont !-march=cascadelake !-march=pentium-mmx !-march=sandybridge !-mtune=cascadelake !-mtune=sandybridge !-march=athlon-tbird !-march=goldmont-plus !-mtune=goldmont-plus !-march=icelake-client !-march=icelake-server !-march=sapphirerapids !-march=skylake-avx512 !-mtune=icelake-client !-mtune=icelake-server !-mtune=skylake-avx512
	__tune_k8__ 1
if -mtune=goldmont-plus | -march=goldmont-plus !-mtune=
	__tune_goldmont_plus__ 1
if -mtune=ivybridge | -mtune=core-avx-i | -mtune=corei7-avx | -mtune=sandybridge | -march=ivybridge !-mtune= | -march=core-avx-i !-mtune= | -march=corei7-avx !-mtune= | -march=sandybridge !-mtune=
	__tune_corei7_avx__ 1
	__tune_sandybridge__ 1
if -mtune=knm | -march=knm !-mtune=
	__tune_knm__ 1
if -mtune=znver2 | -march=znver2 !-mtune=
	__tune_znver2__ 1
if -mtune=haswell | -mtune=broadwell | -mtune=core-avx2 | -march=haswell !-mtune= | -march=broadwell !-mtune= | -march=core-avx2 !-mtune=
	__tune_core_avx2__ 1
	__tune_haswell__ 1
if -mtune=cannonlake | -march=cannonlake !-mtune=
	__tune_cannonlake__ 1
if -mcmodel=kernel
	__code_model_kernel__ 1
if -mcmodel=large
	__code_model_large__ 1
if -mtune=knl | -march=knl !-mtune=
	__tune_knl__ 1
if -mcmodel=small | !ia32 !-mcmodel=
	__code_model_small__ 1
if ia32
	__code_model_32__ 1
if -mcmodel=medium
	__code_model_medium__ 1
if wbnoinvd
	__WBNOINVD__ 1
if avx512vp2intersect
	__AVX512VP2INTERSECT__ 1
if mmx | sse !-mno-mmx
	__MMX__ 1
if 3dnow
	__3dNOW__ 1
if 3dnowa
	__3dNOW_A__ 1
if sse
	__SSE__ 1
if sse2
	__SSE2__ 1
if sse3
	__SSE3__ 1
if ssse3
	__SSSE3__ 1
if sse4.1
	__SSE4_1__ 1
if sse4.2
	__SSE4_2__ 1
if aes
	__AES__ 1
if sha
	__SHA__ 1
if pclmul
	__PCLMUL__ 1
if avx
	__AVX__ 1
if avx2
	__AVX2__ 1
if avx512f
	__AVX512F__ 1
if avx512er
	__AVX512ER__ 1
if avx512cd
	__AVX512CD__ 1
if avx512pf
	__AVX512PF__ 1
if avx512dq
	__AVX512DQ__ 1
if avx512bw
	__AVX512BW__ 1
if avx512vl
	__AVX512VL__ 1
if avx512vbmi
	__AVX512VBMI__ 1
if avx512ifma
	__AVX512IFMA__ 1
if avx5124vnniw
	__AVX5124VNNIW__ 1
if avx512vbmi2
	__AVX512VBMI2__ 1
if avx512vnni
	__AVX512VNNI__ 1
if pconfig
	__PCONFIG__ 1
if sgx
	__SGX__ 1
if avx5124fmaps
	__AVX5124FMAPS__ 1
if avx512bitalg
	__AVX512BITALG__ 1
if avx512vpopcntdq
	__AVX512VPOPCNTDQ__ 1
if fma
	__FMA__ 1
if rtm
	__RTM__ 1
if sse4a
	__SSE4A__ 1
if fma4
	__FMA4__ 1
if xop
	__XOP__ 1
if lwp
	__LWP__ 1
if abm
	__ABM__ 1
if -mbmi | bmi !-m16
	__BMI__ 1
if -mbmi2 | bmi2 !-m16
	__BMI2__ 1
if abm !-mno-lzcnt | lzcnt !-march=amdfam10
	__LZCNT__ 1
if -mtbm | tbm !-m16
	__TBM__ 1
if -mcrc32 | sse4.2 !-mno-crc32
	__CRC32__ 1
if popcnt !-mno-abm | sse4.2 !-mno-popcnt
	__POPCNT__ 1
if fsgsbase
	__FSGSBASE__ 1
if rdrnd
	__RDRND__ 1
if f16c
	__F16C__ 1
if rdseed
	__RDSEED__ 1
if prfchw
	__PRFCHW__ 1
if adx
	__ADX__ 1
if fxsr
	__FXSR__ 1
if xsave
	__XSAVE__ 1
if xsaveopt
	__XSAVEOPT__ 1
if prefetchwt1
	__PREFETCHWT1__ 1
if sse-math
	__SSE_MATH__ 1
if sse2 sse-math
	__SSE2_MATH__ 1
if clflushopt
	__CLFLUSHOPT__ 1
if clzero
	__CLZERO__ 1
if xsavec
	__XSAVEC__ 1
if xsaves
	__XSAVES__ 1
if clwb
	__CLWB__ 1
if mwaitx
	__MWAITX__ 1
if pku
	__PKU__ 1
if rdpid
	__RDPID__ 1
if gfni
	__GFNI__ 1
if shstk
	__SHSTK__ 1
if vaes
	__VAES__ 1
if vpclmulqdq
	__VPCLMULQDQ__ 1
if movdiri
	__MOVDIRI__ 1
if movdir64b
	__MOVDIR64B__ 1
if waitpkg
	__WAITPKG__ 1
if cldemote
	__CLDEMOTE__ 1
if serialize
	__SERIALIZE__ 1
if ptwrite
	__PTWRITE__ 1
if avx512bf16
	__AVX512BF16__ 1
if avx512fp16
	__AVX512FP16__ 1
if sse2 !ia32
	__MMX_WITH_SSE__ 1
if enqcmd
	__ENQCMD__ 1
if tsxldtrk
	__TSXLDTRK__ 1
if amx-tile
	__AMX_TILE__ 1
if amx-int8
	__AMX_INT8__ 1
if amx-bf16
	__AMX_BF16__ 1
if sahf | ia32 !-mno-sahf
	__LAHF_SAHF__ 1
if movbe
	__MOVBE__ 1
if hreset
	__HRESET__ 1
if uintr !ia32
	__UINTR__ 1
if kl
	__KL__ 1
if widekl
	__WIDEKL__ 1
if avxvnni
	__AVXVNNI__ 1
__SEG_FS 1
__SEG_GS 1
if -fcf-protection=return
	__CET__ 2
if -fcf-protection | -fcf-protection=full
	__CET__ 3
if -fcf-protection=check
	__CET__ 8
if -fcf-protection=branch
	__CET__ 1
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
__DECIMAL_BID_FORMAT__ 1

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
-m128bit-long-double
-m16
-m32
-m3dnow
-m3dnowa
-m64
-m80387
-m8bit-idiv
-m96bit-long-double
-mabi=
-mabm
-maccumulate-outgoing-args
-maddress-mode=
-madx
-maes
-malign-data=
-malign-double
-malign-functions=
-malign-jumps=
-malign-loops=
-malign-stringops
-mamx-bf16
-mamx-int8
-mamx-tile
-mandroid
-march=alderlake
-march=amdfam10
-march=athlon
-march=athlon-4
-march=athlon-fx
-march=athlon-mp
-march=athlon-tbird
-march=athlon-xp
-march=athlon64
-march=athlon64-sse3
-march=atom
-march=barcelona
-march=bdver1
-march=bdver2
-march=bdver3
-march=bdver4
-march=bonnell
-march=broadwell
-march=btver1
-march=btver2
-march=c3
-march=c3-2
-march=c7
-march=cannonlake
-march=cascadelake
-march=cooperlake
-march=core-avx-i
-march=core-avx2
-march=core2
-march=corei7
-march=corei7-avx
-march=eden-x2
-march=eden-x4
-march=esther
-march=generic
-march=geode
-march=goldmont
-march=goldmont-plus
-march=haswell
-march=i386
-march=i486
-march=i586
-march=i686
-march=icelake-client
-march=icelake-server
-march=intel
-march=ivybridge
-march=k6
-march=k6-2
-march=k6-3
-march=k8
-march=k8-sse3
-march=knl
-march=knm
-march=lakemont
-march=nano
-march=nano-1000
-march=nano-2000
-march=nano-3000
-march=nano-x2
-march=nano-x4
-march=native
-march=nehalem
-march=nehemiah
-march=nocona
-march=opteron
-march=opteron-sse3
-march=pentium
-march=pentium-m
-march=pentium-mmx
-march=pentium2
-march=pentium3
-march=pentium3m
-march=pentium4
-march=pentium4m
-march=pentiumpro
-march=prescott
-march=rocketlake
-march=samuel-2
-march=sandybridge
-march=sapphirerapids
-march=silvermont
-march=skylake
-march=skylake-avx512
-march=slm
-march=tigerlake
-march=tremont
-march=westmere
-march=winchip-c6
-march=winchip2
-march=x86-64
-march=x86-64-v2
-march=x86-64-v3
-march=x86-64-v4
-march=znver1
-march=znver2
-march=znver3
-masm=
-mavx
-mavx2
-mavx256-split-unaligned-load
-mavx256-split-unaligned-store
-mavx5124fmaps
-mavx5124vnniw
-mavx512bf16
-mavx512bitalg
-mavx512bw
-mavx512cd
-mavx512dq
-mavx512er
-mavx512f
-mavx512fp16
-mavx512ifma
-mavx512pf
-mavx512vbmi
-mavx512vbmi2
-mavx512vl
-mavx512vnni
-mavx512vp2intersect
-mavx512vpopcntdq
-mavxvnni
-mbionic
-mbmi
-mbmi2
-mbranch-cost=
-mcall-ms2sysv-xlogues
-mcet-switch
-mcld
-mcldemote
-mclflushopt
-mclwb
-mclzero
-mcmodel=
-mcpu=alderlake
-mcpu=amdfam10
-mcpu=athlon-fx
-mcpu=athlon64
-mcpu=athlon64-sse3
-mcpu=atom
-mcpu=barcelona
-mcpu=bdver1
-mcpu=bdver2
-mcpu=bdver3
-mcpu=bdver4
-mcpu=bonnell
-mcpu=broadwell
-mcpu=btver1
-mcpu=btver2
-mcpu=cannonlake
-mcpu=cascadelake
-mcpu=cooperlake
-mcpu=core-avx-i
-mcpu=core-avx2
-mcpu=core2
-mcpu=corei7
-mcpu=corei7-avx
-mcpu=eden-x2
-mcpu=eden-x4
-mcpu=generic
-mcpu=goldmont
-mcpu=goldmont-plus
-mcpu=haswell
-mcpu=icelake-client
-mcpu=icelake-server
-mcpu=intel
-mcpu=ivybridge
-mcpu=k8
-mcpu=k8-sse3
-mcpu=knl
-mcpu=knm
-mcpu=nano
-mcpu=nano-1000
-mcpu=nano-2000
-mcpu=nano-3000
-mcpu=nano-x2
-mcpu=nano-x4
-mcpu=native
-mcpu=nehalem
-mcpu=nocona
-mcpu=opteron
-mcpu=opteron-sse3
-mcpu=rocketlake
-mcpu=sandybridge
-mcpu=sapphirerapids
-mcpu=silvermont
-mcpu=skylake
-mcpu=skylake-avx512
-mcpu=slm
-mcpu=tigerlake
-mcpu=tremont
-mcpu=westmere
-mcpu=x86-64
-mcpu=znver1
-mcpu=znver2
-mcpu=znver3
-mcrc32
-mcx16
-mdirect-extern-access
-mdispatch-scheduler
-mdump-tune-features
-menqcmd
-mf16c
-mfancy-math-387
-mfentry
-mfentry-name=
-mfentry-section=
-mfma
-mfma4
-mforce-drap
-mforce-indirect-call
-mfp-ret-in-387
-mfpmath=
-mfsgsbase
-mfunction-return=
-mfused-madd
-mfxsr
-mgeneral-regs-only
-mgfni
-mglibc
-mhard-float
-mharden-sls=
-mhle
-mhreset
-miamcu
-mieee-fp
-mincoming-stack-boundary=
-mindirect-branch-cs-prefix
-mindirect-branch-register
-mindirect-branch=
-minline-all-stringops
-minline-stringops-dynamically
-minstrument-return=
-mintel-syntax
-mkl
-mlarge-data-threshold=
-mlong-double-128
-mlong-double-64
-mlong-double-80
-mlwp
-mlzcnt
-mmanual-endbr
-mmemcpy-strategy=
-mmemset-strategy=
-mmitigate-rop
-mmmx
-mmovbe
-mmovdir64b
-mmovdiri
-mmove-max=
-mmpx
-mms-bitfields
-mmusl
-mmwait
-mmwaitx
-mneeded
-mno-default
-mnop-mcount
-momit-leaf-frame-pointer
-mpc32
-mpc64
-mpc80
-mpclmul
-mpcommit
-mpconfig
-mpku
-mpopcnt
-mprefer-avx128
-mprefer-vector-width=
-mpreferred-stack-boundary=
-mprefetchwt1
-mprfchw
-mptwrite
-mpush-args
-mrdpid
-mrdrnd
-mrdseed
-mrecip
-mrecip=
-mrecord-mcount
-mrecord-return
-mred-zone
-mregparm=
-mrelax-cmpxchg-loop
-mrtd
-mrtm
-msahf
-mserialize
-msgx
-msha
-mshstk
-mskip-rax-setup
-msoft-float
-msse
-msse2
-msse2avx
-msse3
-msse4
-msse4.1
-msse4.2
-msse4a
-msse5
-msseregparm
-mssse3
-mstack-arg-probe
-mstack-protector-guard-offset=
-mstack-protector-guard-reg=
-mstack-protector-guard-symbol=
-mstack-protector-guard=
-mstackrealign
-mstore-max=
-mstringop-strategy=
-mstv
-mtbm
-mtls-dialect=
-mtls-direct-seg-refs
-mtsxldtrk
-mtune-ctrl=
-mtune=alderlake
-mtune=amdfam10
-mtune=athlon
-mtune=athlon-fx
-mtune=athlon64
-mtune=athlon64-sse3
-mtune=atom
-mtune=barcelona
-mtune=bdver1
-mtune=bdver2
-mtune=bdver3
-mtune=bdver4
-mtune=bonnell
-mtune=broadwell
-mtune=btver1
-mtune=btver2
-mtune=cannonlake
-mtune=cascadelake
-mtune=cooperlake
-mtune=core-avx-i
-mtune=core-avx2
-mtune=core2
-mtune=corei7
-mtune=corei7-avx
-mtune=eden-x2
-mtune=eden-x4
-mtune=generic
-mtune=geode
-mtune=goldmont
-mtune=goldmont-plus
-mtune=haswell
-mtune=i386
-mtune=i486
-mtune=icelake-client
-mtune=icelake-server
-mtune=intel
-mtune=ivybridge
-mtune=k6
-mtune=k8
-mtune=k8-sse3
-mtune=knl
-mtune=knm
-mtune=lakemont
-mtune=nano
-mtune=nano-1000
-mtune=nano-2000
-mtune=nano-3000
-mtune=nano-x2
-mtune=nano-x4
-mtune=native
-mtune=nehalem
-mtune=nocona
-mtune=opteron
-mtune=opteron-sse3
-mtune=pentium
-mtune=pentium4
-mtune=pentiumpro
-mtune=rocketlake
-mtune=sandybridge
-mtune=sapphirerapids
-mtune=silvermont
-mtune=skylake
-mtune=skylake-avx512
-mtune=slm
-mtune=tigerlake
-mtune=tremont
-mtune=westmere
-mtune=x86-64
-mtune=znver1
-mtune=znver2
-mtune=znver3
-muclibc
-muintr
-mvaes
-mveclibabi=
-mvect8-ret-in-mem
-mvpclmulqdq
-mvzeroupper
-mwaitpkg
-mwbnoinvd
-mwidekl
-mx32
-mxop
-mxsave
-mxsavec
-mxsaveopt
-mxsaves

[attributes]
if !assembler
	access 1 0 1
	alias 1 0 1
	aligned 1 0 1
	alloc_align 1 0 1
	alloc_size 1 0 1
	always_inline 1 0 1
	artificial 1 0 1
	assume_aligned 1 0 1
	callee_pop_aggregate_return 1 0 1
	cdecl 1 0 1
	cf_check 1 0 1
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
	fastcall 1 0 1
	fentry_name 1 0 1
	fentry_section 1 0 1
	flatten 1 0 1
	force_align_arg_pointer 1 0 1
	format 1 0 1
	format_arg 1 0 1
	function_return 1 0 1
	gcc_struct 1 0 1
	gnu_inline 1 0 1
	hot 1 0 1
	ifunc 1 0 1
	indirect_branch 1 0 1
	indirect_return 1 0 1
	interrupt 1 0 1
	leaf 1 0 1
	malloc 1 0 1
	may_alias 1 0 1
	mode 1 0 1
	ms_abi 1 0 1
	ms_hook_prologue 1 0 1
	ms_struct 1 0 1
	naked 1 0 1
	no_address_safety_analysis 1 0 1
	no_caller_saved_registers 1 0 1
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
	nodirect_extern_access 1 0 1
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
	regparm 1 0 1
	retain 1 0 1
	returns_nonnull 1 0 1
	returns_twice 1 0 1
	scalar_storage_order 1 0 1
	section 1 0 1
	sentinel 1 0 1
	signed_bool_precision 1 0 1
	simd 1 0 1
	sseregparm 1 0 1
	stack_protect 1 0 1
	stdcall 1 0 1
	symver 1 0 1
	sysv_abi 1 0 1
	tainted_args 1 0 1
	target 1 0 1
	target_clones 1 0 1
	thiscall 1 0 1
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
	gnu::access 1 1 1
	gnu::alias 1 1 1
	gnu::aligned 1 1 1
	gnu::alloc_align 1 1 1
	gnu::alloc_size 1 1 1
	gnu::always_inline 1 1 1
	gnu::artificial 1 1 1
	gnu::assume_aligned 1 1 1
	gnu::callee_pop_aggregate_return 1 1 1
	gnu::cdecl 1 1 1
	gnu::cf_check 1 1 1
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
	gnu::fastcall 1 1 1
	gnu::fentry_name 1 1 1
	gnu::fentry_section 1 1 1
	gnu::flatten 1 1 1
	gnu::force_align_arg_pointer 1 1 1
	gnu::format 1 1 1
	gnu::format_arg 1 1 1
	gnu::function_return 1 1 1
	gnu::gcc_struct 1 1 1
	gnu::gnu_inline 1 1 1
	gnu::hot 1 1 1
	gnu::ifunc 1 1 1
	gnu::indirect_branch 1 1 1
	gnu::indirect_return 1 1 1
	gnu::interrupt 1 1 1
	gnu::leaf 1 1 1
	gnu::malloc 1 1 1
	gnu::may_alias 1 1 1
	gnu::mode 1 1 1
	gnu::ms_abi 1 1 1
	gnu::ms_hook_prologue 1 1 1
	gnu::ms_struct 1 1 1
	gnu::naked 1 1 1
	gnu::no_address_safety_analysis 1 1 1
	gnu::no_caller_saved_registers 1 1 1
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
	gnu::nodirect_extern_access 1 1 1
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
	gnu::regparm 1 1 1
	gnu::retain 1 1 1
	gnu::returns_nonnull 1 1 1
	gnu::returns_twice 1 1 1
	gnu::scalar_storage_order 1 1 1
	gnu::section 1 1 1
	gnu::sentinel 1 1 1
	gnu::signed_bool_precision 1 1 1
	gnu::simd 1 1 1
	gnu::sseregparm 1 1 1
	gnu::stack_protect 1 1 1
	gnu::stdcall 1 1 1
	gnu::symver 1 1 1
	gnu::sysv_abi 1 1 1
	gnu::tainted_args 1 1 1
	gnu::target 1 1 1
	gnu::target_clones 1 1 1
	gnu::thiscall 1 1 1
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
	__atomic_add_fetch_2
	__atomic_add_fetch_4
	__atomic_add_fetch_8
	__atomic_always_lock_free
	__atomic_and_fetch
	__atomic_and_fetch_1
	__atomic_and_fetch_2
	__atomic_and_fetch_4
	__atomic_and_fetch_8
	__atomic_clear
	__atomic_compare_exchange
	__atomic_compare_exchange_1
	__atomic_compare_exchange_2
	__atomic_compare_exchange_4
	__atomic_compare_exchange_8
	__atomic_compare_exchange_n
	__atomic_exchange
	__atomic_exchange_1
	__atomic_exchange_2
	__atomic_exchange_4
	__atomic_exchange_8
	__atomic_exchange_n
	__atomic_feraiseexcept
	__atomic_fetch_add
	__atomic_fetch_add_1
	__atomic_fetch_add_2
	__atomic_fetch_add_4
	__atomic_fetch_add_8
	__atomic_fetch_and
	__atomic_fetch_and_1
	__atomic_fetch_and_2
	__atomic_fetch_and_4
	__atomic_fetch_and_8
	__atomic_fetch_nand
	__atomic_fetch_nand_1
	__atomic_fetch_nand_2
	__atomic_fetch_nand_4
	__atomic_fetch_nand_8
	__atomic_fetch_or
	__atomic_fetch_or_1
	__atomic_fetch_or_2
	__atomic_fetch_or_4
	__atomic_fetch_or_8
	__atomic_fetch_sub
	__atomic_fetch_sub_1
	__atomic_fetch_sub_2
	__atomic_fetch_sub_4
	__atomic_fetch_sub_8
	__atomic_fetch_xor
	__atomic_fetch_xor_1
	__atomic_fetch_xor_2
	__atomic_fetch_xor_4
	__atomic_fetch_xor_8
	__atomic_is_lock_free
	__atomic_load
	__atomic_load_1
	__atomic_load_2
	__atomic_load_4
	__atomic_load_8
	__atomic_load_n
	__atomic_nand_fetch
	__atomic_nand_fetch_1
	__atomic_nand_fetch_2
	__atomic_nand_fetch_4
	__atomic_nand_fetch_8
	__atomic_or_fetch
	__atomic_or_fetch_1
	__atomic_or_fetch_2
	__atomic_or_fetch_4
	__atomic_or_fetch_8
	__atomic_signal_fence
	__atomic_store
	__atomic_store_1
	__atomic_store_2
	__atomic_store_4
	__atomic_store_8
	__atomic_store_n
	__atomic_sub_fetch
	__atomic_sub_fetch_1
	__atomic_sub_fetch_2
	__atomic_sub_fetch_4
	__atomic_sub_fetch_8
	__atomic_test_and_set
	__atomic_thread_fence
	__atomic_xor_fetch
	__atomic_xor_fetch_1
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
	__builtin_copysignf32
	__builtin_copysignf32x
	__builtin_copysignf64
	__builtin_copysignf64x
	__builtin_copysignl
	__builtin_copysignq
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
	__builtin_cpu_init
	__builtin_cpu_is
	__builtin_cpu_supports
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
	__builtin_fabsd128
	__builtin_fabsd32
	__builtin_fabsd64
	__builtin_fabsf
	__builtin_fabsf128
	__builtin_fabsf32
	__builtin_fabsf32x
	__builtin_fabsf64
	__builtin_fabsf64x
	__builtin_fabsl
	__builtin_fabsq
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
	__builtin_finited128
	__builtin_finited32
	__builtin_finited64
	__builtin_finitef
	__builtin_finitel
	__builtin_floor
	__builtin_floorf
	__builtin_floorf128
	__builtin_floorf32
	__builtin_floorf32x
	__builtin_floorf64
	__builtin_floorf64x
	__builtin_floorl
	__builtin_fma
	__builtin_fmaf
	__builtin_fmaf128
	__builtin_fmaf32
	__builtin_fmaf32x
	__builtin_fmaf64
	__builtin_fmaf64x
	__builtin_fmal
	__builtin_fmax
	__builtin_fmaxf
	__builtin_fmaxf128
	__builtin_fmaxf32
	__builtin_fmaxf32x
	__builtin_fmaxf64
	__builtin_fmaxf64x
	__builtin_fmaxl
	__builtin_fmin
	__builtin_fminf
	__builtin_fminf128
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
	__builtin_huge_valf32
	__builtin_huge_valf32x
	__builtin_huge_valf64
	__builtin_huge_valf64x
	__builtin_huge_vall
	__builtin_huge_valq
	__builtin_hypot
	__builtin_hypotf
	__builtin_hypotl
	__builtin_ia32_addcarryx_u32
	__builtin_ia32_bsrsi
	__builtin_ia32_fldenv
	__builtin_ia32_fnclex
	__builtin_ia32_fnstenv
	__builtin_ia32_fnstsw
	__builtin_ia32_pause
	__builtin_ia32_rdpmc
	__builtin_ia32_rdtsc
	__builtin_ia32_rdtscp
	__builtin_ia32_rolhi
	__builtin_ia32_rolqi
	__builtin_ia32_rorhi
	__builtin_ia32_rorqi
	__builtin_ia32_sbb_u32
	__builtin_ia32_vpdpbusd_v4si
	__builtin_ia32_vpdpbusd_v8si
	__builtin_ia32_vpdpbusds_v4si
	__builtin_ia32_vpdpbusds_v8si
	__builtin_ia32_vpdpwssd_v4si
	__builtin_ia32_vpdpwssd_v8si
	__builtin_ia32_vpdpwssds_v4si
	__builtin_ia32_vpdpwssds_v8si
	__builtin_ia32_wbinvd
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
	__builtin_infd128
	__builtin_infd32
	__builtin_infd64
	__builtin_inff
	__builtin_inff128
	__builtin_inff32
	__builtin_inff32x
	__builtin_inff64
	__builtin_inff64x
	__builtin_infl
	__builtin_infq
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
	__builtin_isinfd128
	__builtin_isinfd32
	__builtin_isinfd64
	__builtin_isinff
	__builtin_isinfl
	__builtin_isless
	__builtin_islessequal
	__builtin_islessgreater
	__builtin_islower
	__builtin_isnan
	__builtin_isnand128
	__builtin_isnand32
	__builtin_isnand64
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
	__builtin_nand128
	__builtin_nand32
	__builtin_nand64
	__builtin_nanf
	__builtin_nanf128
	__builtin_nanf32
	__builtin_nanf32x
	__builtin_nanf64
	__builtin_nanf64x
	__builtin_nanl
	__builtin_nanq
	__builtin_nans
	__builtin_nansd128
	__builtin_nansd32
	__builtin_nansd64
	__builtin_nansf
	__builtin_nansf128
	__builtin_nansf32
	__builtin_nansf32x
	__builtin_nansf64
	__builtin_nansf64x
	__builtin_nansl
	__builtin_nansq
	__builtin_nearbyint
	__builtin_nearbyintf
	__builtin_nearbyintf128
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
	__builtin_rintf32
	__builtin_rintf32x
	__builtin_rintf64
	__builtin_rintf64x
	__builtin_rintl
	__builtin_round
	__builtin_roundeven
	__builtin_roundevenf
	__builtin_roundevenf128
	__builtin_roundevenf32
	__builtin_roundevenf32x
	__builtin_roundevenf64
	__builtin_roundevenf64x
	__builtin_roundevenl
	__builtin_roundf
	__builtin_roundf128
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
	__builtin_signbitd128
	__builtin_signbitd32
	__builtin_signbitd64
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
	__builtin_speculation_safe_value_2
	__builtin_speculation_safe_value_4
	__builtin_speculation_safe_value_8
	__builtin_speculation_safe_value_ptr
	__builtin_sprintf
	__builtin_sqrt
	__builtin_sqrtf
	__builtin_sqrtf128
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
	__sync_add_and_fetch_2
	__sync_add_and_fetch_4
	__sync_add_and_fetch_8
	__sync_and_and_fetch
	__sync_and_and_fetch_1
	__sync_and_and_fetch_2
	__sync_and_and_fetch_4
	__sync_and_and_fetch_8
	__sync_bool_compare_and_swap
	__sync_bool_compare_and_swap_1
	__sync_bool_compare_and_swap_2
	__sync_bool_compare_and_swap_4
	__sync_bool_compare_and_swap_8
	__sync_fetch_and_add
	__sync_fetch_and_add_1
	__sync_fetch_and_add_2
	__sync_fetch_and_add_4
	__sync_fetch_and_add_8
	__sync_fetch_and_and
	__sync_fetch_and_and_1
	__sync_fetch_and_and_2
	__sync_fetch_and_and_4
	__sync_fetch_and_and_8
	__sync_fetch_and_nand
	__sync_fetch_and_nand_1
	__sync_fetch_and_nand_2
	__sync_fetch_and_nand_4
	__sync_fetch_and_nand_8
	__sync_fetch_and_or
	__sync_fetch_and_or_1
	__sync_fetch_and_or_2
	__sync_fetch_and_or_4
	__sync_fetch_and_or_8
	__sync_fetch_and_sub
	__sync_fetch_and_sub_1
	__sync_fetch_and_sub_2
	__sync_fetch_and_sub_4
	__sync_fetch_and_sub_8
	__sync_fetch_and_xor
	__sync_fetch_and_xor_1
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
	__sync_lock_test_and_set_2
	__sync_lock_test_and_set_4
	__sync_lock_test_and_set_8
	__sync_nand_and_fetch
	__sync_nand_and_fetch_1
	__sync_nand_and_fetch_2
	__sync_nand_and_fetch_4
	__sync_nand_and_fetch_8
	__sync_or_and_fetch
	__sync_or_and_fetch_1
	__sync_or_and_fetch_2
	__sync_or_and_fetch_4
	__sync_or_and_fetch_8
	__sync_sub_and_fetch
	__sync_sub_and_fetch_1
	__sync_sub_and_fetch_2
	__sync_sub_and_fetch_4
	__sync_sub_and_fetch_8
	__sync_synchronize
	__sync_val_compare_and_swap
	__sync_val_compare_and_swap_1
	__sync_val_compare_and_swap_2
	__sync_val_compare_and_swap_4
	__sync_val_compare_and_swap_8
	__sync_xor_and_fetch
	__sync_xor_and_fetch_1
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
if !ia32 !assembler
	__atomic_add_fetch_16
	__atomic_and_fetch_16
	__atomic_compare_exchange_16
	__atomic_exchange_16
	__atomic_fetch_add_16
	__atomic_fetch_and_16
	__atomic_fetch_nand_16
	__atomic_fetch_or_16
	__atomic_fetch_sub_16
	__atomic_fetch_xor_16
	__atomic_load_16
	__atomic_nand_fetch_16
	__atomic_or_fetch_16
	__atomic_store_16
	__atomic_sub_fetch_16
	__atomic_xor_fetch_16
	__builtin_bswap128
	__builtin_ia32_addcarryx_u64
	__builtin_ia32_bsrdi
	__builtin_ia32_fxrstor64
	__builtin_ia32_fxsave64
	__builtin_ia32_readeflags_u64
	__builtin_ia32_sbb_u64
	__builtin_ia32_writeeflags_u64
	__builtin_speculation_safe_value_16
	__sync_add_and_fetch_16
	__sync_and_and_fetch_16
	__sync_bool_compare_and_swap_16
	__sync_fetch_and_add_16
	__sync_fetch_and_and_16
	__sync_fetch_and_nand_16
	__sync_fetch_and_or_16
	__sync_fetch_and_sub_16
	__sync_fetch_and_xor_16
	__sync_lock_test_and_set_16
	__sync_nand_and_fetch_16
	__sync_or_and_fetch_16
	__sync_sub_and_fetch_16
	__sync_val_compare_and_swap_16
	__sync_xor_and_fetch_16
if !ia32 !assembler !-mx32
	__builtin_ms_va_copy
	__builtin_ms_va_end
	__builtin_ms_va_start
	__builtin_sysv_va_copy
	__builtin_sysv_va_end
	__builtin_sysv_va_start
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
if -fsanitize= !ia32 !assembler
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
if 3dnow !assembler
	__builtin_ia32_femms
	__builtin_ia32_pavgusb
	__builtin_ia32_pf2id
	__builtin_ia32_pfacc
	__builtin_ia32_pfadd
	__builtin_ia32_pfcmpeq
	__builtin_ia32_pfcmpge
	__builtin_ia32_pfcmpgt
	__builtin_ia32_pfmax
	__builtin_ia32_pfmin
	__builtin_ia32_pfmul
	__builtin_ia32_pfrcp
	__builtin_ia32_pfrcpit1
	__builtin_ia32_pfrcpit2
	__builtin_ia32_pfrsqit1
	__builtin_ia32_pfrsqrt
	__builtin_ia32_pfsub
	__builtin_ia32_pfsubr
	__builtin_ia32_pi2fd
	__builtin_ia32_pmulhrw
if 3dnowa !assembler
	__builtin_ia32_pf2iw
	__builtin_ia32_pfnacc
	__builtin_ia32_pfpnacc
	__builtin_ia32_pi2fw
	__builtin_ia32_pswapdsf
	__builtin_ia32_pswapdsi
if abm !assembler | lzcnt !assembler
	__builtin_clzs
	__builtin_ia32_lzcnt_u16
	__builtin_ia32_lzcnt_u32
if abm sse-math !assembler | lzcnt sse-math !assembler
	__builtin_ia32_lzcnt_u64
if aes !assembler | sse2 !assembler
	__builtin_ia32_aesdec128
	__builtin_ia32_aesdeclast128
	__builtin_ia32_aesenc128
	__builtin_ia32_aesenclast128
	__builtin_ia32_aesimc128
	__builtin_ia32_aeskeygenassist128
if avx !assembler
	__builtin_ia32_addpd256
	__builtin_ia32_addps256
	__builtin_ia32_addsubpd256
	__builtin_ia32_addsubps256
	__builtin_ia32_andnpd256
	__builtin_ia32_andnps256
	__builtin_ia32_andpd256
	__builtin_ia32_andps256
	__builtin_ia32_blendpd256
	__builtin_ia32_blendps256
	__builtin_ia32_blendvpd256
	__builtin_ia32_blendvps256
	__builtin_ia32_ceilpd256
	__builtin_ia32_ceilpd_vec_pack_sfix256
	__builtin_ia32_ceilps256
	__builtin_ia32_ceilps_sfix256
	__builtin_ia32_cmppd
	__builtin_ia32_cmppd256
	__builtin_ia32_cmpps
	__builtin_ia32_cmpps256
	__builtin_ia32_cmpsd
	__builtin_ia32_cmpss
	__builtin_ia32_copysignpd256
	__builtin_ia32_copysignps256
	__builtin_ia32_cvtdq2pd256
	__builtin_ia32_cvtdq2ps256
	__builtin_ia32_cvtpd2dq256
	__builtin_ia32_cvtpd2ps256
	__builtin_ia32_cvtps2dq256
	__builtin_ia32_cvtps2pd256
	__builtin_ia32_cvttpd2dq256
	__builtin_ia32_cvttps2dq256
	__builtin_ia32_divpd256
	__builtin_ia32_divps256
	__builtin_ia32_dpps256
	__builtin_ia32_floorpd256
	__builtin_ia32_floorpd_vec_pack_sfix256
	__builtin_ia32_floorps256
	__builtin_ia32_floorps_sfix256
	__builtin_ia32_haddpd256
	__builtin_ia32_haddps256
	__builtin_ia32_hsubpd256
	__builtin_ia32_hsubps256
	__builtin_ia32_lddqu256
	__builtin_ia32_loaddqu256
	__builtin_ia32_loadupd256
	__builtin_ia32_loadups256
	__builtin_ia32_maskloadpd
	__builtin_ia32_maskloadpd256
	__builtin_ia32_maskloadps
	__builtin_ia32_maskloadps256
	__builtin_ia32_maskstorepd
	__builtin_ia32_maskstorepd256
	__builtin_ia32_maskstoreps
	__builtin_ia32_maskstoreps256
	__builtin_ia32_maxpd256
	__builtin_ia32_maxps256
	__builtin_ia32_minpd256
	__builtin_ia32_minps256
	__builtin_ia32_movddup256
	__builtin_ia32_movmskpd256
	__builtin_ia32_movmskps256
	__builtin_ia32_movntdq256
	__builtin_ia32_movntpd256
	__builtin_ia32_movntps256
	__builtin_ia32_movshdup256
	__builtin_ia32_movsldup256
	__builtin_ia32_mulpd256
	__builtin_ia32_mulps256
	__builtin_ia32_orpd256
	__builtin_ia32_orps256
	__builtin_ia32_pd256_pd
	__builtin_ia32_pd_pd256
	__builtin_ia32_ps256_ps
	__builtin_ia32_ps_ps256
	__builtin_ia32_ptestc256
	__builtin_ia32_ptestnzc256
	__builtin_ia32_ptestz256
	__builtin_ia32_rcpps256
	__builtin_ia32_roundpd256
	__builtin_ia32_roundpd_az256
	__builtin_ia32_roundpd_az_vec_pack_sfix256
	__builtin_ia32_roundps256
	__builtin_ia32_roundps_az256
	__builtin_ia32_roundps_az_sfix256
	__builtin_ia32_rsqrtps256
	__builtin_ia32_rsqrtps_nr256
	__builtin_ia32_shufpd256
	__builtin_ia32_shufps256
	__builtin_ia32_si256_si
	__builtin_ia32_si_si256
	__builtin_ia32_sqrtpd256
	__builtin_ia32_sqrtps256
	__builtin_ia32_sqrtps_nr256
	__builtin_ia32_storedqu256
	__builtin_ia32_storeupd256
	__builtin_ia32_storeups256
	__builtin_ia32_subpd256
	__builtin_ia32_subps256
	__builtin_ia32_truncpd256
	__builtin_ia32_truncps256
	__builtin_ia32_unpckhpd256
	__builtin_ia32_unpckhps256
	__builtin_ia32_unpcklpd256
	__builtin_ia32_unpcklps256
	__builtin_ia32_vbroadcastf128_pd256
	__builtin_ia32_vbroadcastf128_ps256
	__builtin_ia32_vbroadcastsd256
	__builtin_ia32_vbroadcastss
	__builtin_ia32_vbroadcastss256
	__builtin_ia32_vextractf128_pd256
	__builtin_ia32_vextractf128_ps256
	__builtin_ia32_vextractf128_si256
	__builtin_ia32_vinsertf128_pd256
	__builtin_ia32_vinsertf128_ps256
	__builtin_ia32_vinsertf128_si256
	__builtin_ia32_vperm2f128_pd256
	__builtin_ia32_vperm2f128_ps256
	__builtin_ia32_vperm2f128_si256
	__builtin_ia32_vpermilpd
	__builtin_ia32_vpermilpd256
	__builtin_ia32_vpermilps
	__builtin_ia32_vpermilps256
	__builtin_ia32_vpermilvarpd
	__builtin_ia32_vpermilvarpd256
	__builtin_ia32_vpermilvarps
	__builtin_ia32_vpermilvarps256
	__builtin_ia32_vtestcpd
	__builtin_ia32_vtestcpd256
	__builtin_ia32_vtestcps
	__builtin_ia32_vtestcps256
	__builtin_ia32_vtestnzcpd
	__builtin_ia32_vtestnzcpd256
	__builtin_ia32_vtestnzcps
	__builtin_ia32_vtestnzcps256
	__builtin_ia32_vtestzpd
	__builtin_ia32_vtestzpd256
	__builtin_ia32_vtestzps
	__builtin_ia32_vtestzps256
	__builtin_ia32_vzeroall
	__builtin_ia32_vzeroupper
	__builtin_ia32_xorpd256
	__builtin_ia32_xorps256
if avx !assembler | c11 vpclmulqdq
	__builtin_ia32_vpclmulqdq_v4di
if avx !assembler | gfni !assembler
	__builtin_ia32_vgf2p8affineinvqb_v32qi
	__builtin_ia32_vgf2p8affineqb_v32qi
	__builtin_ia32_vgf2p8mulb_v32qi
if avx -fgnu-tm !assembler
	__builtin__ITM_LM256
	__builtin__ITM_RM256
	__builtin__ITM_RaRM256
	__builtin__ITM_RaWM256
	__builtin__ITM_RfWM256
	__builtin__ITM_WM256
	__builtin__ITM_WaRM256
	__builtin__ITM_WaWM256
if avx2 !assembler
	__builtin_ia32_andnotsi256
	__builtin_ia32_andsi256
	__builtin_ia32_extract128i256
	__builtin_ia32_gatherdiv2df
	__builtin_ia32_gatherdiv2di
	__builtin_ia32_gatherdiv4df
	__builtin_ia32_gatherdiv4di
	__builtin_ia32_gatherdiv4sf
	__builtin_ia32_gatherdiv4sf256
	__builtin_ia32_gatherdiv4si
	__builtin_ia32_gatherdiv4si256
	__builtin_ia32_gathersiv2df
	__builtin_ia32_gathersiv2di
	__builtin_ia32_gathersiv4df
	__builtin_ia32_gathersiv4di
	__builtin_ia32_gathersiv4sf
	__builtin_ia32_gathersiv4si
	__builtin_ia32_gathersiv8sf
	__builtin_ia32_gathersiv8si
	__builtin_ia32_insert128i256
	__builtin_ia32_maskloadd
	__builtin_ia32_maskloadd256
	__builtin_ia32_maskloadq
	__builtin_ia32_maskloadq256
	__builtin_ia32_maskstored
	__builtin_ia32_maskstored256
	__builtin_ia32_maskstoreq
	__builtin_ia32_maskstoreq256
	__builtin_ia32_movntdqa256
	__builtin_ia32_mpsadbw256
	__builtin_ia32_pabsb256
	__builtin_ia32_pabsd256
	__builtin_ia32_pabsw256
	__builtin_ia32_packssdw256
	__builtin_ia32_packsswb256
	__builtin_ia32_packusdw256
	__builtin_ia32_packuswb256
	__builtin_ia32_paddb256
	__builtin_ia32_paddd256
	__builtin_ia32_paddq256
	__builtin_ia32_paddsb256
	__builtin_ia32_paddsw256
	__builtin_ia32_paddusb256
	__builtin_ia32_paddusw256
	__builtin_ia32_paddw256
	__builtin_ia32_palignr256
	__builtin_ia32_pavgb256
	__builtin_ia32_pavgw256
	__builtin_ia32_pblendd128
	__builtin_ia32_pblendd256
	__builtin_ia32_pblendvb256
	__builtin_ia32_pblendw256
	__builtin_ia32_pbroadcastb128
	__builtin_ia32_pbroadcastb256
	__builtin_ia32_pbroadcastd128
	__builtin_ia32_pbroadcastd256
	__builtin_ia32_pbroadcastq128
	__builtin_ia32_pbroadcastq256
	__builtin_ia32_pbroadcastw128
	__builtin_ia32_pbroadcastw256
	__builtin_ia32_pcmpeqb256
	__builtin_ia32_pcmpeqd256
	__builtin_ia32_pcmpeqq256
	__builtin_ia32_pcmpeqw256
	__builtin_ia32_pcmpgtb256
	__builtin_ia32_pcmpgtd256
	__builtin_ia32_pcmpgtq256
	__builtin_ia32_pcmpgtw256
	__builtin_ia32_permdf256
	__builtin_ia32_permdi256
	__builtin_ia32_permti256
	__builtin_ia32_permvarsf256
	__builtin_ia32_permvarsi256
	__builtin_ia32_phaddd256
	__builtin_ia32_phaddsw256
	__builtin_ia32_phaddw256
	__builtin_ia32_phsubd256
	__builtin_ia32_phsubsw256
	__builtin_ia32_phsubw256
	__builtin_ia32_pmaddubsw256
	__builtin_ia32_pmaddwd256
	__builtin_ia32_pmaxsb256
	__builtin_ia32_pmaxsd256
	__builtin_ia32_pmaxsw256
	__builtin_ia32_pmaxub256
	__builtin_ia32_pmaxud256
	__builtin_ia32_pmaxuw256
	__builtin_ia32_pminsb256
	__builtin_ia32_pminsd256
	__builtin_ia32_pminsw256
	__builtin_ia32_pminub256
	__builtin_ia32_pminud256
	__builtin_ia32_pminuw256
	__builtin_ia32_pmovmskb256
	__builtin_ia32_pmovsxbd256
	__builtin_ia32_pmovsxbq256
	__builtin_ia32_pmovsxbw256
	__builtin_ia32_pmovsxdq256
	__builtin_ia32_pmovsxwd256
	__builtin_ia32_pmovsxwq256
	__builtin_ia32_pmovzxbd256
	__builtin_ia32_pmovzxbq256
	__builtin_ia32_pmovzxbw256
	__builtin_ia32_pmovzxdq256
	__builtin_ia32_pmovzxwd256
	__builtin_ia32_pmovzxwq256
	__builtin_ia32_pmuldq256
	__builtin_ia32_pmulhrsw256
	__builtin_ia32_pmulhuw256
	__builtin_ia32_pmulhw256
	__builtin_ia32_pmulld256
	__builtin_ia32_pmullw256
	__builtin_ia32_pmuludq256
	__builtin_ia32_por256
	__builtin_ia32_psadbw256
	__builtin_ia32_pshufb256
	__builtin_ia32_pshufd256
	__builtin_ia32_pshufhw256
	__builtin_ia32_pshuflw256
	__builtin_ia32_psignb256
	__builtin_ia32_psignd256
	__builtin_ia32_psignw256
	__builtin_ia32_pslld256
	__builtin_ia32_pslldi256
	__builtin_ia32_pslldqi256
	__builtin_ia32_psllq256
	__builtin_ia32_psllqi256
	__builtin_ia32_psllv2di
	__builtin_ia32_psllv4di
	__builtin_ia32_psllv4si
	__builtin_ia32_psllv8si
	__builtin_ia32_psllw256
	__builtin_ia32_psllwi256
	__builtin_ia32_psrad256
	__builtin_ia32_psradi256
	__builtin_ia32_psrav4si
	__builtin_ia32_psrav8si
	__builtin_ia32_psraw256
	__builtin_ia32_psrawi256
	__builtin_ia32_psrld256
	__builtin_ia32_psrldi256
	__builtin_ia32_psrldqi256
	__builtin_ia32_psrlq256
	__builtin_ia32_psrlqi256
	__builtin_ia32_psrlv2di
	__builtin_ia32_psrlv4di
	__builtin_ia32_psrlv4si
	__builtin_ia32_psrlv8si
	__builtin_ia32_psrlw256
	__builtin_ia32_psrlwi256
	__builtin_ia32_psubb256
	__builtin_ia32_psubd256
	__builtin_ia32_psubq256
	__builtin_ia32_psubsb256
	__builtin_ia32_psubsw256
	__builtin_ia32_psubusb256
	__builtin_ia32_psubusw256
	__builtin_ia32_psubw256
	__builtin_ia32_punpckhbw256
	__builtin_ia32_punpckhdq256
	__builtin_ia32_punpckhqdq256
	__builtin_ia32_punpckhwd256
	__builtin_ia32_punpcklbw256
	__builtin_ia32_punpckldq256
	__builtin_ia32_punpcklqdq256
	__builtin_ia32_punpcklwd256
	__builtin_ia32_pxor256
	__builtin_ia32_vbroadcastsd_pd256
	__builtin_ia32_vbroadcastsi256
	__builtin_ia32_vbroadcastss_ps
	__builtin_ia32_vbroadcastss_ps256
if avx5124fmaps !assembler
	__builtin_ia32_4fmaddps
	__builtin_ia32_4fmaddps_mask
	__builtin_ia32_4fmaddss
	__builtin_ia32_4fmaddss_mask
	__builtin_ia32_4fnmaddps
	__builtin_ia32_4fnmaddps_mask
	__builtin_ia32_4fnmaddss
	__builtin_ia32_4fnmaddss_mask
if avx5124vnniw !assembler
	__builtin_ia32_vp4dpwssd
	__builtin_ia32_vp4dpwssd_mask
	__builtin_ia32_vp4dpwssds
	__builtin_ia32_vp4dpwssds_mask
if avx512bf16
	__builtin_ia32_cvtne2ps2bf16_v16hi
	__builtin_ia32_cvtne2ps2bf16_v16hi_mask
	__builtin_ia32_cvtne2ps2bf16_v16hi_maskz
	__builtin_ia32_cvtne2ps2bf16_v32hi
	__builtin_ia32_cvtne2ps2bf16_v32hi_mask
	__builtin_ia32_cvtne2ps2bf16_v32hi_maskz
	__builtin_ia32_cvtne2ps2bf16_v8hi
	__builtin_ia32_cvtne2ps2bf16_v8hi_mask
	__builtin_ia32_cvtne2ps2bf16_v8hi_maskz
	__builtin_ia32_cvtneps2bf16_v16sf
	__builtin_ia32_cvtneps2bf16_v16sf_mask
	__builtin_ia32_cvtneps2bf16_v16sf_maskz
	__builtin_ia32_cvtneps2bf16_v4sf
	__builtin_ia32_cvtneps2bf16_v4sf_mask
	__builtin_ia32_cvtneps2bf16_v4sf_maskz
	__builtin_ia32_cvtneps2bf16_v8sf
	__builtin_ia32_cvtneps2bf16_v8sf_mask
	__builtin_ia32_cvtneps2bf16_v8sf_maskz
	__builtin_ia32_dpbf16ps_v16sf
	__builtin_ia32_dpbf16ps_v16sf_mask
	__builtin_ia32_dpbf16ps_v16sf_maskz
	__builtin_ia32_dpbf16ps_v4sf
	__builtin_ia32_dpbf16ps_v4sf_mask
	__builtin_ia32_dpbf16ps_v4sf_maskz
	__builtin_ia32_dpbf16ps_v8sf
	__builtin_ia32_dpbf16ps_v8sf_mask
	__builtin_ia32_dpbf16ps_v8sf_maskz
if avx512bitalg !assembler
	__builtin_ia32_vpopcountb_v16qi
	__builtin_ia32_vpopcountb_v16qi_mask
	__builtin_ia32_vpopcountb_v32qi
	__builtin_ia32_vpopcountb_v32qi_mask
	__builtin_ia32_vpopcountb_v64qi
	__builtin_ia32_vpopcountb_v64qi_mask
	__builtin_ia32_vpopcountw_v16hi
	__builtin_ia32_vpopcountw_v16hi_mask
	__builtin_ia32_vpopcountw_v32hi
	__builtin_ia32_vpopcountw_v32hi_mask
	__builtin_ia32_vpopcountw_v8hi
	__builtin_ia32_vpopcountw_v8hi_mask
	__builtin_ia32_vpshufbitqmb128_mask
	__builtin_ia32_vpshufbitqmb256_mask
	__builtin_ia32_vpshufbitqmb512_mask
if avx512bw !assembler
	__builtin_ia32_blendmb_512_mask
	__builtin_ia32_blendmw_512_mask
	__builtin_ia32_cmpb512_mask
	__builtin_ia32_cmpw512_mask
	__builtin_ia32_cvtb2mask512
	__builtin_ia32_cvtmask2b512
	__builtin_ia32_cvtmask2w512
	__builtin_ia32_cvtw2mask512
	__builtin_ia32_dbpsadbw512_mask
	__builtin_ia32_kadddi
	__builtin_ia32_kaddsi
	__builtin_ia32_kanddi
	__builtin_ia32_kandndi
	__builtin_ia32_kandnsi
	__builtin_ia32_kandsi
	__builtin_ia32_kmovd
	__builtin_ia32_kmovq
	__builtin_ia32_knotdi
	__builtin_ia32_knotsi
	__builtin_ia32_kordi
	__builtin_ia32_korsi
	__builtin_ia32_kortestcdi
	__builtin_ia32_kortestcsi
	__builtin_ia32_kortestzdi
	__builtin_ia32_kortestzsi
	__builtin_ia32_kshiftlidi
	__builtin_ia32_kshiftlisi
	__builtin_ia32_kshiftridi
	__builtin_ia32_kshiftrisi
	__builtin_ia32_ktestcdi
	__builtin_ia32_ktestcsi
	__builtin_ia32_ktestzdi
	__builtin_ia32_ktestzsi
	__builtin_ia32_kunpckdi
	__builtin_ia32_kunpcksi
	__builtin_ia32_kxnordi
	__builtin_ia32_kxnorsi
	__builtin_ia32_kxordi
	__builtin_ia32_kxorsi
	__builtin_ia32_loaddquhi512_mask
	__builtin_ia32_loaddquqi512_mask
	__builtin_ia32_movdquhi512_mask
	__builtin_ia32_movdquqi512_mask
	__builtin_ia32_pabsb512_mask
	__builtin_ia32_pabsw512_mask
	__builtin_ia32_packssdw512_mask
	__builtin_ia32_packsswb512_mask
	__builtin_ia32_packusdw512_mask
	__builtin_ia32_packuswb512_mask
	__builtin_ia32_paddb512_mask
	__builtin_ia32_paddsb512_mask
	__builtin_ia32_paddsw512_mask
	__builtin_ia32_paddusb512_mask
	__builtin_ia32_paddusw512_mask
	__builtin_ia32_paddw512_mask
	__builtin_ia32_palignr512
	__builtin_ia32_palignr512_mask
	__builtin_ia32_pavgb512_mask
	__builtin_ia32_pavgw512_mask
	__builtin_ia32_pbroadcastb512_gpr_mask
	__builtin_ia32_pbroadcastb512_mask
	__builtin_ia32_pbroadcastw512_gpr_mask
	__builtin_ia32_pbroadcastw512_mask
	__builtin_ia32_pcmpeqb512_mask
	__builtin_ia32_pcmpeqw512_mask
	__builtin_ia32_pcmpgtb512_mask
	__builtin_ia32_pcmpgtw512_mask
	__builtin_ia32_permvarhi512_mask
	__builtin_ia32_pmaddubsw512_mask
	__builtin_ia32_pmaddwd512_mask
	__builtin_ia32_pmaxsb512_mask
	__builtin_ia32_pmaxsw512_mask
	__builtin_ia32_pmaxub512_mask
	__builtin_ia32_pmaxuw512_mask
	__builtin_ia32_pminsb512_mask
	__builtin_ia32_pminsw512_mask
	__builtin_ia32_pminub512_mask
	__builtin_ia32_pminuw512_mask
	__builtin_ia32_pmovswb512_mask
	__builtin_ia32_pmovswb512mem_mask
	__builtin_ia32_pmovsxbw512_mask
	__builtin_ia32_pmovuswb512_mask
	__builtin_ia32_pmovuswb512mem_mask
	__builtin_ia32_pmovwb512_mask
	__builtin_ia32_pmovwb512mem_mask
	__builtin_ia32_pmovzxbw512_mask
	__builtin_ia32_pmulhrsw512_mask
	__builtin_ia32_pmulhuw512_mask
	__builtin_ia32_pmulhw512_mask
	__builtin_ia32_pmullw512_mask
	__builtin_ia32_psadbw512
	__builtin_ia32_pshufb512_mask
	__builtin_ia32_pshufhw512_mask
	__builtin_ia32_pshuflw512_mask
	__builtin_ia32_pslldq512
	__builtin_ia32_psllv32hi_mask
	__builtin_ia32_psllw512_mask
	__builtin_ia32_psllwi512_mask
	__builtin_ia32_psrav32hi_mask
	__builtin_ia32_psraw512_mask
	__builtin_ia32_psrawi512_mask
	__builtin_ia32_psrldq512
	__builtin_ia32_psrlv32hi_mask
	__builtin_ia32_psrlw512_mask
	__builtin_ia32_psrlwi512_mask
	__builtin_ia32_psubb512_mask
	__builtin_ia32_psubsb512_mask
	__builtin_ia32_psubsw512_mask
	__builtin_ia32_psubusb512_mask
	__builtin_ia32_psubusw512_mask
	__builtin_ia32_psubw512_mask
	__builtin_ia32_ptestmb512
	__builtin_ia32_ptestmw512
	__builtin_ia32_ptestnmb512
	__builtin_ia32_ptestnmw512
	__builtin_ia32_punpckhbw512_mask
	__builtin_ia32_punpckhwd512_mask
	__builtin_ia32_punpcklbw512_mask
	__builtin_ia32_punpcklwd512_mask
	__builtin_ia32_storedquhi512_mask
	__builtin_ia32_storedquqi512_mask
	__builtin_ia32_ucmpb512_mask
	__builtin_ia32_ucmpw512_mask
	__builtin_ia32_vpermi2varhi512_mask
	__builtin_ia32_vpermt2varhi512_mask
	__builtin_ia32_vpermt2varhi512_maskz
if avx512cd
	__builtin_ia32_broadcastmb128
	__builtin_ia32_broadcastmb256
	__builtin_ia32_broadcastmb512
	__builtin_ia32_broadcastmw128
	__builtin_ia32_broadcastmw256
	__builtin_ia32_broadcastmw512
	__builtin_ia32_vpconflictdi_128_mask
	__builtin_ia32_vpconflictdi_256_mask
	__builtin_ia32_vpconflictdi_512_mask
	__builtin_ia32_vpconflictsi_128_mask
	__builtin_ia32_vpconflictsi_256_mask
	__builtin_ia32_vpconflictsi_512_mask
	__builtin_ia32_vplzcntd_128_mask
	__builtin_ia32_vplzcntd_256_mask
	__builtin_ia32_vplzcntd_512_mask
	__builtin_ia32_vplzcntq_128_mask
	__builtin_ia32_vplzcntq_256_mask
	__builtin_ia32_vplzcntq_512_mask
if avx512dq !assembler
	__builtin_ia32_andnpd128_mask
	__builtin_ia32_andnpd256_mask
	__builtin_ia32_andnpd512_mask
	__builtin_ia32_andnps128_mask
	__builtin_ia32_andnps256_mask
	__builtin_ia32_andnps512_mask
	__builtin_ia32_andpd128_mask
	__builtin_ia32_andpd256_mask
	__builtin_ia32_andpd512_mask
	__builtin_ia32_andps128_mask
	__builtin_ia32_andps256_mask
	__builtin_ia32_andps512_mask
	__builtin_ia32_broadcastf32x2_256_mask
	__builtin_ia32_broadcastf32x2_512_mask
	__builtin_ia32_broadcastf32x8_512_mask
	__builtin_ia32_broadcastf64x2_256_mask
	__builtin_ia32_broadcastf64x2_512_mask
	__builtin_ia32_broadcasti32x2_128_mask
	__builtin_ia32_broadcasti32x2_256_mask
	__builtin_ia32_broadcasti32x2_512_mask
	__builtin_ia32_broadcasti32x8_512_mask
	__builtin_ia32_broadcasti64x2_256_mask
	__builtin_ia32_broadcasti64x2_512_mask
	__builtin_ia32_cvtd2mask128
	__builtin_ia32_cvtd2mask256
	__builtin_ia32_cvtd2mask512
	__builtin_ia32_cvtmask2d128
	__builtin_ia32_cvtmask2d256
	__builtin_ia32_cvtmask2d512
	__builtin_ia32_cvtmask2q128
	__builtin_ia32_cvtmask2q256
	__builtin_ia32_cvtmask2q512
	__builtin_ia32_cvtpd2qq128_mask
	__builtin_ia32_cvtpd2qq256_mask
	__builtin_ia32_cvtpd2qq512_mask
	__builtin_ia32_cvtpd2uqq128_mask
	__builtin_ia32_cvtpd2uqq256_mask
	__builtin_ia32_cvtpd2uqq512_mask
	__builtin_ia32_cvtps2qq128_mask
	__builtin_ia32_cvtps2qq256_mask
	__builtin_ia32_cvtps2qq512_mask
	__builtin_ia32_cvtps2uqq128_mask
	__builtin_ia32_cvtps2uqq256_mask
	__builtin_ia32_cvtps2uqq512_mask
	__builtin_ia32_cvtq2mask128
	__builtin_ia32_cvtq2mask256
	__builtin_ia32_cvtq2mask512
	__builtin_ia32_cvtqq2pd128_mask
	__builtin_ia32_cvtqq2pd256_mask
	__builtin_ia32_cvtqq2pd512_mask
	__builtin_ia32_cvtqq2ps128_mask
	__builtin_ia32_cvtqq2ps256_mask
	__builtin_ia32_cvtqq2ps512_mask
	__builtin_ia32_cvttpd2qq128_mask
	__builtin_ia32_cvttpd2qq256_mask
	__builtin_ia32_cvttpd2qq512_mask
	__builtin_ia32_cvttpd2uqq128_mask
	__builtin_ia32_cvttpd2uqq256_mask
	__builtin_ia32_cvttpd2uqq512_mask
	__builtin_ia32_cvttps2qq128_mask
	__builtin_ia32_cvttps2qq256_mask
	__builtin_ia32_cvttps2qq512_mask
	__builtin_ia32_cvttps2uqq128_mask
	__builtin_ia32_cvttps2uqq256_mask
	__builtin_ia32_cvttps2uqq512_mask
	__builtin_ia32_cvtuqq2pd128_mask
	__builtin_ia32_cvtuqq2pd256_mask
	__builtin_ia32_cvtuqq2pd512_mask
	__builtin_ia32_cvtuqq2ps128_mask
	__builtin_ia32_cvtuqq2ps256_mask
	__builtin_ia32_cvtuqq2ps512_mask
	__builtin_ia32_extractf32x8_mask
	__builtin_ia32_extractf64x2_256_mask
	__builtin_ia32_extractf64x2_512_mask
	__builtin_ia32_extracti32x8_mask
	__builtin_ia32_extracti64x2_256_mask
	__builtin_ia32_extracti64x2_512_mask
	__builtin_ia32_fpclasspd128_mask
	__builtin_ia32_fpclasspd256_mask
	__builtin_ia32_fpclasspd512_mask
	__builtin_ia32_fpclassps128_mask
	__builtin_ia32_fpclassps256_mask
	__builtin_ia32_fpclassps512_mask
	__builtin_ia32_fpclasssd_mask
	__builtin_ia32_fpclassss_mask
	__builtin_ia32_insertf32x8_mask
	__builtin_ia32_insertf64x2_256_mask
	__builtin_ia32_insertf64x2_512_mask
	__builtin_ia32_inserti32x8_mask
	__builtin_ia32_inserti64x2_256_mask
	__builtin_ia32_inserti64x2_512_mask
	__builtin_ia32_kaddhi
	__builtin_ia32_kaddqi
	__builtin_ia32_kandnqi
	__builtin_ia32_kandqi
	__builtin_ia32_kmovb
	__builtin_ia32_knotqi
	__builtin_ia32_korqi
	__builtin_ia32_kortestcqi
	__builtin_ia32_kortestzqi
	__builtin_ia32_kshiftliqi
	__builtin_ia32_kshiftriqi
	__builtin_ia32_ktestchi
	__builtin_ia32_ktestcqi
	__builtin_ia32_ktestzhi
	__builtin_ia32_ktestzqi
	__builtin_ia32_kxnorqi
	__builtin_ia32_kxorqi
	__builtin_ia32_orpd128_mask
	__builtin_ia32_orpd256_mask
	__builtin_ia32_orpd512_mask
	__builtin_ia32_orps128_mask
	__builtin_ia32_orps256_mask
	__builtin_ia32_orps512_mask
	__builtin_ia32_pmullq128_mask
	__builtin_ia32_pmullq256_mask
	__builtin_ia32_pmullq512_mask
	__builtin_ia32_rangepd128_mask
	__builtin_ia32_rangepd256_mask
	__builtin_ia32_rangepd512_mask
	__builtin_ia32_rangeps128_mask
	__builtin_ia32_rangeps256_mask
	__builtin_ia32_rangeps512_mask
	__builtin_ia32_rangesd128_mask_round
	__builtin_ia32_rangess128_mask_round
	__builtin_ia32_reducepd128_mask
	__builtin_ia32_reducepd256_mask
	__builtin_ia32_reducepd512_mask
	__builtin_ia32_reducepd512_mask_round
	__builtin_ia32_reduceps128_mask
	__builtin_ia32_reduceps256_mask
	__builtin_ia32_reduceps512_mask
	__builtin_ia32_reduceps512_mask_round
	__builtin_ia32_reducesd_mask
	__builtin_ia32_reducesd_mask_round
	__builtin_ia32_reducess_mask
	__builtin_ia32_reducess_mask_round
	__builtin_ia32_xorpd128_mask
	__builtin_ia32_xorpd256_mask
	__builtin_ia32_xorpd512_mask
	__builtin_ia32_xorps128_mask
	__builtin_ia32_xorps256_mask
	__builtin_ia32_xorps512_mask
if avx512er !assembler
	__builtin_ia32_exp2pd_mask
	__builtin_ia32_exp2ps
	__builtin_ia32_exp2ps_mask
	__builtin_ia32_rcp28pd_mask
	__builtin_ia32_rcp28ps_mask
	__builtin_ia32_rcp28sd_mask_round
	__builtin_ia32_rcp28sd_round
	__builtin_ia32_rcp28ss_mask_round
	__builtin_ia32_rcp28ss_round
	__builtin_ia32_rsqrt28pd_mask
	__builtin_ia32_rsqrt28ps_mask
	__builtin_ia32_rsqrt28sd_mask_round
	__builtin_ia32_rsqrt28sd_round
	__builtin_ia32_rsqrt28ss_mask_round
	__builtin_ia32_rsqrt28ss_round
if avx512f !assembler
	__builtin_ia32_addpd512_mask
	__builtin_ia32_addps512_mask
	__builtin_ia32_addsd_mask_round
	__builtin_ia32_addsd_round
	__builtin_ia32_addss_mask_round
	__builtin_ia32_addss_round
	__builtin_ia32_alignd512_mask
	__builtin_ia32_alignq512_mask
	__builtin_ia32_blendmd_512_mask
	__builtin_ia32_blendmpd_512_mask
	__builtin_ia32_blendmps_512_mask
	__builtin_ia32_blendmq_512_mask
	__builtin_ia32_broadcastf32x4_512
	__builtin_ia32_broadcastf64x4_512
	__builtin_ia32_broadcasti32x4_512
	__builtin_ia32_broadcasti64x4_512
	__builtin_ia32_broadcastsd512
	__builtin_ia32_broadcastss512
	__builtin_ia32_ceilpd512
	__builtin_ia32_ceilpd_vec_pack_sfix512
	__builtin_ia32_ceilps512
	__builtin_ia32_ceilps_sfix512
	__builtin_ia32_cmpd512_mask
	__builtin_ia32_cmppd512_mask
	__builtin_ia32_cmpps512_mask
	__builtin_ia32_cmpq512_mask
	__builtin_ia32_cmpsd_mask
	__builtin_ia32_cmpss_mask
	__builtin_ia32_compressdf512_mask
	__builtin_ia32_compressdi512_mask
	__builtin_ia32_compresssf512_mask
	__builtin_ia32_compresssi512_mask
	__builtin_ia32_compressstoredf512_mask
	__builtin_ia32_compressstoredi512_mask
	__builtin_ia32_compressstoresf512_mask
	__builtin_ia32_compressstoresi512_mask
	__builtin_ia32_copysignpd512
	__builtin_ia32_copysignps512
	__builtin_ia32_cvtdq2pd512_mask
	__builtin_ia32_cvtdq2ps512_mask
	__builtin_ia32_cvtpd2dq512_mask
	__builtin_ia32_cvtpd2ps512_mask
	__builtin_ia32_cvtpd2udq512_mask
	__builtin_ia32_cvtps2dq512
	__builtin_ia32_cvtps2dq512_mask
	__builtin_ia32_cvtps2pd512_mask
	__builtin_ia32_cvtps2udq512_mask
	__builtin_ia32_cvtsd2ss_mask_round
	__builtin_ia32_cvtsd2ss_round
	__builtin_ia32_cvtsi2ss32
	__builtin_ia32_cvtss2sd_mask_round
	__builtin_ia32_cvtss2sd_round
	__builtin_ia32_cvttpd2dq512_mask
	__builtin_ia32_cvttpd2udq512_mask
	__builtin_ia32_cvttps2dq512_mask
	__builtin_ia32_cvttps2udq512_mask
	__builtin_ia32_cvtudq2pd512_mask
	__builtin_ia32_cvtudq2ps512_mask
	__builtin_ia32_cvtusi2sd32
	__builtin_ia32_cvtusi2ss32
	__builtin_ia32_divpd512_mask
	__builtin_ia32_divps512_mask
	__builtin_ia32_divsd_mask_round
	__builtin_ia32_divsd_round
	__builtin_ia32_divss_mask_round
	__builtin_ia32_divss_round
	__builtin_ia32_expanddf512_mask
	__builtin_ia32_expanddf512_maskz
	__builtin_ia32_expanddi512_mask
	__builtin_ia32_expanddi512_maskz
	__builtin_ia32_expandloaddf512_mask
	__builtin_ia32_expandloaddf512_maskz
	__builtin_ia32_expandloaddi512_mask
	__builtin_ia32_expandloaddi512_maskz
	__builtin_ia32_expandloadsf512_mask
	__builtin_ia32_expandloadsf512_maskz
	__builtin_ia32_expandloadsi512_mask
	__builtin_ia32_expandloadsi512_maskz
	__builtin_ia32_expandsf512_mask
	__builtin_ia32_expandsf512_maskz
	__builtin_ia32_expandsi512_mask
	__builtin_ia32_expandsi512_maskz
	__builtin_ia32_extractf32x4_mask
	__builtin_ia32_extractf64x4_mask
	__builtin_ia32_extracti32x4_mask
	__builtin_ia32_extracti64x4_mask
	__builtin_ia32_fixupimmpd512_mask
	__builtin_ia32_fixupimmpd512_maskz
	__builtin_ia32_fixupimmps512_mask
	__builtin_ia32_fixupimmps512_maskz
	__builtin_ia32_fixupimmsd_mask
	__builtin_ia32_fixupimmsd_maskz
	__builtin_ia32_fixupimmss_mask
	__builtin_ia32_fixupimmss_maskz
	__builtin_ia32_floorpd512
	__builtin_ia32_floorpd_vec_pack_sfix512
	__builtin_ia32_floorps512
	__builtin_ia32_floorps_sfix512
	__builtin_ia32_gatherdiv16sf
	__builtin_ia32_gatherdiv16si
	__builtin_ia32_gatherdiv8df
	__builtin_ia32_gatherdiv8di
	__builtin_ia32_gathersiv16sf
	__builtin_ia32_gathersiv16si
	__builtin_ia32_gathersiv8df
	__builtin_ia32_gathersiv8di
	__builtin_ia32_getexppd512_mask
	__builtin_ia32_getexpps512_mask
	__builtin_ia32_getexpsd128_round
	__builtin_ia32_getexpsd_mask_round
	__builtin_ia32_getexpss128_round
	__builtin_ia32_getexpss_mask_round
	__builtin_ia32_getmantpd512_mask
	__builtin_ia32_getmantps512_mask
	__builtin_ia32_getmantsd_mask_round
	__builtin_ia32_getmantsd_round
	__builtin_ia32_getmantss_mask_round
	__builtin_ia32_getmantss_round
	__builtin_ia32_insertf32x4_mask
	__builtin_ia32_insertf64x4_mask
	__builtin_ia32_inserti32x4_mask
	__builtin_ia32_inserti64x4_mask
	__builtin_ia32_kandhi
	__builtin_ia32_kandnhi
	__builtin_ia32_kmovw
	__builtin_ia32_knothi
	__builtin_ia32_korhi
	__builtin_ia32_kortestchi
	__builtin_ia32_kortestzhi
	__builtin_ia32_kshiftlihi
	__builtin_ia32_kshiftrihi
	__builtin_ia32_kunpckhi
	__builtin_ia32_kxnorhi
	__builtin_ia32_kxorhi
	__builtin_ia32_loadapd512_mask
	__builtin_ia32_loadaps512_mask
	__builtin_ia32_loaddqudi512_mask
	__builtin_ia32_loaddqusi512_mask
	__builtin_ia32_loadsd_mask
	__builtin_ia32_loadss_mask
	__builtin_ia32_loadupd512_mask
	__builtin_ia32_loadups512_mask
	__builtin_ia32_maxpd512_mask
	__builtin_ia32_maxps512_mask
	__builtin_ia32_maxsd_mask_round
	__builtin_ia32_maxsd_round
	__builtin_ia32_maxss_mask_round
	__builtin_ia32_maxss_round
	__builtin_ia32_minpd512_mask
	__builtin_ia32_minps512_mask
	__builtin_ia32_minsd_mask_round
	__builtin_ia32_minsd_round
	__builtin_ia32_minss_mask_round
	__builtin_ia32_minss_round
	__builtin_ia32_movapd512_mask
	__builtin_ia32_movaps512_mask
	__builtin_ia32_movddup512_mask
	__builtin_ia32_movdqa32_512_mask
	__builtin_ia32_movdqa32load512_mask
	__builtin_ia32_movdqa32store512_mask
	__builtin_ia32_movdqa64_512_mask
	__builtin_ia32_movdqa64load512_mask
	__builtin_ia32_movdqa64store512_mask
	__builtin_ia32_movesd_mask
	__builtin_ia32_movess_mask
	__builtin_ia32_movntdq512
	__builtin_ia32_movntdqa512
	__builtin_ia32_movntpd512
	__builtin_ia32_movntps512
	__builtin_ia32_movshdup512_mask
	__builtin_ia32_movsldup512_mask
	__builtin_ia32_mulpd512_mask
	__builtin_ia32_mulps512_mask
	__builtin_ia32_mulsd_mask_round
	__builtin_ia32_mulsd_round
	__builtin_ia32_mulss_mask_round
	__builtin_ia32_mulss_round
	__builtin_ia32_pabsd512_mask
	__builtin_ia32_pabsq512_mask
	__builtin_ia32_paddd512_mask
	__builtin_ia32_paddq512_mask
	__builtin_ia32_pandd512_mask
	__builtin_ia32_pandnd512_mask
	__builtin_ia32_pandnq512_mask
	__builtin_ia32_pandq512_mask
	__builtin_ia32_pbroadcastd512
	__builtin_ia32_pbroadcastd512_gpr_mask
	__builtin_ia32_pbroadcastq512
	__builtin_ia32_pbroadcastq512_gpr_mask
	__builtin_ia32_pcmpeqd512_mask
	__builtin_ia32_pcmpeqq512_mask
	__builtin_ia32_pcmpgtd512_mask
	__builtin_ia32_pcmpgtq512_mask
	__builtin_ia32_pd512_256pd
	__builtin_ia32_pd512_pd
	__builtin_ia32_permdf512_mask
	__builtin_ia32_permdi512_mask
	__builtin_ia32_permvardf512_mask
	__builtin_ia32_permvardi512_mask
	__builtin_ia32_permvarsf512_mask
	__builtin_ia32_permvarsi512_mask
	__builtin_ia32_pmaxsd512_mask
	__builtin_ia32_pmaxsq512_mask
	__builtin_ia32_pmaxud512_mask
	__builtin_ia32_pmaxuq512_mask
	__builtin_ia32_pminsd512_mask
	__builtin_ia32_pminsq512_mask
	__builtin_ia32_pminud512_mask
	__builtin_ia32_pminuq512_mask
	__builtin_ia32_pmovdb512_mask
	__builtin_ia32_pmovdb512mem_mask
	__builtin_ia32_pmovdw512_mask
	__builtin_ia32_pmovdw512mem_mask
	__builtin_ia32_pmovqb512_mask
	__builtin_ia32_pmovqb512mem_mask
	__builtin_ia32_pmovqd512_mask
	__builtin_ia32_pmovqd512mem_mask
	__builtin_ia32_pmovqw512_mask
	__builtin_ia32_pmovqw512mem_mask
	__builtin_ia32_pmovsdb512_mask
	__builtin_ia32_pmovsdb512mem_mask
	__builtin_ia32_pmovsdw512_mask
	__builtin_ia32_pmovsdw512mem_mask
	__builtin_ia32_pmovsqb512_mask
	__builtin_ia32_pmovsqb512mem_mask
	__builtin_ia32_pmovsqd512_mask
	__builtin_ia32_pmovsqd512mem_mask
	__builtin_ia32_pmovsqw512_mask
	__builtin_ia32_pmovsqw512mem_mask
	__builtin_ia32_pmovsxbd512_mask
	__builtin_ia32_pmovsxbq512_mask
	__builtin_ia32_pmovsxdq512_mask
	__builtin_ia32_pmovsxwd512_mask
	__builtin_ia32_pmovsxwq512_mask
	__builtin_ia32_pmovusdb512_mask
	__builtin_ia32_pmovusdb512mem_mask
	__builtin_ia32_pmovusdw512_mask
	__builtin_ia32_pmovusdw512mem_mask
	__builtin_ia32_pmovusqb512_mask
	__builtin_ia32_pmovusqb512mem_mask
	__builtin_ia32_pmovusqd512_mask
	__builtin_ia32_pmovusqd512mem_mask
	__builtin_ia32_pmovusqw512_mask
	__builtin_ia32_pmovusqw512mem_mask
	__builtin_ia32_pmovzxbd512_mask
	__builtin_ia32_pmovzxbq512_mask
	__builtin_ia32_pmovzxdq512_mask
	__builtin_ia32_pmovzxwd512_mask
	__builtin_ia32_pmovzxwq512_mask
	__builtin_ia32_pmuldq512_mask
	__builtin_ia32_pmulld512_mask
	__builtin_ia32_pmuludq512_mask
	__builtin_ia32_pord512_mask
	__builtin_ia32_porq512_mask
	__builtin_ia32_prold512_mask
	__builtin_ia32_prolq512_mask
	__builtin_ia32_prolvd512_mask
	__builtin_ia32_prolvq512_mask
	__builtin_ia32_prord512_mask
	__builtin_ia32_prorq512_mask
	__builtin_ia32_prorvd512_mask
	__builtin_ia32_prorvq512_mask
	__builtin_ia32_ps512_256ps
	__builtin_ia32_ps512_ps
	__builtin_ia32_pshufd512_mask
	__builtin_ia32_pslld512_mask
	__builtin_ia32_pslldi512_mask
	__builtin_ia32_psllq512_mask
	__builtin_ia32_psllqi512_mask
	__builtin_ia32_psllv16si_mask
	__builtin_ia32_psllv8di_mask
	__builtin_ia32_psrad512_mask
	__builtin_ia32_psradi512_mask
	__builtin_ia32_psraq512_mask
	__builtin_ia32_psraqi512_mask
	__builtin_ia32_psrav16si_mask
	__builtin_ia32_psrav8di_mask
	__builtin_ia32_psrld512_mask
	__builtin_ia32_psrldi512_mask
	__builtin_ia32_psrlq512_mask
	__builtin_ia32_psrlqi512_mask
	__builtin_ia32_psrlv16si_mask
	__builtin_ia32_psrlv8di_mask
	__builtin_ia32_psubd512_mask
	__builtin_ia32_psubq512_mask
	__builtin_ia32_pternlogd512_mask
	__builtin_ia32_pternlogd512_maskz
	__builtin_ia32_pternlogq512_mask
	__builtin_ia32_pternlogq512_maskz
	__builtin_ia32_ptestmd512
	__builtin_ia32_ptestmq512
	__builtin_ia32_ptestnmd512
	__builtin_ia32_ptestnmq512
	__builtin_ia32_punpckhdq512_mask
	__builtin_ia32_punpckhqdq512_mask
	__builtin_ia32_punpckldq512_mask
	__builtin_ia32_punpcklqdq512_mask
	__builtin_ia32_pxord512_mask
	__builtin_ia32_pxorq512_mask
	__builtin_ia32_rcp14pd512_mask
	__builtin_ia32_rcp14ps512_mask
	__builtin_ia32_rcp14sd
	__builtin_ia32_rcp14sd_mask
	__builtin_ia32_rcp14ss
	__builtin_ia32_rcp14ss_mask
	__builtin_ia32_rndscalepd_mask
	__builtin_ia32_rndscaleps_mask
	__builtin_ia32_rndscalesd_mask_round
	__builtin_ia32_rndscaless_mask_round
	__builtin_ia32_roundpd_az_vec_pack_sfix512
	__builtin_ia32_roundps_az_sfix512
	__builtin_ia32_rsqrt14pd512_mask
	__builtin_ia32_rsqrt14ps512_mask
	__builtin_ia32_rsqrt14sd
	__builtin_ia32_rsqrt14sd_mask
	__builtin_ia32_rsqrt14ss
	__builtin_ia32_rsqrt14ss_mask
	__builtin_ia32_scalefpd512_mask
	__builtin_ia32_scalefps512_mask
	__builtin_ia32_scalefsd_mask_round
	__builtin_ia32_scalefss_mask_round
	__builtin_ia32_scatterdiv16sf
	__builtin_ia32_scatterdiv16si
	__builtin_ia32_scatterdiv8df
	__builtin_ia32_scatterdiv8di
	__builtin_ia32_scattersiv16sf
	__builtin_ia32_scattersiv16si
	__builtin_ia32_scattersiv8df
	__builtin_ia32_scattersiv8di
	__builtin_ia32_shuf_f32x4_mask
	__builtin_ia32_shuf_f64x2_mask
	__builtin_ia32_shuf_i32x4_mask
	__builtin_ia32_shuf_i64x2_mask
	__builtin_ia32_shufpd512_mask
	__builtin_ia32_shufps512_mask
	__builtin_ia32_si512_256si
	__builtin_ia32_si512_si
	__builtin_ia32_sqrtpd512
	__builtin_ia32_sqrtpd512_mask
	__builtin_ia32_sqrtps512
	__builtin_ia32_sqrtps512_mask
	__builtin_ia32_sqrtsd_mask_round
	__builtin_ia32_sqrtss_mask_round
	__builtin_ia32_storeapd512_mask
	__builtin_ia32_storeaps512_mask
	__builtin_ia32_storedqudi512_mask
	__builtin_ia32_storedqusi512_mask
	__builtin_ia32_storesd_mask
	__builtin_ia32_storess_mask
	__builtin_ia32_storeupd512_mask
	__builtin_ia32_storeups512_mask
	__builtin_ia32_subpd512_mask
	__builtin_ia32_subps512_mask
	__builtin_ia32_subsd_mask_round
	__builtin_ia32_subsd_round
	__builtin_ia32_subss_mask_round
	__builtin_ia32_subss_round
	__builtin_ia32_truncpd512
	__builtin_ia32_truncps512
	__builtin_ia32_ucmpd512_mask
	__builtin_ia32_ucmpq512_mask
	__builtin_ia32_unpckhpd512_mask
	__builtin_ia32_unpckhps512_mask
	__builtin_ia32_unpcklpd512_mask
	__builtin_ia32_unpcklps512_mask
	__builtin_ia32_vcomisd
	__builtin_ia32_vcomiss
	__builtin_ia32_vcvtph2ps512_mask
	__builtin_ia32_vcvtps2ph512_mask
	__builtin_ia32_vcvtsd2si32
	__builtin_ia32_vcvtsd2usi32
	__builtin_ia32_vcvtss2si32
	__builtin_ia32_vcvtss2usi32
	__builtin_ia32_vcvttsd2si32
	__builtin_ia32_vcvttsd2usi32
	__builtin_ia32_vcvttss2si32
	__builtin_ia32_vcvttss2usi32
	__builtin_ia32_vec_pack_sfix512
	__builtin_ia32_vfmaddpd512_mask
	__builtin_ia32_vfmaddpd512_mask3
	__builtin_ia32_vfmaddpd512_maskz
	__builtin_ia32_vfmaddps512_mask
	__builtin_ia32_vfmaddps512_mask3
	__builtin_ia32_vfmaddps512_maskz
	__builtin_ia32_vfmaddsd3_mask
	__builtin_ia32_vfmaddsd3_mask3
	__builtin_ia32_vfmaddsd3_maskz
	__builtin_ia32_vfmaddsd3_round
	__builtin_ia32_vfmaddss3_mask
	__builtin_ia32_vfmaddss3_mask3
	__builtin_ia32_vfmaddss3_maskz
	__builtin_ia32_vfmaddss3_round
	__builtin_ia32_vfmaddsubpd512_mask
	__builtin_ia32_vfmaddsubpd512_mask3
	__builtin_ia32_vfmaddsubpd512_maskz
	__builtin_ia32_vfmaddsubps512_mask
	__builtin_ia32_vfmaddsubps512_mask3
	__builtin_ia32_vfmaddsubps512_maskz
	__builtin_ia32_vfmsubaddpd512_mask3
	__builtin_ia32_vfmsubaddps512_mask3
	__builtin_ia32_vfmsubpd512_mask
	__builtin_ia32_vfmsubpd512_mask3
	__builtin_ia32_vfmsubpd512_maskz
	__builtin_ia32_vfmsubps512_mask
	__builtin_ia32_vfmsubps512_mask3
	__builtin_ia32_vfmsubps512_maskz
	__builtin_ia32_vfmsubsd3_mask3
	__builtin_ia32_vfmsubss3_mask3
	__builtin_ia32_vfnmaddpd512_mask
	__builtin_ia32_vfnmaddpd512_mask3
	__builtin_ia32_vfnmaddpd512_maskz
	__builtin_ia32_vfnmaddps512_mask
	__builtin_ia32_vfnmaddps512_mask3
	__builtin_ia32_vfnmaddps512_maskz
	__builtin_ia32_vfnmsubpd512_mask
	__builtin_ia32_vfnmsubpd512_mask3
	__builtin_ia32_vfnmsubpd512_maskz
	__builtin_ia32_vfnmsubps512_mask
	__builtin_ia32_vfnmsubps512_mask3
	__builtin_ia32_vfnmsubps512_maskz
	__builtin_ia32_vpermi2vard512_mask
	__builtin_ia32_vpermi2varpd512_mask
	__builtin_ia32_vpermi2varps512_mask
	__builtin_ia32_vpermi2varq512_mask
	__builtin_ia32_vpermilpd512_mask
	__builtin_ia32_vpermilps512_mask
	__builtin_ia32_vpermilvarpd512_mask
	__builtin_ia32_vpermilvarps512_mask
	__builtin_ia32_vpermt2vard512_mask
	__builtin_ia32_vpermt2vard512_maskz
	__builtin_ia32_vpermt2varpd512_mask
	__builtin_ia32_vpermt2varpd512_maskz
	__builtin_ia32_vpermt2varps512_mask
	__builtin_ia32_vpermt2varps512_maskz
	__builtin_ia32_vpermt2varq512_mask
	__builtin_ia32_vpermt2varq512_maskz
if avx512f sse-math !assembler
	__builtin_ia32_cvtsi2sd64
	__builtin_ia32_cvtsi2ss64
	__builtin_ia32_cvtusi2sd64
	__builtin_ia32_cvtusi2ss64
	__builtin_ia32_vcvtsd2si64
	__builtin_ia32_vcvtsd2usi64
	__builtin_ia32_vcvtss2si64
	__builtin_ia32_vcvtss2usi64
	__builtin_ia32_vcvttsd2si64
	__builtin_ia32_vcvttsd2usi64
	__builtin_ia32_vcvttss2si64
	__builtin_ia32_vcvttss2usi64
if avx512fp16
	__builtin_ia32_addph512_mask
	__builtin_ia32_addph512_mask_round
	__builtin_ia32_addsh_mask
	__builtin_ia32_addsh_mask_round
	__builtin_ia32_ceilph512
	__builtin_ia32_cmpph512_mask
	__builtin_ia32_cmpph512_mask_round
	__builtin_ia32_cmpsh_mask_round
	__builtin_ia32_divph512_mask
	__builtin_ia32_divph512_mask_round
	__builtin_ia32_divsh_mask
	__builtin_ia32_divsh_mask_round
	__builtin_ia32_floorph512
	__builtin_ia32_fpclassph512_mask
	__builtin_ia32_fpclasssh_mask
	__builtin_ia32_getexpph512_mask
	__builtin_ia32_getexpsh_mask_round
	__builtin_ia32_getmantph512_mask
	__builtin_ia32_getmantsh_mask_round
	__builtin_ia32_loadsh_mask
	__builtin_ia32_maxph512_mask
	__builtin_ia32_maxph512_mask_round
	__builtin_ia32_maxsh_mask
	__builtin_ia32_maxsh_mask_round
	__builtin_ia32_minph512_mask
	__builtin_ia32_minph512_mask_round
	__builtin_ia32_minsh_mask
	__builtin_ia32_minsh_mask_round
	__builtin_ia32_mulph512_mask
	__builtin_ia32_mulph512_mask_round
	__builtin_ia32_mulsh_mask
	__builtin_ia32_mulsh_mask_round
	__builtin_ia32_rcpph512_mask
	__builtin_ia32_rcpsh_mask
	__builtin_ia32_reduceph512_mask_round
	__builtin_ia32_reducesh_mask_round
	__builtin_ia32_rndscaleph512_mask_round
	__builtin_ia32_rndscalesh_mask_round
	__builtin_ia32_rsqrtph512_mask
	__builtin_ia32_rsqrtsh_mask
	__builtin_ia32_scalefph512_mask_round
	__builtin_ia32_scalefsh_mask_round
	__builtin_ia32_sqrtph512_mask_round
	__builtin_ia32_sqrtsh_mask_round
	__builtin_ia32_storesh_mask
	__builtin_ia32_subph512_mask
	__builtin_ia32_subph512_mask_round
	__builtin_ia32_subsh_mask
	__builtin_ia32_subsh_mask_round
	__builtin_ia32_truncph512
	__builtin_ia32_vcvtdq2ph512_mask_round
	__builtin_ia32_vcvtpd2ph512_mask_round
	__builtin_ia32_vcvtph2dq512_mask_round
	__builtin_ia32_vcvtph2pd512_mask_round
	__builtin_ia32_vcvtph2psx512_mask_round
	__builtin_ia32_vcvtph2qq512_mask_round
	__builtin_ia32_vcvtph2udq512_mask_round
	__builtin_ia32_vcvtph2uqq512_mask_round
	__builtin_ia32_vcvtph2uw512_mask_round
	__builtin_ia32_vcvtph2w512_mask_round
	__builtin_ia32_vcvtps2phx512_mask_round
	__builtin_ia32_vcvtqq2ph512_mask_round
	__builtin_ia32_vcvtsd2sh_mask_round
	__builtin_ia32_vcvtsh2sd_mask_round
	__builtin_ia32_vcvtsh2si32_round
	__builtin_ia32_vcvtsh2ss_mask_round
	__builtin_ia32_vcvtsh2usi32_round
	__builtin_ia32_vcvtsi2sh32_round
	__builtin_ia32_vcvtss2sh_mask_round
	__builtin_ia32_vcvttph2dq512_mask_round
	__builtin_ia32_vcvttph2qq512_mask_round
	__builtin_ia32_vcvttph2udq512_mask_round
	__builtin_ia32_vcvttph2uqq512_mask_round
	__builtin_ia32_vcvttph2uw512_mask_round
	__builtin_ia32_vcvttph2w512_mask_round
	__builtin_ia32_vcvttsh2si32_round
	__builtin_ia32_vcvttsh2usi32_round
	__builtin_ia32_vcvtudq2ph512_mask_round
	__builtin_ia32_vcvtuqq2ph512_mask_round
	__builtin_ia32_vcvtusi2sh32_round
	__builtin_ia32_vcvtuw2ph512_mask_round
	__builtin_ia32_vcvtw2ph512_mask_round
	__builtin_ia32_vfcmaddcph512_mask3_round
	__builtin_ia32_vfcmaddcph512_mask_round
	__builtin_ia32_vfcmaddcph512_maskz_round
	__builtin_ia32_vfcmaddcph512_round
	__builtin_ia32_vfcmaddcsh_mask3_round
	__builtin_ia32_vfcmaddcsh_mask_round
	__builtin_ia32_vfcmaddcsh_maskz_round
	__builtin_ia32_vfcmaddcsh_round
	__builtin_ia32_vfcmulcph512_mask_round
	__builtin_ia32_vfcmulcph512_round
	__builtin_ia32_vfcmulcsh_mask_round
	__builtin_ia32_vfcmulcsh_round
	__builtin_ia32_vfmaddcph512_mask3_round
	__builtin_ia32_vfmaddcph512_mask_round
	__builtin_ia32_vfmaddcph512_maskz_round
	__builtin_ia32_vfmaddcph512_round
	__builtin_ia32_vfmaddcsh_mask3_round
	__builtin_ia32_vfmaddcsh_mask_round
	__builtin_ia32_vfmaddcsh_maskz_round
	__builtin_ia32_vfmaddcsh_round
	__builtin_ia32_vfmaddph512_mask
	__builtin_ia32_vfmaddph512_mask3
	__builtin_ia32_vfmaddph512_maskz
	__builtin_ia32_vfmaddsh3_mask
	__builtin_ia32_vfmaddsh3_mask3
	__builtin_ia32_vfmaddsh3_maskz
	__builtin_ia32_vfmaddsubph512_mask
	__builtin_ia32_vfmaddsubph512_mask3
	__builtin_ia32_vfmaddsubph512_maskz
	__builtin_ia32_vfmsubaddph512_mask
	__builtin_ia32_vfmsubaddph512_mask3
	__builtin_ia32_vfmsubaddph512_maskz
	__builtin_ia32_vfmsubph512_mask
	__builtin_ia32_vfmsubph512_mask3
	__builtin_ia32_vfmsubph512_maskz
	__builtin_ia32_vfmsubsh3_mask3
	__builtin_ia32_vfmulcph512_mask_round
	__builtin_ia32_vfmulcph512_round
	__builtin_ia32_vfmulcsh_mask_round
	__builtin_ia32_vfmulcsh_round
	__builtin_ia32_vfnmaddph512_mask
	__builtin_ia32_vfnmaddph512_mask3
	__builtin_ia32_vfnmaddph512_maskz
	__builtin_ia32_vfnmaddsh3_mask
	__builtin_ia32_vfnmaddsh3_mask3
	__builtin_ia32_vfnmaddsh3_maskz
	__builtin_ia32_vfnmsubph512_mask
	__builtin_ia32_vfnmsubph512_mask3
	__builtin_ia32_vfnmsubph512_maskz
	__builtin_ia32_vmovsh_mask
if avx512ifma !assembler
	__builtin_ia32_vpmadd52huq128_mask
	__builtin_ia32_vpmadd52huq128_maskz
	__builtin_ia32_vpmadd52huq256_mask
	__builtin_ia32_vpmadd52huq256_maskz
	__builtin_ia32_vpmadd52huq512_mask
	__builtin_ia32_vpmadd52huq512_maskz
	__builtin_ia32_vpmadd52luq128_mask
	__builtin_ia32_vpmadd52luq128_maskz
	__builtin_ia32_vpmadd52luq256_mask
	__builtin_ia32_vpmadd52luq256_maskz
	__builtin_ia32_vpmadd52luq512_mask
	__builtin_ia32_vpmadd52luq512_maskz
if avx512pf
	__builtin_ia32_gatherpfdpd
	__builtin_ia32_gatherpfdps
	__builtin_ia32_gatherpfqpd
	__builtin_ia32_gatherpfqps
	__builtin_ia32_scatterpfdpd
	__builtin_ia32_scatterpfdps
	__builtin_ia32_scatterpfqpd
	__builtin_ia32_scatterpfqps
if avx512vbmi !assembler
	__builtin_ia32_permvarqi128_mask
	__builtin_ia32_permvarqi256_mask
	__builtin_ia32_permvarqi512_mask
	__builtin_ia32_vpermi2varqi128_mask
	__builtin_ia32_vpermi2varqi256_mask
	__builtin_ia32_vpermi2varqi512_mask
	__builtin_ia32_vpermt2varqi128_mask
	__builtin_ia32_vpermt2varqi128_maskz
	__builtin_ia32_vpermt2varqi256_mask
	__builtin_ia32_vpermt2varqi256_maskz
	__builtin_ia32_vpermt2varqi512_mask
	__builtin_ia32_vpermt2varqi512_maskz
	__builtin_ia32_vpmultishiftqb128_mask
	__builtin_ia32_vpmultishiftqb256_mask
	__builtin_ia32_vpmultishiftqb512_mask
if avx512vbmi2 !assembler
	__builtin_ia32_compresshi128_mask
	__builtin_ia32_compresshi256_mask
	__builtin_ia32_compresshi512_mask
	__builtin_ia32_compressqi128_mask
	__builtin_ia32_compressqi256_mask
	__builtin_ia32_compressqi512_mask
	__builtin_ia32_compressstoreuhi128_mask
	__builtin_ia32_compressstoreuhi256_mask
	__builtin_ia32_compressstoreuhi512_mask
	__builtin_ia32_compressstoreuqi128_mask
	__builtin_ia32_compressstoreuqi256_mask
	__builtin_ia32_compressstoreuqi512_mask
	__builtin_ia32_expandhi128_mask
	__builtin_ia32_expandhi128_maskz
	__builtin_ia32_expandhi256_mask
	__builtin_ia32_expandhi256_maskz
	__builtin_ia32_expandhi512_mask
	__builtin_ia32_expandhi512_maskz
	__builtin_ia32_expandloadhi128_mask
	__builtin_ia32_expandloadhi128_maskz
	__builtin_ia32_expandloadhi256_mask
	__builtin_ia32_expandloadhi256_maskz
	__builtin_ia32_expandloadhi512_mask
	__builtin_ia32_expandloadhi512_maskz
	__builtin_ia32_expandloadqi128_mask
	__builtin_ia32_expandloadqi128_maskz
	__builtin_ia32_expandloadqi256_mask
	__builtin_ia32_expandloadqi256_maskz
	__builtin_ia32_expandloadqi512_mask
	__builtin_ia32_expandloadqi512_maskz
	__builtin_ia32_expandqi128_mask
	__builtin_ia32_expandqi128_maskz
	__builtin_ia32_expandqi256_mask
	__builtin_ia32_expandqi256_maskz
	__builtin_ia32_expandqi512_mask
	__builtin_ia32_expandqi512_maskz
	__builtin_ia32_vpshld_v16hi
	__builtin_ia32_vpshld_v16hi_mask
	__builtin_ia32_vpshld_v16si
	__builtin_ia32_vpshld_v16si_mask
	__builtin_ia32_vpshld_v2di
	__builtin_ia32_vpshld_v2di_mask
	__builtin_ia32_vpshld_v32hi
	__builtin_ia32_vpshld_v32hi_mask
	__builtin_ia32_vpshld_v4di
	__builtin_ia32_vpshld_v4di_mask
	__builtin_ia32_vpshld_v4si
	__builtin_ia32_vpshld_v4si_mask
	__builtin_ia32_vpshld_v8di
	__builtin_ia32_vpshld_v8di_mask
	__builtin_ia32_vpshld_v8hi
	__builtin_ia32_vpshld_v8hi_mask
	__builtin_ia32_vpshld_v8si
	__builtin_ia32_vpshld_v8si_mask
	__builtin_ia32_vpshldv_v16hi
	__builtin_ia32_vpshldv_v16hi_mask
	__builtin_ia32_vpshldv_v16hi_maskz
	__builtin_ia32_vpshldv_v16si
	__builtin_ia32_vpshldv_v16si_mask
	__builtin_ia32_vpshldv_v16si_maskz
	__builtin_ia32_vpshldv_v2di
	__builtin_ia32_vpshldv_v2di_mask
	__builtin_ia32_vpshldv_v2di_maskz
	__builtin_ia32_vpshldv_v32hi
	__builtin_ia32_vpshldv_v32hi_mask
	__builtin_ia32_vpshldv_v32hi_maskz
	__builtin_ia32_vpshldv_v4di
	__builtin_ia32_vpshldv_v4di_mask
	__builtin_ia32_vpshldv_v4di_maskz
	__builtin_ia32_vpshldv_v4si
	__builtin_ia32_vpshldv_v4si_mask
	__builtin_ia32_vpshldv_v4si_maskz
	__builtin_ia32_vpshldv_v8di
	__builtin_ia32_vpshldv_v8di_mask
	__builtin_ia32_vpshldv_v8di_maskz
	__builtin_ia32_vpshldv_v8hi
	__builtin_ia32_vpshldv_v8hi_mask
	__builtin_ia32_vpshldv_v8hi_maskz
	__builtin_ia32_vpshldv_v8si
	__builtin_ia32_vpshldv_v8si_mask
	__builtin_ia32_vpshldv_v8si_maskz
	__builtin_ia32_vpshrd_v16hi
	__builtin_ia32_vpshrd_v16hi_mask
	__builtin_ia32_vpshrd_v16si
	__builtin_ia32_vpshrd_v16si_mask
	__builtin_ia32_vpshrd_v2di
	__builtin_ia32_vpshrd_v2di_mask
	__builtin_ia32_vpshrd_v32hi
	__builtin_ia32_vpshrd_v32hi_mask
	__builtin_ia32_vpshrd_v4di
	__builtin_ia32_vpshrd_v4di_mask
	__builtin_ia32_vpshrd_v4si
	__builtin_ia32_vpshrd_v4si_mask
	__builtin_ia32_vpshrd_v8di
	__builtin_ia32_vpshrd_v8di_mask
	__builtin_ia32_vpshrd_v8hi
	__builtin_ia32_vpshrd_v8hi_mask
	__builtin_ia32_vpshrd_v8si
	__builtin_ia32_vpshrd_v8si_mask
	__builtin_ia32_vpshrdv_v16hi
	__builtin_ia32_vpshrdv_v16hi_mask
	__builtin_ia32_vpshrdv_v16hi_maskz
	__builtin_ia32_vpshrdv_v16si
	__builtin_ia32_vpshrdv_v16si_mask
	__builtin_ia32_vpshrdv_v16si_maskz
	__builtin_ia32_vpshrdv_v2di
	__builtin_ia32_vpshrdv_v2di_mask
	__builtin_ia32_vpshrdv_v2di_maskz
	__builtin_ia32_vpshrdv_v32hi
	__builtin_ia32_vpshrdv_v32hi_mask
	__builtin_ia32_vpshrdv_v32hi_maskz
	__builtin_ia32_vpshrdv_v4di
	__builtin_ia32_vpshrdv_v4di_mask
	__builtin_ia32_vpshrdv_v4di_maskz
	__builtin_ia32_vpshrdv_v4si
	__builtin_ia32_vpshrdv_v4si_mask
	__builtin_ia32_vpshrdv_v4si_maskz
	__builtin_ia32_vpshrdv_v8di
	__builtin_ia32_vpshrdv_v8di_mask
	__builtin_ia32_vpshrdv_v8di_maskz
	__builtin_ia32_vpshrdv_v8hi
	__builtin_ia32_vpshrdv_v8hi_mask
	__builtin_ia32_vpshrdv_v8hi_maskz
	__builtin_ia32_vpshrdv_v8si
	__builtin_ia32_vpshrdv_v8si_mask
	__builtin_ia32_vpshrdv_v8si_maskz
if avx512vl
	__builtin_ia32_addpd128_mask
	__builtin_ia32_addpd256_mask
	__builtin_ia32_addps128_mask
	__builtin_ia32_addps256_mask
	__builtin_ia32_alignd128_mask
	__builtin_ia32_alignd256_mask
	__builtin_ia32_alignq128_mask
	__builtin_ia32_alignq256_mask
	__builtin_ia32_blendmd_128_mask
	__builtin_ia32_blendmd_256_mask
	__builtin_ia32_blendmpd_128_mask
	__builtin_ia32_blendmpd_256_mask
	__builtin_ia32_blendmps_128_mask
	__builtin_ia32_blendmps_256_mask
	__builtin_ia32_blendmq_128_mask
	__builtin_ia32_blendmq_256_mask
	__builtin_ia32_broadcastf32x4_256_mask
	__builtin_ia32_broadcasti32x4_256_mask
	__builtin_ia32_broadcastsd256_mask
	__builtin_ia32_broadcastss128_mask
	__builtin_ia32_broadcastss256_mask
	__builtin_ia32_cmpd128_mask
	__builtin_ia32_cmpd256_mask
	__builtin_ia32_cmppd128_mask
	__builtin_ia32_cmppd256_mask
	__builtin_ia32_cmpps128_mask
	__builtin_ia32_cmpps256_mask
	__builtin_ia32_cmpq128_mask
	__builtin_ia32_cmpq256_mask
	__builtin_ia32_compressdf128_mask
	__builtin_ia32_compressdf256_mask
	__builtin_ia32_compressdi128_mask
	__builtin_ia32_compressdi256_mask
	__builtin_ia32_compresssf128_mask
	__builtin_ia32_compresssf256_mask
	__builtin_ia32_compresssi128_mask
	__builtin_ia32_compresssi256_mask
	__builtin_ia32_compressstoredf128_mask
	__builtin_ia32_compressstoredf256_mask
	__builtin_ia32_compressstoredi128_mask
	__builtin_ia32_compressstoredi256_mask
	__builtin_ia32_compressstoresf128_mask
	__builtin_ia32_compressstoresf256_mask
	__builtin_ia32_compressstoresi128_mask
	__builtin_ia32_compressstoresi256_mask
	__builtin_ia32_cvtdq2pd128_mask
	__builtin_ia32_cvtdq2pd256_mask
	__builtin_ia32_cvtdq2ps128_mask
	__builtin_ia32_cvtdq2ps256_mask
	__builtin_ia32_cvtpd2dq128_mask
	__builtin_ia32_cvtpd2dq256_mask
	__builtin_ia32_cvtpd2ps256_mask
	__builtin_ia32_cvtpd2ps_mask
	__builtin_ia32_cvtpd2udq128_mask
	__builtin_ia32_cvtpd2udq256_mask
	__builtin_ia32_cvtps2dq128_mask
	__builtin_ia32_cvtps2dq256_mask
	__builtin_ia32_cvtps2pd128_mask
	__builtin_ia32_cvtps2pd256_mask
	__builtin_ia32_cvtps2udq128_mask
	__builtin_ia32_cvtps2udq256_mask
	__builtin_ia32_cvttpd2dq128_mask
	__builtin_ia32_cvttpd2dq256_mask
	__builtin_ia32_cvttpd2udq128_mask
	__builtin_ia32_cvttpd2udq256_mask
	__builtin_ia32_cvttps2dq128_mask
	__builtin_ia32_cvttps2dq256_mask
	__builtin_ia32_cvttps2udq128_mask
	__builtin_ia32_cvttps2udq256_mask
	__builtin_ia32_cvtudq2pd128_mask
	__builtin_ia32_cvtudq2pd256_mask
	__builtin_ia32_cvtudq2ps128_mask
	__builtin_ia32_cvtudq2ps256_mask
	__builtin_ia32_divpd256_mask
	__builtin_ia32_divpd_mask
	__builtin_ia32_divps256_mask
	__builtin_ia32_divps_mask
	__builtin_ia32_expanddf128_mask
	__builtin_ia32_expanddf128_maskz
	__builtin_ia32_expanddf256_mask
	__builtin_ia32_expanddf256_maskz
	__builtin_ia32_expanddi128_mask
	__builtin_ia32_expanddi128_maskz
	__builtin_ia32_expanddi256_mask
	__builtin_ia32_expanddi256_maskz
	__builtin_ia32_expandloaddf128_mask
	__builtin_ia32_expandloaddf128_maskz
	__builtin_ia32_expandloaddf256_mask
	__builtin_ia32_expandloaddf256_maskz
	__builtin_ia32_expandloaddi128_mask
	__builtin_ia32_expandloaddi128_maskz
	__builtin_ia32_expandloaddi256_mask
	__builtin_ia32_expandloaddi256_maskz
	__builtin_ia32_expandloadsf128_mask
	__builtin_ia32_expandloadsf128_maskz
	__builtin_ia32_expandloadsf256_mask
	__builtin_ia32_expandloadsf256_maskz
	__builtin_ia32_expandloadsi128_mask
	__builtin_ia32_expandloadsi128_maskz
	__builtin_ia32_expandloadsi256_mask
	__builtin_ia32_expandloadsi256_maskz
	__builtin_ia32_expandsf128_mask
	__builtin_ia32_expandsf128_maskz
	__builtin_ia32_expandsf256_mask
	__builtin_ia32_expandsf256_maskz
	__builtin_ia32_expandsi128_mask
	__builtin_ia32_expandsi128_maskz
	__builtin_ia32_expandsi256_mask
	__builtin_ia32_expandsi256_maskz
	__builtin_ia32_extractf32x4_256_mask
	__builtin_ia32_extracti32x4_256_mask
	__builtin_ia32_fixupimmpd128_mask
	__builtin_ia32_fixupimmpd128_maskz
	__builtin_ia32_fixupimmpd256_mask
	__builtin_ia32_fixupimmpd256_maskz
	__builtin_ia32_fixupimmps128_mask
	__builtin_ia32_fixupimmps128_maskz
	__builtin_ia32_fixupimmps256_mask
	__builtin_ia32_fixupimmps256_maskz
	__builtin_ia32_gather3div2df
	__builtin_ia32_gather3div2di
	__builtin_ia32_gather3div4df
	__builtin_ia32_gather3div4di
	__builtin_ia32_gather3div4sf
	__builtin_ia32_gather3div4si
	__builtin_ia32_gather3div8sf
	__builtin_ia32_gather3div8si
	__builtin_ia32_gather3siv2df
	__builtin_ia32_gather3siv2di
	__builtin_ia32_gather3siv4df
	__builtin_ia32_gather3siv4di
	__builtin_ia32_gather3siv4sf
	__builtin_ia32_gather3siv4si
	__builtin_ia32_gather3siv8sf
	__builtin_ia32_gather3siv8si
	__builtin_ia32_getexppd128_mask
	__builtin_ia32_getexppd256_mask
	__builtin_ia32_getexpps128_mask
	__builtin_ia32_getexpps256_mask
	__builtin_ia32_getmantpd128_mask
	__builtin_ia32_getmantpd256_mask
	__builtin_ia32_getmantps128_mask
	__builtin_ia32_getmantps256_mask
	__builtin_ia32_insertf32x4_256_mask
	__builtin_ia32_inserti32x4_256_mask
	__builtin_ia32_loadapd128_mask
	__builtin_ia32_loadapd256_mask
	__builtin_ia32_loadaps128_mask
	__builtin_ia32_loadaps256_mask
	__builtin_ia32_loaddqudi128_mask
	__builtin_ia32_loaddqudi256_mask
	__builtin_ia32_loaddqusi128_mask
	__builtin_ia32_loaddqusi256_mask
	__builtin_ia32_loadupd128_mask
	__builtin_ia32_loadupd256_mask
	__builtin_ia32_loadups128_mask
	__builtin_ia32_loadups256_mask
	__builtin_ia32_maxpd256_mask
	__builtin_ia32_maxpd_mask
	__builtin_ia32_maxps256_mask
	__builtin_ia32_maxps_mask
	__builtin_ia32_minpd256_mask
	__builtin_ia32_minpd_mask
	__builtin_ia32_minps256_mask
	__builtin_ia32_minps_mask
	__builtin_ia32_movapd128_mask
	__builtin_ia32_movapd256_mask
	__builtin_ia32_movaps128_mask
	__builtin_ia32_movaps256_mask
	__builtin_ia32_movddup128_mask
	__builtin_ia32_movddup256_mask
	__builtin_ia32_movdqa32_128_mask
	__builtin_ia32_movdqa32_256_mask
	__builtin_ia32_movdqa32load128_mask
	__builtin_ia32_movdqa32load256_mask
	__builtin_ia32_movdqa32store128_mask
	__builtin_ia32_movdqa32store256_mask
	__builtin_ia32_movdqa64_128_mask
	__builtin_ia32_movdqa64_256_mask
	__builtin_ia32_movdqa64load128_mask
	__builtin_ia32_movdqa64load256_mask
	__builtin_ia32_movdqa64store128_mask
	__builtin_ia32_movdqa64store256_mask
	__builtin_ia32_movshdup128_mask
	__builtin_ia32_movshdup256_mask
	__builtin_ia32_movsldup128_mask
	__builtin_ia32_movsldup256_mask
	__builtin_ia32_mulpd256_mask
	__builtin_ia32_mulpd_mask
	__builtin_ia32_mulps256_mask
	__builtin_ia32_mulps_mask
	__builtin_ia32_pabsd128_mask
	__builtin_ia32_pabsd256_mask
	__builtin_ia32_pabsq128_mask
	__builtin_ia32_pabsq256_mask
	__builtin_ia32_paddd128_mask
	__builtin_ia32_paddd256_mask
	__builtin_ia32_paddq128_mask
	__builtin_ia32_paddq256_mask
	__builtin_ia32_pandd128_mask
	__builtin_ia32_pandd256_mask
	__builtin_ia32_pandnd128_mask
	__builtin_ia32_pandnd256_mask
	__builtin_ia32_pandnq128_mask
	__builtin_ia32_pandnq256_mask
	__builtin_ia32_pandq128_mask
	__builtin_ia32_pandq256_mask
	__builtin_ia32_pbroadcastd128_gpr_mask
	__builtin_ia32_pbroadcastd128_mask
	__builtin_ia32_pbroadcastd256_gpr_mask
	__builtin_ia32_pbroadcastd256_mask
	__builtin_ia32_pbroadcastq128_gpr_mask
	__builtin_ia32_pbroadcastq128_mask
	__builtin_ia32_pbroadcastq256_gpr_mask
	__builtin_ia32_pbroadcastq256_mask
	__builtin_ia32_pcmpeqd128_mask
	__builtin_ia32_pcmpeqd256_mask
	__builtin_ia32_pcmpeqq128_mask
	__builtin_ia32_pcmpeqq256_mask
	__builtin_ia32_pcmpgtd128_mask
	__builtin_ia32_pcmpgtd256_mask
	__builtin_ia32_pcmpgtq128_mask
	__builtin_ia32_pcmpgtq256_mask
	__builtin_ia32_permdf256_mask
	__builtin_ia32_permdi256_mask
	__builtin_ia32_permvardf256_mask
	__builtin_ia32_permvardi256_mask
	__builtin_ia32_permvarsf256_mask
	__builtin_ia32_permvarsi256_mask
	__builtin_ia32_pmaxsd128_mask
	__builtin_ia32_pmaxsd256_mask
	__builtin_ia32_pmaxsq128_mask
	__builtin_ia32_pmaxsq256_mask
	__builtin_ia32_pmaxud128_mask
	__builtin_ia32_pmaxud256_mask
	__builtin_ia32_pmaxuq128_mask
	__builtin_ia32_pmaxuq256_mask
	__builtin_ia32_pminsd128_mask
	__builtin_ia32_pminsd256_mask
	__builtin_ia32_pminsq128_mask
	__builtin_ia32_pminsq256_mask
	__builtin_ia32_pminud128_mask
	__builtin_ia32_pminud256_mask
	__builtin_ia32_pminuq128_mask
	__builtin_ia32_pminuq256_mask
	__builtin_ia32_pmovdb128_mask
	__builtin_ia32_pmovdb128mem_mask
	__builtin_ia32_pmovdb256_mask
	__builtin_ia32_pmovdb256mem_mask
	__builtin_ia32_pmovdw128_mask
	__builtin_ia32_pmovdw128mem_mask
	__builtin_ia32_pmovdw256_mask
	__builtin_ia32_pmovdw256mem_mask
	__builtin_ia32_pmovqb128_mask
	__builtin_ia32_pmovqb128mem_mask
	__builtin_ia32_pmovqb256_mask
	__builtin_ia32_pmovqb256mem_mask
	__builtin_ia32_pmovqd128_mask
	__builtin_ia32_pmovqd128mem_mask
	__builtin_ia32_pmovqd256_mask
	__builtin_ia32_pmovqd256mem_mask
	__builtin_ia32_pmovqw128_mask
	__builtin_ia32_pmovqw128mem_mask
	__builtin_ia32_pmovqw256_mask
	__builtin_ia32_pmovqw256mem_mask
	__builtin_ia32_pmovsdb128_mask
	__builtin_ia32_pmovsdb128mem_mask
	__builtin_ia32_pmovsdb256_mask
	__builtin_ia32_pmovsdb256mem_mask
	__builtin_ia32_pmovsdw128_mask
	__builtin_ia32_pmovsdw128mem_mask
	__builtin_ia32_pmovsdw256_mask
	__builtin_ia32_pmovsdw256mem_mask
	__builtin_ia32_pmovsqb128_mask
	__builtin_ia32_pmovsqb128mem_mask
	__builtin_ia32_pmovsqb256_mask
	__builtin_ia32_pmovsqb256mem_mask
	__builtin_ia32_pmovsqd128_mask
	__builtin_ia32_pmovsqd128mem_mask
	__builtin_ia32_pmovsqd256_mask
	__builtin_ia32_pmovsqd256mem_mask
	__builtin_ia32_pmovsqw128_mask
	__builtin_ia32_pmovsqw128mem_mask
	__builtin_ia32_pmovsqw256_mask
	__builtin_ia32_pmovsqw256mem_mask
	__builtin_ia32_pmovsxbd128_mask
	__builtin_ia32_pmovsxbd256_mask
	__builtin_ia32_pmovsxbq128_mask
	__builtin_ia32_pmovsxbq256_mask
	__builtin_ia32_pmovsxdq128_mask
	__builtin_ia32_pmovsxdq256_mask
	__builtin_ia32_pmovsxwd128_mask
	__builtin_ia32_pmovsxwd256_mask
	__builtin_ia32_pmovsxwq128_mask
	__builtin_ia32_pmovsxwq256_mask
	__builtin_ia32_pmovusdb128_mask
	__builtin_ia32_pmovusdb128mem_mask
	__builtin_ia32_pmovusdb256_mask
	__builtin_ia32_pmovusdb256mem_mask
	__builtin_ia32_pmovusdw128_mask
	__builtin_ia32_pmovusdw128mem_mask
	__builtin_ia32_pmovusdw256_mask
	__builtin_ia32_pmovusdw256mem_mask
	__builtin_ia32_pmovusqb128_mask
	__builtin_ia32_pmovusqb128mem_mask
	__builtin_ia32_pmovusqb256_mask
	__builtin_ia32_pmovusqb256mem_mask
	__builtin_ia32_pmovusqd128_mask
	__builtin_ia32_pmovusqd128mem_mask
	__builtin_ia32_pmovusqd256_mask
	__builtin_ia32_pmovusqd256mem_mask
	__builtin_ia32_pmovusqw128_mask
	__builtin_ia32_pmovusqw128mem_mask
	__builtin_ia32_pmovusqw256_mask
	__builtin_ia32_pmovusqw256mem_mask
	__builtin_ia32_pmovzxbd128_mask
	__builtin_ia32_pmovzxbd256_mask
	__builtin_ia32_pmovzxbq128_mask
	__builtin_ia32_pmovzxbq256_mask
	__builtin_ia32_pmovzxdq128_mask
	__builtin_ia32_pmovzxdq256_mask
	__builtin_ia32_pmovzxwd128_mask
	__builtin_ia32_pmovzxwd256_mask
	__builtin_ia32_pmovzxwq128_mask
	__builtin_ia32_pmovzxwq256_mask
	__builtin_ia32_pmuldq128_mask
	__builtin_ia32_pmuldq256_mask
	__builtin_ia32_pmulld128_mask
	__builtin_ia32_pmulld256_mask
	__builtin_ia32_pmuludq128_mask
	__builtin_ia32_pmuludq256_mask
	__builtin_ia32_pord128_mask
	__builtin_ia32_pord256_mask
	__builtin_ia32_porq128_mask
	__builtin_ia32_porq256_mask
	__builtin_ia32_prold128_mask
	__builtin_ia32_prold256_mask
	__builtin_ia32_prolq128_mask
	__builtin_ia32_prolq256_mask
	__builtin_ia32_prolvd128_mask
	__builtin_ia32_prolvd256_mask
	__builtin_ia32_prolvq128_mask
	__builtin_ia32_prolvq256_mask
	__builtin_ia32_prord128_mask
	__builtin_ia32_prord256_mask
	__builtin_ia32_prorq128_mask
	__builtin_ia32_prorq256_mask
	__builtin_ia32_prorvd128_mask
	__builtin_ia32_prorvd256_mask
	__builtin_ia32_prorvq128_mask
	__builtin_ia32_prorvq256_mask
	__builtin_ia32_pshufd128_mask
	__builtin_ia32_pshufd256_mask
	__builtin_ia32_pslld128_mask
	__builtin_ia32_pslld256_mask
	__builtin_ia32_pslldi128_mask
	__builtin_ia32_pslldi256_mask
	__builtin_ia32_psllq128_mask
	__builtin_ia32_psllq256_mask
	__builtin_ia32_psllqi128_mask
	__builtin_ia32_psllqi256_mask
	__builtin_ia32_psllv2di_mask
	__builtin_ia32_psllv4di_mask
	__builtin_ia32_psllv4si_mask
	__builtin_ia32_psllv8si_mask
	__builtin_ia32_psrad128_mask
	__builtin_ia32_psrad256_mask
	__builtin_ia32_psradi128_mask
	__builtin_ia32_psradi256_mask
	__builtin_ia32_psraq128_mask
	__builtin_ia32_psraq256_mask
	__builtin_ia32_psraqi128_mask
	__builtin_ia32_psraqi256_mask
	__builtin_ia32_psrav4si_mask
	__builtin_ia32_psrav8si_mask
	__builtin_ia32_psravq128_mask
	__builtin_ia32_psravq256_mask
	__builtin_ia32_psrld128_mask
	__builtin_ia32_psrld256_mask
	__builtin_ia32_psrldi128_mask
	__builtin_ia32_psrldi256_mask
	__builtin_ia32_psrlq128_mask
	__builtin_ia32_psrlq256_mask
	__builtin_ia32_psrlqi128_mask
	__builtin_ia32_psrlqi256_mask
	__builtin_ia32_psrlv2di_mask
	__builtin_ia32_psrlv4di_mask
	__builtin_ia32_psrlv4si_mask
	__builtin_ia32_psrlv8si_mask
	__builtin_ia32_psubd128_mask
	__builtin_ia32_psubd256_mask
	__builtin_ia32_psubq128_mask
	__builtin_ia32_psubq256_mask
	__builtin_ia32_pternlogd128_mask
	__builtin_ia32_pternlogd128_maskz
	__builtin_ia32_pternlogd256_mask
	__builtin_ia32_pternlogd256_maskz
	__builtin_ia32_pternlogq128_mask
	__builtin_ia32_pternlogq128_maskz
	__builtin_ia32_pternlogq256_mask
	__builtin_ia32_pternlogq256_maskz
	__builtin_ia32_ptestmd128
	__builtin_ia32_ptestmd256
	__builtin_ia32_ptestmq128
	__builtin_ia32_ptestmq256
	__builtin_ia32_ptestnmd128
	__builtin_ia32_ptestnmd256
	__builtin_ia32_ptestnmq128
	__builtin_ia32_ptestnmq256
	__builtin_ia32_punpckhdq128_mask
	__builtin_ia32_punpckhdq256_mask
	__builtin_ia32_punpckhqdq128_mask
	__builtin_ia32_punpckhqdq256_mask
	__builtin_ia32_punpckldq128_mask
	__builtin_ia32_punpckldq256_mask
	__builtin_ia32_punpcklqdq128_mask
	__builtin_ia32_punpcklqdq256_mask
	__builtin_ia32_pxord128_mask
	__builtin_ia32_pxord256_mask
	__builtin_ia32_pxorq128_mask
	__builtin_ia32_pxorq256_mask
	__builtin_ia32_rcp14pd128_mask
	__builtin_ia32_rcp14pd256_mask
	__builtin_ia32_rcp14ps128_mask
	__builtin_ia32_rcp14ps256_mask
	__builtin_ia32_rndscalepd_128_mask
	__builtin_ia32_rndscalepd_256_mask
	__builtin_ia32_rndscaleps_128_mask
	__builtin_ia32_rndscaleps_256_mask
	__builtin_ia32_rsqrt14pd128_mask
	__builtin_ia32_rsqrt14pd256_mask
	__builtin_ia32_rsqrt14ps128_mask
	__builtin_ia32_rsqrt14ps256_mask
	__builtin_ia32_scalefpd128_mask
	__builtin_ia32_scalefpd256_mask
	__builtin_ia32_scalefps128_mask
	__builtin_ia32_scalefps256_mask
	__builtin_ia32_scatterdiv2df
	__builtin_ia32_scatterdiv2di
	__builtin_ia32_scatterdiv4df
	__builtin_ia32_scatterdiv4di
	__builtin_ia32_scatterdiv4sf
	__builtin_ia32_scatterdiv4si
	__builtin_ia32_scatterdiv8sf
	__builtin_ia32_scatterdiv8si
	__builtin_ia32_scattersiv2df
	__builtin_ia32_scattersiv2di
	__builtin_ia32_scattersiv4df
	__builtin_ia32_scattersiv4di
	__builtin_ia32_scattersiv4sf
	__builtin_ia32_scattersiv4si
	__builtin_ia32_scattersiv8sf
	__builtin_ia32_scattersiv8si
	__builtin_ia32_shuf_f32x4_256_mask
	__builtin_ia32_shuf_f64x2_256_mask
	__builtin_ia32_shuf_i32x4_256_mask
	__builtin_ia32_shuf_i64x2_256_mask
	__builtin_ia32_shufpd128_mask
	__builtin_ia32_shufpd256_mask
	__builtin_ia32_shufps128_mask
	__builtin_ia32_shufps256_mask
	__builtin_ia32_sqrtpd128_mask
	__builtin_ia32_sqrtpd256_mask
	__builtin_ia32_sqrtps128_mask
	__builtin_ia32_sqrtps256_mask
	__builtin_ia32_storeapd128_mask
	__builtin_ia32_storeapd256_mask
	__builtin_ia32_storeaps128_mask
	__builtin_ia32_storeaps256_mask
	__builtin_ia32_storedqudi128_mask
	__builtin_ia32_storedqudi256_mask
	__builtin_ia32_storedqusi128_mask
	__builtin_ia32_storedqusi256_mask
	__builtin_ia32_storeupd128_mask
	__builtin_ia32_storeupd256_mask
	__builtin_ia32_storeups128_mask
	__builtin_ia32_storeups256_mask
	__builtin_ia32_subpd128_mask
	__builtin_ia32_subpd256_mask
	__builtin_ia32_subps128_mask
	__builtin_ia32_subps256_mask
	__builtin_ia32_ucmpd128_mask
	__builtin_ia32_ucmpd256_mask
	__builtin_ia32_ucmpq128_mask
	__builtin_ia32_ucmpq256_mask
	__builtin_ia32_unpckhpd128_mask
	__builtin_ia32_unpckhpd256_mask
	__builtin_ia32_unpckhps128_mask
	__builtin_ia32_unpckhps256_mask
	__builtin_ia32_unpcklpd128_mask
	__builtin_ia32_unpcklpd256_mask
	__builtin_ia32_unpcklps128_mask
	__builtin_ia32_unpcklps256_mask
	__builtin_ia32_vcvtph2ps256_mask
	__builtin_ia32_vcvtph2ps_mask
	__builtin_ia32_vcvtps2ph256_mask
	__builtin_ia32_vcvtps2ph_mask
	__builtin_ia32_vfmaddpd128_mask
	__builtin_ia32_vfmaddpd128_mask3
	__builtin_ia32_vfmaddpd128_maskz
	__builtin_ia32_vfmaddpd256_mask
	__builtin_ia32_vfmaddpd256_mask3
	__builtin_ia32_vfmaddpd256_maskz
	__builtin_ia32_vfmaddps128_mask
	__builtin_ia32_vfmaddps128_mask3
	__builtin_ia32_vfmaddps128_maskz
	__builtin_ia32_vfmaddps256_mask
	__builtin_ia32_vfmaddps256_mask3
	__builtin_ia32_vfmaddps256_maskz
	__builtin_ia32_vfmaddsubpd128_mask
	__builtin_ia32_vfmaddsubpd128_mask3
	__builtin_ia32_vfmaddsubpd128_maskz
	__builtin_ia32_vfmaddsubpd256_mask
	__builtin_ia32_vfmaddsubpd256_mask3
	__builtin_ia32_vfmaddsubpd256_maskz
	__builtin_ia32_vfmaddsubps128_mask
	__builtin_ia32_vfmaddsubps128_mask3
	__builtin_ia32_vfmaddsubps128_maskz
	__builtin_ia32_vfmaddsubps256_mask
	__builtin_ia32_vfmaddsubps256_mask3
	__builtin_ia32_vfmaddsubps256_maskz
	__builtin_ia32_vfmsubaddpd128_mask3
	__builtin_ia32_vfmsubaddpd256_mask3
	__builtin_ia32_vfmsubaddps128_mask3
	__builtin_ia32_vfmsubaddps256_mask3
	__builtin_ia32_vfmsubpd128_mask
	__builtin_ia32_vfmsubpd128_mask3
	__builtin_ia32_vfmsubpd128_maskz
	__builtin_ia32_vfmsubpd256_mask
	__builtin_ia32_vfmsubpd256_mask3
	__builtin_ia32_vfmsubpd256_maskz
	__builtin_ia32_vfmsubps128_mask
	__builtin_ia32_vfmsubps128_mask3
	__builtin_ia32_vfmsubps128_maskz
	__builtin_ia32_vfmsubps256_mask
	__builtin_ia32_vfmsubps256_mask3
	__builtin_ia32_vfmsubps256_maskz
	__builtin_ia32_vfnmaddpd128_mask
	__builtin_ia32_vfnmaddpd128_mask3
	__builtin_ia32_vfnmaddpd128_maskz
	__builtin_ia32_vfnmaddpd256_mask
	__builtin_ia32_vfnmaddpd256_mask3
	__builtin_ia32_vfnmaddpd256_maskz
	__builtin_ia32_vfnmaddps128_mask
	__builtin_ia32_vfnmaddps128_mask3
	__builtin_ia32_vfnmaddps128_maskz
	__builtin_ia32_vfnmaddps256_mask
	__builtin_ia32_vfnmaddps256_mask3
	__builtin_ia32_vfnmaddps256_maskz
	__builtin_ia32_vfnmsubpd128_mask
	__builtin_ia32_vfnmsubpd128_mask3
	__builtin_ia32_vfnmsubpd128_maskz
	__builtin_ia32_vfnmsubpd256_mask
	__builtin_ia32_vfnmsubpd256_mask3
	__builtin_ia32_vfnmsubpd256_maskz
	__builtin_ia32_vfnmsubps128_mask
	__builtin_ia32_vfnmsubps128_mask3
	__builtin_ia32_vfnmsubps128_maskz
	__builtin_ia32_vfnmsubps256_mask
	__builtin_ia32_vfnmsubps256_mask3
	__builtin_ia32_vfnmsubps256_maskz
	__builtin_ia32_vpermi2vard128_mask
	__builtin_ia32_vpermi2vard256_mask
	__builtin_ia32_vpermi2varpd128_mask
	__builtin_ia32_vpermi2varpd256_mask
	__builtin_ia32_vpermi2varps128_mask
	__builtin_ia32_vpermi2varps256_mask
	__builtin_ia32_vpermi2varq128_mask
	__builtin_ia32_vpermi2varq256_mask
	__builtin_ia32_vpermilpd256_mask
	__builtin_ia32_vpermilpd_mask
	__builtin_ia32_vpermilps256_mask
	__builtin_ia32_vpermilps_mask
	__builtin_ia32_vpermilvarpd256_mask
	__builtin_ia32_vpermilvarpd_mask
	__builtin_ia32_vpermilvarps256_mask
	__builtin_ia32_vpermilvarps_mask
	__builtin_ia32_vpermt2vard128_mask
	__builtin_ia32_vpermt2vard128_maskz
	__builtin_ia32_vpermt2vard256_mask
	__builtin_ia32_vpermt2vard256_maskz
	__builtin_ia32_vpermt2varpd128_mask
	__builtin_ia32_vpermt2varpd128_maskz
	__builtin_ia32_vpermt2varpd256_mask
	__builtin_ia32_vpermt2varpd256_maskz
	__builtin_ia32_vpermt2varps128_mask
	__builtin_ia32_vpermt2varps128_maskz
	__builtin_ia32_vpermt2varps256_mask
	__builtin_ia32_vpermt2varps256_maskz
	__builtin_ia32_vpermt2varq128_mask
	__builtin_ia32_vpermt2varq128_maskz
	__builtin_ia32_vpermt2varq256_mask
	__builtin_ia32_vpermt2varq256_maskz
if avx512vnni
	__builtin_ia32_vpdpbusd_v16si
	__builtin_ia32_vpdpbusd_v16si_mask
	__builtin_ia32_vpdpbusd_v16si_maskz
	__builtin_ia32_vpdpbusd_v4si_mask
	__builtin_ia32_vpdpbusd_v4si_maskz
	__builtin_ia32_vpdpbusd_v8si_mask
	__builtin_ia32_vpdpbusd_v8si_maskz
	__builtin_ia32_vpdpbusds_v16si
	__builtin_ia32_vpdpbusds_v16si_mask
	__builtin_ia32_vpdpbusds_v16si_maskz
	__builtin_ia32_vpdpbusds_v4si_mask
	__builtin_ia32_vpdpbusds_v4si_maskz
	__builtin_ia32_vpdpbusds_v8si_mask
	__builtin_ia32_vpdpbusds_v8si_maskz
	__builtin_ia32_vpdpwssd_v16si
	__builtin_ia32_vpdpwssd_v16si_mask
	__builtin_ia32_vpdpwssd_v16si_maskz
	__builtin_ia32_vpdpwssd_v4si_mask
	__builtin_ia32_vpdpwssd_v4si_maskz
	__builtin_ia32_vpdpwssd_v8si_mask
	__builtin_ia32_vpdpwssd_v8si_maskz
	__builtin_ia32_vpdpwssds_v16si
	__builtin_ia32_vpdpwssds_v16si_mask
	__builtin_ia32_vpdpwssds_v16si_maskz
	__builtin_ia32_vpdpwssds_v4si_mask
	__builtin_ia32_vpdpwssds_v4si_maskz
	__builtin_ia32_vpdpwssds_v8si_mask
	__builtin_ia32_vpdpwssds_v8si_maskz
if avx512vp2intersect
	__builtin_ia32_2intersectd128
	__builtin_ia32_2intersectd256
	__builtin_ia32_2intersectd512
	__builtin_ia32_2intersectq128
	__builtin_ia32_2intersectq256
	__builtin_ia32_2intersectq512
if avx512vpopcntdq
	__builtin_ia32_vpopcountd_v16si
	__builtin_ia32_vpopcountd_v16si_mask
	__builtin_ia32_vpopcountd_v4si
	__builtin_ia32_vpopcountd_v4si_mask
	__builtin_ia32_vpopcountd_v8si
	__builtin_ia32_vpopcountd_v8si_mask
	__builtin_ia32_vpopcountq_v2di
	__builtin_ia32_vpopcountq_v2di_mask
	__builtin_ia32_vpopcountq_v4di
	__builtin_ia32_vpopcountq_v4di_mask
	__builtin_ia32_vpopcountq_v8di
	__builtin_ia32_vpopcountq_v8di_mask
if bmi !assembler
	__builtin_ctzs
	__builtin_ia32_bextr_u32
	__builtin_ia32_tzcnt_u16
	__builtin_ia32_tzcnt_u32
if bmi sse-math !assembler
	__builtin_ia32_bextr_u64
	__builtin_ia32_tzcnt_u64
if bmi2
	__builtin_ia32_bzhi_si
	__builtin_ia32_pdep_si
	__builtin_ia32_pext_si
if bmi2 sse-math
	__builtin_ia32_bzhi_di
	__builtin_ia32_pdep_di
	__builtin_ia32_pext_di
if c
	__builtin_choose_expr
	__builtin_types_compatible_p
if c -fopenacc !strict !-fno-builtin !-ffreestanding | -fopenacc !strict !assembler !-fno-builtin !-ffreestanding !-fno-nonansi-builtins
	acc_on_device
if c -fsanitize= !ia32 !strict !-fno-builtin !-ffreestanding | -fsanitize= !ia32 !strict !assembler !-fno-builtin !-ffreestanding !-fno-nonansi-builtins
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
if c sse2 !strict !-fno-builtin !-ffreestanding
	ceilf16
	copysignf16
	fabsf16
	floorf16
	fmaf16
	fmaxf16
	fminf16
	nanf16
	nearbyintf16
	rintf16
	roundevenf16
	roundf16
	sqrtf16
	truncf16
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
if c++11
	__integer_pack
if c++20 !strict !-fno-builtin !-ffreestanding !-fno-nonansi-builtins | c++ -fcoroutines !strict !objective !-fno-builtin !-ffreestanding !-fno-nonansi-builtins
	coro_destroy
	coro_done
	coro_promise
	coro_resume
if c++20 | c++ -fcoroutines !objective
	__builtin_coro_destroy
	__builtin_coro_done
	__builtin_coro_promise
	__builtin_coro_resume
if c17 vpclmulqdq | avx512f !assembler
	__builtin_ia32_vpclmulqdq_v8di
if c23 !-fno-builtin !-ffreestanding | c99 !strict !-fno-builtin !-ffreestanding | c !c94 !strict !-fno-builtin !-ffreestanding | c++ !strict !-fno-builtin !-ffreestanding !-fno-nonansi-builtins
	exp10
	exp10f
	exp10l
	fabsd128
	fabsd32
	fabsd64
	nand128
	nand32
	nand64
	roundeven
	roundevenf
	roundevenl
	strdup
	strndup
if c94 !-fno-builtin !-ffreestanding | c++11 !-fno-builtin !-ffreestanding | c !strict !-fno-builtin !-ffreestanding | !strict !assembler !-fno-builtin !-ffreestanding !-fno-nonansi-builtins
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
if c99 !-fno-builtin !-ffreestanding | c++11 !-fno-builtin !-ffreestanding | c !c94 !strict !-fno-builtin !-ffreestanding | !c94 !strict !assembler !-fno-builtin !-ffreestanding !-fno-nonansi-builtins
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
	ceilf32
	ceilf32x
	ceilf64
	ceilf64x
	copysignf128
	copysignf32
	copysignf32x
	copysignf64
	copysignf64x
	fabsf128
	fabsf32
	fabsf32x
	fabsf64
	fabsf64x
	floorf128
	floorf32
	floorf32x
	floorf64
	floorf64x
	fmaf128
	fmaf32
	fmaf32x
	fmaf64
	fmaf64x
	fmaxf128
	fmaxf32
	fmaxf32x
	fmaxf64
	fmaxf64x
	fminf128
	fminf32
	fminf32x
	fminf64
	fminf64x
	nanf128
	nanf32
	nanf32x
	nanf64
	nanf64x
	nearbyintf128
	nearbyintf32
	nearbyintf32x
	nearbyintf64
	nearbyintf64x
	rintf128
	rintf32
	rintf32x
	rintf64
	rintf64x
	roundevenf128
	roundevenf32
	roundevenf32x
	roundevenf64
	roundevenf64x
	roundf128
	roundf32
	roundf32x
	roundf64
	roundf64x
	sqrtf128
	sqrtf32
	sqrtf32x
	sqrtf64
	sqrtf64x
	truncf128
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
	finited128
	finited32
	finited64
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
	isinfd128
	isinfd32
	isinfd64
	isinff
	isinfl
	isnand128
	isnand32
	isnand64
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
	signbitd128
	signbitd32
	signbitd64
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
if cldemote
	__builtin_ia32_cldemote
if clflushopt
	__builtin_ia32_clflushopt
if clwb
	__builtin_ia32_clwb
if clzero
	__builtin_ia32_clzero
if crc32 sse-math | sse4.2 sse-math !assembler
	__builtin_ia32_crc32di
if crc32 | sse4.2 !assembler
	__builtin_ia32_crc32hi
	__builtin_ia32_crc32qi
	__builtin_ia32_crc32si
if enqcmd
	__builtin_ia32_enqcmd
	__builtin_ia32_enqcmds
if f16c !assembler
	__builtin_ia32_vcvtph2ps
	__builtin_ia32_vcvtph2ps256
	__builtin_ia32_vcvtps2ph
	__builtin_ia32_vcvtps2ph256
if fma
	__builtin_ia32_vfmaddsd3
	__builtin_ia32_vfmaddss3
	__builtin_ia32_vfmsubsd3
	__builtin_ia32_vfmsubss3
	__builtin_ia32_vfnmaddsd3
	__builtin_ia32_vfnmaddss3
	__builtin_ia32_vfnmsubsd3
	__builtin_ia32_vfnmsubss3
if fma | fma4 !assembler
	__builtin_ia32_vfmaddpd
	__builtin_ia32_vfmaddpd256
	__builtin_ia32_vfmaddps
	__builtin_ia32_vfmaddps256
	__builtin_ia32_vfmaddsubpd
	__builtin_ia32_vfmaddsubpd256
	__builtin_ia32_vfmaddsubps
	__builtin_ia32_vfmaddsubps256
	__builtin_ia32_vfmsubpd
	__builtin_ia32_vfmsubpd256
	__builtin_ia32_vfmsubps
	__builtin_ia32_vfmsubps256
	__builtin_ia32_vfnmaddpd
	__builtin_ia32_vfnmaddpd256
	__builtin_ia32_vfnmaddps
	__builtin_ia32_vfnmaddps256
	__builtin_ia32_vfnmsubpd
	__builtin_ia32_vfnmsubpd256
	__builtin_ia32_vfnmsubps
	__builtin_ia32_vfnmsubps256
if fma4 !assembler
	__builtin_ia32_vfmaddsd
	__builtin_ia32_vfmaddss
if fsgsbase sse-math !assembler
	__builtin_ia32_rdfsbase32
	__builtin_ia32_rdfsbase64
	__builtin_ia32_rdgsbase32
	__builtin_ia32_rdgsbase64
	__builtin_ia32_wrfsbase32
	__builtin_ia32_wrfsbase64
	__builtin_ia32_wrgsbase32
	__builtin_ia32_wrgsbase64
if fxsr !assembler
	__builtin_ia32_fxrstor
	__builtin_ia32_fxsave
if gfni !assembler
	__builtin_ia32_vgf2p8affineinvqb_v16qi_mask
	__builtin_ia32_vgf2p8affineinvqb_v32qi_mask
	__builtin_ia32_vgf2p8affineinvqb_v64qi_mask
	__builtin_ia32_vgf2p8affineqb_v16qi_mask
	__builtin_ia32_vgf2p8affineqb_v32qi_mask
	__builtin_ia32_vgf2p8affineqb_v64qi_mask
	__builtin_ia32_vgf2p8mulb_v16qi_mask
	__builtin_ia32_vgf2p8mulb_v32qi_mask
	__builtin_ia32_vgf2p8mulb_v64qi_mask
if gfni !assembler | avx512f !assembler
	__builtin_ia32_vgf2p8affineinvqb_v64qi
	__builtin_ia32_vgf2p8affineqb_v64qi
	__builtin_ia32_vgf2p8mulb_v64qi
if gfni !assembler | sse2 !assembler
	__builtin_ia32_vgf2p8affineinvqb_v16qi
	__builtin_ia32_vgf2p8affineqb_v16qi
	__builtin_ia32_vgf2p8mulb_v16qi
if hreset
	__builtin_ia32_hreset
if kl
	__builtin_ia32_aesdec128kl_u8
	__builtin_ia32_aesdec256kl_u8
	__builtin_ia32_aesenc128kl_u8
	__builtin_ia32_aesenc256kl_u8
	__builtin_ia32_encodekey128_u32
	__builtin_ia32_encodekey256_u32
	__builtin_ia32_loadiwkey
if lwp !assembler
	__builtin_ia32_llwpcb
	__builtin_ia32_lwpins32
	__builtin_ia32_lwpval32
	__builtin_ia32_slwpcb
if lwp sse-math !assembler
	__builtin_ia32_lwpins64
	__builtin_ia32_lwpval64
if mmx !assembler | sse !assembler
	__builtin_ia32_cvtpd2pi
	__builtin_ia32_cvtpi2pd
	__builtin_ia32_cvtpi2ps
	__builtin_ia32_cvtps2pi
	__builtin_ia32_cvttpd2pi
	__builtin_ia32_cvttps2pi
	__builtin_ia32_emms
	__builtin_ia32_maskmovq
	__builtin_ia32_movntq
	__builtin_ia32_pabsb
	__builtin_ia32_pabsd
	__builtin_ia32_pabsw
	__builtin_ia32_packssdw
	__builtin_ia32_packsswb
	__builtin_ia32_packuswb
	__builtin_ia32_paddb
	__builtin_ia32_paddd
	__builtin_ia32_paddq
	__builtin_ia32_paddsb
	__builtin_ia32_paddsw
	__builtin_ia32_paddusb
	__builtin_ia32_paddusw
	__builtin_ia32_paddw
	__builtin_ia32_palignr
	__builtin_ia32_pand
	__builtin_ia32_pandn
	__builtin_ia32_pavgb
	__builtin_ia32_pavgw
	__builtin_ia32_pcmpeqb
	__builtin_ia32_pcmpeqd
	__builtin_ia32_pcmpeqw
	__builtin_ia32_pcmpgtb
	__builtin_ia32_pcmpgtd
	__builtin_ia32_pcmpgtw
	__builtin_ia32_phaddd
	__builtin_ia32_phaddsw
	__builtin_ia32_phaddw
	__builtin_ia32_phsubd
	__builtin_ia32_phsubsw
	__builtin_ia32_phsubw
	__builtin_ia32_pmaddubsw
	__builtin_ia32_pmaddwd
	__builtin_ia32_pmaxsw
	__builtin_ia32_pmaxub
	__builtin_ia32_pminsw
	__builtin_ia32_pminub
	__builtin_ia32_pmovmskb
	__builtin_ia32_pmulhrsw
	__builtin_ia32_pmulhuw
	__builtin_ia32_pmulhw
	__builtin_ia32_pmullw
	__builtin_ia32_pmuludq
	__builtin_ia32_por
	__builtin_ia32_psadbw
	__builtin_ia32_pshufb
	__builtin_ia32_pshufw
	__builtin_ia32_psignb
	__builtin_ia32_psignd
	__builtin_ia32_psignw
	__builtin_ia32_pslld
	__builtin_ia32_pslldi
	__builtin_ia32_psllq
	__builtin_ia32_psllqi
	__builtin_ia32_psllw
	__builtin_ia32_psllwi
	__builtin_ia32_psrad
	__builtin_ia32_psradi
	__builtin_ia32_psraw
	__builtin_ia32_psrawi
	__builtin_ia32_psrld
	__builtin_ia32_psrldi
	__builtin_ia32_psrlq
	__builtin_ia32_psrlqi
	__builtin_ia32_psrlw
	__builtin_ia32_psrlwi
	__builtin_ia32_psubb
	__builtin_ia32_psubd
	__builtin_ia32_psubq
	__builtin_ia32_psubsb
	__builtin_ia32_psubsw
	__builtin_ia32_psubusb
	__builtin_ia32_psubusw
	__builtin_ia32_psubw
	__builtin_ia32_punpckhbw
	__builtin_ia32_punpckhdq
	__builtin_ia32_punpckhwd
	__builtin_ia32_punpcklbw
	__builtin_ia32_punpckldq
	__builtin_ia32_punpcklwd
	__builtin_ia32_pxor
	__builtin_ia32_vec_ext_v2si
	__builtin_ia32_vec_ext_v4hi
	__builtin_ia32_vec_init_v2si
	__builtin_ia32_vec_init_v4hi
	__builtin_ia32_vec_init_v8qi
	__builtin_ia32_vec_set_v4hi
if movdir64b
	__builtin_ia32_movdir64b
if movdiri !assembler
	__builtin_ia32_directstoreu_u32
if movdiri sse-math !assembler
	__builtin_ia32_directstoreu_u64
if mwaitx
	__builtin_ia32_monitorx
	__builtin_ia32_mwaitx
if pku
	__builtin_ia32_rdpkru
	__builtin_ia32_wrpkru
if ptwrite !assembler
	__builtin_ia32_ptwrite32
if ptwrite sse-math !assembler
	__builtin_ia32_ptwrite64
if rdpid
	__builtin_ia32_rdpid
if rdrnd
	__builtin_ia32_rdrand16_step
	__builtin_ia32_rdrand32_step
if rdrnd sse-math
	__builtin_ia32_rdrand64_step
if rdseed
	__builtin_ia32_rdseed_hi_step
	__builtin_ia32_rdseed_si_step
if rdseed sse-math
	__builtin_ia32_rdseed_di_step
if rtm
	__builtin_ia32_xabort
	__builtin_ia32_xbegin
	__builtin_ia32_xend
	__builtin_ia32_xtest
if serialize
	__builtin_ia32_serialize
if sha
	__builtin_ia32_sha1msg1
	__builtin_ia32_sha1msg2
	__builtin_ia32_sha1nexte
	__builtin_ia32_sha1rnds4
	__builtin_ia32_sha256msg1
	__builtin_ia32_sha256msg2
	__builtin_ia32_sha256rnds2
if shstk
	__builtin_ia32_clrssbsy
	__builtin_ia32_incsspd
	__builtin_ia32_rdsspd
	__builtin_ia32_rstorssp
	__builtin_ia32_saveprevssp
	__builtin_ia32_setssbsy
	__builtin_ia32_wrssd
	__builtin_ia32_wrussd
if shstk sse-math
	__builtin_ia32_incsspq
	__builtin_ia32_rdsspq
	__builtin_ia32_wrssq
	__builtin_ia32_wrussq
if sse !assembler
	__builtin_ia32_addps
	__builtin_ia32_addss
	__builtin_ia32_andnps
	__builtin_ia32_andps
	__builtin_ia32_cmpeqps
	__builtin_ia32_cmpeqss
	__builtin_ia32_cmpgeps
	__builtin_ia32_cmpgtps
	__builtin_ia32_cmpleps
	__builtin_ia32_cmpless
	__builtin_ia32_cmpltps
	__builtin_ia32_cmpltss
	__builtin_ia32_cmpneqps
	__builtin_ia32_cmpneqss
	__builtin_ia32_cmpngeps
	__builtin_ia32_cmpngtps
	__builtin_ia32_cmpnleps
	__builtin_ia32_cmpnless
	__builtin_ia32_cmpnltps
	__builtin_ia32_cmpnltss
	__builtin_ia32_cmpordps
	__builtin_ia32_cmpordss
	__builtin_ia32_cmpunordps
	__builtin_ia32_cmpunordss
	__builtin_ia32_comieq
	__builtin_ia32_comige
	__builtin_ia32_comigt
	__builtin_ia32_comile
	__builtin_ia32_comilt
	__builtin_ia32_comineq
	__builtin_ia32_copysignps
	__builtin_ia32_cvtsi2ss
	__builtin_ia32_cvtss2si
	__builtin_ia32_cvttss2si
	__builtin_ia32_divps
	__builtin_ia32_divss
	__builtin_ia32_ldmxcsr
	__builtin_ia32_loadhps
	__builtin_ia32_loadlps
	__builtin_ia32_loadups
	__builtin_ia32_maxps
	__builtin_ia32_maxss
	__builtin_ia32_minps
	__builtin_ia32_minss
	__builtin_ia32_movhlps
	__builtin_ia32_movlhps
	__builtin_ia32_movmskps
	__builtin_ia32_movntps
	__builtin_ia32_movss
	__builtin_ia32_mulps
	__builtin_ia32_mulss
	__builtin_ia32_orps
	__builtin_ia32_rcpps
	__builtin_ia32_rcpss
	__builtin_ia32_rsqrtf
	__builtin_ia32_rsqrtps
	__builtin_ia32_rsqrtps_nr
	__builtin_ia32_rsqrtss
	__builtin_ia32_shufps
	__builtin_ia32_sqrtps
	__builtin_ia32_sqrtps_nr
	__builtin_ia32_sqrtss
	__builtin_ia32_stmxcsr
	__builtin_ia32_storehps
	__builtin_ia32_storelps
	__builtin_ia32_storeups
	__builtin_ia32_subps
	__builtin_ia32_subss
	__builtin_ia32_ucomieq
	__builtin_ia32_ucomige
	__builtin_ia32_ucomigt
	__builtin_ia32_ucomile
	__builtin_ia32_ucomilt
	__builtin_ia32_ucomineq
	__builtin_ia32_unpckhps
	__builtin_ia32_unpcklps
	__builtin_ia32_vec_ext_v4sf
	__builtin_ia32_xorps
if sse !assembler | 3dnowa !assembler
	__builtin_ia32_sfence
if sse -fgnu-tm !assembler
	__builtin__ITM_LM128
	__builtin__ITM_LM64
	__builtin__ITM_RM128
	__builtin__ITM_RM64
	__builtin__ITM_RaRM128
	__builtin__ITM_RaRM64
	__builtin__ITM_RaWM128
	__builtin__ITM_RaWM64
	__builtin__ITM_RfWM128
	__builtin__ITM_RfWM64
	__builtin__ITM_WM128
	__builtin__ITM_WM64
	__builtin__ITM_WaRM128
	__builtin__ITM_WaRM64
	__builtin__ITM_WaWM128
	__builtin__ITM_WaWM64
if sse-math !assembler
	__builtin_ia32_cvtsi642ss
	__builtin_ia32_cvtss2si64
	__builtin_ia32_cvttss2si64
if sse-math avx512fp16
	__builtin_ia32_vcvtsh2si64_round
	__builtin_ia32_vcvtsh2usi64_round
	__builtin_ia32_vcvtsi2sh64_round
	__builtin_ia32_vcvttsh2si64_round
	__builtin_ia32_vcvttsh2usi64_round
	__builtin_ia32_vcvtusi2sh64_round
if sse-math xsaveopt
	__builtin_ia32_xsaveopt64
if sse2 !assembler
	__builtin_ceilf16
	__builtin_copysignf16
	__builtin_fabsf16
	__builtin_floorf16
	__builtin_fmaf16
	__builtin_fmaxf16
	__builtin_fminf16
	__builtin_huge_valf16
	__builtin_ia32_addpd
	__builtin_ia32_addsd
	__builtin_ia32_andnpd
	__builtin_ia32_andpd
	__builtin_ia32_clflush
	__builtin_ia32_cmpeqpd
	__builtin_ia32_cmpeqsd
	__builtin_ia32_cmpgepd
	__builtin_ia32_cmpgtpd
	__builtin_ia32_cmplepd
	__builtin_ia32_cmplesd
	__builtin_ia32_cmpltpd
	__builtin_ia32_cmpltsd
	__builtin_ia32_cmpneqpd
	__builtin_ia32_cmpneqsd
	__builtin_ia32_cmpngepd
	__builtin_ia32_cmpngtpd
	__builtin_ia32_cmpnlepd
	__builtin_ia32_cmpnlesd
	__builtin_ia32_cmpnltpd
	__builtin_ia32_cmpnltsd
	__builtin_ia32_cmpordpd
	__builtin_ia32_cmpordsd
	__builtin_ia32_cmpunordpd
	__builtin_ia32_cmpunordsd
	__builtin_ia32_comisdeq
	__builtin_ia32_comisdge
	__builtin_ia32_comisdgt
	__builtin_ia32_comisdle
	__builtin_ia32_comisdlt
	__builtin_ia32_comisdneq
	__builtin_ia32_copysignpd
	__builtin_ia32_cvtdq2pd
	__builtin_ia32_cvtdq2ps
	__builtin_ia32_cvtpd2dq
	__builtin_ia32_cvtpd2ps
	__builtin_ia32_cvtps2dq
	__builtin_ia32_cvtps2pd
	__builtin_ia32_cvtsd2si
	__builtin_ia32_cvtsd2ss
	__builtin_ia32_cvtsi2sd
	__builtin_ia32_cvtss2sd
	__builtin_ia32_cvttpd2dq
	__builtin_ia32_cvttps2dq
	__builtin_ia32_cvttsd2si
	__builtin_ia32_divpd
	__builtin_ia32_divsd
	__builtin_ia32_lfence
	__builtin_ia32_loaddqu
	__builtin_ia32_loadhpd
	__builtin_ia32_loadlpd
	__builtin_ia32_loadupd
	__builtin_ia32_maskmovdqu
	__builtin_ia32_maxpd
	__builtin_ia32_maxsd
	__builtin_ia32_mfence
	__builtin_ia32_minpd
	__builtin_ia32_minsd
	__builtin_ia32_movmskpd
	__builtin_ia32_movntdq
	__builtin_ia32_movnti
	__builtin_ia32_movntpd
	__builtin_ia32_movq128
	__builtin_ia32_movsd
	__builtin_ia32_mulpd
	__builtin_ia32_mulsd
	__builtin_ia32_orpd
	__builtin_ia32_packssdw128
	__builtin_ia32_packsswb128
	__builtin_ia32_packuswb128
	__builtin_ia32_paddb128
	__builtin_ia32_paddd128
	__builtin_ia32_paddq128
	__builtin_ia32_paddsb128
	__builtin_ia32_paddsw128
	__builtin_ia32_paddusb128
	__builtin_ia32_paddusw128
	__builtin_ia32_paddw128
	__builtin_ia32_pand128
	__builtin_ia32_pandn128
	__builtin_ia32_pavgb128
	__builtin_ia32_pavgw128
	__builtin_ia32_pclmulqdq128
	__builtin_ia32_pcmpeqb128
	__builtin_ia32_pcmpeqd128
	__builtin_ia32_pcmpeqw128
	__builtin_ia32_pcmpgtb128
	__builtin_ia32_pcmpgtd128
	__builtin_ia32_pcmpgtw128
	__builtin_ia32_pmaddwd128
	__builtin_ia32_pmaxsw128
	__builtin_ia32_pmaxub128
	__builtin_ia32_pminsw128
	__builtin_ia32_pminub128
	__builtin_ia32_pmovmskb128
	__builtin_ia32_pmulhuw128
	__builtin_ia32_pmulhw128
	__builtin_ia32_pmullw128
	__builtin_ia32_pmuludq128
	__builtin_ia32_por128
	__builtin_ia32_psadbw128
	__builtin_ia32_pshufd
	__builtin_ia32_pshufhw
	__builtin_ia32_pshuflw
	__builtin_ia32_pslld128
	__builtin_ia32_pslldi128
	__builtin_ia32_pslldqi128
	__builtin_ia32_psllq128
	__builtin_ia32_psllqi128
	__builtin_ia32_psllw128
	__builtin_ia32_psllwi128
	__builtin_ia32_psrad128
	__builtin_ia32_psradi128
	__builtin_ia32_psraw128
	__builtin_ia32_psrawi128
	__builtin_ia32_psrld128
	__builtin_ia32_psrldi128
	__builtin_ia32_psrldqi128
	__builtin_ia32_psrlq128
	__builtin_ia32_psrlqi128
	__builtin_ia32_psrlw128
	__builtin_ia32_psrlwi128
	__builtin_ia32_psubb128
	__builtin_ia32_psubd128
	__builtin_ia32_psubq128
	__builtin_ia32_psubsb128
	__builtin_ia32_psubsw128
	__builtin_ia32_psubusb128
	__builtin_ia32_psubusw128
	__builtin_ia32_psubw128
	__builtin_ia32_punpckhbw128
	__builtin_ia32_punpckhdq128
	__builtin_ia32_punpckhqdq128
	__builtin_ia32_punpckhwd128
	__builtin_ia32_punpcklbw128
	__builtin_ia32_punpckldq128
	__builtin_ia32_punpcklqdq128
	__builtin_ia32_punpcklwd128
	__builtin_ia32_pxor128
	__builtin_ia32_shufpd
	__builtin_ia32_sqrtpd
	__builtin_ia32_sqrtsd
	__builtin_ia32_storedqu
	__builtin_ia32_storeupd
	__builtin_ia32_subpd
	__builtin_ia32_subsd
	__builtin_ia32_ucomisdeq
	__builtin_ia32_ucomisdge
	__builtin_ia32_ucomisdgt
	__builtin_ia32_ucomisdle
	__builtin_ia32_ucomisdlt
	__builtin_ia32_ucomisdneq
	__builtin_ia32_unpckhpd
	__builtin_ia32_unpcklpd
	__builtin_ia32_vec_ext_v16qi
	__builtin_ia32_vec_ext_v2df
	__builtin_ia32_vec_ext_v2di
	__builtin_ia32_vec_ext_v4si
	__builtin_ia32_vec_ext_v8hi
	__builtin_ia32_vec_pack_sfix
	__builtin_ia32_vec_set_v8hi
	__builtin_ia32_xorpd
	__builtin_inff16
	__builtin_nanf16
	__builtin_nansf16
	__builtin_nearbyintf16
	__builtin_rintf16
	__builtin_roundevenf16
	__builtin_roundf16
	__builtin_sqrtf16
	__builtin_truncf16
if sse2 sse-math !assembler
	__builtin_ia32_cvtsd2si64
	__builtin_ia32_cvtsi642sd
	__builtin_ia32_cvttsd2si64
	__builtin_ia32_movnti64
if sse3 !assembler
	__builtin_ia32_addsubpd
	__builtin_ia32_addsubps
	__builtin_ia32_haddpd
	__builtin_ia32_haddps
	__builtin_ia32_hsubpd
	__builtin_ia32_hsubps
	__builtin_ia32_lddqu
	__builtin_ia32_monitor
	__builtin_ia32_movshdup
	__builtin_ia32_movsldup
	__builtin_ia32_mwait
if sse4.1 !assembler
	__builtin_ia32_blendpd
	__builtin_ia32_blendps
	__builtin_ia32_blendvpd
	__builtin_ia32_blendvps
	__builtin_ia32_ceilpd
	__builtin_ia32_ceilpd_vec_pack_sfix
	__builtin_ia32_ceilps
	__builtin_ia32_ceilps_sfix
	__builtin_ia32_dppd
	__builtin_ia32_dpps
	__builtin_ia32_floorpd
	__builtin_ia32_floorpd_vec_pack_sfix
	__builtin_ia32_floorps
	__builtin_ia32_floorps_sfix
	__builtin_ia32_insertps128
	__builtin_ia32_movntdqa
	__builtin_ia32_mpsadbw128
	__builtin_ia32_packusdw128
	__builtin_ia32_pblendvb128
	__builtin_ia32_pblendw128
	__builtin_ia32_pcmpeqq
	__builtin_ia32_phminposuw128
	__builtin_ia32_pmaxsb128
	__builtin_ia32_pmaxsd128
	__builtin_ia32_pmaxud128
	__builtin_ia32_pmaxuw128
	__builtin_ia32_pminsb128
	__builtin_ia32_pminsd128
	__builtin_ia32_pminud128
	__builtin_ia32_pminuw128
	__builtin_ia32_pmovsxbd128
	__builtin_ia32_pmovsxbq128
	__builtin_ia32_pmovsxbw128
	__builtin_ia32_pmovsxdq128
	__builtin_ia32_pmovsxwd128
	__builtin_ia32_pmovsxwq128
	__builtin_ia32_pmovzxbd128
	__builtin_ia32_pmovzxbq128
	__builtin_ia32_pmovzxbw128
	__builtin_ia32_pmovzxdq128
	__builtin_ia32_pmovzxwd128
	__builtin_ia32_pmovzxwq128
	__builtin_ia32_pmuldq128
	__builtin_ia32_pmulld128
	__builtin_ia32_ptestc128
	__builtin_ia32_ptestnzc128
	__builtin_ia32_ptestz128
	__builtin_ia32_roundpd
	__builtin_ia32_roundpd_az
	__builtin_ia32_roundpd_az_vec_pack_sfix
	__builtin_ia32_roundps
	__builtin_ia32_roundps_az
	__builtin_ia32_roundps_az_sfix
	__builtin_ia32_roundsd
	__builtin_ia32_roundss
	__builtin_ia32_truncpd
	__builtin_ia32_truncps
	__builtin_ia32_vec_set_v16qi
	__builtin_ia32_vec_set_v4sf
	__builtin_ia32_vec_set_v4si
if sse4.1 sse-math !assembler
	__builtin_ia32_vec_set_v2di
if sse4.2 !assembler
	__builtin_ia32_pcmpestri128
	__builtin_ia32_pcmpestria128
	__builtin_ia32_pcmpestric128
	__builtin_ia32_pcmpestrio128
	__builtin_ia32_pcmpestris128
	__builtin_ia32_pcmpestriz128
	__builtin_ia32_pcmpestrm128
	__builtin_ia32_pcmpgtq
	__builtin_ia32_pcmpistri128
	__builtin_ia32_pcmpistria128
	__builtin_ia32_pcmpistric128
	__builtin_ia32_pcmpistrio128
	__builtin_ia32_pcmpistris128
	__builtin_ia32_pcmpistriz128
	__builtin_ia32_pcmpistrm128
if sse4a !assembler
	__builtin_ia32_extrq
	__builtin_ia32_extrqi
	__builtin_ia32_insertq
	__builtin_ia32_insertqi
	__builtin_ia32_movntsd
	__builtin_ia32_movntss
if ssse3 !assembler
	__builtin_ia32_pabsb128
	__builtin_ia32_pabsd128
	__builtin_ia32_pabsw128
	__builtin_ia32_palignr128
	__builtin_ia32_phaddd128
	__builtin_ia32_phaddsw128
	__builtin_ia32_phaddw128
	__builtin_ia32_phsubd128
	__builtin_ia32_phsubsw128
	__builtin_ia32_phsubw128
	__builtin_ia32_pmaddubsw128
	__builtin_ia32_pmulhrsw128
	__builtin_ia32_pshufb128
	__builtin_ia32_psignb128
	__builtin_ia32_psignd128
	__builtin_ia32_psignw128
if tbm !assembler
	__builtin_ia32_bextri_u32
if tbm sse-math !assembler
	__builtin_ia32_bextri_u64
if tsxldtrk !assembler
	__builtin_ia32_xresldtrk
	__builtin_ia32_xsusldtrk
if uintr
	__builtin_ia32_clui
	__builtin_ia32_senduipi
	__builtin_ia32_stui
	__builtin_ia32_testui
if vaes !assembler
	__builtin_ia32_vaesdec_v16qi
	__builtin_ia32_vaesdec_v32qi
	__builtin_ia32_vaesdec_v64qi
	__builtin_ia32_vaesdeclast_v16qi
	__builtin_ia32_vaesdeclast_v32qi
	__builtin_ia32_vaesdeclast_v64qi
	__builtin_ia32_vaesenc_v16qi
	__builtin_ia32_vaesenc_v32qi
	__builtin_ia32_vaesenc_v64qi
	__builtin_ia32_vaesenclast_v16qi
	__builtin_ia32_vaesenclast_v32qi
	__builtin_ia32_vaesenclast_v64qi
if vpclmulqdq
	__builtin_ia32_vpclmulqdq_v2di
if waitpkg !assembler
	__builtin_ia32_tpause
	__builtin_ia32_umonitor
	__builtin_ia32_umwait
if wbnoinvd
	__builtin_ia32_wbnoinvd
if widekl
	__builtin_ia32_aesdecwide128kl_u8
	__builtin_ia32_aesdecwide256kl_u8
	__builtin_ia32_aesencwide128kl_u8
	__builtin_ia32_aesencwide256kl_u8
if xop
	__builtin_ia32_vfrczpd
	__builtin_ia32_vfrczpd256
	__builtin_ia32_vfrczps
	__builtin_ia32_vfrczps256
	__builtin_ia32_vfrczsd
	__builtin_ia32_vfrczss
	__builtin_ia32_vpcmov
	__builtin_ia32_vpcmov256
	__builtin_ia32_vpcmov_v16hi256
	__builtin_ia32_vpcmov_v16qi
	__builtin_ia32_vpcmov_v2df
	__builtin_ia32_vpcmov_v2di
	__builtin_ia32_vpcmov_v32qi256
	__builtin_ia32_vpcmov_v4df256
	__builtin_ia32_vpcmov_v4di256
	__builtin_ia32_vpcmov_v4sf
	__builtin_ia32_vpcmov_v4si
	__builtin_ia32_vpcmov_v8hi
	__builtin_ia32_vpcmov_v8sf256
	__builtin_ia32_vpcmov_v8si256
	__builtin_ia32_vpcomeqb
	__builtin_ia32_vpcomeqd
	__builtin_ia32_vpcomeqq
	__builtin_ia32_vpcomequb
	__builtin_ia32_vpcomequd
	__builtin_ia32_vpcomequq
	__builtin_ia32_vpcomequw
	__builtin_ia32_vpcomeqw
	__builtin_ia32_vpcomfalseb
	__builtin_ia32_vpcomfalsed
	__builtin_ia32_vpcomfalseq
	__builtin_ia32_vpcomfalseub
	__builtin_ia32_vpcomfalseud
	__builtin_ia32_vpcomfalseuq
	__builtin_ia32_vpcomfalseuw
	__builtin_ia32_vpcomfalsew
	__builtin_ia32_vpcomgeb
	__builtin_ia32_vpcomged
	__builtin_ia32_vpcomgeq
	__builtin_ia32_vpcomgeub
	__builtin_ia32_vpcomgeud
	__builtin_ia32_vpcomgeuq
	__builtin_ia32_vpcomgeuw
	__builtin_ia32_vpcomgew
	__builtin_ia32_vpcomgtb
	__builtin_ia32_vpcomgtd
	__builtin_ia32_vpcomgtq
	__builtin_ia32_vpcomgtub
	__builtin_ia32_vpcomgtud
	__builtin_ia32_vpcomgtuq
	__builtin_ia32_vpcomgtuw
	__builtin_ia32_vpcomgtw
	__builtin_ia32_vpcomleb
	__builtin_ia32_vpcomled
	__builtin_ia32_vpcomleq
	__builtin_ia32_vpcomleub
	__builtin_ia32_vpcomleud
	__builtin_ia32_vpcomleuq
	__builtin_ia32_vpcomleuw
	__builtin_ia32_vpcomlew
	__builtin_ia32_vpcomltb
	__builtin_ia32_vpcomltd
	__builtin_ia32_vpcomltq
	__builtin_ia32_vpcomltub
	__builtin_ia32_vpcomltud
	__builtin_ia32_vpcomltuq
	__builtin_ia32_vpcomltuw
	__builtin_ia32_vpcomltw
	__builtin_ia32_vpcomneqb
	__builtin_ia32_vpcomneqd
	__builtin_ia32_vpcomneqq
	__builtin_ia32_vpcomnequb
	__builtin_ia32_vpcomnequd
	__builtin_ia32_vpcomnequq
	__builtin_ia32_vpcomnequw
	__builtin_ia32_vpcomneqw
	__builtin_ia32_vpcomtrueb
	__builtin_ia32_vpcomtrued
	__builtin_ia32_vpcomtrueq
	__builtin_ia32_vpcomtrueub
	__builtin_ia32_vpcomtrueud
	__builtin_ia32_vpcomtrueuq
	__builtin_ia32_vpcomtrueuw
	__builtin_ia32_vpcomtruew
	__builtin_ia32_vpermil2pd
	__builtin_ia32_vpermil2pd256
	__builtin_ia32_vpermil2ps
	__builtin_ia32_vpermil2ps256
	__builtin_ia32_vphaddbd
	__builtin_ia32_vphaddbq
	__builtin_ia32_vphaddbw
	__builtin_ia32_vphadddq
	__builtin_ia32_vphaddubd
	__builtin_ia32_vphaddubq
	__builtin_ia32_vphaddubw
	__builtin_ia32_vphaddudq
	__builtin_ia32_vphadduwd
	__builtin_ia32_vphadduwq
	__builtin_ia32_vphaddwd
	__builtin_ia32_vphaddwq
	__builtin_ia32_vphsubbw
	__builtin_ia32_vphsubdq
	__builtin_ia32_vphsubwd
	__builtin_ia32_vpmacsdd
	__builtin_ia32_vpmacsdqh
	__builtin_ia32_vpmacsdql
	__builtin_ia32_vpmacssdd
	__builtin_ia32_vpmacssdqh
	__builtin_ia32_vpmacssdql
	__builtin_ia32_vpmacsswd
	__builtin_ia32_vpmacssww
	__builtin_ia32_vpmacswd
	__builtin_ia32_vpmacsww
	__builtin_ia32_vpmadcsswd
	__builtin_ia32_vpmadcswd
	__builtin_ia32_vpperm
	__builtin_ia32_vprotb
	__builtin_ia32_vprotbi
	__builtin_ia32_vprotd
	__builtin_ia32_vprotdi
	__builtin_ia32_vprotq
	__builtin_ia32_vprotqi
	__builtin_ia32_vprotw
	__builtin_ia32_vprotwi
	__builtin_ia32_vpshab
	__builtin_ia32_vpshad
	__builtin_ia32_vpshaq
	__builtin_ia32_vpshaw
	__builtin_ia32_vpshlb
	__builtin_ia32_vpshld
	__builtin_ia32_vpshlq
	__builtin_ia32_vpshlw
if xsave !assembler
	__builtin_ia32_xgetbv
	__builtin_ia32_xrstor
	__builtin_ia32_xsave
	__builtin_ia32_xsetbv
if xsave !ia32 !assembler
	__builtin_ia32_xrstor64
	__builtin_ia32_xsave64
if xsavec !assembler
	__builtin_ia32_xsavec
if xsavec sse-math !assembler
	__builtin_ia32_xsavec64
if xsaveopt
	__builtin_ia32_xsaveopt
if xsaves
	__builtin_ia32_xrstors
	__builtin_ia32_xsaves
if xsaves sse-math
	__builtin_ia32_xrstors64
	__builtin_ia32_xsaves64
