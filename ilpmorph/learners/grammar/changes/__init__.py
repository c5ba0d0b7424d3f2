"""Changes to stems, each stated once: what it does, where, and who undergoes it.

Each stem that comes out wrong suggests changes. Where and who are then fitted by turns, and the
change that mends the most for its cost is taken.
"""

import heapq
from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.changes.cell_sets import ALL_CELLS, CellSet, Contexts, Where
from ilpmorph.learners.grammar.changes.repairs import KINDS, Repairs
from ilpmorph.learners.grammar.changes.undergoers import YES, literal_letters, who_undergoes
from ilpmorph.learners.grammar.cuts.segmentations import Segmentations
from ilpmorph.learners.grammar.who import Candidates, Evidence, Members, members_given
from ilpmorph.learners.grammar.who.decision_lists import Clause
from ilpmorph.support.numerics import Array
from ilpmorph.words.changes import VARIABLES, Change

_NEARLY_BEST = 0.8
_FORMS_OF_A_LONE_WITNESS = 3


class Statement(NamedTuple):
    """`forms` are those that it alters unless an earlier change of its kind does, and `profit` is
    what it mends beyond its cost."""

    what: Change
    where: Where
    who: Members
    forms: Array
    profit: float
    is_lone: bool = False


class _Stakes(NamedTuple):
    """What each of some forms would gain by a change."""

    forms: Array
    gains: Array


class ChangeSearch:
    """Of the `statements`, the first that applies wins over others of its kind."""

    def __init__(
        self, forms: Segmentations, repairs: Repairs, contexts: Contexts, candidates: Candidates
    ) -> None:
        self._forms, self._repairs = forms, repairs
        self._contexts, self._candidates = contexts, candidates
        self._joint_cells: list[CellSet] = []
        self.statements: list[Statement] = []

    def run(self, is_final: bool) -> None:
        self._add()
        self._revise()
        if is_final:
            self._add()
            if self._forms.is_attested.all():
                self._add_lone_changes()
            self._revise()

    def stems(self) -> Array:
        """The variant that the changes make for each form, or -2 if no form has it."""
        applied = np.zeros((len(KINDS), len(self._forms.lexeme)), dtype=int)
        for number, statement in reversed(list(enumerate(self.statements, 1))):
            applied[KINDS.index(statement.what.where), statement.forms] = number
        stems, altered = self._forms.lexeme.copy(), np.flatnonzero(applied.any(axis=0))
        cases = np.vstack([stems[altered], applied[:, altered]])
        distinct, places = np.unique(cases, axis=1, return_inverse=True)
        stems[altered] = np.array([self._variant(*case) for case in distinct.T.tolist()], int)[
            places.ravel()
        ]
        return stems

    def _variant(self, lexeme: int, *numbers: int) -> int:
        letters = self._forms.stems[lexeme]
        for number in filter(None, numbers):
            letters = self.statements[number - 1].what.apply(letters) or letters
        return self._forms.number_of(lexeme, letters)

    def _add(self) -> None:
        """A change waits in a queue under what it gained last, so that few are fitted again."""
        shown = (x for x in self._repairs.mending if self._repairs.witnesses(x) >= costs.WITNESSES)
        queue = sorted((-self._hope(change), change) for change in shown)
        while queue and queue[0][0] < 0:
            _, change = heapq.heappop(queue)
            rival = -_NEARLY_BEST * queue[0][0] if queue else 0
            if (hope := self._hope(change)) <= max(rival, 0):
                heapq.heappush(queue, (-hope if hope < rival or hope <= 0 else 0, change))
                continue
            if not (statement := self._fitted(change)):
                continue
            if not queue or statement.profit >= -queue[0][0] - 1e-6:
                self._insert(statement)
            heapq.heappush(queue, (-statement.profit, change))

    def _revise(self) -> None:
        """Each change is fitted afresh, now that the others are known, or dropped."""
        self._joint_cells = list(self._cells_fitted_together())
        for old in [statement for statement in self.statements if not statement.is_lone]:
            self.statements = [statement for statement in self.statements if statement is not old]
            self._apply(old.what.where)
            if new := self._fitted(old.what):
                self._insert(new)

    def _cells_fitted_together(self) -> Iterator[CellSet]:
        """Changes that are made in the same places may afford better cells than each alone."""
        groups: dict[Where, list[_Stakes]] = defaultdict(list)
        for statement in self.statements:
            forms = np.flatnonzero(np.isin(self._forms.lexeme, self._forms.lexeme[statement.forms]))
            gains = self._repairs.gains(statement.what, forms, np.isin(forms, statement.forms))
            groups[statement.where].append(_Stakes(forms, gains))
        for stakes in (group for group in groups.values() if len(group) > 1):
            forms, gains = map(np.concatenate, zip(*stakes, strict=True))
            yield self._contexts.best(forms, gains, ())[0].cells

    def _insert(self, statement: Statement) -> None:
        self.statements.insert(self._place_of(statement.what), statement)
        self._apply(statement.what.where)

    def _place_of(self, change: Change) -> int:
        """The more particular change goes first, as `tt` → `t` does before `t` → `d`."""
        return sum(
            literal_letters(other.what.old) > literal_letters(change.old)
            for other in self.statements
        )

    def _apply(self, kind: str) -> None:
        own = (x for x in reversed(self.statements) if x.what.where == kind)
        self._repairs.make(kind, ((statement.what, statement.forms) for statement in own))

    def _hope(self, change: Change) -> float:
        return self._repairs.most_gain(change) - _cost(change) - costs.EVERY_STEM

    def _stakes(self, change: Change) -> tuple[Array, _Stakes]:
        """The forms whose stem it fits, and the stakes of those that no earlier change takes."""
        fits = np.array(change.fits(self._forms.stems))[self._forms.lexeme]
        is_open = fits & (self._repairs.weight > 0)
        for earlier in self.statements[: self._place_of(change)]:
            if earlier.what.where == change.where:
                is_open[earlier.forms] = False
        forms = np.flatnonzero(is_open)
        return np.flatnonzero(fits), _Stakes(forms, self._repairs.gains(change, forms))

    def shared_cells(self) -> list[CellSet]:
        used = (statement.where.cells for statement in self.statements)
        return [cells for cells in dict.fromkeys([*self._joint_cells, *used]) if cells != ALL_CELLS]

    def _where(self, change: Change, stakes: _Stakes, members: Array) -> tuple[Where, float]:
        """Guesses miss a change in the cells where the corpus has not shown it. They must not turn
        `c → qu before e` into a list of cells."""
        counted, is_attested = members[self._forms.lexeme[stakes.forms]], self._forms.is_attested
        forms, gains = stakes.forms[counted], stakes.gains[counted]
        where, cost = self._contexts.best(forms, gains, self.shared_cells())
        if where.cells == ALL_CELLS or change.where != "end" or is_attested.all():
            return where, cost
        return self._contexts.before_letters(forms, gains * is_attested[forms]) or (where, cost)

    def _evidence(self, stakes: _Stakes, where: Where) -> Evidence:
        gains = stakes.gains * self._contexts.holds(where, stakes.forms)
        lexemes, size = self._forms.lexeme[stakes.forms], len(self._forms.stems)
        totals = (
            np.bincount(lexemes, x, size)
            for x in (gains, gains * self._forms.is_attested[stakes.forms])
        )
        return Evidence(*(np.column_stack([np.zeros(size), total]) for total in totals))

    def _fitted(self, change: Change) -> Statement | None:
        """The best statement of a change, if it pays."""
        fitting, stakes = self._stakes(change)
        members = np.zeros(len(self._forms.stems), dtype=bool)
        members[self._forms.lexeme[stakes.forms[stakes.gains > 0]]] = True
        best, tried, lexemes = None, set(), np.flatnonzero(np.bincount(self._forms.lexeme[fitting]))
        for turn in range(3):
            where, where_cost = self._where(change, stakes, members)
            if where in tried:
                continue
            evidence, cost = self._evidence(stakes, where), _cost(change) + where_cost
            members = evidence.worth[:, YES] > 0
            is_shown = (evidence.attested[members, YES] > 0).sum() >= costs.WITNESSES
            if not is_shown or evidence.worth[members, YES].sum() <= cost + costs.EVERY_STEM:
                break
            if turn:
                tried.add(where)
                of_fitting = Evidence(*(columns[lexemes] for columns in evidence))
                candidates = self._candidates.among(lexemes)
                who = who_undergoes(change, where, candidates, of_fitting, self._forms.doubled)
                who = who.spread(lexemes, len(members))
                members = who.final == YES
                if members.any() and who.profit - cost > (best.profit if best else 0):
                    best = self._statement(change, where, who, fitting, who.profit - cost)
        return None if best is None or self._is_said(best) else best

    def _statement(
        self, change: Change, where: Where, who: Members, fitting: Array, profit: float
    ) -> Statement:
        applies = self._contexts.holds(where, fitting) & (
            who.final[self._forms.lexeme[fitting]] == YES
        )
        return Statement(change, where, who, fitting[applies], profit)

    def _is_said(self, new: Statement) -> bool:
        """A change never stands twice for the same lemmas."""
        lexemes = np.unique(self._forms.lexeme[new.forms])
        same = [old for old in self.statements if old.what == new.what]
        return (
            not len(lexemes)
            or len(same) > 2
            or any((old.who.final[lexemes] == YES).mean() > 0.5 for old in same)
        )

    def _add_lone_changes(self) -> None:
        """One lemma's change holds of all stems like it, if it works as the other changes do and
        nothing speaks against it: `ranta`, `rannan` beside `katu`, `kadun`."""
        particular = (
            x for x in self._repairs.mending if _is_beside_a_consonant(x, self._contexts.vowels)
        )
        for change in sorted(particular, key=lambda x: (_cost(x), x)):
            is_hopeful = self._repairs.witnesses(change) and self._hope(change) > 0
            if is_hopeful and (lone := self._lone(change)):
                self._insert(lone)

    def _lone(self, change: Change) -> Statement | None:
        fitting, stakes = self._stakes(change)
        where, _ = self._where(change, stakes, np.ones(len(self._forms.stems), dtype=bool))
        evidence = self._evidence(stakes, where)
        gains, witness = evidence.attested[:, YES], evidence.attested[:, YES].argmax()
        if gains[witness] <= 0 or gains.min() < 0:
            return None
        own = self._forms.of_lexeme(int(witness))
        own = own[self._forms.is_attested[own]]
        altered = self._contexts.holds(where, own)
        is_gradation = self._contexts.vowels.isdisjoint(change.old + change.new)
        is_usual = altered.mean() > 0.5 or (is_gradation and where.cells in self.shared_cells())
        is_shown = altered.sum() >= _FORMS_OF_A_LONE_WITNESS
        if not (is_usual and is_shown and self._repairs.makes_right(change, own, altered)):
            return None
        who = members_given(self._candidates, evidence, [Clause(YES, ())])
        return self._statement(change, where, who, fitting, 0)._replace(is_lone=True)


def _cost(change: Change) -> float:
    letters = (
        literal_letters(change.old + change.new)
        + (len(change.old) - literal_letters(change.old)) ** 2
    )
    return costs.CHANGE + costs.CHANGED_LETTER * letters + costs.PLACE[change.where]


def _is_beside_a_consonant(change: Change, vowels: Collection[str]) -> bool:
    """Whether it spells out a letter that changes, and a consonant that stays."""
    old, new = change.old.strip(VARIABLES), change.new.strip(VARIABLES)
    kept = {old[0]} & {new[:1]} | {old[-1]} & {new[-1:]} if len(old) == 2 else set()
    return change.where == "end" and any(letter not in vowels for letter in kept)
