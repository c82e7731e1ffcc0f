from collections.abc import Callable
from typing import Literal, TypedDict, type_check_only

from typing_extensions import TypeAlias

from ._settings import Settings

__all__ = ["VERSION", "run"]

_PlainLocation: TypeAlias = tuple[str, int, int | None]

@type_check_only
class _PlainDiagnostic(TypedDict):
    severity: Literal["note", "warning", "error"]
    message: str
    location: _PlainLocation | None
    help: str | None
    notes: list[tuple[str, _PlainLocation]]
    chain: list[tuple[str, _PlainLocation | None, _PlainLocation | None]]

@type_check_only
class _Outcome(TypedDict):
    status: int
    output: bytes
    diagnostics: list[_PlainDiagnostic]
    log: bytes
    dependencies: list[str]
    cause: Exception | None

VERSION: str

def run(
    settings: Settings,
    input: bytes | Callable[[], bytes],
    file: str | None,
    write: Callable[[bytes], bytes] | None,
) -> _Outcome: ...
