"""Every plausible way to see a form as the lemma's stem, changed, between a prefix and a suffix."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise, product
from typing import NamedTuple

from ilpmorph.learners.grammar.knobs import K
from ilpmorph.words.changes import NO_CHANGE, VARIABLES, Change, X

_LONGEST_WORD = 80
_MAX_RUNS = 6
_CONTEXT = 3


class Run(NamedTuple):
    """Letters that both words have: where they start in each, and how many they are."""

    in_lemma: int
    in_form: int
    length: int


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


def shared_runs(lemma: str, form: str) -> list[Run]:
    """The longest shared run of letters, and so on to its left and right."""
    if form.startswith(lemma):
        return [Run(0, 0, len(lemma))]
    return _runs(lemma[:_LONGEST_WORD], form[:_LONGEST_WORD], 0, 0)


def _runs(first: str, second: str, in_first: int, in_second: int) -> list[Run]:
    start = length = here = 0
    while here + length < len(first):
        if first[here : here + length + 1] in second:
            start, length = here, length + 1
        else:
            here += 1
    if not length:
        return []
    other = second.find(first[start : start + length])
    end, other_end = start + length, other + length
    return [
        *(_runs(first[:start], second[:other], in_first, in_second) if start and other else ()),
        Run(in_first + start, in_second + other, length),
        *_runs(first[end:], second[other_end:], in_first + end, in_second + other_end),
    ]


def stem_spans(lemma: str, form: str) -> Iterator[list[Run]]:
    """A shared letter near either end may be chance, so the stem may be any stretch of runs that
    has the first run or the longest."""
    runs = shared_runs(lemma, form)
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
    last, lost, gained = ends
    if lost:
        found = [Edge(lost, gained[:new], gained[new:]) for new in range(min(len(gained), 4) + 1)]
        # A change that keeps the last letter, as `ec` → `c` does, is one inside the stem.
        found = [edge for edge in found if lost[-1] not in edge.new or len(lost) == 1 or not K("disjoint", 0)]
        return [*found, Edge(X + X, X, gained)] if lost == last else found
    found = [Edge("", "", gained)]
    if gained:
        old, new = (X, X + X) if gained[0] == last else (last, last + gained[0])
        if gained[0] == last or K('anch', 0): found.append(Edge(old, new, gained[1:]))
    return [*found, Edge(last, "", last + gained)] if K("giveback", 1) else found


@lru_cache(maxsize=100_000)
def front_edges(ends: Ends) -> list[Edge]:
    shared, lost, gained = ends
    cuts = range(len(gained), max(len(gained) - 3, -1), -1) if lost else [len(gained)]
    found = [Edge(lost, gained[cut:], gained[:cut]) for cut in cuts]
    if lost:
        found += [Edge(lost + shared[:n], "", gained + shared[:n]) for n in range(1, len(shared))]
    return found


def front_edges_with_copies(ends: Ends) -> list[Edge]:
    """The same, for a language that reduplicates."""
    return [*front_edges(ends), *copies(ends)]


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


@lru_cache(maxsize=100_000)
def inner_changes(stem: str, changed: str, span: tuple[Run, ...]) -> list[tuple[Change, Change]]:
    """The ways to make the gaps between the runs: a change that is found from the stem's end, and
    then one that is found from its start. Irish `bád` → `bháid` has one of each."""
    ways = []
    for middle in range(len(span)):
        i, j, _ = span[middle]
        halfway = stem[:i] + changed[j:]
        back = tuple(Run(a, b - j + i, n) for a, b, n in span[middle:])
        late = _changes(stem, halfway, back, "last", "end")
        ways += product(late, _changes(halfway, changed, span[: middle + 1], "first", "start"))
    return ways or [(Change("end", stem, changed), NO_CHANGE)]


def _changes(
    stem: str, changed: str, span: tuple[Run, ...], occurrence: str, edge: str
) -> list[Change]:
    """The most widely applicable come first."""
    if len(span) == 1:
        return [NO_CHANGE]
    found = []
    if len(span) == 2:
        (i, j, length), (end, new_end, _) = span
        for before, after in (0, 0), (0, 1), (1, 0), (1, 1):
            if old := stem[i + length - before : end + after]:
                new = changed[j + length - before : new_end + after]
                found.append(Change(occurrence, old, new))
    found.append(_pattern(stem, changed, span, edge))
    return [change for change in found if change and change.apply(stem) == changed]


def _pattern(stem: str, changed: str, span: tuple[Run, ...], where: str) -> Change | None:
    """The shared letters become variables, as the consonants of a root do in a vowel pattern."""
    old, new = list(stem), list(changed)
    kept = span[1:] if where == "end" else span[:-1]
    places = [(i + step, j + step) for i, j, length in kept for step in range(length)]
    if len(places) > len(VARIABLES):
        return None
    for (i, j), variable in zip(places, VARIABLES, strict=False):
        old[i] = new[j] = variable
    if where == "end":
        i, j, length = span[0]
        return Change(where, "".join(old[i + length :]), "".join(new[j + length :]))
    i, j, _ = span[-1]
    return Change(where, "".join(old[:i]), "".join(new[:j]))


def pattern_of(change: Change) -> Change:
    """The change at an edge, with variables for the letters that it keeps."""
    where, old, new = change
    kept = [(i + n, j + n) for i, j, length in _runs(old, new, 0, 0) for n in range(length)]
    if X in old or len(kept) > len(VARIABLES):
        return change
    before, after = list(old), list(new)
    for (i, j), variable in zip(kept, VARIABLES, strict=False):
        before[i] = after[j] = variable
    return Change(where, "".join(before), "".join(after))
