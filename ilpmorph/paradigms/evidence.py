"""What a lexicon and a corpus say about paradigms: the statistics behind every feature."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ilpmorph.paradigms.candidates import Candidates, Generator
from ilpmorph.paradigms.endings import EndingCounts, joined, tails
from ilpmorph.paradigms.grammar import Entry
from ilpmorph.support.arrays import look_up, ratio
from ilpmorph.support.numerics import Array
from ilpmorph.words.capitals import lower

FOLDS = 10
WORDS_AT_ONCE = 500
TOO_FEW = (
    "the lexicon is too small to learn from: it needs several lemmas that inflect alike, and "
    "more than one paradigm; give more whole inflection tables"
)
_PRIOR_LEMMAS = 3


class Evidence:
    """Statistics over `entries` alone, each worked out when it is first needed."""

    def __init__(self, generator: Generator, entries: Sequence[Entry]) -> None:
        self.generator = generator
        self.grammar = generator.grammar
        self.entries = entries
        self.counts = generator.counts
        self._listed = generator.listed(entries)
        self._cells = generator.cells(self._listed)
        self.sizes = np.bincount(self._listed.paradigm, minlength=len(self.grammar.paradigms))
        self.paradigms_of: dict[str, set[int]] = {}
        for stem, paradigm in entries:
            self.paradigms_of.setdefault(stem, set()).add(paradigm)
        last = self._listed.stem_tails[:, :2]
        letters, counts = np.unique(last[last > 0], return_counts=True)
        self._alphabet = letters, np.argsort(np.argsort(-counts, kind="stable")) + 1

    def folds(self, rng: np.random.Generator) -> Iterator[tuple[list[Entry], Evidence]]:
        """Each tenth of the entries, with the evidence of the other nine.

        A training word is described through these, so that, like a new word, it has had no
        part in the statistics. All the entries of one lemma stay together.
        """
        lemmas = [self.grammar.lemma(entry) for entry in self.entries]
        distinct = sorted(set(lemmas))
        fold_of = dict(zip(distinct, rng.permutation(len(distinct)) % FOLDS, strict=True))
        for fold in range(min(FOLDS, len(distinct))):
            held: list[Entry] = []
            rest: list[Entry] = []
            for entry, lemma in zip(self.entries, lemmas, strict=True):
                (held if fold_of[lemma] == fold else rest).append(entry)
            evidence = Evidence(self.generator, rest)
            evidence._alphabet = self._alphabet  # a letter's number must not differ by fold
            yield held, evidence

    def candidates(self, words: Sequence[str]) -> Candidates:
        """The words' candidates in the paradigms that these entries use.

        Only a known entry may have an empty stem, as go and went have.
        """
        found = self.generator.candidates(words)
        has_stem = np.array([stem != "" for stem in found.stems], dtype=bool)[found.stem]
        return found.where((self.sizes[found.paradigm] > 0) & (has_stem | self.is_known(found)))

    def is_known(self, candidates: Candidates) -> Array:
        """Whether the lexicon already has each candidate."""
        return candidates.among(self.paradigms_of)

    def spelling(self, word: str) -> str:
        """`word`, without the capitals of a headline or those that the lexicon does not give it."""
        if word == lower(word) or self.known(word):
            return word
        return lower(word) if word.isupper() or self.known(lower(word)) else word

    def known(self, word: str) -> list[Entry]:
        """The entries that have `word` as a form."""
        return [
            Entry(stem, paradigm)
            for stem, affix in self.grammar.splits(word)
            for paradigm in self.paradigms_of.get(stem, ())
            if affix in self.grammar.paradigms[paradigm].slots
        ]

    def letter_ranks(self, letters: Array) -> Array:
        """Each letter's place by frequency, from 1; 0 for none, or for one never seen."""
        return look_up(*self._alphabet, letters)

    def _lemma_tails(self, candidates: Candidates) -> Array:
        return joined(candidates.stem_tails, self.generator.lemma_endings[candidates.paradigm])

    def themed_tails(self, candidates: Candidates) -> Array:
        return joined(candidates.stem_tails, self._themes[candidates.paradigm])

    @cached_property
    def _themes(self) -> Array:
        return tails([paradigm.theme for paradigm in self.grammar.paradigms])

    @cached_property
    def stems_by_paradigm(self) -> EndingCounts:
        """How the known stems of each paradigm end."""
        return EndingCounts(self._listed.stem_tails, self._listed.paradigm)

    @cached_property
    def themed_by_paradigm(self) -> EndingCounts:
        return EndingCounts(self.themed_tails(self._listed), self._listed.paradigm)

    def lemma_endings(self, candidates: Candidates, depth: int) -> list[Array]:
        """How many lemmas end like each candidate's: in its paradigm, its family, and all."""
        lemmas = self._lemma_tails(candidates)
        pairs = zip(self._lemma_endings, self._nested_groups(candidates), strict=True)
        return [counts.of(lemmas, group, depth) for counts, group in pairs]

    @cached_property
    def _lemma_endings(self) -> list[EndingCounts]:
        lemmas = self._lemma_tails(self._listed)
        return [EndingCounts(lemmas, group) for group in self._nested_groups(self._listed)]

    def beginnings(self, candidates: Candidates, depth: int) -> list[Array]:
        """How many stems begin like each candidate's: in its paradigm, its family, and all."""
        groups = self._nested_groups(candidates)
        pairs = zip(self._beginnings, groups, strict=True)
        return [counts.of(candidates.stem_heads, group, depth) for counts, group in pairs]

    @cached_property
    def _beginnings(self) -> list[EndingCounts]:
        groups = self._nested_groups(self._listed)
        return [EndingCounts(self._listed.stem_heads, group) for group in groups]

    def _nested_groups(self, candidates: Candidates) -> list[Array]:
        paradigm = candidates.paradigm
        return [paradigm, self.generator.family[paradigm], np.zeros_like(paradigm)]

    @cached_property
    def is_explained(self) -> Array:
        """For each form of the corpus, whether an entry generates it."""
        return np.bincount(self._cells.form, minlength=len(self.counts)) > 0

    @cached_property
    def token_shares(self) -> Array:
        """The paper's P(t|p): each slot's share of its paradigm's tokens, with one added."""
        return self.generator.slots.shares(self._per_slot(self.counts[self._cells.form]) + 1)

    @cached_property
    def usual_shares(self) -> Array:
        """Each slot's share of a lemma's tokens, with every lemma weighing the same."""
        return self._smoothed(self._cells.runs.shares(self.counts[self._cells.form]))

    @cached_property
    def type_shares(self) -> Array:
        """Each slot's share of a lemma's attested forms."""
        return self._smoothed(self._cells.runs.shares(self._cells.form > 0))

    def _per_slot(self, per_cell: Array) -> Array:
        return np.bincount(self._cells.slot, per_cell, len(self.generator.slot_tags))

    def _smoothed(self, shares: Array) -> Array:
        """A small paradigm leans on the slots that have the same tags in other paradigms."""
        slots, tags = self.generator.slots, self.generator.slot_tags
        own = self._per_slot(shares)
        lemmas = slots.spread(slots.sum(own))
        even = slots.spread(1 / slots.sizes)
        alike = ratio(np.bincount(tags, own)[tags] + even, np.bincount(tags, lemmas)[tags] + 1)
        return slots.shares(own + _PRIOR_LEMMAS * slots.shares(alike))
