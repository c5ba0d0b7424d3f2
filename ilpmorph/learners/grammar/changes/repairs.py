"""Which changes each form's stem still needs, and what it would gain by one more."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.changes.differences import difference
from ilpmorph.learners.grammar.cuts.segmentations import Segmentations
from ilpmorph.support.numerics import Array
from ilpmorph.words.changes import Change

KINDS = "last", "first", "end", "start"
"""A stem undergoes at most one change of each kind, in this order."""
_NEEDLESS = 16
"""Above the bits of the places that a change mends, the mark of one that mends none."""


class Repairs:
    """`targets` has the variant that each form needs, or -1. `mending` has each change that some
    variant suggests, with the places that it would mend in each. `worth` multiplies all gains."""

    def __init__(self, forms: Segmentations, targets: Array, worth: float) -> None:
        self._forms, self._targets, self._variants = forms, targets, list(forms.variants)
        self.weight = worth * forms.weight * (targets >= 0)
        self.mending: dict[Change, dict[int, int]] = defaultdict(dict)
        self._wanted = np.zeros(len(self._variants) + 1, dtype=np.uint8)
        for number in np.unique(targets[targets >= len(forms.stems)]).tolist():
            lexeme, letters = self._variants[number]
            self._wanted[number], changes = difference(forms.stems[lexeme], letters)
            for change, places in changes.items():
                self.mending[change][number] = places
        self._made = np.zeros((len(KINDS), len(targets)), dtype=np.uint8)
        self._by_target = np.argsort(targets, kind="stable")
        self._starts = np.searchsorted(targets[self._by_target], range(len(self._variants) + 1))
        self._attested = np.bincount(targets + 1, forms.is_attested, len(self._variants) + 1)[1:]

    def witnesses(self, change: Change) -> int:
        """How many lexemes have an attested form that it would mend."""
        return len({self._variants[n].lexeme for n in self.mending[change] if self._attested[n]})

    def make(self, kind: str, changes: Iterable[tuple[Change, Array]]) -> None:
        """These, each in some forms, are now the changes of one kind. The last one wins."""
        made = self._made[KINDS.index(kind)]
        made[:] = 0
        for change, forms in changes:
            made[forms] = self._effect(change, forms)

    def gains(self, change: Change, forms: Array, undone: Array | None = None) -> Array:
        """What each of these forms would gain, if those marked as `undone` did not have it yet."""
        before, kind = self._made[:, forms], KINDS.index(change.where)
        if undone is not None:
            before[kind, undone] = 0
        after = before.copy()
        after[kind] = self._effect(change, forms)
        gains = self._rightness(after, forms) - self._rightness(before, forms)
        return np.asarray(gains * self.weight[forms])

    def most_gain(self, change: Change) -> float:
        """If it were made only where it helps."""
        ranges = (self._by_target[slice(*self._starts[n : n + 2])] for n in self.mending[change])
        gains = self.gains(change, np.concatenate(list(ranges)))
        return float(gains[gains > 0].sum())

    def makes_right(self, change: Change, forms: Array, altered: Array) -> bool:
        """Whether all these forms come out right, with the change in those marked as `altered`."""
        made = self._made[:, forms]
        made[KINDS.index(change.where), altered] = self._effect(change, forms[altered])
        return bool(((self._rightness(made, forms) == 1) & (self._targets[forms] >= 0)).all())

    def _effect(self, change: Change, forms: Array) -> Array:
        effects = np.full(len(self._wanted), _NEEDLESS, dtype=np.uint8)
        effects[list(self.mending[change])] = list(self.mending[change].values())
        return effects[self._targets[forms]]

    def _rightness(self, made: Array, forms: Array) -> Array:
        """By the number of places that stay unmended, and of changes that are needless."""
        mended = np.bitwise_or.reduce(made & (_NEEDLESS - 1), axis=0)
        needless = np.bitwise_count(made).sum(axis=0, dtype=np.uint8) - np.bitwise_count(mended)
        faults = np.bitwise_count(self._wanted[self._targets[forms]] & ~mended) + needless
        return np.asarray(np.take(costs.NEARLY_RIGHT, faults, mode="clip"))
