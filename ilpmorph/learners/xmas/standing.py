"""Which production wins each training word, while productions are being added."""

from dataclasses import dataclass, field
from functools import reduce
from operator import or_

from ilpmorph.learners.xmas.productions import Specificity


@dataclass
class Standing:
    """The words that are answered rightly, and how specific each word's winning production is."""

    right: int = 0
    _held_at: dict[Specificity, int] = field(default_factory=dict)
    _held_by: dict[int, int] = field(default_factory=dict)
    _rank: int = -1  # of the operator at work; -1 holds what was settled beforehand
    _lost_on_ties: int = 0

    def start_round(self) -> None:
        self._lost_on_ties = self.answered() & ~self._held_by.get(-1, 0)

    def move_to(self, rank: int) -> None:
        """Turn to the next rarer operator, which wins ties against the commoner ones."""
        self._rank = rank
        self._lost_on_ties &= ~self._held_by.get(rank, 0)

    def answered(self) -> int:
        """The words that some production has won."""
        return reduce(or_, self._held_at.values(), 0)

    def beyond_reach(self, specificity: Specificity) -> int:
        """The words that a new production this specific cannot take from their winner."""
        above = (words for level, words in self._held_at.items() if level > specificity)
        return reduce(or_, above, self._held_at.get(specificity, 0) & self._lost_on_ties)

    def award(self, words: int, right: int, specificity: Specificity) -> None:
        """Give `words` to a new production, which is correct on those in `right`."""
        self.right = self.right & ~words | words & right
        self._lost_on_ties &= ~words
        _move(self._held_at, words, specificity)
        _move(self._held_by, words, self._rank)


def _move[Holder](holders: dict[Holder, int], words: int, winner: Holder) -> None:
    for holder, held in holders.items():
        holders[holder] = held & ~words
    holders[winner] = holders.get(winner, 0) | words
