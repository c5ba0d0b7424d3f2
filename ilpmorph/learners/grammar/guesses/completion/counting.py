"""The voters that count rewrites: from the lemma's spelling, and from its forms in other cells.

A cell with no forms has nothing to count, and goes by analogy with other cells.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice
from math import log, log1p
from typing import NamedTuple

from ilpmorph.learners.grammar.guesses.completion.cells import Cell, Question, Table, endings_of
from ilpmorph.learners.grammar.guesses.completion.factors import FACTORS
from ilpmorph.learners.grammar.guesses.completion.proportions import analogous, proportions
from ilpmorph.learners.grammar.guesses.completion.voting import Counted
from ilpmorph.support.voting import Ballot, trust
from ilpmorph.words.guesser import Guesser

_ATTESTED_PAIRS = 180
_PAIRS = 60
_GUESSED_PAIR_WEIGHT = 0.5
_SOURCES_OF_A_CELL = 16
_SOURCES_OF_A_FORM = 6
_GUESSED_SOURCES = 4


class _Source(NamedTuple):
    """Another cell, and how its forms turn into those of the cell that is guessed."""

    cell: Cell
    guesser: Guesser
    measures: tuple[float, ...]


class Counts:
    """The rewrites from one cell to another are counted when they are first needed."""

    def __init__(self, table: Table) -> None:
        columns = zip(table.word_classes, table.features, table.columns, strict=True)
        self._cells = [Cell(*column) for column in columns]
        self._filled = sorted(
            (c for c in self._cells if c.attested), key=lambda c: -len(c.attested)
        )
        self._source = cache(_source)

    def ballots(self, questions: Sequence[Question]) -> list[Counted]:
        """Those on each question."""
        asked: dict[int, list[str]] = {}
        for lemma, number in dict.fromkeys(questions):
            asked.setdefault(number, []).append(lemma)
        found: dict[Question, Counted] = {}
        for number, lemmas in asked.items():
            target = self._cells[number]
            others = (
                c for c in self._filled if c.word_class == target.word_class and c is not target
            )
            poll = self._by_rewrites if target.attested else _by_analogy
            polled = poll(target, lemmas, sorted(others, key=target.distance))
            found |= {Question(lemma, number): x for lemma, x in zip(lemmas, polled, strict=True)}
        return [found[question] for question in questions]

    def _by_rewrites(
        self, target: Cell, lemmas: Sequence[str], near: Sequence[Cell]
    ) -> Iterator[Counted]:
        wanted = set(lemmas)
        useful = (cell for cell in near if not wanted.isdisjoint(cell.attested))
        sources = [self._source(cell, target) for cell in islice(useful, _SOURCES_OF_A_CELL)]
        sources.sort(key=lambda source: -trust(FACTORS, "attested", (*source.measures, 0, 0)))
        for lemma in lemmas:
            shown = [source for source in sources if lemma in source.cell.attested]
            guessed = self._by_guessed_forms(lemma, target, near[:_SOURCES_OF_A_CELL])
            yield Counted([*_ballots(lemma, target, shown), *guessed], len(shown))

    def _by_guessed_forms(self, lemma: str, target: Cell, near: Sequence[Cell]) -> Iterator[Ballot]:
        """This cell may have no verb in -ir, while the next has one. Then `vivía` suggests `pedía`,
        and that suggests `pedías`."""
        endings = endings_of(lemma)
        lacking = endings - target.endings
        better = (x for x in near if lemma not in x.attested and not lacking.isdisjoint(x.endings))
        for rank, cell in enumerate(islice(better, _GUESSED_SOURCES), 1):
            form, odds = cell.form(lemma)
            if odds:
                _, guesser, measures = self._source(cell, target)
                measures += cell.usualness(lemma), len(lacking & cell.endings), log(rank)
                yield Ballot("guessed", measures, guesser.guesses(form))


def _ballots(lemma: str, target: Cell, sources: Sequence[_Source]) -> Iterator[Ballot]:
    """A form that inflects like most says little that is new, and so does each further form."""
    own, seen = target.by_spelling, len(endings_of(lemma) & target.endings)
    yield Ballot("spelling", (*_measures(own), log1p(len(sources)), seen), own.guesses(lemma))
    for rank, (cell, guesser, measures) in enumerate(sources[:_SOURCES_OF_A_FORM], 1):
        measures += cell.usualness(lemma), log(rank)
        yield Ballot("attested", measures, guesser.guesses(cell.attested[lemma]))


def _by_analogy(target: Cell, lemmas: Sequence[str], near: Sequence[Cell]) -> Iterator[Counted]:
    triples = proportions(target, near)
    for lemma in lemmas:
        ballots = []
        for cells in triples:
            forms, chances = zip(*(cell.form(lemma) for cell in cells), strict=True)
            if form := analogous(*forms):
                distances = cells[0].distance(target), cells[2].distance(target)
                measures = 1, min(chances), *distances, forms[0] == forms[1]
                ballots.append(Ballot("analogy", measures, {form: 1}))
        yield Counted(ballots, 0)


def _measures(guesser: Guesser) -> tuple[float, ...]:
    return 1, guesser.purity, guesser.variety, log(guesser.mass)


def _source(cell: Cell, target: Cell) -> _Source:
    """Few lemmas are attested in both cells, so guessed forms make up the number."""
    both = list(islice((w for w in target.attested if w in cell.attested), _ATTESTED_PAIRS))
    pairs = [(cell.attested[w], target.attested[w]) for w in both]
    weights = [1.0] * len(both)
    others = (w for w in target.attested if w not in cell.attested)
    for lemma in islice(others, max(0, _PAIRS - len(both))):
        form, odds = cell.form(lemma)
        if odds:
            pairs.append((form, target.attested[lemma]))
            weights.append(_GUESSED_PAIR_WEIGHT * odds)
    guesser = Guesser(pairs, weights)
    return _Source(cell, guesser, (*_measures(guesser), log1p(cell.distance(target))))
