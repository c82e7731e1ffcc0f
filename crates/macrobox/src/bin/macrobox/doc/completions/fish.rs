//! Completions for fish: a `complete` command for each option.

use super::{Spelling, Value, spellings};
use crate::doc::{Interface, Kind};

/// fish's own function would take the `--include=` or `-I` for a part of the folder's name.
const PRELUDE: &str = r"function __macrobox_folders
    __fish_complete_directories (string replace -r -- '^(--[^=]*=|-\w)' '' (commandline -ct))
end

";

pub(super) fn script(subject: &Interface) -> String {
    let start = format!("complete -c {}", subject.name);
    let names = Vec::from_iter(subject.members().iter().map(|member| &*member.name)).join(" ");
    let own_start = match names.is_empty() {
        true => start.clone(),
        false => format!("{start} -n 'not __fish_seen_subcommand_from {names}'"),
    };
    let mut text = PRELUDE.to_owned() + &lines(&own_start, subject);
    for member in subject.members() {
        let condition = format!("contains -- {} (commandline -opc)[2]", member.name);
        text += &lines(&format!("{start} -n '{condition}'"), member);
    }
    text
}

fn lines(start: &str, subject: &Interface) -> String {
    let options = Vec::from_iter(spellings(subject).iter().map(option));
    let rest = options.into_iter().chain(operands(subject));
    rest.map(|rest| format!("{start} {rest}\n")).collect()
}

fn option(spelling: &Spelling) -> String {
    let help = quote(&spelling.help);
    let name = match spelling.text.strip_prefix('-') {
        Some(name) if spelling.is_long() => format!("-l {}", quote(&name[1..])),
        // fish would offer to cluster flags given by `-s`, and so make up `-MA` out of `-M -A`.
        Some(name) if name.len() == 1 && spelling.takes_next_word() => {
            format!("-s {}", quote(name))
        }
        Some(name) => format!("-o {}", quote(name)),
        // fish knows no options like gpp's `+c`, so they are words, offered after the `+`.
        None => {
            let word = quote(&spelling.text);
            return format!("-n 'string match -q -- \"+*\" (commandline -ct)' -a {word} -d {help}");
        }
    };
    let argument = match Value::of(spelling.argument) {
        _ if !spelling.takes_next_word() => "",
        Some(Value::File) => " -rF",
        Some(Value::Folder) => " -xa '(__macrobox_folders)'",
        _ => " -x",
    };
    format!("{name}{argument} -d {help}")
}

fn operands(subject: &Interface) -> Vec<String> {
    match &subject.kind {
        Kind::Applet => Vec::new(),
        Kind::Group(members) => (members.iter())
            .map(|member| format!("-fa {} -d {}", member.name, quote(&member.summary)))
            .collect(),
        Kind::Command(operands) => (operands.iter())
            .filter(|operand| !operand.choices.is_empty())
            .map(|operand| format!("-fa {}", quote(&operand.choices.join(" "))))
            .collect(),
    }
}

fn quote(text: &str) -> String {
    format!("'{}'", text.replace('\\', r"\\").replace('\'', r"\'"))
}
