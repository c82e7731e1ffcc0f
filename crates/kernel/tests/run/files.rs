use std::fs::{self, Permissions};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::Path;

use macrobox_kernel::host::{Host, Memory, System};
use macrobox_kernel::message::reason;
use macrobox_kernel::output::Failure;
use macrobox_kernel::run::Setup;
use tempfile::tempdir;

use crate::{run, text};

fn names(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> = entries
        .map(|entry| text(entry.unwrap().file_name().as_bytes()))
        .collect();
    names.sort();
    names
}

/// Writes `new` to `path`, checking that nothing shows before the end.
fn write(path: &Path, status: u8) -> u8 {
    let output = Some(path.as_os_str().as_bytes());
    let state = || (names(path.parent().unwrap()), fs::read(path).ok());
    let before = state();
    run(
        &System,
        "",
        Setup {
            output,
            ..Setup::default()
        },
        |_, output, _| {
            output.write(b"new");
            output.flush();
            assert_eq!(state(), before);
            status
        },
    )
}

#[test]
fn only_success_replaces_the_output_and_its_mode_stays() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("out");
    assert_eq!(write(&path, 2), 2);
    assert!(names(folder.path()).is_empty());
    fs::write(&path, "old").unwrap();
    fs::set_permissions(&path, Permissions::from_mode(0o750)).unwrap();
    assert_eq!(write(&path, 1), 1);
    assert_eq!(fs::read(&path).unwrap(), b"old");
    assert_eq!(write(&path, 0), 0);
    assert_eq!(fs::read(&path).unwrap(), b"new");
    assert_eq!(
        fs::metadata(&path).unwrap().permissions().mode() & 0o777,
        0o750
    );
    assert_eq!(names(folder.path()), ["out"]);
}

#[test]
fn a_link_stays_and_its_target_is_written_even_if_it_is_new() {
    let folder = tempdir().unwrap();
    let link = folder.path().join("link");
    symlink("target", &link).unwrap();
    for _ in 0..2 {
        assert_eq!(write(&link, 0), 0);
        assert!(link.is_symlink());
        assert_eq!(fs::read(folder.path().join("target")).unwrap(), b"new");
    }
}

#[test]
fn an_output_that_cannot_be_made_fails_at_once_in_the_words_of_the_system() {
    let folder = tempdir().unwrap();
    for (path, expected) in [
        (
            folder.path().join("absent/out"),
            "No such file or directory",
        ),
        (folder.path().to_path_buf(), "Is a directory"),
        ("".into(), "No such file or directory"),
    ] {
        let error = System.replace(path.as_os_str().as_bytes()).err().unwrap();
        assert_eq!(reason(&error), expected);
    }
}

#[test]
fn a_whole_file_is_read_up_to_a_limit() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("file");
    fs::write(&path, "12345").unwrap();
    let mut buffer = b"stale".repeat(3);
    let status = System
        .read(path.as_os_str().as_bytes(), &mut buffer, 5)
        .unwrap();
    assert_eq!((status.size, &buffer[..]), (5, &b"12345"[..]));
    for (path, expected) in [
        (&*path, "--max-memory"),
        (Path::new("/dev/zero"), "--max-memory"),
        (folder.path(), "Is a directory"),
    ] {
        let error = System
            .read(path.as_os_str().as_bytes(), &mut buffer, 4)
            .unwrap_err();
        assert!(reason(&error).contains(expected), "{error}");
    }
}

#[test]
fn an_endless_command_meets_the_memory_limit() {
    run(
        &System,
        "--max-memory=100K",
        Setup::default(),
        |run, _, _| {
            let error = run
                .host()
                .shell(b"yes 2>/dev/null", Some(&mut Vec::new()))
                .unwrap_err();
            assert!(reason(&error).contains("--max-memory"));
            0
        },
    );
}

#[test]
fn the_rule_names_each_file_once_and_is_written_only_on_success() {
    for (options, status, expected) in [
        ("", 0, Some("out: \\\n  main \\\n  a\\ b\n\na\\ b:\n")),
        (
            "--dep-target=x --dep-target=$",
            0,
            Some("x $$: \\\n  main \\\n  a\\ b\n\na\\ b:\n"),
        ),
        ("", 1, None),
    ] {
        let host = Memory::default().with_file("main", "").with_file("a b", "");
        let setup = Setup {
            inputs: &["main".into()],
            output: Some(b"out"),
            ..Setup::default()
        };
        run(
            &host,
            &format!("--depfile=d {options}"),
            setup,
            |run, _, _| {
                for name in ["main", "absent", "a b", "main"] {
                    assert_eq!(
                        run.read(name.as_bytes(), &mut Vec::new()).is_ok(),
                        name != "absent"
                    );
                }
                status
            },
        );
        assert_eq!(host.file("d").map(text).as_deref(), expected);
    }
}

#[test]
fn a_profile_is_named_for_the_process_and_survives_a_failure() {
    let host = Memory::default();
    run(
        &host,
        "--macro-profile=%p-%p.folded",
        Setup::default(),
        |_, _, _| 1,
    );
    assert!(host.file("1-1.folded").unwrap().starts_with(b"(text) "));
}

#[test]
fn output_stops_at_its_limit_with_one_message() {
    let host = Memory::default();
    let status = run(&host, "--max-output=3", Setup::default(), |_, output, _| {
        output.write(b"12345");
        output.flush();
        output.write(b"678");
        0
    });
    assert_eq!((status, text(host.output())), (1, "123".into()));
    assert_eq!(
        text(host.errors()),
        "x: output limit exceeded, use --max-output to raise it\n"
    );
}

#[test]
fn the_output_limit_bounds_diversions_too() {
    run(
        &Memory::default(),
        "--max-output=2M",
        Setup::default(),
        |_, output, _| {
            output.divert(1);
            (0..4).for_each(|_| output.write(&vec![0; 1 << 20]));
            assert_eq!(output.check(), Err(Failure::Limit));
            1
        },
    );
}

#[test]
fn many_diversions_keep_their_text_when_they_go_to_disk() {
    let host = Memory::default();
    let part = |number: i32| vec![number as u8; 500_000];
    run(&host, "", Setup::default(), |_, output, _| {
        for number in (1..=80).rev() {
            output.divert(number);
            output.write(&part(number));
        }
        output.divert(0);
        (1..=80).for_each(|number| assert!(output.undivert(number)));
        0
    });
    assert!(host.output() == (1..=80).map(part).collect::<Vec<_>>().concat());
}
