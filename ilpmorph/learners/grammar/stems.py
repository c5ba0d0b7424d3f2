"""Seeing each form as a changed stem between affixes: of its alignments, the one whose pieces recur.

`busc` → `busque` may have the suffix `que`, or `c` → `qu` and the suffix `e` that other verbs have.
Expectation maximisation settles that for all examples together.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar.alignment import (
    Edge,
    Ends,
    Run,
    back_edges,
    ends_of,
    copies,
    front_edges,
    front_edges_with_copies,
    gaps,
    inner_changes,
    stem_spans,
    pattern_of,
)
from ilpmorph.learners.grammar.knobs import K
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.support.numerics import Array
from ilpmorph.words.changes import NO_CHANGE, Change

_ROUNDS = 8
_LETTER_ODDS = K("letter", 0.06)
_UNCHANGED = Ends("", "", "")

Ways = list[tuple[Change, Change]]


class Pair(NamedTuple):
    stem: str
    form: str
    cell: int
    word_class: int


class Parts(NamedTuple):
    """The form is the prefix, the stem after four changes in this order, and the suffix."""

    inside: Change
    early: Change
    end: Change
    start: Change
    prefix: str
    suffix: str


class _Tally:
    """Counts things in the examples of the other stems, since a stem's own forms prove little."""

    def __init__(self, things: Array, stems: Array) -> None:
        self._things = things
        self._own = np.unique(things * (stems.max(initial=0) + 1) + stems, return_inverse=True)[1]

    def __call__(self, shares: Array) -> Array:
        own = np.bincount(self._own, shares)[self._own]
        others = np.bincount(self._things, shares)[self._things] - own
        return np.asarray(np.maximum(others + K("own", 0.0) * (own - shares), 0))


class _Side:
    """The fronts or the backs of all spans, each with the edges that it may be."""

    def __init__(
        self, ends: list[Ends], edges_of: Callable[[Ends], list[Edge]], owners: Array
    ) -> None:
        """`owners` has each span's stem, cell, and group of like stems."""
        kinds, changes, affixes = Numbers(), Numbers(), Numbers()
        kind = np.array([kinds[its] for its in ends])
        options = [edges_of(its) for its in kinds]
        self._edges = list(chain.from_iterable(options))
        sizes = np.array([len(its) for its in options])
        self._span = np.repeat(np.arange(len(ends)), sizes[kind])
        offsets = (np.cumsum(sizes) - sizes)[kind] - (np.cumsum(sizes[kind]) - sizes[kind])
        self._edge = np.arange(len(self._span)) + offsets[self._span]
        change, affix, changed, added = np.array(
            [(changes[o, n], affixes[a], len(o + n) + bool(o), len(a)) for o, n, a in self._edges]
        )[self._edge].T
        self._same = _joined(change, affix)
        stem, cell, group = owners[:, self._span]
        self._factors = [
            (_Tally(thing, stem), _Tally(_joined(thing, place), stem), _Tally(place, stem), _LETTER_ODDS**letters)
            for thing, place, letters in ((change, group, changed), (affix, cell, added))
        ]
        self._odds = np.ones(len(self._span))

    def totals(self) -> Array:
        return np.bincount(self._span, self._odds)

    def update(self, of_spans: Array) -> None:
        """A change is judged among like stems, an affix in its cell, and both less so among all."""
        shares = (of_spans / self.totals())[self._span] * self._odds
        self._odds = np.ones(len(shares))
        for (anywhere, here, anything, novelty), b in zip(self._factors, (K("beta1", 2.0), K("beta", 5.0))):
            overall = (anywhere(shares) + K("alpha", 2.0) * novelty) / shares.sum()
            self._odds *= (here(shares) + b * overall) / (anything(shares) + b)
        self._odds += 1e-150

    def best(self, of_spans: Array) -> list[Edge]:
        """The same ends get the same edge in every cell, or the rules would have to tell them apart."""
        shares = (of_spans / self.totals())[self._span] * self._odds
        uses = np.bincount(self._same, shares)[self._same]
        if not K("canon", 0): uses = self._odds
        return [self._edges[n] for n in self._edge[_best_of_each(self._span, uses)]]


def _joined(first: Array, second: Array) -> Array:
    return np.unique(first * (second.max() + 1) + second, return_inverse=True)[1]


def _best_of_each(groups: Array, odds: Array) -> list[int]:
    order = np.lexsort((-odds, groups))
    return list(order[np.flatnonzero(np.diff(groups[order], prepend=-1))].tolist())


def parts_of(pairs: Sequence[Pair]) -> list[Parts]:
    """A form that shares no letter with its stem is all suffix."""
    found = [_suppletive(pair) for pair in pairs]
    spans = [(n, span) for n, pair in enumerate(pairs) for span in stem_spans(*pair[:2])]
    if not spans:
        return found
    example = np.array([number for number, _ in spans])
    stems, groups = Numbers(), Numbers()
    owners = np.array(
        [(stems[p.stem], p.cell, p.word_class, groups[p.word_class, p.stem[-1]]) for p in pairs]
    )[example].T
    fronts, backs = zip(*(ends_of(*pairs[n][:2], span) for n, span in spans), strict=True)
    fronts = [its if its.of_lemma or its.of_form else _UNCHANGED for its in fronts]
    sides = _Side(fronts, front_edges_with_copies if _reduplicates(fronts) else front_edges, owners[[0, 1, 1]]), _Side(backs, back_edges, owners[[0, 1, 3]])
    inner = [gaps(*pairs[n][:2], span) if len(span) > 1 else () for n, span in spans]
    odds = _fit(example, owners[0], inner, *sides)
    front_of, back_of = (side.best(odds / np.bincount(example, odds)[example]) for side in sides)
    options = {}
    for place in _best_of_each(example, odds):
        number, span = spans[place]
        if aligned := _parts(pairs[number], span, front_of[place], back_of[place]):
            found[number], options[number] = aligned
    _choose_inner_changes(pairs, found, options)
    return _with_patterns(found) if K('abs', 3) else found


def _with_patterns(found: list[Parts]) -> list[Parts]:
    """Changes at an edge that differ only in the letters that they keep become one pattern:
    `ek` → `k`, `ec` → `c` and `en` → `n` all drop an `e` before the last letter."""
    literal = dict.fromkeys(change for parts in found for change in (parts.end, parts.start))
    patterns = {change: pattern_of(change) for change in literal}
    kinds = Counter(patterns.values())
    chosen = {c: its if kinds[its] >= K('abs', 3) else c for c, its in patterns.items()}
    return [parts._replace(end=chosen[parts.end], start=chosen[parts.start]) for parts in found]


def _reduplicates(fronts: Sequence[Ends]) -> bool:
    """Some prefixes repeat the stem's first syllable by chance; this asks for a tenth of them."""
    prefixed = Counter(ends for ends in fronts if ends.of_form)
    copying = [ends for ends in prefixed if any(len(edge.old) > 1 for edge in copies(ends))]
    return sum(map(prefixed.__getitem__, copying)) >= 0.1 * prefixed.total()


def _fit(example: Array, stems: Array, inner: list, front: _Side, back: _Side) -> Array:
    """The odds of each span."""
    numbers = Numbers()
    rows = [(n, numbers[gap], len("".join(gap))) for n, its in enumerate(inner) for gap in its]
    span, gap, letters = np.array(rows, dtype=int).reshape(-1, 3).T
    tally = _Tally(gap, stems[span])
    odds = np.ones(len(example))
    for _ in range(_ROUNDS):
        shares = odds / np.bincount(example, odds)[example]
        front.update(shares)
        back.update(shares)
        of_gap = (tally(shares[span]) + _LETTER_ODDS**letters) / shares.sum()
        inside = np.exp(np.bincount(span, np.log(of_gap * K("gap", 5.0) + 1e-100), len(example)))
        odds = front.totals() * back.totals() * inside + 1e-300
    return np.asarray(odds)


def _suppletive(pair: Pair) -> Parts:
    return Parts(NO_CHANGE, NO_CHANGE, Change("end", pair.stem, ""), NO_CHANGE, "", pair.form)


def _parts(pair: Pair, span: list[Run], front: Edge, back: Edge) -> tuple[Parts, Ways] | None:
    """Also gives the ways to make the changes inside the stem."""
    stem, form = pair.stem, pair.form
    start = Change("start", front.old, front.new) if front.old else NO_CHANGE
    end = Change("end", back.old, back.new) if back.old else NO_CHANGE
    changed, ways = stem, []
    if len(span) > 1:
        (i, j, _), (k, m, length) = span[0], span[-1]
        changed = stem[:i] + form[j : m + length] + stem[k + length :]
        runs = [Run(a, b - j + i, n) for a, b, n in span]
        runs[0] = Run(0, 0, i + runs[0].length)
        runs[-1] = runs[-1]._replace(length=len(stem) - k)
        ways = inner_changes(stem, changed, tuple(runs))
    whole = start.apply(end.apply(changed) or "")
    if whole is None or front.added + whole + back.added != form:
        return None
    return Parts(NO_CHANGE, NO_CHANGE, end, start, front.added, back.added), ways


def _choose_inner_changes(
    pairs: Sequence[Pair], found: list[Parts], options: dict[int, Ways]
) -> None:
    """Each stem gets the changes that would serve most other stems."""
    needs = {(pairs[number].stem, ways[0]): ways for number, ways in options.items() if ways}
    uses = Counter(change for ways in needs.values() for change in {*chain(*ways)})

    def popularity(way: tuple[Change, Change]) -> float:
        counts = [uses[change] for change in way if change != NO_CHANGE]
        return min(counts, default=0) / max(len(counts), 1) ** K("pair", 1.0)

    best = {need: max(ways, key=popularity) for need, ways in needs.items()}
    for number, ways in options.items():
        if ways:
            inside, early = best[pairs[number].stem, ways[0]]
            found[number] = found[number]._replace(inside=inside, early=early)
