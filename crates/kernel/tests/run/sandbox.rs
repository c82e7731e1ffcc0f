use std::fs;
use std::io::{self, ErrorKind};
use std::os::unix::fs::symlink;

use macrobox_kernel::host::{Host, Memory, System};
use macrobox_kernel::options::Shared;
use macrobox_kernel::refusal::is_refusal;
use macrobox_kernel::run::{Run, Setup};
use rustix::fs::{CWD, Mode, mkfifoat};
use tempfile::{TempDir, tempdir};

use crate::{run, text};

#[derive(Debug, PartialEq)]
enum Answer {
    Allowed,
    Missing,
    Refused,
}

fn answer<T>(outcome: io::Result<T>) -> Answer {
    match outcome {
        Ok(_) => Answer::Allowed,
        Err(error) if is_refusal(&error) => Answer::Refused,
        Err(error) if error.kind() == ErrorKind::NotFound => Answer::Missing,
        Err(error) => panic!("{error}"),
    }
}

fn tree() -> TempDir {
    let top = tempdir().unwrap();
    let at = |name| top.path().join(name);
    for file in [
        "job/main",
        "job/sub/lib",
        "job2/secret",
        "include/lib",
        "state/frozen",
        "state/secret",
    ] {
        fs::create_dir_all(at(file).parent().unwrap()).unwrap();
        fs::write(at(file), "text").unwrap();
    }
    symlink("../job2/secret", at("job/out")).unwrap();
    symlink("../job2", at("job/door")).unwrap();
    symlink(at("include/lib"), at("job/across")).unwrap();
    mkfifoat(CWD, at("job/pipe"), Mode::RWXU).unwrap();
    top
}

#[test]
fn reads_stay_beneath_the_roots() {
    let top = tree();
    let path = |name: &str| format!("{}/{name}", top.path().display()).into_bytes();
    let setup = Setup {
        inputs: &[path("job/main")],
        include_path: &[path("include/"), path("absent")],
        named_files: &[path("state/frozen")],
        ..Setup::default()
    };
    let run = Run::start(
        &System,
        &Shared {
            sandbox: true,
            ..Shared::default()
        },
        &setup,
    );
    for (name, expected) in [
        ("job/sub/lib", Answer::Allowed),
        ("job/sub/../main", Answer::Allowed),
        ("job/../include/lib", Answer::Allowed),
        ("job/across", Answer::Allowed),
        ("state/frozen", Answer::Allowed),
        ("job/sub/absent", Answer::Missing),
        ("job/../include/absent", Answer::Missing),
        ("absent/lib", Answer::Missing),
        ("job/../job2/secret", Answer::Refused),
        ("job/../job2/absent", Answer::Refused),
        ("job2/secret", Answer::Refused),
        ("job/out", Answer::Refused),
        ("job/door/secret", Answer::Refused),
        ("job/door/absent", Answer::Refused),
        ("state/secret", Answer::Refused),
    ] {
        let path = path(name);
        assert_eq!(answer(run.host().open(&path)), expected, "{name}");
        assert_eq!(answer(run.host().status(&path)), expected, "{name}");
        assert_eq!(answer(run.host().real_path(&path)), expected, "{name}");
        assert_eq!(answer(run.read(&path, &mut Vec::new())), expected, "{name}");
    }
    assert_eq!(answer(run.host().open(&path("job/pipe"))), Answer::Refused);
}

/// This is what holds if a link appears after a path was resolved.
#[test]
fn the_opening_itself_cannot_leave_a_root() {
    let top = tree();
    let root = format!("{}/job", top.path().display());
    for name in ["out", "door/secret", "../job2/secret"] {
        assert_eq!(
            answer(System.open_beneath(root.as_bytes(), name.as_bytes())),
            Answer::Refused
        );
    }
}

#[test]
fn nothing_is_run_or_written_and_the_environment_is_empty() {
    let host = Memory::default().with_variable("SOURCE_DATE_EPOCH", "0");
    let status = run(&host, "--sandbox", Setup::default(), |run, _, _| {
        let host = run.host();
        assert_eq!(answer(host.shell(b"true", None)), Answer::Refused);
        assert_eq!(answer(host.append(b"a")), Answer::Refused);
        assert_eq!(answer(host.write_file(b"a", b"")), Answer::Refused);
        assert_eq!(answer(host.create_unique(b"a")), Answer::Refused);
        assert_eq!(
            (host.variable("SOURCE_DATE_EPOCH"), host.variables()),
            (None, Vec::new())
        );
        assert_eq!(run.now().unwrap().year, 1970);
        assert!(run.limits().steps < u64::MAX && run.limits().output < u64::MAX);
        0
    });
    assert_eq!((status, host.file("a")), (1, None));
    assert_eq!(
        text(host.errors()),
        "x: 'true': the sandbox runs no commands\n"
    );
}

#[test]
fn a_swallowed_refusal_keeps_the_old_output() {
    let host = Memory::default()
        .with_file("job/main", "")
        .with_file("secret", "")
        .with_file("out", "old");
    let setup = Setup {
        inputs: &["job/main".into()],
        output: Some(b"out"),
        ..Setup::default()
    };
    let status = run(&host, "--sandbox", setup, |run, _, _| {
        assert_eq!(answer(run.host().open(b"job/./main")), Answer::Allowed);
        assert_eq!(answer(run.host().open(b"job/../secret")), Answer::Refused);
        0
    });
    assert_eq!((status, host.file("out")), (1, Some("old".into())));
}
