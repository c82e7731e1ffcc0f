"""Runs random programs through an applet and its reference, and shrinks the first that differs.

A generator describes itself with a `Dialect` and calls `main`. Program N of a run depends only on
the seed plus N, so `--seed S --count 1` replays one alone. A program is skipped if the reference
hangs, crashes or gives two answers, or if the dialect can show a fault in its answer. A run
fails if it skips more than a fifth of its programs, since it then shows too little.
"""

import argparse
import operator
import os
import random
import resource
import select
import shlex
import signal
import subprocess
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

REFERENCE_SECONDS = 1.0
CANDIDATE_SECONDS = 10.0
MEMORY_LIMIT = 2 << 30
OUTPUT_LIMIT = 8 << 20
SHRINK_ATTEMPTS = 1500
MOST_SKIPPED = 0.2


@dataclass(frozen=True)
class Program:
    options: list[str]  # One entry an option; shrinking deletes entries singly.
    pieces: list[str]  # The input, cut where shrinking should try first.
    files: dict[str, str] = field(default_factory=dict)  # Other files beside the input.

    @property
    def text(self) -> str:
        return "".join(self.pieces)


@dataclass(frozen=True)
class Outcome:
    stdout: bytes
    stderr: bytes
    status: int | None  # None after a timeout, negative after a signal


@dataclass(frozen=True)
class Dialect:
    applet: str
    input_name: str
    generate: Callable[[int], Program]
    # Whether our outcome, the second, is as good as the reference's.
    agree: Callable[[Outcome, Outcome], bool] = operator.eq
    # Whether the reference failed in a way that we do not copy, without dying of a signal.
    gave_up: Callable[[Outcome], bool] = lambda _: False
    # Whether the program meets a fault of the reference that does not show in the outcome.
    trips_reference: Callable[[Program], bool] = lambda _: False
    # Options that every run has, and that shrinking keeps.
    fixed_options: tuple[str, ...] = ()
    # A costly search for a fault in the reference's run, made only after a difference.
    finds_fault: Callable[["Comparison", Program], bool] = lambda *_: False
    # Whether the reference reads SOURCE_DATE_EPOCH. If not, both go by the clock.
    has_fixed_date: bool = True


@dataclass(frozen=True)
class Comparison:
    dialect: Dialect
    reference: Path
    candidate: Path
    directory: Path
    locale: str = "C"

    def outcomes(self, program: Program) -> tuple[Outcome, Outcome] | None:
        """Return the reference's outcome and ours, or None if the reference has no answer."""
        if self.dialect.trips_reference(program):
            return None
        for name, text in {self.dialect.input_name: program.text, **program.files}.items():
            path = self.directory / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(text.encode(errors="surrogateescape"))
        expected = self.run_reference(program)
        if expected.status is None or expected.status < 0 or self.dialect.gave_up(expected):
            return None
        actual = self.run(self.candidate, program, CANDIDATE_SECONDS)
        if self.dialect.agree(expected, actual) or self.is_sound(program, expected):
            return expected, actual
        return None

    def is_sound(self, program: Program, expected: Outcome) -> bool:
        # A reference that reads freed memory prints new bytes on each run.
        is_stable = self.run_reference(program) == expected
        return is_stable and not self.dialect.finds_fault(self, program)

    def run_reference(self, program: Program) -> Outcome:
        return self.run(self.reference, program, REFERENCE_SECONDS)

    def run(self, binary: Path, program: Program, seconds: float) -> Outcome:
        date = {"SOURCE_DATE_EPOCH": "0"} if self.dialect.has_fixed_date else {}
        # Files rather than pipes, so that the size limit stops a runaway program.
        with tempfile.TemporaryFile() as stdout, tempfile.TemporaryFile() as stderr:
            child = subprocess.Popen(
                self.command(program),
                executable=binary,
                cwd=self.directory,
                env={"LC_ALL": self.locale, "PATH": "/usr/bin:/bin", **date},
                stdin=subprocess.DEVNULL,
                stdout=stdout,
                stderr=stderr,
                start_new_session=True,
            )
            status = wait(child, seconds)
            stdout.seek(0)
            stderr.seek(0)
            return Outcome(stdout.read(), stderr.read(), status)

    def command(self, program: Program) -> list[str]:
        dialect = self.dialect
        return [dialect.applet, *dialect.fixed_options, *program.options, dialect.input_name]


def wait(child: subprocess.Popen[bytes], seconds: float) -> int | None:
    """`Popen.wait` polls when it has a timeout, and sleeps longer than most programs run."""
    descriptor = os.pidfd_open(child.pid)
    ended, _, _ = select.select([descriptor], [], [], seconds)
    os.close(descriptor)
    if not ended:
        os.killpg(child.pid, signal.SIGKILL)  # GNU cpp does its work in a child.
    status = child.wait()
    return status if ended else None


class Shrinker:
    """Deletes ever shorter runs of statements, options and characters while the two still differ."""

    def __init__(
        self, comparison: Comparison, program: Program, outcomes: tuple[Outcome, Outcome]
    ) -> None:
        self.comparison = comparison
        self.program = program
        self.outcomes = outcomes
        self.attempts_left = SHRINK_ATTEMPTS

    def shrink(self) -> None:
        self.delete_runs(self.program.pieces, lambda kept: replace(self.program, pieces=kept))
        self.delete_runs(self.program.options, lambda kept: replace(self.program, options=kept))
        self.delete_runs(list(self.program.text), lambda kept: replace(self.program, pieces=kept))

    def delete_runs(self, items: list[str], build: Callable[[list[str]], Program]) -> None:
        size = max(len(items) // 2, 1)
        while size:
            start = 0
            while start < len(items) and self.attempts_left > 0:
                kept = items[:start] + items[start + size :]
                if self.adopt(build(kept)):
                    items = kept
                else:
                    start += size
            size = size // 2 if size > 12 else size - 1

    def adopt(self, program: Program) -> bool:
        outcomes = self.comparison.outcomes(program)
        # A timeout costs as much as hundreds of ordinary runs.
        is_slow = outcomes is None or outcomes[1].status is None
        self.attempts_left -= 50 if is_slow else 1
        if outcomes is None or self.comparison.dialect.agree(*outcomes):
            return False
        self.program, self.outcomes = program, outcomes
        return True

    def report(self, seed: int) -> None:
        print(f"difference; replay it with --seed {seed} --count 1")
        print(f"$ {shlex.join(self.comparison.command(self.program))}")
        text = self.program.text
        named = {name: body for name, body in self.program.files.items() if name in text}
        for name, body in {self.comparison.dialect.input_name: text, **named}.items():
            print(f"--- {name}\n{body.encode(errors='backslashreplace').decode()}")
        print("---")
        for name, outcome in zip(("reference", "macrobox"), self.outcomes):
            print(f"{name}: status {'timeout' if outcome.status is None else outcome.status}")
            print(f"  stdout {outcome.stdout[:2000]!r}")
            print(f"  stderr {outcome.stderr[:2000]!r}", flush=True)


def compare(comparison: Comparison, seeds: range, most_differences: int) -> bool:
    agreed = failing = skipped = differing = 0
    for seed in seeds:
        program = comparison.dialect.generate(seed)
        outcomes = comparison.outcomes(program)
        if outcomes is None:
            skipped += 1
        elif comparison.dialect.agree(*outcomes):
            agreed += 1
            failing += outcomes[0].status != 0
        else:
            shrinker = Shrinker(comparison, program, outcomes)
            shrinker.shrink()
            shrinker.report(seed)
            differing += 1
            if differing == most_differences:
                break
    print(
        f"{agreed} agree ({failing} of them on an error); {differing} differ; "
        f"{skipped} skipped for want of a reference"
    )
    skips_too_many = skipped > MOST_SKIPPED * len(seeds)
    if skips_too_many:
        print(f"more than {MOST_SKIPPED:.0%} of the programs were skipped")
    return agreed > 0 and differing == 0 and not skips_too_many


def limit_resources() -> None:
    """Children inherit these, which is far cheaper than setting them after each fork."""
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_LIMIT, MEMORY_LIMIT))
    resource.setrlimit(resource.RLIMIT_FSIZE, (OUTPUT_LIMIT, OUTPUT_LIMIT))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def existing_path(text: str) -> Path:
    path = Path(text).resolve()
    if not path.is_file():
        raise argparse.ArgumentTypeError(f"no such file: {text}")
    return path


def main(dialect: Dialect) -> int:
    parser = argparse.ArgumentParser(
        description=f"Compare macrobox's {dialect.applet} with its reference on random programs.",
        formatter_class=argparse.ArgumentDefaultsHelpFormatter,
    )
    parser.add_argument("binary", type=existing_path, help="the macrobox binary")
    parser.add_argument("--seed", type=int, default=random.randrange(10**9), help="the first seed")
    parser.add_argument("--count", type=int, default=1000, help="programs to run")
    parser.add_argument("--differences", type=int, default=1, help="stop after this many")
    parser.add_argument(
        "--reference", type=existing_path, default=f"/usr/bin/{dialect.applet}", help="the peer"
    )
    parser.add_argument("--locale", default="C", help="the value of LC_ALL")
    arguments = parser.parse_args()
    print(f"seed {arguments.seed}", flush=True)
    limit_resources()
    seeds = range(arguments.seed, arguments.seed + arguments.count)
    with tempfile.TemporaryDirectory() as directory:
        comparison = Comparison(
            dialect, arguments.reference, arguments.binary, Path(directory), arguments.locale
        )
        return 0 if compare(comparison, seeds, arguments.differences) else 1
