//! Defining, entering and leaving the functions that are written in pp.

use std::cell::Cell;
use std::rc::Rc;
use std::{iter, mem};

use macrobox_kernel::diagnostics::{cycle_in, show_cycle};
use macrobox_kernel::message;
use macrobox_kernel::symbols::Symbol;

use super::captures::Capture;
use super::{BALANCED, Continuation, Machine};
use crate::builtins::check_count;
use crate::bytecode::{Address, Function, Keyword, Op, Row};
use crate::error::{Result, Stop, error, error_about, quoted, spelled};
use crate::lists::List;
use crate::scopes::{Scopes, Value};

const ELLIPSIS: &[u8] = b"...";

/// A call that has not returned.
pub(super) struct Activation {
    symbol: Symbol,
    function: Rc<Function>,
    continuation: Continuation,
    callers_rest: List,
    lists_top: usize,
}

impl Activation {
    pub fn is_variadic(&self) -> bool {
        self.function.is_variadic
    }
}

impl Machine<'_> {
    /// Defines a function whose body runs from the next instruction up to `end`.
    pub(super) fn define_function(&mut self, end: Address) -> Result {
        self.step(Keyword::Function)?;
        let (capture, place) = (self.end_capture(), self.place());
        let entry = mem::replace(&mut self.next, end);
        let Op::Return(source) = self.code.instructions[end - 1].op else {
            unreachable!("{BALANCED}");
        };
        let scopes = &mut self.state.scopes;
        self.writer.with_arguments(&capture, |arguments, _| {
            let symbol = scopes.definable(arguments.text(0))?;
            let mut names: Vec<_> = arguments.shifted().texts().collect();
            let is_variadic = names.pop_if(|last| *last == ELLIPSIS).is_some();
            let function = Function {
                code: Rc::clone(&self.code),
                entry,
                source,
                parameters: parameters(&names, scopes)?,
                is_variadic,
                open_calls: Cell::new(0),
            };
            scopes.define(symbol, Value::Function(Rc::new(function)), place)
        })
    }

    /// Starts a function's body. `bind` opens its scope, and returns its variable arguments.
    #[inline(always)]
    pub(super) fn enter_function(
        &mut self,
        symbol: Symbol,
        function: &Rc<Function>,
        row: Row,
        bind: impl FnOnce(&mut Self) -> Result<List>,
    ) -> Result {
        let calls = function.open_calls.get() + 1;
        if calls >= self.state.settings.recursion_limit {
            return Err(self.too_deep(symbol, calls));
        }
        self.note_call_from_file();
        self.open_call(symbol)?;
        let lists_top = self.lists.top();
        let rest = bind(self).inspect_err(|_| self.close_call())?;
        function.open_calls.set(calls);
        let code = Rc::clone(&function.code);
        let activation = Activation {
            symbol,
            continuation: self.suspend(code, function.entry, self.writer.sink, row),
            callers_rest: mem::replace(&mut self.state.rest, rest),
            lists_top,
            function: Rc::clone(function),
        };
        self.activations.push(activation);
        Ok(())
    }

    /// The error for the limit of `-r`, which shows the cycle of calls that leads back to `symbol`.
    #[cold]
    fn too_deep(&self, symbol: Symbol, calls: u64) -> Box<Stop> {
        let scopes = &self.state.scopes;
        let callers = self.activations.iter().rev().map(|it| it.symbol);
        let complaint = match cycle_in(iter::once(symbol).chain(callers)) {
            Some(cycle) => {
                let names = Vec::from_iter(cycle.iter().map(|&it| spelled(scopes.name(it))));
                message!(
                    format!(" is {calls} calls deep: "),
                    show_cycle("calls", &names),
                    "; if that does end, raise -r"
                )
            }
            None => format!(" is {calls} calls deep in itself, use -r to raise the limit").into(),
        };
        error_about(scopes.name(symbol), complaint)
    }

    /// Gives the parameters their values, and returns the variable arguments.
    pub(super) fn bind(
        &mut self,
        symbol: Symbol,
        function: &Function,
        capture: &Capture,
    ) -> Result<List> {
        let mut passed_on = self.state.rest.clone();
        if !capture.ends_in_rest {
            passed_on.start = passed_on.end;
        }
        let (place, named) = (self.place(), function.parameters.len());
        let (scopes, lists) = (&mut self.state.scopes, &mut self.lists);
        self.writer.with_arguments(capture, |arguments, _| {
            let (own, count) = (arguments.count(), arguments.count() + passed_on.len());
            let most = if function.is_variadic {
                usize::MAX
            } else {
                named
            };
            // `@f()` is one empty argument, and also none.
            let is_empty_list = most == 0 && (own, count) == (1, 1) && arguments.text(0).is_empty();
            if !is_empty_list {
                check_count(scopes.name(symbol), count, named..=most)?;
            }
            scopes.enter_function();
            for (index, &parameter) in function.parameters.iter().enumerate() {
                let spread = (index >= own).then(|| passed_on.next()).flatten();
                let value = spread.map_or(arguments.text(index), |item| lists.item(item));
                scopes.add_local(parameter, value, place);
            }
            if own <= named || is_empty_list {
                return Ok(passed_on);
            }
            let extra = lists.push(arguments.texts().skip(named));
            lists.repeat(passed_on);
            Ok(extra.start..lists.top())
        })
    }

    pub(super) fn leave_function(&mut self) {
        let activation = self.activations.pop().expect(BALANCED);
        activation.function.open_calls.update(|calls| calls - 1);
        self.state.scopes.leave_function();
        self.state.rest = activation.callers_rest;
        self.lists.truncate(activation.lists_top);
        self.resume(activation.continuation);
    }
}

fn parameters(names: &[&[u8]], scopes: &mut Scopes) -> Result<Box<[Symbol]>> {
    if names.contains(&ELLIPSIS) {
        return Err(error("only the last parameter can be ...").about(ELLIPSIS));
    }
    let mut sorted = names.to_vec();
    sorted.sort_unstable();
    if let Some(pair) = sorted.windows(2).find(|pair| pair[0] == pair[1]) {
        return Err(error(message!(
            "two parameters are named ",
            quoted(pair[0])
        )));
    }
    names.iter().map(|name| scopes.definable(name)).collect()
}
