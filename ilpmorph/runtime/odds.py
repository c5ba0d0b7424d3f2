"""How likely letters are as a new lemma of a word class (prolog/grammar/lemma_odds.pl).

The known lemmas predict each letter from those after it, with Witten-Bell smoothing toward the one
letter after it. Odds are held as costs, which are whole numbers: they add up to the same in any
order, so Python and Prolog break a tie alike, and what rival lemmas share can be left out.
"""

from collections import Counter
from collections.abc import Collection
from functools import cached_property, lru_cache
from math import exp, log

from ilpmorph.runtime.lemmas import Lemmas

LEAST_ODDS = 1.0e-300
_COST_OF_A_NAT = 1_000_000
_ENDING_DEPTH = 7
_ENDS_REMEMBERED = 20_000
_START = "\n"
"""Stands before a word, and is in none."""


def cost_of(odds: float) -> int:
    """Minus the logarithm, in millionths."""
    return int(-log(odds) * _COST_OF_A_NAT)


def odds_of(cost: int) -> float:
    """Those of a very long word stop short of 0."""
    return exp(-cost / _COST_OF_A_NAT) + LEAST_ODDS


class Bigrams:
    """The odds of a letter before another, in the lemmas of all word classes."""

    def __init__(self, lemmas: Lemmas) -> None:
        self._lemmas, self._costs = lemmas, dict[str, int]()

    def odds(self, letter: str, after: str) -> float:
        """`after` is empty for a word's last letter."""
        seen, unseen = self._by_next_letter.get(after, ({}, 0.01))
        return seen.get(letter, unseen)

    def cost(self, letter: str, after: str) -> int:
        """The same as a cost."""
        if (pair := letter + after) not in self._costs:
            self._costs[pair] = cost_of(self.odds(letter, after))
        return self._costs[pair]

    @cached_property
    def _by_next_letter(self) -> dict[str, tuple[dict[str, float], float]]:
        """For each letter, the odds of those seen before it and of any other. The reserve is
        shared among some thirty letters."""
        counts: dict[str, Counter[str]] = {}
        keys = (key for keys in self._lemmas.listed.values() for key in keys)
        pairs = Counter(pair for key in keys for pair in zip(key, _START + key, strict=False))
        for (after, letter), count in pairs.items():
            counts.setdefault(after, Counter())[letter] = count
        odds = {}
        for after, before in counts.items():
            total, reserve = _smoothed(before.total(), len(before))
            seen = {letter: count / total + 0.03 * reserve for letter, count in before.items()}
            odds[after] = seen, 0.03 * reserve
        return odds


class Ending:
    """A node in the trie of known lemmas, last letter first. `words` are those below it, backwards.

    `steps` has each letter that they have next, with what it costs beyond its bigram, and its node.
    `escape` is the step for any other letter, after which bigrams alone count.
    """

    __slots__ = "_after", "_bigrams", "_depth", "_words", "escape", "steps"

    def __init__(self, words: list[str], depth: int, after: str, bigrams: Bigrams) -> None:
        self._words, self._depth, self._after, self._bigrams = words, depth, after, bigrams
        self.steps: dict[str, tuple[int, Ending]] | None = None
        self.escape = 0, None

    def counted(self) -> dict[str, tuple[int, Ending]]:
        """The `steps`, which are made on first use."""
        if self.steps is not None:
            return self.steps
        groups: dict[str, list[str]] = {}
        for word in self._words if self._depth < _ENDING_DEPTH and self._after != _START else ():
            groups.setdefault(word[self._depth], []).append(word)
        total, reserve = _smoothed(len(self._words), len(groups))
        steps, bigrams = {}, self._bigrams
        for letter, words in groups.items():
            odds = len(words) / total + reserve * bigrams.odds(letter, self._after)
            extra = cost_of(odds) - bigrams.cost(letter, self._after)
            steps[letter] = extra, Ending(words, self._depth + 1, letter, bigrams)
        self.escape, self.steps = (cost_of(reserve), None), steps
        return steps


class LemmaOdds:
    """Those of one word class. A lemma is given by its key."""

    def __init__(self, keys: list[str], bigrams: Bigrams) -> None:
        self._root = Ending([key[::-1] + _START for key in keys], 0, "", bigrams)
        self._bigrams, self._end = bigrams, lru_cache(_ENDS_REMEMBERED)(self._walk)

    def cost(self, key: str) -> int:
        """That of all its letters."""
        return self._walk(_START + key)[0]

    def rival_costs(self, keys: Collection[str], shared: int) -> list[int]:
        """Their costs, less the bigrams of the first letters, of which so many are `shared`. Few
        of those are then looked at, since a new lemma soon ends like no known one."""
        costs, front = [], (_START + next(iter(keys)))[:shared][::-1]
        for key in keys:
            cost, ending = self._end(key[shared - 1 :] if shared else _START + key)
            for letter in front:
                if ending is None:
                    break
                extra, ending = (ending.steps or ending.counted()).get(letter, ending.escape)
                cost += extra
            costs.append(cost)
        return costs

    def end_cost(self, letters: str) -> int:
        """That of a lemma's last letters."""
        return self._end(letters)[0]

    def _walk(self, end: str) -> tuple[int, Ending | None]:
        """The cost of a lemma's last letters, and their node if a known lemma ends so."""
        ending: Ending | None = self._root
        cost, after = 0, ""
        for letter in reversed(end):
            cost, after = cost + self._bigrams.cost(letter, after), letter
            if ending:
                extra, ending = ending.counted().get(letter, ending.escape)
                cost += extra
        return cost, ending


def common_length(words: Collection[str]) -> int:
    """How many letters they all begin with. Rival lemmas differ only near their ends."""
    first, last = (min(words), max(words)) if words else ("", "")
    while not last.startswith(first):
        first = first[:-1]
    return len(first)


def _smoothed(size: int, kinds: int) -> tuple[float, float]:
    """Each kind adds to the total as if it were seen twice more, and that much is in reserve."""
    total = size + 2.0 * kinds
    return total, 2.0 * kinds / total if kinds else 1.0
