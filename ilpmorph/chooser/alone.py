"""The quick way: each word's lemma by its letters alone."""

from functools import cache
from itertools import chain, islice

from ilpmorph.chooser.lexicon import Lexicon
from ilpmorph.chooser.rewrites import KEEP, Endings, Rewrite
from ilpmorph.words.shapes import ADDRESS, before_its_ending, respelled_like, shape_of

_LONGEST_ENDING, _LONGEST_FRONT = 9, 5
_ENDINGS_TRIED = 3


class Guesser:
    """A form of training gets its most frequent lemma. Any other is rewritten like the words that
    share its longest ending, unless a shorter ending leads to a known lemma."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, self._small = lexicon, lexicon.vocabulary.small
        self._usual = {
            form: max(lemmas, key=lambda lemma: sum(lemmas[lemma].values()))
            for form, lemmas in lexicon.forms.items()
        }
        written = sorted(
            (n, *pair) for pair, n in lexicon.written.items() if n and not pair[0].islower()
        )
        self._usual.update(its[1:] for its in written)
        self._known = {small: its[0][0] for small, its in lexicon.listed.lemmas.items()}
        self._known |= {
            small: max(its, key=its.__getitem__) for small, its in lexicon.spellings.items()
        }
        self._ends = _with_shorter_ones(_commonest(lexicon.ends))
        self._fronts = {start[::-1]: its[0] for start, its in _commonest(lexicon.fronts).items()}
        self._changing_starts = {start[:2] for start, its in self._fronts.items() if its != KEEP}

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
        if self._lexicon.listed.lemmas and (
            listed := next(self._lexicon.listed.readings(small), None)
        ):
            return listed[0]
        word = self._without_front(small) if small[:2] in self._changing_starts else small
        ends, known, ending = self._ends, self._known, word[1:][-_LONGEST_ENDING:]
        while ending not in ends:
            ending = ending[1:]
        first = ""
        for stem, new in ends[ending]:
            lemma = word[stem] + new
            if lemma in known:
                return known[lemma]
            first = first or lemma
        return first or word

    def _without_front(self, word: str) -> str:
        for length in range(min(len(word) - 2, _LONGEST_FRONT), 1, -1):
            if found := self._fronts.get(word[:length]):
                return found[1][::-1] + word[len(found[0]) :]
        return word


def _commonest(endings: Endings) -> dict[str, list[Rewrite]]:
    """For each ending its two most frequent rewrites."""
    return {
        ending: sorted(its, key=its.__getitem__, reverse=True)[:2] if len(its) > 1 else list(its)
        for ending, its in endings.counts.items()
        if its
    }


def _with_shorter_ones(ends: dict[str, list[Rewrite]]) -> dict[str, list[tuple[slice, str]]]:
    """For each ending all that is tried, in order: what stays of the word, and what is added."""
    stem = cache(lambda old: slice(-len(old) or None))
    found = {}
    for ending in "", *ends:
        shorter = filter(None, (ends.get(ending[n:]) for n in range(len(ending) + 1)))
        rewrites = dict.fromkeys(chain.from_iterable(islice(shorter, _ENDINGS_TRIED)))
        found[ending] = [(stem(old), new) for old, new in rewrites]
    return found
