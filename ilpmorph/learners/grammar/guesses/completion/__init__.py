"""Guessing the forms of empty cells, by a vote of counted rewrites and a transducer."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import repeat

from ilpmorph.learners.grammar.guesses.completion.cells import Guess, Question, Table
from ilpmorph.learners.grammar.guesses.completion.counting import Counts
from ilpmorph.learners.grammar.guesses.completion.transducer import Transducer, transduced
from ilpmorph.learners.grammar.guesses.completion.voting import Ballot, Election, count
from ilpmorph.support.workers import Workers

__all__ = ["Completion", "Guess", "Question", "Table"]

_AMPLE_FORMS = 25_000
"""With so many, counting is enough."""


class Completion:
    """What is learned for the first questions is kept for later ones."""

    def __init__(self, table: Table, workers: Workers) -> None:
        self._table, self._workers = table, workers
        self._counts, self._election = Counts(table), Election(table)
        self._transducer: Transducer | None = None

    def guesses(self, questions: Sequence[Question]) -> list[Guess | None]:
        """A guess for each question, where there is one."""
        return list(map(count, self.ballots(questions))) if questions else []

    def ballots(self, questions: Sequence[Question]) -> Iterator[list[Ballot]]:
        """What each voter says. Another core runs the transducer while this one counts."""
        counting = partial(self._counts.ballots, questions)
        if sum(map(len, self._table.columns)) > _AMPLE_FORMS:
            return map(self._election.ballots, questions, counting(), repeat(Guess("", 0)))
        transducing = partial(transduced, self._transducer or self._table, questions)
        counted, transduction = self._workers.beside("Guessing", counting, transducing)
        self._transducer, forms = transduction
        return map(self._election.ballots, questions, counted, forms, strict=False)
