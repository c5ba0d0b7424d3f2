"""Where each clause stands in a model's text, found without running the model."""

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import islice

from ilpmorph.engine.background import MODE_SYNTAX
from ilpmorph.rules.reader import ClauseText, clause_texts, parse_term
from ilpmorph.rules.terms import Literal, Term

_HEAD = re.compile(r"[a-z]\w*")
_CALL = re.compile(r"([a-z]\w*)\(")
_INDICATOR = re.compile(r"(\w+)/\d")
_COMMENT_BUT_NO_HEADING = re.compile(r"\s*%(?!%%)")
_DIRECTIVES = ":-"
_ATOM = re.compile(r"'(?:\\x[0-9a-fA-F]+\\|\\.|''|[^'\\])*'|[^\s,()\[\]']+")


class ModelText:
    """Lines are numbered from 1. The clauses are indexed on first use."""

    def __init__(self, text: str) -> None:
        self.lines = text.removesuffix("\n").split("\n")

    @cached_property
    def _by_head(self) -> dict[str, list[ClauseText]]:
        by_head: dict[str, list[ClauseText]] = {}
        for clause in clause_texts(enumerate(self.lines, 1)):
            head = _HEAD.match(clause.text)
            by_head.setdefault(head[0] if head else _DIRECTIVES, []).append(clause)
        return by_head

    def predicates(self) -> list[str]:
        """The name of each that has a clause."""
        return list(self._by_head)

    def lists(self) -> list[str]:
        """The predicates that are decision lists, such as `syn_n0fsg`, in the order of the text."""
        return [name for name in self._by_head if name.startswith(("syn_", "ana_"))]

    def clauses(self, predicate: str) -> list[ClauseText]:
        """The clauses of any arity with this name, in the order that Prolog tries them."""
        return self._by_head.get(predicate, [])

    def declarations(self, predicate: str) -> list[ClauseText]:
        """The directives that name a predicate, as `:- dynamic(ilp_entity/2).` does."""
        return [c for c in self.clauses(_DIRECTIVES) if predicate in _INDICATOR.findall(c.text)]

    def facts(self, predicate: str) -> Iterator[tuple[ClauseText, tuple[Term, ...]]]:
        """Each plain fact of a predicate, with its arguments."""
        for clause in self.clauses(predicate):
            try:
                fact = parse_term(clause.text)
            except ValueError:
                continue  # written by hand in a richer Prolog, so not ours to use
            if isinstance(fact, Literal) and fact.name == predicate:
                yield clause, fact.arguments

    def atoms(self, predicate: str) -> Iterator[list[str]]:
        """The atoms and numbers of each fact, as text and whatever list they are in. For long
        lists this is twenty times as fast as `facts`."""
        for clause in self.clauses(predicate):
            if clause.text.endswith(")."):
                yield list(map(_unquoted, _ATOM.findall(clause.text, len(predicate))[:-1]))

    @cached_property
    def called(self) -> set[str]:
        """The predicates that the clauses of the lists call."""
        bodies = (c.text.partition(":-")[2] for name in self.lists() for c in self.clauses(name))
        return {name for body in bodies for name in _CALL.findall(body)}

    def clause_at(self, line: int) -> ClauseText:
        """The clause that starts on a line. Only that clause is read, however long the model."""
        return next(clause_texts(islice(enumerate(self.lines, 1), line - 1, None)))

    def line(self, number: int) -> str:
        """One line, without its line end."""
        return self.lines[number - 1]

    def beside(self, clause: ClauseText) -> str:
        """What follows a one-line clause on its line: an exception has its comment there."""
        return self.line(clause.last_line).removeprefix(clause.text)

    def start_of(self, clause: ClauseText) -> int:
        """The first line of the comment that sits directly on a clause, or else of the clause."""
        number = clause.line
        while number > 1 and _COMMENT_BUT_NO_HEADING.match(self.line(number - 1)):
            number -= 1
        return number

    def after(self, *predicates: str) -> int:
        """The line after the last clause of the first of these predicates that has one."""
        found = next(filter(None, map(self.clauses, predicates)), None)
        return (found[-1].last_line if found else len(self.lines)) + 1

    def after_lists(self) -> int:
        """The line where a new decision list belongs."""
        return max(self.after(name) for name in self.lists())

    def background_lines(self, background: str) -> range:
        """The lines that hold the user's `background`, with the directives that precede it."""
        start = self.lines.index(MODE_SYNTAX.rstrip()) + 1
        return range(start, start + background.rstrip().count("\n") + 2)

    def lines_for_other_prologs(self) -> range:
        """The lines that SWI-Prolog skips in a grammar that is written in ASCII."""
        if ":- else." not in self.lines:
            return range(0)
        start = self.lines.index(":- else.")
        return range(start + 1, self.lines.index(":- endif.", start) + 1)


def _unquoted(atom: str) -> str:
    if not atom.startswith("'"):
        return atom
    inside = atom[1:-1]
    return str(parse_term(f"{atom}.")) if "\\" in inside or "'" in inside else inside
