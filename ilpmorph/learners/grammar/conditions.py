"""What a rule may ask about a word, and of which lemmas and cells each question holds."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar.knobs import K
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.support.numerics import Array

_LONGEST_ENDING = K("ending", 6)
_LETTER = K("cletter", 0.1)
_COSTS = {
    "feature": K("cfeature", 0.05),
    "particle": 0.05,
    "tag": K("ctag", 0.25),
    "user": 0.07,
    "lemma_ends": K("clemma", 0.1),
    "stem_ends": K("cstem", 0.15),
    "stem_begins": K("cbegins", 0.6),
    "ends_like": K("clike", 0.2),
    "begins_like": K("cblike", 0.3),
    "last_vowel": K("cvowel", 0.3),
    "syllables": K("csyl", 0.4),
    "after": 0.2,
    "before": 0.2,
    "after_a": 0.1,
    "before_a": 0.1,
}
_FAMILIES = {"stem_ends": 1, "last_vowel": 2, "after": 3, "before": 3, "stem_begins": K("fam4", 0)}


class Condition(NamedTuple):
    kind: str
    value: object

    @property
    def cost(self) -> float:
        is_spelled = self.kind.endswith(("ends", "begins", "like"))
        return (_COSTS[self.kind] + (_LETTER * len(self.value) if is_spelled else 0)) * (1 if self.kind in ("feature", "particle") else K("cs", 2.0))

    @property
    def family(self) -> int:
        """Above 0 if it asks for one letter, which another could stand beside in a set."""
        return _FAMILIES.get(self.kind, 0) if len(str(self.value)) == 1 else 0


class Lexeme(NamedTuple):
    """A lemma in one word class. `base` is the lemma without its particle."""

    lemma: str
    word_class: int
    base: str
    stem: str
    particle: str


def shape_of(lexeme: Lexeme, vowels: Collection[str], classes: Mapping[str, list[str]]) -> Iterator[Condition]:
    """The conditions that hold of a lexeme. `classes` are the user's, by letter."""
    base, stem = lexeme.base, lexeme.stem
    outline = tuple(["vowel" if x in vowels else "consonant" for x in stem])
    for length in range(1, min(len(base), _LONGEST_ENDING) + 1):
        yield Condition("lemma_ends", base[-length:])
    for length in range(1, min(len(stem), 3) + 1):
        yield Condition("stem_ends", stem[-length:])
        yield Condition("stem_begins", stem[:length])
    for length in range(1, min(len(stem), 4) + 1):
        yield Condition("ends_like", outline[-length:])
    for length in range(1, min(len(stem), 2) + 1):
        yield Condition("begins_like", outline[:length])
    if K("pattern", 0):
        shape = tuple([x if x in vowels else "consonant" for x in stem])
        yield from (Condition("ends_like", shape[-n:]) for n in {2, 3, 5, len(shape)} if n <= len(shape) <= 9 + 20 * (n < 4) and not vowels.isdisjoint(stem[-n:]))
    yield from (Condition("ends_like", (name,)) for name in classes.get(stem[-1], ()))
    yield from (Condition("begins_like", (name,)) for name in classes.get(stem[0], ()))
    yield from (Condition("last_vowel", x) for x in [x for x in stem if x in vowels][-1:])
    yield Condition("syllables", sum(kind == "vowel" for kind, _ in groupby(outline)))
    if lexeme.particle:
        yield Condition("particle", lexeme.particle)


def beside(side: str, letter: str, vowels: Collection[str], classes: Mapping[str, list[str]]) -> list[Condition]:
    """The letter that a rule comes `after` or `before`; empty at the end of the word."""
    kind = "vowel" if letter in vowels else "consonant" if letter else "end"
    kinds = [Condition(f"{side}_a", name) for name in (kind, *classes.get(letter, ()))]
    return [*kinds, *([Condition(side, letter)] if letter else [])]


class Conditions:
    """All conditions by number. Number 0 pads the rows, and is never worth its cost."""

    def __init__(self) -> None:
        self._numbers: Numbers[Condition] = Numbers({Condition("padding", ""): 0})

    def rows(self, conditions: Sequence[Sequence[Condition]]) -> Array:
        """A row of numbers for each list."""
        rows = [[self._numbers[condition] for condition in its] for its in conditions]
        width = max(map(len, rows), default=0)
        return np.array([row + [0] * (width - len(row)) for row in rows], dtype=np.int32)

    def listed(self) -> list[Condition]:
        return list(self._numbers)

    def costs(self) -> Array:
        return np.array([1e6, *(condition.cost for condition in self.listed()[1:])])

    def families(self) -> Array:
        return np.array([condition.family for condition in self._numbers])
