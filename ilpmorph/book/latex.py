"""Tables as LaTeX that needs no package."""

import re

from ilpmorph.book.description import Grid

_COMMANDS = {
    "\\": "textbackslash", "~": "textasciitilde", "^": "textasciicircum", "<": "textless",
    ">": "textgreater", "|": "textbar", "`": "textasciigrave",
}  # fmt: skip
_ESCAPES = str.maketrans(
    {sign: rf"\{name}{{}}" for sign, name in _COMMANDS.items()}
    | {sign: rf"\{sign}" for sign in "&%$#_{}"}
    | {sign: f"{{{sign}}}" for sign in "[*"}  # the `\\` above would take them for its own
    | {'"': r"\symbol{34}"}
)
_INSIDE_A_LIGATURE = re.compile(r"(?<=([-',]))(?=\1)")


def escaped(text: str) -> str:
    """Text that is typeset as it is."""
    return _INSIDE_A_LIGATURE.sub("{}", text.translate(_ESCAPES))


def latex_table(grid: Grid) -> str:
    """A `tabular` with its forms in italics, as a paragraph of its own."""
    headings = [" & ".join(map(escaped, row)) + r" \\" for row in grid.headings]
    rows = [
        " & ".join([escaped(label), *map(_italic, forms)]) + r" \\" for label, *forms in grid.rows
    ]
    ruled = [r"\hline", *headings, *[r"\hline"] * bool(headings), *rows, r"\hline"]
    opening = rf"\noindent\begin{{tabular}}{{{'l' * len(grid.rows[0])}}}"
    return "\n".join([opening, *ruled, r"\end{tabular}\par\medskip"])


def _italic(text: str) -> str:
    return text and rf"\textit{{{escaped(text)}}}"
