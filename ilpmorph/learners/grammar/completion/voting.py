"""A vote on each missing form. The voters are the lemma's spelling, the transducer, and donors:
the other cells in which the lemma has a form.

A ballot's weight follows from measures of how far its voter can be trusted. The factors are the
same for all languages; benchmarks/fit_votes.py fits them.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from math import exp, log, log1p
from operator import mul
from typing import NamedTuple

from ilpmorph.learners.grammar.completion.cells import Cell, Guess, Question, Table
from ilpmorph.learners.grammar.completion.factors import FACTORS
from ilpmorph.learners.grammar.completion.guesser import Guesser
from ilpmorph.learners.grammar.completion.proportions import analogous, proportions
from ilpmorph.learners.grammar.completion.transducer import Transducer
from ilpmorph.learners.grammar.knobs import K
from ilpmorph.learners.grammar.harmony import spelled_out

_ATTESTED_PAIRS = 180
_PAIRS = 60
_GUESSED_PAIR_WEIGHT = 0.5
_ATTESTED_DONORS = 6
_DONORS_OF_A_CELL = K('near', 16)
_NEAREST = 3


class Ballot(NamedTuple):
    """What one voter says: `odds` by answer, and `measures` of how far it can be trusted."""

    voter: str
    measures: tuple[float, ...]
    odds: dict[str, float]


class _Donor(NamedTuple):
    cell: Cell
    guesser: Guesser
    measures: tuple[float, ...]


def count(ballots: Sequence[Ballot]) -> Guess | None:
    """The answer with the most weight, and the chance that it is right."""
    votes: dict[str, float] = {}
    for voter, measures, odds in ballots:
        weight = exp(_trust(voter, measures))
        for answer, share in odds.items():
            votes[answer] = votes.get(answer, 0) + share * weight
    if not votes:
        return None
    best = max(votes, key=votes.__getitem__)
    rivals = (*votes.values(), *FACTORS["none"])
    return Guess(best, 1 / sum(exp(min(vote - votes[best], 30)) for vote in rivals))


def _trust(voter: str, measures: Sequence[float]) -> float:
    return float(sum(map(mul, FACTORS[voter], measures)))


def _measures(guesser: Guesser) -> tuple[float, ...]:
    return 1, guesser.purity, guesser.variety, log(guesser.mass)


class Election:
    def __init__(self, table: Table) -> None:
        self._alternations, self._transducer = table.alternations, Transducer(table)
        self._size = log(sum(map(len, table.columns)) / 1000)
        words = {w for column in table.columns for pair in column.items() for w in pair}
        spelled = [spelled_out(word, table.alternations) for word in words]
        self._runs = {n: {run for word in spelled for run in _runs_of(word, n)} for n in (2, 3)}
        self._transduced: dict[Question, tuple[str, float]] = {}

    def prepare(self, questions: Sequence[Question]) -> None:
        """Ask the transducer, which is much quicker on many questions at once."""
        self._transduced.update(zip(questions, self._transducer.guesses(questions), strict=True))

    def ballots(
        self, target: Cell, lemmas: Sequence[str], near: Sequence[Cell]
    ) -> Iterator[tuple[str, list[Ballot]]]:
        """For a cell with forms. `near` are the cells of its word class, the most similar first."""
        wanted = set(lemmas)
        useful = (c for c in near if c is not target and not wanted.isdisjoint(c.attested))
        donors = [_donor(cell, target) for cell in islice(useful, _DONORS_OF_A_CELL)]
        donors.sort(key=lambda donor: -_trust("attested", donor.measures))
        attesting: dict[str, list[_Donor]] = {lemma: [] for lemma in lemmas}
        for donor in donors:
            for lemma in wanted.intersection(donor.cell.attested):
                attesting[lemma].append(donor)
        for lemma, its in attesting.items():
            yield lemma, self._heard(lemma, self._cast(lemma, target, its))

    def ballots_by_analogy(
        self, target: Cell, lemmas: Sequence[str], near: Sequence[Cell]
    ) -> Iterator[tuple[str, list[Ballot]]]:
        """For a cell with no forms. `near` are the other cells, the most similar first."""
        triples = proportions(target, near)
        for lemma in lemmas:
            yield lemma, self._heard(lemma, self._proportional(lemma, target, triples, near))

    def _proportional(
        self, lemma: str, target: Cell, triples: Sequence[tuple[Cell, Cell, Cell]], near: Sequence[Cell]
    ) -> Iterator[Ballot]:
        form, chance = self._transduced.get(Question(lemma, target.number), ("", 0))
        if chance:
            yield self._ballot("transducer alone", (1, log(chance), self._size), {form: 1})
        for rank, cell in enumerate(near[:_NEAREST]):
            form, odds = cell.form(lemma)
            yield self._ballot("nearest", (1, odds, cell.distance(target), rank), {form: 1})
        for cells in triples:
            forms, odds = zip(*(cell.form(lemma) for cell in cells), strict=True)
            if form := analogous(*forms):
                distances = cells[0].distance(target), cells[2].distance(target)
                yield self._ballot("analogy", (1, min(odds), *distances, forms[0] == forms[1]), {form: 1})

    def _cast(
        self, lemma: str, target: Cell, attesting: list[_Donor]
    ) -> Iterator[Ballot]:
        """A form that inflects like most says little that is new, and so does each further form."""
        others = log1p(len(attesting))
        own = target.by_spelling
        odds = own.guesses(lemma)
        yield self._ballot("spelling", (*_measures(own), others, own.likeness(lemma)), odds)
        form, chance = self._transduced.get(Question(lemma, target.number), ("", 0))
        if chance:
            yield self._ballot("transducer", (1, log(chance), chance, self._size, others, self._size * chance, self._size**2), {form: 1})
        for rank, (cell, guesser, measures) in enumerate(attesting[:_ATTESTED_DONORS], 1):
            form = cell.attested[lemma]
            measures += cell.usualness[lemma], log(rank), guesser.likeness(form)
            yield self._ballot("attested", measures, guesser.guesses(form))

    def _heard(self, lemma: str, cast: Iterable[Ballot]) -> list[Ballot]:
        """The ballots, and one for each length of run of letters: an answer sounds right if all
        its runs occur in the corpus or in its own lemma."""
        ballots = [ballot for ballot in cast if ballot.odds]
        answers = {answer: None for ballot in ballots for answer in ballot.odds}
        for length, known in self._runs.items():
            own = _runs_of(lemma, length)
            odds = {x: 0.5 ** len(_runs_of(x, length) - known - own) for x in answers}
            ballots.append(Ballot(f"runs of {length}", (1, self._size), odds))
        return ballots

    def _ballot(self, voter: str, measures: tuple[float, ...], odds: dict[str, float]) -> Ballot:
        if not self._alternations:
            return Ballot(voter, measures, odds)
        spelled: dict[str, float] = {}
        for written, share in odds.items():
            answer = spelled_out(written, self._alternations)
            spelled[answer] = spelled.get(answer, 0) + share
        return Ballot(voter, measures, spelled)


def _runs_of(word: str, length: int) -> set[tuple[str, ...]]:
    """A newline stands for the end of the word."""
    word += "\n"
    return set(zip(*[word[start:] for start in range(length)], strict=False))


def _donor(source: Cell, target: Cell) -> _Donor:
    """Few lemmas are attested in both cells, so guessed forms make up the number."""
    both = list(islice((w for w in target.attested if w in source.attested), _ATTESTED_PAIRS))
    pairs = [(source.attested[w], target.attested[w]) for w in both]
    weights = [1.0] * len(both)
    others = (w for w in target.attested if w not in source.attested)
    for lemma in islice(others, max(0, _PAIRS - len(both))):
        form, odds = source.form(lemma)
        if odds:
            pairs.append((form, target.attested[lemma]))
            weights.append(_GUESSED_PAIR_WEIGHT * odds)
    guesser = Guesser(pairs, weights, target.traits)
    return _Donor(source, guesser, (*_measures(guesser), log1p(source.distance(target))))
