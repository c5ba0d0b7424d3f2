"""Filling the output folder from the finished jobs, with one outcome in memory at a time."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from ilpmorph.experiments import run_files, sheets
from ilpmorph.experiments.batch import Batch
from ilpmorph.experiments.folder import Folder
from ilpmorph.experiments.manifest import manifest_text
from ilpmorph.experiments.plan import Run
from ilpmorph.experiments.process import Failure
from ilpmorph.experiments.report import report_html
from ilpmorph.experiments.summary import Summary
from ilpmorph.experiments.table1 import Table
from ilpmorph.support.files import write_text


def write_outputs(
    batch: Batch,
    runs: Sequence[Run],
    failures: Mapping[str, Failure],
    words: Mapping[str, bytes],
    folder: Folder,
) -> str:
    """Write every file of the folder, and give Table 1 as Markdown."""
    summary = _write_runs(batch, runs, failures, words, folder)
    table = Table.of(summary)
    write_text(folder.path / "table1.md", table.markdown())
    write_text(folder.path / "table1.tex", table.latex())
    write_text(folder.path / "report.html", report_html(summary, table, runs, failures, folder))
    write_text(folder.path / "manifest.json", manifest_text(summary, runs, failures))
    return table.markdown()


def _write_runs(
    batch: Batch,
    runs: Sequence[Run],
    failures: Mapping[str, Failure],
    words: Mapping[str, bytes],
    folder: Folder,
) -> Summary:
    summary = Summary(batch)
    written: set[Path] = set()
    with (
        sheets.sheet(folder.path / "results.csv") as add_results,
        sheets.sheet(folder.path / "errors.csv") as add_errors,
        sheets.sheet(folder.path / "runs.csv") as add_runs,
    ):
        for run in runs:
            result = failures.get(run.name) or folder.outcome(run.key)
            add_runs([sheets.run_row(run, result)])
            if not isinstance(result, Failure):
                add_results(sheets.result_rows(run, result))
                add_errors(sheets.error_rows(run, result))
                summary.add(run, result)
                own = words.get(run.language.name)
                written.update(run_files.write_run(folder.path, run, result, batch.save, own))
    run_files.remove_others(folder.path, written)
    return summary
