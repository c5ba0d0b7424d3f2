"""Who is in a class, or undergoes a change: a decision list for new words, and entries."""

from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.conditions import Conditions
from ilpmorph.learners.grammar.decision_lists import (
    Clause,
    Problem,
    labels_by,
    learn_list,
    list_cost,
)
from ilpmorph.support.numerics import Array


class Candidates(NamedTuple):
    """Lexemes: what holds of each, and whether the lexicon can have an entry for it."""

    conditions: Conditions
    can_be_listed: Array

    def among(self, lexemes: Array) -> "Candidates":
        return Candidates(self.conditions.among(lexemes), self.can_be_listed[lexemes])


class Evidence(NamedTuple):
    """What each choice, a column, is worth to each lexeme: by all forms, and by attested ones."""

    worth: Array
    attested: Array


class Members(NamedTuple):
    """The choice that the `clauses` make for each lexeme, and the `final` one, with entries.
    `worth` is what each then gets, less its entry, and `attested` is that part of the evidence.
    `cost` is that of the clauses."""

    clauses: list[Clause]
    by_rule: Array
    final: Array
    worth: Array
    cost: float
    attested: Array


def members_by(candidates: Candidates, evidence: Evidence, default: int | None = None) -> Members:
    """Only a lexeme whose attested forms speak for a choice is a witness for it."""
    attested = evidence.attested
    witnesses = (attested >= attested.max(axis=1, keepdims=True)) & np.ptp(
        attested, 1, keepdims=True
    ).astype(bool)
    values = at_least_an_entry(candidates, evidence)
    default = int(values.sum(axis=0).argmax()) if default is None else default
    telling = np.flatnonzero(np.ptp(values, axis=1))
    problem = Problem(candidates.conditions.among(telling), values[telling], witnesses[telling])
    return members_given(candidates, evidence, learn_list(problem, default))


def members_given(candidates: Candidates, evidence: Evidence, clauses: list[Clause]) -> Members:
    """A lexeme gets an entry where that pays, and never on guessed forms alone."""
    worth, attested = evidence
    lexemes, best = np.arange(len(worth)), worth.argmax(axis=1)
    by_rule = labels_by(candidates.conditions, clauses)
    pays = worth[lexemes, best] - worth[lexemes, by_rule] > costs.ENTRY
    is_shown = attested[lexemes, best] > attested[lexemes, by_rule]
    final = np.where(candidates.can_be_listed & pays & is_shown, best, by_rule)
    values = at_least_an_entry(candidates, evidence)[lexemes, by_rule]
    return Members(
        clauses, by_rule, final, values, list_cost(candidates.conditions, clauses), attested
    )


def at_least_an_entry(candidates: Candidates, evidence: Evidence) -> Array:
    """A wrong choice costs no more than the entry that mends it, however many forms it spoils."""
    most = np.where(candidates.can_be_listed, costs.ENTRY, costs.UNLISTED)
    return np.clip(evidence.worth, (evidence.worth.max(axis=1) - most)[:, None], None)
