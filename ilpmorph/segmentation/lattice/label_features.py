"""The labels that a morpheme may take, and what speaks for each.

Stored models depend on the features and on their order.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np

from ilpmorph.segmentation.alignment import Pieces
from ilpmorph.segmentation.instances import InstanceBase
from ilpmorph.segmentation.lattice.features import Feature, band
from ilpmorph.segmentation.lattice.hashing import Text, hash_all, mix
from ilpmorph.support.arrays import find, ranges
from ilpmorph.support.numerics import Arrays, Flags, Floats, Hashes, Ints

_CHOICES = 16
_PAIR_KIND = 1000


class LabelInventory:
    """For each known morpheme, the labels to choose from and how often it had them.

    A morpheme's own labels are filled up with those of rare morphemes, which are the open
    classes. The last row, with only those, is for a new morpheme.
    """

    def __init__(self, base: InstanceBase, counted: Arrays) -> None:
        self.labels = _labels(base)
        self.numbers = {label: number for number, label in enumerate(self.labels)}
        # `N`, `N_A*` and `N.plural` are of one kind, and learn from each other.
        kinds = [re.split(r"[_.]", label)[0] for label in self.labels]
        self.kinds = np.unique(kinds, return_inverse=True)[1]
        self._morphemes, self._choices, self._counts = (
            counted[f"labels.{name}"] for name in ("morphemes", "choices", "counts")
        )

    @staticmethod
    def count(base: InstanceBase) -> Arrays:
        """The arrays to store: how often each morpheme of the training words had each label."""
        numbers = {label: number for number, label in enumerate(_labels(base))}
        uses: dict[str, Counter[int]] = defaultdict(Counter)
        for word in base.aligned:
            for piece in word:
                uses[piece.morpheme][numbers[piece.label]] += 1
        rare = Counter(label for own in uses.values() if own.total() == 1 for label in own)
        usual = sorted(numbers.values(), key=lambda label: -rare[label])[:_CHOICES]
        morphemes = hash_all(list(uses))
        order, counters = np.argsort(morphemes, kind="stable"), list(uses.values())
        rows = [_row(counters[at], usual) for at in order.tolist()] + [_row(Counter(), usual)]
        choices, counts = np.array(rows, np.int32).transpose(1, 0, 2)
        tables: Arrays = {"morphemes": morphemes[order], "choices": choices, "counts": counts}
        return {f"labels.{name}": table for name, table in tables.items()}

    def look_up(self, morphemes: Hashes) -> tuple[Ints, Ints]:
        """Each morpheme's labels and their counts. An unknown one gets those of rare morphemes."""
        places, found = find(self._morphemes, morphemes)
        rows = np.where(found, places, -1)
        return self._choices[rows], self._counts[rows]


def _labels(base: InstanceBase) -> list[str]:
    return list(dict.fromkeys(one.label for one in base.classes if one.starts))


def _row(own: Counter[int], usual: list[int]) -> tuple[list[int], list[int]]:
    labels = list(dict.fromkeys([*(label for label, _ in own.most_common()), *usual]))[:_CHOICES]
    return labels, [own[label] for label in labels]


class Choices:
    """A row for each morpheme of some words, and a column for each label that it may take.

    `later` lists the rows of all second morphemes, then of all third ones, and so on. In
    training, `right` marks the true labels, and a morpheme does not count its own.
    """

    def __init__(
        self, words: Sequence[Pieces], inventory: LabelInventory, size: int, training: bool = False
    ) -> None:
        pieces = [piece for word in words for piece in word]
        text = Text([piece.morpheme for piece in pieces], 0)
        sizes = np.array(list(map(len, words)))
        owners, places = ranges(np.zeros_like(sizes), sizes)
        self.later = [np.flatnonzero(places == place) for place in range(1, sizes.max())]
        self.labels, counts = inventory.look_up(text.hash(text.starts, text.ends))
        if training:
            truth = np.array([inventory.numbers[piece.label] for piece in pieces])
            missing = (self.labels != truth[:, None]).all(axis=1)
            self.labels[missing, -1], counts[missing, -1] = truth[missing], 1
            self.right = self.labels == truth[:, None]
            counts -= self.right
        kinds = inventory.kinds[self.labels]
        changed = np.array([piece.letters != piece.morpheme for piece in pieces])
        features = _features(text, places, sizes[owners] - places - 1, changed, counts.sum(axis=1))
        hashes = np.stack([mix(number, *columns) for number, columns in enumerate(features)])
        # One hash serves all labels of a feature, whose weights lie side by side.
        starts = (hashes & np.uint64(size - 1)).view(np.int64)[:, :, None]
        by_counts = _count_features(counts, kinds, self.labels, len(features))
        self.slots = np.concatenate([starts + self.labels, starts - 1 - kinds, by_counts]) & (
            size - 1
        )
        self.pair_slots = np.stack([_pairs(self.labels, 0), _pairs(kinds, 1)]) & (size - 1)

    def scores(self, weights: Floats) -> tuple[Floats, Floats]:
        """Of each label, and of each pair of the label before and this one."""
        own, pairs = (weights.take(slots).sum(axis=0) for slots in (self.slots, self.pair_slots))
        return own.astype(np.float64), pairs.astype(np.float64)


def _features(text: Text, before: Ints, after: Ints, changed: Flags, uses: Ints) -> list[Feature]:
    """`before` and `after` count the morphemes on each side, and `uses` those of training."""
    starts, ends, rows = text.starts, text.ends, np.arange(len(before))
    morpheme, last, known = text.hash(starts, ends), after == 0, uses > 0
    endings = [text.hash(np.maximum(ends - n, starts), ends) for n in (1, 2, 3, 4)]
    openings = [text.hash(starts, np.minimum(starts + n, ends)) for n in (2, 3)]

    def at(values: Hashes, offset: int) -> Hashes:
        inside = (-before <= offset) & (offset <= after)
        return np.where(inside, np.roll(values, -offset), np.uint64(0))

    return [
        (morpheme,),
        (morpheme, before == 0, last),
        *((morpheme, at(morpheme, offset)) for offset in (-2, -1, 1)),
        (morpheme, at(endings[0], -1), last),
        (morpheme, morpheme[rows - before], last),
        *((at(morpheme, offset), last) for offset in (-1, 1)),
        (at(morpheme, 1), changed),
        *((ending, last) for ending in endings),
        *((opening, known, last) for opening in openings),
        (np.minimum(text.lengths, 8), known, before == 0, last),
    ]


def _count_features(counts: Ints, kinds: Ints, labels: Ints, number: int) -> Ints:
    """How often the morpheme had this label, a label of this kind, and any label."""
    of_kind = ((kinds[:, :, None] == kinds[:, None, :]) * counts[:, None, :]).sum(axis=2)
    of_any = np.broadcast_to(counts.sum(axis=1, keepdims=True), counts.shape)
    own, kind, total = (band(values.ravel()) for values in (counts, of_kind, of_any))
    features = [(own, total), (kind, total), (own > 0, kind > 0, labels.ravel())]
    hashes = np.stack([mix(n, *columns) for n, columns in enumerate(features, number)])
    return hashes.view(np.int64).reshape(len(features), *counts.shape)


def _pairs(values: Ints, number: int) -> Ints:
    starts = mix(_PAIR_KIND + number, np.roll(values, 1, axis=0).ravel()).view(np.int64)
    return np.asarray(starts.reshape(*values.shape, 1) + values[:, None, :])
