"""Sets of words as bits: which words an operator fits, and what letters they have around it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from ilpmorph.learners.bitsets import members
from ilpmorph.learners.swap import Swap
from ilpmorph.learners.xmas.discover import Operator, last_place
from ilpmorph.learners.xmas.productions import BOUNDARY, Change
from ilpmorph.rules.terms import Letters

LEFT, RIGHT = 0, 1
WINDOW_SIZE = 4
_CACHED_SITES = 256

Place = tuple[int, int]
"""A side, and a distance from the change that counts from 0."""
Sides = tuple[Letters, Letters]
"""The letters on each side, going outward and ending in the boundary."""


@dataclass(frozen=True)
class Site:
    """The `words` that an operator fits, in all and by their letter at each place."""

    words: int
    by_letter: dict[Place, dict[str, int]]
    sides: dict[int, Sides]


class Vocabulary:
    """Words, each known by its number."""

    def __init__(self, words: Sequence[Letters]) -> None:
        self._words = words
        self._numbers = {word: number for number, word in enumerate(words)}
        self._with_pair: dict[Letters, int] = {}
        for number, word in enumerate(words):
            for pair in _pairs((BOUNDARY, *word, BOUNDARY)):
                self._with_pair[pair] = self._with_pair.get(pair, 0) | 1 << number
        self._cached_site = lru_cache(_CACHED_SITES)(self._find_site)

    def bits(self, words: Iterable[Letters]) -> int:
        """The set of these words, each of which must come only once."""
        return sum(1 << self._numbers[word] for word in words)

    def site(self, operator: Operator) -> Site:
        """Operators that take the same letters away share a site."""
        front, inner, back = operator.change
        blank = Change(Swap(front.old), Swap(inner.old), Swap(back.old))
        return self._cached_site(Operator(blank, operator.skip))

    def _find_site(self, operator: Operator) -> Site:
        front, inner, back = operator.change
        likely = (1 << len(self._words)) - 1
        for part in (BOUNDARY, *front.old), inner.old, (*back.old, BOUNDARY):
            for pair in _pairs(part):
                likely &= self._with_pair[pair]
        sides = {n: found for n in members(likely) if (found := _sides(operator, self._words[n]))}
        by_letter: dict[Place, dict[str, int]] = {}
        for number, both in sides.items():
            bit = 1 << number
            for side, letters in enumerate(both):
                for distance, letter in enumerate(letters[:WINDOW_SIZE]):
                    there = by_letter.setdefault((side, distance), {})
                    there[letter] = there.get(letter, 0) | bit
        return Site(sum(1 << number for number in sides), by_letter, sides)


def _pairs(letters: Letters) -> Iterator[Letters]:
    return zip(letters, letters[1:], strict=False)


def _sides(operator: Operator, word: Letters) -> Sides | None:
    change, skip = operator
    old = change.inner.old
    if not (stem := change.stem_of(word)):
        return None
    if skip is None and not old:
        return (*stem[::-1], BOUNDARY), (*stem, BOUNDARY)
    if skip is None:
        start = last_place(stem, old)
    else:
        start = skip if skip >= 0 else len(stem) - ~skip - len(old)
    if not 0 <= start <= len(stem) or stem[start : start + len(old)] != old:
        return None
    return (*stem[:start][::-1], BOUNDARY), (*stem[start + len(old) :], BOUNDARY)
