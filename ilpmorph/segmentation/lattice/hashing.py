"""Hashes of substrings, many at a time. Stored models depend on every constant here."""

from collections.abc import Sequence

import numpy as np

from ilpmorph.segmentation.instances import PADDING
from ilpmorph.segmentation.options import MAX_CONTEXT
from ilpmorph.support.arrays import code_points, find, ranges
from ilpmorph.support.numerics import Flags, Hashes, Ints

MARGIN = MAX_CONTEXT
"""The padding that keeps every feature from seeing the next word."""
_BASE = 0x9E3779B97F4A7C15
_INVERSE = pow(_BASE, -1, 1 << 64)
_MIXER = np.uint64(0xBF58476D1CE4E5B9)


class Text:
    """Strings laid end to end with padding around each. Positions count in the whole."""

    def __init__(self, strings: Sequence[str], margin: int = MARGIN) -> None:
        gap = PADDING * margin
        letters = code_points(gap + gap.join(strings) + gap).astype(np.uint64) + np.uint64(1)
        self.lengths = np.fromiter(map(len, strings), np.int64, len(strings))
        self.ends = np.cumsum(self.lengths + margin)
        self.starts = self.ends - self.lengths
        self._sums = np.zeros(len(letters) + 1, np.uint64)
        np.cumsum(letters * _powers(_BASE, len(letters)), out=self._sums[1:])
        self._shifts = _powers(_INVERSE, len(letters) + 1)

    def hash(self, starts: Ints, ends: Ints) -> Hashes:
        """The same substring gets the same hash, wherever it stands."""
        return (self._sums[ends] - self._sums[starts]) * self._shifts[starts]

    def spans(self) -> tuple[Ints, Ints, Ints]:
        """Every substring of every string: the string's number, the start and the end."""
        owners, starts = ranges(self.starts, self.ends)
        first, ends = ranges(starts + 1, self.ends[owners] + 1)
        return owners[first], starts[first], ends


def _powers(base: int, count: int) -> Hashes:
    return np.cumprod(np.full(count, base, np.uint64), dtype=np.uint64)


def hash_all(strings: Sequence[str]) -> Hashes:
    """The hash of each whole string, equal to its hash as a substring of a `Text`."""
    text = Text(strings, 0)
    return text.hash(text.starts, text.ends)


def mix(kind: int, *parts: Hashes | Ints | Flags) -> Hashes:
    """One hash for each combination of values. `kind` keeps unrelated combinations apart."""
    mixed = np.full(len(parts[0]), (kind + 1) * _BASE % (1 << 64), np.uint64)
    for part in parts:
        mixed ^= part.view(np.uint64) if part.itemsize == 8 else part.astype(np.uint64)
        mixed *= _MIXER
    return mixed ^ (mixed >> np.uint64(32))


class HashIndex:
    """Finds hashes in a sorted array. Their top bits say where to look, which beats bisection."""

    def __init__(self, keys: Hashes) -> None:
        bits = (4 * len(keys) + 1).bit_length()
        self._keys, self._shift = keys, np.uint64(64 - bits)
        self._firsts = np.full(1 << bits, -1, np.int32)
        buckets, firsts = np.unique(keys >> self._shift, return_index=True)
        self._firsts[buckets] = firsts

    def find(self, wanted: Hashes) -> tuple[Ints, Ints]:
        """Which of the `wanted` are there, and the first place of each."""
        places = self._firsts.take((wanted >> self._shift).view(np.int64))
        possible = np.flatnonzero(places >= 0)
        places, wanted = places[possible], wanted[possible]
        further = np.flatnonzero(self._keys[places] < wanted)
        places[further] = find(self._keys, wanted[further])[0]
        found = self._keys[places] == wanted
        return possible[found], places[found]
