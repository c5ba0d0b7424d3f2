"""The default method: weigh every way to cut a word, against the known morphemes.

It is a semi-Markov conditional random field. Labels are added afterwards.
"""

from collections.abc import Sequence
from itertools import islice

import numpy as np

from ilpmorph.segmentation.alignment import Piece, Pieces
from ilpmorph.segmentation.instances import InstanceBase
from ilpmorph.segmentation.lattice.batches import BATCH_WORDS, batches, schedule
from ilpmorph.segmentation.lattice.casing import in_case_of
from ilpmorph.segmentation.lattice.graph import Graph
from ilpmorph.segmentation.lattice.hashing import Text
from ilpmorph.segmentation.lattice.labeller import Labeller
from ilpmorph.segmentation.lattice.lexicon import Gold, Lexicon
from ilpmorph.segmentation.lattice.paths import Paths
from ilpmorph.segmentation.lattice.weights import AdaGrad, Slots, table_size
from ilpmorph.segmentation.spelling import NO_CHANGE, Change
from ilpmorph.support.numerics import Arrays
from ilpmorph.support.workers import Progress
from ilpmorph.words.capitals import lower

Ranking = list[tuple[Pieces, float]]
_PASSES = 3
_MEMORY_SHARE = 0.9
_PATHS_AN_ANALYSIS = 5


class Lattice:
    """Segments words with the arrays that `learn` gave."""

    def __init__(self, base: InstanceBase, context: int, learned: Arrays) -> None:
        self._base, self._context = base, context
        self._changes = list(_number_changes(base))
        self._lexicon = Lexicon(learned)
        self._weights = learned["weights"].astype(np.float32)
        self._labeller = Labeller(base, learned) if base.labelled else None
        letters = "".join(map(chr, base.alphabet.tolist()))
        self._ignores_case = letters == lower(letters)

    @staticmethod
    def learn(base: InstanceBase, context: int, progress: Progress) -> Arrays:
        """The arrays to store: the lexicon of morphemes, and the weights."""
        numbers = _number_changes(base)
        collected = Lexicon.collect(base.aligned, numbers)
        lexicon = Lexicon(collected)
        size = table_size(len(base.targets))
        learner = AdaGrad(size)
        for batch in schedule(base.words, _PASSES, "Learning boundaries", progress):
            gold = Gold([base.aligned[word] for word in batch], numbers)
            graph = Graph(gold.text, lexicon, gold)
            slots = Slots(graph, context, size)
            errors = graph.right_arcs(gold) - graph.chances(slots.scores(learner.weights))
            learner.step(slots.gradient(errors))
        labels = Labeller.learn(base, progress) if base.labelled else {}
        return collected | {"weights": learner.weights.astype(np.float16)} | labels

    def analyse(self, words: Sequence[str]) -> list[Pieces]:
        """The best analysis of each word. A training word gets the first that it had there."""
        return [ranking[0][0] for ranking in self.rank(words, 1)]

    def rank(self, words: Sequence[str], top: int) -> list[Ranking]:
        """Each word's best analyses with their probabilities."""
        keys = list(map(lower, words)) if self._ignores_case else words
        recalled = {key: self._base.recall(key) for key in keys}
        # Words of one length share a batch, so that no lattice is padded.
        open_words = sorted((key for key in recalled if len(recalled[key]) < top), key=len)
        found = dict(zip(open_words, self._search(open_words, top), strict=True))
        rankings = (_blend(recalled[key], found.get(key, []))[:top] for key in keys)
        return [
            [(in_case_of(word, pieces), chance) for pieces, chance in ranking]
            for word, ranking in zip(words, rankings, strict=True)
        ]

    def _search(self, words: Sequence[str], top: int) -> list[Ranking]:
        rankings = []
        for batch in batches(list(map(len, words)), range(len(words)), BATCH_WORDS):
            graph = Graph(Text([words[at] for at in batch]), self._lexicon)
            slots = Slots(graph, self._context, len(self._weights))
            paths = Paths(graph, slots.scores(self._weights))
            rankings += [self._best(words[at], paths, n, top) for n, at in enumerate(batch)]
        if not self._labeller:
            return rankings
        labelled = iter(self._labeller.label([pieces for one in rankings for pieces, _ in one]))
        return [[(next(labelled), chance) for _, chance in ranking] for ranking in rankings]

    def _best(self, word: str, paths: Paths, number: int, top: int) -> Ranking:
        """Two paths can spell out the same morphemes; the better one stands for both."""
        best: dict[tuple[str, ...], tuple[Pieces, float]] = {}
        for path, chance in islice(paths.of(number), _PATHS_AN_ANALYSIS * top):
            pieces = tuple(Piece(word[i:j], "", self._changes[change]) for i, j, change in path)
            best.setdefault(_morphemes(pieces), (pieces, chance))
            if len(best) == top:
                break
        return list(best.values())


def _number_changes(base: InstanceBase) -> dict[Change, int]:
    changes = dict.fromkeys([NO_CHANGE, *(one.change for one in base.classes)])
    return {change: number for number, change in enumerate(changes)}


def _morphemes(pieces: Pieces) -> tuple[str, ...]:
    return tuple(piece.morpheme for piece in pieces)


def _blend(recalled: list[Pieces], ranking: Ranking) -> Ranking:
    """Put the analyses from training first, and give them most of the probability."""
    if not recalled:
        return ranking
    known = set(map(_morphemes, recalled))
    others = [(one, chance) for one, chance in ranking if _morphemes(one) not in known]
    return [(pieces, _MEMORY_SHARE / len(recalled)) for pieces in recalled] + [
        (pieces, (1 - _MEMORY_SHARE) * chance) for pieces, chance in others
    ]
