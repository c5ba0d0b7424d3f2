"""A first cut of each form into prefix, stem and suffix: the alignment whose pieces recur most.

`busc` → `busque` may have the suffix `que`, or `c` → `qu` and the suffix `e` that other verbs have.
Expectation maximisation settles that for all examples together.
"""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar.cuts import alignment
from ilpmorph.learners.grammar.cuts.alignment import Ends
from ilpmorph.learners.grammar.cuts.edges import LETTER_ODDS, Side, Tally, best_of_each
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.support.numerics import Array
from ilpmorph.words.runs import Run

_ROUNDS = 8
_GAP_FACTOR = 5
"""A change inside the stem is counted over all cells, though only some of them have one."""
_MOST_CELLS = 4000
_UNCHANGED = Ends("", "", "")

Spans = Sequence[tuple[int, list[Run]]]
"""Alignments: the number of an example, and the runs that its stem would share with its form."""


class Pair(NamedTuple):
    stem: str
    form: str
    cell: int
    word_class: int


class Cut(NamedTuple):
    """A form's affixes, and the letters that it shares with the stem, in runs."""

    prefix: str
    suffix: str
    runs: Sequence[Run]


def cuts_of(pairs: Sequence[Pair]) -> list[Cut]:
    """A form that shares no letter with its stem is all suffix."""
    cuts = [Cut("", pair.form, ()) for pair in pairs]
    spans = [(n, span) for n, pair in enumerate(pairs) for span in alignment.stem_spans(*pair[:2])]
    if not spans:
        return cuts
    front, back = _sides(pairs, spans)
    likeliest = _fit(pairs, spans, front, back)
    fronts, backs = front.best(), back.best()
    for place in likeliest:
        number, span = spans[place]
        prefix, suffix = fronts[place].added, backs[place].added
        if len(prefix + suffix) <= len(pairs[number].form):
            cuts[number] = Cut(prefix, suffix, span)
    return cuts


def _sides(pairs: Sequence[Pair], spans: Spans) -> tuple[Side, Side]:
    """At the back, like stems are those that end alike. At the front, they begin alike and are in
    the same cell."""
    stems, groups = Numbers[str](), Numbers[tuple[int, str]]()
    rows = [(stems[p.stem], p.cell, groups[p.word_class, p.stem[-1]]) for p in pairs]
    owners = np.array([rows[number] for number, _ in spans]).T
    ends = [alignment.ends_of(*pairs[number][:2], span) for number, span in spans]
    fronts = [front if front.of_lemma or front.of_form else _UNCHANGED for front, _ in ends]
    # With thousands of cells, the few that have several forms would get cuts of their own.
    is_sparse = len({pair.cell for pair in pairs}) > _MOST_CELLS
    finders = [alignment.mutations] * (not is_sparse) + [alignment.copies] * _reduplicates(fronts)

    def edges_of(ends: Ends) -> list[alignment.Edge]:
        return [*alignment.front_edges(ends), *(x for find in finders for x in find(ends))]

    contexts = owners * np.array([[1], [not is_sparse], [1]])
    backs = Side([back for _, back in ends], alignment.back_edges, contexts)
    onsets = Numbers[tuple[int, str]]()
    owners[2] = [onsets[pairs[n].cell, pairs[n].stem[0] * (not is_sparse)] for n, _ in spans]
    return Side(fronts, edges_of, owners), backs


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
