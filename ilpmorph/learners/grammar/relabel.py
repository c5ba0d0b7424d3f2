"""Seeing the examples anew in the light of the rules.

A form can often be cut in several ways. Where the rules get an example wrong, but would get it
right if just one block chose otherwise, that becomes its analysis.
"""

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from ilpmorph.learners.grammar.examples import AFFIXES, Block, Rows
from ilpmorph.learners.grammar.paradigms import Lexeme
from ilpmorph.support.numerics import Array

Choice = tuple[int, int]
"""The numbers of a block and of one of its labels."""


class Relabeller:
    """`fits` says for each block and label to which lexemes it can be applied."""

    def __init__(
        self, blocks: Sequence[Block], lexemes: Sequence[Lexeme], rows: Rows, fits: Sequence[Array]
    ) -> None:
        self._labels, self._fits = [block.labels for block in blocks], fits
        self._stems = [lexeme.stem for lexeme in lexemes]
        self._numbers = [{label: n for n, label in enumerate(its)} for its in self._labels]
        self._uses = [
            np.bincount(column + 1, rows.weights, len(labels) + 1)[1:].tolist()
            for labels, column in zip(self._labels, rows.labels, strict=True)
        ]
        self._prefixes = [n for n, block in enumerate(blocks) if block.kind == "prefix"][::-1]
        self._suffixes = [n for n, block in enumerate(blocks) if block.kind == "suffix"]
        self._changes = [n for n, block in enumerate(blocks) if block.kind not in AFFIXES]
        self._changed, self._other_stems = cache(self._change), cache(self._stems_one_choice_away)

    def relabelled(self, rows: Rows, predicted: Array) -> Rows:
        labels = rows.labels.copy()
        for row in np.flatnonzero((predicted != labels).any(axis=0)).tolist():
            lexeme, word = int(rows.lexemes[row]), rows.words[row]
            choices = self._choices(lexeme, predicted[:, row].tolist(), word)
            if best := max(choices, key=lambda its: self._uses[its[0]][its[1]], default=None):
                labels[:, row] = predicted[:, row]
                labels[best[0], row] = best[1]
        return rows._replace(labels=labels)

    def _choices(self, lexeme: int, labels: list[int], word: str) -> Iterator[Choice]:
        """Each choice that makes `word`, with the other labels as they are."""
        changes = tuple([labels[n] for n in self._changes])
        places = [*self._prefixes, None, *self._suffixes]
        stem = self._changed(lexeme, changes)
        pieces = [stem if n is None else self._labels[n][labels[n]] for n in places]
        if "".join(pieces) == word:
            yield 0, labels[0]
            return
        for place, block in enumerate(places):
            before, after = "".join(pieces[:place]), "".join(pieces[place + 1 :])
            if word.startswith(before) and word[len(before) :].endswith(after):
                piece = word[len(before) : len(word) - len(after)]
                if block is None:
                    yield from self._other_stems(lexeme, changes).get(piece, ())
                elif piece in self._numbers[block]:
                    yield block, self._numbers[block][piece]

    def _change(self, lexeme: int, labels: Sequence[int]) -> str:
        stem = self._stems[lexeme]
        for block, label in zip(self._changes, labels, strict=True):
            if label and (changed := self._labels[block][label].apply(stem)) is not None:
                stem = changed
        return stem

    def _stems_one_choice_away(
        self, lexeme: int, labels: tuple[int, ...]
    ) -> dict[str, list[Choice]]:
        found: dict[str, list[Choice]] = {}
        for place, block in enumerate(self._changes):
            for label in np.flatnonzero(self._fits[block][:, lexeme]).tolist():
                stem = self._change(lexeme, (*labels[:place], label, *labels[place + 1 :]))
                found.setdefault(stem, []).append((block, label))
        return found
