//! `--explain-page`: one HTML file with the source beside the output, and the steps between them.
//!
//! All text from the user's files is embedded as JSON, and the page's script puts it into text
//! nodes. None of it is ever parsed as HTML.

use serde_json::{Value, json};

use super::steps::{Forest, Log};
use crate::diagnostics::place_json;
use crate::place::{FileId, FileNames, Place};

/// The bytes of output that a page shows.
const LONGEST_OUTPUT: usize = 4 << 20;

/// A run's output, in pieces that each know the line of source that they came from.
#[derive(Default)]
pub(super) struct Transcript {
    text: Vec<u8>,
    /// Each piece's line of source, and its end in `text`.
    pieces: Vec<(Place, usize)>,
    is_cut_short: bool,
}

impl Transcript {
    pub(super) fn add(&mut self, source: Place, text: &[u8]) {
        self.is_cut_short |= self.text.len() + text.len() > LONGEST_OUTPUT;
        if !self.is_cut_short {
            self.text.extend_from_slice(text);
            self.pieces.pop_if(|(last, _)| *last == source);
            self.pieces.push((source, self.text.len()));
        }
    }

    fn json(&self, names: &FileNames) -> Vec<Value> {
        let mut start = 0;
        let piece = |&(source, end): &(Place, usize)| {
            let text = &self.text[std::mem::replace(&mut start, end)..end];
            json!({"text": String::from_utf8_lossy(text), "from": place_json(source, names)})
        };
        self.pieces.iter().map(piece).collect()
    }
}

/// What a page needs besides the steps and the output.
pub(crate) struct Page<'a> {
    pub(crate) title: &'a [u8],
    pub(crate) names: &'a FileNames,
    /// Reads a file again, if that can be done.
    pub(crate) read_file: &'a dyn Fn(FileId) -> Option<Vec<u8>>,
    /// The line of the first file that is selected when the page opens.
    pub(crate) line: Option<u32>,
    pub(crate) depth: Option<usize>,
}

impl Page<'_> {
    pub(super) fn render(&self, log: &Log, transcript: &Transcript) -> String {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        let source = |file| {
            let contents = (self.read_file)(file);
            json!({"file": text(&self.names.name(file)), "text": contents.as_deref().map(text)})
        };
        let mut data = Forest::new(log).whole_json(self.depth, self.names);
        data["title"] = json!(text(self.title));
        data["line"] = json!(self.line);
        data["sources"] = log.files().into_iter().map(source).collect();
        data["output"] = json!(transcript.json(self.names));
        data["is_cut_short"] = json!(transcript.is_cut_short);
        format!(
            include_str!("page.html"),
            style = include_str!("page.css"),
            script = include_str!("page.js"),
            // Escape every `<`, so that no text can end the script element or open a comment in it.
            data = data.to_string().replace('<', "\\u003c"),
        )
    }
}
