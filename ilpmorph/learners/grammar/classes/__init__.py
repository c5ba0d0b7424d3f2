"""Inflection classes: each has a table of affixes, and each lexeme is in one.

At first the lemmas with one ending are one class. Affixes that a class lacks suggest a new one,
whose table and members are then fitted by turns. It is kept if the forms that it mends pay for it.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.classes.tables import Table, fitted, replacements
from ilpmorph.learners.grammar.cuts.segmentations import NO_AFFIXES, Segmentations, parted
from ilpmorph.learners.grammar.who import (
    Candidates,
    Evidence,
    Members,
    members_by,
    members_given,
)
from ilpmorph.learners.grammar.who.decision_lists import Clause
from ilpmorph.learners.grammar.who.neighbours import by_neighbours
from ilpmorph.support.numerics import Array

_MOST_SEEDS, _MOST_SHAPES = 60, 15
_PASSES = 2
_WHILE_GROWING = 0.05
"""The evidence that a class in the making needs for an affix, until it has its members."""
_MOSTLY, _NEARLY_ALL = 0.6, 0.75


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
        self._code = forms.inventory.codes[self._affixes]
        # In a tie the longer stem wins, since the shortest words are the least regular.
        lengths = np.array([len(forms.stems[lexeme]) for lexeme in lexemes])[self._lexeme]
        self._worth = credits[own] * forms.weight[self._form] * (1 + 1e-4 * lengths)
        self._attested = self._worth * forms.is_attested[self._form]

    def votes(self, members: Array) -> Array:
        """What each pair of affixes is worth to these lexemes. The last number, for -1, is 0."""
        counted = members[self._lexeme]
        size = len(self._all.inventory.affixes) + 1
        return np.bincount(self._affixes[counted], self._worth[counted], size)

    def evidence(self, tables: Sequence[Table]) -> Evidence:
        fitting = [np.flatnonzero(table[self._cell] == self._code) for table in tables]
        size = len(self.lexemes)
        return Evidence(
            *(
                np.column_stack([np.bincount(self._lexeme[x], worth[x], size) for x in fitting])
                for worth in (self._worth, self._attested)
            )
        )

    def followers(self, table: Table) -> Array:
        """Whether most attested forms of each lexeme have the table's affixes."""
        forms, fitting = self._all, self._form[table[self._cell] == self._code]
        have, had = (
            np.bincount(forms.lexeme[x], forms.is_attested[x], len(forms.stems))[self.lexemes]
            for x in (fitting, slice(None))
        )
        return have >= _NEARLY_ALL * had

    def seeds(self, tables: Sequence[Table], chosen: Array) -> Iterator[Array]:
        """Lexemes of one class that would gain by the same other affixes, the best first."""
        fits = np.array(tables)[chosen[self._lexeme], self._cell] == self._code
        now = np.bincount(self._form[fits], self._worth[fits], len(self._all.lexeme))
        gains = self._worth - now[self._form]
        gaining = np.flatnonzero(gains > 0)
        kinds = self._affixes[gaining] * len(tables) + chosen[self._lexeme[gaining]]
        lacking = np.zeros(len(now))
        np.maximum.at(lacking, self._form, gains)
        yield from self._of_like_shape(
            np.bincount(self._all.lexeme, lacking, len(self._all.stems))[self.lexemes]
        )
        hopes = np.bincount(kinds, gains[gaining])
        for kind in np.argsort(-hopes, kind="stable")[:_MOST_SEEDS]:
            if hopes[kind] > costs.AFFIX:
                yield np.bincount(self._lexeme[gaining[kinds == kind]], None, len(chosen)) > 0

    def _of_like_shape(self, lacking: Array) -> Iterator[Array]:
        """Lexemes that have a shape in common, and are served worse than the others."""
        holding, prices = self.candidates.conditions.holding, self.candidates.conditions.costs
        excess = np.repeat(lacking - lacking.mean(), holding.shape[1])
        hopes = np.bincount(holding.ravel(), excess, len(prices)) - prices
        for condition in np.argsort(-hopes, kind="stable")[:_MOST_SHAPES]:
            if hopes[condition] > costs.CLASS:
                yield (holding == condition).any(axis=1)


class ClassSearch:
    """For the `groups` of one word class, by their numbers. A subclass may add letters in front of
    its parent's suffixes only if `may_lengthen`: a change to the stem gets the first chance."""

    def __init__(
        self, groups: dict[int, Group], forms: Segmentations, cells: int, may_lengthen: bool
    ) -> None:
        self._groups, self._forms, self._may_lengthen = groups, forms, may_lengthen
        self._cells = cells
        self.tables: dict[int, list[Table]] = {}
        self.members: dict[int, Members] = {}

    def run(self, start: Array) -> None:
        """`start` has a first class for each lexeme."""
        chosen = {
            number: np.unique(start[group.lexemes], return_inverse=True)[1]
            for number, group in self._groups.items()
        }
        for _ in range(_PASSES):
            for number, classes in self._fit_tables(chosen).items():
                self._split(self._groups[number], self.tables[number], classes)
            chosen = {number: self._assigned(number).final for number in self._groups}
        self._fit_tables(chosen)
        self.members = {number: self._assigned(number) for number in self._groups}

    def run_without_tables(self, known: int) -> None:
        """Each group is a class, but that the first `known` lexemes each have their own. A new word
        is like the one with the most forms."""
        chosen = {}
        for number, group in self._groups.items():
            sizes = np.bincount(
                self._forms.lexeme, self._forms.is_attested, len(self._forms.stems)
            )[group.lexemes]
            ranks = np.argsort(np.argsort(-sizes, kind="stable"))
            chosen[number] = np.where(group.lexemes < known, ranks, 0)
        self._fit_tables(chosen, in_order=True)
        for number, final in chosen.items():
            attested = np.eye(len(self.tables[number]))[final]
            self.members[number] = Members([Clause(0, ())], 0 * final, final, 0, attested)

    def _fit_tables(self, chosen: dict[int, Array], in_order: bool = False) -> dict[int, Array]:
        """The largest class goes first, and the others follow it where they have no evidence. Gives
        the classes their new numbers."""
        tallies = [
            (number, classes == own, self._groups[number].votes(classes == own))
            for number, classes in chosen.items()
            for own in np.unique(classes)
        ]
        tallies.sort(key=lambda tally: 0 if in_order else -tally[2].sum())
        self.tables = {number: [] for number in chosen}
        inventory, empty = self._forms.inventory, np.full(self._cells, NO_AFFIXES)
        commonest, _ = fitted(inventory, np.sum([x for *_, x in tallies], axis=0), [empty], 0)
        renumbered = {number: classes.copy() for number, classes in chosen.items()}
        for number, members, votes in tallies:
            parents = [*self.tables[number], *self._all_tables()]
            margin = costs.OWN_AFFIX if parents else 0
            renumbered[number][members] = len(self.tables[number])
            self.tables[number].append(fitted(inventory, votes, parents or [commonest], margin)[0])
        return renumbered

    def _all_tables(self) -> list[Table]:
        return [table for tables in self.tables.values() for table in tables]

    def _split(self, group: Group, tables: list[Table], chosen: Array) -> None:
        """Add each table that pays, beside the class that is `chosen` for each lexeme."""
        now = Evidence(*(x[np.arange(len(chosen)), chosen] for x in group.evidence(tables)))
        tried = {table.tobytes() for table in tables}
        for members in list(group.seeds(tables, chosen)):
            for margin in _WHILE_GROWING, _WHILE_GROWING, costs.AFFIX, costs.AFFIX:
                parents = [*tables, *self._all_tables()]
                table, parent = fitted(self._forms.inventory, group.votes(members), parents, margin)
                new = group.evidence([table])
                members = new.worth[:, 0] - now.worth > costs.NOTICEABLE
            if table.tobytes() in tried or self._is_barred(table, parent, group.lexemes[members]):
                continue
            tried.add(table.tobytes())
            choice = Evidence(*(np.column_stack(both) for both in zip(now, new, strict=True)))
            if found := _joining(
                group.candidates, choice, costs.of_class(replacements(table, parent))
            ):
                tables.append(table)
                now = Evidence(*(x[np.arange(len(chosen)), found.final] for x in choice))

    def _is_barred(self, table: Table, parent: Table, members: Array) -> bool:
        """Slovene -ja, -ju, -jem are -a, -u, -em after a longer stem, like the -ué of `pagué`."""
        if self._may_lengthen:
            return False
        spelled, differs = self._forms.inventory.spelled, table != parent
        pairs = list(zip(spelled(table[differs]), spelled(parent[differs]), strict=True))
        stems, most = [self._forms.stems[n] for n in members], _MOSTLY * len(pairs)
        before = sum(own[0].startswith(other[0]) and own[1] == other[1] for own, other in pairs)
        after = Counter(
            own[1].removesuffix(other[1])
            for own, other in pairs
            if other[1] and own[1].endswith(other[1]) and own[0] == other[0]
        )
        if after.total() > most:
            return after.total() >= 3 * len(after) or len({stem[-1] for stem in stems}) == 1
        return before > most and len({stem[0] for stem in stems}) == 1

    def _assigned(self, number: int) -> Members:
        """The members of a group's classes, after dropping those that do not pay."""
        group, tables = self._groups[number], self.tables[number]
        while True:
            evidence, count = group.evidence(tables), len(tables)
            members = members_by(group.candidates, evidence)
            members = by_neighbours(members, group.candidates, evidence, self._edges(tables))
            self._merge_idle(number, evidence, members)
            if len(tables) == count:
                return members

    def _merge_idle(self, number: int, evidence: Evidence, members: Members) -> None:
        """A class that does not pay hands its clauses to its rival, so that the next one is judged
        without learning the list anew."""
        group, tables = self._groups[number], self.tables[number]
        followers = [group.followers(table) for table in tables]
        while len(tables) > 1:
            sizes = np.bincount(members.final, minlength=len(tables))
            profit = partial(self._profit, number, evidence, members)
            least, idle = (
                min((profit(own, followers[own]), own) for own in range(len(tables)))
                if sizes.all()
                else (0, int(sizes.argmin()))
            )
            if least > 0:
                return
            heir = _rival(evidence, (members.final == idle) | (members.by_rule == idle), idle)
            del tables[idle], followers[idle]
            labels = [*range(idle), heir - (heir > idle), *range(idle, len(tables))]
            clauses = [Clause(labels[label], tests) for label, tests in members.clauses]
            evidence = Evidence(*(np.delete(columns, idle, axis=1) for columns in evidence))
            members = members_given(group.candidates, evidence, clauses)

    def _edges(self, tables: Sequence[Table]) -> list[str]:
        """The edges of the stem at which these tables differ."""
        sides = zip(("start", "end"), parted(np.array(tables)), strict=True)
        return [edge for edge, affixes in sides if (affixes != affixes[0]).any()]

    def _profit(
        self, number: int, evidence: Evidence, members: Members, own: int, followers: Array
    ) -> float:
        """What would be lost if the class were merged with the one that suits it best."""
        group, tables = self._groups[number], self.tables[number]
        inside = members.final == own
        rival = _rival(evidence, inside, own)
        worth, attested = (x[inside, own] - x[inside, rival] for x in evidence)
        others = [table for table in self._all_tables() if table is not tables[own]]
        parent = min(others, key=lambda table: (table != tables[own]).sum())
        cost = costs.of_class(replacements(tables[own], parent))
        entries = costs.ENTRY * (members.by_rule[inside] != own).sum()
        profit = float(worth.sum() - cost - entries)
        witnesses = (attested > 0) & followers[inside]
        is_shown = witnesses.sum() >= costs.WITNESSES  # two suppletive verbs make no class
        is_barred = own > 0 and self._is_barred(tables[own], parent, group.lexemes[inside])
        return profit if is_shown and not is_barred else min(profit, 0)


def _rival(evidence: Evidence, members: Array, own: int) -> int:
    """The other class that suits these members best."""
    totals = evidence.worth[members].sum(axis=0)
    totals[own] = -np.inf
    return int(totals.argmax())


def _joining(candidates: Candidates, choice: Evidence, cost: float) -> Members | None:
    """Those who take the second column, if it is worth a class with their rules and entries."""
    gains, attested = (columns[:, 1] - columns[:, 0] for columns in choice)
    if gains[gains > 0].sum() <= cost or (attested > 0).sum() < costs.WITNESSES:
        return None
    members = members_by(candidates, choice, default=0)
    return members if members.profit > cost else None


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
