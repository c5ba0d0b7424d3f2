"""Excel workbooks. Each sheet becomes tab-separated text, with a line for each row."""

import io
import warnings
import zipfile
from collections.abc import Iterable

lazy import openpyxl

from ilpmorph.corpus.foreign import foreign_zip
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.support.limits import MAX_WORKBOOK_BYTES

CELL_BREAK = "\u2028"
"""Stands for a line break inside a cell, so that a row stays one line."""


def sheet_texts(name: str, content: bytes) -> dict[str, str]:
    """The text of each sheet that holds anything, by its title. A formula gives its last value."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        if refusal := foreign_zip(archive.namelist()):
            raise error_at(name, None, refusal)
        if sum(part.file_size for part in archive.infolist()) > MAX_WORKBOOK_BYTES:
            raise ValueError(f"it unpacks to over {MAX_WORKBOOK_BYTES:,} bytes")
        with warnings.catch_warnings(action="ignore"):  # of styles, which are not read
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            texts = {}
            for sheet in book.worksheets:
                # Some programs misstate a sheet's size.
                sheet.reset_dimensions()
                texts[sheet.title] = "".join(map(_line, sheet.iter_rows(values_only=True)))
    except IlpmorphError:
        raise
    except Exception as problem:  # openpyxl lets through whatever its parsers raise
        cure = "save it as .xlsx or CSV"
        raise error_at(name, None, f"cannot be read as a workbook ({problem}); {cure}") from None
    return {title: text for title, text in texts.items() if text.strip()}


def _line(cells: Iterable[object]) -> str:
    return "\t".join("" if cell is None else _text(cell) for cell in cells) + "\n"


def _text(cell: object) -> str:
    lines = (" ".join(line.split()) for line in str(cell).splitlines())
    return CELL_BREAK.join(filter(None, lines))
