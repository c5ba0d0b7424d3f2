"""Telling vowels from consonants by the company that letters keep."""

import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from string import punctuation

import numpy as np

from ilpmorph.support.entropy import entropy_of_counts

_ROUNDS = 3
_MAX_VOWEL_NEIGHBOURS = 0.37
_VOWEL_LETTERS = frozenset("aeiouæøœıəɛɔɨʉʊɪ" + "аеиоуыэюяєіәөү" + "αεηιουω")
"""Of the Latin, Cyrillic and Greek scripts, without their accents."""
_CONSONANT_LETTERS = frozenset(
    "bcdfghjklmnpqrstvxz" + "бвгджзклмнпрстфхцчшщ" + "βγδζθκλμνξπρσςτφχψ"
)
_LEAST_VOWEL_LETTERS = 3


def vowels(words: Iterable[Sequence[str]]) -> frozenset[str]:
    """Vowels and consonants tend to alternate. The script's vowel letters, or else Sukhotin's
    algorithm, give a first guess; then another letter is a vowel if few of its neighbours are."""
    neighbours = _neighbours(words)
    certain = set(filter(_is_vowel_letter, neighbours))
    certain = certain if len(certain) >= _LEAST_VOWEL_LETTERS else set()
    found = set(certain) or _sukhotin(neighbours)
    consonants = {letter for letter in neighbours if _plain(letter) in _CONSONANT_LETTERS}
    settled = certain | consonants | set(punctuation) if certain else set()
    doubtful = (letter for letter in neighbours if letter not in settled)
    for letter in sorted(doubtful, key=lambda x: neighbours[x].total()) * _ROUNDS:
        beside_vowels = sum(neighbours[letter][vowel] for vowel in found)
        if beside_vowels < _MAX_VOWEL_NEIGHBOURS * neighbours[letter].total():
            found.add(letter)
        else:
            found.discard(letter)
    # Alternation alone cannot tell which side is which. Vowels are the less varied.
    others = neighbours.keys() - found
    is_reversed = others and _variety(found, neighbours) > _variety(others, neighbours)
    return frozenset(others if is_reversed and not certain else found)


def _plain(letter: str) -> str:
    """In lower case, and without its accents."""
    return unicodedata.normalize("NFD", letter.lower())[0]


def _is_vowel_letter(letter: str) -> bool:
    """A breve makes a consonant of и and у: й, ў."""
    plain = _plain(letter)
    if "JUNGSEONG" in unicodedata.name(plain, ""):  # the vowels of Hangul
        return True
    return len(letter) == 1 and plain in _VOWEL_LETTERS and letter.lower() not in "йў"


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
