//! `--lint`: what pp accepts in silence, though it is almost surely a mistake.

use macrobox_kernel::message;
use macrobox_kernel::place::Place;

use super::Machine;
use super::captures::Callee;
use crate::bytecode::{Name, Op, Quoting};
use crate::error::{LITERAL_COMMA, quoted};
use crate::number::integer;

/// An operand that is written out in its expression: its position on the stack, and its text if it is bare.
pub(super) type Literal = (usize, Option<Vec<u8>>);

impl Machine<'_> {
    /// Checks the instruction `op`, which is about to run.
    pub(super) fn lint(&mut self, op: Op, literals: &mut Vec<Literal>) {
        for line in self.file().parser.take_elif_lines() {
            let place = Place {
                line,
                ..self.file().parser.place()
            };
            self.warn(
                "elif",
                place,
                b"pp has no @elif, so this starts no branch; write @elseif",
                b"@el",
            );
        }
        let depth = self.operands.depth();
        literals.retain(|&(position, _)| position < depth);
        let findings = match op {
            Op::Literal(text, quoting) => {
                literals.push((
                    depth,
                    (quoting == Quoting::Bare).then(|| self.code.text(text).to_vec()),
                ));
                Vec::new()
            }
            Op::Compare(_) => self
                .bare_names(&literals.split_off(literals.partition_point(|it| it.0 + 2 < depth))),
            Op::Call(_) => self.builtin_findings(),
            Op::Function(_) => self.blank_names(usize::MAX),
            Op::Define | Op::Loop(_) | Op::IsDefined | Op::Refer(_, Name::Computed) => {
                self.blank_names(1)
            }
            _ => Vec::new(),
        };
        for Finding {
            lint,
            text,
            subject,
        } in findings
        {
            self.warn(lint, self.place(), &text, &subject);
        }
    }

    /// Finds operands that name a symbol but lack its `@`: `@if(n == 1)` compares the letter n.
    /// `@if(@mode == debug)` is fine, even if there is a `@debug`.
    fn bare_names(&self, literals: &[Literal]) -> Vec<Finding> {
        let has_integer = (0..2).any(|depth| self.operands.peek(depth).1.is_some());
        let names = literals.iter().filter_map(|(_, bare)| bare.as_ref());
        let names = names.filter(|name| {
            (has_integer || literals.len() == 2) && self.state.scopes.holds_text(name)
        });
        let finding = |name: &Vec<u8>| {
            let text = message!(
                "this compares the text ",
                quoted(name),
                "; write @",
                name,
                " for the symbol's value"
            );
            Finding::new("bare-name", text, name)
        };
        names.map(finding).collect()
    }

    /// Checks the first `count` arguments, which are names. Only white space before an argument is dropped.
    fn blank_names(&self, count: usize) -> Vec<Finding> {
        let names = self.captured_arguments().into_iter().take(count);
        let finding = |name: &[u8]| {
            let text = message!(
                "the name ",
                quoted(name),
                " ends in a blank, and so is not ",
                quoted(name.trim_ascii())
            );
            Finding::new("blank-in-name", text, name.trim_ascii())
        };
        names
            .filter(|name| name.last().is_some_and(u8::is_ascii_whitespace))
            .map(finding)
            .collect()
    }

    fn builtin_findings(&self) -> Vec<Finding> {
        let Some(Callee::Builtin(_, builtin)) = self.captures.last().map(|it| &it.callee) else {
            return Vec::new();
        };
        match (builtin.name, &self.captured_arguments()[..]) {
            ("undef", _) => self.blank_names(usize::MAX),
            ("sum", terms) => Vec::from_iter(terms.iter().find_map(|term| non_number(term))),
            ("message", [file, _]) => Vec::from_iter(unlikely_file(file)),
            _ => Vec::new(),
        }
    }

    fn warn(&mut self, lint: &str, place: Place, text: &[u8], subject: &[u8]) {
        if let Some(text) = self.state.run.finding(lint, place, text) {
            self.writer.output.flush();
            self.state.warn(place, &text, subject);
        }
    }
}

struct Finding {
    lint: &'static str,
    text: Vec<u8>,
    /// The text to underline.
    subject: Vec<u8>,
}

impl Finding {
    fn new(lint: &'static str, text: Vec<u8>, subject: &[u8]) -> Self {
        let subject = subject.to_vec();
        Self {
            lint,
            text,
            subject,
        }
    }
}

/// A finding if a `term` of `@sum` is not a number. An empty term is fine, since that is how a
/// counter starts.
fn non_number(term: &[u8]) -> Option<Finding> {
    let text = || message!(quoted(term), " is no integer, so @sum takes it for 0");
    (!term.trim_ascii().is_empty() && matches!(integer(term), Ok(None)))
        .then(|| Finding::new("sum-of-text", text(), b"sum"))
}

/// A finding if `name` does not look like a file's name, which has a folder or a suffix, and no
/// space.
fn unlikely_file(name: &[u8]) -> Option<Finding> {
    let is_path =
        name == b"-" || name.contains(&b'/') || name.contains(&b'.') && !name.contains(&b' ');
    let text = || {
        message!(
            "this writes to a file named ",
            quoted(name),
            "; ",
            LITERAL_COMMA
        )
    };
    (!is_path).then(|| Finding::new("message-to-file", text(), name))
}
