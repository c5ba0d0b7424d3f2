"""Guessing the forms of empty cells, by a vote of counted rewrites and a transducer."""

from collections.abc import Iterator, Sequence
from functools import partial

from ilpmorph.learners.grammar.guesses.completion.cells import Guess, Question, Table
from ilpmorph.learners.grammar.guesses.completion.counting import Counts
from ilpmorph.learners.grammar.guesses.completion.transducer import transduced
from ilpmorph.learners.grammar.guesses.completion.voting import Election
from ilpmorph.support.voting import Ballot
from ilpmorph.support.workers import Workers

_AMPLE_FORMS = 25_000
"""With so many, counting is enough."""


def ballots(
    table: Table, questions: Sequence[Question], workers: Workers
) -> Iterator[list[Ballot]]:
    """What each voter says. Another core runs the transducer while this one counts."""
    counting = partial(Counts(table).ballots, questions)
    if sum(map(len, table.columns)) > _AMPLE_FORMS:
        counted, forms = counting(), [Guess("", 0)] * len(questions)
    else:
        counted, forms = workers.beside("Guessing", counting, partial(transduced, table, questions))
    return map(Election(table).ballots, questions, counted, forms, strict=True)
