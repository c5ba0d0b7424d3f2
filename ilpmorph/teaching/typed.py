"""Examples as people type them: a lemma, a tag and a form."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ilpmorph.corpus.columns import (
    DELIMITERS,
    MAX_TITLE_LINES,
    Layout,
    is_comment,
    sample_lines,
    split_fields,
)
from ilpmorph.corpus.source import open_source
from ilpmorph.corpus.triple import PAIR_TAG, Triple, clean
from ilpmorph.model import Model, internals
from ilpmorph.support.files import PathLike

_QUOTED = re.compile(r'^"([^"]+)"$')
_HEADING = ["lemma", "tag", "form"]


def fields_of(line: str) -> list[str]:
    """Tabs part the fields if there are any, else spaces outside double quotes. A comment or a
    heading has no fields."""
    if is_comment(line.strip(), "\t"):
        return []
    if "\t" in line.strip():
        fields = split_fields(line.rstrip(), "\t")
    else:
        fields = re.findall(r'"[^"]+"|\S+', line)
    fields = [_QUOTED.sub(r"\1", field.strip()) for field in fields]
    return [] if [field.lower() for field in fields] == _HEADING else fields


def candidates_in(
    path: PathLike, encoding: str | None, skip_bad: bool
) -> Iterator[tuple[str, str]]:
    """Each line's lemma, and its tag or else nothing. A heading may name the columns. Without one
    only a tab parts them, since a lemma may have spaces and a tag semicolons."""
    with open_source(path, encoding, skip_bad) as source:
        layout = _layout_of(sample_lines(source))
        for number, line in source.lines():
            try:
                fields = layout.split(line) if number >= layout.first_line else []
                row = dict(zip(layout.columns, fields, strict=False))
                if any(row.values()):
                    tag = row.get("tag", "")
                    yield clean(row.get("lemma", ""), "lemma"), tag and clean(tag, "tag")
            except ValueError as problem:
                source.bad(number, problem)


def _layout_of(lines: list[str]) -> Layout:
    for number, line in enumerate(lines[: MAX_TITLE_LINES + 1], 1):
        for layout in (Layout(delimiter, quoted=True) for delimiter in DELIMITERS):
            names = tuple(name.lower() for name in layout.split_leniently(line))
            if "lemma" in names:
                return replace(layout, columns=names, first_line=number + 1)
    return Layout("\t", ("lemma", "tag"), quoted=True)


def is_tag(text: str, model: Model) -> bool:
    """Whether the model knows `text` as a tag, or as the name of a concept."""
    return internals(model).outline.has_tag(text)


def example_of(fields: Sequence[str], model: Model) -> Triple:
    """A model of plain pairs needs no tag. Raises ValueError, with the cure."""
    if len(fields) == 2 and is_tag(PAIR_TAG, model) and not is_tag(fields[1], model):
        fields = fields[0], PAIR_TAG, fields[1]
    if len(fields) != 3:
        raise ValueError(
            f"expected LEMMA TAG FORM, found {' '.join(fields)!r}; a file goes after --from"
        )
    lemma, tag, form = map(clean, fields, ("lemma", "tag", "form"), strict=False)
    if not is_tag(tag, model) and (is_tag(form, model) or _looks_swapped(lemma, tag, form)):
        raise ValueError(f"the tag goes between the lemma and the form: {lemma} {form} {tag}")
    return Triple(form, lemma, tag)


def _looks_swapped(lemma: str, tag: str, form: str) -> bool:
    """In `ox oxen N;PL` the would-be tag resembles the lemma, and the would-be form does not."""
    return tag[:2] == lemma[:2] != form[:2] and form[0].isupper()
