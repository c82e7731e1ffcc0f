//! Starting a program directly, with no shell, and capturing what it prints.

use std::io::{self, Read, Write};
use std::process::{Command, Stdio};
use std::thread;

use super::{Exit, os, read_all};

/// No tool has this much to say about itself, and one that never ends must not fill the memory.
const LONGEST_OUTPUT: usize = 64 << 20;

/// A program to start, and all that it is given.
#[derive(Clone, Copy, Debug, Default)]
pub struct ProgramCall<'a> {
    /// A path, or a name to look for on `PATH`. [`Program`](crate::installed::Program) finds one that is not macrobox.
    pub program: &'a [u8],
    pub arguments: &'a [Vec<u8>],
    pub input: &'a [u8],
    /// Changes to the process's environment; `None` removes a variable.
    pub variables: &'a [(&'a str, Option<&'a [u8]>)],
    /// Where it runs, if not in the process's current directory.
    pub directory: Option<&'a [u8]>,
}

/// What came of a [`ProgramCall`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Captured {
    pub exit: Exit,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

impl Captured {
    pub fn succeeded(&self) -> bool {
        self.exit == Exit::Code(0)
    }
}

impl ProgramCall<'_> {
    /// Each stream has a thread, since any of the pipes could fill up while we wait on another.
    pub(super) fn execute(&self) -> io::Result<Captured> {
        let mut child = self.command().spawn()?;
        let (stdin, stdout, stderr) =
            (child.stdin.take(), child.stdout.take(), child.stderr.take());
        let printed = thread::scope(|scope| {
            // A program need not read its input.
            let feed = || _ = stdin.map(|mut pipe| pipe.write_all(self.input));
            thread::Builder::new().spawn_scoped(scope, feed)?;
            let errors = thread::Builder::new().spawn_scoped(scope, || drain(stderr))?;
            let stdout = drain(stdout);
            let stderr = errors.join().unwrap_or_else(|_| Ok(Vec::new()));
            io::Result::Ok((stdout?, stderr?))
        });
        let exit = child.wait()?.into();
        let (stdout, stderr) = printed?;
        Ok(Captured {
            exit,
            stdout,
            stderr,
        })
    }

    fn command(&self) -> Command {
        let mut command = Command::new(os::native(self.program));
        command.args(self.arguments.iter().map(|word| os::native(word)));
        for &(name, value) in self.variables {
            match value {
                Some(value) => command.env(name, os::native(value)),
                None => command.env_remove(name),
            };
        }
        if let Some(directory) = self.directory {
            command.current_dir(&*os::native(directory));
        }
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }
}

/// Closes the pipe when it returns, which ends a program that has more to write.
fn drain(pipe: Option<impl Read>) -> io::Result<Vec<u8>> {
    let mut text = Vec::new();
    pipe.map_or(Ok(()), |mut pipe| {
        read_all(&mut pipe, &mut text, LONGEST_OUTPUT)
    })?;
    Ok(os::printed_text(text))
}
