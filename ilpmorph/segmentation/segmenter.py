"""The segmenter: train it, keep it, ask it, score it."""

import logging
from collections.abc import Iterable, Sequence
from functools import cached_property

from ilpmorph.corpus.triple import clean
from ilpmorph.segmentation import evaluation, labels, storage
from ilpmorph.segmentation.alignment import align, restore
from ilpmorph.segmentation.analysis import Segmentation, join_readings, relabel
from ilpmorph.segmentation.export import prolog_text
from ilpmorph.segmentation.igtree import IgTree
from ilpmorph.segmentation.instances import InstanceBase
from ilpmorph.segmentation.lattice import Lattice
from ilpmorph.segmentation.options import (
    DEFAULT_CONTEXT,
    DEFAULT_FOLDS,
    DEFAULT_METHOD,
    MAX_TOP,
    check_options,
)
from ilpmorph.segmentation.reader import checked
from ilpmorph.segmentation.report import SegmentationReport
from ilpmorph.segmentation.windowed import Windowed
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import PathLike, write_text
from ilpmorph.support.workers import Progress

log = logging.getLogger("ilpmorph")


class Segmenter:
    """Splits words into morphemes. Get one from `Segmenter.train` or `Segmenter.load`."""

    def __init__(self, stored: storage.Stored) -> None:
        self._stored, self._base = stored, stored.base
        self._method = (
            Lattice(stored.base, stored.context, stored.arrays)
            if stored.method == "lattice"
            else Windowed(stored.base, stored.context, stored.method)
        )

    @classmethod
    def train(
        cls,
        analyses: Iterable[Segmentation],
        *,
        method: str = DEFAULT_METHOD,
        context: int = DEFAULT_CONTEXT,
        progress: Progress | None = None,
    ) -> Segmenter:
        """Learn by `lattice`, `ib1` or `igtree`, with `context` letters on each side."""
        check_options(method, context)
        return cls._learn(_learnable(_prepared(analyses)), method, context, progress or _silent)

    @classmethod
    def _learn(
        cls, analyses: Sequence[Segmentation], method: str, context: int, progress: Progress
    ) -> Segmenter:
        if not analyses:
            raise IlpmorphError("no words are left to learn from; give more segmented words")
        base = InstanceBase.of(map(align, analyses))
        arrays = Lattice.learn(base, context, progress) if method == "lattice" else {}
        return cls(storage.Stored(method, context, base, arrays))

    @classmethod
    def load(cls, path: PathLike) -> Segmenter:
        """Open a file that `save` wrote. It holds only data, so nothing in it is run."""
        with storage.reading(path) as stored:
            try:
                check_options(stored.method, stored.context)
            except IlpmorphError as problem:
                raise ValueError(problem) from None
            return cls(stored)

    def save(self, path: PathLike) -> None:
        """Write the segmenter to one file."""
        storage.write(path, self._stored)

    def export(self, path: PathLike) -> None:
        """Write an `igtree` model as a Prolog program that needs nothing else to run."""
        if self._stored.method != "igtree":
            raise IlpmorphError("only a tree can be exported; train with --method igtree")
        base, context = self._base, self._stored.context
        tree = IgTree(base.windows(base.words, context), base.targets)
        write_text(path, prolog_text(tree, base, context))

    def __str__(self) -> str:
        base = self._base
        return (
            f"{self._stored.method}, {len(base.words):,} analyses, "
            f"{len(base.targets):,} instances of {len(base.classes):,} classes"
        )

    @property
    def labelled(self) -> bool:
        """Whether the training data had labels."""
        return self._base.labelled

    def segment(self, word: str) -> Segmentation:
        """A word's morphemes, with spelling changes undone: `stopping` is `stop` and `ing`."""
        return self.segment_many([word])[0]

    def segment_many(self, words: Iterable[str]) -> list[Segmentation]:
        """`segment` for each word, many times faster than one by one."""
        asked = _cleaned(words)
        distinct = list(dict.fromkeys(asked))
        answers = dict(zip(distinct, map(restore, self._method.analyse(distinct)), strict=True))
        return [answers[word] for word in asked]

    def rank(self, word: str, top: int) -> list[tuple[Segmentation, float]]:
        """Up to `top` analyses with their probabilities, best first. Needs a `lattice` model."""
        return self.rank_many([word], top)[0]

    def rank_many(self, words: Iterable[str], top: int) -> list[list[tuple[Segmentation, float]]]:
        """`rank` for each word, many times faster than one by one."""
        if not isinstance(self._method, Lattice):
            raise IlpmorphError(
                f"{self._stored.method} gives one analysis; for --top, train with --method lattice"
            )
        if not 1 <= top <= MAX_TOP:
            raise IlpmorphError(f"--top must be from 1 to {MAX_TOP:,}")
        rankings = self._method.rank(_cleaned(words), top)
        return [[(restore(pieces), chance) for pieces, chance in one] for one in rankings]

    def unpack(self, analysis: Segmentation) -> list[Segmentation]:
        """The readings of joined labels like `N/V` that the training words make likely."""
        joined = [morpheme.label for morpheme in analysis.morphemes]
        return [relabel(analysis, reading) for reading in labels.unpack(joined, self._neighbours)]

    def evaluate(self, analyses: Iterable[Segmentation]) -> SegmentationReport:
        """Segment the words of right analyses, and score the answers against them."""
        return evaluation.evaluate(self._method.analyse, self._base, _prepared(analyses))

    @classmethod
    def cross_validate(
        cls,
        analyses: Iterable[Segmentation],
        *,
        folds: int = DEFAULT_FOLDS,
        method: str = DEFAULT_METHOD,
        context: int = DEFAULT_CONTEXT,
        progress: Progress | None = None,
    ) -> SegmentationReport:
        """Hold out each of `folds` parts in turn, and report the mean of their scores."""
        check_options(method, context)
        reports: list[SegmentationReport] = []
        prepared = _prepared(analyses)
        learnable = set(_learnable(prepared))
        for training, test in evaluation.partitions(prepared, folds):
            (progress or _silent)("Folds", len(reports), folds)
            kept = [one for one in training if one in learnable]
            reports.append(cls._learn(kept, method, context, _silent).evaluate(test))
        return evaluation.combine(reports)

    @cached_property
    def _neighbours(self) -> labels.Neighbours:
        return labels.neighbours([piece.label for piece in word] for word in self._base.aligned)


def _silent(label: str, done: int, total: int) -> None:
    """Progress that nobody asked to see."""


def _prepared(analyses: Iterable[Segmentation]) -> list[Segmentation]:
    prepared = join_readings(map(_checked, analyses))
    if not prepared:
        raise IlpmorphError("there are no segmented words; give at least one")
    return prepared


def _checked(analysis: Segmentation) -> Segmentation:
    if not isinstance(analysis, Segmentation):
        raise IlpmorphError(
            f"expected a Segmentation, not {analysis!r}; read a file with read_segmentations"
        )
    try:
        cleaned = checked(analysis.word, analysis.morphemes)
    except ValueError as problem:
        raise IlpmorphError(f"in the analysis of {analysis.word!r}, {problem}") from None
    return analysis if cleaned == analysis else cleaned  # a copy of each would double the memory


def _learnable(analyses: list[Segmentation]) -> list[Segmentation]:
    """A morpheme's class is carried by its first letter, so each needs one."""
    if crowded := [one.word for one in analyses if len(one.morphemes) > len(one.word)]:
        message = "skipped %s words with more morphemes than letters, such as %s"
        log.warning(message, f"{len(crowded):,}", crowded[0])
    return [one for one in analyses if len(one.morphemes) <= len(one.word)]


def _cleaned(words: Iterable[str]) -> list[str]:
    if isinstance(words, str):
        raise IlpmorphError(f"expected a list of words, not the one string {words!r}")
    try:
        return [clean(word) for word in words]
    except ValueError as problem:
        raise IlpmorphError(str(problem)) from None
