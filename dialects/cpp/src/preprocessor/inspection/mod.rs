//! `--explain=FILE:LINE` and `--lint`: acting on the expander's events, and on conditionals.

mod precedence;
mod side_effects;

use macrobox_kernel::message;
use macrobox_kernel::observer::{CallId, Skipped};
use macrobox_kernel::place::Place;
use macrobox_kernel::token::{Event, Expander, Form, RunPosition, Use};

use crate::config::language::Family;
use crate::config::warnings::Level;
use crate::preprocessor::Preprocessor;
use crate::preprocessor::diagnostics::defined_at;
use crate::token::{Classified, DEFINED, HeaderKind, Token};

/// The most tokens that are shown for one text, or linted for one call.
const MOST_TOKENS: usize = 20_000;

#[derive(Default)]
pub struct Inspection {
    /// The name of the outermost call that is being expanded, and the tokens that have come of it.
    outermost: Option<(Token, Vec<Token>)>,
    /// What `#` has made for the call that is being substituted.
    strings: Vec<Token>,
    /// The position of the last name that was reported as hidden.
    last_hidden: RunPosition,
    /// The words of the condition that is being tested, with macros and `defined` replaced.
    values: Option<Vec<Vec<u8>>>,
}

impl Preprocessor<'_> {
    /// Prints the open files to their end, and sees every token on the way.
    #[inline(never)]
    pub fn print_inspected(&mut self, expander: &mut Expander) {
        if let Some(recorder) = self.run.recorder() {
            recorder.ignore_output();
        }
        self.print_tokens::<false>(expander, Expander::next_inspected);
        self.end_outermost_call();
    }

    #[inline(never)]
    pub fn on_event(&mut self, event: Event) {
        if self.run.lints() && self.config.language.family != Family::Assembler {
            self.lint(&event);
        }
        let (Some(observer), Some(recorder)) = (self.run.observer(), self.run.recorder()) else {
            return;
        };
        match event {
            Event::Call {
                name,
                id,
                arguments,
                ..
            } => {
                let defined = self.file_place(self.macros[id].details.line);
                recorder.begin(self.spelling(name), self.file_place(name.line), defined);
                if recorder.wants_call() {
                    recorder.arguments(
                        arguments.iter().map(|tokens| self.spell(tokens)),
                        [b"", b""],
                    );
                }
            }
            Event::Use(Use {
                form: Form::Stringified,
                tokens,
                ..
            }) => self.inspection.strings.extend(tokens),
            Event::Use(_) => {}
            Event::Replaced { tokens, call } => {
                observer.focus(*call);
                let made = recorder.make();
                let strings = std::mem::take(&mut self.inspection.strings);
                if made.is_recorded() {
                    made.became(&self.spell(tokens));
                    self.operator_notes(&strings, tokens)
                        .iter()
                        .for_each(|note| made.note(note));
                }
                *call = made.call;
            }
            Event::Builtin {
                name,
                caller,
                token,
                is_final,
            } => {
                observer.focus(caller);
                recorder.begin(
                    self.spelling(name),
                    self.file_place(name.line),
                    Place::default(),
                );
                let made = recorder.make();
                made.became(self.spelling(token));
                self.record_token(token, made.call, is_final);
            }
            Event::Token {
                token,
                call,
                is_hidden,
                is_final,
            } => {
                self.record_token(token, call, is_final);
                if is_hidden
                    && std::mem::replace(&mut self.inspection.last_hidden, token.position())
                        != token.position()
                {
                    let name = self.spelling(token);
                    recorder.note(&message!(
                        name,
                        " is left alone, because it is met within its own replacement"
                    ));
                }
            }
        }
    }

    /// Credits a finished token to `call`, and adds it to the values of an open condition.
    fn record_token(&mut self, token: Token, call: CallId, is_final: bool) {
        let (Some(observer), Some(recorder)) = (self.run.observer(), self.run.recorder()) else {
            return;
        };
        let spelling = self.macros.spelling(token.symbol);
        observer.focus(call);
        if call != CallId::default() {
            recorder.gives(&message!(
                if token.follows_space() { " " } else { "" },
                spelling
            ));
        }
        if let Some(values) =
            (self.inspection.values.as_mut()).filter(|it| is_final && it.len() < MOST_TOKENS)
        {
            values.push(message!(
                if token.follows_space() { " " } else { "" },
                spelling
            ));
            let is_word = matches!(spelling, b"true" | b"false") || token.symbol == DEFINED;
            if token.is_name() && !is_word {
                recorder.note(&message!(spelling, " is left as a name, which counts as 0"));
            }
        }
    }

    /// Tokens as text. A paste is made only when it is read, so its `##` still shows.
    fn spell(&self, tokens: &[Token]) -> Vec<u8> {
        let (mut text, mut is_pasted) = (Vec::new(), false);
        for &token in tokens.iter().take(MOST_TOKENS) {
            if std::mem::replace(&mut is_pasted, token.pastes()) {
                text.extend(b" ## ");
            } else if token.follows_space() && !text.is_empty() {
                text.push(b' ');
            }
            text.extend(self.spelling(token));
        }
        text
    }

    /// What `#` has made, which are the `strings`, and what `##` will make of the `replacement`.
    fn operator_notes(&self, strings: &[Token], replacement: &[Token]) -> Vec<Vec<u8>> {
        let stringified = strings.iter().map(|&it| {
            message!(
                "# makes ",
                self.spelling(it),
                " of an argument as it is written"
            )
        });
        let chains = replacement
            .split_inclusive(|token| !token.pastes())
            .filter(|chain| chain.len() > 1);
        let pasted = chains.map(|chain| {
            message!(
                "## makes ",
                Vec::from_iter(chain.iter().map(|&it| self.spelling(it))).concat()
            )
        });
        let mut notes = Vec::from_iter(stringified.chain(pasted));
        notes.dedup();
        notes
    }

    /// Runs `test`, which decides whether the branch of the current directive is taken.
    #[inline(always)]
    pub fn recording_condition(&mut self, test: impl FnOnce(&mut Self) -> bool) -> bool {
        let is_recorded = self.run.recorder().is_some();
        if is_recorded {
            self.begin_condition();
        }
        let is_true = test(self);
        if is_recorded {
            self.end_condition((!is_true).then_some(Skipped::ConditionIsFalse));
        }
        is_true
    }

    /// Records that the current directive begins a branch after the one that was taken.
    #[inline]
    pub fn record_later_branch(&mut self) {
        if self.run.recorder().is_some() {
            self.begin_condition();
            self.end_condition(Some(Skipped::EarlierBranchWasTaken));
        }
    }

    #[inline]
    pub fn record_endif(&self) {
        if let Some(recorder) = self.run.recorder() {
            recorder.branch(self.file_place(self.directive.line), None);
        }
    }

    #[inline]
    pub fn is_recording_condition(&self) -> bool {
        self.inspection.values.is_some()
    }

    /// Records the answer to `defined name` or `#ifdef name`.
    #[inline]
    pub fn record_defined(&mut self, name: Token) {
        if self.is_recording_condition() {
            self.note_definition(name);
        }
    }

    #[cold]
    fn note_definition(&mut self, name: Token) {
        let definition = self.macros.definition(name.symbol);
        let place = definition.map(|id| self.file_place(self.macros[id].details.line));
        let state = match place {
            None => message!(" is not defined"),
            Some(Place { line: 0, .. }) => {
                message!(" is predefined, or defined on the command line")
            }
            Some(Place { file, line }) => message!(
                " is defined at ",
                self.run.file_names().name(file),
                format!(":{line}")
            ),
        };
        if let Some(recorder) = self.run.recorder() {
            recorder.note(&message!(self.spelling(name), state));
        }
        if let Some(operator) = self
            .inspection
            .values
            .as_mut()
            .and_then(|values| values.last_mut())
        {
            operator.retain(u8::is_ascii_whitespace);
            operator.push(b'0' + u8::from(definition.is_some()));
        }
    }

    #[cold]
    fn begin_condition(&mut self) {
        let place = self.file_place(self.directive.line);
        let text = (self.run.lines(place, 1))
            .unwrap_or_else(|| message!("#", self.spelling(self.directive.name)));
        if let Some(recorder) = self.run.recorder() {
            recorder.begin_condition(text.trim_ascii(), place);
        }
        self.inspection.values = Some(Vec::new());
    }

    #[cold]
    fn end_condition(&mut self, skipped: Option<Skipped>) {
        let values = self.inspection.values.take().unwrap_or_default().concat();
        let Some(recorder) = self.run.recorder() else {
            return;
        };
        match skipped {
            Some(Skipped::EarlierBranchWasTaken) => recorder.pass_over(),
            _ => recorder.decide(
                Some(values.trim_ascii()).filter(|it| !it.is_empty()),
                skipped.is_none(),
            ),
        }
        recorder.branch(self.file_place(self.directive.line), skipped);
    }

    fn lint(&mut self, event: &Event) {
        match *event {
            Event::Use(ref it) if it.form == Form::Expanded => self.lint_precedence(it),
            _ if self.mode.in_directive => {}
            Event::Call {
                name,
                is_outermost: true,
                ..
            } => {
                self.end_outermost_call();
                self.inspection.outermost = Some((name, Vec::new()));
            }
            Event::Token {
                call,
                is_final: true,
                ..
            } if call == CallId::default() => self.end_outermost_call(),
            Event::Token {
                token,
                is_final: true,
                ..
            } => {
                if let Some((_, tokens)) = &mut self.inspection.outermost
                    && tokens.len() < MOST_TOKENS
                {
                    tokens.push(token);
                }
            }
            _ => {}
        }
    }

    fn end_outermost_call(&mut self) {
        if let Some((name, tokens)) = self.inspection.outermost.take() {
            self.lint_side_effects(name, &tokens);
        }
    }

    /// Whether `token` is the user's own: neither a system header nor the preprocessor spells it.
    fn is_users(&self, token: Token) -> bool {
        self.lines.spelled_in(token.line) == Some(HeaderKind::User)
    }

    /// Warns of a finding at `position`. `-Werror` treats it as any other warning.
    fn report_finding(
        &mut self,
        lint: &str,
        position: RunPosition,
        text: &[u8],
        macro_name: Token,
    ) {
        if let Some(text) = self.run.finding(lint, self.file_place(position.line), text) {
            let line = (self.macros.definition(macro_name.symbol))
                .map_or(0, |id| self.macros[id].details.line);
            self.report_with(Level::WARNING, position, &text, defined_at(line));
        }
    }
}
