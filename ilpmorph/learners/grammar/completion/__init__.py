"""Guessing the forms of empty cells, by a vote of counted rewrites and a transducer."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from operator import call
from typing import Any

from ilpmorph.learners.grammar.completion.cells import Guess, Question, Table
from ilpmorph.learners.grammar.completion.counting import counted
from ilpmorph.learners.grammar.completion.transducer import transduced
from ilpmorph.learners.grammar.completion.voting import Ballot, Election, count
from ilpmorph.support.workers import Workers

__all__ = ["Question", "Table", "ballots", "complete"]


def complete(table: Table, questions: Sequence[Question], workers: Workers) -> list[Guess | None]:
    """A guess for each question, where there is one."""
    return list(map(count, ballots(table, questions, workers))) if questions else []


def ballots(
    table: Table, questions: Sequence[Question], workers: Workers
) -> Iterator[list[Ballot]]:
    """For each question, what each voter says. One core trains the transducer while one counts."""
    jobs: list[Callable[[], Any]] = [partial(f, table, questions) for f in (counted, transduced)]
    return map(Election(table).ballots, questions, *workers.map("Guessing", call, jobs))
