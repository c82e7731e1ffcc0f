//! Where each result goes, and that it replaces nothing but an earlier result.
//!
//! SWIG's sources end in `.i` and DTrace's in `.d`, and may well lie beside a C file of their name.

use std::collections::HashSet;
use std::io::{self, ErrorKind, Read};
use std::sync::{Mutex, PoisonError};

use macrobox_cpp::Product;
use macrobox_kernel::host::path::{base_name, normal, split_drive, with_suffix};
use macrobox_kernel::host::{Host, System, os};
use macrobox_kernel::message;
use macrobox_kernel::message::reason;

/// A result shows what it is within this many bytes.
const TELLING_LENGTH: u64 = 4096;

/// Text without linemarkers does not show what it is, so it gets this attribute, with its size and time.
const MARK: &str = "user.macrobox.result";

/// Paths are absolute and [`normal`].
pub(super) struct Results {
    /// The database's folder, and the `--output-dir` that takes its place.
    moved: Option<(Vec<u8>, Vec<u8>)>,
    taken: Mutex<HashSet<Vec<u8>>>,
}

/// A result's path, which is free to be written.
pub(super) struct Claim {
    pub(super) path: Vec<u8>,
    /// `a.o` and `a.lo` both have `a.i` beside them, and only one result can stay.
    pub(super) is_contested: bool,
}

impl Results {
    pub(super) fn new(database_folder: &[u8], output_folder: Option<&[u8]>) -> Self {
        Self {
            moved: output_folder
                .map(|folder| (message!(normal(database_folder), "/"), folder.to_vec())),
            taken: Mutex::default(),
        }
    }

    /// The place for the `product` of `source` and `object`. The error says why there is none.
    pub(super) fn claim(
        &self,
        product: Product,
        source: &[u8],
        object: &[u8],
    ) -> Result<Claim, Vec<u8>> {
        let beside = with_suffix(
            object,
            if product == Product::Text {
                b".i"
            } else {
                b".d"
            },
        );
        let path = match &self.moved {
            None => beside,
            Some((from, to)) => {
                let beside = normal(&beside);
                message!(
                    to,
                    "/",
                    beside
                        .strip_prefix(&from[..])
                        .unwrap_or(&split_drive(&beside).1[1..])
                )
            }
        };
        let identity = |path: &[u8]| System.status(path).ok().map(|status| status.identity);
        if identity(&path).is_some_and(|result| identity(source) == Some(result)) {
            return Err("the result would replace the source".into());
        }
        // The file is judged before any thread of this batch can have written it.
        let mut taken = self.taken.lock().unwrap_or_else(PoisonError::into_inner);
        let is_contested = taken.contains(&normal(&path));
        match is_contested
            || is_replaceable(&path, product, [source, object])
                .map_err(|error| message!(path, ": ", reason(&error)))?
        {
            true => _ = taken.insert(normal(&path)),
            false => {
                return Err(message!(
                    path,
                    " is not a preprocessor's result, and is kept; use --output-dir"
                ));
            }
        }
        Ok(Claim { path, is_contested })
    }
}

impl Claim {
    /// Marks the text that has been written, if it could not be known again otherwise.
    pub(super) fn mark(&self) {
        if start_of(&self.path).is_ok_and(|start| !has_linemarker(&start)) {
            // On a file system without attributes, the next batch refuses to replace the file.
            let _ = os::set_attribute(&self.path, MARK, &stamp(&self.path));
        }
    }
}

fn is_replaceable(path: &[u8], product: Product, subjects: [&[u8]; 2]) -> io::Result<bool> {
    match System.status(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(true),
        Err(error) => return Err(error),
        Ok(status) if !status.is_regular => return Ok(false),
        Ok(_) => {}
    }
    let start = start_of(path)?;
    Ok(match product {
        _ if start.is_empty() => true,
        Product::Text => has_linemarker(&start) || is_marked(path),
        _ => is_rule_about(&start, subjects),
    })
}

fn start_of(path: &[u8]) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    System
        .open(path)?
        .take(TELLING_LENGTH)
        .read_to_end(&mut start)?;
    Ok(start)
}

fn has_linemarker(start: &[u8]) -> bool {
    matches!(start, [b'#', b' ', b'0' | b'1', b' ', b'"', ..])
}

fn stamp(path: &[u8]) -> Vec<u8> {
    let status = System.status(path).unwrap_or_default();
    format!(
        "{} {}.{}",
        status.size, status.modified, status.modified_nanoseconds
    )
    .into()
}

fn is_marked(path: &[u8]) -> bool {
    os::attribute(path, MARK).is_ok_and(|value| value == stamp(path))
}

/// Whether `start` begins with a rule for make that has no recipe, and names one of `subjects`.
fn is_rule_about(start: &[u8], subjects: [&[u8]; 2]) -> bool {
    let text = String::from_utf8_lossy(start).replace("\\\n", "");
    let rule = text
        .lines()
        .next()
        .unwrap_or_default()
        .replace('\\', "")
        .replace("$$", "$");
    let names = |path: &&[u8]| rule.contains(&*String::from_utf8_lossy(base_name(path)));
    let is_comment = ["#", "/*", "//"]
        .iter()
        .any(|opener| rule.trim_start().starts_with(opener));
    rule.contains(": ") && !is_comment && !text.contains("\n\t") && subjects.iter().any(names)
}
