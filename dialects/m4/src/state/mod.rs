//! Everything that a built-in can see or change, and the reading of files.

mod bodies;
mod definitions;
mod includes;
pub(crate) mod memory;
mod observation;
mod synclines;
pub(crate) mod trace;

use std::io;

use macrobox_kernel::host::{Host, InputFile};
use macrobox_kernel::limits::Budget;
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::native::Native;
use macrobox_kernel::observer::Observer;
use macrobox_kernel::output::{LineSync, Output};
use macrobox_kernel::place::{FileNames, Place};
use macrobox_kernel::run::Run;
use macrobox_kernel::source::Utf8Mark;
use macrobox_kernel::symbols::Symbols;
use macrobox_kernel::text::Input;

use crate::builtins::{Patterns, Translations, Value, Wrapped};
use crate::compiled::Activations;
use crate::definition::{Arguments, Definition};
use crate::diagnostics::{Reporter, Result};
use crate::eval::Evaluator;
use crate::flavor::Flavor;
use crate::options::Options;
use crate::regex::Encoding;
use crate::syntax::Syntax;
use bodies::Bodies;
use includes::IncludeCache;
use trace::{Debug, Flags};

pub(crate) struct State<'h> {
    pub(crate) run: &'h Run<'h>,
    /// The host for what the input asks, which may be a sandbox.
    pub(crate) host: &'h dyn Host,
    pub(crate) observer: Option<&'h Observer>,
    pub(crate) natives: &'h [Native],
    pub(crate) budget: Budget,
    /// The memory that the stacks of definitions take, without their bodies.
    pub(crate) stacks_size: usize,
    /// The size of the table of names at which those that are no longer defined are next forgotten.
    next_sweep: usize,
    /// Each comma becomes a bound of eight bytes, so the arguments in a longer window could pass
    /// the memory limit many times over. Such a window is left to the general path, which checks
    /// each.
    pub(crate) longest_fast_window: usize,
    pub(crate) flavor: Flavor,
    /// Output is sent before every call, and not only before waiting for input.
    pub(crate) interactive: bool,
    pub(crate) syntax: Syntax,
    /// The syntax before the last `changequote`.
    pub(crate) other_syntax: Syntax,
    pub(crate) symbols: Symbols<Definition>,
    bodies: Bodies,
    pub(crate) files: &'h FileNames,
    pub(crate) include_path: Vec<Vec<u8>>,
    pub(crate) input: Input,
    pub(crate) includes: IncludeCache,
    /// Unread input that is compiled bodies, and not text.
    pub(crate) activations: Activations,
    /// How many words have been made names. When it changes, a compiled body looks again at the
    /// words that it takes for text.
    pub(crate) named_words: u32,
    /// Counts the events, such as a comment or a change of quotes, after which the open calls may
    /// have arguments with unbalanced quotes. A call that saw none needs no check.
    pub(crate) balance_epoch: usize,
    pub(crate) output: Output<'h>,
    pub(crate) synclines: Option<LineSync>,
    pub(crate) reporter: Reporter,
    pub(crate) debug: Debug,
    /// The place that messages name: that of the call being made.
    pub(crate) place: Place,
    /// The result of the built-in that is being run, if that is not text.
    pub(crate) value: Option<Value>,
    pub(crate) wrapped: Vec<Wrapped>,
    pub(crate) sysval: i32,
    pub(crate) patterns: Patterns,
    pub(crate) translations: Translations,
    pub(crate) evaluator: Evaluator,
    /// Whether the outermost file is standard input.
    pub(crate) reading_stdin: bool,
}

impl<'h> State<'h> {
    pub(crate) fn new(
        program: &[u8],
        options: &Options,
        run: &'h Run<'h>,
        natives: &'h [Native],
    ) -> io::Result<Self> {
        Ok(Self {
            run,
            host: run.host(),
            observer: run.observer(),
            natives,
            budget: run.budget().clone(),
            stacks_size: 0,
            next_sweep: 0,
            longest_fast_window: (run.limits().memory / 16).max(2 * memory::SMALL_RESULT),
            flavor: options.flavor,
            interactive: options.interactive,
            syntax: Syntax::default(),
            other_syntax: Syntax::default(),
            symbols: Symbols::default(),
            bodies: Bodies::default(),
            files: run.file_names(),
            include_path: options.include_path.clone(),
            input: Input::default(),
            includes: IncludeCache::default(),
            activations: Activations::default(),
            named_words: 0,
            balance_epoch: 0,
            output: run.output()?,
            synclines: None,
            reporter: Reporter::new(program, options, run.host().stderr()),
            debug: Debug::new(options.trace_length),
            place: Place::default(),
            value: None,
            wrapped: Vec::new(),
            sysval: 0,
            patterns: Patterns::new(
                Encoding::of_locale(|name| run.trusted_host().variable(name)),
                run.limits().interrupt.clone(),
            ),
            translations: Translations::default(),
            evaluator: Evaluator::default(),
            reading_stdin: false,
        })
    }

    /// The place of the last byte read.
    #[inline(always)]
    pub(crate) fn input_place(&mut self) -> Place {
        self.input
            .settled_place()
            .unwrap_or_else(|| self.settle_input())
    }

    #[cold]
    #[inline(never)]
    fn settle_input(&mut self) -> Place {
        let place = self.input.place();
        if self.input.has_ended_files() {
            self.announce_ended_files();
        }
        place
    }

    #[cold]
    pub(crate) fn announce_ended_files(&mut self) {
        for end in self.input.take_ended_files() {
            self.forget_output_line();
            if self.debug.shows(Flags::INPUT) {
                let text = end.resumed.map_or(message!("input exhausted"), |place| {
                    message!(
                        "input reverted to ",
                        self.files.name(place.file),
                        format!(", line {}", place.line)
                    )
                });
                self.debug_message(end.place, &text);
            }
        }
    }

    /// Makes the next syncline name its file.
    pub(crate) fn forget_output_line(&mut self) {
        if let Some(synclines) = &mut self.synclines {
            synclines.forget();
        }
    }

    /// Opens a file by the include path, and tells the path that worked.
    pub(crate) fn find_file(&mut self, name: &[u8]) -> io::Result<(Vec<u8>, Box<dyn InputFile>)> {
        let (path, reader) = (self.includes).open(self.host, name, &self.include_path)?;
        if path != name && self.debug.shows(Flags::PATH) {
            self.debug_message(
                self.place,
                &message!("path search for `", name, "' found `", path, "'"),
            );
        }
        Ok((path, reader))
    }

    pub(crate) fn push_file(&mut self, name: &[u8], reader: Box<dyn InputFile>) {
        if self.debug.shows(Flags::INPUT) {
            self.debug_message(self.place, &message!("input read from ", name));
        }
        self.forget_output_line();
        let reader = self.run.decode(reader, Utf8Mark::Keep);
        self.input.push_file(self.files.record(name), reader);
    }

    /// Makes a file the next input; one that cannot be opened fails the run.
    pub(crate) fn include(&mut self, name: &[u8]) -> Result {
        match self.find_file(name) {
            Ok((path, reader)) => {
                self.push_file(&path, reader);
                Ok(())
            }
            Err(error) => self.cannot_open(name, &error),
        }
    }

    /// Makes way for text that is prepended to the input, all of it from `place`.
    #[inline(always)]
    pub(crate) fn begin_expansion(&mut self, place: Place) {
        self.activations.suspend(&mut self.input);
        self.input.begin_expansion(place);
    }

    /// Makes an argument of the call being made the next input.
    #[inline(never)]
    pub(crate) fn push_argument(&mut self, arguments: &Arguments, index: usize) {
        if !arguments.is_empty(index) {
            self.begin_expansion(self.place);
            arguments.prepend(index, &mut self.input);
        }
    }

    /// Brings more input into the window. Returns false at the end of input.
    #[inline(never)]
    pub(crate) fn widen(&mut self) -> Result<bool> {
        if self.input.ends_at_held() {
            self.activations.write_out(&mut self.input);
            return Ok(true);
        }
        if self.reading_stdin && self.input.widening_reads() {
            self.output.flush();
        }
        self.check_output()?;
        self.input.widen().map_err(|error| {
            self.place = self.input_place();
            self.fatal(&message!("read error: ", reason(&error)))
        })
    }

    /// Brings the streams that another process shares up to date.
    pub(crate) fn release_streams(&mut self) {
        self.output.flush();
        self.debug.flush();
        if self.reading_stdin {
            self.input.give_back();
        }
    }
}
