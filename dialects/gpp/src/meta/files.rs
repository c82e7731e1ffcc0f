//! `#include`, `#sinclude`, `#file` and `#line`.

use std::io;

use macrobox_kernel::diagnostics::{Diagnostic, Notes, Severity};
use macrobox_kernel::host::path::{folder_of, is_absolute};
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::refusal::is_refusal;
use macrobox_kernel::source::{Found, Utf8Mark, open_first};
use macrobox_kernel::symbols::Symbol;

use super::{Call, pad_directive};
use crate::engine::{Engine, Halt, Result};
use crate::file::File;
use crate::options::{CurrentFolder, STANDARD_FOLDER};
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

/// The folders to search, each empty or ending in a slash. The "current directory" is the folder in
/// the including file's name as the user wrote that name, wherever the including file was found.
fn folders(engine: &Engine) -> Vec<Vec<u8>> {
    let (options, current) = (engine.options, folder_of(&engine.file.name).to_vec());
    let mut folders = Vec::from_iter(
        options
            .include_path
            .iter()
            .map(|folder| message!(folder, "/")),
    );
    match options.current_folder {
        CurrentFolder::First => folders.insert(0, current),
        CurrentFolder::Last => folders.push(current),
        CurrentFolder::Never => {}
    }
    folders
}

fn search(engine: &Engine, name: &[u8]) -> io::Result<Found> {
    let folders = if is_absolute(name) {
        vec![Vec::new()]
    } else {
        folders(engine)
    };
    open_first(
        engine.run.host(),
        folders
            .iter()
            .map(|folder| message!(folder, name))
            .collect(),
    )
}

/// Reports a failed include. The plain form is gpp 2.27's, which names neither file nor cause.
fn not_found(engine: &mut Engine, name: &[u8], error: &io::Error) -> Halt {
    let text = message!("cannot include '", name, "': ", reason(error));
    let diagnostic = Diagnostic::new(Severity::Error, engine.file.place(), &text).about(name);
    let mut notes = Notes::of_error(error);
    if engine.run.shows_advice() {
        notes.help = (engine.run).advice_on_missing(
            name,
            error.kind(),
            folders(engine).iter().map(Vec::as_slice),
        );
    }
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
    // `--input-encoding` is about the user's files, and not the system's headers.
    let reader = match path.strip_prefix(STANDARD_FOLDER) {
        Some([b'/', ..]) => reader,
        _ => engine.run.decode(reader, Utf8Mark::Keep),
    };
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
