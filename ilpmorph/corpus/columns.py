"""Lines of delimited text: their fields, quotes and comments, whatever the columns hold."""

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice, takewhile

from ilpmorph.corpus.foreign import REMARKS
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.workbook import CELL_BREAK
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.spreadsheet import unguarded

DELIMITERS = "\t,;"
MAX_TITLE_LINES = 10
"""How many lines may stand above a header or the first row."""
_SAMPLE_LINES = 3000
_FIELD_IN_QUOTES = re.compile(r'(^|\t)"[^\t]+"(\t|$)')
_OPEN_AFTER_A_TAB = re.compile(r'(^|\t)"([^\t"]|"")+$')
_MAX_LINES_IN_A_ROW = 100

Row = list[str]
Rows = list[tuple[int, Row]]
"""Rows with their line numbers."""


class NotATable(IlpmorphError):
    """A file, or one sheet of a workbook, whose columns cannot be made out."""

    @classmethod
    def at(cls, source: Source, problem: str) -> NotATable:
        """The error, naming the file."""
        return cls(*source.error(1, problem).args)


@dataclass(frozen=True)
class Layout:
    """How a file's lines divide. `columns` has the role of each, and `names` its heading.

    `margin` is the number of empty columns to the left of the table.
    """

    delimiter: str
    columns: tuple[str, ...] = ()
    first_line: int = 1
    quoted: bool = False
    width: int = 0
    names: tuple[str, ...] = ()
    margin: int = 0
    has_cells_as_rows: bool = False

    def records(self, lines: Iterable[tuple[int, str]]) -> Iterator[tuple[int, str]]:
        """The numbered lines, with those joined that a cell in quotes runs across."""
        rest = iter(lines)
        ahead: deque[tuple[int, str]] = deque()
        while first := (ahead.popleft() if ahead else next(rest, None)):
            number, line = first
            if '"' in line and self._is_open(line):
                ahead.extend(islice(rest, _MAX_LINES_IN_A_ROW - len(ahead)))
                line, *joined = self._until_closed(line, [text for _, text in ahead])
                line = CELL_BREAK.join([line, *(ahead.popleft()[1] for _ in joined)])
            yield number, line

    def _is_open(self, line: str) -> bool:
        if not self.quoted:
            return self.delimiter == "\t" and _OPEN_AFTER_A_TAB.search(line) is not None
        try:
            self.split(line)
        except ValueError:
            return True
        return False

    def _until_closed(self, line: str, following: list[str]) -> list[str]:
        """A stray quotation mark, which nothing closes at the end of a cell, takes no lines."""
        inside = '[^"]' if self.quoted else '[^"\t]'
        goes_on = re.compile(f'({inside}|"")*+($|" *({self.delimiter}|$))')
        taken = [line]
        for more in takewhile(goes_on.match, following):
            taken.append(more)
            if not self._is_open(CELL_BREAK.join(taken)):
                return taken
        return [line]

    def split(self, line: str) -> Row:
        """The fields of a line, less the empty ones that spreadsheets pad it with.

        A comment has none. Raises ValueError if the line's quotes cannot be read.
        """
        row = self.padded_fields(line)
        while row and not row[-1]:
            row.pop()
        return row

    def padded_fields(self, line: str) -> Row:
        """The fields of a line, with the empty ones at its end."""
        if is_comment(line, self.delimiter):
            return []
        is_quoted = self.quoted or CELL_BREAK in line and _FIELD_IN_QUOTES.search(line) is not None
        row = split_fields(line, self.delimiter, is_quoted)
        return row[self.margin :] if self.margin and not any(row[: self.margin]) else row

    def split_leniently(self, line: str) -> Row:
        """For judging a sample: a bad line is reported later, with its number, when it is read."""
        try:
            return self.split(line)
        except ValueError:
            return []


def split_fields(line: str, delimiter: str, quoted: bool = False) -> Row:
    """The trimmed fields of a line. If `quoted`, `"a, b",c` has two, as in CSV."""
    if quoted and '"' in line:
        try:
            fields = next(
                reader := csv.reader([line, ""], delimiter=delimiter, skipinitialspace=True)
            )
        except csv.Error as problem:
            raise ValueError(problem) from None
        if reader.line_num > 1:
            raise ValueError("a quotation mark is not closed")
    else:
        fields = line.split(None if delimiter == " " else delimiter)
    if delimiter in ",;" and "'" in line:
        fields = list(map(unguarded, fields))
    return [field.strip() for field in fields]


def one_line(text: str) -> str:
    """A heading or a tag, which may be wrapped in its cell or have a no-break space."""
    return text if text.isprintable() else " ".join(text.split())


def is_comment(line: str, delimiter: str) -> bool:
    """`# nouns, mostly` is a comment, but `#,#,Z` is a row about the word `#`."""
    return line.startswith(REMARKS) and (delimiter not in line or bool(re.match(r"# \w", line)))


def sample_lines(source: Source) -> list[str]:
    """The first lines of a file, on which its layout is judged."""
    return source.head.split("\n")[:_SAMPLE_LINES]


def data_lines(lines: list[str]) -> list[str]:
    """The lines that can be neither blank nor a comment, whatever the delimiter proves to be."""
    return [
        line for line in lines if line.strip(DELIMITERS).strip() and not line.startswith(REMARKS)
    ]


def layout_with(delimiter: str, lines: list[str]) -> Layout:
    """Between tabs a quotation mark is a word like any other, unless most `lines` quote a field."""
    in_quotes = sum(bool(_FIELD_IN_QUOTES.search(line)) for line in lines)
    return Layout(delimiter, quoted=delimiter != "\t" or 2 * in_quotes > len(lines))
