//! m4 in both flavours, with any options.

#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    macrobox_fuzz::invoke(macrobox_m4::run, input);
    macrobox_fuzz::invoke(macrobox_m4::run_bsd, input);
});
