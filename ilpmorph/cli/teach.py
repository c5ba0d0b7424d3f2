"""The commands that work on a model's rules: teach and rules."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from ilpmorph.cli.common import ModelPath, Reader, as_utf8, note, reads_corpora
from ilpmorph.corpus.source import open_source, read_text
from ilpmorph.corpus.triple import Triple
from ilpmorph.model import Model, internals, load
from ilpmorph.rules.program import HEADER
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.support.files import check_writable, write_text

_GREETING = "Type LEMMA TAG FORM to teach, or LEMMA TAG to see the present form. Ctrl-D ends."


def add_to(root: typer.Typer) -> None:
    """Register `teach` and `rules`."""
    root.command()(teach)
    root.command()(rules)


@reads_corpora
def teach(
    model: ModelPath,
    reader: Reader,
    example: Annotated[list[str] | None, Argument(metavar="[LEMMA TAG FORM]")] = None,
    corpora: Annotated[
        list[Path] | None, Option("--from", help="A file of examples, in any corpus format.")
    ] = None,
    direction: Annotated[str, Option(help="syn (lemma to form), ana, or both.")] = "both",
    output: Annotated[
        Path | None, Option("--output", "-o", help="Write here, and leave MODEL as it is.")
    ] = None,
) -> None:
    """Correct a model or add examples to it, and show which rules changed.

    With no example and no file, read lines of lemma, tag and form from a prompt or from
    standard input. A model of plain pairs needs no tag.
    """
    from ilpmorph.teaching.typed import example_of

    target = output or model
    check_writable(target, corpora or [])
    pupil = load(model)
    if not (example or corpora) and sys.stdin.isatty():
        return _converse(model, target, direction)
    examples = list(reader.read(*corpora or []))
    try:
        examples += [example_of(list(map(as_utf8, example)), pupil)] if example else []
    except ValueError as problem:
        raise IlpmorphError(str(problem)) from None
    return _teach(pupil, examples or list(_piped(pupil, reader)), direction, model, target)


def _piped(pupil: Model, reader: Reader) -> Iterator[Triple]:
    from ilpmorph.teaching.typed import example_of, fields_of

    with open_source("-", reader.encoding, reader.skip_bad) as source:
        for number, line in source.lines():
            try:
                yield from [example_of(fields, pupil)] if (fields := fields_of(line)) else []
            except ValueError as problem:
                source.bad(number, problem)


def _teach(pupil: Model, examples: list[Triple], direction: str, model: Path, target: Path) -> None:
    from ilpmorph import teaching

    if not examples:
        raise IlpmorphError("nothing to teach; give LEMMA TAG FORM, --from FILE, or lines of input")
    result = teaching.teach(pupil, examples, direction=direction)
    with open_source(model) as source:
        line_end = source.line_end
    if read_text(model) != pupil.text:
        raise error_at(model, None, "was changed by someone else meanwhile; teach it again")
    if result.model.text != pupil.text or target != model:
        write_text(target, result.model.text.replace("\n", line_end))
    print(result, flush=True)


def _converse(model: Path, target: Path, direction: str) -> None:
    """Each lesson is saved at once, and the file read afresh, so an editor may be open on it."""
    from ilpmorph.teaching.typed import example_of, fields_of, is_tag

    note(_GREETING)
    for fields in filter(None, map(fields_of, _prompted())):
        try:
            pupil = load(model)
            if len(fields) == 2 and is_tag(fields[1], pupil):
                print(pupil.synthesize(*fields) or "no answer")
            else:
                _teach(pupil, [example_of(fields, pupil)], direction, model, target)
                model = target
        except (IlpmorphError, ValueError) as problem:
            note(str(problem))


def _prompted() -> Iterable[str]:
    with suppress(ImportError):
        import readline  # noqa: F401  (gives input() a history and line editing)
    with suppress(EOFError):
        while True:
            yield as_utf8(input("teach> "))
    print()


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
