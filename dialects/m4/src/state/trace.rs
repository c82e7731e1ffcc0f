//! Debug flags, the debug stream, and the trace lines that autom4te parses.

use std::io::{self, BufWriter, Write};
use std::mem;

use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::text::Expansion;

use crate::definition::{Arguments, Definition};
use crate::diagnostics::Result;
use crate::eval::numerals::write_decimal;
use crate::state::State;
use crate::state::memory::SMALL_RESULT;

/// A set of debug flags: bit `n` is letter `n` of [`Flags::LETTERS`].
#[derive(Clone, Copy, Default)]
pub(crate) struct Flags(u16);

impl Flags {
    const LETTERS: &[u8] = b"aeqtlfpcix";
    const ARGUMENTS: Self = Self(1);
    const EXPANSION: Self = Self(1 << 1);
    const QUOTE: Self = Self(1 << 2);
    pub(crate) const TRACE_ALL: Self = Self(1 << 3);
    const LINE: Self = Self(1 << 4);
    const FILE: Self = Self(1 << 5);
    pub(crate) const PATH: Self = Self(1 << 6);
    const CALL: Self = Self(1 << 7);
    pub(crate) const INPUT: Self = Self(1 << 8);
    const CALL_ID: Self = Self(1 << 9);

    pub(crate) fn with(self, flags: Self, on: bool) -> Self {
        Self(if on {
            self.0 | flags.0
        } else {
            self.0 & !flags.0
        })
    }

    /// No letters mean `aeq`, and `V` means all.
    pub(crate) fn parse(letters: &[u8]) -> Option<Self> {
        let letters = if letters.is_empty() { b"aeq" } else { letters };
        letters
            .iter()
            .try_fold(Self(0), |flags, &letter| match letter {
                b'V' => Some(Self(u16::MAX)),
                _ => memchr::memchr(letter, Self::LETTERS).map(|bit| Self(flags.0 | 1 << bit)),
            })
    }
}

enum Stream {
    Stderr,
    /// A file that is also standard output shares its buffer, to keep the order.
    Stdout,
    File(BufWriter<Box<dyn Write>>),
    Discard,
    /// Traced calls go to [`Debug::calls`], and debug text is discarded.
    Calls,
}

/// One call of a traced macro.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TracedCall {
    pub file: Vec<u8>,
    pub line: u32,
    /// 1 for a call that is not among the arguments of another.
    pub depth: u32,
    pub name: Vec<u8>,
    pub arguments: Vec<Vec<u8>>,
}

pub(crate) struct Debug {
    pub(crate) flags: Flags,
    stream: Stream,
    failure: Option<io::Error>,
    longest_text: Option<usize>,
    /// The trace line being built. GNU holds it back while the macro runs, so the macro's own
    /// messages come first.
    line: Vec<u8>,
    /// The traced calls so far, if [`Self::collect_calls`] asked for them.
    pub(crate) calls: Vec<TracedCall>,
    /// The bytes that those calls hold.
    pub(crate) calls_size: usize,
}

impl Debug {
    pub(crate) fn new(longest_text: Option<usize>) -> Self {
        Self {
            flags: Flags::default(),
            stream: Stream::Stderr,
            failure: None,
            longest_text,
            line: Vec::new(),
            calls: Vec::new(),
            calls_size: 0,
        }
    }

    /// Keeps traced calls as data, until the input names a debug file of its own.
    pub(crate) fn collect_calls(&mut self) {
        self.stream = Stream::Calls;
    }

    #[inline]
    pub(crate) fn shows(&self, flag: Flags) -> bool {
        self.flags.0 & flag.0 != 0
    }

    /// Whether every call is traced, or the end of each file is announced.
    #[inline(always)]
    pub(crate) fn watches_all_calls(&self) -> bool {
        self.shows(Flags::TRACE_ALL.with(Flags::INPUT, true))
    }

    /// Sets the flags. GNU drops what it has of the current trace line when flags are given, so a
    /// traced `debugmode` shows as a blank line.
    pub(crate) fn change_flags(&mut self, flags: Flags) {
        self.flags = flags;
        self.line.clear();
    }

    pub(crate) fn flush(&mut self) {
        if let Stream::File(file) = &mut self.stream
            && let Err(error) = file.flush()
        {
            self.failure = Some(error);
        }
    }
}

/// Who names a debug file. The sandbox does not apply to the command line.
#[derive(Clone, Copy)]
pub(crate) enum Asker {
    CommandLine,
    Input,
}

/// What identifies a call in its trace lines.
#[derive(Clone, Copy)]
pub(crate) struct Traced {
    pub(crate) symbol: Symbol,
    pub(crate) depth: usize,
    pub(crate) id: u64,
}

impl State<'_> {
    /// Sends traces to the file `name`. No name means standard error, and the empty name discards.
    pub(crate) fn set_debug_file(&mut self, asker: Asker, name: Option<&[u8]>) -> Result {
        let host = match asker {
            Asker::CommandLine => self.run.trusted_host(),
            Asker::Input => self.host,
        };
        // The host for the input counts what is written against `--max-output` by itself.
        let meter = |file| match asker {
            Asker::CommandLine => self.run.meter(file),
            Asker::Input => file,
        };
        self.debug.flush();
        self.debug.stream = match name {
            None => Stream::Stderr,
            Some(b"") => Stream::Discard,
            Some(name) if host.is_stdout(name) => Stream::Stdout,
            Some(name) => match host.append(name).map(meter) {
                Ok(file) => Stream::File(BufWriter::with_capacity(64 << 10, file)),
                Err(error) => {
                    return self
                        .host_failed(&message!("cannot set debug file `", name, "'"), &error);
                }
            },
        };
        Ok(())
    }

    /// Ends the run if anything could not be written to a debug file.
    pub(crate) fn check_debug_file(&mut self) -> Result {
        self.debug.flush();
        match self.debug.failure.take() {
            Some(error) => {
                Err(self.fatal(&message!("error writing to debug stream: ", reason(&error))))
            }
            None => Ok(()),
        }
    }

    /// Whether tracing is on for a name that no one has singled out.
    fn traces_by_default(&self) -> bool {
        self.flavor.trace_all_is_a_default && self.debug.shows(Flags::TRACE_ALL)
    }

    /// Whether calls of `symbol` are traced. Where tracing everything is a default, a watched name
    /// is an exception to it.
    #[inline(always)]
    pub(crate) fn is_traced(&self, symbol: Symbol) -> bool {
        let is_watched = self.symbols.is_watched(symbol);
        if self.debug.shows(Flags::TRACE_ALL) {
            !(is_watched && self.flavor.trace_all_is_a_default)
        } else {
            is_watched
        }
    }

    pub(crate) fn trace(&mut self, name: &[u8], traced: bool) {
        let symbol = self.intern(name);
        self.symbols
            .set_watched(symbol, traced != self.traces_by_default());
    }

    /// `traceon` or `traceoff` without names. In GNU m4 that reaches only the macros that are
    /// defined now.
    pub(crate) fn trace_all(&mut self, traced: bool) {
        let is_default = self.flavor.trace_all_is_a_default;
        if is_default {
            self.debug.flags = self.debug.flags.with(Flags::TRACE_ALL, traced);
        }
        for symbol in self.symbols.all() {
            if !traced || is_default {
                self.symbols.set_watched(symbol, false);
            } else if self.symbols.definition(symbol).is_some() {
                self.symbols.set_watched(symbol, true);
            }
        }
    }

    pub(crate) fn write_debug(&mut self, text: &[u8]) {
        match &mut self.debug.stream {
            Stream::Stderr => self.write_stderr(text),
            Stream::Stdout => self.output.write_undiverted(text),
            Stream::File(file) => {
                if let Err(error) = file.write_all(text) {
                    self.debug.failure = Some(error);
                }
            }
            Stream::Discard | Stream::Calls => {}
        }
    }

    pub(crate) fn debug_message(&mut self, place: Place, text: &[u8]) {
        let mut line = b"m4debug:".to_vec();
        self.write_place(place, &mut line);
        self.write_debug(&message!(line, " ", text, "\n"));
    }

    fn write_place(&self, place: Place, line: &mut Vec<u8>) {
        if place.line != 0 && self.debug.shows(Flags::FILE) {
            line.extend_from_slice(&self.files.name(place.file));
            line.push(b':');
        }
        if place.line != 0 && self.debug.shows(Flags::LINE) {
            write_decimal(line, place.line as i32);
            line.push(b':');
        }
    }

    fn write_header(&self, call: Traced, line: &mut Vec<u8>) {
        line.extend_from_slice(b"m4trace:");
        self.write_place(self.place, line);
        line.extend_from_slice(b" -");
        write_decimal(line, call.depth as i32);
        line.extend_from_slice(b"- ");
        if self.debug.shows(Flags::CALL_ID) {
            line.extend_from_slice(format!("id {}: ", call.id).as_bytes());
        }
        line.extend_from_slice(self.symbols.name(call.symbol));
    }

    /// What traces and `dumpdef` put round text.
    pub(crate) fn debug_quotes(&self) -> [&[u8]; 2] {
        if self.debug.shows(Flags::QUOTE) {
            self.syntax.quotes()
        } else {
            [b"", b""]
        }
    }

    fn write_traced_text(&self, text: &[u8], line: &mut Vec<u8>) {
        let [open, close] = self.debug_quotes();
        line.extend_from_slice(open);
        match self
            .debug
            .longest_text
            .and_then(|longest| text.get(..longest))
        {
            Some(start) => line.extend(start.iter().chain(b"...")),
            None => line.extend_from_slice(text),
        }
        line.extend_from_slice(close);
    }

    fn end_trace_line(&mut self, line: &mut Vec<u8>, ending: &[u8]) {
        line.extend_from_slice(ending);
        self.write_debug(line);
        line.clear();
        line.shrink_to(SMALL_RESULT);
    }

    /// Traces the first stage of a call: its name has been read.
    #[inline(never)]
    pub(crate) fn trace_name(&mut self, call: Traced) {
        if self.debug.shows(Flags::CALL) {
            let mut line = Vec::new();
            self.write_header(call, &mut line);
            self.end_trace_line(&mut line, b" ...\n");
        }
    }

    /// Traces the second stage of a call: its arguments have been collected.
    #[inline(never)]
    pub(crate) fn trace_arguments(
        &mut self,
        call: Traced,
        arguments: Arguments,
        definition: &Definition,
    ) {
        if let Stream::Calls = self.debug.stream {
            return self.collect_call(call, arguments, definition);
        }
        let mut line = mem::take(&mut self.debug.line);
        self.write_header(call, &mut line);
        if arguments.count() > 0 && self.debug.shows(Flags::ARGUMENTS) {
            for (index, text) in arguments.texts().enumerate() {
                line.extend_from_slice(if index == 0 { b"(" } else { b", " });
                match arguments.token(index).filter(|_| definition.takes_tokens()) {
                    Some(token) => line.extend(message!("<", token.name(self), ">")),
                    None => self.write_traced_text(text, &mut line),
                }
            }
            line.push(b')');
        }
        if self.debug.shows(Flags::CALL) {
            self.end_trace_line(&mut line, b" -> ???\n");
        }
        self.debug.line = line;
    }

    fn collect_call(&mut self, call: Traced, arguments: Arguments, definition: &Definition) {
        let texts = arguments.texts().enumerate().map(|(index, text)| {
            match arguments.token(index).filter(|_| definition.takes_tokens()) {
                Some(token) => message!("<", token.name(self), ">"),
                None => text.to_vec(),
            }
        });
        let collected = TracedCall {
            file: self.run.file_names().name(self.place.file).to_vec(),
            line: self.place.line,
            depth: call.depth as u32,
            name: self.symbols.name(call.symbol).to_vec(),
            arguments: texts.collect(),
        };
        let texts = collected
            .arguments
            .iter()
            .chain([&collected.file, &collected.name]);
        let sizes = texts.map(|text| size_of_val(text) + text.len());
        self.debug.calls_size += size_of::<TracedCall>() + sizes.sum::<usize>();
        self.debug.calls.push(collected);
    }

    /// Traces the last stage of a call: the macro has run.
    #[inline(never)]
    pub(crate) fn trace_result(&mut self, call: Traced, arguments: Arguments, result: &Expansion) {
        let mut line = mem::take(&mut self.debug.line);
        if self.debug.shows(Flags::CALL) {
            self.write_header(call, &mut line);
            if arguments.count() > 0 {
                line.extend_from_slice(b"(...)");
            }
        }
        if self.debug.shows(Flags::EXPANSION) {
            let text = result.to_text();
            if !text.is_empty() {
                line.extend_from_slice(b" -> ");
                self.write_traced_text(&text, &mut line);
            }
        }
        self.end_trace_line(&mut line, b"\n");
        self.debug.line = line;
    }
}
