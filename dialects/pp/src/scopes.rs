//! Globals and locals, on the kernel's stacks of definitions.
//!
//! The bottom of a name's stack is its global, even if that is undefined. Each local lies above it,
//! and records the call depth of its function. A function sees the top entry if that has its own
//! depth, and otherwise the bottom one.

use std::mem;
use std::rc::Rc;

use macrobox_kernel::diagnostics::did_you_mean;
use macrobox_kernel::message;
use macrobox_kernel::native::Native;
use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::{Symbol, Symbols};

use crate::builtins::{BUILTINS, Builtin, PREDEFINED, Predefined};
use crate::bytecode::{Function, Keyword};
use crate::characters::is_identifier;
use crate::error::{LITERAL_AT, Result, Stop, error, error_about, quoted};
use crate::number::is_digits;
use crate::value::Text;

/// A local's buffer is used again if it is no larger than this.
const LARGEST_SPARE: usize = 256;
const GLOBAL: usize = 0;

#[derive(Default)]
pub(crate) enum Value {
    #[default]
    Undefined,
    /// A symbol's text. It is shared only while a `@define` of the same name holds it in the new value.
    Text(Rc<Text>),
    Function(Rc<Function>),
    Native(Rc<Native>),
    Builtin(&'static Builtin),
    Keyword(Keyword),
    Predefined(Predefined),
}

impl Value {
    pub fn is_callable(&self) -> bool {
        matches!(self, Self::Function(_) | Self::Native(_) | Self::Builtin(_))
    }

    fn size(&self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            _ => 0,
        }
    }
}

#[derive(Default)]
pub(crate) struct Binding {
    pub value: Value,
    pub place: Place,
    depth: usize,
}

#[derive(Default)]
pub(crate) struct Scopes {
    symbols: Symbols<Binding>,
    /// The locals of all open functions, oldest first.
    locals: Vec<Symbol>,
    /// For each open function, where its locals begin.
    starts: Vec<usize>,
    keywords: Vec<Symbol>,
    spare: Vec<Rc<Text>>,
    size: usize,
    /// `-l`
    pub legal_names_only: bool,
}

impl Scopes {
    pub fn new(natives: &[Native]) -> Self {
        let mut scopes = Self::default();
        let mut install = |name: &[u8], value| {
            let symbol = scopes.intern(name);
            scopes.replace(symbol, value, Place::default());
        };
        for builtin in BUILTINS {
            install(builtin.name.as_bytes(), Value::Builtin(builtin));
        }
        for &(name, variable) in PREDEFINED {
            install(name.as_bytes(), Value::Predefined(variable));
        }
        for native in natives {
            install(&native.name, Value::Native(Rc::new(native.clone())));
        }
        for (keyword, name) in Keyword::ALL {
            install(name.as_bytes(), Value::Keyword(keyword));
        }
        scopes.keywords = (Keyword::ALL.map(|(_, name)| scopes.intern(name.as_bytes()))).into();
        scopes
    }

    /// Bytes held.
    pub fn size(&self) -> usize {
        self.symbols.size() + self.size + self.locals.len() * size_of::<Binding>()
    }

    pub fn name(&self, symbol: Symbol) -> &[u8] {
        self.symbols.name(symbol)
    }

    pub fn keyword(&self, keyword: Keyword) -> Symbol {
        self.keywords[keyword as usize]
    }

    pub fn intern(&mut self, name: &[u8]) -> Symbol {
        self.symbols.find(name).unwrap_or_else(|| {
            let symbol = self.symbols.intern(name);
            self.symbols.define(symbol, Binding::default());
            symbol
        })
    }

    /// Interns a name that was computed, and so can be anything.
    pub fn checked(&mut self, name: &[u8]) -> Result<Symbol> {
        if self.legal_names_only && !is_identifier(name) {
            return Err(error(message!(quoted(name), " is not a legal name")).about(name));
        }
        Ok(self.intern(name))
    }

    /// Interns a name that is to be given a value.
    pub fn definable(&mut self, name: &[u8]) -> Result<Symbol> {
        if name.is_empty() {
            return Err(error("a name cannot be empty"));
        }
        if is_digits(name) {
            let complaint = message!(quoted(name), " is reserved for a variable argument");
            return Err(error(complaint).about(name));
        }
        let symbol = self.checked(name)?;
        match self.value(symbol) {
            Value::Keyword(_) | Value::Predefined(_) => Err(self.fixed(symbol)),
            _ => Ok(symbol),
        }
    }

    /// The binding of `symbol` that the running function sees.
    #[inline]
    pub fn binding(&self, symbol: Symbol) -> &Binding {
        match self.symbols.definition(symbol) {
            Some(top) if top.depth == self.depth() => top,
            _ => self.global(symbol),
        }
    }

    #[inline]
    pub fn value(&self, symbol: Symbol) -> &Value {
        &self.binding(symbol).value
    }

    /// Whether the running function sees a symbol of this name that holds text.
    pub fn holds_text(&self, name: &[u8]) -> bool {
        (self.symbols.find(name)).is_some_and(|symbol| matches!(self.value(symbol), Value::Text(_)))
    }

    fn global(&self, symbol: Symbol) -> &Binding {
        let bottom = self.symbols.stack(symbol).next();
        bottom.expect("interning gives each name a global")
    }

    fn depth(&self) -> usize {
        self.starts.len()
    }

    fn is_local(&self, symbol: Symbol) -> bool {
        let top = self.symbols.definition(symbol);
        top.is_some_and(|top| top.depth == self.depth() && top.depth != GLOBAL)
    }

    /// Sets the local of that name if there is one, and else the global.
    pub fn define(&mut self, symbol: Symbol, value: Value, place: Place) -> Result {
        match self.value(symbol) {
            Value::Builtin(_) | Value::Keyword(_) | Value::Predefined(_) => Err(self.fixed(symbol)),
            _ => {
                self.replace(symbol, value, place);
                Ok(())
            }
        }
    }

    pub fn define_text(&mut self, symbol: Symbol, text: &[u8], place: Place) -> Result {
        let value = self.text(text);
        self.define(symbol, value, place)
    }

    /// Defines `symbol` as `middle` between two texts. If `middle` is still the symbol's own value,
    /// it grows in place.
    pub fn define_around(
        &mut self,
        symbol: Symbol,
        mut middle: Rc<Text>,
        (before, after): (&[u8], &[u8]),
        place: Place,
    ) -> Result {
        self.define(symbol, Value::Undefined, place)?;
        let text = Rc::make_mut(&mut middle);
        text.prepend(before);
        text.append(after);
        self.define(symbol, Value::Text(middle), place)
    }

    /// Sets a local, or at the top level a global. A local may hide a built-in function.
    pub fn define_local(&mut self, symbol: Symbol, text: &[u8], place: Place) -> Result {
        if !self.in_function() || self.is_local(symbol) {
            return self.define_text(symbol, text, place);
        }
        self.add_local(symbol, text, place);
        Ok(())
    }

    /// Makes a local that the running function does not have yet.
    #[inline(always)]
    pub fn add_local(&mut self, symbol: Symbol, text: &[u8], place: Place) {
        let (value, depth) = (self.text(text), self.depth());
        self.size += text.len();
        self.locals.push(symbol);
        let binding = Binding {
            value,
            place,
            depth,
        };
        self.symbols.push(symbol, binding);
    }

    /// Removes the local of that name if there is one, and else the global.
    pub fn undefine(&mut self, name: &[u8]) -> Result {
        match self.symbols.find(name) {
            Some(symbol) if !self.drop_local(symbol) => {
                self.define(symbol, Value::Undefined, Place::default())
            }
            _ => Ok(()),
        }
    }

    pub fn in_function(&self) -> bool {
        self.depth() != GLOBAL
    }

    pub fn enter_function(&mut self) {
        self.starts.push(self.locals.len());
    }

    pub fn leave_function(&mut self) {
        let start = self.starts.last().copied().unwrap_or_default();
        for index in start..self.locals.len() {
            self.drop_local(self.locals[index]);
        }
        self.locals.truncate(start);
        self.starts.pop();
    }

    #[inline(always)]
    fn drop_local(&mut self, symbol: Symbol) -> bool {
        let depth = self.depth();
        match self.symbols.definition_mut(symbol) {
            Some(top) if top.depth == depth && depth != GLOBAL => {
                let value = mem::take(&mut top.value);
                self.symbols.pop(symbol);
                self.recycle(value);
                true
            }
            _ => false,
        }
    }

    fn text(&mut self, text: &[u8]) -> Value {
        let mut buffer = self.spare.pop().unwrap_or_default();
        Rc::make_mut(&mut buffer).append(text);
        Value::Text(buffer)
    }

    #[inline]
    fn replace(&mut self, symbol: Symbol, value: Value, place: Place) {
        let binding = if self.is_local(symbol) {
            self.symbols.definition_mut(symbol)
        } else {
            self.symbols.bottom_mut(symbol)
        };
        let Some(binding) = binding else { return };
        binding.place = place;
        self.size += value.size();
        let old = mem::replace(&mut binding.value, value);
        self.recycle(old);
    }

    #[inline(always)]
    fn recycle(&mut self, value: Value) {
        self.size -= value.size();
        if let Value::Text(mut old) = value
            && let Some(bytes) = Rc::get_mut(&mut old)
            && bytes.capacity() <= LARGEST_SPARE
        {
            bytes.clear();
            self.spare.push(old);
        }
    }

    /// The globals for which `pick` has something, sorted by name.
    pub fn globals<'a, T>(&'a self, pick: impl Fn(&'a Value) -> Option<T>) -> Vec<(&'a [u8], T)> {
        let mut globals: Vec<_> = (self.symbols.all())
            .filter_map(|symbol| Some((self.name(symbol), pick(&self.global(symbol).value)?)))
            .collect();
        globals.sort_unstable_by_key(|&(name, _)| name);
        globals
    }

    fn fixed(&self, symbol: Symbol) -> Box<Stop> {
        let complaint = " is built in, and cannot be redefined or undefined";
        error_about(self.name(symbol), complaint)
    }

    pub fn undefined(&self, symbol: Symbol) -> Box<Stop> {
        let name = self.name(symbol);
        let visible = (self.symbols.all())
            .filter(|&symbol| !matches!(self.value(symbol), Value::Undefined))
            .map(|symbol| self.name(symbol));
        let guess = if self.symbols.stack(symbol).count() > 1 {
            Some(b"a function does not see its caller's locals".to_vec())
        } else {
            did_you_mean(name, visible)
        };
        let help = match guess {
            Some(guess) => message!(guess, " (or ", LITERAL_AT, ")"),
            None => LITERAL_AT.into(),
        };
        error_about(name, " is not defined").help(help)
    }
}
