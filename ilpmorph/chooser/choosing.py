"""A chooser at work."""

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache, partial
from typing import NamedTuple

import numpy as np

from ilpmorph.chooser.alone import guess_tables
from ilpmorph.chooser.capitals import with_own_capitals
from ilpmorph.chooser.given import GivenTags
from ilpmorph.chooser.guesser import Guesser
from ilpmorph.chooser.lexicon import Lexicon
from ilpmorph.chooser.measures import Word, measured
from ilpmorph.chooser.passage import Passage
from ilpmorph.chooser.storage import Contents
from ilpmorph.chooser.tagging import Tagging
from ilpmorph.chooser.training import narrowed, parts_of_speech
from ilpmorph.corpus.sentences import Tag
from ilpmorph.support.numerics import Array, one_thread

_REMEMBERED = 20_000


class Weighed(NamedTuple):
    """A token's candidates, the probability of each, and that of each part of speech."""

    word: Word
    probabilities: Sequence[float]
    parts_of_speech: Sequence[float]


class Chooser:
    """Its tables are counted on first use. Forms must be clean."""

    def __init__(self, contents: Contents) -> None:
        self.splitter, self._networks = contents.splitter, contents.networks
        self.lexicon = Lexicon(contents.vocabulary, contents.evidence, contents.listed)
        self.checksums = contents.checksums
        self.weighs_tags = contents.networks.tagged is not None
        self._word = lru_cache(_REMEMBERED)(partial(measured, self.lexicon))

    @cached_property
    def guesser(self) -> Guesser:
        return Guesser(guess_tables(self.lexicon))

    @cached_property
    def tagging(self) -> Tagging:
        return Tagging(self.lexicon)

    @cached_property
    def given(self) -> GivenTags:
        return GivenTags(self.lexicon)

    def weighed(
        self, sentences: Sequence[Sequence[str]], tags: Sequence[Tag] = ()
    ) -> Iterator[Weighed]:
        """For each word of the sentences in turn. `tags` has one for each, if there are any."""
        passage = Passage(self.lexicon, sentences, self._word)
        with one_thread():
            parts = parts_of_speech(self._networks.tagger, passage.words())
            scores = self._scores(passage, parts)
            if any(map(any, tags)):
                parts = narrowed(parts, self.given.allowed(tags))
                scores = self._informed(scores, passage, parts, tags)
        odds, start = passage.choices.softmax(scores).tolist() if len(scores) else [], 0
        tokens = ((form, sentence) for sentence in sentences for form in sentence)
        for word, shares, (form, sentence) in zip(
            passage.tokens, parts.tolist(), tokens, strict=True
        ):
            if len(word.lemmas) == 1:
                yield Weighed(word, (1.0,), shares)
                continue
            own = odds[start : (start := start + len(word.lemmas))]
            if word.shape and not form[1:].islower():
                own = with_own_capitals(self.lexicon, form, sentence, word.lemmas, own)
            yield Weighed(word, own, shares)

    def _scores(self, passage: Passage, parts: Array) -> Array:
        if not (self._networks.untagged and len(passage.open)):
            return passage.rough_scores()
        return self._networks.untagged.scores(passage.candidates(parts))

    def _informed(
        self, scores: Array, passage: Passage, parts: Array, tags: Sequence[Tag]
    ) -> Array:
        """A user's tags may follow other habits than training's, so the first opinion counts."""
        if not (self._networks.tagged and len(passage.open)):
            return scores
        is_given = np.array([self.given.is_given(tags[n]) for n in passage.open.tolist()])
        rows = passage.candidates(parts, self.given.measured(passage, tags))
        both = (2 * self._networks.tagged.scores(rows) + scores) / 3
        return np.where(passage.choices.spread(is_given), both, scores)
