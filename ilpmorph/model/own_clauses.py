"""Telling a model's own clauses from the runtime that was copied into it."""

import re
from functools import cache
from typing import NamedTuple

from ilpmorph.rules.library import library, predicates_in
from ilpmorph.rules.program import RUNTIME
from ilpmorph.runtime.program import FACTS, Program, is_read, predicate_of
from ilpmorph.support.files import shipped

_BACKGROUND = ("split", "letters", "prism", "xmas")
# All lines in a row that define one predicate of the model's machinery, without parsing them.
_MACHINERY = re.compile(r"^(ilp_\w+)\b.*\n(?:(?:\1\(|[ \t]).*\n)*+", re.MULTILINE)


class OwnClauses(NamedTuple):
    """`has_our_runtime` is false if the runtime's code was edited, or differs in this release.
    Its comments, blank lines and indentation may differ."""

    program: Program
    has_our_runtime: bool


class Piece(NamedTuple):
    """A file that may be copied into a model: its lines of code, and what they define."""

    code: str
    predicates: set[str]


def own_clauses(text: str) -> OwnClauses:
    """Line numbers stay those of the whole text. Tables that no rule reads are skipped."""
    text, found = _without_pieces(text.replace("\r\n", "\n") + "\n")
    reserved = {name for piece in _pieces().values() for name in piece.predicates}
    defined = predicates_in(text) & reserved - FACTS.keys()
    built_in = defined.union(*(_pieces()[name].predicates for name in found))
    program = Program(_MACHINERY.sub(_unless_read, text), built_in)
    is_ours = not defined and _needed("ilp_inflect" in built_in) <= found
    if not is_ours:
        # Another release's helpers may have any names. A rule that calls one is refused later.
        program.unread = [clause for clause in program.unread if is_read(predicate_of(clause))]
    return OwnClauses(program, is_ours)


def _without_pieces(text: str) -> tuple[str, set[str]]:
    """The text with blank lines for the files that it holds and their comments, and their names."""
    lines, found = text.split("\n"), set()
    numbered = _code_lines(lines)
    code, places = _joined(numbered), [-1, *numbered]
    for name, piece in _pieces().items():
        if (start := code.find(piece.code)) >= 0:
            before = code.count("\n", 0, start)
            first, last = places[before] + 1, places[before + piece.code.count("\n") - 1]
            lines[first : last + 1] = [""] * (last + 1 - first)
            found.add(name)
    return "\n".join(lines), found


def _code_lines(lines: list[str]) -> dict[int, str]:
    """Those that are more than a comment, by their place."""
    bare = (f" {line}".partition(" %")[0].strip() for line in lines)
    return {place: code for place, code in enumerate(bare) if code}


def _joined(lines: dict[int, str]) -> str:
    return "\n".join(["", *lines.values(), ""])


def _unless_read(lines: re.Match[str]) -> str:
    return lines[0] if lines[1] in FACTS else "\n" * lines[0].count("\n")


def _needed(has_grammar: bool) -> set[str]:
    """The files that a whole model of its kind has."""
    folder = "grammar/" if has_grammar else "model/lists"
    own = {name for name in _pieces() if name.startswith(folder)} - {"grammar/portable"}
    return own | {f"model/{name}" for name in RUNTIME}


@cache
def _pieces() -> dict[str, Piece]:
    paths = (x for its in ("model", "grammar") for x in (shipped("prolog") / its).glob("*.pl"))
    texts = {x: library(x) for x in (*_BACKGROUND, *(f"{p.parent.name}/{p.stem}" for p in paths))}
    return {
        name: Piece(_joined(_code_lines(text.split("\n"))), predicates_in(text))
        for name, text in texts.items()
    }
