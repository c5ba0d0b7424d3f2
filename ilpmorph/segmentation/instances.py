"""Words as instances: each letter in its window, with a class."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ilpmorph.segmentation.alignment import Piece, Pieces, word_of
from ilpmorph.segmentation.spelling import NO_CHANGE, Change
from ilpmorph.support.arrays import code_points, encode
from ilpmorph.support.numerics import Ints

PADDING = "\0"
"""Fills a window beyond the ends of the word. No word can hold it."""


class LetterClass(NamedTuple):
    """Whether a morpheme starts at a letter, and if so its label and spelling change."""

    starts: bool
    label: str = ""
    change: Change = NO_CHANGE

    def __str__(self) -> str:
        """The paper's notation: `A+Da`, `0`. A start without a label is `1`."""
        return f"{self.label or 1}{self.change}" if self.starts else "0"


INSIDE = LetterClass(starts=False)


def cut(word: str, classes: Sequence[LetterClass]) -> Pieces:
    """The pieces that these classes, one for each letter, make of `word`."""
    starts = [at for at, one in enumerate(classes) if one.starts or at == 0]
    return tuple(
        Piece(word[start:end], classes[start].label, classes[start].change)
        for start, end in zip(starts, [*starts[1:], len(word)], strict=True)
    )


@dataclass(frozen=True)
class InstanceBase:
    """The training words. `targets` numbers each letter's class; class 0 is the most frequent."""

    words: list[str]
    classes: list[LetterClass]
    targets: Ints

    @classmethod
    def of(cls, aligned: Iterable[Pieces]) -> InstanceBase:
        """No piece may be empty."""
        words, lengths, firsts = [], [], []
        numbers: dict[tuple[str, Change], int] = {}
        for pieces in aligned:
            words.append(word_of(pieces))
            for letters, label, change in pieces:
                lengths.append(len(letters))
                firsts.append(numbers.setdefault((label, change), len(numbers) + 1))
        classes = [INSIDE, *(LetterClass(True, *one) for one in numbers)]
        targets = np.zeros(sum(lengths), np.int32)
        targets[np.cumsum(lengths) - lengths] = firsts
        by_frequency = np.argsort(-np.bincount(targets), kind="stable")
        renumbered = np.argsort(by_frequency).astype(np.int32)[targets]
        return cls(words, [classes[number] for number in by_frequency], renumbered)

    @cached_property
    def labelled(self) -> bool:
        return any(one.label for one in self.classes)

    @cached_property
    def alphabet(self) -> Ints:
        """The code points of the padding and the letters, in order."""
        return np.unique(code_points(PADDING + "".join(self.words)))

    @cached_property
    def aligned(self) -> list[Pieces]:
        return self.decode(self.words, self.targets)

    def recall(self, word: str) -> list[Pieces]:
        """The analyses that `word` had in training."""
        stretches = (
            self.targets[start : start + len(word)] for start in self._starts.get(word, ())
        )
        return [self.decode([word], targets)[0] for targets in stretches]

    def decode(self, words: Iterable[str], targets: Ints) -> list[Pieces]:
        """Cut `words` as the class numbers of their letters say."""
        classes = [self.classes[number] for number in targets.tolist()]
        analyses, start = [], 0
        for word in words:
            analyses.append(cut(word, classes[start : start + len(word)]))
            start += len(word)
        return analyses

    def windows(self, words: Sequence[str], context: int) -> Ints:
        """A row for each letter of `words`: its window, as numbers in the alphabet."""
        margin = PADDING * context
        points = code_points(margin + margin.join(words) + margin)
        view = np.lib.stride_tricks.sliding_window_view
        rows = view(encode(points, self.alphabet), 2 * context + 1)
        return rows[np.flatnonzero(points) - context]

    @cached_property
    def _starts(self) -> dict[str, list[int]]:
        starts: dict[str, list[int]] = {}
        for word, end in zip(self.words, accumulate(map(len, self.words)), strict=True):
            starts.setdefault(word, []).append(end - len(word))
        return starts
