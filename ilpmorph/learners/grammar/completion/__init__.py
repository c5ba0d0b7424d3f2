"""Guessing the forms of empty cells, by a vote.

Filling every cell would take lemmas × tags steps. So only a few cells, the principal parts, are
filled for every lemma that is asked about, and they help to decide its other forms.
"""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from ilpmorph.learners.grammar.completion.cells import Cell, Guess, Question, Table
from ilpmorph.learners.grammar.completion.parts import Costs, principal_parts
from ilpmorph.learners.grammar.completion.traits import Traits
from ilpmorph.learners.grammar.completion.transducer import Transducer
from ilpmorph.learners.grammar.completion.voting import Ballot, Election, count
from ilpmorph.learners.grammar.knobs import K
from ilpmorph.support.workers import Workers

__all__ = ["Question", "Table", "complete"]

_DONORS_OF_A_PART = K("pdonors", 100)
_NEAR_CELLS = K("near", 10)
_NEAR_PARTS = K("nearparts", 4)
_LEMMAS_FOR_DONORS = 200
_AMPLE_EXAMPLES = 15_000
_SHARES = 2
"""Fixed, so that the guesses do not depend on the number of workers."""


class _Job(NamedTuple):
    """Questions on some cells of a word class whose principal parts are filled."""

    election: Election
    filled: list[Cell]
    parts: list[Cell]
    costs: Costs
    asked: dict[Cell, list[str]]


def complete(table: Table, questions: Sequence[Question], workers: Workers) -> list[Guess | None]:
    """A guess for each question, where there is one."""
    found: dict[Question, Guess | None] = {}
    jobs = []
    for job in _jobs(table, questions):
        for part in job.parts:
            found |= {Question(w, part.number): part.inferred.get(w) for w in job.asked.pop(part, ())}
        asked = list(job.asked.items())
        jobs += [job._replace(asked=dict(asked[n::_SHARES])) for n in range(_SHARES)]
    for guesses in workers.map("Guessing", _guesses, jobs):
        found |= guesses
    return [found[question] for question in questions]


def ballots(table: Table, questions: Sequence[Question]) -> Iterator[tuple[Question, list[Ballot]]]:
    """Each question with what each voter says to it."""
    for job in _jobs(table, questions):
        yield from _ballots(job)


def _jobs(table: Table, questions: Sequence[Question]) -> Iterator[_Job]:
    """With ample examples, counting does nearly as well as the transducer, and is much quicker."""
    is_sparse = sum(map(len, table.columns)) < _AMPLE_EXAMPLES
    election = Election(table, Transducer(table) if is_sparse and questions else None)
    traits = Traits(table.vowels)
    cells = [Cell(n, *its, traits) for n, its in enumerate(zip(table.features, table.columns, strict=True))]
    asked: dict[int, dict[Cell, list[str]]] = {}
    for lemma, cell in dict.fromkeys(questions):
        asked.setdefault(table.word_classes[cell], {}).setdefault(cells[cell], []).append(lemma)
    for word_class, its in asked.items():
        filled = [c for c in cells if c.attested and table.word_classes[c.number] == word_class]
        filled.sort(key=lambda cell: -len(cell.attested))
        attested = list({lemma: None for cell in filled for lemma in cell.attested})
        lemmas = list(dict.fromkeys(chain(attested[:_LEMMAS_FOR_DONORS], *its.values())))
        parts, costs = principal_parts([c for n, c in enumerate(filled) if n < _DONORS_OF_A_PART or c in its], len(lemmas))
        for part in parts:
            missing = [lemma for lemma in lemmas if lemma not in part.attested]
            donors = [*parts, *_nearest(part, filled, _DONORS_OF_A_PART)]
            found = election.ballots(part, missing, donors)
            part.inferred = {lemma: guess for lemma, said in found if (guess := count(said))}
        yield _Job(election, filled, parts, costs, its)


def _guesses(job: _Job) -> dict[Question, Guess | None]:
    return {question: count(its) for question, its in _ballots(job)}


def _ballots(job: _Job) -> Iterator[tuple[Question, list[Ballot]]]:
    election, filled, parts, costs, asked = job
    election.prepare(Question(lemma, cell.number) for cell, its in asked.items() for lemma in its)
    for cell, lemmas in asked.items():
        if cell.attested:
            closest = sorted(parts, key=lambda part: costs.get((part, cell), 0))[:_NEAR_PARTS]
            found = election.ballots(cell, lemmas, [*closest, *_nearest(cell, filled, _NEAR_CELLS)])
        else:
            found = election.ballots_by_analogy(cell, lemmas, _nearest(cell, filled, len(filled)))
        yield from ((Question(lemma, cell.number), its) for lemma, its in found)


def _nearest(target: Cell, cells: list[Cell], limit: int) -> list[Cell]:
    return sorted(cells, key=target.distance)[: limit + 1]
