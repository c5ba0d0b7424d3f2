"""The command that prints the tables of lemmas."""

from typing import Annotated, Literal

from typer import Argument, Option

from ilpmorph.cli.common import ModelPath, as_utf8, note
from ilpmorph.model import internals, load
from ilpmorph.model.text import ModelText
from ilpmorph.support.errors import IlpmorphError
lazy from ilpmorph.book.lemma_tables import LemmaTables
lazy from ilpmorph.book.table_formats import WRITERS
lazy from ilpmorph.model.known import KnownWords


def table(
    model: ModelPath,
    lemmas: Annotated[list[str], Argument(metavar="LEMMA...", help="Known lemmas or new ones.")],
    to: Annotated[Literal["text", "csv", "markdown", "latex"], Option(help="The format.")] = "text",
    word_class: Annotated[
        str, Option("--class", help="Only this word class, like V, verbs or 'feminine noun'.")
    ] = "",
) -> None:
    """Print each lemma's forms in a grid, as a grammar would."""
    loaded = internals(load(model))
    loaded.require("syn")
    known = KnownWords(loaded, ModelText(loaded.text))
    tables, texts = LemmaTables(loaded, known), []
    for lemma in (tables.spelled(as_utf8(typed)) for typed in lemmas):
        if not lemma:
            raise IlpmorphError("a lemma is empty")
        for name in tables.word_classes(lemma, as_utf8(word_class)):
            found = tables.table(lemma, name)
            texts.append(WRITERS[to](found))
            if name not in known.classes_with(lemma):
                note(f"{lemma} ({found.title}) is not in the lexicon, so its table is a guess")
    print("\n".join(texts), end="")
