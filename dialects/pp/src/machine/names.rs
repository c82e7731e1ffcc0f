//! `@name`, `@+name`, `@?name` and `@*`.

use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::Symbol;

use super::Machine;
use super::definitions::SHORTEST_SHARED;
use crate::bytecode::{Name, Reference, Row};
use crate::error::{Result, error_about};
use crate::number::{is_digits, position, write_integer};
use crate::scopes::Value;

/// A name that has been computed, if it had to be.
#[derive(Clone, Copy)]
pub(super) enum Resolved {
    Symbol(Symbol),
    Number(usize),
}

impl Machine<'_> {
    #[inline(always)]
    pub(super) fn resolve(&mut self, name: Name) -> Result<Resolved> {
        let resolved = match name {
            Name::Symbol(symbol) => Resolved::Symbol(symbol),
            Name::Number(number) => Resolved::Number(number),
            Name::Computed => self.computed_name()?,
        };
        if self.state.settings.imports_environment
            && let Resolved::Symbol(symbol) = resolved
        {
            self.import(symbol)?;
        }
        Ok(resolved)
    }

    #[inline(never)]
    fn computed_name(&mut self) -> Result<Resolved> {
        self.check_memory()?;
        let capture = self.end_capture();
        (self.writer).with_arguments(&capture, |arguments, _| match arguments.text(0) {
            digits if is_digits(digits) => Ok(Resolved::Number(position(digits))),
            name => self.state.scopes.checked(name).map(Resolved::Symbol),
        })
    }

    #[cold]
    fn import(&mut self, symbol: Symbol) -> Result {
        let scopes = &mut self.state.scopes;
        if let Value::Undefined = scopes.value(symbol)
            && let Ok(name) = str::from_utf8(scopes.name(symbol))
            && let Some(value) = self.state.run.host().variable(name)
        {
            scopes.define_text(symbol, &value, Place::default())?;
        }
        Ok(())
    }

    #[inline]
    pub(super) fn refer(&mut self, reference: Reference, name: Name, row: Row) -> Result {
        let name = self.resolve(name)?;
        match reference {
            Reference::Test => {
                let digit = b'0' + u8::from(self.is_defined(name));
                self.writer.write(&[digit], row)
            }
            Reference::Optional if !self.is_defined(name) => Ok(()),
            _ => self.write_value(name, row),
        }
    }

    pub(super) fn test_name(&mut self) -> Result {
        let name = self.resolve(Name::Computed)?;
        self.operands.push_truth(self.is_defined(name));
        Ok(())
    }

    fn is_defined(&self, name: Resolved) -> bool {
        match name {
            Resolved::Symbol(symbol) => {
                !matches!(self.state.scopes.value(symbol), Value::Undefined)
            }
            Resolved::Number(0) => self.activations.last().is_some_and(|top| top.is_variadic()),
            Resolved::Number(number) => number <= self.state.rest.len(),
        }
    }

    #[inline]
    pub(super) fn write_value(&mut self, name: Resolved, row: Row) -> Result {
        let symbol = match name {
            Resolved::Symbol(symbol) => symbol,
            Resolved::Number(number) => return self.write_variable_argument(number, row),
        };
        let scopes = &self.state.scopes;
        let binding = scopes.binding(symbol);
        match (&binding.value, self.observer) {
            (Value::Text(text), _)
                if text.len() >= SHORTEST_SHARED && self.is_redefining(symbol) =>
            {
                self.share_old_value(symbol, text.clone(), row)
            }
            (Value::Text(text), _) if text.len() >= SHORTEST_SHARED && self.is_text_to_count() => {
                self.lend_long_text(symbol, text.clone(), row)
            }
            (Value::Text(text), None) => self.writer.write(text, row),
            (Value::Text(text), Some(observer)) if !observer.explains() => {
                observer.count(symbol, scopes.name(symbol));
                self.writer.write(text, row)
            }
            (Value::Text(text), Some(observer)) => {
                let outer = observer.focused();
                observer.enter(symbol, scopes.name(symbol), self.place(), binding.place);
                self.writer.write(text, row)?;
                observer.focus(outer);
                Ok(())
            }
            (Value::Predefined(variable), _) => {
                let value = variable(&self.state, self.place_in_file());
                self.writer.write(&value, row)
            }
            (Value::Undefined, _) => Err(scopes.undefined(symbol)),
            (Value::Keyword(_), _) => Err(error_about(
                scopes.name(symbol),
                " cannot be used in this way",
            )),
            _ => Err(error_about(scopes.name(symbol), " needs an argument list")),
        }
    }

    fn write_variable_argument(&mut self, number: usize, row: Row) -> Result {
        let mut rest = self.state.rest.clone();
        let Some(index) = number.checked_sub(1) else {
            self.workspace.result.clear();
            write_integer(rest.len() as i64, &mut self.workspace.result);
            return self.writer.write(&self.workspace.result, row);
        };
        let item = rest.nth(index).map(|index| self.lists.item(index));
        self.writer.write(item.unwrap_or_default(), row)
    }

    pub(super) fn write_rest(&mut self, row: Row) -> Result {
        let mut items = self.lists.items(self.state.rest.clone());
        self.writer.write(items.next().unwrap_or_default(), row)?;
        items.try_for_each(|item| {
            self.writer.write(b" ", row)?;
            self.writer.write(item, row)
        })
    }
}
