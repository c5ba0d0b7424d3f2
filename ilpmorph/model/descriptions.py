"""The facts of format 3 in words. The book and `explain` both take their phrases from here."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property
from typing import Any

from ilpmorph.model.grammar_text import Fact, fact_in
from ilpmorph.model.outline import Outline
from ilpmorph.model.text import ModelText
from ilpmorph.rules.grammar import WHOLE_TAG, Entry, Sound, kind_of
from ilpmorph.rules.morphology import (
    PREDICATES,
    ChangeRule,
    ClassCell,
    ClassRule,
    Features,
    InflectionClass,
    Morphology,
    OwnStem,
    Particle,
    ParticleCell,
    SlotAffix,
    StemChange,
)
from ilpmorph.rules.morphology_words import MorphologyWords
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.rules.who_words import Who, WhoWords, who_changes, who_in_class
from ilpmorph.rules.word_classes import WordClass, word_classes
from ilpmorph.support.phrases import all_of
from ilpmorph.tags.cell_words import EVERY_CELL
from ilpmorph.tags.cells import kind_of_word
from ilpmorph.tags.plain import plain_features

TABLE_ORDER = "ilp_table_order"
_LEXICON = ("entries", "stems", "irregulars")


class Descriptions:
    """`grammar` has no lexicon, which takes long to read and changes no other fact's meaning.
    `further_tags` become cells beside those of training."""

    def __init__(self, text: ModelText, outline: Outline, further_tags: Sequence[str] = ()) -> None:
        parts: dict[str, Any] = {
            part: tuple(x for x in map(fact_in, text.clauses(name)) if isinstance(x, kind))
            for part, (name, kind) in PREDICATES.items()
            if part not in _LEXICON
        }
        self.grammar = Morphology(**parts)
        self.letter_classes: dict[str, list[str]] = {}
        for _, (letter, *kind) in text.facts("letter_class"):
            if isinstance(letter, str) and kind:
                self.letter_classes.setdefault(str(kind[0]), []).append(letter)
        self.words = MorphologyWords(self.grammar, outline.spelling, self.letter_classes)
        self.who = WhoWords(self.words)
        self.classes = {x.name: x for x in self.grammar.classes}
        self._outline, self._further_tags = outline, further_tags
        self._places = {x: n for n, x in enumerate(next(text.atoms(TABLE_ORDER), []))}
        self.has_order = bool(self._places)
        self.where = cache(self._where)

    def in_order(self, tags: Iterable[str]) -> list[str]:
        """As the corpus listed the cells of a table, if it `has_order`."""
        places, concept_of = self._places, self._outline.concept_of
        return sorted(tags, key=lambda tag: places.get(concept_of(tag) or "", len(places)))

    @cached_property
    def word_classes(self) -> list[WordClass]:
        """In the order of the model."""
        tags = self.in_order(
            [*(x[0] for x in self._outline.concepts.values()), *self._further_tags]
        )
        return word_classes(self.grammar, tags, self._outline.tagset, self.has_order)

    def by_word_class(
        self, among: Iterable[WordClass], say: Callable[[WordClass], str]
    ) -> dict[str, str]:
        """Each different thing that is said, with a name for the word classes it is said of."""
        groups: dict[str, list[WordClass]] = {}
        for word_class in among:
            groups.setdefault(say(word_class), []).append(word_class)
        return {said: self.title(group) for said, group in groups.items()}

    def title(self, group: list[WordClass]) -> str:
        """`nouns` stands for those of all genders."""
        rows = {x: kind_of_word(x.cells[0].tag) for x in self.word_classes}
        partial = {"other"} | {row for x, row in rows.items() if x not in group}
        whole = {row for row in rows.values() if list(rows.values()).count(row) > 1} - partial
        return all_of(
            dict.fromkeys(rows[x] if rows[x] in whole else x.paradigm.title for x in group)
        )

    def _where(
        self, features: Features, where: tuple[Term, ...] = (), among: tuple[WordClass, ...] = ()
    ) -> str:
        """`in the present singular`, and the suffix that is asked for; empty if anywhere. Only the
        word classes `among` matter, if any are given."""
        touched = [x for x in among or self.word_classes if x.cells_with(features, where)]
        groups = self.by_word_class(
            touched, lambda x: x.cell_words.of(x.cells_with(features, where))
        )
        is_general = len(groups) == 1 and len(touched) == len(self.word_classes)
        places = [_place(cells, "" if is_general else title) for cells, title in groups.items()]
        cells = "; and ".join(places) if places else "in no known cell"
        before = self.words.before(where)
        return ", ".join(filter(None, [before, cells] if places[1:] else [cells, before]))

    def change(self, change: StemChange) -> str:
        """`the last o in the stem becomes ue in the present singular`."""
        where = self.where(change.features, change.where)
        return f"{self.words.change(change.what)} {where}".strip()

    def stem(self, inflection_class: InflectionClass) -> str:
        """`the stem is the lemma without -ar`."""
        beginning, ending = inflection_class.beginning, inflection_class.ending
        lost = [self.words.affixes(*x) for x in ((beginning, ()), ((), ending)) if any(x)]
        return f"the stem is the lemma without {all_of(lost)}" if lost else "the stem is the lemma"

    def who_in_class(self, rule: ClassRule) -> Who:
        """Those that a class's rule is about, with the beginning and ending that it needs."""
        if fact := self.classes.get(rule.inflection_class):
            return who_in_class(rule.conditions, fact.beginning, fact.ending)
        return who_in_class(rule.conditions, (), ())

    def slot_affix(self, affix: SlotAffix) -> str:
        """`-yA after a vowel`."""
        is_prefix = affix.slot.name == "prefix"
        letters = self.words.affixes(*((affix.letters, ()) if is_prefix else ((), affix.letters)))
        return f"{letters} {self.who.taking(about_the_lemma(affix.conditions))}".strip()

    def meaning(self, fact: Fact) -> str:
        """One fact as a step of a derivation; empty if it is not of format 3."""
        words = self.words
        match fact:
            case InflectionClass(name):
                return f"no class fits, so it goes like {words.name(name)} and loses nothing"
            case ClassRule(name):
                return f"{self.who.of(self.who_in_class(fact))} go {self._like(name)}"
            case ClassCell(name, features, prefix, suffix):
                affixes, cell = words.affixes(prefix, suffix), self._cell_name(name, features)
                return f"the class like {words.name(name)} has {affixes} in {cell}"
            case SlotAffix():
                return f"add {self.slot_affix(fact)} {self.where(fact.features)}".strip()
            case StemChange():
                return self.change(fact)
            case ChangeRule(name, _, conditions, verdict):
                return f"{self.who.of(who_changes(conditions))} {self._undergo(name, verdict)}"
            case Sound(symbol):
                return words.sound(symbol)
            case Particle(_, kind):
                return f"the lemma sets aside {words.particle(kind)}"
            case ParticleCell(kind, features):
                where = self.where(features)
                return f"with {words.particle(kind)}, it is {words.around(fact)} {where}".strip()
            case Entry(lemma, _, listed):
                return f"the lexicon says that {self._entry(lemma, listed)}"
            case OwnStem(lemma, features, where, stem):
                said = f"the lexicon gives {words.key(lemma)} the stem {words.letters(stem)}-"
                return f"{said} {self.where(features, where)}".strip()
        return ""

    def _like(self, name: Term) -> str:
        stem = f"; {self.stem(self.classes[name])}" if name in self.classes else ""
        return f"like {self.words.name(name)}{stem}"

    def _cell_name(self, name: str, features: Features) -> str:
        cells = (cell for x in self.word_classes if name in x.classes for cell in x.cells)
        plain = plain_features(features)
        return next((f"the {x.name}" for x in cells if x.features == plain), " ".join(features))

    def _undergo(self, name: Term, verdict: str = "yes", is_plural: bool = True) -> str:
        whats = (self.words.alternation(x.what) for x in self.grammar.changes if x.name == name)
        verb = ("has", "have") if verdict == "yes" else ("lacks", "lack")
        return f"{verb[is_plural]} the change {next(whats, self.words.name(name))}"

    def _entry(self, lemma: Term, listed: Iterable[Term]) -> str:
        is_plural, said = isinstance(lemma, Literal), []
        for item in listed:
            match item:
                case Literal("class", (name,)):
                    said.append(f"{'go' if is_plural else 'goes'} like {self.words.name(name)}")
                case Literal("not", (name,)):
                    said.append(self._undergo(name, "no", is_plural))
                case _:
                    said.append(self._undergo(item, "yes", is_plural))
        return f"{self.words.key(lemma)} {all_of(said)}"


def about_the_lemma(conditions: tuple[Term, ...]) -> tuple[Term, ...]:
    """Without those that only ask about the tag."""
    return tuple(x for x in conditions if kind_of(x) not in (WHOLE_TAG, "cells"))


def in_cells(cells: str) -> str:
    """`in the genitive plural`, but `in every cell`."""
    return f"in {cells}" if cells.startswith(EVERY_CELL) else f"in the {cells}"


def _place(cells: str, word_class: str) -> str:
    if cells == EVERY_CELL:
        return word_class and f"in {word_class}"
    frame, but, excepted = in_cells(cells).partition(" except ")
    return f"{frame}{word_class and f' of {word_class}'}{but}{excepted}"
