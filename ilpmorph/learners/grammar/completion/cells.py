"""The cells of a word class's table: one tag's forms, by lemma."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from ilpmorph.learners.grammar.completion.guesser import Guesser
from ilpmorph.learners.grammar.completion.rewrites import affixes
from ilpmorph.learners.grammar.completion.traits import Traits
from ilpmorph.learners.grammar.harmony import Alternation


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
    """`written` is the answer before its symbols are spelled out."""

    answer: str
    odds: float
    written: str


class Cell:
    """`inferred` is filled only in principal parts."""

    def __init__(
        self, number: int, features: frozenset[str], attested: Mapping[str, str], traits: Traits
    ) -> None:
        self.number, self.attested, self.traits = number, attested, traits
        self.inferred: dict[str, Guess] = {}
        self.features = features
        self._first_guesses: dict[str, tuple[str, float]] = {}

    @cached_property
    def by_spelling(self) -> Guesser:
        return Guesser(list(self.attested.items()), [1.0] * len(self.attested), self.traits)

    def form(self, lemma: str) -> tuple[str, float]:
        """The best form at hand, and its odds: attested, inferred, or guessed by spelling."""
        if lemma in self.attested:
            return self.attested[lemma], 1.0
        if guess := self.inferred.get(lemma):
            return guess.written, guess.odds
        if lemma not in self._first_guesses:
            votes = self.by_spelling.guesses(lemma)
            self._first_guesses[lemma] = max(votes.items(), key=lambda v: v[1], default=(lemma, 0))
        return self._first_guesses[lemma]

    @cached_property
    def usualness(self) -> dict[str, float]:
        """For each attested lemma, the share of the lemmas that change as it does."""
        ways = {lemma: affixes(lemma, form) for lemma, form in self.attested.items()}
        uses = Counter(ways.values())
        return {lemma: uses[way] / len(ways) for lemma, way in ways.items()}

    def distance(self, other: "Cell") -> int:
        return len(self.features ^ other.features)
