"""What the page shows of words: tables, derivations and readings, as data for JSON."""

from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from typing import Any

from ilpmorph.book import book
from ilpmorph.engine.runner import Firing
from ilpmorph.model import Model, internals
from ilpmorph.model.explanation import shown, steps_of
from ilpmorph.model.grammar_text import Fact, fact_in
from ilpmorph.model.known import KnownWords
from ilpmorph.model.loaded import clean_or_empty
from ilpmorph.model.text import ModelText
from ilpmorph.rules.grammar import Entry, Irregular, Rule, Sound, kind_of
from ilpmorph.rules.morphology import ClassCell, ClassRule, InflectionClass, ParticleCell, SlotAffix
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Literal
from ilpmorph.teaching.lessons import recorded
from ilpmorph.web import marking
from ilpmorph.web.layout import layout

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
        self.layout = cache(self._layout)
        self._fact = cache(self._fact_at)

    def overview(self) -> Data:
        """The model's size, and some lemmas to start from."""
        lemmas = {name: self.known.lemmas_in(name) for name in self.known.word_classes()}
        size = self._outline.size(next(iter(self._outline.directions), "syn"))
        share = max(_SUGGESTIONS // max(len(lemmas), 1), 1)
        best = (x for name, its in lemmas.items() for x in self.best_known(its, name)[:share])
        return {
            "hasGrammar": self._outline.has_grammar,
            "directions": self._outline.directions,
            "rules": size.generalisations,
            "lemmas": sum(map(len, lemmas.values())),
            "tags": len(self.known.tags),
            "suggestions": list(dict.fromkeys(best))[:_SUGGESTIONS],
            "layouts": {name: self.layout(name) for name in lemmas if self.known.concepts_in(name)},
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
        """A word's readings as a form, and the word classes in which it is known as a lemma."""
        word = self._outline.respelled(clean_or_empty(typed))
        word = next((x for x in (word, word.lower()) if self.known.classes_with(x)), word)
        can_analyse = "ana" in self._outline.directions
        readings = self.model.readings(word, top=_MOST_READINGS) if can_analyse else []
        # The tags of one concept are one cell.
        cells = {(x.lemma, self._outline.concept_of(x.tag)): x for x in readings}
        return {
            "word": word,
            "classes": self.known.classes_with(word),
            "readings": [
                {"lemma": its.lemma, "known": its.known, **place}
                for its in cells.values()
                if (place := self.place_of(its.tag))
            ],
        }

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
            places = (self.place_of(cell.tag) for cell in self.model.table(lemma))
            guessed = [place["wordClass"] for place in places if place]
            word_class = [*self.known.classes_with(lemma), *guessed, *self.known.word_classes()][0]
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
        concepts = self.known.concepts_in(word_class)
        tags = [self.known.tags[concept] for concept in concepts]
        forms = self.loaded.answers("syn", [(lemma, tag) for tag in tags])
        attested = set(self.known.attested(lemma, word_class))
        seen = "attested" if self.known.has_record(word_class) else "unrecorded"
        cells = []
        for concept, tag, form in zip(concepts, tags, forms, strict=True):
            firings = self.loaded.derivation("syn", lemma, tag).firings if form else ()
            status = seen if concept in attested else "predicted"
            status = "taught" if (lemma, concept, form) in self._taught else status
            parts = self._parts(lemma, firings, form) if form else []
            steps = [
                [x.line, shown(x.input, self.loaded), shown(x.output, self.loaded)] for x in firings
            ]
            cells.append([parts, status, steps, self._variants(firings)])
        return cells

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

    def _layout(self, word_class: str) -> Data:
        tags = [self.known.tags[concept] for concept in self.known.concepts_in(word_class)]
        return layout(word_class, tags, self._outline.tagset)

    def _fact_at(self, line: int) -> Fact | None:
        return fact_in(self.text.clause_at(line)) if self._outline.has_grammar else None

    def _parts(self, lemma: str, firings: Iterable[Firing], form: str) -> marking.Parts:
        steps = [(self._fact(line), before, after) for line, before, after in firings]
        if any(fact is None for fact, _, _ in steps):
            return marking.by_alignment(lemma, form)
        roles = (x for step in steps for x in _roles(*step, self._outline.spelling))
        return marking.by_steps(lemma, roles, form)

    def _variants(self, firings: Iterable[Firing]) -> list[str]:
        facts = (self._fact(firing.line) for firing in firings)
        listed = (form for fact in facts if isinstance(fact, Irregular) for form in fact.forms[1:])
        return list(map(self._outline.spelling.word, listed))


def _roles(
    fact: Fact | None, before: str, after: str, spelling: Spelling
) -> Iterator[tuple[str, str, str]]:
    """One step, or two for a cell that adds letters at both ends."""
    if isinstance(fact, ClassCell | ParticleCell):
        slot, back = (1, fact.suffix) if isinstance(fact, ClassCell) else (2, fact.back)
        fronted = after.removesuffix(spelling.word(back))
        yield from [(f"prefix{slot}", before, fronted), (f"suffix{slot}", fronted, after)]
    else:
        yield _role(fact), before, after


def _role(fact: Fact | None) -> str:
    block = fact[0] if isinstance(fact, Rule | SlotAffix) else None
    if isinstance(block, Literal) and kind_of(block) in ("prefix", "suffix"):
        return f"{block.name}{block.arguments[0]}"
    if isinstance(fact, ClassRule | InflectionClass | Entry):
        return marking.STEM
    return marking.SOUND if isinstance(fact, Sound) or block == "particle" else marking.CHANGE
