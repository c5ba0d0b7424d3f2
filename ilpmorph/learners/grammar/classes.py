"""Inflection classes: each has a table of affixes, and each lexeme is in one.

At first the lemmas with one ending are one class. Affixes that a class lacks suggest a new one,
whose table and members are then fitted by turns. It is kept if the forms that it mends pay for it.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.decision_lists import Clause
from ilpmorph.learners.grammar.edges import best_of_each
from ilpmorph.learners.grammar.members import (
    Candidates,
    Evidence,
    Members,
    at_least_an_entry,
    members_by,
)
from ilpmorph.learners.grammar.segmentations import Segmentations
from ilpmorph.support.numerics import Array

_MOST_SEEDS = 60
_TURNS = 3
_MOSTLY = 0.6

Table = Array
"""For each cell the number of its affixes, or -1."""


class Classes(NamedTuple):
    """`tables` are by class, and `rules` by group. `by_rule` and `final` have the class of each
    lexeme, and `attested` what each class is worth to its attested forms."""

    tables: Array
    rules: dict[int, list[Clause]]
    by_rule: Array
    final: Array
    attested: Array


class Group:
    """The `lexemes` of one word class and frame, with the segmentations of their forms."""

    def __init__(
        self, lexemes: Array, forms: Segmentations, credits: Array, candidates: Candidates
    ) -> None:
        self.lexemes, self.candidates, self._all = lexemes, candidates.among(lexemes), forms
        places = np.full(len(forms.stems), -1)
        places[lexemes] = np.arange(len(lexemes))
        own = np.flatnonzero(places[forms.lexeme[forms.form]] >= 0)
        self._form, self._affixes = forms.form[own], forms.affixes[own]
        self._lexeme, self._cell = places[forms.lexeme[self._form]], forms.cell[self._form]
        # In a tie the longer stem wins, since the shortest words are the least regular.
        lengths = np.array([len(forms.stems[lexeme]) for lexeme in lexemes])[self._lexeme]
        self._worth = credits[own] * forms.weight[self._form] * (1 + 1e-4 * lengths)
        self._attested = self._worth * forms.is_attested[self._form]

    def votes(self, members: Array) -> Array:
        """What each pair of affixes is worth to these lexemes. The last number, for -1, is 0."""
        counted = members[self._lexeme]
        size = len(self._all.all_affixes) + 1
        return np.bincount(self._affixes[counted], self._worth[counted], size)

    def evidence(self, tables: Sequence[Table]) -> Evidence:
        fitting = [np.flatnonzero(table[self._cell] == self._affixes) for table in tables]
        size = len(self.lexemes)
        return Evidence(
            *(
                np.column_stack([np.bincount(self._lexeme[x], worth[x], size) for x in fitting])
                for worth in (self._worth, self._attested)
            )
        )

    def seeds(self, tables: Sequence[Table], chosen: Array) -> Iterator[Array]:
        """Lexemes of one class that would gain by the same other affixes, the best first."""
        fits = np.array(tables)[chosen[self._lexeme], self._cell] == self._affixes
        now = np.bincount(self._form[fits], self._worth[fits], len(self._all.lexeme))
        gains = self._worth - now[self._form]
        gaining = np.flatnonzero(gains > 0)
        kinds = self._affixes[gaining] * len(tables) + chosen[self._lexeme[gaining]]
        hopes = np.bincount(kinds, gains[gaining])
        for kind in np.argsort(-hopes, kind="stable")[:_MOST_SEEDS]:
            if hopes[kind] > costs.CELL:
                yield np.bincount(self._lexeme[gaining[kinds == kind]], None, len(chosen)) > 0


class ClassSearch:
    """For the `groups` of one word class, by their numbers. A subclass may add letters in front of
    its parent's suffixes only if `may_lengthen`: a change to the stem gets the first chance."""

    def __init__(self, groups: dict[int, Group], forms: Segmentations, may_lengthen: bool) -> None:
        self._groups, self._forms, self._may_lengthen = groups, forms, may_lengthen
        self._cells = int(forms.cell.max()) + 1
        self.tables: dict[int, list[Table]] = {}
        self.members: dict[int, Members] = {}

    def run(self, start: Array) -> None:
        """`start` has a first class for each lexeme."""
        chosen = {
            number: np.unique(start[group.lexemes], return_inverse=True)[1]
            for number, group in self._groups.items()
        }
        self._fit_tables(chosen)
        for number, group in self._groups.items():
            self._split(group, self.tables[number])
        for is_last in False, True:
            self.members = {number: self._assigned(number) for number in self._groups}
            if not is_last:
                self._fit_tables({number: found.final for number, found in self.members.items()})

    def _fit_tables(self, chosen: dict[int, Array]) -> None:
        """The largest class goes first, and the others follow it where they have no evidence."""
        tallies = [
            (number, self._groups[number].votes(classes == own))
            for number, classes in chosen.items()
            for own in np.unique(classes)
        ]
        tallies.sort(key=lambda tally: -tally[1].sum())
        self.tables = {number: [] for number in chosen}
        commonest = self._table(
            np.sum([votes for _, votes in tallies], axis=0), [np.full(self._cells, -1)], 0
        )[0]
        for number, votes in tallies:
            parents = [*self.tables[number], *self._all_tables()]
            table, _ = self._table(votes, parents or [commonest], costs.OWN_CELL if parents else 0)
            self.tables[number].append(table)

    def _all_tables(self) -> list[Table]:
        return [table for tables in self.tables.values() for table in tables]

    def _table(self, votes: Array, parents: Sequence[Table], margin: float) -> tuple[Table, Table]:
        """The affixes with the most votes, and the parent from which they differ least."""
        parent = max(parents, key=lambda table: votes[table].sum())
        voted = np.flatnonzero(votes)
        best = voted[best_of_each(self._forms.cell_of_affixes[voted], votes[voted])]
        cells = self._forms.cell_of_affixes[best]
        is_own = votes[best] - votes[parent[cells]] > margin
        table = parent.copy()
        table[cells[is_own]] = best[is_own]
        return table, parent

    def _split(self, group: Group, tables: list[Table]) -> None:
        """Add each table that pays."""
        now = group.evidence(tables)
        tried = set()
        for seed in list(group.seeds(tables, now.worth.argmax(axis=1))):
            best = Evidence(*(columns.max(axis=1) for columns in now))
            members = seed
            for _ in range(_TURNS):
                parents = [*tables, *self._all_tables()]
                table, parent = self._table(group.votes(members), parents, costs.CELL)
                new = group.evidence([table])
                members = new.worth[:, 0] - best.worth > costs.NOTICEABLE
            if table.tobytes() in tried or self._is_barred(table, parent, group.lexemes[members]):
                continue
            tried.add(table.tobytes())
            choice = Evidence(*(np.column_stack(both) for both in zip(best, new, strict=True)))
            if _pays(group.candidates, choice, costs.of_class(int((table != parent).sum()))):
                tables.append(table)
                now = Evidence(*(np.column_stack(both) for both in zip(now, new, strict=True)))

    def _is_barred(self, table: Table, parent: Table, members: Array) -> bool:
        """Slovene -ja, -ju, -jem are -a, -u, -em after a longer stem, like the -ué of `pagué`."""
        affixes = self._forms.all_affixes
        pairs = [(affixes[table[n]], affixes[parent[n]]) for n in np.flatnonzero(table != parent)]
        added = Counter(
            own.suffix.removesuffix(other.suffix)
            for own, other in pairs
            if other.suffix and own.suffix.endswith(other.suffix) and own.prefix == other.prefix
        )
        if self._may_lengthen or added.total() <= _MOSTLY * len(pairs):
            return False
        return (
            added.total() >= 3 * len(added) or len({self._forms.stems[n][-1] for n in members}) == 1
        )

    def _assigned(self, number: int) -> Members:
        """The members of a group's classes, after dropping those that do not pay."""
        group, tables = self._groups[number], self.tables[number]
        evidence = group.evidence(tables)
        while True:
            members = members_by(group.candidates, evidence)
            if len(tables) == 1:
                return members
            profits = [self._profit(number, own, evidence, members) for own in range(len(tables))]
            if min(profits) > 0:
                return members
            del tables[worst := int(np.argmin(profits))]
            evidence = Evidence(*(np.delete(columns, worst, axis=1) for columns in evidence))

    def _profit(self, number: int, own: int, evidence: Evidence, members: Members) -> float:
        group, tables = self._groups[number], self.tables[number]
        inside = members.final == own
        worth, attested = (
            columns[inside, own] - np.delete(columns[inside], own, axis=1).max(axis=1)
            for columns in evidence
        )
        others = [table for table in self._all_tables() if table is not tables[own]]
        parent = min(others, key=lambda table: (table != tables[own]).sum())
        cost = costs.of_class(int((parent != tables[own]).sum()))
        entries = costs.ENTRY * (members.by_rule[inside] != own).sum()
        profit = float(worth.sum() - cost - entries)
        is_shown = (attested > 0).sum() >= costs.WITNESSES
        is_barred = own > 0 and self._is_barred(tables[own], parent, group.lexemes[inside])
        return profit if is_shown and not is_barred else min(profit, 0)


def _pays(candidates: Candidates, choice: Evidence, cost: float) -> bool:
    """Whether the second column is worth a class, with the rules and entries for its members."""
    gains, attested = (columns[:, 1] - columns[:, 0] for columns in choice)
    if gains[gains > 0].sum() <= cost or (attested > 0).sum() < costs.WITNESSES:
        return False
    members = members_by(candidates, choice, default=0)
    without = np.where(
        candidates.can_be_listed, choice.worth[:, 0], at_least_an_entry(candidates, choice)[:, 0]
    )
    return bool((members.worth - without).sum() - members.cost > cost)


def joined(searches: Sequence[ClassSearch], groups: Sequence[Group], lexemes: int) -> Classes:
    """The classes of all word classes, numbered in one row."""
    tables: list[Table] = []
    attested = np.zeros(
        (lexemes, sum(len(x) for search in searches for x in search.tables.values()))
    )
    rules, by_rule, final = {}, np.zeros(lexemes, dtype=int), np.zeros(lexemes, dtype=int)
    for search in searches:
        for number, members in search.members.items():
            first = len(tables)
            rules[number] = [Clause(first + label, tests) for label, tests in members.clauses]
            by_rule[groups[number].lexemes] = first + members.by_rule
            final[groups[number].lexemes] = first + members.final
            tables += search.tables[number]
            attested[groups[number].lexemes, first : len(tables)] = members.attested
    return Classes(np.array(tables), rules, by_rule, final, attested)
