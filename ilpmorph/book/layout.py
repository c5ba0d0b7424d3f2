"""A word class's cells as a grammar would print them.

Numbers are columns. Cases, or else persons, are rows. Every mix of the other features, like
"indicative present", is a **panel**: a small table of its own, so that any screen has room for it.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, TypedDict

from ilpmorph.tags.categories import ORDER, Value, category_rank, table_rank, values_of
from ilpmorph.tags.parts_of_speech import table_row
from ilpmorph.tags.tagset import Tagset

_WITH_PERSON = {"person", "clusivity", "gender", "politeness"}
# A panel with no more than this share of another's cells joins it.
_SMALL = 1 / 3

Values = tuple[Value, ...]
_OTHER = (Value("", "other forms"),)


class Row(TypedDict):
    """A cell has the places of its tags. A row of forms without a number `spans` the columns."""

    label: str
    spans: bool
    cells: list[list[int]]


class Panel(TypedDict):
    title: str
    columns: list[str]
    rows: list[Row]


class Layout(TypedDict):
    """For each of the `tags`, its name in words, and a note if it shares its cell."""

    title: str
    tags: Sequence[str]
    names: list[str]
    notes: list[str]
    panels: list[Panel]


class _Place(NamedTuple):
    panel: Values
    row: Values
    column: Values
    note: Values = ()
    """What tells the form from others in the same row and column."""


def layout(
    word_class: str, tags: Sequence[str], tagset: Tagset, order: Sequence[str] = ()
) -> Layout:
    """Panels, rows and columns follow the `order` of the tags, or else the usual one."""
    values = values_of(tags, tagset)
    shared = [value for value in values[0] if all(value in own for own in values)]
    is_named = table_row(tags[0]) != "other"
    inherent = [x for x in shared if x.category in ORDER or not is_named]
    kind = table_row(tags[0]).removesuffix("s") if is_named else ""
    own = [[x for x in own if x not in shared and x.name != word_class] for own in values]
    places = _joined([_place(sorted(own, key=category_rank)) for own in own])
    by_tag = dict(zip(tags, places, strict=True))
    listed = [by_tag[tag] for tag in order]
    panels = _ordered(places, listed, "panel", lambda x: (x == _OTHER, table_rank(x)))
    return {
        "title": " ".join([*_names(inherent), kind]).strip() or word_class,
        "tags": tags,
        "names": [" ".join(_names(sorted(own, key=category_rank))) for own in own],
        "notes": [" ".join(_names(place.note)) for place in places],
        "panels": [_panel(panel, places, listed, is_alone=len(panels) == 1) for panel in panels],
    }


def _place(values: list[Value]) -> _Place:
    categories = {value.category for value in values}
    if "case" in categories:
        in_rows = {"case"}
    else:
        in_rows = _WITH_PERSON if "person" in categories else {"gender"}
    column = tuple(x for x in values if x.category == "number")
    row = tuple(x for x in values if x.category in in_rows)
    return _Place(tuple(x for x in values if x not in row + column), row, column)


def _joined(places: list[_Place]) -> list[_Place]:
    """A few animate accusatives join the panel of the other cases, and lone rows each other."""
    sizes = Counter(place.panel for place in places)
    hosts = {panel: _host(panel, sizes) for panel in sizes}
    own_rows = {place[:2] for place in places}
    places = [_moved(place, hosts[place.panel], own_rows) for place in places]
    rows = Counter(panel for panel, _ in {place[:2] for place in places})
    return [
        x._replace(panel=_OTHER, row=x.panel + x.row) if rows[x.panel] == 1 else x for x in places
    ]


def _moved(place: _Place, host: Values, own_rows: set[tuple[Values, Values]]) -> _Place:
    """Into the host's own row if it has one, and else into a new row."""
    rest = tuple(x for x in place.panel if x not in host)
    if place.row and (host, place.row) in own_rows:
        return _Place(host, place.row, place.column, rest)
    return _Place(host, place.row + rest, place.column)


def _host(panel: Values, sizes: Counter[Values]) -> Values:
    fitting = (
        own for own in sizes if set(own) < set(panel) and sizes[panel] <= _SMALL * sizes[own]
    )
    return max(fitting, key=len, default=panel)


def _panel(panel: Values, places: list[_Place], listed: list[_Place], is_alone: bool) -> Panel:
    cells: dict[tuple[Values, Values], list[int]] = {}
    for number, place in enumerate(places):
        if place.panel == panel:
            cells.setdefault((place.row, place.column), []).append(number)
    own, listed = ([x for x in each if x.panel == panel] for each in (places, listed))
    rows = _ordered(own, listed, "row", table_rank if panel == _OTHER else _row_rank)
    columns = list(filter(None, _ordered(own, listed, "column", table_rank)))
    return {
        "title": "" if is_alone and panel == _OTHER else " ".join(_names(panel)),
        "columns": [" ".join(_names(column)) for column in columns],
        "rows": [
            {
                "label": " ".join(_names(row)),
                "spans": across == [()],
                "cells": [cells.get((row, x), []) for x in across],
            }
            for row in rows
            for across in ([()], columns)
            if any((row, column) in cells for column in across)
        ],
    }


def _ordered(
    places: list[_Place], listed: list[_Place], axis: str, rank: Callable[[Values], Any]
) -> list[Values]:
    """The panels, rows or columns: as they are `listed`, if they are, and else by `rank`."""
    found = list(dict.fromkeys(getattr(place, axis) for place in listed or places))
    return found if listed else sorted(found, key=rank)


def _names(values: Iterable[Value]) -> list[str]:
    return [value.name for value in values]


def _row_rank(values: Values) -> list[tuple[int, tuple[int, str]]]:
    return [(category_rank(value), value.rank()) for value in values]
