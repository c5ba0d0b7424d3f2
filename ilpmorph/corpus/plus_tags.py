"""Analyses as Giella, foma and HFST write them, `talo+N+Sg+Gen`, each beside its form."""

import re
from collections.abc import Iterator

from ilpmorph.corpus.columns import MAX_TITLE_LINES, Layout, Row, data_lines, sample_lines
from ilpmorph.corpus.entries import Entry, bundle
from ilpmorph.corpus.evidence import are_alike, looks_like_tag, share
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.totals import TOTALS, is_total
from ilpmorph.corpus.triple import unmark
from ilpmorph.corpus.variants import evident_variants

_ANALYSIS = re.compile(r"([^+\t]+\+*)((?:\+[^+\s,]+)+)")
_NUMBER = re.compile(r"-?\d+([.,]\d+)?|inf")
_FLAG = re.compile(r"@[A-Z]\.[^@]+@")
_ABOUT_THE_LEXEME = re.compile(r"Hom\d+|v\d+|Sem/.*")
_BOUNDARY = re.compile(r"(?<=\w)[>^#](?=\w)")
# The prompts of hfst-lookup and foma, lexc's tests and its comments, and the space in `talo +N`.
_NO_DATA = re.compile(r"^(>( |$))+|^foma\[\d+\]:.*|^!!€ +|^![^+\t:,;].*| +(?=\+[A-Z\d])")
_UNKNOWN = "+?"
_SAMPLE_LINES = 200


def entries_of(source: Source, line: int, analysis: str, forms: list[str]) -> list[Entry]:
    """The entries of one analysis, with a tag like `N;Sg;Gen`. Raises ValueError if it is none."""
    if not (found := _ANALYSIS.fullmatch(_FLAG.sub("", analysis))):
        raise ValueError(f"expected a lemma with its tags, like talo+N+Sg, not {analysis!r}")
    parts = [found[1], *found[2][1:].split("+")]
    if analysis.endswith(_UNKNOWN) or any("#" in tag for tag in parts[1:-1]):
        source.skipped["unknown words and analyses of several words"] += 1
        return []
    if any(tag.startswith("Err/") for tag in parts):
        source.skipped["marked typos"] += 1
        return []
    place = _lemma_place(parts, forms[0])
    tags = [x for x in parts[place + 1 :] + parts[:place] if not _ABOUT_THE_LEXEME.fullmatch(x)]
    words = (_BOUNDARY.sub("", form) for form in forms)
    return [Entry(line, x, unmark(parts[place], x), {"tag": bundle(tags or [""])}) for x in words]


def is_analysis(text: str) -> bool:
    """Whether it is written like `talo+N+Sg`."""
    return _ANALYSIS.fullmatch(text) is not None


def plus_layout(source: Source) -> Layout | None:
    """How the lines divide, if most of them hold an analysis and a form."""
    lines = data_lines([_NO_DATA.sub("", x) for x in sample_lines(source)])[:_SAMPLE_LINES]
    start = next((i for i, x in enumerate(lines[: MAX_TITLE_LINES + 1]) if "+" in x), 0)
    for layout in (Layout(delimiter, quoted=True) for delimiter in "\t,;: "):
        rows = (_fields(layout.split_leniently(line), layout) for line in lines[start:])
        if share(map(_pair, rows)) > 0.5:
            return layout
    return None


def read_plus_tags(source: Source) -> Iterator[Entry]:
    """An entry for each line, whichever of its columns comes first."""
    layout, has_begun = plus_layout(source) or Layout("\t"), False
    lines = ((number, _NO_DATA.sub("", line)) for number, line in source.lines())
    for number, line in layout.records(lines):
        try:
            row = _fields(layout.split(line), layout)
            if pair := _pair(row):
                analysis, cell = pair
                has_begun = True
                forms = evident_variants(cell, analysis.partition("+")[0])
                yield from entries_of(source, number, analysis, forms)
            elif row and (reason := _reason_to_skip(row, layout.padded_fields(line), has_begun)):
                source.skipped[reason] += 1
            elif row:
                raise ValueError("expected a lemma with its tags, like talo+N+Sg, and a form")
        except ValueError as problem:
            source.bad(number, problem)


def _fields(row: Row, layout: Layout) -> Row:
    """Between colons, the form may have one of its own: `EU+N+Gen:EU:n`."""
    row = list(filter(None, row))
    if layout.delimiter != ":" or len(row) < 3:
        return row
    if is_analysis(row[0]):
        return [row[0], ":".join(row[1:])]
    return [":".join(row[:-1]), row[-1]] if len(row) == 3 else row


def _reason_to_skip(row: Row, padded: Row, has_begun: bool) -> str | None:
    if len(row) == 1 < len(padded) and is_analysis(row[0]):
        return "analyses without a form"
    if not has_begun and "+" not in "".join(row):
        return "title or header lines"
    return TOTALS if is_total(row) else None


def _pair(row: Row) -> tuple[str, str] | None:
    """The analysis and the form. In `talo+n` beside `talon`, the plus only parts morphemes."""
    analyses = list(filter(is_analysis, row))
    others = [field for field in row if field and field not in analyses]
    words = [field for field in others if not _NUMBER.fullmatch(field)] or others[:1]
    if len(analyses) != 1 or not words or analyses[0].replace("+", "") in words:
        return None
    form = words[0] if len(words) == 1 else _form_among(words, analyses[0])
    return (analyses[0], form) if form else None


def _form_among(words: Row, analysis: str) -> str | None:
    """A gloss or the lemma may have a column too. If the tag has one, this is a plain table."""
    lemma, _, tags = analysis.partition("+")
    if tags.islower() or looks_like_tag(analysis) or any(map(looks_like_tag, words)):
        return None
    if words.count(lemma) > 1:
        return lemma
    return max(words, key=lambda word: (are_alike(lemma, word), word != lemma))


def _lemma_place(parts: list[str], form: str) -> int:
    """The tags of prefixes may come first, as in `PV/e+nipâw+V`."""
    for place, part in enumerate(parts[:-1]):
        if "/" not in part and not part[0].isupper():
            return place if are_alike(part, form) or parts[place + 1][0].isupper() else 0
        if "/" not in part and are_alike(part, form):
            return place
    return 0
