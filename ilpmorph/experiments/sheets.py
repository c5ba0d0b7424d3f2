"""The CSV files: a row for each concept, for each error, and for each run."""

import csv
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ilpmorph.evaluation.scores import Case
from ilpmorph.experiments.batch import size_name
from ilpmorph.experiments.outcome import Outcome
from ilpmorph.experiments.plan import Run
from ilpmorph.experiments.process import Failure
from ilpmorph.support.files import atomic_writer
from ilpmorph.support.spreadsheet import CELL_START, FORMULA

Cells = tuple[str | int | float | None, ...]

_RUN = ("run", "language", "learner", "size", "seed", "fold", "direction")
COLUMNS = {
    "results.csv": (
        *_RUN, "concept", "tag", "description", "examples", "clauses", "generalisations",
        "cases", "correct", "accuracy", "unseen_cases", "unseen_correct",
        "tokens", "tokens_correct",
    ),
    "errors.csv": (
        *_RUN, "concept", "tag", "input", "expected", "answer", "tokens", "seen", "model_lines",
    ),
    "runs.csv": (
        *_RUN, "status", "message", "synthesis", "analysis", "tokens_left_out", "cpu_seconds",
    ),
}  # fmt: skip
_FORMULA_START = re.compile(f"{CELL_START}(?={FORMULA}|')")


def defused(text: str) -> str:
    """`text` with an apostrophe wherever a spreadsheet could see the start of a formula.

    An apostrophe in such a place is doubled, so that the change can be undone.
    """
    return _FORMULA_START.sub("'", text)


@contextmanager
def sheet(path: Path) -> Iterator[Callable[[Iterable[Cells]], None]]:
    """A function that adds rows to one of the files named in COLUMNS."""
    with atomic_writer(path) as stream:
        writer = csv.writer(stream, lineterminator="\n")
        writer.writerow(COLUMNS[path.name])
        yield lambda rows: writer.writerows(
            [defused(cell) if isinstance(cell, str) else cell for cell in row] for row in rows
        )


def result_rows(run: Run, outcome: Outcome) -> Iterator[Cells]:
    """A row of results.csv for each concept and direction."""
    by_concept: dict[tuple[str, str], list[Case]] = defaultdict(list)
    for case in outcome.cases:
        by_concept[case.direction, case.concept].append(case)
    for concept in outcome.concepts:
        cases = by_concept[concept.direction, concept.name]
        right = [case for case in cases if case.correct]
        yield (
            *_identity(run),
            *concept,
            len(cases),
            len(right),
            round(100 * len(right) / len(cases), 2) if cases else None,
            *(sum(not case.seen for case in some) for some in (cases, right)),
            *(sum(case.count for case in some) for some in (cases, right)),
        )


def error_rows(run: Run, outcome: Outcome) -> Iterator[Cells]:
    """A row of errors.csv for each wrong answer, with the lines of the clauses behind it."""
    for case, lines in outcome.errors():
        words = case.concept, case.tag, case.input, case.expected, case.answer
        origin = " ".join(map(str, lines))
        yield *_identity(run), case.direction, *words, case.count, int(case.seen), origin


def run_row(run: Run, result: Outcome | Failure) -> Cells:
    """The run's row of runs.csv, whether it finished or failed."""
    if isinstance(result, Failure):
        return *_identity(run), run.job.direction, *result, None, None, None, None
    shares = {d: round(rows["all"].accuracy or 0, 2) for d, rows in result.scores.items()}
    return (
        *_identity(run),
        run.job.direction,
        "done",
        " ".join(result.warnings),
        shares.get("syn"),
        shares.get("ana"),
        result.left_out,
        round(result.cpu_seconds, 2),
    )


def _identity(run: Run) -> Cells:
    names = run.name, run.language.name, run.learner.name
    return *names, size_name(run.job.size), run.seed, run.job.fold or None
