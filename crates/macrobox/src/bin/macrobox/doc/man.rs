//! `macrobox manual`: a man page, in roff.
//!
//! An applet's page is called `macrobox-m4` and so on, since `m4` is the system's own page.

use clap::Command;
use macrobox_kernel::options::{Description, ENVIRONMENT_VARIABLE, Shared};

use crate::doc::{Interface, Kind, guide};

pub(crate) const NAME: &str = "manual";

pub(crate) fn definition() -> Command {
    Command::new(NAME).about("Print a man page, which teaches an applet's language; for 'man -l -'")
}

pub(crate) fn page(subject: &Interface) -> String {
    let (name, particulars) = match subject.kind {
        Kind::Applet => (applet_page_name(subject), applet_sections(subject)),
        _ => (subject.name.clone(), group_sections(subject)),
    };
    let (title, version) = (escape(&name.to_uppercase()), env!("CARGO_PKG_VERSION"));
    [
        // Hyphenation would split the names of options, and justifying would spread them.
        format!(".TH {title} 1 \"\" \"macrobox {version}\" \"User Commands\"\n.nh\n.ad l\n"),
        section("NAME", &line(&format!("{name} - {}", subject.summary))),
        section("SYNOPSIS", &synopsis(subject)),
        section("DESCRIPTION", &prose(&subject.introduction)),
        section("OPTIONS", &options(&subject.options)),
        particulars,
    ]
    .concat()
}

fn applet_page_name(applet: &Interface) -> String {
    format!("macrobox-{}", applet.name)
}

fn applet_sections(applet: &Interface) -> String {
    let shared = format!(
        "Every applet takes these, on its command line or in the environment variable \
         {ENVIRONMENT_VARIABLE}. They must be spelled in full. A number may end in K, M or G, for \
         powers of 1024."
    );
    let starting = format!(
        "Start it as 'macrobox {0}', or through a link to macrobox that is named {0}.",
        applet.name
    );
    [
        section(
            "SHARED OPTIONS",
            &(prose(&shared) + &options(&Shared::options())),
        ),
        guide::sections(&applet.name),
        section("NOTES", &(prose(&applet.notes) + &prose(&starting))),
        section("SEE ALSO", &reference("macrobox")),
    ]
    .concat()
}

fn group_sections(group: &Interface) -> String {
    let (mut applets, mut commands) = (String::new(), String::new());
    for member in group.members() {
        if let Kind::Command(operands) = &member.kind {
            commands += &format!(".SS {}", line(&member.name));
            commands += &(synopsis(member) + &prose(&format!("{}.", member.summary)));
            commands += &prose(&member.introduction);
            for operand in operands {
                let help = match operand.choices.join(", ") {
                    choices if choices.is_empty() => operand.help.clone(),
                    choices => format!("{}: {choices}", operand.help),
                };
                commands += &item(&operand.name, &help);
            }
            commands += &options(&member.options);
        } else {
            applets += &item(&member.name, &format!("{}; see", member.summary));
            applets += &reference(&applet_page_name(member));
        }
    }
    section("APPLETS", &applets) + &section("COMMANDS", &commands)
}

fn section(heading: &str, body: &str) -> String {
    format!(".SH {heading}\n{}", body.trim_start_matches(".PP\n"))
}

fn synopsis(subject: &Interface) -> String {
    let forms = subject.usage.lines().map(|form| {
        let (program, arguments) = form.trim().split_once(' ').unwrap_or((form, ""));
        format!("\\fB{}\\fR {}\n", escape(program), escape(arguments))
    });
    Vec::from_iter(forms).join(".br\n")
}

fn options(options: &[Description]) -> String {
    let entry = |option: &Description| item(&option.synopsis(), option.help);
    options.iter().map(entry).collect()
}

fn item(term: &str, text: &str) -> String {
    format!(".TP\n\\fB{}\\fR\n{}", escape(term), filled(text))
}

fn reference(page: &str) -> String {
    format!(".BR {} (1)\n", escape(page))
}

/// A paragraph with an indented line is a table, and keeps its layout.
fn prose(text: &str) -> String {
    let paragraph = |text: &str| match text.contains("\n ") {
        true => format!(
            ".PP\n.nf\n{}.fi\n",
            String::from_iter(text.lines().map(line))
        ),
        false => format!(".PP\n{}", filled(text)),
    };
    text.split_terminator("\n\n").map(paragraph).collect()
}

/// Lines that were broken only to fit the help are joined. One that starts with a capital is new.
fn filled(text: &str) -> String {
    let mut roff = String::new();
    for text in text.lines() {
        if !roff.is_empty() && text.starts_with(char::is_uppercase) {
            roff += ".br\n";
        }
        roff += &line(text);
    }
    roff
}

pub(super) fn line(text: &str) -> String {
    let guard = if text.starts_with('.') { "\\&" } else { "" };
    format!("{guard}{}\n", escape(text))
}

/// Escapes the characters that roff would set as typography, which cannot be pasted into a shell.
pub(super) fn escape(text: &str) -> String {
    text.replace('\\', "\\e")
        .replace('-', "\\-")
        .replace('\'', "\\(aq")
        .replace('`', "\\(ga")
}
