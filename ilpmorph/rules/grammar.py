"""A grammar: decision lists in a row that all tags share, and a lexicon.

prolog/grammar/compile.pl says what the rules mean, and docs/models.md explains them.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ilpmorph.rules.terms import Letters, Literal, Term

RULE, ENTRY, IRREGULAR, SOUND = "grammar_rule", "lexicon_entry", "irregular_form", "harmony"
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


class Entry(NamedTuple):
    """The classes that a lemma is in, or with `not` is not in, whatever its shape suggests."""

    lemma: Letters
    features: tuple[str, ...]
    classes: tuple[Term, ...]


class Irregular(NamedTuple):
    """A cell that the rules get wrong, or that has several forms."""

    lemma: Letters
    tag: str
    forms: tuple[Letters, ...]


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
    irregulars: Sequence[Irregular] = ()
    uses_lexicon: bool = True


def kind_of(term: Term) -> str:
    """The name of a block, action or condition: `suffix` for `suffix(2)`."""
    return term.name if isinstance(term, Literal) else str(term)


def membership(listed: Term) -> tuple[Term, bool]:
    """The class that an entry names, and whether the lemma is in it."""
    return (listed.arguments[0], False) if isinstance(listed, Literal) else (listed, True)
