"""The command line: parse, call, print."""

import io
import logging
import os
import signal
import sys
from importlib.metadata import version
from typing import Annotated

import typer

from ilpmorph.cli import (
    check,
    complete,
    corpus,
    demo,
    experiment,
    export,
    learn,
    paradigm,
    query,
    segment,
    table,
    teach,
)
from ilpmorph.support.errors import IlpmorphError

app = typer.Typer(
    help="Learn a language's inflection from tagged words, as a Prolog program you can read.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command()(learn.convert)
app.command()(learn.induce)
app.command()(learn.evaluate)
app.command()(query.synthesize)
app.command()(query.analyze)
app.command()(table.table)
app.command()(query.lemmatize)
app.command()(query.explain)
app.command()(complete.complete)
app.command()(check.check)
app.command()(export.export)
for module in teach, experiment, corpus, segment, paradigm:
    module.add_to(app)
app.command()(demo.demo)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"ilpmorph {version('ilpmorph')}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Show the version.")
    ] = False,
) -> None:
    logging.basicConfig(format="%(message)s")


def main() -> None:
    """Run a command. A mistake of the user's is one line and exit status 1, never a traceback."""
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # Like Ctrl-C, a plain kill unwinds, which removes drafts and stops workers.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(128 + signal.SIGTERM))
    try:
        try:
            app(prog_name="ilpmorph")
        finally:
            sys.stdout.flush()
    except IlpmorphError as error:
        print(f"ilpmorph: {error}", file=sys.stderr)
        sys.exit(1)
    except OSError as error:
        if not isinstance(error, BrokenPipeError):
            print(f"ilpmorph: {error}", file=sys.stderr)
        os._exit(1)  # a normal exit would try the failed write again
