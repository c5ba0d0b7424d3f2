"""What the lexicon says of a lemma beyond its shape, and what of that its compounds share."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar.cuts.parts_of_speech import PartOfSpeech
from ilpmorph.learners.grammar.lexicon.own_stems import OwnStem
from ilpmorph.learners.grammar.search import Findings

_SHORTEST_HEAD, _SHORTEST_STEM = 4, 3
"""Shorter lemmas end other words by chance."""
_MANY_FORMS = 6


class Listing(NamedTuple):
    """A lexeme's class if it needs naming, whether it undergoes each of some changes, by their
    numbers, and its stems. If `is_head`, the same holds of all lemmas that end in it."""

    lexeme: int
    inflection_class: int | None
    changes: dict[int, bool]
    stems: list[OwnStem]
    is_head: bool = False


def listings(part: PartOfSpeech, found: Findings) -> Iterator[Listing]:
    """A compound gets none if its last part's says it all."""
    compounds, heads = _compounds(part), defaultdict[int, list[Listing]](list)
    for listing in sorted(
        _own_listings(part, found), key=lambda x: len(part.lexemes[x.lexeme].base)
    ):
        if any(_says_the_same(head, listing, part) for head in heads[listing.lexeme]):
            continue
        lexeme, longer = part.lexemes[listing.lexeme], compounds[listing.lexeme]
        is_long = len(lexeme.base) >= _SHORTEST_HEAD and len(lexeme.stem) >= _SHORTEST_STEM
        if (
            is_long
            and not lexeme.frame.beginning
            and not _is_suppletive(listing.lexeme, found)
            and all(_may_follow(x, listing, part, found) for x in longer)
        ):
            listing = listing._replace(is_head=True)
            for compound in longer:
                heads[compound].append(listing)
        yield listing


def _is_suppletive(lexeme: int, found: Findings) -> bool:
    """No form of `essere` has its stem, so `tessere` can hardly be its compound."""
    own = found.forms.of_lexeme(lexeme)
    own = own[found.forms.is_attested[own]]
    return len(own) >= _MANY_FORMS and not (found.targets[own] == lexeme).any()


def _own_listings(part: PartOfSpeech, found: Findings) -> Iterator[Listing]:
    stems = defaultdict(list)
    for stem in found.stems:
        stems[stem.variant.lexeme].append(stem)
    changes: dict[int, dict[int, bool]] = defaultdict(dict)
    for number, (_, _, who, *_) in enumerate(found.changes):
        for lexeme in np.flatnonzero(who.final != who.by_rule).tolist():
            changes[lexeme][number] = bool(who.final[lexeme])
    classes = found.classes
    for n in np.flatnonzero(part.candidates.can_be_listed).tolist():
        is_named = classes.final[n] != classes.by_rule[n] or part.lexemes[n].has_own_frame
        if is_named or changes[n] or stems[n]:
            yield Listing(n, int(classes.final[n]) if is_named else None, changes[n], stems[n])


def _compounds(part: PartOfSpeech) -> dict[int, list[int]]:
    """For each known lexeme, the others of its word class whose base ends in its own."""
    known = list(enumerate(part.lexemes[: part.known]))
    by_ending = defaultdict(list)
    for number, (_, word_class, base, *_) in known:
        for start in range(len(base) - _SHORTEST_HEAD + 1):
            by_ending[word_class, base[start:]].append(number)
    return {
        n: [x for x in by_ending[lexeme.word_class, lexeme.base] if x != n] for n, lexeme in known
    }


def _says_the_same(head: Listing, compound: Listing, part: PartOfSpeech) -> bool:
    front = part.lexemes[compound.lexeme].base.removesuffix(part.lexemes[head.lexeme].base)
    return (
        compound.inflection_class in (None, head.inflection_class)
        and compound.changes.items() <= head.changes.items()
        and [(x.variant.letters, x.where) for x in compound.stems]
        in ([], [(front + x.variant.letters, x.where) for x in head.stems])
    )


def _may_follow(compound: int, head: Listing, part: PartOfSpeech, found: Findings) -> bool:
    """Whether no attested form of a lexeme speaks against what the head's listing says."""
    of_classes = found.classes.attested[compound]
    if head.inflection_class is not None and of_classes[head.inflection_class] < of_classes.max():
        return False
    for number, undergoes in head.changes.items():
        if found.changes[number].who.attested[compound].argmax() != undergoes and np.ptp(
            found.changes[number].who.attested[compound]
        ):
            return False
    return all(_has_stem(compound, stem, part, found) for stem in head.stems)


def _has_stem(compound: int, stem: OwnStem, part: PartOfSpeech, found: Findings) -> bool:
    forms = found.forms
    front = part.lexemes[compound].base.removesuffix(part.lexemes[stem.variant.lexeme].base)
    own = forms.of_lexeme(compound)
    shown = own[found.contexts.holds(stem.where, own) & forms.is_attested[own]]
    return bool(
        (found.targets[shown] == forms.number_of(compound, front + stem.variant.letters)).all()
    )
