//! m4's reader of frozen files. What it loads is then listed, called and frozen again.

#![no_main]

use macrobox_kernel::host::Memory;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let host = Memory::default()
        .with_file("state", input)
        .with_stdin("dumpdef a b(1,`2',[3]) # a\npopdef(a)a divnum undivert\n");
    macrobox_fuzz::run(macrobox_m4::run, &[b"-Rstate", b"-Fagain"], host);
});
