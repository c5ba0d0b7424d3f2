"""Cutting affixes into slots: Spanish -ábamos, -abas and -íamos are -aba or -ía, then -mos or -s.

A slot is split in two if a few rules on the features can peel one end off its affixes, and what is
left has so many fewer shapes that the rules are paid for. Both halves are then tried again.
"""

import heapq
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar.knobs import K
from ilpmorph.support.numerics import Array

_MAX_SLOTS = K("slots", 9)
_LONGEST_PIECE = 14
_MAX_FEATURES = 4
_FEATURE = 0.05
_MISFIT = K("misfit", 0.5)
_LEAST_SAVING = K("saving", 2.0)
_LETTER = K("sletter", 0.01)
_BONUS = K("sbonus", 0.2)
NAMES = []


class _Peeling(NamedTuple):
    """The piece that each affix loses, and how many rules and shapes that saves."""

    saving: float
    pieces: list[str]


def slots_of(
    affixes: Sequence[str], cells: Sequence[int], weights: Sequence[float], features: Array, attested: int, is_suffix: bool
) -> list[list[str]]:
    """For each slot from left to right, each example's piece. `features` has a row for each cell.

    The slots are found in each cell's usual affixes, and the rare ones are cut to fit.
    """
    uses: Counter[tuple[str, int]] = Counter()
    for use, weight in zip(zip(affixes, cells, strict=True), weights, strict=True):
        uses[use] += weight
    totals = np.bincount(cells, weights)
    usual = [use for use, weight in uses.items() if weight >= min(K("sshare", 0.08) * totals[use[1]], K("senough", 4.0))]
    real = set(affixes[:attested])
    usual = [use for use in usual if use[0] in real or uses[use] >= K("sreal", 1.5)]
    seen = list(dict.fromkeys(zip(affixes[:attested], cells, strict=False)))
    if len(seen) > K("sample", 2500):
        usual = seen
    slots = _refined([[affix for affix, _ in usual]], [cell for _, cell in usual], features, is_suffix)
    if len(slots) < 2:
        return [list(affixes)]
    cuts = dict(zip(usual, zip(*slots, strict=True), strict=True))
    cutter = Cutter(cuts, features, is_suffix)
    cuts |= {use: cutter.cut(*use) for use in uses if use not in cuts}
    return [list(slot) for slot in zip(*map(cuts.__getitem__, zip(affixes, cells, strict=True)), strict=True)]


class Cutter:
    """Cuts an affix into the pieces that each slot has in the most similar cells."""

    def __init__(self, cuts: dict[tuple[str, int], tuple[str, ...]], features: Array, is_suffix: bool) -> None:
        self._is_suffix = is_suffix
        marks = features[[cell for _, cell in cuts]].astype(np.float32)
        self._odds: list[dict[str, list[float]]] = []
        for pieces in zip(*cuts.values(), strict=True):
            names, numbers = np.unique(pieces, return_inverse=True)
            has = np.eye(len(names), dtype=np.float32)[numbers]
            sizes = has.sum(axis=0)
            shares = (marks.T @ has + 0.05) / (sizes + 0.1)
            scores = features @ np.log(shares) + ~features @ np.log(1 - shares) + np.log(sizes)
            costs = np.minimum(scores.max(axis=1, keepdims=True) - scores, 30) / 30 + 0.01 / sizes
            self._odds.append(dict(zip(names.tolist(), costs.T.tolist(), strict=True)))

    def cut(self, affix: str, cell: int) -> tuple[str, ...]:
        """A piece that no slot has is dear, and least so next to the stem."""
        ways: dict[int, tuple[float, tuple[str, ...]]] = {0: (0, ())}
        for slot, costs in enumerate(self._odds):
            depth = slot if self._is_suffix else len(self._odds) - slot
            onward: dict[int, tuple[float, tuple[str, ...]]] = {}
            for start, (spent, pieces) in ways.items():
                for end in range(start if slot + 1 < len(self._odds) else len(affix), len(affix) + 1):
                    piece = affix[start:end]
                    cost = costs[piece][cell] if piece in costs else 1.1 + 0.05 * depth + 0.1 * len(piece)
                    if end not in onward or spent + cost < onward[end][0]:
                        onward[end] = spent + cost, (*pieces, piece)
            ways = onward
        return ways[len(affix)][1]


def _refined(slots: list[list[str]], cells: Sequence[int], features: Array, is_suffix: bool) -> list[list[str]]:
    """An early split can be a poor one. So neighbours are joined and split afresh, and the new
    slots are kept if they have fewer pieces."""
    is_vast = len(set(slots[0])) > 2000
    slots = _split(slots[0], cells, features, _MAX_SLOTS)
    for width in (2, 3, 2) if is_vast else ():
        place = 0
        while place + width <= len(slots):
            old = slots[place : place + width]
            room = _MAX_SLOTS - len(slots) + width
            new = _split(["".join(its) for its in zip(*old, strict=True)], cells, features, room)
            if _size(new, cells, features) < _size(old, cells, features):
                slots[place : place + width] = new
            place += 1
    return slots


def _size(slots: list[list[str]], cells: Sequence[int], features: Array) -> float:
    return sum(len(set(slot)) - 1 for slot in slots)


def _split(affixes: list[str], cells: Sequence[int], features: Array, room: int) -> list[list[str]]:
    done: list[list[str]] = []
    waiting = [affixes]
    while waiting:
        slot = waiting.pop()
        has_room = len(done) + len(waiting) + 2 <= room
        if has_room and (halves := _halves(slot, cells, features)):
            waiting += halves[::-1]
        elif any(slot):
            done.append(slot)
    return done


def _halves(slot: list[str], cells: Sequence[int], features: Array) -> list[list[str]]:
    uses = list(dict.fromkeys(zip(slot, cells, strict=True)))
    affixes = [affix for affix, _ in uses]
    its_features = features[[cell for _, cell in uses]]
    its_features = its_features[:, its_features.any(axis=0)].T.astype(np.float32)
    from_left = _peeling(affixes, its_features)
    from_right = _peeling([affix[::-1] for affix in affixes], its_features)
    if max(from_left.saving, from_right.saving) < _LEAST_SAVING:
        return []
    if from_left.saving > from_right.saving:
        places = [len(piece) for piece in from_left.pieces]
    else:
        places = [len(a) - len(b) for a, b in zip(affixes, from_right.pieces, strict=True)]
    place_of = dict(zip(uses, places, strict=True))
    cuts = [(affix, place_of[affix, cell]) for affix, cell in zip(slot, cells, strict=True)]
    return [[affix[:place] for affix, place in cuts], [affix[place:] for affix, place in cuts]]


def _peeling(affixes: list[str], features: Array) -> _Peeling:
    """Pieces come off the left. A rest is worth more the more pieces it is found with: at first
    any that could go before it, and then those that did."""
    shapes = Counter(affixes)
    best = _Peeling(0, [])
    if len(shapes) < 5:
        return best
    cost = max(1.0, len(shapes) / K("smu", 100))
    letters_before = {affix[max(n - 1, 0) :] if n else "\0" + affix for affix in shapes for n in range(len(affix) + 1)}
    company = Counter(text[1:] for text in letters_before)
    pairs: set[tuple[str, str]] = set()
    for _ in range(K("speel", 2)):
        worths = _worths(affixes, shapes, company, pairs, cost)
        pieces, rules = _peel(worths, features, cost)
        misfits = [n for n, piece in enumerate(pieces) if not affixes[n].startswith(piece)]
        for number in misfits:
            pieces[number] = ""
        pairs = {(p, affix[len(p) :]) for p, affix in zip(pieces, affixes, strict=True)}
        company = Counter(rest for _, rest in pairs)
        used = set(pieces)
        for number in misfits:
            affix = affixes[number]
            ends = [n for n in range(len(affix) + 1) if affix[:n] in used and (n == 0 or company[affix[n:]])]
            pieces[number] = affix[: max(ends, key=lambda n: company[affix[n:]], default=0)]
        rests = {affix[len(p) :] for p, affix in zip(pieces, affixes, strict=True)}
        mended = len({affixes[n] for n in misfits})
        saving = len(shapes) - len(rests) - cost * rules - _MISFIT * mended
        saving += _LETTER * (sum(map(len, shapes)) - sum(map(len, rests)) - sum(map(len, used)))
        best = max(best, _Peeling(saving, pieces), key=lambda peeling: peeling.saving)
        if not rules:
            break
    return best


def _worths(
    affixes: list[str], shapes: Counter[str], company: Counter[str], pairs: set[tuple[str, str]], cost: float
) -> tuple[dict[str, tuple[Array, Array]], Array]:
    """For each piece, the affixes that begin with it and what peeling it is worth to each. Also,
    what it is worth to an affix to be given a piece that it lacks."""
    numbers: dict[str, list[int]] = defaultdict(list)
    for number, affix in enumerate(affixes):
        numbers[affix].append(number)
    rows: dict[str, list[int]] = defaultdict(list)
    values: dict[str, list[float]] = defaultdict(list)
    for affix, its in numbers.items():
        for place in range(min(len(affix), _LONGEST_PIECE) + 1):
            piece, rest = affix[:place], affix[place:]
            sharers = company[rest] + (bool(pairs) and (piece, rest) not in pairs)
            rows[piece] += its
            values[piece] += [(1 - (1 - _BONUS * (place > 0) - _LETTER * place) / sharers) / len(its)] * len(its)
    worths = {
        piece: (np.array(rows[piece]), np.array(values[piece], dtype=np.float32))
        for piece in rows
        if not piece or sum(values[piece]) > cost
    }
    return worths, np.array([-_MISFIT / shapes[affix] ** K("spow",1.0) for affix in affixes], dtype=np.float32)


def _peel(
    worths: tuple[dict[str, tuple[Array, Array]], Array], features: Array, cost: float
) -> tuple[list[str], int]:
    """A decision list from features to pieces: what it gives each affix, and its length."""
    by_piece, misfit = worths
    given = np.full(len(misfit), "", dtype=object)
    now = by_piece[""][1][np.argsort(by_piece[""][0])] * K("sbase", 1.0)
    queue = [(-float(values.sum()), piece) for piece, (_, values) in by_piece.items()]
    heapq.heapify(queue)
    owner = np.full(len(misfit), -1)
    rules = 0
    is_retried = False
    while queue:
        _, piece = heapq.heappop(queue)
        rows, values = by_piece[piece]
        gain, covered = 0.0, rows
        if np.maximum(values - now[rows], 0).sum() > cost:
            then = misfit.copy()
            then[rows] = values
            gain, covered = _best_cover(then - now, features, cost)
        if gain > cost:
            if not queue or gain >= -0.8 * queue[0][0]:
                now[covered], given[covered], owner[covered] = then[covered], piece, rules
                rules += 1
            heapq.heappush(queue, (-gain, piece))
        if not queue and not is_retried:
            is_retried = True
            queue = [(-1.0, piece) for piece in sorted(by_piece, key=len)]
            heapq.heapify(queue)
    return given.tolist(), len(set(owner.tolist()) - {-1})


def _best_cover(changes: Array, features: Array, cost: float) -> tuple[float, Array]:
    """The features whose affixes gain most, found by FOIL's information gain."""
    rows = np.arange(len(changes))
    parts = np.stack([np.maximum(changes, 0), np.maximum(-changes, 0)], axis=1)
    mended, harmed = parts.sum(axis=0)
    best = float(mended - harmed), rows
    for count in range(1, _MAX_FEATURES + 1):
        good, bad = (features @ parts).T
        if not len(good):
            break
        gains = good - bad - count * _FEATURE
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
