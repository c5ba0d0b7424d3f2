"""Groups of cells that no one set of features picks out, but that several rules share.

Spanish o → ue, e → ie and e → i all happen in the present singular and third plural. Stated once,
those cells make each change one rule, and a rare change needs no evidence of its own for each cell.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from ilpmorph.learners.grammar.classes import Costs, group_for
from ilpmorph.learners.grammar.knobs import K
from ilpmorph.learners.grammar.problems import CLASS_COST, Class, Problem, Shapes
from ilpmorph.support.numerics import Array

_MOST_GROUPS = K("groups", 150)


def proposed_groups(problems: Sequence[Problem], shapes: Shapes, costs: Costs, old: Sequence[Class]) -> list[Class]:
    """Labels that occur in much the same cells pool their evidence."""
    needs = [gains for problem in problems for gains in _needs(problem, len(shapes.rows))]
    needs.sort(key=lambda gains: -np.maximum(gains, 0).sum())
    groups, pools = list(old), [[] for _ in old]
    for gains in needs:
        best = np.maximum(gains, 0).sum()
        served = [gains @ group.members for group in groups]
        if served and best - max(served) < max(K("gslack", 1.0), K("gloss", 0.12) * best):
            pools[int(np.argmax(served))].append(gains)
        elif len(groups) < _MOST_GROUPS + len(old):
            groups.append(group_for(gains, shapes, costs))
            pools.append([gains])
    pooled = (
        priced(group_for(sum(np.clip(gains, -K("gclip", 5.0), K("gclip", 5.0)) for gains in pool), shapes, costs), len(pool))
        for pool in pools[len(old) :]
        if len(pool) >= K("gpool", 2)
    )
    return [group for group in pooled if len(group.guesser) > 1]


def priced(group: Class, users: int) -> Class:
    return group._replace(cost=CLASS_COST + K("gshare", 0.5) * len(group.guesser) / users)


def _needs(problem: Problem, size: int) -> Iterator[Array]:
    """For each label, what giving it to a concept is worth among the lexemes that have it."""
    lexemes, concepts, weights = problem.lexemes, problem.concepts, problem.weights
    totals = np.bincount(problem.labels, weights)
    for label in np.flatnonzero(totals[1:] >= K("gleast", 3.0)) + 1:
        signed = np.where(problem.labels == label, weights, -weights)
        carries = np.bincount(lexemes, np.maximum(signed, 0))
        for _ in range(2):
            gains = np.bincount(concepts, signed * (carries[lexemes] > 0), size)
            carries = np.bincount(lexemes, signed * (gains[concepts] > 0))
        if np.count_nonzero(gains > 0) > 1:
            yield gains
