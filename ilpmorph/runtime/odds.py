"""How likely letters are as a new lemma of a word class (prolog/grammar/lemma_odds.pl).

The known lemmas predict each letter from those after it, with Witten-Bell smoothing toward the one
letter after it.
"""

from collections import Counter
from functools import cached_property

from ilpmorph.runtime.lemmas import Lemmas

LEAST_ODDS = 1.0e-300
_ENDING_DEPTH = 7
_START = "\n"
"""Stands before a word, and is in none."""


class Ending(dict[str, tuple[float, "Ending"]]):
    """After some last letters: each letter with its odds, and the ending that it makes.
    It is filled in as it is asked. `words` are the lemmas that end so, backwards."""

    def __init__(self, words: list[str], depth: int, after: str, odds: LemmaOdds) -> None:
        self._depth, self._odds = depth, odds
        self._plain, self._unseen = odds.by_next_letter.get(after, ({}, 0.01))
        self._groups: dict[str, list[str]] = {}
        for word in words if depth < _ENDING_DEPTH and after != _START else ():
            self._groups.setdefault(word[depth], []).append(word)
        self._total, self._reserve = _smoothed(len(words), len(self._groups))

    def __missing__(self, letter: str) -> tuple[float, Ending]:
        odds = self._reserve * self._plain.get(letter, self._unseen)
        if words := self._groups.get(letter):
            longer = Ending(words, self._depth + 1, letter, self._odds)
            return self.setdefault(letter, (len(words) / self._total + odds, longer))
        return self.setdefault(letter, (odds, self._odds.without_ending(letter)))

    def has(self, letters: str) -> bool:
        """Whether a known lemma has these letters next, as far as endings are counted."""
        if not letters or self._depth == _ENDING_DEPTH:
            return True
        return letters[-1] in self._groups and self[letters[-1]][1].has(letters[:-1])


class LemmaOdds:
    """The counts are made on first use."""

    def __init__(self, lemmas: Lemmas) -> None:
        self._lemmas = lemmas
        self._roots: dict[str, Ending] = {}
        self._plain: dict[str, Ending] = {}

    def root(self, word_class: str) -> Ending:
        """Where `odds_from` starts for a word class."""
        if word_class not in self._roots:
            words = [key[::-1] + _START for key in self._lemmas.listed.get(word_class, ())]
            self._roots[word_class] = Ending(words, 0, "", self)
        return self._roots[word_class]

    def without_ending(self, after: str) -> Ending:
        """For a word that has left the known lemmas behind."""
        if after not in self._plain:
            self._plain[after] = Ending([], 0, after, self)
        return self._plain[after]

    @cached_property
    def by_next_letter(self) -> dict[str, tuple[dict[str, float], float]]:
        """For each letter, the odds of those seen before it and of any other. The reserve is
        shared among some thirty letters."""
        counts: dict[str, Counter[str]] = {}
        keys = (key for keys in self._lemmas.listed.values() for key in keys)
        pairs = Counter(pair for key in keys for pair in zip(key, _START + key, strict=False))
        for (after, letter), count in pairs.items():
            counts.setdefault(after, Counter())[letter] = count
        odds = {}
        for after, its in counts.items():
            total, reserve = _smoothed(its.total(), len(its))
            odds[after] = {x: n / total + 0.03 * reserve for x, n in its.items()}, 0.03 * reserve
        return odds


def odds_from(ending: Ending, key: str) -> float:
    """The odds of a lemma. They are multiplied in Prolog's order, since rounding decides a tie."""
    odds = 1.0
    for letter in key[::-1]:
        factor, ending = ending[letter]
        odds *= factor
    return odds * ending[_START][0] + LEAST_ODDS


def _smoothed(size: int, kinds: int) -> tuple[float, float]:
    """Each kind adds to the total as if it were seen twice more, and that much is in reserve."""
    total = size + 2.0 * kinds
    return total, 2.0 * kinds / total if kinds else 1.0
