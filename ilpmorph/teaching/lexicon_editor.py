"""Lessons for a grammar: they change what its lexicon says of their lemma, and nothing else."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache, cached_property

from ilpmorph.model.grammar_text import fact_in
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.rules.grammar import (
    RULE,
    Entry,
    Irregular,
    IrregularChange,
    Rule,
    groups_with,
    parted,
)
from ilpmorph.rules.morphology import CellSet
from ilpmorph.tags.plain import plain_features
from ilpmorph.teaching.analogy import forms_like, telling_classes
from ilpmorph.teaching.edits import EditableText
from ilpmorph.teaching.entry_search import EntrySearch, Forms, Table, reclassed
from ilpmorph.teaching.inventory import Inventory
from ilpmorph.teaching.lemma_facts import BY_ANALOGY, TAUGHT, LemmaFacts
from ilpmorph.teaching.peers import Peers
from ilpmorph.teaching.probe import Supposed, probe_of
from ilpmorph.teaching.spread import Correction, spread


class LexiconEditor:
    """Edits go to `source`, and their lines to `diff`. A lemma is edited once in a word class."""

    def __init__(self, model: LoadedModel, source: EditableText, inventory: Inventory) -> None:
        self._model, self._source, self._inventory = model, source, inventory
        self._probe = probe_of(model)
        self._concepts, self._table = cache(self._find_concepts), cache(self._find_table)
        self._peers = cache(self._find_peers)
        self.diff: list[str] = []

    def teach(self, lemma: str, word_class: str, taught: Mapping[str, str]) -> None:
        """`taught` has all the forms that the lemma was ever taught, by concept. What earlier
        lessons made of them is worked out anew, so that the entry stays small."""
        table, facts = self._table(word_class), self._facts(lemma)
        entry = self._entry(lemma, table, facts, without={TAUGHT})
        search, wanted = self._search(lemma, word_class, taught)
        entry = self._explaining(entry, word_class, search, wanted)
        self._write(word_class, facts, entry, {TAUGHT}, TAUGHT)
        self._write_forms(word_class, facts, entry, wanted, search.wrong(entry, wanted))

    def teach_like(
        self, lemma: str, word_class: str, taught: Mapping[str, str], exemplar: str
    ) -> list[str]:
        """Gives the concepts whose form is attested or taught, and unlike the exemplar's."""
        probe, table, facts = self._probe, self._table(word_class), self._facts(lemma)
        entry = self._entry(lemma, table, facts, without={TAUGHT, BY_ANALOGY})
        search, wanted = self._search(lemma, word_class, taught)
        moves = telling_classes(probe, table, self._entry(exemplar, table, self._facts(exemplar)))
        its_forms = self._forms(exemplar, word_class)
        alike = forms_like(
            probe, table, reclassed(entry, moves), probe.encoded(exemplar), its_forms
        )
        listed = {p: cut.listed for p, cut in enumerate(search.cuts(entry)) if cut.listed}
        fixed = {**search.kept, **listed, **wanted}
        guessed = {place: form for place, form in enumerate(alike) if place not in fixed}
        entry = search.with_classes(entry, {**guessed, **wanted}, moves) if moves else entry
        entry = search.with_changes(entry, wanted, guessed)
        self._write(word_class, facts, entry, {TAUGHT, BY_ANALOGY}, BY_ANALOGY)
        self._write_forms(word_class, facts, entry, wanted, search.wrong(entry, wanted))
        return [self._concepts(word_class)[p] for p, form in fixed.items() if form != alike[p]]

    def corrections(
        self, lemma: str, word_class: str, taught: Mapping[str, str]
    ) -> list[Correction]:
        """Those that no class explains, for fitting the weights of their clues."""
        entry = self._entry(lemma, self._table(word_class), self._facts(lemma))
        search, wanted = self._search(lemma, word_class, taught)
        return self._corrections(search.with_classes(entry, wanted), word_class, search, wanted)

    def _explaining(
        self, entry: Supposed, word_class: str, search: EntrySearch, wanted: Forms
    ) -> Supposed:
        """A class if there is one, and then changes. Of a class that reaches further than the
        corpus bears out, only the likely forms are taken."""
        guessed: dict[int, str] = {}
        if (moved := search.with_classes(entry, wanted)) != entry:
            corrections = self._corrections(entry, word_class, search, wanted)
            tables = enumerate(zip(search.cuts(entry), search.cuts(moved), strict=True))
            changed = {place: new.form for place, (old, new) in tables if old.answer != new.answer}
            likely = {p for p in changed if not all(its.is_doubtful(p) for its in corrections)}
            if len(likely) == len(changed):
                entry = moved
            else:
                guessed = {place: changed[place] for place in likely if place not in wanted}
        guessed = {**spread(self._corrections(entry, word_class, search, wanted)), **guessed}
        return search.with_changes(entry, wanted, guessed) if guessed else entry

    def _corrections(
        self, entry: Supposed, word_class: str, search: EntrySearch, wanted: Forms
    ) -> list[Correction]:
        table, cuts = self._table(word_class), search.cuts(entry)
        settled = {**search.kept, **{p: x.listed for p, x in enumerate(cuts) if x.listed}, **wanted}
        return [
            Correction(self._peers(word_class), table, cuts, place, form, settled)
            for place, form in wanted.items()
            if cuts[place].form != form
        ]

    def _search(
        self, lemma: str, word_class: str, taught: Mapping[str, str]
    ) -> tuple[EntrySearch, Forms]:
        """A listed form is safe whatever the rules do, so only the others need be kept."""
        probe, table = self._probe, self._table(word_class)
        places = {concept: place for place, concept in enumerate(self._concepts(word_class))}
        wanted = {places[c]: probe.encoded(form) for c, form in taught.items() if c in places}
        attested = {places.get(c) for c in self._inventory.attested(lemma, word_class)}
        cuts = enumerate(probe.cuts([probe.encoded(lemma)], table.cells)[0])
        kept = {p: c.form for p, c in cuts if p in attested and p not in wanted and not c.listed}
        return EntrySearch(probe, table, kept), wanted

    def _entry(
        self, lemma: str, table: Table, facts: LemmaFacts, without: Iterable[str] = ()
    ) -> Supposed:
        entries = _entries_in(table, facts)
        dropped = _changes_in(table, facts, without)
        changes = tuple(change for change in facts.changes if change not in dropped)
        return Supposed(self._probe.encoded(lemma), entries[0].classes if entries else (), changes)

    def _write(
        self, word_class: str, facts: LemmaFacts, entry: Supposed, redone: set[str], origin: str
    ) -> None:
        table = self._table(word_class)
        old = _entries_in(table, facts)[:1]
        if entry.classes != (old[0].classes if old else ()):
            features = old[0].features if old else table.shared
            facts.replace(old, [Entry(self._probe.letters(entry.lemma), features, entry.classes)])
        dropped = _changes_in(table, facts, redone)
        added = entry.changes[len(facts.changes) - len(dropped) :]
        facts.replace(dropped, added, origin)

    def _write_forms(
        self, word_class: str, facts: LemmaFacts, entry: Supposed, wanted: Forms, wrong: list[int]
    ) -> None:
        """A form that the entry does not explain is listed, for its cell alone."""
        letters, concepts = self._probe.letters, self._concepts(word_class)
        for place, form in wanted.items():
            concept = concepts[place]
            old = [x for x in facts.forms if self._inventory.concept_of(x.tag) == concept]
            is_right = bool(old) and old[0].forms[:1] == (letters(form),)
            if is_right and (place in wrong or not facts.origin(old[0])):
                continue
            fact = Irregular(letters(entry.lemma), self._inventory.tags[concept], (letters(form),))
            is_needed = place in wrong or not all(map(facts.origin, old))
            facts.replace(old, [fact] if is_needed else [])
        self.diff += facts.diff

    def _facts(self, lemma: str) -> LemmaFacts:
        lines = self._probe.fact_lines(self._probe.encoded(lemma))
        return LemmaFacts(self._source, self._model.outline.spelling, lines)

    def _forms(self, lemma: str, word_class: str) -> list[str]:
        questions = [(lemma, self._inventory.tags[c]) for c in self._concepts(word_class)]
        return [self._probe.encoded(x or "") for x in self._model.answers("syn", questions)]

    def _find_concepts(self, word_class: str) -> list[str]:
        return list(
            filter(self._inventory.follows_grammar, self._inventory.concepts_in(word_class))
        )

    def _find_table(self, word_class: str) -> Table:
        cells = self._inventory.cells(self._concepts(word_class))
        plain = list(map(plain_features, cells))
        shared = sorted(frozenset.intersection(*plain), key=lambda x: (not x[0].isalpha(), x))
        return Table(cells, [its | groups_with(self._groups, its) for its in plain], tuple(shared))

    def _find_peers(self, word_class: str) -> Peers:
        known, places = self._inventory, {c: p for p, c in enumerate(self._concepts(word_class))}
        attested = {
            self._probe.encoded(x): [
                places[c] for c in known.attested(x, word_class) if c in places
            ]
            for x in known.lemmas_in(word_class)
        }
        return Peers(self._probe, self._table(word_class).cells, attested)

    @cached_property
    def _groups(self) -> list[Rule]:
        clauses = (clause for clause in self._source.clauses(RULE) if "cells" in clause.text[:24])
        rules = [fact for fact in map(fact_in, clauses) if isinstance(fact, Rule)]
        sets = (x for x in map(fact_in, self._source.clauses("cell_set")) if isinstance(x, CellSet))
        return [*rules, *(rule for cell_set in sets for rule in cell_set.rules())]


def _entries_in(table: Table, facts: LemmaFacts) -> list[Entry]:
    return [entry for entry in facts.entries if _bears_on(table, entry.features)]


def _changes_in(table: Table, facts: LemmaFacts, origins: Iterable[str]) -> list[IrregularChange]:
    own = (change for change in facts.changes if _bears_on(table, parted(change.features)[0]))
    return [change for change in own if facts.origin(change) in set(origins)]


def _bears_on(table: Table, features: Sequence[str]) -> bool:
    return any(marks.issuperset(features) for marks in table.marks)
