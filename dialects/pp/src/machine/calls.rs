//! Beginning and making calls, and reporting them to the limits and the observer.

use std::rc::Rc;

use macrobox_kernel::bytes::{cold_path, pad};
use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::message;
use macrobox_kernel::native::Native;
use macrobox_kernel::observer::CallId;
use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::Symbol;

use super::captures::{Callee, Capture};
use super::names::Resolved;
use super::{BALANCED, Machine, flush};
use crate::builtins::{Call, Reply};
use crate::bytecode::{Closing, Keyword, Name, Row, Span};
use crate::error::{Result, Stop, error, error_about, spelled, unclosed_list};
use crate::scopes::Value;

impl Machine<'_> {
    pub(super) fn begin(&mut self, name: Name, closing: Closing, row: Row) -> Result {
        let name = self.resolve(name)?;
        let Resolved::Symbol(symbol) = name else {
            return self.begin_text(name, row);
        };
        let value = self.state.scopes.value(symbol);
        if let Closing::Unclosed(culprit) = closing
            && value.is_callable()
        {
            let name = self.state.scopes.name(symbol);
            return Err(unclosed_list(name, self.code.file, culprit));
        }
        let callee = match value {
            Value::Function(function) => {
                let function = Rc::clone(function);
                if self.enter_in_place(symbol, &function)? {
                    return Ok(());
                }
                Callee::Function(symbol, function)
            }
            &Value::Builtin(builtin) => {
                if self.call_in_place(symbol, builtin)? {
                    return Ok(());
                }
                Callee::Builtin(symbol, builtin)
            }
            Value::Native(native) => Callee::Native(symbol, Rc::clone(native)),
            _ => return self.begin_text(name, row),
        };
        self.capture(callee);
        // The opening parenthesis is not text.
        self.next += 1;
        Ok(())
    }

    fn begin_text(&mut self, name: Resolved, row: Row) -> Result {
        self.write_value(name, row)?;
        self.capture(Callee::Text);
        self.writer
            .restore(self.captures.last().expect(BALANCED).outer);
        Ok(())
    }

    pub(super) fn call(&mut self, parenthesis: Span, row: Row) -> Result {
        if self.list_is_text() {
            self.punctuate(parenthesis, row)?;
            let capture = self.captures.pop().expect(BALANCED);
            self.writer.collector.dissolve(&capture.arguments);
            return Ok(());
        }
        let capture = self.end_capture();
        match &capture.callee {
            Callee::Function(symbol, function) => {
                self.enter_function(*symbol, function, row, |machine| {
                    machine.bind(*symbol, function, &capture)
                })
            }
            Callee::Builtin(symbol, builtin) => {
                self.call_out(*symbol, &capture, row, |call| builtin.run(call))
            }
            Callee::Native(symbol, native) => {
                self.call_out(*symbol, &capture, row, |call| run_native(native, call))
            }
            Callee::Define(_) | Callee::Keyword | Callee::Text => Ok(()),
        }
    }

    /// Calls a function that is written in Rust.
    #[inline]
    fn call_out(
        &mut self,
        symbol: Symbol,
        capture: &Capture,
        row: Row,
        function: impl FnOnce(&mut Call) -> Result<Reply>,
    ) -> Result {
        self.open_call(symbol)?;
        self.workspace.result.clear();
        let place = self.place();
        let reply = self.writer.with_arguments(capture, |arguments, output| {
            function(&mut Call {
                arguments,
                place,
                state: &mut self.state,
                output,
                workspace: &mut self.workspace,
            })
        });
        let outcome = match reply {
            Ok(Reply::Include(inclusion)) => return self.open_file(*inclusion, row),
            Ok(Reply::Text) => self.write_result(row),
            Ok(Reply::Nothing) => Ok(()),
            Err(stop) => Err(stop),
        };
        self.close_call();
        outcome
    }

    #[inline(always)]
    pub(super) fn write_result(&mut self, row: Row) -> Result {
        let result = &mut self.workspace.result;
        let length = result.len();
        pad(result);
        self.writer.write_prefix(result, length, row)
    }

    /// Counts a keyword as a step for `--max-steps`.
    pub(super) fn step(&mut self, keyword: Keyword) -> Result {
        self.admit(self.state.scopes.keyword(keyword), CallId::default())?;
        self.calls.close();
        Ok(())
    }

    /// Counts a call that holds no memory as a step for `--max-steps`.
    #[inline(always)]
    pub(super) fn count_call(&mut self, symbol: Symbol) -> Result {
        (self.calls.count()).map_err(|exceeded| self.refusal(symbol, exceeded))
    }

    #[inline]
    fn admit(&mut self, symbol: Symbol, outer: CallId) -> Result {
        (self.state.run.budget().check(self.size()))
            .and_then(|()| self.calls.open(symbol, self.place(), || outer))
            .map(drop)
            .map_err(|exceeded| self.refusal(symbol, exceeded))
    }

    #[cold]
    fn refusal(&self, symbol: Symbol, exceeded: Exceeded) -> Box<Stop> {
        error_about(self.state.scopes.name(symbol), format!(": {exceeded}")).of_limit(exceeded)
    }

    #[inline]
    pub(super) fn open_call(&mut self, symbol: Symbol) -> Result {
        let outer = self.observer.map(|observer| observer.focused());
        self.admit(symbol, outer.unwrap_or_default())?;
        let scopes = &self.state.scopes;
        if let Some(observer) = self.observer {
            cold_path();
            let defined = scopes.binding(symbol).place;
            observer.enter(symbol, scopes.name(symbol), self.place(), defined);
            self.observer = self.observer.filter(|_| !observer.has_given_up());
        }
        if self.state.settings.debug_level >= 2 {
            let text = message!("calling ", spelled(scopes.name(symbol)));
            self.debug(self.place(), &text)?;
        }
        Ok(())
    }

    #[inline]
    pub(super) fn close_call(&mut self) {
        if let Some(observer) = self.observer
            && let Some(frame) = self.calls.innermost()
        {
            observer.focus(frame.state);
        }
        self.calls.close();
    }

    #[cold]
    pub(super) fn debug(&mut self, place: Place, text: &[u8]) -> Result {
        flush(&mut self.writer.output)?;
        let line = self.state.plain(place, &message!("debug: ", text));
        self.state.tell(line.trim_ascii_end());
        Ok(())
    }
}

fn run_native(native: &Native, call: &mut Call) -> Result<Reply> {
    let arguments: Vec<_> = call.arguments.texts().collect();
    call.workspace.result = (native.function)(&arguments)
        .map_err(|text| error(message!(spelled(&native.name), ": ", text)).about(&native.name))?;
    Ok(Reply::Text)
}
