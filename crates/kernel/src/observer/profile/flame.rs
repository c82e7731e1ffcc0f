//! Drawing a profile as a flame graph, in one SVG file whose macro names are searchable text.
//!
//! Outermost calls are at the top, which is the part that a viewer shows first. Each box is as wide
//! as its total time, and siblings are sorted widest first. The picture is complete without its
//! script, `flame.js`, which adds zoom and search.

use std::cmp::Reverse;
use std::fmt::Write;

use super::{Profile, Stack, milliseconds};

const WIDTH: f64 = 1400.0;
const MARGIN: f64 = 10.0;
const HEADING: usize = 40;
const ROW: usize = 17;
/// The width of one character in an 11-pixel monospace font.
const LETTER: f64 = 6.7;
/// In a profile with more stacks than this, thin siblings are merged into one grey box. Each stands
/// for only a sample or two, so drawing them would add noise.
const MANY_STACKS: usize = 300;
const THINNEST: f64 = 7.0;
const SCRIPT: &str = include_str!("flame.js");
const GREY: &str = "#dcd8d0";

/// A box of the graph.
struct Bar<'a> {
    name: &'a str,
    tooltip: String,
    colour: &'a str,
    left: f64,
    width: f64,
    depth: usize,
}

pub(crate) fn render(profile: &Profile, title: &str) -> String {
    let width = |time: u64| profile.share(time) * (WIDTH - 2.0 * MARGIN);
    let mut boxes = String::new();
    let mut rows = 0;
    let mut pending = vec![(&profile.stacks[0], MARGIN, 0)];
    while let Some((stack, mut left, depth)) = pending.pop() {
        let name = match depth {
            0 => "all",
            _ => &profile.names[stack.name],
        };
        let bar = Bar {
            name,
            tooltip: tooltip(profile, stack),
            colour: &colour(name),
            left,
            width: width(stack.cost.total),
            depth,
        };
        bar.draw(&mut boxes);
        rows = rows.max(depth + 2);
        let children = stack.children.values().map(|&child| &profile.stacks[child]);
        let (mut wide, thin): (Vec<_>, Vec<_>) = children.partition(|child| {
            width(child.cost.total) >= THINNEST || profile.stacks.len() <= MANY_STACKS
        });
        wide.sort_by_key(|child| (Reverse(child.cost.total), child.name));
        for child in wide {
            pending.push((child, left, depth + 1));
            left += width(child.cost.total);
        }
        if !thin.is_empty() {
            let time = thin.iter().map(|child| child.cost.total).sum();
            let bar = Bar {
                name: &format!("{} more", thin.len()),
                tooltip: format!("{:.3} ms", milliseconds(time)),
                colour: GREY,
                left,
                width: width(time),
                depth: depth + 1,
            };
            bar.draw(&mut boxes);
        }
    }
    let height = HEADING + rows * ROW + MARGIN as usize;
    format!(
        r##"<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="monospace" font-size="11">
<style>rect {{ stroke: #fdfcf8 }} g[data-name] {{ cursor: pointer }} g[data-name]:hover rect {{ stroke: black }}
.hidden {{ display: none }} .caller {{ opacity: 0.5 }} .found rect {{ fill: #c9a6ff }}</style>
<rect width="{WIDTH}" height="{height}" fill="#fdfcf8"/>
<text x="{MARGIN}" y="25" font-size="15">{}: {:.1} ms</text>
<g id="controls" class="hidden"><text id="status" x="1170" y="24" text-anchor="end">click a box to zoom</text>
<foreignObject x="1180" y="8" width="210" height="26"><input xmlns="http://www.w3.org/1999/xhtml" id="search" type="search" placeholder="search" style="width: 100%; box-sizing: border-box"/></foreignObject></g>
{boxes}<script><![CDATA[
{SCRIPT}]]></script>
</svg>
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

impl Bar<'_> {
    fn draw(&self, svg: &mut String) {
        let Self { left, width, .. } = self;
        let (name, top) = (escape(self.name), HEADING + self.depth * ROW);
        let _ = write!(
            svg,
            r#"<g data-name="{name}"><title>{name}: {}</title><rect x="{left:.3}" y="{top}" width="{width:.3}" height="{ROW}" fill="{}"/>"#,
            self.tooltip, self.colour,
        );
        if let Some(label) = fit(self.name, ((width - 4.0) / LETTER) as usize) {
            let (x, y) = (left + 3.0, top + 12);
            let _ = write!(svg, r#"<text x="{x:.1}" y="{y}">{}</text>"#, escape(&label));
        }
        svg.push_str("</g>\n");
    }
}

/// `name`, shortened to `room` characters. `None` if too little of it would be left to be useful.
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
        248 + red / 32,
        140 + green / 3,
        90 + blue / 6
    )
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}
