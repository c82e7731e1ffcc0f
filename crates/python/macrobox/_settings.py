"""What a `Processor` has been told, in the form that `src/settings.rs` reads."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Literal

Dialect = Literal["m4", "cpp", "gpp", "pp"]


@dataclass
class Settings:
    dialect: Dialect
    definitions: list[tuple[bytes, bytes]] = field(default_factory=list)
    functions: list[tuple[bytes, Callable[..., bytes]]] = field(default_factory=list)
    files: dict[str, bytes] = field(default_factory=dict)
    folders: list[str] = field(default_factory=list)
    options: list[bytes] = field(default_factory=list)
    is_sandboxed: bool = True
    max_depth: int | None = None
    max_memory: int | None = None
    max_steps: int | None = None
    max_output: int | None = None
    max_seconds: float | None = None
    is_cancelled: Callable[[], bool] | None = None

    def copy(self) -> Settings:
        """The copy has lists of its own, but the same functions."""
        fields = vars(self).items()
        return replace(self, **{name: it.copy() for name, it in fields if type(it) in (list, dict)})
