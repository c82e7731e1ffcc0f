"""The judge for cpp, whose diagnostics are worded differently from GNU's.

Output must be equal byte for byte, and diagnostics in file, line and severity. After an error the
two recover differently, and a failed paste is reported sooner here. So then each side's first error
need only be among the other's. The place of an unclosed call is not compared: GNU's is stale or
missing once a directive has been among the arguments.
"""

import re

from differential import Outcome, Program

Place = tuple[bytes, ...]


def places(outcome: Outcome) -> list[Place]:
    return re.findall(rb"(?m)^([^:\n]+):(\d+):(?:\d+:)? (?:fatal )?(error|warning):", outcome.stderr)


def first_error(outcome: Outcome) -> bytes:
    return next((line for line in outcome.stderr.splitlines() if b"error: " in line), b"")


def same_result_and_places(expected: Outcome, actual: Outcome) -> bool:
    if expected.status != actual.status:
        return False
    if expected.status == 0:
        return expected.stdout == actual.stdout and set(places(expected)) == set(places(actual))
    theirs, ours = ([place for place in places(side) if place[2] == b"error"] for side in (expected, actual))
    if b"unterminated argument list" in first_error(expected):
        return b"never closed" in first_error(actual) or b"pasting" in first_error(actual)
    if b"pasting" not in actual.stderr:
        return theirs[:1] == ours[:1]
    return set(theirs[:1]) <= set(ours) and set(ours[:1]) <= set(theirs)


def gave_up(outcome: Outcome) -> bool:
    return b"internal compiler error" in outcome.stderr or b"cc1: out of memory" in outcome.stderr


def garbles_comment(program: Program) -> bool:
    """GNU cpp prints stale bytes in a kept comment of several lines, if one of them is spliced."""
    if not {"-C", "-CC"} & set(program.options):
        return False
    text = "\n".join([program.text, *program.files.values()])
    # Marks what shortens a line: splices and trigraphs.
    marked = re.sub(r"(\\|\?\?/) *(\r\n?|\n)|\?\?(?=[/=])", "\x01", text)
    on_first_line = r"\x01[^\r\n]*/\*(?:(?!\*/)[^\r\n])*[\r\n]"
    comments = re.findall(r"(?s)/\x01*\*.*?(?:\*\x01*/|\Z)(?:(?!/\*)[^\r\n])*", marked)
    is_within = any("\x01" in text and re.search(r"[\r\n]", text) for text in comments)
    return is_within or bool(re.search(on_first_line, marked))
