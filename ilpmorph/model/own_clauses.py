"""Telling a model's own clauses from the runtime that was copied into it."""

import re
from functools import cache
from typing import NamedTuple

from ilpmorph.rules.library import library, predicates_in
from ilpmorph.rules.program import RUNTIME
from ilpmorph.runtime.program import FACTS, Program, predicate_of
from ilpmorph.support.files import shipped

_BACKGROUND = ("split", "letters", "prism", "xmas")
# All lines in a row that define one predicate of the model's machinery, without parsing them.
_MACHINERY = re.compile(r"^(ilp_\w+)\b.*\n(?:(?:\1\(|[ \t]).*\n)*+", re.MULTILINE)


class OwnClauses(NamedTuple):
    """`has_our_runtime` is false if the runtime was edited, or is that of another release."""

    program: Program
    has_our_runtime: bool


def own_clauses(text: str) -> OwnClauses:
    """Line numbers stay those of the whole text. Tables that no rule reads are skipped."""
    text = text.replace("\r\n", "\n") + "\n"
    built_in: set[str] = set()
    for piece, names in _pieces().items():
        if (start := text.find(piece)) >= 0:
            text = text[:start] + "\n" * piece.count("\n") + text[start + len(piece) :]
            built_in |= names
    reserved = set().union(*_pieces().values())
    defined = predicates_in(text) & reserved - FACTS.keys()
    program = Program(_MACHINERY.sub(_unless_read, text), built_in | defined)
    is_ours = not defined and _is_complete(built_in)
    if not is_ours:
        program.unread = [c for c in program.unread if predicate_of(c) not in (*reserved, "")]
    return OwnClauses(program, is_ours)


def _unless_read(lines: re.Match[str]) -> str:
    return lines[0] if lines[1] in FACTS else "\n" * lines[0].count("\n")


def _is_complete(built_in: set[str]) -> bool:
    """Whether the model has all files that its kind needs."""
    folder = "grammar/" if "ilp_inflect" in built_in else "model/lists"
    needed = [f"model/{name}" for name in RUNTIME] + [x for x in _files() if x.startswith(folder)]
    return all(_pieces()[library(x)] <= built_in for x in needed if x != "grammar/portable")


def _files() -> list[str]:
    folders = (shipped("prolog") / folder for folder in ("model", "grammar"))
    return [
        f"{path.parent.name}/{path.stem}" for its in folders for path in sorted(its.glob("*.pl"))
    ]


@cache
def _pieces() -> dict[str, set[str]]:
    """The text of each file that may be copied into a model, and the predicates that it defines."""
    return {text: predicates_in(text) for text in map(library, [*_BACKGROUND, *_files()])}
