"""Reading segmented words: on each line a word and its analysis."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from ilpmorph.corpus.columns import DELIMITERS, Layout, data_lines, layout_with, sample_lines
from ilpmorph.corpus.source import Source, open_source
from ilpmorph.corpus.triple import clean
from ilpmorph.segmentation import labels
from ilpmorph.segmentation.analysis import Morpheme, Segmentation
from ilpmorph.segmentation.notation import PARSERS, recognise
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import PathLike

_WORD_HEADINGS = {"word", "words", "form", "wordform", "word form", "token"}
_EXPECTED = "expected a word, a tab and its morphemes, like `walk @@ed` or `[walk]V [ed]past`"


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
        layout, samples = _find_layout(source)
        analyses = _read_rows(source, layout, format or recognise(samples))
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


def _read_rows(source: Source, layout: Layout, format: str) -> list[Segmentation]:
    analyses: list[Segmentation] = []
    for number, line in source.lines():
        try:
            row = layout.split(line)
            if row and number < layout.first_line:
                source.skipped["header lines"] += 1
            elif len(row) == 1:
                raise ValueError(_EXPECTED)
            elif row:
                analyses.append(checked(row[0], PARSERS[format](_analysis_in(row))))
        except ValueError as problem:
            source.bad(number, problem)
    return analyses


def _analysis_in(row: list[str]) -> str:
    """The second column, or the labelled third that `segment apply` writes."""
    has_labelled_third = len(row) > 2 and row[2].startswith("[") and not row[1].startswith("[")
    return row[2] if has_labelled_third else row[1]


def _is_header(row: list[str]) -> bool:
    word, analysis = row[0].lower(), row[1].lower()
    return word in _WORD_HEADINGS and word != analysis and not re.search(r"@@|\[", analysis)


def _is_plausible(analysis: Segmentation) -> bool:
    """False for a word beside some other word, as in a lexicon or a frequency list."""
    first = analysis.morphemes[0]
    return len(analysis.morphemes) > 1 or bool(first.label) or first.text == analysis.word


def _find_layout(source: Source) -> tuple[Layout, list[str]]:
    """How the columns are divided and where the data starts, and the first analyses."""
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
    return layout, list(map(_analysis_in, rows.values()))
