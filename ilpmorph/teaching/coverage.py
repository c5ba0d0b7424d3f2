"""Which cells stand for the most others that no answer speaks for yet.

An answer is evidence for another cell as far as their tags share features and their lemmas look
alike: `comer` in the 1st singular says much about `beber` there, and little about `hablar`.

Asking where the grammar seems wrong is the obvious way, and taught less in most trials. It collects
oddities, and a learner that sees mostly those takes them for the rule.
"""

from collections.abc import Container, Hashable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.support.numerics import Array, one_thread
from ilpmorph.words.letter_classes import vowels

# These were set by trial, on other languages than those of `benchmarks/teaching.py questions`.
_UNLIKE_LEMMAS, _OTHER_TAG, _LEMMA_AGAIN = 0.1, 0.01, 0.5
_OF_ENDINGS = 1.0, 0.8, 0.5, 0.3
"""What each shared last letter adds to the logarithm of an answer's weight."""
_OF_TRAITS = 0.2, 0.3, 0.2, 0.3, 0.3
"""The same for each of the `_traits`."""


class Case(NamedTuple):
    """A cell, by its lemma and the plain features of its tag."""

    lemma: str
    features: frozenset[str]


def most_telling(open_: Sequence[Case], answered: Sequence[Case]) -> Iterator[int]:
    """The places of the open cases, best first. Each counts as answered for the next, so that
    a list of questions does not ask the same thing twice."""
    cases, size = [*open_, *answered], len(open_)
    lemmas, evidence = _numbers([case.lemma for case in cases]), _evidence(cases, size)
    reach = evidence[:size] / (1 + evidence[:size])
    support = 1 + evidence[size:].sum(axis=0)
    times_asked = np.bincount(lemmas[size:], minlength=len(cases))
    is_open = np.ones(size, dtype=bool)
    for _ in range(size):
        # Doubt is 1 / support, so more support lessens it by about 1 / support².
        with one_thread():
            settled = reach @ support**-2
        worth = settled / support / (1 + _LEMMA_AGAIN * times_asked[lemmas[:size]])
        best = int(np.argmax(np.where(is_open, worth, -1)))
        yield best
        is_open[best] = False
        support += evidence[best]
        times_asked[lemmas[best]] += 1


def _evidence(cases: Sequence[Case], size: int) -> Array:
    """The weight of each case's answer for each of the first `size`."""
    lemmas, tags = _numbers([x.lemma for x in cases]), _numbers([x.features for x in cases])
    by_lemma = _lemma_likeness(list(dict.fromkeys(x.lemma for x in cases)))
    by_tag = _tag_likeness(list(dict.fromkeys(x.features for x in cases)))
    return np.asarray(by_lemma[:, lemmas[:size]][lemmas] * by_tag[:, tags[:size]][tags])


def _lemma_likeness(lemmas: Sequence[str]) -> Array:
    vowel_letters = vowels(lemmas)
    rows = [(x[-1:], x[-2:], x[-3:], x[-4:], *_traits(x, vowel_letters)) for x in lemmas]
    likeness = np.full((len(lemmas), len(lemmas)), _UNLIKE_LEMMAS, dtype=np.float32)
    for weight, column in zip(_OF_ENDINGS + _OF_TRAITS, zip(*rows, strict=True), strict=True):
        numbers = _numbers(column)
        likeness[numbers[:, None] == numbers] *= np.exp(weight)
    return likeness


def _traits(word: str, vowel_letters: Container[str]) -> tuple[Hashable, ...]:
    """Its first letter, its last vowel, its number of vowels, the consonants and vowels that it
    ends in, and its whole pattern: `kataba` is CaCaCa."""
    own = [x for x in word if x in vowel_letters]
    pattern = "".join(x if x in vowel_letters else "C" for x in word)
    shape = tuple(x in vowel_letters for x in word[-3:])
    return word[:1], "".join(own[-1:]), len(own), shape, pattern


def _tag_likeness(tags: Sequence[frozenset[str]]) -> Array:
    names = sorted(frozenset().union(*tags))
    has = np.array([[name in tag for name in names] for tag in tags], dtype=np.float32)
    both, sizes = has @ has.T, has.sum(axis=1)
    likeness: Array = _OTHER_TAG * (both / np.maximum(sizes[:, None] + sizes - both, 1)) ** 2
    np.fill_diagonal(likeness, 1)
    return likeness


def _numbers(items: Sequence[Hashable]) -> Array:
    """Equal items get the same number, in the order in which they first come."""
    numbers: dict[Hashable, int] = {}
    return np.array([numbers.setdefault(item, len(numbers)) for item in items])
