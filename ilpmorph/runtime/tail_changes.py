"""Undoing stem changes when only a stem's last letters are known (prolog/grammar/tails.pl)."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ilpmorph.rules.terms import Var
from ilpmorph.runtime.undoing import Change, Tests

DROPPED = "\n"
"""Stands for the clue that a dropped letter does not leave."""


class EarlierEnd(NamedTuple):
    """A stem that ends in `old` once ended in `was`, if it passed the `tests` of those changes.
    With a clue, it was changed elsewhere too. `tests` is None if nothing more can be said of it."""

    old: str
    was: str
    tests: Tests | None
    clue: str | None = None


class TailChanges(dict[str, list[EarlierEnd]]):
    """For each tail, how the stem may have ended before the changes of these blocks."""

    def __init__(self, blocks: tuple[tuple[Change, ...], ...]) -> None:
        self._blocks, self._leaving = blocks, cache(self._that_may_leave)

    def __missing__(self, tail: str) -> list[EarlierEnd]:
        stems = [EarlierEnd(tail, tail, ())]
        for block in range(len(self._blocks)):
            for stem in [stem for stem in stems if stem.tests is not None]:
                for change in self._leaving(block, stem.was[-1:]):
                    stems += _without_change(stem, change)
        return self.setdefault(tail, stems)

    def _that_may_leave(self, block: int, last: str) -> list[Change]:
        """The changes after which a stem may end in this letter."""

        def leaves_another(change: Change) -> bool:
            letter = change.new[-1] if change.place == "end" and change.new else last
            return bool(last) and isinstance(letter, str) and letter != last

        return [change for change in self._blocks[block] if not leaves_another(change)]


def _without_change(stem: EarlierEnd, change: Change) -> Iterator[EarlierEnd]:
    place, old, new, _, allowance = change
    tests = *(stem.tests or ()), allowance
    if place == "end":
        if undone := _undone_before(len(stem.was), stem, change, tests):
            yield undone
        return
    is_sought = new and isinstance(new[0], str) and new[0] not in stem.was
    clue = stem.clue if stem.clue not in (None, DROPPED) else str(new[0]) if is_sought else ""
    if place != "last":
        yield EarlierEnd(stem.old, stem.was, None, clue)
        return
    last_old = stem.was.rfind(str(old[0])) if len(old) == 1 else -1
    for end in range(last_old + 1, len(stem.was) + 1):
        if undone := _undone_before(end, stem, change, tests):
            yield undone
    if last_old < 0:
        yield EarlierEnd(
            stem.old, stem.was, tests, clue if new or stem.clue is not None else DROPPED
        )


def _undone_before(end: int, stem: EarlierEnd, change: Change, tests: Tests) -> EarlierEnd | None:
    """The new letters may reach beyond those that are known, and then the stem must have them."""
    bound: dict[str | Var, str] = {}
    start = end - len(change.new)
    for place in range(max(start, 0), end):
        wanted, letter = change.new[place - start], stem.was[place]
        if isinstance(wanted, Var):
            wanted = letter if wanted.name == "_" else bound.setdefault(wanted, letter)
        if wanted != letter:
            return None
    beyond = change.new[: max(-start, 0)]
    if any(isinstance(x, Var) and x not in bound for x in beyond + change.old):
        return EarlierEnd(stem.old, stem.was, None, "")
    further, old = (
        "".join([bound.get(x) or str(x) for x in part]) for part in (beyond, change.old)
    )
    was = stem.was[: max(start, 0)] + old + stem.was[end:]
    return EarlierEnd(further + stem.old, was, tests, stem.clue)
