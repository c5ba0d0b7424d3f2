"""Learning one decision list, FOIDL's way: exceptions go in front of what they are exceptions to.

A clause is kept if the examples that it mends outweigh those that it breaks, and its own cost.
"""

import heapq
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.growing import grow
from ilpmorph.learners.grammar.table import Clause, Table
from ilpmorph.support.numerics import Array

_PASSES = 2
_NEARLY_BEST = 0.5
_SHARES_ARRIVING = 0.4, 0.95


def learn_list(table: Table, cost: float, start: Sequence[Clause] = ()) -> list[Clause]:
    """`cost` is what a clause must gain, besides its conditions."""
    clauses = _revised(table, cost, start)
    for _ in range(_PASSES):
        longer = extended(table, cost, clauses)
        if len(longer) == len(clauses):
            break
        clauses = _revised(table, cost, longer)
    return clauses


def extended(table: Table, cost: float, clauses: Sequence[Clause]) -> list[Clause]:
    """The list with further clauses that mend its errors."""
    reached = table.reached(clauses, table.everyone)
    return mending(table, cost, clauses, table.right(clauses), reached)


def mending(
    table: Table, cost: float, start: Sequence[Clause], right: Array, reached: Array
) -> list[Clause]:
    """The same, given what is `right` so far and which examples have `reached` each place.

    A label waits in a queue under what it gained last, so that few are searched again.
    """
    clauses = list(start)
    hopes = table.bits.weights(table.has & reached[0] & ~right).tolist()
    queue = sorted((-hope, label) for label, hope in enumerate(hopes) if hope > cost)
    while queue:
        _, label = heapq.heappop(queue)
        gain, clause, place = _best_insertion(table, label, right, reached, cost)
        if not clause:
            continue
        if not queue or gain >= -_NEARLY_BEST * queue[0][0]:
            clauses.insert(place, clause)
            taken = table.covered(clause) & reached[place]
            right = right ^ (taken & (right ^ table.has[label]))
            reached = np.vstack([reached[: place + 1], reached[place:] & ~taken])
        heapq.heappush(queue, (-gain, label))
    return clauses


def _best_insertion(
    table: Table, label: int, right: Array, reached: Array, cost: float
) -> tuple[float, Clause | None, int]:
    """A clause may go as low as its examples come, where the clauses above shield the others."""
    wanted = table.has[label] & ~right
    words = np.flatnonzero(wanted)
    arriving = np.bitwise_count(reached[:, words] & wanted[words]) @ table.bits.of_words[words]
    places = (int(np.sum(arriving >= share * arriving[0])) - 1 for share in _SHARES_ARRIVING)
    best: tuple[float, Clause | None, int] = (cost, None, 0)
    for place in dict.fromkeys(places):
        gain, clause = grow(table, label, right, reached[place], best[0])
        best = (gain, clause, place) if clause else best
    return best


def _revised(table: Table, cost: float, clauses: Sequence[Clause]) -> list[Clause]:
    """Each clause is grown afresh in its place, now that its neighbours are known, or dropped."""
    right, kept = table.has[0], []
    reached = table.reached(clauses, table.everyone)[:-1]
    for clause, within in zip(clauses[::-1], reached[::-1], strict=True):
        worth = partial(_worth, table, right, within)
        _, better = grow(table, clause.label, right, within, max(worth(clause) + 0.01, cost))
        clause = _shortened(better or clause, worth)
        if worth(clause) > cost:
            kept.append(clause)
            right = table.right([clause], right)
    return kept[::-1]


def _worth(table: Table, right: Array, within: Array, clause: Clause) -> float:
    covered, has = table.covered(clause) & within, table.has[clause.label]
    masks = np.array([covered & has & ~right, covered & ~has & right, covered & ~has & ~right])
    mended, broken, stray = table.bits.weights(masks)
    return float(mended - broken - costs.STRAY * stray - table.prices.of(clause))


def _shortened(clause: Clause, worth: Callable[[Clause], float]) -> Clause:
    """Without the tests that later ones made needless."""
    label, tests = clause
    shorter = [Clause(label, tests[:n] + tests[n + 1 :]) for n in range(len(tests))]
    if shorter and worth(best := max(shorter, key=worth)) >= worth(clause):
        return _shortened(best, worth)
    return clause
