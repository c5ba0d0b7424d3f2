"""A user's table as cells with their places, so that the empty ones can be filled in place."""

import csv
import io
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

lazy import openpyxl
lazy from openpyxl.styles import Font

from ilpmorph.corpus.columns import Layout, NotATable
from ilpmorph.corpus.entries import Entry, is_gap, is_placeholder
from ilpmorph.corpus.layout import find_layout
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.tables import table_entries
from ilpmorph.corpus.tag_choice import choose_fields, tag_of
from ilpmorph.corpus.triple import PAIR_TAG, clean
from ilpmorph.corpus.workbook import CELL_BREAK
from ilpmorph.support.files import replacing
from ilpmorph.support.spreadsheet import guarded

type Place = tuple[int, int]
"""A line from 1, and a column from 0."""


class Lexeme(NamedTuple):
    """`given` has the forms that were typed, by tag, and none for a gap. `blanks` has the tag of
    each empty cell, and `fields` the other columns, such as gender."""

    lemma: str
    given: dict[str, tuple[str, ...]]
    blanks: dict[Place, str]
    fields: dict[str, str]


class Filling(NamedTuple):
    text: str
    is_sure: bool


def layout_of(source: Source, format: str | None, columns: tuple[str, ...] | None) -> Layout:
    """A wide table with hardly a form shows only by its header what it is."""
    try:
        layout = find_layout(source, format or "table", columns)
    except NotATable:
        if format or columns:
            raise
        layout = find_layout(source, "wide", None)
    if layout.delimiter == " ":
        raise source.error(None, "spaces cannot part empty cells; save it as CSV or .xlsx")
    return layout


def lexemes_in(
    source: Source, layout: Layout, tag_from: tuple[str, ...] | None, has_gaps: bool
) -> list[Lexeme]:
    """In the order of the table."""
    entries = [entry for entry in table_entries(source, layout) if entry.lemma]
    names = tag_from or choose_fields(entries)
    lexemes: dict[str, Lexeme] = {}
    for entry in entries:
        try:
            lemma, tag = clean(entry.lemma, "lemma"), tag_of(entry, names) if names else PAIR_TAG
            lexeme = lexemes.setdefault(lemma, Lexeme(lemma, {}, {}, {}))
            lexeme.fields.update((x, entry.value(x)) for x in entry.fields if entry.value(x))
            _add(lexeme, clean(tag, "tag"), entry, layout.margin, has_gaps)
        except ValueError as problem:
            source.bad(entry.line, problem)
    return list(lexemes.values())


def _add(lexeme: Lexeme, tag: str, entry: Entry, margin: int, has_gaps: bool) -> None:
    if not entry.form:
        lexeme.blanks[entry.line or 0, margin + entry.column] = tag
    elif is_gap(entry.form) and has_gaps:
        lexeme.given.setdefault(tag, ())
    elif not is_placeholder(entry.form):
        lexeme.given[tag] = (*lexeme.given.get(tag, ()), clean(entry.form, "form"))


def filled_lines(
    source: Source, layout: Layout, fillings: Mapping[Place, Filling]
) -> Iterator[str]:
    """The table's text. A line with nothing to fill stays as it is."""
    by_line: dict[int, dict[int, str]] = {}
    for (line, column), filling in fillings.items():
        by_line.setdefault(line, {})[column] = filling.text
    for number, record in layout.records(source.lines()):
        record = _filled(record, layout, by_line[number]) if number in by_line else record
        yield record.replace(CELL_BREAK, source.line_end) + source.line_end


def _filled(record: str, layout: Layout, texts: Mapping[int, str]) -> str:
    delimiter = layout.delimiter
    if not layout.quoted:
        return delimiter.join(_with(record.split(delimiter), texts))
    lines = record.replace(CELL_BREAK, "\n")
    fields = next(csv.reader([lines], delimiter=delimiter, skipinitialspace=' "' in record))
    written = io.StringIO()
    safe = {column: guarded(text) for column, text in texts.items()}
    csv.writer(written, delimiter=delimiter, lineterminator="\n").writerow(_with(fields, safe))
    return written.getvalue().removesuffix("\n").replace("\n", CELL_BREAK)


def _with(fields: list[str], texts: Mapping[int, str]) -> list[str]:
    fields += [""] * (max(texts) + 1 - len(fields))
    return [texts.get(column, field) for column, field in enumerate(fields)]


def write_filled_workbook(path: Path, target: Path, sheets: list[Mapping[Place, Filling]]) -> None:
    """`sheets` are those that hold anything. Sure forms are blue, and guesses red and italic."""
    with path.open("rb") as stream:
        book = openpyxl.load_workbook(stream)
    used = (x for x in book.worksheets if any(cell is not None for row in x.values for cell in row))
    for sheet, fillings in zip(used, sheets, strict=False):
        for (line, column), (text, is_sure) in fillings.items():
            if (cell := sheet.cell(line, column + 1)).data_type != "f":
                cell.value, cell.data_type, cell.number_format = text, "s", "@"
                cell.font = Font(color="1F4E9E" if is_sure else "B3261E", italic=not is_sure)
    with replacing(target) as draft, draft.open("wb") as stream:
        book.save(stream)
