"""The cells of a word class's table: one tag's forms, by lemma."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from ilpmorph.learners.grammar.stems.harmony import Alternation
from ilpmorph.words.guesser import Guesser
from ilpmorph.words.rewrites import Rewrite, rewrites

_LONGEST_ENDING = 4


class Table(NamedTuple):
    """For each cell its forms, features and word class. A form's suffix may have the symbols of
    `alternations`."""

    columns: Sequence[Mapping[str, str]]
    features: Sequence[frozenset[str]]
    word_classes: Sequence[int]
    vowels: frozenset[str]
    alternations: dict[str, Alternation]


class Question(NamedTuple):
    lemma: str
    cell: int


class Guess(NamedTuple):
    """A form, and the chance that it is right."""

    answer: str
    odds: float


def endings_of(lemma: str) -> set[str]:
    """Its last letter, its last two, and so on."""
    return {lemma[-length:] for length in range(1, _LONGEST_ENDING + 1)}


class Cell:
    """One tag's attested forms, by lemma, and what they suggest for other lemmas."""

    def __init__(
        self, word_class: int, features: frozenset[str], attested: Mapping[str, str]
    ) -> None:
        self.word_class, self.features, self.attested = word_class, features, attested
        self._first_guesses: dict[str, tuple[str, float]] = {}

    @cached_property
    def by_spelling(self) -> Guesser:
        return Guesser(list(self.attested.items()), [1.0] * len(self.attested))

    def form(self, lemma: str) -> tuple[str, float]:
        """The best form at hand, and its odds: attested, or guessed by spelling."""
        if lemma in self.attested:
            return self.attested[lemma], 1.0
        if lemma not in self._first_guesses:
            votes = self.by_spelling.guesses(lemma)
            self._first_guesses[lemma] = max(votes.items(), key=lambda v: v[1], default=(lemma, 0))
        return self._first_guesses[lemma]

    def usualness(self, lemma: str) -> float:
        """The share of the attested lemmas that change as this one does."""
        return self._rewrites[rewrites(lemma, self.form(lemma)[0])[0]] / len(self.attested)

    @cached_property
    def _rewrites(self) -> Counter[Rewrite]:
        return Counter(rewrites(lemma, form)[0] for lemma, form in self.attested.items())

    @cached_property
    def endings(self) -> set[str]:
        """Those of the attested lemmas."""
        return {ending for lemma in self.attested for ending in endings_of(lemma)}

    def distance(self, other: Cell) -> int:
        return len(self.features ^ other.features)
