"""A grammar as a book states it: classes with their tables, changes, sounds, slots and entries.

Each tuple here is one fact of model format 3, with its arguments in the same order. Words are
lists of letters. `Features` are those that a tag must have, as `tags/plain.py` counts them.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ilpmorph.rules.grammar import Entry, Irregular, Rule, Sound
from ilpmorph.rules.terms import Letters, Literal, Term

Features = tuple[str, ...]
NO_PARENT = "none"
COPY = "<lemma>"
"""In an affix, the letter that stands for the lemma again, as in `buku-buku`."""


class InflectionClass(NamedTuple):
    """Its lemmas have `beginning` and `ending`, and the letters between those are the stem.
    It has its parent's affixes in each cell for which it states none."""

    name: str
    word_class: Features
    parent: str
    beginning: Letters
    ending: Letters


class ClassCell(NamedTuple):
    """One cell of a class's table. `features` are all those of the cell."""

    inflection_class: str
    features: Features
    prefix: Letters
    suffix: Letters


class ClassVariant(NamedTuple):
    """In this cell a lemma of the class has a further form, which ends in `new` in place of `old`.
    A subclass does not inherit it."""

    inflection_class: str
    features: Features
    old: Letters
    new: Letters


class ClassRule(NamedTuple):
    """Who is in a class. Of a word class's rules, the first decides whose class has the lemma's
    beginning and ending, and whose conditions hold of the stem that this leaves."""

    inflection_class: str
    conditions: tuple[Term, ...]


class SlotAffix(NamedTuple):
    """In a slot, such as `suffix(2)`, the first affix whose features the tag has is added.
    It may ask for `cells(Name)`, `in_class(Names)`, `particle(Kind)` or `no_other_features`."""

    slot: Literal
    features: Features
    conditions: tuple[Term, ...]
    letters: Letters


class StemChange(NamedTuple):
    """`what` is `end`, `start`, `last` or `first` with the old and the new letters. `where` has at
    most one `cells(Name)` and one `before(Letters)`. Of the changes of one kind of `what`, only
    the first is made that fits the stem and the cell, and that the lemma undergoes."""

    name: str
    features: Features
    what: Literal
    where: tuple[Term, ...]


class ChangeRule(NamedTuple):
    """Who undergoes a change. The first rule that holds says `yes` or `no`, and with none the
    answer is no. `features` are those of a word class."""

    change: str
    features: Features
    conditions: tuple[Term, ...]
    verdict: str


class CellSet(NamedTuple):
    """The cells that have one of the `included` lists of features, and none of the `excepted`."""

    name: str
    included: tuple[Features, ...]
    excepted: tuple[Features, ...]

    def rules(self) -> list[Rule]:
        """The same as a decision list."""
        cells = [*((x, "no") for x in self.excepted), *((x, "yes") for x in self.included)]
        return [Rule(Literal("cells", self.name), features, (), says) for features, says in cells]


class Particle(NamedTuple):
    """A part of a lemma that is set aside: `separable(Letters)`, `clitic(Letters)`, `first_words`
    or `last_words`. The first that fits is taken."""

    features: Features
    kind: Term


class ParticleCell(NamedTuple):
    """What a kind of particle adds to a table's form: before it all, between the words of its
    prefix and the inflected word (`no se lave`), and after it all. The first whose features the
    tag has decides. `kind` is `separable`, `first_words`, `last_words` or `clitic(Letters)`."""

    kind: Term
    features: Features
    front: Letters
    middle: Letters
    back: Letters


class OwnStem(NamedTuple):
    """A stem that stands for a lemma's usual one, and undergoes no change. The first decides whose
    features the tag has and whose `where` holds, which is like a change's. For `ending(Letters)`,
    it stands for that part of the stem in every lemma that ends so: `tuv` in `mantuve`."""

    lemma: Letters | Literal
    features: Features
    where: tuple[Term, ...]
    stem: Letters


@dataclass(frozen=True)
class Morphology:
    """An entry lists `class(Name)` for a lemma's class, and the name of each change that it
    undergoes, or `not(Name)`. `uses_lexicon` lets analysis prefer the lemmas of training."""

    classes: Sequence[InflectionClass] = ()
    cells: Sequence[ClassCell] = ()
    class_rules: Sequence[ClassRule] = ()
    slots: Sequence[SlotAffix] = ()
    changes: Sequence[StemChange] = ()
    change_rules: Sequence[ChangeRule] = ()
    cell_sets: Sequence[CellSet] = ()
    sounds: Sequence[Sound] = ()
    particles: Sequence[Particle] = ()
    particle_cells: Sequence[ParticleCell] = ()
    entries: Sequence[Entry] = ()
    stems: Sequence[OwnStem] = ()
    irregulars: Sequence[Irregular] = ()
    variants: Sequence[ClassVariant] = ()
    uses_lexicon: bool = True


MorphologyFact = (
    InflectionClass
    | ClassCell
    | ClassVariant
    | ClassRule
    | SlotAffix
    | StemChange
    | ChangeRule
    | CellSet
    | Sound
    | Particle
    | ParticleCell
    | Entry
    | OwnStem
    | Irregular
)
PREDICATES: dict[str, tuple[str, type[MorphologyFact]]] = {
    "classes": ("inflection_class", InflectionClass),
    "cells": ("class_cell", ClassCell),
    "variants": ("class_variant", ClassVariant),
    "class_rules": ("class_rule", ClassRule),
    "slots": ("slot_affix", SlotAffix),
    "changes": ("stem_change", StemChange),
    "change_rules": ("change_rule", ChangeRule),
    "cell_sets": ("cell_set", CellSet),
    "sounds": ("harmony", Sound),
    "particles": ("lemma_particle", Particle),
    "particle_cells": ("particle_cell", ParticleCell),
    "entries": ("lexicon_entry", Entry),
    "stems": ("own_stem", OwnStem),
    "irregulars": ("irregular_form", Irregular),
}
"""For each part of a `Morphology`, its Prolog predicate and its tuple."""
