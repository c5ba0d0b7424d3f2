"""Labels for the morphemes of a word that is already cut, by a linear-chain random field."""

from collections.abc import Sequence

import numpy as np

from ilpmorph.segmentation.alignment import Pieces
from ilpmorph.segmentation.instances import InstanceBase
from ilpmorph.segmentation.lattice.batches import BATCH_WORDS, batches, schedule
from ilpmorph.segmentation.lattice.label_features import Choices, LabelInventory
from ilpmorph.segmentation.lattice.weights import AdaGrad, table_size
from ilpmorph.support.numerics import Arrays, Floats, Ints
from ilpmorph.support.workers import Progress

_PASSES = 2


class Labeller:
    """Labels morphemes with the arrays that `learn` gave."""

    def __init__(self, base: InstanceBase, learned: Arrays) -> None:
        self._inventory = LabelInventory(base, learned)
        self._weights = learned["labels.weights"].astype(np.float32)

    @staticmethod
    def learn(base: InstanceBase, progress: Progress) -> Arrays:
        """The arrays to store: the counts of labels, and the weights."""
        counted = LabelInventory.count(base)
        inventory, learner = LabelInventory(base, counted), AdaGrad(table_size(len(base.targets)))
        for batch in schedule(base.words, _PASSES, "Learning labels", progress):
            words = [base.aligned[word] for word in batch]
            choices = Choices(words, inventory, len(learner.weights), training=True)
            alone, paired = _errors(choices, learner.weights)
            learner.step([(choices.slots, alone), (choices.pair_slots, paired)])
        return counted | {"labels.weights": learner.weights.astype(np.float16)}

    def label(self, analyses: Sequence[Pieces]) -> list[Pieces]:
        """The same pieces with the best sequence of labels, like `[walk]V [ed]past`."""
        sizes = [sum(len(piece.letters) for piece in word) for word in analyses]
        numbers: list[int] = []
        for batch in batches(sizes, range(len(analyses)), BATCH_WORDS):
            choices = Choices([analyses[at] for at in batch], self._inventory, len(self._weights))
            numbers += _best(choices, self._weights).tolist()
        labels = (self._inventory.labels[number] for number in numbers)
        return [tuple(piece._replace(label=next(labels)) for piece in word) for word in analyses]


def _best(choices: Choices, weights: Floats) -> Ints:
    """The label of each morpheme in its word's best sequence."""
    best, pairs = choices.scores(weights)
    for rows in choices.later:
        best[rows] += (best[rows - 1, :, None] + pairs[rows]).max(axis=1)
    chosen = best.argmax(axis=1)
    for rows in reversed(choices.later):
        chosen[rows - 1] = (best[rows - 1] + pairs[rows, :, chosen[rows]]).argmax(axis=1)
    labels: Ints = choices.labels[np.arange(len(chosen)), chosen]
    return labels


def _errors(choices: Choices, weights: Floats) -> tuple[Floats, Floats]:
    """What is right less what is expected: of each label, and of each pair with the one before."""
    scores, pair_scores = choices.scores(weights)
    own, pairs = np.exp(scores - scores.max(axis=1, keepdims=True)), np.exp(pair_scores)
    before, after = _shares(own), np.ones_like(own)
    for rows in choices.later:
        before[rows] = _shares(np.einsum("ma,mab->mb", before[rows - 1], pairs[rows]) * own[rows])
    paired = np.zeros_like(pairs)
    for rows in reversed(choices.later):
        onward = pairs[rows] * (own[rows] * after[rows])[:, None, :]
        after[rows - 1] = _shares(onward.sum(axis=2))
        through = before[rows - 1, :, None] * onward
        right = choices.right[rows - 1, :, None] & choices.right[rows, None, :]
        paired[rows] = right - through / through.sum(axis=(1, 2), keepdims=True)
    return choices.right - _shares(before * after), paired


def _shares(rows: Floats) -> Floats:
    shares: Floats = rows / rows.sum(axis=1, keepdims=True)
    return shares
