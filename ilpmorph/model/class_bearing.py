"""The classes, affixes and changes of format 3 that can bear on one tag."""

from collections.abc import Iterator, Sequence
from functools import cache

from ilpmorph.model.grammar_text import Fact, Stated
from ilpmorph.rules.grammar import kind_of
from ilpmorph.rules.morphology import (
    CellSet,
    ChangeRule,
    ClassCell,
    ClassRule,
    ClassVariant,
    InflectionClass,
    OwnStem,
    Particle,
    ParticleCell,
    SlotAffix,
    StemChange,
)
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.runtime.morphology import ClassTables
from ilpmorph.runtime.program import EXPANDER, Program
from ilpmorph.tags.plain import plain_features
from ilpmorph.tags.tagset import Features


class ClassBearing:
    """`cell_sets` are those of the grammar, as decision lists."""

    def __init__(self, facts: Sequence[Stated]) -> None:
        self._facts, self._plain = facts, cache(plain_features)
        tables = (x.text for x, fact in facts if isinstance(fact, InflectionClass | ClassCell))
        self._tables = ClassTables(Program("\n".join(tables), {EXPANDER}))
        self.cell_sets = [x for _, fact in facts if isinstance(fact, CellSet) for x in fact.rules()]

    def cell(self, tag: Features) -> frozenset[str]:
        """The plain features by which the tag is answered."""
        return self._tables.cell(tag)[0]

    def on(self, tag: Features, marks: frozenset[Term]) -> list[Stated]:
        """`marks` are the features of the tag's cell, and the sets of cells that it is in."""
        cell, word_class = self._tables.cell(tag)
        classes = (
            {x.name for x in self._tables.classes[word_class]} if word_class is not None else ()
        )
        changes = {x.name for _, x in self._facts if isinstance(x, StemChange) and _fits(x, marks)}

        def bears(fact: Fact | None) -> bool:
            match fact:
                case InflectionClass(name) | ClassRule(name):
                    return name in classes
                case ClassCell(name, features) | ClassVariant(name, features):
                    return name in classes and self._plain(features) == cell
                case ChangeRule(name):
                    return name in changes and _fits(fact, marks)
                case SlotAffix() | StemChange() | OwnStem() | Particle() | ParticleCell():
                    return _fits(fact, marks)
            return False

        return [stated for stated in self._facts if bears(stated[1])]


def asked_by(fact: Fact | None) -> tuple[Term, ...]:
    """The conditions of the rule that a fact stands for."""
    match fact:
        case StemChange():
            return (*fact.where, Literal("class", fact.name))
        case OwnStem():
            return fact.where
        case SlotAffix() | ChangeRule():
            return fact.conditions
    return ()


def written_by(fact: Fact | None) -> Iterator[Term]:
    """The letters that a fact may put in a form, among its other atoms."""
    for part in fact or ():
        for letters in part.arguments if isinstance(part, Literal) else [part]:
            yield from letters if isinstance(letters, tuple) else ()


def _fits(
    fact: SlotAffix | StemChange | ChangeRule | OwnStem | Particle | ParticleCell,
    marks: frozenset[Term],
) -> bool:
    sets = (condition for condition in asked_by(fact) if kind_of(condition) == "cells")
    return marks.issuperset([*fact.features, *sets])
