"""A vote among answers, in which a ballot weighs as much as its voter can be trusted.

That follows from some measures of the voter, by factors that benchmarks/fit_votes.py fits.
"""

from collections.abc import Iterable, Mapping, Sequence
from math import exp
from operator import mul
from typing import NamedTuple

Factors = Mapping[str, Sequence[float]]
"""For each voter, what each of its measures counts. `none` has the votes for no answer at all."""


class Ballot(NamedTuple):
    """What one voter says: `odds` by answer, and `measures` of how far it can be trusted."""

    voter: str
    measures: tuple[float, ...]
    odds: dict[str, float]


def trust(factors: Factors, voter: str, measures: Sequence[float]) -> float:
    """The logarithm of a ballot's weight."""
    return float(sum(map(mul, factors[voter], measures, strict=True)))


def chances(factors: Factors, ballots: Iterable[Ballot]) -> dict[str, float]:
    """Each answer with the chance that it is right, the likeliest first."""
    votes: dict[str, float] = {}
    for voter, measures, odds in ballots:
        weight = exp(trust(factors, voter, measures))
        for answer, share in odds.items():
            votes[answer] = votes.get(answer, 0) + share * weight
    most = max([*votes.values(), *factors["none"]])
    total = sum(exp(vote - most) for vote in (*votes.values(), *factors["none"]))
    ranked = sorted(votes, key=votes.__getitem__, reverse=True)
    return {answer: exp(votes[answer] - most) / total for answer in ranked}
