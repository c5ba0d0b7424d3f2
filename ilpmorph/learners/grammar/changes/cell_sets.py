"""Where a change is made: in a set of cells, before some letters, or both."""

from collections.abc import Collection, Iterator, Sequence
from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.support.numerics import Array

_MOST_FEATURES = 3
_MOST_FLAGS = 1_000_000
_WARY = 10

Features = frozenset[str]


class CellSet(NamedTuple):
    """The cells with one of the `included` sets of features, and none of the `excepted`."""

    included: tuple[Features, ...]
    excepted: tuple[Features, ...] = ()

    @property
    def cost(self) -> float:
        parts = (features for features in (*self.included, *self.excepted) if features)
        return sum(costs.CELL_GROUP + costs.FEATURE * len(features) for features in parts)


ALL_CELLS = CellSet((frozenset(),))


class Where(NamedTuple):
    """`before` is `vowel`, `consonant`, `end`, a set of letters, or None for anything."""

    cells: CellSet = ALL_CELLS
    before: str | frozenset[str] | None = None


class Cells:
    """The cells of a part of speech, and the groups of them that some features pick out."""

    def __init__(self, features: Sequence[Features]) -> None:
        self.features = features
        self._having = {
            name: np.array([name in cell for cell in features])
            for name in frozenset().union(*features)
        }
        self._groups = self._distinct_groups()
        self._flags = np.column_stack([self._with(x) for x in self._groups]).astype(np.float32)
        self._costs = np.array([CellSet((group,)).cost for group in self._groups])
        self._masks: dict[CellSet, Array] = {}

    def _distinct_groups(self) -> list[Features]:
        """Of those that have the same cells, the one with the fewest features."""
        groups: dict[bytes, Features] = {}
        for size in range(_MOST_FEATURES + 1):
            parts = sorted({x for cell in self.features for x in combinations(sorted(cell), size)})
            if size > 1 and len(parts) * len(self.features) > _MOST_FLAGS:
                return list(groups.values())
            for part in parts:
                groups.setdefault(self._with(part).tobytes(), frozenset(part))
        for cell in self.features:
            groups.setdefault(self._with(cell).tobytes(), cell)
        return list(groups.values())

    def _with(self, features: Collection[str]) -> Array:
        flags = np.ones(len(self.features), dtype=bool)
        for name in features:
            flags &= self._having[name]
        return flags

    def mask(self, cells: CellSet) -> Array:
        if cells not in self._masks:
            none = np.zeros(len(self.features), dtype=bool)
            included, excepted = (np.any([none, *map(self._with, part)], axis=0) for part in cells)
            self._masks[cells] = included & ~excepted
        return self._masks[cells]

    def good_sets(self, gains: Array) -> list[CellSet]:
        """Two tries, since a large first group may cover cells that no exception can take out."""
        return [self._grown(gains, 1), self._grown(gains, _WARY)]

    def _grown(self, gains: Array, wariness: float) -> CellSet:
        """Groups are taken in or left out one by one, while one pays."""
        parts: tuple[list[Features], list[Features]] = [], []
        telling = np.flatnonzero(gains)
        gains, flags = gains[telling], self._flags[telling]
        inside, barred = np.zeros((2, len(gains)), dtype=bool)
        wary = np.where(gains < 0, wariness * gains, gains)
        while True:
            stakes = np.array([wary * ~(inside | barred), -gains * (inside & ~barred)], np.float32)
            profits = stakes @ flags - self._costs
            part, group = np.unravel_index(profits.argmax(), profits.shape)
            if profits[part, group] <= 1e-4:
                return CellSet(tuple(parts[0]), tuple(parts[1]))
            parts[part].append(self._groups[group])
            (inside, barred)[part][flags[:, group] > 0] = True


class Contexts:
    """Each form's `cell`, and the first letter of the suffix that its class has there."""

    def __init__(
        self,
        cells: Cells,
        cell: Array,
        suffixes: Sequence[str],
        affixes: Array,
        vowels: Collection[str],
    ) -> None:
        """`affixes` has the number of each form's suffix."""
        self.cells, self.vowels, self._cell = cells, frozenset(vowels), cell
        letters = Numbers[str]()
        self._letter = np.array([letters[suffix[:1]] for suffix in suffixes])[affixes]
        self._letters = list(letters)
        self._kinds = [("vowel" if x in vowels else "consonant") if x else "end" for x in letters]

    def holds(self, where: Where, forms: Array) -> Array:
        in_cells = self.cells.mask(where.cells)[self._cell[forms]]
        return np.where(in_cells, self._next(where.before)[self._letter[forms]], False)

    def _next(self, before: str | frozenset[str] | None) -> Array:
        if isinstance(before, frozenset):
            return np.array([letter in before for letter in self._letters])
        return np.array([before in (None, kind) for kind in self._kinds])

    def best(self, forms: Array, gains: Array, shared: Collection[CellSet]) -> tuple[Where, float]:
        """Where these forms gain most beyond the cost of saying so, and that cost."""
        shape = len(self.cells.features), len(self._letters)
        places = self._cell[forms] * shape[1] + self._letter[forms]
        table = np.bincount(places, gains, shape[0] * shape[1]).reshape(shape)
        best, most = (Where(CellSet(())), 0.0), 0.0
        filters = [(x, price, table @ self._next(x)) for x, price in self._filters(table)]
        for is_new, (before, price, of_cells) in product((False, True), filters):
            twice = costs.CELLS_AND_LETTER * (before is not None)
            if of_cells[of_cells > 0].sum() - price - is_new * (costs.CELL_GROUP + twice) <= most:
                continue
            for cells in self.cells.good_sets(of_cells) if is_new else (ALL_CELLS, *shared):
                cost = min(cells.cost, costs.SHARED_CELLS) if cells in shared else cells.cost
                cost += price + twice * (cells != ALL_CELLS)
                if (profit := of_cells[self.cells.mask(cells)].sum() - cost) > most + 1e-6:
                    best, most = (Where(cells, before), cost), profit
        return best

    def before_letters(self, forms: Array, gains: Array) -> tuple[Where, float] | None:
        """The next letters of the forms that gain, if many do and none like them loses."""
        letters = frozenset(self._letters[n] for n in np.unique(self._letter[forms[gains > 0]]))
        where = Where(before=letters)
        inside = self.holds(where, forms)
        is_shown = (gains > 0).sum() >= costs.FORMS_OF_A_NEXT_LETTER * len(letters) > 0
        if "" in letters or not is_shown or (gains[inside] < 0).any():
            return None
        return where, costs.of_next_letters(len(letters))

    def _filters(self, table: Array) -> Iterator[tuple[str | frozenset[str] | None, float]]:
        yield None, 0.0
        yield from ((kind, costs.NEXT_LETTER) for kind in ("vowel", "consonant", "end"))
        net, won = table.sum(axis=0), np.maximum(table, 0).sum(axis=0)
        sets = (
            frozenset(
                x
                for x, gain in zip(self._letters, gains, strict=True)
                if x and gain > costs.FURTHER_NEXT_LETTER
            )
            for gains in (net, won)
        )
        for letters in filter(None, dict.fromkeys(sets)):
            yield letters, costs.of_next_letters(len(letters))
