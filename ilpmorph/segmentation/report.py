"""What an evaluation found, as a table and as JSON."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ilpmorph.segmentation.analysis import Segmentation
from ilpmorph.segmentation.scores import Scores
from ilpmorph.support.text_table import fitting_widths, text_table

_JSON_VERSION = 1
_LEVELS = {
    "full": "labelled morphemes",
    "morphemes": "morphemes",
    "inflection": "stem or inflection",
    "segmentation": "boundaries",
}
_COLUMNS = ("instances", "words", "precision", "recall", "f1")
_SINGLES = {
    "spelling_changes": "spelling changes",
    "word_class.exact": "word class",
    "word_class.among": "word class, any of",
}
_NAME_WIDTH = 20


class Mistake(NamedTuple):
    """A word's right analysis, and the one that it got."""

    expected: Segmentation
    answer: Segmentation


@dataclass(frozen=True)
class SegmentationReport:
    """Percentages by name, like `scores["morphemes.f1"]`, over `words` distinct words.

    `seen` of them were training words. `free_text` holds the paper's estimate for running text,
    and `deviations` the standard deviation of `scores` over the folds of a cross-validation.
    """

    words: int
    seen: int
    scores: Scores
    free_text: Scores
    deviations: Scores
    errors: list[Mistake] = field(repr=False)

    def as_json(self) -> dict[str, Any]:
        """What `ilpmorph segment evaluate --json` prints."""
        groups = {"scores": self.scores, "free_text": self.free_text, "deviations": self.deviations}
        return {"version": _JSON_VERSION, "words": self.words, "seen": self.seen} | {
            title: {name: round(value, 2) for name, value in scores.items()}
            for title, scores in groups.items()
        }

    def __str__(self) -> str:
        tables = [_table(f"{self.words:,} words", self.scores, self.deviations)]
        if self.free_text:
            tables.append(_table("Free-text estimate", self.free_text, {}))
        return "\n\n".join(tables)


def _table(title: str, scores: Scores, deviations: Scores) -> str:
    def cell(name: str) -> str:
        return f"{scores[name]:.2f}" + (f" ±{deviations[name]:.2f}" if name in deviations else "")

    rows = [[title, *_COLUMNS]]
    for level, name in _LEVELS.items():
        if f"{level}.f1" in scores:
            rows.append([name, *(cell(f"{level}.{column}") for column in _COLUMNS)])
    rows += [[name, cell(measure)] for measure, name in _SINGLES.items() if measure in scores]
    widest = max(fitting_widths(rows, gap=2)[1:])
    return text_table(rows, [_NAME_WIDTH, *[widest] * len(_COLUMNS)])
