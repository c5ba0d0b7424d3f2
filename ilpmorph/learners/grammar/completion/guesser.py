"""A quick estimate of what a word becomes, from the pairs that are most like it."""

from collections.abc import Sequence
from functools import cached_property

from ilpmorph.learners.grammar.completion.rewrite import Rewrite
from ilpmorph.learners.grammar.completion.rewrites import likeliest_rewrites
from ilpmorph.learners.grammar.completion.traits import Traits, telling_traits

_CONTEXT = 4
_EDIT_WEIGHT = 0.5
_PLAIN_WEIGHT = 0.3
_NEGLIGIBLE = 0.03
_MAX_REWRITES = 40
_MIN_PAIRS_FOR_TRAITS = 6
_MAX_PURITY_FOR_TRAITS = 0.9
_TRAIT_SMOOTHING = 2.0
_TRAIT_POWER = 0.8

Counts = dict[Rewrite, float]
Odds = list[tuple[Rewrite | None, float]]
"""Rewrites with their probabilities, the likeliest first. None stands for any other."""


class Guesser:
    """Counts of rewrites by ending, each smoothed toward the next shorter ending (Witten-Bell),
    and corrected by the traits of the word that prove telling.

    `variety` is the number of rewrites for each pair, and `purity` the chance that two pairs have
    the same one. `mass` is the weight of all the pairs.
    """

    def __init__(
        self, pairs: Sequence[tuple[str, str]], weights: Sequence[float], traits: Traits
    ) -> None:
        chosen = zip(pairs, likeliest_rewrites(pairs), weights, strict=True)
        self._examples = [(word, change, weight) for (word, _), change, weight in chosen if change]
        self._traits = traits
        self._odds: dict[str, Odds] = {}
        self._totals: Counts = {}
        for _, rewrite, weight in self._examples:
            self._totals[rewrite] = self._totals.get(rewrite, 0) + weight
        self.mass = mass = sum(weights) or 1
        self.purity = sum(total * total for total in self._totals.values()) / mass**2
        self.variety = len(self._totals) / (len(pairs) or 1)

    def guesses(self, word: str) -> dict[str, float]:
        """The likeliest answers with their probabilities, given that the rewrite must apply."""
        found: dict[str, float] = {}
        total = 0.0
        ranked = self._odds_after(word[-self._longest :])
        for rewrite, odds in self._corrected(ranked, word) if self._lifts else ranked:
            if odds < _NEGLIGIBLE * total:
                break
            if rewrite is None:
                total += odds
            elif answer := rewrite.apply(word):
                total += odds
                found[answer] = found.get(answer, 0) + odds
        return {answer: odds / total for answer, odds in found.items()}

    @cached_property
    def _counts(self) -> dict[str, Counts]:
        """By ending. Counted late, since many guessers are only compared and never asked."""
        by_ending: dict[str, Counts] = {}
        context = _CONTEXT if len(self._totals) > 1 else 0

        def count(word: str, rewrite: Rewrite, weight: float) -> None:
            end = len(word) - len(rewrite.old_ending)
            for start in range(max(end - context, 0), end + 1):
                counts = by_ending.setdefault(word[start:], {})
                counts[rewrite] = counts.get(rewrite, 0) + weight

        for word, rewrite, weight in self._examples:
            if rewrite.edits:
                # The affixes are evidence for words whose stems cannot take the change, too.
                count(word, Rewrite(*rewrite[:4]), weight * _PLAIN_WEIGHT)
            count(word, rewrite, weight * _EDIT_WEIGHT if rewrite.edits else weight)
        return by_ending

    @cached_property
    def _longest(self) -> int:
        return max(map(len, self._counts), default=0)

    @cached_property
    def _lifts(self) -> list[tuple[int, dict[str, Counts]]]:
        """For each telling trait and each of its values, how much that favours each rewrite."""
        if len(self._examples) < _MIN_PAIRS_FOR_TRAITS or self.purity > _MAX_PURITY_FOR_TRAITS:
            return []
        telling = telling_traits([example[:2] for example in self._examples], self._traits)
        return [(trait, self._lifts_by(trait)) for trait in telling]

    def _lifts_by(self, trait: int) -> dict[str, Counts]:
        shares: dict[str, Counts] = {}
        for word, rewrite, weight in self._examples:
            its = shares.setdefault(self._traits[word][trait], {})
            its[rewrite] = its.get(rewrite, 0) + weight * self.mass / self._totals[rewrite]
        return {
            value: {r: (1 + share / _TRAIT_SMOOTHING) ** _TRAIT_POWER for r, share in its.items()}
            for value, its in shares.items()
        }

    def _corrected(self, ranked: Odds, word: str) -> Odds:
        """Naive Bayes: each rewrite gains as much as the word's traits favour it."""
        for trait, by_value in self._lifts:
            if lifts := by_value.get(self._traits[word][trait]):
                ranked = [(r, odds * lifts[r] if r in lifts else odds) for r, odds in ranked]
        return sorted(ranked, key=lambda item: -item[1])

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
    odds = {rewrite: share * reserve / total for rewrite, share in shorter[:_MAX_REWRITES]}
    for rewrite, count in counts.items():
        odds[rewrite] = odds.get(rewrite, 0) + count / total
    return sorted(odds.items(), key=lambda item: -item[1])
