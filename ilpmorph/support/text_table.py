"""Tables of figures for a terminal."""

from collections.abc import Iterable, Sequence
from itertools import zip_longest


def text_table(rows: Iterable[Sequence[str]], widths: Sequence[int]) -> str:
    """Each row's label on the left, and its figures flush right in columns of these widths."""
    lines = (
        label.ljust(widths[0]) + "".join(map(str.rjust, cells, widths[1:], strict=False))
        for label, *cells in rows
    )
    return "\n".join(line.rstrip() for line in lines)


def fitting_widths(rows: Iterable[Sequence[str]], gap: int) -> list[int]:
    """The widths that leave at least `gap` spaces before each figure."""
    label, *figures = (max(map(len, column)) for column in zip_longest(*rows, fillvalue=""))
    return [label, *(width + gap for width in figures)]
