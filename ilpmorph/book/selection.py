"""The part of a book that a reader asks for."""

from typing import NamedTuple

from ilpmorph.book.description import Article, Chapter, grouped
from ilpmorph.book.grids import grids
from ilpmorph.model.loaded import LoadedModel, clean_or_empty
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.tags.cells import Paradigm
from ilpmorph.tags.parts_of_speech import part_of_speech, table_row


class Selection(NamedTuple):
    """What bears on these `tags`, and on the `lemma` if there is one."""

    tags: list[str]
    lemma: str
    is_whole: bool


def selected(model: LoadedModel, word_class: str = "", tag: str = "", lemma: str = "") -> Selection:
    """Without a `tag`, a lemma narrows the tags to those of its own table."""
    tags, lemma = _chosen_tags(model, word_class, tag), clean_or_empty(lemma)
    if lemma:
        model.require("syn")
    if lemma and not tag:
        own = {model.outline.concept_of(x.tag) for x in model.tagged_answers("syn", lemma)}
        tags = [x for x in tags if model.outline.concept_of(x) in own] or tags
    return Selection(tags, lemma, not (word_class or tag or lemma))


def forms_chapter(model: LoadedModel, selection: Selection) -> Chapter:
    """The table of the selected lemma, in each part of speech that it has."""
    lemma, outline, articles = selection.lemma, model.outline, []
    ordered = model.descriptions.in_order(selection.tags if lemma else [])
    for tags in grouped(ordered, part_of_speech).values():
        paradigm = Paradigm(tags, outline.tagset, model.descriptions.has_order)
        forms = model.answers("syn", [(lemma, cell.tag) for cell in paradigm.cells])
        texts = {cell: form or "" for cell, form in zip(paradigm.cells, forms, strict=True)}
        articles.append(Article(lemma, paradigm.title, grids=grids(paradigm, texts)))
    return Chapter(f"The table of {lemma}", "", articles)


def _chosen_tags(model: LoadedModel, word_class: str, tag: str) -> list[str]:
    tags = [own[0] for own in model.outline.concepts.values()]
    if tag:
        reading = model.read_tags([tag])[tag]
        for problem in reading.problems.values():
            raise IlpmorphError(problem)
        tags = list(model.outline.concepts.get(reading.tag, [reading.tag])[:1])
    names = {x: (part_of_speech(x), table_row(x)) for x in tags}
    wanted = word_class.lower()
    chosen = [x for x in tags if not wanted or wanted in map(str.lower, names[x])]
    if not chosen:
        choices = ", ".join(sorted({name for own in names.values() for name in own if name}))
        raise IlpmorphError(f"no word class {word_class!r} here; choose from {choices}")
    return chosen
