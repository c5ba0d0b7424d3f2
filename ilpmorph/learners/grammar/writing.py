"""What the search found for a part of speech, as the facts of a `Morphology`."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ilpmorph.learners.grammar.cell_sets import CellSet, Where
from ilpmorph.learners.grammar.changes import YES, Statement
from ilpmorph.learners.grammar.lexicon import Listing, listings
from ilpmorph.learners.grammar.names import Names
from ilpmorph.learners.grammar.notation import Notation
from ilpmorph.learners.grammar.paradigms import Features, Lexeme, Paradigms
from ilpmorph.learners.grammar.parts_of_speech import PartOfSpeech
from ilpmorph.learners.grammar.search import Findings
from ilpmorph.rules import morphology as facts
from ilpmorph.rules.grammar import ENDING, Entry
from ilpmorph.rules.terms import Letters, Literal, Term
from ilpmorph.support.numerics import Array


class Writer:
    def __init__(
        self, paradigms: Paradigms, names: Names, part: PartOfSpeech, found: Findings
    ) -> None:
        self._paradigms, self._names, self._part, self._found = paradigms, names, part, found
        self._notation = Notation(paradigms)
        self._cell_sets: dict[CellSet, str] = {}
        self._classes = {
            n: names.of_class(self._lemmas(found.classes.final == n)) for n in self._kept()
        }
        self._changes = [
            names.of_change(x.what, self._lemmas(self._altered(x))) for x in found.changes
        ]
        self._listings = [
            x for x in listings(part, found) if found.classes.final[x.lexeme] in self._classes
        ]

    def morphology(self) -> facts.Morphology:
        changes, stems = list(self._stem_changes()), list(self._own_stems())
        cells = list(self._class_cells())
        return facts.Morphology(
            classes=list(self._inflection_classes()),
            cells=cells,
            class_rules=list(self._class_rules()),
            slots=list(self._slot_affixes()),
            changes=changes,
            change_rules=list(self._change_rules()),
            cell_sets=list(self._named_cell_sets()),
            particle_cells=list(self._particle_cells()) if cells else [],
            entries=list(self._entries()),
            stems=stems,
        )

    @cached_property
    def _plainness(self) -> Array:
        """For each lexeme, its attested forms with the unchanged stem, less the others."""
        forms = self._found.forms
        signs = np.where(self._found.targets == forms.lexeme, 1, -1) * forms.is_attested
        return np.bincount(forms.lexeme, signs, len(forms.stems))

    def _lemmas(self, members: Array) -> list[str]:
        """The known members, the most typical first."""
        classes, numbers = self._found.classes, np.flatnonzero(members[: self._part.known])
        has_entry = classes.final[numbers] != classes.by_rule[numbers]
        has_particle = np.array([bool(self._part.lexemes[n].particle) for n in numbers.tolist()])
        order = np.lexsort((has_entry, -self._plainness[numbers], has_particle))
        return [self._part.lexemes[n].lemma for n in numbers[order]]

    def _altered(self, statement: Statement) -> Array:
        return np.isin(range(self._part.known), self._found.forms.lexeme[statement.forms])

    def _kept(self) -> list[int]:
        """The largest class first. One lemma with hardly a stem, like `ir`, makes no class."""
        final = self._found.classes.final[: self._part.known]
        sizes = Counter(final.tolist())
        rivals = Counter(self._member(n).word_class for n in sizes)
        return [
            n
            for n, size in sizes.most_common()
            if size > 1
            or self._has_a_stem(int((final == n).argmax()))
            or rivals[self._member(n).word_class] == 1
        ]

    def _has_a_stem(self, lexeme: int) -> bool:
        return len(self._part.lexemes[lexeme].stem) > 1 and self._plainness[lexeme] >= 0

    def _member(self, inflection_class: int) -> Lexeme:
        return self._part.lexemes[int((self._found.classes.final == inflection_class).argmax())]

    def _word_class(self, lexeme: Lexeme) -> Features:
        return self._notation.features(self._paradigms.class_features[lexeme.word_class])

    @cached_property
    def _parents(self) -> dict[int, int | None]:
        """A class that has most cells in common with a larger one states only the others."""
        parents: dict[int, int | None] = {}
        tables = self._found.classes.tables
        for own in self._classes:
            cells = self._cells_of(own)
            roots = [n for n, parent in parents.items() if parent is None]
            shares = {n: (tables[n, cells] == tables[own, cells]).sum() for n in roots}
            nearest = max(shares, key=shares.__getitem__, default=None)
            parents[own] = (
                nearest if nearest is not None and 2 * shares[nearest] > len(cells) else None
            )
        return parents

    def _cells_of(self, inflection_class: int) -> Array:
        """Those of its table: none, if its word class has slots."""
        word_class = self._member(inflection_class).word_class
        is_own = (np.array(self._part.word_classes) == word_class) & (
            word_class not in self._found.slots
        )
        return np.flatnonzero(is_own & (self._found.classes.tables[inflection_class] >= 0))

    def _inflection_classes(self) -> Iterator[facts.InflectionClass]:
        for number, name in self._classes.items():
            member, parent = self._member(number), self._parents[number]
            parent_name = facts.NO_PARENT if parent is None else self._classes[parent]
            frame = map(self._notation.letters, member.frame)
            yield facts.InflectionClass(name, self._word_class(member), parent_name, *frame)

    def _class_cells(self) -> Iterator[facts.ClassCell]:
        tables = self._found.classes.tables
        for number, name in self._classes.items():
            parent = self._parents[number]
            for cell in self._cells_of(number):
                if parent is None or tables[parent, cell] != tables[number, cell]:
                    affixes = map(
                        self._notation.letters,
                        self._found.forms.all_affixes[tables[number, cell]][1:],
                    )
                    yield facts.ClassCell(
                        name, self._notation.features(self._part.cells[cell]), *affixes
                    )

    def _slot_affixes(self) -> Iterator[facts.SlotAffix]:
        for word_class, (slots, conditions, _) in self._found.slots.items():
            own, counts = self._paradigms.class_features[word_class], Counter[str]()
            for side, clauses, pieces in slots:
                counts[side] += 1
                for clause in clauses[:-1]:
                    features, tests = self._notation.clause(conditions, clause, self._classes)
                    if Literal("in_class", ()) not in tests:
                        asked, letters = (
                            self._notation.features({*own, *features}),
                            self._notation.letters(pieces[clause.label]),
                        )
                        yield facts.SlotAffix(Literal(side, counts[side]), asked, tests, letters)
            yield from self._particle_slots(own, counts)

    def _particle_slots(
        self, word_class: Features, counts: Counter[str]
    ) -> Iterator[facts.SlotAffix]:
        """Particles take the outermost slot on each side."""
        cells = list(self._particle_cells())
        for side, added in (
            ("prefix", [x.front + x.middle for x in cells]),
            ("suffix", [x.back for x in cells]),
        ):
            for cell, letters in zip(cells, added, strict=True) if any(added) else ():
                asked = self._notation.features({*word_class, *cell.features})
                yield facts.SlotAffix(
                    Literal(side, counts[side] + 1),
                    asked,
                    (Literal("particle", cell.kind),),
                    letters,
                )

    def _class_rules(self) -> Iterator[facts.ClassRule]:
        """Those for longer endings stand first."""
        conditions = self._part.candidates.conditions
        clauses = [
            x
            for rules in self._found.classes.rules.values()
            for x in rules
            if x.label in self._classes
        ]
        rules = [(x.label, self._notation.clause(conditions, x, {})[1]) for x in clauses]
        for number, tests in sorted(
            [*self._rules_of_lone_changes(), *rules], key=lambda x: self._rank(self._member(x[0]))
        ):
            yield facts.ClassRule(self._classes[number], tests)

    def _rules_of_lone_changes(self) -> Iterator[tuple[int, tuple[Term, ...]]]:
        """A new stem that changes as only `nōmen` does is also in the class of `nōmen`."""
        classes, lexemes = self._found.classes, self._part.lexemes
        for statement in (x for x in self._found.changes if x.is_lone and x.what.where == "end"):
            altered = np.flatnonzero(self._altered(statement))
            own, ending = (
                int(classes.final[altered[0]]),
                lexemes[altered[0]].stem[-len(statement.what.old) :],
            )
            is_exception = (
                own != classes.by_rule[altered[0]] and not lexemes[altered[0]].has_own_frame
            )
            if is_exception and own in self._classes and (classes.final[altered] == own).all():
                yield own, (Literal("stem_ends", self._notation.letters(ending)),)

    def _rank(self, lexeme: Lexeme) -> tuple[int, int]:
        usual = [*self._paradigms.frames[lexeme.word_class].usual, lexeme.frame]
        return lexeme.word_class, usual.index(lexeme.frame)

    def _stem_changes(self) -> Iterator[facts.StemChange]:
        for name, (what, where, *_) in zip(self._changes, self._found.changes, strict=True):
            features, terms = self._where(where, self._part.features, name)
            yield facts.StemChange(name, features, self._notation.change(what), terms)

    def _where(
        self, where: Where, features: Features, owner: str
    ) -> tuple[Features, tuple[Term, ...]]:
        """Cells that one list of features picks out need no name, unless others share them."""
        terms: list[Term] = []
        included, excepted = where.cells
        if len(included) == 1 and not excepted:
            features = (*features, *included[0])
        else:
            if where.cells not in self._cell_sets:
                self._cell_sets[where.cells] = self._names.unused("cells", [owner])
            terms.append(Literal("cells", self._cell_sets[where.cells]))
        if isinstance(where.before, frozenset):
            terms.append(Literal("before", self._notation.letters("".join(sorted(where.before)))))
        elif where.before:
            terms.append(Literal("before", where.before))
        return self._notation.features(features), tuple(terms)

    def _named_cell_sets(self) -> Iterator[facts.CellSet]:
        for cells, name in self._cell_sets.items():
            yield facts.CellSet(
                name, *(tuple(map(self._notation.features, part)) for part in cells)
            )

    def _change_rules(self) -> Iterator[facts.ChangeRule]:
        conditions = self._found.candidates.conditions
        for name, (_, _, who, *_) in zip(self._changes, self._found.changes, strict=True):
            for clause in who.clauses:
                features, tests = self._notation.clause(conditions, clause, self._classes)
                if (clause.tests or clause.label == YES) and Literal("in_class", ()) not in tests:
                    asked = self._notation.features({*self._part.features, *features})
                    yield facts.ChangeRule(
                        name, asked, tests, "yes" if clause.label == YES else "no"
                    )

    def _particle_cells(self) -> Iterator[facts.ParticleCell]:
        for kind, (conditions, clauses, additions) in self._part.particles.items():
            for clause in clauses:
                features, _ = self._notation.clause(conditions, clause, {})
                asked = self._notation.features({*self._part.features, *features})
                letters = map(self._notation.letters, additions[clause.label])
                yield facts.ParticleCell(self._notation.particle(kind), asked, *letters)

    def _key(self, listing: Listing) -> Letters | Literal:
        lexeme = self._part.lexemes[listing.lexeme]
        if listing.is_head:
            return Literal(ENDING, self._notation.letters(lexeme.base))
        return self._notation.letters(lexeme.lemma)

    def _entries(self) -> Iterator[Entry]:
        for listing in self._listings:
            named = listing.inflection_class
            said: list[Term] = [] if named is None else [Literal("class", self._classes[named])]
            for number, undergoes in listing.changes.items():
                said.append(
                    self._changes[number] if undergoes else Literal("not", self._changes[number])
                )
            if said:
                word_class = self._word_class(self._part.lexemes[listing.lexeme])
                yield Entry(self._key(listing), word_class, tuple(said))

    def _own_stems(self) -> Iterator[facts.OwnStem]:
        for listing in self._listings:
            for (_, letters), where in listing.stems:
                word_class = self._word_class(self._part.lexemes[listing.lexeme])
                place = self._where(where, word_class, self._names.word(letters) + "-")
                yield facts.OwnStem(self._key(listing), *place, self._notation.letters(letters))
