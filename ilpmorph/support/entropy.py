"""Measures of information, in bits."""

import numpy as np

from ilpmorph.support.numerics import Array


def entropy_terms(shares: Array) -> Array:
    """`-p log p` for each probability, and zero for a probability of zero."""
    return np.asarray(-shares * np.log2(np.where(shares > 0, shares, 1)))


def entropy_of_counts(counts: Array) -> float:
    """The entropy of outcomes that were seen so many times each: 1 for `[5, 5]`."""
    return float(entropy_terms(counts / counts.sum()).sum())


def entropy(values: Array) -> float:
    """The entropy of a sample, in which equal values are the same outcome."""
    return entropy_of_counts(np.unique(values, return_counts=True)[1])


def joint(one: Array, other: Array) -> Array:
    """A number for each pair of values, equal for equal pairs. Both hold small whole numbers."""
    return one.astype(np.int64) * (int(other.max()) + 1) + other


def mutual_information(one: Array, other: Array) -> float:
    """How much one column tells about the other; its information gain, if that is the class."""
    return max(0.0, entropy(one) + entropy(other) - entropy(joint(one, other)))
