"""Choosing principal parts: the few cells from which all the others follow most simply."""

from collections.abc import Sequence
from itertools import islice

from ilpmorph.learners.grammar.completion.rewrites import affixes
from ilpmorph.learners.grammar.completion.cells import Cell
from ilpmorph.learners.grammar.knobs import K

_PAIRS = 60
_TABLES = K('tables', 2.5)
_MAX_PARTS = 14
_MIN_BUDGET = K('budget', 2000)
_AFFIX_COST = 10
_SIZE_POWER = 0.3

Costs = dict[tuple[Cell, Cell], float]


def principal_parts(cells: Sequence[Cell], lemmas: int) -> tuple[list[Cell], Costs]:
    """The first cell, then each time the one that those chosen account for worst, while the
    forms left to infer fit a budget. Also, what it costs to get from each part to each cell."""
    budget = max(_TABLES * lemmas, _MIN_BUDGET)
    parts: list[Cell] = []
    costs: Costs = {}
    need = dict.fromkeys(cells, float("inf"))
    while need and budget > 0 and len(parts) < _MAX_PARTS:
        part = max(need, key=need.__getitem__)
        parts.append(part)
        del need[part]
        budget -= lemmas - len(part.attested)
        for cell in need:
            costs[part, cell] = _cost(part, cell)
            need[cell] = min(need[cell], costs[part, cell] * len(cell.attested) ** _SIZE_POWER)
    return parts, costs


def _cost(source: Cell, target: Cell) -> float:
    """In how many ways, and by how many letters, the target's forms differ from the source's."""
    pairs = islice(target.attested.items(), _PAIRS)
    ways = {affixes(source.form(lemma)[0], answer) for lemma, answer in pairs}
    return sum(_AFFIX_COST + len("".join(way)) for way in ways) + source.distance(target)
