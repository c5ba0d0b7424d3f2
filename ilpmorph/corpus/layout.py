"""Working out how a table is laid out: its delimiter, where it starts, which column is which."""

import re
from collections import Counter
from dataclasses import replace

from ilpmorph.corpus.columns import (
    DELIMITERS,
    MAX_TITLE_LINES,
    Layout,
    Row,
    data_lines,
    layout_with,
    sample_lines,
)
from ilpmorph.corpus.source import Source, log
from ilpmorph.tags.msd import is_msd

FORMAT_COLUMNS = {
    "lexicon": ("form", "lemma", "tag"),
    "unimorph": ("lemma", "form", "tag"),
    "pairs": ("lemma", "form"),
}
_ROLES = {
    "form": "form word wordform orth token inflected inflectedform inflection output target",
    "lemma": "lemma base baseform headword lexeme input source",
    "tag": "tag tags msd features feats xpos analysis",
    "count": "count freq frequency",
    "part": "part",
}
_ROLE_OF = {name: role for role, names in _ROLES.items() for name in names.split()}
_BUNDLE = re.compile(r"[A-Z0-9][^\s;|]*([;|] ?[^\s;|]+)+")
_UNIMORPH_ALONE = {"N", "V", "ADJ", "ADV", "V.PTCP", "V.CVB", "V.MSDR"}
_HRLEX_COUNT = 6


def find_layout(source: Source, given: tuple[str, ...] | None) -> Layout:
    """The layout of `source`. `given` columns overrule what the content suggests."""
    lines = sample_lines(source)
    layout = _find_delimiter(source, lines)
    rows = list(map(layout.split_leniently, lines))
    widths = Counter(len(row) for row in rows if len(row) > 1)
    width = widths.most_common(1)[0][0] if widths else 0
    if header := _find_header(rows):
        number, named = header
        return replace(layout, columns=given or named, first_line=number + 1, width=len(named))
    body = [row for row in rows if len(row) == width]
    if not width:
        raise source.error(None, "holds no rows with a form and a lemma")
    columns = given or _guess_columns(source, body)
    return replace(layout, columns=columns, width=max(width, len(columns)))


def _find_delimiter(source: Source, lines: list[str]) -> Layout:
    filled = data_lines(lines)
    for delimiter in DELIMITERS:
        rows = list(map(Layout(delimiter, quoted=True).split_leniently, filled))
        if _find_header(rows) or sum(len(row) > 1 for row in rows) >= max(len(rows) / 2, 1):
            return layout_with(delimiter, filled)
    raise source.error(
        1,
        "not a known format: expected markup, CoNLL-U, facts, or columns split by tab, ',' or ';'",
    )


def _find_header(rows: list[Row]) -> tuple[int, tuple[str, ...]] | None:
    filled = [(number, row) for number, row in enumerate(rows, 1) if row]
    for number, row in filled[:MAX_TITLE_LINES]:
        names = [re.sub(r"[\W_]", "", name.lower()) for name in row]
        roles = tuple(_ROLE_OF.get(name, "-") for name in names)
        if "form" in roles and "lemma" in roles:
            if "tag" not in roles and "pos" in names:
                roles = tuple("tag" if name == "pos" else _ROLE_OF.get(name, "-") for name in names)
            return number, roles
        if len(list(filter(None, row))) > 1 and len(row) == len(filled[-1][1]):
            break  # data, not a title
    return None


def _guess_columns(source: Source, rows: list[Row]) -> tuple[str, ...]:
    if len(rows[0]) == 2:
        if _mostly_tags([row[1] for row in rows]) and len({row[1] for row in rows}) < len(rows):
            raise source.error(1, "has words and tags but no lemmas; if these are pairs, "
                               "say so with --format pairs")  # fmt: skip
        return FORMAT_COLUMNS["pairs"]
    tags = [row[2] for row in rows]
    by_tags = _order_by_tags(tags)
    by_words = _order_by_repeats(rows) if by_tags or len(set(tags)) < len(tags) / 2 else None
    order = by_words or by_tags
    if order is None or _mostly_tags([row[1] for row in rows]):
        raise source.error(
            1,
            "cannot tell which column holds the form and which the lemma; add a header, or name "
            "them with --columns form,lemma,tag or --columns lemma,form,tag",
        )
    columns = FORMAT_COLUMNS[order]
    if by_tags and order != by_tags:
        log.warning("%s: read as %s (--columns overrides)", source.name, ",".join(columns))
    if all(len(row) > _HRLEX_COUNT and row[_HRLEX_COUNT].isdecimal() for row in rows):
        return (*columns, "-", "-", "-", "count")
    return columns


def _mostly_tags(values: list[str]) -> bool:
    tags = sum(
        bool(re.match(r"N[cp][mfn-][spd]|A[fgos]p[mfn-]|[A-Z]+;[A-Z0-9]", v)) for v in values
    )
    return tags > len(values) / 3


def _order_by_tags(tags: list[str]) -> str | None:
    """By custom, feature bundles come after lemma and form, and MSDs after form and lemma."""
    bundles = sum(bool(_BUNDLE.fullmatch(tag)) and "=" not in tag for tag in tags)
    if bundles and bundles + sum(tag in _UNIMORPH_ALONE for tag in tags) > len(tags) / 2:
        return "unimorph"
    msds = sum(is_msd(tag) for tag in tags)
    return "lexicon" if msds > 0.8 * len(tags) and max(map(len, tags)) > 1 else None


def _order_by_repeats(rows: list[Row]) -> str | None:
    """Lemmas repeat and forms differ, so a column with clearly fewer words holds the lemmas."""
    if any(row[1] == "=" != row[0] for row in rows):
        return "lexicon"
    first, second = (len({row[column].lower() for row in rows}) for column in (0, 1))
    if first + 1 < 0.7 * second:
        return "unimorph"
    return "lexicon" if second + 1 < 0.7 * first else None
