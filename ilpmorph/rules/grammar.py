"""A grammar: decision lists in a row that all tags share, and a lexicon.

prolog/grammar/compile.pl says what the rules mean, and docs/models.md explains them.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ilpmorph.rules.terms import Letters, Literal, Term
from ilpmorph.tags.plain import plain_features

RULE, SOUND = "grammar_rule", "harmony"
ENTRY, CHANGE, IRREGULAR = "lexicon_entry", "irregular_change", "irregular_form"
ENDING, ENDING_ODDS = "ending", "ilp_ending_odds"
LEMMA_FACT = "ilp_lemma_fact"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
"""They number homographs, unless the grammar has a class for one of them, as for a tone."""
WHOLE_TAG = "no_other_features"
PARTICLE = "<particle>"
"""In an affix, the letter that stands for the lemma's particle."""


class Rule(NamedTuple):
    """`block` names its list, as `suffix(2)` does. `examples` are lemmas with their forms."""

    block: Term
    features: tuple[str, ...]
    conditions: tuple[Term, ...]
    action: Term
    support: int = 0
    examples: tuple[tuple[Letters, Letters], ...] = ()

    @property
    def fact(self) -> Literal:
        return Literal(RULE, *self[:4])

    def is_for(self, cell: frozenset[str]) -> bool:
        """Whether a tag with these plain features has those that the rule asks for."""
        return cell.issuperset(self.features) and (
            WHOLE_TAG not in self.conditions or cell <= plain_features(self.features)
        )


class Entry(NamedTuple):
    """The classes that a lemma is in, or with `not` is not in, whatever its shape suggests.
    In place of the lemma, `ending(Letters)` stands for all that end so."""

    lemma: Letters | Literal
    features: tuple[str, ...]
    classes: tuple[Term, ...]


class Irregular(NamedTuple):
    """A cell that the rules get wrong, or that has several forms."""

    lemma: Letters
    tag: str
    forms: tuple[Letters, ...]


class IrregularChange(NamedTuple):
    """A change that one lemma's finished forms undergo. `features` may name groups of cells."""

    lemma: Letters
    features: tuple[Term, ...]
    change: Term


class Sound(NamedTuple):
    """`symbol` is spelled `letter` if the nearest letter before it that any of its sounds lists
    is among these `triggers`, or if there is none and they have `otherwise`."""

    symbol: str
    letter: str
    triggers: Letters


@dataclass(frozen=True)
class Grammar:
    """`uses_lexicon` lets analysis prefer the lemmas of training."""

    rules: Sequence[Rule]
    sounds: Sequence[Sound] = ()
    entries: Sequence[Entry] = ()
    changes: Sequence[IrregularChange] = ()
    irregulars: Sequence[Irregular] = ()
    uses_lexicon: bool = True

    @cached_property
    def groups(self) -> list[Rule]:
        """The rules that define groups of cells."""
        return [rule for rule in self.rules if kind_of(rule.block) == "cells"]


def groups_with(rules: Iterable[Rule], cell: frozenset[str]) -> set[Term]:
    """The groups of cells that a tag with these plain features is in."""
    verdicts: dict[Term, Term] = {}
    for rule in rules:
        if kind_of(rule.block) == "cells" and rule.is_for(cell):
            verdicts.setdefault(rule.block, rule.action)
    return {group for group, says in verdicts.items() if says == "yes"}


def kind_of(term: Term) -> str:
    """The name of a block, action or condition: `suffix` for `suffix(2)`."""
    return term.name if isinstance(term, Literal) else str(term)


def parted(marks: Iterable[Term]) -> tuple[tuple[str, ...], tuple[Term, ...]]:
    """The features that an irregular change asks for, and the groups of cells."""
    features = tuple(mark for mark in marks if isinstance(mark, str))
    return features, tuple(mark for mark in marks if mark not in features)


def membership(listed: Term) -> tuple[Term, bool]:
    """What an entry names, and whether the lemma is in it or undergoes it."""
    match listed:
        case Literal("not", (name,)):
            return name, False
    return listed, True


def is_class(listed: Term) -> bool:
    """Whether an entry names an inflection class here, as `class(Name)`."""
    return isinstance(listed, Literal) and (listed.name, listed.arity) == ("class", 1)
