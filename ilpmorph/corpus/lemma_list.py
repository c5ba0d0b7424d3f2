"""Lists of lemmas without forms: plain, under a heading, with counts, or Hunspell's `.dic`."""

import re
from collections.abc import Iterator

from ilpmorph.corpus.columns import (
    DELIMITERS,
    MAX_TITLE_LINES,
    Layout,
    data_lines,
    layout_with,
    sample_lines,
)
from ilpmorph.corpus.evidence import NUMBER, is_number, share
from ilpmorph.corpus.foreign import REMARKS, is_hunspell
from ilpmorph.corpus.headings import role_of
from ilpmorph.corpus.non_words import MARKUP
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.triple import clean

_HUNSPELL_FIELDS = re.compile(r"(?<!\\)/.*|\t.*| +\w\w:.*| +#.*")
_COUNT_BESIDE = re.compile(rf"^\s*{NUMBER}\)?\s+|\s+{NUMBER}\s*$")
# A bullet, quotes, a note in brackets, or tags: `- "lipa" (f.)`, `lipa+N`.
_DECORATED = re.compile(r'^([-*•] +)?("?)(?P<lemma>.+?)\2( +\([^()]+\)|(\+[A-Z]\w*)+)?$')
_NO_LEMMA = re.compile(rf"{MARKUP.pattern}|^personal_ws-|^(?i:total):? +\d")
_BESIDE_AN_ENDING = re.compile(r"[^\t,;]+[\t,;] *¨?[-–~]")
_HEADINGS = {"lemma", "lemmas", "lemmata", "headword", "lexeme"}


def is_plain_list(source: Source) -> bool:
    """Whether most lines have one column, or an ending as their second, or are Hunspell's."""
    lines = data_lines(sample_lines(source))
    has_endings = share(map(_BESIDE_AN_ENDING.match, lines)) > 0.5
    return is_hunspell(lines) or has_endings or _layout(lines) is None


def has_lemma_column(source: Source) -> bool:
    """Whether a table that is no corpus still has lemmas: so headed, or beside one other column."""
    lines = data_lines(sample_lines(source))
    layout = _layout(lines) or Layout("\t")
    rows = list(map(layout.split_leniently, lines))
    is_named = any(name.lower() in _HEADINGS for row in rows[:MAX_TITLE_LINES] for name in row)
    return is_named or share(len(row) <= 2 for row in rows) > 0.5


def listed_lemmas(source: Source) -> Iterator[str]:
    """The lemma of each line. Of several columns it has the one so headed, or else the first."""
    lines = data_lines(sample_lines(source))
    is_dictionary = is_hunspell(lines)
    has_counts = share(map(_COUNT_BESIDE.search, lines)) > 0.5
    layout = None if is_dictionary else _layout(lines)
    first_line, place = (1, None) if is_dictionary else _heading(source, layout or Layout("\t"))
    for number, line in layout.records(source.lines()) if layout else source.lines():
        try:
            if is_dictionary:
                line = _HUNSPELL_FIELDS.sub("", line).replace("\\/", "/")
            elif layout:
                line = _lemma_in(layout.split(line), place)
            elif has_counts:
                line = _COUNT_BESIDE.sub("", line)
            if not line.strip() or line.startswith(REMARKS) or number < first_line:
                continue
            yield from _bare(source, number, line.strip().rstrip(DELIMITERS) or line)
        except ValueError as problem:
            raise source.error(number, str(problem)) from None


def _bare(source: Source, line: int, text: str) -> Iterator[str]:
    """The lemma in this text, if it has one. A number on the first line is Hunspell's count."""
    lemma = _DECORATED.sub(r"\g<lemma>", text)
    if _NO_LEMMA.search(lemma):
        source.skipped["lines of markup or totals"] += 1
    elif not is_number(lemma):
        yield clean(lemma, "lemma")
    elif line > 1:
        source.skipped["numbers in place of words"] += 1


def _layout(lines: list[str]) -> Layout | None:
    marks = (x for x in DELIMITERS if share(x in line.rstrip(DELIMITERS) for line in lines) > 0.5)
    return next((layout_with(delimiter, lines) for delimiter in marks), None)


def _heading(source: Source, layout: Layout) -> tuple[int, int | None]:
    """The first line after any heading, and the place of the lemmas under it."""
    rows = list(map(layout.split_leniently, sample_lines(source)[:MAX_TITLE_LINES]))
    first = next((row for row in rows if row), [])
    for number, row in enumerate(rows, 1):
        names = [name.lower() for name in row]
        if (row is first or len(row) > 1) and not _HEADINGS.isdisjoint(names):
            return number + 1, min(map(names.index, _HEADINGS.intersection(names)))
        if len(row) > 1 and all(map(role_of, row)):
            return number + 1, next((i for i, x in enumerate(row) if role_of(x) == "form"), None)
    return 1, None


def _lemma_in(row: list[str], place: int | None) -> str:
    fields = row if place is None else row[place : place + 1]
    return next((field for field in fields if field and not is_number(field)), "")
