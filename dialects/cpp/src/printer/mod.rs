//! The layout of the output: lines, indentation, linemarkers and spaces.
//!
//! Each token is printed on the line that it had in the input. A small gap between lines is filled
//! with newlines, and any other jump takes a linemarker. So does each change between tokens that
//! are spelled in a system header and tokens that are not.

mod avoid_paste;
mod fast_path;

use macrobox_kernel::output::Output;
use macrobox_kernel::place::{FileNames, Place};
use macrobox_kernel::token::{CLOSE, Macros, Padding, RunPosition};

use crate::config::Config;
use crate::config::features::Feature;
use crate::config::language::Family;
use crate::lexer::escape_name;
use crate::line_map::LineMap;
use crate::token::{Callers, Classified, HeaderKind, Kind, SpelledIn, Token};

/// A gap of this many lines takes a linemarker.
const LONG_GAP: u32 = 8;
/// A value for the previous token that no following token can merge with.
const UNMERGING: Token = Token::new(CLOSE, Kind::Punctuator as u8, 0, 0);
/// GCC keeps no column beyond this one.
const LAST_COLUMN: u16 = 4096;

pub struct Printer<'r> {
    pub output: Output<'r>,
    pub files: &'r FileNames,
    /// Nothing is written: under `-M`, `-dM`, and for the text of `-imacros`.
    pub is_muted: bool,
    /// The lines that `-dU` has yet to print.
    pub uses: Vec<Vec<u8>>,
    linemarkers: bool,
    /// Tokens move to their own lines even in the middle of a logical one.
    follows_tokens: bool,
    literal_suffixes: bool,
    escapes_names: bool,
    /// See [`Feature::EveryTokenSetsSide`].
    every_token_sets_side: bool,
    /// The place that a compiler reading the output would give to the current line.
    place: Place,
    /// Something stands on this line, if only its indentation.
    is_line_open: bool,
    /// The last token on the output's line.
    previous: Token,
    in_system_text: bool,
    /// A linemarker was printed since the last token, for a token or an expanded pragma.
    is_marked: bool,
    /// The buffers in which runs of tokens, and linemarkers, are put together.
    stage: Box<[u8; fast_path::STAGE]>,
    linemarker: Vec<u8>,
}

impl<'r> Printer<'r> {
    pub fn new(
        output: Output<'r>,
        files: &'r FileNames,
        config: &Config,
        literal_suffixes: bool,
    ) -> Self {
        Self {
            output,
            files,
            is_muted: false,
            uses: Vec::new(),

            linemarkers: config.linemarkers,
            follows_tokens: config.linemarkers && config.language.family != Family::Assembler,
            literal_suffixes,
            every_token_sets_side: config.language.has(Feature::EveryTokenSetsSide),
            escapes_names: config.language.has(Feature::EscapesNames),
            place: Place::default(),
            is_line_open: false,
            previous: Token::END,
            in_system_text: false,
            is_marked: false,
            stage: Box::new([0; fast_path::STAGE]),
            linemarker: Vec::new(),
        }
    }

    #[inline]
    pub fn end_line(&mut self) {
        if self.is_line_open {
            self.output.write_prefix(&[b'\n'; 32], 1);
            self.place.line = self.place.line.wrapping_add(1);
            self.is_line_open = false;
        }
    }

    /// Records that text was written on this line, so that a newline is printed before the next
    /// line.
    pub fn open_line(&mut self) {
        self.is_line_open = true;
    }

    /// Moves to the start of a line that stands for `line`.
    pub fn move_to(&mut self, line: u32, lines: &LineMap) {
        if !self.is_muted {
            self.sync(line, lines.range(line).kind, lines);
        }
    }

    /// Moves to the line from which a file is entered.
    pub fn mark_inclusion(&mut self, line: u32, lines: &LineMap) {
        if self.linemarkers {
            self.move_to(line, lines);
        }
    }

    /// Starts an output line that stands for `line`, and returns whether that took a linemarker.
    #[inline]
    fn sync(&mut self, line: u32, kind: HeaderKind, lines: &LineMap) -> bool {
        self.end_line();
        if !self.linemarkers {
            return false;
        }
        let place = lines.place(line);
        let gap = place.line.wrapping_sub(self.place.line);
        let is_near =
            gap < LONG_GAP && place.line >= self.place.line && place.file == self.place.file;
        if is_near {
            self.output.write_prefix(&[b'\n'; 32], gap as usize);
            self.place = place;
        } else {
            self.linemarker(place, "", kind);
        }
        !is_near
    }

    /// Prints a linemarker. `flag` is `" 1"` on entering a file, `" 2"` on returning to one, or
    /// empty.
    pub fn linemarker(&mut self, place: Place, flag: &str, kind: HeaderKind) {
        if self.is_muted || !self.linemarkers {
            return;
        }
        self.end_line();
        self.place = place;
        let text = &mut self.linemarker;
        text.clear();
        text.extend_from_slice(b"# ");
        text.extend_from_slice(decimal(place.line, &mut [0; 10]));
        text.extend_from_slice(b" \"");
        match &*self.files.name(place.file) {
            name if memchr::memchr3(b'"', b'\\', b'\n', name).is_none() => {
                text.extend_from_slice(name)
            }
            name => text.extend(escaped(name)),
        }
        text.push(b'"');
        text.extend(flag.bytes());
        match kind {
            HeaderKind::User => text.push(b'\n'),
            HeaderKind::System => text.extend_from_slice(b" 3\n"),
            HeaderKind::SystemC => text.extend_from_slice(b" 3 4\n"),
        }
        self.output.write(text);
    }

    /// Begins the output line for a logical line whose first token is at `position`.
    #[inline]
    pub fn begin_line(&mut self, position: RunPosition, lines: &LineMap) {
        if !self.is_muted {
            self.indent(position, lines.range(position.line).kind, lines);
        }
    }

    /// Starts a line, indented for the token at `position`, and returns whether that took a
    /// linemarker. The last space of the indentation is printed with the token, so a token in
    /// column 1 or 2 gets none here.
    #[inline]
    fn indent(&mut self, position: RunPosition, kind: HeaderKind, lines: &LineMap) -> bool {
        self.print_uses();
        let marked = self.sync(position.line, kind, lines);
        let mut spaces = if position.column < LAST_COLUMN {
            usize::from(position.column.saturating_sub(2))
        } else {
            0
        };
        while spaces > 0 {
            let some = spaces.min(32);
            self.output.write_prefix(&[b' '; 32], some);
            spaces -= some;
        }
        (self.is_line_open, self.previous) = (true, Token::END);
        marked
    }

    /// Prints the lines that `-dU` has queued. GCC does so at the next line of text or the next
    /// change of a macro, newest first, and definitions before the rest.
    #[inline(always)]
    pub fn print_uses(&mut self) {
        if !self.uses.is_empty() {
            self.write_uses();
        }
    }

    #[cold]
    fn write_uses(&mut self) {
        let mut uses = std::mem::take(&mut self.uses);
        uses.reverse();
        uses.sort_by_key(|line| line.starts_with(b"#undef"));
        self.end_line();
        self.text(&uses.concat());
    }

    /// Whether the open line stands for `line`.
    #[inline]
    fn is_on(&self, line: u32, lines: &LineMap) -> bool {
        !self.follows_tokens || lines.place(line).line == self.place.line
    }

    /// Whether tokens of `line` and `spelled_in` can join the open line with no linemarker.
    #[inline]
    pub fn continues(&self, line: u32, spelled_in: SpelledIn, lines: &LineMap) -> bool {
        self.is_on(line, lines) && !self.changes_sides(spelled_in)
    }

    #[inline(always)]
    fn changes_sides(&self, spelled_in: SpelledIn) -> bool {
        self.follows_tokens
            && spelled_in.is_some_and(|kind| (kind != HeaderKind::User) != self.in_system_text)
    }

    /// Prints the space or the change of line before a token.
    #[inline(always)]
    fn make_way(
        &mut self,
        token: Token,
        position: RunPosition,
        macros: &Macros<impl Callers>,
        lines: &LineMap,
    ) {
        let has_edges = token.padding() != Padding::NONE;
        if has_edges || token.is_spaced() {
            let moves = !self.is_on(position.line, lines);
            if moves {
                self.is_marked = self.move_within_line(token, position, macros, lines);
            }
            if moves
                || token.follows_space()
                || has_edges && self.would_merge(self.previous, token, macros)
            {
                self.output.write_prefix(&[b' '; 32], 1);
                self.is_line_open = true;
            }
        }
    }

    /// Moves to the line of a `#pragma` that GCC hands on as tokens, with no indentation.
    pub fn begin_unindented_line(&mut self, line: u32, lines: &LineMap) {
        self.print_uses();
        self.move_to(line, lines);
    }

    /// Starts the line of an expanded pragma. It is laid out like the token `name` at `position`,
    /// and counts as `line`.
    pub fn begin_pragma(
        &mut self,
        name: Token,
        position: RunPosition,
        line: u32,
        macros: &Macros<impl Callers>,
        lines: &LineMap,
    ) {
        self.previous = Token::END;
        self.make_way(name, position, macros, lines);
        self.is_marked = self.sync(line, name.spelled_in().unwrap_or(lines.current.kind), lines);
        if self.every_token_sets_side {
            (self.in_system_text, self.is_marked) = (name.is_from_system_header(), false);
        }
    }

    /// Prints a token that stands at `position`: its own, or that of the outermost call.
    #[inline(always)]
    pub fn token(
        &mut self,
        token: Token,
        position: RunPosition,
        macros: &Macros<impl Callers>,
        lines: &LineMap,
    ) {
        self.make_way(token, position, macros, lines);
        self.previous = token;
        if !std::mem::take(&mut self.is_marked) && self.changes_sides(token.spelled_in()) {
            self.move_within_line(token, position, macros, lines);
            self.in_system_text = !self.in_system_text;
        }
        if self.every_token_sets_side && self.follows_tokens {
            self.in_system_text = token.is_from_system_header();
        }
        match token.kind() {
            Kind::String if macros.spelling(token.symbol).starts_with(b"\"") => {
                self.output.write(macros.spelling(token.symbol))
            }
            Kind::ExtendedName | Kind::String | Kind::Comment => self.rare_token(token, macros),
            _ => {
                let (source, length) = macros.padded_spelling(token.symbol);
                self.output.write_prefix(source, length)
            }
        }
        self.is_line_open = true;
    }

    /// Prints a token of an expanded pragma, which must stay on one line.
    pub fn token_in_directive(
        &mut self,
        token: Token,
        macros: &Macros<impl Callers>,
        lines: &LineMap,
    ) {
        let follows_tokens = std::mem::replace(&mut self.follows_tokens, false);
        self.token(token, RunPosition::default(), macros, lines);
        (self.follows_tokens, self.is_line_open) = (follows_tokens, false);
    }

    pub fn end_directive(&mut self, end: Token) {
        self.text(if end.follows_space() { b" \n" } else { b"\n" });
        self.previous = UNMERGING;
    }

    #[inline(never)]
    fn move_within_line(
        &mut self,
        token: Token,
        position: RunPosition,
        macros: &Macros<impl Callers>,
        lines: &LineMap,
    ) -> bool {
        let spelled_in = token
            .spelled_in()
            .or(lines.spelled_in(token.line))
            .or_else(|| Callers::caller_of(token, macros)?.spelled_in());
        self.indent(position, spelled_in.unwrap_or(lines.current.kind), lines)
    }

    #[inline(never)]
    fn rare_token(&mut self, token: Token, macros: &Macros<impl Callers>) {
        match token.kind() {
            Kind::ExtendedName if self.escapes_names => self
                .output
                .write(&escape_name(macros.spelling(token.symbol))),
            _ => self.text(macros.spelling(token.symbol)),
        }
    }

    /// Writes text that may have newlines.
    pub fn text(&mut self, text: &[u8]) {
        if !self.is_muted {
            self.output.write(text);
            let newlines = memchr::memchr_iter(b'\n', text).count();
            self.place.line = self.place.line.wrapping_add(newlines as u32);
        }
    }

    /// Prints a directive on a line of its own.
    pub fn directive(&mut self, line: u32, text: &[u8], lines: &LineMap) {
        self.move_to(line, lines);
        // The newlines of a comment that `-CC` kept in it are not counted.
        self.uncounted_text(text);
        self.text(b"\n");
    }

    pub fn uncounted_text(&mut self, text: &[u8]) {
        if !self.is_muted {
            self.output.write(text);
        }
    }
}

fn decimal(mut number: u32, digits: &mut [u8; 10]) -> &[u8] {
    let mut start = digits.len();
    loop {
        start -= 1;
        digits[start] = b'0' + (number % 10) as u8;
        number /= 10;
        if number == 0 {
            return &digits[start..];
        }
    }
}

/// `text` as the inside of a string literal.
pub fn escaped(text: &[u8]) -> Vec<u8> {
    let mut escaped = Vec::with_capacity(text.len());
    for &byte in text {
        match byte {
            b'"' | b'\\' => escaped.extend([b'\\', byte]),
            b'\n' => escaped.extend(b"\\n"),
            _ => escaped.push(byte),
        }
    }
    escaped
}
