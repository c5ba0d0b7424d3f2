"""The finished runs of a batch, boiled down and pooled over seeds and folds."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from statistics import fmean
from typing import NamedTuple

from ilpmorph.evaluation.scores import Case, Score
from ilpmorph.experiments import confidence
from ilpmorph.experiments.batch import Batch, Language, Learner, Size
from ilpmorph.experiments.confidence import Count, Difference, Estimate, Tally
from ilpmorph.experiments.outcome import Outcome
from ilpmorph.experiments.plan import Run
from ilpmorph.tags.parts_of_speech import ROWS, table_row


@dataclass(frozen=True)
class Measure:
    """One direction of one run. `scores` and `by_lemma` are by word class, and for `all`."""

    run: Run
    scores: dict[str, Score]
    by_lemma: dict[str, Tally]
    by_tag: dict[str, Count]

    @property
    def trial(self) -> tuple[int, int]:
        """Runs of a language with the same trial have the same test cases."""
        return self.run.seed, self.run.job.fold


class Figure(NamedTuple):
    """`cases` is a mean over seeds, and the sizes of the rules are means over runs."""

    accuracy: Estimate
    cases: int
    concepts: int
    clauses: int
    generalisations: int
    is_partial: bool


class Comparison(NamedTuple):
    """How two learners differ on the same test cases."""

    language: Language
    direction: str
    first: Learner
    second: Learner
    difference: Difference


class Summary:
    """Where no size is asked for, a learner is taken at its largest."""

    def __init__(self, batch: Batch) -> None:
        self.batch = batch
        self.versions: dict[str, set[str]] = defaultdict(set)
        self._measures: dict[tuple[str, str, Size, str], list[Measure]] = defaultdict(list)

    def add(self, run: Run, outcome: Outcome) -> None:
        """Keep what the tables need of a finished run."""
        for name, version in outcome.versions.items():
            self.versions[name].add(version)
        for direction, scores in outcome.scores.items():
            cases = [case for case in outcome.cases if case.direction == direction]
            place = run.language.name, run.learner.name, run.job.size, direction
            self._measures[place].append(Measure(run, scores, *_counts(cases)))

    def measures(self, language: Language, learner: Learner, direction: str) -> list[Measure]:
        """One for each finished seed and fold, at the learner's last training size."""
        return self._measures[language.name, learner.name, learner.sizes[-1], direction]

    def word_classes(self, language: Language) -> list[str]:
        """Those that the language has test cases of."""
        own = (m for place, ms in self._measures.items() if place[0] == language.name for m in ms)
        tested = {row for measure in own for row in measure.by_lemma}
        return [row for row in ROWS if row in tested]

    def figure(
        self, language: Language, learner: Learner, direction: str, row: str
    ) -> Figure | None:
        """Those measures pooled, for a row such as `nouns`; None if there are none."""
        return self._pooled(self.measures(language, learner, direction), row)

    def curve(self, language: Language, learner: Learner, direction: str) -> dict[Size, Figure]:
        """The learning curve: the pooled figure at each training size that has one."""
        figures = {
            size: self._pooled(self._measures[language.name, learner.name, size, direction], "all")
            for size in learner.sizes
        }
        return {size: figure for size, figure in figures.items() if figure}

    def comparisons(self) -> Iterator[Comparison]:
        """Each pair of learners, on the seeds and folds that both finished."""
        for language in self.batch.languages:
            for direction in self.batch.scored_directions:
                for pair in combinations(self.batch.learners, 2):
                    first, second = (
                        {m.trial: m.by_lemma["all"] for m in self.measures(language, x, direction)}
                        for x in pair
                    )
                    if shared := [trial for trial in first if trial in second]:
                        tallies = ([runs[trial] for trial in shared] for runs in (first, second))
                        yield Comparison(
                            language, direction, *pair, confidence.difference(*tallies)
                        )

    def _pooled(self, measures: Sequence[Measure], row: str) -> Figure | None:
        tested = [
            measure for measure in measures if row in measure.by_lemma.keys() & measure.scores
        ]
        if not tested:
            return None
        scores = [measure.scores[row] for measure in tested]
        planned = len(self.batch.seeds) * max(tested[0].run.job.folds, 1)
        return Figure(
            confidence.accuracy([measure.by_lemma[row] for measure in tested]),
            round(sum(score.cases for score in scores) / len({m.run.seed for m in tested})),
            round(fmean(score.concepts for score in scores)),
            round(fmean(score.clauses for score in scores)),
            round(fmean(score.generalisations for score in scores)),
            len(measures) < planned,
        )


def _counts(cases: Sequence[Case]) -> tuple[dict[str, Tally], dict[str, Count]]:
    row_of = {tag: table_row(tag) for tag in {case.tag for case in cases}}
    by_lemma: dict[str, Tally] = defaultdict(lambda: defaultdict(Count))
    by_tag: dict[str, Count] = defaultdict(Count)
    for case in cases:
        count = Count(case.correct, 1)
        lemma = case.input if case.direction == "syn" else case.expected
        by_tag[case.tag] = by_tag[case.tag].plus(count)
        for row in row_of[case.tag], "all":
            by_lemma[row][lemma] = by_lemma[row][lemma].plus(count)
    return {row: dict(tally) for row, tally in by_lemma.items()}, dict(by_tag)
