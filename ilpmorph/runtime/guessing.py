"""The likeliest readings of a form that no known lemma has."""

from math import inf
from typing import NamedTuple

from ilpmorph.runtime.index import Cells, Index
from ilpmorph.runtime.odds import common_length, cost_of
from ilpmorph.runtime.routes import Routes
from ilpmorph.runtime.suggesting import Suggester

MOST_GUESSES = 3
_FURTHEST_BEHIND = cost_of(0.02)
"""A guess that is less likely than this, beside the best, is left out."""

Priced = tuple[int, str, int, str]
"""A cost, a lemma, the number of its cell, and its form."""


class TriedCells(NamedTuple):
    """The cells of one word class in which to guess: as a set, and each number with its cost."""

    word_class: str
    cells: Cells
    costs: list[tuple[int, int]]


class ReadingGuesser:
    """A guess costs what its cell and its lemma's letters do. With `whole_costs` none of those is
    left out, so that it can be set against a guess from elsewhere."""

    def __init__(
        self, routes: Routes, suggesters: list[Suggester], index: Index, whole_costs: bool
    ) -> None:
        self._routes, self._suggesters, self._index = routes, suggesters, index
        self._whole_costs = whole_costs
        self._all_cells = self.tried(dict.fromkeys(range(len(suggesters)), 0))

    def tried(self, costs: dict[int, int]) -> list[TriedCells]:
        """From each cell's number and cost."""
        by_class: dict[str, list[tuple[int, int]]] = {}
        for number, cost in costs.items():
            if number < len(self._suggesters):
                by_class.setdefault(self._suggesters[number].word_class, []).append((number, cost))
        return [TriedCells(x, sum(1 << n for n, _ in own), own) for x, own in by_class.items()]

    def guesses(self, form: str, likely: dict[str, Cells], usual: list[TriedCells]) -> list[Priced]:
        """Of the `likely` lemmas in the usual cells; failing that of any lemma, then any cell."""
        found = self._fitting(form, likely, usual)
        for tried in () if found else (usual, self._all_cells):
            possible = self._index.possible(form, sum(x.cells for x in tried))
            if found := self._fitting(form, possible, tried):
                break
        return found

    def _fitting(
        self, form: str, suggested: dict[str, Cells], tried: list[TriedCells]
    ) -> list[Priced]:
        """Only the likeliest are inflected."""
        found: list[Priced] = []
        highest = inf
        for cost, lemma, number in self._ranked(suggested, tried):
            if len(found) == MOST_GUESSES or cost > highest:
                break
            if form in self._suggesters[number].plan.forms(lemma):
                highest = highest if found else cost + _FURTHEST_BEHIND
                found.append((cost, lemma, number, form))
        return found

    def _ranked(
        self, suggested: dict[str, Cells], tried: list[TriedCells]
    ) -> list[tuple[int, str, int]]:
        """Each lemma in each of its cells, after its cost."""
        ranked, keys_of = [], self._routes.alphabet.keys
        shared = 0 if self._whole_costs else common_length(keys_of(suggested))
        for word_class, wanted, cell_costs in tried:
            if not (lemmas := [lemma for lemma, cells in suggested.items() if cells & wanted]):
                continue
            costs = self._routes.odds(word_class).rival_costs(keys_of(lemmas), shared)
            for lemma, cost in zip(lemmas, costs, strict=False):
                cells = suggested[lemma]
                ranked += [(cost + own, lemma, n) for n, own in cell_costs if cells >> n & 1]
        return sorted(ranked)
