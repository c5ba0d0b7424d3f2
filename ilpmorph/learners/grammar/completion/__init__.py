"""Guessing the forms of empty cells, by a vote."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ilpmorph.learners.grammar.completion.cells import Cell, Guess, Question, Table
from ilpmorph.learners.grammar.completion.traits import Traits
from ilpmorph.learners.grammar.completion.voting import Ballot, Election, count
from ilpmorph.support.workers import Workers

__all__ = ["Question", "Table", "ballots", "complete"]

_SHARES = 2
"""Fixed, so that the guesses do not depend on the number of workers."""


class _Job(NamedTuple):
    """The lemmas to guess in some cells, and the cells that have forms, by word class."""

    election: Election
    asked: list[tuple[Cell, list[str]]]
    filled: dict[int, list[Cell]]


def complete(table: Table, questions: Sequence[Question], workers: Workers) -> list[Guess | None]:
    """A guess for each question, where there is one."""
    if not questions:
        return []
    job = _job(table, questions)
    jobs = [job._replace(asked=job.asked[n::_SHARES]) for n in range(_SHARES)]
    found: dict[Question, Guess | None] = {}
    for guesses in workers.map("Guessing", _guesses, jobs):
        found |= guesses
    return [found[question] for question in questions]


def ballots(table: Table, questions: Sequence[Question]) -> Iterator[tuple[Question, list[Ballot]]]:
    """Each question with what each voter says to it."""
    return _ballots(_job(table, questions))


def _job(table: Table, questions: Sequence[Question]) -> _Job:
    election = Election(table)
    traits = Traits(table.vowels)
    columns = zip(table.word_classes, table.features, table.columns, strict=True)
    cells = [Cell(number, *its, traits) for number, its in enumerate(columns)]
    asked: dict[Cell, list[str]] = {}
    for lemma, number in dict.fromkeys(questions):
        asked.setdefault(cells[number], []).append(lemma)
    filled: dict[int, list[Cell]] = {}
    for cell in sorted((cell for cell in cells if cell.attested), key=lambda c: -len(c.attested)):
        filled.setdefault(cell.word_class, []).append(cell)
    return _Job(election, list(asked.items()), filled)


def _guesses(job: _Job) -> dict[Question, Guess | None]:
    return {question: count(its) for question, its in _ballots(job)}


def _ballots(job: _Job) -> Iterator[tuple[Question, list[Ballot]]]:
    election, asked, filled = job
    election.prepare([Question(lemma, cell.number) for cell, its in asked for lemma in its])
    for cell, lemmas in asked:
        near = sorted(filled.get(cell.word_class, ()), key=cell.distance)
        poll = election.ballots if cell.attested else election.ballots_by_analogy
        yield from ((Question(lemma, cell.number), its) for lemma, its in poll(cell, lemmas, near))
