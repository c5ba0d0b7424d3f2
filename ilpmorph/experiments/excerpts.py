"""One decision list cut out of a model, with every list and fact that it calls."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from ilpmorph.model.text import ModelText

_NAME = re.compile(r"\b[a-z]\w*")


class _Definition(NamedTuple):
    lines: set[int]
    mentions: set[str]


class Excerpts:
    """Whatever a clause names is taken to be called, which at worst keeps too much.

    The user's `background` may hold any Prolog, so it is always kept whole.
    """

    def __init__(self, model: str, background: str = "") -> None:
        self._model = ModelText(model)
        lines = self._model.background_lines(background) if background else ()
        self._always = _Definition(set(lines), set(_NAME.findall(background)))
        self._definition = cache(self._find_definition)

    def __contains__(self, predicate: str) -> bool:
        return bool(self._definition(predicate).lines)

    def of(self, predicate: str, description: str) -> str:
        """A program that loads by itself and defines `predicate` as the model does."""
        needed = self._called_from({predicate, *self._always.mentions})
        own = self._definition(predicate).lines
        others = self._always.lines.union(*(self._definition(name).lines for name in needed)) - own
        calls = f"\n\n%%% What it calls\n\n{self._text(others)}" if others else ""
        body = f"\n%%% {predicate}: {description}\n\n{self._text(own)}{calls}"
        encoding = "" if body.isascii() else ":- encoding(utf8).\n"
        return f"% One decision list from model.pl. Words are lists of letters.\n{encoding}{body}"

    def _find_definition(self, predicate: str) -> _Definition:
        clauses, declarations = (
            [clause for clause in found if clause.line not in self._always.lines]
            for found in (self._model.clauses(predicate), self._model.declarations(predicate))
        )
        spans = (range(self._model.start_of(c), c.last_line + 1) for c in clauses + declarations)
        rules = (c.text for c in clauses if ":-" in c.text)  # the words in a fact call nothing
        return _Definition(set().union(*spans), set().union(*map(_NAME.findall, rules)))

    def _called_from(self, names: set[str]) -> set[str]:
        needed: set[str] = set()
        while new := names - needed:
            needed |= new
            names = {name for caller in new for name in self._definition(caller).mentions}
        return needed

    def _text(self, lines: Iterable[int]) -> str:
        """The lines in order, with a blank one wherever some are left out."""
        kept = set(lines)
        pieces = (self._model.line(n) + ("\n" if n + 1 in kept else "\n\n") for n in sorted(kept))
        return "".join(pieces).removesuffix("\n")
