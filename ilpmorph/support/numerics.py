"""The types of arrays, and arithmetic on them that gives the same bytes on every run."""

from contextlib import AbstractContextManager
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray
from threadpoolctl import ThreadpoolController  # type: ignore[import-untyped]

Array = NDArray[Any]
Ints = NDArray[np.signedinteger]
Floats = NDArray[np.floating]
Hashes = NDArray[np.uint64]
Flags = NDArray[np.bool_]
Arrays = dict[str, Array]

_thread_pools = cache(ThreadpoolController)


def one_thread() -> AbstractContextManager[object]:
    """More threads only slow these small matrices down, and change how their sums round."""
    limit: AbstractContextManager[object] = _thread_pools().limit(limits=1)
    return limit
