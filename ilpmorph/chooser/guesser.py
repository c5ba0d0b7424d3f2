"""The quick way: each word's lemma by its letters alone.

This code is also in the exported Python module, so it may use the standard library alone.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ilpmorph.chooser.rewrites import KEEP, Rewrite
from ilpmorph.chooser.wordlist import WordList
from ilpmorph.words.capitals import lower
from ilpmorph.words.shapes import ADDRESS, before_its_ending, respelled_like, shape_of

_LONGEST_WORD_END, _LONGEST_WORD_FRONT = 9, 5


class GuessTables(NamedTuple):
    """All of it can be written as JSON. `usual` has the lemma of each form of training, and `known`
    how each lemma is written. `ends` has for each ending where to cut a word and what to add.
    `fronts` has a rewrite, backwards, for each beginning. `listed` makes a `WordList`."""

    usual: dict[str, str]
    known: Mapping[str, str]
    ends: Mapping[str, Sequence[tuple[int | None, str]]]
    fronts: Mapping[str, Rewrite]
    listed: tuple[Any, Any]
    dotless: bool


class Guesser:
    """A form of training gets its most frequent lemma. Any other is rewritten like the words that
    share its longest ending, unless a shorter ending leads to a known lemma."""

    def __init__(self, tables: GuessTables) -> None:
        self.tables = tables
        self._usual, self._known, self._ends, self._fronts, listed, self._dotless = tables
        self._listed = WordList(*listed)
        self._changing_starts = {x[:2] for x, front in self._fronts.items() if tuple(front) != KEEP}

    def lemma(self, form: str) -> str:
        """`form` is clean."""
        if found := self._usual.get(form):
            return found
        if form.isalpha() and form.islower():
            return self._guess(form)
        small = self._small(form)
        if found := self._usual.get(small):
            return found
        if shape_of(form) == ADDRESS or not any(map(str.isalpha, form)):
            return form
        lemma = before_its_ending(form) or self._guess(small)
        if form == small or lemma in self._known or lemma != self._small(lemma):
            return lemma
        return form if form.isupper() else respelled_like(lemma, form, small)[0]

    def _guess(self, small: str) -> str:
        if self._listed.lemmas and (listed := next(self._listed.readings(small), None)):
            return listed[0]
        word = self._without_front(small) if small[:2] in self._changing_starts else small
        ends, known, ending = self._ends, self._known, word[1:][-_LONGEST_WORD_END:]
        while ending not in ends:
            ending = ending[1:]
        first = ""
        for end, new in ends[ending]:
            lemma = word[:end] + new
            if lemma in known:
                return known[lemma]
            first = first or lemma
        return first or word

    def _without_front(self, word: str) -> str:
        for length in range(min(len(word) - 2, _LONGEST_WORD_FRONT), 1, -1):
            if found := self._fronts.get(word[:length]):
                return found[1][::-1] + word[len(found[0]) :]
        return word

    def _small(self, word: str) -> str:
        return lower(word, self._dotless)
