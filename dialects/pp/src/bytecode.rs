//! Compiled input: a flat list of instructions, and the text that they point into.
//!
//! Nesting is expressed by jumps and by paired instructions, so there is no tree
//! to walk or to drop. A function's body stays in the code that defined it.

use std::cell::Cell;
use std::rc::Rc;

use macrobox_kernel::limits::Charge;
use macrobox_kernel::place::FileId;
use macrobox_kernel::symbols::Symbol;

/// The code of one top-level directive, with all that is nested in it.
#[derive(Default)]
pub(crate) struct Code {
    pub file: FileId,
    pub text: Vec<u8>,
    pub instructions: Vec<Instruction>,
    /// Where each keyword's code begins, in order. Empty unless steps are recorded.
    pub labels: Vec<Label>,
    /// The charge for the code's memory, if a function that it defines may keep it alive.
    pub charge: Option<Charge>,
}

/// The first instruction of a keyword. [`Keyword::Else`] stands for the jump that ends any branch.
#[derive(Clone, Copy)]
pub(crate) struct Label {
    pub address: Address,
    pub keyword: Keyword,
    /// Where the keyword's `@` is in [`Code::text`].
    pub text: usize,
}

impl Code {
    pub fn label_at(&self, address: Address) -> Option<Label> {
        let found = self
            .labels
            .binary_search_by_key(&address, |label| label.address);
        found.ok().map(|index| self.labels[index])
    }

    pub fn text(&self, span: Span) -> &[u8] {
        &self.text[span.start..span.end]
    }

    /// Bytes held.
    pub fn size(&self) -> usize {
        self.text.len() + self.instructions.len() * size_of::<Instruction>()
    }
}

/// A part of [`Code::text`].
#[derive(Clone, Copy, Default)]
pub(crate) struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn is_empty(self) -> bool {
        self.start == self.end
    }
}

/// The index of an instruction.
pub(crate) type Address = usize;

/// Identifies a line, for the rule that a line which starts with `@` and has no output loses its
/// newline. The line on which an argument list ends has the same row as the line on which the list
/// began.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Row(u32);

impl Row {
    /// Stands for no output at all.
    pub const NONE: Self = Self(0);
    /// Stands for output on a row that has ended.
    pub const ENDED: Self = Self(1);
    pub const FIRST: Self = Self(2);

    pub fn next(self) -> Self {
        self.0.checked_add(1).map_or(Self::FIRST, Self)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Instruction {
    pub op: Op,
    /// The line that an error in this instruction is reported on.
    pub line: u32,
    /// The row that this instruction's output counts for.
    pub row: Row,
}

#[derive(Clone, Copy)]
pub(crate) enum Op {
    Text(Span),
    /// The newline of a line that starts with `@`.
    LineEnd(Span),
    Refer(Reference, Name),
    /// `@*`
    Rest,
    /// `@.`
    Verbatim,
    /// An error that is reported only if this instruction is reached, and the text at fault.
    Fail(Fault, Span),

    /// A name before a parenthesis. Whether the parenthesis begins arguments or is plain text
    /// depends on the name's value at run time, so the instructions up to `Call` can act either
    /// way.
    Begin(Name, Closing),
    /// A parenthesis or white space of a list, which is written only if the list turns out to be text.
    Punctuation(Span),
    /// `@*` as a whole argument.
    Spread,
    /// Ends an argument. If the list is plain text, writes the comma.
    Separator(Span),
    /// Ends the last argument and makes the call. If the list is plain text, writes the
    /// parenthesis.
    Call(Span),
    /// Begins a computed name, or the arguments of a keyword other than `@define`.
    Capture,

    /// Begins the arguments of `@define`.
    BeginDefine,
    /// Ends the arguments of `@define`.
    Define,
    /// Ends the head of a function. Its body follows, up to the address.
    Function(Address),
    /// Ends a function's body, and holds the body's source for `-S pp,fun`.
    Return(Source),
    /// Ends the head of `@for` or `@splitfor`.
    Loop(Keyword),
    /// Takes the loop's next item, or else leaves for the address.
    Iterate(Address),

    /// Pushes an operand that needs no expansion.
    Literal(Span, Quoting),
    /// Pushes an integer operand that can be written out again as it stood.
    Integer(i64),
    /// The fast path for an operand that is one symbol holding text: pushes the value and passes
    /// over the next instruction, which is the general path.
    Load(Symbol, Quoting),
    /// Jumps to an operand's code, whose `EndOperand` jumps back.
    BeginOperand(Address),
    EndOperand(Address, Quoting),
    /// Ends the name in `@ifdef`, and pushes whether it is defined.
    IsDefined,
    Not,
    Compare(Comparison),
    /// For `&&` and `||`: jumps if the operand has this truth value, and otherwise drops the
    /// operand.
    Decide(bool, Address),
    /// Turns the operand into `0` or `1`.
    Truth,
    JumpUnless(Address),
    Jump(Address),
    /// The `JumpUnless` of an `@if` whose branches are arguments on several lines.
    /// The branches' output counts for the row of the `Leave`.
    Enter(Address),
    Leave,

    /// Makes the compiler skip a branch of a top-level `@if` that it has not read yet.
    Skip(Until),
    /// Asks for the next piece of the file.
    Next,
}

/// What is asked about a name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reference {
    /// `@name`
    Value,
    /// `@+name`
    Optional,
    /// `@?name`
    Test,
}

#[derive(Clone, Copy)]
pub(crate) enum Name {
    Symbol(Symbol),
    /// A variable argument, or their count.
    Number(usize),
    /// The text since the last `Capture`.
    Computed,
}

#[derive(Clone, Copy)]
pub(crate) enum Closing {
    Closed,
    Unclosed(Option<Culprit>),
}

/// The construct that may have swallowed a missing closer, and its line.
#[derive(Clone, Copy)]
pub(crate) enum Culprit {
    Parenthesis(u32),
    Quote(u32),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Quoting {
    Bare,
    /// In double quotes, which make a string even of digits.
    Quoted,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Comparison {
    Equal,
    Unequal,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Comparison {
    pub fn spelling(self) -> &'static str {
        ["==", "!=", "<", "<=", ">", ">="][self as usize]
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Until {
    NextBranch,
    End,
}

#[derive(Clone, Copy)]
pub(crate) enum Fault {
    StrayAt,
    /// An `@` that would join two lines, but for the blanks after it.
    AtBeforeBlanks,
    NoArguments,
    NoOperand,
    NoOperator,
    TooManyBranches,
}

/// The names that shape the input, and so are recognised when it is compiled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Keyword {
    If,
    Ifdef,
    Ifndef,
    Elseif,
    Else,
    Endif,
    Define,
    Enddef,
    Function,
    Endfun,
    For,
    Splitfor,
    Endfor,
}

impl Keyword {
    /// Each keyword with its spelling, in the order of the variants.
    pub const ALL: [(Self, &str); 13] = [
        (Self::If, "if"),
        (Self::Ifdef, "ifdef"),
        (Self::Ifndef, "ifndef"),
        (Self::Elseif, "elseif"),
        (Self::Else, "else"),
        (Self::Endif, "endif"),
        (Self::Define, "define"),
        (Self::Enddef, "enddef"),
        (Self::Function, "function"),
        (Self::Endfun, "endfun"),
        (Self::For, "for"),
        (Self::Splitfor, "splitfor"),
        (Self::Endfor, "endfor"),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    /// What ends the block that this keyword begins or belongs to.
    pub fn closer(self) -> Self {
        match self {
            Self::Define | Self::Enddef => Self::Enddef,
            Self::Function | Self::Endfun => Self::Endfun,
            Self::For | Self::Splitfor | Self::Endfor => Self::Endfor,
            _ => Self::Endif,
        }
    }

    /// What begins the block that this keyword belongs to.
    pub fn opener(self) -> Self {
        match self.closer() {
            Self::Enddef => Self::Define,
            Self::Endfun => Self::Function,
            Self::Endfor => Self::For,
            _ => Self::If,
        }
    }
}

/// A function's body as it was written, for `-S pp,fun`.
#[derive(Clone, Copy)]
pub(crate) struct Source {
    pub body: Span,
    /// Whether the line of `@function` starts with `@`.
    pub starts_on_at_line: bool,
    /// Whether the line of `@endfun` starts with `@`.
    pub ends_on_at_line: bool,
}

/// What `@function` defines.
pub(crate) struct Function {
    pub code: Rc<Code>,
    pub entry: Address,
    pub source: Source,
    pub parameters: Box<[Symbol]>,
    pub is_variadic: bool,
    /// Calls that have not returned, for `-r`.
    pub open_calls: Cell<u64>,
}
