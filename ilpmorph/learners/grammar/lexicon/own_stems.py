"""Stems that belong to one lemma, with their cells: `tuv` in the preterite of `tener`."""

from collections import Counter
from collections.abc import Collection, Iterator
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.changes.cell_sets import CellSet, Contexts, Where
from ilpmorph.learners.grammar.cuts.segmentations import Segmentations, Variant
from ilpmorph.support.numerics import Array


class OwnStem(NamedTuple):
    variant: Variant
    where: Where


def own_stems(
    forms: Segmentations,
    targets: Array,
    made: Array,
    contexts: Contexts,
    shared: Collection[CellSet],
) -> Iterator[OwnStem]:
    """`targets` has the variant that each form needs, and `made` the one that the changes give it.
    Of a lexeme's stems, the first that is yielded wins."""
    variants, made = list(forms.variants), made.copy()
    is_mendable = (targets >= 0) & (targets != made) & forms.is_attested
    for lexeme in np.unique(forms.lexeme[is_mendable]).tolist():
        own = forms.of_lexeme(lexeme)
        wanted = Counter(sorted(targets[own[is_mendable[own]]].tolist()))
        found = []
        for variant, _ in wanted.most_common():
            needs_it, is_right = targets[own] == variant, targets[own] == made[own]
            gains = _gains(forms, own, variants[variant].letters, needs_it, is_right)
            if (gains[needs_it] > 0).sum() < 2 or gains[gains > 0].sum() <= costs.OWN_STEM:
                continue
            where, cost = contexts.best(own, gains, shared)
            inside = contexts.holds(where, own)
            is_shown = gains[inside & forms.is_attested[own]].sum() > 0
            if is_shown and gains[inside].sum() - cost > costs.OWN_STEM:
                made[own[inside]] = variant
                found.append(OwnStem(variants[variant], where))
        yield from reversed(found)


def _gains(forms: Segmentations, own: Array, stem: str, needs_it: Array, is_right: Array) -> Array:
    """A form that stays irregular has a small say: `tuve` for `tuv`, and `soy` against `fu`."""
    has_it = np.array([stem in forms.words[form] for form in own.tolist()])
    hints = np.where(has_it, costs.IRREGULAR_HINT, -costs.IRREGULAR_HINT)
    gains: Array = np.where(needs_it | is_right, needs_it.astype(float) - is_right, hints)
    return np.asarray(gains * forms.weight[own])
