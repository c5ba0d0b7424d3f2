"""A vote on a missing form, with the same factors for all languages."""

from collections.abc import Iterator, Sequence
from math import log, log1p
from typing import NamedTuple

from ilpmorph.learners.grammar.guesses.completion.cells import Guess, Question, Table
from ilpmorph.learners.grammar.guesses.completion.factors import FACTORS
from ilpmorph.learners.grammar.stems.harmony import spelled_out
from ilpmorph.support.voting import Ballot, chances
from ilpmorph.words.runs import runs_of


class Counted(NamedTuple):
    """The ballots that come from counting, and how many other forms of the lemma they had."""

    ballots: list[Ballot]
    other_forms: int


def winner(ballots: Sequence[Ballot]) -> Guess | None:
    """The answer with the most weight, and the chance that it is right."""
    return next((Guess(*best) for best in chances(FACTORS, ballots).items()), None)


class Election:
    """Gathers all the ballots on a question, with their answers spelled out."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self._size = log(sum(map(len, table.columns)) / 1000)
        words = {word for column in table.columns for pair in column.items() for word in pair}
        spelled = [spelled_out(word, table.alternations) for word in words]
        self._runs = {n: {run for word in spelled for run in runs_of(word, n)} for n in (2, 3)}

    def ballots(self, question: Question, counted: Counted, transduced: Guess) -> list[Ballot]:
        cast = [*counted.ballots, *self._of_transducer(question, transduced, counted.other_forms)]
        ballots = [self._spelled(ballot) for ballot in cast if ballot.odds]
        answers = [answer for ballot in ballots for answer in ballot.odds]
        return [*ballots, *self._by_sound(question.lemma, list(dict.fromkeys(answers)))]

    def _of_transducer(
        self, question: Question, guess: Guess, other_forms: int
    ) -> Iterator[Ballot]:
        (form, chance), size = guess, self._size
        if chance and self._table.columns[question.cell]:
            measures = 1, log(chance), chance, size, log1p(other_forms), size * chance, size**2
            yield Ballot("transducer", measures, {form: 1})
        elif chance:
            yield Ballot("transducer alone", (1, log(chance), size), {form: 1})

    def _by_sound(self, lemma: str, answers: Sequence[str]) -> Iterator[Ballot]:
        """An answer sounds right if its runs of letters occur in the corpus or in its lemma."""
        for length, known in self._runs.items():
            own = runs_of(lemma, length)
            odds = {x: 0.5 ** len(runs_of(x, length) - known - own) for x in answers}
            yield Ballot(f"runs of {length}", (1, self._size), odds)

    def _spelled(self, ballot: Ballot) -> Ballot:
        if not self._table.alternations:
            return ballot
        odds: dict[str, float] = {}
        for written, share in ballot.odds.items():
            answer = spelled_out(written, self._table.alternations)
            odds[answer] = odds.get(answer, 0) + share
        return ballot._replace(odds=odds)
