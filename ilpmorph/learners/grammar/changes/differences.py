"""How a stem differs from a variant of it, and each change that could be the reason.

`ten` and `tieng` differ in two places. The first may be `e` → `ie`, `t` → `ti`, or an `i` before
the last two letters. The search keeps whichever serves the most stems.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise, product
from typing import NamedTuple

from ilpmorph.learners.grammar.cuts import alignment
from ilpmorph.words.alignment import shared_end, shared_start
from ilpmorph.words.changes import VARIABLES, Change, X
from ilpmorph.words.runs import Run

_MOST_PLACES = 4
_LONGEST = 4
"""The letters that a change may take away or bring."""
_CONTEXT = 2
_LONGEST_PATTERN = 7


class Place(NamedTuple):
    """The stem's letters from `start` to `end` give way to `new`."""

    start: int
    end: int
    new: str


class Difference(NamedTuple):
    """`places` has a bit for each place, and `changes` the bits of those that each would mend."""

    places: int
    changes: dict[Change, int]


@lru_cache(maxsize=100_000)
def difference(stem: str, variant: str) -> Difference:
    """A variant that has little in common with its stem is suppletive: no change makes it."""
    places = _places(stem, variant)
    all_places = (1 << min(len(places), _MOST_PLACES)) - 1
    if len(places) > _MOST_PLACES or places == [Place(0, len(stem), variant)]:
        return Difference(all_places, {})
    changes: dict[Change, int] = {}
    for number in range(len(places)):
        bit = 1 << number
        changes |= dict.fromkeys(_patterns_at_the_end(stem, places[number:]), all_places & -bit)
        changes |= dict.fromkeys(_patterns_at_the_start(stem, places[: number + 1]), 2 * bit - 1)
        changes |= dict.fromkeys(_for_one_place(stem, places[number]), bit)
    if len(places) > 1:
        whole = _narrowest(stem, variant)
        changes |= dict.fromkeys(_for_one_place(stem, whole), all_places)
        changes |= dict.fromkeys(
            _patterns_at_the_end(stem, _from_the_end(stem, variant)), all_places
        )
    return Difference(all_places, changes)


def _places(stem: str, variant: str) -> list[Place]:
    whole = _narrowest(stem, variant)
    old = stem[whole.start : whole.end]
    runs = [Run(0, 0, 0), *alignment.shared_runs(old, whole.new), Run(len(old), len(whole.new), 0)]
    return [
        Place(whole.start + i + length, whole.start + next_i, whole.new[j + length : next_j])
        for (i, j, length), (next_i, next_j, _) in pairwise(runs)
        if (i + length, j + length) != (next_i, next_j)
    ]


def _from_the_end(stem: str, variant: str) -> list[Place]:
    """The other way to align them. From the start, `fahim` and `fham` share `a` and not `h`."""
    places = reversed(_places(stem[::-1], variant[::-1]))
    return [Place(len(stem) - end, len(stem) - start, new[::-1]) for start, end, new in places]


def _narrowest(stem: str, variant: str) -> Place:
    start = shared_start(stem, variant)
    shared = shared_end(stem[start:], variant[start:])
    return Place(start, len(stem) - shared, variant[start : len(variant) - shared])


def _whole_repeat(stem: str, place: Place) -> Place:
    """A letter that is lost or gained beside its like is `kk` → `k`, and not a `k` that drops."""
    start, end, new = place
    changed = stem[:start] + new + stem[end:]
    front, back = shared_start(stem, changed), shared_end(stem, changed)
    overlap = max(front + back - min(len(stem), len(changed)), 0)
    if not overlap:
        return place
    start, tail = front - overlap, back - overlap
    return Place(start, len(stem) - tail, changed[start : len(changed) - tail])


def _for_one_place(stem: str, narrow: Place) -> Iterator[Change]:
    start, end, new = place = _whole_repeat(stem, narrow)
    yield from _copies(stem, place)
    if max(end - start, len(new)) > _LONGEST:
        return
    for left, right in product(
        range(min(start, _CONTEXT) + 1), range(min(len(stem) - end, _CONTEXT) + 1)
    ):
        before, after = stem[start - left : start], stem[end : end + right]
        old, longer = before + stem[start:end] + after, before + new + after
        if left + right > _CONTEXT:
            continue
        if end + right == len(stem):
            yield Change("end", old, longer)
        elif start == left:
            yield Change("start", old, longer)
        if old and left + right <= 1 and end + right < len(stem):
            if stem.rfind(old) == start - left:
                yield Change("last", old, longer)
            if stem.find(old) == start - left:
                yield Change("first", old, longer)
    for left in range(min(start, 1) + 1):
        wider = Place(start - left, end, stem[start - left : start] + new)
        yield from _patterns_at_the_end(stem, [wider])


def _copies(stem: str, place: Place) -> Iterator[Change]:
    """A last letter that is doubled or made single, and an infix or a copy at the start."""
    start, end, new = place
    changed = stem[:start] + new + stem[end:]
    if changed == stem + stem[-1]:
        yield Change("end", X, X + X)
    if stem == changed + changed[-1:]:
        yield Change("end", X + X, X)
    infix = changed[1 : 1 + len(changed) - len(stem)]
    if 0 < len(infix) <= _LONGEST and changed == stem[0] + infix + stem[1:]:
        yield Change("start", X, X + infix)
    if changed.endswith(stem):
        copies = alignment.copies(alignment.Ends(stem[:3], "", changed.removesuffix(stem)))
        yield from (Change("start", copy.old, copy.new) for copy in copies if not copy.added)


def _patterns_at_the_end(stem: str, places: list[Place]) -> Iterator[Change]:
    """With a variable for each letter that stays: the `e` before the last letter drops."""
    places = [_whole_repeat(stem, places[0])] if len(places) == 1 else places
    yield from _pattern("end", stem, places, places[0].start, len(stem))


def _patterns_at_the_start(stem: str, places: list[Place]) -> Iterator[Change]:
    places = [_whole_repeat(stem, places[0])] if len(places) == 1 else places
    yield from _pattern("start", stem, places, 0, places[-1].end)


def _pattern(where: str, stem: str, places: list[Place], start: int, end: int) -> Iterator[Change]:
    kept = end - start - sum(place.end - place.start for place in places)
    if not kept or end - start > _LONGEST_PATTERN or kept > len(places) + 1:
        return
    if any(max(place.end - place.start, len(place.new)) > _LONGEST for place in places):
        return
    old = new = ""
    unused = VARIABLES
    for place in [*places, Place(end, end, "")]:
        variables, unused = unused[: place.start - start], unused[place.start - start :]
        old += variables + stem[place.start : place.end]
        new += variables + place.new
        start = place.end
    yield Change(where, old, new)


def narrowest_letters(stem: str, variant: str) -> tuple[str, str]:
    """What each has between the letters that they share at both ends."""
    start, end, new = _narrowest(stem, variant)
    return stem[start:end], new
