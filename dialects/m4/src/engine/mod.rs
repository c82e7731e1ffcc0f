//! The expansion loop.
//!
//! Text goes to the output, or to the argument being collected if a call is
//! open. A defined name opens a call; its closing parenthesis runs the macro and
//! pushes the result back onto the input. The loop never recurses. It ends when
//! the input does, or at a limit.
//!
//! Nearly all text is taken by the two loops of [`fast_path`]. Where they cannot tell what comes
//! next they stop, and [`general_path`] takes one token. The body of a macro that is called often
//! is not read at all: see [`run_compiled`]. [`calls`] opens and closes frames, [`invoke`] runs the
//! macro, and [`limits`] keeps an eye on memory.

mod calls;
mod fast_path;
mod general_path;
mod inspected;
mod invoke;
mod limits;
mod run_compiled;
mod scanner;

use macrobox_kernel::calls::CallStack;
use macrobox_kernel::text::{Collector, Expansion};

use crate::builtins::Primitive;
use crate::diagnostics::Result;
use crate::state::State;
use calls::Pending;
use fast_path::{Stop, collect};

pub(crate) struct Engine<'h> {
    pub(crate) state: State<'h>,
    calls: CallStack<Pending>,
    collector: Collector<Primitive>,
    result: Expansion,
    /// A string or comment, which is not passed on until it is known to end.
    token: Vec<u8>,
    /// The depth that `-L` allows.
    nesting_limit: usize,
    /// Whether every call has hooks: the observer is told of it, or under `-i` the output is sent
    /// before it.
    needs_call_hooks: bool,
    /// The calls made since the memory limit was last checked.
    unchecked_calls: u8,
}

impl<'h> Engine<'h> {
    pub(crate) fn new(state: State<'h>, nesting_limit: Option<usize>) -> Self {
        Self {
            calls: CallStack::new(state.run.limits()),
            unchecked_calls: 0,
            needs_call_hooks: state.observer.is_some() || state.interactive,
            state,
            collector: Collector::default(),
            result: Expansion::default(),
            token: Vec::new(),
            nesting_limit: nesting_limit.unwrap_or(usize::MAX),
        }
    }

    /// Expands everything on the input stack.
    pub(crate) fn expand(&mut self) -> Result {
        if self.state.run.inspects() {
            return self.expand_inspected();
        }
        loop {
            if self.state.activations.is_running() {
                self.run_compiled()?;
            }
            let stop = match self.calls.innermost() {
                Some(frame) => collect(&mut self.state, &mut self.collector, &mut frame.state),
                None => self.copy(),
            };
            match stop {
                Stop::Word(key) => self.look_up(key)?,
                Stop::Close => self.close_call()?,
                Stop::Token => self.any_token()?,
                Stop::Edge if self.pass_edge()? => {}
                Stop::Edge => return self.end_of_input(),
            }
        }
    }

    /// Goes on from the end of the window, into the list, compiled body or file behind it. Returns
    /// false at the end of input.
    #[inline(never)]
    fn pass_edge(&mut self) -> Result<bool> {
        // Asking for the focus drops the marks of the results that have been read, so that
        // `may_resume` sees the mark of the compiled body beneath them.
        self.state.focus_on_input();
        if self.may_resume() {
            self.state.activations.resume(&mut self.state.input);
        } else if self.take_splice() {
            self.check_arguments()?;
            self.after_argument()?;
        } else if self.state.widen()? {
            self.check_arguments()?;
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// Splices the list that comes next into the open call as whole arguments, if reading its text
    /// would give just those.
    fn take_splice(&mut self) -> bool {
        if let Some((list, Some(b',' | b')'))) = self.state.input.next_list()
            && self.state.syntax.list_quotes() == Some(list.quotes())
            && let Some(frame) = self.calls.innermost()
            && self.collector.takes_splice(&frame.state.collected)
        {
            self.collector
                .push_splice(&mut frame.state.collected, list.clone());
            self.state.input.skip_list();
            return true;
        }
        false
    }

    #[cold]
    fn end_of_input(&mut self) -> Result {
        if let Some(frame) = self.calls.innermost() {
            self.state.place = frame.state.argument_place;
            if let Some(observer) = self.state.observer {
                observer.focus(frame.state.observed);
            }
            let arguments = self.collector.collected(&frame.state.collected);
            return Err(self.state.unclosed_call(frame.place, arguments));
        }
        self.state.input.finish();
        self.state.announce_ended_files();
        self.state.leave_input();
        Ok(())
    }
}
