"""The paper's feature analysis: three rankings and two subset searches, as Weka defines them."""

from collections.abc import Callable, Sequence
from functools import cache, cached_property
from itertools import combinations

import numpy as np

from ilpmorph.paradigms.paper_features import CATEGORICAL, CORPUS, NAMES, OTHER, STRING
from ilpmorph.support.arrays import ratio
from ilpmorph.support.entropy import entropy, entropy_terms, joint, mutual_information
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.numerics import Array

SUBSETS = ("all", "string", "corpus", "ig", "gr", "relief", "cfs", "css")
_TOP = 5
_NEIGHBOURS = 10
_RELIEF_SAMPLE = 500


def check_subset(subset: str, has_corpus: bool) -> None:
    """`subset` is one of SUBSETS, or the names of features with commas between them."""
    names = {*CORPUS} if subset == "corpus" else set() if subset in SUBSETS else _listed(subset)
    if unknown := sorted(names - {*NAMES}):
        choices = f"{', '.join(SUBSETS)}, or list some of {','.join(NAMES)}"
        raise IlpmorphError(f"unknown features {unknown[0]!r}; choose from {choices}")
    if not has_corpus and names & {*CORPUS}:
        raise IlpmorphError("the corpus features need frequencies; give --frequencies")


def _listed(subset: str) -> set[str]:
    return {name.strip() for name in subset.split(",")}


class Analysis:
    """What each feature says about whether a row is right."""

    def __init__(self, rows: Array, is_right: Array, has_corpus: bool) -> None:
        self.names = NAMES if has_corpus else STRING + OTHER
        self._columns = {name: rows[:, NAMES.index(name)] for name in self.names}
        self._is_right = is_right.astype(int)

    def subset(self, subset: str) -> list[str]:
        """The features in one of the paper's subsets, such as `string` or `cfs`."""
        choose: dict[str, Callable[[], Sequence[str]]] = {
            "all": lambda: NAMES,
            "string": lambda: STRING + OTHER,
            "corpus": lambda: CORPUS + OTHER,
            "ig": lambda: ranking(self.information_gain)[:_TOP],
            "gr": lambda: ranking(self.gain_ratio)[:_TOP],
            "relief": lambda: ranking(self.relief)[:_TOP],
            "cfs": self._by_correlation,
            "css": self._by_consistency,
        }
        chosen = choose[subset]() if subset in choose else _listed(subset)
        return [name for name in self.names if name in chosen]

    @cached_property
    def _bins(self) -> dict[str, Array]:
        return {
            name: _codes(column if name in CATEGORICAL else _binned(column, self._is_right))
            for name, column in self._columns.items()
        }

    @cached_property
    def information_gain(self) -> dict[str, float]:
        """The bits that each feature tells about whether an entry is right."""
        return {name: mutual_information(bins, self._is_right) for name, bins in self._bins.items()}

    @cached_property
    def gain_ratio(self) -> dict[str, float]:
        """The gain over the feature's own entropy, so that having many values is no merit."""
        gains = self.information_gain
        return {name: gains[name] / (entropy(self._bins[name]) or 1) for name in self.names}

    @cached_property
    def relief(self) -> dict[str, float]:
        """ReliefF: a good feature differs between near misses, and not between near hits."""
        rows = np.column_stack(list(self._columns.values()))
        is_category = np.array([name in CATEGORICAL for name in self.names])
        rows = np.where(is_category, rows, ratio(rows, np.ptp(rows, axis=0)))
        sample = range(0, len(rows), 1 + len(rows) // _RELIEF_SAMPLE)
        weights = np.zeros(len(self.names))
        for row in sample:
            gaps = np.minimum(abs(rows - rows[row]), 1)  # two categories are at least 1 apart
            nearest = np.argsort(gaps.sum(axis=1), kind="stable")
            nearest = nearest[nearest != row]
            is_hit = self._is_right[nearest] == self._is_right[row]
            weights += gaps[nearest[~is_hit][:_NEIGHBOURS]].mean(axis=0)
            weights -= gaps[nearest[is_hit][:_NEIGHBOURS]].mean(axis=0)
        return dict(zip(self.names, (weights / len(sample)).tolist(), strict=True))

    def _by_correlation(self) -> list[str]:
        """Hall's CFS: features that go with the class and not with one another."""
        with_class = {name: _uncertainty(self._bins[name], self._is_right) for name in self.names}
        between = cache(lambda one, other: _uncertainty(self._bins[one], self._bins[other]))

        def merit(names: list[str]) -> float:
            overlap = sum(between(*pair) for pair in combinations(names, 2))
            return float(
                sum(map(with_class.__getitem__, names)) / (len(names) + 2 * overlap) ** 0.5
            )

        return self._forward(merit)

    def _by_consistency(self) -> list[str]:
        """Liu and Setiono's: features under which rows that look alike have one class."""

        def consistent_rows(names: list[str]) -> float:
            patterns = np.zeros_like(self._is_right)
            for name in names:
                patterns = _joint(patterns, self._bins[name])
            right = np.bincount(patterns, self._is_right)
            return float(np.maximum(right, np.bincount(patterns) - right).sum())

        return self._forward(consistent_rows)

    def _forward(self, merit: Callable[[list[str]], float]) -> list[str]:
        chosen: list[str] = []
        best = -1.0
        while merits := {name: merit([*chosen, name]) for name in self.names if name not in chosen}:
            winner = ranking(merits)[0]
            if merits[winner] <= best:
                break
            chosen.append(winner)
            best = merits[winner]
        return chosen


def ranking(merits: dict[str, float]) -> list[str]:
    """The features, best first."""
    return sorted(merits, key=lambda name: -merits[name])


def _codes(values: Array) -> Array:
    return np.unique(values, return_inverse=True)[1]


def _joint(one: Array, other: Array) -> Array:
    return _codes(joint(one, other))


def _uncertainty(one: Array, other: Array) -> float:
    """Symmetrical uncertainty: mutual information on a scale from 0 to 1."""
    return 2 * mutual_information(one, other) / (entropy(one) + entropy(other) or 1)


def _binned(values: Array, labels: Array) -> Array:
    order = np.argsort(values, kind="stable")
    return np.asarray(np.searchsorted(_cuts(values[order], labels[order]), values, side="right"))


def _cuts(values: Array, labels: Array) -> list[float]:
    """Fayyad and Irani's discretisation: split sorted values while that shortens their code."""
    count = len(values)
    places = np.flatnonzero(np.diff(values)) + 1
    if not len(places):
        return []
    before = np.cumsum(labels)[places - 1]
    shares = np.array([before / places, (labels.sum() - before) / (count - places)])
    left, right = entropy_terms(shares) + entropy_terms(1 - shares)
    remaining = (places * left + (count - places) * right) / count
    best = remaining.argmin()
    cut, whole = places[best], entropy(labels)
    # With two classes, each k in the criterion is 2 wherever the entropy beside it is not 0.
    cost = np.log2(count - 1) + np.log2(7) - 2 * (whole - left[best] - right[best])
    if whole - remaining[best] <= cost / count:
        return []
    return [*_cuts(values[:cut], labels[:cut]), values[cut], *_cuts(values[cut:], labels[cut:])]
