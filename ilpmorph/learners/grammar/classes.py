"""Inflection classes, invented where a list keeps failing for the same lemmas.

A class is a new predicate. It gets clauses of its own in the list, a guesser that goes by the shape
of a lemma, and a lexicon entry for each lemma that the guesser gets wrong. It must pay for all three.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar.problems import CLASS_COST, Class, Problem, Shapes
from ilpmorph.learners.grammar.knobs import K
from ilpmorph.learners.grammar.search import Found, Table, extended, grow, learn_list, length_of
from ilpmorph.support.numerics import Array

_LEAST_SAVING = K("msave", 0.5)


class Costs(NamedTuple):
    """In examples: what a clause must mend, and what an entry must."""

    clause: float
    entry: float


def class_for(gains: Array, shapes: Shapes, costs: Costs, is_listed: Array | None = None) -> Class:
    """The class whose membership is worth `gains` to each lexeme. One that `is_listed` has an
    entry already, to which a class adds little."""
    telling = np.flatnonzero(np.abs(gains) > 0.05)
    if not (gains[telling] > 0).any():
        return Class([], gains > np.inf, gains > np.inf, gains, 0)
    weights = np.minimum(np.abs(gains[telling]), min(costs.entry, 1) * K("gcap", 1.5))
    if K("narrow", 0.0):
        others = np.flatnonzero(np.abs(gains) <= 0.05)
        others = others[:: 1 + len(others) // 128]
        telling = np.append(telling, others)
        weights = np.append(weights, np.full(len(others), K("narrow", 0.0) / 128))
    guesser = _guesser(gains[telling] > 0.05, weights, shapes.rows[telling], shapes, K("gcost", 1.0))
    guessed = guesses(guesser, shapes)
    entry = np.where(False if is_listed is None else is_listed, K("entry2", costs.entry), costs.entry)
    members = np.where(shapes.is_known & (np.abs(gains) > entry), gains > 0, guessed)
    length = sum(costs.clause + length_of(clause, shapes.costs) for clause in guesser)
    return Class(guesser, guessed, members, gains, gains @ members - length - np.sum(entry * (members != guessed)))


def group_for(gains: Array, shapes: Shapes, costs: Costs) -> Class:
    """The group of concepts whose membership is worth `gains` to each."""
    telling = np.flatnonzero(np.abs(gains) > 0.05)
    guesser = []
    if (gains[telling] > 0).any():
        guesser = _guesser(gains[telling] > 0, np.abs(gains[telling]), shapes.rows[telling], shapes, costs.clause)
    members = guesses(guesser, shapes)
    length = sum(costs.clause + length_of(clause, shapes.costs) for clause in guesser)
    return Class(guesser, members, members, gains, gains @ members - length, of_cells=True)


def _guesser(is_member: Array, weights: Array, rows: Array, shapes: Shapes, cost: float) -> list[Found]:
    """Only the conditions that a member meets, or one of those that might be taken for one, count."""
    used, numbers = np.unique(rows, return_inverse=True)
    few = shapes._replace(costs=shapes.costs[used], families=shapes.families[used])
    anyone = np.ones((2, len(rows)), dtype=bool)
    table = few.table(weights, numbers.reshape(rows.shape), is_member.astype(int), anyone)
    return [
        Found(label, tuple(tuple(used[list(test)].tolist()) for test in tests))
        for label, tests in learn_list(table, cost)
    ]


def guesses(guesser: Sequence[Found], shapes: Shapes) -> Array:
    guessed = np.zeros(len(shapes.rows), dtype=bool)
    for label, tests in reversed(guesser):
        covered = np.arange(len(guessed))
        for test in tests:
            is_asked = np.zeros(len(shapes.costs), dtype=bool)
            is_asked[list(test)] = True
            covered = covered[is_asked[shapes.rows[covered]].any(axis=1)]
        guessed[covered] = label
    return guessed


def gains_of(problem: Problem, table: Table, before: Array, after: Array, found: Class | None = None) -> Array:
    """For each lexeme, the weight of what is right only `after` less that right only `before`."""
    change = table.bits.unpack(after).view(np.int8) - table.bits.unpack(before).view(np.int8)
    if found:
        return np.bincount(problem.owners(found), change * problem.weights, len(found.members))
    return np.bincount(problem.lexemes, change * problem.weights, len(problem.shapes.rows))


def invent(
    problem: Problem, table: Table, clauses: list[Found], costs: Costs, is_listed: Array
) -> tuple[list[Found], list[Class]]:
    """The list with new classes in it, and those classes."""
    classes = []
    right = table.right(clauses)
    hopes = np.bitwise_count(table.has & ~right) @ table.bits.weights
    for label in np.argsort(-hopes, kind="stable").tolist():
        while table.bits.weight(table.has[label] & ~right) > 2 * costs.clause:
            added, gains = _class_clauses(problem, table, right, label, costs.clause)
            length = sum(costs.clause + table.length(clause) + CLASS_COST for clause in added)
            if np.maximum(gains, 0).sum() < length + _LEAST_SAVING + 1:
                break
            found = class_for(gains, problem.shapes, costs, is_listed)
            if found.saving < length + _LEAST_SAVING:
                break
            classes.append(found)
            table = problem.with_classes(table, [found])
            is_listed = is_listed | (found.members != found.guessed)
            is_member = (len(table.costs) - 1,)
            for clause in added:
                clauses = [Found(clause.label, (*clause.tests, is_member)), *clauses]
                right = table.overruled(right, clauses[0])
    return clauses, classes


def _class_clauses(
    problem: Problem, table: Table, right: Array, label: int, cost: float
) -> tuple[list[Found], Array]:
    """Starting from the lexemes that lack this label: the clauses that they need, then the lexemes
    that those clauses help, and so on."""
    lacking = table.bits.unpack(table.has[label] & ~right)
    gains = np.bincount(problem.lexemes, lacking * problem.weights, len(problem.shapes.rows))
    plain = table.dearer(K("mextra", 1.0))
    added: list[Found] = []
    for turn in range(K("mturns", 3)):
        is_member = gains > K("mfloor", 0.3)
        within = table.bits.pack(is_member[problem.lexemes])
        if turn:
            added = extended(plain, cost, (), within, ~right)[::-1]
        else:
            added = list(filter(None, [grow(plain, label, right, within, cost)[1]]))
        after = right
        for clause in added:
            after = table.overruled(after, clause)
        gains = gains_of(problem, table, right, after)
        if not added or (turn and np.array_equal(is_member, gains > K("mfloor", 0.3))):
            break
    return added, gains
