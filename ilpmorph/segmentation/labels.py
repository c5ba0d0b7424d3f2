"""What a morpheme's label says, in CELEX's manner.

`N` is a word class, and `N_A*` an affix that makes a noun of the adjective on its left. A label
that starts in lower case, like `m`, is an inflection. Features follow a dot: `Noun.singular`.
`N/V` is either of two labels.
"""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise

EDGE = "/"
"""Stands before a word's first label and after its last. No single label can be this."""
Neighbours = set[tuple[str, str]]
_MAX_READINGS = 1000


def join(labels: Iterable[str]) -> str:
    """One label for several: `V` and `N/V` give `N/V`."""
    return "/".join(sorted({one for label in labels for one in label.split("/") if one}))


def is_inflection(label: str) -> bool:
    """Whether a label, like `m` or `past`, marks an inflection rather than a stem or derivation."""
    return all(one[:1].islower() for one in label.split("/"))


def head_class(labels: Sequence[str]) -> str:
    """The class of the right-most morpheme that is no inflection, as prefixes have changed it."""
    stems = [label for label in labels if label and not is_inflection(label)]
    if not stems:
        return ""
    heads = (one for one in stems[-1].split("/") if not is_inflection(one))
    return join(_after_prefixes(head, stems[:-1]) for head in heads)


def _after_prefixes(head: str, before: Sequence[str]) -> str:
    word_class = re.split(r"[_.]", head)[0]
    if "_" in head:
        return word_class  # an affix has the last word
    for label in reversed(before):
        result, _, attaches = label.partition("_")
        if attaches != f"*{word_class}":
            break
        word_class = result
    return word_class


def neighbours(readings: Iterable[Sequence[str]]) -> Neighbours:
    """The labels that stand side by side in some reading. Joined labels prove nothing."""
    pairs = {pair for labels in readings for pair in pairwise([EDGE, *labels, EDGE])}
    return {pair for pair in pairs if all(one == EDGE or "/" not in one for one in pair)}


def unpack(labels: Sequence[str], seen: Neighbours) -> list[tuple[str, ...]]:
    """The readings of joined labels that have the fewest unseen neighbours.

    `N/V`, `i/m` gives `N`, `m` and `V`, `i`, if verbs were never seen to take `m`.
    """
    readings: list[tuple[int, tuple[str, ...]]] = [(0, (EDGE,))]
    for options in [*(label.split("/") for label in labels), [EDGE]]:
        longer = (
            (unseen + ((reading[-1], option) not in seen), (*reading, option))
            for unseen, reading in readings
            for option in options
        )
        readings = sorted(longer)[:_MAX_READINGS]
    return [reading[1:-1] for unseen, reading in readings if unseen == readings[0][0]]
