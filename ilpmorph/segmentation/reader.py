"""Reading segmented words: on each line a word and its analysis."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import lru_cache, partial

from ilpmorph.corpus.columns import (
    DELIMITERS,
    MAX_TITLE_LINES,
    Layout,
    Row,
    data_lines,
    layout_with,
    sample_lines,
)
from ilpmorph.corpus.foreign import foreign_syntax
from ilpmorph.corpus.headings import role_of
from ilpmorph.corpus.non_words import MARKUP
from ilpmorph.corpus.source import Source, open_source
from ilpmorph.corpus.triple import clean
from ilpmorph.segmentation import labels
from ilpmorph.segmentation.analysis import Morpheme, Segmentation
from ilpmorph.segmentation.marked import marked_columns
from ilpmorph.segmentation.notation import PARSERS, recognise
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import PathLike

_WORD_HEADINGS = {"word", "words", "form", "wordform", "word form", "token"}
_EXPECTED = "expected a word, a tab and its morphemes, like `walk @@ed` or `[walk]V [ed]past`"

RowReader = Callable[[Row], tuple[str, list[Morpheme]]]


def read_segmentations(
    path: PathLike,
    *,
    format: str | None = None,
    encoding: str | None = None,
    skip_bad: bool = False,
) -> list[Segmentation]:
    """The analyses in a file, whose `format` is `sigmorphon`, `brackets` or `frog`."""
    if format is not None and format not in PARSERS:
        raise IlpmorphError(f"unknown format {format}; choose from {', '.join(PARSERS)}")
    with open_source(path, encoding, skip_bad) as source:
        if not format and (name := foreign_syntax(source.head)):
            raise source.error(1, f"looks like {name}; {_EXPECTED}")
        layout, samples = _find_layout(source)
        analyses = _read_rows(source, layout, _row_reader(samples, format))
        if not analyses:
            raise source.error(None, f"holds no segmented words; {_EXPECTED}")
        if 2 * sum(map(_is_plausible, analyses)) < len(analyses) and not format:
            raise source.error(
                None, f"most words are not segmented; {_EXPECTED} (--format reads it as it is)"
            )
    return analyses


def checked(word: str, morphemes: Iterable[Morpheme]) -> Segmentation:
    """An analysis with its text cleaned. Raises ValueError if it cannot be one."""
    analysis = Segmentation(clean(word), tuple(_checked_morpheme(*one) for one in morphemes))
    if not analysis.morphemes:
        raise ValueError("the word has no morphemes")
    return analysis


@lru_cache(maxsize=1 << 16)  # also lets the words share their morphemes, which saves memory
def _checked_morpheme(text: str, label: str) -> Morpheme:
    if re.search(r"[\[\]\s]", label):
        raise ValueError(f"the label {label!r} holds a space or a bracket")
    return Morpheme(clean(text, "morpheme"), label and labels.join([clean(label, "label")]))


def _row_reader(samples: list[Row], format: str | None) -> RowReader:
    analyses = list(map(_analysis_in, samples))
    has_notation = format or any("@@" in text or text.startswith("[") for text in analyses)
    if not has_notation and (columns := marked_columns(samples)):
        return columns.read
    return partial(_parsed, format or recognise(analyses))


def _parsed(format: str, row: Row) -> tuple[str, list[Morpheme]]:
    return row[0], PARSERS[format](_analysis_in(row))


def _read_rows(source: Source, layout: Layout, read_row: RowReader) -> list[Segmentation]:
    analyses: list[Segmentation] = []
    for number, line in source.lines():
        try:
            row = layout.split(line)
            if row and number < layout.first_line:
                source.skipped["header lines"] += 1
            elif len(row) == 1:
                raise ValueError(_EXPECTED)
            elif row:
                analyses += _analyses_in(source, row, *read_row(row))
        except ValueError as problem:
            source.bad(number, problem)
    return analyses


def _analyses_in(source: Source, row: Row, word: str, parts: list[Morpheme]) -> list[Segmentation]:
    """One, or none for a row that is skipped. UniMorph has a dash where it knows no morphemes."""
    if not parts and row[-1] == "-" != word:
        source.skipped["words without morphemes"] += 1
    elif MARKUP.search(word):
        source.skipped["words with markup"] += 1
    else:
        return [checked(word, parts)]
    return []


def _analysis_in(row: list[str]) -> str:
    """The second column, or the labelled third that `segment apply` writes."""
    has_labelled_third = len(row) > 2 and row[2].startswith("[") and not row[1].startswith("[")
    return row[2] if has_labelled_third else row[1]


def _is_header(row: list[str]) -> bool:
    word, analysis = row[0].lower(), row[1].lower()
    is_named = word in _WORD_HEADINGS or (role_of(word), role_of(analysis)) == ("lemma", "form")
    return is_named and word != analysis and not re.search(r"@@|\[", analysis)


def _is_plausible(analysis: Segmentation) -> bool:
    """False for a word beside some other word, as in a lexicon or a frequency list."""
    first = analysis.morphemes[0]
    return len(analysis.morphemes) > 1 or bool(first.label) or first.text == analysis.word


def _find_layout(source: Source) -> tuple[Layout, list[Row]]:
    """How the columns are divided and where the data starts, and the first rows."""
    lines = sample_lines(source)
    filled = data_lines(lines)
    delimiter = max(DELIMITERS, key=lambda mark: sum(mark in line for line in filled))
    layout = layout_with(delimiter, filled)
    numbered = enumerate(map(layout.split_leniently, lines), 1)
    rows = {number: row for number, row in numbered if len(row) > 1}
    first = min(rows, default=0)
    if rows and _is_header(rows[first]):
        del rows[first]
        layout = replace(layout, first_line=first + 1)
    elif first <= MAX_TITLE_LINES:
        layout = replace(layout, first_line=first)
    return layout, list(rows.values())
