"""Every plausible way to see a form as the lemma's stem, changed, between a prefix and a suffix."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise, product
from typing import NamedTuple

from ilpmorph.words.changes import NO_CHANGE, VARIABLES, Change, X
from ilpmorph.words.runs import Run, longest_run

_LONGEST_WORD = 80
_MAX_RUNS = 6
_CONTEXT = 3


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
    """The suffix may begin anywhere in what is gained. A last letter may be doubled or made
    single, or be lost and come back as part of the suffix."""
    last, lost, gained = ends
    if lost:
        found = [Edge(lost, gained[:new], gained[new:]) for new in range(min(len(gained), 4) + 1)]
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
    ways: list[tuple[Change, Change]] = []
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
    found: list[Change | None] = []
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
    if where == "end":
        i, j, length = span[0]
        start, new_start = i + length, j + length
        kept = [Run(a - start, b - new_start, n) for a, b, n in span[1:]]
        return _with_variables(Change(where, stem[start:], changed[new_start:]), kept)
    i, j, _ = span[-1]
    return _with_variables(Change(where, stem[:i], changed[:j]), span[:-1])


def pattern_of(change: Change) -> Change:
    """The change at an edge, with variables for the letters that it keeps."""
    if X in change.old:
        return change
    return _with_variables(change, shared_runs(change.old, change.new)) or change


def _with_variables(change: Change, kept: Sequence[Run]) -> Change | None:
    places = [(i + step, j + step) for i, j, length in kept for step in range(length)]
    if len(places) > len(VARIABLES):
        return None
    old, new = list(change.old), list(change.new)
    for (i, j), variable in zip(places, VARIABLES, strict=False):
        old[i] = new[j] = variable
    return Change(change.where, "".join(old), "".join(new))
