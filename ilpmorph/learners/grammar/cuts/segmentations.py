"""The forms of one part of speech, and each way to see one as a stem between known affixes.

`busque` is `busqu` and `e`, or `busc` with the suffix `que`. Which it is depends on the class of
its lemma, so the search keeps them all.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import compress
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.learners.grammar.stems.harmony import Alternation, blanks, spelled_out
from ilpmorph.support.numerics import Array

NO_AFFIXES = -1
_MOST_PIECES = 1 << 20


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


def joined(prefixes: Array, suffixes: Array) -> Array:
    """One code for the numbers of a prefix and a suffix."""
    return np.asarray(prefixes * _MOST_PIECES + suffixes)


def parted(codes: Array) -> tuple[Array, Array]:
    """The numbers of the prefixes and of the suffixes. `NO_AFFIXES` has empty ones."""
    prefixes, suffixes = np.divmod(np.maximum(codes, 0), _MOST_PIECES)
    return prefixes, suffixes


class Inventory:
    """The `affixes` that the first cuts found, with the `cells` and `codes` of each. Those that
    just one guess has are most likely a mistake, unless the cell has no others."""

    def __init__(self, forms: Sequence[Form]) -> None:
        uses: dict[Affixes, int] = defaultdict(int)
        for form in forms:
            if form.first_cut:
                uses[form.first_cut] += 1 + form.is_attested
        filled = {affixes.cell for affixes, count in uses.items() if count > 1}
        self.pieces = Numbers({"": 0})
        kept = (x for x in sorted(uses) if uses[x] > 1 or x.cell not in filled)
        self.affixes = sorted(kept, key=lambda x: (x.cell, self.code_of(x)))
        self.cells = np.array([affixes.cell for affixes in self.affixes], dtype=int)
        self.codes = np.array(list(map(self.code_of, self.affixes)), dtype=int)
        self._keys = np.append(self.cells * _MOST_PIECES**2 + self.codes, np.iinfo(int).max)
        self._places: dict[bytes, Array] = {}

    def code_of(self, affixes: Affixes) -> int:
        return self.pieces[affixes.prefix] * _MOST_PIECES + self.pieces[affixes.suffix]

    def spelled(self, codes: Array) -> list[tuple[str, str]]:
        """The prefix and the suffix of each."""
        pieces = list(self.pieces)
        return [(pieces[p], pieces[s]) for p, s in zip(*parted(codes), strict=True)]

    def places(self, table: Array) -> Array:
        """For the code in each cell of a table, its place among the `affixes`, or -1."""
        if (name := table.tobytes()) not in self._places:
            keys = np.arange(len(table)) * _MOST_PIECES**2 + table
            places = np.searchsorted(self._keys, keys)
            self._places[name] = np.where(self._keys[places] == keys, places, -1)
        return self._places[name]


class Segmentations:
    """`lexeme`, `cell`, `weight` and `is_attested` have a value for each form. `form`, `affixes`
    and `variant` have one for each segmentation: numbers of forms, in the `inventory` and of
    `variants`. The first variants are the unchanged `stems`, so each has its lexeme's number."""

    def __init__(
        self, forms: Sequence[Form], stems: Sequence[str], sounds: Mapping[str, Alternation]
    ) -> None:
        self.stems, self.words = stems, [form.word for form in forms]
        self.lexeme = np.array([form.lexeme for form in forms], dtype=int)
        self.cell = np.array([form.cell for form in forms], dtype=int)
        self.is_attested = np.array([form.is_attested for form in forms], dtype=bool)
        self.weight = np.array([form.weight for form in forms], dtype=float)
        self.inventory = Inventory(forms)
        self.variants = Numbers({Variant(*numbered): numbered[0] for numbered in enumerate(stems)})
        cutter = _Cutter(self.inventory.affixes, sounds)
        found = (
            (number, affixes, self.variants[Variant(form.lexeme, letters)], is_first)
            for number, form in enumerate(forms)
            for affixes, letters, is_first in cutter.cuts(form, stems[form.lexeme])
        )
        table = np.fromiter(found, dtype=(np.int32, 4))
        self.form, self.affixes, self.variant, self.is_first_cut = table.T.astype(int)
        self._by_lexeme = np.argsort(self.lexeme, kind="stable")
        self._starts = np.searchsorted(self.lexeme[self._by_lexeme], range(len(stems) + 1))

    @cached_property
    def doubled(self) -> set[str]:
        """The letters that some attested form has twice in a row."""
        return set(re.findall(r"(.)\1", "\n".join(compress(self.words, self.is_attested))))

    def of_lexeme(self, lexeme: int) -> Array:
        """The numbers of its forms."""
        return self._by_lexeme[self._starts[lexeme] : self._starts[lexeme + 1]]

    def number_of(self, lexeme: int, letters: str) -> int:
        """That of a variant, or -2 if no form has it."""
        return self.variants.get(Variant(lexeme, letters), -2)

    def variants_with(self, codes: Array) -> Array:
        """The variant that each form has between the given affixes, or -1 if it lacks them."""
        chosen = codes[self.form] == self.inventory.codes[self.affixes]
        variants = np.full(len(self.lexeme), -1)
        variants[self.form[chosen]] = self.variant[chosen]
        return variants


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
                is_longer = len(letters) > len(stem) and (
                    letters[-1] != stem[-1] or stem in letters
                )
                if suffix or not is_longer or affixes == form.first_cut:
                    yield number, letters, affixes == form.first_cut
