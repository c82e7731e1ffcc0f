//! cpp, with any options.
//!
//! Setting up a real compiler's macros takes far longer than preprocessing a short input. So the
//! target is a tiny one, unless the input begins with a `-m` option.

#![no_main]

use macrobox_kernel::host::Memory;

const PROFILE: &str = "\
macrobox cpp profile 1

[compiler]
machine x86_64-linux-gnu
version 12.2.0
release 12
c gnu17
c++ gnu++17

[facts]

[search]

[assertions]
cpu(x86_64)

[command-line]

[macros]
__GNUC__ 12

[options]

[attributes]

[builtins]
";

libfuzzer_sys::fuzz_target!(init: check_profile(), |input: &[u8]| {
    let option: &[u8] = match input {
        [b'-', b'm', ..] => b"",
        _ => b"--target-profile=tiny\x1f",
    };
    macrobox_fuzz::invoke_on(host(), macrobox_cpp::run, &[option, input].concat());
});

fn host() -> Memory {
    Memory::default().with_file("tiny", PROFILE)
}

/// If the profile were refused, every run would end before it read its input.
fn check_profile() {
    let mut host = host();
    let status = macrobox_cpp::run(b"cpp", &[b"--target-profile=tiny".to_vec()], &mut host);
    assert_eq!(status, 0, "{}", host.errors().escape_ascii());
}
