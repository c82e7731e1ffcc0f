//! Completions for zsh: a call of `_arguments` for each command.
//!
//! The script works both as a file on `fpath` and when it is sourced.

use macrobox_kernel::options::Argument;

use super::{Spelling, Value, function, quote, spellings};
use crate::doc::{Interface, Kind, Operand};

pub(super) fn script(subject: &Interface) -> String {
    let functions = String::from_iter(subject.members().iter().chain([subject]).map(definition));
    let (name, function) = (&subject.name, function(subject));
    format!(
        "#compdef {name}\n{functions}\nif [[ $funcstack[1] == _{name} ]]; then\n    \
         {function} \"$@\"\nelse\n    compdef {function} {name}\nfi\n"
    )
}

fn definition(subject: &Interface) -> String {
    let mut text = format!("\n{}() {{\n", function(subject));
    for member in subject.members() {
        let (name, function) = (&member.name, function(member));
        text += &format!(
            "    if [[ CURRENT -gt 2 && $words[2] == {name} ]]; then \
             shift words; (( CURRENT-- )); {function}; return; fi\n"
        );
    }
    text += "    _arguments :";
    for specification in spellings(subject)
        .iter()
        .map(option)
        .chain(operands(subject))
    {
        text += &format!(" \\\n        {}", quote(&specification));
    }
    text + "\n}\n"
}

/// Any option may be repeated. A suffix on its name says where its argument goes.
fn option(spelling: &Spelling) -> String {
    let (suffix, colons, names) = match spelling.argument {
        Argument::None => ("", "", ""),
        Argument::Required(names) | Argument::Optional(names) if spelling.is_prefix() => {
            ("-", ":", names)
        }
        Argument::Required(names) if spelling.is_long() => ("=", ":", names),
        Argument::Required(names) => ("+", ":", names),
        Argument::Optional(names) if spelling.is_long() => ("=-", "::", names),
        Argument::Optional(names) => ("-", "::", names),
    };
    let action = match Value::of(spelling.argument) {
        Some(Value::File) => "_files",
        Some(Value::Folder) => "_files -/",
        _ => " ",
    };
    let arguments = names
        .split_whitespace()
        .map(|name| format!("{colons}{}:{action}", escape(name, ":")));
    // The last character of `-I-` or `-nostdinc++` would be taken for a suffix.
    let (stem, last) = spelling.text.split_at(spelling.text.len() - 1);
    format!(
        "*{stem}{}{suffix}[{}]{}",
        escape(last, "-+="),
        escape(&spelling.help, "[]\\"),
        String::from_iter(arguments)
    )
}

fn operands(subject: &Interface) -> Vec<String> {
    let member = |member: &Interface| format!("{}\\:{}", member.name, quote(&member.summary));
    let operand = |operand: &Operand| match operand.choices.join(" ") {
        choices if choices.is_empty() => format!(":{}:_files", operand.name),
        choices => format!(":{}:({choices})", operand.name),
    };
    match &subject.kind {
        Kind::Applet => vec!["*:file:_files".into()],
        Kind::Command(operands) => operands.iter().map(operand).collect(),
        Kind::Group(members) => {
            let members = Vec::from_iter(members.iter().map(member)).join(" ");
            vec![format!(":applet or command:(({members}))")]
        }
    }
}

fn escape(text: &str, special: &str) -> String {
    let escaped = |c| special.contains(c).then_some('\\').into_iter().chain([c]);
    text.chars().flat_map(escaped).collect()
}
