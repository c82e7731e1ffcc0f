//! `#include`, `#sinclude`, `#file` and `#line`.

use std::io;

use macrobox_kernel::bytes::path::folder_of;
use macrobox_kernel::diagnostics::{Diagnostic, Notes, Severity};
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::refusal::is_refusal;
use macrobox_kernel::source::{Found, Utf8Mark, open_first};
use macrobox_kernel::symbols::Symbol;

use super::{Call, pad_directive};
use crate::engine::{Engine, Halt, Result};
use crate::file::File;
use crate::options::CurrentFolder;
use crate::syntax::charset::trim;
use crate::syntax::{Mode, standard};

pub(super) fn include(engine: &mut Engine, call: Call) -> Result {
    include_unless(engine, &call, |_| false)
}

/// Like `#include`, but a file that cannot be opened is passed over.
pub(super) fn sinclude(engine: &mut Engine, call: Call) -> Result {
    include_unless(engine, &call, |error| !is_refusal(error))
}

fn include_unless(engine: &mut Engine, call: &Call, is_forgiven: fn(&io::Error) -> bool) -> Result {
    let name = file_name(engine, call)?;
    match search(engine, &name) {
        Ok(found) => {
            let after_newline = engine.file.take_newline();
            enter(engine, call.symbol, &name, found, after_newline)
        }
        Err(error) if is_forgiven(&error) => {
            pad_directive(engine);
            Ok(())
        }
        Err(error) => Err(not_found(engine, &name, &error)),
    }
}

/// Turns to the file of `--include`.
pub(crate) fn preinclude(engine: &mut Engine, name: &[u8], after_newline: bool) -> Result {
    let found = search(engine, name).map_err(|error| not_found(engine, name, &error))?;
    let symbol = engine.names.intern(b"include");
    enter(engine, symbol, name, found, after_newline)
}

/// The name of the file to include. It is not evaluated, and may stand between `""` or `<>`.
fn file_name(engine: &mut Engine, call: &Call) -> Result<Vec<u8>> {
    call.ignore(engine, &call.arguments.second);
    let name = match trim(engine.text(call.first())) {
        [b'"', name @ .., b'"'] | [b'<', name @ .., b'>'] => name,
        b"\"" => b"",
        name => name,
    };
    if name.is_empty() {
        return Err(engine.error(format!("Missing file name in #{}", call.name)));
    }
    Ok(name.to_vec())
}

/// The search's "current directory" is the folder in the including file's name as the
/// user wrote that name, wherever the including file was found.
fn search(engine: &Engine, name: &[u8]) -> io::Result<Found> {
    let options = engine.options;
    let includer = &engine.file.name;
    let folder = folder_of(includer);
    let mut paths: Vec<_> = (options.include_path.iter())
        .map(|folder| message!(folder, "/", name))
        .collect();
    match options.current_folder {
        _ if name.starts_with(b"/") => paths = vec![name.to_vec()],
        CurrentFolder::First => paths.insert(0, message!(folder, name)),
        CurrentFolder::Last => paths.push(message!(folder, name)),
        CurrentFolder::Never => {}
    }
    open_first(engine.run.host(), paths)
}

/// Reports a failed include. The plain form is gpp 2.27's, which names neither file nor cause.
fn not_found(engine: &mut Engine, name: &[u8], error: &io::Error) -> Halt {
    let text = message!("cannot include '", name, "': ", reason(error));
    let diagnostic = Diagnostic::new(Severity::Error, engine.file.place(), &text).about(name);
    let notes = Notes::of_error(error);
    let plain: &[u8] = if notes.is_refusal {
        &text
    } else {
        b"Requested include file not found"
    };
    engine.report(&diagnostic.with_notes(&notes), Severity::Error, plain);
    Halt(1)
}

fn enter(
    engine: &mut Engine,
    symbol: Symbol,
    name: &[u8],
    (path, reader): Found,
    after_newline: bool,
) -> Result {
    let is_c = name.ends_with(b".c") || name.ends_with(b".h");
    let mode = if engine.options.switch_for_c && is_c {
        Mode::new(standard::CPP.syntax(), engine.run.budget())
    } else {
        engine.mode.clone()
    };
    let reader = engine.run.decode(reader, Utf8Mark::Keep);
    let file = File::new(
        name,
        engine.run.file_names().record(&path),
        reader,
        after_newline,
    );
    engine.enter_file(symbol, file, mode)
}

pub(super) fn file(engine: &mut Engine, _: Call) -> Result {
    engine.sink.write(&engine.file.name);
    Ok(())
}

pub(super) fn line(engine: &mut Engine, _: Call) -> Result {
    let line = engine.file.reference_line();
    engine.sink.write(line.to_string().as_bytes());
    Ok(())
}
