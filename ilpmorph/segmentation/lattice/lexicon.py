"""What the training words know: their morphemes, and the ways to spell them."""

from collections.abc import Sequence
from enum import IntEnum

import numpy as np

from ilpmorph.segmentation.alignment import Pieces, word_of
from ilpmorph.segmentation.lattice.hashing import MARGIN, HashIndex, Text, hash_all, mix
from ilpmorph.segmentation.lattice.proposals import Proposals
from ilpmorph.segmentation.spelling import Change
from ilpmorph.support.arrays import ranges
from ilpmorph.support.numerics import Arrays, Hashes, Ints


class Fact(IntEnum):
    """What a string can have been in a training word."""

    MORPHEME = 0
    SPELLING = 1  # a piece with a certain change
    FIRST = 2  # the word's first piece
    LAST = 3
    RUN = 4  # several whole pieces
    HEAD = 5  # the word up to a boundary
    TAIL = 6  # the word from a boundary


class Gold:
    """Analysed words as arrays, with a row for each piece."""

    def __init__(self, aligned: Sequence[Pieces], numbers: dict[Change, int]) -> None:
        pieces = [piece for word in aligned for piece in word]
        sizes = np.array(list(map(len, aligned)))
        lengths = np.array([len(piece.letters) for piece in pieces])
        self.text = Text(list(map(word_of, aligned)))
        self.words = np.repeat(np.arange(len(aligned)), sizes)
        self.ends = np.cumsum(lengths) + (self.words + 1) * MARGIN
        self.starts = self.ends - lengths
        self.changes = np.array([numbers[piece.change] for piece in pieces])
        self.morphemes = hash_all([piece.morpheme for piece in pieces])
        self._next_word = np.cumsum(sizes)[self.words]

    def facts(self) -> tuple[Hashes, Hashes]:
        """The key of each fact about each word, alone and mixed with the word's number."""
        text, starts, ends = self.text, self.starts, self.ends
        pieces = text.hash(starts, ends)
        first, last = starts == text.starts[self.words], ends == text.ends[self.words]
        left, right = ranges(np.arange(len(starts)) + 1, self._next_word)
        facts = [
            (mix(Fact.MORPHEME, self.morphemes), self.words),
            (mix(Fact.SPELLING, pieces, self.changes), self.words),
            (mix(Fact.FIRST, pieces[first]), self.words[first]),
            (mix(Fact.LAST, pieces[last]), self.words[last]),
            (mix(Fact.RUN, text.hash(starts[left], ends[right])), self.words[left]),
            (mix(Fact.HEAD, text.hash(text.starts[self.words], ends)), self.words),
            (mix(Fact.TAIL, text.hash(starts, text.ends[self.words])), self.words),
        ]
        keys, words = map(np.concatenate, zip(*facts, strict=True))
        owned, once = np.unique(mix(0, keys, words), return_index=True)
        return keys[once], owned


class Lexicon:
    """`variants` lead from a piece to a known morpheme, `joints` from a boundary to a change."""

    def __init__(self, collected: Arrays) -> None:
        self._facts, self._counts = HashIndex(collected["facts.keys"]), collected["facts.counts"]
        self.variants = Proposals.from_arrays(collected, "variants")
        self.joints = Proposals.from_arrays(collected, "joints")

    @staticmethod
    def collect(aligned: Sequence[Pieces], numbers: dict[Change, int]) -> Arrays:
        """The arrays to store: counts of morphemes, and the spelling changes to try."""
        gold = Gold(aligned, numbers)
        keys, counts = np.unique(gold.facts()[0], return_counts=True)
        facts: Arrays = {"facts.keys": keys, "facts.counts": counts.astype(np.int32)}
        return (
            facts
            | Proposals.of_variants(aligned, numbers).arrays("variants")
            | Proposals.of_joints(gold.text, gold.ends, gold.changes).arrays("joints")
        )

    def count(self, facts: Hashes) -> tuple[Ints, Ints]:
        """Which of these facts some words bear out, and how many words."""
        known, places = self._facts.find(facts)
        return known, self._counts[places]
