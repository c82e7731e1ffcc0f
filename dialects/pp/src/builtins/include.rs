//! `@include` and its options.

use std::io;

use macrobox_kernel::diagnostics::did_you_mean;
use macrobox_kernel::message;
use macrobox_kernel::refusal::is_refusal;

use super::{Call, Reply};
use crate::error::{Result, Stop, error, error_because, quoted};
use crate::machine::{Inclusion, Treatment};

const OPTIONS: [&str; 6] = [
    "-noerror",
    "-nooutput",
    "-verbatim",
    "-string",
    "-or",
    "-path",
];

#[derive(Default)]
struct Request<'a> {
    treatment: Treatment,
    /// What to expand to if no file can be opened. Without it, that is an error.
    fallback: Option<&'a [u8]>,
    names: &'a [&'a [u8]],
}

/// `@include([option, ...] file)`
pub(super) fn include(call: &mut Call) -> Result<Reply> {
    let arguments: Vec<_> = call.arguments.texts().collect();
    let mut request = Request::default();
    let mut rest = &arguments[..];
    while let [first, later @ ..] = rest {
        rest = later;
        match (*first, later) {
            (b"-noerror", _) => _ = request.fallback.get_or_insert_default(),
            (b"-nooutput", _) => request.treatment.is_silent = true,
            (b"-verbatim", _) => request.treatment.is_verbatim = true,
            (b"-string", [text, later @ ..]) => (request.fallback, rest) = (Some(*text), later),
            (b"-string", []) => {}
            (b"-or", _) => (request.names, rest) = (later, &[]),
            (b"-path", _) => {
                for folder in later {
                    call.state.search_path.add(folder, call.state.run.budget());
                }
                return Ok(Reply::Nothing);
            }
            (_, []) => request.names = std::slice::from_ref(first),
            (option, _) => return Err(unknown_option(option)),
        }
    }
    open_first(call, &request)
}

fn open_first(call: &mut Call, request: &Request) -> Result<Reply> {
    let mut failure = None;
    for name in request.names {
        match call.state.find(name) {
            Ok((name, reader)) => {
                let treatment = request.treatment;
                return Ok(Reply::Include(Box::new(Inclusion {
                    name,
                    reader,
                    treatment,
                })));
            }
            Err(cause) if is_refusal(&cause) => return Err(cannot_include(&[name], &cause)),
            Err(cause) => failure = Some(cause),
        }
    }
    match (failure, request.fallback) {
        (None, _) => Err(error("@include needs the name of a file").about(b"include")),
        (Some(cause), None) => {
            let (mut stop, name) = (cannot_include(request.names, &cause), request.names[0]);
            let folders = call.state.search_path.folders_for(name);
            stop.notes.help = call
                .state
                .run
                .advice_on_missing(name, cause.kind(), folders);
            Err(stop)
        }
        (_, Some(text)) if text.is_empty() || request.treatment.is_silent => Ok(Reply::Nothing),
        (_, Some(text)) => {
            call.workspace.result.extend_from_slice(text);
            Ok(Reply::Text)
        }
    }
}

fn cannot_include(names: &[&[u8]], cause: &io::Error) -> Box<Stop> {
    let list = names.join(&b" or "[..]);
    error_because(message!("cannot include ", list), cause).about(names[0])
}

fn unknown_option(option: &[u8]) -> Box<Stop> {
    let help = did_you_mean(option, OPTIONS.map(str::as_bytes));
    error(message!(quoted(option), " is no option of @include"))
        .about(option)
        .help(help.unwrap_or_else(|| "put -or before a choice of files".into()))
}
