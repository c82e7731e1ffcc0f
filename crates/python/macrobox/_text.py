"""Between Python's values and the bytes that the dialects work on.

A string is UTF-8. As in file names, a byte that is not UTF-8 becomes a lone surrogate and is
turned back again, so nothing is lost on the way through.
"""

from __future__ import annotations

from typing import Union

ENCODING, ERRORS = "utf-8", "surrogateescape"

Text = Union[str, bytes, bytearray, memoryview]
Value = Union[Text, int, float]


def decode(data: bytes) -> str:
    return data.decode(ENCODING, ERRORS)


def encode(text: Text, subject: str) -> bytes:
    """`subject` names the text in the error for a wrong type."""
    if isinstance(text, str):
        return text.encode(ENCODING, ERRORS)
    if isinstance(text, (bytes, bytearray, memoryview)):
        return bytes(text)
    raise TypeError(f"{subject} must be str or bytes, not {type(text).__name__}")


def encode_value(value: Value, subject: str) -> bytes:
    """Also takes a number. True and False are 1 and 0, which every dialect's conditions know."""
    if isinstance(value, int):
        return b"%d" % value
    if isinstance(value, float):
        return b"%r" % float(value)
    if isinstance(value, (str, bytes, bytearray, memoryview)):
        return encode(value, subject)
    raise TypeError(f"{subject} must be str, bytes or a number, not {type(value).__name__}")
