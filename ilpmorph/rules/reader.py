"""Reading Prolog text without running it."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ilpmorph.rules.clause import Clause
from ilpmorph.rules.parser import CUT
from ilpmorph.rules.parser import parse_term as parse_term
from ilpmorph.rules.terms import A, B, Literal, Term, Var, substitute

_QUOTED = r"""'(?:\\x[0-9a-fA-F]+\\|\\.|[^'\\])*'|"(?:\\.|[^"\\])*\""""
_LANDMARK = re.compile(rf"\b0'(?:\\.|''|.)|{_QUOTED}|%|/\*|(?<![-+*/\\^<>=~:.?@#&$])\.(?=\s|%|$)")
# Most lines have nothing that needs a closer look: no comment, and a full stop only at the end.
_WHOLE_LINE = re.compile(r"[^%/.]*(?:(?<=\))\.)?")


class ClauseText(NamedTuple):
    """A clause as written, its first and last line, and the comment lines above it."""

    text: str
    line: int
    last_line: int
    comment: str


def clause_texts(lines: Iterable[tuple[int, str]]) -> Iterator[ClauseText]:
    """Cut numbered lines of Prolog into clauses, at each full stop outside quotes and comments."""
    comment: list[str] = []
    code: list[str] = []
    first = number = 0
    for number, piece, ends in _pieces(lines):
        if piece.startswith("%"):
            comment += [] if code else [piece]
        elif piece:
            first = first if code else number
            code.append(piece)
        if ends:
            yield ClauseText(" ".join(code), first, number, "\n".join(comment))
            comment, code = [], []
    if code:
        yield ClauseText(" ".join(code), first, number, "\n".join(comment))


def _pieces(lines: Iterable[tuple[int, str]]) -> Iterator[tuple[int, str, bool]]:
    """Whole-line comments and stretches of code, each with whether it ends a clause."""
    in_block = False
    for number, line in lines:
        if not in_block and line.lstrip().startswith("%"):
            yield number, line.strip(), False
            continue
        if not in_block and _WHOLE_LINE.fullmatch(line):
            yield number, line.strip(), line.endswith(".")
            continue
        while line:
            if in_block:
                _, closed, line = line.partition("*/")
                in_block = not closed
                continue
            marks = (m for m in _LANDMARK.finditer(line) if m[0] in ("%", "/*", "."))
            mark = next(marks, None)
            if mark is None or mark[0] == "%":
                yield number, line[: mark.start() if mark else None].strip(), False
                break
            in_block = mark[0] == "/*"
            yield number, line[: mark.start() if in_block else mark.end()].strip(), not in_block
            line = line[mark.end() :]


def parse_clause(text: str) -> Clause:
    """A clause in the shape that learners write. Raises ValueError on any other shape."""
    term = parse_term(text)
    head, body = term.arguments if isinstance(term, Literal) and term.name == ":-" else (term, ())
    if not (isinstance(head, Literal) and head.arity == 2 and isinstance(body, tuple)):
        raise ValueError("not a clause with an input and an output")
    word, answer = head.arguments
    names: dict[Var, Term] = {A: Var("OtherA"), B: Var("OtherB")}
    names |= {old: new for old, new in ((answer, B), (word, A)) if isinstance(old, Var)}
    goals = [substitute(goal, names) for goal in body if isinstance(goal, Literal)]
    if len(goals) < len(body):
        raise ValueError("a goal is not a literal")
    cut = goals.index(CUT) if CUT in goals else len(goals)
    output = goals[cut + 1 :]
    if not isinstance(answer, Var) or answer == word:
        output.append(substitute(Literal("=", Var(""), answer), names | {Var(""): B}))
    letters = tuple(map(str, word)) if isinstance(word, tuple) else A
    return Clause(tuple(goals[:cut]), tuple(output), letters)
