//! `#include` and its kin.

use std::io;

use macrobox_kernel::diagnostics::{Notes, show_cycle};
use macrobox_kernel::host::Status;
use macrobox_kernel::host::path::{folder_of, is_absolute};
use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::message;
use macrobox_kernel::token::{CLOSE, Expander, OPEN, Replacement, RunPosition};

use crate::config::Comments;
use crate::config::features::Feature;
use crate::config::warnings::{Level, Warning};
use crate::headers::{Header, HeaderId, Search, open};
use crate::lexer::Lexer;
use crate::platform::freestanding;
use crate::preprocessor::Preprocessor;
use crate::preprocessor::macros::Use;
use crate::token::{Classified, GREATER, HeaderKind, Kind, LESS, Token};

pub struct HeaderName {
    pub text: Vec<u8>,
    pub is_angled: bool,
    pub position: RunPosition,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum IncludeKind {
    Include,
    Next,
    Import,
    /// `-include` and `-imacros`, which look in the working directory first.
    Named,
    /// The target's own first header, which may be missing.
    Implicit,
}

pub fn include(cpp: &mut Preprocessor) {
    carry_out(cpp, IncludeKind::Include);
}

pub fn import(cpp: &mut Preprocessor) {
    carry_out(cpp, IncludeKind::Import);
}

pub fn include_next(cpp: &mut Preprocessor) {
    if cpp.in_main_file() {
        cpp.warn(Level::WARNING, "#include_next in the main file");
    }
    carry_out(cpp, IncludeKind::Next);
}

/// GCC goes on after an include that is nested too deep, and so never comes to an end
/// of three headers that include each other. We go on only while there are this few errors.
const ERRORS_BEFORE_GIVING_UP: u32 = 100;

/// Counts an include as a step, and reports the limit that forbids it, if one does.
fn is_within_limits(cpp: &mut Preprocessor) -> bool {
    let depth = cpp.include_level() + 1;
    let (level, problem) = if let Err(limit) = cpp.macros.steps.take() {
        (Level::Fatal, cpp.include_limit(limit))
    } else if depth >= cpp.config.include_depth {
        let level = match cpp.diagnostics.errors < ERRORS_BEFORE_GIVING_UP {
            true => Level::Error,
            false => Level::Fatal,
        };
        let deepest = cpp.config.include_depth;
        let advice = match cpp.include_cycle() {
            Some(cycle) => message!(
                ": ",
                show_cycle("includes", &cycle),
                "; if that does end, raise -fmax-include-depth"
            ),
            None => message!("; use -fmax-include-depth to raise the limit"),
        };
        (
            level,
            message!(format!("#include is nested {deepest} deep"), advice),
        )
    } else if depth >= cpp.run.limits().depth {
        (Level::Fatal, cpp.include_limit(Exceeded::Depth))
    } else {
        return true;
    };
    cpp.warn(level, problem);
    false
}

fn carry_out(cpp: &mut Preprocessor, how: IncludeKind) {
    let mut comments = Vec::new();
    let name = cpp.expanding(|cpp, expander| {
        let first = cpp.header_token(expander);
        let name = cpp.header_name(first, expander)?;
        if cpp.config.comments == Comments::Discard {
            let next = expander.next(cpp);
            cpp.expect_end(next, Warning::Always);
        } else {
            read_comments(cpp, &mut comments);
        }
        Some(name)
    });
    let Some(name) = name else { return };
    if name.text.is_empty() {
        return cpp.report(Level::Error, name.position, "the file's name is empty");
    } else if !is_within_limits(cpp) {
        return;
    }
    cpp.finish_line();
    if cpp.config.dump_includes {
        let (open, close) = if name.is_angled {
            (" <", ">")
        } else {
            (" \"", "\"")
        };
        let text = message!(cpp.this_directive(), open, name.text, close, comments);
        cpp.printer.directive(cpp.directive.line, &text, &cpp.lines);
    }
    cpp.include(&name, how);
}

/// The comments after a file's name, which `-dI` prints if comments are kept.
fn read_comments(cpp: &mut Preprocessor, text: &mut Vec<u8>) {
    cpp.mode.keeps_comments = true;
    loop {
        match cpp.lex() {
            token if token.is_end() => break,
            token if token.kind() == Kind::Comment => {
                let comment = cpp.as_block_comment(token);
                text.extend(message!(
                    if token.is_spaced() { " " } else { "" },
                    cpp.spelling(comment)
                ));
            }
            token => cpp.expect_end(token, Warning::Always),
        }
    }
    cpp.mode.keeps_comments = false;
}

/// `__has_include` and `__has_include_next`.
pub fn has_include(cpp: &mut Preprocessor, call: &mut Use, is_next: bool) -> Replacement {
    if !cpp.mode.in_directive {
        cpp.error(message!(
            cpp.quoted(call.name),
            " can only be used in a directive"
        ));
    }
    let mut first = cpp.header_token(call.expander);
    let is_enclosed = cpp.expect_parenthesis(first, OPEN, call.name);
    if is_enclosed {
        first = cpp.header_token(call.expander);
    }
    let how = if is_next {
        IncludeKind::Next
    } else {
        IncludeKind::Include
    };
    let exists = cpp
        .header_name(first, call.expander)
        .is_some_and(|name| !cpp.directive.is_ruled_out && cpp.has_header(&name, how));
    if is_enclosed {
        let close = call.expander.next(cpp);
        cpp.expect_parenthesis(close, CLOSE, call.name);
    }
    cpp.number(exists)
}

impl Preprocessor<'_> {
    /// The next expanded token, which may be a `<header>`.
    pub fn header_token(&mut self, expander: &mut Expander) -> Token {
        self.mode.header_names = true;
        let token = expander.next(self);
        self.mode.header_names = false;
        token
    }

    /// Reads the header name that starts with the token `first`.
    pub fn header_name(&mut self, first: Token, expander: &mut Expander) -> Option<HeaderName> {
        let mut name = HeaderName {
            text: Vec::new(),
            is_angled: first.kind() != Kind::String,
            position: self.operand_position(first.position()),
        };
        match (first.kind(), self.spelling(first)) {
            (
                Kind::String | Kind::HeaderName,
                [b'"', text @ .., b'"'] | [b'<', text @ .., b'>'],
            ) => name.text = text.to_vec(),
            _ if first.symbol == LESS => loop {
                match expander.next(self) {
                    token if token.symbol == GREATER => break,
                    token if token.is_end() => {
                        break self.error("the '<' of a file's name is never closed");
                    }
                    token => name.text.extend(message!(
                        if token.is_spaced() { " " } else { "" },
                        self.written(token)
                    )),
                }
            },
            _ => {
                self.error(message!(
                    "expected \"FILE\" or <FILE>, not ",
                    self.quoted(first)
                ));
                return None;
            }
        }
        Some(name)
    }

    /// Enters a file that the command line or the target names.
    pub fn include_named(&mut self, name: &[u8], is_required: bool) {
        let name = HeaderName {
            text: name.to_vec(),
            is_angled: !is_required,
            position: RunPosition {
                line: self.lexer.line,
                column: 0,
            },
        };
        self.include(
            &name,
            if is_required {
                IncludeKind::Named
            } else {
                IncludeKind::Implicit
            },
        );
    }

    /// Where to look for a header. It is an error if there is nowhere.
    fn plan_search<'n>(&mut self, name: &'n HeaderName, how: IncludeKind) -> Option<Search<'n>> {
        let path = &self.config.search;
        let start = match self.search_position() {
            _ if is_absolute(&name.text) => None,
            Some(folder) if how == IncludeKind::Next => Some(self.headers.after(folder)),
            _ if name.is_angled => Some(path.angled_from),
            _ if how == IncludeKind::Named => Some(self.headers.beside(b"./", HeaderKind::User)),
            _ if !path.searches_beside_includer => Some(0),
            _ => Some(
                self.headers
                    .beside(&self.current_folder(), self.file_kind()),
            ),
        };
        if start == Some(path.folders.len())
            && self.config.language.has(Feature::RequiresSearchPath)
            && how != IncludeKind::Implicit
        {
            self.error(message!("there is no folder to search for ", name.text));
            return None;
        }
        Some(Search {
            name: &name.text,
            key: self.macros.intern(&name.text),
            start,
        })
    }

    /// Searches the path, and then the frameworks inside those whose headers are being read.
    fn search(
        &mut self,
        search: Search,
        mut open: impl FnMut(&[u8], HeaderKind) -> io::Result<Status>,
    ) -> io::Result<Option<HeaderId>> {
        let (host, config) = (self.run.host(), self.config);
        let mut found = self.headers.find(search, host, config, &mut open)?;
        let mut includers = self.includes.stack.iter().rev().filter_map(|it| it.header);
        while found.is_none()
            && config.language.has(Feature::Frameworks)
            && let Some(includer) = includers.next()
        {
            if let start @ Some(_) = self.headers.subframeworks(includer) {
                found = (self.headers).find(Search { start, ..search }, host, config, &mut open)?;
            }
        }
        Ok(found)
    }

    /// The folder after which `#include_next` goes on; `None` if it acts as `#include` does.
    fn search_position(&self) -> Option<usize> {
        let open_headers = self.includes.stack.iter().rev().filter_map(|it| it.header);
        let mut folders = open_headers.map_while(|header| self.headers[header].folder);
        match self.config.language.has(Feature::InheritsSearchPosition) {
            true => folders.find(|&folder| folder < self.config.search.folders.len()),
            false => folders.next(),
        }
    }

    /// The folder of the current file, as a prefix for names.
    pub fn current_folder(&self) -> Vec<u8> {
        let current = self.current_header().unwrap_or(HeaderId::MAIN);
        match folder_of(&self.headers[current].path) {
            b"" if self.config.language.has(Feature::DotSlashBesideMainFile) => b"./".to_vec(),
            folder => folder.to_vec(),
        }
    }

    fn has_header(&mut self, name: &HeaderName, how: IncludeKind) -> bool {
        let found = self.probe(name, how);
        if let Some(header) =
            found.filter(|_| self.config.language.has(Feature::ListsProbedHeaders))
        {
            self.list_header(header, self.headers.kind(header).max(self.file_kind()));
        }
        found.is_some()
    }

    /// Adds a header to the make rule, if that lists headers of its `kind`.
    fn list_header(&mut self, header: HeaderId, kind: HeaderKind) {
        let is_file = freestanding::header(&self.headers[header].path).is_none();
        if is_file && self.wants_dependency(kind != HeaderKind::User) {
            let path = self.headers[header].path.clone();
            match self.config.language.has(Feature::ListsProbedHeaders) {
                true => self.headers.dependencies.add_once(&path),
                false => self.headers.dependencies.add(&path),
            }
        }
    }

    /// Finds a header without reading it.
    pub fn probe(&mut self, name: &HeaderName, how: IncludeKind) -> Option<HeaderId> {
        let (search, host) = (self.plan_search(name, how)?, self.run.host());
        self.search(search, |path, _| open::status(path, host))
            .unwrap_or_else(|error| {
                self.file_failed(name.position, &name.text, &error);
                None
            })
    }

    fn include(&mut self, name: &HeaderName, how: IncludeKind) {
        match self.load(name, how) {
            Ok(Some((header, lexer))) => {
                let kind = self.headers.kind(header).max(self.file_kind());
                self.headers[header].times_entered += 1;
                if self.headers[header].times_entered == 1 {
                    self.list_header(header, kind);
                }
                self.enter_file(header, kind, lexer);
            }
            Ok(None) => {}
            Err(error) if error.kind() == io::ErrorKind::NotFound => self.missing(name, how),
            Err(error) => self.file_failed(name.position, &name.text, &error),
        }
    }

    /// The header, and a lexer that holds its bytes; `None` if the header is not to be read again.
    fn load(
        &mut self,
        name: &HeaderName,
        how: IncludeKind,
    ) -> io::Result<Option<(HeaderId, Lexer)>> {
        let Some(search) = self.plan_search(name, how) else {
            return Ok(None);
        };
        let (run, mut lexer, mut is_loaded) = (self.run, self.spare_lexer(), false);
        let has_outlines = self.outlines.is_some();
        let found = self.search(search, |path, kind| {
            if has_outlines {
                return open::status(path, run.host());
            }
            open::read(path, kind, lexer.buffer(), self.config, run).inspect(|_| is_loaded = true)
        })?;
        let id = found.ok_or(io::ErrorKind::NotFound)?;
        let header = &mut self.headers[id];
        let is_spent =
            header.is_once_only || how == IncludeKind::Import && header.times_entered > 0;
        let is_guarded = header
            .guard
            .is_some_and(|guard| self.macros.definition(guard).is_some());
        if how == IncludeKind::Import {
            (header.is_once_only, self.headers.has_once_only) = (true, true);
        }
        if is_spent
            || is_guarded
            || self.headers.has_once_only && self.is_spent_under_another_name(id, how)
        {
            self.lexing.spare_lexers.push(lexer);
            return Ok(None);
        }
        if !is_loaded && !self.load_outline(id, &mut lexer)? {
            open::read(
                &self.headers[id].path,
                self.headers.kind(id),
                lexer.buffer(),
                self.config,
                run,
            )?;
        }
        Ok(Some((id, lexer)))
    }

    /// Whether a file that is read only once has the same time and bytes, under any name.
    fn is_spent_under_another_name(&mut self, id: HeaderId, how: IncludeKind) -> bool {
        let is_spent = |other: &Header| {
            other.is_once_only || how == IncludeKind::Import && other.times_entered > 0
        };
        let identity = |header: &Header| header.status.map(|status| status.identity);
        let by_identity = self.config.language.has(Feature::OnceByIdentity);
        let ours = identity(&self.headers[id]);
        let test = |other: &Header| is_spent(other) && (!by_identity || identity(other) == ours);
        (self.includes.same_files).any(id, &self.headers, self.run, test)
    }

    pub fn wants_dependency(&self, is_system: bool) -> bool {
        self.config
            .dependencies
            .as_ref()
            .is_some_and(|request| request.system_headers || !is_system)
    }

    #[cold]
    pub fn missing(&mut self, name: &HeaderName, how: IncludeKind) {
        let is_wanted = self.wants_dependency(name.is_angled || self.in_system_header());
        let message = message!(name.text, ": No such file or directory");
        match &self.config.dependencies {
            _ if how == IncludeKind::Implicit => {}
            Some(request) if is_wanted && request.missing_are_generated => {
                self.headers.dependencies.add_once(&name.text)
            }
            // Under `-MM`, neither the text nor the rule would show a system header.
            Some(_) if !is_wanted && !self.config.prints_text => {}
            _ => {
                let advice = self
                    .config
                    .features
                    .advice_on_missing(&name.text)
                    .filter(|_| name.is_angled)
                    .or_else(|| self.advice_on_missing(name));
                self.report_with(Level::Fatal, name.position, &message, Notes::help(advice));
            }
        }
    }
}
