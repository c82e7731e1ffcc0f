//! Waiting for a command, but not beyond the run's deadline.

use std::io::{self, Read, Write};
use std::process::{Child, ChildStdout};
use std::thread;
use std::time::{Duration, Instant};

use super::{Exit, os};

/// How often a command that has closed its output is looked at, under a deadline.
const POLL_INTERVAL: Duration = Duration::from_millis(1);

/// Copies `child`'s output to `capture`, if it is piped, and waits for its end.
/// At `deadline` the child is killed. Its own children are not, but nothing waits for them.
pub fn wait_for_command(
    mut child: Child,
    capture: Option<&mut dyn Write>,
    deadline: Option<Instant>,
) -> io::Result<Exit> {
    let copied = match (capture, child.stdout.take()) {
        (Some(capture), Some(pipe)) => io::copy(&mut Pipe { pipe, deadline }, capture),
        _ => Ok(0),
    };
    while let Some(deadline) = deadline
        && child.try_wait()?.is_none()
    {
        if Instant::now() >= deadline {
            child.kill()?;
        }
        thread::sleep(POLL_INTERVAL);
    }
    let status = child.wait()?;
    copied.map(|_| status.into())
}

/// A command's output, which seems to end at the deadline.
struct Pipe {
    pipe: ChildStdout,
    deadline: Option<Instant>,
}

impl Read for Pipe {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if let Some(deadline) = self.deadline {
            let left = deadline.saturating_duration_since(Instant::now());
            if left.is_zero() || !os::becomes_readable(&self.pipe, left)? {
                return Ok(0);
            }
        }
        self.pipe.read(buffer)
    }
}
