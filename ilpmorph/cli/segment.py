"""The `segment` commands, which split words into morphemes."""

import json
import os
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from ilpmorph.cli.common import Encoding, ModelPath, Output, SkipBad, note, progress_bar
from ilpmorph.cli.outputs import prepare_output
from ilpmorph.cli.stdin import question_batches
from ilpmorph.segmentation.analysis import Segmentation
from ilpmorph.segmentation.notation import PARSERS
from ilpmorph.segmentation.options import (
    DEFAULT_CONTEXT,
    DEFAULT_FOLDS,
    DEFAULT_METHOD,
    METHODS,
)
from ilpmorph.segmentation.reader import read_segmentations
lazy from ilpmorph.segmentation.report import SegmentationReport
lazy from ilpmorph.segmentation.segmenter import Segmenter

Data = Annotated[list[Path], Argument(metavar="DATA...", help="Words with their morphemes.")]
Method = Annotated[str, Option(help=f"One of {', '.join(METHODS)}.")]
Context = Annotated[int, Option(help="Letters of context on each side.")]
Format = Annotated[str | None, Option(help=f"One of {', '.join(PARSERS)}.")]
Json = Annotated[bool, Option("--json", help="Print JSON.")]
Errors = Annotated[bool, Option("--errors", help="List the errors too.")]


def add_to(root: typer.Typer) -> None:
    """Register the `segment` group."""
    group = typer.Typer(
        help="Split words into labelled morphemes.", no_args_is_help=True, rich_markup_mode=None
    )
    for command in train, apply, evaluate, cross_validate, export:
        group.command()(command)
    root.add_typer(group, name="segment")


def _segmenter() -> type[Segmenter]:
    """Imported late, so that other commands do not wait for NumPy."""
    return Segmenter


def _read(
    paths: list[Path], format: str | None, encoding: str | None, skip_bad: bool
) -> Iterator[Segmentation]:
    for path in paths:
        yield from read_segmentations(
            str(path), format=format, encoding=encoding, skip_bad=skip_bad
        )


def train(
    data: Data,
    output: Output,
    method: Method = DEFAULT_METHOD,
    context: Context = DEFAULT_CONTEXT,
    format: Format = None,
    encoding: Encoding = None,
    skip_bad: SkipBad = False,
) -> None:
    """Learn from segmented words, and write a model."""
    prepare_output(output, data)
    start = time.monotonic()
    with progress_bar() as progress:
        analyses = _read(data, format, encoding, skip_bad)
        model = _segmenter().train(analyses, method=method, context=context, progress=progress)
    model.save(output)
    note(f"{output}: {model}, {time.monotonic() - start:.1f} s")


def apply(
    model: ModelPath,
    words: Annotated[list[str] | None, Argument(metavar="[WORD...]")] = None,
    top: Annotated[
        int | None, Option(help="Print the N best analyses, with probabilities.")
    ] = None,
    unpack: Annotated[
        bool, Option("--unpack", help="Print a line for each reading of labels like N/V.")
    ] = False,
) -> None:
    """Split words into morphemes.

    A model with labels adds them and the word's class. Without a word, read one a line from
    standard input.
    """
    segmenter = _segmenter().load(model)
    for batch in _word_batches(words):
        answers = iter(_answers(segmenter, list(filter(None, batch)), top, unpack))
        print(end="".join(next(answers) if word else "\n" for word in batch), flush=True)


def _word_batches(arguments: list[str] | None) -> Iterator[list[str]]:
    if arguments:  # they are UTF-8, whatever the locale
        yield [os.fsencode(word).decode("utf-8", "surrogateescape").strip() for word in arguments]
    else:
        yield from ([word for word, _ in batch] for batch in question_batches())


def _answers(segmenter: Segmenter, words: list[str], top: int | None, unpack: bool) -> list[str]:
    """The lines for each word."""

    def lines(analysis: Segmentation, last: str = "") -> str:
        if not segmenter.labelled:
            return f"{analysis.word}\t{analysis}{last}\n"
        readings = segmenter.unpack(analysis) if unpack else [analysis]
        return "".join(
            f"{one.word}\t{one}\t{one.brackets}\t{one.word_class}{last}\n" for one in readings
        )

    if top is None:
        return list(map(lines, segmenter.segment_many(words)))
    return [
        "".join(lines(analysis, f"\t{chance:.4f}") for analysis, chance in ranking)
        for ranking in segmenter.rank_many(words, top)
    ]


def evaluate(
    model: ModelPath,
    data: Data,
    as_json: Json = False,
    errors: Errors = False,
    format: Format = None,
    encoding: Encoding = None,
    skip_bad: SkipBad = False,
) -> None:
    """Score a model on segmented words."""
    report = _segmenter().load(model).evaluate(_read(data, format, encoding, skip_bad))
    if report.seen:
        note(f"{report.seen:,} of the {report.words:,} words were in the training data")
    _print_report(report, as_json, errors)


def cross_validate(
    data: Data,
    folds: Annotated[int, Option(help="How many parts to hold out in turn.")] = DEFAULT_FOLDS,
    method: Method = DEFAULT_METHOD,
    context: Context = DEFAULT_CONTEXT,
    as_json: Json = False,
    errors: Errors = False,
    format: Format = None,
    encoding: Encoding = None,
    skip_bad: SkipBad = False,
) -> None:
    """Score a method by holding out each part in turn."""
    analyses = _read(data, format, encoding, skip_bad)
    with progress_bar() as progress:
        report = _segmenter().cross_validate(
            analyses, folds=folds, method=method, context=context, progress=progress
        )
    _print_report(report, as_json, errors)


def _print_report(report: SegmentationReport, as_json: bool, errors: bool) -> None:
    write = (lambda one: one.brackets) if "full.f1" in report.scores else str
    columns = ("word", "expected", "answer")
    rows = [(wanted.word, write(wanted), write(given)) for wanted, given in report.errors]
    if as_json:
        listed = {"errors": [dict(zip(columns, row, strict=True)) for row in rows]}
        print(
            json.dumps(report.as_json() | (listed if errors else {}), indent=2, ensure_ascii=False)
        )
        return
    print(report)
    if errors:
        print("", *map("\t".join, [columns, *rows]), sep="\n")


def export(model: ModelPath, output: Output) -> None:
    """Write an igtree model as a Prolog program."""
    prepare_output(output, [model])
    _segmenter().load(model).export(output)
