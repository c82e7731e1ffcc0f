//! Standard input and output, and waiting on a pipe.

use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read, Seek, SeekFrom, Write};
use std::os::windows::io::{AsHandle, AsRawHandle};
use std::process::ChildStdout;
use std::ptr::null_mut;
use std::thread;
use std::time::{Duration, Instant};

use windows_sys::Win32::Foundation::ERROR_PIPE_NOT_CONNECTED;
use windows_sys::Win32::System::Pipes::PeekNamedPipe;

use super::files::is_on_disk;
use crate::host::InputFile;

const POLL_INTERVAL: Duration = Duration::from_millis(1);

pub(crate) fn unbuffered(stream: impl AsHandle) -> io::Result<File> {
    stream.as_handle().try_clone_to_owned().map(File::from)
}

/// Windows lets a seek on a pipe succeed, and moves nothing.
pub(crate) fn input(file: File) -> Box<dyn InputFile> {
    match is_on_disk(&file) {
        true => Box::new(file),
        false => Box::new(Unseekable(file)),
    }
}

struct Unseekable(File);

impl Read for Unseekable {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer)
    }
}

impl Seek for Unseekable {
    fn seek(&mut self, _: SeekFrom) -> io::Result<u64> {
        Err(ErrorKind::NotSeekable.into())
    }
}

pub(crate) fn stdout() -> io::Result<Box<dyn Write>> {
    Ok(match io::stdout().is_terminal() {
        true => Box::new(Console::new(io::stdout())),
        false => Box::new(Redirected(unbuffered(io::stdout())?)),
    })
}

pub(crate) fn stderr() -> Box<dyn Write> {
    if !io::stderr().is_terminal() {
        return Box::new(io::stderr());
    }
    // A console shows colours only once it is asked to. If it cannot, `NO_COLOR` is the remedy.
    let _ = winapi_util::console::Console::stderr()
        .and_then(|mut console| console.set_virtual_terminal_processing(true));
    Box::new(Console::new(io::stderr()))
}

/// Standard output as a file or a pipe. Windows has one more error for a closed pipe than Rust knows.
struct Redirected(File);

impl Write for Redirected {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        (self.0.write(bytes)).map_err(|error| match error.raw_os_error().map(i32::cast_unsigned) {
            Some(ERROR_PIPE_NOT_CONNECTED) => ErrorKind::BrokenPipe.into(),
            _ => error,
        })
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// A console takes characters, not bytes. Rust's streams convert UTF-8 for it, and fail
/// on anything else, so this shows other bytes as U+FFFD.
struct Console<W> {
    stream: W,
    /// Holds the start of a character whose end comes with the next write.
    decoder: encoding_rs::Decoder,
}

impl<W> Console<W> {
    fn new(stream: W) -> Self {
        let decoder = encoding_rs::UTF_8.new_decoder_without_bom_handling();
        Self { stream, decoder }
    }
}

impl<W: Write> Write for Console<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let room = self.decoder.max_utf8_buffer_length(bytes.len());
        let mut text = String::with_capacity(room.ok_or(ErrorKind::OutOfMemory)?);
        let (_, count, _) = self.decoder.decode_to_string(bytes, &mut text, false);
        self.stream.write_all(text.as_bytes())?;
        self.stream.flush().map(|()| count)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Windows cannot wait on such a pipe with a time limit, so this looks again and again.
pub(crate) fn becomes_readable(pipe: &ChildStdout, timeout: Duration) -> io::Result<bool> {
    let (start, handle, mut waiting) = (Instant::now(), pipe.as_raw_handle(), 0);
    // SAFETY: the handle is open, and the one place to write to is a local.
    while unsafe { PeekNamedPipe(handle, null_mut(), 0, null_mut(), &mut waiting, null_mut()) } != 0
        && waiting == 0
    {
        if start.elapsed() >= timeout {
            return Ok(false);
        }
        thread::sleep(POLL_INTERVAL);
    }
    // A failure means that the pipe is closed, which a read tells at once.
    Ok(true)
}

#[test]
fn a_console_gets_whole_characters() {
    let mut console = Console::new(Vec::new());
    console.write_all(b"caf\xc3").unwrap();
    console.write_all(b"\xa9 \xff.").unwrap();
    assert_eq!(console.stream, "café \u{fffd}.".as_bytes());
}
