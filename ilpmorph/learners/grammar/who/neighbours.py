"""Rules on the letters beside an affix, for classes and changes that have few members.

Three Polish nouns in -ka and -ga cost less to list than a clause does. But if no other noun has
those letters, that is hardly chance, and a textbook would state the rule.
"""

from collections.abc import Collection, Iterator
from math import comb

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.who import Candidates, Evidence, Members, members_given
from ilpmorph.learners.grammar.who.conditions import Conditions, Test
from ilpmorph.learners.grammar.who.decision_lists import Clause
from ilpmorph.support.numerics import Array

_KINDS = {
    "end": ("last_letter", "stem_ends"),
    "start": ("first_letter", "stem_begins"),
    "class": ("in_class", ""),
}


def by_neighbours(
    members: Members, candidates: Candidates, evidence: Evidence, edges: Collection[str]
) -> Members:
    """With clauses on these `edges` of the stem in place of entries, where the lemmas are few
    and none is made up. The edge `class` stands for the lemma's inflection class."""
    shown = np.flatnonzero(np.ptp(evidence.attested, axis=1))
    if len(shown) > costs.FEW_LEMMAS or not candidates.can_be_listed.all():
        return members
    conditions = candidates.conditions.among(shown)
    for label in np.unique(members.final[members.final != members.by_rule]).tolist():
        inside = members.final[shown] == label
        tests = (test for edge in edges for test in _tests(conditions, inside, *_KINDS[edge]))
        for _, test in sorted(x for x in tests if x[0] <= costs.COINCIDENCE):
            clauses = [Clause(label, (test,)), *members.clauses]
            longer = members_given(candidates, evidence, clauses)
            if (longer.by_rule == label).sum() >= (
                members.by_rule == label
            ).sum() + costs.WITNESSES:
                members = longer._replace(profit=members.profit)
    return members


def _tests(
    conditions: Conditions, inside: Array, letter: str, run: str
) -> Iterator[tuple[float, Test]]:
    """Those that no outsider passes, each with the chance of finding one so good for any lemmas:
    the set of all the members' letters, and each letter or run of letters alone."""
    size, members = len(inside), int(inside.sum())
    holders = np.bincount(conditions.holding.ravel(), minlength=len(conditions.names))
    own = np.bincount(conditions.holding[inside].ravel(), minlength=len(conditions.names))
    letters, runs = (
        [n for n in np.flatnonzero(holders).tolist() if conditions.names[n].kind == kind]
        for kind in (letter, run)
    )
    if letters and members > costs.WITNESSES and all(own[n] in (0, holders[n]) for n in letters):
        yield share_of_unions(holders[letters], members), tuple(n for n in letters if own[n])
    for n in (n for n in letters + runs if own[n] == holders[n] >= costs.WITNESSES):
        rivals = int((holders[letters + runs] == own[n]).sum())
        yield rivals * comb(members, own[n]) / comb(size, own[n]), (n,)


def share_of_unions(groups: Array, members: int) -> float:
    """Of all ways to pick so many items, the share that takes whole groups of these sizes."""
    ways = [1] + [0] * members
    for size in groups.tolist():
        ways = [x + (ways[n - size] if n >= size else 0) for n, x in enumerate(ways)]
    return ways[members] / comb(groups.sum(), members)
