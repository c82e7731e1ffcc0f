//! gpp, with any options.

#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| macrobox_fuzz::invoke(macrobox_gpp::run, input));
