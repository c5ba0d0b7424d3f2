"""The lattice of a batch of words: every stretch of letters, with each change it may carry."""

import numpy as np

from ilpmorph.segmentation.lattice.hashing import HashIndex, Text, mix
from ilpmorph.segmentation.lattice.lexicon import Fact, Gold, Lexicon
from ilpmorph.support.arrays import find
from ilpmorph.support.numerics import Flags, Floats, Hashes, Ints


class Graph:
    """Arcs, each a possible morpheme, sorted by word, start and end.

    Training words come with their `gold` analyses. Each then sees the lexicon as the other
    words make it, just as a new word will.
    """

    def __init__(self, text: Text, lexicon: Lexicon, gold: Gold | None = None) -> None:
        self.text, self._lexicon = text, lexicon
        self._own = HashIndex(gold.facts()[1]) if gold else None
        words, starts, ends = text.spans()
        pieces = text.hash(starts, ends)
        spans, self.changes, self.morphemes = self._candidates(words, ends, pieces)
        self.words, self.starts, self.ends = words[spans], starts[spans], ends[spans]
        self.pieces = pieces[spans]
        self.size = int(text.lengths.max()) + 1
        offsets = text.starts[self.words]
        self.lefts, self.rights = self.starts - offsets, self.ends - offsets

    def count(self, fact: Fact, words: Ints, *parts: Hashes | Ints) -> Ints:
        """How many other words bear out the fact."""
        keys = mix(fact, *parts)
        counts = np.zeros(len(keys), np.int64)
        known, counts_of_known = self._lexicon.count(keys)
        counts[known] = counts_of_known
        if self._own:
            own, _ = self._own.find(mix(0, keys[known], words[known]))
            counts[known[own]] -= 1
        return counts

    def _candidates(self, words: Ints, ends: Ints, pieces: Hashes) -> tuple[Ints, Ints, Hashes]:
        """Each arc's span, change and morpheme. The morpheme of a guessed change is 0."""
        variants, joints = self._lexicon.variants, self._lexicon.joints
        spans, rows = variants.matching(pieces)
        known = self.count(Fact.MORPHEME, words[spans], variants.morphemes[rows]) > 0
        seen = self.count(Fact.SPELLING, words[spans], pieces[spans], variants.changes[rows]) > 0
        kept = seen | (known & variants.regular[rows])
        spans, rows = spans[kept], rows[kept]
        guessed, guesses = joints.at_joints(self.text, ends)
        spans = np.concatenate([np.arange(len(pieces)), spans, guessed])
        changes = np.concatenate([np.zeros_like(words), variants.changes[rows], guesses])
        unknown = np.zeros(len(guesses), np.uint64)
        morphemes = np.concatenate([pieces, variants.morphemes[rows], unknown])
        _, firsts = np.unique(spans * (changes.max() + 1) + changes, return_index=True)
        return spans[firsts], changes[firsts], morphemes[firsts]

    def right_arcs(self, gold: Gold) -> Flags:
        """The arcs of the gold analyses. A change that is not on offer counts as none."""
        width, kinds = self.text.ends[-1] + 1, max(self.changes.max(), gold.changes.max()) + 1
        keys = (self.starts * width + self.ends) * kinds + self.changes
        plain = (gold.starts * width + gold.ends) * kinds
        places, found = find(keys, plain + gold.changes)
        right = np.zeros(len(keys), bool)
        right[np.where(found, places, keys.searchsorted(plain))] = True
        return right

    def span_scores(self, scores: Floats, combine: np.ufunc) -> Floats:
        """The arcs' scores, combined into a table by word, start and end."""
        firsts = np.flatnonzero(self.changes == 0)
        table = np.full((len(self.text.lengths), self.size, self.size), -np.inf)
        places = self.words[firsts], self.lefts[firsts], self.rights[firsts]
        table[places] = combine.reduceat(scores, firsts)
        return table

    def forward(self, table: Floats, combine: np.ufunc) -> Floats:
        """For each word and position, the combined score of the paths that lead there."""
        paths = np.zeros(table.shape[:2])
        for end in range(1, self.size):
            paths[:, end] = combine.reduce(paths[:, :end] + table[:, :end, end], axis=1)
        return paths

    def backward(self, table: Floats, combine: np.ufunc) -> Floats:
        """For each word and position, the combined score of the paths from there to the end."""
        paths = np.zeros(table.shape[:2])
        for start in reversed(range(self.size - 1)):
            onward = combine.reduce(paths[:, start + 1 :] + table[:, start, start + 1 :], axis=1)
            paths[:, start] = np.where(start < self.text.lengths, onward, 0)
        return paths

    def chances(self, scores: Floats) -> Floats:
        """The probability of each arc: the share of all paths' weight that passes through it."""
        table = self.span_scores(scores, np.logaddexp)
        before, after = self.forward(table, np.logaddexp), self.backward(table, np.logaddexp)
        through = before[self.words, self.lefts] + scores + after[self.words, self.rights]
        chances: Floats = np.exp(through - after[self.words, 0])
        return chances
