"""The command that prints a model's rules."""

import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from ilpmorph.cli.common import as_utf8
from ilpmorph.corpus.source import read_text
from ilpmorph.model import internals, load
from ilpmorph.rules.program import HEADER
from ilpmorph.support.errors import error_at
from ilpmorph.support.files import check_writable, write_text


def rules(
    file: Annotated[Path, Argument(help="A model, or a file of PRISM instructions.")],
    output: Annotated[Path | None, Option("--output", "-o", help="The file to write.")] = None,
    word_class: Annotated[
        str, Option("--class", help="Of a grammar, only this word class, like V or verbs.")
    ] = "",
    tag: Annotated[str, Option(help="Of a grammar, only what bears on this tag.")] = "",
    lemma: Annotated[str, Option(help="Of a grammar, only what makes this lemma's forms.")] = "",
) -> None:
    """Print a model's grammar as a sketch, or its lists in the notation of its learner's paper.

    From a file of PRISM instructions, make a model.
    """
    from ilpmorph.learners.prism.compiler import compiled
    from ilpmorph.teaching.listing import listing
    from ilpmorph.teaching.sketch import sketch

    if output:
        check_writable(output, [file])
    is_model = any(line.startswith(HEADER) for line in read_text(file).split("\n"))
    model = load(file) if is_model else None
    if model and internals(model).outline.has_grammar:
        text = sketch(internals(model), *map(as_utf8, (word_class, tag, lemma)))
    elif word_class or tag or lemma:
        raise error_at(file, None, "--class, --tag and --lemma need a grammar; induce one")
    else:
        text = listing(model) if model else compiled(file)
    if output:
        write_text(output, text)
    else:
        sys.stdout.write(text)
