"""Building and recognising clauses that swap an affix."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ilpmorph.rules.clause import EXAMPLES_SHOWN, Clause
from ilpmorph.rules.terms import A, B, Letters, Literal, Term, Var, variables


class EdgeChange(NamedTuple):
    """At the `prefix` or `suffix` edge, `old` gives way to `new`: -a → -e."""

    edge: str
    stem: Term
    old: Letters
    new: Letters


def removed(word: Var, stem: Var, affix: Letters, edge: str) -> tuple[Literal, ...]:
    """The goal that takes a `prefix` or `suffix` off. With no affix, the word is its own stem."""
    return (added(word, stem, affix, edge),) if affix else ()


def added(word: Var, stem: Var, affix: Letters, edge: str) -> Literal:
    """The goal that `word` is `stem` with an affix: `split(B,C,[e])` for the suffix -e."""
    if not affix:
        return Literal("=", word, stem)
    return Literal("split", word, *((affix, stem) if edge == "prefix" else (stem, affix)))


def edge_change(clause: Clause) -> EdgeChange | None:
    """What a clause does, if all it does is swap one prefix or one suffix."""
    if clause.is_exception or len(clause.guard) > 1 or len(clause.output) != 1:
        return None
    old, new = (_affix(goals) for goals in (clause.guard, clause.output))
    stem = variables(clause.guard)[-1] if old and variables(clause.guard) else A
    for edge in "suffix", "prefix":
        expected = removed(A, stem, old, edge), (added(B, stem, new, edge),)
        if (clause.guard, clause.output) == expected:
            return EdgeChange(edge, stem, old, new)
    return None


def _affix(goals: Sequence[Literal]) -> Letters:
    lists = (term for goal in goals for term in goal.arguments if isinstance(term, tuple))
    return tuple(map(str, next(lists, ())))


def with_evidence(clause: Clause, pairs: Sequence[tuple[Letters, Letters]]) -> Clause:
    """The clause with the count and first few of the pairs that it covers, for its comment."""
    return replace(clause, support=len(pairs), examples=tuple(pairs[:EXAMPLES_SHOWN]))
