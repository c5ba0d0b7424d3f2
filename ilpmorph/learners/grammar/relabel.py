"""Seeing the examples anew in the light of the rules.

A form can often be cut in several ways. Where the rules get an example wrong, but would get it
right if just one block chose otherwise, that becomes its analysis.
"""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ilpmorph.learners.grammar.conditions import Lexeme
from ilpmorph.learners.grammar.examples import Block, Rows
from ilpmorph.support.numerics import Array
from ilpmorph.learners.grammar.knobs import K


class Relabeller:
    def __init__(self, blocks: Sequence[Block], lexemes: Sequence[Lexeme], rows: Rows, fits) -> None:
        self._blocks, self._fits = blocks, fits
        self._stems = [lexeme.stem for lexeme in lexemes]
        self._numbers = [{label: n for n, label in enumerate(block.labels)} for block in blocks]
        self._uses = [np.bincount(labels + 1, rows.weights, len(b.labels) + 1)[1:].tolist() for b, labels in zip(blocks, rows.labels, strict=True)]
        self._prefixes = [n for n, block in enumerate(blocks) if block.kind == "prefix"][::-1]
        self._suffixes = [n for n, block in enumerate(blocks) if block.kind == "suffix"]
        self._changes = [n for n, block in enumerate(blocks) if not block.kind.endswith("fix")]
        self._changed = lru_cache(maxsize=None)(self._change)
        self._mending = lru_cache(maxsize=None)(self._mending_changes)

    def pieces(self, lexeme: int, labels: Sequence[int]) -> list[str]:
        """The prefixes, the changed stem and the suffixes."""
        stem = self._changed(lexeme, tuple([labels[n] for n in self._changes]))
        before, after = ([self._blocks[n].labels[labels[n]] for n in side] for side in (self._prefixes, self._suffixes))
        return [*before, stem, *after]

    def _change(self, lexeme: int, labels: Sequence[int]) -> str:
        stem = self._stems[lexeme]
        for block, label in zip(self._changes, labels, strict=True):
            if label and (changed := self._blocks[block].labels[label].apply(stem)) is not None:
                stem = changed
        return stem

    def _mending_changes(self, lexeme: int, labels: tuple[int, ...]) -> dict[str, list[tuple[int, int]]]:
        found: dict[str, list[tuple[int, int]]] = {}
        for place, block in enumerate(self._changes):
            for label in np.flatnonzero(self._fits[block][:, lexeme]).tolist():
                stem = self._change(lexeme, (*labels[:place], label, *labels[place + 1 :]))
                found.setdefault(stem, []).append((block, label))
        return found

    def nearest(self, lexeme: int, predicted: list[int], word: str) -> list[int] | None:
        """The labels that make `word`, if they differ from those predicted in one block at most."""
        pieces = self.pieces(lexeme, predicted)
        if "".join(pieces) == word:
            return predicted
        options = []
        for place, block in enumerate([*self._prefixes, None, *self._suffixes]):
            before, after = "".join(pieces[:place]), "".join(pieces[place + 1 :])
            if not word.startswith(before):
                break
            if word.endswith(after) and len(before + after) <= len(word):
                piece = word[len(before) : len(word) - len(after)]
                if block is None:
                    options += self._mending(lexeme, tuple([predicted[n] for n in self._changes])).get(piece, [])
                elif piece in self._numbers[block]:
                    options.append((block, self._numbers[block][piece]))
        if not options:
            return None
        block, label = max(options, key=lambda option: self._uses[option[0]][option[1]])
        return [*predicted[:block], label, *predicted[block + 1 :]]

    def relabelled(self, rows: Rows, predicted: Array) -> Rows:
        labels = rows.labels.copy()
        for row in np.flatnonzero((predicted != labels).sum(axis=0) > K('rel', 0)).tolist():
            if found := self.nearest(int(rows.lexemes[row]), predicted[:, row].tolist(), rows.words[row]):
                labels[:, row] = found
        return rows._replace(labels=labels)
