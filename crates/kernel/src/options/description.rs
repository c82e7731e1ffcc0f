//! Options as their readers see them, whatever the syntax. Help, man pages and
//! completions are all rendered from these.

use super::{ENVIRONMENT_VARIABLE, Shared};

/// The column at which help texts start.
const HELP_COLUMN: usize = 32;

/// Whether an option takes an argument, and what the help calls it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Argument {
    /// The option is a plain flag.
    None,
    /// The argument is attached to the option, or else is the next word.
    Required(&'static str),
    /// The argument counts only when attached to the option.
    Optional(&'static str),
}

/// One option.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Description {
    /// Each with its prefix: `-D`, `--define`, `-MF`, `+c`, `-std=`.
    pub spellings: Vec<String>,
    pub argument: Argument,
    /// A newline starts a new line.
    pub help: &'static str,
}

impl Description {
    /// The spellings, the last with its argument: `-D, --define=NAME`.
    pub fn synopsis(&self) -> String {
        let spellings = self.spellings.join(", ");
        let last = self.spellings.last().map_or("", String::as_str);
        let (attached, separate) = match last {
            _ if last.ends_with(['=', ',']) => ("", ""),
            _ if last.starts_with("--") => ("=", "="),
            _ => ("", " "),
        };
        match self.argument {
            Argument::None => spellings,
            Argument::Required(name) => format!("{spellings}{separate}{name}"),
            Argument::Optional(name) => format!("{spellings}[{attached}{name}]"),
        }
    }
}

/// The option part of an applet's help: its own options, then the shared ones.
pub fn help_for(options: &[Description]) -> String {
    format!(
        "Options:\n{}\nOptions of every applet (spell them in full; also read from \
         {ENVIRONMENT_VARIABLE}):\n{}A number may end in K, M or G, for powers of 1024.\n",
        help_rows(options),
        help_rows(&Shared::options()),
    )
}

pub(super) fn help_rows(options: &[Description]) -> String {
    let mut text = String::new();
    for option in options {
        let synopsis = option.synopsis();
        // Long names line up, whether or not a letter comes before them.
        let indent = if synopsis.starts_with("--") { 6 } else { 2 };
        let mut margin = format!("{:indent$}{synopsis}  ", "");
        if margin.len() > HELP_COLUMN {
            text += std::mem::take(&mut margin).trim_end();
            text += "\n";
        }
        for line in option.help.split('\n') {
            text += &format!("{margin:HELP_COLUMN$}{line}\n");
            margin.clear();
        }
    }
    text
}

/// The last of `words`, if it is one of `options` or a shared option, and wants a further word as its value.
pub fn lacks_value<'w>(words: &'w [Vec<u8>], options: &[Description]) -> Option<&'w [u8]> {
    let shared = Shared::options();
    let spellings: Vec<(&[u8], bool)> = (options.iter().chain(&shared))
        .flat_map(|option| {
            let is_required = matches!(option.argument, Argument::Required(_));
            (option.spellings.iter())
                .map(move |it| (it.as_bytes(), is_required && !it.ends_with(['=', ','])))
        })
        .collect();
    let exactly = |word: &[u8]| spellings.iter().find(|it| it.0 == word).map(|it| it.1);
    let takes_next = |word: &[u8]| {
        exactly(word).unwrap_or_else(|| match word {
            [b'-', b'-', _, ..] => spellings.iter().any(|it| it.1 && it.0.starts_with(word)),
            [b'-', flags @ .., last] => {
                flags
                    .iter()
                    .all(|&flag| exactly(&[b'-', flag]) == Some(false))
                    && exactly(&[b'-', *last]) == Some(true)
            }
            _ => false,
        })
    };
    let mut words = words.iter();
    while let Some(word) = words.next() {
        if takes_next(word) && words.next().is_none() {
            return Some(word);
        }
    }
    None
}
