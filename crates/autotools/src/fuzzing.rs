//! Each parser of this crate as a function of arbitrary bytes, for the fuzz target and a property test.

use hashbrown::HashSet;
use macrobox_m4::TracedCall;

use crate::aclocal::{library, scan, search_path};
use crate::autom4te::languages::Languages;
use crate::autom4te::trace_format::Format;
use crate::autom4te::{cache, forbidden, rewrite, undefined};
use crate::autoreconf::package::Outline;
use crate::options::{Flag, Options};
use crate::source::{lines, words};
use crate::workspace::Dependency;
use crate::{autoheader, warnings};

/// Gives `data` to every parser.
///
/// # Panics
///
/// If a parser does, or breaks a promise.
pub fn exercise(data: &[u8]) {
    let first_line = lines(data).next().unwrap_or_default();
    languages(data);
    trace_format(first_line, data);
    cache_entry(data);
    output(data);
    macro_file(data);
    forbidden::compile(first_line);
    search_path::matches(first_line, lines(data).last().unwrap_or_default());
    autoheader::template_names(data);
    warnings::merged(warnings::words(data));
    Outline::new(data, data, Some(data));
}

fn languages(data: &[u8]) {
    let mut languages = Languages::default();
    let _ = languages.read(data);
    let _ = languages.expand(&Options::default().with(Flag::Language, "a"));
}

fn trace_format(format: &[u8], data: &[u8]) {
    let call = TracedCall {
        arguments: lines(data).take(8).map(Vec::from).collect(),
        ..TracedCall::default()
    };
    if let Ok(format) = Format::parse(format) {
        let mut text = Vec::new();
        format.write(&call, &mut text);
        assert!(text.ends_with(b"\n"));
    }
}

/// The checksum and the key are made right, so that the rest is read.
fn cache_entry(data: &[u8]) {
    let body = [&0u64.to_le_bytes(), data].concat();
    let file = [&Dependency::hash(&body).to_le_bytes(), &body[..]].concat();
    if let Some(entry) = cache::decode(&file, b"") {
        assert_eq!(cache::decode(&cache::encode(&entry, b""), b""), Some(entry));
    }
}

/// `--explain=LINE` relies on the finished text having the lines of m4's output.
fn output(data: &[u8]) {
    let text = rewrite::finish(data, |_, _| {});
    assert_eq!(lines(&text).count(), lines(data).count());
    let names = HashSet::from_iter(words(data));
    undefined::causes(data, &names, &names);
}

fn macro_file(data: &[u8]) {
    let count = lines(data).count();
    for (line, item) in scan::items(data) {
        assert!((1..=count).contains(&(line as usize)));
        if let scan::Item::Serial(text) = item {
            library::parse_serial(text);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    #[rustfmt::skip]
    const PIECES: &[&str] = &[
        "\n", " ", "a", "A_B", "(", ")", "[", "]", ",", "#", "dnl", "$", "{", "}", "@", "%", "*", "1", ".", ":", "\"",
        "\\", "-", "!", "\0\0\0\0\0\0\0\0", "\x01\0\0\0\0\0\0\0", "@<:@", "@&t@", "__oline__", "AC_DEFUN(",
        "m4_include(", "\n#serial ", "\nbegin-language: a\n", "\nargs: ", "-l a", "\nACLOCAL_AMFLAGS=",
    ];

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 1000, ..ProptestConfig::default() })]

        #[test]
        fn no_parser_fails_on_any_text(pieces in prop::collection::vec(prop::sample::select(PIECES), 0..24)) {
            super::exercise(pieces.concat().as_bytes());
        }
    }
}
