"""What the page shows of words: tables, derivations and readings, as data for JSON."""

import re
from collections.abc import Iterable
from functools import cached_property
from typing import Any

from ilpmorph.book import book
from ilpmorph.book.derivations import Derivations, Derived
from ilpmorph.book.lemma_tables import LemmaTables
from ilpmorph.engine.runner import Firing
from ilpmorph.model import Model, Reading, internals
from ilpmorph.model.explanation import shown, steps_of
from ilpmorph.model.known import KnownWords
from ilpmorph.model.loaded import clean_or_empty
from ilpmorph.model.text import ModelText
from ilpmorph.teaching.lessons import recorded

Data = dict[str, Any]
_MOST_READINGS = 60
_SUGGESTIONS = 8


class View:
    """One state of a model. A cell is a list: its parts, status, steps and further forms."""

    def __init__(self, model: Model) -> None:
        self.model, self.loaded = model, internals(model)
        self.text = ModelText(model.text)
        self.known = KnownWords(self.loaded, self.text)
        self._outline = self.loaded.outline
        self.tables = LemmaTables(self.loaded, self.known)
        self._derivations = Derivations(self.loaded, self.text)

    def overview(self) -> Data:
        """The model's size, and some lemmas to start from."""
        lemmas = {name: self.known.lemmas_in(name) for name in self.known.word_classes()}
        size = self._outline.size(next(iter(self._outline.directions), "syn"))
        share = max(_SUGGESTIONS // max(len(lemmas), 1), 1)
        best = (x for name, own in lemmas.items() for x in self.best_known(own, name)[:share])
        return {
            "hasGrammar": self._outline.has_grammar,
            "directions": self._outline.directions,
            "rules": size.generalisations,
            "lemmas": sum(map(len, lemmas.values())),
            "tags": len(self.known.tags),
            "suggestions": list(dict.fromkeys(best))[:_SUGGESTIONS],
            "layouts": {
                name: self.tables.layout(name) for name in lemmas if self.known.concepts_in(name)
            },
        }

    def book(self) -> list[Data]:
        """The chapters of the grammar."""
        return [
            chapter._asdict()
            | {"articles": [x.as_data() | {"example": x.example} for x in chapter.articles]}
            for chapter in book(self.loaded)
        ]

    def best_known(self, lemmas: Iterable[str], word_class: str) -> list[str]:
        """Those with the most attested cells first, and of those the shortest."""
        return sorted(lemmas, key=lambda x: (-self.known.count_attested(x, word_class), len(x), x))

    def look_up(self, typed: str) -> Data:
        """A word's readings as a form, and the word classes in which it is known as a lemma.
        `isForm` says whether its table is that of its best reading."""
        word = self.tables.spelled(typed)
        can_analyse = "ana" in self._outline.directions
        readings = self.model.readings(word, top=_MOST_READINGS) if can_analyse else []
        # The tags of one concept are one cell.
        cells = {(x.lemma, self._outline.concept_of(x.tag)): x for x in readings}
        return {
            "word": word,
            "classes": self.known.classes_with(word),
            "isForm": not self.known.classes_with(word) and self._is_form(word, readings),
            "readings": [
                {"lemma": reading.lemma, "known": reading.known, **place}
                for reading in cells.values()
                if (place := self.place_of(reading.tag))
            ],
        }

    def _is_form(self, word: str, readings: list[Reading]) -> bool:
        """Where tables lack the citation form, no reading speaks for a new lemma. It is then told
        from a form by ending more like the known lemmas."""
        if not readings or any(reading.known for reading in readings):
            return bool(readings)
        if "syn" in self._outline.directions:
            made = self.loaded.answers("syn", [(readings[0].lemma, readings[0].tag)])[0]
            if (made or "").casefold() != word.casefold():
                return False
        if any(reading.lemma == word for reading in readings):
            return readings[0].lemma != word
        as_lemma, as_form = self.loaded.likeness([word, readings[0].lemma])
        return as_form >= as_lemma

    def place_of(self, tag: str) -> Data | None:
        """The word class of a tag, and its cell's place in the table."""
        if not (concept := self._outline.concept_of(tag)):
            return None
        word_class = self.known.class_of[concept]
        return {"wordClass": word_class, "cell": self.known.concepts_in(word_class).index(concept)}

    def table(self, lemma: str, word_class: str = "") -> Data:
        """A lemma's cells in a word class, by default its likeliest, and the clauses they use."""
        lemma = self._outline.respelled(clean_or_empty(lemma))
        if word_class not in self.known.word_classes():
            word_class = self.tables.word_classes(lemma)[0]
        cells = self.cells(lemma, word_class)
        return {
            "lemma": lemma,
            "wordClass": word_class,
            "classes": self.known.classes_with(lemma),
            "cells": cells,
            "clauses": self.clauses(step[0] for cell in cells for step in cell[2]),
        }

    def cells(self, lemma: str, word_class: str) -> list[list[Any]]:
        """A step is the line of its clause, and the word before and after it."""
        attested = set(self.known.attested(lemma, word_class))
        seen = "attested" if self.known.has_record(word_class) else "unrecorded"
        concepts, cells = self.known.concepts_in(word_class), []
        for concept, forms in zip(concepts, self.tables.forms(lemma, word_class), strict=True):
            form, *variants = forms or [""]
            tag = self.known.tags[concept]
            derived = self._derivations.of(lemma, tag, form) if form else Derived([], (), [])
            status = seen if concept in attested else "predicted"
            status = "taught" if (lemma, concept, form) in self._taught else status
            steps = [
                [x.line, shown(x.input, self.loaded), shown(x.output, self.loaded)]
                for x in derived.firings
            ]
            cells.append([derived.parts, status, steps, variants])
        return cells

    def changes(self, taught: View, lemma: str, tags: Iterable[str]) -> list[Data]:
        """The cells whose forms or variants differ in the `taught` model, in the lemma's tables
        that have these tags."""
        lemma, changes = self._outline.respelled(clean_or_empty(lemma)), []
        places = filter(None, map(self.place_of, tags))
        for word_class in dict.fromkeys(place["wordClass"] for place in places):
            tables = (view.tables.forms(lemma, word_class) for view in (self, taught))
            changes += [
                {"wordClass": word_class, "cell": cell, "before": old, "after": new}
                for cell, (old, new) in enumerate(zip(*tables, strict=False))
                if old != new
            ]
        return changes

    def in_words(self, message: str) -> str:
        """With each tag as its cell's name: `soñar + present 3rd singular`."""

        def name(tag: re.Match[str]) -> str:
            place = self.place_of(tag[0])
            return (
                place and self.tables.layout(place["wordClass"])["names"][place["cell"]] or tag[0]
            )

        tags = "|".join(re.escape(x) for own in self._outline.concepts.values() for x in own)
        return re.sub(rf"(?<=[^→] )(?:{tags})(?=[ ,]|$)", name, message)

    def clauses(self, lines: Iterable[int]) -> dict[int, Data]:
        """The clause on each line: its Prolog, its meaning and its support."""
        firings = [Firing(line, "", "") for line in sorted(set(lines))]
        return {
            step.line: {
                "prolog": step.clause,
                "meaning": step.description,
                "support": step.evidence,
            }
            for step in steps_of(firings, self.text, self.loaded)
        }

    @cached_property
    def _taught(self) -> set[tuple[str, str | None, str]]:
        lessons = (lesson for lesson, _ in recorded(self.text, self._outline.spelling))
        forms = (lesson for lesson in lessons if lesson.direction == "syn")
        return {(x.word, self._outline.concept_of(x.tag), x.answer) for x in forms}
