"""The paper's Tables 5 to 8, as data and as text."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ilpmorph.paradigms.evidence import Evidence
from ilpmorph.paradigms.pairs import training_set
from ilpmorph.paradigms.seed import SEED
from ilpmorph.paradigms.selection import Analysis, ranking
from ilpmorph.support.text_table import fitting_widths, text_table

FORMAT_VERSION = 1
ALL, MAJORITY = "all", "majority"
_PAPER_FORMS = 400_000


class Band(NamedTuple):
    """Each method's accuracy on the pairs whose forms have at most `limit` tokens in all."""

    limit: int | None
    pairs: int
    accuracy: dict[str, float]


class WordScores(NamedTuple):
    """Percentages, but for `words` and `ties`. `coverage`: the right entry is a candidate."""

    words: int
    precision: float
    recall: float
    f1: float
    top1: float
    top5: float
    ties: int
    coverage: float


@dataclass(frozen=True)
class ParadigmEvaluation:
    """`words["rank"]["all"].top1`: by method, then by part of speech.

    `unattested` counts the tables left out because no form of theirs is in the frequency list,
    and `in_training` those that the model was trained on.
    """

    bands: list[Band]
    words: dict[str, dict[str, WordScores]]
    candidates_per_word: float
    listed_forms: int
    unattested: int
    in_training: int

    def as_json(self) -> dict[str, Any]:
        """What `ilpmorph paradigm evaluate --json` prints."""
        words = {
            method: {pos: scores._asdict() for pos, scores in rows.items()}
            for method, rows in self.words.items()
        }
        bands = [band._asdict() for band in self.bands]
        return {"format": FORMAT_VERSION, **vars(self), "bands": bands, "words": words}

    def __str__(self) -> str:
        rows = [
            (method if pos == ALL else f"  {pos}", scores)
            for method, by_pos in self.words.items()
            for pos, scores in by_pos.items()
        ]
        accepted = _table(
            "Accepted candidates, per word (Table 7)",
            ["", "words", "precision", "recall", "F1"],
            ([label, s.words, s.precision, s.recall, s.f1] for label, s in rows),
        )
        chosen = _table(
            "Right lemma and whole table, per word (Table 8)",
            ["", "words", "top-1", "ties", "top-5", "among candidates"],
            ([label, s.words, s.top1, s.ties, s.top5, s.coverage] for label, s in rows),
        )
        return "\n\n".join([self._binary(), accepted, chosen, self._setting()])

    def _binary(self) -> str:
        title = "Binary accuracy on balanced pairs, by the frequency of their forms (Table 6)"
        if not self.bands:
            return f"{title}\nNone: no table of this lexicon fits a paradigm of the model."
        limits = (f"≤ {band.limit:,}" if band.limit else ALL for band in self.bands)
        rows: list[list[object]] = [
            [method, *(band.accuracy[method] for band in self.bands)]
            for method in self.bands[0].accuracy
        ]
        return _table(title, ["", *limits], [*rows, ["pairs", *(b.pairs for b in self.bands)]])

    def _setting(self) -> str:
        listed = (
            f"The frequency list has {self.listed_forms:,} forms, "
            f"{self.listed_forms / _PAPER_FORMS:.1%} of the paper's {_PAPER_FORMS:,}."
            if self.listed_forms
            else "The model has no frequencies, so any form of a table may be drawn."
        )
        return f"A word has {self.candidates_per_word:.0f} candidates on average.\n{listed}"


class FeatureMerit(NamedTuple):
    """A feature's weight by three measures, and whether each subset search keeps it."""

    feature: str
    information_gain: float
    gain_ratio: float
    relief: float
    cfs: bool
    consistency: bool


def feature_merits(evidence: Evidence) -> list[FeatureMerit]:
    """How well each of the paper's features tells right entries from wrong ones."""
    rows, is_right = training_set(evidence, np.random.default_rng(SEED))
    analysis = Analysis(rows, is_right, bool(evidence.generator.frequencies))
    gain, gain_ratio, relief = analysis.information_gain, analysis.gain_ratio, analysis.relief
    cfs, css = analysis.subset("cfs"), analysis.subset("css")
    return [
        FeatureMerit(name, gain[name], gain_ratio[name], relief[name], name in cfs, name in css)
        for name in analysis.names
    ]


def merits_table(merits: Sequence[FeatureMerit]) -> str:
    """The merits as text, in the layout of the paper's Table 5."""

    def ranked(measure: str) -> list[str]:
        weights = {merit.feature: getattr(merit, measure) for merit in merits}
        order = ranking(weights)
        return [f"{weight:.3f} ({order.index(name) + 1:2})" for name, weight in weights.items()]

    columns = [
        [merit.feature for merit in merits],
        *map(ranked, ("information_gain", "gain_ratio", "relief")),
        ["×" * merit.cfs for merit in merits],
        ["×" * merit.consistency for merit in merits],
    ]
    return _table(
        "Feature weights, their ranks, and selected subsets (Table 5)",
        ["", "information gain", "gain ratio", "RELIEF", "CFS", "consistency"],
        zip(*columns, strict=True),
    )


def _table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    texts = [header, *([f"{c:.1f}%" if isinstance(c, float) else str(c) for c in r] for r in rows)]
    return f"{title}\n{text_table(texts, fitting_widths(texts, gap=3))}"
