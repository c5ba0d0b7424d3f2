"""Revising the classes and groups in the light of all the lists that use them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.entries import Listing, listings, with_listings
from ilpmorph.learners.grammar.families import Families
from ilpmorph.learners.grammar.groups import shared_by
from ilpmorph.learners.grammar.invented import Invented, Things, defined
from ilpmorph.learners.grammar.problems import Problems
from ilpmorph.learners.grammar.table import Clause
from ilpmorph.support.numerics import Array

_LEAST_LIKENESS = 0.4
_MERGERS_TRIED = 3


class Lists(NamedTuple):
    """A list for each block. The invented predicates are numbered after the other conditions.
    `owners` has, for each block, the place of the clause that decides each example, or -1."""

    clauses: list[list[Clause]]
    invented: list[Invented]
    owners: Sequence[Array] = ()
    listings: Sequence[Listing] = ()


class Revision:
    """Lists and their invented predicates, by number, while they are being changed."""

    def __init__(self, problems: Problems, lists: Lists) -> None:
        self._problems = problems
        self._tables = [problem.table(lists.invented) for problem in problems.by_block]
        self._clauses = list(lists.clauses)
        self._invented = dict(enumerate(lists.invented, problems.first_invented))
        self._listings: list[Listing] = []

    def reassign(self) -> None:
        """Each gets the members that its clauses now suit, or goes if it does not pay."""
        for number in sorted(self._invented, reverse=True):
            of_cells, uses = self._invented.pop(number).of_cells, self._uses(number)
            if not uses:
                continue
            found = defined(self._gains(number, of_cells), self._things(of_cells))
            if found.saving > uses * costs.CLAUSE:
                self._set(number, shared_by(uses, found) if of_cells else found)
            else:
                self._clauses = [[c for c in its if not c.asks(number)] for its in self._clauses]

    def merge(self) -> None:
        """Two become one if that is shorter. Each block invents its own, so one conjugation is
        often found twice: for its suffixes, and for its stem change."""
        for number, other in [*self._alike(of_cells=False), *self._alike(of_cells=True)]:
            if number not in self._invented or other not in self._invented:
                continue
            first, second = self._invented[number], self._invented[other]
            if _conflict(first, second) > min(first.length, second.length):
                continue
            both = defined(first.gains + second.gains, self._things(first.of_cells))
            if both.saving > first.saving + second.saving:
                del self._invented[other]
                self._set(number, both._replace(cost=min(first.cost, second.cost)))
                self._clauses = _renumbered(self._clauses, {other: number})

    def unfold(self) -> None:
        """A definition takes its name's place if that makes no more clauses."""
        for number, found in list(self._invented.items()):
            uses, size = self._uses(number), len(found.definition)
            is_plain = (
                all(clause.label for clause in found.definition) and not found.is_listed.any()
            )
            if is_plain and uses * size <= uses + size:
                del self._invented[number]
                self._clauses = [[*_unfolded(its, number, found)] for its in self._clauses]

    def list_lemmas(self) -> None:
        """The lexicon's entries are made, and the classes get the members that those name."""
        problems = self._problems
        classes = {n: found for n, found in self._invented.items() if not found.of_cells}
        blocks = zip(problems.blocks, self._clauses, strict=True)
        front = [clause for block, its in blocks if block.is_at_the_front for clause in its]
        asked = {number for number in classes if any(clause.asks(number) for clause in front)}
        self._listings = list(listings(Families(problems.lexemes), classes, asked))
        for number, found in with_listings(classes, self._listings).items():
            self._set(number, found)

    def lists(self) -> Lists:
        """What is left, without the clauses that no example reaches."""
        owners = []
        for block, table in enumerate(self._tables):
            places = table.owners(self._clauses[block])
            used = np.unique(places[places >= 0])
            self._clauses[block] = [self._clauses[block][place] for place in used]
            owners.append(np.where(places >= 0, np.searchsorted(used, places), -1))
        kept = sorted(filter(self._uses, self._invented))
        numbers = {old: new for new, old in enumerate(kept, self._problems.first_invented)}
        entries = (
            its._replace(verdicts=[(numbers[n], says) for n, says in its.verdicts if n in numbers])
            for its in self._listings
        )
        invented = [self._invented[n] for n in kept]
        clauses = _renumbered(self._clauses, numbers)
        return Lists(clauses, invented, owners, [its for its in entries if its.verdicts])

    def _things(self, of_cells: bool) -> Things:
        return self._problems.concepts if of_cells else self._problems.shapes

    def _uses(self, number: int) -> int:
        return sum(clause.asks(number) for clauses in self._clauses for clause in clauses)

    def _set(self, number: int, found: Invented) -> None:
        self._invented[number] = found
        for table, problem in zip(self._tables, self._problems.by_block, strict=True):
            table.holds[number] = table.bits.pack(problem.holding(found))

    def _gains(self, number: int, of_cells: bool) -> Array:
        """What each lexeme or concept gets right as a member, less what it would as none."""
        gains = []
        for problem, table, clauses in zip(
            self._problems.by_block, self._tables, self._clauses, strict=True
        ):
            if any(clause.asks(number) for clause in clauses):
                table.holds[number] = table.everyone
                without = table.right([clause for clause in clauses if not clause.asks(number)])
                gains.append(problem.gains(table, without, table.right(clauses), of_cells))
        return np.asarray(np.sum(gains, axis=0))

    def _alike(self, of_cells: bool) -> list[tuple[int, int]]:
        """Pairs in which each has many of the members that the other needs, the likest first."""
        numbers = [n for n, found in self._invented.items() if found.of_cells == of_cells]
        if not numbers:
            return []
        needs = np.clip([self._invented[n].gains for n in numbers], 0, 1)
        members = np.array([self._invented[n].members for n in numbers])
        served = needs @ members.T / (needs.sum(axis=1)[:, None] + 1e-9)
        likeness = np.triu(served + served.T, 1) / 2
        pairs = sorted(
            np.argwhere(likeness > _LEAST_LIKENESS).tolist(), key=lambda p: -likeness[*p]
        )
        return [(numbers[i], numbers[j]) for i, j in pairs[: _MERGERS_TRIED * len(numbers)]]


def _conflict(first: Invented, second: Invented) -> float:
    """What is lost if each thing must be in both or in neither."""
    apart = np.maximum(first.gains, 0) + np.maximum(second.gains, 0)
    return float(np.sum(apart - np.maximum(first.gains + second.gains, 0)))


def _renumbered(lists: list[list[Clause]], numbers: dict[int, int]) -> list[list[Clause]]:
    return [[clause.renumbered(numbers) for clause in clauses] for clauses in lists]


def _unfolded(clauses: list[Clause], number: int, found: Invented) -> Iterator[Clause]:
    for clause in clauses:
        if not clause.asks(number):
            yield clause
            continue
        others = [test for test in clause.tests if test != (number,)]
        for case in found.definition:
            yield Clause(clause.label, tuple(dict.fromkeys([*others, *case.tests])))
