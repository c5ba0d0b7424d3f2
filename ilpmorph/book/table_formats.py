"""A lemma's table as text, CSV, Markdown or LaTeX."""

import csv
import io
from collections.abc import Callable

from ilpmorph.book import latex, markdown
from ilpmorph.book.lemma_tables import LemmaTable
from ilpmorph.book.printing import grid_lines
from ilpmorph.support.spreadsheet import guarded


def _as_text(table: LemmaTable) -> str:
    grids = ("\n".join(grid_lines(grid)) for grid in table.grids)
    return "\n\n".join([f"{table.lemma} ({table.title})", *grids]) + "\n"


def _as_csv(table: LemmaTable) -> str:
    """Each grid has the lemma in its corner, and its title before each row's label, so that a row
    stands alone. `induce` reads such grids."""
    stream = io.StringIO()
    for grid in table.grids:
        title, *columns = grid.headings[0] if grid.headings else ["", ""]
        rows = [[f"{title} {label}".strip(), *cells] for label, *cells in grid.rows]
        lines = [[table.lemma, *columns], *rows]
        csv.writer(stream, lineterminator="\n").writerows(map(guarded, line) for line in lines)
    return stream.getvalue()


def _as_markdown(table: LemmaTable) -> str:
    heading = f"**{markdown.escaped(table.lemma)}** ({markdown.escaped(table.title)})"
    return "\n\n".join([heading, *map(markdown.markdown_table, table.grids)]) + "\n"


def _as_latex(table: LemmaTable) -> str:
    lemma, title = latex.escaped(table.lemma), latex.escaped(table.title)
    heading = rf"\noindent\textbf{{{lemma}}} ({title})\par\nopagebreak\smallskip"
    return "\n".join([heading, *map(latex.latex_table, table.grids)]) + "\n"


WRITERS: dict[str, Callable[[LemmaTable], str]] = {
    "text": _as_text,
    "csv": _as_csv,
    "markdown": _as_markdown,
    "latex": _as_latex,
}
