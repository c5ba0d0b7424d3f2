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
    """One cell of a lemma: the form that it is `given`, and the one that is attested or guessed."""

    marks: Marks
    given: str
    wanted: str
    weight: float
    is_attested: bool


class Quirk(NamedTuple):
    """A change of the finished form, in the cells that have all these marks."""

    marks: Marks
    change: Change


def quirks_of(cases: Sequence[Case]) -> Iterator[Quirk]:
    """The changes that pay for one lemma, in the order in which they are to be made."""
    halves = [_half_mended(case.given, case.wanted) for case in cases]
    while True:
        seeds = (
            (case.given, goal)
            for case, its in zip(cases, halves, strict=True)
            if case.is_attested and case.given != case.wanted
            for goal in (case.wanted, *its)
        )
        changes = dict.fromkeys(change for seed in seeds for change in _changes(*seed))
        options = (_at_its_best(change, cases, halves) for change in changes)
        gain, quirk = max(options, key=lambda option: option[0], default=(0, None))
        if not quirk or gain <= _COST:
            return
        yield quirk
        cases = [_after(quirk, case) for case in cases]


def _after(quirk: Quirk, case: Case) -> Case:
    changed = quirk.marks <= case.marks and quirk.change.apply(case.given)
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
    margins = (range(min(its, _CONTEXT), -1, -1) for its in (start, end))
    for before, after in product(*margins) if given != wanted else ():
        old, new = (x[start - before : len(x) - end + after] for x in (given, wanted))
        changes = (Change(where, old, new) for where in ("end", "start", "last", "first") if old)
        if found := next((its for its in changes if its.apply(given) == wanted), None):
            yield found


def _at_its_best(
    change: Change, cases: Sequence[Case], halves: Sequence[tuple[str, ...]]
) -> tuple[float, Quirk]:
    """What a change gains in the cells that suit it best."""
    gains = []
    for case, its in zip(cases, halves, strict=True):
        if changed := change.apply(case.given):
            gain = _worth(changed, case.wanted, its) - _worth(case.given, case.wanted, its)
            gains.append((case, gain * case.weight))
    gain, marks = _best_marks([(case, gain) for case, gain in gains if gain])
    return gain, Quirk(marks, change)


def _worth(form: str, wanted: str, halves: Sequence[str]) -> float:
    return 1 if form == wanted else _HALFWAY * (form in halves)


def _best_marks(gains: Sequence[tuple[Case, float]]) -> tuple[float, Marks]:
    """From an attested cell outwards: what the cells that gain have in common."""
    wanted = [case.marks for case, gain in gains if gain > 0]

    @cache
    def total(asked: Marks) -> float:
        return sum(gain for case, gain in gains if asked <= case.marks)

    best: tuple[float, Marks] = 0, frozenset()
    for marks in [case.marks for case, gain in gains if gain > 0 and case.is_attested][:_SEEDS]:
        while total(wider := max((marks & its for its in wanted), key=total)) > total(marks):
            marks = wider
        for mark in sorted(marks, key=str):
            marks -= {mark} if total(marks - {mark}) >= total(marks) else set()
        best = max(best, (total(marks), marks), key=lambda its: its[0])
    return best
