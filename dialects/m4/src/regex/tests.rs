//! The expected values are those of GNU m4 1.4.19 in the C locale, unless a test says otherwise.

use macrobox_kernel::limits::{Budget, Exceeded};

use super::{CompileError, Encoding, Matcher, Notation, Regex, SearchError, Syntax};

pub(super) fn budget() -> Budget {
    Budget::new(1 << 30)
}

pub(super) fn compile(pattern: &str, encoding: Encoding) -> Result<Regex, CompileError> {
    let syntax = Syntax {
        notation: Notation::Emacs,
        encoding,
    };
    Regex::new(pattern.as_bytes(), syntax, &budget())
}

/// The offset of the match, then it and its groups: `1:ab|a|b`. Empty if there is no match.
fn describe(pattern: &str, text: &str, from: usize) -> String {
    let regex = compile(pattern, Encoding::Bytes).unwrap();
    let mut matcher = Matcher::default();
    let Some(whole) = matcher
        .search(&regex, text.as_bytes(), from, &budget())
        .unwrap()
    else {
        return String::new();
    };
    let groups: Vec<_> = (0..=regex.groups())
        .map(|n| matcher.group(n).map_or("", |range| &text[range]))
        .collect();
    format!("{}:{}", whole.start, groups.join("|"))
}

fn check(cases: &[(&str, &str, &str)]) {
    for (pattern, text, expected) in cases {
        assert_eq!(
            describe(pattern, text, 0),
            *expected,
            "{pattern} on {text:?}"
        );
    }
}

#[test]
fn operators_depend_on_context() {
    check(&[
        ("", "a", "0:"),
        (r"a\{2\}", "aa{2}", "1:a{2}"),
        ("*a", "*a", "0:*a"),
        (r"\(*a\)", "*a", "0:*a|*a"),
        (r"x\|*a", "*a", "0:*a"),
        ("^*", "*a", "0:*"),
        (r"a\>+", "*a+", "1:a+"),
        ("a+?", "*a", "0:"),
        ("?^", "a?^$", "1:?^"),
        ("$$", "a?^$", "3:$"),
        (r"$\|x", "a$", "2:"),
    ]);
}

#[test]
fn brackets() {
    check(&[
        ("[[:alpha:]]", "a:]", "1::]"),
        ("[[.a.]-c]+", "xabc", "1:abc"),
        ("[[=a=]-]+", "xa-", "1:a-"),
        ("[]-a]+", "A]_a", "1:]_a"),
        (r"[\w]+", r"a\w", r"1:\w"),
        ("[z-a]", "az-", ""),
        ("[^z-a]", "a", "0:a"),
    ]);
}

#[test]
fn newlines_and_anchors() {
    check(&[
        ("a.b", "a\nb", ""),
        ("a[^x]b", "a\nb", "0:a\nb"),
        (r"a\sb", "a\nb", "0:a\nb"),
        ("^b", "a\nb", "2:b"),
        ("a$", "a\nb", "0:a"),
        ("a$\nb", "a\nb", ""),
        (r"\`b", "a\nb", ""),
        (r"a\'", "a\nb", ""),
        (r"\B", "", "0:"),
        (r"\b", "  ", ""),
        (r"\<\w+\>", "-a_1-", "1:a_1"),
    ]);
}

#[test]
fn longest_match_and_its_groups() {
    check(&[
        (r"a\|ab\|abc", "abcd", "0:abc"),
        (r"\(a\|ab\)\(c\|bcd\)\(d*\)", "abcd", "0:abcd|a|bcd|"),
        (r"\(a\|ab\)\(bc\|c\)", "abcd", "0:abc|a|bc"),
        (r"\(\(a\)\|b\)*", "abcd", "0:ab|b|a"),
        (r"\(\|a\)\(a*\)", "ab", "0:a|a|"),
        (r"\(\|b\|a\)\(a*\)", "ab", "0:a||a"),
        (r"\(a?\)*b", "ab", "0:ab|a"),
        (r"\(a*\)+", "aac", "0:aa|aa"),
        (r"\(.*\)\(x\|$\)", "abx", "0:abx|ab|x"),
        (r"\(\w+\) \1", "ab b", "1:b b|b"),
        (r"\(a\)\1*", "aaab", "0:aaa|a"),
        (r"\(x\)?\1a", "a", ""),
    ]);
}

#[test]
fn errors() {
    for (pattern, expected) in [
        (r"\(", r"Unmatched ( or \("),
        (r"\)", r"Unmatched ) or \)"),
        (r"\(\", "Trailing backslash"),
        (r"\(a\1\)", "Invalid back reference"),
        (r"\(a\)\|\1", "Invalid back reference"),
        ("[^", "Invalid regular expression"),
        ("[]", "Unmatched [, [^, [:, [., or [="),
        ("[a-", "Unmatched [, [^, [:, [., or [="),
        ("[a-c-e]", "Invalid range end"),
        ("[a-[=c=]]", "Invalid range end"),
        ("[[.ab.]]", "Invalid collation character"),
    ] {
        assert_eq!(
            compile(pattern, Encoding::Bytes).err(),
            Some(expected.into()),
            "{pattern}"
        );
    }
}

#[test]
fn anchors_see_the_text_before_the_start() {
    assert_eq!(describe("^a", "aa\na", 1), "3:a");
    assert_eq!(describe(r"\<a", "aa a", 1), "3:a");
    assert_eq!(describe(r"\`a", "aa", 1), "");
    assert_eq!(describe("", "aa", 3), "");
}

#[test]
fn absent_groups() {
    let regex = compile(r"\(a\)\|\(b\)", Encoding::Bytes).unwrap();
    let mut matcher = Matcher::default();
    assert_eq!(matcher.search(&regex, b"b", 0, &budget()), Ok(Some(0..1)));
    assert_eq!(
        [1, 2, 3].map(|n| matcher.group(n)),
        [None, Some(0..1), None]
    );
    assert_eq!(matcher.search(&regex, b"c", 0, &budget()), Ok(None));
    assert_eq!(matcher.group(2), None);
}

/// These are our own limits, not values from GNU.
#[test]
fn hard_patterns_end() {
    let text = "a".repeat(50_000);
    assert_eq!(describe(r"\(a*\|aa\)*b", &text, 0), "");
    let nested = r"\(".repeat(50_000) + "a" + &r"\)?".repeat(50_000);
    assert!(describe(&nested, "a", 0).starts_with("0:a|a|"));
    let regex = compile(r"\(a*\)*\1b", Encoding::Bytes).unwrap();
    let found = Matcher::default().search(&regex, &text.as_bytes()[..60], 0, &budget());
    assert_eq!(found, Err(SearchError::TooComplex));
}

#[test]
fn programs_and_searches_stay_within_the_budget() {
    let (small, long) = (Budget::new(1 << 20), ".".repeat(1 << 16));
    let refused = Regex::new(long.as_bytes(), Syntax::default(), &small);
    assert_eq!(refused.err(), Some(CompileError::Memory));
    let regex = Regex::new(br"\(.\)*x", Syntax::default(), &small).unwrap();
    assert_eq!(small.remaining(), (1 << 20) - regex.size());
    let found = Matcher::default().search(&regex, long.as_bytes(), 0, &small);
    assert_eq!(found, Err(Exceeded::Memory.into()));
}

#[test]
fn the_first_locale_variable_that_is_set_decides() {
    for (values, expected) in [
        (["", "", ""], Encoding::Bytes),
        (["", "", "de_DE.utf8@euro"], Encoding::Utf8),
        (["", "UTF-8", "C"], Encoding::Utf8),
        (["", "de_DE.ISO-8859-1", "C.UTF-8"], Encoding::Bytes),
        (["POSIX", "C.UTF-8", "C.UTF-8"], Encoding::Bytes),
    ] {
        let variable = |name: &str| {
            let index = ["LC_ALL", "LC_CTYPE", "LANG"]
                .iter()
                .position(|&known| known == name)?;
            Some(values[index].into())
        };
        assert_eq!(Encoding::of_locale(variable), expected, "{values:?}");
    }
}
