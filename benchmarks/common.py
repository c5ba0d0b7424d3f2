"""What the benchmarks share: the data folder, the choice of tables, timers, and Markdown."""

import argparse
import logging
import os
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import ilpmorph
from ilpmorph.support.workers import available_cores

logging.getLogger("ilpmorph").setLevel(logging.ERROR)


def data_folder():
    folder = os.environ.get("ILPMORPH_DATA")
    if not folder or not Path(folder).is_dir():
        print("Skipped: set ILPMORPH_DATA to the data folder (see docs/results.md).")
        sys.exit(0)
    return Path(folder).resolve()


def read(name, **options):
    return list(ilpmorph.read(data_folder() / name, **options))


def table_parser(description, tables):
    """A command line that takes the names of `tables`."""

    def table(name):
        if name not in tables:
            raise argparse.ArgumentTypeError(f"choose from {', '.join(tables)}")
        return name

    parser = argparse.ArgumentParser(description=description)
    choices = f"{', '.join(tables)}; by default all"
    parser.add_argument("tables", nargs="*", type=table, default=list(tables), help=choices)
    return parser


def print_with_models(description, *functions):
    """The tables that the command line names. Each is given a folder for the models it learns."""
    tables = {function.__name__: function for function in functions}
    parser = table_parser(description, tables)
    parser.add_argument("--models", type=Path, help="a folder to keep the learned models in")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for name in options.tables:
            tables[name](options.models or Path(scratch))


def timed(function, *arguments, **options):
    """The function's result, and the seconds that it took."""
    start = time.perf_counter()
    return function(*arguments, **options), time.perf_counter() - start


def print_header(*names):
    print()
    print_row(*names)
    print("|" + "---|" * len(names))


def print_row(*cells):
    texts = ("-" if c is None else f"{c:.1f}" if isinstance(c, float) else str(c) for c in cells)
    print("| " + " | ".join(texts) + " |", flush=True)


def in_parallel(function, jobs):
    """Each job, which is a tuple of arguments, with the function's result, in order."""
    with ProcessPoolExecutor(available_cores(), get_context("spawn")) as pool:
        yield from zip(jobs, pool.map(function, *zip(*jobs, strict=True)), strict=True)
