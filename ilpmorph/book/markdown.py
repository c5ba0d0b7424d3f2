"""A book as Markdown, with GitHub's tables."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from ilpmorph.book.description import Article, Chapter, Grid, Line
from ilpmorph.support.phrases import capitalised

# A hyphen is markup only where it opens a list or a rule, so `-amos` stays as it is.
_MARKUP = re.compile(r"[\\`*_\[\]<>|#&~$]|^[-+](?=[- ]|$)|(?<=\d)[.)](?= |$)|:(?=//)|(?<=www)\.")


def markdown(chapters: Sequence[Chapter]) -> str:
    """A heading for each chapter, part and article."""
    blocks = (block for chapter in chapters for block in _chapter(chapter))
    return "\n\n".join(filter(None, blocks)) + "\n"


def escaped(text: str) -> str:
    """Text that is shown as it is."""
    return _MARKUP.sub(r"\\\g<0>", text)


def markdown_table(grid: Grid) -> str:
    """Markdown has one row of headings, so several are joined: `1st singular`."""
    headings = grid.headings or [[""] * len(grid.rows[0])]
    heading = [" ".join(filter(None, names)) for names in zip(*headings, strict=True)]
    first, *others = (f"| {' | '.join(map(escaped, row))} |" for row in [heading, *grid.rows])
    return "\n".join([first, "|" + "---|" * len(heading), *others])


def _chapter(chapter: Chapter) -> Iterator[str]:
    yield from [f"# {escaped(chapter.title)}", escaped(chapter.introduction)]
    for part, articles in groupby(chapter.articles, lambda article: article.part):
        yield part and f"## {escaped(capitalised(part))}"
        for article in articles:
            yield from _article(article, "###" if part else "##")


def _article(article: Article, level: str) -> Iterator[str]:
    yield f"{level} {escaped(': '.join(filter(None, [article.title, article.note])))}"
    yield escaped(" ".join(article.sentences))
    yield "\n".join(map(_item, article.lines))
    yield from map(markdown_table, article.grids)


def _item(line: Line) -> str:
    what, where, examples = (escaped(text.strip()) for text in line)
    said = [f"**{what}**" if what and where else what, where, examples and f"({examples})"]
    return "- " + " ".join(filter(None, said))
