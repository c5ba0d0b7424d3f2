"""A book as plain text."""

import unicodedata
from collections.abc import Iterator, Sequence
from itertools import groupby
from textwrap import wrap

from ilpmorph.book.description import Article, Chapter, Grid, Line
from ilpmorph.support.phrases import capitalised

WIDTH = 100
_INDENT, _GAP = 4, 2
_WIDEST_COLUMN = 36


def printed(chapters: Sequence[Chapter]) -> str:
    """Each chapter under an underlined title."""
    return "\n".join(line for chapter in chapters for line in _chapter(chapter)).strip("\n") + "\n"


def _chapter(chapter: Chapter) -> Iterator[str]:
    yield from ["", chapter.title, "=" * _width(chapter.title), *_wrapped(chapter.introduction, 0)]
    for part, articles in groupby(chapter.articles, lambda article: article.part):
        if part:
            yield from ["", capitalised(part), "-" * _width(part)]
        is_spaced = bool(part or not chapter.introduction)
        for article in articles:
            if _is_entry(article):
                yield from [""] * (not is_spaced)
                yield from _entry(article)
                is_spaced = True
            else:
                yield from ["", *_article(article)]
                is_spaced = False


def _is_entry(article: Article) -> bool:
    """Irregular lemmas and sounds are many and short, so they run on as in a dictionary."""
    return article.kind in ("irregular", "sounds") and not article.grids


def _entry(article: Article) -> list[str]:
    said = [" ".join(filter(None, line)) for line in article.lines]
    if article.kind == "sounds" and not (article.note or said):
        return _wrapped(" ".join(article.sentences), 0, _INDENT)
    text = "; ".join(filter(None, [article.note, *said]))
    return _wrapped(f"{article.title}: {'. '.join([text, *article.sentences])}", 0, _INDENT)


def _article(article: Article) -> Iterator[str]:
    yield from _wrapped(": ".join(filter(None, [article.title, article.note])), 0, _INDENT)
    yield from _wrapped(" ".join(article.sentences), _INDENT)
    yield from _lines(article.lines)
    for place, grid in enumerate(article.grids):
        yield from [""] * bool(place)
        yield from grid_lines(grid)


def _lines(lines: Sequence[Line]) -> Iterator[str]:
    column = max((w for x in lines if (w := _width(x.what)) <= _WIDEST_COLUMN), default=0) + _GAP
    for what, where, examples in lines:
        said = f"{where} ({examples})" if examples else where
        start = _INDENT + column
        if not said or _width(what) > _WIDEST_COLUMN:
            yield from _wrapped(what, _INDENT, _GAP) + _wrapped(said, start + _GAP)
        else:
            first, *others = _wrapped(said, start, _GAP)
            yield from [" " * _INDENT + _padded(what, column) + first[start:], *others]


def grid_lines(grid: Grid) -> Iterator[str]:
    """Columns that do not fit beside the others follow below them."""
    lines = [*grid.headings, *grid.rows]
    label, *widths = (max(map(_width, column)) + _GAP for column in zip(*lines, strict=True))
    for columns in _shelves(widths, WIDTH + _GAP - _INDENT - label):
        for place, (name, *cells) in enumerate(lines):
            if any(cells[n] for n in columns) or name and place < len(grid.headings):
                row = "".join(_padded(cells[n], widths[n]) for n in columns)
                yield (" " * _INDENT + _padded(name, label if label > _GAP else 0) + row).rstrip()


def _shelves(widths: list[int], room: int) -> list[range]:
    """As few runs of equally many columns as fit in the room."""
    for count in range(1, len(widths) + 1):
        size = -(-len(widths) // count)
        runs = [range(n, min(n + size, len(widths))) for n in range(0, len(widths), size)]
        if all(sum(widths[n] for n in run) <= room for run in runs):
            break
    return runs


def _wrapped(text: str, indent: int, hanging: int = 0) -> list[str]:
    return wrap(
        text,
        WIDTH,
        initial_indent=" " * indent,
        subsequent_indent=" " * (indent + hanging),
        break_on_hyphens=False,
        break_long_words=False,
    )


def _padded(text: str, width: int) -> str:
    return text + " " * (width - _width(text))


def _width(text: str) -> int:
    """In a terminal, a combining mark takes no room and a Hangul syllable takes double."""
    shown = (x for x in text if unicodedata.category(x) not in ("Mn", "Cf"))
    return sum(1 + (unicodedata.east_asian_width(x) == "W") for x in shown)
