//! The stack of files being read, and the copying of their text.

use std::ops::ControlFlow;
use std::rc::Rc;

use macrobox_kernel::bytes::cold_path;
use macrobox_kernel::host::InputFile;
use macrobox_kernel::message;
use macrobox_kernel::place::Place;
use macrobox_kernel::source::Utf8Mark;

use super::{BALANCED, Continuation, Machine, Sink, flush};
use crate::bytecode::{Code, Instruction, Op, Row};
use crate::compile::{Parser, Piece};
use crate::error::Result;

/// Input to be read.
pub(crate) struct Inclusion {
    pub name: Vec<u8>,
    pub reader: Box<dyn InputFile>,
    pub treatment: Treatment,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Treatment {
    /// The file's output is discarded, and only its definitions count.
    pub is_silent: bool,
    /// The file is copied byte for byte.
    pub is_verbatim: bool,
    /// The text comes from `-c`, and so is neither decoded nor checked for its line ends.
    pub is_argument: bool,
    /// Someone may be waiting for the output before typing more.
    pub is_interactive: bool,
}

pub(super) struct File {
    pub parser: Parser,
    continuation: Continuation,
    is_interactive: bool,
    /// The function calls that were open when the file began.
    activations: usize,
    /// The place of the last call that was written in the file itself.
    caller: Place,
}

impl Machine<'_> {
    pub(super) fn file(&mut self) -> &mut File {
        self.files.last_mut().expect(BALANCED)
    }

    pub(super) fn open_file(&mut self, inclusion: Inclusion, row: Row) -> Result {
        let Inclusion {
            name,
            mut reader,
            treatment,
        } = inclusion;
        if self.state.settings.debug_level >= 1 {
            self.debug(self.place(), &message!("reading ", name))?;
        }
        if !treatment.is_verbatim && !treatment.is_argument {
            reader = self.state.run.decode(reader, Utf8Mark::Drop);
        }
        let file = self.state.run.file_names().record(&name);
        let parser = Parser::new(file, reader, treatment, self.state.run.budget());
        let sink = if treatment.is_silent {
            Sink::Nowhere
        } else {
            self.writer.sink
        };
        let start = Code {
            file,
            instructions: vec![Instruction {
                op: Op::Next,
                line: 1,
                row,
            }],
            ..Code::default()
        };
        let continuation = self.suspend(Rc::new(start), 0, sink, row);
        self.files.push(File {
            parser,
            continuation,
            is_interactive: treatment.is_interactive,
            activations: self.activations.len(),
            caller: Place::default(),
        });
        Ok(())
    }

    /// Copies text, up to the file's next directive or its end.
    pub(super) fn read_on(&mut self) -> Result<ControlFlow<()>> {
        let file = self.files.last_mut().expect(BALANCED);
        loop {
            let place = file.parser.place();
            if let Some(observer) = self.observer {
                cold_path();
                observer.copying(|| place);
            }
            let written = match file.parser.next(&mut self.code, &mut self.state)? {
                Piece::Text(text, row) => self.writer.copy(text, row),
                Piece::LineEnd(newline, row) => self.writer.end_line(newline, row),
                Piece::Drained if file.is_interactive => flush(&mut self.writer.output),
                Piece::Drained => Ok(()),
                Piece::Code(entry) => {
                    self.next = entry;
                    return Ok(ControlFlow::Continue(()));
                }
                Piece::End => break,
            };
            written.map_err(|stop| stop.at(place))?;
        }
        let file = self.files.pop().expect(BALANCED);
        self.resume(file.continuation);
        self.line = 0;
        Ok(match self.files[..] {
            [] => ControlFlow::Break(()),
            _ => ControlFlow::Continue(()),
        })
    }

    pub(super) fn note_call_from_file(&mut self) {
        if self.activations.len() == self.file().activations {
            self.file().caller = self.place();
        }
    }

    /// The place that the current file has reached. In a function, that is the place of the
    /// outermost call.
    pub(super) fn place_in_file(&self) -> Place {
        match self.files.last() {
            Some(file) if self.activations.len() > file.activations => file.caller,
            _ => self.place(),
        }
    }
}
