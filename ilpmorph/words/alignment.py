"""What two words have in common."""

from collections.abc import Sequence
from difflib import SequenceMatcher


def shared_start(first: Sequence[str], second: Sequence[str]) -> int:
    """The number of letters with which both words begin."""
    for place, (one, other) in enumerate(zip(first, second, strict=False)):
        if one != other:
            return place
    return min(len(first), len(second))


def shared_end(first: Sequence[str], second: Sequence[str]) -> int:
    return shared_start(first[::-1], second[::-1])


def longest_shared(first: Sequence[str], second: Sequence[str]) -> tuple[int, int, int]:
    """Where the longest common stretch starts in each word, and its length."""
    return SequenceMatcher(None, first, second, autojunk=False).find_longest_match()
