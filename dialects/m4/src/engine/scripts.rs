//! Running [scripts](crate::script): each op does what reading its text would.

use std::cell::OnceCell;
use std::mem;

use macrobox_kernel::expansion::Frame;
use macrobox_kernel::source::Place;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::text::OpenCall;

use super::Engine;
use super::results::Collected;
use crate::builtins::{Behaviour, Builtin, Conditional, Primitive};
use crate::definition::{Definition, Parameter};
use crate::report::Result;
use crate::script::{Activation, Choice, Ending, Op, Step};

/// How far a step's op got.
enum Progress {
    /// The step is done.
    Made,
    /// This call is to be made, once the step's pieces are collected.
    Ready(Definition, Collected),
    /// The innermost call is to be closed in the general way.
    Watched,
    Ended,
    /// The op cannot be run, so its text must be read.
    Failed,
}

impl Engine<'_> {
    /// Whether a script that still holds comes next, given that the window is empty.
    #[inline(always)]
    pub(super) fn may_resume(&self) -> bool {
        let state = &self.state;
        state.input.ends_at_held()
            && (state.scripts.innermost()).is_some_and(|held| {
                state.input.settled_place() == Some(held.place) && held.script.holds(state)
            })
    }

    /// Runs scripts until all have ended or are suspended.
    #[inline(never)]
    pub(super) fn run_scripts(&mut self) -> Result {
        while let Some(active) = self.state.scripts.take_running() {
            self.run(active)?;
        }
        Ok(())
    }

    /// Runs a script until something else may have to come first, and puts it back.
    #[inline(always)]
    fn run(&mut self, active: Box<Activation>) -> Result {
        let (script, place, mut at) = (&*active.script, active.place, active.next);
        let mut holds = script.knows_all_names(&self.state);
        self.state.credit(active.call);
        while holds {
            let step = &script.steps[at];
            let (definition, call) = match self.begin_step(step, &active, &mut at)? {
                Progress::Made => continue,
                Progress::Ready(definition, call) => (definition, call),
                Progress::Watched => {
                    self.state.scripts.put_back(active, at + 1);
                    return self.close_call();
                }
                Progress::Ended => {
                    self.state.scripts.put_back(active, at);
                    return Ok(());
                }
                Progress::Failed => {
                    self.state
                        .scripts
                        .put_back_failed(active, at, &mut self.state.input);
                    return Ok(());
                }
            };
            self.collect_pieces(step, &active);
            (self.state.place, at) = (place, step.next.into());
            if let Ending::Choose(choice) = step.ending {
                if let Some(index) = self.choose(
                    &script.choices[usize::from(choice)],
                    &call.arguments,
                    &mut at,
                ) {
                    self.state.scripts.put_back(active, at);
                    self.push_chosen(&call.arguments, index);
                    return Ok(());
                }
            } else if let Some(
                builtin @ &Builtin {
                    behaviour: Behaviour::Run(function),
                    interrupts: false,
                    ..
                },
            ) = definition.builtin()
            {
                if !self.run_builtin(builtin, function, &call)? {
                    self.state.scripts.put_back(active, at);
                    return self.push_result(&call);
                }
                self.state.credit(active.call);
                holds = script.knows_all_names(&self.state);
            } else {
                self.state.scripts.put_back(active, at);
                return self.make_call(&definition, &call);
            }
        }
        self.state.scripts.put_back(active, at);
        self.state.scripts.suspend(&mut self.state.input);
        Ok(())
    }

    /// Runs a step's op. It moves `at` on only if that is all of the step.
    #[inline(always)]
    fn begin_step(&mut self, step: &Step, active: &Activation, at: &mut usize) -> Result<Progress> {
        let (script, place) = (&*active.script, active.place);
        *at = match step.op {
            Op::Call(symbol) if step.ending == Ending::Open => {
                let Some(definition) = self.unwatched_definition(symbol) else {
                    return Ok(Progress::Failed);
                };
                self.open_call(symbol, definition.clone(), place, Some(active))?;
                self.collect_pieces(step, active);
                step.next.into()
            }
            Op::Call(symbol) => {
                return Ok(self.call_without_frame(symbol, script.conditional(step), active));
            }
            Op::Name(symbol) if self.is_macro_alone(symbol) => {
                return Ok(self.call_without_frame(symbol, None, active));
            }
            Op::Close if self.end_argument_at(place) => {
                return Ok(self.take_frame(place).unwrap_or(Progress::Watched));
            }
            Op::Expect(count) if self.is_collecting(script.conditional(step), count.into()) => {
                return Ok(self.take_frame(place).unwrap_or(Progress::Failed));
            }
            Op::Comma(_) if self.end_argument_at(place) => {
                self.collect_pieces(step, active);
                step.next.into()
            }
            Op::Jump(target) => target.into(),
            Op::Return => return Ok(Progress::Ended),
            Op::Suspend => return Ok(Progress::Failed),
            Op::Text(literal) | Op::Comma(literal) => {
                let (source, length) = script.literal(literal);
                self.emit(source, length);
                *at + 1
            }
            _ if self.run_rare(step, active) => *at + 1,
            _ => return Ok(Progress::Failed),
        };
        Ok(Progress::Made)
    }

    /// Begins a call whose arguments call nothing. It must be of `conditional`, if one is given.
    #[inline(always)]
    fn call_without_frame(
        &mut self,
        symbol: Symbol,
        conditional: Option<Conditional>,
        active: &Activation,
    ) -> Progress {
        let place = active.place;
        let is_expected = |definition: &&Definition| {
            conditional.is_none() || definition.conditional() == conditional
        };
        match self
            .unwatched_definition(symbol)
            .filter(is_expected)
            .cloned()
        {
            Some(definition) if self.calls.count_call() => {
                if let Some(observer) = self.state.observer {
                    (self.state).announce(observer, active.call, symbol, &definition, place);
                }
                Progress::Ready(
                    definition,
                    Collected {
                        symbol,
                        place,
                        arguments: self.collector.open(),
                        is_balanced: true,
                    },
                )
            }
            _ => Progress::Failed,
        }
    }

    /// The definition, unless there is none or a call of it needs the general way.
    #[inline(always)]
    fn unwatched_definition(&self, symbol: Symbol) -> Option<&Definition> {
        let symbols = &self.state.symbols;
        symbols
            .definition(symbol)
            .filter(|_| !symbols.is_watched(symbol) && self.calls.depth() < self.nesting_limit)
    }

    /// Whether a name is called even without parentheses.
    #[inline(always)]
    fn is_macro_alone(&self, symbol: Symbol) -> bool {
        self.state
            .symbols
            .definition(symbol)
            .is_some_and(|definition| !definition.needs_parentheses())
    }

    /// Takes the innermost call's frame, if it is from `place` and not traced.
    #[inline(always)]
    fn take_frame(&mut self, place: Place) -> Option<Progress> {
        let frame = self
            .calls
            .innermost()
            .filter(|frame| !frame.state.traced && frame.place == place)?;
        let progress = Progress::Ready(
            frame.state.definition.clone(),
            frame.state.collected(frame.symbol, place, &self.state),
        );
        self.state.credit(frame.state.observed);
        self.calls.close();
        Some(progress)
    }

    #[inline(always)]
    fn collect_pieces(&mut self, step: &Step, active: &Activation) {
        for piece in active.script.pieces(step) {
            let (source, length) = match piece.slot {
                Some(slot) => active.argument(slot),
                None => active.script.literal(piece.literal),
            };
            self.collector.push(source, length);
            for _ in 0..piece.ends {
                self.collector.separate();
            }
        }
    }

    /// Ends the current argument, if a comma or parenthesis at `place` does.
    #[inline(always)]
    fn end_argument_at(&mut self, place: Place) -> bool {
        match self.calls.innermost().map(|frame| &mut frame.state) {
            Some(call) if call.parentheses == 0 => {
                self.collector.end_argument(&mut call.collected);
                call.argument_place = place;
                true
            }
            _ => false,
        }
    }

    /// Whether the innermost call is of `conditional`, and is just past `count` arguments.
    #[inline(always)]
    fn is_collecting(&mut self, conditional: Option<Conditional>, count: usize) -> bool {
        self.calls
            .innermost()
            .is_some_and(|Frame { state: call, .. }| {
                call.definition.conditional() == conditional
                    && call.parentheses == 0
                    && self.collector.plain_count(&call.collected) == Some(count)
            })
    }

    /// Moves `at` past a conditional, or to its chosen branch. If it chose text
    /// that was collected, the call stays open and this tells the argument.
    #[inline(always)]
    fn choose(
        &mut self,
        choice: &Choice,
        call: &OpenCall<Primitive>,
        at: &mut usize,
    ) -> Option<usize> {
        let (bounds, bytes) = self.collector.all_plain(call)?;
        let text = |index: usize| &bytes[bounds[index]..bounds[index + 1]];
        let index = choice
            .conditional
            .choose_quietly(&self.state, choice.branches.len(), text);
        *at = choice.after.into();
        match choice.branches.get(index) {
            Some(&Some(branch)) => *at = branch.into(),
            Some(None) if !text(index).is_empty() => return Some(index),
            _ => {}
        }
        self.collector.close(call);
        None
    }

    #[inline(never)]
    fn push_chosen(&mut self, call: &OpenCall<Primitive>, index: usize) {
        self.state
            .push_argument(&self.collector.arguments(call, &OnceCell::new()), index);
        self.collector.close(call);
    }

    /// Runs an op that calls nothing, if it can.
    #[inline(never)]
    fn run_rare(&mut self, step: &Step, active: &Activation) -> bool {
        match step.op {
            Op::Dnl(symbol) => {
                let builtin = self
                    .unwatched_definition(symbol)
                    .and_then(Definition::builtin);
                if !(builtin.is_some_and(Builtin::is_dnl) && self.calls.count_call()) {
                    return false;
                }
                if let Some(observer) = self.state.observer {
                    observer.count(symbol, self.state.symbols.name(symbol));
                }
            }
            Op::Argument(slot) => self.emit_argument(slot, active),
            Op::List(special) => {
                self.emit_built(|_, text| active.write(Parameter::Special(special), text))
            }
            Op::Name(symbol) => {
                self.emit_built(|engine, text| text.extend(engine.state.symbols.name(symbol)))
            }
            Op::AllArguments => self.emit_all_arguments(active),
            Op::Open => self.emit_punctuation(b'(', 1),
            Op::Close => self.emit_punctuation(b')', -1),
            _ => return false,
        }
        true
    }

    #[inline(always)]
    fn emit_argument(&mut self, slot: u8, active: &Activation) {
        let (source, length) = active.argument(slot);
        self.emit(source, length);
    }

    fn emit_all_arguments(&mut self, active: &Activation) {
        for slot in 0..active.count {
            if slot > 0 && !self.end_argument_at(active.place) {
                self.emit_punctuation(b',', 0);
            }
            self.emit_argument(slot, active);
        }
    }

    /// Emits the text that `write` builds.
    fn emit_built(&mut self, write: impl FnOnce(&Self, &mut Vec<u8>)) {
        let mut text = mem::take(&mut self.token);
        write(self, &mut text);
        self.emit(&text, text.len());
        text.clear();
        self.token = text;
    }

    /// Emits a byte that changes the count of open parentheses by `change`.
    fn emit_punctuation(&mut self, byte: u8, change: isize) {
        match self.calls.innermost() {
            Some(frame) => {
                frame.state.parentheses = frame.state.parentheses.wrapping_add_signed(change);
                self.collector.push_byte(byte);
            }
            None => self.state.output.write(&[byte]),
        }
    }
}
