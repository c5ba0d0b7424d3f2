"""Rewrites: what turns one form of a word into another, as the voters count them.

They know only the two ends of a word. What happens inside it is left to the transducer.
"""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from ilpmorph.words.alignment import shared_start
from ilpmorph.words.runs import longest_run


class Rewrite(NamedTuple):
    """Take off a prefix and an ending, and put new ones on."""

    old_prefix: str
    new_prefix: str
    old_ending: str
    new_ending: str

    def apply(self, word: str) -> str | None:
        old_prefix, new_prefix, old_ending, new_ending = self
        end = len(word) - len(old_ending)
        if end > len(old_prefix) and word.endswith(old_ending) and word.startswith(old_prefix):
            return new_prefix + word[len(old_prefix) : end] + new_ending
        return None


@lru_cache(maxsize=100_000)
def rewrites(word: str, answer: str) -> tuple[Rewrite, ...]:
    """The stem is the longest run of letters that the words share, or else their beginning."""
    kept = shared_start(word, answer)
    by_ending = Rewrite("", "", word[kept:], answer[kept:])
    if 2 * kept >= len(word):
        return (by_ending,)
    i, j, length = longest_run(word, answer)
    around = Rewrite(word[:i], answer[:j], word[i + length :], answer[j + length :])
    return (around, by_ending) if kept else (around,)


def likeliest_rewrites(pairs: Sequence[tuple[str, str]]) -> list[Rewrite]:
    """For each pair, the rewrite that it shares with the most others."""
    options = [rewrites(word, answer) for word, answer in pairs]
    shared = Counter(chain.from_iterable(options))
    return [max(of_pair, key=shared.__getitem__) for of_pair in options]
