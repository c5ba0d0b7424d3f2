"""Seeing the examples anew in the light of the rules.

A form can often be cut in several ways: Swahili `some` may be `soma` with -a → -e, or with its -a
lost before a suffix -e. Each example gets the analysis that is least surprising, given the clauses
that it reaches.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from math import inf
from operator import getitem

import numpy as np

from ilpmorph.learners.grammar.examples import AFFIXES, Block, Rows
from ilpmorph.learners.grammar.paradigms import Lexeme
from ilpmorph.support.numerics import Array

_DISCOUNT = 0.9
"""Taken off each count, so that an example is no evidence for itself."""
_SMOOTHING = 2.0

Labels = tuple[int, ...]
Cut = tuple[float, Labels]
"""A label for each of some blocks, and how surprising they are."""
Surprises = list[list[float]]
"""For each place in a block's list, and last for none, how surprising each label is there."""


class Relabeller:
    """`fits` says for each block and label to which lexemes it can be applied."""

    def __init__(
        self, blocks: Sequence[Block], lexemes: Sequence[Lexeme], fits: Sequence[Array]
    ) -> None:
        self._labels, self._fits = [block.labels for block in blocks], fits
        self._stems = [lexeme.stem for lexeme in lexemes]
        self._numbers = [{label: n for n, label in enumerate(its)} for its in self._labels]
        self._prefixes = tuple(n for n, block in enumerate(blocks) if block.kind == "prefix")[::-1]
        self._suffixes = tuple(n for n, block in enumerate(blocks) if block.kind == "suffix")
        self._changes = tuple(n for n, block in enumerate(blocks) if block.kind not in AFFIXES)
        self._changed, self._other_stems = cache(self._change), cache(self._stems_one_choice_away)
        self._cuts = cache(self._all_cuts)

    def relabelled(self, rows: Rows, owners: Array, predicted: Array) -> Rows:
        """For each block, `owners` has the place of the clause that each example reaches, and
        `predicted` that clause's label."""
        self._surprises = [
            _surprises(reached, needed, rows.weights, len(labels))
            for reached, needed, labels in zip(owners, rows.labels, self._labels, strict=True)
        ]
        self._best_cut = cache(self._least_surprising_cut)
        labels = rows.labels.copy()
        order = [*self._prefixes, *self._changes, *self._suffixes]
        for row in np.flatnonzero((predicted != labels).any(axis=0)).tolist():
            found = self._analyses(
                int(rows.lexemes[row]),
                rows.words[row],
                *(its[:, row].tolist() for its in (owners, predicted, labels)),
            )
            if best := min(found, default=None):
                labels[order, row] = best[1]
        return rows._replace(labels=labels)

    def _analyses(
        self, lexeme: int, word: str, owners: list[int], predicted: list[int], old: list[int]
    ) -> Iterator[Cut]:
        """Labels that make the word, from its left to its right."""
        given, had = (tuple([its[n] for n in self._changes]) for its in (predicted, old))
        stem = self._changed(lexeme, given)
        pieces = [self._labels[n][predicted[n]] for n in (*self._prefixes, *self._suffixes)]
        pieces.insert(len(self._prefixes), stem)
        if "".join(pieces) == word:
            yield 0, tuple(predicted[n] for n in (*self._prefixes, *self._changes, *self._suffixes))
            return
        stems = [(stem, given), *self._other_stems(lexeme, given)]
        stems += [(self._changed(lexeme, had), had)] if min(had, default=0) >= 0 else []
        front, back = (tuple([owners[n] for n in its]) for its in (self._prefixes, self._suffixes))
        of_changes = [self._surprises[n][owners[n]] for n in self._changes]
        for stem, changes in stems:
            start = word.find(stem) if self._prefixes else word.startswith(stem) - 1
            while start >= 0:
                before = self._best_cut(word[:start], self._prefixes, front)
                after = self._best_cut(word[start + len(stem) :], self._suffixes, back)
                if (surprise := before[0] + after[0]) < inf:
                    surprise += sum(map(getitem, of_changes, changes))
                    yield surprise, (*before[1], *changes, *after[1])
                start = word.find(stem, start + 1)

    def _least_surprising_cut(self, affix: str, slots: Labels, owners: Labels) -> Cut:
        if not slots:
            return inf if affix else 0, ()
        surprises = self._surprises[slots[0]][owners[0]]
        best: Cut = inf, ()
        for label, rest in self._cuts(affix, slots):
            surprise, later = self._best_cut(rest, slots[1:], owners[1:])
            best = min(best, (surprise + surprises[label], (label, *later)))
        return best

    def _all_cuts(self, affix: str, slots: Labels) -> list[tuple[int, str]]:
        """Each label of the first slot that begins the affix and leaves what the others make."""
        numbers = self._numbers[slots[0]]
        cuts = ((numbers.get(affix[:n]), affix[n:]) for n in range(len(affix) + 1))
        return [
            (label, rest)
            for label, rest in cuts
            if label is not None and (self._cuts(rest, slots[1:]) if slots[1:] else not rest)
        ]

    def _change(self, lexeme: int, labels: Labels) -> str:
        stem = self._stems[lexeme]
        for block, label in zip(self._changes, labels, strict=True):
            if label and (changed := self._labels[block][label].apply(stem)) is not None:
                stem = changed
        return stem

    def _stems_one_choice_away(self, lexeme: int, labels: Labels) -> list[tuple[str, Labels]]:
        others = (
            (*labels[:place], label, *labels[place + 1 :])
            for place, block in enumerate(self._changes)
            for label in np.flatnonzero(self._fits[block][:, lexeme]).tolist()
        )
        return [(self._change(lexeme, its), its) for its in others if its != labels]


def _surprises(owners: Array, labels: Array, weights: Array, size: int) -> Surprises:
    counts = np.zeros((owners.max() + 2, size))
    np.add.at(counts, (owners, labels), weights * (labels >= 0))
    anywhere = (np.maximum(counts.sum(axis=0) - _DISCOUNT, 0) + 0.1) / counts.sum()
    here = np.maximum(counts - _DISCOUNT, 0) + _SMOOTHING * anywhere
    return list((-np.log(here / (counts.sum(axis=1, keepdims=True) + _SMOOTHING))).tolist())
