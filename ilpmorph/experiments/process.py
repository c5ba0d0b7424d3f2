"""A job in a process of its own, here or on a Dask worker.

Only a process can be stopped in the middle of a Prolog query, and its crash harms no other job.
"""

import io
import json
import logging
import math
import os
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import asdict, replace
from typing import IO, NamedTuple

from ilpmorph.experiments.job import Job, perform
from ilpmorph.experiments.splits import Words
from ilpmorph.support.errors import IlpmorphError

_ATTEMPTS = 3
_POLL_SECONDS = 0.02


class Failure(NamedTuple):
    """Why a job has no outcome. `status` is `failed`, `timed out` or `killed`."""

    status: str
    message: str


class Order(NamedTuple):
    """All that a worker needs: it shares no disk with the process that sends this."""

    job: Job
    words: bytes
    time_limit: float | None
    cores: int


def carry_out(order: Order, stop: threading.Event | None = None) -> bytes | Failure:
    """The job's packed outcome. A process that is killed from outside is started again."""
    for _ in range(_ATTEMPTS):
        result = _attempt(order, stop or threading.Event())
        if isinstance(result, bytes) or result.status != "killed":
            return result
        cause = result.message
    return Failure("failed", f"{cause} {_ATTEMPTS} times, perhaps for lack of memory")


def _attempt(order: Order, stop: threading.Event) -> bytes | Failure:
    # Files, unlike pipes, never fill up; having no names, they vanish with their processes.
    with (
        tempfile.TemporaryFile() as given,
        tempfile.TemporaryFile() as output,
        tempfile.TemporaryFile() as messages,
    ):
        given.write(json.dumps([asdict(order.job), order.cores]).encode() + b"\n" + order.words)
        given.seek(0)
        with _start(given, output, messages) as child:
            in_time = _wait(child, order.time_limit, stop)
            child.kill()
        if not in_time:
            return Failure("timed out", f"passed its time_limit of {order.time_limit or 0:g} s")
        if child.returncode < 0:
            return Failure("killed", f"its process was killed by signal {-child.returncode}")
        if child.returncode:
            messages.seek(0)
            lines = messages.read().decode(errors="replace").strip().splitlines()
            return Failure("failed", lines[-1] if lines else f"exit status {child.returncode}")
        output.seek(0)
        return output.read() or Failure("failed", "its process ended without a result")


def _start(given: IO[bytes], output: IO[bytes], messages: IO[bytes]) -> subprocess.Popen[bytes]:
    files = given.fileno(), output.fileno()
    return subprocess.Popen(
        [sys.executable, "-P", "-m", __name__, *map(str, files)],
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=messages,
        pass_fds=files,
        env={"OMP_NUM_THREADS": "1", **os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
    )


def _wait(child: subprocess.Popen[bytes], limit: float | None, stop: threading.Event) -> bool:
    """Whether the child ended before the limit passed or `stop` was set."""
    deadline = time.monotonic() + (limit or math.inf)
    while child.poll() is None:
        if stop.wait(_POLL_SECONDS) or time.monotonic() > deadline:
            return False
    return True


def _main(given: int, output: int) -> None:
    threading.Thread(target=_exit_with_parent, args=(os.dup(0),), daemon=True).start()
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    with open(given, "rb") as source, open(output, "wb") as target:
        fields, cores = json.loads(source.readline())
        logging.basicConfig(stream=(warnings := io.StringIO()), format="%(message)s")
        try:
            outcome = perform(Job(**fields), Words.unpack(source.read()), cores)
            target.write(replace(outcome, warnings=warnings.getvalue().splitlines()).pack())
        except IlpmorphError as problem:
            sys.stderr.buffer.write(f"\n{' '.join(str(problem).split())}\n".encode())
            sys.exit(1)


def _exit_with_parent(lifeline: int) -> None:
    """Nothing is ever sent down this pipe: the read ends when the parent is gone."""
    os.read(lifeline, 1)
    os._exit(1)


if __name__ == "__main__":
    _main(*map(int, sys.argv[1:]))
