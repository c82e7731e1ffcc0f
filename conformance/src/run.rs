//! Runs one case in a directory of its own, with a fixed environment and a time limit.
//!
//! The program is always reached through a link named after the applet, with that bare name as
//! `argv[0]`, so that macrobox and the reference start their messages with the same word.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use macrobox_kernel::host::os;

use crate::Result;
use crate::case::{Case, Invocation};
use crate::outcome::Outcome;

pub const TIME_LIMIT: Duration = Duration::from_secs(30);
const POLL_INTERVAL: Duration = Duration::from_millis(2);
/// The most output that is read. A runaway program then meets a closed pipe, long before it fills the memory.
const OUTPUT_LIMIT: u64 = 16 << 20;

/// Runs `case`. `links` names the programs that come first on the `PATH`; `applet` is one of them.
pub fn run(
    case: &Case,
    applet: &str,
    links: &[(&str, PathBuf)],
    time_limit: Duration,
) -> Result<Outcome> {
    let scratch = tempfile::tempdir()?;
    let [bin, work, stdin] = ["bin", "work", "stdin"].map(|name| scratch.path().join(name));
    fs::create_dir(&bin)?;
    for (name, program) in links {
        // Resolving fails on a missing program, where a dangling link would let a script fall
        // through to the system's own tool further down the PATH.
        let program = program
            .canonicalize()
            .map_err(|error| format!("{}: {error}", program.display()))?;
        os::link_program(&program, &bin.join(name))?;
    }
    create_files(&work, &case.files)?;
    fs::write(&stdin, &case.stdin)?;

    let mut command = command(&case.invocation, applet, &bin);
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut command, 0);
    let child = command
        .current_dir(&work)
        .env_clear()
        .env("PATH", format!("{}:/usr/bin:/bin", bin.display()))
        .env("LC_ALL", "C")
        // cpp follows its built-in target, whatever compiler this machine has.
        .env("MACROBOX_COMPILER", "none")
        .envs(case.env.iter().cloned())
        .stdin(File::open(&stdin)?)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()?;
    collect(child, time_limit)
}

fn create_files(directory: &Path, files: &[(String, String)]) -> io::Result<()> {
    fs::create_dir(directory)?;
    for (name, contents) in files {
        let path = directory.join(name);
        fs::create_dir_all(path.parent().unwrap_or(directory))?;
        fs::write(path, contents)?;
    }
    Ok(())
}

fn command(invocation: &Invocation, applet: &str, bin: &Path) -> Command {
    match invocation {
        Invocation::Arguments(arguments) => {
            let mut command = Command::new(bin.join(applet));
            os::call_by_name(command.args(arguments), applet.as_bytes());
            command
        }
        Invocation::Script(script) => {
            let mut command = Command::new("/bin/sh");
            command.args(["-c", script]);
            command
        }
    }
}

fn collect(mut child: Child, time_limit: Duration) -> Result<Outcome> {
    let stdout = drain(child.stdout.take().ok_or("stdout is not a pipe")?);
    let stderr = drain(child.stderr.take().ok_or("stderr is not a pipe")?);
    let deadline = Instant::now() + time_limit;
    while !(stdout.is_finished() && stderr.is_finished() && child.try_wait()?.is_some()) {
        if Instant::now() > deadline {
            kill_group(&mut child)?;
            return Err(format!("still running after {time_limit:?}").into());
        }
        thread::sleep(POLL_INTERVAL);
    }
    let status = child.wait()?;
    Ok(Outcome {
        stdout: stdout.join().map_err(|_| "cannot read stdout")??,
        stderr: stderr.join().map_err(|_| "cannot read stderr")??,
        status: status.code().ok_or_else(|| format!("ended by {status}"))?,
    })
}

fn drain(pipe: impl Read + Send + 'static) -> thread::JoinHandle<io::Result<Vec<u8>>> {
    thread::spawn(move || {
        let mut bytes = Vec::new();
        pipe.take(OUTPUT_LIMIT).read_to_end(&mut bytes)?;
        Ok(bytes)
    })
}

/// Kills the whole process group. `Child::kill` would end a script's shell and leave the program that hangs.
fn kill_group(child: &mut Child) -> io::Result<()> {
    let script = format!("kill -s KILL -- -{}", child.id());
    Command::new("/bin/sh").args(["-c", &script]).status()?;
    child.wait().map(drop)
}
