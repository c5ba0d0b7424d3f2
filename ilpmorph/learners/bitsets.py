"""Sets of small numbers as the bits of an integer."""

from collections.abc import Iterator, Sequence


def mask_of(places: Sequence[int]) -> int:
    """The set of the numbers in an ascending list."""
    if len(places) < 8:
        return sum([1 << place for place in set(places)])
    bits = bytearray(b"0" * (places[-1] + 1))
    for place in places:
        bits[place] = 49
    return int(bits[::-1], 2)


def members(mask: int) -> Iterator[int]:
    """The numbers in a set, ascending: 0 and 2 for `0b101`."""
    bits = bin(mask)[:1:-1]
    place = bits.find("1")
    while place >= 0:
        yield place
        place = bits.find("1", place + 1)
