"""Confidence intervals and a paired test, with the lemma as the unit that is sampled.

The forms of one lemma are right or wrong together, so treating test cases as independent
would make every interval too narrow and every difference significant.
"""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

_Z = NormalDist().inv_cdf(0.975)
_MAX_EXACT_STEPS = 50_000_000


class Count(NamedTuple):
    """How many test cases were right, out of how many."""

    right: int = 0
    cases: int = 0

    def plus(self, other: Count) -> Count:
        return Count(self.right + other.right, self.cases + other.cases)

    @property
    def percent(self) -> float:
        return 100 * self.right / self.cases


Tally = dict[str, Count]
"""The test cases of one run, by lemma."""


class Estimate(NamedTuple):
    """Percentages: a value and its 95% interval."""

    value: float
    low: float
    high: float


class Difference(NamedTuple):
    """The second learner less the first, and the lemmas on which the second is better or worse."""

    points: Estimate
    better: int
    worse: int
    p: float


def total(counts: Iterable[Count]) -> Count:
    """The counts pooled, so that each case weighs the same."""
    return Count(*map(sum, zip(*counts, strict=True)))


def accuracy(runs: Sequence[Tally]) -> Estimate:
    """Wilson's interval, on as many independent cases as would vary as much as these do."""
    lemmas = list(_pooled(runs).values())
    share = total(lemmas).percent / 100
    distinct = sum({lemma: c.cases for run in runs for lemma, c in run.items()}.values())
    variance = _variance(lemmas)
    size = min(share * (1 - share) / variance, distinct) if variance else len(lemmas)
    centre = share + _Z**2 / (2 * size)
    reach = _Z * math.sqrt(share * (1 - share) / size + _Z**2 / (4 * size**2))
    low, high = ((centre + sign * reach) / (1 + _Z**2 / size) for sign in (-1, 1))
    return Estimate(100 * share, 100 * max(min(low, share), 0), 100 * min(max(high, share), 1))


def difference(first: Sequence[Tally], second: Sequence[Tally]) -> Difference:
    """Compare two learners' runs on the same test cases."""
    before = _pooled(first)
    gains = [Count(c.right - before[lemma].right, c.cases) for lemma, c in _pooled(second).items()]
    points = total(gains).percent
    reach = 100 * _Z * math.sqrt(_variance(gains))
    return Difference(
        Estimate(points, max(points - reach, -100), min(points + reach, 100)),
        sum(gain.right > 0 for gain in gains),
        sum(gain.right < 0 for gain in gains),
        sign_flip_test([gain.right for gain in gains]),
    )


def sign_flip_test(gains: Sequence[int]) -> float:
    """The chance of a sum this far from 0 if each gain were as likely to be a loss.

    With gains of 1 and -1 alone, this is McNemar's exact test.
    """
    sizes = [abs(gain) for gain in gains if gain]
    observed, most = abs(sum(gains)), sum(sizes)
    if len(sizes) * most > _MAX_EXACT_STEPS:
        return math.erfc(observed / math.sqrt(2 * sum(size**2 for size in sizes)))
    chance_of_losses = np.zeros(most + 1)
    chance_of_losses[0] = 1
    for size in sizes:
        chance_of_losses[size:] += chance_of_losses[:-size].copy()
        chance_of_losses /= 2
    return min(1.0, 2 * float(chance_of_losses[: (most - observed) // 2 + 1].sum()))


def holm(chances: Sequence[float]) -> list[float]:
    """Each p-value, corrected for there being several."""
    corrected, floor = [1.0] * len(chances), 0.0
    for rank, index in enumerate(sorted(range(len(chances)), key=chances.__getitem__)):
        floor = corrected[index] = min(1.0, max(floor, (len(chances) - rank) * chances[index]))
    return corrected


def _pooled(runs: Sequence[Tally]) -> Tally:
    """A lemma that is tested under several seeds is still one lemma."""
    right: Counter[str] = Counter()
    cases: Counter[str] = Counter()
    for run in runs:
        for lemma, count in run.items():
            right[lemma] += count.right
            cases[lemma] += count.cases
    return {lemma: Count(right[lemma], cases[lemma]) for lemma in cases}


def _variance(lemmas: Sequence[Count]) -> float:
    """The variance of right / cases over samples of lemmas."""
    right, cases = total(lemmas)
    return sum((c.right * cases - right * c.cases) ** 2 for c in lemmas) / cases**4
