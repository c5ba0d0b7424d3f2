"""The table of any lemma, for `table` to print and the page to draw."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ilpmorph.book.description import Grid, grouped
from ilpmorph.book.layout import Layout, Panel, layout
from ilpmorph.model.known import KnownWords
from ilpmorph.model.loaded import LoadedModel, clean_or_empty
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.tags.parts_of_speech import part_of_speech, table_row

_GAP = "—"


class LemmaTable(NamedTuple):
    """`title` names the word class. Each grid has its own title, if any, in its corner."""

    lemma: str
    title: str
    grids: list[Grid]


class LemmaTables:
    """Word classes go by the names that `KnownWords` has for them."""

    def __init__(self, model: LoadedModel, known: KnownWords) -> None:
        self._model, self._known, self._outline = model, known, model.outline
        self.layout = cache(self._layout)

    def spelled(self, typed: str) -> str:
        """A word as the model writes it; in small letters, if it knows such a lemma."""
        word = self._outline.respelled(clean_or_empty(typed))
        return next((x for x in (word, word.lower()) if self._known.classes_with(x)), word)

    def word_classes(self, lemma: str, wanted: str = "") -> list[str]:
        """Those in which the lemma is known, or else its likeliest. `wanted` narrows the choice,
        like `V`, `verbs` or `feminine noun`."""
        allowed = self._called(wanted)
        if known := [name for name in self._known.classes_with(lemma) if name in allowed]:
            return known
        guessed = (self._known.class_of.get(concept, "") for concept in self._cells(lemma))
        return [next((name for name in guessed if name in allowed), allowed[0])]

    def forms(self, lemma: str, word_class: str) -> list[list[str]]:
        """For each tag of the layout, its form and then any variants. A gap has none."""
        tags, cells = self.layout(word_class)["tags"], self._cells(lemma)
        forms = self._model.answers("syn", [(lemma, tag) for tag in tags])
        concepts = self._known.concepts_in(word_class)
        return [
            list(dict.fromkeys([form, *cells.get(concept, [])])) if form else []
            for concept, form in zip(concepts, forms, strict=True)
        ]

    def table(self, lemma: str, word_class: str) -> LemmaTable:
        """The forms in their places, as text."""
        laid_out, forms = self.layout(word_class), self.forms(lemma, word_class)
        texts = [
            (", ".join(own) or _GAP) + f" ({note})" * bool(note)
            for own, note in zip(forms, laid_out["notes"], strict=True)
        ]
        grids = [grid for panel in laid_out["panels"] for grid in _grids(panel, texts)]
        return LemmaTable(lemma, laid_out["title"], grids)

    def _cells(self, lemma: str) -> dict[str, list[str]]:
        cells: dict[str, list[str]] = {}
        for found in self._model.tagged_answers("syn", lemma) if lemma else ():
            cells.setdefault(self._outline.concept_of(found.tag) or "", []).append(found.answer)
        return cells

    def _layout(self, word_class: str) -> Layout:
        tags = [self._known.tags[concept] for concept in self._known.concepts_in(word_class)]
        described = self._model.descriptions
        order = described.in_order(tags) if described.has_order else []
        return layout(word_class, tags, self._outline.tagset, order)

    def _called(self, wanted: str) -> list[str]:
        if not wanted:
            return self._known.word_classes()
        names = {name: self._names(name) for name in self._known.word_classes()}
        if found := [x for x, own in names.items() if wanted.lower() in map(str.lower, own)]:
            return found
        choices = ", ".join(sorted({name for own in names.values() for name in own if name}))
        raise IlpmorphError(f"no word class {wanted!r} here; choose from {choices}")

    def _names(self, word_class: str) -> tuple[str, ...]:
        laid_out = self.layout(word_class)
        tag = laid_out["tags"][0]
        return laid_out["title"], part_of_speech(tag), table_row(tag)


def _grids(panel: Panel, texts: list[str]) -> Iterator[Grid]:
    """Rows that span the columns stand apart, where no heading seems to be about them."""
    columns = panel["columns"]
    for spans, rows in grouped(panel["rows"], lambda row: row["spans"]).items():
        heading = [panel["title"], *([""] if spans else columns)]
        lines = [
            [row["label"], *("; ".join(texts[place] for place in cell) for cell in row["cells"])]
            for row in rows
        ]
        yield Grid([heading] if any(heading) else [], lines)
