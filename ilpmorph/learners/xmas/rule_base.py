"""A set of productions, of which the most specific one that matches is selected."""

from collections.abc import Iterator, Mapping, Sequence, Set
from typing import NamedTuple

from ilpmorph.learners.xmas.productions import BOUNDARY, EDGE, Production
from ilpmorph.rules.terms import Letters


class Match(NamedTuple):
    """A production that fits a word, with what it makes of it."""

    production: Production
    answer: Letters


class RuleBase:
    """`productions` read in `direction`, and their order only breaks ties."""

    def __init__(
        self,
        productions: Sequence[Production],
        direction: str,
        features: Mapping[Letters, frozenset[str]],
    ) -> None:
        self.productions, self.direction, self._features = productions, direction, features
        self.by_specificity = sorted(productions, key=Production.specificity, reverse=True)
        self._needs = list(map(_needed_pieces, self.by_specificity))
        self._by_ending: dict[Letters, list[int]] = {}
        for place, production in enumerate(self.by_specificity):
            for ending in _endings(production):
                self._by_ending.setdefault(ending, []).append(place)

    def conflict_set(self, word: Letters) -> Iterator[Match]:
        """The productions that match, the most specific first."""
        endings = (word[start:] for start in range(len(word) + 1))
        pieces = _pieces((BOUNDARY, *word))
        places = (place for ending in endings for place in self._by_ending.get(ending, ()))
        for place in sorted(place for place in places if self._needs[place] <= pieces):
            production = self.by_specificity[place]
            if answer := production.apply(word):
                lemma = word if self.direction == "syn" else answer
                if self._features.get(lemma, frozenset()).issuperset(production.features):
                    yield Match(production, answer)


def _endings(production: Production) -> list[Letters]:
    """A word that matches has one of these endings."""
    suffix = production.change.back.old
    if production.change.is_infix or not production.left or not production.left[0]:
        return [suffix]
    return [(letter, *suffix) for letter in production.left[0]]


def _pieces(letters: Sequence[str | None]) -> Set[object]:
    """The letters and the pairs of neighbours. None stands for a letter that may vary."""
    pairs = zip(letters, letters[1:], strict=False)
    return {*letters, *(pair for pair in pairs if None not in pair)} - {None}


def _needed_pieces(production: Production) -> Set[object]:
    """What a word must contain: a quick test that spares most calls of `apply`."""
    front, inner, back = production.change
    left, right = (
        [min(slot) if len(slot) == 1 and slot != EDGE else None for slot in window]
        for window in (production.left[::-1], production.right)
    )
    if production.change.is_infix:
        return _pieces((BOUNDARY, *front.old, None, *left, *inner.old, *right))
    return _pieces((BOUNDARY, *front.old, *right, None, *left, *back.old))
