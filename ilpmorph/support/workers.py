"""Running independent jobs in worker processes that never outlive their parent."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from operator import call
from typing import Self

from ilpmorph.support.errors import IlpmorphError

Progress = Callable[[str, int, int], None]
"""Called with what is being done, the jobs finished and the jobs in all."""


def available_cores() -> int:
    """The cores that this process may use, which can be fewer than the machine has."""
    return os.process_cpu_count() or 1


class Workers:
    """A pool for use in a `with` block. With one job, work stays in this process."""

    def __init__(self, jobs: int = 1, progress: Progress | None = None) -> None:
        self._jobs = jobs
        self._progress = progress or (lambda *_: None)
        self._pool: ProcessPoolExecutor | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        if self._pool:
            if failure:
                self._lifeline.close()
            self._pool.shutdown(cancel_futures=True)
            self._lifeline.close()

    def map[Job, Result](
        self, label: str, work: Callable[[Job], Result], jobs: Sequence[Job]
    ) -> list[Result]:
        """The result of `work` on each job, in the order of `jobs`."""
        self._progress(label, 0, len(jobs))
        if self._jobs > 1 and len(jobs) > 1:
            return self._map_in_pool(label, work, jobs)
        results = []
        for job in jobs:
            results.append(work(job))
            self._progress(label, len(results), len(jobs))
        return results

    def beside[Own, Result](
        self, label: str, here: Callable[[], Own], there: Callable[[], Result]
    ) -> tuple[Own, Result]:
        """The results of two calls. The first stays in this process, with whatever it changes."""
        self._progress(label, 0, 1)
        if self._jobs > 1:
            with self._submitted(call, [there]) as (future,):
                results = here(), future.result()
        else:
            results = here(), there()
        self._progress(label, 1, 1)
        return results

    def _map_in_pool[Job, Result](
        self, label: str, work: Callable[[Job], Result], jobs: Sequence[Job]
    ) -> list[Result]:
        with self._submitted(work, jobs) as futures:
            for done, future in enumerate(as_completed(futures), 1):
                future.result()
                self._progress(label, done, len(jobs))
        return [future.result() for future in futures]

    @contextmanager
    def _submitted[Job, Result](
        self, work: Callable[[Job], Result], jobs: Sequence[Job]
    ) -> Iterator[list[Future[Result]]]:
        self._pool = self._pool or self._start()
        try:
            with _signals_held():
                futures = [self._pool.submit(work, job) for job in jobs]
            yield futures
        except BrokenProcessPool:
            raise IlpmorphError(
                "a worker process died, perhaps for lack of memory; try fewer --jobs"
            ) from None

    def _start(self) -> ProcessPoolExecutor:
        # A forked copy of a running SWI-Prolog is not safe to use.
        context = multiprocessing.get_context("spawn")
        watched, self._lifeline = context.Pipe(duplex=False)
        return ProcessPoolExecutor(self._jobs, context, _follow_parent, (watched,))


@contextmanager
def _signals_held() -> Iterator[None]:
    """A pool that is interrupted while it starts a worker hangs as it shuts down."""
    held: list[int] = []
    is_main = threading.current_thread() is threading.main_thread()  # no other is interrupted
    stops = (signal.SIGINT, signal.SIGTERM) if is_main else ()
    handlers = {stop: signal.signal(stop, lambda number, _: held.append(number)) for stop in stops}
    try:
        yield
    finally:
        for stop, handler in handlers.items():
            signal.signal(stop, handler)
        for number in held:
            signal.raise_signal(number)


def _follow_parent(lifeline: Connection) -> None:
    """Leave Ctrl-C to the parent, and exit, even in mid-query, when it lets go or dies."""

    def exit_when_closed() -> None:
        with suppress(EOFError):
            lifeline.recv()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=exit_when_closed, daemon=True).start()
