"""The stems that the lexicon puts in place of a lemma's usual one (prolog/grammar/entries.pl)."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ilpmorph.rules.grammar import kind_of
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.runtime.by_ending import ByEnding
from ilpmorph.runtime.conditions import letters_meant
from ilpmorph.runtime.entries import key_of
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import Program, atoms, blaming, items


class ListedStem(NamedTuple):
    """An own_stem/4. `marks` are the features and sets of cells that it asks for. The first letter
    of the suffix must be in each set of `before`, where "" is the end of the word."""

    letters: str
    is_ending: bool
    marks: frozenset[Term]
    before: tuple[frozenset[str], ...]
    stem: str

    def stands_before(self, following: str) -> bool:
        """Whether it may stand before this letter."""
        return all(following in letters for letters in self.before)


def listed_stems(program: Program, alphabet: Alphabet) -> Iterator[ListedStem]:
    """In the order of the text."""
    for (key, features, where, stem), _, source in program.facts("own_stem"):
        with blaming(source.line):
            marks = frozenset(
                [*atoms(features), *(x for x in items(where) if kind_of(x) == "cells")]
            )
            asked = (x for x in items(where) if isinstance(x, Literal) and x.name == "before")
            before = tuple(
                frozenset([""]) if kind == "end" else letters_meant(kind, alphabet)
                for condition in asked
                for kind in condition.arguments
            )
            listed = ListedStem(*key_of(key, alphabet), marks, before, alphabet.string(stem))
        yield listed


class OwnStems:
    """Those of one cell."""

    def __init__(self, stems: list[ListedStem]) -> None:
        self.by_lemma: dict[str, list[ListedStem]] = {}
        for stem in (stem for stem in stems if not stem.is_ending):
            self.by_lemma.setdefault(stem.letters, []).append(stem)
        self.shared = [stem for stem in stems if stem.is_ending and stem.letters]
        self.by_ending = ByEnding((stem.letters, stem) for stem in self.shared)
        self._by_stem = ByEnding((stem.stem, stem) for stem in self.shared)

    def of(self, lemma: str, base: str, beginning: str, following: str) -> str | None:
        """The lemma's own, or else that of its longest ending. The letters before that ending
        stay, but for the class's beginning."""
        for listed in self.by_lemma.get(lemma, ()):
            if listed.stands_before(following):
                return listed.stem
        for listed in self.by_ending.of(base):
            if listed.stands_before(following):
                return base[len(beginning) : -len(listed.letters)] + listed.stem
        return None

    def bases(self, stem: str, following: str, edges: Iterable[tuple[str, str]]) -> Iterator[str]:
        """The bases that may owe this stem to how they end, with each beginning and ending."""
        for listed in self._by_stem.of(stem):
            kept = stem.removesuffix(listed.stem)
            for beginning, ending in edges if listed.stands_before(following) else ():
                lengths = [len(beginning)] if kept else range(len(beginning) + 1)
                bases = (beginning[:length] + kept + listed.letters for length in lengths)
                yield from (base for base in bases if base.endswith(ending))
