"""Some sentences as arrays: what the two networks see of each word and each candidate."""

from collections.abc import Callable, Sequence
from functools import cached_property
from math import log1p

import numpy as np

from ilpmorph.chooser.evidence import EDGE, Vocabulary, beginnings
from ilpmorph.chooser.lexicon import Lexicon
from ilpmorph.chooser.measures import (
    CANDIDATE_KINDS,
    COMPARED,
    MEASUREMENTS,
    WORD_KINDS,
    Word,
    on_log_scales,
)
from ilpmorph.support.arrays import Runs, integers, ranges
from ilpmorph.support.numerics import Array
from ilpmorph.support.ranking import Described
from ilpmorph.words.shapes import SHAPES

_SIDES = -1, 1
CANDIDATE_CODES = 2 * SHAPES


def word_codes(vocabulary: Vocabulary) -> int:
    """How many codes `Passage.words` uses."""
    return 4 * SHAPES + 2 * (len(vocabulary.frequent) + 1)


class Passage:
    """`tokens` has a `Word` for each token, of all the sentences in a row. `open` are the places of
    those with several candidates, and `choices` holds a run of rows for each of them."""

    def __init__(
        self, lexicon: Lexicon, sentences: Sequence[Sequence[str]], word_of: Callable[[str], Word]
    ) -> None:
        self._lexicon, self._shares = lexicon, lexicon.parts_of_speech.shares
        numbers: dict[str, int] = {}
        self._types = integers(numbers.setdefault(x, len(numbers)) for s in sentences for x in s)
        self._words = words = list(map(word_of, numbers))
        self.tokens = [words[n] for n in self._types.tolist()]
        self._sentences = Runs(integers(map(len, sentences))).owner
        self._is_first = integers(is_first for s in sentences for is_first in beginnings(s))
        self._shapes = integers(word.shape for word in words)[self._types]
        self._runs = Runs(integers(len(word.lemmas) for word in words))
        self._numbers = on_log_scales(
            _unpacked([w.numbers for w in words], np.float32, MEASUREMENTS)
        )
        self._kinds = _unpacked([w.kinds for w in words], np.int32, CANDIDATE_KINDS)
        self._own_kinds = _unpacked([w.own_kinds for w in words], np.int32, WORD_KINDS)
        self.open = np.flatnonzero(self._runs.sizes[self._types] > 1)
        self.choices = Runs(self._runs.sizes[self._types[self.open]])

    def words(self) -> Described:
        """For each token, what its letters and its neighbours say of its part of speech."""
        types, own = self._types, self._shares[self._own_kinds]
        lemmas = self._by_candidates()
        is_attested = own[:, 0, -1:] > 0
        guess = np.where(is_attested, own[:, 0], (own[:, 4] + own[:, 3] + lemmas[:, 1]) / 3)[types]
        guess[:, -1] = is_attested[types, 0]
        columns = [own.reshape(len(own), -1)[types], lemmas.reshape(len(own), -1)[types]]
        columns += [self._beside(guess, step) for step in (-2, -1, 1, 2)]
        frequent = {x: n for n, x in enumerate(self._lexicon.vocabulary.frequent, 1)}
        ranks = integers(frequent.get(word.small, 0) for word in self._words)[types]
        codes = [(self._shapes + SHAPES * self._is_first, 2 * SHAPES)]
        codes += [(self._beside(self._shapes, side), SHAPES) for side in _SIDES]
        codes += [(self._beside(ranks, side), len(frequent) + 1) for side in _SIDES]
        starts = np.cumsum([0, *(size for _, size in codes[:-1])])
        return Described(np.hstack(columns), np.column_stack([x for x, _ in codes]) + starts)

    def candidates(self, parts: Array, further: Array | None = None) -> Described:
        """A row for each candidate of the open tokens. `parts` has for each token the probability
        of each part of speech."""
        rows, owners = self._rows, self.open[self.choices.owner]
        own, shares = parts[owners], self._shares[self._kinds[rows]]
        agreement = np.einsum("rkp,rp->rk", shares[:, :, :-1], own)
        joint = np.einsum("rp,rp,rp->r", shares[:, 1, :-1], shares[:, 2, :-1], own)
        compared = self._numbers[:, COMPARED]
        best = self._runs.spread(self._runs.max(compared))
        columns = [
            self._numbers[rows],
            np.hstack([best, compared - best])[rows],
            self._shares[self._own_kinds[self._types[owners], 0], -1],
            shares[:, :, -1],
            agreement,
            np.log(agreement + 0.01),
            joint,
            own,
            self._pairings,
            *([] if further is None else [further]),
        ]
        codes = (self._shapes + SHAPES * self._is_first)[owners, None]
        return Described(np.column_stack(columns).astype(np.float32), codes)

    def rough_scores(self) -> Array:
        """For the same rows, what to go by without a ranker."""
        return np.asarray(self._numbers[self._rows, 0])

    @cached_property
    def _rows(self) -> Array:
        starts = self._runs.starts[self._types[self.open]]
        return ranges(starts, starts + self.choices.sizes)[1]

    @cached_property
    def _pairings(self) -> Array:
        """How often each candidate was the form's lemma after this word, and before that one."""
        found = np.zeros((len(self._rows), len(_SIDES)))
        lexicon, sentences = self._lexicon, self._sentences.tolist()
        for place, start in zip(self.open.tolist(), self.choices.starts.tolist(), strict=True):
            word = self.tokens[place]
            attested = len(lexicon.forms.get(word.small, ()))
            for column, side in enumerate(_SIDES) if attested > 1 else ():
                is_inside = (
                    0 <= place + side < len(sentences)
                    and sentences[place + side] == sentences[place]
                )
                other = self.tokens[place + side].small if is_inside else EDGE
                for row, lemma in enumerate(word.lemmas[:attested], start):
                    found[row, column] = log1p(
                        lexicon.pairings.get((word.small, lemma, side, other), 0)
                    )
        return found

    def _by_candidates(self) -> Array:
        """For each form, the parts of speech of its likely readings, lemmas and rewrites."""
        weights = self._runs.softmax(self._numbers[:, 0]).astype(np.float32)
        shares = self._shares[self._kinds[:, [0, 1, 3]]] * weights[:, None, None]
        return np.asarray(np.add.reduceat(shares, self._runs.starts))

    def _beside(self, values: Array, step: int) -> Array:
        """The value of the token so many places on in the same sentence, or zero."""
        places = np.clip(np.arange(len(values)) + step, 0, len(values) - 1)
        is_there = (self._sentences[places] == self._sentences) & (
            places - np.arange(len(values)) == step
        )
        return np.asarray((values[places].T * is_there).T)


def _unpacked(rows: list[bytes], kind: type, width: int) -> Array:
    return np.frombuffer(b"".join(rows), kind).reshape(-1, width)
