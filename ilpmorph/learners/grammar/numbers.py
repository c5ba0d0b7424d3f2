"""Numbering things, so that they can index arrays."""

from typing import TypeVar

Thing = TypeVar("Thing")


class Numbers(dict[Thing, int]):
    """Gives each new key the next number."""

    def __missing__(self, key: Thing) -> int:
        self[key] = len(self)
        return self[key]
