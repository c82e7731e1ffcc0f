//! The expansion loop: copy text, collect a reference, and push its result back on the input.

use std::io;

use macrobox_kernel::calls::CallStack;
use macrobox_kernel::diagnostics::{Diagnostic, Notes, Severity, did_you_mean};
use macrobox_kernel::limits::{Charge, Exceeded};
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::options::split_assignment;
use macrobox_kernel::output::{Failure, Output};
use macrobox_kernel::place::Place;
use macrobox_kernel::run::Run;
use macrobox_kernel::source::{Utf8Mark, search};
use macrobox_kernel::symbols::{Symbol, Symbols};
use macrobox_kernel::text::Input;

use crate::{Options, PROGRAM};

/// `Err` is the exit status of a run whose failure has been reported.
type Result<T = ()> = std::result::Result<T, u8>;

struct Definition {
    text: Vec<u8>,
    place: Place,
    /// Counts the text against `--max-memory` for as long as it is defined.
    _charge: Charge,
}

/// A reference whose `}` has yet to come.
struct Open {
    /// Where its text starts in [`Engine::collected`].
    start: usize,
    /// The plain braces that are open within it.
    braces: usize,
}

pub struct Engine<'r> {
    run: &'r Run<'r>,
    options: &'r Options,
    input: Input,
    output: Output<'r>,
    symbols: Symbols<Definition>,
    calls: CallStack<Open>,
    /// The text of every open reference, outermost first.
    collected: Vec<u8>,
}

impl<'r> Engine<'r> {
    pub fn new(run: &'r Run<'r>, options: &'r Options, output: Output<'r>) -> Self {
        Self {
            run,
            options,
            input: Input::default(),
            output,
            symbols: Symbols::default(),
            calls: CallStack::new(run.limits()),
            collected: Vec::new(),
        }
    }

    /// Returns the exit status.
    pub fn expand_inputs(mut self) -> u8 {
        let outcome = self.options.inputs.iter().try_for_each(|name| {
            self.include(name)?;
            self.expand()
        });
        self.run
            .finish(&mut self.output, outcome.err().unwrap_or(0))
    }

    fn expand(&mut self) -> Result {
        while self.look_ahead()? {
            match (self.input.window(), self.calls.innermost()) {
                ([b'$', b'{', ..], _) => self.open()?,
                ([b'$', b'$', ..], _) => {
                    self.input.advance(1);
                    self.copy(1);
                }
                ([b'}', ..], Some(call)) if call.state.braces == 0 => self.close()?,
                (&[brace @ (b'{' | b'}'), ..], Some(call)) => {
                    let braces = &mut call.state.braces;
                    *braces = if brace == b'{' {
                        *braces + 1
                    } else {
                        *braces - 1
                    };
                    self.copy(1);
                }
                (text, _) => {
                    let next = memchr::memchr3(b'$', b'{', b'}', &text[1..]);
                    self.copy(next.map_or(text.len(), |at| at + 1));
                }
            }
            self.check_limits()?;
        }
        match self.calls.pop() {
            None => Ok(()),
            Some(call) => {
                let notes = Notes::related(Some((call.place, "the reference starts here")));
                Err(self.error(b"a reference is never closed", &notes))
            }
        }
    }

    /// Makes the next two bytes visible, if there are as many. False at the end of the input.
    fn look_ahead(&mut self) -> Result<bool> {
        while self.input.window().len() < 2 {
            match self.input.widen() {
                Ok(true) => {}
                Ok(false) => break,
                Err(error) => return Err(self.host_failed(b"cannot read", &error)),
            }
        }
        Ok(!self.input.window().is_empty())
    }

    /// Moves input to the open reference, or else to the output.
    fn copy(&mut self, length: usize) {
        match self.calls.depth() {
            0 => self.input.pass(length, &mut self.output),
            _ => self.collected.extend(self.input.take(length)),
        }
    }

    /// A reference's name is not known until it closes, so its frame has a stand-in.
    fn open(&mut self) -> Result {
        self.input.advance(2);
        let (start, place) = (self.collected.len(), self.input.place());
        let opened = (self.calls).open(self.symbols.intern(b"${"), place, || Open {
            start,
            braces: 0,
        });
        opened.map(drop).map_err(|limit| self.exceeded(limit))
    }

    fn close(&mut self) -> Result {
        self.input.advance(1);
        let Some(call) = self.calls.pop() else {
            return Ok(());
        };
        if let Some(observer) = self.run.observer() {
            observer.focus(self.input.origin());
        }
        match split_assignment(&self.collected.split_off(call.state.start)) {
            (name, Some(text)) => {
                let (symbol, _charge) = (
                    self.symbols.intern(name),
                    self.run.budget().charge(text.len()),
                );
                let (text, place) = (text.to_vec(), call.place);
                self.symbols.define(
                    symbol,
                    Definition {
                        text,
                        place,
                        _charge,
                    },
                );
                Ok(())
            }
            ([b'<', file @ ..], None) => self.include(file),
            (name, None) => self.substitute(name, call.place),
        }
    }

    fn substitute(&mut self, name: &[u8], place: Place) -> Result {
        let symbol = self.symbols.intern(name);
        let (text, defined) = match self.symbols.definition(symbol) {
            Some(definition) => (definition.text.clone(), definition.place),
            None => (escape(&self.ask_host(name)?), Place::default()),
        };
        if let Some(observer) = self.run.observer() {
            (self.input).set_origin(observer.enter(symbol, name, place, defined));
        }
        if let Some(recorder) = self.run.recorder() {
            recorder.begin(name, place, defined);
            let made = recorder.make();
            made.became(&text);
            self.input.set_origin(made.call);
        }
        self.input.begin_expansion(place);
        self.input.prepend(&text);
        Ok(())
    }

    /// A command's output, or a variable of the environment. The sandbox allows neither.
    fn ask_host(&mut self, name: &[u8]) -> Result<Vec<u8>> {
        let host = self.run.host();
        if let [b'!', command @ ..] = name {
            let mut text = Vec::new();
            return match host.shell(command, Some(&mut text)) {
                Ok(_) => Ok(text.trim_ascii_end().into()),
                Err(error) => {
                    Err(self.host_failed(&message!("cannot run '", command, "'"), &error))
                }
            };
        }
        host.variable(&String::from_utf8_lossy(name))
            .ok_or_else(|| {
                let is_defined = |symbol: &Symbol| self.symbols.definition(*symbol).is_some();
                let names = self.symbols.all().filter(is_defined);
                let help = did_you_mean(name, names.map(|symbol| self.symbols.name(symbol)));
                self.error(&message!("'", name, "' is not defined"), &Notes::help(help))
            })
    }

    fn include(&mut self, name: &[u8]) -> Result {
        let host = self.run.host();
        let found = match name {
            b"-" => host.stdin().map(|file| (b"stdin".into(), file)),
            _ => search(host, name, &self.options.include_path),
        };
        let (path, file) = found
            .map_err(|error| self.host_failed(&message!("cannot open '", name, "'"), &error))?;
        let id = self.run.file_names().record(&path);
        (self.input).push_file(id, self.run.decode(file, Utf8Mark::Drop));
        Ok(())
    }

    /// The call stack checks steps and the depth of references itself.
    fn check_limits(&mut self) -> Result {
        if self.input.open_files() > self.run.limits().depth {
            return Err(self.exceeded(Exceeded::Depth));
        }
        let held = self.symbols.size() + self.input.unread() + self.collected.len();
        (self.run.budget().check(held)).map_err(|limit| self.exceeded(limit))?;
        self.output.check().map_err(|failure| match failure {
            Failure::Limit => self.exceeded(Exceeded::Output),
            _ => self.run.output_failed(&failure),
        })
    }

    fn exceeded(&mut self, limit: Exceeded) -> u8 {
        self.error(limit.to_string().as_bytes(), &Notes::default())
    }

    fn host_failed(&mut self, what: &[u8], error: &io::Error) -> u8 {
        self.error(
            &message!(what, ": ", reason(error)),
            &Notes::of_error(error),
        )
    }

    /// Reports an error at the last byte read, and tells the exit status.
    fn error(&mut self, text: &[u8], notes: &Notes) -> u8 {
        self.output.flush();
        let diagnostic =
            Diagnostic::new(Severity::Error, self.input.place(), text).with_notes(notes);
        let plain = diagnostic.plain(PROGRAM, self.run.file_names());
        self.run.report(&diagnostic, &plain);
        1
    }
}

/// Text from outside is data: reading it again must give the same text.
fn escape(text: &[u8]) -> Vec<u8> {
    Vec::from_iter(text.split(|&byte| byte == b'$')).join(&b"$$"[..])
}
