//! `#include` and its kin.

use std::io;

use macrobox_kernel::message;
use macrobox_kernel::token::{CLOSE, Expander, OPEN, Replacement, Spot};

use crate::config::Comments;
use crate::config::warnings::{Level, Warning};
use crate::headers::{Header, HeaderId, Search};
use crate::lexer::Lexer;
use crate::preprocessor::Reader;
use crate::preprocessor::macros::Use;
use crate::token::{Classified, GREATER, HeaderKind, Kind, LESS, Token};

pub struct HeaderName {
    pub text: Vec<u8>,
    pub is_angled: bool,
    pub spot: Spot,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Manner {
    Include,
    Next,
    Import,
    /// `-include` and `-imacros`, which look in the working directory first.
    Named,
    /// The target's own first header, which may be missing.
    Implicit,
}

pub fn include(reader: &mut Reader) {
    carry_out(reader, Manner::Include);
}

pub fn import(reader: &mut Reader) {
    carry_out(reader, Manner::Import);
}

pub fn include_next(reader: &mut Reader) {
    if reader.in_main_file() {
        reader.warn(Level::WARNING, "#include_next in the main file");
    }
    carry_out(reader, Manner::Next);
}

fn carry_out(reader: &mut Reader, manner: Manner) {
    let mut comments = Vec::new();
    let name = reader.expanding(|reader, expander| {
        let first = reader.header_token(expander);
        let name = reader.header_name(first, expander)?;
        if reader.config.comments == Comments::Discard {
            let next = expander.next(reader);
            reader.expect_end(next, Warning::Always);
        } else {
            read_comments(reader, &mut comments);
        }
        Some(name)
    });
    let Some(name) = name else { return };
    let deepest = reader.config.include_depth.min(reader.run.limits().depth);
    if name.text.is_empty() {
        return reader.report(Level::Error, name.spot, "the file's name is empty");
    } else if reader.include_level() + 1 >= deepest {
        let option = if deepest == reader.config.include_depth {
            "-fmax-include-depth"
        } else {
            "--max-depth"
        };
        return reader.error(format!(
            "#include is nested {deepest} deep; use {option} to raise the limit"
        ));
    }
    reader.finish_line();
    if reader.config.dump_includes {
        let (open, close) = if name.is_angled {
            (" <", ">")
        } else {
            (" \"", "\"")
        };
        let text = message!(reader.this_directive(), open, name.text, close, comments);
        reader.printer.directive(reader.directive_line, &text);
    }
    reader.include(&name, manner);
}

/// The comments after a file's name, which `-dI` prints if comments are kept.
fn read_comments(reader: &mut Reader, text: &mut Vec<u8>) {
    reader.mode.keeps_comments = true;
    loop {
        match reader.lex() {
            token if token.is_end() => break,
            token if token.kind() == Kind::Comment => {
                let comment = reader.as_block_comment(token);
                text.extend(message!(
                    if token.is_spaced() { " " } else { "" },
                    reader.spelling(comment)
                ));
            }
            token => reader.expect_end(token, Warning::Always),
        }
    }
    reader.mode.keeps_comments = false;
}

/// `__has_include` and `__has_include_next`.
pub fn has_include(reader: &mut Reader, call: &mut Use, is_next: bool) -> Replacement {
    if !reader.mode.in_directive {
        reader.error(message!(
            reader.quoted(call.name),
            " can only be used in a directive"
        ));
    }
    let mut first = reader.header_token(call.expander);
    let is_enclosed = reader.expect_parenthesis(first, OPEN, call.name);
    if is_enclosed {
        first = reader.header_token(call.expander);
    }
    let manner = if is_next {
        Manner::Next
    } else {
        Manner::Include
    };
    let exists = reader
        .header_name(first, call.expander)
        .is_some_and(|name| !reader.is_ruled_out && reader.probe(&name, manner).is_some());
    if is_enclosed {
        let close = call.expander.next(reader);
        reader.expect_parenthesis(close, CLOSE, call.name);
    }
    reader.number(exists)
}

impl Reader<'_> {
    /// The next expanded token, which may be a `<header>`.
    pub fn header_token(&mut self, expander: &mut Expander) -> Token {
        self.mode.header_names = true;
        let token = expander.next(self);
        self.mode.header_names = false;
        token
    }

    /// The name that starts with `first`.
    pub fn header_name(&mut self, first: Token, expander: &mut Expander) -> Option<HeaderName> {
        let mut name = HeaderName {
            text: Vec::new(),
            is_angled: first.kind() != Kind::String,
            spot: self.operand_spot(first.spot()),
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
            spot: Spot {
                line: self.lexer.line,
                column: 0,
            },
        };
        self.include(
            &name,
            if is_required {
                Manner::Named
            } else {
                Manner::Implicit
            },
        );
    }

    /// Where to look for a header. It is an error if there is nowhere.
    fn plan_search<'n>(&mut self, name: &'n HeaderName, manner: Manner) -> Option<Search<'n>> {
        let (current, path) = (
            self.current_header().unwrap_or(HeaderId::MAIN),
            &self.config.search,
        );
        let start = match self.headers[current].folder {
            _ if name.text.starts_with(b"/") => None,
            Some(folder) if manner == Manner::Next => Some(self.headers.after(folder)),
            _ if name.is_angled => Some(path.angled_from),
            _ if manner == Manner::Named => Some(self.headers.beside(b"./", HeaderKind::User)),
            _ if !path.searches_beside_includer => Some(0),
            _ => Some(
                self.headers
                    .beside(&self.headers[current].path.clone(), self.file_kind()),
            ),
        };
        if start == Some(path.folders.len()) && manner != Manner::Implicit {
            self.error(message!("there is no folder to search for ", name.text));
            return None;
        }
        Some(Search {
            name: &name.text,
            key: self.macros.intern(&name.text),
            start,
        })
    }

    /// Finds a header without reading it.
    pub fn probe(&mut self, name: &HeaderName, manner: Manner) -> Option<HeaderId> {
        let (search, host) = (self.plan_search(name, manner)?, self.run.host());
        let open = |path: &[u8]| match host.status(path)? {
            status if status.is_directory => Err(io::ErrorKind::IsADirectory.into()),
            status => Ok(status),
        };
        self.headers
            .find(search, host, self.config, open)
            .unwrap_or_else(|error| {
                self.file_failed(name.spot, &name.text, &error);
                None
            })
    }

    fn include(&mut self, name: &HeaderName, manner: Manner) {
        match self.load(name, manner) {
            Ok(Some((header, lexer))) => {
                let kind = self.headers.kind(header).max(self.file_kind());
                self.headers[header].times_entered += 1;
                if self.headers[header].times_entered == 1
                    && self.wants_dependency(kind != HeaderKind::User)
                {
                    self.headers
                        .dependencies
                        .push(self.headers[header].path.clone());
                }
                self.enter_file(header, kind, lexer);
            }
            Ok(None) => {}
            Err(error) if error.kind() == io::ErrorKind::NotFound => self.missing(name, manner),
            Err(error) => self.file_failed(name.spot, &name.text, &error),
        }
    }

    /// The header and its bytes, unless it is not to be read again.
    fn load(&mut self, name: &HeaderName, manner: Manner) -> io::Result<Option<(HeaderId, Lexer)>> {
        let Some(search) = self.plan_search(name, manner) else {
            return Ok(None);
        };
        let (run, mut lexer, mut is_loaded) = (self.run, self.spare_lexer(), false);
        let found = self.headers.find(search, run.host(), self.config, |path| {
            run.read(path, lexer.buffer()).inspect(|_| is_loaded = true)
        })?;
        let id = found.ok_or(io::ErrorKind::NotFound)?;
        let header = &mut self.headers[id];
        let is_spent = header.is_once_only || manner == Manner::Import && header.times_entered > 0;
        let is_guarded = header
            .guard
            .is_some_and(|guard| self.macros.definition(guard).is_some());
        if manner == Manner::Import {
            (header.is_once_only, self.headers.has_once_only) = (true, true);
        }
        if is_spent || is_guarded || self.headers.has_once_only && self.has_spent_twin(id, manner) {
            self.spare_lexers.push(lexer);
            return Ok(None);
        }
        if !is_loaded {
            run.read(&self.headers[id].path, lexer.buffer())?;
        }
        Ok(Some((id, lexer)))
    }

    /// Whether a file that is read only once has the same time and bytes, under any name.
    fn has_spent_twin(&mut self, id: HeaderId, manner: Manner) -> bool {
        let is_spent = |other: &Header| {
            other.is_once_only || manner == Manner::Import && other.times_entered > 0
        };
        self.twins.any(id, &self.headers, self.run, is_spent)
    }

    pub fn wants_dependency(&self, is_system: bool) -> bool {
        self.config
            .dependencies
            .as_ref()
            .is_some_and(|request| request.system_headers || !is_system)
    }

    #[cold]
    fn missing(&mut self, name: &HeaderName, manner: Manner) {
        let is_wanted = self.wants_dependency(name.is_angled || self.in_system_header());
        let message = message!(name.text, ": No such file or directory");
        match &self.config.dependencies {
            _ if manner == Manner::Implicit => {}
            Some(request) if is_wanted && request.missing_are_generated => {
                if !self.headers.dependencies.contains(&name.text) {
                    self.headers.dependencies.push(name.text.clone());
                }
            }
            // Neither the text nor the rule would show the file.
            Some(_) if !is_wanted && !self.config.prints_text => {}
            _ => self.report(Level::Fatal, name.spot, message),
        }
    }
}
