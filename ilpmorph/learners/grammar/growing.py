"""Growing one clause, a condition at a time, by FOIL's information gain."""

from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.table import Clause, Table, Test
from ilpmorph.support.numerics import Array

_CANDIDATES = 100
_SAMPLE = 200
_MAX_CONDITIONS = 6


class _Options(NamedTuple):
    """For each next test: the weight that the clause would mend and harm, and its cost. The tests
    are the candidates alone, and then the `sets` of them."""

    good: Array
    bad: Array
    cost: Array
    sets: list[Array]

    def members(self, choice: int) -> Array:
        first = len(self.good) - len(self.sets)
        return np.array([choice]) if choice < first else self.sets[choice - first]


class _Draft:
    """A clause so far. It keeps only the words of the bitsets in which it still covers something,
    and the candidate conditions that could still pay."""

    def __init__(
        self, table: Table, wanted: Array, broken: Array, stray: Array, least: float
    ) -> None:
        words = [np.flatnonzero(mask) for mask in (wanted, broken, stray)]
        columns = np.concatenate(words)
        mask = np.concatenate([wanted[words[0]], broken[words[1]], stray[words[2]]])
        worths = np.array([(1, 0), (0, 1), (0, costs.STRAY)], dtype=np.float32)
        self._weights = worths.repeat([*map(len, words)], 0) * table.bits.of_words[columns, None]
        self.mended, self.harmed = (np.bitwise_count(mask) @ self._weights).tolist()
        self._candidates = _candidates(table, wanted, self.mended, least)
        self._holds = table.holds.take(self._candidates, 0).take(columns, 1) & mask
        self._prices = table.prices
        self.tests: tuple[Test, ...] = ()
        self.spent = 0.0

    @property
    def can_grow(self) -> bool:
        return self.harmed > 0 and len(self.tests) < _MAX_CONDITIONS and len(self._candidates) > 0

    def options(self) -> _Options:
        good, bad = (np.bitwise_count(self._holds) @ self._weights).T
        cost = self._prices.costs[self._candidates]
        further = cost * costs.FURTHER_LETTER
        sets = _letter_sets(good - bad - further, self._prices.families[self._candidates])
        if sets:
            good, bad = (np.append(x, [x[its].sum() for its in sets]) for x in (good, bad))
            cost = np.append(cost, [cost[its[0]] + further[its[1:]].sum() for its in sets])
        return _Options(good, bad, self.spent + cost, sets)

    def tests_with(self, options: _Options, choice: int) -> tuple[Test, ...]:
        return *self.tests, tuple(self._candidates[options.members(choice)].tolist())

    def add(self, options: _Options, choice: int, least: float) -> None:
        self.tests = self.tests_with(options, choice)
        self.mended, self.harmed, self.spent = (float(x[choice]) for x in options[:3])
        mask = np.bitwise_or.reduce(self._holds[options.members(choice)])
        live = np.flatnonzero(mask)
        hopeful = options.good[: len(self._candidates)] - self.spent > least
        hopeful |= self._prices.families[self._candidates] > 0
        self._candidates, self._weights = self._candidates[hopeful], self._weights[live]
        self._holds = self._holds.compress(hopeful, 0).take(live, 1) & mask[live]

    def information(self, options: _Options, least: float) -> Array:
        """FOIL's gain of each test less its cost; -1 where the clause could no longer pay."""
        good, bad, cost, _ = options
        before = np.log2(self.mended / (self.mended + self.harmed))
        purity = np.log2((good + 1e-9) / (good + bad + 1e-9)) - before
        return np.where(good - cost > least, good * purity - (cost - self.spent), -1)


def grow(
    table: Table, label: int, right: Array, within: Array, least: float
) -> tuple[float, Clause | None]:
    """The gain of the best clause for a label, and that clause if it gains more than `least`.

    `right` are the examples that are right without it, and `within` those that reach it.
    """
    has, reach = table.has[label], table.fits[label] & within
    wanted, others = reach & has & ~right, reach & ~has
    if table.bits.weight(wanted) <= least:
        return least, None
    draft = _Draft(table, wanted, others & right, others & ~right, least)
    best = None
    if draft.mended - draft.harmed > least:
        least, best = draft.mended - draft.harmed, Clause(label, ())
    while draft.can_grow:
        options = draft.options()
        gains = options.good - options.bad - options.cost
        if gains[choice := int(gains.argmax())] > least:
            least, best = float(gains[choice]), Clause(label, draft.tests_with(options, choice))
        information = draft.information(options, least)
        if information[choice := int(information.argmax())] <= 0:
            break
        draft.add(options, choice, least)
    return least, best


def _candidates(table: Table, wanted: Array, mended: float, least: float) -> Array:
    """The conditions that most of the wanted examples meet, to judge by a sample."""
    examples = np.flatnonzero(table.bits.unpack(wanted))
    examples = examples[:: 1 + len(examples) // _SAMPLE]
    weights, numbers = table.bits.of_examples[examples], table.numbers[examples]
    shares = np.repeat(weights * mended / weights.sum(), numbers.shape[1])
    met = np.bincount(numbers.ravel(), shares, len(table.holds))
    met[table.invented :] = table.bits.weights(table.holds[table.invented :] & wanted)
    some = np.flatnonzero(met > 0)
    hopes = met[some] + np.where(table.prices.families[some] > 0, least, -table.prices.costs[some])
    best = np.argsort(-hopes, kind="stable")[: min(_CANDIDATES, np.count_nonzero(hopes > least))]
    return np.sort(some[best])


def _letter_sets(gains: Array, families: Array) -> list[Array]:
    """In each family, the letters that do more good than harm."""
    useful = np.flatnonzero((families > 0) & (gains > 0))
    if len(useful) < 2:
        return []
    kinds = families[useful]
    sets = (useful[kinds == family] for family in sorted(set(kinds.tolist())))
    return [its for its in sets if len(its) > 1]
