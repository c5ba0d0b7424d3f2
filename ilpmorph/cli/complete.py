"""The command that fills the empty cells of a user's table."""

import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from ilpmorph.cli.common import ModelPath, Reader, note, reads_corpora
from ilpmorph.cli.outputs import prepare_output
from ilpmorph.corpus.columns import Layout, NotATable
from ilpmorph.corpus.source import Source, open_source, open_sources
from ilpmorph.model import internals, load
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.support.errors import error_at
from ilpmorph.support.files import write_text
from ilpmorph.support.phrases import counted
lazy from ilpmorph.corpus import blanks
lazy from ilpmorph.model.entries import SURE
lazy from ilpmorph.model.entries.completion import Filled, completed
lazy from ilpmorph.model.entries.peers import known_words


@reads_corpora
def complete(
    model: ModelPath,
    table: Annotated[Path, Argument(metavar="TABLE", help="A wide or long table, or a workbook.")],
    reader: Reader,
    output: Annotated[
        Path | None, Option("--output", "-o", help="Write here, and not to standard output.")
    ] = None,
) -> None:
    """Fill the empty cells of a table from the forms that each lemma has there.

    Nothing that was typed changes. The cells that are guesses are listed on standard error.
    """
    if not table.is_file():
        raise error_at(table, None, "is no file")
    if output:
        prepare_output(output, [model, table])
    grammar, counts = internals(load(model)), Counter[str]()
    with open_sources(table, reader.encoding, reader.skip_bad) as sources:
        is_workbook = bool(sources[0].sheets)
        if is_workbook != bool(output and output.suffix.lower() == ".xlsx"):
            kind = "a workbook; give -o FILE.xlsx" if is_workbook else "text; give -o a text file"
            raise error_at(table, None, f"is filled as {kind}")
        layouts = [_layout(source, reader) for source in sources]
        sheets = [
            dict(_fillings(grammar, source, layout, reader, counts)) if layout else {}
            for source, layout in zip(sources, layouts, strict=True)
        ]
    if is_workbook and output:
        blanks.write_filled_workbook(table, output, list(sheets))
    elif layouts[0]:
        _write_text(table, layouts[0], sheets[0], reader, output)
    left = f", {counts['empty']:,} left empty" * bool(counts["empty"])
    note(f"{counts['sure']:,} sure, {counted(counts['guess'], 'guess', 'guesses')}{left}")


def _layout(source: Source, reader: Reader) -> Layout | None:
    """A workbook may have sheets of notes."""
    columns = tuple(reader.columns.split(",")) if reader.columns else None
    try:
        return blanks.layout_of(source, reader.format, columns)
    except NotATable as problem:
        if source.sheets < 2:
            raise
        note(f"left as it is: {problem}")
        return None


def _fillings(
    grammar: LoadedModel, source: Source, layout: Layout, reader: Reader, counts: Counter[str]
) -> Iterator[tuple[blanks.Place, blanks.Filling]]:
    tag_from = tuple(reader.tag_from.lower().split(",")) if reader.tag_from else None
    for lexeme in blanks.lexemes_in(source, layout, tag_from, not reader.no_gaps):
        cells = _cells(grammar, lexeme)
        for place, tag in lexeme.blanks.items():
            cell, where = cells.get(tag), f"{source.name}:{place[0]}: {lexeme.lemma} + {tag}"
            if not cell:
                note(f"{where} stays empty: the model has no such cell")
            elif cell.chance < SURE:
                rival = f", or {cell.rival}" * bool(cell.rival)
                note(
                    f"{where} is a guess: {'/'.join(cell.forms)} ({int(100 * cell.chance)}%){rival}"
                )
            counts["empty" if not cell else "sure" if cell.chance >= SURE else "guess"] += 1
            if cell:
                yield place, blanks.Filling("/".join(cell.forms) or "—", cell.chance >= SURE)


def _cells(grammar: LoadedModel, lexeme: blanks.Lexeme) -> dict[str, Filled]:
    """A tag with a feature that the model never saw is no evidence, and gets no form."""
    readings = grammar.read_tags([*lexeme.given, *lexeme.blanks.values()])
    given = {tag: forms for tag, forms in lexeme.given.items() if not readings[tag].problems}
    wanted = [tag for tag in lexeme.blanks.values() if not readings[tag].problems]
    facts = {x: value for x, value in lexeme.fields.items() if x in known_words(grammar).attributes}
    cells = completed(grammar, lexeme.lemma, given, facts, wanted) if wanted else ()
    return {cell.tag: cell for cell in cells}


def _write_text(
    table: Path,
    layout: Layout,
    fillings: dict[blanks.Place, blanks.Filling],
    reader: Reader,
    output: Path | None,
) -> None:
    """Spreadsheets know UTF-8 by its mark, so a file that was anything else gets one."""
    with open_source(table, reader.encoding) as source:
        text = "".join(blanks.filled_lines(source, layout, fillings))
    if output:
        write_text(output, "\ufeff" * (source.encoding != "utf-8") + text)
    else:
        sys.stdout.write(text)
