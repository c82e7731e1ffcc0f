//! Why a run stops early, and how it says so. Every error in pp is fatal.

use std::io::{self, Write};

use macrobox_kernel::diagnostics::{Diagnostic, Notes, Severity};
use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::output::CLOSED_PIPE;
use macrobox_kernel::place::{FileId, Place};

use crate::bytecode::{Culprit, Fault};
use crate::characters::{is_identifier, prefix_length};
use crate::state::State;

pub(crate) type Result<T = ()> = std::result::Result<T, Box<Stop>>;

/// A chain longer than this is runaway recursion, and only its ends are shown.
const LONGEST_CHAIN: usize = 100;
const CHAIN_ENDS: usize = 10;
/// Characters of a value that a message shows.
const LONGEST_QUOTE: usize = 80;

pub(crate) const LITERAL_AT: &str = "write @@ for a literal @";
pub(crate) const LITERAL_COMMA: &str = "write @<,>@ for a literal comma";

#[derive(Default)]
pub(crate) struct Stop {
    pub status: u8,
    /// The error's text. `None` ends the run without a message.
    pub message: Option<Vec<u8>>,
    /// The error's place. `None` stands for the place of the running instruction.
    pub place: Option<Place>,
    /// The text to underline.
    pub about: Option<Vec<u8>>,
    pub notes: Notes,
    /// The limit that was met, whose own words end the message.
    pub limit: Option<Exceeded>,
    /// At most this many open calls are listed.
    pub chain_limit: Option<usize>,
}

/// A call that was open when the run stopped.
pub(crate) struct Link {
    pub name: Vec<u8>,
    pub place: Place,
}

#[cold]
pub(crate) fn error(message: impl Into<Vec<u8>>) -> Box<Stop> {
    Box::new(Stop {
        status: 1,
        message: Some(message.into()),
        ..Stop::default()
    })
}

/// The error `what: reason`.
#[cold]
pub(crate) fn error_because(what: Vec<u8>, cause: &io::Error) -> Box<Stop> {
    let mut stop = error(message!(what, ": ", reason(cause)));
    stop.notes = Notes::of_error(cause);
    stop
}

/// Ends the run with no message.
pub(crate) fn exit(status: u8) -> Box<Stop> {
    Box::new(Stop {
        status,
        ..Stop::default()
    })
}

/// An error whose message begins with the symbol that it is about.
#[cold]
pub(crate) fn error_about(name: &[u8], complaint: impl AsRef<[u8]>) -> Box<Stop> {
    error(message!(spelled(name), complaint)).about(name)
}

/// The error for a failed write. A closed pipe ends the run quietly, since the reader has had enough.
pub(crate) fn write_failure(name: &[u8], cause: &io::Error) -> Box<Stop> {
    if cause.kind() == io::ErrorKind::BrokenPipe {
        return exit(CLOSED_PIPE);
    }
    error_because(message!("cannot write to ", name), cause)
}

/// Writes all of `text` to the stream `name`. The flush reports an error that a close would hide.
pub(crate) fn write_whole(stream: io::Result<Box<dyn Write>>, name: &[u8], text: &[u8]) -> Result {
    (stream.and_then(|mut stream| stream.write_all(text).and_then(|()| stream.flush())))
        .map_err(|cause| write_failure(name, &cause))
}

pub(crate) fn unclosed_list(name: &[u8], file: FileId, culprit: Option<Culprit>) -> Box<Stop> {
    error_about(name, " has an argument list that is never closed").suspect(file, culprit)
}

impl From<Exceeded> for Box<Stop> {
    #[cold]
    fn from(exceeded: Exceeded) -> Self {
        error(exceeded.to_string()).of_limit(exceeded)
    }
}

impl Fault {
    pub fn error(self, text: &[u8]) -> Box<Stop> {
        let token = if text.is_empty() {
            b"the end of the expression".to_vec()
        } else {
            quoted(text)
        };
        match self {
            Self::StrayAt => error("this @ starts nothing").about(text).help(LITERAL_AT),
            Self::AtBeforeBlanks => error("this @ has blanks between it and the end of its line")
                .about(text)
                .help(message!("remove them to join the lines, or ", LITERAL_AT)),
            Self::NoArguments => error_about(text, " needs an argument list"),
            Self::NoOperand => error(message!("expected a value before ", token)),
            Self::NoOperator => error(message!("expected an operator before ", token))
                .help("put a string with white space in double quotes"),
            Self::TooManyBranches => {
                error("a condition takes at most two branches").help(LITERAL_COMMA)
            }
        }
    }
}

impl Stop {
    pub fn at(mut self: Box<Self>, place: Place) -> Box<Self> {
        self.place.get_or_insert(place);
        self
    }

    pub fn of_limit(mut self: Box<Self>, limit: Exceeded) -> Box<Self> {
        self.limit = Some(limit);
        self
    }

    pub fn about(mut self: Box<Self>, text: &[u8]) -> Box<Self> {
        self.about = Some(text.to_vec());
        self
    }

    pub fn help(mut self: Box<Self>, text: impl Into<Vec<u8>>) -> Box<Self> {
        self.notes.help = Some(text.into());
        self
    }

    pub fn suspect(mut self: Box<Self>, file: FileId, culprit: Option<Culprit>) -> Box<Self> {
        self.notes.related = culprit.map(|culprit| match culprit {
            Culprit::Parenthesis(line) => (Place { file, line }, "a ( on this line may lack its )"),
            Culprit::Quote(line) => (Place { file, line }, "a @< on this line may lack its >@"),
        });
        self
    }

    /// Reports the error. `chain` has the innermost call first.
    pub fn report(&self, state: &State, chain: &[Link]) {
        let Some(message) = &self.message else {
            return;
        };
        let place = self.place.unwrap_or_default();
        let mut diagnostic =
            Diagnostic::new(Severity::Error, place, message).with_notes(&self.notes);
        let mut headline = message!("error: ", message);
        if let Some(about) = &self.about {
            diagnostic = diagnostic.about(about);
        }
        if let Some(help) = &self.notes.help {
            headline.extend(message!("; ", help));
        }
        let shown = self.chain_limit.unwrap_or(usize::MAX).min(chain.len());
        let plain = message!(state.plain(place, &headline), trace(state, &chain[..shown]));
        state.run.report(&diagnostic, &plain);
    }
}

fn trace(state: &State, chain: &[Link]) -> Vec<u8> {
    let line = |link: &Link| {
        let note = message!("note: in ", spelled(&link.name), ", called here");
        state.plain(link.place, &note)
    };
    if chain.len() <= LONGEST_CHAIN {
        return chain.iter().flat_map(line).collect();
    }
    let gap = format!("note: and in {} more calls", chain.len() - 2 * CHAIN_ENDS);
    message!(
        trace(state, &chain[..CHAIN_ENDS]),
        state.plain(Place::default(), gap.as_bytes()),
        trace(state, &chain[chain.len() - CHAIN_ENDS..])
    )
}

/// A name as the input would write it.
pub(crate) fn spelled(name: &[u8]) -> Vec<u8> {
    if is_identifier(name) {
        message!("@", excerpt(name))
    } else {
        message!("@(", excerpt(name), ")")
    }
}

pub(crate) fn quoted(text: &[u8]) -> Vec<u8> {
    message!("\"", excerpt(text), "\"")
}

/// The start of `text`, on one line.
fn excerpt(text: &[u8]) -> Vec<u8> {
    let (shown, rest) = text.split_at(prefix_length(text, LONGEST_QUOTE));
    let mut excerpt = Vec::new();
    for &byte in shown {
        if byte.is_ascii_control() {
            excerpt.extend(byte.escape_ascii());
        } else {
            excerpt.push(byte);
        }
    }
    if !rest.is_empty() {
        excerpt.extend(b"...");
    }
    excerpt
}
