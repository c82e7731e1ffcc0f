//! autoheader: the template `config.h.in`, from the traces of `AH_OUTPUT`.

use std::collections::{BTreeMap, BTreeSet};

use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::options::Row;
use macrobox_m4::TracedCall;

use crate::autoconf;
use crate::autom4te::{self, argument, find_file, include_path};
use crate::job::{Job, Message, Result, Stop};
use crate::options::{Flag, Options, rows};
use crate::program::Program;
use crate::source::{fields, leading_word, lines, require_configure_ac, whole_lines};
use crate::warnings::Category;
use crate::workspace::Backup;

/// Makes `config.h.in`.
pub const AUTOHEADER: Program = Program {
    name: "autoheader",
    summary: "Make the template of config.h, as the installed Autoconf does",
    operands: "[FILE]",
    introduction: "\
Make the template for the first header of AC_CONFIG_HEADERS in FILE, which is
'configure.ac' unless it is given.",
    notes: "A template that would not change is left alone, unless --force is given.\n",
    table: TABLE,
    acts_outside_m4: true,
    work,
};

const TABLE: &[Row<Flag>] = &[
    rows::INCLUDE,
    rows::PREPEND_INCLUDE,
    rows::FORCE,
    rows::WARNINGS,
    rows::VERBOSE,
    rows::DEBUG,
    rows::HELP,
    rows::VERSION,
];

const HEADERS: &str = "AC_CONFIG_HEADERS";
const TEMPLATE: &str = "AH_OUTPUT";
const DEFINE: &str = "AC_DEFINE_TRACE_LITERAL";

fn work(job: &Job, options: &Options) -> Result {
    let input = match options.all(Flag::Operand).next() {
        Some(input) => input,
        None => require_configure_ac(job)?,
    };
    let mut passed = options.filtered(|flag| flag != Flag::Operand);
    passed.append(&autoconf::language_and_input(job, input, true)?);
    let workspace = job.workspace.clone();
    let calls = autom4te::trace_for(job, workspace, passed, &[HEADERS, TEMPLATE, DEFINE])?;
    let headers = calls_of(&calls, HEADERS).map(|call| argument(call, 1));
    let templates = headers.map(template_names).find(|names| !names.is_empty());
    let Some([path, others @ ..]) = templates.as_deref() else {
        return Err(job.fatal(message!("AC_CONFIG_HEADERS not found in ", input)));
    };
    let notice = job.workspace.installation.autoheader_notice(input, path);
    let (top, bottom) = hand_written_parts(job, options)?;
    let text = message!(
        notice.map_err(|text| job.fatal(text))?,
        top,
        entries(&calls),
        bottom
    );
    check_templates(job, &calls, &text, others)?;
    if !options.rewrites() && job.workspace.holds(path, &text) {
        job.narrate(|| message!("'", path, "' is unchanged"));
        return Ok(());
    }
    if job.has_failed() && job.workspace.is_file(path) {
        return Ok(());
    }
    job.narrate(|| message!("creating ", path));
    (job.workspace.replace(path, &text, 0o666, Backup::Keep))
        .map_err(|error| job.cannot("create", path, &error))
}

fn calls_of<'a>(calls: &'a [TracedCall], name: &str) -> impl Iterator<Item = &'a TracedCall> {
    calls
        .iter()
        .filter(move |call| call.name == name.as_bytes())
}

/// The templates of a list such as `a.h:top.in:bottom.in b.h`. The first is autoheader's to write.
pub(crate) fn template_names(headers: &[u8]) -> Vec<Vec<u8>> {
    let templates_of = |header: &[u8]| {
        let named = header
            .split(|&byte| byte == b':')
            .skip(1)
            .filter(|it| !it.is_empty());
        let named = Vec::from_iter(named.map(Vec::from));
        if named.is_empty() {
            vec![message!(header, ".in")]
        } else {
            named
        }
    };
    fields(headers).flat_map(templates_of).collect()
}

/// The texts of `AH_OUTPUT(KEY, TEXT)`, in the order of their keys. Of one key's, the last counts.
fn entries(calls: &[TracedCall]) -> Vec<u8> {
    let entry = |call| (unescaped(argument(call, 1)), unescaped(argument(call, 2)));
    let sorted = BTreeMap::from_iter(calls_of(calls, TEMPLATE).map(entry));
    sorted
        .values()
        .flat_map(|text| message!("\n", text, "\n"))
        .collect()
}

/// Autoconf's macros write `\\` and `\'`, as the installed autoheader reads the text as a Perl string.
fn unescaped(mut text: &[u8]) -> Vec<u8> {
    let mut plain = Vec::with_capacity(text.len());
    while let [b'\\', byte @ (b'\\' | b'\''), rest @ ..] | [byte, rest @ ..] = text {
        plain.push(*byte);
        text = rest;
    }
    plain
}

/// What the obsolete `config.h.top`, `acconfig.h` and `config.h.bot` put before and after the entries.
fn hand_written_parts(job: &Job, options: &Options) -> Result<(Vec<u8>, Vec<u8>)> {
    let include_path = include_path(options);
    let read = |name: &str| {
        let Some(path) = find_file(&job.workspace, name.as_bytes(), &include_path) else {
            return Ok(Vec::new());
        };
        let advice = " is deprecated; use the third argument of AC_DEFINE, AH_TOP or AH_BOTTOM";
        job.warn(
            Category::OBSOLETE,
            message!("defining templates in '", name, "'", advice),
        );
        job.read(&path)
    };
    let (mut top, mut bottom) = (read("config.h.top")?, Vec::new());
    let mut is_bottom = false;
    for line in whole_lines(&read("acconfig.h")?) {
        if line.starts_with(b"@BOTTOM@") {
            is_bottom = true;
        } else if !line.starts_with(b"@TOP@") {
            if is_bottom { &mut bottom } else { &mut top }.extend_from_slice(line);
        }
    }
    bottom.extend(read("config.h.bot")?);
    Ok((top, bottom))
}

/// Fails unless each symbol of `AC_DEFINE` has a line in `text` or in one of the `others`.
fn check_templates(job: &Job, calls: &[TracedCall], text: &[u8], others: &[Vec<u8>]) -> Result {
    let mut missing = BTreeSet::from_iter(calls_of(calls, DEFINE).map(|call| argument(call, 1)));
    let mut strike = |text: &[u8]| {
        for symbol in lines(text).filter_map(symbol_of) {
            missing.remove(symbol);
        }
    };
    strike(text);
    for path in others {
        match job.workspace.read(path) {
            Ok(text) => strike(&text),
            Err(error) => {
                job.warn(
                    Category::SYNTAX,
                    message!("cannot read ", path, ": ", reason(&error)),
                );
            }
        }
    }
    for symbol in &missing {
        let advice = message!("Use AC_DEFINE([", symbol, "], [], [Description])");
        job.error(Message::from(message!(
            "missing template: ",
            symbol,
            "\n",
            advice
        )));
    }
    if missing.is_empty() {
        Ok(())
    } else {
        Err(Stop(1))
    }
}

/// The `NAME` of a line such as `# undef NAME`.
fn symbol_of(line: &[u8]) -> Option<&[u8]> {
    let directive = line.strip_prefix(b"#")?.trim_ascii_start();
    let rest = &directive[leading_word(directive).len()..];
    rest.first()?
        .is_ascii_whitespace()
        .then(|| leading_word(rest.trim_ascii_start()))
}
