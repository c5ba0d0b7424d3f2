"""Who is in a class, or undergoes a change: a decision list for new words, and entries."""

from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.who.conditions import Conditions
from ilpmorph.learners.grammar.who.decision_lists import (
    Clause,
    Problem,
    labels_by,
    learn_list,
    list_cost,
)
from ilpmorph.support.numerics import Array

_TIE = 0.01


class Candidates(NamedTuple):
    """Lexemes: what holds of each, and whether the lexicon can have an entry for it. The cost of
    a clause about them is multiplied by `dearness`. Only those that `are_heard` have a say in
    the clauses."""

    conditions: Conditions
    can_be_listed: Array
    dearness: float
    are_heard: Array

    def among(self, lexemes: Array) -> Candidates:
        conditions, can_be_listed = self.conditions.among(lexemes), self.can_be_listed[lexemes]
        return Candidates(conditions, can_be_listed, self.dearness, self.are_heard[lexemes])


class Evidence(NamedTuple):
    """What each choice, a column, is worth to each lexeme: by all forms, and by attested ones."""

    worth: Array
    attested: Array


class Members(NamedTuple):
    """The choice that the `clauses` make for each lexeme, and the `final` one, with entries.
    `profit` is what they gain over giving all lexemes the first choice, less their own cost."""

    clauses: list[Clause]
    by_rule: Array
    final: Array
    profit: float
    attested: Array

    def spread(self, places: Array, size: int) -> Members:
        """With its lexemes at these places among so many. The others get the first choice."""
        by_rule, final = np.zeros((2, size), dtype=int)
        attested = np.zeros((size, self.attested.shape[1]))
        by_rule[places], final[places], attested[places] = self.by_rule, self.final, self.attested
        return Members(self.clauses, by_rule, final, self.profit, attested)


def members_by(candidates: Candidates, evidence: Evidence, default: int | None = None) -> Members:
    """Only a lexeme whose attested forms speak for a choice is a witness for it."""
    attested = evidence.attested
    best, worst = attested.max(axis=1, keepdims=True), attested.min(axis=1, keepdims=True)
    witnesses = (attested >= best) & (attested > worst)
    values = _values(candidates, evidence.worth)
    default = int(values.sum(axis=0).argmax()) if default is None else default
    telling = np.flatnonzero(np.ptp(values, axis=1) * candidates.are_heard)
    conditions, worth = candidates.conditions.among(telling), values[telling] / candidates.dearness
    problem = Problem(conditions, worth, witnesses[telling], costs.WITNESSES)
    return members_given(candidates, evidence, learn_list(problem, default))


def members_given(candidates: Candidates, evidence: Evidence, clauses: list[Clause]) -> Members:
    """A lexeme gets an entry where that pays, unless its attested forms speak against it."""
    worth, attested = evidence
    values, may_be_listed = _values(candidates, worth), candidates.can_be_listed
    lexemes, best = np.arange(len(worth)), worth.argmax(axis=1)
    by_rule = labels_by(candidates.conditions, clauses)
    pays = worth[lexemes, best] - worth[lexemes, by_rule] > costs.ENTRY
    is_shown = attested[lexemes, best] > attested[lexemes, by_rule] + _TIE
    is_listed: Array = may_be_listed & pays & is_shown
    final = np.where(is_listed, best, by_rule)
    gains = values[lexemes, by_rule] - np.where(may_be_listed, worth[:, 0], values[:, 0])
    profit = float(gains.sum()) - candidates.dearness * list_cost(candidates.conditions, clauses)
    return Members(clauses, by_rule, final, profit, attested)


def _values(candidates: Candidates, worth: Array) -> Array:
    """What each choice is worth if a rule makes it. A wrong one costs no more than an entry."""
    most = np.where(candidates.can_be_listed, costs.ENTRY, costs.UNLISTED)
    return np.asarray(np.maximum(worth, (worth.max(axis=1) - most)[:, None]))
