"""The table that textbooks print: a column for each lemma, and a row for each cell."""

from collections.abc import Iterator
from itertools import pairwise, takewhile
from statistics import mean

from ilpmorph.corpus.columns import Layout, Row, Rows, one_line
from ilpmorph.corpus.entries import Entry
from ilpmorph.corpus.evidence import likeness, looks_like_tag, share
from ilpmorph.corpus.grids import grid_entries, is_grid
from ilpmorph.corpus.headings import is_cell_name, role_of
from ilpmorph.corpus.notes import is_class_heading
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.totals import TOTALS, is_total
from ilpmorph.corpus.variants import variants
from ilpmorph.corpus.wide import CELL


def has_cells_as_rows(rows: list[Row]) -> bool:
    """Whether the words of the first row are lemmas, each with its forms below it."""
    heading, places = rows[0], _lemma_places(rows)
    width = min(places, default=len(heading))
    body = [row + [""] * len(heading) for row in takewhile(lambda row: any(row[:width]), rows[1:])]
    body = [row for row in body if any(row[width:]) and not role_of(row[0])]
    if not body or not places or share(is_cell_name(heading[i]) for i in places) > 0.5:
        return False
    columns = {heading[i]: [row[i] for row in body] for i in places}
    if any(share(map(looks_like_tag, [x, *column])) > 0.5 for x, column in columns.items()):
        return False
    return _hold_paradigms(columns, heading[0], [row[width - 1] for row in body])


def _hold_paradigms(columns: dict[str, list[str]], corner: str, labels: list[str]) -> bool:
    down = [likeness([lemma] * len(forms), forms) for lemma, forms in columns.items()]
    words = ["" if is_cell_name(label) else label for label in labels]
    across = max(likeness(words, forms) for forms in columns.values())
    are_labels = share(map(is_cell_name, labels)) > 0.5
    is_headed = not corner or bool(role_of(corner)) or are_labels and not is_cell_name(corner)
    if mean(down) < (0.2 if are_labels else 0.5) or across >= max(mean(down) / 2, 0.4):
        return False
    # A list that starts `N;SG, cat, cat` and `N;PL, cat, cats` has no heading at all.
    are_distinct = all(likeness(a, b) < 0.5 for a, b in pairwise(columns.values()))
    do_inflect = min(down) >= 0.5 and all(len(set(forms)) > 1 for forms in columns.values())
    return is_headed or len(columns) > 1 and are_distinct and (are_labels or do_inflect)


def read_textbook(source: Source, layout: Layout) -> Iterator[Entry]:
    """An entry for each cell. Further tables may follow, each under its own row of lemmas."""
    rows = list(_body(source, layout))
    if is_grid([row for _, row in rows[:2]]):
        source.understood.append("a grid for each lemma")
        return grid_entries(source, rows)
    source.understood.append("a table with a column for each lemma")
    tables: list[Rows] = []
    width = min(_lemma_places([row for _, row in rows]), default=1)
    for number, row in rows:
        if not tables or _starts_a_table(row, rows[0][1][:width]):
            tables.append([])
        tables[-1].append((number, row))
    return (entry for table in tables for entry in _entries(source, table, width))


def _body(source: Source, layout: Layout) -> Iterator[tuple[int, Row]]:
    for number, line in layout.records(source.lines()):
        try:
            row = layout.split(line)
        except ValueError as problem:
            source.bad(number, problem)
            continue
        if row and (number < layout.first_line or is_total(row)):
            source.skipped["title or header lines" if number < layout.first_line else TOTALS] += 1
        elif row:
            yield number, row


def _lemma_places(rows: list[Row]) -> list[int]:
    """Labels may take several columns before them, as under `number, case`."""
    return [i for i, name in enumerate(rows[0]) if i and name and _heads_forms(i, rows)]


def _heads_forms(place: int, rows: list[Row]) -> bool:
    """`Tag` and `note` are lemmas only above their own forms."""
    name = rows[0][place]
    if role_of(name) not in ("-", "attribute", "tag"):
        return True
    below = ["".join(row[place : place + 1]) for row in rows[1:]]
    words = ["" if is_cell_name(x) else x for x in below]
    return share(x.lower().startswith(name[:3].lower()) for x in words if x) >= 0.5


def _starts_a_table(row: Row, corner: Row) -> bool:
    width = len(corner)
    is_unlabelled = not any(row[:width]) or role_of(row[0]) == "lemma"
    is_repeated = row[:width] == corner and not is_cell_name(row[0])
    return len(row) > width and (is_unlabelled or is_repeated)


def _entries(source: Source, table: Rows, width: int) -> Iterator[Entry]:
    heading, places = table[0][1], _lemma_places([row for _, row in table])
    seen = set()
    for number, tag, row in _tagged_rows(source, table[not is_cell_name(heading[0]) :], width):
        if tag in seen or len(row) > len(heading):
            problem = f"{tag!r} labels two rows" if tag in seen else "a form has no lemma above it"
            source.bad(number, problem)
            continue
        seen.add(tag)
        for place in places:
            for form in variants("".join(row[place : place + 1]), heading[place]):
                yield Entry(number, form, heading[place], {CELL: tag}, column=place)


def _tagged_rows(source: Source, rows: Rows, width: int) -> Iterator[tuple[int, str, Row]]:
    """A label spans the empty fields below it. Where labels repeat, one alone heads a section."""
    labels = [tuple(row[:width]) for _, row in rows if len(row) > width]
    has_sections = len(set(labels)) < len(labels)
    section, above = "", [""] * width
    for number, row in rows:
        is_remark = len(row) <= width and not is_cell_name(row[-1])
        if len(row) <= width and has_sections:
            section = row[-1]
        elif is_remark or role_of(row[0]) or is_class_heading(row[0]):
            source.skipped["rows without forms"] += 1
        else:
            first = next(i for i, field in enumerate(row) if field)
            above = above[:first] + row[first:width]
            yield number, one_line(";".join(filter(None, [section, *above]))), row
