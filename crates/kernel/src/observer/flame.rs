//! A profile as a flame graph: one SVG file with no script, in which names are text.
//!
//! Outermost calls are at the top, where a viewer opens, and each box is as wide
//! as its total time. Siblings stand widest first.

use std::cmp::Reverse;
use std::fmt::Write;

use super::profile::{Profile, Stack, milliseconds};

const WIDTH: f64 = 1400.0;
const MARGIN: f64 = 10.0;
const HEADING: usize = 40;
const ROW: usize = 17;
/// The advance of an 11-pixel monospace letter.
const LETTER: f64 = 6.7;
/// Of a profile with more stacks than this, boxes too thin to see are left out.
const MANY_STACKS: usize = 2000;
const THINNEST: f64 = 0.3;

pub(super) fn render(profile: &Profile, title: &str) -> String {
    let width = |stack: &Stack| profile.share(stack.cost.total) * (WIDTH - 2.0 * MARGIN);
    let mut boxes = String::new();
    let mut deepest = 0;
    let mut pending = vec![(&profile.stacks[0], MARGIN, 0)];
    while let Some((stack, mut left, depth)) = pending.pop() {
        let name = if depth == 0 {
            "all"
        } else {
            &profile.names[stack.name]
        };
        draw(
            &mut boxes,
            name,
            &tooltip(profile, stack),
            left,
            width(stack),
            depth,
        );
        deepest = deepest.max(depth);
        let mut children: Vec<_> = stack
            .children
            .values()
            .map(|&child| &profile.stacks[child])
            .collect();
        children.sort_by_key(|child| Reverse(child.cost.total));
        for child in children {
            if width(child) >= THINNEST || profile.stacks.len() <= MANY_STACKS {
                pending.push((child, left, depth + 1));
            }
            left += width(child);
        }
    }
    let height = HEADING + (deepest + 2) * ROW;
    format!(
        r##"<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="monospace" font-size="11">
<style>g:hover rect {{ stroke: black }}</style>
<rect width="{WIDTH}" height="{height}" fill="#fdfcf8"/>
<text x="{MARGIN}" y="25" font-size="15">{}: {:.1} ms</text>
{boxes}</svg>
"##,
        escape(title),
        milliseconds(profile.stacks[0].cost.total),
    )
}

fn tooltip(profile: &Profile, stack: &Stack) -> String {
    format!(
        "{:.3} ms ({:.1}%), own {:.3} ms; {} calls in the whole run",
        milliseconds(stack.cost.total),
        100.0 * profile.share(stack.cost.total),
        milliseconds(stack.cost.own),
        profile.calls[stack.name],
    )
}

fn draw(svg: &mut String, name: &str, tooltip: &str, left: f64, width: f64, depth: usize) {
    let top = HEADING + depth * ROW;
    let _ = write!(
        svg,
        r#"<g><title>{}: {tooltip}</title><rect x="{left:.1}" y="{top}" width="{width:.1}" height="{}" fill="{}"/>"#,
        escape(name),
        ROW - 1,
        colour(name),
    );
    if let Some(label) = fit(name, ((width - 4.0) / LETTER) as usize) {
        let _ = write!(
            svg,
            r#"<text x="{:.1}" y="{}">{}</text>"#,
            left + 3.0,
            top + 12,
            escape(&label)
        );
    }
    svg.push_str("</g>\n");
}

/// As much of `name` as `room` letters hold, if that says anything.
fn fit(name: &str, room: usize) -> Option<String> {
    if name.chars().count() <= room {
        return Some(name.into());
    }
    (room >= 4).then(|| name.chars().take(room - 1).chain(['…']).collect())
}

/// A warm colour that is the same wherever the name appears.
fn colour(name: &str) -> String {
    let hash = name.bytes().fold(0u32, |hash, byte| {
        (hash ^ u32::from(byte)).wrapping_mul(0x9e37_79b1)
    });
    let [red, green, blue, _] = hash.to_be_bytes();
    format!(
        "#{:02x}{:02x}{:02x}",
        224 + red / 8,
        120 + green / 5 * 2,
        60 + blue / 4
    )
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}
