"""The rewrites that could have turned a word into its answer."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain, pairwise

from ilpmorph.learners.grammar.alignment import shared_runs
from ilpmorph.learners.grammar.completion.rewrite import Edit, Rewrite
from ilpmorph.words.alignment import shared_start
from ilpmorph.words.runs import Run, longest_run

_MAX_RUNS = 5
_MAX_ALIGNED = 60
_MAX_REWRITES = 6
_LONG_STEM = 4
_ANY_STEM = "\0\1\2\3\4\5"


def rewrites(word: str, answer: str) -> Sequence[Rewrite]:
    """The plausible rewrites, the shortest first; none if the words share no letter.

    Aligning is slow, so a long shared stem is blanked out, and all pairs that differ only in it
    are aligned once.
    """
    start, new_start, length = stem_of(word, answer)
    if length < _LONG_STEM and length < len(word):
        return _aligned(word, answer)
    end, new_end = start + length, new_start + length
    old, new, last = word[end:], answer[new_end:], word[end - 1]
    stem = _ANY_STEM + last if last == old[:1] or last == new[:1] else _ANY_STEM
    found = _aligned(word[:start] + stem + old, answer[:new_start] + stem + new)
    if len(found) == 1 and not found[0].edits:
        return found
    return [rewrite for rewrite in found if not rewrite.edits or rewrite.apply(word) == answer]


def likeliest_rewrites(pairs: Sequence[tuple[str, str]]) -> list[Rewrite | None]:
    """For each pair, the rewrite that it shares with the most others."""
    options = [rewrites(word, answer) for word, answer in pairs]
    shared = Counter(chain.from_iterable(options))
    return [
        some[0] if len(some) == 1 else max(some, key=shared.__getitem__, default=None)
        for some in options
    ]


def stem_of(word: str, answer: str) -> Run:
    """The longest run of letters that the words share."""
    kept = shared_start(word, answer)
    if 2 * kept >= len(word):
        return Run(0, 0, kept)
    return longest_run(word, answer)


def affixes(word: str, answer: str) -> tuple[str, str, str, str]:
    """What each of the words has before and after their longest shared run."""
    i, j, length = stem_of(word, answer)
    return word[:i], word[i + length :], answer[:j], answer[j + length :]


@lru_cache(maxsize=100_000)
def _aligned(word: str, answer: str) -> tuple[Rewrite, ...]:
    kept = shared_start(word, answer)
    found = list(_by_ending(word, answer, kept)) if kept else []
    if max(len(word), len(answer)) <= _MAX_ALIGNED:
        runs = shared_runs(word, answer)
        found += _around(word, answer, runs)
        if kept and runs[0][:2] != (0, 0):
            rest = shared_runs(word[kept:], answer[kept:], kept, kept)
            found += _around(word, answer, [Run(0, 0, kept), *rest])
    real = (rewrite for rewrite in dict.fromkeys(found) if _spares_the_blank(rewrite))
    return tuple(sorted(real, key=lambda rewrite: rewrite.size)[:_MAX_REWRITES])


def _spares_the_blank(rewrite: Rewrite) -> bool:
    """Control characters are never letters, so they mark the blanked stem."""
    texts = [*rewrite[:4], *(edit.old for edit in rewrite.edits)]
    return all(min(text) > _ANY_STEM[-1] for text in texts if text)


def _by_ending(word: str, answer: str, kept: int) -> Iterator[Rewrite]:
    old, new, last = word[kept:], answer[kept:], word[kept - 1]
    yield Rewrite(old, new)
    if old[:1] == last:
        yield Rewrite(old[1:], new, edits=(Edit("undouble_last"),))
    if new[:1] == last:
        yield Rewrite(old, new[1:], edits=(Edit("double_last"),))


def _around(word: str, answer: str, runs: Sequence[Run]) -> Iterator[Rewrite]:
    """A shared letter near either end may be chance, so the stem may begin or end at any run
    on that side of the longest."""
    if not runs:
        return
    longest = max(range(len(runs)), key=lambda n: runs[n][2])
    for first in range(longest + 1):
        for last in range(longest, min(len(runs), first + _MAX_RUNS)):
            yield from _with_stem(word, answer, runs[first : last + 1])


def _with_stem(word: str, answer: str, runs: Sequence[Run]) -> Iterator[Rewrite]:
    (start, new_start, _), (i, j, length) = runs[0], runs[-1]
    end = i + length
    affixes = word[end:], answer[j + length :], word[:start], answer[:new_start]
    if len(runs) == 1:
        yield Rewrite(*affixes)
        return
    stem, new_stem = word[start:end], answer[new_start : j + length]
    gaps = [
        (i + n - start, word[i + n : next_i], answer[j + n : next_j])
        for (i, j, n), (next_i, next_j, _) in pairwise(runs)
    ]
    for edits in _ways_to_find(stem, gaps):
        changed: str | None = stem
        for edit in edits:
            changed = changed and edit.apply(changed)
        if changed == new_stem:
            yield Rewrite(*affixes, edits)


def _ways_to_find(stem: str, gaps: list[tuple[int, str, str]]) -> Iterator[tuple[Edit, ...]]:
    """Changes are found by position, or by the letters that they replace or stand before."""
    blank = stem.find(_ANY_STEM)
    anchored = [(old, new) if old else (stem[at], new + stem[at]) for at, old, new in gaps]
    from_end = [Edit("replace_at", old, new, at + len(old) - len(stem)) for at, old, new in gaps]
    from_start = [Edit("replace_at", old, new, at) for at, old, new in gaps]
    if blank < 0:
        yield tuple(from_end)
        yield tuple(from_start[::-1])
    else:
        before = sum(at <= blank for at, _, _ in gaps)
        yield (*from_start[:before][::-1], *from_end[before:])
    yield tuple(Edit("replace_last", *change) for change in anchored)
    if blank < 0 or gaps[-1][0] <= blank:
        yield tuple(Edit("replace_first", *change) for change in anchored[::-1])
