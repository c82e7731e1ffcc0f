"""The judge for cpp, whose diagnostics are worded differently from GNU's.

Output must be equal byte for byte, and diagnostics in file, line and severity. After an error
only the first error counts.
"""

import re

from differential import Outcome


def places(outcome: Outcome) -> set[tuple[bytes, ...]]:
    found = re.findall(rb"(?m)^([^:\n]+):(\d+):(?:\d+:)? (?:fatal )?(error|warning):", outcome.stderr)
    return set([place for place in found if place[2] == b"error"][:1] if outcome.status else found)


def same_result(expected: Outcome, actual: Outcome) -> bool:
    same_text = expected.status != 0 or expected.stdout == actual.stdout
    return expected.status == actual.status and same_text


def same_result_and_places(expected: Outcome, actual: Outcome) -> bool:
    return same_result(expected, actual) and places(expected) == places(actual)


def gave_up(outcome: Outcome) -> bool:
    return b"internal compiler error" in outcome.stderr or b"cc1: out of memory" in outcome.stderr
