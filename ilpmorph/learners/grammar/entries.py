"""The lexicon's entries. One for an ending serves a word with its compounds: -tener for
`obtener` and `contener`, and for `retener` too, which the corpus may lack."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.families import Families
from ilpmorph.learners.grammar.invented import Invented
from ilpmorph.support.numerics import Array

_UNPROVEN = 0.3
"""The cost of giving one listed lemma the class of another, with nothing to show for it."""

Verdict = tuple[int, bool]
"""The number of a class, and whether a lemma is in it."""


class Listing(NamedTuple):
    """An entry for these lexemes: those with an `ending`, or with none just one."""

    ending: str
    lexemes: Sequence[int]
    verdicts: Sequence[Verdict]


def listings(
    families: Families, classes: Mapping[int, Invented], at_the_front: Collection[int]
) -> Iterator[Listing]:
    """The entries of the lexemes whose shape would mislead. One lemma alone is no reason to give an
    ending the classes that act `at_the_front` of a word."""
    needs: dict[int, list[Verdict]] = {}
    for number, found in classes.items():
        for lexeme in np.flatnonzero(found.is_listed).tolist():
            needs.setdefault(lexeme, []).append((number, bool(found.members[lexeme])))
    for lexeme in sorted(needs):
        if lexeme in needs:
            is_front = any(number in at_the_front for number, _ in needs[lexeme])
            wider = (
                Listing(ending, family, _shared(family, needs, classes))
                for ending, family in families.of(lexeme)
                if len(family) > is_front
            )
            own = Listing("", [lexeme], needs[lexeme])
            yield (listing := next((its for its in wider if its.verdicts), own))
            for member in listing.lexemes:
                needs.pop(member, None)


def _shared(
    family: Sequence[int], needs: Mapping[int, list[Verdict]], classes: Mapping[int, Invented]
) -> list[Verdict]:
    """One entry's verdicts for all the family, if it serves them as well as their own would."""
    listed = [lexeme for lexeme in family if lexeme in needs]
    apart, together, verdicts = -costs.ENTRY * len(listed), -costs.ENTRY, []
    for verdict in sorted({verdict for lexeme in listed for verdict in needs[lexeme]}):
        found = classes[verdict[0]]
        has_it = np.array([verdict in needs[lexeme] for lexeme in listed])
        apart += _worth(found, verdict[1], listed)[has_it].sum()
        unproven = np.count_nonzero(_signed(found, verdict[1])[listed] <= 0)
        worth = _worth(found, verdict[1], family).sum() - _UNPROVEN * unproven
        if worth > 0:
            together += worth
            verdicts.append(verdict)
    return verdicts if together >= apart - 0.01 else []


def _signed(found: Invented, is_member: bool) -> Array:
    return found.gains if is_member else -found.gains


def _worth(found: Invented, is_member: bool, lexemes: Sequence[int]) -> Array:
    """What a verdict gains for each lexeme, over the guess from its shape."""
    its = list(lexemes)
    return np.asarray(_signed(found, is_member)[its] * (found.guessed[its] != is_member))


def with_listings(classes: Mapping[int, Invented], found: Sequence[Listing]) -> dict[int, Invented]:
    """The classes with the members that the entries give them. The longest ending decides."""
    members = {number: its.guessed.copy() for number, its in classes.items()}
    for listing in sorted(found, key=lambda its: (not its.ending, len(its.ending))):
        for number, is_member in listing.verdicts:
            members[number][list(listing.lexemes)] = is_member
    return {number: its._replace(members=members[number]) for number, its in classes.items()}
