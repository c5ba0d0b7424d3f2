"""The table that linguists keep: a row for each lemma, and a column for each cell."""

from dataclasses import replace
from itertools import zip_longest

from ilpmorph.corpus.columns import Layout, Row, Rows
from ilpmorph.corpus.entries import is_placeholder
from ilpmorph.corpus.evidence import likeness, looks_like_tag, share
from ilpmorph.corpus.headings import is_cell_name, names_a_cell, role_of

CELL = "cell"


def wide_layout(layout: Layout, rows: Rows, is_certain: bool) -> Layout | None:
    """The layout, if the first row or two name cells and the others hold their forms."""
    depth = 2 if len(rows) > 2 and _is_second_heading(rows[0][1], rows[1][1]) else 1
    names = _joined(rows[0][1], rows[1][1]) if depth == 2 else rows[0][1]
    body = [row + [""] * len(names) for _, row in rows[depth:]]
    # Two columns are plain pairs, unless a tag heads the second.
    if not body or len(names) < 3 and not (is_certain or looks_like_tag(names[-1])):
        return None
    columns = [
        ["" if is_placeholder(row[i]) else row[i] for row in body] for i in range(len(names))
    ]
    roles = list(map(role_of, names))
    lemma = _lemma_place(roles, columns)
    found = [
        "lemma" if i == lemma else _role(name, columns[i], columns[lemma], is_certain)
        for i, name in enumerate(names)
    ]
    cells = [name for name, role in zip(names, found, strict=True) if role == CELL]
    is_named = ("lemma" in roles or names_a_cell(names[lemma])) and any(map(is_cell_name, cells))
    is_data = _is_data(names, columns, names[lemma])
    if not cells or not is_certain and (is_data or len(cells) < 2 and not is_named):
        return None
    first_line = rows[depth][0]
    return replace(
        layout, columns=tuple(found), names=tuple(names), first_line=first_line, width=len(names)
    )


def _lemma_place(roles: list[str], columns: list[list[str]]) -> int:
    """The column so headed, or else the first. A `Source` or an index is like no form."""
    places = [i for i, role in enumerate(roles) if role == "lemma"] + [int(roles[0] == "-")]
    is_index = share(map(str.isdecimal, columns[0])) > 0.5
    for place in places + [1] * is_index:
        others = columns[:place] + columns[place + 1 :]
        if any(likeness(columns[place], other) >= 0.5 for other in others):
            return place
    return places[0]


def _is_data(row: Row, columns: list[list[str]], lemma: str) -> bool:
    """`walk, walked, walking` is no header, and neither is a tag above other tags."""
    words = [x for x in row if x and x != lemma and not (role_of(x) or is_cell_name(x))]
    return likeness([lemma] * len(words), words) > 0.5 or any(
        looks_like_tag(name) and not role_of(name) and share(map(looks_like_tag, column)) > 0.3
        for name, column in zip(row, columns, strict=True)
    )


def _role(name: str, values: list[str], lemmas: list[str], is_certain: bool) -> str:
    role = role_of(name)
    if role in ("-", "count", "part") or not name:
        return role or "-"
    filled = list(filter(None, values))
    has_tags = share(map(looks_like_tag, filled)) > 0.5
    if role or has_tags and (filled[1:] or not is_cell_name(name)):
        return ""
    is_repeated = len(set(filled)) < len(filled) / 2
    is_named = is_certain or is_cell_name(name) and not is_repeated
    return CELL if is_named or likeness(lemmas, values) >= 0.5 else ""


def _is_second_heading(upper: Row, lower: Row) -> bool:
    """One of the two rows leaves the lemmas' column empty, or both are grammatical terms."""
    place = next((n for n, name in enumerate(upper) if role_of(name) == "lemma"), 0)
    cells, corner = list(filter(None, lower[1:])), "".join(lower[place : place + 1])
    is_beside_lemmas = not corner or role_of(corner) == "lemma"
    return bool(cells) and (is_beside_lemmas or share(map(names_a_cell, cells)) == 1)


def _joined(upper: Row, lower: Row) -> Row:
    """`singular` spans the empty fields after it, so `genitive` below is `singular;genitive`."""
    names, span = [], ""
    for above, below in zip_longest(upper, lower, fillvalue=""):
        span = above or span
        is_cell = span and below and not (role_of(span) or role_of(below))
        names.append(f"{span};{below}" if is_cell else below or above)
    return names
