//! Finding and starting programs on the real system.

use std::fs::{self, Permissions};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{PermissionsExt, symlink};

use macrobox_kernel::host::{Exit, Host, Memory, ProgramCall, System};
use macrobox_kernel::installed::Program;
use macrobox_kernel::refusal::is_refusal;
use macrobox_kernel::run::Setup;

use crate::{run, text};

#[test]
fn a_program_may_fill_every_pipe_and_gets_its_variables_and_folder() {
    let input = vec![b'x'; 1 << 20];
    let script = b"echo \"$SET ${PATH_INFO-unset} $PWD\"; tee /dev/stderr; exit 3";
    let captured = System.execute(&ProgramCall {
        program: b"/bin/sh",
        arguments: &[b"-c".into(), script.into()],
        input: &input,
        variables: &[("SET", Some(b"a b")), ("PATH_INFO", None)],
        directory: Some(b"/"),
    });
    let captured = captured.unwrap();
    assert_eq!(captured.exit, Exit::Code(3));
    assert!(captured.stdout == [b"a b unset /\n", &input[..]].concat() && captured.stderr == input);
}

#[test]
fn only_an_executable_file_that_is_not_macrobox_is_found() {
    let top = tempfile::tempdir().unwrap();
    let at = |name| top.path().join(name);
    for (name, mode) in [("macrobox", 0o755), ("tool", 0o755), ("text", 0o644)] {
        fs::write(at(name), "").unwrap();
        fs::set_permissions(at(name), Permissions::from_mode(mode)).unwrap();
    }
    symlink("macrobox", at("ours")).unwrap();
    symlink("tool", at("theirs")).unwrap();
    let find = |name| Program::find(at(name).as_os_str().as_bytes(), &System);
    assert!(text(find("theirs").unwrap().real_path).ends_with("/tool"));
    assert_eq!(
        ["ours", "text", "", "missing"].map(find),
        [const { None }; 4]
    );
    assert_eq!(Program::find(b"/proc/self/exe", &System), None);
    assert_eq!(Program::find(b"sh", &Memory::default()), None);
}

#[test]
fn the_sandbox_starts_no_program_and_has_no_tools() {
    run(&System, "--sandbox", Setup::default(), |run, _, _| {
        let call = ProgramCall {
            program: b"/bin/true",
            ..ProgramCall::default()
        };
        assert!(is_refusal(&run.host().execute(&call).unwrap_err()));
        assert!(run.host().tools().is_none());
        1
    });
}
