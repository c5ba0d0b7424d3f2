"""Telling a model's own clauses from the runtime that was copied into it."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ilpmorph.rules.library import library, predicates_in
from ilpmorph.rules.runtime_stamp import MEANING, STAMP, code_lines, digest
from ilpmorph.runtime.program import FACTS, Program, is_read, predicate_of
from ilpmorph.support.files import shipped

_BACKGROUND = ("split", "letters", "prism", "xmas")
# All lines in a row that define one predicate of the model's machinery, without parsing them.
_MACHINERY = re.compile(r"^(ilp_\w+)\b.*\n(?:(?:\1\(|[ \t]).*\n)*+", re.MULTILINE)
_STAMP = re.compile(rf"^{STAMP}\((\d+), *(\d+), *'(\w+)'\)\.", re.MULTILINE)
_HEADING = re.compile(r"^%%% Runtime$", re.MULTILINE)
# The last runtimes that had no stamp: of a grammar, of one in ASCII, of lists, and of lists that
# guess new tags.
_UNSTAMPED = (
    (1, 1446, "5f6c2f433d38"),
    (1, 1456, "6904d5a091b1"),
    (1, 686, "fbc958fbe482"),
    (1, 764, "8fa9e8888d47"),
)


class OwnClauses(NamedTuple):
    """`has_our_runtime` is false if the runtime's code was edited, or means something else than
    this release's. Its comments, blank lines and indentation may differ."""

    program: Program
    has_our_runtime: bool


def own_clauses(text: str) -> OwnClauses:
    """Line numbers stay those of the whole text. Tables that no rule reads are skipped."""
    text = text.replace("\r\n", "\n") + "\n"
    lines = text.split("\n")
    code = code_lines(lines)
    runtime = _runtime_among(code, text)
    copied = sorted({*runtime, *_background_among(code)})
    built_in = predicates_in("\n".join(lines[place] for place in copied))
    text = _without(lines, code, set(copied))
    defined = predicates_in(text) & (built_in | _reserved()) - FACTS.keys()
    program = Program(_MACHINERY.sub(_unless_read, text), built_in | defined)
    if not (is_ours := bool(runtime) and not defined):
        # Another release's helpers may have any names. A rule that calls one is refused later.
        program.unread = [clause for clause in program.unread if is_read(predicate_of(clause))]
    return OwnClauses(program, is_ours)


def _runtime_among(code: dict[int, str], text: str) -> list[int]:
    """The places of the runtime's lines, if it is unedited and has this release's meaning."""
    if not (start := _STAMP.search(text) or _HEADING.search(text)):
        return []
    stamps = [(int(start[1]), int(start[2]), start[3])] if start.groups() else _UNSTAMPED
    first = text.count("\n", 0, start.start())
    later = [place for place in code if place > first]
    for meaning, size, expected in stamps:
        if meaning == MEANING and digest([code[place] for place in later[:size]]) == expected:
            return later[:size]
    return []


def _background_among(code: dict[int, str]) -> Iterator[int]:
    """The places of the lines of each background file that the model holds."""
    joined, places = _joined(code), list(code)
    for piece in map(_background_code, _BACKGROUND):
        if (start := joined.find(piece)) >= 0:
            first = joined.count("\n", 0, start)
            yield from places[first : first + piece.count("\n") - 1]


def _without(lines: list[str], code: dict[int, str], places: set[int]) -> str:
    """The text with blank lines for these lines of code, and for the comments above them."""
    kept, start = list(lines), 0
    for place in code:
        if place in places:
            kept[start : place + 1] = [""] * (place + 1 - start)
        start = place + 1
    return "\n".join(kept)


def _joined(code: dict[int, str]) -> str:
    return "\n".join(["", *code.values(), ""])


def _unless_read(lines: re.Match[str]) -> str:
    return lines[0] if lines[1] in FACTS else "\n" * lines[0].count("\n")


@cache
def _background_code(name: str) -> str:
    return _joined(code_lines(library(name).split("\n")))


@cache
def _reserved() -> set[str]:
    """The predicates of all the files that may be copied into a model."""
    folders = (shipped("prolog") / name for name in ("model", "grammar"))
    paths = (path for folder in folders for path in folder.glob("*.pl"))
    return predicates_in(library(*_BACKGROUND, *(f"{x.parent.name}/{x.stem}" for x in paths)))
