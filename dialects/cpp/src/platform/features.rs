//! The answers to `__has_attribute`, `__has_builtin` and their kin.

use std::io;

use macrobox_kernel::host::Host;
use macrobox_kernel::message;

use super::Target;
use super::profile::{Section, words};

/// An operator whose value only the compiler knows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Attribute,
    CAttribute,
    CppAttribute,
    DeclspecAttribute,
    Builtin,
    ConstexprBuiltin,
    Feature,
    Extension,
    Warning,
    IsIdentifier,
    TargetArch,
    TargetVendor,
    TargetOs,
    TargetEnvironment,
    TargetVariantOs,
    TargetVariantEnvironment,
}

impl Operator {
    pub const ALL: [Operator; 16] = {
        use Operator::*;
        [
            Attribute,
            CAttribute,
            CppAttribute,
            DeclspecAttribute,
            Builtin,
            ConstexprBuiltin,
            Feature,
            Extension,
            Warning,
            IsIdentifier,
            TargetArch,
            TargetVendor,
            TargetOs,
            TargetEnvironment,
            TargetVariantOs,
            TargetVariantEnvironment,
        ]
    };

    pub const fn name(self) -> &'static str {
        match self {
            Self::Attribute => "__has_attribute",
            Self::CAttribute => "__has_c_attribute",
            Self::CppAttribute => "__has_cpp_attribute",
            Self::DeclspecAttribute => "__has_declspec_attribute",
            Self::Builtin => "__has_builtin",
            Self::ConstexprBuiltin => "__has_constexpr_builtin",
            Self::Feature => "__has_feature",
            Self::Extension => "__has_extension",
            Self::Warning => "__has_warning",
            Self::IsIdentifier => "__is_identifier",
            Self::TargetArch => "__is_target_arch",
            Self::TargetVendor => "__is_target_vendor",
            Self::TargetOs => "__is_target_os",
            Self::TargetEnvironment => "__is_target_environment",
            Self::TargetVariantOs => "__is_target_variant_os",
            Self::TargetVariantEnvironment => "__is_target_variant_environment",
        }
    }

    /// The operator of this name.
    pub fn named(name: &[u8]) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|operator| operator.name().as_bytes() == name)
    }

    /// `operand` in its plainest spelling: attributes and features take `__name__` for `name`.
    pub(super) fn canonical(self, operand: &[u8]) -> Vec<u8> {
        use Operator::*;
        if !matches!(
            self,
            Attribute | CAttribute | CppAttribute | Feature | Extension
        ) {
            return operand.to_vec();
        }
        match memchr::memmem::find(operand, b"::")
            .map(|at| (bare(&operand[..at]), &operand[at + 2..]))
        {
            Some((scope @ (b"gnu" | b"clang" | b"omp"), name)) => {
                [scope, b"::", bare(name)].concat()
            }
            Some(_) => operand.to_vec(),
            None => bare(operand).to_vec(),
        }
    }
}

/// `name` without the underscores of `__name__`.
fn bare(name: &[u8]) -> &[u8] {
    match name {
        [b'_', b'_', inner @ .., b'_', b'_'] if !inner.is_empty() => inner,
        _ => name,
    }
}

/// What the target's compiler supports under the run's language and flags.
pub struct Features(pub(super) Target);

impl Features {
    /// Whether the compiler has `operator` in this language. A stored profile does not list its operators.
    pub fn has(&self, operator: Operator) -> bool {
        use Operator::*;
        let Target { profile, facts, .. } = &self.0;
        if let Some(names) = profile.about("operators") {
            return words(names).any(|name| name == operator.name().as_bytes());
        }
        if profile
            .look_up(Section::Macros, b"__clang__", facts)
            .is_some()
        {
            return operator != CppAttribute || facts.has(b"c++");
        }
        let is_there = match operator {
            Attribute | CAttribute | CppAttribute | Builtin => true,
            Feature | Extension => profile.about("features").is_some(),
            _ => false,
        };
        is_there && !facts.has(b"assembler")
    }

    /// The value of `operator(operand)`. The operand is `name`, `scope::name`, or a warning's
    /// option without its quotes. If the compiler has to be started, on `host`, it is also asked
    /// about the like tests in `rest_of_file`.
    pub fn answer(
        &self,
        operator: Operator,
        operand: &[u8],
        rest_of_file: &[u8],
        host: &dyn Host,
    ) -> io::Result<u32> {
        let operand = operator.canonical(operand);
        match &self.0.compiler {
            Some(compiler) => compiler.test(operator, &operand, rest_of_file, host),
            None => Ok(self.look_up(operator, &operand).unwrap_or(0)),
        }
    }

    /// The `#define` and `#undef` lines that turn the predefined macros into those under
    /// `pragmas`, each of which is like `target("avx2")`. A profile knows of none.
    pub fn macros_under(&self, pragmas: &[Vec<u8>], host: &dyn Host) -> io::Result<Vec<u8>> {
        match &self.0.compiler {
            Some(compiler) if !pragmas.is_empty() => compiler.macros_under(pragmas, host),
            _ => Ok(Vec::new()),
        }
    }

    /// Whether answers come from an installed compiler. A profile knows no warnings.
    pub fn can_ask(&self) -> bool {
        self.0.compiler.is_some()
    }

    /// What to tell a user whose header `name` is missing, if that is a standard one.
    pub fn advice_on_missing(&self, name: &[u8]) -> Option<Vec<u8>> {
        self.0.advice_on_missing(name)
    }

    /// Whether the compiler's driver adds options for headers that its description does not show.
    pub fn has_hidden_options(&self) -> bool {
        self.0.profile.about("hidden-options").is_some()
    }

    /// The profile's answer.
    fn look_up(&self, operator: Operator, operand: &[u8]) -> Option<u32> {
        let Target { profile, facts, .. } = &self.0;
        let column = match operator {
            Operator::Attribute => 0,
            Operator::CAttribute => 1,
            Operator::CppAttribute => 2,
            Operator::Builtin => return Some(self.is_builtin(operand).into()),
            Operator::IsIdentifier => return Some((!self.is_builtin(operand)).into()),
            Operator::Feature | Operator::Extension => {
                return Some(
                    self.is_builtin(&message!(operator.name(), "(", operand, ")"))
                        .into(),
                );
            }
            _ => return None,
        };
        let answers = profile.look_up(Section::Attributes, operand, facts)?;
        str::from_utf8(words(answers).nth(column)?)
            .ok()?
            .parse()
            .ok()
    }

    fn is_builtin(&self, name: &[u8]) -> bool {
        let Target { profile, facts, .. } = &self.0;
        let is_listed = |name: &[u8]| profile.look_up(Section::Builtins, name, facts).is_some();
        // `-fno-builtin-abs` removes `abs`, and leaves `__builtin_abs`.
        is_listed(name)
            && !(facts.has(&[b"-fno-builtin-", name].concat())
                && is_listed(&[b"__builtin_", name].concat()))
    }
}
