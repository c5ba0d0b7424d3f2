"""XMAS's string productions, and what they do to a word."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from ilpmorph.learners.swap import Swap
from ilpmorph.rules.terms import Letters

Slot = frozenset[str]
"""The letters that may stand in one place of a window."""
Window = tuple[Slot, ...]
"""Slots, going outward from the change."""

BOUNDARY = ""
EDGE: Slot = frozenset({BOUNDARY})
ANY: Slot = frozenset()
Specificity = tuple[int, int]


class Change(NamedTuple):
    """Mann → Männer has the inner swap a → ä and the back swap ∅ → er."""

    front: Swap = Swap()
    inner: Swap = Swap()
    back: Swap = Swap()

    @property
    def is_infix(self) -> bool:
        """Whether anything changes inside the word, as in `sing` → `sang`."""
        return bool(self.inner.old or self.inner.new)

    def size(self) -> int:
        """The number of letters that a word must have for the change to apply."""
        return len(self.front.old) + len(self.inner.old) + len(self.back.old)

    def stem_of(self, word: Letters) -> Letters:
        """The word less the affixes that go; empty if it lacks them."""
        start, end = len(self.front.old), len(word) - len(self.back.old)
        fits = end > 0 and word[end:] == self.back.old and word[:start] == self.front.old
        return word[start:end] if fits else ()


@dataclass(frozen=True)
class Production:
    """A change with its conditions. The windows lie on either side of an inner swap; without
    one, `left` lies before the back swap and `right` after the front swap."""

    change: Change
    left: Window = ()
    right: Window = ()
    features: tuple[str, ...] = ()

    def reversed(self) -> Production:
        """The same production, read from right to left."""
        return replace(self, change=Change(*(Swap(new, old) for old, new in self.change)))

    def specificity(self) -> Specificity:
        """Of two productions that match, more features win, and then more letters."""
        return len(self.features), self.change.size() + len(self.left) + len(self.right)

    def apply(self, word: Letters) -> Letters | None:
        """The changed word, if the letters fit. The features are the caller's to check."""
        front, inner, back = self.change
        if not (stem := self.change.stem_of(word)):
            return None
        if not self.change.is_infix:
            fits = _fits(self.left, stem[::-1]) and _fits(self.right, stem)
            return front.new + stem + back.new if fits else None
        for start in range(len(stem) - len(inner.old), -1, -1):
            before, after = stem[:start], stem[start + len(inner.old) :]
            if (
                stem[start : start + len(inner.old)] == inner.old
                and _fits(self.left, before[::-1])
                and _fits(self.right, after)
                and (before or after or inner.new)
            ):
                return front.new + before + inner.new + after + back.new
        return None


def _fits(window: Window, letters: Letters) -> bool:
    for place, slot in enumerate(window):
        if place == len(letters):
            return slot == EDGE
        if slot and letters[place] not in slot:
            return False
    return True
