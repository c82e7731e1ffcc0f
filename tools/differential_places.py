"""The judge for cpp, whose diagnostics are worded differently from GNU's.

Output must be equal byte for byte, and diagnostics in file, line and severity. After an error the
two recover differently, and a failed paste is reported sooner here. So then each side's first error
need only be among the other's.
"""

import re

from differential import Outcome, Program

Place = tuple[bytes, ...]


def places(outcome: Outcome) -> list[Place]:
    return re.findall(rb"(?m)^([^:\n]+):(\d+):(?:\d+:)? (?:fatal )?(error|warning):", outcome.stderr)


def same_result_and_places(expected: Outcome, actual: Outcome) -> bool:
    if expected.status != actual.status:
        return False
    if expected.status == 0:
        return expected.stdout == actual.stdout and set(places(expected)) == set(places(actual))
    theirs, ours = ([place for place in places(side) if place[2] == b"error"] for side in (expected, actual))
    if b"cc1: error: unterminated argument list" in expected.stderr:  # Ours has a place.
        return set(theirs[:1]) <= set(ours)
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
    lines = re.findall(r"(?s)[^\r\n]*?/\x01*\*.*?(?:\*\x01*/|\Z)(?:(?!/\*)[^\r\n])*", marked)
    return any("\x01" in text and re.search(r"[\r\n]", text) for text in lines)
