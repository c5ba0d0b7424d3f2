"""The paper's method: an RBF support vector machine that judges each candidate alone.

scikit-learn trains it. What it learns is a few arrays, which numpy alone applies.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import ClassVar

import numpy as np
lazy from scipy.sparse import csr_matrix
lazy from sklearn.metrics.pairwise import rbf_kernel
lazy from sklearn.model_selection import cross_val_score
lazy from sklearn.svm import SVC

from ilpmorph.paradigms.candidates import Candidates
from ilpmorph.paradigms.evidence import Evidence
from ilpmorph.paradigms.paper_features import CATEGORICAL, NAMES, paper_features
from ilpmorph.paradigms.seed import SEED
from ilpmorph.support.arrays import ratio
from ilpmorph.support.numerics import Array
from ilpmorph.support.optional import require

_COSTS = (4.0, 16.0, 64.0, 256.0)
_GAMMAS = (1 / 256, 1 / 64, 1 / 16)
_FOLDS = 5
_TUNING_ROWS = 3000
_ROWS_AT_ONCE = 256
_SLOPE = 2
# These span many orders of magnitude, so the kernel sees log(value + offset).
_LOG_OFFSETS = {"Score0": 1, "Score1": 1, "LemmaSuffixProb": 1e-3, "StemSuffixProb": 1e-3}


def require_scikit_learn() -> None:
    """Say how to install the optional dependency, before any slow work starts."""
    require("sklearn", "scikit-learn>=1.10", "the SVM needs scikit-learn")


@dataclass(frozen=True)
class Svm:
    """`support` holds the support vectors as the values of `features`, before any scaling."""

    name: ClassVar[str] = "svm"
    threshold: ClassVar[float] = 0.5
    compares_rivals: ClassVar[bool] = False

    features: Sequence[str]
    mean: Array
    scale: Array
    support: Array
    weights: Array
    intercept: float
    gamma: float
    cost: float

    def scores(self, evidence: Evidence, candidates: Candidates) -> Array:
        """The margin of each candidate, squeezed between 0 and 1."""
        margins = self.margins(paper_features(evidence, candidates))
        return np.asarray((1 + np.tanh(_SLOPE * margins / 2)) / 2)

    def margins(self, all_features: Array) -> Array:
        """The decision function of each row: above zero, the candidate is accepted."""
        # Equal rows are scored once, so that they tie exactly. Sorting them by their last
        # bytes first brings a paradigm's rows together, and most one-hot columns stay unused.
        rows = _chosen(all_features, self.features)
        keys = np.ascontiguousarray(rows[:, ::-1]).view(f"V{rows[0].nbytes}").ravel()
        _, firsts, places = np.unique(keys, return_index=True, return_inverse=True)
        batches = np.array_split(rows[firsts], 1 + len(firsts) // _ROWS_AT_ONCE)
        return np.asarray(np.concatenate([self._margins(batch) for batch in batches])[places])

    def _margins(self, rows: Array) -> Array:
        points = self._space.points(rows)
        used = points.any(axis=0)
        support, lengths = self._support_points
        exponents = (points[:, used] * (2 * self.gamma)) @ support[used]
        exponents -= lengths
        exponents -= self.gamma * self._space.squared_lengths(points)[:, None]
        kernel = np.exp(np.maximum(exponents, -60, out=exponents), out=exponents)
        return np.asarray(kernel @ self.weights + self.intercept, dtype=float)

    @cached_property
    def _space(self) -> _Space:
        return _Space(self.features, self.mean, self.scale, self.support)

    @cached_property
    def _support_points(self) -> tuple[Array, Array]:
        points = self._space.points(self.support)
        return np.ascontiguousarray(points.T), self.gamma * self._space.squared_lengths(points)


class _Space:
    """Standardised numbers, then a column for each category that `examples` have."""

    def __init__(self, features: Sequence[str], mean: Array, scale: Array, examples: Array) -> None:
        self._features, self._mean, self._scale = features, mean, scale
        categorical = (n for n, name in enumerate(features) if name in CATEGORICAL)
        self._categories = {n: np.unique(examples[:, n]) for n in categorical}

    def points(self, rows: Array) -> Array:
        numbers = (_numbers(rows, self._features) - self._mean) * self._scale
        one_hot = [rows[:, n, None] == values for n, values in self._categories.items()]
        return np.column_stack([numbers, *one_hot]).astype(np.float32)

    def squared_lengths(self, points: Array) -> Array:
        """A category counts for 1 even if it has no column here."""
        return np.asarray((points[:, : len(self._mean)] ** 2).sum(axis=1) + len(self._categories))


def _chosen(all_features: Array, features: Sequence[str]) -> Array:
    return all_features[:, [NAMES.index(name) for name in features]]


def _numbers(rows: Array, features: Sequence[str]) -> Array:
    numbers = rows.astype(float)
    for column, name in enumerate(features):
        if name in _LOG_OFFSETS:
            numbers[:, column] = np.log(numbers[:, column] + _LOG_OFFSETS[name])
    return numbers[:, [name not in CATEGORICAL for name in features]]


def train_svm(all_features: Array, is_right: Array, features: Sequence[str]) -> Svm:
    """Fit the machine to right and wrong candidates, using only the named `features`."""
    rows = _chosen(all_features, features)
    numbers = _numbers(rows, features)
    mean = numbers.mean(axis=0).astype(np.float32)
    scale = ratio(np.ones_like(mean), numbers.std(axis=0).round(6)).astype(np.float32)
    points = _Space(features, mean, scale, rows).points(rows)
    sample = np.random.default_rng(SEED).permutation(len(rows))[:_TUNING_ROWS]
    gamma, cost = _tune(points[sample], is_right[sample])
    fitted = SVC(C=cost, gamma=gamma).fit(csr_matrix(points), is_right)
    weights = fitted.dual_coef_.toarray()[0].astype(np.float32)
    intercept = float(fitted.intercept_[0])
    return Svm(features, mean, scale, rows[fitted.support_], weights, intercept, gamma, cost)


def _tune(points: Array, is_right: Array) -> tuple[float, float]:
    """The kernel width and cost with the best cross-validated accuracy."""
    kernels = {gamma: rbf_kernel(points, gamma=gamma) for gamma in _GAMMAS}

    def accuracy(setting: tuple[float, float]) -> float:
        svm = SVC(C=setting[1], kernel="precomputed")
        return float(cross_val_score(svm, kernels[setting[0]], is_right, cv=_FOLDS).mean())

    return max(product(_GAMMAS, _COSTS), key=accuracy)
