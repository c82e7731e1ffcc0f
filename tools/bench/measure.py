"""Measures one row.

In a round every side runs once, so that a change in the machine's load falls on all alike. The first
round runs under GNU time and keeps the outputs, which gives the peak memory and the check that ours
are right. That round is the slowest as a rule, and the median passes over it.
"""

import hashlib
import re
import resource
import shlex
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from .debian import CACHE, SYSTEM_PATH
from .rows import Command, Job, Row

# A quick row goes on past the fewest rounds until it has used its seconds.
FEWEST_ROUNDS = 5
MOST_ROUNDS = 200
SECONDS_A_ROW = 8.0

LINEMARKER = re.compile(rb"^# ?(?:line )?\d+.*", re.MULTILINE)
C_TOKEN = re.compile(rb"""(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\w+|\.\.\.|->|\+\+|--|&&|\|\||(?:<<|>>|[-+*/%&|^<>=!])=?|\S)""")


class Failure(Exception):
    """A command failed, or its output is not the reference's."""


@dataclass(frozen=True)
class Cost:
    seconds: float
    mebibytes: float


@dataclass(frozen=True)
class Inspection:
    cost: Cost
    digests: dict[str, bytes]  # Of each output.


@dataclass(frozen=True)
class Result:
    row: Row
    ours: Cost
    peer_name: str  # The fastest.
    peer: Cost
    ratio: float
    larger: Cost | None


@dataclass(frozen=True)
class Side:
    job: Job
    command: Command
    path: str

    def clock(self) -> float:
        """Wall-clock time, or beside a server the processor time of the commands that have ended."""
        used = resource.getrusage(resource.RUSAGE_CHILDREN)
        return used.ru_utime + used.ru_stime if self.job.server else time.perf_counter()

    def seconds(self) -> float:
        self.remove_files()
        start = self.clock()
        self.run(self.command, subprocess.DEVNULL)
        return self.clock() - start

    def inspect(self, output: int = subprocess.PIPE) -> Inspection:
        self.remove_files()
        # A child of this process would count Python's own memory in its peak.
        with tempfile.NamedTemporaryFile("r") as peak:
            start = self.clock()
            done = self.run(["/usr/bin/time", "--format=%M", f"--output={peak.name}", *self.command], output)
            cost = Cost(self.clock() - start, int(peak.read()) / 1024)
        outputs = {"standard output": done.stdout, "standard error": done.stderr}
        if self.job.by_tokens:
            outputs["standard output"] = b"\n".join(C_TOKEN.findall(LINEMARKER.sub(b"", done.stdout)))
        for name in self.job.files:
            if not (self.job.folder / name).exists():
                raise Failure(f"{name} was not written by: {self}")
            outputs[name] = (self.job.folder / name).read_bytes()
        return Inspection(cost, {name: hashlib.sha256(data or b"").digest() for name, data in outputs.items()})

    def run(self, command: Command, output: int) -> "subprocess.CompletedProcess[bytes]":
        environment = {"PATH": self.path, "M4": "m4", "LC_ALL": "C", "SOURCE_DATE_EPOCH": "0",
                       "XDG_CACHE_HOME": str(CACHE / "answers")}
        done = subprocess.run(command, cwd=self.job.folder, env=environment,
                              stdin=subprocess.DEVNULL, stdout=output, stderr=output)
        if done.returncode:
            raise Failure(f"exit status {done.returncode} from: {self}")
        return done

    def remove_files(self) -> None:
        """m4 appends to a trace file, and a file left by one side must not pass for the other's."""
        for name in self.job.files:
            (self.job.folder / name).unlink(missing_ok=True)

    def __str__(self) -> str:
        return f"cd {shlex.quote(str(self.job.folder))}; {shlex.join(self.command)}"


def measure(row: Row, job: Job, links: Path, rounds: int | None) -> Result:
    our_path = f"{links / 'compilers' if job.fronts_compilers else links}:{SYSTEM_PATH}"
    if not job.server:
        return compare(row, job, our_path, rounds)
    with subprocess.Popen(job.server, env={"PATH": SYSTEM_PATH}) as server:
        try:
            time.sleep(1)  # For it to listen.
            return compare(row, job, our_path, rounds)
        finally:
            server.terminate()


def compare(row: Row, job: Job, our_path: str, rounds: int | None) -> Result:
    sides = [Side(job, job.command, our_path), *(Side(job, peer, SYSTEM_PATH) for peer in job.peers.values())]
    first = [side.inspect() for side in sides]
    actual, expected = first[0].digests, first[1].digests
    if different := [name for name in expected if actual[name] != expected[name]]:
        raise Failure(f"not the reference's {' and '.join(different)} from: {sides[0]}")
    times = interleave(sides, [run.cost.seconds for run in first], rounds)
    costs = [Cost(statistics.median(seconds), run.cost.mebibytes) for seconds, run in zip(times, first)]
    fastest = min(range(1, len(sides)), key=lambda index: costs[index].seconds)
    return Result(
        row=row,
        ours=costs[0],
        peer_name=list(job.peers)[fastest - 1],
        peer=costs[fastest],
        ratio=costs[fastest].seconds / costs[0].seconds,
        larger=alone(Side(job, job.larger, our_path), rounds) if job.larger else None,
    )


def interleave(sides: list[Side], first_round: list[float], rounds: int | None) -> list[list[float]]:
    """The times of each side. The sides take turns to go first."""
    times = [[seconds] for seconds in first_round]
    for done in range(1, rounds or MOST_ROUNDS):
        if not rounds and done >= FEWEST_ROUNDS and sum(map(sum, times)) > SECONDS_A_ROW:
            break
        for turn in range(len(sides)):
            index = (done + turn) % len(sides)
            times[index].append(sides[index].seconds())
    return times


def alone(side: Side, rounds: int | None) -> Cost:
    costs = [side.inspect(subprocess.DEVNULL).cost for _ in range(rounds or FEWEST_ROUNDS)]
    return Cost(statistics.median(cost.seconds for cost in costs), max(cost.mebibytes for cost in costs))
