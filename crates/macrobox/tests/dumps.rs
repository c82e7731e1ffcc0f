//! What `pp -S` dumps reads back unchanged in its target language, and runs no code.

use std::fs;
use std::path::Path;
use std::process::Command;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use tempfile::tempdir;

/// What means something to one of the languages.
#[rustfmt::skip]
const SPECIAL: &[&str] = &[
    "'", "\"", "\\", "\n", "\r\n", " ", "$(touch ran)", "`touch ran`", "$v0", "@", "@<", ">@", ">",
    "@syscmd(touch ran)", ",", "(", ")", "#", "/*", "//", "?", "??/", "-", "0", "7", "v0", "é", "\u{feff}",
];

fn values() -> impl Strategy<Value = Vec<Vec<u8>>> {
    let piece = prop_oneof![
        3 => select(SPECIAL).prop_map(Vec::from),
        1 => any::<u8>().prop_map(|byte| vec![byte]),
    ];
    vec(vec(piece, 0..8).prop_map(|pieces| pieces.concat()), 1..24)
}

/// Runs a script in which `$0` is macrobox, and returns its output.
fn sh(folder: &Path, script: &str) -> Vec<u8> {
    let output = Command::new("sh")
        .args(["-ec", script, env!("CARGO_BIN_EXE_macrobox")])
        .current_dir(folder)
        .env_remove("MACROBOX_OPTIONS")
        .env("LC_ALL", "C")
        .output()
        .unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    assert!(output.status.success());
    output.stdout
}

/// Dumps `values` to the file `dump`, and gives each name in turn to `reader`, which
/// makes a command that prints its value.
fn read_back(language: &str, values: &[Vec<u8>], reader: fn(&str) -> String) -> Vec<Vec<u8>> {
    let folder = tempdir().unwrap();
    let names: Vec<_> = (0..values.len()).map(|index| format!("v{index}")).collect();
    let mut script = format!("\"$0\" pp -N -S {language} > dump");
    for (name, value) in names.iter().zip(values) {
        fs::write(folder.path().join(name), value).unwrap();
        script += &format!(" -c '@define({name},@include(-verbatim,{name}))'");
    }
    for name in &names {
        script += &format!("\n{} > {name}.back", reader(name));
    }
    assert_eq!(sh(folder.path(), &script), b"");
    assert!(!folder.path().join("ran").exists());
    let back = |name| fs::read(folder.path().join(format!("{name}.back"))).unwrap();
    names.iter().map(back).collect()
}

/// The text that a macro's replacement stands for: a C string's, or else its own.
fn c_value(replacement: &[u8]) -> Vec<u8> {
    let [b'"', string @ .., b'"'] = replacement.trim_ascii() else {
        return replacement.trim_ascii().to_vec();
    };
    let (mut rest, mut value) = (string, Vec::new());
    while !rest.is_empty() {
        let (byte, length) = match *rest {
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b't', ..] => (b'\t', 2),
            [b'\\', byte @ (b'\\' | b'"' | b'?'), ..] => (byte, 2),
            [
                b'\\',
                high @ b'0'..=b'3',
                middle @ b'0'..=b'7',
                low @ b'0'..=b'7',
                ..,
            ] => ((high & 3) << 6 | (middle & 7) << 3 | low & 7, 4),
            [byte, ..] if !b"\\\"\n".contains(&byte) => (byte, 1),
            _ => panic!("{} is no C string", replacement.escape_ascii()),
        };
        value.push(byte);
        rest = &rest[length..];
    }
    value
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 24,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn through_sh(mut values in values()) {
        // No sh variable can hold one.
        values.iter_mut().for_each(|value| value.retain(|&byte| byte != 0));
        let reader = |name: &str| format!("(. ./dump; printf %s \"${name}\")");
        prop_assert_eq!(read_back("sh", &values, reader), values);
    }

    #[test]
    fn through_pp(values in values()) {
        let reader = |name: &str| format!("\"$0\" pp -N -c '@include(dump)@{name}'");
        prop_assert_eq!(read_back("pp", &values, reader), values);
    }

    #[test]
    fn through_cpp(values in values()) {
        let reader = |name: &str| format!("echo {name} | \"$0\" cpp -P -trigraphs -imacros dump");
        let replacements = read_back("cpp", &values, reader);
        let back: Vec<_> = replacements.iter().map(|text| c_value(text)).collect();
        prop_assert_eq!(back, values);
    }
}
