"""A decision list, with the index of prolog/model/index.pl."""

from collections.abc import Callable, Iterable, Iterator
from itertools import takewhile
from typing import Any

from ilpmorph.rules.parser import CUT
from ilpmorph.rules.terms import Literal, Term, Var
from ilpmorph.runtime.clauses import ClauseCode, Surroundings
from ilpmorph.runtime.program import Statement, Unsupported, blaming


class Decisions:
    """Exceptions are found by their word. The other clauses are compiled for each last letter
    that a word turns out to have, without those that need another."""

    def __init__(self, clauses: list[Statement], model: Surroundings) -> None:
        self.clauses, self._model = clauses, model
        self.exceptions: dict[str, list[Statement]] = {}
        leading = list(takewhile(lambda clause: isinstance(clause.arguments[0], tuple), clauses))
        for clause in leading:
            with blaming(clause.source.line):
                word = model.alphabet.string(clause.arguments[0])
            self.exceptions.setdefault(word, []).append(clause)
        self._rules = [(self._last_letter(clause), clause) for clause in clauses[len(leading) :]]
        self._letters = {letter for letter, _ in self._rules}
        self._first: dict[str, Callable[[str], str | None]] = {}
        self._all: dict[str, Callable[[str], Iterable[str]]] = {}

    def first(self, word: str) -> str | None:
        """The first answer."""
        if word in self.exceptions:
            return next(iter(self.answers(word)), None)
        try:
            function = self._first[word[-1:]]
        except KeyError:
            function = self._first[word[-1:]] = self._compiled(self._for(word), "return")
        return function(word)

    def answers(self, word: str) -> Iterable[str]:
        """Every answer, in Prolog's order."""
        if own := self.exceptions.get(word):
            with blaming(own[0].source.line):
                if listed := listed_answers(own[0]):
                    return list(map(self._model.alphabet.string, listed))
            return self._compiled([*own, *self._for(word)], "yield")(word)  # type: ignore[no-any-return]
        if word[-1:] not in self._all:
            self._all[word[-1:]] = self._compiled(self._for(word), "yield")
        return self._all[word[-1:]](word)

    def objections(self) -> Iterator[Unsupported]:
        """Whatever some word might raise later."""
        for clause in self.clauses:
            try:
                self._code(clause, "return")
            except Unsupported as problem:
                yield problem

    def _for(self, word: str) -> list[Statement]:
        return [clause for letter, clause in self._rules if letter in ("", word[-1:])]

    def _compiled(self, clauses: list[Statement], verb: str) -> Callable[[str], Any]:
        lines = [line for clause in clauses for line in self._code(clause, verb)]
        return self._model.compiler.function("word", [*lines, "return", verb])

    def _code(self, clause: Statement, verb: str) -> list[str]:
        with blaming(clause.source.line):
            return ClauseCode(clause, self._model, verb).lines

    def _last_letter(self, clause: Statement) -> str:
        match clause.body[:1]:
            case (Literal("split", (Var() as word, _, (*_, str(letter)))),):
                if word == clause.arguments[0] != Var("_"):
                    return self._model.alphabet.code(letter)
        return ""


def listed_answers(clause: Statement) -> tuple[Term, ...]:
    """The answers of a clause that only lists some, and then ends the search."""
    match clause.body:
        case (cut, Literal("=" | "member" as name, (Var() as answer, tuple(listed)))):
            if cut == CUT and answer == clause.arguments[1] != Var("_"):
                return (listed,) if name == "=" else listed
    return ()
