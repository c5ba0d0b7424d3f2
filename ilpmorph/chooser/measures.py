"""What can be said for each candidate of a form before its sentence is seen."""

from array import array
from typing import NamedTuple

import numpy as np

from ilpmorph.chooser.candidates import Proposal
from ilpmorph.chooser.lexicon import ENDING_LENGTHS, Lexicon
from ilpmorph.chooser.rewrites import KEEP, Odds, Rewrite
from ilpmorph.support.numerics import Array
from ilpmorph.words.shapes import JOINERS

_NEVER: Odds = 0, "", 0
_PROBABILITIES, _COUNTS = slice(1, 3), slice(3, 15)
MEASUREMENTS, CANDIDATE_KINDS, WORD_KINDS = 28, 4, 2 + len(ENDING_LENGTHS)
COMPARED = [0, 1, 3]
"""The measurements that are also given against the best of a word's candidates."""


class Word(NamedTuple):
    """`numbers` has `MEASUREMENTS` for each lemma in turn, the first a rough guess of its odds.
    `kinds` has rows of `PartsOfSpeech` for each lemma, and `own_kinds` those of the form."""

    small: str
    shape: int
    lemmas: list[str]
    ends: list[Rewrite]
    numbers: bytes
    kinds: bytes
    own_kinds: bytes


def measured(lexicon: Lexicon, form: str) -> Word:
    """A form with its candidates."""
    found, row = Proposal(lexicon, form), lexicon.parts_of_speech.rows.get
    small, ends = found.small, []
    numbers: list[float] = []
    kinds: list[int] = []
    for lemma, rewrites in found.candidates.items():
        letters = lexicon.vocabulary.small(lemma)
        front, end = rewrites or (KEEP, (small, letters))
        ends.append(end)
        numbers += _measurements(lexicon, found, lemma, letters, front, end)
        own = (
            ("pair", small, lemma)
            if lemma in found.attested
            else ("listed", found.listed.get(lemma))
        )
        near = row(("rewrite", end, small[-len(end[0]) - 2 :]), 0)
        kinds += row(own, 0), row(("lemma", lemma), 0), row(("rewrite", end), 0), near
    own_kinds = [row(("form", small), 0), row(("front", small[:3]), 0)]
    own_kinds += [row(("end", n, small[-n:]), 0) for n in ENDING_LENGTHS]
    packed = (
        array("f", numbers).tobytes(),
        array("i", kinds).tobytes(),
        array("i", own_kinds).tobytes(),
    )
    return Word(small, found.shape, list(found.candidates), ends, *packed)


def _measurements(
    lexicon: Lexicon, found: Proposal, lemma: str, letters: str, front: Rewrite, end: Rewrite
) -> tuple[float, ...]:
    old, new = end
    probability, ending, support = found.ends.get(end, _NEVER)
    at_the_front = found.fronts.get(
        front if front == KEEP else (front[0][::-1], front[1][::-1]), _NEVER
    )[0]
    count = sum(found.attested[lemma].values()) if lemma in found.attested else 0
    spellings, is_listed = lexicon.spellings.get(letters), lemma in found.listed
    stem, kept = letters[: len(letters) - len(new)], len(found.small) - len(old)
    beginning_with, ending_in = lexicon.beginnings.get, lexicon.lemma_ends.get
    return (
        count
        + is_listed
        + (probability + 0.01) * (at_the_front + 0.01) * (1 if spellings else 0.05),
        probability,
        at_the_front,
        # Counts
        sum(spellings.values()) if spellings else 0,
        spellings.get(lemma, 0) if spellings else 0,
        count,
        lexicon.written.get((found.form, lemma), 0) if count else 0,
        support,
        lexicon.ends.counts.get(old, {}).get(end, 0),
        beginning_with(stem, 0),
        beginning_with(stem + old[:1], 0),
        ending_in(letters[-2:], 0),
        ending_in(letters[-3:], 0),
        ending_in(letters[-4:], 0),
        len(letters),
        # Shares, lengths and flags
        count / (found.seen or 1),
        probability,
        found.in_two_steps.get(letters, 0),
        len(ending) - len(old),
        len(found.ending) - len(ending),
        len(old),
        len(new),
        is_listed,
        letters in lexicon.listed.lemmas,
        letters in lexicon.forms,
        lemma == letters,
        lemma[:kept] == found.form[:kept],
        old != "" and old[0] in JOINERS,
    )


def on_log_scales(numbers: Array) -> Array:
    """Rows of measurements as a network takes them."""
    scaled = numbers.copy()
    scaled[:, _PROBABILITIES] = np.log(numbers[:, _PROBABILITIES] + 1e-4)
    scaled[:, _COUNTS] = np.log1p(numbers[:, _COUNTS])
    scaled[:, 0] = np.log(numbers[:, 0])
    return scaled
