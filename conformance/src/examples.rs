//! Turns the examples of a Markdown page into cases.
//!
//! An example is a fenced block tagged with the applet's name (its standard input) or `sh` (a
//! script), followed by a block tagged `output`: what a terminal would show of both streams.
//! The word `ours` after the first tag keeps the example from the reference.

use crate::Result;
use crate::case::{Case, Invocation};
use crate::outcome::Outcome;

struct Block<'a> {
    line: usize,
    tag: &'a str,
    text: String,
}

/// The examples of a page. A page with none is an error, so that a change of markup cannot switch the tests off.
pub fn extract(applet: &str, page: &str) -> Result<Vec<Case>> {
    let mut cases = Vec::new();
    let mut blocks = fenced_blocks(page).into_iter();
    while let Some(Block { line, tag, text }) = blocks.next() {
        let (tag, is_ours) = tag
            .strip_suffix(" ours")
            .map_or((tag, false), |tag| (tag, true));
        let (script, stdin) = match tag {
            "sh" => (text, String::new()),
            "output" => return Err(format!("line {line}: output without an example").into()),
            _ if tag == applet || is_ours => (tag.to_owned(), text),
            _ => continue,
        };
        let output = blocks
            .next()
            .filter(|block| block.tag == "output")
            .ok_or_else(|| format!("line {line}: example without output"))?;
        cases.push(Case {
            name: format!("{applet}::docs::line-{line}"),
            invocation: Invocation::Script(format!("exec 2>&1\n{script}")),
            stdin,
            expected: Outcome {
                stdout: output.text.into_bytes(),
                ..Outcome::default()
            },
            differs: is_ours.then(|| "the reference has no such feature".to_owned()),
            ..Case::default()
        });
    }
    if cases.is_empty() {
        return Err("no examples found".into());
    }
    Ok(cases)
}

fn fenced_blocks(page: &str) -> Vec<Block<'_>> {
    let mut blocks = Vec::new();
    let mut lines = page.split_inclusive('\n').zip(1..);
    while let Some((opening, line)) = lines.next() {
        if let Some(tag) = opening.trim_end().strip_prefix("```") {
            let body = lines.by_ref().map(|(text, _)| text);
            let text = body.take_while(|text| text.trim_end() != "```").collect();
            blocks.push(Block { line, tag, text });
        }
    }
    blocks
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_example_is_paired_with_its_output() {
        let cases = extract("m4", "Text\n```m4\nincr(1)\n```\n\n```output\n2\n```\n").unwrap();
        assert_eq!(cases[0].name, "m4::docs::line-2");
        assert_eq!(cases[0].stdin, "incr(1)\n");
        assert_eq!(cases[0].expected.stdout, b"2\n");
    }

    #[test]
    fn an_example_marked_ours_is_kept_from_the_reference() {
        let cases = extract("m4", "```bsdm4 ours\nexpr(1)\n```\n```output\n1\n```\n").unwrap();
        assert_eq!(
            cases[0].invocation,
            Invocation::Script("exec 2>&1\nbsdm4".into())
        );
        assert!(cases[0].differs.is_some());
    }

    #[test]
    fn a_page_that_would_test_nothing_is_refused() {
        let error = |page| extract("m4", page).unwrap_err().to_string();
        assert_eq!(error("Text\n"), "no examples found");
        assert_eq!(error("```m4\nx\n```\n"), "line 1: example without output");
    }
}
