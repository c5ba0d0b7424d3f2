"""The command that takes a model to other tools."""

from pathlib import Path
from typing import Annotated

from typer import Option

from ilpmorph.cli.common import ModelPath, note
from ilpmorph.cli.outputs import prepare_output
from ilpmorph.corpus import read, read_lemmas
from ilpmorph.corpus.triple import Triple
from ilpmorph.model import Model, internals, load
from ilpmorph.support.errors import IlpmorphError
lazy from ilpmorph import export as exporting
lazy from ilpmorph.export import foma_differences, has_foma

_MAX_SHOWN = 20


def export(
    model: ModelPath,
    to: Annotated[str, Option(help="python, foma, hunspell or lexicon.")],
    output: Annotated[
        Path,
        Option("--output", "-o", help="The file to write. Hunspell's are this with .aff and .dic."),
    ],
    lemmas: Annotated[
        Path | None, Option(help="In place of the known lemmas: one a line, or any corpus.")
    ] = None,
    format: Annotated[
        str | None,
        Option(
            help="For --to lexicon: lexicon (the default), unimorph, solr (also for Lucene), "
            "or elasticsearch (also called lucene)."
        ),
    ] = None,
    check_on: Annotated[
        Path | None, Option(help="For --to foma: also compare with the model on this corpus.")
    ] = None,
    no_check: Annotated[
        bool, Option("--no-check", help="For --to foma: do not compile and compare.")
    ] = False,
) -> None:
    """Write a model for Python, foma or HFST, Hunspell or PostgreSQL, or as a list of forms."""
    for path in exporting.output_paths(to, output):
        prepare_output(path, list(filter(None, [model, lemmas, check_on])))
    if format and to != "lexicon":
        raise IlpmorphError("--format is for --to lexicon")
    if (check_on or no_check) and to != "foma" or check_on and no_check:
        raise IlpmorphError("--check-on and --no-check are for --to foma, and exclude each other")
    if check_on and not exporting.has_foma():
        raise IlpmorphError("--check-on needs foma; install it with `sudo apt-get install foma`")
    rules, words = load(model), read_lemmas(lemmas) if lemmas else None
    cases = list(read(check_on)) if check_on else []
    paths = exporting.export(rules, to, output, words, format or "lexicon")
    note(f"Wrote {' and '.join(map(str, paths))}.")
    if to == "foma" and not no_check:
        _check(rules, output, words, cases)


def _check(model: Model, script: Path, lemmas: frozenset[str] | None, cases: list[Triple]) -> None:
    if not has_foma() or "syn" not in internals(model).outline.directions:
        note(
            f"Not checked, as {'the model has no synthesis' if has_foma() else 'foma is missing'}."
        )
        return
    note("Compiling it with foma to check it, which may take minutes; --no-check skips this.")
    asked, differences = foma_differences(model, script, lemmas, cases)
    note(f"flookup gives the model's form in {asked - len(differences):,} of {asked:,} cases.")
    for lemma, tag, expected, found in differences[:_MAX_SHOWN]:
        note(f"  {lemma} + {tag}: {', '.join(found) or 'no form'}, not {expected or 'no form'}")
    if len(differences) > _MAX_SHOWN:
        note(f"  and {len(differences) - _MAX_SHOWN:,} more")
