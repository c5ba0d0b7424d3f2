"""What the code that uses numpy shares."""

from contextlib import AbstractContextManager
from functools import cache
from typing import Any

from numpy.typing import NDArray
from threadpoolctl import ThreadpoolController  # type: ignore[import-untyped]

Array = NDArray[Any]
_thread_pools = cache(ThreadpoolController)


def one_thread() -> AbstractContextManager[object]:
    """More threads only slow these small matrices down, and change how their sums round."""
    limit: AbstractContextManager[object] = _thread_pools().limit(limits=1)
    return limit
