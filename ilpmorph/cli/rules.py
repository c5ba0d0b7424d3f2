"""The command that prints a model's rules."""

import json
import sys
from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

from ilpmorph.cli.common import as_utf8
from ilpmorph.cli.outputs import prepare_output
from ilpmorph.corpus.source import read_text
from ilpmorph.model import internals, load
from ilpmorph.rules.program import HEADER
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.support.files import write_text
lazy from ilpmorph.book import as_data, book
lazy from ilpmorph.book.listing import listing
lazy from ilpmorph.book.markdown import markdown
lazy from ilpmorph.book.printing import printed
lazy from ilpmorph.learners.prism.compiler import compiled


def rules(
    file: Annotated[Path, Argument(help="A model, or a file of PRISM instructions.")],
    output: Annotated[Path | None, Option("--output", "-o", help="The file to write.")] = None,
    word_class: Annotated[
        str, Option("--class", help="Of a grammar, only this word class, like V or verbs.")
    ] = "",
    tag: Annotated[str, Option(help="Of a grammar, only what bears on this tag.")] = "",
    lemma: Annotated[str, Option(help="Of a grammar, only what makes this lemma's forms.")] = "",
    to: Annotated[Literal["text", "markdown"], Option(help="The format.")] = "text",
    as_json: Annotated[bool, Option("--json", help="Print JSON.")] = False,
) -> None:
    """Print a model's grammar as a book would, or its lists in its learner's notation.

    From a file of PRISM instructions, make a model.
    """
    if as_json and to != "text":
        raise IlpmorphError("give either --json or --to")
    if output:
        prepare_output(output, [file])
    is_model = any(line.startswith(HEADER) for line in read_text(file).split("\n"))
    model = load(file) if is_model else None
    has_grammar = model and internals(model).outline.has_grammar
    if (word_class or tag or lemma) and not has_grammar:
        raise error_at(file, None, "--class, --tag and --lemma need a grammar; induce one")
    option = "--json" if as_json else "--to markdown" if to == "markdown" else ""
    if model and (has_grammar or option):
        chapters = book(internals(model), *map(as_utf8, (word_class, tag, lemma)))
        write = markdown if to == "markdown" else printed
        text = _json(as_data(chapters)) if as_json else write(chapters)
    elif option:
        raise error_at(
            file, None, f"{option} needs a model; make one of these instructions with -o"
        )
    else:
        text = listing(model) if model else compiled(file)
    if output:
        write_text(output, text)
    else:
        sys.stdout.write(text)


def _json(data: object) -> str:
    return json.dumps(data, indent=2, ensure_ascii=False) + "\n"
