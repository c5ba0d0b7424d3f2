"""Slots: a row of affixes that each mark some features, where that is much shorter than a table.

Turkish `-lerimizden` is the plural, then `our`, then the ablative. Each slot is a decision list on
the features and the class, so it also answers mixes of features that the corpus lacks.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.cuts.segmentations import Affixes
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.learners.grammar.slots.splitting import Affixed, slots_of
from ilpmorph.learners.grammar.who.conditions import Condition, Conditions
from ilpmorph.learners.grammar.who.decision_lists import Clause, Problem, labels_by, learn_list
from ilpmorph.support.numerics import Array

_MANY_NEW_TAGS = 0.02
_MOST_TESTS = 7


class Use(NamedTuple):
    """The affixes that a form has in a class."""

    inflection_class: int
    affixes: Affixes
    weight: float
    is_attested: bool


class Slot(NamedTuple):
    """`side` is `prefix` or `suffix`. A clause's label is the number of one of the `pieces`."""

    side: str
    clauses: list[Clause]
    pieces: list[str]


class Slots(NamedTuple):
    """Each side's slots go from the stem outwards. The `conditions` are those of the `places`: each
    a class and a cell."""

    slots: list[Slot]
    conditions: Conditions
    places: list[tuple[int, int]]

    def affixes(self) -> dict[tuple[int, int], Affixes]:
        prefixes, suffixes = [""] * len(self.places), [""] * len(self.places)
        for side, clauses, pieces in self.slots:
            added = [pieces[label] for label in labels_by(self.conditions, clauses)]
            if side == "suffix":
                suffixes = list(map(str.__add__, suffixes, added, strict=True))
            else:
                prefixes = list(map(str.__add__, added, prefixes, strict=True))
        both = zip(self.places, prefixes, suffixes, strict=True)
        return {place: Affixes(place[1], prefix, suffix) for place, prefix, suffix in both}


def slots_for(
    uses: Sequence[Use], cells: Sequence[frozenset[str]], has_tables: bool
) -> Slots | None:
    """The slots of one word class, or None if a table is about as short."""
    seen = Counter(use.affixes.cell for use in uses if use.is_attested)
    unseen = sum(count == 1 for count in seen.values()) / max(seen.total(), 1)
    most = (costs.SLOT_RULES_A_CELL + costs.SLOT_RULES_FOR_NEW_TAGS * unseen) * len(
        {use.affixes.cell for use in uses}
    )
    uses = sorted(uses, key=lambda use: not use.is_attested)
    places = Numbers[tuple[int, int]]()
    place_of = [places[use.inflection_class, use.affixes.cell] for use in uses]
    features = sorted(frozenset().union(*(cells[cell] for _, cell in places)))
    conditions = Conditions.of(
        [
            *(Condition("feature" if x in cells[cell] else "without", x) for x in features),
            Condition("in_class", own),
        ]
        for own, cell in places
    )
    weights, attested = [use.weight for use in uses], sum(use.is_attested for use in uses)
    examples = Affixed(place_of, weights, attested, _flags(conditions))
    suffixes = slots_of([use.affixes.suffix for use in uses], examples, is_suffix=True)
    prefixes = slots_of([use.affixes.prefix for use in uses], examples, is_suffix=False)
    columns = [*(("suffix", x) for x in suffixes), *(("prefix", x) for x in reversed(prefixes))]
    slots: list[Slot] = []
    for side, column in columns:
        slot = _slot(side, column, examples, conditions)
        slots += [slot] if any(slot.pieces[clause.label] for clause in slot.clauses) else []
        if has_tables and sum(len(slot.clauses) - 1 for slot in slots) > most:
            return None
    least = 1 if unseen >= _MANY_NEW_TAGS else 2  # or else it is a table, only harder to read
    found = Slots(slots, conditions, list(places))
    is_close = not has_tables or _loss(found, uses) <= costs.SLOT_LOSS + unseen
    return found if len(slots) >= least and is_close else None


def _loss(slots: Slots, uses: Sequence[Use]) -> float:
    """The share of the forms that a table would get right, and the slots do not."""
    weights: dict[tuple[int, Affixes], float] = defaultdict(float)
    for use in uses:
        weights[use.inflection_class, use.affixes] += use.weight
    in_a_table: dict[tuple[int, int], float] = defaultdict(float)
    for (own, affixes), weight in weights.items():
        in_a_table[own, affixes.cell] = max(in_a_table[own, affixes.cell], weight)
    in_slots = sum(weights[own, affixes] for (own, _), affixes in slots.affixes().items())
    return (sum(in_a_table.values()) - in_slots) / sum(weights.values())


def _flags(conditions: Conditions) -> Array:
    """For each place, which of the features and classes it has."""
    flags = np.zeros((len(conditions), len(conditions.names)), dtype=bool)
    np.put_along_axis(flags, conditions.holding, values=True, axis=1)
    return flags[:, [name.kind in ("feature", "in_class") for name in conditions.names]]


def _slot(side: str, column: Sequence[str], examples: Affixed, conditions: Conditions) -> Slot:
    pieces = Numbers[str]({"": 0})
    labels = np.array([pieces[piece] for piece in column])
    values, witnesses = np.zeros((2, len(conditions), len(pieces)), dtype=np.float32)
    attested, guessed = slice(examples.attested), slice(examples.attested, None)
    cells, weights = np.array(examples.cells), np.array(examples.weights)
    weights[guessed] *= costs.guess_in_a_slot(examples.attested)
    np.add.at(values, (cells, labels), costs.SLOT_WEIGHT * weights)
    witnesses[cells[guessed], labels[guessed]] = 1  # all the guesses for a cell count as one form
    np.add.at(witnesses, (cells[attested], labels[attested]), 1)
    problem = Problem(conditions, values, witnesses, costs.WITNESSES, _MOST_TESTS)
    return Slot(side, learn_list(problem, default=0), list(pieces))
