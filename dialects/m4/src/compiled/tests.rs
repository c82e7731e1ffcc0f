//! Under `-i` every call is made on the general path, so a run with `-i` is what the others must
//! equal.

use macrobox_kernel::host::Memory;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::CALLS_BEFORE_INLINING;

#[rustfmt::skip]
const TOKENS: &[&str] = &[
    "$1", "$2", "[$1]", "[$2]", "[$3]", "[$#]", "$#", "$@", "[$@]", "$*", "[$*]", "[$0]", "[$12]",
    "[]", " ", "\n", ",", ", ", "1", "-", "a", "b", "[a]", "[a,b]", "(a)", "late", "len", "low",
    "dnl x\n", "__line__", "# $1\n", "defn([len])", "define([late],[L])", "undefine([low])",
    "pushdef([ifelse],[<$3>])", "popdef([ifelse])", "pushdef([dnl],[D])", "popdef([dnl])",
    "define([wrap],[<$2>])", "pushdef([low],[$1])", "traceon([wrap])", "define([temp],[[$1]ifelse($#,2,[b])])",
    "changequote({,}){a}changequote([,])", "traceon([low])", "include([file])", "low(", ")",
    "$1 ", "$2;", "$*;", "low($1)", "low($*)", "# a\n", "# $* $2\n", "[a\nb]", "define([b],[B])",
    "divert(-1)", "divert ", "decr(0)", "ifelse([$1],[x],[define([x],[X])])$1.", "defn([count])", "count", "define([count],incr(count))",
];
const CALLED: &[&str] = &[
    "low", "low", "wrap", "wrap", "temp", "len", "shift", "incr", "defn", "indir", "late",
];
/// Bodies for `wrap`, which is short and busy enough to be inlined.
const WRAPPERS: &[&str] = &[
    "ifelse([$1],[],[$2],[$1])",
    "$1",
    "[$@]",
    "$*",
    "[$0]$#",
    "lo$1",
    "low($@)",
    "low([$2],[$1])",
    "",
    "($2",
    "dnl",
];
const ARGUMENTS: &[&str] = &[
    "", "a", "1", "1", "-2", "1 ", "1a", "[a]", "[a,b]", "[low(b)]", "[[x]]", "[ a]", "[le]",
    "#]\n", "[dnl]", "[(]", "late", "x", "[b]", "[x y]", "[x\ny]", "[x$]",
];

const STEP_LIMIT: &str = "step limit exceeded";

fn joined(
    parts: impl Strategy<Value = String>,
    most: usize,
    separator: &'static str,
) -> impl Strategy<Value = String> {
    prop::collection::vec(parts, 1..=most).prop_map(move |parts| parts.join(separator))
}

fn body() -> impl Strategy<Value = String> {
    let text = select(TOKENS)
        .prop_map(String::from)
        .prop_recursive(3, 30, 4, |inner| {
            let quoted = joined(inner.clone(), 3, "")
                .prop_map(|text| format!("[{text}]"))
                .boxed();
            let argument = prop_oneof![3 => quoted.clone(), 1 => inner.clone()].boxed();
            prop_oneof![
                (select(CALLED), joined(argument.clone(), 3, ","))
                    .prop_map(|(name, list)| format!("{name}({list})")),
                (
                    inner.clone(),
                    inner,
                    quoted.clone(),
                    joined(argument, 4, ", ")
                )
                    .prop_map(|(a, b, same, rest)| format!("ifelse({a},{b},{same},{rest})")),
                (select(CALLED), joined(quoted, 2, ","))
                    .prop_map(|(name, rest)| format!("ifdef([{name}],{rest})")),
            ]
        });
    joined(text, 4, "")
}

fn run(program: &str, options: &str) -> (String, String, u8) {
    let mut host = Memory::default()
        .with_stdin(program)
        .with_file("file", "lo");
    let options = format!("{options} -daeqlx --max-steps=2K --max-memory=300K");
    let arguments = Vec::from_iter(options.split(' ').map(Vec::from));
    let status = crate::run(b"m4", &arguments, &mut host);
    let text = |bytes| String::from_utf8(bytes).unwrap();
    // The rest of this message is a guess from the unread text, and a compiled body is not text.
    let mut errors = text(host.errors());
    if let Some(at) = errors.find(STEP_LIMIT) {
        errors.truncate(at + STEP_LIMIT.len());
    }
    (text(host.output()), errors, status)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 400, max_shrink_iters: 300, ..ProptestConfig::default() })]

    #[test]
    fn compiled_bodies_and_fast_paths_agree_with_the_general_path(
        low in body().prop_map(|body| body.replace("low", "a")),
        high in body(),
        first in select(&["a", "1,2", "y z,z", "z,[b]"][..]),
        wrap in select(WRAPPERS),
        option in select(&["-s", "-s", "-g", "-g", "--explain=35", "--diagnostics=json", "-s --diagnostics=json"][..]),
        lists in prop::collection::vec(joined(select(ARGUMENTS).prop_map(String::from), 3, ","), 6),
    ) {
        let warm_up = ["wrap(a)\n", &format!("high({first})low({first})\n")].map(|calls| calls.repeat(CALLS_BEFORE_INLINING as usize)).concat();
        let calls: String = lists.iter().map(|list| format!("high({list})w len(high({list}))\n")).collect();
        let program = format!("changequote([,])define([low],[{low}])define([wrap],[{wrap}])define([high],[{high}])define([count],7){warm_up}{calls}");
        let (fast, general) = (run(&program, option), run(&program, &format!("-i {option}")));
        // The two ways add up memory at different times.
        prop_assume!(!fast.1.contains("--max-memory") && !general.1.contains("--max-memory"));
        // A call that meets a limit is not announced, so its chain is that of whatever came last.
        prop_assume!(!fast.1.ends_with(STEP_LIMIT) || !option.ends_with("json"));
        prop_assert_eq!(fast, general, "{}", program);
    }
}
