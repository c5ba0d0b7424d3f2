"""The examples as the search sees them: for each block of the grammar, each example's label."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ilpmorph.learners.grammar.harmony import Suffixed, abstracted
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.learners.grammar.paradigms import Example, Paradigms
from ilpmorph.learners.grammar.slots import Affixed, slots_of
from ilpmorph.learners.grammar.sounds import Sounds
from ilpmorph.learners.grammar.stems import Parts, parts_of
from ilpmorph.support.numerics import Array
from ilpmorph.words.changes import NO_CHANGE

AFFIXES = ("suffix", "prefix")
_GUESSES_FOR_A_NEW_AFFIX = 30


class Block(NamedTuple):
    """`kind` is `suffix` or `prefix`, whose labels are letters, or names a place in the stem,
    whose labels are changes. The first label does nothing."""

    kind: str
    labels: Sequence[Any]

    @property
    def is_at_the_front(self) -> bool:
        return self.kind in ("prefix", "start", "early")


class Rows(NamedTuple):
    """The attested examples come first. `labels` has a row for each block, and -1 where a guessed
    form needs what no rule may do. `words` are the forms before sounds are spelled out."""

    lexemes: Array
    cells: Array
    weights: Array
    labels: Array
    words: list[str]
    attested: int


def labelled(
    paradigms: Paradigms,
    sounds: Sounds,
    attested: Sequence[Example],
    guessed: Mapping[Example, float],
) -> tuple[list[Block], Rows]:
    """The blocks in the order of derivation, and what each example needs of each."""
    examples, count = [*attested, *guessed], len(attested)
    parts, words = _parts_and_words(paradigms, sounds, examples)
    kept = _plausible(parts, [example.cell for example in examples], count)
    lexemes, cells = np.array([examples[n][:2] for n in kept]).T
    weights = np.array([*[1.0] * count, *guessed.values()])[kept]
    places, features = _places(paradigms, [examples[n] for n in kept])
    columns = _columns([parts[n] for n in kept], Affixed(places, weights.tolist(), count, features))
    found = [_numbered(kind, column, count) for kind, column in columns]
    found = [(block, labels) for block, labels in found if len(block.labels) > 1]
    labels = np.array([its for _, its in found], dtype=int).reshape(len(found), len(kept))
    rows = Rows(lexemes, cells, weights, labels, [words[n] for n in kept], count)
    return [block for block, _ in found], rows


def cut_before_suffixes(examples: Sequence[Example], parts: Sequence[Parts]) -> list[Suffixed]:
    """Each form as its suffix and what comes before."""
    return [
        Suffixed(form.removesuffix(its.suffix), its.suffix, cell)
        for (_, cell, form), its in zip(examples, parts, strict=True)
    ]


def _parts_and_words(
    paradigms: Paradigms, sounds: Sounds, examples: Sequence[Example]
) -> tuple[list[Parts], list[str]]:
    """Both with the symbols of alternations in their suffixes."""
    parts = parts_of(paradigms.pairs(examples))
    cuts = cut_before_suffixes(examples, parts)
    suffixes = abstracted(cuts, sounds.alternations)
    return (
        [its._replace(suffix=suffix) for its, suffix in zip(parts, suffixes, strict=True)],
        [cut.stem + suffix for cut, suffix in zip(cuts, suffixes, strict=True)],
    )


def _plausible(parts: Sequence[Parts], cells: Sequence[int], attested: int) -> list[int]:
    """A guessed affix that its cell has nowhere else is most likely a mistake."""
    prefixes = [(its.prefix, cell) for its, cell in zip(parts, cells, strict=True)]
    suffixes = [(its.suffix, cell) for its, cell in zip(parts, cells, strict=True)]
    before, after = Counter(prefixes), Counter(suffixes)
    return [
        n
        for n in range(len(parts))
        if n < attested or min(before[prefixes[n]], after[suffixes[n]]) > 1
    ]


def _places(paradigms: Paradigms, examples: Sequence[Example]) -> tuple[list[int], Array]:
    """An affix may go by the cell and by the lemma's ending, which counts as one more feature.
    Gives the number of each example's pair of those, and a row of flags for each pair."""
    numbers, cells = Numbers[tuple[int, str]](), list(map(paradigms.features_of, paradigms.cells))
    places = [numbers[cell, paradigms.lexemes[lexeme].ending] for lexeme, cell, _ in examples]
    features = [cells[cell] | {f"<-{ending}>"} for cell, ending in numbers]
    names = sorted(frozenset().union(*features))
    return places, np.array([[name in its for name in names] for its in features])


def _columns(parts: Sequence[Parts], examples: Affixed) -> Iterator[tuple[str, Sequence[Any]]]:
    *changes, prefixes, suffixes = zip(*parts, strict=True)
    yield from (("suffix", slot) for slot in slots_of(suffixes, examples, is_suffix=True))
    yield from (("prefix", slot) for slot in slots_of(prefixes, examples, is_suffix=False)[::-1])
    yield from zip(Parts._fields, changes, strict=False)


def _numbered(kind: str, column: Sequence[Any], attested: int) -> tuple[Block, list[int]]:
    """A rule does what some attested form shows, or adds an affix that very many guesses have."""
    labels = ["" if kind in AFFIXES else NO_CHANGE, *column[:attested]]
    if kind in AFFIXES:
        labels += [
            x for x, n in Counter(column[attested:]).items() if n >= _GUESSES_FOR_A_NEW_AFFIX
        ]
    numbers = {label: number for number, label in enumerate(dict.fromkeys(labels))}
    return Block(kind, list(numbers)), [numbers.get(label, -1) for label in column]
