"""What a rule may ask about a word, and of which lemmas and cells each question holds."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import chain, groupby
from typing import Any, NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.learners.grammar.paradigms import Lexeme
from ilpmorph.learners.grammar.table import Prices
from ilpmorph.support.numerics import Array

_LONGEST_ENDING = 6
_LONGEST_PATTERN = 4
_LONGEST_MELODY = 12
_NEAR = 3
"""A longer ending is for the definition of a class, which lets all the blocks share it."""
_FAMILIES = {"stem_ends": 1, "last_vowel": 2, "after": 3, "before": 3}
_GENERAL = "feature", "particle", "ending"
_NOT_ON_THE_LEMMA = *_GENERAL, "tag", "after", "before", "after_a", "before_a"
_ON_THE_FRONT = "stem_begins", "begins_like"

LetterClasses = Mapping[str, list[str]]
"""The user's classes of each letter."""


class Condition(NamedTuple):
    """`kind` is a key of `costs.CONDITIONS`, or names an invented predicate."""

    kind: str
    value: Any

    @property
    def cost(self) -> float:
        if self.kind == "stem_like":
            return costs.CONDITIONS[self.kind]
        is_spelled = self.kind.endswith(("ends", "begins", "like"))
        return costs.CONDITIONS[self.kind] + (costs.LETTER * len(self.value) if is_spelled else 0)

    @property
    def family(self) -> int:
        """Above 0 if it asks for one letter, which another could stand beside in a set."""
        return _FAMILIES.get(self.kind, 0) if len(str(self.value)) == 1 else 0


def shape_of(
    lexeme: Lexeme, vowels: Collection[str], classes: LetterClasses, endings: Iterable[str]
) -> Iterator[Condition]:
    """The conditions that hold of a lexeme."""
    base, stem = lexeme.base, lexeme.stem
    outline = tuple(["vowel" if x in vowels else "consonant" for x in stem])
    for length in range(1, min(len(base), _LONGEST_ENDING) + 1):
        yield Condition("lemma_ends", base[-length:])
    yield from (Condition("ending", e) for e in endings if base.endswith(e))
    for length in range(1, min(len(stem), 3) + 1):
        yield Condition("stem_ends", stem[-length:])
        yield Condition("stem_begins", stem[:length])
    for length in range(1, min(len(stem), 4) + 1):
        yield Condition("ends_like", outline[-length:])
    for length in range(1, min(len(stem), 2) + 1):
        yield Condition("begins_like", outline[:length])
    yield from _patterns(stem, vowels)
    yield from (Condition("ends_like", (name,)) for name in classes.get(stem[-1], ()))
    yield from (Condition("begins_like", (name,)) for name in classes.get(stem[0], ()))
    yield from (Condition("last_vowel", x) for x in [x for x in stem if x in vowels][-1:])
    yield Condition("syllables", sum(kind == "vowel" for kind, _ in groupby(outline)))
    if lexeme.particle:
        yield Condition("particle", lexeme.particle)


def _patterns(stem: str, vowels: Collection[str]) -> Iterator[Condition]:
    """The vowels of `katab` with any consonants, CaCaC, and its consonants with any vowels."""
    melody = tuple([(x,) if x in vowels else "consonant" for x in stem])
    root = tuple(["vowel" if x in vowels else (x,) for x in stem])
    if len(stem) <= _LONGEST_MELODY:
        yield Condition("stem_like", melody)
    for n in range(2, min(len(stem), _LONGEST_PATTERN) + 1):
        parts = ("ends_like", melody[-n:]), ("ends_like", root[-n:]), ("begins_like", melody[:n])
        yield from (Condition(*part) for part in parts if len(set(map(type, part[1]))) > 1)


def shared(shapes: Sequence[Sequence[Condition]], known: int) -> Iterator[list[Condition]]:
    """Without the spellings that all the `known` lexemes have, or only one: that is for the
    lexicon to single out."""
    uses = Counter(chain.from_iterable(shapes[:known]))
    for its in shapes:
        yield [
            x for x in its if uses[x] < known and (uses[x] > 1 or x.kind in _GENERAL or x.family)
        ]


def beside(
    side: str, letter: str, vowels: Collection[str], classes: LetterClasses
) -> list[Condition]:
    """The conditions on the letter that a rule comes `after` or `before`: none at a word's end."""
    kind = "vowel" if letter in vowels else "consonant" if letter else "end"
    kinds = [Condition(f"{side}_a", name) for name in (kind, *classes.get(letter, ()))]
    return [*kinds, *([Condition(side, letter)] if letter else [])]


class Conditions:
    """All conditions by number. Number 0 pads the rows, and is never worth its cost."""

    def __init__(self) -> None:
        self._numbers = Numbers({Condition("padding", ""): 0})

    def rows(self, conditions: Iterable[Sequence[Condition]]) -> Array:
        """A row of numbers for each list."""
        rows = [[self._numbers[condition] for condition in its] for its in conditions]
        width = max(map(len, rows), default=0)
        return np.array([row + [0] * (width - len(row)) for row in rows], dtype=np.int32)

    def listed(self) -> list[Condition]:
        return list(self._numbers)

    def prices(self) -> Prices:
        return Prices(
            np.array([1e6, *(condition.cost for condition in self.listed()[1:])]),
            np.array([condition.family for condition in self._numbers]),
            ~self._are(*_GENERAL),
        )

    def factors(self, on_the_lemma: float, is_at_the_front: bool) -> Array:
        """How much dearer each is in a block than in the definition of a class."""
        is_far = self._are("syllables", *(() if is_at_the_front else _ON_THE_FRONT))
        is_far |= [kind == "lemma_ends" and len(value) > _NEAR for kind, value in self._numbers]
        factors = np.where(self._are(*_NOT_ON_THE_LEMMA), 1, on_the_lemma)
        return np.asarray(factors * np.where(is_far, costs.FAR_FETCHED, 1))

    def _are(self, *kinds: str) -> Array:
        return np.array([condition.kind in kinds for condition in self._numbers])
