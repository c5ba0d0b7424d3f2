"""Learning one decision list, FOIDL's way: each new clause goes in front of the others.

A clause is grown one condition at a time, by FOIL's information gain, and is kept if the examples
that it mends outweigh those that it breaks and its own length. Sets of examples are bitsets.
"""

import heapq
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar.knobs import K
from ilpmorph.support.numerics import Array

_CANDIDATES = K('cands', 100)
_SAMPLE = 200
_MAX_CONDITIONS = 6
_STRAY = K("stray", 0.1)
_FURTHER_LETTER = K("further", 0.5)

Test = tuple[int, ...]
"""Numbers of conditions, of which one must hold. Several make a set of letters."""


class Found(NamedTuple):
    """A clause: the number of its label, and its tests."""

    label: int
    tests: tuple[Test, ...]


class Bits:
    """Where each example has its bit. A word of 64 holds examples of one weight, so that a
    weighted count is one product."""

    def __init__(self, weights: Array) -> None:
        levels = np.round(np.log2(np.maximum(weights, 2**-7)) * 2)
        values, level, counts = np.unique(levels, return_inverse=True, return_counts=True)
        words = -(-counts // 64)
        padding = np.cumsum(64 * words - counts) - (64 * words - counts)
        self._places = np.empty(len(weights), dtype=int)
        self._places[np.argsort(level, kind="stable")] = np.arange(len(weights))
        self._places += padding[level]
        self.of_examples = 2 ** (levels / 2)
        self.weights = np.repeat(2 ** (values / 2), words).astype(np.float32)

    def __len__(self) -> int:
        return len(self._places)

    def pack(self, flags: Array) -> Array:
        """The last axis runs over the examples."""
        spread = np.zeros((*flags.shape[:-1], 64 * len(self.weights)), dtype=bool)
        spread[..., self._places] = flags
        return np.packbits(spread, axis=-1, bitorder="little").view(np.uint64)

    def of(self, examples: Collection[int]) -> Array:
        flags = np.zeros(len(self._places), dtype=bool)
        flags[list(examples)] = True
        return self.pack(flags)

    def unpack(self, mask: Array) -> Array:
        return np.unpackbits(mask.view(np.uint8), bitorder="little").view(bool)[self._places]

    def matrix(self, numbers: Array, size: int) -> Array:
        """For each number below `size`, the examples that have it in their row of `numbers`."""
        matrix = np.zeros((size, len(self.weights)), dtype=np.uint64)
        bits = np.uint64(1) << (self._places % 64).astype(np.uint64)
        places = numbers * len(self.weights) + (self._places // 64)[:, None]
        np.add.at(matrix.ravel(), places.ravel(), np.repeat(bits, numbers.shape[1]))
        return matrix

    def weight(self, mask: Array) -> float:
        return float(np.bitwise_count(mask) @ self.weights)


class Table(NamedTuple):
    """`holds` has the examples of each condition, `has` those of each label, and `fits` those to
    which a label can be applied. Label 0 does nothing, and is the answer where no clause applies.
    The conditions of one `family` above 0 exclude each other, and may be joined in a set."""

    bits: Bits
    holds: Array
    costs: Array
    families: Array
    has: Array
    fits: Array
    numbers: Array
    listed: int

    def covered(self, clause: Found) -> Array:
        mask = self.fits[clause.label]
        for test in clause.tests:
            mask = mask & self._passing(test)
        return np.asarray(mask)

    def _passing(self, test: Test) -> Array:
        return np.asarray(
            self.holds[test[0]] if len(test) == 1 else np.bitwise_or.reduce(self.holds[list(test)])
        )

    def right(self, clauses: Sequence[Found]) -> Array:
        """The examples that a list gets right."""
        right = self.has[0]
        for clause in reversed(clauses):
            right = self.overruled(right, clause)
        return np.asarray(right)

    def owners(self, clauses: Sequence[Found]) -> Array:
        """For each example, the place of the first clause that applies, or -1."""
        places = np.full(len(self.bits), -1)
        for place in reversed(range(len(clauses))):
            places[self.bits.unpack(self.covered(clauses[place]))] = place
        return places

    def dearer(self, surcharge: float) -> "Table":
        """The table in which all but features and classes cost more."""
        return self._replace(costs=self.costs + surcharge * ((self.costs > K('cfeature', 0.05) + 0.001) & (np.arange(len(self.costs)) < self.listed)))

    def overruled(self, right: Array, clause: Found) -> Array:
        return np.asarray(right ^ (self.covered(clause) & (right ^ self.has[clause.label])))

    def length(self, clause: Found) -> float:
        return length_of(clause, self.costs)


def length_of(clause: Found, costs: Array) -> float:
    return sum(costs[test[0]] * (1 + _FURTHER_LETTER * (len(test) - 1)) for test in clause.tests)


def learn_list(table: Table, cost: float, start: Sequence[Found] = ()) -> list[Found]:
    """`cost` is what a clause must gain, besides its conditions."""
    clauses = _revised(table, cost, list(start))
    for _ in range(K("passes", 2)):
        longer = extended(table, cost, clauses)
        if len(longer) == len(clauses):
            break
        clauses = _revised(table, cost, longer)
    return clauses


def extended(
    table: Table, cost: float, clauses: Sequence[Found], within: Array | None = None, wrong: Array | None = None
) -> list[Found]:
    """The list with further clauses that mend its errors `within` some examples. A label waits in
    a queue under what it gained last, so that few are searched again."""
    clauses = list(clauses)
    base = table.has[0] if wrong is None else ~wrong
    everyone = np.bitwise_or.reduce(table.has) if within is None else within
    covers = [table.covered(clause) for clause in clauses]
    right, reached = _state(table, clauses, covers, base, everyone)
    hopes = np.bitwise_count(table.has & everyone & ~right) @ table.bits.weights
    queue = [(-hope, label) for label, hope in enumerate(hopes.tolist()) if hope > cost]
    heapq.heapify(queue)
    while queue:
        _, label = heapq.heappop(queue)
        gain, clause, place = _best_insertion(table, label, right, reached, cost)
        if not clause:
            continue
        if not queue or gain >= -K("lazy", 0.5) * queue[0][0]:
            clauses.insert(place, clause)
            covers.insert(place, table.covered(clause))
            taken = covers[place] & reached[place]
            right = right ^ (taken & (right ^ table.has[label]))
            reached = np.vstack([reached[: place + 1], reached[place:] & ~taken])
        heapq.heappush(queue, (-gain, label))
    return clauses


def _state(table, clauses, covers, right, everyone) -> tuple[Array, Array]:
    """The examples that the list gets right, and those that come as far as each place in it."""
    for clause in reversed(clauses):
        right = table.overruled(right, clause)
    return right, np.bitwise_and.accumulate([everyone, *(~cover for cover in covers)])


def _best_insertion(
    table: Table, label: int, right: Array, reached: Array, cost: float
) -> tuple[float, Found | None, int]:
    """A clause may go as low as most of its examples come, where the clauses above shield others."""
    wanted = table.has[label] & ~right
    words = np.flatnonzero(wanted)
    arriving = np.bitwise_count(reached[:, words] & wanted[words]) @ table.bits.weights[words]
    best: tuple[float, Found | None, int] = (cost, None, 0)
    shares = (K("low", 0.4), K("high", 0.95))
    for place in dict.fromkeys(int(np.count_nonzero(arriving >= s * arriving[0])) - 1 for s in shares):
        gain, clause = grow(table, label, right, reached[place], best[0])
        best = (gain, clause, place) if clause else best
    return best


def _revised(table: Table, cost: float, clauses: list[Found]) -> list[Found]:
    """Each clause is grown afresh in its place, now that its neighbours are known, or dropped."""
    reached = [np.bitwise_or.reduce(table.has)]
    for clause in clauses:
        reached.append(reached[-1] & ~table.covered(clause))
    right, kept = table.has[0], []
    for clause, within in zip(clauses[::-1], reached[-2::-1], strict=True):
        def worth(clause: Found) -> float:
            covered, has = table.covered(clause) & within, table.has[clause.label]
            masks = np.array([covered & has & ~right, covered & ~has & right, covered & ~has & ~right])
            mended, broken, stray = np.bitwise_count(masks) @ table.bits.weights
            return float(mended - broken - _STRAY * stray - table.length(clause))

        gain = worth(clause)
        _, better = grow(table, clause.label, right, within, max(gain + 0.01, cost))
        clause = better or clause
        while clause.tests:
            shorter = [Found(clause.label, clause.tests[:n] + clause.tests[n + 1 :]) for n in range(len(clause.tests))]
            if worth(best := max(shorter, key=worth)) < worth(clause):
                break
            clause = best
        if worth(clause) > cost:
            kept.append(clause)
            right = table.overruled(right, clause)
    return kept[::-1]


def grow(
    table: Table, label: int, right: Array, within: Array | None, least: float, harm: float = 1
) -> tuple[float, Found | None]:
    """The best clause for a label and its gain, if that is more than `least`.

    An example that is wrong either way counts a little against a clause, so that a clause says
    where it applies and does not lean on those that will come before it.
    """
    has = table.has[label]
    reach = table.fits[label] if within is None else table.fits[label] & within
    wanted = reach & has & ~right
    if (mended := table.bits.weight(wanted)) <= least:
        return 0, None
    sets = wanted, reach & ~has & right, reach & ~has & ~right
    words = [np.flatnonzero(mask) for mask in sets]
    mask = np.concatenate([mask[its] for mask, its in zip(sets, words, strict=True)])
    columns = np.concatenate(words)
    weights = np.zeros((len(columns), 2), dtype=np.float32)
    factors = np.repeat([1, harm, _STRAY], [len(its) for its in words])
    is_harm = np.arange(len(columns)) >= len(words[0])
    weights[np.arange(len(columns)), is_harm.view(np.int8)] = table.bits.weights[columns] * factors
    candidates = _candidates(table, wanted, mended, least)
    holds = table.holds.take(candidates, 0).take(columns, 1) & mask
    costs, families = table.costs[candidates], table.families[candidates]
    harmed = float(np.bitwise_count(mask) @ weights[:, 1])
    best: tuple[float, Found | None] = (least, None)
    if mended - harmed > least:
        best = mended - harmed, Found(label, ())
    tests: tuple[Test, ...] = ()
    spent = 0.0
    while harmed > 0 and len(tests) < _MAX_CONDITIONS and len(candidates):
        good, bad = (np.bitwise_count(holds) @ weights).T
        groups = _letter_sets(good - bad - costs * _FURTHER_LETTER, families)
        total = spent + costs
        if groups:
            good, bad = (np.concatenate([x, [x[group].sum() for group in groups]]) for x in (good, bad))
            total = np.concatenate([total, [total[g[0]] + costs[g[0]] * _FURTHER_LETTER * (len(g) - 1) for g in groups]])

        def members(choice: int, groups: list[Array] = groups) -> Array:
            first = len(good) - len(groups)
            return np.array([choice]) if choice < first else groups[choice - first]

        gains = good - bad - total
        if gains[choice := int(gains.argmax())] > best[0]:
            best = float(gains[choice]), Found(label, (*tests, tuple(candidates[members(choice)].tolist())))
        purity = np.log2((good + 1e-9) / (good + bad + 1e-9)) - np.log2(mended / (mended + harmed))
        information = np.where(good - total > best[0], good * purity * 2 ** (-K('ipen', 0.0) * (total - spent)) - (total - spent), -1)
        if information[choice := int(information.argmax())] <= 0:
            break
        chosen = members(choice)
        tests += (tuple(candidates[chosen].tolist()),)
        mended, harmed, spent = good[choice], bad[choice], total[choice]
        mask = np.bitwise_or.reduce(holds[chosen])
        live = np.flatnonzero(mask)
        alive = (good[: len(costs)] - spent > best[0]) | (families > 0)
        candidates, costs, families = candidates[alive], costs[alive], families[alive]
        holds, weights = holds.compress(alive, 0).take(live, 1) & mask[live], weights[live]
    return best


def _candidates(table: Table, wanted: Array, mended: float, least: float) -> Array:
    """The conditions that most of the wanted examples meet, to judge by a sample."""
    examples = np.flatnonzero(table.bits.unpack(wanted))
    examples = examples[:: 1 + len(examples) // _SAMPLE]
    weights = table.bits.of_examples[examples]
    numbers = table.numbers[examples]
    met = np.bincount(numbers.ravel(), np.repeat(weights * mended / weights.sum(), numbers.shape[1]), len(table.costs))
    met[table.listed :] = np.bitwise_count(table.holds[table.listed :] & wanted) @ table.bits.weights
    some = np.flatnonzero(met > 0)
    hopes = met[some] + np.where(table.families[some] > 0, least, -table.costs[some])
    best = np.argsort(-hopes, kind="stable")[: min(_CANDIDATES, np.count_nonzero(hopes > least))]
    return np.sort(some[best])


def _letter_sets(gains: Array, families: Array) -> list[Array]:
    """In each family, the letters that do more good than harm."""
    useful = np.flatnonzero((families > 0) & (gains > 0))
    if len(useful) < 2:
        return []
    kinds = families[useful]
    groups = (useful[kinds == family] for family in sorted(set(kinds.tolist())))
    return [group for group in groups if len(group) > 1]
