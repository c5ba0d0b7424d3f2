"""The forms of one part of speech, and each way to see one as a stem between known affixes.

`busque` is `busqu` and `e`, or `busc` with the suffix `que`. Which it is depends on the class of
its lemma, so the search keeps them all.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.harmony import Alternation, blanks, spelled_out
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.support.numerics import Array


class Affixes(NamedTuple):
    """What a class may have in a cell. The suffix is written with the symbols of alternations."""

    cell: int
    prefix: str
    suffix: str


class Form(NamedTuple):
    """A word of the lexeme and cell with these numbers. A guessed one weighs less than 1.
    `first_cut` has the affixes that the alignment found, if the word was in its sample."""

    lexeme: int
    cell: int
    word: str
    weight: float
    is_attested: bool
    first_cut: Affixes | None


class Variant(NamedTuple):
    """A lexeme's stem as it appears in some form."""

    lexeme: int
    letters: str


class Segmentations:
    """`lexeme`, `cell`, `weight` and `is_attested` have a value for each form. `form`, `affixes`
    and `variant` have one for each segmentation: numbers of forms, `all_affixes` and `variants`.
    The first variants are the unchanged `stems`, so each has its lexeme's number."""

    def __init__(
        self, forms: Sequence[Form], stems: Sequence[str], sounds: Mapping[str, Alternation]
    ) -> None:
        self.stems = stems
        self.lexeme = np.array([form.lexeme for form in forms])
        self.cell = np.array([form.cell for form in forms])
        self.weight = np.array([form.weight for form in forms], dtype=float)
        self.weight *= np.clip(
            np.sqrt(costs.SMALL_CORPUS / self.weight.sum()), 1, costs.MOST_WEIGHT
        )
        self.words = [form.word for form in forms]
        self.is_attested = np.array([form.is_attested for form in forms])
        self.all_affixes = _inventory(forms)
        self.cell_of_affixes = np.array([affixes.cell for affixes in self.all_affixes])
        self.variants = Numbers({Variant(*numbered): numbered[0] for numbered in enumerate(stems)})
        cutter = _Cutter(self.all_affixes, sounds)
        found = (
            (number, affixes, self.variants[Variant(form.lexeme, letters)], is_first)
            for number, form in enumerate(forms)
            for affixes, letters, is_first in cutter.cuts(form, stems[form.lexeme])
        )
        table = np.fromiter(found, dtype=(np.int32, 4))
        self.form, self.affixes, self.variant, self.is_first_cut = table.T.astype(np.intp)
        self._by_lexeme = np.argsort(self.lexeme, kind="stable")
        self._starts = np.searchsorted(self.lexeme[self._by_lexeme], range(len(stems) + 1))

    def of_lexeme(self, lexeme: int) -> Array:
        """The numbers of its forms."""
        return self._by_lexeme[self._starts[lexeme] : self._starts[lexeme + 1]]

    def number_of(self, lexeme: int, letters: str) -> int:
        """That of a variant, or -2 if no form has it."""
        return self.variants.get(Variant(lexeme, letters), -2)

    def variants_with(self, affixes: Array) -> Array:
        """The variant that each form has between the given affixes, or -1 if it lacks them."""
        chosen = affixes[self.form] == self.affixes
        variants = np.full(len(self.lexeme), -1)
        variants[self.form[chosen]] = self.variant[chosen]
        return variants


def _inventory(forms: Sequence[Form]) -> list[Affixes]:
    """Affixes that just one guess has are most likely a mistake, unless the cell has no others."""
    uses: dict[Affixes, int] = defaultdict(int)
    for form in forms:
        if form.first_cut:
            uses[form.first_cut] += 1 + form.is_attested
    filled = {affixes.cell for affixes, count in uses.items() if count > 1}
    return sorted(affixes for affixes in uses if uses[affixes] > 1 or affixes.cell not in filled)


class _Cutter:
    """Finds the affixes of a cell that a word has."""

    def __init__(self, inventory: Sequence[Affixes], sounds: Mapping[str, Alternation]) -> None:
        self._inventory, self._sounds, self._blanks = inventory, sounds, blanks(sounds)
        self._by_outline: dict[tuple[int, str], list[int]] = defaultdict(list)
        self._lengths: dict[int, set[int]] = defaultdict(set)
        for number, (cell, _, suffix) in enumerate(inventory):
            self._by_outline[cell, suffix.translate(self._blanks)].append(number)
            self._lengths[cell].add(len(suffix))

    def cuts(self, form: Form, stem: str) -> Iterator[tuple[int, str, bool]]:
        """The affixes' number, what they leave, and whether that was the first cut."""
        word, outline = form.word, form.word.translate(self._blanks)
        for end in (len(word) - n for n in self._lengths[form.cell] if n < len(word)):
            for number in self._by_outline.get((form.cell, outline[end:]), ()):
                _, prefix, suffix = affixes = self._inventory[number]
                letters = word[len(prefix) : end]
                if not letters or not word.startswith(prefix):
                    continue
                if self._sounds and spelled_out(word[:end] + suffix, self._sounds) != word:
                    continue
                # Or else any suffix could pass for a longer stem with none.
                is_longer = len(letters) > len(stem) and letters.startswith(stem[:-1])
                if suffix or not is_longer or affixes == form.first_cut:
                    yield number, letters, affixes == form.first_cut
