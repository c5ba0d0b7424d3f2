"""A `Morphology` by word class: the cells of each, and what its facts come to in them."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from ilpmorph.rules.morphology import ClassCell, Features, InflectionClass, Morphology
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.tags.cell_words import CellWords
from ilpmorph.tags.cells import Cell, Paradigm
from ilpmorph.tags.plain import plain_features
from ilpmorph.tags.tagset import Tagset


class WordClass:
    """The lemmas that have one table, such as the feminine nouns."""

    def __init__(self, grammar: Morphology, features: Features, paradigm: Paradigm) -> None:
        self.features, self.paradigm, self.cells = features, paradigm, paradigm.cells
        self.classes = {x.name: x for x in grammar.classes if {*x.word_class} == {*features}}
        self._grammar = grammar

    @cached_property
    def cell_words(self) -> CellWords:
        return CellWords(self.paradigm)

    @property
    def has_tables(self) -> bool:
        """If not, it has slots, or no affixes at all."""
        return bool(self._stated)

    def has(self, features: Features) -> bool:
        """Whether a fact that asks for these features can apply to the word class."""
        return any(cell.features.issuperset(features) for cell in self.cells)

    def cells_with(self, features: Features, where: Sequence[Term] = ()) -> list[Cell]:
        """Those with the features that are in the sets of cells which `where` names."""
        return [cell for cell in self.cells if self.is_among(cell, features, where)]

    def is_among(self, cell: Cell, features: Features, where: Iterable[Term]) -> bool:
        """Whether it is one of `cells_with` these."""
        names = (x.arguments[0] for x in where if isinstance(x, Literal) and x.name == "cells")
        return cell.features.issuperset(features) and all(self._is_in(x, cell) for x in names)

    def affixes(self, inflection_class: InflectionClass, cell: Cell) -> ClassCell | None:
        """What the class states for the cell, or else its nearest ancestor."""
        name = inflection_class.name
        for _ in self.classes:  # ends a circle of parents
            if (name, cell.features) in self._stated or name not in self.classes:
                break
            name = self.classes[name].parent
        return self._stated.get((name, cell.features))

    @cached_property
    def _stated(self) -> dict[tuple[str, frozenset[str]], ClassCell]:
        own = (x for x in reversed(self._grammar.cells) if x.inflection_class in self.classes)
        return {(x.inflection_class, plain_features(x.features)): x for x in own}

    def _is_in(self, name: Term, cell: Cell) -> bool:
        for cell_set in (x for x in self._grammar.cell_sets if x.name == name):
            if any(map(cell.features.issuperset, cell_set.excepted)):
                return False
            if any(map(cell.features.issuperset, cell_set.included)):
                return True
        return False


def word_classes(
    grammar: Morphology, tags: Sequence[str], tagset: Tagset, is_ordered: bool
) -> list[WordClass]:
    """Each has the `tags` that it answers, and the further cells that its tables state."""
    owners = {x.name: tuple(sorted(x.word_class)) for x in grammar.classes}
    cells: dict[Features, dict[frozenset[str], str]] = {owner: {} for owner in owners.values()}
    for tag in tags if cells else ():
        features = plain_features(tagset.key(tag))
        cells[max(cells, key=lambda owner: _fit(owner, features))].setdefault(features, tag)
    for stated in (x for x in grammar.cells if x.inflection_class in owners):
        known, features = cells[owners[stated.inflection_class]], plain_features(stated.features)
        if features not in known:
            known[features] = _tag_with(stated.features)
    return [
        WordClass(grammar, owner, Paradigm(list(own.values()), tagset, is_ordered))
        for owner, own in cells.items()
        if own
    ]


def _fit(word_class: Features, cell: frozenset[str]) -> tuple[bool, int]:
    return cell.issuperset(word_class), len(cell.intersection(word_class))


def _tag_with(features: Features) -> str:
    """`N`, `2=f`, `4=g` make the MSD `N-f-g`; others a bundle, without those that are implied."""
    pairs = (feature.partition("=") for feature in features)
    letters = {int(place): letter for place, _, letter in pairs if letter and place.isdigit()}
    if letters and len(letters) == len(features) - 1:
        positions = range(1, max(letters) + 1)
        return min(features, key=len) + "".join(letters.get(place, "-") for place in positions)
    implied = {x for feature in features for x in plain_features([feature]) - {feature}}
    named = [x for x in features if x not in implied]
    return ";".join(sorted(named, key=lambda x: x.partition(".")[0] not in ("N", "V", "ADJ")))
