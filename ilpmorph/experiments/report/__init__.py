"""report.html: one file that needs no network."""

from collections.abc import Mapping, Sequence

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined

from ilpmorph import web
from ilpmorph.experiments.batch import Split, size_name
from ilpmorph.experiments.confidence import holm
from ilpmorph.experiments.folder import Folder
from ilpmorph.experiments.plan import Run
from ilpmorph.experiments.process import Failure
from ilpmorph.experiments.report import charts
from ilpmorph.experiments.report.grids import grids
from ilpmorph.experiments.report.rulebook import rulebook
from ilpmorph.experiments.summary import Summary
from ilpmorph.experiments.table1 import Table, learner_title
from ilpmorph.model.outline import DIRECTION_NAMES


def report_html(
    summary: Summary,
    table: Table,
    runs: Sequence[Run],
    failures: Mapping[str, Failure],
    folder: Folder,
) -> str:
    """The whole page, with its styles, script and charts inside it."""
    languages = summary.batch.languages
    comparisons = list(summary.comparisons())
    corrected = holm([comparison.difference.p for comparison in comparisons])
    return (
        _environment()
        .get_template("page.html")
        .render(
            batch=summary.batch,
            versions=summary.versions,
            runs=runs,
            failures=failures,
            table=table,
            overview_axis=charts.overview_axis(table),
            comparisons=list(zip(comparisons, corrected, strict=True)),
            difference_axis=charts.difference_axis(comparisons),
            curves=charts.curves(summary),
            grids=[grid for language in languages for grid in grids(summary, language)],
            rulebooks=(rulebook(summary, language, folder) for language in languages),
        )
    )


def _environment() -> Environment:
    environment = Environment(
        loader=ChoiceLoader([PackageLoader(__name__), PackageLoader(web.__name__, "page")]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(
        direction=DIRECTION_NAMES.get,
        learner=learner_title,
        size=size_name,
        split=_split_in_words,
        tenths="{:.1f}".format,
        signed=lambda points: f"{points:+z.1f}".replace("-", "−"),
        thousands="{:,}".format,
        counted=lambda number, noun: f"{number:,} {noun}{'s' * (number != 1)}",
        chance=lambda p: "< 0.001" if p < 0.001 else f"{p:.3f}",
    )
    return environment


def _split_in_words(split: Split) -> str:
    train, test = (", ".join(f.path.name for f in files) for files in (split.train, split.test))
    if split.kind == "files":
        return f"trained on {train}, tested on {test}"
    if split.kind == "parts":
        return (
            f"{train}, trained on {_parts(split.train_parts)}, tested on {_parts(split.test_parts)}"
        )
    if split.kind == "folds":
        return f"{train}, in {split.folds} folds by lemma"
    return f"{train}, with {100 * split.test_share:g}% of the lemmas held out at random"


def _parts(numbers: Sequence[int]) -> str:
    return f"part{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers))}"
