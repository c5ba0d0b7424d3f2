"""Guessing the forms of empty cells, by a vote of counted rewrites and a transducer."""

from collections.abc import Iterator, Sequence
from functools import partial

from ilpmorph.learners.grammar.guesses.completion.cells import Guess, Question, Table
from ilpmorph.learners.grammar.guesses.completion.counting import Counts
from ilpmorph.learners.grammar.guesses.completion.transducer import Transducer, transduced
from ilpmorph.learners.grammar.guesses.completion.voting import Election
from ilpmorph.support.voting import Ballot
from ilpmorph.support.workers import Workers

_AMPLE_FORMS = 25_000
"""With so many, counting is enough."""


class Completion:
    """What is learned for the first questions is kept for later ones."""

    def __init__(self, table: Table, workers: Workers) -> None:
        self._table, self._workers = table, workers
        self._counts, self._election = Counts(table), Election(table)
        self._transducer: Transducer | None = None

    def ballots(self, questions: Sequence[Question]) -> Iterator[list[Ballot]]:
        """What each voter says. Another core runs the transducer while this one counts."""
        counting = partial(self._counts.ballots, questions)
        if not questions or sum(map(len, self._table.columns)) > _AMPLE_FORMS:
            counted, forms = counting(), [Guess("", 0)] * len(questions)
        else:
            transducing = partial(transduced, self._transducer or self._table, questions)
            counted, transduction = self._workers.beside("Guessing", counting, transducing)
            self._transducer, forms = transduction
        return map(self._election.ballots, questions, counted, forms, strict=True)
