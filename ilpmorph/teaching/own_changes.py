"""Changes that one lemma alone undergoes: where the rules make `tenió`, `tener` has ten → tuv.

Such a change takes the place of one or more irregular forms. Unlike them, it also mends the cells
that the corpus lacks, since the rules make the same mistake there.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

from ilpmorph.rules.terms import Term
from ilpmorph.words.alignment import shared_end, shared_start
from ilpmorph.words.changes import Change
from ilpmorph.words.runs import longest_run

_COST = 1.02
"""A little more than the irregular form that would do instead."""
_HALFWAY = 0.4
"""The worth of a form that was wrong at both ends, and is now right at one."""
_CONTEXT = 2
_SEEDS = 3

Marks = frozenset[Term]
"""Features, and the groups of cells that have them."""


class Case(NamedTuple):
    """One cell of a lemma: the form that it is `given`, and the one that is taught or guessed."""

    marks: Marks
    given: str
    wanted: str
    weight: float


class OwnChange(NamedTuple):
    """A change of the finished form, in the cells that have all these marks."""

    marks: Marks
    change: Change


def own_changes(cases: Sequence[Case]) -> Iterator[OwnChange]:
    """The changes that pay for one lemma, in the order in which they are to be made."""
    halves = [_half_mended(case.given, case.wanted) for case in cases]
    while True:
        seeds = (
            (case.given, goal)
            for case, halfway in zip(cases, halves, strict=True)
            if case.given != case.wanted
            for goal in (case.wanted, *halfway)
        )
        changes = dict.fromkeys(change for seed in seeds for change in _changes(*seed))
        options = (_at_its_best(change, cases, halves) for change in changes)
        gain, best = max(options, key=lambda option: option[0], default=(0, None))
        if not best or gain <= _COST:
            return
        yield best
        cases = [_after(best, case) for case in cases]


def _after(own: OwnChange, case: Case) -> Case:
    changed = own.marks <= case.marks and own.change.apply(case.given)
    return case._replace(given=changed) if changed else case


def _half_mended(given: str, wanted: str) -> tuple[str, ...]:
    """A form that is wrong on both sides of what it has right, with either side set right."""
    i, j, length = longest_run(given, wanted)
    halves = wanted[:j] + given[i:], given[:i] + wanted[j:]
    return halves if length and given not in halves else ()


def _changes(given: str, wanted: str) -> Iterator[Change]:
    """The ways to make one word of the other, those that name more of its letters first."""
    start = shared_start(given, wanted)
    end = shared_end(given[start:], wanted[start:])
    margins = (range(min(shared, _CONTEXT), -1, -1) for shared in (start, end))
    for before, after in product(*margins) if given != wanted else ():
        old, new = (x[start - before : len(x) - end + after] for x in (given, wanted))
        changes = (Change(where, old, new) for where in ("end", "start", "last", "first") if old)
        if found := next((x for x in changes if x.apply(given) == wanted), None):
            yield found


def _at_its_best(
    change: Change, cases: Sequence[Case], halves: Sequence[tuple[str, ...]]
) -> tuple[float, OwnChange]:
    """What a change gains in the cells that suit it best."""
    gains = []
    for case, half in zip(cases, halves, strict=True):
        if changed := change.apply(case.given):
            gain = _worth(changed, case.wanted, half) - _worth(case.given, case.wanted, half)
            gains.append((case, gain * case.weight))
    gain, marks = _best_marks([(case, gain) for case, gain in gains if gain])
    return gain, OwnChange(marks, change)


def _worth(form: str, wanted: str, halves: Sequence[str]) -> float:
    return 1 if form == wanted else _HALFWAY * (form in halves)


def _best_marks(gains: Sequence[tuple[Case, float]]) -> tuple[float, Marks]:
    """From one cell outwards: what the cells that gain have in common."""
    wanted = [case.marks for case, gain in gains if gain > 0]

    @cache
    def total(asked: Marks) -> float:
        return sum(gain for case, gain in gains if asked <= case.marks)

    best: tuple[float, Marks] = 0, frozenset()
    for marks in wanted[:_SEEDS]:
        while total(wider := max((marks & other for other in wanted), key=total)) > total(marks):
            marks = wider
        for mark in sorted(marks, key=str):
            marks -= {mark} if total(marks - {mark}) >= total(marks) else set()
        best = max(best, (total(marks), marks), key=lambda option: option[0])
    return best
