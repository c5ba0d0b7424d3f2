"""Every form of some lemmas, as tables or as rows."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ilpmorph.corpus.source import log
from ilpmorph.model.loaded import LoadedModel

COLUMNS = {"lexicon": ("form", "lemma", "tag"), "unimorph": ("lemma", "form", "tag")}
_BATCH = 200


class Table(NamedTuple):
    """A lemma, and the tag and form of each of its cells and variants."""

    lemma: str
    cells: list[tuple[str, str]]

    @property
    def forms(self) -> list[str]:
        return list(dict.fromkeys(form for _, form in self.cells))


def tables(model: LoadedModel, lemmas: Sequence[str]) -> Iterator[Table]:
    """An unknown lemma's word class is guessed."""
    model.require("syn")
    empty = []
    for start in range(0, len(lemmas), _BATCH):
        some = lemmas[start : start + _BATCH]
        for lemma, cells in zip(some, model.tables(some), strict=True):
            if not cells:
                empty.append(lemma)
            ordered = sorted(cells, key=lambda cell: cell.tag)
            yield Table(lemma, list(dict.fromkeys((cell.tag, cell.answer) for cell in ordered)))
    warn_of_skipped(empty, "lemmas have no form")


def warn_of_skipped(words: Sequence[str], what: str) -> None:
    """Nothing is left out in silence."""
    if words:
        log.warning("%s %s, such as %r", f"{len(words):,}", what, words[0])


def form_rows(
    model: LoadedModel, lemmas: Sequence[str], columns: Sequence[str]
) -> Iterator[list[str]]:
    """A row for each cell and variant, in the order of one of COLUMNS."""
    for lemma, cells in tables(model, lemmas):
        for tag, form in cells:
            fields = {"form": form, "lemma": lemma, "tag": tag}
            yield [fields[name] for name in columns]
