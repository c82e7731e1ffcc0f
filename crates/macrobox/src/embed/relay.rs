//! Lending a run the caller's reader and writer.
//!
//! A dialect owns its streams, so they cannot borrow. The run therefore gets a thread
//! of its own and two proxies, while the calling thread does each read and write for it.

use std::io::{self, Read, Write};
use std::sync::mpsc::{Sender, channel};
use std::{panic, thread};

enum Operation {
    /// Read at most this many bytes.
    Read(usize),
    Write(Vec<u8>),
    Flush,
}

/// An operation, and where to send the bytes that it read.
type Request = (Operation, Sender<io::Result<Vec<u8>>>);

/// Stands for the caller's reader and writer.
#[derive(Clone)]
pub(super) struct Proxy(Sender<Request>);

/// Calls `work` with a proxy for `input` and `output`. The error is that no thread could be started.
pub(super) fn lend<T: Send>(
    mut input: impl Read,
    mut output: impl Write,
    work: impl FnOnce(Proxy) -> T + Send,
) -> io::Result<T> {
    thread::scope(|scope| {
        let (proxy, requests) = channel::<Request>();
        let worker = thread::Builder::new().spawn_scoped(scope, || work(Proxy(proxy)))?;
        for (operation, reply) in requests {
            // The proxy waits for its reply, so it is there to take it.
            let _ = reply.send(match operation {
                Operation::Read(most) => read_once(&mut input, most),
                Operation::Write(bytes) => output.write_all(&bytes).map(|()| Vec::new()),
                Operation::Flush => output.flush().map(|()| Vec::new()),
            });
        }
        Ok((worker.join()).unwrap_or_else(|payload| panic::resume_unwind(payload)))
    })
}

fn read_once(input: &mut impl Read, most: usize) -> io::Result<Vec<u8>> {
    let mut bytes = vec![0; most];
    let count = input.read(&mut bytes)?;
    bytes.truncate(count);
    Ok(bytes)
}

impl Proxy {
    /// Fails also if the caller's stream has panicked.
    fn ask(&self, operation: Operation) -> io::Result<Vec<u8>> {
        let (reply, answer) = channel();
        (self.0.send((operation, reply))).map_err(|_| io::ErrorKind::BrokenPipe)?;
        answer.recv().map_err(|_| io::ErrorKind::BrokenPipe)?
    }
}

impl Read for Proxy {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        (&self.ask(Operation::Read(buffer.len()))?[..]).read(buffer)
    }
}

impl Write for Proxy {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        (self.ask(Operation::Write(bytes.to_vec()))).map(|_| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.ask(Operation::Flush).map(drop)
    }
}
