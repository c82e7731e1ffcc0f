//! Running [compiled bodies](crate::compiled): each op does what reading its text would.

use std::mem;

use macrobox_kernel::calls::Frame;
use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::text::{OpenCall, Spelled};

use super::Engine;
use super::invoke::Collected;
use crate::builtins::{Behaviour, Builtin, Conditional, Primitive};
use crate::compiled::{Activation, Choice, Ending, Inlined, Op, Step};
use crate::definition::{Definition, Parameter};
use crate::diagnostics::Result;

impl Engine<'_> {
    /// Whether a suspended body comes next, and its assumptions still hold. The window must be
    /// empty.
    #[inline(always)]
    pub(super) fn may_resume(&self) -> bool {
        let state = &self.state;
        state.input.ends_at_held()
            && (state.activations.innermost()).is_some_and(|held| {
                state.input.settled_place() == Some(held.place) && held.holds(state)
            })
    }

    /// Runs compiled bodies until all have ended or are suspended.
    #[inline(never)]
    pub(super) fn run_compiled(&mut self) -> Result {
        while let Some(active) = self.state.activations.take_running() {
            self.run(active)?;
        }
        Ok(())
    }

    /// Runs the ops of `active` until other input may have to be read first. An op that cannot be
    /// run breaks the loop, and its text is then read.
    #[inline(always)]
    fn run(&mut self, active: Box<Activation>) -> Result {
        let (compiled, place, mut at) = (&*active.compiled, active.place, active.next);
        self.state.credit(active.call);
        if !active.knows_all_names(&self.state) {
            return self.suspend_at(active, at, false);
        }
        loop {
            let step = &compiled.steps[at];
            // Each arm either readies a call, which is made below, or goes on to the next op.
            let ready = match step.op {
                Op::Call(symbol) => match step.ending {
                    Ending::Open => {
                        let Some(definition) = self.unwatched_definition(symbol) else {
                            break;
                        };
                        let pending = self.begin_call(definition.clone(), place);
                        self.open_untraced_call(symbol, pending, &active)?;
                        active.collect(step, &mut self.collector);
                        at = step.next.into();
                        continue;
                    }
                    Ending::Test(choice) => {
                        let choice = &compiled.choices[usize::from(choice)];
                        let Some(branch) = self.test(symbol, step, choice, &active) else {
                            break;
                        };
                        at = branch;
                        continue;
                    }
                    _ => self.call_without_frame(symbol, compiled.conditional(step), &active),
                },
                Op::Inline(entry) => {
                    let inlined = &compiled.inlined[usize::from(entry)];
                    at = if self.enter_inlined(inlined) {
                        inlined.start.into()
                    } else {
                        at + 1
                    };
                    continue;
                }
                Op::Name(symbol) if !self.is_watched(symbol) && self.call_bare(symbol) => {
                    at = step.next.into();
                    continue;
                }
                Op::Name(symbol) if self.is_macro_alone(symbol) => {
                    self.call_without_frame(symbol, None, &active)
                }
                Op::Close if self.end_argument_at(place) => {
                    let Some(ready) = self.take_frame(place) else {
                        self.state.activations.put_back(active, at + 1, false);
                        return self.close_call();
                    };
                    Some(ready)
                }
                Op::Expect(count) if self.is_collecting(step, count.into(), &active) => {
                    self.take_frame(place)
                }
                Op::Comma(_) if self.end_argument_at(place) => {
                    active.collect(step, &mut self.collector);
                    at = step.next.into();
                    continue;
                }
                Op::Dnl(symbol) if !self.count_dnl(symbol) => break,
                Op::Text(_) | Op::Argument(_) | Op::Dnl(_) => {
                    self.emit_pieces(step, &active);
                    at = step.next.into();
                    continue;
                }
                Op::Return => {
                    self.state.activations.finish(active);
                    return Ok(());
                }
                Op::Bare(slot) if active.argument(slot).1 == 0 => {
                    at = step.next.into();
                    continue;
                }
                Op::Bare(slot) if compiled.ends_at(step.next.into()) => {
                    let state = &mut self.state;
                    (state.activations).finish_with_argument(active, slot, &mut state.input);
                    return Ok(());
                }
                Op::Bare(_) | Op::Suspend => break,
                _ => {
                    let Some(next) = self.run_rare(at, &active) else {
                        break;
                    };
                    at = next;
                    continue;
                }
            };
            let Some((definition, call)) = ready else {
                break;
            };
            active.collect(step, &mut self.collector);
            (self.state.place, at) = (place, step.next.into());
            if let Ending::Choose(choice) = step.ending {
                let choice = &compiled.choices[usize::from(choice)];
                if let Some(index) = self.choose(choice, &call.arguments, &mut at) {
                    self.state.activations.put_back(active, at, false);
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
                    self.state.activations.put_back(active, at, false);
                    return self.push_result(&call);
                } else if !active.knows_all_names(&self.state) {
                    return self.suspend_at(active, at, false);
                }
                self.state.credit(active.call);
            } else {
                self.state.activations.put_back(active, at, false);
                return self.make_call(&definition, &call);
            }
        }
        self.suspend_at(active, at, true)
    }

    /// Suspends all bodies that are running, and `active` at op `at`, which may have `failed`.
    #[cold]
    #[inline(never)]
    fn suspend_at(&mut self, active: Box<Activation>, at: usize, failed: bool) -> Result {
        self.state.activations.put_back(active, at, failed);
        self.state.activations.suspend(&mut self.state.input);
        Ok(())
    }

    /// Counts a call of `dnl`. Returns false, with nothing done, if the call must be made after all.
    #[inline(always)]
    fn count_dnl(&mut self, symbol: Symbol) -> bool {
        let builtin = self
            .unwatched_definition(symbol)
            .and_then(Definition::builtin);
        let is_counted = builtin.is_some_and(Builtin::is_dnl) && self.calls.count_call();
        if is_counted && let Some(observer) = self.state.observer {
            observer.count(symbol, self.state.symbols.name(symbol));
        }
        is_counted
    }

    /// Counts a call whose text is inlined. Returns false, with nothing done, if the call must be
    /// made after all.
    #[inline(always)]
    fn enter_inlined(&mut self, inlined: &Inlined) -> bool {
        let definition = self.unwatched_definition(inlined.symbol);
        matches!(definition, Some(Definition::Text(body)) if body.serial == inlined.serial)
            && self.calls.count_call()
    }

    /// Makes a conditional's call by comparing its pieces where they are, and tells where the
    /// compiled body goes on.
    #[inline(always)]
    fn test(
        &mut self,
        symbol: Symbol,
        step: &Step,
        choice: &Choice,
        active: &Activation,
    ) -> Option<usize> {
        let conditional = self.unwatched_definition(symbol)?.conditional();
        if conditional != Some(choice.conditional) || !self.count_call(symbol, active) {
            return None;
        }
        let pieces = active.compiled.pieces(step);
        let text = |index: usize| {
            let (source, length) = active.text(&pieces[index]);
            &source[..length]
        };
        let index = choice
            .conditional
            .choose_quietly(&self.state, pieces.len(), text);
        let branch = choice.branches.get(index).copied().flatten();
        Some(branch.unwrap_or(choice.after).into())
    }

    /// Begins a call whose arguments call nothing. If `conditional` is given, the name must still
    /// stand for it.
    #[inline(always)]
    fn call_without_frame(
        &mut self,
        symbol: Symbol,
        conditional: Option<Conditional>,
        active: &Activation,
    ) -> Option<(Definition, Collected)> {
        let definition = self.unwatched_definition(symbol)?.clone();
        let is_expected = conditional.is_none() || definition.conditional() == conditional;
        (is_expected && self.count_call(symbol, active)).then(|| {
            let call = Collected {
                symbol,
                place: active.place,
                arguments: self.collector.open(),
                is_balanced: true,
            };
            (definition, call)
        })
    }

    /// Counts and announces a call that has no frame. Returns false, with nothing done, at a limit.
    #[inline(always)]
    fn count_call(&mut self, symbol: Symbol, active: &Activation) -> bool {
        let is_counted = self.calls.count_call();
        if is_counted && self.state.observer.is_some() {
            self.announce(symbol, active);
        }
        is_counted
    }

    #[cold]
    #[inline(never)]
    fn announce(&mut self, symbol: Symbol, active: &Activation) {
        if let Some(observer) = self.state.observer
            && let Some(definition) = self.state.symbols.definition(symbol).cloned()
        {
            (self.state).announce(observer, active.call, symbol, &definition, active.place);
        }
    }

    /// The definition of `symbol`, unless it has none, is traced, or would nest deeper than `-L`
    /// allows.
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

    /// Takes the innermost call's frame, if that call is from `place` and is not traced.
    #[inline(always)]
    fn take_frame(&mut self, place: Place) -> Option<(Definition, Collected)> {
        let frame = self.calls.innermost()?;
        if frame.state.traced || frame.place != place {
            return None;
        }
        self.state.credit(frame.state.observed);
        self.pop_frame()
    }

    /// Ends the current argument at a comma or parenthesis from `place`. Returns false if that byte
    /// is only text: outside any call, or within inner parentheses.
    #[inline(always)]
    fn end_argument_at(&mut self, place: Place) -> bool {
        match self.calls.innermost().map(|frame| &mut frame.state) {
            Some(call) if call.parentheses == 0 => {
                self.collector.end_argument();
                call.argument_place = place;
                true
            }
            _ => false,
        }
    }

    /// Whether the innermost call is the conditional that `step` of `active` ends, and is just past
    /// `count` arguments.
    #[inline(always)]
    fn is_collecting(&mut self, step: &Step, count: usize, active: &Activation) -> bool {
        self.calls
            .innermost()
            .is_some_and(|Frame { state: call, .. }| {
                call.definition.conditional() == active.compiled.conditional(step)
                    && call.observed == active.call
                    && call.parentheses == 0
                    && self.collector.plain_count(&call.collected) == Some(count)
            })
    }

    /// Moves `at` past a conditional, or to its chosen branch. If the chosen argument was collected
    /// and not compiled, the call stays open and the result is that argument's index.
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

    #[cold]
    #[inline(never)]
    fn push_chosen(&mut self, call: &OpenCall<Primitive>, index: usize) {
        self.state
            .push_argument(&self.collector.arguments(call, &Spelled::default()), index);
        self.collector.close(call);
    }

    /// Runs op `at`, one of the rarer ones that call no macro. Returns the next op, or `None` if
    /// this one cannot be run.
    #[cold]
    #[inline(never)]
    fn run_rare(&mut self, at: usize, active: &Activation) -> Option<usize> {
        match active.compiled.steps[at].op {
            Op::Jump(target) => return Some(target.into()),
            Op::Unsynced if !self.emits_synclines() => {}
            Op::Comma(literal) => {
                let (source, length) = active.compiled.literal(literal);
                self.emit(source, length);
            }
            Op::List(special) => {
                self.emit_built(|_, text| active.write(Parameter::Special(special), text))
            }
            Op::Name(symbol) => {
                self.emit_built(|engine, text| text.extend(engine.state.symbols.name(symbol)))
            }
            Op::AllArguments => self.emit_all_arguments(active),
            Op::Open => self.emit_punctuation(b'(', 1),
            Op::Close => self.emit_punctuation(b')', -1),
            _ => return None,
        }
        Some(at + 1)
    }

    /// Like [`Self::emit`] for each piece of a step that is only text.
    #[inline(always)]
    fn emit_pieces(&mut self, step: &Step, active: &Activation) {
        if self.calls.depth() > 0 {
            for (source, length) in active.texts(step) {
                self.collector.push(source, length);
            }
        } else {
            self.write_pieces(step, active);
        }
    }

    #[inline(never)]
    fn write_pieces(&mut self, step: &Step, active: &Activation) {
        self.state.write_expanded(active.texts(step));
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
            None => self.emit(&[byte], 1),
        }
    }
}
