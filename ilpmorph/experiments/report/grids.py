"""Accuracy by case and number, which are read off MSDs, UD features and UniMorph tags."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ilpmorph.experiments.batch import Language
from ilpmorph.experiments.confidence import Count
from ilpmorph.experiments.summary import Summary
from ilpmorph.tags import msd
from ilpmorph.tags.msd_tables import fitting_tables
from ilpmorph.tags.parts_of_speech import table_row

_UNMARKED = "unmarked"
# In the order of grammar books, each with its codes in Universal Dependencies and UniMorph.
_CASES = {
    "nominative": "nom", "direct": "", "ergative": "erg", "absolutive": "abs", "genitive": "gen",
    "partitive": "par prt", "dative": "dat", "accusative": "acc", "oblique": "",
    "vocative": "voc", "locative": "loc", "instrumental": "ins", "illative": "ill in+all",
    "aditive": "add", "inessive": "ine in+ess", "elative": "ela in+abl", "allative": "all at+all",
    "adessive": "ade at+ess", "ablative": "abl at+abl", "translative": "tra trans",
    "terminative": "ter term", "essive": "ess frml", "abessive": "abe priv", "comitative": "com",
}  # fmt: skip
_NUMBERS = {"singular": "sing sg", "dual": "dual du", "plural": "plur pl"}

Cell = tuple[str, str]


class Grid(NamedTuple):
    """`counts` is by direction and learner's name, then by case and number."""

    language: Language
    words: str
    cases: list[str]
    numbers: list[str]
    counts: dict[tuple[str, str], dict[Cell, Count]]


def grids(summary: Summary, language: Language) -> Iterator[Grid]:
    """A grid for each word class with more than one case or number."""
    for words in summary.word_classes(language):
        counts = {
            (direction, learner.name): _by_cell(
                [m.by_tag for m in summary.measures(language, learner, direction)], words, language
            )
            for direction in summary.batch.scored_directions
            for learner in summary.batch.learners
        }
        cells = {cell for own in counts.values() for cell in own}
        if len(cells) > 1:
            cases, numbers = map(set, zip(*cells, strict=True))
            yield Grid(language, words, _sorted(cases, _CASES), _sorted(numbers, _NUMBERS), counts)


@cache
def cell_of(tag: str, tables: msd.Tables = None) -> Cell:
    """A tag's case and number: `Ncfsg` is genitive singular."""
    if msd.is_msd(tag):
        values = msd.expand(tag, tables)
        return values.get("case", _UNMARKED), values.get("number", _UNMARKED)
    return _value(tag, "case", _CASES), _value(tag, "number", _NUMBERS)


def _value(tag: str, attribute: str, known: dict[str, str]) -> str:
    names = {code: name for name, codes in known.items() for code in codes.split()}
    for feature in re.split(r"[;|()]", tag.lower()):
        name, _, code = feature.rpartition("=")
        if name == attribute:
            return "/".join(names.get(one, one) for one in code.split(","))
        if not name and code in names:
            return names[code]
    return _UNMARKED


def _by_cell(runs: list[dict[str, Count]], words: str, language: Language) -> dict[Cell, Count]:
    tables = language.tagset.tables or fitting_tables({t for r in runs for t in r if msd.is_msd(t)})
    cells: dict[Cell, Count] = defaultdict(Count)
    for by_tag in runs:
        for tag, count in by_tag.items():
            if table_row(tag) == words:
                cell = cell_of(tag, tables)
                cells[cell] = cells[cell].plus(count)
    return dict(cells)


def _sorted(values: set[str], known: dict[str, str]) -> list[str]:
    others = sorted(values - known.keys(), key=lambda value: (value == _UNMARKED, value))
    return [value for value in known if value in values] + others
