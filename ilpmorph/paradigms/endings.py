"""Counting the endings of many words at once."""

from collections.abc import Sequence

import numpy as np

from ilpmorph.support.arrays import look_up
from ilpmorph.support.numerics import Array
from ilpmorph.words.capitals import lower

DEPTH = 8
"""The longest ending that is counted."""
_MIXER = np.uint64(0x9E3779B97F4A7C15)


def tails(words: Sequence[str]) -> Array:
    """A row for each word: its last letters as code points, backwards, padded with zeros."""
    text = "".join(lower(word)[: -DEPTH - 1 : -1].ljust(DEPTH, "\0") for word in words)
    return np.frombuffer(text.encode("utf-32-le"), dtype="<u4").reshape(-1, DEPTH)


def heads(words: Sequence[str]) -> Array:
    """Like `tails`, but the first letters, so that beginnings can be counted as endings are."""
    return tails([word[::-1] for word in words])


def joined(stems: Array, endings: Array) -> Array:
    """The tails of stem + ending, from the tails of both."""
    in_stem = np.arange(DEPTH) - np.count_nonzero(endings, axis=1)[:, None]
    return np.where(in_stem < 0, endings, np.take_along_axis(stems, np.maximum(in_stem, 0), 1))


class EndingCounts:
    """How many words of each group, such as a paradigm, have each ending."""

    def __init__(self, words: Array, groups: Array) -> None:
        self._keys, self._counts = np.unique(_keys(words, groups), return_counts=True)

    def of(self, words: Array, groups: Array, depth: int = DEPTH) -> Array:
        """Column k: the group's words that share the word's last k letters, up to `depth`."""
        return look_up(self._keys, self._counts, _keys(words[:, :depth], groups))


def _keys(words: Array, groups: Array) -> Array:
    """A 64-bit hash of the group and each ending, which lets numpy do the looking up."""
    keys = np.empty((len(words), words.shape[1] + 1), dtype=np.uint64)
    keys[:, 0] = (groups.astype(np.uint64) + np.uint64(1)) * _MIXER
    for k in range(words.shape[1]):
        mixed = keys[:, k] ^ (keys[:, k] >> np.uint64(29))
        keys[:, k + 1] = (mixed + words[:, k] + np.uint64(1)) * _MIXER
    return keys
