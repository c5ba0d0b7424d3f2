"""Many words being rewritten at once, from left to right, and what is in view at each step.

A letter is a number. So is an action: copy, delete, end, or a letter to insert.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.support.numerics import Array

COPY, DELETE, END = range(3)
FIRST_LETTER = 4
EXTRA_SYMBOLS = 47
DISPENSABLE = np.array(
    [
        *(1, 0.5, 0.2, 0.5, 1, 1),  # letters around the head
        *(1, 1),  # hints
        *(0.2, 0.5, 1, 1, 0.3, 1),  # letters and vowels written
        *(1, 1, 1, 2),  # edges
        *(1, 0.3, 1, 0, 0.5),  # counts
        *(2, 2, 2),  # patterns
    ]
)
"""For each slot of a view, how well a guess can do without it."""

_MARGIN = 4
_WINDOW = np.arange(-2, 4)


class Tape(NamedTuple):
    """A lemma's letters, and the clues from its other forms: their patterns, and at each place
    the change in the nearest form and in any."""

    letters: Sequence[int]
    patterns: Sequence[int]
    hints: tuple[Mapping[int, int], Mapping[int, int]]


class Tapes:
    def __init__(self, tapes: Sequence[Tape], is_vowel: Array, space: int) -> None:
        words = [tape.letters for tape in tapes]
        self._is_vowel = is_vowel
        self._lengths = np.array([len(word) for word in words])
        self._input = np.zeros((len(words), self._lengths.max() + 2 * _MARGIN), dtype=int)
        for row, word in zip(self._input, words, strict=True):
            row[_MARGIN : _MARGIN + len(word)] = word
        self._hints = np.zeros((*self._input.shape, 2), dtype=int)
        for number, tape in enumerate(tapes):
            for kind, hints in enumerate(tape.hints):
                for place, hint in hints.items():
                    self._hints[number, place, kind] = hint
        self._patterns = EXTRA_SYMBOLS + np.array([tape.patterns for tape in tapes])
        rows = np.arange(len(words))[:, None]
        ending = self._input[rows, self._lengths[:, None] + np.arange(_MARGIN - 3, _MARGIN)]
        self._edges = np.hstack([ending, self._input[:, _MARGIN, None]])
        self._ahead = _ahead(is_vowel[self._input], 4) + 5 * _ahead(self._input == space, 1)
        self._read, self._inserted = np.zeros((2, len(words)), dtype=int)
        self._written, self._vowels, self._actions = (
            np.zeros((len(words), kept), dtype=int) for kept in (4, 2, 2)
        )

    def is_read(self, rows: Array) -> Array:
        return np.asarray(self._read[rows] == self._lengths[rows])

    def view(self, rows: Array) -> Array:
        """The slots of `DISPENSABLE`. Each count has a range of symbols after the letters."""
        read = self._read[rows]
        counts = [
            np.minimum(read, 3),
            4 + np.minimum(self._lengths[rows] - read, 7),
            12 + self._ahead[rows, read + _MARGIN],
            22 + 4 * self._actions[rows, 0] + self._actions[rows, 1],
            38 + np.minimum(self._inserted[rows], 8),
        ]
        around = self._input[rows[:, None], read[:, None] + _MARGIN + _WINDOW]
        written = self._written[rows], self._vowels[rows]
        others = len(self._is_vowel) + np.column_stack([*counts, self._patterns[rows]])
        return np.hstack([around, self._hints[rows, read], *written, self._edges[rows], others])

    def advance(self, rows: Array, actions: Array) -> Array:
        """Do one action in each row. Returns the letters written, and 0 for none."""
        copied = self._input[rows, self._read[rows] + _MARGIN]
        letters = np.where(actions == COPY, copied, np.where(actions > END, actions, 0))
        is_new, is_vowel = letters > 0, self._is_vowel[letters]
        _push(self._written, rows[is_new], letters[is_new])
        _push(self._vowels, rows[is_vowel], letters[is_vowel])
        _push(self._actions, rows, np.minimum(actions, END) + 1)
        self._read[rows] += actions <= DELETE
        self._inserted[rows] = np.where(actions > END, self._inserted[rows] + 1, 0)
        return letters


def _ahead(marks: Array, most: int) -> Array:
    return np.asarray(np.minimum(np.cumsum(marks[:, ::-1], axis=1)[:, ::-1], most))


def _push(history: Array, rows: Array, newest: Array) -> None:
    history[rows, 1:] = history[rows, :-1]
    history[rows, 0] = newest
