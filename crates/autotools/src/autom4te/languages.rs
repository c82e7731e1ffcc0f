//! `autom4te.cfg`, in which a language is a name for some options:
//!
//! ```text
//! begin-language: "M4sh"
//! args: m4sugar/m4sh.m4f --language M4sugar
//! end-language: "M4sh"
//! ```
//!
//! The installation's file comes first, and the user's and then the package's add to it.

use hashbrown::HashMap;
use macrobox_kernel::message;

use super::TABLE;
use crate::job::{Job, Message, Result};
use crate::options::{Flag, Options};
use crate::source::numbered_lines;

/// Real files nest three deep. More than this is a language that names itself.
const MOST_LANGUAGES: usize = 256;

/// The words of each language, by its name in lower case.
#[derive(Default)]
pub(crate) struct Languages(HashMap<Vec<u8>, Vec<Vec<u8>>>);

impl Languages {
    pub(super) fn load(job: &Job) -> Result<Self> {
        let workspace = &job.workspace;
        let system = match (
            workspace.variable("AUTOM4TE_CFG"),
            workspace.variable("AC_MACRODIR"),
        ) {
            (Some(path), _) => path,
            (None, Some(folder)) => message!(folder, "/autom4te.cfg"),
            (None, None) => {
                let folder = workspace.installation.autoconf_folder();
                message!(folder.map_err(|text| job.fatal(text))?, "/autom4te.cfg")
            }
        };
        let user = workspace
            .variable("HOME")
            .map(|home| message!(home, "/.autom4te.cfg"));
        // The package's file could name an output, or open a folder to the sandbox.
        let local = (!job.shared.sandbox).then(|| b".autom4te.cfg".to_vec());
        let optional = user.into_iter().chain(local);
        let mut languages = Self::default();
        for path in [system]
            .into_iter()
            .chain(optional.filter(|path| workspace.is_file(path)))
        {
            (languages.read(&job.read(&path)?))
                .map_err(|(line, text)| job.fatal(Message::at(&path, line, text)))?;
        }
        Ok(languages)
    }

    /// Adds the languages of one file. An error is a line number and a text.
    pub(crate) fn read(&mut self, text: &[u8]) -> std::result::Result<(), (u32, Vec<u8>)> {
        let mut current: Option<Vec<u8>> = None;
        for (number, line) in numbered_lines(text) {
            let words = shlex::bytes::split(line).ok_or((number, "unbalanced quotes".into()))?;
            let Some((directive, words)) = words.split_first() else {
                continue;
            };
            let named = words.first().map(|name| name.to_ascii_lowercase());
            match (directive.as_slice(), &current) {
                (b"begin-language:", _) => current = named,
                (b"args:" | b"end-language:", None) => {
                    return Err((number, "no current language".into()));
                }
                (b"args:", Some(name)) => {
                    self.0
                        .entry(name.clone())
                        .or_default()
                        .extend_from_slice(words);
                }
                (b"end-language:", Some(name)) if named.as_ref() != Some(name) => {
                    return Err((number, message!("end-language mismatch: ", name)));
                }
                (b"end-language:", Some(_)) => current = None,
                _ => return Err((number, message!("unknown directive: ", directive))),
            }
        }
        Ok(())
    }

    /// `options` with those of its languages in front, so that its own files come last.
    /// Of two languages, the later goes in front, as in the installed autom4te.
    pub(crate) fn expand(&self, options: &Options) -> std::result::Result<Options, Vec<u8>> {
        // Going backwards, the options of each language are followed by those that it names.
        let mut parts = Vec::new();
        let mut pending = vec![options.clone()];
        while let Some(part) = pending.pop() {
            for name in part.all(Flag::Language).rev() {
                let words = self.0.get(&name.to_ascii_lowercase());
                let words = words.ok_or_else(|| message!("unknown language: ", name))?;
                if parts.len() + pending.len() > MOST_LANGUAGES {
                    return Err(message!("language ", name, " includes itself"));
                }
                let parsed = Options::parse(TABLE, words, b"");
                pending.push(
                    parsed
                        .map_err(|it| message!("language ", name, ": ", it.message))?
                        .0,
                );
            }
            parts.push(part);
        }
        let mut all = Options::default();
        parts.iter().rev().for_each(|part| all.append(part));
        Ok(all)
    }
}
