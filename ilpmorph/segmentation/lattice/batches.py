"""Dividing words into batches, whose arrays are worked on at once."""

from collections.abc import Iterator, Sequence

import numpy as np

from ilpmorph.segmentation.lattice.hashing import mix
from ilpmorph.support.workers import Progress

BATCH_WORDS = 128
_MIN_BATCHES = 100
_BATCH_CELLS = 200_000


def schedule(
    words: Sequence[str], passes: int, title: str, progress: Progress
) -> Iterator[list[int]]:
    """Batches of word numbers, shuffled by a hash so that no library version changes the order."""
    lengths = list(map(len, words))
    size = min(BATCH_WORDS, 1 + len(words) // _MIN_BATCHES)
    orders = (np.argsort(mix(n, np.arange(len(words)))).tolist() for n in range(passes))
    planned = [batch for order in orders for batch in batches(lengths, order, size)]
    for done, batch in enumerate(planned):
        progress(title, done, len(planned))
        yield batch


def batches(lengths: Sequence[int], order: Sequence[int], size: int) -> Iterator[list[int]]:
    """At most `size` words at a time, and fewer beside a long one, whose lattice is large."""
    batch: list[int] = []
    longest = 0
    for at in order:
        longest = max(longest, lengths[at])
        if batch and (len(batch) == size or (len(batch) + 1) * longest**2 > _BATCH_CELLS):
            yield batch
            batch, longest = [], lengths[at]
        batch.append(at)
    if batch:
        yield batch
