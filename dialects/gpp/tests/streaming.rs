//! Input is read piece by piece, and where a piece ends must never show.

use macrobox_kernel::host::Memory;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

/// How much of a file is read first.
const FIRST_READ: usize = 12 << 10;

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "\n#define foo(x) [x]\n", "\n#define fo b\n", "\n#line\n", "\n#if 0\n", "\n#else\n", "foo", "fo",
    "(", ")", ",", " ", "\n", "\r\n", "\\", "/*", "*/", "//", "\"", "é",
];

/// The status, output and messages for `text`, after a line of `length` bytes.
fn outcome(option: &str, text: &str, length: usize) -> (u8, Vec<u8>, Vec<u8>) {
    let mut host = Memory::default().with_stdin(" ".repeat(length - 1) + "\n" + text);
    let status = macrobox_gpp::run(b"gpp", &[option.into()], &mut host);
    (status, host.output().split_off(length), host.errors())
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 96, ..ProptestConfig::default() })]

    #[test]
    fn a_read_may_end_anywhere(
        option in select(&["+n", "-C", "-P"][..]),
        pieces in prop::collection::vec(select(PIECES), 1..20),
    ) {
        let text = pieces.concat();
        let expected = outcome(option, &text, 1);
        for cut in 0..=text.len() {
            prop_assert_eq!(&outcome(option, &text, FIRST_READ - cut), &expected, "cut at {}", cut);
        }
    }
}
