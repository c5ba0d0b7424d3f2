"""A model's grammar as a book states it: one description for `rules`, its JSON and the page."""

from typing import Any

from ilpmorph.book.blocks import Blocks, selected_facts
from ilpmorph.book.changes import changes_chapter, sounds_chapter
from ilpmorph.book.classes import word_class_chapter
from ilpmorph.book.description import Chapter
from ilpmorph.book.irregular import irregular_chapter
from ilpmorph.book.lists import list_articles
from ilpmorph.book.selection import Selection, forms_chapter, selected
from ilpmorph.book.source import Source
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.rules.grammar import Rule
from ilpmorph.rules.grammar_program import GRAMMAR_FORMAT

JSON_FORMAT = 1
_KINDS = ("classes", "slots", "particles", "changes", "sounds", "irregular", "other")
_LISTS = "For each tag, the first rule that fits decides."
_CORRECTIONS = "Clauses that were taught or written by hand, and overrule the grammar."
_HOW_TO_READ = (
    "Find a lemma's class and its stem, add the cell's affixes (∅ is none), and make the stem "
    "changes that apply. A change is for all stems, unless it says who has it. What is said of a "
    "lemma by name overrules its shape. Its compounds are all the lemmas that end in it; of two "
    "such lemmas, the longer counts. A lemma that fits no class is its own stem, and has the "
    "affixes of the first class."
)


def book(model: LoadedModel, word_class: str = "", tag: str = "", lemma: str = "") -> list[Chapter]:
    """The chapters that have something to say: of all, or of a word class, a tag and a lemma."""
    text, selection = ModelText(model.text), selected(model, word_class, tag, lemma)
    lists = list(list_articles(text, model.outline, selection))
    if not model.outline.has_grammar:
        return [Chapter("Decision lists", _LISTS, lists)]
    if model.format == GRAMMAR_FORMAT:
        blocks = Blocks(model, text, selected_facts(model, text, selection))
        chapters = ([blocks.inflection_classes()] if selection.is_whole else []) + blocks.chapters()
    else:
        chapters = _of_morphology(model, text, selection)
    chapters += [Chapter("Corrections", _CORRECTIONS, lists), forms_chapter(model, selection)]
    has_key = model.format > GRAMMAR_FORMAT and selection.is_whole
    return [Chapter("How to read", _HOW_TO_READ, [])] * has_key + [
        x for x in chapters if x.articles
    ]


def _of_morphology(model: LoadedModel, text: ModelText, selection: Selection) -> list[Chapter]:
    source = Source(model, text, selection)
    chapters = [word_class_chapter(source, word_class) for word_class in source.shown]
    chapters.append(changes_chapter(source))
    irregular = irregular_chapter(source)
    older = [(clause, fact) for clause, fact in source.stated if isinstance(fact, Rule | None)]
    sounds = sounds_chapter(source, [*chapters, irregular])
    return [*chapters, sounds, irregular, *Blocks(model, text, older).chapters()]


def as_data(chapters: list[Chapter]) -> dict[str, Any]:
    """What `rules --json` prints: the articles by their kind."""
    data: dict[str, Any] = {"format": JSON_FORMAT} | {kind: [] for kind in _KINDS}
    for chapter in chapters:
        for article in chapter.articles:
            data[article.kind].append(article.as_data() | {"chapter": chapter.title})
    return data
