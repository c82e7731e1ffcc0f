//! The parsers of the Autoconf programs. The programs themselves need a real file system.

#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| macrobox_autotools::fuzzing::exercise(input));
