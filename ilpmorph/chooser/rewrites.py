"""How a form becomes its lemma at either end: Irish `bhfear` loses bh-, and `mize` has -e → -a."""

from collections.abc import Iterable
from functools import lru_cache

from ilpmorph.words.alignment import shared_start
from ilpmorph.words.runs import longest_run

_LONGEST_FRONT = 7
_MOST_KEPT = 10
_RESERVE = 1.5

Rewrite = tuple[str, str]
"""The letters that go, and those that come."""
KEEP = "", ""


@lru_cache(maxsize=1 << 16)
def rewrites_of(form: str, lemma: str) -> tuple[Rewrite, Rewrite] | None:
    """At the front and at the end, or None if the two words have too little in common."""
    i, j, length = 0, 0, shared_start(form, lemma)
    if length < min(len(form), len(lemma)) - 1 or not length:
        run = longest_run(form, lemma)
        if run[2] > length and max(run[:2]) <= _LONGEST_FRONT:
            i, j, length = run
    if length < (1 if i == j == 0 else min(2, len(form), len(lemma))):
        return None
    return (form[:i], lemma[:j]), (form[i + length :], lemma[j + length :])


Odds = tuple[float, str, int]
"""A rewrite's probability, the longest ending that it was seen with, and how often."""


class Endings:
    """The rewrites of words by how they end. A longer ending overrules a shorter one as far as its
    words agree (Witten-Bell smoothing). For the front of words, write all backwards."""

    def __init__(self, examples: Iterable[tuple[str, Rewrite]], context: int) -> None:
        """An ending has up to `context` letters more than the rewrite takes off."""
        self.counts: dict[str, dict[Rewrite, int]] = {"": {}}
        for word, rewrite in examples:
            last = len(word) - len(rewrite[0])
            for start in range(max(last - context, 0), last + 1):
                its = self.counts.setdefault(word[start:], {})
                its[rewrite] = its.get(rewrite, 0) + 1
        for ending in list(self.counts):
            while (ending := ending[1:]) not in self.counts:
                self.counts[ending] = {}
        self._odds: dict[str, dict[Rewrite, Odds]] = {}

    def longest(self, word: str) -> str:
        """The longest ending of the word that training had."""
        start = len(word)
        while start and word[start - 1 :] in self.counts:
            start -= 1
        return word[start:]

    def odds(self, ending: str) -> dict[Rewrite, Odds]:
        """The likeliest rewrites, in order, for an ending that training had."""
        if (found := self._odds.get(ending)) is None:
            shorter = self.odds(ending[1:]) if ending else {KEEP: (1.0, "", 0)}
            found = self._odds[ending] = _refined(shorter, ending, self.counts[ending])
        return found


def _refined(
    shorter: dict[Rewrite, Odds], ending: str, counts: dict[Rewrite, int]
) -> dict[Rewrite, Odds]:
    if not counts:
        return shorter
    reserve = _RESERVE * len(counts)
    total = sum(counts.values()) + reserve
    found = [
        (p * reserve / total, e, n, its) for its, (p, e, n) in shorter.items() if its not in counts
    ]
    for its, count in counts.items():
        before = shorter[its][0] if its in shorter else 0
        found.append(((count + reserve * before) / total, ending, count, its))
    found.sort(reverse=True)
    return {its: (p, e, n) for p, e, n, its in found[:_MOST_KEPT]}
