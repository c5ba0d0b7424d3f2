"""The examples as the search sees them: for each block of the grammar, each example's label."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar.harmony import Suffixed, abstracted
from ilpmorph.learners.grammar.knobs import K
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.learners.grammar.paradigms import Example, Paradigms
from ilpmorph.learners.grammar.slots import slots_of
from ilpmorph.learners.grammar.sounds import Sounds
from ilpmorph.learners.grammar.stems import Parts, parts_of
from ilpmorph.support.numerics import Array
from ilpmorph.words.changes import NO_CHANGE, Change

AFFIXES = ("suffix", "prefix")


class Block(NamedTuple):
    """`kind` is `suffix`, `prefix`, or the name of a stem change. The first label does nothing."""

    kind: str
    labels: Sequence[str] | Sequence[Change]


class Rows(NamedTuple):
    """The attested examples come first. `labels` has a row for each block, and -1 where a guessed
    form needs what no attested one has. `words` are the forms before sounds are spelled out."""

    lexemes: Array
    cells: Array
    weights: Array
    labels: Array
    words: list[str]
    attested: int


def labelled(
    paradigms: Paradigms, sounds: Sounds, examples: Sequence[Example], weights: Array, attested: int
) -> tuple[list[Block], Rows]:
    """The blocks in the order of derivation, and what each example needs of each."""
    parts = parts_of(paradigms.pairs(examples))
    cut = [
        Suffixed(form[: len(form) - len(its.suffix)], its.suffix, cell)
        for (_, cell, form), its in zip(examples, parts, strict=True)
    ]
    suffixes = abstracted(cut, sounds.alternations)
    parts = [its._replace(suffix=suffix) for its, suffix in zip(parts, suffixes, strict=True)]
    kept = _plausible(parts, [example.cell for example in examples], attested)
    lexemes, cells = np.array([examples[n][:2] for n in kept]).T
    blocks, labels = [], []
    for kind, column in _columns(paradigms, [parts[n] for n in kept], cells.tolist(), weights[kept].tolist(), attested):
        numbers = Numbers({"" if kind in AFFIXES else NO_CHANGE: 0})
        its = [numbers[label] for label in column[:attested]]
        if kind in AFFIXES:
            for label, count in Counter(column[attested:]).items():
                if count >= K("novel", 8):
                    numbers[label]
        if len(numbers) > 1:
            blocks.append(Block(kind, list(numbers)))
            labels.append(its + [numbers.get(label, -1) for label in column[attested:]])
    words = [cut[n].stem + suffixes[n] for n in kept]
    by_block = np.array(labels, dtype=int).reshape(len(blocks), len(kept))
    return blocks, Rows(lexemes, cells, weights[kept], by_block, words, attested)


def _plausible(parts: Sequence[Parts], cells: Sequence[int], attested: int) -> list[int]:
    """A guessed affix that its cell has nowhere else is most likely a mistake."""
    uses = Counter((side, its[side], cell) for its, cell in zip(parts, cells, strict=True) for side in (-1, -2))
    return [
        n
        for n, (its, cell) in enumerate(zip(parts, cells, strict=True))
        if n < attested or min(uses[-1, its.suffix, cell], uses[-2, its.prefix, cell]) >= K("mincnt", 2)
    ]


def _columns(
    paradigms: Paradigms, parts: Sequence[Parts], cells: Sequence[int], weights: Sequence[float], attested: int
) -> list[tuple[str, Sequence[str] | Sequence[Change]]]:
    of_cells = [paradigms.features[c] | {f"({particle})"} for c, particle in paradigms.cells]
    names = sorted(frozenset().union(*of_cells))
    features = np.array([[name in its for name in names] for its in of_cells])
    *changes, prefixes, suffixes = zip(*parts, strict=True)
    return [
        *(("suffix", slot) for slot in slots_of(suffixes, cells, weights, features, attested, True)),
        *(("prefix", slot) for slot in slots_of(prefixes, cells, weights, features, attested, False)[::-1]),
        *zip(Parts._fields, changes, strict=False),
    ]
