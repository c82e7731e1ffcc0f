//! cpp's constructs: every directive, operator and built-in on a long expansion, and what can pile up.

use crate::{Dialect, owned};

#[test]
fn stays_within_its_limit() {
    Dialect {
        name: "cpp",
        run: macrobox_cpp::run,
        options: &[
            "-P",
            "",
            "-CC -dD",
            "-x c++ -std=c++20 -fopenmp",
            "-pedantic -Wall -Wundef -dU",
            "-traditional-cpp",
            "-fdirectives-only",
            "-M -MG",
            "-dM",
        ],
        pieces: &["a", "~", "1+", "a ", "\"\"", "-", "a/**/", "@"],
        doubling,
        constructs: || owned(CONSTRUCTS),
    }
    .check();
}

/// cpp has no loop, so the program has a macro for each size.
fn doubling(construct: &str, piece: &str) -> String {
    let mut program = format!(
        "#define X0 {piece}\n#define ID(x) x\n#define STR_(x) #x\n#define STR(x) STR_(x)\n"
    );
    for size in 1..30 {
        let (name, half) = (format!("X{size}"), format!("X{}", size - 1));
        program += &format!(
            "#define {name} {half} {half}\n{}\n",
            construct.replace('¤', &name)
        );
    }
    program
}

const CONSTRUCTS: &[&str] = &[
    "ID(¤)",
    "STR(¤)",
    "STR(STR(STR(STR(STR(¤)))))",
    "#define F(x) x x x x x x x x x x x x x x x x\nF(¤)",
    "#define F(...) #__VA_OPT__(__VA_ARGS__ __VA_ARGS__)\nF(¤)",
    "#if ¤ 1\n#endif",
    "#if 0\n#elif ¤ 1\n#endif",
    "#include ¤",
    "#define H <¤>\n#include H\n#undef H",
    "#if __has_include(STR(¤))\n#endif",
    "#embed \"empty\" limit(¤ 1)",
    "#line 1 STR(¤)",
    "#pragma omp ¤",
    "#pragma message ¤",
    "_Pragma(STR(omp ¤))",
    "_Pragma(STR(¤))",
    "__has_attribute(¤)",
    "#ident STR(¤)",
    "#define C(a,b) a##b\n#define D(a) C(a,a)\nD(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(x)))))))))))))))))))))))))))\n«\n»",
    "#define C(a) a##a##a##a##a##a##a##a\n#define D(a) C(a)\nD(D(D(D(D(D(D(D(D(1.)))))))))\n«\n»",
    "#define S(a) #a\n#define T(a) S(a)\n«T(»\"\"«)»",
    "#define C(a) a«##a»\nC(«b»)",
    "#define N(x) x\n#define A __COUNTER__ __COUNTER__ __COUNTER__ __COUNTER__\n#define B A A A A A A A A\n«B »",
    "#define F(x) x\n«F(»«)»",
    "#define F(...) 1\nF(«,»)",
    "#define F(x) x\nF(«·»)",
    "#define F(x) x\nF(«\n#pragma a\n»)",
    "#define F «·»\nF",
    "#define F(x) «x·»\nF(1)",
    "#define F(«a§,»a) 1\n",
    "#define F «·»\n#define F «·» \n",
    "«#define a§\n»",
    "«#define a ~~~~~~~~§\na\n#undef a\n»",
    "«a§ »",
    "«#if 1\n»",
    "#if «(»1\n#endif\n",
    "#if «·»1\n#endif\n",
    "#if «1?»1\n#endif\n",
    "#if '«a»'\n#endif\n",
    "«#line §\n»",
    "«# 1 \"§\" 1\n»",
    "«#assert a(§)\n»",
    "#assert a(«·»)\n",
    "#define a\n«#pragma push_macro(\"a\")\n»",
    "#pragma GCC poison «a§ »\n",
    "«#pragma GCC diagnostic push\n»",
    "#pragma «·»\n",
    "#pragma omp «·»\n",
    "#error «·»\n",
    "#embed \"empty\" if_empty(«·»)\n",
    "#include \"empty\" «/**/»\n",
    "«#include \"empty\"\n»",
    "«#if __has_include(<§>)\n#endif\n»",
    "«#include <§>\n»",
    "«\\\n»",
    "«??=»",
    "/*«/* »*/",
    "«\0»",
    "«#x\n»",
];
