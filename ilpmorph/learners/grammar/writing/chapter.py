"""One part of speech, with the names of its classes, changes and sets of cells."""

from collections import Counter
from collections.abc import Iterable, Iterator

import numpy as np

from ilpmorph.learners.grammar.changes import Statement
from ilpmorph.learners.grammar.changes.cell_sets import CellSet, Where
from ilpmorph.learners.grammar.cuts.parts_of_speech import PartOfSpeech
from ilpmorph.learners.grammar.lexicon.listings import listings
from ilpmorph.learners.grammar.search import Findings
from ilpmorph.learners.grammar.stems.paradigms import Features, Lexeme, Paradigms
from ilpmorph.learners.grammar.writing.names import Names
from ilpmorph.learners.grammar.writing.notation import Notation
from ilpmorph.rules import morphology as facts
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.support.numerics import Array

_SHORTEST_NAME = 4
_WELL_ATTESTED = 0.8


class Chapter:
    """`classes` has the name of each class that is kept, by its number, and the largest first."""

    def __init__(
        self, paradigms: Paradigms, names: Names, part: PartOfSpeech, found: Findings
    ) -> None:
        self.paradigms, self.names, self.part, self.found = paradigms, names, part, found
        self.notation = Notation(paradigms)
        self.has_tables = not found.slots.keys() >= set(part.word_classes)
        self._cell_sets: dict[CellSet, str] = {}
        forms, final = found.forms, found.classes.final
        signs = np.where(found.targets == forms.lexeme, 1, -1) * forms.is_attested
        self._plainness = np.bincount(forms.lexeme, signs, len(forms.stems))
        self.classes = {n: names.of_class(self._typical(final == n)) for n in self._kept()}
        self.changes = [
            names.of_change(x.what, self._typical(self.altered(x))) for x in found.changes
        ]
        self.listings = [x for x in listings(part, found) if final[x.lexeme] in self.classes]

    def member(self, inflection_class: int) -> Lexeme:
        """Any one of its lexemes. All have the same word class and frame."""
        return self.part.lexemes[int((self.found.classes.final == inflection_class).argmax())]

    def word_class(self, lexeme: Lexeme) -> Features:
        return self.notation.features(self.paradigms.class_features[lexeme.word_class])

    def altered(self, statement: Statement) -> Array:
        """For each known lexeme, whether the change reaches it."""
        return np.isin(range(self.part.known), self.found.forms.lexeme[statement.forms])

    def _typical(self, members: Array) -> list[str]:
        """The known members. Short ones with many forms that keep their stem come first."""
        classes, numbers = self.found.classes, np.flatnonzero(members[: self.part.known])
        lexemes, plainness = (
            [self.part.lexemes[n] for n in numbers.tolist()],
            self._plainness[numbers],
        )
        has_particle = np.array([bool(lexeme.particle) for lexeme in lexemes])
        has_entry = classes.final[numbers] != classes.by_rule[numbers]
        is_rare = plainness < _WELL_ATTESTED * plainness.max(initial=0)
        lengths = np.array([max(len(lexeme.stem), _SHORTEST_NAME) for lexeme in lexemes])
        order = np.lexsort((-plainness, lengths, is_rare, has_entry, has_particle))
        return [lexemes[place].lemma for place in order.tolist()]

    def _kept(self) -> Iterator[int]:
        """One lemma with hardly a stem, like `ir`, makes no table of its own."""
        final = self.found.classes.final[: self.part.known]
        sizes = Counter(final.tolist())
        rivals = Counter(self.member(number).word_class for number in sizes)
        for number, size in sizes.most_common():
            member = self.member(number)
            has_a_stem = len(member.stem) > 1 and self._plainness[(final == number).argmax()] >= 0
            is_needed = member.word_class in self.found.slots or rivals[member.word_class] == 1
            if size > 1 or has_a_stem or is_needed:
                yield number

    def where(
        self, where: Where, features: Features, owner: str
    ) -> tuple[Features, tuple[Term, ...]]:
        """The features and conditions of a fact. Cells that features pick out need no name."""
        terms: list[Term] = []
        included, excepted = where.cells
        if len(included) == 1 and not excepted:
            features = (*features, *included[0])
        else:
            terms.append(self.named(where.cells, owner))
        if isinstance(where.before, frozenset):
            terms.append(Literal("before", self.notation.letters("".join(sorted(where.before)))))
        elif where.before:
            terms.append(Literal("before", where.before))
        return self.notation.features(features), tuple(terms)

    def named(self, cells: CellSet, name: str) -> Term:
        """The condition for a set of cells, which gets the name unless it has one."""
        if cells not in self._cell_sets:
            self._cell_sets[cells] = self.names.unused("cells", [name])
        return Literal("cells", self._cell_sets[cells])

    def cell_sets(self) -> Iterator[facts.CellSet]:
        """Those that have been `named`."""
        for cells, name in self._cell_sets.items():
            yield facts.CellSet(name, *(tuple(map(self.notation.features, x)) for x in cells))


def narrower(features: Features, others: Iterable[Features]) -> tuple[frozenset[str], ...]:
    """Those to except, as what is said of adjectives would reach a word class of participles."""
    return tuple(dict.fromkeys(frozenset(other) for other in others if set(other) > set(features)))
