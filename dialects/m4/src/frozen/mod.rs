//! Saving and restoring the state of a run: `-F` and `-R`.

mod format;

use std::io::Read;

use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::message;
use macrobox_kernel::place::Place;

use crate::builtins::{self, Primitive};
use crate::definition::Definition;
use crate::diagnostics::{Halt, Result};
use crate::state::State;
use crate::syntax::{DEFAULT_COMMENTS, DEFAULT_QUOTES};
use format::{Record, Writer};

pub(crate) fn freeze(state: &mut State, name: &[u8]) -> Result {
    let mut writer = Writer::new();
    if let quotes @ [open, close] = state.syntax.quotes()
        && quotes != DEFAULT_QUOTES
    {
        writer.quotes(open, close);
    }
    if let comments @ [open, close] = state.syntax.comments()
        && comments != DEFAULT_COMMENTS
    {
        writer.comments(open, close);
    }
    let limit = state.run.limits().memory;
    for symbol in state.symbols.all() {
        for definition in state.symbols.stack(symbol) {
            match definition {
                Definition::Text(body) => writer.text(state.symbols.name(symbol), body.text()),
                Definition::Primitive(primitive) => {
                    writer.builtin(state.symbols.name(symbol), primitive.name(state))
                }
            }
            // Each definition repeats its name, so the file can be far larger than the table.
            if writer.size() > limit {
                break;
            }
        }
        if writer.size() > limit {
            return Err(state.exceeded_in(Exceeded::Memory, symbol));
        }
    }
    let (current, mut last) = (state.output.number(), 0);
    state.output.divert(0);
    for number in state.output.diversions() {
        writer.diversion(number, &state.output.take(number));
        last = number;
    }
    if current != last {
        writer.diversion(current, b"");
    }
    let written = state.run.trusted_host().write_file(name, &writer.finish());
    written.map_err(|error| state.fatal_because(&message!("cannot open `", name, "'"), &error))
}

pub(crate) fn reload(state: &mut State, name: &[u8]) -> Result {
    let mut bytes = Vec::new();
    let limit = state.room() as u64;
    let read = state.find_file(name).and_then(|(path, reader)| {
        let size = state.host.status(&path).map_or(0, |status| status.size);
        bytes.reserve(size.min(limit) as usize + 1);
        reader.take(limit).read_to_end(&mut bytes)
    });
    read.map_err(|error| state.fatal_because(&message!("cannot open ", name), &error))?;
    state.check_reading(bytes.len())?;
    for record in format::records(&bytes) {
        let record = record.map_err(|malformed| {
            state.place = Place {
                file: state.files.record(name),
                line: malformed.line,
            };
            state.fatal(malformed.message.as_bytes());
            Halt(malformed.status)
        })?;
        match record {
            Record::Quotes(open, close) => state.syntax.set_quotes([open, close]),
            Record::Comments(open, close) => state.syntax.set_comments([open, close]),
            Record::Text { name, body } => {
                let definition = state.text_definition(&bytes[body], None);
                state.pushdef(name, definition);
            }
            Record::Builtin { name, builtin } => {
                let primitive = builtins::find(builtin, state)
                    .unwrap_or(Primitive::Builtin(&builtins::PLACEHOLDER));
                state.pushdef(name, Definition::Primitive(primitive));
            }
            Record::Diversion { number, text } => {
                state.output.divert(number);
                state.output.write(text);
            }
        }
    }
    Ok(())
}
