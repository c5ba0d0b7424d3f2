"""The order in which a user's file lists the cells of a table, if it has one."""

from collections.abc import Sequence
from itertools import groupby, pairwise

from ilpmorph.corpus.triple import Triple

ROWS_JUDGED = 20_000
_MAX_SHARE_ASTRAY = 0.05


def table_order(rows: Sequence[Triple]) -> list[str]:
    """The tags of a file that goes table by table in one order, or tag by tag. Running text and
    shuffled lists have no such order, and give none."""
    by_tag = [tag for tag, _ in groupby(row.tag for row in rows)]
    if len(by_tag) == len(set(by_tag)) <= len(rows) / 2:
        return by_tag
    tables = [[row.tag for row in table] for _, table in groupby(rows, lambda row: row.lemma)]
    order = _merged(tables)
    places = {tag: place for place, tag in enumerate(order)}
    steps = [places[b] - places[a] for table in tables for a, b in pairwise(table)]
    scattered = len(tables) - len({row.lemma for row in rows})
    astray = scattered + sum(step < 0 for step in steps)
    return order if astray < _MAX_SHARE_ASTRAY * len(steps) else []


def _merged(tables: list[list[str]]) -> list[str]:
    """The fullest table leads. A tag that it lacks follows the one before it in its own table."""
    order: list[str] = []
    placed: set[str] = set()
    for table in sorted(tables, key=len, reverse=True):
        start = len(order) if placed.isdisjoint(table) else 0
        for before, tag in pairwise(["", *table]):
            if tag not in placed:
                order.insert(order.index(before) + 1 if before else start, tag)
                placed.add(tag)
    return order
