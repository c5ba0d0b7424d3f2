"""Tags that come with the input, whole or in part, as evidence for each candidate."""

from collections import Counter
from collections.abc import Hashable, Sequence
from functools import cached_property, lru_cache
from math import log, log1p

import numpy as np

from ilpmorph.chooser.lexicon import Lexicon
from ilpmorph.chooser.passage import Passage
from ilpmorph.corpus.sentences import Tag
from ilpmorph.support.numerics import Array

_REMEMBERED = 50_000
_CONTEXTS = 0, 1, 3
_WIDTH = 2 + 3 * 2 + len(_CONTEXTS)


def features_of(tag: Tag) -> frozenset[str]:
    """Each feature, each letter of a positional tag, and each of the two as a whole."""
    found = [*tag.feats.split("|"), f"all {tag.upos} {tag.feats}"] if tag.feats else []
    if tag.xpos:
        found += [f"{tag.xpos[0]}{n}{x}" for n, x in enumerate(tag.xpos) if n and x != "-"]
        found.append(f"all {tag.xpos}")
    return frozenset(found)


class GivenTags:
    """What training did not have, such as a tag of another scheme, counts as not given."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, vocabulary = lexicon, lexicon.vocabulary
        self._features = list(map(features_of, vocabulary.tags))
        self._known = frozenset().union(*self._features)
        self._parts: dict[str, Array] = {}
        for tag, part in zip(vocabulary.tags, vocabulary.parts_of_speech, strict=True):
            for name in filter(None, (tag.upos, tag.xpos, tag.xpos[:2])):
                self._parts.setdefault(name, np.zeros(vocabulary.width, np.float32))[part] = 1
        self._read = lru_cache(_REMEMBERED)(self._reading)
        self._counted = lru_cache(_REMEMBERED)(self._count)
        self._matched = lru_cache(_REMEMBERED)(self._match)

    def is_given(self, tag: Tag) -> bool:
        parts, features, _ = self._read(tag)
        return parts is not None or bool(features)

    def allowed(self, tags: Sequence[Tag]) -> Array:
        """For each tag, 1 for the parts of speech that it allows."""
        anything = np.ones(self._lexicon.vocabulary.width, np.float32)
        return np.array([anything if (its := self._read(tag)[0]) is None else its for tag in tags])

    def measured(self, passage: Passage, tags: Sequence[Tag]) -> Array:
        """For each candidate, how well the tag goes with it, its lemma and its rewrite."""
        rows: list[float] = []
        for place in passage.open.tolist():
            word, (parts, features, whole) = passage.tokens[place], self._read(tags[place])
            for lemma, end in zip(word.lemmas, word.ends, strict=True):
                rows += parts is not None, bool(features)
                for kind in (word.small, lemma), lemma, end:
                    rows += self._matched(kind, features)
                rows += (self._share(whole, word.small, end, n) for n in _CONTEXTS)
        return np.array(rows).reshape(-1, _WIDTH)

    def _reading(self, tag: Tag) -> tuple[Array | None, frozenset[str], str]:
        """The parts of speech that a tag allows, its known features, and its name as a whole."""
        names = (name for name in (tag.upos, tag.xpos, tag.xpos[:2]) if name in self._parts)
        features = features_of(tag) & self._known
        whole = max(
            (x for x in features if x.startswith("all ")), key=lambda x: (len(x), x), default=""
        )
        return self._parts.get(next(names, "")), features, whole

    def _match(self, kind: Hashable, features: frozenset[str]) -> tuple[float, float]:
        """The mean and the least of how often the words of a kind have each feature."""
        if not features or kind not in self._tags:
            return 0, 0
        counts, total = self._counted(kind)
        odds = sorted(log((counts[x] + 0.1) / (total + 0.2) * 2) for x in features)
        return sum(odds) / len(odds), odds[0]

    def _count(self, kind: Hashable) -> tuple[Counter[str], int]:
        counts: Counter[str] = Counter()
        for tag in self._tags[kind]:
            counts.update(self._features[tag])
        return counts, len(self._tags[kind])

    def _share(self, whole: str, form: str, end: Hashable, context: int) -> float:
        counts = self._rewrites.get((whole, form[len(form) - context :]))
        return log1p(counts.get(end, 0)) - log1p(counts[None]) if counts else 0

    @cached_property
    def _tags(self) -> dict[Hashable, list[int]]:
        """By form and lemma, by lemma and by rewrite: the tag of each word."""
        found: dict[Hashable, list[int]] = {}
        for form, lemmas in self._lexicon.forms.items():
            for lemma, tags in lemmas.items():
                found[form, lemma] = list(tags)
                found.setdefault(lemma, []).extend(tags)
        for _, _, tags, _, end in self._lexicon.rewritten:
            found.setdefault(end, []).extend(tags)
        return found

    @cached_property
    def _rewrites(self) -> dict[tuple[str, str], dict[Hashable, int]]:
        """By whole tag and ending, how many words have each rewrite, and under None all of them."""
        wholes = [[x for x in its if x.startswith("all ")] for its in self._features]
        found: dict[tuple[str, str], dict[Hashable, int]] = {}
        for form, _, tags, _, end in self._lexicon.rewritten:
            for whole in (whole for tag in tags for whole in wholes[tag]):
                for context in _CONTEXTS:
                    counts = found.setdefault((whole, form[len(form) - context :]), {None: 0})
                    counts[None] += 1
                    counts[end] = counts.get(end, 0) + 1
        return found
