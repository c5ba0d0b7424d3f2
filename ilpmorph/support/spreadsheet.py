"""Rows of words as the kind of file that its name promises, with no word taken for a formula."""

import csv
import re
from collections.abc import Iterable, Sequence
from itertools import chain
from pathlib import Path

lazy from openpyxl import Workbook
lazy from openpyxl.cell import WriteOnlyCell

from ilpmorph.support.errors import error_at
from ilpmorph.support.files import atomic_writer, replacing

CELL_START = r"(?:^|(?<=[;\t\r\n]))"
"""Spreadsheets in many countries start a new cell at a semicolon, even inside quotes."""
FORMULA = r"""[\s"]*[-=+@＝＋－＠]"""
_NEEDS_GUARD = re.compile(f"{CELL_START}(?='*{FORMULA})")
_GUARD = re.compile(f"{CELL_START}'(?='*{FORMULA})")
_MAX_SHEET_ROWS = 1 << 20

Rows = Iterable[Sequence[str]]


def guarded(text: str) -> str:
    """`=2+3` becomes `'=2+3`, which a spreadsheet takes for text."""
    return _NEEDS_GUARD.sub("'", text)


def unguarded(text: str) -> str:
    """The text that `guarded` was given. `'-ing` becomes `-ing`, but `'tis` stays."""
    return _GUARD.sub("", text)


def is_spreadsheet(path: Path) -> bool:
    """Whether the name promises something other than lines with tabs."""
    return path.suffix.lower() in (".csv", ".xlsx")


def write_spreadsheet(path: Path, header: Sequence[str], rows: Rows) -> None:
    """A workbook or CSV, by the name; whole or not at all."""
    write = _write_workbook if path.suffix.lower() == ".xlsx" else _write_csv
    write(path, chain([header], rows))


def _write_csv(path: Path, rows: Rows) -> None:
    with atomic_writer(path) as stream:
        csv.writer(stream, lineterminator="\n").writerows(map(guarded, row) for row in rows)


def _write_workbook(path: Path, rows: Rows) -> None:
    rows = list(rows)
    if len(rows) > _MAX_SHEET_ROWS:
        raise error_at(path, None, f"a sheet holds only {_MAX_SHEET_ROWS:,} rows; write a .csv")
    with replacing(path) as draft, draft.open("wb") as stream:
        workbook = Workbook(write_only=True)
        sheet = workbook.create_sheet()
        for row in rows:
            cells = [WriteOnlyCell(sheet, text) for text in row]
            for cell in cells:
                # The format keeps it text when it is typed over, too.
                cell.data_type, cell.number_format = "s", "@"
            sheet.append(cells)
        workbook.save(stream)
