"""The judge for cpp, whose diagnostics are worded differently from GNU's.

Output must be equal byte for byte, even after an error, and diagnostics in file, line and severity.
The place of an unclosed call is not compared: GNU's is stale or missing once a directive has been
among the arguments.
"""

import re

from differential import Outcome

Place = tuple[bytes, ...]

# With the warning of -Wtraditional that follows it.
UNCLOSED_CALL = rb"(?m)^.*(unterminated argument list|arguments .* never closed).*((\n.*){1,4}?with arguments.*|(\n.*){1,2}?needs arguments.*)?"


def places(messages: bytes) -> set[Place]:
    return set(re.findall(rb"(?m)^([^:\n]+):(\d+):(?:\d+:)? (?:fatal )?(error|warning):", messages))


def same_result_and_places(expected: Outcome, actual: Outcome) -> bool:
    if (expected.status, expected.stdout) != (actual.status, actual.stdout):
        return False
    theirs, ours = (re.sub(UNCLOSED_CALL, b"unclosed call:0: error:", side.stderr) for side in (expected, actual))
    return places(expected.stderr) == places(actual.stderr) or places(theirs) == places(ours)


def gave_up(outcome: Outcome) -> bool:
    endings = (b"internal compiler error", b"confused by earlier errors", b"cc1: out of memory")
    return any(ending in outcome.stderr for ending in endings)
