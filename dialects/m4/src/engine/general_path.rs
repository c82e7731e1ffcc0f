//! The general path: one token at a time, in any syntax, across the window's edges.

use macrobox_kernel::observer::CallId;
use macrobox_kernel::text::ListRef;

use super::Engine;
use crate::diagnostics::Result;
use crate::syntax::Class;

impl Engine<'_> {
    /// Reads the token that starts the window.
    #[cold]
    #[inline(never)]
    pub(super) fn any_token(&mut self) -> Result {
        let byte = self.state.input.window()[0];
        let may_delimit = self.state.syntax.class(byte).may_delimit();
        if may_delimit && self.state.at_comment()? {
            self.begin_token();
            self.state.balance_epoch += 1;
            self.state.read_comment(&mut self.token)?;
            self.end_token();
        } else if Class::fixed(byte) == Class::Word {
            self.word()?;
        } else if may_delimit && self.state.at_quote()? {
            self.string()?;
        } else if self.ends_argument(byte) {
            if self.collector.size() > self.state.budget.remaining() {
                self.check_arguments()?;
            }
            self.after_argument()?;
        } else {
            self.state.balance_epoch += 1;
            self.pass(1);
        }
        Ok(())
    }

    /// Ends the current argument if `byte` is its comma or closing parenthesis, and tells whether
    /// it was. Any other parenthesis is counted.
    fn ends_argument(&mut self, byte: u8) -> bool {
        let Some(call) = self.calls.innermost().map(|frame| &mut frame.state) else {
            return false;
        };
        match (byte, call.parentheses) {
            (b',' | b')', 0) => {
                self.collector.end_argument();
                return true;
            }
            (b')', _) => call.parentheses -= 1,
            (b'(', _) => call.parentheses += 1,
            _ => {}
        }
        false
    }

    /// Passes on the next `length` bytes as they are.
    #[inline(never)]
    pub(super) fn pass(&mut self, length: usize) {
        let state = &mut self.state;
        if self.calls.depth() > 0 {
            self.collector.push(state.input.window(), length);
            state.input.advance(length);
        } else if state.writes_synclines() {
            state.pass_with_synclines(length);
        } else {
            state.input.pass(length, &mut state.output);
        }
    }

    fn word(&mut self) -> Result {
        let length = self.state.whole_word()?;
        match self
            .state
            .symbols
            .find(&self.state.input.window()[..length])
        {
            Some(symbol) => self.name(symbol, length),
            None => {
                self.pass(length);
                Ok(())
            }
        }
    }

    /// Consumes a token's first byte, whose place is the token's.
    fn begin_token(&mut self) {
        self.state.input.advance(1);
        self.state.place = self.state.input_place();
        self.state.focus_on_input();
        if let Some(observer) = self.state.observer
            && observer.focused() == CallId::default()
        {
            observer.copying(|| self.state.place);
        }
    }

    fn end_token(&mut self) {
        if self.calls.depth() > 0 {
            self.collector.push(&self.token, self.token.len());
        } else {
            self.state.write_token(&self.token);
        }
        self.token.clear();
    }

    fn string(&mut self) -> Result {
        self.begin_token();
        self.state
            .input
            .advance(self.state.syntax.quotes()[0].len() - 1);
        let mut depth = 1;
        loop {
            self.state.read_string(&mut depth, &mut self.token)?;
            if depth == 0 {
                self.end_token();
                return Ok(());
            }
            match self.state.input.next_list() {
                Some((list, _))
                    if self.calls.depth() > 0
                        && self.state.syntax.list_quotes() == Some(list.quotes()) =>
                {
                    let list = list.clone();
                    self.end_token();
                    self.embed(list)?;
                }
                _ => {
                    self.state.widen()?;
                    self.state.check_reading(self.token.len())?;
                }
            }
        }
    }

    /// Moves the `list` that comes next into the current argument, unread.
    fn embed(&mut self, list: ListRef) -> Result {
        if let Some(frame) = self.calls.innermost() {
            self.collector.embed(&mut frame.state.collected, list);
        }
        self.state.input.skip_list();
        self.check_arguments()
    }

    /// Consumes the comma or parenthesis that follows an argument.
    pub(super) fn after_argument(&mut self) -> Result {
        if self.state.input.take(1)[0] == b',' {
            self.begin_argument()
        } else {
            self.close_call()
        }
    }

    /// Notes where an argument starts, and skips its leading space.
    #[inline(never)]
    pub(super) fn begin_argument(&mut self) -> Result {
        let state = &mut self.state;
        if let Some(frame) = self.calls.innermost() {
            frame.state.argument_place = state.input_place();
        }
        loop {
            match state.input.window().first().copied() {
                Some(byte)
                    if Class::fixed(byte) == Class::Space && state.stands_alone(0, byte)? =>
                {
                    state.input.advance(1)
                }
                // No white space can follow: a list starts with a quote, and a compiled body
                // resumes at a name or an argument.
                None if state.input.next_list().is_some() || state.input.ends_at_held() => {
                    return Ok(());
                }
                None if state.widen()? => {}
                _ => return Ok(()),
            }
        }
    }
}
