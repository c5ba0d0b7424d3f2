"""The tables that are counted from a chooser's evidence."""

from collections import Counter
from collections.abc import Hashable, Iterator
from functools import cached_property

import numpy as np

from ilpmorph.chooser.evidence import Evidence, Vocabulary
from ilpmorph.chooser.rewrites import Endings, Rewrite, rewrites_of
from ilpmorph.chooser.wordlist import WordList
from ilpmorph.support.arrays import ratio
from ilpmorph.support.numerics import Array

_END_CONTEXT, _FRONT_CONTEXT = 5, 3
_LISTED_SAMPLE = 20_000
ENDING_LENGTHS = 1, 2, 3, 5

Tags = dict[int, int]
"""How often each tag was seen, by its number."""


class Lexicon:
    """Forms are keyed in small letters. `forms` has the tags of each under each of its lemmas,
    `spellings` how many forms each way of writing a lemma has, and `written` how often a form had a
    lemma when it was written just so, and not first in a sentence."""

    def __init__(self, vocabulary: Vocabulary, evidence: Evidence, listed: WordList) -> None:
        self.vocabulary, self.listed, self.pairings = vocabulary, listed, evidence.pairings
        self.forms: dict[str, dict[str, Tags]] = {}
        self.written: Counter[tuple[str, str]] = Counter()
        for (form, lemma, tag, is_first), count in sorted(evidence.uses.items()):
            tags = self.forms.setdefault(vocabulary.small(form), {}).setdefault(lemma, {})
            tags[tag] = tags.get(tag, 0) + count
            self.written[form, lemma] += 0 if is_first else count
        self.spellings: dict[str, Counter[str]] = {}
        for lemmas in self.forms.values():
            for lemma in lemmas:
                self.spellings.setdefault(vocabulary.small(lemma), Counter())[lemma] += 1
        self.in_order = sorted(self.forms)

    @cached_property
    def known(self) -> dict[str, list[str]]:
        """The spellings of each lemma that the text or the word list has."""
        found = {small: list(its) for small, its in self.spellings.items()}
        for small, listed in self.listed.lemmas.items():
            found.setdefault(small, []).extend(lemma for lemma, _, _ in listed)
        return found

    @cached_property
    def keeps_inner_capitals(self) -> bool:
        """Whether they are the word's own, as in `iPhone`, and not as in Irish `tOireachtas`."""
        mixed = (pair for pair in self.written if not pair[0].isupper())
        kept = [any(map(str.isupper, y[1:])) for x, y in mixed if any(map(str.isupper, x[1:]))]
        return 2 * sum(kept) >= len(kept)

    @cached_property
    def frequencies(self) -> dict[str, int]:
        return {
            x: sum(sum(tags.values()) for tags in its.values()) for x, its in self.forms.items()
        }

    @cached_property
    def beginnings(self) -> Counter[str]:
        """How many forms begin with each run of letters."""
        return Counter(form[:n] for form in self.forms for n in range(1, len(form) + 1))

    @cached_property
    def rewritten(self) -> list[tuple[str, str, Tags, Rewrite, Rewrite]]:
        """Each form and lemma of the text, with its tags and its rewrites at the front and end."""
        small = self.vocabulary.small
        return [
            (form, lemma, tags, *found)
            for form, lemmas in self.forms.items()
            for lemma, tags in lemmas.items()
            if (found := rewrites_of(form, small(lemma)))
        ]

    @cached_property
    def ends(self) -> Endings:
        examples = [(form, end) for form, _, _, _, end in self.rewritten]
        for form, lemma, _ in self.listed.sample(_LISTED_SAMPLE):
            examples += [(form, found[1])] if (found := rewrites_of(form, lemma)) else []
        return Endings(examples, _END_CONTEXT)

    @cached_property
    def fronts(self) -> Endings:
        """All is written backwards."""
        backwards = ((f[::-1], (old[::-1], new[::-1])) for f, _, _, (old, new), _ in self.rewritten)
        return Endings(backwards, _FRONT_CONTEXT)

    @cached_property
    def lemma_ends(self) -> Counter[str]:
        """How many lemmas end in each run of up to four letters."""
        lemmas = (*self.spellings, *self.listed.lemmas)
        return Counter(x[-n:] for x in lemmas for n in range(1, 5) if n <= len(x))

    @cached_property
    def parts_of_speech(self) -> PartsOfSpeech:
        return PartsOfSpeech(self)


class PartsOfSpeech:
    """How the parts of speech are shared among the words of a kind: those with one form, ending,
    lemma or rewrite. `rows` numbers the kinds. Each row of `shares` ends with the logarithm of its
    count, and row 0 is for a kind that training lacked."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.rows: dict[Hashable, int] = {None: 0}
        vocabulary, rows = lexicon.vocabulary, self.rows
        width, parts = vocabulary.width, vocabulary.parts_of_speech
        places: list[int] = []
        weights: list[float] = []
        for kinds, tags, is_by_token in _kinds(lexicon):
            starts = [rows.setdefault(kind, len(rows)) * width for kind in kinds]
            total = 1 if is_by_token else sum(tags.values())
            for tag, count in tags.items():
                places += [start + parts[tag] for start in starts]
                weights += [count / total] * len(starts)
        counts = np.bincount(places, weights, len(rows) * width).reshape(-1, width)
        totals = counts.sum(axis=1, keepdims=True)
        self.shares: Array = np.hstack([ratio(counts, totals), np.log1p(totals)]).astype(np.float32)


def _kinds(lexicon: Lexicon) -> Iterator[tuple[list[Hashable], Tags, bool]]:
    """A form's own kinds count its tokens. The others are to guess by, and count each form once."""
    for form, lemmas in lexicon.forms.items():
        for lemma, tags in lemmas.items():
            yield [("form", form), ("pair", form, lemma)], tags, True
            kinds: list[Hashable] = [("end", n, form[-n:]) for n in ENDING_LENGTHS]
            kinds += [("front", form[:3]), ("lemma", lemma)]
            kinds += [("listed", its) for x, its in lexicon.listed.readings(form) if x == lemma]
            yield kinds, tags, False
    for form, _, tags, _, end in lexicon.rewritten:
        yield [("rewrite", end), ("rewrite", end, form[-len(end[0]) - 2 :])], tags, False
