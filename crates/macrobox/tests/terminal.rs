//! What only a terminal gets: rich diagnostics unasked, colour, and a progress bar.

#![cfg(target_os = "linux")]

use std::fs::{self, File};
use std::io::Read;
use std::process::{Command, Stdio};

use rustix::pty::{OpenptFlags, grantpt, ioctl_tiocgptpeer, openpt, unlockpt};

const FILES: [(&str, &str); 4] = [
    ("bad.m4", "eval(1 / 0)\n"),
    ("bad.c", "#error bad\n"),
    ("good.c", "good\n"),
    (
        "compile_commands.json",
        r#"[{"directory": ".", "file": "bad.c", "command": "cc -c bad.c"},
            {"directory": ".", "file": "good.c", "command": "cc -c good.c"}]"#,
    ),
];
const ERASE_LINE: &str = "\r\x1b[K";

/// What macrobox writes to standard error, when that is a terminal.
fn screen(arguments: &[&str], variables: &[(&str, &str)]) -> String {
    let folder = tempfile::tempdir().unwrap();
    for (name, contents) in FILES {
        fs::write(folder.path().join(name), contents).unwrap();
    }
    let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
    let terminal = openpt(flags).unwrap();
    grantpt(&terminal)
        .and_then(|()| unlockpt(&terminal))
        .unwrap();
    let mut child = Command::new(env!("CARGO_BIN_EXE_macrobox"))
        .args(arguments)
        .current_dir(&folder)
        .env_clear()
        .envs(variables.iter().copied())
        .stdout(Stdio::null())
        .stderr(ioctl_tiocgptpeer(&terminal, flags).unwrap())
        .spawn()
        .unwrap();
    let mut shown = Vec::new();
    // Linux tells of the other side's closing by an error.
    let _ = File::from(terminal).read_to_end(&mut shown);
    child.wait().unwrap();
    String::from_utf8(shown).unwrap().replace("\r\n", "\n")
}

#[test]
fn diagnostics_are_rich_and_coloured_unless_that_is_declined() {
    let arguments = ["m4", "bad.m4"];
    assert!(screen(&arguments, &[]).contains("\x1b["));
    for variable in [("NO_COLOR", "1"), ("TERM", "dumb")] {
        let shown = screen(&arguments, &[variable]);
        assert!(
            shown.contains("1 | eval(1 / 0)") && !shown.contains('\x1b'),
            "{shown}"
        );
    }
    assert_eq!(
        screen(&arguments, &[("MACROBOX_OPTIONS", "--diagnostics=plain")]),
        "m4:bad.m4:1: divide by zero in eval: 1 / 0\n"
    );
}

#[test]
fn the_progress_bar_stays_beneath_the_messages_and_is_taken_away() {
    let shown = screen(&["batch", ".", "-j1"], &[("NO_COLOR", "1")]);
    let frames = Vec::from_iter(shown.split(ERASE_LINE).skip(1));
    let [empty, half, full, after] = frames[..] else {
        panic!("{shown:?}");
    };
    assert_eq!(empty, "[                        ] 0/2");
    assert!(half.starts_with("error: #error bad"), "{half}");
    assert!(
        half.ends_with("not preprocessed\n[############            ] 1/2"),
        "{half}"
    );
    assert_eq!(full, "[########################] 2/2");
    assert_eq!(after, "error: 1 of 2 files failed\n");
    assert!(!screen(&["batch", "."], &[("TERM", "dumb")]).contains(['\r', '\x1b']));
}
