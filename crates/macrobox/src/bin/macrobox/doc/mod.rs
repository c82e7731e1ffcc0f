//! A command line as man pages and completions see it.
//!
//! Nothing is written down a second time for their sake. An applet's comes from its option table
//! and from the prose around that table in its `--help`; macrobox's own comes from clap.

pub(crate) mod completions;
mod guide;
pub(crate) mod man;

use clap::{Arg, Command};
use macrobox_kernel::options::{Argument, Description, Shared, help_for};

use crate::applets::{self, Applet};

pub(crate) struct Interface {
    pub(crate) name: String,
    pub(crate) summary: String,
    /// The synopsis, with one form of the command a line.
    pub(crate) usage: String,
    pub(crate) introduction: String,
    pub(crate) options: Vec<Description>,
    /// What the help says after the options.
    pub(crate) notes: String,
    pub(crate) kind: Kind,
}

pub(crate) enum Kind {
    /// An applet, which takes the shared options too, and files.
    Applet,
    /// A command whose first word picks one of these members.
    Group(Vec<Interface>),
    /// A command with these operands.
    Command(Vec<Operand>),
}

pub(crate) struct Operand {
    pub(crate) name: String,
    pub(crate) help: String,
    /// The words that the operand may be; empty if it may be any.
    pub(crate) choices: Vec<String>,
}

impl Interface {
    pub(crate) fn of_applet(applet: &Applet) -> Self {
        let (help, options) = (applet.help(), (applet.options)());
        let (head, notes) = help.split_once(&help_for(&options)).unwrap_or((&help, ""));
        let (usage, introduction) = head.split_once('\n').unwrap_or((head, ""));
        Interface {
            name: applet.name.into(),
            summary: applet.summary.into(),
            usage: without_label(usage),
            introduction: introduction.trim().into(),
            options,
            notes: notes.trim().into(),
            kind: Kind::Applet,
        }
    }

    pub(crate) fn of_command(command: &mut Command) -> Self {
        if let Some(applet) = applets::find(command.get_name().as_ref()) {
            return Self::of_applet(applet);
        }
        // This adds `--help` and `--version`, and settles which options take a value.
        command.build();
        let kind = match command.has_subcommands() {
            true => Kind::Group(
                command
                    .get_subcommands_mut()
                    .map(Self::of_command)
                    .collect(),
            ),
            false => Kind::Command(command.get_positionals().map(operand).collect()),
        };
        let options = command.get_arguments().filter(|arg| !arg.is_positional());
        Interface {
            name: command.get_name().into(),
            summary: text(command.get_about()),
            introduction: text(command.get_after_help()),
            options: options.map(option).collect(),
            usage: without_label(&command.render_usage().to_string()),
            notes: String::new(),
            kind,
        }
    }

    /// The command's own options, and the shared ones if it takes them.
    pub(crate) fn all_options(&self) -> Vec<Description> {
        match self.kind {
            Kind::Applet => [self.options.clone(), Shared::options()].concat(),
            _ => self.options.clone(),
        }
    }

    /// The applets and commands that this command starts.
    pub(crate) fn members(&self) -> &[Interface] {
        match &self.kind {
            Kind::Group(members) => members,
            _ => &[],
        }
    }
}

/// A `Description` is made for static tables, so the texts are leaked: the process is about to end.
fn option(arg: &Arg) -> Description {
    let short = arg.get_short().map(|letter| format!("-{letter}"));
    let long = arg.get_long().map(|name| format!("--{name}"));
    Description {
        spellings: short.into_iter().chain(long).collect(),
        argument: match arg.get_action().takes_values() {
            true => Argument::Required(value_name(arg).leak()),
            false => Argument::None,
        },
        help: text(arg.get_help()).leak(),
    }
}

fn operand(arg: &Arg) -> Operand {
    let choices = arg.get_possible_values();
    Operand {
        name: value_name(arg),
        help: text(arg.get_help()),
        choices: choices
            .iter()
            .map(|value| value.get_name().into())
            .collect(),
    }
}

fn value_name(arg: &Arg) -> String {
    match arg.get_value_names() {
        Some([name, ..]) => name.to_string(),
        _ => arg.get_id().as_str().to_uppercase(),
    }
}

fn text(text: Option<impl ToString>) -> String {
    text.map(|text| text.to_string()).unwrap_or_default()
}

fn without_label(usage: &str) -> String {
    usage.trim_start_matches("Usage: ").into()
}
