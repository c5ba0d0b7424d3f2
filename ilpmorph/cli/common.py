"""Options and helpers that several commands share."""

import inspect
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option
lazy from rich import progress
lazy from rich.console import Console

from ilpmorph.corpus import FORMATS, read
from ilpmorph.corpus.triple import Triple
from ilpmorph.support.workers import Progress

ModelPath = Annotated[Path, Argument(metavar="MODEL", help="A model file.")]
Corpora = Annotated[list[Path], Argument(metavar="CORPUS...", help="Files of tagged words.")]
Output = Annotated[Path, Option("--output", "-o", help="The file to write.")]
Encoding = Annotated[str | None, Option(help="The text encoding, such as cp1250.")]
SkipBad = Annotated[bool, Option("--skip-bad", help="Count bad lines and go on.")]
Jobs = Annotated[int | None, Option(min=1, help="Worker processes; by default one for each core.")]


@dataclass(frozen=True)
class Reader:
    """The options for reading corpora. A command gets them through `@reads_corpora`."""

    format: Annotated[str | None, Option(help=f"One of {', '.join(FORMATS)}.")] = None
    encoding: Encoding = None
    columns: Annotated[str | None, Option(help="A table's columns, like lemma,form,tag.")] = None
    tag_from: Annotated[
        str | None, Option(help="The columns or attributes that make the tag, like upos,feats.")
    ] = None
    parts: Annotated[str | None, Option(help="Parts of the text, like 1-3 or 4.")] = None
    disamb: Annotated[bool, Option("--disamb", help="Only cesAna's <disamb> readings.")] = False
    comma_below: Annotated[bool, Option("--comma-below", help="Read ş, ţ as ș, ț.")] = False
    skip_bad: SkipBad = False
    no_gaps: Annotated[bool, Option("--no-gaps", help="A dash is an unknown form.")] = False

    def read(self, *paths: Path) -> Iterator[Triple]:
        """The triples of the files, read with these options."""
        return read(
            *map(str, paths),
            format=self.format,
            encoding=self.encoding,
            columns=self.columns.split(",") if self.columns else None,
            tag_from=self.tag_from.split(",") if self.tag_from else None,
            parts=self.parts or None,
            disamb=self.disamb,
            comma_below=self.comma_below,
            skip_bad=self.skip_bad,
            gaps=not self.no_gaps,
        )


def reads_corpora(command: Callable[..., None]) -> Callable[..., None]:
    """Show the fields of Reader as options, and pass them to the command as `reader`."""
    shared = inspect.signature(Reader).parameters
    own = [p for p in inspect.signature(command).parameters.values() if p.name != "reader"]
    parameters = [*own, *shared.values()]

    @wraps(command)
    def with_reader(**arguments: Any) -> None:
        command(reader=Reader(**{name: arguments.pop(name) for name in shared}), **arguments)

    with_reader.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    with_reader.__annotations__ = {p.name: p.annotation for p in parameters}
    return with_reader


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """A bar on standard error, drawn only on a terminal."""
    if not sys.stderr.isatty():
        yield lambda label, done, total: None
        return

    columns = (*progress.Progress.get_default_columns(), progress.MofNCompleteColumn())
    console = Console(stderr=True)
    with progress.Progress(*columns, console=console, transient=True) as bar:
        task = bar.add_task("Reading", total=None)
        yield lambda label, done, total: bar.update(
            task, description=label, completed=done, total=total
        )


def note(message: str) -> None:
    """Tell the user something, on standard error so that it stays out of a pipe."""
    print(message, file=sys.stderr)


def as_utf8(argument: str) -> str:
    """Arguments are UTF-8, whatever the locale."""
    return os.fsencode(argument).decode("utf-8", "surrogateescape")
