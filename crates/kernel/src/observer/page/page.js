"use strict";
// Builds the page from its JSON. The user's text only ever goes into text nodes.
const data = JSON.parse(document.getElementById("data").textContent);
const [sourcePane, outputPane, stepsPane, heading] =
  ["source", "output", "steps", "heading"].map((id) => document.getElementById(id));

const SUMMARY_LENGTH = 70;
const OPEN_LEVELS = 2;
// A step with more children than this starts closed.
const FEW_CHILDREN = 8;

const keyOf = (place) => `${place.file}:${place.line}`;
// By the key of a line of source: its element, its steps and its pieces of output.
const lines = new Map();

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function numberedLine(number, ...children) {
  const line = element("div", "line", ...children);
  line.dataset.number = number;
  return line;
}

function showSources() {
  for (const { file, text } of data.sources) {
    sourcePane.append(element("h3", "", file));
    if (text === null) sourcePane.append(element("h3", "", "This file cannot be read again, or is too large."));
    (text ?? "").replace(/\r?\n$/, "").split(/\r?\n/).forEach((content, index) => {
      const node = numberedLine(index + 1, content);
      node.dataset.key = keyOf({ file, line: index + 1 });
      lines.set(node.dataset.key, { node, content, steps: [], pieces: [], remarks: [] });
      sourcePane.append(node);
    });
  }
  if (data.sources.length === 0) sourcePane.append(element("h3", "", "No file was named as input."));
}

function linkSteps() {
  for (const step of data.steps) {
    step.children = [];
    if (step.parent !== null) {
      data.steps[step.parent].children.push(step);
      continue;
    }
    for (let line = step.called.line; line <= step.last_line; line++) {
      const entry = lines.get(keyOf({ file: step.called.file, line }));
      entry?.steps.push(step);
      entry?.node.classList.add("made");
      if (entry && line > step.called.line) entry.start = keyOf(step.called);
    }
  }
  for (const skip of data.skipped) {
    const why = skip.reason === "condition is false"
      ? "Skipped, because the condition is false at " : "Skipped, because a branch was taken before the one at ";
    for (let line = skip.line + 1; line < (skip.end ?? Infinity); line++) {
      const entry = lines.get(keyOf({ file: skip.file, line }));
      if (!entry) break;
      entry.node.classList.add("skipped");
      entry.remarks.push([why, skip]);
    }
  }
}

function showOutput() {
  let number = 0;
  let line = null;
  for (const { text, from } of data.output) {
    const entry = from && lines.get(keyOf(from));
    for (const part of text.split(/(?<=\n)/)) {
      if (line === null) outputPane.append((line = numberedLine(++number)));
      const piece = element("span", entry?.steps.length ? "made" : "", part.replace(/\r?\n$/, ""));
      if (from) piece.dataset.from = keyOf(from);
      if (piece.textContent) entry?.pieces.push(piece);
      line.append(piece);
      if (part.endsWith("\n")) line = null;
    }
  }
  if (data.is_cut_short) outputPane.append(element("h3", "", "The rest of the output is not shown."));
}

function abridge(text) {
  const letters = [...text.trim().replace(/\s+/g, " ")];
  return letters.slice(0, SUMMARY_LENGTH).join("") + (letters.length > SUMMARY_LENGTH ? "…" : "");
}

function placeLink(place) {
  const key = keyOf(place);
  if (!lines.has(key)) return key;
  const link = element("a", "", key);
  link.href = "#";
  link.addEventListener("click", (event) => {
    event.preventDefault();
    select(key);
  });
  return link;
}

function labelled(label, text, className) {
  return element("p", "", element("span", "label", label), element("span", className, text || "(nothing)"));
}

function summaryOf(step) {
  if (step.kind === "condition") return element("summary", "", element("b", "", abridge(step.text)));
  const list = step.arguments.length ? `(${abridge(step.arguments.join(", "))})` : "";
  const summary = element("summary", "", element("b", "", step.macro), list, " → ",
    element("span", "result", abridge(step.result) || "(nothing)"));
  if (step.in_argument) summary.prepend(element("span", "label", "in an argument: "));
  if (step.defined) summary.append(element("span", "place", "  defined at ", placeLink(step.defined)));
  return summary;
}

function contentsOf(step, level) {
  const contents = element("div", "");
  const show = (children) => children.forEach((child) => contents.append(stepNode(child, level + 1)));
  show(step.children.filter((child) => child.in_argument));
  step.arguments?.forEach((text, index) => contents.append(labelled(`argument ${index + 1}: `, text)));
  if (step.replacement !== null) contents.append(labelled("becomes: ", step.replacement));
  show(step.children.filter((child) => !child.in_argument));
  if (step.unrecorded) contents.append(element("p", "remark", `… ${step.unrecorded} more calls, which --explain=FILE:LINE shows`));
  if (step.kind === "call" && step.result !== step.replacement?.trim()) contents.append(labelled("result: ", step.result, "result"));
  return contents;
}

// The contents of a step are built when it is first opened, since steps may nest very deep.
function stepNode(step, level) {
  if (step.kind === "note") return element("p", "note", step.text);
  const details = element("details", "", summaryOf(step));
  const fill = () => details.children.length === 1 && details.append(contentsOf(step, level));
  details.addEventListener("toggle", fill);
  if (level === 0 || (level < OPEN_LEVELS && step.children.length > 0 && step.children.length <= FEW_CHILDREN)) {
    fill();
    details.open = true;
  }
  return details;
}

function select(key, clickedPane) {
  document.querySelectorAll(".selected").forEach((node) => node.classList.remove("selected"));
  heading.textContent = `Steps of ${key}`;
  const entry = lines.get(key);
  if (!entry) {
    stepsPane.replaceChildren(element("p", "remark", `This text came from another file. To see its steps, add --explain=${key}.`));
    return;
  }
  const { pieces } = lines.get(entry.start) ?? entry;
  for (const node of [entry.node, ...pieces]) node.classList.add("selected");
  if (clickedPane !== sourcePane) entry.node.scrollIntoView({ block: "center" });
  if (clickedPane !== outputPane) pieces[0]?.scrollIntoView({ block: "center" });
  stepsPane.replaceChildren(...entry.remarks.map(([why, place]) => element("p", "remark", why, placeLink(place))));
  entry.steps.forEach((step) => stepsPane.append(stepNode(step, 0)));
  if (!stepsPane.hasChildNodes()) {
    const none = data.unrecorded ? "No step of this line was recorded." : "No macro was called on this line.";
    stepsPane.append(element("p", "remark", none));
  }
}

sourcePane.addEventListener("click", (event) => {
  const key = event.target.closest(".line")?.dataset.key;
  if (key) select(key, sourcePane);
});
outputPane.addEventListener("click", (event) => {
  const piece = event.target.closest("[data-from]") ?? event.target.closest(".line")?.querySelector("[data-from]");
  if (piece) select(piece.dataset.from, outputPane);
});

document.title = data.title;
showSources();
linkSteps();
showOutput();
stepsPane.append(element("p", "remark", "Click a line of the source, or a piece of the output, to see its steps. Shaded text has some."));
if (data.line !== null && data.sources.length > 0) select(keyOf({ file: data.sources[0].file, line: data.line }));
