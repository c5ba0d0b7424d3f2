"""The paper's notation: `=y/ies%: (pair NIL (((b t)) (y) ((%))) -> ((=) (i e s) (%)))`."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ilpmorph.learners.swap import Swap
from ilpmorph.learners.xmas.clauses import Groups
from ilpmorph.learners.xmas.productions import ANY, EDGE, Production, Slot, Window
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import quote

_NEEDS_QUOTES = re.compile(r"[\s()%=;']|^NIL$")


class _Operation(NamedTuple):
    """One swap, with its windows in reading order."""

    left: Window
    swap: Swap
    right: Window


class Writer:
    """Writes productions one a line, with groups of letters by their names."""

    def __init__(self, spelling: Spelling, groups: Groups) -> None:
        self._spelling = spelling
        self._names = {slot: _symbol(name) for name, slot in groups.items()}
        self._names |= {ANY: "=", EDGE: "(%)"}

    def production(self, class_name: str, production: Production) -> str:
        """A production with several morphemes has a pattern for each, from left to right."""
        return self._line(class_name, production.features, _operations(production))

    def exception(self, class_name: str, whole: Swap) -> str:
        """A production for one whole word, as for go → went."""
        return self._line(class_name, (), [_Operation((EDGE,), whole, (EDGE,))])

    def _line(self, class_name: str, features: Iterable[str], parts: list[_Operation]) -> str:
        name = "+".join(map(self._name, parts))
        before, after = (" ".join(map(side, parts)) for side in (self._before, self._after))
        listed = _listed(map(_symbol, features))
        return f"{name}: ({_symbol(class_name)} {listed} {before} -> {after})"

    def _name(self, part: _Operation) -> str:
        old, new = map(self._spelling.word, part.swap)
        return f"{_kept(part.left)}{old}/{new}{_kept(part.right)}"

    def _before(self, part: _Operation) -> str:
        left, right = (_listed(map(self._slot, window)) for window in (part.left, part.right))
        return f"({left} {self._letters(part.swap.old)} {right})"

    def _after(self, part: _Operation) -> str:
        return f"(({_kept(part.left)}) {self._letters(part.swap.new)} ({_kept(part.right)}))"

    def _slot(self, slot: Slot) -> str:
        return self._names.get(slot) or self._letters(sorted(slot))

    def _letters(self, letters: Iterable[str]) -> str:
        return _listed(_symbol(self._spelling.word((letter,))) for letter in letters)


def _operations(production: Production) -> list[_Operation]:
    front, inner, back = change = production.change
    left, right = production.left[::-1], production.right
    middle = [_Operation(left, inner, right)] if change.is_infix else []
    if middle:
        left = right = ()
    first = [_Operation((EDGE,), front, right)] if front != Swap() or right else []
    is_suffixal = back != Swap() or left or not (first or middle)
    return [*first, *middle, *([_Operation(left, back, (EDGE,))] if is_suffixal else [])]


def _kept(window: Window) -> str:
    return "%" if window == (EDGE,) else "="


def _listed(items: Iterable[str]) -> str:
    text = " ".join(items)
    return f"({text})" if text else "NIL"


def _symbol(text: str) -> str:
    return quote(text) if _NEEDS_QUOTES.search(text) else text
