"""Something for each cell of a table, laid out as a grammar would print it."""

from collections.abc import Mapping
from functools import lru_cache

from ilpmorph.book.description import Grid, Line, grouped
from ilpmorph.model.descriptions import in_cells
from ilpmorph.rules.word_classes import WordClass
from ilpmorph.tags.categories import Value, category_rank
from ilpmorph.tags.cells import Cell, Paradigm, names_of

SAME = "·"
_ACROSS = ("number", "person", "clusivity", "gender", "politeness")
_WITHOUT_PERSON = ("number", "gender")
_MOST_LINES, _CELLS_REMEMBERED = 6, 10_000

Values = tuple[Value, ...]


def grids(paradigm: Paradigm, texts: Mapping[Cell, str]) -> list[Grid]:
    """Numbers, persons and genders are columns. Rows with other such categories, like the tenses
    and the participles of a verb, make separate grids."""
    rows = grouped(texts, _down)
    kinds = grouped(rows.values(), lambda row: frozenset(_kinds(row)))
    return [_grid(paradigm, own, texts) for own in kinds.values()]


def lines_or_grids(
    word_class: WordClass, texts: Mapping[Cell, str]
) -> tuple[list[Line], list[Grid]]:
    """What differs in some cells: a line for each text if they are few, and else the rows and
    columns that have any, with `SAME` in their other cells."""
    groups = grouped(texts, texts.__getitem__)
    if len(groups) <= _MOST_LINES:
        return [Line(x, in_cells(word_class.cell_words.of(own))) for x, own in groups.items()], []
    rows, columns = set(map(_down, texts)), set(map(_across, texts))
    cells = (x for x in word_class.cells if _down(x) in rows and _across(x) in columns)
    filled = {cell: texts.get(cell, SAME) for cell in cells}
    return [], grids(word_class.paradigm, filled)


def _down(cell: Cell) -> Values:
    return tuple(x for x in cell.values if x not in _across(cell))


@lru_cache(_CELLS_REMEMBERED)
def _across(cell: Cell) -> Values:
    has_person = any(x.category == "person" for x in cell.values)
    own = (x for x in cell.values if x.category in (_ACROSS if has_person else _WITHOUT_PERSON))
    return tuple(sorted(own, key=lambda x: _ACROSS.index(x.category)))


def _kinds(row: list[Cell]) -> set[str]:
    return {x.category for cell in row for x in _across(cell)} & {"number", "person", "gender"}


def _grid(paradigm: Paradigm, rows: list[list[Cell]], texts: Mapping[Cell, str]) -> Grid:
    columns = list(dict.fromkeys(_across(x) for x in paradigm.cells if any(x in y for y in rows)))
    if not paradigm.is_ordered:
        columns.sort(key=lambda column: [paradigm.places[x] for x in column])
    categories = sorted({Value(x.category, "") for own in columns for x in own}, key=category_rank)
    headings = [
        ["", *(names_of(x for x in own if x.category == each.category) for own in columns)]
        for each in categories
    ]
    lines = []
    for row in rows:
        found = {_across(cell): texts[cell] for cell in row}
        label = names_of(_down(row[0])) or ("" if headings else row[0].name)
        lines.append([label, *(found.get(column, "") for column in columns)])
    return Grid(headings, lines)
