"""Clauses that answer one tag: a model's decision lists, or what was taught above a grammar."""

from collections.abc import Iterator

from ilpmorph.book.description import Article, Line
from ilpmorph.book.selection import Selection
from ilpmorph.model.outline import Outline
from ilpmorph.model.text import ModelText
from ilpmorph.rules.describe import describe
from ilpmorph.teaching.clauses import parsed


def list_articles(text: ModelText, outline: Outline, selection: Selection) -> Iterator[Article]:
    """Without the clauses that only hand a word on to the grammar."""
    concepts = set(map(outline.concept_of, selection.tags))
    for name in text.lists():
        direction, _, concept = name.partition("_")
        own = [x for x in text.clauses(name) if not x.text.partition(":- ")[2].startswith("ilp_")]
        if own and (selection.is_whole or concept in concepts):
            clauses = ((x, parsed(x)) for x in own)
            yield Article(
                outline.concepts.get(concept, [concept])[0],
                "lemma to form" if direction == "syn" else "form to lemma",
                lines=[Line(describe(y, outline.spelling) if y else x.text) for x, y in clauses],
                clauses=own,
            )
