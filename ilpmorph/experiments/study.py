"""A batch from start to end: read what is needed, do what is unfinished, write the results."""

import math
from collections.abc import Callable, Collection
from pathlib import Path
from typing import NamedTuple

from ilpmorph.experiments.batch import Batch, read_batch
from ilpmorph.experiments.executors import Executor, dask_cluster, local_processes
from ilpmorph.experiments.folder import Folder, claim
from ilpmorph.experiments.outputs import write_outputs
from ilpmorph.experiments.plan import Run, plan
from ilpmorph.experiments.process import Failure, Order
from ilpmorph.experiments.splits import read_words
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.support.workers import Workers

Say = Callable[[str], None]


class Study(NamedTuple):
    """`table` is Table 1 in Markdown, and `failures` are by run name."""

    table: str
    learned: int
    reused: int
    failures: dict[str, Failure]


def run_batch(
    path: Path,
    output: Path,
    *,
    jobs: int = 1,
    scheduler: str | None = None,
    say: Say = lambda _: None,
) -> Study:
    """Run the jobs that `output` does not have yet, and write the tables and the report."""
    batch = read_batch(path)
    runs = plan(batch)
    by_key = {run.key: run for run in runs[::-1]}
    with claim(output) as folder:
        pending = [run for run in runs if by_key[run.key] is run and not folder.has(run.key)]
        needed = {run.language.name for run in (runs if "facts" in batch.save else pending)}
        reused = len(by_key) - len(pending)
        with (
            dask_cluster(scheduler) if scheduler and pending else local_processes(jobs) as executor
        ):
            words = _read(batch, needed, jobs)
            say(f"runs: {len(runs):,}; jobs to do: {len(pending):,}; finished earlier: {reused:,}")
            cores_each = 1 if scheduler else max(jobs // max(len(pending), 1), 1)
            failed = _work(_orders(pending, words, cores_each), by_key, executor, folder, say)
        failures = {run.name: failed[run.key] for run in runs if run.key in failed}
        table = write_outputs(batch, runs, failures, words, folder)
    return Study(table, len(pending) - len(failed), reused, failures)


def _read(batch: Batch, names: Collection[str], jobs: int) -> dict[str, bytes]:
    languages = [language for language in batch.languages if language.name in names]
    try:
        with Workers(jobs) as workers:
            packed = workers.map("Reading", read_words, languages)
    except IlpmorphError as problem:
        raise error_at(batch.file.path, None, str(problem)) from None
    return {language.name: words for language, words in zip(languages, packed, strict=True)}


def _orders(runs: list[Run], words: dict[str, bytes], cores: int) -> dict[str, Order]:
    """By key. Small jobs come last, so that no long one is left to run alone at the end."""

    def bulk(run: Run) -> tuple[float, int]:
        return run.job.size or math.inf, len(words[run.language.name])

    return {
        run.key: Order(run.job, words[run.language.name], run.learner.time_limit, cores)
        for run in sorted(runs, key=bulk, reverse=True)
    }


def _work(
    orders: dict[str, Order], runs: dict[str, Run], executor: Executor, folder: Folder, say: Say
) -> dict[str, Failure]:
    """Keep each result as it comes, and give the failures by key."""
    failures = {}
    for number, (key, result) in enumerate(executor.results(orders), 1):
        if isinstance(result, Failure):
            failures[key] = result
        else:
            folder.keep(key, result)
        state = ": ".join(failures.get(key, ["done"]))
        say(f"[{number}/{len(orders)}] {runs[key].name} {state}")
    return failures
