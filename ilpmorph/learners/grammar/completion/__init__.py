"""Guessing the forms of empty cells, by a vote.

Filling every cell would take lemmas × tags steps. So only a few cells, the principal parts, are
filled for every lemma that is asked about, and they help to decide its other forms.
"""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from ilpmorph.learners.grammar.completion.cells import Cell, Guess, Question, Table
from ilpmorph.learners.grammar.completion.parts import principal_parts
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
"""Fixed, since the guesses may depend on it and must not depend on the number of workers."""


class _Job(NamedTuple):
    table: Table
    questions: Sequence[Question]
    transducer: Transducer | None


def complete(table: Table, questions: Sequence[Question], workers: Workers) -> list[Guess | None]:
    """A guess for each question, where there is one."""
    transducer = transducer_for(table)
    lemmas = {lemma: n % _SHARES for n, lemma in enumerate(dict.fromkeys(q.lemma for q in questions))}
    shares = [[q for q in questions if lemmas[q.lemma] == share] for share in range(_SHARES)]
    found: dict[Question, Guess | None] = {}
    for guesses in workers.map("Guessing", _guesses, [_Job(table, its, transducer) for its in shares]):
        found |= guesses
    return [found[question] for question in questions]


def transducer_for(table: Table) -> Transducer | None:
    """With ample examples, counting does nearly as well in a fraction of the time."""
    return Transducer(table) if sum(map(len, table.columns)) < _AMPLE_EXAMPLES else None


def _guesses(job: _Job) -> dict[Question, Guess | None]:
    return {question: count(its) for question, its in ballots(*job)}


def ballots(
    table: Table, questions: Sequence[Question], transducer: Transducer | None
) -> Iterator[tuple[Question, list[Ballot]]]:
    """Each question with what each voter says to it."""
    asked: dict[int, dict[int, list[str]]] = {}
    for lemma, cell in dict.fromkeys(questions):
        asked.setdefault(table.word_classes[cell], {}).setdefault(cell, []).append(lemma)
    traits = Traits(table.vowels)
    for word_class, lemmas in asked.items():
        numbers = [n for n, its in enumerate(table.word_classes) if its == word_class]
        cells = [Cell(n, table.features[n], table.columns[n], traits) for n in numbers]
        cells.sort(key=lambda cell: -len(cell.attested))
        for cell, found in _in_word_class(cells, lemmas, Election(table, transducer)):
            yield from ((Question(lemma, cell.number), found[lemma]) for lemma in lemmas[cell.number])


def _in_word_class(
    cells: list[Cell], asked: dict[int, list[str]], election: Election
) -> Iterator[tuple[Cell, dict[str, list[Ballot]]]]:
    filled = [cell for cell in cells if cell.attested]
    attested = list({lemma: None for cell in filled for lemma in cell.attested})
    lemmas = list(dict.fromkeys(chain(attested[:_LEMMAS_FOR_DONORS], *asked.values())))
    parts, costs = principal_parts(filled, len(lemmas))
    for part in parts:
        wanted = [*asked.get(part.number, ()), *(w for w in lemmas if w not in part.attested)]
        donors = [*parts, *_nearest(part, filled, _DONORS_OF_A_PART)]
        found = election.ballots(part, list(dict.fromkeys(wanted)), donors)
        part.inferred = {lemma: guess for lemma, its in found.items() if (guess := count(its))}
        if part.number in asked:
            yield part, found
    others = [cell for cell in cells if cell.number in asked and cell not in parts]
    election.prepare([Question(lemma, cell.number) for cell in others for lemma in asked[cell.number]])
    for cell in others:
        if not cell.attested:
            yield cell, election.ballots_by_analogy(cell, asked[cell.number], _nearest(cell, filled, len(filled)))
            continue
        closest = sorted(parts, key=lambda part: costs[part, cell])[:_NEAR_PARTS]
        donors = [*closest, *_nearest(cell, filled, _NEAR_CELLS)]
        yield cell, election.ballots(cell, asked[cell.number], donors)


def _nearest(target: Cell, cells: list[Cell], limit: int) -> list[Cell]:
    return sorted(cells, key=target.distance)[: limit + 1]
