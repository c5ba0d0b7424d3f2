"""Lines of delimited text: their fields, quotes and comments, whatever the columns hold."""

import csv
import re
from dataclasses import dataclass

from ilpmorph.corpus.source import Source
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.spreadsheet import unguarded

DELIMITERS = "\t,;"
MAX_TITLE_LINES = 10
"""How many lines may stand above a header or the first row."""
_SAMPLE_LINES = 3000
_FIELD_IN_QUOTES = re.compile(r'(^|\t)"[^\t]+"(\t|$)')

Row = list[str]


class NotATable(IlpmorphError):
    """A file, or one sheet of a workbook, whose columns cannot be made out."""

    @classmethod
    def at(cls, source: Source, problem: str) -> "NotATable":
        """The error, naming the file."""
        return cls(*source.error(1, problem).args)


@dataclass(frozen=True)
class Layout:
    """How a file's lines divide. `columns` has the role of each, and `names` its heading."""

    delimiter: str
    columns: tuple[str, ...] = ()
    first_line: int = 1
    quoted: bool = False
    width: int = 0
    names: tuple[str, ...] = ()

    def split(self, line: str) -> Row:
        """The fields of a line, less the empty ones that spreadsheets pad it with.

        A comment has none. Raises ValueError if the line's quotes cannot be read.
        """
        if is_comment(line, self.delimiter):
            return []
        row = split_fields(line, self.delimiter, self.quoted)
        while row and not row[-1]:
            row.pop()
        return row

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
            raise ValueError("a quotation mark is not closed; a cell cannot hold a line break")
    else:
        fields = line.split(None if delimiter == " " else delimiter)
    if delimiter in ",;" and "'" in line:
        fields = list(map(unguarded, fields))
    return [field.strip() for field in fields]


def is_comment(line: str, delimiter: str) -> bool:
    """`# nouns, mostly` is a comment, but `#,#,Z` is a row about the word `#`."""
    return line.startswith("#") and (delimiter not in line or bool(re.match(r"# \w", line)))


def sample_lines(source: Source) -> list[str]:
    """The first lines of a file, on which its layout is judged."""
    return source.head.split("\n")[:_SAMPLE_LINES]


def data_lines(lines: list[str]) -> list[str]:
    """The lines that can be neither blank nor a comment, whatever the delimiter proves to be."""
    return [line for line in lines if line.strip() and not line.startswith("#")]


def layout_with(delimiter: str, lines: list[str]) -> Layout:
    """Between tabs a quotation mark is a word like any other, unless most `lines` quote a field."""
    in_quotes = sum(bool(_FIELD_IN_QUOTES.search(line)) for line in lines)
    return Layout(delimiter, quoted=delimiter != "\t" or 2 * in_quotes > len(lines))
