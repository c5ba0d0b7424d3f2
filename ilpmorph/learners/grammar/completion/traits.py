"""What a word is like, apart from its ending, and which of that bears on how it changes."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterator, Sequence
from math import log

from ilpmorph.learners.grammar.completion.rewrite import Rewrite

_OF_THE_FRONT, _OF_THE_REST = range(2), range(2, 6)
_SAMPLE = 300
_MIN_GAIN = 0.08
_SMOOTHING = 2.0


class Traits(dict[str, tuple[str, ...]]):
    """For each word: its first letter, its first two, its last vowel, its number of vowels, the
    consonants and vowels that it ends in, and its whole pattern (`kataba` is CaCaCa)."""

    def __init__(self, vowels: Collection[str]) -> None:
        self._vowels = vowels

    def __missing__(self, word: str) -> tuple[str, ...]:
        vowels = [x for x in word if x in self._vowels]
        pattern = "".join([x if x in self._vowels else "C" for x in word])
        shape = "".join(["V" if x in self._vowels else "C" for x in word[-3:]])
        self[word] = word[:1], word[:2], "".join(vowels[-1:]), str(len(vowels)), shape, pattern
        return self[word]


def telling_traits(examples: Sequence[tuple[str, Rewrite]], traits: Traits) -> Iterator[int]:
    """At most one trait for the change at the front, and one that adds to the last letter."""
    examples = examples[:_SAMPLE]
    values = [traits[word] for word, _ in examples]
    fronts = [("", rewrite[2:]) for _, rewrite in examples]
    wholes = [(word[-1], rewrite) for word, rewrite in examples]
    for candidates, cases in (_OF_THE_FRONT, fronts), (_OF_THE_REST, wholes):
        gains = _gains(candidates, values, cases)
        if gains[best := max(gains, key=gains.__getitem__)] > _MIN_GAIN:
            yield best


def _gains(
    candidates: range, values: list[tuple[str, ...]], cases: Sequence[tuple[str, Hashable]]
) -> dict[int, float]:
    """A case is a context and an outcome. What each trait adds to the context in predicting an
    outcome from the other cases, in nats."""
    numbers = {outcome: number for number, (_, outcome) in enumerate(cases)}
    keys = [(context, numbers[outcome]) for context, outcome in cases]
    overall, sizes = Counter(keys), Counter(context for context, _ in keys)
    kept = [n for n, key in enumerate(keys) if 1 < overall[key] < sizes[key[0]]]
    gains = dict.fromkeys(candidates, 0.0)
    for trait in candidates if kept else ():
        joint = Counter([(values[n][trait], keys[n]) for n in kept])
        groups = Counter([(its[trait], key[0]) for its, key in zip(values, keys, strict=True)])
        for (value, key), count in joint.items():
            prior = (overall[key] - 1) / (sizes[key[0]] - 1)
            odds = (count - 1 + _SMOOTHING * prior) / (groups[value, key[0]] - 1 + _SMOOTHING)
            gains[trait] += count * log(odds / prior) / len(keys)
    return gains
