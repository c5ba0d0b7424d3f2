"""Every form of some lemmas, and those forms as a list in each format."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ilpmorph.corpus.source import log
from ilpmorph.model.loaded import LoadedModel

FORMATS = ("lexicon", "unimorph", "lucene")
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


def lexicon_lines(model: LoadedModel, lemmas: Sequence[str], kind: str) -> Iterator[str]:
    """`kind` is one of FORMATS."""
    if kind == "lucene":
        yield from _override_lines(model, lemmas)
        return
    for lemma, cells in tables(model, lemmas):
        for tag, form in cells:
            yield f"{form}\t{lemma}\t{tag}\n" if kind == "lexicon" else f"{lemma}\t{form}\t{tag}\n"


def _override_lines(model: LoadedModel, lemmas: Sequence[str]) -> Iterator[str]:
    """A stemmer gives a form one lemma. The format has no way to quote its separators."""
    lemmas_of: dict[str, list[str]] = {}
    for table in tables(model, lemmas):
        for form in table.forms:
            lemmas_of.setdefault(form, []).append(table.lemma)
    unfit = []
    for form, its in sorted(lemmas_of.items()):
        lemma = its[0] if len(its) == 1 else _likeliest(model, form, its)
        if any(mark in form + "\n" + lemma for mark in (",", "=>", "\\")) or form.startswith("#"):
            unfit.append(form)
        else:
            yield f"{form} => {lemma}\n"
    warn_of_skipped(unfit, "forms are left out for a comma, a backslash, => or a leading #")


def _likeliest(model: LoadedModel, form: str, lemmas: list[str]) -> str:
    """By the form's usual tags. Failing that a lemma stays itself, or else the shortest wins."""
    can_rank = "ana" in model.outline.directions
    ranked = [its.answer for its in model.tagged_answers("ana", form, 3)] if can_rank else []
    return next((x for x in (*ranked, form) if x in lemmas), min(lemmas, key=len))
