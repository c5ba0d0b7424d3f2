"""Words in columns: lexicons, UniMorph, pairs, and spreadsheets with a header."""

import re
from collections.abc import Iterator

from ilpmorph.corpus.columns import Layout, Row
from ilpmorph.corpus.layout import find_layout
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.triple import PAIR_TAG, Triple, clean, text_triple
from ilpmorph.tags.msd import is_msd


def read_table(source: Source, columns: tuple[str, ...] | None) -> Iterator[Triple]:
    """A triple for each row, like `mize, miza, Ncfsg`. Without `columns`, they are worked out."""
    layout = find_layout(source, columns)
    # The first column of a role counts, should a header name two.
    place = {role: layout.columns.index(role) for role in layout.columns}
    for number, line in source.lines():
        if number < layout.first_line:
            continue
        try:
            row = layout.split(line)
            if not row:
                continue
            if triple := _triple(_fit(row, layout), place):
                yield triple
            else:
                source.skipped["words without a lemma"] += 1
        except ValueError as problem:
            source.bad(number, problem)


def _fit(row: Row, layout: Layout) -> Row:
    needed = max(i for i, role in enumerate(layout.columns) if role in ("form", "lemma", "tag")) + 1
    if not needed <= len(row) <= max(layout.width, needed):
        names = ", ".join(layout.columns)
        raise ValueError(f"expected {layout.width} columns ({names}), found {len(row)}")
    return row + [""] * (len(layout.columns) - len(row))


def _triple(row: Row, place: dict[str, int]) -> Triple | None:
    form, lemma = row[place["form"]], row[place["lemma"]]
    if lemma in ("", "_") and form != lemma:
        return None
    tag = row[place["tag"]] if "tag" in place else PAIR_TAG
    count = _number(row[place["count"]], "count") if "count" in place else None
    part = _number(row[place["part"]], "part") if "part" in place else None
    if lemma == "=" or is_msd(tag) or "=" in tag:
        return text_triple(form, lemma, tag, count or 1, part)
    # In pairs and UniMorph a change of case is morphology: abarbeiten → Abarbeitung.
    return Triple(clean(form, "form"), clean(lemma, "lemma"), clean(tag, "tag"), count or 1, part)


def _number(text: str, role: str) -> int | None:
    if not text:
        return None
    if whole := re.fullmatch(r"(\d+)(?:[.,]00?)?", text):
        return int(whole[1])
    if re.fullmatch(r"\d{1,3}([., '\xa0\u202f]\d{3})+", text):
        return int(re.sub(r"\D", "", text))
    raise ValueError(f"the {role} {text!r} is not a whole number")
