"""Inflection classes, invented where a list keeps failing for the same lemmas.

A class must pay for its clauses in the list, for its definition, and for its entries.
"""

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.growing import grow
from ilpmorph.learners.grammar.invented import Invented, defined
from ilpmorph.learners.grammar.problems import Problem
from ilpmorph.learners.grammar.search import mending
from ilpmorph.learners.grammar.table import Clause, Table
from ilpmorph.support.numerics import Array

_LEAST_SAVING = 0.5
_LEAST_GAIN = 0.3
_SHAPE_SURCHARGE = 1.0
_TURNS = 2


def with_new_classes(
    problem: Problem, table: Table, clauses: list[Clause]
) -> tuple[list[Clause], list[Invented]]:
    """The list with clauses for new classes in front, and those classes."""
    classes = []
    right = table.right(clauses)
    for label in np.argsort(-table.bits.weights(table.has & ~right), kind="stable").tolist():
        while table.bits.weight(table.has[label] & ~right) > 2 * costs.CLAUSE:
            added, gains = _class_clauses(problem, table, right, label)
            if not (found := _class_if_it_pays(problem, table, added, gains)):
                break
            classes.append(found)
            is_member = (len(table.holds),)
            table = problem.with_invented(table, [found])
            added = [Clause(its.label, (*its.tests, is_member)) for its in added]
            clauses, right = [*added, *clauses], table.right(added, right)
    return clauses, classes


def _class_if_it_pays(
    problem: Problem, table: Table, clauses: list[Clause], gains: Array
) -> Invented | None:
    least = _LEAST_SAVING + sum(costs.CLAUSE + costs.INVENTED + table.prices.of(c) for c in clauses)
    if np.maximum(gains, 0).sum() < least + costs.GUESSING_CLAUSE:
        return None
    found = defined(gains, problem.shapes)
    return found if found.saving >= least else None


def _class_clauses(
    problem: Problem, table: Table, right: Array, label: int
) -> tuple[list[Clause], Array]:
    """Starting from the lexemes that lack this label: the clauses that they need, then the lexemes
    that those clauses help, and so on. Also gives what the clauses are worth to each lexeme."""
    plain = table.dearer(_SHAPE_SURCHARGE)

    def helped(gains: Array) -> Array:
        return table.bits.pack((gains > _LEAST_GAIN)[problem.lexemes])

    gains = problem.gains(table, right, right | table.has[label])
    _, first = grow(plain, label, right, helped(gains), costs.CLAUSE)
    clauses = [first] if first else []
    gains = problem.gains(table, right, table.right(clauses, right))
    for _ in range(_TURNS if first else 0):
        within = helped(gains)
        clauses = mending(plain, costs.CLAUSE, [], right, within[None])
        gains = problem.gains(table, right, table.right(clauses, right))
        if not clauses or np.array_equal(within, helped(gains)):
            break
    return clauses, gains
