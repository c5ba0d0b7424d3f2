"""Where jobs run: on this machine's cores, or on the workers of a Dask cluster."""

import logging
import threading
from collections.abc import Callable, Iterator, Mapping
from concurrent import futures
from contextlib import contextmanager
from importlib import import_module
from typing import NamedTuple

from ilpmorph.experiments.process import Failure, Order, carry_out
from ilpmorph.experiments.versions import code_digest
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.optional import require

log = logging.getLogger("ilpmorph")

Result = bytes | Failure


class Executor(NamedTuple):
    """A way to start a job, and to ask how many may run at once."""

    submit: Callable[[Order], futures.Future[Result]]
    capacity: Callable[[], int]

    def results(self, orders: Mapping[str, Order]) -> Iterator[tuple[str, Result]]:
        """Each key with its result, as they finish.

        Jobs are handed out only as workers fall free, so none queues behind a long one.
        """
        waiting = list(orders)[::-1]
        running: dict[futures.Future[Result], str] = {}
        while waiting or running:
            for _ in range(min(max(self.capacity(), 1) - len(running), len(waiting))):
                key = waiting.pop()
                running[self.submit(orders[key])] = key
            for future in futures.wait(running, 1, futures.FIRST_COMPLETED).done:
                yield running.pop(future), _result(future)


def _result(future: futures.Future[Result]) -> Result:
    try:
        return future.result()
    except futures.CancelledError:
        return Failure("failed", "the cluster dropped it")
    except Exception as problem:  # such as Dask giving up on a job that keeps killing workers
        return Failure("failed", f"{type(problem).__name__}: {problem}")


@contextmanager
def local_processes(jobs: int) -> Iterator[Executor]:
    """Run up to `jobs` jobs at once on this machine. Leaving the block stops those that run."""
    stop = threading.Event()
    with futures.ThreadPoolExecutor(jobs) as pool:
        try:
            yield Executor(lambda order: pool.submit(carry_out, order, stop), lambda: jobs)
        finally:
            stop.set()


@contextmanager
def dask_cluster(address: str) -> Iterator[Executor]:
    """Run jobs on the workers of the Dask scheduler at `address`."""
    require("distributed", "dask[distributed]>=2027.1", "--scheduler needs Dask")
    distributed = import_module("distributed")
    for name in "distributed", "distributed.client":  # a lost connection gets one message from us
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        client = distributed.Client(address, set_as_default=False)
    except (OSError, ValueError) as problem:
        cure = "start one with `dask scheduler`, and give its address like tcp://HOST:8786"
        raise IlpmorphError(f"no Dask scheduler answers at {address} ({problem}); {cure}") from None
    with client:
        pool = client.get_executor(pure=False)
        had_workers = True

        def capacity() -> int:
            nonlocal had_workers
            try:
                threads: int = sum(client.nthreads().values())
            except Exception:  # Dask has many errors for a connection that is closed or closing
                cure = "finished runs are kept, so start it and run the batch again"
                raise IlpmorphError(f"lost the Dask scheduler at {address}; {cure}") from None
            if had_workers and not threads:
                log.warning("waiting for a worker; start one: dask worker %s --nthreads 1", address)
            had_workers = threads > 0
            return threads

        yield Executor(lambda order: pool.submit(_on_worker, order, code_digest()), capacity)


def _on_worker(order: Order, code: str) -> Result:
    if code != code_digest():
        return Failure("failed", "the worker has another ilpmorph; install this one and restart it")
    return carry_out(order)
