//! Built-ins that reach outside: commands, messages and the exit.

use std::io::{self, Write};

use macrobox_kernel::host::Exit;
use macrobox_kernel::message;

use super::{Call, Reply};
use crate::error::{self, LITERAL_COMMA, Result, error, error_because, quoted, write_whole};
use crate::machine::flush;
use crate::number::{integer, is_digits, position, required_integer};

/// How many bytes a command may write beyond the lines that are wanted, and still have its exit
/// status checked. After that it is cut off, since it may never end.
const SURPLUS: usize = 1 << 20;

/// `@syscmd([flag, ...] command)`
pub(super) fn syscmd(call: &mut Call) -> Result<Reply> {
    let flags = call.arguments.count() - 1;
    let (mut final_newline, mut lines) = (None, usize::MAX);
    for flag in call.arguments.texts().take(flags) {
        match flag.trim_ascii() {
            b"nl" => final_newline = Some(true),
            b"-nl" => final_newline = Some(false),
            digits if is_digits(digits) => lines = position(digits),
            _ => {
                return Err(error(message!(quoted(flag), " is no flag of @syscmd"))
                    .about(flag)
                    .help(LITERAL_COMMA));
            }
        }
    }
    let command = call.arguments.text(flags);
    flush(call.output)?;
    if call.state.settings.shows_commands {
        call.state.tell(command);
    }
    if call.state.settings.skips_commands {
        return Ok(Reply::Nothing);
    }
    run(call, command, lines)?;
    let text = &mut call.workspace.result;
    match (final_newline, text.ends_with(b"\n")) {
        (Some(true), false) => text.push(b'\n'),
        (Some(false), true) => text.truncate(text.len() - 1 - usize::from(text.ends_with(b"\r\n"))),
        _ => {}
    }
    Ok(if text.is_empty() {
        Reply::Nothing
    } else {
        Reply::Text
    })
}

fn run(call: &mut Call, command: &[u8], lines: usize) -> Result {
    let mut head = Head {
        text: &mut call.workspace.result,
        lines,
        surplus: 0,
    };
    let complaint = match call.state.run.host().shell(command, Some(&mut head)) {
        _ if head.surplus > SURPLUS => return Ok(()),
        Ok(Exit::Code(0)) => return Ok(()),
        Ok(_) if call.state.settings.forgives_commands => return Ok(()),
        Ok(Exit::Code(code)) => format!(" failed with status {code}"),
        Ok(Exit::Signal(signal)) => format!(" was ended by signal {signal}"),
        Err(cause) => {
            let what = message!("the command ", quoted(command), " cannot be run");
            return Err(error_because(what, &cause).about(b"syscmd"));
        }
    };
    Err(error(message!("the command ", quoted(command), complaint)).about(b"syscmd"))
}

/// Keeps the first lines that are written to it.
struct Head<'a> {
    text: &'a mut Vec<u8>,
    lines: usize,
    surplus: usize,
}

impl Write for Head<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        for line in bytes.split_inclusive(|&byte| byte == b'\n') {
            if self.lines == 0 {
                self.surplus += line.len();
            } else {
                self.text.extend_from_slice(line);
                self.lines -= usize::from(line.ends_with(b"\n"));
            }
        }
        if self.surplus > SURPLUS {
            return Err(io::ErrorKind::BrokenPipe.into());
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// `@message([file,] text)`
pub(super) fn message(call: &mut Call) -> Result<Reply> {
    flush(call.output)?;
    let text = call.arguments.text(call.arguments.count() - 1);
    let written = match call.arguments.count() {
        1 => {
            call.state.tell(text);
            Ok(())
        }
        _ => write_line(call, call.arguments.text(0), text),
    };
    // If the write failed because of `--max-output`, report that limit and not the write error.
    call.state.run.limits().interrupt.check()?;
    written.map(|()| Reply::Nothing)
}

fn write_line(call: &Call, name: &[u8], text: &[u8]) -> Result {
    let host = call.state.run.host();
    let (stream, name) = match name {
        b"-" => (host.stdout(), &b"standard output"[..]),
        _ => (host.append(name), name),
    };
    write_whole(stream, name, &message!(text, "\n"))
}

/// `@exit(code, [message, [lines]])`
pub(super) fn exit(call: &mut Call) -> Result<Reply> {
    let arguments = call.arguments;
    // As for any process, only the low byte counts.
    let status = integer(arguments.text(0))?.map_or(1, |code| code as u8);
    let mut stop = error::exit(status);
    if arguments.count() > 1 {
        stop.message = Some(arguments.text(1).to_vec());
    }
    if arguments.count() > 2 {
        let lines = required_integer(arguments.text(2), "the number of lines of @exit")?;
        stop.chain_limit = Some(usize::try_from(lines).unwrap_or(0));
    }
    Err(stop)
}
