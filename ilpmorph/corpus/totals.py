"""The row of totals that a spreadsheet ends with."""

import re

from ilpmorph.corpus.columns import Row

TOTALS = "rows of totals"
_TOTAL = re.compile(r"(grand |sub)?totals?\b[\W\d]*", re.IGNORECASE)


def is_total(row: Row) -> bool:
    """True of `Total, 25 forms`, but not of `total, totals` nor of `total, =, Afp`."""
    first = row[0] or next(filter(None, row))
    if not _TOTAL.fullmatch(first):
        return False
    return sum("tota" in field.lower() or field == "=" for field in row) == 1
