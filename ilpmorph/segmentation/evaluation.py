"""Putting a method to the test: on given words, or by cross-validation."""

import zlib
from collections.abc import Callable, Iterator, Sequence

from ilpmorph.segmentation.alignment import Pieces, align, restore
from ilpmorph.segmentation.analysis import Segmentation
from ilpmorph.segmentation.instances import InstanceBase
from ilpmorph.segmentation.report import Mistake, SegmentationReport
from ilpmorph.segmentation.scores import Pair, closest, free_text, is_right, score, summarise
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.words.capitals import lower

Analyser = Callable[[Sequence[str]], list[Pieces]]
_MAX_REPRODUCED = 10_000


def evaluate(
    analyse: Analyser, base: InstanceBase, analyses: Sequence[Segmentation]
) -> SegmentationReport:
    """Labels are scored only if both the training data and the test data have them."""
    golds: dict[str, list[Pieces]] = {}
    for analysis in analyses:
        golds.setdefault(analysis.word, []).append(align(analysis))
    labelled = base.labelled and any(label for one in analyses for _, label in one.morphemes)
    pairs = _guess(analyse, golds)
    scores = score(pairs, labelled)
    seen = set(map(lower, base.words))
    unseen = [pair for word, pair in zip(golds, pairs, strict=True) if lower(word) not in seen]
    estimate = {}
    if unseen:
        generalisation = scores if len(unseen) == len(pairs) else score(unseen, labelled)
        estimate = free_text(score(_reproduce(analyse, base), labelled), generalisation)
    errors = [Mistake(*map(restore, pair)) for pair in pairs if not is_right(pair, labelled)]
    return SegmentationReport(len(pairs), len(pairs) - len(unseen), scores, estimate, {}, errors)


def _guess(analyse: Analyser, golds: dict[str, list[Pieces]]) -> list[Pair]:
    guesses = zip(golds.values(), analyse(list(golds)), strict=True)
    return [(closest(right, guess), guess) for right, guess in guesses]


def _reproduce(analyse: Analyser, base: InstanceBase) -> list[Pair]:
    """The method's answers to its own training words, or to an even sample of many."""
    words = base.words[:: 1 + (len(base.words) - 1) // _MAX_REPRODUCED]
    return _guess(analyse, {word: base.recall(word) for word in words})


def partitions(
    analyses: Sequence[Segmentation], folds: int
) -> Iterator[tuple[list[Segmentation], list[Segmentation]]]:
    """Each fold's training and test analyses. All analyses of a word stay together, with or
    without its capitals."""
    words = sorted({lower(one.word) for one in analyses}, key=lambda w: (zlib.crc32(w.encode()), w))
    if not 2 <= folds <= len(words):
        raise IlpmorphError(
            f"cannot make {folds} folds of {len(words):,} words; "
            "there must be at least 2 folds, and a word for each"
        )
    for fold in range(folds):
        held_out = set(words[fold::folds])
        yield (
            [one for one in analyses if lower(one.word) not in held_out],
            [one for one in analyses if lower(one.word) in held_out],
        )


def combine(folds: Sequence[SegmentationReport]) -> SegmentationReport:
    """One report for a cross-validation: the folds' means and deviations, and all their errors."""
    scores, deviations = summarise([fold.scores for fold in folds])
    estimate, _ = summarise([fold.free_text for fold in folds])
    errors = [error for fold in folds for error in fold.errors]
    words = sum(fold.words for fold in folds)
    return SegmentationReport(words, 0, scores, estimate, deviations, errors)
