"""Working out how a table is laid out: its delimiter, where it starts, which column is which."""

from collections import Counter
from dataclasses import replace
from itertools import combinations, zip_longest

from ilpmorph.corpus.column_order import FORMAT_COLUMNS, guess_columns, tag_column
from ilpmorph.corpus.columns import (
    DELIMITERS,
    MAX_TITLE_LINES,
    Layout,
    NotATable,
    Row,
    Rows,
    data_lines,
    layout_with,
    sample_lines,
)
from ilpmorph.corpus.evidence import are_alike, likeness, looks_like_tag, share
from ilpmorph.corpus.grids import is_grid
from ilpmorph.corpus.headings import is_cell_name, names_a_cell, role_of
from ilpmorph.corpus.lemma_column import check_lemmas, has_keys_for_lemmas, named_columns
from ilpmorph.corpus.paralex import is_paralex, paralex_columns
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.textbook import has_cells_as_rows
from ilpmorph.corpus.wide import wide_layout

_LONGEST_IRREGULAR = 5


def find_layout(source: Source, format: str, given: tuple[str, ...] | None) -> Layout:
    """The layout of `source`. `given` columns, and then `format`, overrule the content."""
    lines = sample_lines(source)
    layout = _find_delimiter(source, lines, is_table=bool(given) or format != "table")
    layout = replace(layout, margin=_margin(_rows(layout, lines)))
    if given and len(given) > layout.margin and set(given[: layout.margin]) == {"-"}:
        layout = replace(layout, margin=0)
    rows = _rows(layout, lines)
    layout = _layout_of(source, layout, rows, format, given)
    is_guessed = not given and format in ("table", "wide")
    if is_guessed and not layout.has_cells_as_rows and not is_paralex(layout.names):
        check_lemmas(source, layout, rows)
    return layout


def _rows(layout: Layout, lines: list[str]) -> Rows:
    records = layout.records(enumerate(lines, 1))
    return [(number, row) for number, line in records if (row := layout.split_leniently(line))]


def _margin(rows: Rows) -> int:
    """The columns that are empty in every row but a title."""
    filled = ([i for i, field in enumerate(row) if field] for _, row in rows)
    return min((places[0] for places in filled if len(places) > 1), default=0)


def _layout_of(
    source: Source, layout: Layout, rows: Rows, format: str, given: tuple[str, ...] | None
) -> Layout:
    if format != "wide" and (named := _by_header(layout, rows)):
        return replace(named, columns=given or named.columns)
    may_be_wide = format in ("table", "wide") and not given
    if may_be_wide and (start := _textbook_start(rows)):
        return replace(layout, first_line=start, has_cells_as_rows=True)
    rows = _without_title(rows)
    if not rows:
        raise NotATable.at(source, "holds no rows with a form and a lemma")
    if len(rows) == 1 and _is_header_alone(rows[0][1]):
        raise NotATable.at(source, "has a header, but no examples under it")
    if may_be_wide and (wide := wide_layout(layout, rows, is_certain=format == "wide")):
        return wide
    if format == "wide":
        raise NotATable.at(source, "a wide table needs a header that names its cells")
    roles = set(map(role_of, rows[0][1]))
    if role_of(rows[0][1][0]) == "lemma" and rows[1:] and not any(row[0] for _, row in rows[1:]):
        raise NotATable.at(source, "its column of lemmas is empty")
    if not given and has_keys_for_lemmas(rows[0][1]):
        raise NotATable.at(source, "looks like CLDF, but has no lemma column; add one")
    if not given and "" not in roles and len(roles) > 2:
        missing = "lemma" if "form" in roles else "form"
        raise NotATable.at(source, f"its header names no {missing}; add one, or give --columns")
    return _by_content(source, layout, rows, format, given)


def _textbook_start(rows: Rows) -> int | None:
    """The line of the lemmas, if they head the columns. One lemma alone is no title."""
    for start, (number, row) in enumerate(rows[:MAX_TITLE_LINES]):
        table = [row for _, row in rows[start:]]
        if len(row) > 1 and (is_grid(table) or has_cells_as_rows(table)):
            return number
        if len(list(filter(None, row))) > 1:
            break
    return None


def _is_header_alone(row: Row) -> bool:
    """True of `verb, past, V;PRS`, but not of `case, cases, N;PL`."""
    names = list(filter(None, row))
    words = [name for name in names if not looks_like_tag(name)]
    if any(are_alike(*pair) for pair in combinations(words, 2)):
        return False
    unknown = [name for name in names if not (role_of(name) or is_cell_name(name))]
    return len(unknown) <= (len(names) > 3) or words == names and all(map(str.istitle, names))


def _find_delimiter(source: Source, lines: list[str], is_table: bool) -> Layout:
    filled = data_lines(lines)
    spaced = list(map(str.split, filled))
    # Spaces go before commas and semicolons, which may stand inside a tag.
    if not any("\t" in line.strip() for line in filled) and _are_columns(spaced):
        return Layout(" ")
    for delimiter in DELIMITERS:
        layout = Layout(delimiter, quoted=True)
        rows = [layout.split_leniently(line) for _, line in layout.records(enumerate(filled))]
        has_header = any(map(_names_columns, rows[:MAX_TITLE_LINES]))
        if has_header or sum(len(row) > 1 for row in rows) >= max(len(rows) / 2, 1):
            return layout_with(delimiter, filled)
    if is_table:
        return Layout(" ")
    expected = "markup, CoNLL-U, facts, a workbook, or columns split by tab, ',', ';' or spaces"
    raise NotATable.at(source, f"not a known format: expected {expected}")


def _are_columns(rows: list[Row]) -> bool:
    """Words between spaces may be prose, so they must look like forms, lemmas and tags."""
    width = _usual_width(rows)
    body = [row for row in rows if len(row) == width]
    is_delimited = share("," in row[0] or row[0][-1] == ";" or row[1] in ",;" for row in body) > 0.5
    if width < 2 or len(body) < 0.6 * len(rows) or is_delimited:
        return False
    columns = list(zip(*body, strict=True))
    if width == 2:
        has_more_fields = share("," in word or ";" in word for word in columns[1]) > 0.5
        return likeness(*columns) > 0.7 and ";" not in "".join(columns[0]) and not has_more_fields
    has_tags = any(share(map(looks_like_tag, column)) > 0.5 for column in columns[:3])
    is_alike = max(likeness(columns[i - 1], columns[i % 3]) for i in (1, 2, 3)) > 0.3
    return _names_columns(body[0]) or has_tags and is_alike


def _usual_width(rows: list[Row]) -> int:
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return widths.most_common(1)[0][0] if widths else 0


def _names_columns(row: Row) -> bool:
    return {"form", "lemma"} <= set(map(role_of, row)) or is_paralex(row)


def _by_header(layout: Layout, rows: Rows) -> Layout | None:
    """The layout under a header that names the form and the lemma, in one row or across two."""
    full_rows = 0
    for place, (number, row) in enumerate(rows[:MAX_TITLE_LINES]):
        last, below = rows[place + 1] if place + 1 < len(rows) else (number, [])
        joined = [" ".join(pair).strip() for pair in zip_longest(row, below, fillvalue="")]
        if _names_columns(joined) and below:
            return _named(layout, joined, last + 1, rows[place + 2 :])
        if _names_columns(row):
            named = _named(layout, row, number + 1, rows[place + 1 :])
            is_second = _is_heading([r for _, r in rows[place + 1 :]], named.columns)
            return replace(named, first_line=last + 1) if is_second else named
        full_rows += len(list(filter(None, row))) > 1 and len(row) == len(rows[-1][1])
        if full_rows > 1:
            break  # data, not a title
    return None


def _named(layout: Layout, names: Row, first_line: int, body: Rows) -> Layout:
    columns = (paralex_columns if is_paralex(names) else named_columns)(names, body)
    return replace(
        layout, columns=columns, names=tuple(names), first_line=first_line, width=len(names)
    )


def _without_title(rows: Rows) -> Rows:
    """A title has one field, however a spreadsheet pads it."""
    places = (i for i, (_, row) in enumerate(rows) if len(list(filter(None, row))) > 1)
    start = next(places, len(rows))
    return rows[start:] if start <= MAX_TITLE_LINES or start == len(rows) else rows


def _by_content(
    source: Source, layout: Layout, rows: Rows, format: str, given: tuple[str, ...] | None
) -> Layout:
    width = _usual_width([row for _, row in rows])
    while rows and rows[0][0] <= MAX_TITLE_LINES and _is_title(rows[0][1], width):
        rows = rows[1:]
    body = [row for _, row in rows if len(row) == width]
    if not body:
        raise NotATable.at(source, "holds no rows with a form and a lemma")
    # A header must not sway the guess in a short file.
    tagged = [row for row in body if any(map(_is_value, row))]
    sample = tagged if 0 < len(body) - len(tagged) <= min(2, len(tagged) - 1) else body
    columns = given or _of_format(format, sample) or guess_columns(source, sample)
    for _ in "first", "second":
        if _is_heading([row for _, row in rows], columns):
            rows = rows[1:]
    return replace(layout, columns=columns, first_line=rows[0][0], width=max(width, len(columns)))


def _is_title(row: Row, width: int) -> bool:
    """A title may hold a delimiter by chance, but no tag and no form of its first word."""
    return (
        len(row) != width
        and not any(map(_is_value, row))
        and not likeness(row[:1], row[1:2] or [""])
    )


def _of_format(format: str, body: list[Row]) -> tuple[str, ...] | None:
    if format == "unimorph" and len(body[0]) > 2 and tag_column([*zip(*body, strict=True)]) == 1:
        return "lemma", "tag", "form"  # as SIGMORPHON has it from 2023
    return FORMAT_COLUMNS.get(format)


def _is_heading(rows: list[Row], columns: tuple[str, ...]) -> bool:
    """Whether the first row names its columns, as `singular, plural` does. `go, went` does not."""
    first = rows[0] if rows else []
    others = [row for row in rows[1:] if len(row) == len(first)]
    places = [columns.index("form"), columns.index("lemma")]
    if not others or len(first) <= max(places):
        return False
    form, lemma = (first[i] for i in places)
    rest = [i for i in range(len(first)) if i not in places]
    if form[:3].lower() == lemma[:3].lower() or any(_is_value(first[i]) for i in rest):
        return False
    if all(names_a_cell(word) or role_of(word) for word in (form, lemma)):
        return True
    has_capitals = any(row[i][:1].isupper() for row in others for i in places)
    if form[:1].isupper() and lemma[:1].isupper() and not has_capitals:
        return True
    if are_alike(form, lemma):
        return False
    if role_of(form) == "form" or role_of(lemma) == "lemma":
        return True
    if rest:
        tags = (i for i in rest if share(_is_value(row[i]) for row in others) > 0.95)
        return any(first[i].islower() for i in tags)
    # Wholly irregular pairs are frequent words, and so short.
    is_long = min(len(form), len(lemma)) > _LONGEST_IRREGULAR
    return is_long and share(are_alike(*(row[i] for i in places)) for row in others) > 0.9


def _is_value(field: str) -> bool:
    """A tag or a number. `TAG` and `MSD` merely look like one."""
    return field.isdecimal() or looks_like_tag(field) and not role_of(field)
