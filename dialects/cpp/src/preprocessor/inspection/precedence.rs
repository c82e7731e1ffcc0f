//! The lint `unparenthesised-argument`: an operator in the macro's body binds to only a part of an
//! argument.
//!
//! With `#define TWICE(x) x * 2`, the call `TWICE(1 + 2)` is 5. The definition alone draws no
//! warning, since most such macros are only ever given a name or a number.

use macrobox_kernel::message;
use macrobox_kernel::token::Use;

use crate::config::language::Family;
use crate::preprocessor::Preprocessor;
use crate::token::{Classified, Kind, Token};

/// C's binary operators, from the loosest to the tightest. Assignments are left out: in an
/// argument, one is mostly part of a declaration or a statement.
const BINARY: [&[&str]; 11] = [
    &["?"],
    &["||"],
    &["&&"],
    &["|"],
    &["^"],
    &["&"],
    &["==", "!="],
    &["<", ">", "<=", ">="],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
];
const PREFIXES: [&str; 3] = ["!", "~", "sizeof"];
const SUFFIXES: [&str; 3] = [".", "->", "["];
/// How much of an argument a message shows.
const SHOWN_TOKENS: usize = 30;

fn binary_rank(operator: &str) -> Option<usize> {
    BINARY.iter().position(|rank| rank.contains(&operator))
}

/// Whether the operator `before` a parameter binds tighter than the argument's operator `inner`.
/// `a - x` changes `b + c` too, but `a + x` does not.
fn takes_from_left(before: &str, inner: &str) -> bool {
    let regroups = matches!(
        (before, inner),
        ("-", "+" | "-") | ("/" | "%", "*" | "/" | "%") | ("*", "/" | "%")
    );
    PREFIXES.contains(&before) || regroups || binary_rank(before) > binary_rank(inner)
}

/// Whether the operator `after` a parameter binds tighter than the argument's operator `inner`.
/// `char *p` before a `[` is a declaration, and not a product.
fn takes_from_right(after: &str, inner: &str) -> bool {
    let regroups = (after, inner) == ("?", "?") || SUFFIXES.contains(&after) && inner != "*";
    regroups || binary_rank(after) > binary_rank(inner)
}

impl Preprocessor<'_> {
    pub(super) fn lint_precedence(&mut self, it: &Use) {
        let Some(inner) = self.loosest_operator(it.tokens) else {
            return;
        };
        // In C++, `<` and `>` around a parameter mostly belong to a template.
        let is_cxx = self.config.language.family == Family::Cxx;
        let [before, after] = it.neighbours.map(|token| {
            token
                .map(|token| self.word(token))
                .filter(|word| !(is_cxx && matches!(*word, "<" | ">")))
        });
        let outer = before
            .filter(|word| takes_from_left(word, self.word(inner)))
            .or(after.filter(|word| takes_from_right(word, self.word(inner))));
        let Some(outer) = outer.filter(|_| self.is_users(inner)) else {
            return;
        };
        let parameter = self.parameters(it.id).get(it.parameter as usize);
        let parameter = parameter.map_or(&b""[..], |&symbol| self.macros.spelling(symbol));
        let text = message!(
            "the '",
            outer,
            "' in ",
            self.quoted(it.name),
            " takes only a part of the argument \"",
            self.spell(&it.tokens[..it.tokens.len().min(SHOWN_TOKENS)]),
            if it.tokens.len() > SHOWN_TOKENS {
                " ..."
            } else {
                ""
            },
            "\"; put \"",
            parameter,
            "\" in parentheses in the definition",
        );
        // An operator that another macro's body spells is reported at the call in the text.
        self.report_finding(
            "unparenthesised-argument",
            inner.position().max(self.position.origin),
            &text,
            it.name,
        );
    }

    /// The spelling of an operator, a keyword or a name.
    pub(super) fn word(&self, token: Token) -> &str {
        str::from_utf8(self.spelling(token)).unwrap_or_default()
    }

    /// The binary operator of `tokens` that is applied last. `None` if there is none, or if the
    /// tokens look like a type, a declaration, a statement or a list.
    fn loosest_operator(&self, tokens: &[Token]) -> Option<Token> {
        let (mut depth, mut group_start, mut operators) = (0, 0, Vec::new());
        let mut follows_operand = false;
        for (at, &token) in tokens.iter().enumerate() {
            let (word, is_last) = (self.word(token), at + 1 == tokens.len());
            match word {
                "(" | "[" => {
                    group_start = if depth == 0 { at } else { group_start };
                    depth += 1;
                }
                ")" | "]" => {
                    depth -= 1;
                    let is_call = tokens[..group_start].last().is_some_and(Token::is_name);
                    follows_operand =
                        word == "]" || is_call || !self.may_be_cast(&tokens[group_start..at]);
                }
                _ if depth > 0 => {}
                ";" | "{" | "," | "=" => return None,
                _ if token.is_name() && at > 0 && tokens[at - 1].is_name() => return None,
                _ if token.kind() != Kind::Punctuator => follows_operand = true,
                "++" | "--" => {}
                _ => {
                    let is_binary = std::mem::take(&mut follows_operand)
                        || !matches!(word, "+" | "-" | "*" | "&" | "&&");
                    if is_last {
                        return None;
                    }
                    operators.extend(
                        binary_rank(word)
                            .filter(|_| is_binary && at > 0)
                            .map(|rank| (rank, token)),
                    );
                }
            }
        }
        let has = |word| operators.iter().any(|&(_, token)| self.word(token) == word);
        let is_template =
            has("<") && (has(">") || has(">>")) && self.config.language.family == Family::Cxx;
        operators
            .iter()
            .min_by_key(|(rank, _)| *rank)
            .map(|&(_, token)| token)
            .filter(|_| !is_template)
    }

    /// Whether `group`, an opening parenthesis and what it holds, could be a cast, after which `-` is a sign.
    fn may_be_cast(&self, group: &[Token]) -> bool {
        let is_typeof = group
            .get(1)
            .is_some_and(|&first| self.word(first).contains("typeof"));
        is_typeof || (group.iter().skip(1)).all(|&token| token.is_name() || self.word(token) == "*")
    }
}
