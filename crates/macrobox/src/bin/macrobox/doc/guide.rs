//! The part of a man page that teaches an applet's language, made from its page in `docs/`.
//!
//! `guides/` links to those pages, so that they are part of the published crate. Only the Markdown
//! that they use is understood: headings, paragraphs, lists, tables, fenced blocks, code and links.

use super::man::{escape, line};

/// The man page has its own list of options.
const LEFT_OUT: [&str; 2] = ["Options", "Command line"];

/// The sections about the language of `applet`, in roff.
pub(super) fn sections(applet: &str) -> String {
    roff(match applet {
        "m4" | "bsdm4" => include_str!("guides/m4.md"),
        "cpp" => include_str!("guides/cpp.md"),
        "gpp" => include_str!("guides/gpp.md"),
        "pp" => include_str!("guides/pp.md"),
        _ => "",
    })
}

fn roff(markdown: &str) -> String {
    let (mut page, mut is_wanted) = (String::new(), true);
    let mut lines = markdown.lines().peekable();
    while let Some(first) = lines.next() {
        let block = if let Some(tag) = first.strip_prefix("```") {
            example(tag, lines.by_ref().take_while(|text| *text != "```"))
        } else if let Some(heading) = first.strip_prefix("## ") {
            is_wanted = !LEFT_OUT.contains(&heading);
            format!(".SH {}\n", inline(&heading.to_uppercase()))
        } else if let Some(heading) = first.strip_prefix("### ") {
            format!(".SS {}\n", inline(heading))
        } else if first.starts_with("# ") {
            ".SH THE LANGUAGE\n".into()
        } else if first.is_empty() {
            continue;
        } else {
            let goes_on = |text: &&str| !text.is_empty() && !text.starts_with("```");
            let rest = std::iter::from_fn(|| lines.next_if(goes_on));
            block(&Vec::from_iter([first].into_iter().chain(rest)))
        };
        if is_wanted {
            page += &block;
        }
    }
    page
}

fn example<'a>(tag: &str, lines: impl Iterator<Item = &'a str>) -> String {
    let label = if tag == "output" { ".PP\ngives\n" } else { "" };
    let text = String::from_iter(lines.map(line));
    format!("{label}.PP\n.RS 4\n.nf\n{text}.fi\n.RE\n")
}

fn block(lines: &[&str]) -> String {
    let text = lines.join("\n");
    match lines {
        [heads, _, rows @ ..] if heads.starts_with('|') => {
            (rows.iter().map(|row| table_row(&cells(heads), &cells(row)))).collect()
        }
        // A row of links to the page's own sections.
        _ if text.contains(") · [") => String::new(),
        _ => match text.strip_prefix("- ") {
            Some(list) => (list
                .split("\n- ")
                .map(|item| format!(".IP \\(bu 2\n{}", filled(item))))
            .collect(),
            None => format!(".PP\n{}", filled(&text)),
        },
    }
}

/// A row is an item that its first cell names. In a table of several columns, each cell gets its head.
fn table_row(heads: &[String], row: &[String]) -> String {
    let mut cells = heads.iter().zip(row).filter(|(_, cell)| !cell.is_empty());
    let term = cells.next().map_or("", |(_, cell)| cell);
    let describe = |(head, cell): (&String, &String)| match heads.len() {
        ..=2 => filled(cell),
        _ => filled(&format!("{head}: {cell}")),
    };
    format!(
        ".TP\n{}{}",
        filled(term),
        Vec::from_iter(cells.map(describe)).join(".br\n")
    )
}

fn cells(row: &str) -> Vec<String> {
    let row = row.trim().replace("\\|", "\0");
    let inner = row
        .strip_prefix('|')
        .and_then(|it| it.strip_suffix('|'))
        .unwrap_or(&row);
    inner
        .split('|')
        .map(|cell| cell.trim().replace('\0', "|"))
        .collect()
}

/// Running text, as one line that roff fills.
fn filled(text: &str) -> String {
    format!(
        "\\&{}\n",
        inline(&Vec::from_iter(text.lines().map(str::trim)).join(" "))
    )
}

/// Code becomes bold, and a link its text.
fn inline(mut text: &str) -> String {
    let mut roff = String::new();
    while let Some(at) = text.find(['`', '[', ']', '*']) {
        roff += &escape(&text[..at]);
        text = &text[at..];
        let ticks = &text[..text.len() - text.trim_start_matches('`').len()];
        if !ticks.is_empty()
            && let Some((code, rest)) = text[ticks.len()..].split_once(ticks)
        {
            roff += &format!("\\fB{}\\fR", escape(code.trim()));
            text = rest;
        } else if let Some((_, rest)) = text.strip_prefix("](").and_then(|it| it.split_once(')')) {
            text = rest;
        } else if let Some(rest) = text.strip_prefix("**") {
            text = rest;
        } else {
            let is_link = text.starts_with('[')
                && text
                    .split_once(']')
                    .is_some_and(|(_, rest)| rest.starts_with('('));
            roff += &escape(if is_link { "" } else { &text[..1] });
            text = &text[1..];
        }
    }
    roff + &escape(text)
}

#[test]
fn markdown_becomes_roff_and_its_text_stays_text() {
    let markdown = "## Options\n\ngone\n\n## Use\n\nSee [`a-b`](x.md), `` `q' `` and [1].\n\n\
        ```sh\n.x\n## kept\n```\n\n| A | B |\n| --- | --- |\n| `\\|` | or |\n\n- one\n  more\n- two\n";
    let expected = r".SH USE
.PP
\&See \fBa\-b\fR, \fB\(gaq\(aq\fR and [1].
.PP
.RS 4
.nf
\&.x
## kept
.fi
.RE
.TP
\&\fB|\fR
\&or
.IP \(bu 2
\&one more
.IP \(bu 2
\&two
";
    assert_eq!(roff(markdown), expected);
}
