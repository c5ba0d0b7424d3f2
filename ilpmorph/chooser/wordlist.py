"""The forms of many lemmas in little room: lemmas that inflect alike share one paradigm."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ilpmorph.chooser.rewrites import Rewrite
from ilpmorph.words.alignment import shared_start

Paradigm = tuple[Rewrite, ...]
"""For each form, its own ending and the lemma's."""
Listed = tuple[str, int, int]
"""A lemma, the number of its word class, and that of its paradigm."""


@dataclass(frozen=True)
class WordList:
    """`lemmas` is keyed by the lemma in small letters, in which all forms are held."""

    paradigms: Sequence[Paradigm]
    lemmas: Mapping[str, Sequence[Listed]]

    @classmethod
    def of(cls, words: Iterable[tuple[str, str, str, str]]) -> WordList:
        """From a form and its lemma in small letters, the lemma as it is, and its word class."""
        tables: dict[tuple[str, str, str], set[Rewrite]] = {}
        for form, small, lemma, word_class in words:
            stem = shared_start(form, small)
            tables.setdefault((small, lemma, word_class), set()).add((form[stem:], small[stem:]))
        paradigms: dict[Paradigm, int] = {}
        classes: dict[str, int] = {}
        lemmas: dict[str, list[Listed]] = {}
        for (small, lemma, word_class), table in sorted(tables.items()):
            paradigm = paradigms.setdefault(tuple(sorted(table)), len(paradigms))
            listed = lemma, classes.setdefault(word_class, len(classes)), paradigm
            lemmas.setdefault(small, []).append(listed)
        return cls(list(paradigms), lemmas)

    def readings(self, form: str) -> Iterator[tuple[str, int]]:
        """Each lemma that has this form, with its word class."""
        for cut in range(len(form) + 1) if self.lemmas else ():
            for new, paradigms in self._by_ending.get(form[cut:], {}).items():
                for lemma, word_class, paradigm in self.lemmas.get(form[:cut] + new, ()):
                    if paradigm in paradigms:
                        yield lemma, word_class

    def sample(self, size: int) -> Iterator[tuple[str, str, int]]:
        """About this many forms with their lemmas and word classes, evenly from all lemmas."""
        listed = [(small, *its[1:]) for small, found in self.lemmas.items() for its in found]
        step = 1 + sum(len(self.paradigms[paradigm]) for *_, paradigm in listed) // size
        for place, (small, word_class, paradigm) in enumerate(listed):
            for old, new in self.paradigms[paradigm][place % step :: step]:
                yield small.removesuffix(new) + old, small, word_class

    @cached_property
    def _by_ending(self) -> dict[str, dict[str, set[int]]]:
        found: dict[str, dict[str, set[int]]] = {}
        for number, paradigm in enumerate(self.paradigms):
            for old, new in paradigm:
                found.setdefault(old, {}).setdefault(new, set()).add(number)
        return found
