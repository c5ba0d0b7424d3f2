"""Telling vowels from consonants by the company that letters keep."""

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from ilpmorph.support.entropy import entropy_of_counts

_ROUNDS = 3
_MAX_VOWEL_NEIGHBOURS = 0.37


def vowels(words: Iterable[Sequence[str]]) -> frozenset[str]:
    """Vowels and consonants tend to alternate. Sukhotin's algorithm gives a first guess; then a
    letter is a vowel if few of its neighbours are, which drops consonants that cluster."""
    neighbours = _neighbours(words)
    found = _sukhotin(neighbours)
    for letter in sorted(neighbours, key=lambda x: neighbours[x].total()) * _ROUNDS:
        beside_vowels = sum(neighbours[letter][vowel] for vowel in found)
        if beside_vowels < _MAX_VOWEL_NEIGHBOURS * neighbours[letter].total():
            found.add(letter)
        else:
            found.discard(letter)
    # Alternation alone cannot tell which side is which. Vowels are the less varied.
    others = neighbours.keys() - found
    is_reversed = others and _variety(found, neighbours) > _variety(others, neighbours)
    return frozenset(others if is_reversed else found)


def _variety(letters: set[str], neighbours: dict[str, Counter[str]]) -> float:
    return entropy_of_counts(np.sort([neighbours[letter].total() for letter in letters]))


def _sukhotin(neighbours: dict[str, Counter[str]]) -> set[str]:
    surplus = {letter: near.total() for letter, near in neighbours.items()}
    found = set()
    while surplus and surplus[best := max(surplus, key=surplus.__getitem__)] > 0:
        found.add(best)
        del surplus[best]
        for letter in neighbours[best].keys() & surplus.keys():
            surplus[letter] -= 2 * neighbours[best][letter]
    return found


def _neighbours(words: Iterable[Sequence[str]]) -> dict[str, Counter[str]]:
    """Counted over distinct runs of three letters, so that a common ending counts once."""
    runs = {run for word in words for run in zip(word, word[1:], [*word[2:], ""], strict=False)}
    neighbours: dict[str, Counter[str]] = {}
    for first, second, _ in sorted(runs):
        if first != second and " " not in (first, second):
            neighbours.setdefault(first, Counter())[second] += 1
            neighbours.setdefault(second, Counter())[first] += 1
    return neighbours
