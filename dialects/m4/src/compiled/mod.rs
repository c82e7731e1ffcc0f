//! Compiled bodies: the text of a busy macro is lexed once, and not on every call.
//!
//! A call of a macro means "put the body, with the arguments in it, in front of
//! the input". For a macro that is called often, the engine instead runs a list of
//! [`Op`]s, each of which does what reading one stretch of that text would do.
//! Names are looked up and quotes are matched already, and a branch of `ifelse`
//! or `ifdef` is a jump, so the branches not taken are never copied.
//!
//! A compiled body is only a way of holding unread input, and every op knows the text that it
//! stands for. When an op finds that things are not as it assumes, or text has to go in front of
//! it, the body is *suspended*: its text up to the next call is written to the input, and a hole
//! there stands for the rest. If the engine reaches the hole between two tokens, the body is
//! resumed. If the engine needs to see into the hole, the rest is written out too.
//!
//! A compiled body assumes the quotes and comments that it was made under, that its
//! arguments are balanced in those quotes, that some of them have certain [`shapes`], and that the words
//! which it takes for text still name nothing. A call of a short macro may be [`inline`]d.

mod activations;
mod compile;
mod inline;
mod plan;
mod shapes;
#[cfg(test)]
mod tests;

use std::cell::{Cell, OnceCell, RefCell};
use std::ops::Range;
use std::rc::Rc;

use macrobox_kernel::bytes::scan::ByteQuotes;
use macrobox_kernel::limits::{Budget, Charge};
use macrobox_kernel::observer::Observer;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::text::{self, Pieces, Template};

use crate::builtins::Conditional;
use crate::definition::{Body, Parameter, Special};
use crate::state::State;
use crate::syntax::Stamp;
use activations::COUNT_SLOT;
pub(crate) use activations::{Activation, Activations};
use plan::Piece;
pub(crate) use plan::{Ending, Step};
use shapes::Shapes;

/// A compiled body is costly to make, and slower than text while it is out of the cache.
/// Unit tests compile sooner, to spend their time on compiled bodies.
const CALLS_BEFORE_COMPILING: u32 = if cfg!(test) { 2 } else { 32 };
/// Inlining makes a compiled body several times as large, so it waits for a second compilation.
const CALLS_BEFORE_INLINING: u32 = 8 * CALLS_BEFORE_COMPILING;

/// A position in any of a compiled body's lists, which the limit on its parts keeps short enough.
type Index = u16;
type Part = text::Part<Parameter>;

/// A stretch of [`CompiledBody::literals`].
#[derive(Clone, Copy)]
pub(crate) struct Literal {
    start: Index,
    length: Index,
}

#[derive(Clone, Copy)]
pub(crate) enum Op {
    /// Text that stands for itself, without its outer quotes.
    Text(Literal),
    /// `$#`, or an argument that stands inside quotes, by its slot in the activation.
    Argument(u8),
    /// An argument outside quotes, which must be read unless it is empty.
    Bare(u8),
    /// `$*` or `$@` inside quotes.
    List(Special),
    /// `$@` outside quotes, or `$*` of arguments that mean nothing.
    AllArguments,
    /// Under `-s`, checks that the string which follows gets no syncline. The ops for text would
    /// put one inside it.
    Unsynced,
    /// A comma and the white space after it.
    Comma(Literal),
    Open,
    Close,
    /// A name with no parenthesis after it.
    Name(Symbol),
    /// A name, its parenthesis and the white space after that.
    Call(Symbol),
    /// A name for `dnl`, and the rest of its line.
    Dnl(Symbol),
    /// Checks that the innermost call is the conditional that the next `Choose` ends, and has this
    /// many arguments so far. From here on, branches are collected as empty.
    Expect(Index),
    /// Closes the conditional's call and goes to the chosen branch, by this entry of
    /// [`CompiledBody::choices`].
    Choose(Index),
    /// Goes to the text of the call that follows, if this entry of [`CompiledBody::inlined`] still
    /// holds.
    Inline(Index),
    Jump(Index),
    /// Text whose meaning depends on the arguments, or on what follows the body.
    Suspend,
    Return,
}

pub(crate) struct Choice {
    pub(crate) conditional: Conditional,
    /// For each argument, where its ops start, if it is a branch.
    pub(crate) branches: Box<[Option<Index>]>,
    /// The op after the call.
    pub(crate) after: Index,
}

/// A call whose text is compiled in its place.
pub(crate) struct Inlined {
    pub(crate) symbol: Symbol,
    /// The serial number of the body that the symbol must have.
    pub(crate) serial: u64,
    /// Where the ops of that text start.
    pub(crate) start: Index,
}

/// The text that some ops stand for.
struct Text {
    template: Template<Parameter>,
    _charge: Charge,
}

impl Text {
    #[inline(always)]
    fn pieces(&self) -> Pieces<'_, Parameter> {
        self.template.split(|_| None)
    }
}

/// What is written to the input on suspending at some op.
struct Exit {
    text: Text,
    resume: Option<usize>,
}

/// The ways of leaving a compiled body at one op, each worked out when it is first taken.
#[derive(Default)]
struct Exits {
    /// First for an op that has not been reached, then for one that could not be run.
    suspended: [OnceCell<Box<Exit>>; 2],
    rest: OnceCell<Box<Text>>,
}

/// A body as ops. It is kept small, since a library's compiled bodies compete for the cache with
/// its text.
pub(crate) struct CompiledBody {
    name: Symbol,
    stamp: Stamp,
    /// [`State::named_words`] when the words that are taken for text were last looked up.
    named_words: Cell<u32>,
    /// How many arguments a call may have, and how many bytes of them.
    counts: Range<u8>,
    largest_arguments: u32,
    /// The highest number of an argument that the body names, and whether it has `$@` or `$*`, and
    /// `$#`.
    used_slots: u8,
    uses_list: bool,
    uses_count: bool,
    /// What is assumed of the arguments.
    shapes: Shapes,
    /// Whether the body was compiled for `-s`.
    is_synced: bool,
    /// One step for each op.
    pub(crate) steps: Box<[Step]>,
    pieces: Box<[Piece]>,
    literals: Box<[u8]>,
    pub(crate) choices: Box<[Choice]>,
    pub(crate) inlined: Box<[Inlined]>,
    exits: Box<[Exits]>,
    source: Box<Source>,
}

/// What a compiled body needs only when it is suspended, or its words are looked up again.
struct Source {
    /// The body, with `$0` filled in.
    parts: Vec<Part>,
    /// For each op, the parts that it stands for.
    spans: Vec<Range<usize>>,
    quotes: ByteQuotes,
    /// The words that are taken for text.
    words: Vec<Vec<u8>>,
    /// The budget for the texts of exits, which are made when first needed.
    budget: Budget,
    _charge: Charge,
}

impl CompiledBody {
    /// The bytes from the start of `literal` on, and its length.
    #[inline(always)]
    pub(crate) fn literal(&self, literal: Literal) -> (&[u8], usize) {
        (
            &self.literals[literal.start as usize..],
            literal.length as usize,
        )
    }

    #[inline(always)]
    pub(crate) fn pieces(&self, step: &Step) -> &[Piece] {
        &self.pieces[step.pieces.start as usize..step.pieces.end as usize]
    }

    /// The conditional that `step` ends by choosing a branch of.
    #[inline(always)]
    pub(crate) fn conditional(&self, step: &Step) -> Option<Conditional> {
        match step.ending {
            Ending::Choose(choice) => Some(self.choices[usize::from(choice)].conditional),
            _ => None,
        }
    }

    #[inline(always)]
    fn takes(&self, bounds: &[usize], bytes: &[u8]) -> bool {
        let (size, count) = (bytes.len() - bounds[0], bounds.len() - 1);
        (self.counts.start.into()..self.counts.end.into()).contains(&count)
            & (size + count <= self.largest_arguments as usize)
    }

    /// Whether the body was compiled for the syntax and the options in force.
    #[inline(always)]
    fn suits(&self, state: &State) -> bool {
        self.stamp == state.syntax.stamp()
            && self.is_synced == state.synclines.is_some()
            && !state.debug.watches_all_calls()
    }

    /// Whether the words that are taken for text still name nothing.
    #[inline(always)]
    fn knows_all_names(&self, state: &State) -> bool {
        self.named_words.get() == state.named_words || self.words_are_text(state)
    }

    #[cold]
    #[inline(never)]
    fn words_are_text(&self, state: &State) -> bool {
        let are_text = self
            .source
            .words
            .iter()
            .all(|word| state.symbols.find(word).is_none());
        if are_text {
            self.named_words.set(state.named_words);
        }
        are_text
    }

    /// The ops whose text follows from `at` on, in order.
    fn path(&self, at: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(at), |&at| match self.steps[at].op {
            Op::Return => None,
            Op::Jump(target) => Some(target as usize),
            Op::Choose(choice) => Some(self.choices[choice as usize].after.into()),
            _ => Some(at + 1),
        })
    }

    fn text_of(&self, ops: impl Iterator<Item = usize>) -> Text {
        let parts = ops.flat_map(|at| &self.source.parts[self.source.spans[at].clone()]);
        let template = Template::from_iter(parts.copied());
        Text {
            _charge: self.source.budget.charge(template.size()),
            template,
        }
    }

    /// All the text from op `at` on.
    fn rest(&self, at: usize) -> &Text {
        self.exits[at]
            .rest
            .get_or_init(|| Box::new(self.text_of(self.path(at))))
    }

    #[inline(always)]
    pub(crate) fn ends_at(&self, at: usize) -> bool {
        matches!(self.steps[at].op, Op::Return)
    }

    /// What suspending at op `at` writes, and where it resumes: at the next call, but not at an op
    /// that `failed`.
    #[inline(always)]
    fn exit(&self, at: usize, failed: bool) -> &Exit {
        self.exits[at].suspended[usize::from(failed)].get_or_init(|| {
            let mut later = self.path(at).skip(failed.into());
            let resume = later.find(|&at| {
                matches!(
                    self.steps[at].op,
                    Op::Call(_) | Op::Expect(..) | Op::Inline(_)
                )
            });
            let text = self.text_of(self.path(at).take_while(|&at| Some(at) != resume));
            Box::new(Exit { text, resume })
        })
    }
}

/// Compiled bodies leave all tracing to the general path, and `--explain` of synclines too.
fn allows_compiled(state: &State) -> bool {
    state.syntax.stamp().is_some()
        && !state.debug.watches_all_calls()
        && !(state.synclines.is_some() && state.observer.is_some_and(Observer::explains))
}

/// The arguments that lie between `bounds` in `bytes`: how many count, and the text of any slot.
#[inline(always)]
fn slots<'a>(bounds: &'a [usize], bytes: &'a [u8]) -> (u8, impl Fn(u8) -> &'a [u8]) {
    let text = |slot| match bounds.get(usize::from(slot)..) {
        Some(&[start, end, ..]) => &bytes[start..end],
        _ => &[],
    };
    ((bounds.len() - 1).min(COUNT_SLOT.into()) as u8, text)
}

/// The compiled form of a body, or the count of calls until it gets one.
#[derive(Default)]
pub(crate) struct Cache {
    calls: Cell<u32>,
    /// The most that may be assumed of the arguments, after the calls that were looked at.
    shapes: Cell<Shapes>,
    compiled: RefCell<Option<Rc<CompiledBody>>>,
}

impl Body {
    /// The compiled form that a call by `name` can use now, if there is one. The call's arguments
    /// lie between `bounds` in `bytes`. This also counts the call, and compiles the body once it is
    /// busy.
    #[inline(always)]
    pub(crate) fn compiled(
        &self,
        name: Symbol,
        bounds: &[usize],
        bytes: &[u8],
        state: &mut State,
    ) -> Option<Rc<CompiledBody>> {
        let calls = self.cache.calls.get().saturating_add(1);
        if calls != CALLS_BEFORE_INLINING
            && let Some(compiled) = &*self.cache.compiled.borrow()
            && compiled.name == name
            && compiled.suits(state)
            && compiled.knows_all_names(state)
        {
            if !compiled.takes(bounds, bytes) {
                return None;
            } else if compiled.shapes == Shapes::ANY
                || self.has_shapes(compiled, bounds, bytes, state)
            {
                // Later calls count only if they cannot use the compiled form.
                if calls < CALLS_BEFORE_INLINING {
                    self.cache.calls.set(calls);
                }
                return Some(Rc::clone(compiled));
            }
        }
        self.cache.calls.set(calls);
        // Waiting twice as long each time bounds the cost of a body whose assumptions keep failing.
        if calls.is_power_of_two() && calls >= CALLS_BEFORE_COMPILING {
            self.compile_for(name, bounds, bytes, state);
        }
        None
    }

    /// Whether a call's arguments have the shapes that `compiled` assumes. Any that they lack are
    /// never assumed again.
    #[inline(never)]
    fn has_shapes(
        &self,
        compiled: &CompiledBody,
        bounds: &[usize],
        bytes: &[u8],
        state: &State,
    ) -> bool {
        let (count, text) = slots(bounds, bytes);
        let fit = compiled.shapes.fit(count, &text, state);
        if !fit {
            (self.cache.shapes).update(|shapes| shapes.weakened(count, text, state));
        }
        fit
    }

    #[cold]
    fn compile_for(&self, name: Symbol, bounds: &[usize], bytes: &[u8], state: &mut State) {
        if !allows_compiled(state) {
            return;
        }
        let (count, text) = slots(bounds, bytes);
        (self.cache.shapes).update(|shapes| shapes.weakened(count, text, state));
        let compiled = compile::compile(self, name, self.cache.shapes.get(), state);
        for step in compiled.iter().flat_map(|compiled| &compiled.steps) {
            if let Op::Name(symbol) | Op::Call(symbol) | Op::Dnl(symbol) = step.op {
                state.symbols.pin(symbol);
            }
        }
        state.symbols.pin(name);
        self.cache.compiled.replace(compiled.map(Rc::new));
    }
}
