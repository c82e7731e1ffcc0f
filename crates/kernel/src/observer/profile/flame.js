"use strict";
// Zoom and search for the flame graph. Names are read from attributes and written as text.
const SVG = "http://www.w3.org/2000/svg";
const LETTER = 6.7;
const bars = [...document.querySelectorAll("g[data-name]")].map((group) => {
  const rect = group.querySelector("rect");
  const [left, top, width] = ["x", "y", "width"].map((key) => Number(rect.getAttribute(key)));
  const label = group.querySelector("text") ?? group.appendChild(document.createElementNS(SVG, "text"));
  label.setAttribute("y", top + 12);
  return { group, rect, label, left, top, width, name: group.dataset.name };
});
const whole = bars[0];

function place(bar, left, width) {
  const room = Math.floor((width - 4) / LETTER);
  const letters = [...bar.name];
  bar.rect.setAttribute("x", left);
  bar.rect.setAttribute("width", width);
  bar.label.setAttribute("x", left + 3);
  bar.label.textContent = letters.length <= room ? bar.name : room < 4 ? "" : letters.slice(0, room - 1).join("") + "…";
}

// Widens `chosen` to the whole graph. Its callers stay above it, faded.
function zoom(chosen) {
  const scale = whole.width / chosen.width;
  const holds = (outer, inner) => {
    const middle = inner.left + inner.width / 2;
    return outer.left <= middle && middle <= outer.left + outer.width;
  };
  for (const bar of bars) {
    const isCaller = bar.top < chosen.top;
    const isShown = isCaller ? holds(bar, chosen) : holds(chosen, bar);
    bar.group.classList.toggle("hidden", !isShown);
    bar.group.classList.toggle("caller", isCaller);
    if (isCaller) place(bar, whole.left, whole.width);
    else if (isShown) place(bar, whole.left + (bar.left - chosen.left) * scale, bar.width * scale);
  }
}

// Marks the bars whose names hold `wanted`, and says how much of the run lies beneath them.
function search(wanted) {
  const matches = (bar) => wanted !== "" && bar !== whole && bar.name.toLowerCase().includes(wanted.toLowerCase());
  bars.forEach((bar) => bar.group.classList.toggle("found", matches(bar)));
  let [covered, end] = [0, 0];
  for (const bar of bars.filter(matches).sort((a, b) => a.left - b.left)) {
    covered += Math.max(0, bar.left + bar.width - Math.max(end, bar.left));
    end = Math.max(end, bar.left + bar.width);
  }
  const share = (100 * covered / whole.width).toFixed(1);
  document.getElementById("status").textContent = wanted === "" ? "click a box to zoom" : `${share}% of the time`;
}

bars.filter((bar) => bar.width > 0).forEach((bar) => bar.group.addEventListener("click", () => zoom(bar)));
document.getElementById("search").addEventListener("input", (event) => search(event.target.value));
document.getElementById("controls").classList.remove("hidden");
