"""What the articles of a book are written from: a model's facts and its known lemmas."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from ilpmorph.book.description import grouped
from ilpmorph.book.selection import Selection
from ilpmorph.model.descriptions import Descriptions
from ilpmorph.model.grammar_text import Fact, GrammarText
from ilpmorph.model.known import KnownWords
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.rules.grammar import Entry
from ilpmorph.rules.reader import ClauseText
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.rules.word_classes import WordClass
from ilpmorph.support.phrases import all_of, either
from ilpmorph.tags.cells import Cell
from ilpmorph.tags.plain import plain_features


class Member(NamedTuple):
    """A lemma as the grammar treats it. `table` is its word class among the `KnownWords`.
    `changes` has each change that alters it, with a cell that shows this, if possible attested."""

    lemma: str
    table: str
    word_class: WordClass
    inflection_class: str
    changes: dict[str, Cell]
    is_irregular: bool


class Source:
    """`shown` has the selected cells of each word class that has any."""

    def __init__(self, model: LoadedModel, text: ModelText, selection: Selection) -> None:
        self.model, self.selection = model, selection
        grammar_text = GrammarText(text, model.outline)
        self.grammar, self.stated = grammar_text.morphology, grammar_text.stated
        unseen = [tag for tag in selection.tags if not model.outline.concept_of(tag)]
        self.descriptions = Descriptions(text, model.outline, unseen)
        self.words, self.who = self.descriptions.words, self.descriptions.who
        self._known = KnownWords(model, text)
        wanted = set(map(self.features_of, selection.tags))
        self.shown = {
            word_class: cells
            for word_class in self.descriptions.word_classes
            if (
                cells := [x for x in word_class.cells if selection.is_whole or x.features in wanted]
            )
        }

    def features_of(self, tag: str) -> frozenset[str]:
        """Those of the tag's cell."""
        return plain_features(self.model.outline.tagset.key(tag))

    def clauses(self, facts: Iterable[Fact]) -> list[ClauseText]:
        """Where the model states the facts."""
        return [self._clauses[type(fact), fact] for fact in facts]

    def is_selected(self, key: Term) -> bool:
        """Whether a fact of the lexicon about this lemma or ending can bear on the selection."""
        return not self.selection.lemma or self.covers(key, self.selection.lemma)

    def covers(self, key: Term, lemma: str) -> bool:
        """Whether the lemma is the one that is named, or has the ending."""
        match key:
            case Literal("ending", (tuple(letters),)):
                return lemma.endswith(self.words.letters(letters))
        return self.words.key(key) == lemma

    def entries_with(self, item: Term) -> list[Entry]:
        """Those that list a class, a change or its absence."""
        return [entry for _, entry in self._entries.get(item, ()) if self.is_selected(entry.lemma)]

    def name_of(self, key: Term) -> str:
        """The lemma of an entry. An ending that is itself a known lemma goes by that name."""
        match key:
            case Literal("ending", (tuple(letters),)) if self._is_known(letters):
                return self.words.letters(letters)
        return self.words.key(key)

    def named(self, entries: Iterable[Entry]) -> str:
        """`lemmas in -ntar; mover and probar, with their compounds; jugar`."""
        keys = sorted({entry.lemma for entry in entries}, key=self.name_of)
        lemmas = [self.name_of(key) for key in keys if isinstance(key, tuple)]
        ends = [key.arguments[0] for key in keys if isinstance(key, Literal)]
        heads = [self.words.key(x) for x in ends if self._is_known(x)]
        endings = [f"-{self.words.key(x)}" for x in ends if not self._is_known(x)]
        said = (
            endings and f"lemmas in {either(endings)}",
            heads and f"{all_of(heads)}, with {'their' if heads[1:] else 'its'} compounds",
            all_of(lemmas),
        )
        return "; ".join(x for x in said if x)

    def is_a_lemma(self, name: str) -> bool:
        """Whether a class is named for a known lemma, and not by the user."""
        return any(map(self._known.classes_with, (name, name.rpartition(" ")[0])))

    def _is_known(self, letters: Term) -> bool:
        return bool(self._known.classes_with(self.words.key(letters)))

    def form(self, member: Member, cell: Cell) -> str:
        """What the model answers."""
        return self.model.answers("syn", [(member.lemma, cell.tag)])[0] or ""

    def is_attested(self, member: Member, cell: Cell) -> bool:
        """Whether the corpus had the member in this cell."""
        concept = self.model.outline.concept_of(cell.tag)
        return concept in self._known.attested(member.lemma, member.table)

    def unattested(self, members: Sequence[Member]) -> set[Cell]:
        """The cells in which the corpus had none of a class's members, if these are all."""
        if not members or not self.selection.is_whole:
            return set()
        attested = {
            x for member in members for x in self._known.attested(member.lemma, member.table)
        }
        concept_of = self.model.outline.concept_of
        return {x for x in members[0].word_class.cells if concept_of(x.tag) not in attested}

    @cached_property
    def members(self) -> list[Member]:
        """The best examples come first: regular, well attested and short."""
        found = (member for word_class in self.shown for member in self._members_of(word_class))
        count = self._known.count_attested
        return sorted(
            found, key=lambda x: (x.is_irregular, -count(x.lemma, x.table), len(x.lemma), x.lemma)
        )

    def _members_of(self, word_class: WordClass) -> Iterator[Member]:
        known, concept_of = self._known, self.model.outline.concept_of
        concepts = {cell: concept_of(cell.tag) or "" for cell in word_class.cells}
        tables = grouped(self.shown[word_class], lambda x: known.class_of.get(concepts[x], ""))
        own = set(concepts.values())
        for table, cells in tables.items():
            is_inside = own.issuperset(known.concepts_in(table))
            for lemma in [self.selection.lemma] if self.selection.lemma else known.lemmas_in(table):
                attested = own.intersection(known.attested(lemma, table))
                if attested or is_inside or self.selection.lemma:
                    ordered = sorted(cells, key=lambda x: concepts[x] not in attested)
                    yield self._member(lemma, table, word_class, ordered)

    def _member(self, lemma: str, table: str, word_class: WordClass, cells: list[Cell]) -> Member:
        makeups = self.model.makeups([(lemma, cell.tag) for cell in cells])
        listed = self._listed.get(lemma, set())
        changes: dict[str, Cell] = {}
        for cell, makeup in zip(cells, makeups, strict=True):
            for name in makeup.changes if cell.features not in listed else ():
                changes.setdefault(name, cell)
        is_irregular = bool(listed) or any(makeup.own_stem for makeup in makeups)
        return Member(lemma, table, word_class, makeups[0].inflection_class, changes, is_irregular)

    @cached_property
    def _listed(self) -> dict[str, set[frozenset[str]]]:
        by_lemma = grouped(self.grammar.irregulars, lambda x: self.words.letters(x.lemma))
        return {x: {self.features_of(fact.tag) for fact in own} for x, own in by_lemma.items()}

    @cached_property
    def _entries(self) -> dict[Term, list[tuple[Term, Entry]]]:
        items = ((item, entry) for entry in self.grammar.entries for item in entry.classes)
        return grouped(items, lambda pair: pair[0])

    @cached_property
    def _clauses(self) -> dict[tuple[type, Fact | None], ClauseText]:
        return {(type(fact), fact): clause for clause, fact in self.stated}


def lemmas_of(members: Iterable[Member]) -> list[str]:
    """Each once, though it may be of several word classes."""
    return list(dict.fromkeys(member.lemma for member in members))


def example_of(members: Iterable[Member]) -> tuple[str, str] | None:
    """The first, for the page to show its table."""
    return next(((member.lemma, member.table) for member in members), None)
