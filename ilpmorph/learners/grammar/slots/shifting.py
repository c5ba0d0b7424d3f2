"""Moving letters from slot to slot while that shortens the rules that the slots would need.

Peeling is greedy, and with thousands of shapes it may leave Swahili `zi` as `z` and `i`, or put
the `na` of the present among the subjects.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache, partial

import numpy as np

from ilpmorph.support.numerics import Array

_LEAST_USES = 4
_MAX_FEATURES = 5
_ROUNDS = 6
# In rules: asking for a feature, and for the lack of one.
_PRESENT, _ABSENT = 0.1, 0.6
_MISFIT_POWER = 0.7
"""Affixes that no rule explains cost less than one each, since a class of lemmas may."""

Slot = dict[str, int]
"""For each piece, the empty one too, a bit for each affix that has it."""


def shifted(slots: list[list[str]], features: Array, most: int) -> list[list[str]]:
    """`slots` has each affix's piece in each slot, and `features` a row for each affix."""
    count = len(features)
    shifter = _Shifter(features)
    now = list(map(_slot_of, slots))
    for _ in range(_ROUNDS):
        before = shifter.cost(now)
        now = shifter.improved(now)
        now = shifter.regrouped(now, most)
        if shifter.cost(now) > before - 1:
            break
    return [_pieces_of(slot, count) for slot in now]


class _Shifter:
    def __init__(self, features: Array) -> None:
        self._everyone = (1 << len(features)) - 1
        flags = features[:, features.any(axis=0)].T
        self._rules = cache(
            partial(_rules_for, _packed(np.vstack([flags, ~flags])), self._everyone)
        )

    def cost(self, slots: list[Slot]) -> float:
        return sum(self._rules(bits) for slot in slots for piece, bits in slot.items() if piece)

    def improved(self, slots: list[Slot]) -> list[Slot]:
        """After each move that pays."""
        slots = list(slots)
        for source in range(len(slots)):
            for step in 1, -1:
                for letters, is_whole in list(_movable(slots[source], step)):
                    self._move(slots, source, step, letters, is_whole)
        return [slot for slot in slots if any(slot)]

    def _move(self, slots: list[Slot], source: int, step: int, letters: str, whole: bool) -> None:
        """Letters pass over the slots that are empty, to the one where they cost least."""
        fits = str.__eq__ if whole else str.endswith if step > 0 else str.startswith
        movers = sum(bits for piece, bits in slots[source].items() if fits(piece, letters))
        best, saving = {}, 0.01
        for target in range(source + step, len(slots) if step > 0 else -1, step):
            empty = slots[target].get("", 0)
            for chosen in {movers, movers & empty} - {0}:
                new = _moved(slots[source], slots[target], chosen, letters, step)
                saved = self.cost([slots[source], slots[target]]) - self.cost(list(new))
                if saved > saving:
                    best, saving = dict(zip((source, target), new, strict=True)), saved
            if not (movers := movers & empty):
                break
        for place, slot in best.items():
            slots[place] = slot

    def regrouped(self, slots: list[Slot], most: int) -> list[Slot]:
        """With neighbours joined where that pays, and a new slot wherever there is room."""
        for place in range(len(slots) - 2, -1, -1):
            pair = slots[place : place + 2]
            slots[place : place + 2] = min(pair, [_joined(*pair)], key=self.cost)
        for place in range(len(slots), -1, -1):
            if len(slots) < most:
                start = max(place - 1, 0)
                near = [*slots[start:place], {"": self._everyone}, *slots[place : place + 1]]
                slots[start : place + 1] = self.improved(near)
        return slots


def _movable(slot: Slot, step: int) -> Iterator[tuple[str, bool]]:
    """The ends of the commoner pieces on one side, and each such piece alone."""
    common = [x for x, bits in slot.items() if x and bits.bit_count() >= _LEAST_USES]
    ends = {x[n:] if step > 0 else x[: n + 1] for x in common for n in range(len(x))}
    yield from ((letters, False) for letters in sorted(ends, key=lambda x: (-len(x), x)))
    yield from ((piece, True) for piece in common)


def _moved(source: Slot, target: Slot, chosen: int, letters: str, step: int) -> tuple[Slot, Slot]:
    taken = str.removesuffix if step > 0 else str.removeprefix
    given = {letters: chosen, "": ~chosen}
    left: Slot = defaultdict(int)
    for piece, bits in source.items():
        left[piece] |= bits & ~chosen
        left[taken(piece, letters)] |= bits & chosen
    joined = _joined(given, target) if step > 0 else _joined(target, given)
    return {piece: bits for piece, bits in left.items() if bits}, joined


def _joined(left: Slot, right: Slot) -> Slot:
    found: Slot = {}
    for first, of_first in left.items():
        for second, of_second in right.items():
            if both := of_first & of_second:
                found[first + second] = found.get(first + second, 0) | both
    return found


def _rules_for(tests: Array, everyone: int, affixes: int) -> float:
    """About how many rules on the features would pick out these affixes."""
    if affixes.bit_count() < 3:
        return float(affixes.bit_count() ** _MISFIT_POWER)
    size = 8 * tests.shape[1]
    wanted, others = (
        np.frombuffer(bits.to_bytes(size, "little"), np.uint64)
        for bits in (affixes, everyone & ~affixes)
    )
    spent, misfits = 0.0, 0
    least = float(_count(wanted) ** _MISFIT_POWER)
    while spent + 1 < least and (found := _rule(tests, wanted, others)):
        covered, price = found
        wanted, spent = wanted & ~covered, spent + price
        misfits += _count(others & covered)
        least = min(least, spent + (misfits + _count(wanted)) ** _MISFIT_POWER)
    return least


def _rule(tests: Array, wanted: Array, others: Array) -> tuple[Array, float] | None:
    """What the best rule covers and costs, by FOIL's information gain; None if none pays."""
    best, most = None, 1.0
    covered, price = wanted | others, 1.0
    mended, harmed = _count(wanted), _count(others)
    if not harmed:
        return covered, price
    prices = np.repeat([_PRESENT, _ABSENT], len(tests) // 2)
    for _ in range(_MAX_FEATURES if mended else 0):
        good, bad = (np.bitwise_count(tests & (bits & covered)).sum(1) for bits in (wanted, others))
        purity = np.log((good + 1e-9) / (good + bad + 1e-6)) - np.log(mended / (mended + harmed))
        information = good * purity - prices
        if information[choice := information.argmax()] <= 0:
            break
        covered, price = covered & tests[choice], price + prices[choice]
        mended, harmed = int(good[choice]), int(bad[choice])
        if mended - harmed > most:
            best, most = (covered, price), mended - harmed
        if not harmed:
            break
    return best


def _count(bits: Array) -> int:
    return int(np.bitwise_count(bits).sum())


def _packed(flags: Array) -> Array:
    padded = np.pad(flags, ((0, 0), (0, -flags.shape[1] % 64)))
    return np.ascontiguousarray(np.packbits(padded, axis=1, bitorder="little")).view(np.uint64)


def _slot_of(pieces: list[str]) -> Slot:
    slot: Slot = {}
    for number, piece in enumerate(pieces):
        slot[piece] = slot.get(piece, 0) | 1 << number
    return slot


def _pieces_of(slot: Slot, count: int) -> list[str]:
    return [next(x for x, bits in slot.items() if bits >> n & 1) for n in range(count)]
