//! The built-in macros, such as `__LINE__` and `__has_builtin`: one row and one function each.

use macrobox_kernel::clock::Time;
use macrobox_kernel::host::path::base_name;
use macrobox_kernel::message;
use macrobox_kernel::token::{Expander, MacroId, Replacement, RunPosition, Shape};

use super::feature_tests::{building_module, feature_test};
use crate::config::Stage;
use crate::config::features::Feature;
use crate::config::language::Language;
use crate::config::warnings::{Level, Warning};
use crate::headers::HeaderId;
use crate::platform::Operator;
use crate::preprocessor::macros::MacroInfo;
use crate::preprocessor::{Preprocessor, directives};
use crate::printer::escaped;
use crate::token::{Classified, HeaderKind, Kind, Token, class};

pub struct Builtin {
    name: &'static str,
    run: fn(&mut Preprocessor, &mut Use) -> Replacement,
    exists_in: fn(&Language) -> bool,
    /// The warning for defining or undefining the built-in.
    pub guarded_by: Warning,
}

/// One mention of a built-in.
pub struct Use<'a> {
    pub name: Token,
    /// Where the outermost call stands.
    pub site: RunPosition,
    pub expander: &'a mut Expander,
}

#[derive(Default)]
pub struct BuiltinState {
    counter: u64,
    now: Option<Time>,
    /// How many built-ins are reading operands, one within another.
    depth: u32,
}

/// Operands are read by native recursion, and no real program nests them.
const DEEPEST_OPERAND: u32 = 64;

impl Builtin {
    const fn new(name: &'static str, run: fn(&mut Preprocessor, &mut Use) -> Replacement) -> Self {
        Self {
            name,
            run,
            exists_in: |_| true,
            guarded_by: Warning::Always,
        }
    }

    /// Reproducible builds redefine this built-in, so the warning has an option.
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

/// Stands for each of `__has_builtin` and its kin. The followed compiler says which it has.
static FEATURE_TEST: Builtin = Builtin::new("a feature test", feature_test);

static BUILTINS: &[Builtin] = &[
    Builtin::new("__TIMESTAMP__", timestamp).overridable(),
    Builtin::new("__TIME__", |cpp, _| now(cpp, "__TIME__", "%H:%M:%S")).overridable(),
    Builtin::new("__DATE__", |cpp, _| now(cpp, "__DATE__", "%b %e %Y")).overridable(),
    Builtin::new("__FILE__", file).overridable(),
    Builtin::new("__FILE_NAME__", file_name)
        .overridable()
        .only(|language| language.has(Feature::FileNameMacro)),
    Builtin::new("__BASE_FILE__", base_file).overridable(),
    Builtin::new("__LINE__", line),
    Builtin::new("__INCLUDE_LEVEL__", include_level),
    Builtin::new("__COUNTER__", counter),
    Builtin::new("__building_module", building_module)
        .only(|language| language.has(Feature::BuildingModule)),
    Builtin::new("__has_include", |cpp, call| {
        directives::has_include(cpp, call, false)
    }),
    Builtin::new("__has_include_next", |cpp, call| {
        directives::has_include(cpp, call, true)
    }),
    Builtin::new("__has_embed", directives::has_embed)
        .only(|language| language.has(Feature::Embed)),
    Builtin::new("_Pragma", directives::pragma_operator).only(|language| !language.traditional),
];

impl Preprocessor<'_> {
    pub fn define_builtins(&mut self) {
        let config = self.config;
        let rows = BUILTINS
            .iter()
            .filter(|row| (row.exists_in)(&config.language));
        let tests = Operator::ALL
            .into_iter()
            .filter(|&operator| config.features.has(operator));
        for (name, builtin) in
            (rows.map(|row| (row.name, row))).chain(tests.map(|it| (it.name(), &FEATURE_TEST)))
        {
            let id = self.macros.add(
                Shape::Builtin,
                MacroInfo {
                    builtin: Some(builtin),
                    ..MacroInfo::default()
                },
            );
            let name = self.macros.intern(name.as_bytes());
            self.macros.bind(name, Some(id));
        }
    }

    pub fn run_builtin(
        &mut self,
        expander: &mut Expander,
        name: Token,
        id: MacroId,
        site: RunPosition,
    ) -> Replacement {
        let builtin = self.macros[id].details.builtin;
        // The traditional scanner has replaced all that is to be replaced in a directive's operands.
        let Some(builtin) = builtin.filter(|_| self.lexing.suspended_file.is_none()) else {
            return Replacement::Declined;
        };
        if self.definitions.builtins.depth == DEEPEST_OPERAND {
            self.warn(
                Level::Fatal,
                message!(
                    self.spelling(name),
                    format!(" is nested more than {DEEPEST_OPERAND} deep")
                ),
            );
            return Replacement::Declined;
        }
        self.definitions.builtins.depth += 1;
        let replacement = (builtin.run)(
            self,
            &mut Use {
                name,
                site,
                expander,
            },
        );
        self.definitions.builtins.depth -= 1;
        let Replacement::Token(value) = replacement else {
            return replacement;
        };
        self.note_synthesised(name, Some(site));
        // Outside any macro, the value counts as written where its name was.
        let spelled_in = name.spelled_in().filter(|_| expander.is_idle());
        Replacement::Token(
            value
                .with_class(class(value.kind(), spelled_in))
                .at(name.position())
                .made_for(name),
        )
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
        let path = mapped.unwrap_or_else(|| path.to_vec());
        if !self.config.tidies_file_names {
            return path;
        }
        let parts = path
            .split(|&byte| byte == b'/')
            .filter(|part| !matches!(*part, b"" | b"."));
        message!(
            if path.starts_with(b"/") { "/" } else { "" },
            Vec::from_iter(parts).join(&b'/')
        )
    }

    pub fn in_system_header(&self) -> bool {
        self.lines.current.kind != HeaderKind::User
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

fn file(cpp: &mut Preprocessor, call: &mut Use) -> Replacement {
    let path = cpp.mapped(
        &cpp.run
            .file_names()
            .name(cpp.lines.place(call.site.line).file),
    );
    cpp.string(&path)
}

fn file_name(cpp: &mut Preprocessor, call: &mut Use) -> Replacement {
    let path = cpp
        .run
        .file_names()
        .name(cpp.lines.place(call.site.line).file);
    let name = cpp.mapped(base_name(&path));
    cpp.string(&name)
}

fn base_file(cpp: &mut Preprocessor, _: &mut Use) -> Replacement {
    let path = cpp.mapped(cpp.config.input.as_deref().unwrap_or_default());
    cpp.string(&path)
}

fn line(cpp: &mut Preprocessor, call: &mut Use) -> Replacement {
    cpp.leave_fast_scan();
    // In GCC, all of an object-like macro's expansion is on the line of its name, even arguments
    // that the expansion takes from later lines.
    let outermost = cpp.macros.definition(cpp.position.invocation.symbol);
    let is_in_function =
        outermost.is_some_and(|id| matches!(cpp.macros[id].shape, Shape::Function(_)));
    let has_site = cpp.config.tracks_expansion && is_in_function;
    let line = if has_site || cpp.config.language.has(Feature::CallsEndAtParenthesis) {
        call.site.line
    } else {
        cpp.position.invocation.line
    };
    cpp.number(cpp.lines.place(line).line)
}

fn include_level(cpp: &mut Preprocessor, _: &mut Use) -> Replacement {
    let level = cpp.lines.includers(cpp.lexer.line).count();
    cpp.number(level as u64)
}

fn counter(cpp: &mut Preprocessor, _: &mut Use) -> Replacement {
    if cpp.config.stage == Stage::DirectivesOnly && cpp.mode.in_directive {
        cpp.error("__COUNTER__ cannot be used in a directive with -fdirectives-only");
    }
    cpp.definitions.builtins.counter += 1;
    cpp.number(cpp.definitions.builtins.counter - 1)
}

fn warn_of_date(cpp: &mut Preprocessor, name: &str) {
    cpp.warn(
        Level::Warning(Warning::DateTime),
        format!("{name} makes the build irreproducible"),
    );
}

fn now(cpp: &mut Preprocessor, name: &str, format: &str) -> Replacement {
    warn_of_date(cpp, name);
    let now = cpp.definitions.builtins.now.take().unwrap_or_else(|| {
        cpp.run.now().unwrap_or_else(|error| {
            cpp.error(error.to_string());
            cpp.run.local_time(0)
        })
    });
    let text = now.format(format.as_bytes());
    cpp.definitions.builtins.now = Some(now);
    cpp.string(&text)
}

/// When the current file was last changed.
fn timestamp(cpp: &mut Preprocessor, _: &mut Use) -> Replacement {
    warn_of_date(cpp, "__TIMESTAMP__");
    let status = cpp.headers[cpp.current_header().unwrap_or(HeaderId::MAIN)].status;
    let time = status
        .map(|status| cpp.run.local_time(status.modified))
        .or_else(|| cpp.run.now().ok());
    let text = time.map(|time| time.format(b"%a %b %e %H:%M:%S %Y"));
    cpp.string(text.as_deref().unwrap_or(b"??? ??? ?? ??:??:?? ????"))
}
