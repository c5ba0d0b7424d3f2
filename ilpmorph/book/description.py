"""What a book is made of. Printing, JSON and the page all draw these, and add no words."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ilpmorph.rules.reader import ClauseText


class Line(NamedTuple):
    """One row of a list: `-lAr`, `in the plural`, `evler`."""

    what: str
    where: str = ""
    examples: str = ""


class Grid(NamedTuple):
    """A table. Each of its `headings` and `rows` is a line, and begins with the line's label."""

    headings: list[list[str]]
    rows: list[list[str]]


@dataclass
class Article:
    """One class, change or the like, under the heading `part` of its chapter. `members` are the
    known lemmas that it is about. The table of `example`, a lemma and its word class, illustrates
    it. `details` are for programs."""

    title: str
    note: str = ""
    part: str = ""
    sentences: list[str] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    grids: list[Grid] = field(default_factory=list)
    members: Sequence[str] = ()
    example: tuple[str, str] | None = None
    clauses: Sequence[ClauseText] = ()
    kind: str = "other"
    details: Mapping[str, Any] = field(default_factory=dict)

    def as_data(self) -> dict[str, Any]:
        """For JSON."""
        return {
            "name": self.title,
            **self.details,
            "title": self.title,
            "note": self.note,
            "part": self.part,
            "sentences": self.sentences,
            "lines": [line._asdict() for line in self.lines],
            "tables": [grid._asdict() for grid in self.grids],
            "members": list(self.members),
            "prolog": [{"line": x.line, "clause": x.text} for x in self.clauses],
        }


class Chapter(NamedTuple):
    """The `introduction` says how to read the articles."""

    title: str
    introduction: str
    articles: list[Article]


def grouped[Item, Key](items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    """In order of first appearance."""
    groups: dict[Key, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups
