//! Diagnostics for people: the source line, a caret, and the chain of calls.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::printable::{printable, printable_lines};
use super::{Call, NamedPlace, Related, Report, Severity};

/// The most lines that a chain takes.
const CHAIN_LINES: usize = 12;
/// How much of a long line is kept on each side of the start of the underline.
const CONTEXT: usize = 200;

/// The source lines of a report's two places, if they could be read.
#[derive(Default)]
pub(crate) struct Excerpts {
    pub(crate) place: Option<Excerpt>,
    pub(crate) related: Option<Excerpt>,
}

/// A source line, and the part of it to underline.
#[derive(PartialEq)]
pub(crate) struct Excerpt {
    text: String,
    span: Range<usize>,
}

impl Excerpt {
    /// Underlines at `column`, else the first of `subjects` that the line has, else all of it.
    pub(crate) fn new(line: &[u8], column: Option<u32>, subjects: &[&[u8]]) -> Self {
        let line = line.trim_ascii_end();
        let span = match column {
            Some(column) => {
                let start = (column.saturating_sub(1) as usize).min(line.len());
                let subject = subjects
                    .iter()
                    .find(|subject| line[start..].starts_with(subject));
                start
                    ..start
                        + subject
                            .map_or_else(|| word_length(&line[start..]), |subject| subject.len())
            }
            None => (subjects.iter().find_map(|subject| find_word(line, subject)))
                .unwrap_or(line.len() - line.trim_ascii_start().len()..line.len()),
        };
        let kept = span.start.saturating_sub(CONTEXT)..line.len().min(span.start + CONTEXT);
        let end = span.end.min(kept.end);
        let [before, marked, after] = [kept.start..span.start, span.start..end, end..kept.end]
            .map(|part| printable_lines(&String::from_utf8_lossy(&line[part])));
        Self {
            span: before.len()..before.len() + marked.len(),
            text: [before, marked, after].concat(),
        }
    }
}

fn is_word_byte(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_' || !byte.is_ascii()
}

fn word_length(text: &[u8]) -> usize {
    text.iter().take_while(|byte| is_word_byte(byte)).count()
}

/// The first `subject` in `line` that is not a part of a longer word.
pub fn find_word(line: &[u8], subject: &[u8]) -> Option<Range<usize>> {
    let splits_word = |at: usize| {
        at > 0
            && line
                .get(at - 1..=at)
                .is_some_and(|pair| pair.iter().all(is_word_byte))
    };
    memchr::memmem::find_iter(line, subject)
        .map(|start| start..start + subject.len())
        .find(|span| !span.is_empty() && !splits_word(span.start) && !splits_word(span.end))
}

pub(crate) fn render(report: &Report, excerpts: &Excerpts, colour: bool) -> String {
    let level = match report.severity {
        Severity::Note => Level::NOTE,
        Severity::Warning => Level::WARNING,
        Severity::Error => Level::ERROR,
    };
    let mut main = Group::with_title(level.primary_title(printable_lines(&report.message)));
    if let Some(location) = &report.location {
        main = show(
            main,
            location,
            excerpts.place.as_ref(),
            AnnotationKind::Primary,
        );
    }
    // Leave out what would repeat the main place: a chain of one call whose places are shown
    // anyway, and a related place that equals the main one.
    let related_place = report.related.as_ref().map(|related| &related.location);
    let is_shown = |call: &Call| {
        call.called == report.location
            && call
                .defined
                .as_ref()
                .is_none_or(|it| Some(it) == related_place)
    };
    let chain = match &report.chain[..] {
        [only] if is_shown(only) => Vec::new(),
        chain => Call::outline(chain, CHAIN_LINES),
    };
    let is_news = |related: &&Related| {
        Some(&related.location) != report.location.as_ref() || excerpts.related != excerpts.place
    };
    main = main.elements(chain.iter().map(|line| Level::NOTE.no_name().message(line)));
    let mut groups = vec![
        main.elements(
            report
                .help
                .iter()
                .map(|help| Level::HELP.message(printable_lines(help))),
        ),
    ];
    if let Some(related) = report.related.as_ref().filter(is_news) {
        let group = Group::with_title(Level::NOTE.secondary_title(&related.message));
        groups.push(show(
            group,
            &related.location,
            excerpts.related.as_ref(),
            AnnotationKind::Context,
        ));
    }
    let renderer = if colour {
        Renderer::styled()
    } else {
        Renderer::plain()
    };
    renderer.render(&groups) + "\n"
}

fn show<'a>(
    group: Group<'a>,
    location: &'a NamedPlace,
    excerpt: Option<&'a Excerpt>,
    kind: AnnotationKind,
) -> Group<'a> {
    let line = location.line as usize;
    match excerpt {
        Some(excerpt) => group.element(
            Snippet::source(&excerpt.text)
                .path(printable(&location.file))
                .line_start(line)
                .annotation(kind.span(excerpt.span.clone())),
        ),
        None => group.element(Origin::path(printable(&location.file)).line(line)),
    }
}
