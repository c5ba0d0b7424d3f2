"""The grid of one lemma, which stands in its corner: say, cases as rows and numbers as columns."""

from collections.abc import Iterator
from itertools import zip_longest

from ilpmorph.corpus.columns import Row, Rows, one_line
from ilpmorph.corpus.entries import Entry
from ilpmorph.corpus.evidence import are_alike, share
from ilpmorph.corpus.headings import is_cell_name, role_of
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.variants import variants
from ilpmorph.corpus.wide import CELL


def is_grid(rows: list[Row]) -> bool:
    """Whether the first row is a lemma and the names of cells, and the second has its forms."""
    if len(rows) < 2 or not _heads_a_grid(rows[0]):
        return False
    lemma, (label, *cells) = rows[0][0], rows[1]
    is_below = share(are_alike(lemma, cell) for cell in cells) > 0.5
    return is_below and not any(are_alike(label, cell) for cell in cells)


def grid_entries(source: Source, rows: Rows) -> Iterator[Entry]:
    """An entry for each cell of each grid, with a tag like `genitive;plural`."""
    heading: Row = []
    for number, row in rows:
        if _heads_a_grid(row):
            heading = row
        elif len(row) == 1:
            source.skipped["rows without forms"] += 1
        elif len(row) > len(heading) or not row[0]:
            source.bad(number, "a form needs a label to its left and another above it")
        else:
            for column, (name, cell) in enumerate(zip_longest(heading[1:], row[1:]), 1):
                fields, forms = (
                    {CELL: one_line(f"{row[0]};{name}")},
                    variants(cell or "", heading[0]),
                )
                yield from (Entry(number, x, heading[0], fields, column=column) for x in forms)


def _heads_a_grid(row: Row) -> bool:
    corner, *names = row
    is_word = bool(corner) and not role_of(corner) and not is_cell_name(corner)
    return is_word and bool(names) and all(map(is_cell_name, names))
