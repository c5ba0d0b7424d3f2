"""The smallest change to a lemma's entry that gives it some forms, and keeps others."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from ilpmorph.rules.grammar import IrregularChange, is_class, membership
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.tags.tagset import Features
from ilpmorph.teaching.own_changes import Case, Marks, own_changes
from ilpmorph.teaching.probe import Cut, Memberships, Probe, Supposed

# Each weight is above what a change costs, so that a single cell can get one.
_GUESSED, _UNCHANGED, _TAUGHT, _KEPT = 1.1, 2.0, 10.0, 1e6

Forms = Mapping[int, str]
"""By the place of their cell in a table."""


class Table(NamedTuple):
    """The cells of a word class. `marks` are what a change can ask of each, and `shared` the
    features that all of them have."""

    cells: Sequence[Features]
    marks: Sequence[Marks]
    shared: tuple[str, ...]


def reclassed(entry: Supposed, memberships: Memberships) -> Supposed:
    """The entry with each of these memberships. A lemma has only one inflection class."""
    moves_class = any(map(is_class, memberships))
    others = (x for x in entry.classes if membership(x)[0] not in memberships)
    kept = (x for x in others if not (moves_class and is_class(x)))
    listed = (name if is_in else Literal("not", name) for name, is_in in memberships.items())
    return entry._replace(classes=(*kept, *listed))


class EntrySearch:
    """`kept` are the forms that must stay."""

    def __init__(self, probe: Probe, table: Table, kept: Forms) -> None:
        self._probe, self._table, self.kept = probe, table, dict(kept)

    def cuts(self, entry: Supposed) -> list[Cut]:
        """The lemma's table under this entry."""
        return self._probe.cuts([entry], self._table.cells)[0]

    def with_classes(
        self, entry: Supposed, wanted: Forms, moves: Memberships | None = None
    ) -> Supposed:
        """Move the lemma into or out of one or two classes at a time, while that gives more of
        the wanted forms. `moves` are those allowed, and by default all."""
        while wrong := self.wrong(entry, wanted):
            now = self._probe.memberships(entry, [self._table.cells[place] for place in wrong])
            open_ = {x: not is_in for x, is_in in now.items() if not moves or x in moves}
            open_ = {x: to for x, to in open_.items() if not moves or moves[x] == to}
            open_ = {x: to for x, to in open_.items() if to or not is_class(x)}
            options = (self._best(entry, _moved(entry, open_, n), wanted, wrong) for n in (1, 2))
            if not (better := next(filter(None, options), None)):
                break
            entry = better
        return entry

    def with_changes(self, entry: Supposed, wanted: Forms, guessed: Forms) -> Supposed:
        """Add changes that give the wanted and the guessed forms, and leave the other cells."""
        given = [cut.form for cut in self.cuts(entry)]
        goals = {place: (form, _UNCHANGED) for place, form in enumerate(given)}
        guessed = {place: form for place, form in guessed.items() if form != given[place]}
        for forms, weight in (guessed, _GUESSED), (wanted, _TAUGHT), (self.kept, _KEPT):
            goals.update((place, (form, weight)) for place, form in forms.items())
        goals.update((p, (form, _KEPT)) for p, form in wanted.items() if given[p] == form)
        cases = [Case(self._table.marks[p], given[p], *goal) for p, goal in goals.items()]
        letters, changes = self._probe.letters, list(entry.changes)
        for marks, (where, old, new) in own_changes(cases):
            own = sorted(marks.difference(self._table.shared), key=self._order)
            change = Literal(where, letters(old), letters(new))
            changes.append(
                IrregularChange(letters(entry.lemma), (*self._table.shared, *own), change)
            )
        return entry._replace(changes=tuple(changes))

    def wrong(self, entry: Supposed, wanted: Forms) -> list[int]:
        """The cells that do not get their wanted form."""
        [cuts] = self._probe.cuts([entry], [self._table.cells[place] for place in wanted])
        return [place for place, cut in zip(wanted, cuts, strict=True) if cut.form != wanted[place]]

    def _best(
        self, entry: Supposed, options: Iterable[Supposed], wanted: Forms, wrong: list[int]
    ) -> Supposed | None:
        """Of the options that lose nothing, the one that mends most and changes least else."""
        options, cells = list(options), [self._table.cells[place] for place in wrong]
        hopeful = [
            option
            for option, cuts in zip(options, self._probe.cuts(options, cells), strict=True)
            if any(cut.form == wanted[place] for place, cut in zip(wrong, cuts, strict=True))
        ]
        fixed = {p: form for p, form in wanted.items() if p not in wrong} | self.kept
        before, ranked = self.cuts(entry), []
        for option, cuts in zip(hopeful, self._probe.cuts(hopeful, self._table.cells), strict=True):
            if all(cuts[place].form == form for place, form in fixed.items()):
                mended = sum(cuts[place].form == wanted[place] for place in wrong)
                changed = sum(old.form != new.form for old, new in zip(before, cuts, strict=True))
                ranked.append((-mended, changed, option))
        return min(ranked, key=lambda its: its[:2])[2] if ranked else None

    def _order(self, mark: Term) -> tuple[bool, str]:
        return not isinstance(mark, str), str(mark)


def _moved(entry: Supposed, moves: Memberships, count: int) -> Iterator[Supposed]:
    chosen = map(dict, combinations(moves.items(), count))
    return (reclassed(entry, some) for some in chosen if sum(map(is_class, some)) <= 1)
