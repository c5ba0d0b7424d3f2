"""Some cells of a table in few words: `present except the 1st/2nd plural`.

The words are worked out from the cells and not from the facts that pick them, so they are as short
as the table allows, and true of the names that the reader sees.
"""

from collections.abc import Collection, Iterable, Iterator
from functools import reduce
from operator import and_, or_

from ilpmorph.support.phrases import all_of, either
from ilpmorph.tags.categories import Value, category_rank
from ilpmorph.tags.cells import Cell, Paradigm

Block = dict[str, frozenset[Value]]
"""The cells that have one of the given values in each of these categories."""
EVERY_CELL = "every cell"
_PERSONS = ("1st", "2nd", "3rd", "4th")


class CellWords:
    """A set of cells is an integer with a bit for each. To lack a category is a value too."""

    def __init__(self, paradigm: Paradigm) -> None:
        self._places = paradigm.places
        self._bits = {cell: 1 << place for place, cell in enumerate(paradigm.cells)}
        self._all = (1 << len(paradigm.cells)) - 1
        categories = dict.fromkeys(x.category for x in sorted(self._places, key=category_rank))
        self._values = [_by_category(cell, categories) for cell in paradigm.cells]
        self._with: dict[Value, int] = {}
        for place, values in enumerate(self._values):
            for value in values:
                self._with[value] = self._with.get(value, 0) | 1 << place

    def of(self, cells: Iterable[Cell]) -> str:
        wanted = reduce(or_, map(self._bits.__getitem__, cells), 0)
        if wanted == self._all or not wanted:
            return EVERY_CELL if wanted else "no cell"
        if wanted.bit_count() == 1:
            return self._cell_named(wanted)
        shared = [x for x, cells in self._with.items() if cells & wanted == wanted and x.name]
        frame = self._generalised(shared, wanted, self._having(shared))
        inside = self._having(frame)
        listed = self._listed(wanted, wanted, "in the")
        if not inside & ~wanted:
            return listed
        excepted = self._listed(inside & ~wanted, self._all & ~wanted, "the")
        outlined = f"{self._named(_block(frame)) or EVERY_CELL} except the {excepted}"
        return min(outlined, listed, key=lambda words: len(words.replace("/", " ").split()))

    def _cell_named(self, cell: int) -> str:
        """In full, and with what it lacks if the rest is also true of other cells."""
        values = self._values[cell.bit_length() - 1]
        for lacked in [x for x in values if not x.name]:
            if self._having(others := [x for x in values if x != lacked]) == cell:
                values = others
        return self._named(_block(values))

    def _having(self, values: Iterable[Value]) -> int:
        return reduce(and_, map(self._with.__getitem__, values), self._all)

    def _listed(self, wanted: int, allowed: int, link: str) -> str:
        first, *others = map(self._named, _merged(self._covering(wanted, allowed)))
        return all_of([first, *(f"{link} {named}" for named in others)])

    def _covering(self, wanted: int, allowed: int) -> Iterator[Block]:
        while wanted:
            first = (wanted & -wanted).bit_length() - 1
            values = self._generalised(self._values[first], wanted, allowed)
            wanted &= ~self._having(values)
            yield _block(values)

    def _generalised(self, values: list[Value], wanted: int, allowed: int) -> list[Value]:
        """Without the values that are not needed. First goes the one that shuts out the most
        wanted cells and the fewest others; among equals what a cell lacks, then the commonest."""

        def gain(kept: list[Value]) -> tuple[int, int]:
            cells = self._having(kept)
            return (cells & wanted).bit_count(), -cells.bit_count()

        while True:
            ranked = sorted(values, key=lambda x: (bool(x.name), -self._with[x].bit_count()))
            options = ([x for x in values if x != dropped] for dropped in ranked)
            if not (fitting := [x for x in options if not self._having(x) & ~allowed]):
                return values
            values = max(fitting, key=gain)

    def _named(self, block: Block) -> str:
        lacked = [category for category, values in block.items() if not any(x.name for x in values)]
        had = {category: values for category, values in block.items() if category not in lacked}
        words = list(map(self._alternatives, had.values()))
        if list(had)[-1:] == ["person"] and all(x.name in _PERSONS for x in had["person"]):
            words.append("person")
        named = " ".join(words + [f"without {either(lacked)}"] * bool(lacked))
        return f"forms {named}" if named.startswith(("with ", "without ")) else named

    def _alternatives(self, values: Collection[Value]) -> str:
        first, *others = sorted(values, key=lambda x: self._places.get(x, len(self._places)))
        known = [x for x in self._with if x.category == first.category]
        if len(values) == len(known) - 1 > 2 and all(x.name for x in known):
            return f"non-{next(x.name for x in known if x not in values)}"
        names = (x.name.removeprefix(f"{x.category} ") or f"no {x.category}" for x in others)
        return "with " * (first.category == "possessor") + "/".join([first.name, *names])


def _by_category(cell: Cell, categories: Iterable[str]) -> list[Value]:
    names = (" ".join(x.name for x in cell.values if x.category == each) for each in categories)
    return list(map(Value, categories, names, strict=False))


def _block(values: Iterable[Value]) -> Block:
    return {value.category: frozenset([value]) for value in values}


def _merged(blocks: Iterable[Block]) -> list[Block]:
    """`genitive plural` and `dative plural` make `genitive/dative plural`."""
    merged: list[Block] = []
    blocks = list(blocks)
    for block in blocks:
        for place, other in enumerate(merged):
            if block.keys() == other.keys() and sum(block[x] != other[x] for x in block) == 1:
                merged[place] = {x: other[x] | block[x] for x in other}
                break
        else:
            merged.append(block)
    return merged if len(merged) == len(blocks) else _merged(merged)
