"""What is weighed: the letters around each boundary, and each morpheme against the lexicon.

A feature is a tuple of columns, and each combination of their values has a weight. Stored models
depend on the features and on their order.
"""

from typing import NamedTuple

import numpy as np

from ilpmorph.segmentation.lattice.graph import Graph
from ilpmorph.segmentation.lattice.lexicon import Fact
from ilpmorph.support.arrays import ranges
from ilpmorph.support.numerics import Flags, Hashes, Ints

_BANDS = np.searchsorted([1, 2, 3, 5, 9, 20, 100], np.arange(101), "right")
Feature = tuple[Hashes | Ints | Flags, ...]


class Group(NamedTuple):
    """Features of some rows: positions in the text, or arcs."""

    rows: Ints
    features: list[Feature]


def boundary_features(graph: Graph, context: int) -> Group:
    """The paper's window, as the short stretches of letters that touch the boundary."""
    text = graph.text
    words, at = ranges(text.starts + 1, text.ends)
    head, tail = text.hash(text.starts[words], at), text.hash(at, text.ends[words])
    heads = band(graph.count(Fact.HEAD, words, head))
    tails = band(graph.count(Fact.TAIL, words, tail))
    left, right = np.minimum(at - text.starts[words], 8), np.minimum(text.ends[words] - at, 8)
    sides = range(context + 1)
    stretches = [(i, j) for i in sides for j in sides if i + j <= context + 1]
    features: list[Feature] = [(text.hash(at - i, at + j),) for i, j in stretches]
    features += [(head,), (tail,), (heads, left), (tails, right), (heads, tails)]
    return Group(at, features)


def arc_features(graph: Graph) -> list[Group]:
    """The features of every possible morpheme, then of the known ones, then of the respelled."""
    known = band(graph.count(Fact.MORPHEME, graph.words, graph.morphemes))
    every, familiar, changed = (
        _Arcs(graph, np.flatnonzero(wanted), known)
        for wanted in (known >= 0, known > 0, graph.changes > 0)
    )
    return [
        Group(every.rows, _evidence(every) + _shape(every)),
        Group(familiar.rows, _known_morpheme(familiar)),
        Group(changed.rows, _spelling_change(changed)),
    ]


def band(counts: Ints) -> Ints:
    """A count as one of a few sizes: none, one, two, ..., a hundred or more."""
    return _BANDS.take(counts, mode="clip")


class _Arcs:
    """Some of a graph's arcs, and the letters in and around them."""

    def __init__(self, graph: Graph, rows: Ints, known: Ints) -> None:
        self.rows, self._graph, self._text = rows, graph, graph.text
        self._words, self._starts, self._ends = (
            column[rows] for column in (graph.words, graph.starts, graph.ends)
        )
        self.known, self.change = known[rows], graph.changes[rows]
        self.morpheme, self.length = graph.morphemes[rows], self._ends - self._starts
        self.first = self._starts == self._text.starts[self._words]
        self.last = self._ends == self._text.ends[self._words]
        self.place = self.first + 2 * self.last

    def seen_as(self, fact: Fact, *more: Ints) -> Ints:
        return band(self._graph.count(fact, self._words, self._graph.pieces[self.rows], *more))

    def before(self, letters: int) -> Hashes:
        return self._text.hash(self._starts - letters, self._starts)

    def after(self, letters: int) -> Hashes:
        return self._text.hash(self._ends, self._ends + letters)

    def opening(self, letters: int) -> Hashes:
        return self._text.hash(self._starts, np.minimum(self._starts + letters, self._ends))

    def ending(self, letters: int) -> Hashes:
        return self._text.hash(np.maximum(self._ends - letters, self._starts), self._ends)

    def all_before(self) -> Hashes:
        return self._text.hash(self._text.starts[self._words], self._starts)

    def all_after(self) -> Hashes:
        return self._text.hash(self._ends, self._text.ends[self._words])


def _evidence(arcs: _Arcs) -> list[Feature]:
    """How often other words have these letters as one morpheme, and how often as several."""
    known, changed, short = arcs.known > 0, arcs.change > 0, np.minimum(arcs.length, 6)
    split = arcs.seen_as(Fact.RUN)
    return [
        (arcs.known, np.minimum(arcs.length, 12), arcs.place, changed),
        (arcs.known, split, short, changed),
        (arcs.known, arcs.seen_as(Fact.SPELLING, arcs.change), changed),
        (known, arcs.seen_as(Fact.FIRST), arcs.place, short),
        (known, arcs.seen_as(Fact.LAST), arcs.place, short),
        (known, split, arcs.place),
    ]


def _shape(arcs: _Arcs) -> list[Feature]:
    """What morphemes look like and stand beside, which is all there is to say of a new one."""
    known, length = arcs.known > 0, np.minimum(arcs.length, 12)
    return [
        *((known, arcs.opening(n), arcs.first) for n in (2, 3, 4)),
        *((known, arcs.ending(n), arcs.last, arcs.change) for n in (1, 2, 3, 4)),
        (known, length, arcs.before(2)),
        (known, length, arcs.after(2)),
        (known, arcs.all_after()),
    ]


def _known_morpheme(arcs: _Arcs) -> list[Feature]:
    morpheme = arcs.morpheme
    return [
        (morpheme,),
        (morpheme, arcs.place),
        (morpheme, arcs.change),
        *((morpheme, arcs.before(n)) for n in (1, 2, 3)),
        *((morpheme, arcs.after(n)) for n in (1, 2, 3)),
        (morpheme, arcs.before(1), arcs.after(1)),
        (morpheme, arcs.all_before()),
        (morpheme, arcs.all_after()),
    ]


def _spelling_change(arcs: _Arcs) -> list[Feature]:
    change = arcs.change
    return [
        (change, arcs.known),
        *((change, arcs.known > 0, arcs.after(n)) for n in (1, 3)),
        *((change, arcs.ending(i), arcs.after(j)) for i, j in ((1, 2), (2, 2), (3, 3))),
        (change, arcs.all_after()),
    ]
