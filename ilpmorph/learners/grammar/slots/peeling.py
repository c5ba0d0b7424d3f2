"""Peeling the first piece off affixes by rules on their features, so that the rests are alike.

From -lerde, -lerden, -de and -den, the rule "-ler in the plural" leaves two shapes of the four.
"""

import heapq
from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.support.numerics import Array

_LEAST_SHAPES = 5
_SHAPES_A_RULE = 100
_LONGEST_PIECE = 14
_MAX_FEATURES = 4
_NEARLY_BEST = 0.8
# In shapes: an affix that a rule misfits, a letter, and the reward for peeling anything at all.
_MISFIT, _LETTER, _BONUS = 0.3, 0.01, 0.25

Worths = dict[str, tuple[Array, Array]]
"""For each piece, the affixes that begin with it and what peeling it is worth to each."""


class Peeling(NamedTuple):
    """How many rules and shapes are saved, and the piece that each affix loses."""

    saving: float
    pieces: list[str]


def peeling(affixes: list[str], features: Array) -> Peeling:
    """`features` has a column for each affix. A rest is worth more the more pieces it is found
    with: at first any letter that could go before it, and then the pieces that did."""
    shapes = Counter(affixes)
    best = Peeling(0, [])
    if len(shapes) < _LEAST_SHAPES:
        return best
    cost = max(1.0, len(shapes) / _SHAPES_A_RULE)
    misfit = np.array([-_MISFIT / shapes[affix] for affix in affixes], dtype=np.float32)
    joints = {(affix[:n][-1:], affix[n:]) for affix in shapes for n in range(len(affix) + 1)}
    company = Counter(rest for _, rest in joints)
    cuts: set[tuple[str, str]] = set()
    for _ in range(2):
        given, rules = _rules(_worths(affixes, company, cuts, cost), misfit, features, cost)
        pairs = zip(affixes, given, strict=True)
        cuts = {(x, affix[len(x) :]) if affix.startswith(x) else ("", affix) for affix, x in pairs}
        company = Counter(rest for _, rest in cuts)
        found = _judged(affixes, given, {piece for piece, _ in cuts}, company, cost * rules)
        best = max(best, found, key=lambda tried: tried.saving)
        if not rules:
            break
    return best


def _judged(
    affixes: list[str], given: list[str], used: set[str], company: Counter[str], spent: float
) -> Peeling:
    """An affix that lacks the piece that it was given loses the one that suits it best."""
    pieces, misfits = [], set()
    for affix, piece in zip(affixes, given, strict=True):
        if not affix.startswith(piece):
            misfits.add(affix)
            ends = (
                n
                for n in range(len(affix) + 1)
                if affix[:n] in used and (not n or company[affix[n:]])
            )
            piece = affix[: max(ends, key=lambda n: company[affix[n:]], default=0)]
        pieces.append(piece)
    shapes = set(affixes)
    rests = {affix[len(piece) :] for affix, piece in zip(affixes, pieces, strict=True)}
    letters = sum(map(len, shapes)) - sum(map(len, rests)) - sum(map(len, used))
    saving = len(shapes) - len(rests) - spent - _MISFIT * len(misfits) + _LETTER * letters
    return Peeling(saving, pieces)


def _worths(
    affixes: list[str], company: Counter[str], cuts: set[tuple[str, str]], cost: float
) -> Worths:
    """A shape is saved, less its share of the rest. `cuts` are those that `company` counts."""
    numbers: dict[str, list[int]] = defaultdict(list)
    for number, affix in enumerate(affixes):
        numbers[affix].append(number)
    rows: dict[str, list[int]] = defaultdict(list)
    values: dict[str, list[float]] = defaultdict(list)
    for affix, holders in numbers.items():
        for place in range(min(len(affix), _LONGEST_PIECE) + 1):
            piece, rest = affix[:place], affix[place:]
            sharers = company[rest] + (bool(cuts) and (piece, rest) not in cuts)
            worth = 1 - (1 - _BONUS * (place > 0) - _LETTER * place) / sharers
            rows[piece] += holders
            values[piece] += [worth / len(holders)] * len(holders)
    return {
        piece: (np.array(rows[piece]), np.array(values[piece], dtype=np.float32))
        for piece in rows
        if not piece or sum(values[piece]) > cost
    }


def _rules(worths: Worths, misfit: Array, features: Array, cost: float) -> tuple[list[str], int]:
    """A decision list from features to pieces: what it gives each affix, and its length.

    The most promising pieces are tried first, and then all once more, the shortest first.
    """
    now = worths[""][1][np.argsort(worths[""][0])]
    owner, pieces = np.zeros(len(misfit), dtype=int), [""]
    promising = sorted((-float(values.sum()), piece) for piece, (_, values) in worths.items())
    for queue in promising, sorted((-1.0, piece) for piece in worths):
        while queue:
            _, piece = heapq.heappop(queue)
            rows, values = worths[piece]
            if np.maximum(values - now[rows], 0).sum() <= cost:
                continue
            then = misfit.copy()
            then[rows] = values
            gain, covered = _best_cover(then - now, features, cost)
            if gain <= cost:
                continue
            if not queue or gain >= -_NEARLY_BEST * queue[0][0]:
                now[covered], owner[covered] = then[covered], len(pieces)
                pieces.append(piece)
            heapq.heappush(queue, (-gain, piece))
    return [pieces[n] for n in owner], len(set(owner.tolist()) - {0})


def _best_cover(changes: Array, features: Array, cost: float) -> tuple[float, Array]:
    """The gain and the affixes of the best set of features, found by FOIL's information gain."""
    rows = np.arange(len(changes))
    parts = np.stack([np.maximum(changes, 0), np.maximum(-changes, 0)], axis=1)
    mended, harmed = parts.sum(axis=0)
    best = float(mended - harmed), rows
    for count in range(1, _MAX_FEATURES + 1 if len(features) else 0):
        good, bad = (features @ parts).T
        gains = good - bad - count * costs.FEATURE
        if gains[choice := gains.argmax()] > best[0]:
            best = float(gains[choice]), rows[features[choice] > 0]
        purity = np.log((good + 1e-9) / (good + bad + 1e-9)) - np.log(mended / (mended + harmed))
        hopeful = good > max(best[0], cost)
        information = good * purity * hopeful
        if information[choice := information.argmax()] <= 1e-4:
            break
        kept = np.flatnonzero(features[choice])
        mended, harmed = good[choice], bad[choice]
        rows, parts, features = rows[kept], parts[kept], features[hopeful][:, kept]
    return best
