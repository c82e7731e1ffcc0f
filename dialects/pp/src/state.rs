//! What built-ins and options can see and change.

use std::io;

use macrobox_kernel::diagnostics::{Diagnostic, Severity};
use macrobox_kernel::host::path::{append, has_folder, is_absolute, parts};
use macrobox_kernel::limits::{Budget, Charge};
use macrobox_kernel::message;
use macrobox_kernel::native::Native;
use macrobox_kernel::place::Place;
use macrobox_kernel::run::Run;
use macrobox_kernel::source::{Found, open_first};

use crate::lists::List;
use crate::scopes::Scopes;

pub(crate) struct State<'r> {
    pub run: &'r Run<'r>,
    program: &'r [u8],
    pub scopes: Scopes,
    /// The variable arguments of the running function.
    pub rest: List,
    pub search_path: SearchPath,
    pub settings: Settings,
}

/// What the options switch. Each takes effect where it stands on the command line.
pub(crate) struct Settings {
    /// `-s`
    pub passes_sccs_mark: bool,
    /// `-r`
    pub recursion_limit: u64,
    /// `-E`
    pub imports_environment: bool,
    /// `-d`
    pub debug_level: i64,
    /// `-x v`
    pub shows_commands: bool,
    /// `-x n`
    pub skips_commands: bool,
    /// `-x f`
    pub forgives_commands: bool,
}

impl<'r> State<'r> {
    pub fn new(run: &'r Run<'r>, program: &'r [u8], natives: &[Native]) -> Self {
        Self {
            run,
            program,
            scopes: Scopes::new(natives),
            rest: List::default(),
            search_path: SearchPath::default(),
            settings: Settings {
                passes_sccs_mark: true,
                recursion_limit: 100,
                imports_environment: false,
                debug_level: 0,
                shows_commands: false,
                skips_commands: false,
                forgives_commands: false,
            },
        }
    }

    /// `pp:FILE:LINE: text`
    pub fn plain(&self, place: Place, text: &[u8]) -> Vec<u8> {
        Diagnostic::new(Severity::Note, place, text).plain(self.program, self.run.file_names())
    }

    /// Warns about the text `subject` at `place`. The status stays as it is.
    pub fn warn(&self, place: Place, text: &[u8], subject: &[u8]) {
        let diagnostic = Diagnostic::new(Severity::Warning, place, text).about(subject);
        (self.run).report(
            &diagnostic,
            &self.plain(place, &message!("warning: ", text)),
        );
    }

    /// Writes a line to standard error. Nothing more can be said if that fails.
    pub fn tell(&self, line: &[u8]) {
        let _ = self.run.host().stderr().write_all(&message!(line, "\n"));
    }

    /// Opens the first file of that name on the search path.
    pub fn find(&self, name: &[u8]) -> io::Result<Found> {
        open_first(self.run.host(), self.search_path.candidates(name))
    }
}

#[derive(Default)]
pub(crate) struct SearchPath {
    folders: Vec<(Vec<u8>, Charge)>,
    /// Whether the current folder is searched last, as it is once the options are all read.
    pub ends_in_current_folder: bool,
}

impl SearchPath {
    /// Appends a folder; `-` removes them all.
    pub fn add(&mut self, folder: &[u8], budget: &Budget) {
        if folder == b"-" {
            self.folders.clear();
        } else if !self.folders.iter().any(|(known, _)| known == folder) {
            self.folders
                .push((folder.to_vec(), budget.charge(folder.len())));
        }
    }

    /// The folders to search for `name`. An empty one is the current folder.
    pub fn folders_for(&self, name: &[u8]) -> impl Iterator<Item = &[u8]> {
        let is_path = is_absolute(name)
            || has_folder(name) && matches!(parts(name).next(), Some(b"." | b".."));
        let listed = self.folders.iter().filter(move |_| !is_path);
        let here = (is_path || self.ends_in_current_folder).then_some(&[][..]);
        listed.map(|(folder, _)| &folder[..]).chain(here)
    }

    fn candidates(&self, name: &[u8]) -> Vec<Vec<u8>> {
        self.folders_for(name)
            .map(|folder| append(folder, name))
            .collect()
    }
}
