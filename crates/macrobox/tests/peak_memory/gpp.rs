//! gpp's constructs: every meta-macro on a large value, and what can pile up.

use crate::{Dialect, owned};

#[test]
fn stays_within_its_limit() {
    Dialect {
        name: "gpp",
        run: macrobox_gpp::run,
        options: &["", "-z", "-C"],
        pieces: &["a", "-", "1+", ",", ". ", "%c", "*", "()"],
        doubling,
        constructs: || owned(CONSTRUCTS),
    }
    .check();
}

fn doubling(construct: &str, piece: &str) -> String {
    let round = format!("{}\n#defeval x x x\n", construct.replace('¤', "x"));
    format!("#define x {piece}\n#define id(a) a\n{}", round.repeat(30))
}

const CONSTRUCTS: &[&str] = &[
    "id(id(id(¤)))",
    "#define many(a) a a a a a a a a a a a a\nid(many(¤))",
    "#defeval y ¤",
    "#eval ¤ 1",
    "#eval length(¤)",
    "#eval ¤ =~ ¤",
    "#if ¤ 1\n#endif",
    "#if 0\n#elif ¤ 1\n#endif",
    "#ifeq ¤ ¤\n#endif",
    "#ifneq ¤ ¤\n#endif",
    "#date ¤",
    "#warning ¤",
    "#exec ¤",
    "#defeval y id(¤)\ny",
    "#define f(a) f(a a)\nf(·)«.»",
    "#define f f\nf«.»",
    "#date «%1000c»\n",
    "#define f «·»\nf",
    "#define f(«a§,»a) a\nf(1)",
    "#define f(a) a\nf(«,»)",
    "#define f(a) a\n«f(»«)»",
    "#define f(a) a\n«f(»",
    "#define f(a) a\nf(«(»«)»)",
    "«#define a§\n»",
    "«#undef a§\n»",
    "«#ifdef a\n»",
    "«#ifndef a\n»",
    "#eval «(»1«)»\n",
    "#eval «·»1\n",
    "#error «·»\n",
    "«#include empty\n»",
    "«#sinclude §\n»",
    "«#mode push\n»",
    "«#mode push\n#mode quote \"~\"\n»",
    "«#mode string \"<§\" \">\"\n»",
    "#mode comment \"«a»\" \"b\"\n",
    "#mode charset op \"«a-z»\"\n",
    "#mode string \"<\" \">\" \"\" \"a\"\n#define f(a) a\nf(«<a>»)",
    "\"«a»",
    "«a»",
    "«#file\n#line\n»",
];
