//! The macros that a package may use: those that `configure.ac` names, those that
//! their files name, and so on. Each word is looked up once, in the library's table.

use std::collections::BTreeSet;

use hashbrown::HashSet;
use macrobox_kernel::message;
use memchr::memmem;

use super::library::Library;
use crate::job::{Job, Message};
use crate::source::{before_comment, numbered_lines, words};
use crate::warnings::Category;

pub(super) fn find<'l>(job: &Job, library: &'l Library) -> BTreeSet<&'l [u8]> {
    let mut mentioned = BTreeSet::new();
    let mut pending = Vec::from_iter([Library::INPUT].into_iter().chain(library.acinclude()));
    let mut visited = HashSet::new();
    while let Some(id) = pending.pop() {
        if !visited.insert(id) {
            continue;
        }
        let file = &library[id];
        pending.extend(&file.includes);
        for (number, line) in numbered_lines(&file.text) {
            let code = before_comment(line);
            let mut has_macro = false;
            for (name, defining_file) in words(code).filter_map(|word| library.definition(word)) {
                has_macro = true;
                if mentioned.insert(name) {
                    job.narrate(|| message!("saw macro ", name));
                    pending.push(defining_file);
                }
            }
            if !has_macro && let Some(name) = automake_name(code) {
                let text = message!("macro '", name, "' not found in library");
                job.warn(
                    Category::UNSUPPORTED,
                    Message::at(&file.path, number, text).about(name),
                );
            }
        }
    }
    mentioned
}

/// A word such as `AM_PATH_FOO` that stands as a call would, and not as a variable or an argument.
fn automake_name(line: &[u8]) -> Option<&[u8]> {
    let is_name_byte = |byte: &&u8| matches!(byte, b'A'..=b'Z' | b'0'..=b'9' | b'_');
    memmem::find_iter(line, "AM_").find_map(|at| {
        let is_first = at == 0 || line[at - 1].is_ascii_whitespace();
        let length = is_first.then(|| line[at..].iter().take_while(is_name_byte).count())?;
        let is_call = !matches!(line.get(at + length), Some(b']' | b')' | b'='));
        (length > "AM_".len() && is_call).then(|| &line[at..at + length])
    })
}
