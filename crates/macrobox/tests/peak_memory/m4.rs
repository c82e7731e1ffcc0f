//! m4's constructs: every built-in with a large value in each position, and what can pile up.

use macrobox_kernel::host::Memory;

use crate::{Dialect, owned};

#[test]
fn stays_within_its_limit() {
    Dialect {
        name: "m4",
        run: macrobox_m4::run,
        options: &["", "-s", "-daeq -tlen -tagain"],
        pieces: &[
            "a", ",", "a ", "-", "1+", "\n", "$1", ".", "\\&", "%c", "a*", "a-z", "\\|", "`'",
        ],
        doubling,
        constructs,
    }
    .check();
}

fn doubling(construct: &str, piece: &str) -> String {
    let construct = construct.replace('¤', "defn(`x')");
    format!(
        "define(`x',`{piece}')define(`again',`{construct}`'define(`x',defn(`x')defn(`x'))again')again"
    )
}

fn constructs() -> Vec<String> {
    let mut host = Memory::default().with_stdin("dumpdef");
    macrobox_m4::run(b"m4", &[], &mut host);
    let listing = String::from_utf8(host.errors()).unwrap();
    let builtins = listing
        .lines()
        .filter_map(|line| Some(line.split_once(":\t<")?.0));
    let shapes = ["(¤)", "(a,¤)", "(¤,¤,¤)"];
    let calls = builtins.flat_map(|name| shapes.map(|shape| format!("{name}{shape}")));
    let calls = Vec::from_iter(calls);
    assert!(calls.len() > 40 * shapes.len());
    [calls, owned(OTHERS)].concat()
}

const OTHERS: &[&str] = &[
    "len(x)len(¤)",
    "patsubst(¤,`',¤)",
    "patsubst(¤,`\\(.\\|a\\)*',`\\&\\&\\&\\&')",
    "patsubst(¤,`\\(.*\\)\\1b')",
    "format(`%*d',len(¤)00,1)",
    "format(`%.*f',len(¤)00,1)",
    "eval(1,10,len(¤)00)",
    "define(`y',¤)y(¤)",
    "define(`y',`$1$1$1$1$1$1$1$1$1$1$1$1')y(¤)",
    "divert(len(¤))¤`'undivert",
    "traceon`'len(¤)",
    "define(`f',`f($@,$@,$@,$@,$@,$@,$@,$@)')f(·)«.»",
    "define(`f',`f($*,$*,shift($@))')f(·,·)«.»",
    "define(`f',`f(`$@',`$@')')f(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15)«.»",
    "define(`f',`f(f')f«.»",
    "define(`f',`f.')f«.»",
    "define(`f',`m4wrap(`f`'f')')f«.»",
    "define(`f',`«·»')define(`g',`f`'g')g",
    "define(`f',`«len(a)»')define(`g',`f`'g')g",
    "define(`f',`«$@»')f(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15)",
    "«define(a§)»",
    "«pushdef(`a')»",
    "«traceon(a§)»",
    "«divert(§).»",
    "«m4wrap(.)»",
    "«regexp(a,a*§)»",
    "«translit(a,§)»",
    "«len(»",
    "«indir(`indir',»",
    "len(«,»)",
    "len(«defn(`len'),»)",
    "eval(«(»1)",
    "eval(«1**»1)",
    "regexp(a,`«\\(a\\)»')",
    "regexp(a,`«[a]»')",
    "`«·»'",
    "#«a»\n",
    "«a»",
    "«include(empty)»",
];
