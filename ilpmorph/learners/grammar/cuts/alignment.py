"""Every plausible way to see a form as the lemma's stem, changed, between a prefix and a suffix."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ilpmorph.words.changes import VARIABLES, X
from ilpmorph.words.runs import Run, longest_run

_LONGEST_WORD = 80
_MAX_RUNS = 6
_CONTEXT = 3
_LONGEST_CHANGE = 4


class Edge(NamedTuple):
    """One end of a word: from `busc` to `busque`, `c` turns into `qu`, and `e` is added."""

    old: str
    new: str
    added: str


class Ends(NamedTuple):
    """What a lemma and a form have beyond the shared letters at one end, and the last of those."""

    shared: str
    of_lemma: str
    of_form: str


def shared_runs(first: str, second: str, in_first: int = 0, in_second: int = 0) -> list[Run]:
    """The longest shared run of letters, and so on to its left and right."""
    i, j, length = longest_run(first, second)
    if not length:
        return []
    if length == 1 and in_first:  # of single letters the nearest: `n` and not `e` in `men`, `mène`
        shared = ((abs(i - j), i, j) for i, x in enumerate(first) if (j := second.find(x)) >= 0)
        _, i, j = min(shared)
    after = first[i + length :], second[j + length :], in_first + i + length, in_second + j + length
    return [
        *(shared_runs(first[:i], second[:j], in_first, in_second) if i and j else ()),
        Run(in_first + i, in_second + j, length),
        *shared_runs(*after),
    ]


def stem_spans(lemma: str, form: str) -> Iterator[list[Run]]:
    """A shared letter near either end may be chance, so the stem may be any stretch of runs that
    has the first run or the longest."""
    limit = None if form.startswith(lemma) else _LONGEST_WORD
    runs = shared_runs(lemma[:limit], form[:limit])
    longest = max((run.length for run in runs), default=0)
    for first in range(len(runs)):
        for last in range(first, min(len(runs), first + _MAX_RUNS)):
            span = runs[first : last + 1]
            if span[0][:2] == (0, 0) or sum(run.length for run in span) >= longest:
                yield span


def gaps(lemma: str, form: str, span: list[Run]) -> list[tuple[str, str]]:
    """What each word has between the runs: `o` and `ue` for `contar` and `cuento`."""
    return [
        (lemma[i + n : next_i], form[j + n : next_j])
        for (i, j, n), (next_i, next_j, _) in pairwise(span)
    ]


def ends_of(lemma: str, form: str, span: list[Run]) -> tuple[Ends, Ends]:
    """The front and the back."""
    (i, j, first), (k, m, last) = span[0], span[-1]
    return (
        Ends(lemma[i : i + min(first, _CONTEXT)], lemma[:i], form[:j]),
        Ends(lemma[k + last - 1], lemma[k + last :], form[m + last :]),
    )


@lru_cache(maxsize=100_000)
def back_edges(ends: Ends) -> list[Edge]:
    """The suffix may begin anywhere in what is gained, but a word that grows has one. A last letter
    may be doubled or made single, or be lost and come back as part of the suffix."""
    last, lost, gained = ends
    if lost:
        longest = min(len(gained) - (len(gained) > len(lost)), _LONGEST_CHANGE)
        found = [Edge(lost, gained[:new], gained[new:]) for new in range(longest + 1)]
        return [*found, Edge(X + X, X, gained)] if lost == last else found
    doubled = [Edge(X, X + X, gained[1:])] if gained[:1] == last else []
    return [Edge("", "", gained), *doubled, Edge(last, "", last + gained)]


@lru_cache(maxsize=100_000)
def front_edges(ends: Ends) -> list[Edge]:
    """The prefix is all that is gained, or all but the letters that stand for those lost."""
    shared, lost, gained = ends
    cuts = range(len(gained), max(len(gained) - 3, -1), -1) if lost else [len(gained)]
    found = [Edge(lost, gained[cut:], gained[:cut]) for cut in cuts]
    if lost:
        found += [Edge(lost + shared[:n], "", gained + shared[:n]) for n in range(1, len(shared))]
    return found


def mutations(ends: Ends) -> Iterator[Edge]:
    """After a word, the last letters may be a change of the stem's first: Irish `an gcat`."""
    shared, lost, gained = ends
    _, space, last_word = gained.rpartition(" ")
    for size in range(1, min(len(last_word), 2) + 1) if space and not lost else ():
        yield Edge(shared[0], gained[-size:] + shared[0], gained[:-size])


def copies(ends: Ends) -> Iterator[Edge]:
    """Reduplication, perhaps around an infix: `sumu` before `sulat` is X, `um`, Y before XY."""
    shared, lost, gained = ends
    for start in range(max(len(gained) - 5, 0), 0 if lost else len(gained)):
        for count in range(1, len(shared) + 1):
            copy, rest = gained[start:], shared[1:count]
            if copy.startswith(shared[0]) and copy[1:].endswith(rest):
                infix = copy[1 : len(copy) - len(rest)]
                copied = VARIABLES[:count]
                yield Edge(copied, X + infix + copied[1:] + copied, gained[:start])
