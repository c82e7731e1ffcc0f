//! `macrobox completions`: a script that teaches a shell a command's options.
//!
//! macrobox's own script covers `macrobox m4 ...` too. An applet's is for its link.

mod bash;
mod fish;
mod zsh;

use clap::{Arg, ArgMatches, Command};
use macrobox_kernel::options::{Argument, Description};

use crate::doc::Interface;

pub(crate) const NAME: &str = "completions";

pub(crate) fn definition() -> Command {
    let shell = Arg::new("shell")
        .value_name("SHELL")
        .value_parser(["bash", "zsh", "fish"])
        .required(true)
        .help("The shell to write for");
    Command::new(NAME)
        .about("Print a completion script for a shell")
        .arg(shell)
}

pub(crate) fn script(matches: &ArgMatches, subject: &Interface) -> String {
    match matches.get_one::<String>("shell").map(String::as_str) {
        Some("zsh") => zsh::script(subject),
        Some("fish") => fish::script(subject),
        _ => bash::script(subject),
    }
}

/// What to offer as an option's argument.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Value {
    File,
    Folder,
    Text,
}

impl Value {
    /// Guesses the kind of value from what the help calls the argument.
    fn of(argument: Argument) -> Option<Self> {
        let (Argument::Required(name) | Argument::Optional(name)) = argument else {
            return None;
        };
        Some(match name {
            "FILE" => Value::File,
            "DIR" | "DIRECTORY" => Value::Folder,
            _ => Value::Text,
        })
    }
}

/// One way to write an option.
struct Spelling {
    text: String,
    argument: Argument,
    /// The option's help, on one line.
    help: String,
}

impl Spelling {
    fn is_long(&self) -> bool {
        self.text.starts_with("--")
    }

    /// Whether the argument follows at once, as in `-std=c99` and `-Wp,-MD`.
    fn is_prefix(&self) -> bool {
        self.text.ends_with(['=', ','])
    }

    fn takes_next_word(&self) -> bool {
        matches!(self.argument, Argument::Required(_)) && !self.is_prefix()
    }
}

fn spellings(subject: &Interface) -> Vec<Spelling> {
    let spell = |option: Description| {
        option.spellings.into_iter().map(move |text| Spelling {
            text,
            argument: option.argument,
            help: option.help.replace('\n', " "),
        })
    };
    subject.all_options().into_iter().flat_map(spell).collect()
}

/// The shell function that completes `subject`.
fn function(subject: &Interface) -> String {
    format!("_macrobox_{}", subject.name.replace('-', "_"))
}

/// One word for bash or zsh.
fn quote(text: &str) -> String {
    format!("'{}'", text.replace('\'', r"'\''"))
}
