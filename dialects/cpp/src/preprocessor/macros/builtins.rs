//! The macros that are computed.

use macrobox_kernel::bytes::path::base_name;
use macrobox_kernel::clock::Time;
use macrobox_kernel::message;
use macrobox_kernel::token::{CLOSE, Expander, MacroId, OPEN, Replacement, Shape, Spot};

use crate::config::Stage;
use crate::config::features::Feature;
use crate::config::language::{Family, Language};
use crate::config::warnings::{Level, Warning};
use crate::headers::HeaderId;
use crate::platform::Features;
use crate::preprocessor::macros::Details;
use crate::preprocessor::{Reader, directives};
use crate::printer::escaped;
use crate::token::{COLON, Classified, HeaderKind, Kind, SCOPE, Token, class};

pub struct Builtin {
    name: &'static str,
    run: fn(&mut Reader, &mut Use) -> Replacement,
    exists_in: fn(&Language) -> bool,
    /// The warning for defining or undefining it.
    pub guarded_by: Warning,
}

/// One mention of a built-in.
pub struct Use<'a> {
    pub name: Token,
    /// Where the outermost call stands.
    pub site: Spot,
    pub expander: &'a mut Expander,
}

#[derive(Default)]
pub struct BuiltinState {
    counter: u64,
    now: Option<Time>,
    /// Built-ins that are reading operands.
    depth: u32,
}

/// Operands are read by native recursion, and no real program nests them.
const DEEPEST_OPERAND: u32 = 64;

impl Builtin {
    const fn new(name: &'static str, run: fn(&mut Reader, &mut Use) -> Replacement) -> Self {
        Self {
            name,
            run,
            exists_in: |_| true,
            guarded_by: Warning::Always,
        }
    }

    /// Reproducible builds redefine it, so the warning has an option.
    const fn overridable(self) -> Self {
        Self {
            guarded_by: Warning::BuiltinMacroRedefined,
            ..self
        }
    }

    const fn only(self, exists_in: fn(&Language) -> bool) -> Self {
        Self { exists_in, ..self }
    }
}

fn is_compiled(language: &Language) -> bool {
    language.family != Family::Assembler
}

static BUILTINS: &[Builtin] = &[
    Builtin::new("__TIMESTAMP__", timestamp).overridable(),
    Builtin::new("__TIME__", |reader, _| now(reader, "__TIME__", "%H:%M:%S")).overridable(),
    Builtin::new("__DATE__", |reader, _| now(reader, "__DATE__", "%b %e %Y")).overridable(),
    Builtin::new("__FILE__", file).overridable(),
    Builtin::new("__FILE_NAME__", file_name).overridable(),
    Builtin::new("__BASE_FILE__", base_file).overridable(),
    Builtin::new("__LINE__", line),
    Builtin::new("__INCLUDE_LEVEL__", include_level),
    Builtin::new("__COUNTER__", counter),
    Builtin::new("__has_attribute", |reader, call| {
        attribute(reader, call, Features::attribute)
    })
    .only(is_compiled),
    Builtin::new("__has_c_attribute", |reader, call| {
        attribute(reader, call, Features::c_attribute)
    })
    .only(is_compiled),
    Builtin::new("__has_cpp_attribute", |reader, call| {
        attribute(reader, call, Features::cpp_attribute)
    })
    .only(is_compiled),
    Builtin::new("__has_builtin", has_builtin).only(is_compiled),
    Builtin::new("__has_include", |reader, call| {
        directives::has_include(reader, call, false)
    }),
    Builtin::new("__has_include_next", |reader, call| {
        directives::has_include(reader, call, true)
    }),
    Builtin::new("__has_embed", directives::has_embed)
        .only(|language| language.has(Feature::Embed)),
    Builtin::new("_Pragma", directives::pragma_operator).only(|language| !language.traditional),
];

impl Reader<'_> {
    pub fn define_builtins(&mut self) {
        for builtin in BUILTINS
            .iter()
            .filter(|builtin| (builtin.exists_in)(&self.config.language))
        {
            let id = self.macros.add(
                Shape::Builtin,
                Details {
                    builtin: Some(builtin),
                    ..Details::default()
                },
            );
            let name = self.macros.intern(builtin.name.as_bytes());
            self.macros.bind(name, Some(id));
        }
    }

    pub fn run_builtin(
        &mut self,
        expander: &mut Expander,
        name: Token,
        id: MacroId,
        site: Spot,
    ) -> Replacement {
        let builtin = self.macros[id].details.builtin;
        // The traditional scanner has replaced all that is to be replaced in a directive's operands.
        let Some(builtin) = builtin.filter(|_| self.file_aside.is_none()) else {
            return Replacement::Declined;
        };
        if self.builtins.depth == DEEPEST_OPERAND {
            self.warn(
                Level::Fatal,
                message!(
                    builtin.name,
                    format!(" is nested more than {DEEPEST_OPERAND} deep")
                ),
            );
            return Replacement::Declined;
        }
        self.builtins.depth += 1;
        let replacement = (builtin.run)(
            self,
            &mut Use {
                name,
                site,
                expander,
            },
        );
        self.builtins.depth -= 1;
        let Replacement::Token(value) = replacement else {
            return replacement;
        };
        self.set_aside(name, Some(site));
        // Outside any macro, the value counts as written where its name was.
        let home = name.home().filter(|_| expander.is_idle());
        Replacement::Token(value.with_class(class(value.kind(), home)).at(name.spot()))
    }

    pub fn number(&mut self, value: impl Into<u64>) -> Replacement {
        Replacement::Token(self.make_token(Kind::Number, None, value.into().to_string().as_bytes()))
    }

    fn string(&mut self, text: &[u8]) -> Replacement {
        Replacement::Token(self.make_token(
            Kind::String,
            None,
            &message!("\"", escaped(text), "\""),
        ))
    }

    /// A path as `-fmacro-prefix-map` has it; the last option that fits wins.
    fn mapped(&self, path: &[u8]) -> Vec<u8> {
        let mut maps = self.config.prefix_map.iter().rev();
        let mapped = maps.find_map(|(old, new)| Some([new, path.strip_prefix(&old[..])?].concat()));
        mapped.unwrap_or_else(|| path.to_vec())
    }

    pub fn in_system_header(&self) -> bool {
        self.printer.lines.current.kind != HeaderKind::User
    }

    /// Whether `token` is the parenthesis `wanted`; it is an error if not.
    pub fn expect_parenthesis(
        &mut self,
        token: Token,
        wanted: macrobox_kernel::symbols::Symbol,
        owner: Token,
    ) -> bool {
        if token.symbol != wanted {
            let message = message!(
                self.quoted(owner),
                " needs a '",
                self.macros.spelling(wanted),
                "', not ",
                self.quoted(token)
            );
            self.error(message);
        }
        token.symbol == wanted
    }
}

fn file(reader: &mut Reader, call: &mut Use) -> Replacement {
    let path = reader.mapped(
        &reader
            .printer
            .files
            .name(reader.printer.lines.place(call.site.line).file),
    );
    reader.string(&path)
}

fn file_name(reader: &mut Reader, call: &mut Use) -> Replacement {
    let path = reader
        .printer
        .files
        .name(reader.printer.lines.place(call.site.line).file);
    let name = reader.mapped(base_name(&path));
    reader.string(&name)
}

fn base_file(reader: &mut Reader, _: &mut Use) -> Replacement {
    let path = reader.mapped(reader.config.input.as_deref().unwrap_or_default());
    reader.string(&path)
}

fn line(reader: &mut Reader, call: &mut Use) -> Replacement {
    // Within an object-like macro, even arguments that come from later lines are on its own.
    let outermost = reader.macros.definition(reader.invocation.symbol);
    let is_in_function =
        outermost.is_some_and(|id| matches!(reader.macros[id].shape, Shape::Function(_)));
    let line = if reader.config.tracks_expansion && is_in_function {
        call.site.line
    } else {
        reader.invocation.line
    };
    reader.number(reader.printer.lines.place(line).line)
}

fn include_level(reader: &mut Reader, _: &mut Use) -> Replacement {
    let level = reader.printer.lines.includers(reader.lexer.line).count();
    reader.number(level as u64)
}

fn counter(reader: &mut Reader, _: &mut Use) -> Replacement {
    if reader.config.stage == Stage::DirectivesOnly && reader.mode.in_directive {
        reader.error("__COUNTER__ cannot be used in a directive with -fdirectives-only");
    }
    reader.builtins.counter += 1;
    reader.number(reader.builtins.counter - 1)
}

fn warn_of_date(reader: &mut Reader, name: &str) {
    reader.warn(
        Level::Warning(Warning::DateTime),
        format!("{name} makes the build irreproducible"),
    );
}

fn now(reader: &mut Reader, name: &str, format: &str) -> Replacement {
    warn_of_date(reader, name);
    let now = reader.builtins.now.take().unwrap_or_else(|| {
        reader.run.now().unwrap_or_else(|error| {
            reader.error(error.to_string());
            reader.run.local_time(0)
        })
    });
    let text = now.format(format.as_bytes());
    reader.builtins.now = Some(now);
    reader.string(&text)
}

/// When the current file was last changed.
fn timestamp(reader: &mut Reader, _: &mut Use) -> Replacement {
    warn_of_date(reader, "__TIMESTAMP__");
    let status = reader.headers[reader.current_header().unwrap_or(HeaderId::MAIN)].status;
    let time = status
        .map(|status| reader.run.local_time(status.modified))
        .or_else(|| reader.run.now().ok());
    let text = time.map(|time| time.format(b"%a %b %e %H:%M:%S %Y"));
    reader.string(text.as_deref().unwrap_or(b"??? ??? ?? ??:??:?? ????"))
}

/// The name after the next token, which must be `opener`'s `(`.
fn first_operand(reader: &mut Reader, call: &mut Use) -> Option<Token> {
    let open = call.expander.next(reader);
    reader
        .expect_parenthesis(open, OPEN, call.name)
        .then(|| name_operand(reader, call))?
}

fn name_operand(reader: &mut Reader, call: &mut Use) -> Option<Token> {
    let token = call.expander.next(reader);
    if !token.is_name() {
        reader.error(message!(
            reader.quoted(call.name),
            " needs a name, not ",
            reader.quoted(token)
        ));
    }
    token.is_name().then_some(token)
}

fn attribute(
    reader: &mut Reader,
    call: &mut Use,
    ask: fn(&Features, Option<&[u8]>, &[u8]) -> u32,
) -> Replacement {
    let mut answer = || {
        let (mut scope, mut name) = (None, first_operand(reader, call)?);
        let mut next = call.expander.next(reader);
        if next.symbol == SCOPE
            || next.symbol == COLON && call.expander.next(reader).symbol == COLON
        {
            (scope, name) = (Some(name), name_operand(reader, call)?);
            next = call.expander.next(reader);
        }
        reader.expect_parenthesis(next, CLOSE, call.name);
        Some(ask(
            &reader.config.features,
            scope.map(|scope| reader.spelling(scope)),
            reader.spelling(name),
        ))
    };
    let answer = answer().unwrap_or(0);
    reader.number(answer)
}

fn has_builtin(reader: &mut Reader, call: &mut Use) -> Replacement {
    let name = first_operand(reader, call).filter(|_| {
        let close = call.expander.next(reader);
        reader.expect_parenthesis(close, CLOSE, call.name)
    });
    reader.number(name.is_some_and(|name| reader.config.features.builtin(reader.spelling(name))))
}
