"""Words in columns: lexicons, UniMorph, pairs, and spreadsheets, long or wide."""

import re
from collections.abc import Iterator

from ilpmorph.corpus.columns import Layout, Row, one_line
from ilpmorph.corpus.entries import Entry, is_placeholder
from ilpmorph.corpus.headings import GLOSS_NAMES, plain_name
from ilpmorph.corpus.layout import find_layout
from ilpmorph.corpus.notes import numbered_rows, with_superscripts
from ilpmorph.corpus.paralex import is_paralex, paralex_entries
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.textbook import read_textbook
from ilpmorph.corpus.totals import TOTALS, is_total
from ilpmorph.corpus.variants import evident_variants, variants
from ilpmorph.corpus.verbatim import is_verbatim
from ilpmorph.corpus.wide import CELL


def read_table(source: Source, format: str, columns: tuple[str, ...] | None) -> Iterator[Entry]:
    """An entry for each row, like `mize, miza, Ncfsg`, or for each cell of a wide table."""
    return table_entries(source, find_layout(source, format, columns))


def table_entries(source: Source, layout: Layout) -> Iterator[Entry]:
    """The same for a layout that is known. An empty cell has an entry too."""
    if layout.has_cells_as_rows:
        return read_textbook(source, layout)
    if is_paralex(layout.names) and "tag" in layout.columns:
        source.understood.append("Paralex, with tags like gen;pl")
        return paralex_entries(source, _read_rows(source, layout))
    entries = _read_rows(source, layout)
    if CELL in layout.columns:
        return iter(numbered_rows(with_superscripts(entries), CELL))
    return with_superscripts(entries) if layout.names else entries


def _read_rows(source: Source, layout: Layout) -> Iterator[Entry]:
    source.is_verbatim = is_verbatim(source, layout)
    table = _Table(layout, source.is_verbatim)
    source.understood.append(table.description())
    header = list(layout.names)
    for number, line in layout.records(source.lines()):
        try:
            row = layout.split(line)
            if number < layout.first_line:
                if row and row != header:
                    source.skipped["title or header lines"] += 1
            elif row and row == header:
                source.skipped["title or header lines"] += 1
            elif row and is_total(row):
                source.skipped[TOTALS] += 1
            elif row:
                # A sheet's row has no end, so it lacks no column.
                written = layout.width if source.sheets else len(row)
                if written < table.needed:
                    written = len(layout.padded_fields(line))
                yield from table.entries(number, row, written)
        except ValueError as problem:
            source.bad(number, problem)


class _Table:
    """Every column without another role is a field, from which the tag may be made."""

    def __init__(self, layout: Layout, is_verbatim: bool) -> None:
        self._is_verbatim = is_verbatim
        self._roles = roles = layout.columns + ("",) * (layout.width - len(layout.columns))
        self._names = [self._name(layout, i) for i in range(len(roles))]
        self._place = {role: roles.index(role) for role in roles}
        self._cells = [i for i, role in enumerate(roles) if role == CELL]
        self._fields = {self._names[i].lower(): i for i, r in enumerate(roles) if r in ("", "tag")}
        headings = list(map(plain_name, layout.names[: len(roles)]))
        self._gloss = next((headings.index(x) for x in GLOSS_NAMES if x in headings), None)
        # A spreadsheet leaves out the empty fields at the end of a row.
        lone_tag = list(self._fields.values()) if len(self._fields) == 1 and not self._cells else []
        named = [i for i, role in enumerate(roles) if role in ("form", "lemma", "tag")]
        self.needed = max(named + lone_tag) + 1

    def _name(self, layout: Layout, place: int) -> str:
        role = self._roles[place]
        if role == "tag":
            return role if self._roles.index(role) == place else f"tag {place + 1}"
        name = "".join(layout.names[place : place + 1])
        is_usable = name and (role or layout.names.index(name) == place)
        return one_line(name) if is_usable else role or f"column {place + 1}"

    def description(self) -> str:
        if self._cells:
            places = (i for i, role in enumerate(self._roles) if role == "-" and i != self._gloss)
            unused = [self._names[i] for i in places]
            return f"a wide table of {len(self._cells)} cells" + (
                f", without {', '.join(unused)}" if unused else ""
            )
        return "a table of " + ", ".join(
            f"{name} as {role}" if role in ("form", "lemma") and name.lower() != role else name
            for name, role in zip(self._names, self._roles, strict=True)
        )

    def entries(self, line: int, row: Row, written: int) -> list[Entry]:
        """`written` counts the empty fields at the row's end too."""
        if written < self.needed or len(row) > len(self._roles):
            names = ", ".join(self._names)
            raise ValueError(f"expected {len(self._roles)} columns ({names}), found {len(row)}")
        row += [""] * (len(self._roles) - len(row))
        place, lemma = self._place, row[self._place["lemma"]]
        fields = {name: one_line(row[i]) for name, i in self._fields.items()}
        count = "count" in place and _number(row[place["count"]], "count") or 1
        part = _number(row[place["part"]], "part") if "part" in place else None
        gloss = "" if self._gloss is None or is_placeholder(row[self._gloss]) else row[self._gloss]
        if not self._cells:
            cell = row[place["form"]]
            forms = [cell] if self._is_verbatim else evident_variants(cell, lemma)
            return [
                Entry(line, form, lemma, fields, count, part, gloss, place["form"])
                for form in forms
            ]
        return [
            Entry(line, form, lemma, {**fields, CELL: self._names[i]}, count, part, gloss, i)
            for i in self._cells
            for form in variants(row[i], lemma)
        ]


def _number(text: str, role: str) -> int | None:
    if not text:
        return None
    if whole := re.fullmatch(r"(\d+)(?:[.,]00?)?", text):
        return int(whole[1])
    if re.fullmatch(r"\d{1,3}([., '\xa0\u202f]\d{3})+", text):
        return int(re.sub(r"\D", "", text))
    raise ValueError(f"the {role} {text!r} is not a whole number")
