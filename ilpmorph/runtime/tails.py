"""The index of endings: what a stem's last letters say of its lemma (prolog/grammar/tails.pl).

Nearly all changes are at the end of a stem, so they are undone once for each tail and not for each
word. Before a vowel, Slovene -jc may be itself or -jec: the stem of `partijca` has two rewrites.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ilpmorph.rules.terms import Var
from ilpmorph.runtime.particles import Way
from ilpmorph.runtime.stripping import Edges
from ilpmorph.runtime.undoing import Allowance, Change, Undoing

_ATTESTED = 2
"""A near miss must end like a known lemma in so many letters of its stem."""
_DROPPED = "\n"
"""Stands for the clue that a dropped letter does not leave."""


class Options(NamedTuple):
    """Each respelling has how a stem ends, what the lemma has in that place, the lemma's beginning,
    and whether it may be a near miss. A stem with one of the `clues` in it may also have been
    changed further from its end, where "" stands for any stem. A letter that was dropped there
    leaves no clue, and `traces` are the clues but for that."""

    respellings: list[tuple[str, str, str, bool]]
    clues: tuple[str, ...]
    traces: tuple[str, ...]


class _Undone(NamedTuple):
    """A stem that ends in `old` once ended in `was`. With a clue, it was changed elsewhere too.
    `tests` is None if nothing more can be said of it."""

    old: str
    was: str
    tests: tuple[Allowance, ...] | None
    clue: str | None = None


class Tails(dict[str, Options]):
    """For the stems before one letter, with the lemma's possible edges. It grows as it is asked.
    `is_attested` says whether a change may give a near miss with these last letters."""

    __hash__, __eq__ = object.__hash__, object.__eq__  # type: ignore[assignment]

    def __init__(
        self, undoing: Undoing, following: str, edges: Edges, is_attested: Callable[[str], bool]
    ) -> None:
        self._undoing, self._following, self._edges = undoing, following, edges
        self._blocks, self._is_attested = undoing.before(following), is_attested
        self._own_stems = tuple(x for x in undoing.stems.shared if x.stands_before(following))
        self.rules = self._blocks, self._own_stems, edges
        """All that it depends on. Many cells and suffixes come to the same."""

    def further(self, stem: str, ways: list[Way], copy: str) -> Iterator[tuple[str, bool]]:
        """The lemmas that a search of the whole stem suggests, each with whether it may miss."""
        for base, way, may_miss in self._undoing.bases(stem, self._following, self._edges, ways):
            if copy in ("", base):
                yield f"{way.front}{base}{way.back}", may_miss

    def __missing__(self, tail: str) -> Options:
        stems = (listed.stem for listed in self._own_stems)
        clues = {stem for stem in stems if stem.endswith(tail) or tail.endswith(stem)}
        respellings: dict[tuple[str, str, str], bool] = {}
        for old, was, tests, clue in self._undone(tail):
            allowed = self._edges.intersection(*(test[was] for test in tests or ()))
            if clue is not None:
                clues.update([clue] * bool(allowed))
                continue
            for beginning, ending in self._edges:
                may_miss = self._may_miss(was, ending, len(tests or ()))
                if may_miss or (beginning, ending) in allowed:
                    key = old, was + ending, beginning
                    respellings[key] = may_miss or respellings.get(key, False)
        found = [(*respelling, may_miss) for respelling, may_miss in respellings.items()]
        traces = ("",) if "" in clues else tuple(clues - {_DROPPED})
        return self.setdefault(tail, Options(found, ("",) if _DROPPED in clues else traces, traces))

    def _undone(self, tail: str) -> list[_Undone]:
        stems = [_Undone(tail, tail, ())]
        for changes in self._blocks:
            for stem in [stem for stem in stems if stem.tests is not None]:
                for change in changes:
                    stems += _without_change(stem, change)
        return stems

    def _may_miss(self, was: str, ending: str, changes: int) -> bool:
        """One change is undone whoever undergoes it, since the rules for that may have missed a new
        lemma: `vuela` suggests `volar`."""
        if changes == 1:
            return self._is_attested(was[-_ATTESTED:] + ending)
        return bool(was) and not changes


def _without_change(stem: _Undone, change: Change) -> Iterator[_Undone]:
    place, old, new, _, allowance = change
    tests = *(stem.tests or ()), allowance
    if place == "end":
        if undone := _undone_before(len(stem.was), stem, change, tests):
            yield undone
        return
    is_sought = new and isinstance(new[0], str) and new[0] not in stem.was
    clue = stem.clue if stem.clue not in (None, _DROPPED) else str(new[0]) if is_sought else ""
    if place != "last":
        yield _Undone(stem.old, stem.was, None, clue)
        return
    last_old = stem.was.rfind(str(old[0])) if len(old) == 1 else -1
    for end in range(last_old + 1, len(stem.was) + 1):
        if undone := _undone_before(end, stem, change, tests):
            yield undone
    if last_old < 0:
        yield _Undone(stem.old, stem.was, tests, clue if new or stem.clue is not None else _DROPPED)


def _undone_before(
    end: int, stem: _Undone, change: Change, tests: tuple[Allowance, ...]
) -> _Undone | None:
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
        return _Undone(stem.old, stem.was, None, "")
    further, old = (
        "".join([bound.get(x) or str(x) for x in part]) for part in (beyond, change.old)
    )
    was = stem.was[: max(start, 0)] + old + stem.was[end:]
    return _Undone(further + stem.old, was, tests, stem.clue)
