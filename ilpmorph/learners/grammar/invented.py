"""Invented predicates: classes of lexemes, and groups of cells.

Each is defined by a decision list of its own. A class goes by a lemma's shape, and has an entry in
the lexicon for each lemma that this would get wrong. A group goes by a tag's features.
"""

from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.search import learn_list
from ilpmorph.learners.grammar.table import Clause, Prices, Table
from ilpmorph.support.numerics import Array

_TELLING = 0.05


class Things(NamedTuple):
    """The lexemes, or with `are_cells` the concepts. `rows` has the numbers of the conditions that
    hold of each, and `is_known` says which may have an entry in the lexicon."""

    rows: Array
    prices: Prices
    is_known: Array
    are_cells: bool = False

    def meeting(self, clause: Clause) -> Array:
        """The numbers of those that pass a clause's tests."""
        found = np.arange(len(self.rows))
        for test in clause.tests:
            is_asked = np.zeros(len(self.prices.costs), dtype=bool)
            is_asked[list(test)] = True
            found = found[is_asked[self.rows[found]].any(axis=1)]
        return found


class Invented(NamedTuple):
    """A class, or with `of_cells` a group. In its `definition`, label 1 is yes and 0 is no.

    `guessed` and `members` are flags; where they differ, there is an entry. `gains` is what
    membership is worth to each, `saving` their sum less all costs, and `cost` what a clause pays
    to ask for the predicate.
    """

    definition: list[Clause]
    guessed: Array
    members: Array
    gains: Array
    saving: float
    of_cells: bool
    cost: float = costs.INVENTED

    @property
    def length(self) -> float:
        """The cost of its definition and entries, and of the examples that they leave wrong."""
        return float(np.maximum(self.gains, 0).sum()) - self.saving

    @property
    def is_listed(self) -> Array:
        return np.asarray(self.members != self.guessed)


def defined(gains: Array, things: Things) -> Invented:
    """The class or group whose membership is worth `gains` to each of the things."""
    definition = _definition(gains, things)
    guessed = np.zeros(len(gains), dtype=bool)
    for clause in reversed(definition):
        guessed[things.meeting(clause)] = clause.label
    members = np.where(things.is_known & (np.abs(gains) > costs.ENTRY), gains > 0, guessed)
    length = sum(costs.CLAUSE + things.prices.of(clause) for clause in definition)
    saving = float(gains @ members) - length - costs.ENTRY * np.count_nonzero(members != guessed)
    return Invented(definition, guessed, members, gains, saving, things.are_cells)


def _definition(gains: Array, things: Things) -> list[Clause]:
    """A lexeme counts once however many forms it has, since one entry would set it right."""
    telling = np.flatnonzero(np.abs(gains) > _TELLING)
    is_member, weights, rows = gains[telling] > 0, np.abs(gains[telling]), things.rows[telling]
    if not is_member.any():
        return []
    used, numbers = np.unique(rows, return_inverse=True)
    table = Table.of(
        things.prices.only(used),
        weights if things.are_cells else np.minimum(weights, 1),
        numbers.reshape(rows.shape),
        is_member.astype(int),
        np.ones((2, len(rows)), dtype=bool),
    )
    clauses = learn_list(table, costs.CLAUSE if things.are_cells else costs.GUESSING_CLAUSE)
    return [clause.renumbered(dict(enumerate(used.tolist()))) for clause in clauses]
