"""Groups of cells that no one set of features picks out, but that several rules share.

Spanish o → ue, e → ie and e → i all happen in the present singular and third plural. Stated once,
those cells make each change one rule, and a rare change needs no evidence of its own for each cell.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.invented import Invented, Things, defined
from ilpmorph.learners.grammar.problems import Problem
from ilpmorph.support.numerics import Array

_MOST_NEW = 150
_LEAST_WEIGHT = 3
_TOLERATED_LOSS = 0.12
_MOST_SAY = 5


def proposed_groups(
    problems: Sequence[Problem], concepts: Things, old: Sequence[Invented]
) -> list[Invented]:
    """Labels that occur in much the same cells pool their evidence. No one of them decides."""
    needs = [gains for problem in problems for gains in _needs(problem, len(concepts.rows))]
    needs.sort(key=lambda gains: -np.maximum(gains, 0).sum())
    pools = (pool for pool in _pools(needs, concepts, old) if len(pool) > 1)
    groups = (
        shared_by(len(pool), defined(np.clip(pool, -_MOST_SAY, _MOST_SAY).sum(axis=0), concepts))
        for pool in pools
    )
    return [group for group in groups if len(group.definition) > 1]


def shared_by(users: int, group: Invented) -> Invented:
    """The clauses that ask for a group pay for half of its definition between them."""
    return group._replace(cost=costs.INVENTED + len(group.definition) / (2 * users))


def _pools(needs: Sequence[Array], concepts: Things, old: Sequence[Invented]) -> list[list[Array]]:
    """Each need joins the group that serves it best, or starts one if none serves it well."""
    groups = list(old)
    pools: list[list[Array]] = [[] for _ in old]
    for gains in needs:
        most = np.maximum(gains, 0).sum()
        served = [gains @ group.members for group in groups]
        if served and most - max(served) < max(1, _TOLERATED_LOSS * most):
            pools[int(np.argmax(served))].append(gains)
        elif len(groups) < _MOST_NEW + len(old):
            groups.append(defined(gains, concepts))
            pools.append([gains])
    return pools[len(old) :]


def _needs(problem: Problem, size: int) -> Iterator[Array]:
    """For each label, what giving it to a concept is worth among the lexemes that have it."""
    lexemes, concepts, weights = problem.lexemes, problem.concepts, problem.weights
    totals = np.bincount(problem.labels, weights)
    for label in np.flatnonzero(totals[1:] >= _LEAST_WEIGHT) + 1:
        signed = np.where(problem.labels == label, weights, -weights)
        has_it = np.bincount(lexemes, np.maximum(signed, 0)) > 0
        gains = np.bincount(concepts, signed * has_it[lexemes], size)
        has_it = np.bincount(lexemes, signed * (gains[concepts] > 0)) > 0
        gains = np.bincount(concepts, signed * has_it[lexemes], size)
        if np.count_nonzero(gains > 0) > 1:
            yield gains
