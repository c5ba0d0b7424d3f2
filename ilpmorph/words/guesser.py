"""A quick estimate of what a word becomes, from the pairs that are most like it."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from ilpmorph.words.rewrites import Rewrite, likeliest_rewrites

_CONTEXT = 4
_NEGLIGIBLE = 0.03
_MOST_REWRITES = 40
_SMOOTHING, _POWER = 2.0, 0.8

Counts = dict[Rewrite, float]
Odds = list[tuple[Rewrite | None, float]]
"""Rewrites with their probabilities, the likeliest first. None stands for any other."""


class Guesser:
    """Counts of rewrites by ending, each smoothed toward the next shorter ending (Witten-Bell).
    Where prefixes change, the word's first letter has a say too.

    `variety` is the number of rewrites for each pair, and `purity` the chance that two pairs have
    the same one. `mass` is the weight of all the pairs.
    """

    def __init__(self, pairs: Sequence[tuple[str, str]], weights: Sequence[float]) -> None:
        words = (word for word, _ in pairs)
        self._examples = list(zip(words, likeliest_rewrites(pairs), weights, strict=True))
        self._odds: dict[str, Odds] = {}
        self._totals: Counts = defaultdict(float)
        for _, rewrite, weight in self._examples:
            self._totals[rewrite] += weight
        self.mass = mass = sum(weights) or 1
        self.purity = sum(total * total for total in self._totals.values()) / mass**2
        self.variety = len(self._totals) / (len(pairs) or 1)

    def guesses(self, word: str) -> dict[str, float]:
        """The likeliest answers with their probabilities, given that the rewrite must apply."""
        found: dict[str, float] = defaultdict(float)
        total, ranked = 0.0, self._odds_after(word[-self._longest :])
        if lifts := self._lifts.get(word[0]):
            lifted = ((rewrite, odds * lifts.get(rewrite, 1)) for rewrite, odds in ranked)
            ranked = sorted(lifted, key=lambda item: -item[1])
        for rewrite, odds in ranked:
            if odds < _NEGLIGIBLE * total:
                break
            if rewrite is None:
                total += odds
            elif answer := rewrite.apply(word):
                total += odds
                found[answer] += odds
        return {answer: odds / total for answer, odds in found.items()}

    @cached_property
    def _counts(self) -> dict[str, Counts]:
        """By ending. Counted late, since many guessers are only compared and never asked."""
        by_ending: dict[str, Counts] = {}
        context = _CONTEXT if len(self._totals) > 1 else 0
        for word, rewrite, weight in self._examples:
            end = len(word) - len(rewrite.old_ending)
            for start in range(max(end - context, 0), end + 1):
                counts = by_ending.setdefault(word[start:], {})
                counts[rewrite] = counts.get(rewrite, 0) + weight
        return by_ending

    @cached_property
    def _longest(self) -> int:
        return max(map(len, self._counts), default=0)

    @cached_property
    def _lifts(self) -> dict[str, dict[Rewrite | None, float]]:
        """For each first letter, how much it favours each rewrite, as in naive Bayes."""
        shares: dict[str, Counts] = defaultdict(lambda: defaultdict(float))
        is_telling = 3 * sum(any(x[:2]) for x in self._totals) > len(self._totals)
        for word, rewrite, weight in self._examples if is_telling else ():
            shares[word[0]][rewrite] += weight * self.mass / self._totals[rewrite]
        return {
            letter: {x: (1 + share / _SMOOTHING) ** _POWER for x, share in of_rewrites.items()}
            for letter, of_rewrites in shares.items()
        }

    def _odds_after(self, ending: str) -> Odds:
        while ending and ending not in self._counts:
            ending = ending[1:]
        if ending not in self._odds:
            shorter: Odds = self._odds_after(ending[1:]) if ending else [(None, 1.0)]
            self._odds[ending] = _smoothed(self._counts.get(ending), shorter)
        return self._odds[ending]


def _smoothed(counts: Counts | None, shorter: Odds) -> Odds:
    if not counts:
        return shorter
    reserve = 1.0 if len(shorter) == 1 else len(counts)
    total = sum(counts.values()) + reserve
    odds = {rewrite: share * reserve / total for rewrite, share in shorter[:_MOST_REWRITES]}
    for rewrite, count in counts.items():
        odds[rewrite] = odds.get(rewrite, 0) + count / total
    return sorted(odds.items(), key=lambda item: -item[1])
