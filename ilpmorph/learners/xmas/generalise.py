"""Finding the conditions of one operator's productions, by generalising and specialising."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import reduce
from heapq import heapify, heappop, heappush
from itertools import product
from operator import or_

from ilpmorph.learners.bitsets import members
from ilpmorph.learners.swap import Swap
from ilpmorph.learners.xmas.discover import Operator
from ilpmorph.learners.xmas.knowledge import Knowledge
from ilpmorph.learners.xmas.productions import (
    ANY,
    BOUNDARY,
    EDGE,
    Production,
    Slot,
    Window,
)
from ilpmorph.learners.xmas.sites import LEFT, RIGHT, WINDOW_SIZE, Place, Site
from ilpmorph.learners.xmas.standing import Standing
from ilpmorph.rules.terms import Letters

# What a condition costs, in words mended.
_LETTER_COST = 0.4
_FEATURE_COST = 0.15
_SPOILING_COST = 0.5  # on top of the word itself, which will need a production of its own
_GAP_COST = 1.0
_FAR_SIDE_COST = 1.0
# A production looks at this many letters, unless its examples have so many different ones.
_CAUTIOUS_SIZE = 3
_VARIETY = 5
_SEVERAL = 3
_MAX_SEEDS = 200


class Search:
    """`own` holds the words on which the operator gives the right answer."""

    def __init__(
        self,
        operator: Operator,
        own: int,
        site: Site,
        with_feature: Mapping[str, int],
        knowledge: Knowledge,
        standing: Standing,
    ) -> None:
        self._own, self._site, self._standing = own & site.words, site, standing
        self._with_feature = {f: words for f, words in with_feature.items() if words & own}
        self._groups = {
            group: _climbing_cost(group, knowledge.groups_are_given)
            for group in knowledge.groups.values()
        }
        self._bare = _bare(operator)
        # An operator that rules already, and only wins back words, needs no caution.
        self._is_established = (own & standing.right).bit_count() >= _VARIETY
        change = operator.change
        # The side of a prefix or suffix that lies at the other end of the word.
        is_prefix = change.front != Swap() and change.back == Swap()
        self._far_side = None if change.is_infix else LEFT if is_prefix else RIGHT

    def run(self) -> Iterator[Production]:
        """The operator's productions, the most promising first, until no word needs another."""
        if self._is_default():
            yield self._accept(self._bare)
        queue = [(-self._worth(seed), number, seed) for number, seed in enumerate(self._seeds())]
        heapify(queue)
        while queue and self._needy():
            promised, number, seed = heappop(queue)
            if not self._won(seed) & self._needy():
                continue
            if (worth := self._worth(seed)) < -promised:
                heappush(queue, (-worth, number, seed))
            elif self._is_useful(production := self._cautious(self._best_from(seed))):
                yield self._accept(production)
            elif worth < -1:
                return

    def _needy(self) -> int:
        return self._own & ~self._standing.right

    def _is_default(self) -> bool:
        """An affix needs no condition if it spoils nothing and serves words that have no rule."""
        won = self._won(self._bare)
        serves = won & self._own & ~self._standing.answered()
        if self._bare.change.is_infix:  # only at a fixed place, and only as the usual thing
            is_usual = 2 * serves.bit_count() > won.bit_count()
            return is_usual and any(_windows(self._bare)) and not self._spoiled(won)
        return bool(serves) and not self._spoiled(won)

    def _accept(self, production: Production) -> Production:
        self._standing.award(self._won(production), self._own, production.specificity())
        return production

    def _seeds(self) -> list[Production]:
        """Each example's own letters, with conditions dropped from the outside in."""
        seeds: dict[Production, None] = {}
        needy = list(members(self._needy()))
        for number in needy[:: len(needy) // _MAX_SEEDS + 1]:
            before, after = self._site.sides[number]
            features = [(f,) for f, words in self._with_feature.items() if words >> number & 1]
            for (left, right), chosen in product(self._window_sizes(), [(), *features]):
                windows = (
                    _exact(before[:left], self._bare.left),
                    _exact(after[:right], self._bare.right),
                )
                seeds[Production(self._bare.change, *windows, chosen)] = None
        return list(seeds)

    def _window_sizes(self) -> list[tuple[int, int]]:
        sizes = range(WINDOW_SIZE + 1)
        if self._far_side is None:
            return [(left, right) for left in sizes[:3] for right in sizes[:4]]
        return [(size, 0) for size in sizes] + [(0, size) for size in sizes[1:]]

    def _best_from(self, seed: Production) -> Production:
        """The seed generalised, or else the bare change specialised. The second finds what no
        single example suggests, such as a back vowel before any letter."""
        if self._needy().bit_count() == 1:
            return seed
        steps = (p for place in self._site.by_letter for p in self._with_slots(self._bare, place))
        starts = dict.fromkeys([seed, max(steps, key=self._worth, default=seed)])
        return max(map(self._improved, starts), key=self._worth)

    def _improved(self, production: Production) -> Production:
        """Change one condition at a time, for as long as that pays."""
        while True:
            start = production
            for place in self._site.by_letter:
                options = self._with_slots(production, place, ANY)
                production = max([production, *options], key=self._worth)
            for feature in self._with_feature:
                toggled = tuple(sorted({*production.features} ^ {feature}))
                production = max(production, replace(production, features=toggled), key=self._worth)
            if production == start:
                return production

    def _with_slots(self, production: Production, place: Place, *more: Slot) -> list[Production]:
        """The production with other letters at a place: the union of those that pay, or a group
        from the hierarchy, whole or less the letters of counter-examples."""
        side, distance = place
        window = _windows(production)[side]
        if distance > len(window) + 1 or EDGE in window[: distance + 1]:
            return []
        opened = _with_slot(production, place, ANY)
        narrowed = _with_slot(production, place, frozenset(self._site.by_letter[place]))
        won = self._matched(opened) & ~self._standing.beyond_reach(narrowed.specificity())
        gains = {x: self._gain(won & words) for x, words in self._site.by_letter[place].items()}
        good = frozenset(x for x, gain in gains.items() if gain > 0 and x != BOUNDARY)
        bad = frozenset(x for x, gain in gains.items() if gain < 0)
        climbed = [group for group in self._groups if len(group & good) > 1]
        slots = filter(None, [good, *climbed, *(group - bad for group in climbed if group & bad)])
        return [_with_slot(production, place, slot) for slot in (*slots, *more)]

    def _cautious(self, production: Production) -> Production:
        """Put back the conditions that no variety of examples has shown to be idle."""
        if production.features or self._is_established or self._is_unchallenged():
            return production
        sides = (RIGHT, LEFT) if self._far_side is None else (1 - self._far_side,)
        for side in sides:
            while (narrower := self._narrowed(production, side)) is not None:
                production = narrower
        return production

    def _is_unchallenged(self) -> bool:
        """Several words lose an affix this way, and no word with that affix does otherwise."""
        is_all = self._own == self._site.words and self._own.bit_count() >= _SEVERAL
        return is_all and not self._bare.change.is_infix

    def _narrowed(self, production: Production, side: int) -> Production | None:
        window = _windows(production)[side]
        place = side, len(window)
        mended = self._won(production) & self._needy()
        seen = {x for x, words in self._site.by_letter.get(place, {}).items() if words & mended}
        if not 0 < len(seen) < _VARIETY or EDGE in window:
            return None
        if self._far_side is None:
            is_wanted = not window or (side == RIGHT and len(seen) == 1)
        else:
            is_short = production.specificity()[1] < _CAUTIOUS_SIZE
            is_wanted = is_short and (not window or len(seen) == 1)
        if not is_wanted or (BOUNDARY in seen and (len(seen) > 1 or side == LEFT)):
            return None
        options = self._with_slots(production, place, frozenset(seen))
        return max(options, key=self._worth)

    def _is_useful(self, production: Production) -> bool:
        """One word makes a production only if it is no more than a short affix and its context."""
        won = self._won(production)
        if (won & self._needy()).bit_count() > 1:
            return self._gain(won) > 1
        if self._far_side is None:
            near, limit, far = production.left, 1, False
        else:
            windows = _windows(production)
            near, limit = windows[1 - self._far_side], _CAUTIOUS_SIZE
            far = bool(windows[self._far_side])
        return self._gain(won) > 0 and len(near) <= limit and EDGE not in near and not far

    def _matched(self, production: Production) -> int:
        words = self._site.words
        for feature in production.features:
            words &= self._with_feature[feature]
        for side, window in enumerate(_windows(production)):
            for distance, slot in enumerate(window[:WINDOW_SIZE]):
                there = self._site.by_letter.get((side, distance), {})
                if slot:
                    words &= reduce(or_, (there.get(letter, 0) for letter in slot))
                else:
                    words &= ~there.get(BOUNDARY, 0)
        return words

    def _won(self, production: Production) -> int:
        return self._matched(production) & ~self._standing.beyond_reach(production.specificity())

    def _spoiled(self, won: int) -> int:
        return won & self._standing.right & ~self._own

    def _gain(self, won: int) -> int:
        return won and (won & self._needy()).bit_count() - self._spoiled(won).bit_count()

    def _worth(self, production: Production) -> float:
        cost = _FEATURE_COST * len(production.features)
        for side, window in enumerate(_windows(production)):
            cost += sum(map(self._cost, window))
            cost += _FAR_SIDE_COST * (side == self._far_side and bool(window))
        won = self._won(production)
        return self._gain(won) - _SPOILING_COST * self._spoiled(won).bit_count() - cost

    def _cost(self, slot: Slot) -> float:
        if len(slot) < 2:
            return _LETTER_COST if slot else _GAP_COST
        climbs = (
            cost + _LETTER_COST * (len(group) - len(slot))
            for group, cost in self._groups.items()
            if slot <= group
        )
        return min(_LETTER_COST * len(slot), min(climbs, default=len(slot)))


def _climbing_cost(group: Slot, is_given: bool) -> float:
    """Two letters lead up to a given group or a small one, and four to any. Of two groups that
    do equally well, the smaller is the safer."""
    letters = 1.5 if is_given else min(max(len(group) / 4, 1.5), 3.1)
    return _LETTER_COST * letters + len(group) / 1e4


def _bare(operator: Operator) -> Production:
    """An inner swap at a fixed place has a window that reaches to the edge of the stem."""
    change, skip = operator
    if skip is None:
        return Production(change)
    anchor = (ANY,) * max(skip, ~skip) + (EDGE,)
    return Production(change, left=anchor) if skip >= 0 else Production(change, right=anchor)


def _exact(letters: Letters, anchor: Window) -> Window:
    return (*(frozenset({letter}) for letter in letters), *anchor[len(letters) :])


def _windows(production: Production) -> tuple[Window, Window]:
    return production.left, production.right


def _with_slot(production: Production, place: Place, slot: Slot) -> Production:
    """ANY in the outermost place drops the condition; elsewhere it makes the letter a variable."""
    side, distance = place
    window = list(_windows(production)[side])
    window += [ANY] * (distance + 1 - len(window))
    window[distance] = slot
    while window and window[-1] == ANY:
        window.pop()
    left, right = (
        (tuple(window), production.right) if side == LEFT else (production.left, tuple(window))
    )
    return Production(production.change, left, right, production.features)
