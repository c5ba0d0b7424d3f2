"""Who undergoes a change: some stems, or all but a few."""

from collections.abc import Collection, Sequence

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.changes.cell_sets import ALL_CELLS, Where
from ilpmorph.learners.grammar.who import Candidates, Evidence, Members, members_by, members_given
from ilpmorph.learners.grammar.who.decision_lists import Clause
from ilpmorph.learners.grammar.who.neighbours import by_neighbours
from ilpmorph.words.changes import VARIABLES, Change, X

NO, YES = 0, 1
_DOUBLING = Change("end", X, X + X)


def who_undergoes(
    change: Change, where: Where, stems: Candidates, evidence: Evidence, doubled: Collection[str]
) -> Members:
    """What any letter does goes by shape. `doubled` has the letters that are ever written twice."""
    if not literal_letters(change.old + change.new):
        stems = stems._replace(conditions=stems.conditions.by_shape_alone())
    if change == _DOUBLING:
        return _who_doubles(where, stems, evidence, doubled)
    return _some_or_most(change, where, stems, evidence)


def literal_letters(letters: Sequence[str]) -> int:
    """How many are no variables."""
    return sum(letter not in VARIABLES for letter in letters)


def _who_doubles(
    where: Where, stems: Candidates, evidence: Evidence, doubled: Collection[str]
) -> Members:
    """No English word has `xx`, so `fixed` says nothing against the rule that gives `stopped`."""
    names = enumerate(stems.conditions.names)
    single = [n for n, (kind, x) in names if kind == "last_letter" and x not in doubled]
    may_double = ~stems.conditions.passes(tuple(single))
    heard = stems._replace(are_heard=stems.are_heard & may_double)
    who = _some_or_most(_DOUBLING, where, heard, evidence)
    denied = (who.by_rule == YES) & (evidence.attested[:, YES] < 0) & ~may_double
    if not denied.any():
        return who
    test = tuple(n for n in single if stems.conditions.passes((n,))[denied].any())
    excepting = members_given(stems, evidence, [Clause(NO, (test,)), *who.clauses])
    return excepting._replace(profit=who.profit + costs.ENTRY * denied.sum())


def _some_or_most(change: Change, where: Where, stems: Candidates, evidence: Evidence) -> Members:
    """A change of the last letter that some next letters call for is likely to be a matter of
    spelling, and so to hold of all."""
    edges = ["class", change.where] if change.where in ("start", "end") else []
    some = by_neighbours(members_by(stems, evidence, NO), stems, evidence, edges)
    touches_suffix = change.where == "end" and change.old[-1:] not in list(VARIABLES)
    is_spelling = (
        touches_suffix and where.cells == ALL_CELLS and isinstance(where.before, frozenset)
    )
    gains, majority = evidence.worth[:, YES], 1 if is_spelling else costs.MAJORITY
    if (gains > 0).sum() < majority * (gains < 0).sum():
        return some
    most = by_neighbours(members_by(stems, evidence, YES), stems, evidence, edges)
    profit = most.profit + (costs.NOTICEABLE if is_spelling else -costs.EVERY_STEM)
    return max(some, most._replace(profit=profit), key=lambda who: who.profit)
