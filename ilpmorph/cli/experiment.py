"""The command that runs a batch file."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from ilpmorph.cli.common import Jobs, note
from ilpmorph.support.workers import available_cores
lazy from ilpmorph.experiments.study import run_batch

_SOME_RUNS_FAILED = 3


def add_to(root: typer.Typer) -> None:
    """Register `experiment`."""
    root.command()(experiment)


def experiment(
    batch: Annotated[Path, Argument(metavar="BATCH.toml", help="The study to run.")],
    output: Annotated[Path, Option("--output", "-o", metavar="DIR", help="The folder to fill.")],
    jobs: Jobs = None,
    scheduler: Annotated[
        str | None, Option(metavar="ADDRESS", help="Run the jobs on this Dask cluster.")
    ] = None,
) -> None:
    """Run a batch of experiments, or resume it, and write its tables and report."""
    study = run_batch(batch, output, jobs=jobs or available_cores(), scheduler=scheduler, say=note)
    print(study.table, end="")
    note(f"{output / 'report.html'}: {study.learned:,} learned, {study.reused:,} reused")
    if study.failures:
        note(
            f"ilpmorph: {len(study.failures):,} of the runs did not finish; {output / 'runs.csv'} "
            "says why, and the same command tries them again"
        )
        raise typer.Exit(_SOME_RUNS_FAILED)
