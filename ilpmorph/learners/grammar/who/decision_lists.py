"""Learning a decision list, FOIDL's way: exceptions go in front of what they are exceptions to.

The same search says which lemmas are in a class, which undergo a change, and what fills a slot.
"""

import heapq
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.who.conditions import Conditions, Test
from ilpmorph.support.numerics import Array

_PASSES = 3
_NEARLY_BEST = 0.8
_NOTHING = 1e-6


class Clause(NamedTuple):
    """Gives the label of this number to the items that pass all its tests."""

    label: int
    tests: tuple[Test, ...]


class Problem(NamedTuple):
    """`values` says what each label, in columns, is worth to each item. A clause must mend
    `least_witnesses` of the items that are `witnesses` for its label, and has at most
    `most_tests`."""

    conditions: Conditions
    values: Array
    witnesses: Array
    least_witnesses: int
    most_tests: int = 3


def learn_list(problem: Problem, default: int) -> list[Clause]:
    """The clauses that pay. The last one has no tests, and gives the `default`."""
    clauses = [Clause(default, ())]
    for _ in range(_PASSES):
        longer = _extended(problem, clauses)
        if len(longer) == len(clauses):
            break
        clauses = _revised(problem, longer) if len(longer) > 2 else longer
    return clauses


def labels_by(conditions: Conditions, clauses: Sequence[Clause]) -> Array:
    """For each item, the label of the first clause that it passes."""
    labels = np.zeros(len(conditions), dtype=int)
    for clause in reversed(clauses):
        labels[_passing(conditions, clause.tests)] = clause.label
    return labels


def list_cost(conditions: Conditions, clauses: Sequence[Clause]) -> float:
    """The default costs nothing."""
    return sum(_clause_cost(conditions, clause.tests) for clause in clauses[:-1])


def _clause_cost(conditions: Conditions, tests: Sequence[Test]) -> float:
    return costs.CLAUSE + sum(_test_cost(conditions, test) for test in tests)


def _test_cost(conditions: Conditions, test: Test) -> float:
    return float(conditions.costs[test[0]] + costs.FURTHER_MEMBER * (len(test) - 1))


def _passing(conditions: Conditions, tests: Sequence[Test]) -> Array:
    """For each item, whether it passes all the tests."""
    passing = np.ones(len(conditions), dtype=bool)
    for test in tests:
        passing &= conditions.passes(test)
    return passing


def _extended(problem: Problem, start: Sequence[Clause]) -> list[Clause]:
    """A label waits in a queue under what it gained last, so that few are searched again."""
    clauses, values = list(start), problem.values
    now = values[np.arange(len(values)), labels_by(problem.conditions, clauses)]
    hopes = np.maximum(values - now[:, None], 0).sum(axis=0).tolist()
    queue = sorted((-hope, label) for label, hope in enumerate(hopes) if hope > costs.CLAUSE)
    while queue:
        _, label = heapq.heappop(queue)
        gain, tests = _grown(problem, label, values[:, label] - now)
        if gain < _NOTHING:
            continue
        if not queue or gain >= -_NEARLY_BEST * queue[0][0]:
            clauses.insert(0, Clause(label, tests))
            covered = _passing(problem.conditions, tests)
            now[covered] = values[covered, label]
        heapq.heappush(queue, (-gain, label))
    return clauses


def _revised(problem: Problem, clauses: Sequence[Clause]) -> list[Clause]:
    """Each clause is grown afresh, now that those in front of it are known, or dropped."""
    conditions, values = problem.conditions, problem.values
    deciding = labels_by(conditions, [Clause(n, tests) for n, (_, tests) in enumerate(clauses)])
    kept, below = [clauses[-1]], values[:, clauses[-1].label].copy()
    for place in reversed(range(len(clauses) - 1)):
        label, tests = clauses[place]
        gains = (values[:, label] - below) * (deciding >= place)
        worth = gains[_passing(conditions, tests)].sum() - _clause_cost(conditions, tests)
        gain, tests = max((worth + _NOTHING, tests), _grown(problem, label, gains))
        if gain > 2 * _NOTHING:
            kept.insert(0, Clause(label, tests))
            covered = _passing(conditions, tests)
            below[covered] = values[covered, label]
    return kept


def _grown(problem: Problem, label: int, gains: Array) -> tuple[float, tuple[Test, ...]]:
    """The best clause for these gains, and what it gains beyond its cost. Tests are added by
    FOIL's information gain, and at each step the one that would best end the clause is noted."""
    items = np.flatnonzero(gains)
    tests: tuple[Test, ...] = ()
    best = 0.0, tests
    for _ in range(problem.most_tests):
        spent = _clause_cost(problem.conditions, tests)
        mended, harmed = np.maximum(gains[items], 0).sum(), np.maximum(-gains[items], 0).sum()
        if mended - spent <= best[0] or (tests and not harmed):
            break
        options, good, bad, price = _options(problem, label, items, gains, best[0] + spent)
        if not options:
            break
        net = good - bad - price - spent
        if net[last := net.argmax()] > best[0]:
            best = float(net[last]), (*tests, options[last])
        purity = np.log((good + 0.1) / (good + bad + 0.6)) - np.log(mended / (mended + harmed))
        information = good * purity - price
        if information[choice := information.argmax()] <= 0:
            break
        tests += (options[choice],)
        items = items[problem.conditions.passes(tests[-1])[items]]
    return _retested(problem, label, gains, *best)


def _retested(
    problem: Problem, label: int, gains: Array, gain: float, tests: tuple[Test, ...]
) -> tuple[float, tuple[Test, ...]]:
    """Given the later tests, an earlier one may be idle, or narrower than it need be."""
    for early in tests[:-1]:
        others = tuple(test for test in tests if test != early)
        items = np.flatnonzero(gains * _passing(problem.conditions, others))
        spent = _clause_cost(problem.conditions, others)
        options, good, bad, price = _options(problem, label, items, gains, gain + spent)
        nets = np.append(gains[items].sum(), good - bad - price) - spent
        if nets[best := nets.argmax()] > gain + _NOTHING:
            gain, tests = float(nets[best]), (options[best - 1], *others) if best else others
    return gain, tests


def _options(
    problem: Problem, label: int, items: Array, gains: Array, least: float
) -> tuple[list[Test], Array, Array, Array]:
    """The tests that keep at least so much gain, with the gain, the loss and the cost of each."""
    conditions = problem.conditions
    wanted, unwanted = items[gains[items] > 0], items[gains[items] < 0]
    of_wanted, size = conditions.among(wanted).holding, len(conditions.names)
    good = _totals(of_wanted, gains[wanted], size)
    bad = _totals(conditions.among(unwanted).holding, -gains[unwanted], size)
    witnesses = _totals(of_wanted, problem.witnesses[wanted, label], size)
    alone = np.flatnonzero(
        (good - conditions.costs > least) & (witnesses >= problem.least_witnesses)
    )
    sets = [
        members
        for members in _sets(conditions, good, bad)
        if witnesses[members].sum() >= problem.least_witnesses
    ]
    tests = [*zip(alone.tolist()), *(tuple(members.tolist()) for members in sets)]
    return (
        tests,
        np.append(good[alone], [good[members].sum() for members in sets]),
        np.append(bad[alone], [bad[members].sum() for members in sets]),
        np.append(
            conditions.costs[alone], [_test_cost(conditions, t) for t in tests[len(alone) :]]
        ),
    )


def _totals(holding: Array, weights: Array, size: int) -> Array:
    """For each condition, the weight of the items of which it holds."""
    return np.bincount(holding.ravel(), weights.repeat(holding.shape[1]), size)


def _sets(conditions: Conditions, good: Array, bad: Array) -> Iterator[Array]:
    """In each family, the conditions that each pay for their place in a set."""
    paying = np.flatnonzero((good - bad > costs.FURTHER_MEMBER) & (conditions.families > 0))
    for family in set(conditions.families[paying].tolist()):
        if len(members := paying[conditions.families[paying] == family]) > 1:
            yield members
