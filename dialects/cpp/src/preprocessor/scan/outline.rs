//! The outline of a header: its directives without its text.
//!
//! An outline has a *skeleton*, which is a text for the ordinary lexer. The skeleton keeps the
//! header's directives, except for the `#define`s that cannot be in error. Each passage of text and
//! of such `#define`s becomes a line `@N`, where `N` selects that passage's list of definitions.
//! Here is a header, and beside it its skeleton:
//!
//! ```text
//! #ifndef A_H           #ifndef A_H
//! #define A_H           @0
//! int a; /* ... */      #if B
//! #define TWO 2         @1
//! #if B                 #endif
//! int b;                #endif
//! #endif
//! #endif
//! ```

use std::hash::{BuildHasher, RandomState};
use std::ops::Range;

use macrobox_kernel::token::{RunPosition, Shape, Signature};

use crate::config::warnings::Level;
use crate::lexer::{Lexer, Mode};
use crate::token::{Kind, NAMED_OPERATORS};

/// The most parameters that are checked for duplicates. A `#define` with more stays in the
/// skeleton.
const MOST_PARAMETERS: usize = 64;

const IN_DIRECTIVE: Mode = Mode {
    in_directive: true,
    skipping: true,
    keeps_comments: false,
    header_names: false,
};

#[derive(Default)]
pub struct Outline {
    pub skeleton: Vec<u8>,
    /// For each `@N`, the range of its definitions.
    passages: Vec<Range<u32>>,
    /// The hash of each definition's name. A run reads little else, so they lie together.
    hashes: Vec<u64>,
    definitions: Vec<Definition>,
    text: Vec<u8>,
}

/// Offsets in [`Outline::text`].
struct Definition {
    shape: Shape,
    /// The names of the parameters start here, each with a comma after it, and end at the body.
    parameters: u32,
    body: Range<u32>,
}

impl Outline {
    /// The outline of the text in `lexer`'s buffer. `None` if the lexer finds an error, or if
    /// where a directive ends could depend on whether it is carried out.
    pub fn new(lexer: &mut Lexer, hasher: &RandomState) -> Option<Self> {
        let (mut outline, mut body_lexer) = (Self::default(), Lexer::new(lexer.rules));
        let in_text = Mode {
            in_directive: false,
            ..IN_DIRECTIVE
        };
        let (mut is_first_line, mut has_passage) = (true, false);
        lexer.start(1, lexer.rules.cleaning);
        loop {
            let passage = lexer.pass_text(std::mem::take(&mut is_first_line), in_text);
            has_passage |= passage.has_tokens;
            let start = lexer.offset();
            if passage.ends_at_directive
                && outline
                    .add_definition(lexer, &mut body_lexer, hasher)
                    .is_some()
            {
                has_passage = true;
                continue;
            }
            if std::mem::take(&mut has_passage) {
                outline.end_passage();
            }
            if !passage.ends_at_directive {
                return (!has_error(lexer)).then_some(outline);
            }
            lexer.skip_line(IN_DIRECTIVE);
            let line = &lexer.text_from(start)[..lexer.offset() - start + 1];
            if may_hide_its_end(line) {
                return None;
            }
            outline.skeleton.extend_from_slice(line);
        }
    }

    fn end_passage(&mut self) {
        self.skeleton
            .extend(format!("@{}\n", self.passages.len()).bytes());
        let start = self.passages.last().map_or(0, |last| last.end);
        self.passages.push(start..self.hashes.len() as u32);
    }

    /// Takes the directive at the lexer's `#`, if it is a `#define` that is surely sound.
    /// Otherwise leaves the lexer somewhere within the directive, between two lexemes.
    fn add_definition(
        &mut self,
        lexer: &mut Lexer,
        body_lexer: &mut Lexer,
        hasher: &RandomState,
    ) -> Option<()> {
        lexer.next(IN_DIRECTIVE);
        next_name(lexer).filter(|word| text_of(lexer, word) == b"define")?;
        let hash = hasher.hash_one(next_name(lexer).map(|name| text_of(lexer, &name))?);
        let mut parameters = Vec::new();
        let shape = match lexer.peek() {
            b'(' => Shape::Function(read_parameters(lexer, &mut parameters)?),
            _ => Shape::Object,
        };
        lexer.skip_blank(IN_DIRECTIVE);
        let start = lexer.offset();
        lexer.skip_line(IN_DIRECTIVE);
        let body = text_of(lexer, &(start..lexer.offset()));
        if lexer.needs_eager_lexing(start) {
            body_lexer.restart(body, &[], RunPosition::default());
            is_sound(body_lexer, shape, &parameters).then_some(())?;
        }
        let first = self.text.len() as u32;
        self.text.extend(&parameters);
        self.text.extend_from_slice(body);
        self.hashes.push(hash);
        self.definitions.push(Definition {
            shape,
            parameters: first,
            body: first + parameters.len() as u32..self.text.len() as u32,
        });
        Some(())
    }

    /// The number and the hashed name of each definition in the passage `@number`.
    pub fn passage(&self, number: usize) -> impl Iterator<Item = (u32, u64)> {
        let range = self.passages[number].clone();
        let hashes = &self.hashes[range.start as usize..range.end as usize];
        range.zip(hashes.iter().copied())
    }

    /// The shape, parameters and body of a definition.
    pub fn definition(&self, number: u32) -> (Shape, impl Iterator<Item = &[u8]>, &[u8]) {
        let Definition {
            shape,
            parameters,
            body,
        } = &self.definitions[number as usize];
        let list = &self.text[*parameters as usize..body.start as usize];
        (
            *shape,
            names(list),
            &self.text[body.start as usize..body.end as usize],
        )
    }

    pub fn size(&self) -> usize {
        self.skeleton.capacity()
            + self.text.capacity()
            + self.passages.capacity() * size_of::<Range<u32>>()
            + self.definitions.capacity() * (size_of::<Definition>() + size_of::<u64>())
    }
}

fn text_of<'l>(lexer: &'l Lexer, range: &Range<usize>) -> &'l [u8] {
    &lexer.text_from(range.start)[..range.len()]
}

/// The names in a list of parameters.
fn names(list: &[u8]) -> impl Iterator<Item = &[u8]> {
    list.split(|&byte| byte == b',')
        .filter(|name| !name.is_empty())
}

fn has_error(lexer: &Lexer) -> bool {
    lexer
        .problems
        .iter()
        .any(|problem| problem.level == Level::Error)
}

/// Whether the end of `line` depends on whether it has a header name, in which `/*` opens no
/// comment and `\"` is no escape.
fn may_hide_its_end(line: &[u8]) -> bool {
    let hides = |at: usize| match line[at..] {
        [b'\\', next, ..] => next == b'"',
        _ => {
            let name = line[at + 1..]
                .split(|byte| b"<>\n".contains(byte))
                .next()
                .unwrap_or_default();
            name.contains(&b'*') || name.contains(&b'"')
        }
    };
    let reads_header_name = || {
        ["include", "import", "embed", "dependency"]
            .iter()
            .any(|word| memchr::memmem::find(line, word.as_bytes()).is_some())
    };
    memchr::memchr2_iter(b'<', b'\\', line).any(hides) && reads_header_name()
}

/// Whether any language lets a macro or a parameter have this name.
fn is_ordinary(name: &[u8]) -> bool {
    name != b"defined"
        && !name.starts_with(b"__VA_")
        && NAMED_OPERATORS
            .iter()
            .all(|(word, _)| word.as_bytes() != name)
}

/// The next lexeme, if it is an ordinary name.
fn next_name(lexer: &mut Lexer) -> Option<Range<usize>> {
    let lexeme = lexer.next(IN_DIRECTIVE);
    (lexeme.kind == Kind::Name && is_ordinary(lexer.spelling(lexeme)))
        .then_some(lexeme.start..lexeme.end)
}

/// Reads a well-formed list from its `(`, and adds each name to `list` with a comma.
fn read_parameters(lexer: &mut Lexer, list: &mut Vec<u8>) -> Option<Signature> {
    let mut signature = Signature {
        parameters: 0,
        variadic: false,
    };
    let mut needs_name = true;
    lexer.next(IN_DIRECTIVE);
    loop {
        let lexeme = lexer.next(IN_DIRECTIVE);
        let name: &[u8] = match (lexer.spelling(lexeme), needs_name) {
            (b")", _) if !needs_name || list.is_empty() => return Some(signature),
            _ if signature.variadic => return None,
            (b",", false) => b"",
            (b"...", _) => {
                signature.variadic = true;
                if needs_name { b"__VA_ARGS__" } else { continue }
            }
            (name, true) if lexeme.kind == Kind::Name && is_ordinary(name) => name,
            _ => return None,
        };
        needs_name = name.is_empty();
        if !needs_name {
            if signature.parameters as usize == MOST_PARAMETERS || names(list).any(|it| it == name)
            {
                return None;
            }
            list.extend_from_slice(name);
            list.push(b',');
            signature.parameters += 1;
        }
    }
}

/// Whether the body in `lexer` surely draws no error, and is lexed alike whenever that is done.
fn is_sound(lexer: &mut Lexer, shape: Shape, parameters: &[u8]) -> bool {
    let mode = Mode {
        skipping: false,
        ..IN_DIRECTIVE
    };
    let (mut is_first, mut needs_operand, mut needs_parameter) = (true, false, false);
    loop {
        let lexeme = lexer.next(mode);
        let spelling = lexer.spelling(lexeme);
        let is_paste = matches!(spelling, b"##" | b"%:%:");
        let may_be_wrong = match lexeme.kind {
            Kind::End => return !needs_operand && !needs_parameter && !has_error(lexer),
            _ if needs_parameter => !names(parameters).any(|name| name == spelling),
            Kind::String | Kind::Character => !lexer.suffix().is_empty(),
            Kind::ExtendedName => true,
            _ => spelling == b"__VA_OPT__" || is_paste && is_first,
        };
        if may_be_wrong {
            return false;
        }
        needs_parameter = shape != Shape::Object && matches!(spelling, b"#" | b"%:");
        (is_first, needs_operand) = (false, is_paste);
    }
}
