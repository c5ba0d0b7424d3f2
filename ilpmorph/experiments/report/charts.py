"""The scales and points of the charts, which templates/charts.html draws as SVG."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ilpmorph.experiments.batch import Language, Size
from ilpmorph.experiments.summary import Comparison, Figure, Summary
from ilpmorph.experiments.table1 import Table

_STEPS = (1, 2, 5, 10, 20, 50)
_MOST_STEPS = 6


class Axis(NamedTuple):
    """A scale of percentages."""

    ticks: range

    @classmethod
    def covering(cls, percentages: Iterable[float]) -> Axis:
        """The axis with the finest round step that spans the values in a few ticks."""
        values = list(percentages) or [0, 100]
        least, most = min(values), max(values)
        step = next(step for step in _STEPS if most - least <= step * _MOST_STEPS)
        last = max(math.ceil(most / step), 1)
        first = min(math.floor(least / step), last - 1)
        return cls(range(first * step, last * step + 1, step))

    def place(self, value: float, start: float, end: float) -> float:
        """Where `value` lies if the axis is drawn from `start` to `end`."""
        share = (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return round(start + share * (end - start), 1)


class Curves(NamedTuple):
    """One language's panels, by direction. Each has a curve for each learner."""

    language: Language
    sizes: list[Size]
    axis: Axis
    panels: dict[str, list[dict[Size, Figure]]]


def overview_axis(table: Table) -> Axis:
    """One scale for every language's total, with its interval and the published figure."""
    totals = [row for rows in table.rows.values() for row in rows if row.is_total]
    ours = [end for row in totals for figure in row.figures if figure for end in figure.accuracy]
    return Axis.covering(ours + [row.published.accuracy for row in totals if row.published])


def difference_axis(comparisons: Sequence[Comparison]) -> Axis:
    """One scale for the differences between learners. It always shows zero."""
    return Axis.covering([0, *(end for each in comparisons for end in each.difference.points)])


def curves(summary: Summary) -> list[Curves]:
    """Nothing, if the batch has a single size."""
    batch = summary.batch
    sizes = sorted({s for x in batch.learners for s in x.sizes}, key=lambda s: s or math.inf)
    found = []
    for language in batch.languages:
        panels = {
            direction: [summary.curve(language, learner, direction) for learner in batch.learners]
            for direction in batch.scored_directions
        }
        figures = [f for panel in panels.values() for curve in panel for f in curve.values()]
        if figures and len(sizes) > 1:
            axis = Axis.covering(end for figure in figures for end in figure.accuracy)
            found.append(Curves(language, sizes, axis, panels))
    return found
