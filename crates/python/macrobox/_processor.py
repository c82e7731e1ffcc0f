"""`Processor` and `expand`. A wrong argument is refused here, at the call that gives it."""

from __future__ import annotations

import operator
import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from datetime import timedelta
from functools import partial
from pathlib import PurePath
from typing import Protocol, TypeVar, Union, get_args, overload

from . import _native
from ._results import Expansion, ExpansionWarning, judge
from ._settings import Dialect, Settings
from ._streams import Readable, Sink, Writable, piece_reader
from ._text import Text, Value, decode, encode, encode_value

AnyPath = Union[str, bytes, "os.PathLike[str]", "os.PathLike[bytes]"]
Function = Callable[..., Union[Value, None]]
Self = TypeVar("Self", bound="Processor")

LARGEST_LIMIT = 2**64 - 1


class Event(Protocol):
    def is_set(self) -> bool: ...


class Processor:
    """A dialect and its settings.

    Each setting changes the processor and returns it, so calls can be chained; `copy.copy` gives
    one that can be changed separately. Each expansion starts afresh from the settings: what one
    input defines, the next does not see. It releases the interpreter's lock, and threads can share
    one processor.

    >>> m4 = Processor("m4").define("NAME", "world").function("shout", str.upper)
    >>> m4.expand("Hello, shout(NAME)!").text
    'Hello, WORLD!'
    """

    def __init__(self, dialect: Dialect) -> None:
        """Starts in the sandbox, with nothing defined and no file to read."""
        if dialect not in get_args(Dialect):
            raise ValueError(f"the dialect must be one of {get_args(Dialect)}, not {dialect!r}")
        self._settings = Settings(dialect)

    def __repr__(self) -> str:
        return f"<macrobox.Processor for {self._settings.dialect}>"

    def __copy__(self: Self) -> Self:
        other = object.__new__(type(self))
        vars(other).update(vars(self), _settings=self._settings.copy())
        return other

    def define(self: Self, name: str | bytes, body: Value) -> Self:
        """Defines a macro as `-Dname=body` does.

        In m4, cpp and gpp the body is expanded when it is used, and in cpp and gpp the name may
        have parameters. In cpp a definition is one line, and expanding fails if it is not.
        """
        definition = encode(name, "a macro's name"), encode_value(body, f"the body of {name!r}")
        self._settings.definitions.append(definition)
        return self

    def function(self: Self, name: str | bytes, function: Function) -> Self:
        """Makes `function` a macro of m4 or pp.

        It is called on the expanding thread, with one string for each expanded argument, and
        returns a string, bytes, a number, or None for no text. m4 rescans the result, and pp does
        not. An exception ends the expansion with an `Error` at the call, whose `__cause__` it is.
        The sandbox does not confine the function.
        """
        if self._settings.dialect not in ("m4", "pp"):
            raise ValueError(f"only m4 and pp can call a function, not {self._settings.dialect}")
        if not callable(function):
            raise TypeError(f"the function for {name!r} is not callable")
        entry = encode(name, "a macro's name"), partial(call_with_bytes, function)
        self._settings.functions.append(entry)
        return self

    def file(self: Self, name: str | os.PathLike[str], contents: Text) -> Self:
        """Adds a file in memory, with a relative name. These are searched before any folder."""
        key = name.as_posix() if isinstance(name, PurePath) else os.fsdecode(name)
        key.encode()  # Refuses a name that is not UTF-8.
        self._settings.files[key] = encode(contents, "a file's contents")
        return self

    def include_folder(self: Self, folder: AnyPath) -> Self:
        """Searches a folder on disk for includes, and lets the input read all beneath it."""
        self._settings.folders.append(os.fsdecode(folder))
        return self

    def options(self: Self, words: Iterable[AnyPath]) -> Self:
        """Adds words to the dialect's command line, such as cpp's `-P`. They are trusted."""
        encoded = [encode(os.fspath(word), "an option") for word in listed(words)]
        self._settings.options += encoded
        return self

    def sandbox(self: Self, is_on: bool) -> Self:
        """Turns the sandbox, which is on at first, on or off.

        Without it the input can run commands, read and write any file, and see the environment.
        cpp then searches the system's headers, and steps, output and time have no default limit.
        """
        if not isinstance(is_on, bool):
            raise TypeError(f"sandbox must be True or False, not {is_on!r}")
        self._settings.is_sandboxed = is_on
        return self

    def max_depth(self: Self, calls: int) -> Self:
        """Allows this many open calls and includes, in place of 100,000."""
        self._settings.max_depth = limit(calls)
        return self

    def max_memory(self: Self, size: int) -> Self:
        """Allows this many bytes of definitions and pending text, in place of 1 GiB."""
        self._settings.max_memory = limit(size)
        return self

    def max_steps(self: Self, calls: int) -> Self:
        """Allows this many calls, in place of the sandbox's 50 million."""
        self._settings.max_steps = limit(calls)
        return self

    def max_output(self: Self, size: int) -> Self:
        """Allows this many bytes of output, in place of the sandbox's 1 GiB."""
        self._settings.max_output = limit(size)
        return self

    def max_time(self: Self, time: float | timedelta) -> Self:
        """Allows each expansion this many seconds, in place of the sandbox's ten."""
        seconds = time.total_seconds() if isinstance(time, timedelta) else time
        if not seconds >= 0:
            raise ValueError(f"a time limit must be 0 or more, not {time!r}")
        self._settings.max_seconds = float(seconds)
        return self

    def cancel_on(self: Self, event: Event) -> Self:
        """Makes every expansion fail once `event`, such as a `threading.Event`, is set."""
        if not hasattr(event, "is_set"):
            raise TypeError(f"the event must have is_set(), which {type(event).__name__} lacks")
        self._settings.is_cancelled = event.is_set
        return self

    def expand(self, text: Text) -> Expansion:
        """Expands a string, or any bytes. Raises `Error` if that fails."""
        return self._run(encode(text, "the input"))

    def expand_reader(self, reader: Readable) -> Expansion:
        """Expands all that a text or binary stream has. m4, gpp and pp read it piece by piece."""
        return self._run(piece_reader(reader))

    def expand_file(self, path: AnyPath) -> Expansion:
        """Expands a file on disk. Its folder counts as the first include folder."""
        return self._run(file=os.fsdecode(path))

    def expand_into(self, source: Text | Readable, writer: Writable) -> Expansion:
        """Expands text or a stream into a text or binary stream as it goes, and flushes that.

        The result's own output is empty, and a run that fails may have written a part.
        """
        if isinstance(source, (str, bytes, bytearray, memoryview)):
            return self._run(encode(source, "the input"), sink=Sink(writer))
        return self._run(piece_reader(source), sink=Sink(writer))

    def expand_file_into(self, path: AnyPath, writer: Writable) -> Expansion:
        """Expands a file on disk as `expand_file` does, and writes as `expand_into` does."""
        return self._run(file=os.fsdecode(path), sink=Sink(writer))

    def _run(
        self,
        source: bytes | Callable[[], bytes] = b"",
        file: str | None = None,
        sink: Sink | None = None,
    ) -> Expansion:
        outcome = _native.run(self._settings, source, file, sink.write if sink else None)
        if sink:
            sink.finish()
        return judge(outcome)


@overload
def expand(
    dialect: Dialect,
    text: str,
    *,
    defines: Mapping[str, Value] | None = None,
    include_folders: Iterable[AnyPath] = (),
    options: Iterable[AnyPath] = (),
    sandbox: bool = True,
) -> str: ...
@overload
def expand(
    dialect: Dialect,
    text: bytes | bytearray | memoryview,
    *,
    defines: Mapping[str, Value] | None = None,
    include_folders: Iterable[AnyPath] = (),
    options: Iterable[AnyPath] = (),
    sandbox: bool = True,
) -> bytes: ...
def expand(
    dialect: Dialect,
    text: Text,
    *,
    defines: Mapping[str, Value] | None = None,
    include_folders: Iterable[AnyPath] = (),
    options: Iterable[AnyPath] = (),
    sandbox: bool = True,
) -> str | bytes:
    """Expands `text`, and returns a string for a string and bytes for bytes.

    The keywords are settings of a `Processor`. Raises `Error` if the expansion fails. If it
    succeeds, each of its diagnostics is issued as an `ExpansionWarning`.

    >>> expand("cpp", "AREA(3)", defines={"AREA(r)": "(PI*r*r)", "PI": 3.14}, options=["-P"])
    '(3.14*3*3)\\n'
    """
    processor = Processor(dialect).options(options).sandbox(sandbox)
    for name, body in dict(defines or {}).items():
        processor.define(name, body)
    for folder in listed(include_folders):
        processor.include_folder(folder)
    expansion = processor.expand(text)
    for diagnostic in expansion.diagnostics:
        warnings.warn(str(diagnostic), ExpansionWarning, stacklevel=2)
    return expansion.text if isinstance(text, str) else expansion.output


def call_with_bytes(function: Function, *arguments: bytes) -> bytes:
    result = function(*map(decode, arguments))
    return b"" if result is None else encode_value(result, "a macro's result")


def listed(words: Iterable[AnyPath]) -> Iterable[AnyPath]:
    """A lone string or path is one word, and not a sequence of letters."""
    return [words] if isinstance(words, (str, bytes, os.PathLike)) else words


def limit(count: int) -> int:
    if operator.index(count) < 0:
        raise ValueError(f"a limit must be 0 or more, not {count}")
    return min(operator.index(count), LARGEST_LIMIT)
