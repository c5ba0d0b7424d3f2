"""Numbered clauses, and the table that says which examples they cover."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.bits import Bits
from ilpmorph.support.numerics import Array

Test = tuple[int, ...]
"""Numbers of conditions, of which one must hold. Several make a set of letters."""


class Clause(NamedTuple):
    """Gives the label of this number to the examples that pass all its tests."""

    label: int
    tests: tuple[Test, ...]

    def asks(self, condition: int) -> bool:
        return (condition,) in self.tests

    def renumbered(self, numbers: Mapping[int, int]) -> "Clause":
        tests = (tuple(numbers.get(n, n) for n in test) for test in self.tests)
        return Clause(self.label, tuple(dict.fromkeys(tests)))


class Prices(NamedTuple):
    """Each condition's cost, its family, and whether it is more than a feature or a class.

    The conditions of one family above 0 exclude each other, and may be joined in a set.
    """

    costs: Array
    families: Array
    is_particular: Array

    def of(self, clause: Clause) -> float:
        """The cost of a clause's conditions."""
        further = costs.FURTHER_LETTER
        return float(
            sum(self.costs[its[0]] * (1 + further * (len(its) - 1)) for its in clause.tests)
        )

    def only(self, numbers: Array) -> "Prices":
        return Prices(*(column[numbers] for column in self))

    def with_invented(self, its_costs: Sequence[float]) -> "Prices":
        none = np.zeros(len(its_costs), dtype=int)
        pairs = zip(self, (np.array(its_costs), none, none > 0), strict=True)
        return Prices(*(np.append(old, new) for old, new in pairs))


class Table(NamedTuple):
    """`holds` has the examples of each condition, `has` those of each label, and `fits` those to
    which a label can be applied. Label 0 does nothing, and is the answer where no clause applies.

    `numbers` has each example's conditions, but not the invented ones from `invented` up.
    """

    bits: Bits
    holds: Array
    prices: Prices
    has: Array
    fits: Array
    numbers: Array
    invented: int

    @classmethod
    def of(
        cls, prices: Prices, weights: Array, numbers: Array, labels: Array, fits: Array
    ) -> "Table":
        """`numbers` has a row for each example, and `fits` a column."""
        bits, size = Bits(weights), len(prices.costs)
        has = bits.matrix(labels[:, None], len(fits))
        return cls(
            bits, bits.matrix(numbers, size), prices, has, bits.pack(fits) | has, numbers, size
        )

    @property
    def everyone(self) -> Array:
        return np.asarray(np.bitwise_or.reduce(self.has))

    def covered(self, clause: Clause) -> Array:
        mask: Array = self.fits[clause.label]
        for test in clause.tests:
            is_set = len(test) > 1
            mask = mask & (
                np.bitwise_or.reduce(self.holds[list(test)]) if is_set else self.holds[test]
            )
        return mask

    def right(self, clauses: Sequence[Clause], before: Array | None = None) -> Array:
        """The examples that a list gets right. `before` are those that are right without it."""
        right: Array = self.has[0] if before is None else before
        for clause in reversed(clauses):
            right = right ^ (self.covered(clause) & (right ^ self.has[clause.label]))
        return right

    def reached(self, clauses: Sequence[Clause], within: Array) -> Array:
        """The examples that come as far as each place in a list, and past its end."""
        return np.bitwise_and.accumulate([within, *(~self.covered(clause) for clause in clauses)])

    def owners(self, clauses: Sequence[Clause]) -> Array:
        """For each example, the place of the first clause that applies, or -1."""
        places = np.full(len(self.bits), -1)
        for place in reversed(range(len(clauses))):
            places[self.bits.unpack(self.covered(clauses[place]))] = place
        return places

    def dearer(self, surcharge: float) -> "Table":
        """The table in which all but features and classes cost more."""
        higher = self.prices.costs + surcharge * self.prices.is_particular
        return self._replace(prices=self.prices._replace(costs=higher))
