"""What an expansion gives back: its output, its diagnostics, or an exception."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from ._text import decode

if TYPE_CHECKING:
    from ._native import _Outcome, _PlainDiagnostic, _PlainLocation


@dataclass(frozen=True)
class Location:
    """A place in the input. Lines count from 1, and so do columns, which are in bytes."""

    file: str
    line: int
    column: int | None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" + (f":{self.column}" if self.column else "")


@dataclass(frozen=True)
class Note:
    """A remark about a second place, such as where an unclosed quote begins."""

    message: str
    location: Location


@dataclass(frozen=True)
class Call:
    """One call of a macro, with where it was made and where the input defined the macro."""

    name: str
    called: Location | None
    defined: Location | None


@dataclass(frozen=True)
class Diagnostic:
    """One message about the input. As a string it is `FILE:LINE:COLUMN: SEVERITY: MESSAGE`.

    `message` is for people, and its wording may change. `help` says what to do about it. `chain`
    has the calls that led here, innermost first; late in a long run it is empty.
    """

    severity: Literal["note", "warning", "error"]
    message: str
    location: Location | None
    help: str | None
    notes: tuple[Note, ...]
    chain: tuple[Call, ...]

    def __str__(self) -> str:
        place = f"{self.location}: " if self.location else ""
        return f"{place}{self.severity}: {self.message}"


@dataclass(frozen=True)
class Expansion:
    """All that came of expanding one input.

    `output` is what the command would write, byte for byte, and `diagnostics` has the warnings and
    errors in order. `log` is the rest of its standard error, such as m4's `errprint` and traces.
    `dependencies` has the files that were read from disk, sorted.
    """

    output: bytes
    diagnostics: tuple[Diagnostic, ...]
    log: str
    dependencies: tuple[Path, ...]

    @property
    def text(self) -> str:
        """The output as a string. A byte that is not UTF-8 is kept by `surrogateescape`."""
        return decode(self.output)


class Error(Exception):
    """An expansion failed: the command would have ended with a status other than 0.

    As a string it is the first error. `expansion` has the output so far, and `status` is that exit
    status. If a macro function raised an exception, that is the `__cause__`.
    """

    def __init__(self, expansion: Expansion, status: int) -> None:
        self.expansion = expansion
        self.status = status
        super().__init__(str(self.diagnostic))

    @property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        """The warnings and errors, in order."""
        return self.expansion.diagnostics

    @property
    def diagnostic(self) -> Diagnostic:
        """The first error."""
        return next(it for it in self.diagnostics if it.severity == "error")

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.expansion, self.status), self.__dict__


class ExpansionWarning(UserWarning):
    """A diagnostic of an `expand` that succeeded."""


def judge(outcome: _Outcome) -> Expansion:
    """The expansion, if the run succeeded."""
    expansion = Expansion(
        output=outcome["output"],
        diagnostics=tuple(map(to_diagnostic, outcome["diagnostics"])),
        log=decode(outcome["log"]),
        dependencies=tuple(map(Path, outcome["dependencies"])),
    )
    if outcome["cause"] is not None:
        # The input may have gone on to choose status 0.
        raise Error(expansion, outcome["status"] or 1) from outcome["cause"]
    if outcome["status"]:
        raise Error(expansion, outcome["status"])
    return expansion


def to_diagnostic(plain: _PlainDiagnostic) -> Diagnostic:
    return Diagnostic(
        severity=plain["severity"],
        message=plain["message"],
        location=to_location(plain["location"]),
        help=plain["help"],
        notes=tuple(Note(message, Location(*place)) for message, place in plain["notes"]),
        chain=tuple(
            Call(name, to_location(called), to_location(defined))
            for name, called, defined in plain["chain"]
        ),
    )


def to_location(plain: _PlainLocation | None) -> Location | None:
    return Location(*plain) if plain else None
