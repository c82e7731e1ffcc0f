//! Installed tools: finding one, keeping what it says about itself, and noting the
//! jobs that are handed over to it.
//!
//! macrobox does the macro processing itself, but only a compiler knows its own macros,
//! and only an installation its own folders. Such a question is a fixed
//! [`ProgramCall`](crate::host::ProgramCall), and its answer is kept in [`Answers`].

mod answers;
mod program;

pub use answers::{Answers, Key};
pub use program::{Program, is_macrobox, programs_named};

use crate::host::Host;
use crate::message;

/// The variable that names the file of jobs that were handed over.
pub const LOG_VARIABLE: &str = "MACROBOX_LOG";

/// Adds a line to `MACROBOX_LOG`, if that is set: `command` goes to the installed tool because of `reason`.
pub fn log_handover(host: &dyn Host, reason: &[u8], command: &[Vec<u8>]) {
    let Some(path) = host.variable(LOG_VARIABLE).filter(|path| !path.is_empty()) else {
        return;
    };
    let mut line = message!("handed over: ", reason, ": ", command.join(&b' '));
    line.iter_mut()
        .filter(|byte| **byte == b'\n')
        .for_each(|byte| *byte = b' ');
    line.push(b'\n');
    // One write keeps the lines of parallel jobs whole. A log that fails must not fail the job.
    let _ = host.append(&path).and_then(|mut log| log.write_all(&line));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::host::Memory;

    #[test]
    fn each_handover_is_one_line_of_the_log() {
        let host = Memory::default().with_variable(LOG_VARIABLE, "log");
        log_handover(&host, b"it links", &[b"cc".into(), b"a\nb.o".into()]);
        log_handover(&host, b"it compiles", &[b"cc".into()]);
        let expected = "handed over: it links: cc a b.o\nhanded over: it compiles: cc\n";
        assert_eq!(host.file("log").unwrap(), expected.as_bytes());
    }
}
