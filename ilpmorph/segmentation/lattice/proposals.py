"""Which spelling changes are worth trying on a stretch of letters."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from ilpmorph.segmentation.alignment import Pieces
from ilpmorph.segmentation.lattice.hashing import HashIndex, Text, hash_all, mix
from ilpmorph.segmentation.spelling import NO_CHANGE, Change
from ilpmorph.support.arrays import ranges
from ilpmorph.support.numerics import Arrays, Flags, Hashes, Ints

_JOINTS = ((2, 2), (1, 0), (0, 3), (1, 1), (3, 0), (1, 4))
"""How many letters before and after a boundary can suggest a change in an unknown morpheme."""
# These keep the lattice small. A change is tried at a joint if it is common there, and on a known
# morpheme if others with its ending have it. A very short piece could be almost anything.
_MIN_AT_JOINT = 3
_MIN_SHARE = 0.05
_MIN_REGULAR = 2
_SHORT_PIECE = 2
_MIN_IF_SHORT = 8


@dataclass(frozen=True)
class Proposals:
    """Changes, sorted by the hash of the letters that suggest them.

    Each leads to one of the known `morphemes`, or to 0 for a guess. One that is not `regular`
    is only to be tried on a morpheme that was seen with it.
    """

    keys: Hashes
    changes: Ints
    morphemes: Hashes
    regular: Flags

    @classmethod
    def of_variants(cls, aligned: Sequence[Pieces], numbers: dict[Change, int]) -> Proposals:
        """From a piece to the known morphemes that it may spell."""
        rows = list(_variants(aligned))
        keys = hash_all([piece for piece, _, _, _ in rows])
        order = np.argsort(keys, kind="stable")
        return cls(
            keys[order],
            np.array([numbers[change] for _, change, _, _ in rows], np.int32)[order],
            hash_all([morpheme for _, _, morpheme, _ in rows])[order],
            np.array([regular for _, _, _, regular in rows], bool)[order],
        )

    @classmethod
    def of_joints(cls, text: Text, ends: Ints, changes: Ints) -> Proposals:
        """From the letters around a boundary to the changes of the pieces that end there."""
        rows = sorted(_common_at_joints(text, ends[changes > 0], changes[changes > 0]))
        return cls(
            np.array([key for key, _ in rows], np.uint64),
            np.array([change for _, change in rows], np.int32),
            np.zeros(len(rows), np.uint64),
            np.ones(len(rows), bool),
        )

    @classmethod
    def from_arrays(cls, stored: Arrays, name: str) -> Proposals:
        """Read back what `arrays` stored under `name`."""
        return cls(*(stored[f"{name}.{column.name}"] for column in fields(cls)))

    def arrays(self, name: str) -> Arrays:
        """The columns to store, each with `name` before its own."""
        return {f"{name}.{column.name}": getattr(self, column.name) for column in fields(self)}

    def matching(self, keys: Hashes) -> tuple[Ints, Ints]:
        """Pairs of a place in `keys` and a row of this table."""
        asked, firsts = self._index.find(keys)
        owners, rows = ranges(firsts, self.keys.searchsorted(keys[asked], "right"))
        return asked[owners], rows

    def at_joints(self, text: Text, ends: Ints) -> tuple[Ints, Ints]:
        """Pairs of a place in `ends` and a change that the letters around it suggest."""
        _, positions = ranges(text.starts + 1, text.ends + 1)
        asked, rows = self.matching(np.concatenate(_joint_keys(text, positions)))
        kinds = int(self.changes.max(initial=0)) + 1
        pairs = np.unique(positions[asked % len(positions)] * kinds + self.changes[rows])
        where, changes = np.divmod(pairs, kinds)
        firsts = where.searchsorted(np.arange(text.ends[-1] + 2))
        owners, found = ranges(firsts[ends], firsts[ends + 1])
        return owners, changes[found]

    @cached_property
    def _index(self) -> HashIndex:
        return HashIndex(self.keys)


def _variants(aligned: Sequence[Pieces]) -> Iterator[tuple[str, Change, str, bool]]:
    """Each morpheme's spellings: those seen, and the regular ones of morphemes that end like it."""
    seen = Counter((piece.morpheme, piece.change) for word in aligned for piece in word)
    uses = Counter((text[-2:], change) for text, change in seen if change != NO_CHANGE)
    regular = defaultdict(list)
    for (ending, change), count in uses.items():
        if count >= _MIN_REGULAR:
            regular[ending].append(change)
    for morpheme in dict.fromkeys(text for text, _ in seen):
        for change in regular[morpheme[-2:]]:
            if (piece := change.spell(morpheme)) and len(piece) > _SHORT_PIECE:
                yield piece, change, morpheme, True
    for (morpheme, change), count in seen.items():
        piece = change.spell(morpheme)
        if piece and (len(piece) > _SHORT_PIECE or count >= _MIN_IF_SHORT):
            yield piece, change, morpheme, False


def _joint_keys(text: Text, at: Ints) -> list[Hashes]:
    return [mix(n, text.hash(at - left, at + right)) for n, (left, right) in enumerate(_JOINTS)]


def _common_at_joints(text: Text, ends: Ints, changes: Ints) -> Iterator[tuple[int, int]]:
    _, everywhere = ranges(text.starts + 1, text.ends + 1)
    for used, possible in zip(_joint_keys(text, ends), _joint_keys(text, everywhere), strict=True):
        keys, counts = np.unique(possible, return_counts=True)
        chances = counts[keys.searchsorted(used)]
        uses = Counter(zip(used.tolist(), changes.tolist(), chances.tolist(), strict=True))
        for (key, change, chance), count in uses.items():
            if count >= max(_MIN_AT_JOINT, _MIN_SHARE * chance):
                yield key, change
