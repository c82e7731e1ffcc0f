"""Results as a Markdown table, for the terminal and for docs/performance.md."""

import os
import platform
import re
import subprocess
from pathlib import Path

from . import debian
from .measure import Result
from .rows import GROWTH

# Each column's heading, and its format: the rows line up although they are printed as they come.
COLUMNS = {
    "Job": "<34",
    "Times as fast": ">13",
    "Fastest peer": "<18",
    "Ours, ms": ">8",
    "Peer, ms": ">8",
    "Ours, MiB": ">9",
    "Peer, MiB": ">9",
    f"{GROWTH}x input: time": ">15",
    f"{GROWTH}x input: MiB": ">14",
}
PEER_PACKAGES = ("m4", "cpp-12", "clang-14", "tcc", "gpp", "autoconf")
BEGIN, END = "<!-- tools/benchmark writes from here -->\n", "<!-- to here -->\n"


def heading() -> str:
    rules = [":".rjust(int(form[1:]), "-") if form[0] == ">" else "-" * int(form[1:]) for form in COLUMNS.values()]
    return f"{cells([*COLUMNS])}\n{cells(rules)}"


def line(result: Result) -> str:
    ours, peer, larger = result.ours, result.peer, result.larger
    growth = [f"{figure(larger.seconds / ours.seconds)}x", figure(larger.mebibytes)] if larger else ["", ""]
    costs = [milliseconds(ours.seconds), milliseconds(peer.seconds), figure(ours.mebibytes), figure(peer.mebibytes)]
    return cells([result.row.title, figure(result.ratio), result.peer_name, *costs, *growth])


def cells(texts: list[str]) -> str:
    return "| " + " | ".join(map(format, texts, COLUMNS.values())) + " |"


def figure(value: float) -> str:
    """No more digits than a noisy machine can vouch for."""
    return f"{value:,.{0 if value >= 10 else 1 if value >= 1 else 2}f}"


def milliseconds(seconds: float) -> str:
    """At least three digits, so that a row's two times divide to its ratio."""
    value = seconds * 1000
    return f"{value:,.{0 if value >= 100 else 1 if value >= 10 else 2}f}"


def rewrite(page: Path, results: list[Result], chart: Path, binary: Path) -> None:
    before, _, rest = page.read_text().partition(BEGIN)
    _, found, after = rest.partition(END)
    if not found:
        raise SystemExit(f"benchmark: {page} has lost the comments that mark the table's place")
    picture = f"![How many times as fast macrobox is on each job]({chart.name})"
    table = "\n".join([heading(), *map(line, results)])
    page.write_text(f"{before}{BEGIN}\n{picture}\n\n{table}\n\n{setting(binary)}\n\n{END}{after}")


def setting(binary: Path) -> str:
    version = subprocess.run([binary, "--version"], capture_output=True, text=True, check=True).stdout.strip()
    model = re.search(r"^model name\s*: (.*)", Path("/proc/cpuinfo").read_text(), re.MULTILINE)
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    system = platform.freedesktop_os_release()["PRETTY_NAME"]
    peers = ", ".join(f"{package} {debian.query(package, 'source:Upstream-Version')}"
                      for package in PEER_PACKAGES if debian.is_installed(package))
    return (f"Measured with {version} on {model[1] if model else platform.machine()}, {os.cpu_count()} cores, "
            f"{memory:.0f} GiB, under {system}.\nThe peers' packages are {peers}.")
