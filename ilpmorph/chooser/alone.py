"""The quick way: each word's lemma by its letters alone."""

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
        self._ends = _commonest(lexicon.ends)
        self._fronts = {start[::-1]: its[0] for start, its in _commonest(lexicon.fronts).items()}
        self._has_fronts = any(its != KEEP for its in self._fronts.values())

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
        word = self._without_front(small) if self._has_fronts else small
        known, ends, size = self._known, self._ends, len(word)
        first, tried = "", 0
        for start in range(max(size - _LONGEST_ENDING, 1), size + 1):
            if rewrites := ends.get(word[start:]):
                for old, new in rewrites:
                    lemma = word[: size - len(old)] + new
                    if lemma in known:
                        return known[lemma]
                    first = first or lemma
                if (tried := tried + 1) == _ENDINGS_TRIED:
                    break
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
