"""The book and the tables of the known lemmas as one HTML file that needs no server."""

import gzip
import io
import json
from base64 import b64encode

from ilpmorph.model import Model
from ilpmorph.support.workers import Progress
from ilpmorph.web.page import page_html
from ilpmorph.web.view import View


def offline_html(model: Model, name: str, progress: Progress | None = None) -> str:
    """Each table is a line, which the page parses only to show it: the lemma, its word class and
    forms, and its cells. The last line has everything else."""
    view = View(model)
    classes = view.known.word_classes() if "syn" in view.loaded.outline.directions else []
    lemmas = [(lemma, its) for its in classes for lemma in view.known.lemmas_in(its)]
    packed = io.BytesIO()
    lines: set[int] = set()
    with gzip.GzipFile(fileobj=packed, mode="wb", compresslevel=6, mtime=0) as stream:
        for done, (lemma, word_class) in enumerate(lemmas, 1):
            cells = view.cells(lemma, word_class)
            lines.update(step[0] for cell in cells for step in cell[2])
            forms = (form for cell in cells for form in (_form(cell[0]), *cell[3]))
            fields = lemma, word_class, *dict.fromkeys(forms), _json(cells)
            stream.write(("\t".join(fields) + "\n").encode())
            if progress:
                progress("Tables", done, len(lemmas))
        rest = {"overview": view.overview(), "book": view.book(), "clauses": view.clauses(lines)}
        stream.write(_json(rest).encode())
    return page_html(name, b64encode(packed.getvalue()).decode())


def _form(parts: list[tuple[str, str]]) -> str:
    return "".join(text for text, _ in parts)


def _json(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))
