"""The unit of change in PRISM's instructions and XMAS's productions."""

from typing import NamedTuple

from ilpmorph.rules.terms import Letters


class Swap(NamedTuple):
    """Letters that go, and those that come in their place."""

    old: Letters = ()
    new: Letters = ()

    def mirrored(self) -> Swap:
        """The swap for words read backwards, which makes a prefix a suffix."""
        return Swap(self.old[::-1], self.new[::-1])
