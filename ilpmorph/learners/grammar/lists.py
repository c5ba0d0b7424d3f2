"""Learning all the lists and classes, by turns, until they make one short grammar."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar.classes import Costs, class_for, gains_of, group_for, invent
from ilpmorph.learners.grammar.groups import priced, proposed_groups
from ilpmorph.learners.grammar.knobs import K
from ilpmorph.learners.grammar.problems import Class, Problem, Problems
from ilpmorph.learners.grammar.search import Found, Table, extended, learn_list
from ilpmorph.support.numerics import Array, one_thread
from ilpmorph.support.workers import Workers


class Lists(NamedTuple):
    """A list for each block. The classes are the conditions that follow those of the shapes.
    `owners` has, for each block, the place of the clause that decides each example, or -1."""

    clauses: list[list[Found]]
    classes: list[Class]
    owners: Sequence[Array] = ()


class _Turn(NamedTuple):
    """`surcharge` is added to each condition on a word's shape."""

    surcharge: float
    starts_afresh: bool
    invents: bool


# At first a word's shape is dear, so that what many cells have in common becomes a class.
_TURNS = [_Turn(K("shape1", 3.0), True, True), _Turn(0, not K("keep2", 0), True), *[_Turn(0, False, True)] * K("more", 0), _Turn(0, False, False)]


class _Job(NamedTuple):
    problem: Problem
    classes: list[Class]
    start: list[Found]
    costs: Costs
    turn: _Turn


def learn_lists(problems: Problems, costs: Costs, workers: Workers) -> Lists:
    """In each turn the lists are learned side by side, then the classes get their members, and
    then the examples are seen anew."""
    lists = Lists([[] for _ in problems.blocks], [])
    for turn in _TURNS if problems.blocks else ():
        if turn.starts_afresh and K("groups", 150):
            old = [found for found in lists.classes if found.of_cells]
            lists.classes.extend(proposed_groups(problems.by_block, problems.of_concepts, costs, old))
        jobs = [
            _Job(problem, lists.classes, [] if turn.starts_afresh else clauses, costs, turn)
            for problem, clauses in zip(problems.by_block, lists.clauses, strict=True)
        ]
        found = workers.map("Learning", _learn, jobs)
        lists = _gathered(len(problems.shapes.costs), lists.classes, found)
        lists = _reassigned(problems.by_block, problems.of_concepts, lists, costs)
        labels = ([*(clause.label for clause in its), 0] for its in lists.clauses)
        problems.relabel(np.array([np.take(its, owners) for its, owners in zip(labels, lists.owners, strict=True)]))
    return lists


def _learn(job: _Job) -> tuple[list[Found], list[Class]]:
    with one_thread():
        table = job.problem.table(job.classes)
        start = job.start
        if job.turn.starts_afresh and K("first", 1):
            start = extended(table.dearer(1e6), job.costs.clause, [])
            start = extended(table.dearer(job.turn.surcharge), job.costs.clause, start)
        clauses = learn_list(table.dearer(job.turn.surcharge), job.costs.clause, start)
        return invent(job.problem, table, clauses, job.costs, _listed(job.classes, job.problem.shapes)) if job.turn.invents else (clauses, [])


def _listed(classes, shapes) -> Array:
    flags = [found.members != found.guessed for found in classes if not found.of_cells]
    return np.any([np.zeros(len(shapes.rows), dtype=bool), *flags], axis=0)


def _gathered(first: int, old: list[Class], found: list[tuple[list[Found], list[Class]]]) -> Lists:
    """Each block numbered its new classes from the same place."""
    lists = Lists([], [*old])
    for clauses, classes in found:
        numbers = {first + len(old) + n: first + len(lists.classes) + n for n in range(len(classes))}
        lists.clauses.append(_renumbered(clauses, numbers))
        lists.classes.extend(classes)
    return lists


def _renumbered(clauses: list[Found], numbers: dict[int, int]) -> list[Found]:
    return [
        Found(label, tuple(dict.fromkeys(tuple(numbers.get(n, n) for n in test) for test in tests)))
        for label, tests in clauses
    ]


def _reassigned(problems: Sequence[Problem], of_concepts, lists: Lists, costs: Costs) -> Lists:
    """Each class gets the members that its clauses now suit, or goes if it does not pay."""
    first, shapes = len(problems[0].shapes.costs), problems[0].shapes
    tables = [problem.table(lists.classes) for problem in problems]
    clauses, kept = list(lists.clauses), dict(enumerate(lists.classes, first))
    for number in sorted(kept, reverse=True):
        old = kept.pop(number)
        uses = [sum((number,) in clause.tests for clause in its) for its in clauses]
        if not any(uses):
            continue
        gains = sum(_gains(problems[n], tables[n], clauses[n], number, old) for n in np.flatnonzero(uses))
        if old.of_cells:
            found = priced(group_for(gains, of_concepts, costs), sum(uses))
        else:
            found = class_for(gains, shapes, costs, _listed(kept.values(), shapes))
        if found.saving > sum(uses) * costs.clause:
            kept[number] = found
            for table, problem in zip(tables, problems, strict=True):
                table.holds[number] = table.bits.pack(found.members[problem.owners(found)])
        else:
            clauses = [[c for c in its if (number,) not in c.tests] for its in clauses]
    if K("merge", 0.4) < 1:
        for of_cells in False, True:
            same = {n: found for n, found in kept.items() if found.of_cells == of_cells}
            make = (lambda g: group_for(g, of_concepts, costs)) if of_cells else (lambda g: class_for(g, shapes, costs))
            for number, other, found in _mergers(same, make):
                found = found._replace(cost=min(kept[number].cost, kept.pop(other).cost))
                kept[number] = found
                clauses = [_renumbered(its, {other: number}) for its in clauses]
                for table, problem in zip(tables, problems, strict=True):
                    table.holds[number] = table.bits.pack(found.members[problem.owners(found)])
    owners = [table.owners(its) for table, its in zip(tables, clauses, strict=True)]
    numbers = {old: new for new, old in enumerate(sorted(kept), first)}
    return Lists([_renumbered(its, numbers) for its in clauses], [kept[n] for n in numbers], owners)


def _mergers(classes, make):
    if len(classes) < 2:
        return
    numbers = list(classes)
    signs = np.array([np.clip(found.gains, -1, 1) for found in classes.values()])
    wants = np.maximum(signs, 0)
    members = np.array([found.members for found in classes.values()])
    served = wants @ members.T / (wants.sum(axis=1)[:, None] + 1e-9)
    likeness = np.triu(np.maximum(served, served.T) + np.minimum(served, served.T), 1) / 2
    order = np.argsort(-likeness, axis=None, kind="stable")[: K("mtries", 3) * len(numbers)]
    now = dict(classes)
    for i, j in zip(*np.unravel_index(order, likeness.shape), strict=True):
        one, other = numbers[i], numbers[j]
        if likeness[i, j] > K("merge", 0.4) and one in now and other in now:
            apart = now[one].saving, now[other].saving
            found = make(now[one].gains + now[other].gains)
            if found.saving > sum(apart) - K("mloss", 0.0) * min(apart):
                now[one] = found
                del now[other]
                yield one, other, found


def _gains(problem: Problem, table: Table, clauses: list[Found], number: int, found: Class) -> Array:
    saved, outcomes = table.holds[number].copy(), []
    for everyone in 0, ~np.uint64(0):
        table.holds[number] = everyone
        outcomes.append(table.right(clauses))
    table.holds[number] = saved
    return gains_of(problem, table, *outcomes, found)
