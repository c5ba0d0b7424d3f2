"""Sets of small numbers as the bits of an integer."""

from collections.abc import Iterator


def members(mask: int) -> Iterator[int]:
    """The numbers in a set, ascending: 0 and 2 for `0b101`."""
    bits = bin(mask)[:1:-1]
    place = bits.find("1")
    while place >= 0:
        yield place
        place = bits.find("1", place + 1)
