//! `__has_attribute`, `__has_builtin`, `__has_feature` and their kin: reading the operand, for
//! the followed compiler to answer.

use macrobox_kernel::message;
use macrobox_kernel::token::{CLOSE, OPEN, Replacement};

use super::Use;
use crate::config::features::Feature;
use crate::config::warnings::Level;
use crate::platform::Operator;
use crate::preprocessor::Preprocessor;
use crate::token::{COLON, Classified, Kind, SCOPE, Token};

/// The value of one test. One with an error is 0.
pub fn feature_test(cpp: &mut Preprocessor, call: &mut Use) -> Replacement {
    let Some(operator) = Operator::named(cpp.spelling(call.name)) else {
        return Replacement::Declined;
    };
    let answer = match read_operand(cpp, call, operator) {
        Some(operand) => cpp.ask_compiler(operator, &operand),
        None => 0,
    };
    let is_long = answer > 1 && cpp.config.language.has(Feature::LongAnswers);
    let spelling = format!("{answer}{}", if is_long { "L" } else { "" });
    Replacement::Token(cpp.make_token(Kind::Number, None, spelling.as_bytes()))
}

/// Clang's `__building_module(NAME)`, which is always 0 because cpp never builds a module.
pub fn building_module(cpp: &mut Preprocessor, call: &mut Use) -> Replacement {
    read_operand(cpp, call, Operator::Feature);
    cpp.number(false)
}

/// The operand with its parentheses, as `name`, `scope::name` or `-Wname`.
fn read_operand(cpp: &mut Preprocessor, call: &mut Use, operator: Operator) -> Option<Vec<u8>> {
    use Operator::{Attribute, CAttribute, CppAttribute, DeclspecAttribute, IsIdentifier, Warning};
    let is_attribute = matches!(
        operator,
        Attribute | CAttribute | CppAttribute | DeclspecAttribute
    );
    let expands = is_attribute || cpp.config.language.has(Feature::ExpandsFeatureNames);
    let (owner, expander) = (call.name, &mut *call.expander);
    let mut next = |cpp: &mut Preprocessor| match expands {
        true => expander.next(cpp),
        false => expander.next_unexpanded(cpp),
    };
    let open = next(cpp);
    cpp.expect_parenthesis(open, OPEN, owner).then_some(())?;
    let first = next(cpp);
    let (operand, close) = match operator {
        Warning => warning_option(cpp, first, next)?,
        IsIdentifier if !first.is_name() && !first.is_end() => (None, next(cpp)),
        _ => {
            let (mut name, mut token) = (name_operand(cpp, first, owner)?, next(cpp));
            if is_attribute
                && (token.symbol == SCOPE || token.symbol == COLON && next(cpp).symbol == COLON)
            {
                let inner = next(cpp);
                name = message!(name, "::", name_operand(cpp, inner, owner)?);
                token = next(cpp);
            }
            (Some(name), token)
        }
    };
    // GCC answers for an attribute even without the `)`.
    let is_closed = cpp.expect_parenthesis(close, CLOSE, owner);
    operand.filter(|_| is_closed || is_attribute)
}

fn name_operand(cpp: &mut Preprocessor, token: Token, owner: Token) -> Option<Vec<u8>> {
    if !token.is_name() {
        cpp.error(message!(
            cpp.quoted(owner),
            " needs a name, not ",
            cpp.quoted(token)
        ));
    }
    token.is_name().then(|| cpp.spelling(token).to_vec())
}

/// The joined strings of `__has_warning("-Wname")` from `token` on, and the token after them.
fn warning_option(
    cpp: &mut Preprocessor,
    mut token: Token,
    mut next: impl FnMut(&mut Preprocessor) -> Token,
) -> Option<(Option<Vec<u8>>, Token)> {
    if token.kind() != Kind::String {
        cpp.error(message!(
            "expected an option in quotes, not ",
            cpp.quoted(token)
        ));
        return None;
    }
    let mut option = Vec::new();
    while let Some(text) = cpp.string_value(token) {
        option.extend(text);
        token = next(cpp);
    }
    if !option.starts_with(b"-W") {
        cpp.warn(
            Level::WARNING,
            "the option of \"__has_warning\" must start with -W",
        );
    }
    Some((option.starts_with(b"-W").then_some(option), token))
}

impl Preprocessor<'_> {
    /// The compiler's value for `operator(operand)`. If the compiler cannot be asked, the run ends.
    pub fn ask_compiler(&mut self, operator: Operator, operand: &[u8]) -> u32 {
        let answer =
            (self.config.features).answer(operator, operand, self.lexer.rest(), self.run.host());
        answer.unwrap_or_else(|error| {
            let test = message!(
                "cannot ask the compiler for ",
                operator.name(),
                "(",
                operand,
                ")"
            );
            self.file_failed(
                self.place_for(Level::Fatal).unwrap_or_default(),
                &test,
                &error,
            );
            0
        })
    }
}
