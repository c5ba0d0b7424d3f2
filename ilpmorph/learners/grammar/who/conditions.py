"""What a clause may ask, and of which lemmas or cells each question holds."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain, groupby
from typing import Any, NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.learners.grammar.stems.paradigms import Lexeme
from ilpmorph.support.numerics import Array

SETS = "first_letter", "last_letter", "last_vowel", "in_class"
"""The conditions of one of these kinds exclude each other, so a test may ask for any of several."""
_SPELLED = "stem_ends", "stem_begins", "ends_like", "begins_like"
_LONGEST_ENDING = 6
_LONGEST_PATTERN = 4
_LONGEST_MELODY = 12

Test = tuple[int, ...]
"""Numbers of conditions, of which one must hold."""
Pattern = tuple[str | tuple[str], ...]
"""Classes of letters, and single letters in tuples."""
LetterClasses = Mapping[str, list[str]]
"""The user's classes of each letter."""


class Condition(NamedTuple):
    """`kind` is a key of `costs.CONDITIONS`."""

    kind: str
    value: Any

    @property
    def cost(self) -> float:
        letters = len(self.value) if self.kind in _SPELLED else 0
        return costs.CONDITIONS[self.kind] + costs.LETTER * letters

    @property
    def has_letters(self) -> bool:
        if self.kind.endswith("_like"):
            return any(isinstance(part, tuple) for part in self.value)
        return self.kind.endswith(("_letter", "_ends", "_begins"))


@dataclass(frozen=True)
class Conditions:
    """What holds of some items. `families` is above 0 for the kinds in `SETS`.

    Parts of a set of items share its rows of condition numbers, and the answers of its tests."""

    names: list[Condition]
    costs: Array
    families: Array
    _rows: Array
    _items: Array
    _answers: dict[Test, Array]

    @classmethod
    def of(cls, items: Iterable[Sequence[Condition]]) -> Conditions:
        numbers = Numbers({Condition("padding", ""): 0})
        rows = [[numbers[condition] for condition in item] for item in items]
        width = max(map(len, rows), default=0) + 1
        padded = np.array([row + [0] * (width - len(row)) for row in rows], np.intp)
        return cls._of_rows(list(numbers), padded.reshape(-1, width))

    @classmethod
    def _of_rows(cls, names: list[Condition], rows: Array) -> Conditions:
        prices = np.array([np.inf, *(name.cost for name in names[1:])])
        families = np.array([SETS.index(kind) + 1 if kind in SETS else 0 for kind, _ in names])
        return cls(names, prices, families, rows, np.arange(len(rows)), {})

    def __len__(self) -> int:
        return len(self._items)

    @property
    def holding(self) -> Array:
        """A row of condition numbers for each item. Number 0 pads the rows."""
        return self._rows.take(self._items, axis=0)

    def passes(self, test: Test) -> Array:
        """For each item, whether one of these conditions holds."""
        if test not in self._answers:
            asked = np.zeros(len(self.names), dtype=bool)
            asked[list(test)] = True
            self._answers[test] = np.asarray(asked[self._rows].any(axis=1))
        return self._answers[test].take(self._items)

    def with_classes(self, classes: Array) -> Conditions:
        """Also the condition that each item is in the inflection class of this number."""
        added = [Condition("in_class", number) for number in range(classes.max() + 1)]
        rows = np.column_stack([self.holding, classes + len(self.names)])
        return self._of_rows(self.names + added, rows)

    def by_shape_alone(self) -> Conditions:
        """Those that spell out the stem's letters can no longer be afforded."""
        spelled = [name.has_letters for name in self.names]
        return replace(self, costs=np.where(spelled, np.inf, self.costs))

    def among(self, items: Array) -> Conditions:
        part = self._items[items]
        return Conditions(self.names, self.costs, self.families, self._rows, part, self._answers)


def conditions_of_cell(features: frozenset[str]) -> list[Condition]:
    """Each feature, and all of them with no other."""
    return [*(Condition("feature", name) for name in sorted(features)), Condition("tag", features)]


def shape_of(
    lexeme: Lexeme, vowels: Collection[str], classes: LetterClasses
) -> Iterator[Condition]:
    """The conditions that hold of a lexeme, but for those on its front."""
    stem = lexeme.stem
    outline = _outline(stem, vowels)
    yield Condition("word_class", lexeme.word_class)
    yield Condition("last_letter", stem[-1])
    yield Condition("syllables", sum(kind == "vowel" for kind, _ in groupby(outline)))
    yield from (Condition("last_vowel", x) for x in [x for x in stem if x in vowels][-1:])
    for length in range(2, min(len(stem), _LONGEST_ENDING) + 1):
        yield Condition("stem_ends", stem[-length:])
    for length in range(1, min(len(stem), _LONGEST_PATTERN) + 1):
        yield Condition("ends_like", outline[-length:])
    yield from _patterns(stem, vowels)
    yield from (Condition("ends_like", (name,)) for name in classes.get(stem[-1], ()))
    if lexeme.frame.ending:
        yield Condition("lemma_ends", lexeme.frame.ending)
    if lexeme.particle:
        yield Condition("particle", lexeme.particle)


def front_of(stem: str, vowels: Collection[str], classes: LetterClasses) -> Iterator[Condition]:
    """The conditions on how a stem begins."""
    outline, melody = _outline(stem, vowels), _melody(stem, vowels)
    yield Condition("first_letter", stem[0])
    yield from (Condition("begins_like", x) for x in dict.fromkeys([outline[:1], outline[:2]]))
    yield from (Condition("begins_like", (name,)) for name in classes.get(stem[0], ()))
    for length in range(2, min(len(stem), _LONGEST_PATTERN) + 1):
        yield Condition("stem_begins", stem[:length])
        if _is_mixed(melody[:length]):
            yield Condition("begins_like", melody[:length])


def _patterns(stem: str, vowels: Collection[str]) -> Iterator[Condition]:
    """The vowels of `katab` with any consonants, CaCaC, and its consonants with any vowels."""
    melody = _melody(stem, vowels)
    root = tuple(["vowel" if x in vowels else (x,) for x in stem])
    if len(stem) <= _LONGEST_MELODY:
        yield Condition("stem_like", melody)
    for length in range(2, min(len(stem), _LONGEST_PATTERN) + 1):
        ends = melody[-length:], root[-length:]
        yield from (Condition("ends_like", end) for end in ends if _is_mixed(end))


def _outline(stem: str, vowels: Collection[str]) -> Pattern:
    return tuple(["vowel" if x in vowels else "consonant" for x in stem])


def _melody(stem: str, vowels: Collection[str]) -> Pattern:
    return tuple([(x,) if x in vowels else "consonant" for x in stem])


def _is_mixed(pattern: Pattern) -> bool:
    return len(set(map(type, pattern))) > 1


def shared(shapes: Sequence[Sequence[Condition]], known: int) -> Iterator[list[Condition]]:
    """Without what only one of the `known` lexemes has: that is for its entry to single out."""
    uses = Counter(chain.from_iterable(shapes[:known]))
    for shape in shapes:
        yield [condition for condition in shape if uses[condition] > 1 or condition.kind in SETS]
