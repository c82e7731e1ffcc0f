//! The lint `repeated-side-effect`: an argument's side effect happens twice, as in `MAX(i++, 0)`.
//!
//! A macro often passes its argument to other macros, so only the finished expansion of the
//! outermost call shows how often the argument is evaluated. Copies of a token are recognised by
//! the position where it is spelled. Function calls do not count as side effects, because too many
//! of them have none.

use macrobox_kernel::message;

use crate::preprocessor::Preprocessor;
use crate::token::Token;

const EFFECTS: [&str; 12] = [
    "++", "--", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=",
];
/// The operands of these are not evaluated, or only one of them is. Underscores around a name do not count.
const UNEVALUATED: [&str; 14] = [
    "sizeof",
    "typeof",
    "typeof_unqual",
    "alignof",
    "Alignof",
    "decltype",
    "noexcept",
    "Generic",
    "Static_assert",
    "static_assert",
    "builtin_constant_p",
    "builtin_choose_expr",
    "builtin_classify_type",
    "builtin_object_size",
];

impl Preprocessor<'_> {
    /// Checks the `tokens` that the call of `name` has come to.
    pub(super) fn lint_side_effects(&mut self, name: Token, tokens: &[Token]) {
        let is_in_arguments =
            |token: Token| token.position() > name.position() && self.is_users(token);
        let mut effects = self.evaluated_effects(tokens);
        // An argument that is an operator alone, as in `DEFINE_OP(add, +=)`, has no effect of its own.
        let has_operand = |at: usize| {
            let near = &tokens[at.saturating_sub(1)..tokens.len().min(at + 2)];
            (near.windows(2))
                .any(|pair| is_in_arguments(pair[0]) && pair[0].position() < pair[1].position())
        };
        effects.retain(|&at| is_in_arguments(tokens[at]) && has_operand(at));
        effects.sort_by_key(|&at| tokens[at].position());
        let twice = effects.windows(2).find(|pair| {
            tokens[pair[0]].position() == tokens[pair[1]].position()
                && !self.are_alternatives(&tokens[pair[0]..pair[1]])
        });
        if let Some(effect) = twice.map(|pair| tokens[pair[0]]) {
            let text = message!(
                self.quoted(name),
                " evaluates this argument more than once, and its '",
                self.spelling(effect),
                "' with it"
            );
            self.report_finding("repeated-side-effect", effect.position(), &text, name);
        }
    }

    /// The indexes of the operators with an effect, but for those in operands that are not evaluated.
    fn evaluated_effects(&self, tokens: &[Token]) -> Vec<usize> {
        let (mut effects, mut depth) = (Vec::new(), 0);
        // The depth at which an unevaluated operand began.
        let mut unevaluated = None;
        for (at, &token) in tokens.iter().enumerate() {
            match self.word(token) {
                "(" => depth += 1,
                ")" => {
                    depth -= 1;
                    unevaluated = unevaluated.filter(|&start| start < depth);
                }
                _ if unevaluated.is_some() => {}
                word if EFFECTS.contains(&word) => effects.push(at),
                word if UNEVALUATED.contains(&word.trim_matches('_')) => unevaluated = Some(depth),
                _ => {}
            }
        }
        effects
    }

    /// Whether two places, with the tokens `between` them, lie in branches of which only one runs.
    /// That is so if `between` has a `:`, `else` or `case` that does not belong to a `?`, `if` or
    /// `switch` in `between`.
    fn are_alternatives(&self, between: &[Token]) -> bool {
        let (mut depth, mut lowest, mut open_choices) = (0, 0, 0);
        for &token in between {
            match self.word(token) {
                "(" | "{" => depth += 1,
                ")" | "}" => {
                    depth -= 1;
                    if depth < lowest {
                        (lowest, open_choices) = (depth, 0);
                    }
                }
                _ if depth > lowest => {}
                "?" | "if" => open_choices += 1,
                ":" | "else" if open_choices > 0 => open_choices -= 1,
                ":" | "else" | "case" | "default" | "return" => return true,
                _ => {}
            }
        }
        false
    }
}
