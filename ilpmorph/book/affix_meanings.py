"""Which of a cell's features each affix of its form marks.

A fact's own features would mislead. A table states `no …es` for the whole cell, though *no* stands
in all the negative ones; and a slot's last affix asks for nothing, but gets only the cells that the
others leave. So an affix means what all the cells that have it share.
"""

from collections.abc import Collection, Mapping, Sequence

from ilpmorph.model.grammar_text import Fact
from ilpmorph.rules.grammar import Rule, kind_of
from ilpmorph.rules.morphology import ClassCell, Morphology, ParticleCell, SlotAffix
from ilpmorph.rules.word_classes import WordClass
from ilpmorph.tags.categories import ORDER, Value, values_of
from ilpmorph.tags.cells import Cell, Paradigm
from ilpmorph.tags.parts_of_speech import part_of_speech
from ilpmorph.tags.plain import plain_features
from ilpmorph.tags.tagset import Tagset

_INFLECTIONAL = set(ORDER) - {"gender", "animacy"}

Values = frozenset[Value]


class AffixMeanings:
    """For the `tags` of one word class."""

    def __init__(self, grammar: Morphology, tags: Sequence[str], tagset: Tagset) -> None:
        self._grammar = grammar
        self._table = WordClass(grammar, (), Paradigm(tags, tagset))
        self.values = dict(zip(tags, _marked_values(tags, tagset), strict=True))

    def of(self, tag: str, affixes: Mapping[str, Fact | None]) -> dict[str, Values]:
        """For affixes by their roles, from the stem outwards. No fact stands for a list's clause.
        A slot's affix may mark nothing, and a feature may be left without an affix."""
        values = self.values[tag]
        cells = {role: self._cells_with(role, fact) for role, fact in affixes.items()}
        shared = {role: self._shared(cells[role], values) for role in affixes}
        # A clitic agrees with the word, and takes nothing from its affixes.
        own = [role for role, fact in affixes.items() if not isinstance(fact, ParticleCell)]
        in_table = [role for role in own if isinstance(affixes[role], ClassCell | None)]
        meanings, left = dict(shared), values
        for role in sorted(own, key=lambda role: (role in in_table[-1:], len(shared[role]))):
            meanings[role] = left if role in in_table[-1:] else shared[role] & left
            left -= meanings[role]
        for role in (x for x in own if not meanings[x]):
            meanings[role] = values if role in in_table else self._implying(cells[role], left)
            left -= meanings[role]
        return meanings

    def _shared(self, cells: Collection[Cell], values: Values) -> Values:
        return values.intersection(*(self.values[cell.tag] for cell in cells))

    def _implying(self, cells: Collection[Cell], values: Values) -> Values:
        """The values that occur only in these cells."""
        return values.difference(*(self.values[x.tag] for x in self._table.cells if x not in cells))

    def _cells_with(self, role: str, fact: Fact | None) -> set[Cell]:
        table = self._table
        match fact:
            case ClassCell() if role.startswith("prefix"):
                alike = (x for x in self._grammar.cells if x.prefix == fact.prefix)
                stated = {plain_features(x.features) for x in alike}
                return {cell for cell in table.cells if cell.features in stated}
            case SlotAffix():
                earlier = self._grammar.slots[: self._grammar.slots.index(fact)]
                rivals = (x for x in earlier if x.slot == fact.slot and _is_for_all_lemmas(x))
                taken = (table.cells_with(x.features, x.conditions) for x in rivals)
                return set(table.cells_with(fact.features, fact.conditions)).difference(*taken)
            case ParticleCell() | Rule():
                return set(table.cells_with(fact.features))
        return set(table.cells)


def _is_for_all_lemmas(affix: SlotAffix) -> bool:
    return all(kind_of(condition) == "cells" for condition in affix.conditions)


def _marked_values(tags: Sequence[str], tagset: Tagset) -> list[Values]:
    """Without the part of speech, and without what the lemma has in all its cells, like gender."""
    values = list(map(frozenset, values_of(tags, tagset)))
    inherent = {x for x in frozenset.intersection(*values) if x.category not in _INFLECTIONAL}
    return [
        frozenset(x for x in own - inherent if x.name != part_of_speech(tag) or x.name == tag)
        or own
        for tag, own in zip(tags, values, strict=True)
    ]
