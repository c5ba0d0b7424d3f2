"""Discovery: the change that a pair of words shows, found with four pointers."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ilpmorph.learners.swap import Swap
from ilpmorph.learners.xmas.productions import Change
from ilpmorph.rules.terms import Letters
from ilpmorph.words.alignment import longest_shared, shared_end, shared_start


class Operator(NamedTuple):
    """A change, and where in the stem its inner swap is: `skip` letters from the start, or
    `~skip` letters from the end if that is negative, or else at the last place that fits."""

    change: Change
    skip: int | None = None


def operators(pairs: Mapping[Letters, Letters]) -> dict[Operator, list[Letters]]:
    """The operators that explain the pairs, the commonest first, each with all its words."""
    readings = {word: list(dict.fromkeys(_readings(word, pairs[word]))) for word in pairs}
    words: dict[Operator, list[Letters]] = {}
    for word, found in readings.items():
        for operator in found:
            words.setdefault(operator, []).append(word)
    chosen = Counter(
        min(found, key=lambda operator: (-len(words[operator]), _intricacy(operator)))
        for found in readings.values()
        if found
    )
    order = sorted(chosen, key=lambda operator: (-chosen[operator], _intricacy(operator)))
    return {operator: words[operator] for operator in order}


def _intricacy(operator: Operator) -> tuple[int, bool, int]:
    """So man → men is a → e rather than -an → -en, and knife → knives is -fe → -ves."""
    swaps = [swap for swap in operator.change if swap != Swap()]
    return len(swaps), operator.skip is not None, sum(len(old + new) for old, new in swaps)


def _readings(before: Letters, after: Letters) -> Iterator[Operator]:
    """The pointers move in from both ends. Where neither pair gets far, they start again from
    the longest stretch that the words share, which finds a second and a third morpheme."""
    start, end = shared_start(before, after), shared_end(before, after)
    if start:
        yield Operator(Change(back=Swap(before[start:], after[start:])))
    if end:
        yield Operator(Change(front=Swap(before[:-end], after[:-end])))
    yield from _inner_readings(Swap(), before, after, Swap())
    if max(start, end) + 2 <= min(len(before), len(after)) or not (start or end):
        yield from _compound_readings(before, after)


def _compound_readings(before: Letters, after: Letters) -> Iterator[Operator]:
    core = longest_shared(before, after)
    i, j, size = core
    if not size:
        return
    x, y, more = longest_shared(before[i + size :], after[j + size :])
    spans = [(core, core), (longest_shared(before[:i], after[:j]), core)]
    spans.append((core, (i + size + x, j + size + y, more)))
    if start := min(shared_start(before, after), i, j):
        spans.append(((0, 0, start), core))
    for (i, j, first_size), (x, y, last_size) in spans:
        if first_size and last_size:
            front = Swap(before[:i], after[:j])
            back = Swap(before[x + last_size :], after[y + last_size :])
            old, new = before[i : x + last_size], after[j : y + last_size]
            if old == new:
                yield Operator(Change(front, Swap(), back))
            yield from _inner_readings(front, old, new, back)


def _inner_readings(front: Swap, old: Letters, new: Letters, back: Swap) -> Iterator[Operator]:
    """An insertion is often ambiguous, so either pair of pointers may move first."""
    room = min(len(old), len(new))
    start, end = shared_start(old, new), shared_end(old, new)
    for left, right in (start, min(end, room - start)), (min(start, room - end), end):
        if left and right:
            inner = Swap(old[left:-right], new[left:-right])
            change = Change(front, inner, back)
            if inner.old and inner.new and last_place(old, inner.old) == left:
                yield Operator(change)
            else:
                yield from (Operator(change, ~right), Operator(change, left))


def last_place(stem: Letters, part: Letters) -> int:
    """Where `part` last starts in `stem`, or -1, like `str.rfind`."""
    places = range(len(stem) - len(part), -1, -1)
    return next((place for place in places if stem[place : place + len(part)] == part), -1)
