"""The index of endings: what a stem's last letters say of its lemma (prolog/grammar/tails.pl).

Nearly all changes are at the end of a stem, so they are undone once for each tail and not for each
word. Before a vowel, Slovene -jc may be itself or -jec: the stem of `partijca` has two rewrites.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ilpmorph.runtime.odds import cost_of
from ilpmorph.runtime.particles import Way
from ilpmorph.runtime.stripping import Edges
from ilpmorph.runtime.tail_changes import DROPPED, TailChanges
from ilpmorph.runtime.undoing import Tests, Undoing

_FAR_FETCHED = cost_of(1 / 30)
"""A near miss is not suggested if its end is so much less likely than the unchanged one."""

Respelling = tuple[str, str, list[tuple[str, bool]]]
"""A lemma's beginning, how the stem ends, and each end that the lemma may have in that place, with
whether it may be a near miss."""


class Options(NamedTuple):
    """A stem with one of the `clues` in it may also have been changed further from its end, where
    "" stands for any stem. A letter that was dropped there leaves no clue, and `traces` are the
    clues but for that."""

    respellings: list[Respelling]
    clues: tuple[str, ...]
    traces: tuple[str, ...]


class Tails(dict[str, Options]):
    """For the stems before one letter, with the lemma's possible edges. It grows as it is asked.
    `end_cost` is that of a lemma's last letters. Without it, no change gives a near miss."""

    __hash__, __eq__ = object.__hash__, object.__eq__  # type: ignore[assignment]

    def __init__(
        self, undoing: Undoing, following: str, edges: Edges, end_cost: Callable[[str], int] | None
    ) -> None:
        self._undoing, self._following, self._edges = undoing, following, edges
        blocks, self._end_cost = undoing.before(following), end_cost
        self._changes: TailChanges = undoing.shared.setdefault(blocks, TailChanges(blocks))
        self._own_stems = tuple(x for x in undoing.stems.shared if x.stands_before(following))
        self.rules = id(self._changes), self._own_stems, edges
        """All that it depends on. Many cells and suffixes come to the same."""

    def further(self, stem: str, ways: list[Way], copy: str) -> Iterator[tuple[str, bool]]:
        """The lemmas that a search of the whole stem suggests, each with whether it may miss."""
        for base, way, may_miss in self._undoing.bases(stem, self._following, self._edges, ways):
            if copy in ("", base):
                yield f"{way.front}{base}{way.back}", may_miss

    def __missing__(self, tail: str) -> Options:
        clues = {x.stem for x in self._own_stems if x.stem.endswith(tail) or tail.endswith(x.stem)}
        ends: dict[tuple[str, str], dict[str, bool]] = {}
        for old, was, tests, clue in self._changes[tail]:
            if clue is not None:
                if clue not in clues and self._allowed(was, tests or ()):
                    clues.add(clue)
                continue
            for (beginning, ending), may_miss in self._edges_for(old, was, tests or ()).items():
                new = ends.setdefault((beginning, old), {})
                new[was + ending] = may_miss or new.get(was + ending, False)
        respellings = [(beginning, old, [*new.items()]) for (beginning, old), new in ends.items()]
        traces = ("",) if "" in clues else tuple(clues - {DROPPED})
        options = Options(respellings, ("",) if DROPPED in clues else traces, traces)
        return self.setdefault(tail, options)

    def _edges_for(self, old: str, was: str, tests: Tests) -> dict[tuple[str, str], bool]:
        """Each with whether it may give a near miss. One change is undone whoever undergoes it,
        since the rules for that may have missed a new lemma: `vuela` suggests `volar`."""
        if not tests:
            return dict.fromkeys(self._edges, bool(was))
        near = {}
        if len(tests) == 1 and (cost := self._end_cost):
            extra = {x: cost(was + x[1]) - cost(old + x[1]) for x in self._edges}
            near = {edges: True for edges in extra if extra[edges] <= _FAR_FETCHED}
        if len(near) == len(self._edges):
            return near
        return dict.fromkeys(self._allowed(was, tests), False) | near

    def _allowed(self, was: str, tests: Tests) -> Edges:
        allowed = self._edges
        for test in tests:
            allowed = allowed and allowed & test[was]
        return allowed
