"""Seeing each form as a changed stem between affixes, by the alignment whose pieces recur most.

`busc` → `busque` may have the suffix `que`, or `c` → `qu` and the suffix `e` that other verbs have.
Expectation maximisation settles that for all examples together.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import alignment
from ilpmorph.learners.grammar.alignment import Edge, Ends
from ilpmorph.learners.grammar.edges import LETTER_ODDS, Side, Tally, best_of_each
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.support.numerics import Array
from ilpmorph.words.changes import NO_CHANGE, Change
from ilpmorph.words.runs import Run

_ROUNDS = 8
_GAP_FACTOR = 5
"""A change inside the stem is counted over all cells, though only some of them have one."""
_KINDS_OF_A_PATTERN = 3
_MOST_CELLS = 4000
_UNCHANGED = Ends("", "", "")

Ways = list[tuple[Change, Change]]
Spans = Sequence[tuple[int, list[Run]]]
"""Alignments: the number of an example, and the runs that its stem would share with its form."""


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


def parts_of(pairs: Sequence[Pair]) -> list[Parts]:
    """A form that shares no letter with its stem is all suffix."""
    found = [_suppletive(pair) for pair in pairs]
    spans = [(n, span) for n, pair in enumerate(pairs) for span in alignment.stem_spans(*pair[:2])]
    if not spans:
        return found
    front, back = _sides(pairs, spans)
    likeliest = _fit(pairs, spans, front, back)
    fronts, backs = front.best(), back.best()
    options = {}
    for place in likeliest:
        number, span = spans[place]
        if aligned := _parts(pairs[number], span, fronts[place], backs[place]):
            found[number], options[number] = aligned
    _choose_inner_changes(pairs, found, options)
    return _with_patterns(found)


def _sides(pairs: Sequence[Pair], spans: Spans) -> tuple[Side, Side]:
    """At the back, like stems are those that end alike. At the front, the cell says more."""
    stems, groups = Numbers[str](), Numbers[tuple[int, str]]()
    rows = [(stems[p.stem], p.cell, groups[p.word_class, p.stem[-1]]) for p in pairs]
    owners = np.array([rows[number] for number, _ in spans]).T
    ends = [alignment.ends_of(*pairs[number][:2], span) for number, span in spans]
    fronts = [front if front.of_lemma or front.of_form else _UNCHANGED for front, _ in ends]
    edges_of = alignment.front_edges_with_copies if _reduplicates(fronts) else alignment.front_edges
    # With thousands of cells, the few that have several forms would get cuts of their own.
    is_sparse = len({pair.cell for pair in pairs}) > _MOST_CELLS
    contexts = owners * np.array([[1], [not is_sparse], [1]])
    backs = Side([back for _, back in ends], alignment.back_edges, contexts)
    return Side(fronts, edges_of, owners[[0, 1, 1]]), backs


def _with_patterns(found: list[Parts]) -> list[Parts]:
    """Changes at an edge that differ only in the letters that they keep become one pattern:
    `ek` → `k`, `ec` → `c` and `en` → `n` all drop an `e` before the last letter."""
    literal = dict.fromkeys(change for parts in found for change in (parts.end, parts.start))
    patterns = {change: alignment.pattern_of(change) for change in literal}
    kinds = Counter(patterns.values())
    chosen = {c: its if kinds[its] >= _KINDS_OF_A_PATTERN else c for c, its in patterns.items()}
    return [parts._replace(end=chosen[parts.end], start=chosen[parts.start]) for parts in found]


def _reduplicates(fronts: Sequence[Ends]) -> bool:
    """Some prefixes repeat the stem's first syllable by chance; this asks for a tenth of them."""
    prefixed = Counter(ends for ends in fronts if ends.of_form)
    copying = [
        ends for ends in prefixed if any(len(edge.old) > 1 for edge in alignment.copies(ends))
    ]
    return sum(map(prefixed.__getitem__, copying)) >= 0.1 * prefixed.total()


def _fit(pairs: Sequence[Pair], spans: Spans, front: Side, back: Side) -> list[int]:
    """The place of each example's likeliest alignment."""
    stems, gaps = Numbers[str](), Numbers[tuple[str, str]]()
    rows = [
        (place, stems[pairs[number].stem], gaps[gap], len("".join(gap)))
        for place, (number, span) in enumerate(spans)
        for gap in alignment.gaps(*pairs[number][:2], span)
    ]
    owner, stem, gap, letters = np.array(rows, dtype=int).reshape(-1, 4).T
    tally, example = Tally(gap, stem), np.array([number for number, _ in spans])
    odds: Array = np.ones(len(spans))
    for _ in range(_ROUNDS):
        shares = odds / np.bincount(example, odds)[example]
        front.update(shares)
        back.update(shares)
        of_gaps = _GAP_FACTOR * (tally(shares[owner]) + LETTER_ODDS**letters) / shares.sum()
        inside = np.exp(np.bincount(owner, np.log(of_gaps + 1e-100), len(spans)))
        odds = front.totals() * back.totals() * inside + 1e-300
    return best_of_each(example, odds)


def _suppletive(pair: Pair) -> Parts:
    return Parts(NO_CHANGE, NO_CHANGE, Change("end", pair.stem, ""), NO_CHANGE, "", pair.form)


def _parts(pair: Pair, span: list[Run], front: Edge, back: Edge) -> tuple[Parts, Ways] | None:
    """Also gives the ways to make the changes inside the stem."""
    stem, form = pair.stem, pair.form
    start = Change("start", front.old, front.new) if front.old else NO_CHANGE
    end = Change("end", back.old, back.new) if back.old else NO_CHANGE
    changed = stem
    ways: Ways = []
    if len(span) > 1:
        (i, j, _), (k, m, length) = span[0], span[-1]
        changed = stem[:i] + form[j : m + length] + stem[k + length :]
        runs = [Run(a, b - j + i, n) for a, b, n in span]
        runs[0] = Run(0, 0, i + runs[0].length)
        runs[-1] = runs[-1]._replace(length=len(stem) - k)
        ways = alignment.inner_changes(stem, changed, tuple(runs))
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
        return min(counts, default=0) / max(len(counts), 1)

    best = {need: max(ways, key=popularity) for need, ways in needs.items()}
    for number, ways in options.items():
        if ways:
            inside, early = best[pairs[number].stem, ways[0]]
            found[number] = found[number]._replace(inside=inside, early=early)
