"""What words have in common."""

from collections.abc import Collection, Sequence
from difflib import SequenceMatcher
from itertools import pairwise


def shared_start(first: Sequence[object], second: Sequence[object]) -> int:
    """The number of letters with which both words begin: 3 for `miza` and `mize`."""
    for place, (one, other) in enumerate(zip(first, second, strict=False)):
        if one != other:
            return place
    return min(len(first), len(second))


def shared_end(first: Sequence[object], second: Sequence[object]) -> int:
    """The number of letters with which both words end: 2 for `sing` and `sang`."""
    return shared_start(first[::-1], second[::-1])


def common_start(words: Collection[str]) -> str:
    """The letters with which all the words begin: `miz` for `miza`, `mize` and `miz`."""
    first, last = min(words, default=""), max(words, default="")
    return first[: shared_start(first, last)]


def longest_shared(first: Sequence[str], second: Sequence[str]) -> tuple[int, int, int]:
    """Where the longest common stretch starts in each word, and its length."""
    return SequenceMatcher(None, first, second, autojunk=False).find_longest_match()


def shared_stretch(lemma: str, forms: Collection[str]) -> str:
    """The first of the longest stretches of `lemma` that are in every form: `mach` for `machen`,
    `macht` and `gemacht`."""
    best = ""
    for start in range(len(lemma)):
        while start + len(best) < len(lemma):
            longer = lemma[start : start + len(best) + 1]
            if not all(longer in form for form in forms):
                break
            best = longer
    return best


def common_subsequence_length(first: Sequence[object], second: Sequence[object]) -> int:
    """How many items both have in the same order, gaps allowed: 3 for `sing` and `sang`."""
    if first == second:
        return len(first)
    row = [0] * (len(second) + 1)
    for item in first:
        above, row = row, [0]
        for at, other in enumerate(second):
            row.append(above[at] + 1 if item == other else max(above[at + 1], row[-1]))
    return row[-1]


def aligned_places(spelled: str, word: str) -> list[int]:
    """For each position in `spelled`, its place in `word` along a shortest edit path.

    The path is traced from the end and prefers matches, so that suffixes stay whole and the
    stem takes the change: `stopp|ing`, `ozon|is|ing`.
    """
    shared = shared_end(spelled, word)
    i, j = len(spelled) - shared, len(word) - shared
    cost = _edit_costs(spelled[:i], word[:j])
    places = [0] * i + list(range(j, len(word) + 1))
    while i and j:
        if spelled[i - 1] == word[j - 1]:
            i, j = i - 1, j - 1
        elif cost[i][j] == cost[i][j - 1] + 1:
            j -= 1
            continue
        elif cost[i][j] == cost[i - 1][j] + 1:
            i -= 1
        else:
            i, j = i - 1, j - 1
        places[i] = j
    return places


def _edit_costs(source: str, target: str) -> list[list[int]]:
    rows = [list(range(len(target) + 1))]
    for i, letter in enumerate(source, 1):
        row = [i]
        for other, (diagonal, above) in zip(target, pairwise(rows[-1]), strict=True):
            row.append(diagonal if letter == other else 1 + min(diagonal, above, row[-1]))
        rows.append(row)
    return rows
