"""Text and binary streams, as the functions on bytes that `src/streams.rs` calls."""

from __future__ import annotations

import codecs
import io
from collections.abc import Callable
from typing import Any, Protocol

from ._text import ENCODING, ERRORS, encode

PIECE_SIZE = 64 * 1024


class Readable(Protocol):
    def read(self, size: int, /) -> str | bytes: ...


class Writable(Protocol):
    def write(self, data: Any, /) -> object: ...


def piece_reader(stream: Readable) -> Callable[[], bytes]:
    if not hasattr(stream, "read"):
        raise TypeError(f"the input must be a stream to read, not {type(stream).__name__}")
    return lambda: encode(stream.read(PIECE_SIZE), "what the input stream gives")


class Sink:
    """Gives a text stream strings, and any other stream bytes."""

    def __init__(self, stream: Writable) -> None:
        if not hasattr(stream, "write"):
            raise TypeError(f"the output must be a stream to write, not {type(stream).__name__}")
        self.stream = stream
        # Wrappers, such as that of a temporary file, are no TextIOBase but pass on its attributes.
        is_text = hasattr(stream, "encoding") or isinstance(stream, codecs.StreamWriter)
        # A piece of output may end in the middle of a character.
        self.decoder = codecs.getincrementaldecoder(ENCODING)(ERRORS) if is_text else None

    def write(self, data: bytes) -> bytes:
        """Like every function that the native half calls, this returns bytes: none."""
        if self.decoder:
            self.stream.write(self.decoder.decode(data))
        elif isinstance(self.stream, io.RawIOBase):
            write_all(self.stream, memoryview(data))
        else:
            self.stream.write(data)
        return b""

    def finish(self) -> None:
        if self.decoder and (rest := self.decoder.decode(b"", final=True)):
            self.stream.write(rest)
        if hasattr(self.stream, "flush"):
            self.stream.flush()


def write_all(stream: io.RawIOBase, data: memoryview) -> None:
    """An unbuffered stream may take only a part."""
    while data:
        count = stream.write(data)
        if not count:
            raise BlockingIOError("the output stream takes no more")
        data = data[count:]
