//! Random patterns, checked against an independent engine and against our own general path.
//!
//! The oracle is the PikeVM of `regex-automata`, which reads the pattern in its own syntax. So it
//! shares neither the parser, the program nor the matcher with the code under test.

use std::ops::Range;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use regex_automata::nfa::thompson::pikevm::PikeVM;
use regex_automata::{Anchored, Input, MatchKind};

use super::automaton::Automaton;
use super::strategy::{Starts, Strategy as Search};
use super::tests::{budget, compile};
use super::{Encoding, Matcher};

/// One pattern, as Emacs and as the oracle spell it.
#[derive(Clone, Debug)]
struct Pattern {
    emacs: String,
    oracle: String,
}

#[rustfmt::skip]
const ATOMS: &[&str] = &["a", "a", "b", "é", "[ab]", "[^a]", "[a-é]", "[^–]", ".", r"\w", r"\W", r"\s"];
#[rustfmt::skip]
const ANCHORS: &[[&str; 2]] = &[
    [r"\(^\)", "((?m:^))"], [r"\($\)", "((?m:$))"], [r"\`", r"\A"], [r"\'", r"\z"],
    [r"\b", r"\b"], [r"\B", r"\B"], [r"\<", r"\b{start}"], [r"\>", r"\b{end}"],
];

impl Pattern {
    fn new([emacs, oracle]: [impl ToString; 2]) -> Self {
        Self {
            emacs: emacs.to_string(),
            oracle: oracle.to_string(),
        }
    }

    fn join(parts: &[Self], [emacs, oracle]: [&str; 2]) -> Self {
        Self::new([
            Vec::from_iter(parts.iter().map(|part| &*part.emacs)).join(emacs),
            Vec::from_iter(parts.iter().map(|part| &*part.oracle)).join(oracle),
        ])
    }
}

/// Every branch takes at least one character, since engines disagree on the groups of empty rounds.
fn pattern() -> impl Strategy<Value = Pattern> {
    let atom = select(ATOMS).prop_map(|atom| {
        // The oracle is slow to compile all of Unicode's letters, and the texts have only these.
        Pattern::new([atom, &atom.replace(r"\w", "[abé]").replace(r"\W", "[^abé]")])
    });
    let repeated = |operand: BoxedStrategy<Pattern>, operators: &'static [&str]| {
        (operand, select(operators)).prop_map(|(operand, operator)| {
            Pattern::join(&[operand, Pattern::new([operator; 2])], [""; 2])
        })
    };
    let alternatives = move |operand: BoxedStrategy<Pattern>| {
        let optional = prop_oneof![
            3 => Just(Pattern::new([""; 2])),
            3 => repeated(operand.clone(), &["", "*", "?"]),
            1 => select(ANCHORS).prop_map(Pattern::new),
        ]
        .boxed();
        let branch = (
            optional.clone(),
            repeated(operand, &["", "", "+"]),
            optional,
        )
            .prop_map(|(before, middle, after)| Pattern::join(&[before, middle, after], [""; 2]));
        prop::collection::vec(branch, 1..4)
            .prop_map(|branches| Pattern::join(&branches, [r"\|", "|"]))
    };
    let group = alternatives(atom.clone().boxed()).prop_map(|inner| {
        Pattern::new([
            format!(r"\({}\)", inner.emacs),
            format!("({})", inner.oracle),
        ])
    });
    alternatives(prop_oneof![4 => atom, 1 => group].boxed())
}

/// The longest match at the leftmost start.
fn oracle_match(pattern: &str, text: &str) -> Option<Range<usize>> {
    let config = PikeVM::config().match_kind(MatchKind::All);
    let engine = PikeVM::builder().configure(config).build(pattern).unwrap();
    let mut cache = engine.create_cache();
    text.char_indices().find_map(|(start, _)| {
        let input = Input::new(text).range(start..).anchored(Anchored::Yes);
        Some(engine.find(&mut cache, input)?.range())
    })
}

/// The groups of the most preferred way to match exactly `whole`.
fn oracle_groups(pattern: &str, text: &str, whole: Range<usize>) -> Vec<Option<Range<usize>>> {
    let engine = PikeVM::new(&format!(r"(?:{pattern}){}\z", &text[whole.end..])).unwrap();
    let input = Input::new(text)
        .range(whole.start..)
        .anchored(Anchored::Yes);
    let mut captures = engine.create_captures();
    engine.captures(&mut engine.create_cache(), input, &mut captures);
    captures
        .iter()
        .skip(1)
        .map(|span| Some(span?.range()))
        .collect()
}

const PIECES: &[&str] = &[
    "a", "a", "b", "é", "[ab]", "[^a]", ".", r"\w", "*", "+", "+", "?", "^", "$", r"\|", r"\b",
    r"\`", r"\(", r"\)", r"\(a\|\)", r"\(b*\)", r"\1", "[",
];

const TEXT_PIECES: &[&[u8]] = &[b"a", b"a", b"b", b" ", b"\n", b"\xc3\xa9", b"\xc3", b"\xa9"];

fn config(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn matches_and_groups_are_the_oracles(pattern in pattern(), text in "[aabé– \n]{0,12}|[aab \n]{0,12}") {
        let is_ascii = text.is_ascii() && pattern.emacs.is_ascii();
        let encoding = if is_ascii { Encoding::Bytes } else { Encoding::Utf8 };
        let (regex, mut matcher) = (compile(&pattern.emacs, encoding).unwrap(), Matcher::default());
        let found = matcher.search(&regex, text.as_bytes(), 0, &budget()).unwrap();
        prop_assert_eq!(&found, &oracle_match(&pattern.oracle, &text));
        // Between two ways to match as much, GNU has a rule of its own about anchors.
        if let Some(whole) = found && !regex.program.has_anchor_ties {
            let groups = Vec::from_iter((1..=regex.groups()).map(|n| matcher.group(n)));
            prop_assert_eq!(groups, oracle_groups(&pattern.oracle, &text, whole));
        }
    }
}

proptest! {
    #![proptest_config(config(3000))]

    #[test]
    fn fast_paths_and_the_automaton_agree_with_the_general_path(
        pieces in prop::collection::vec(select(PIECES), 0..6),
        text in prop::collection::vec(select(TEXT_PIECES), 0..10),
        encoding in select(&[Encoding::Bytes, Encoding::Utf8][..]),
    ) {
        let (pattern, text) = (pieces.concat(), text.concat());
        if let (Ok(fast), Ok(mut general)) = (compile(&pattern, encoding), compile(&pattern, encoding)) {
            general.strategy = Search::General(Starts::Anywhere);
            let (mut matcher, mut automaton) = (Matcher::default(), Automaton::new(&fast.program));
            prop_assert_eq!(automaton.is_none(), fast.program.has_back_references);
            let mut run = |regex, from| {
                let found = matcher.search(regex, &text, from, &budget()).unwrap();
                (found, matcher.group(1), matcher.group(2))
            };
            for from in 0..=text.len() {
                let expected = run(&general, from);
                prop_assert_eq!(&run(&fast, from), &expected);
                let Some(automaton) = &mut automaton else { continue };
                let candidate = automaton.find(&text, from).unwrap().map(|found| found.start);
                match (encoding, expected.0.map(|found| found.start)) {
                    (Encoding::Bytes, start) => prop_assert_eq!(candidate, start),
                    (Encoding::Utf8, Some(start)) => prop_assert!(candidate.is_some_and(|at| at <= start)),
                    (Encoding::Utf8, None) => {}
                }
            }
        }
    }
}
