"""The paper's measures, in per cent."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from statistics import fmean, stdev

from ilpmorph.segmentation import labels
from ilpmorph.segmentation.alignment import Piece, Pieces
from ilpmorph.segmentation.spelling import NO_CHANGE
from ilpmorph.words.alignment import common_subsequence_length

Pair = tuple[Pieces, Pieces]
"""The right analysis and the guess."""
Scores = dict[str, float]
"""Measures by name, like `morphemes.f1`. One with nothing to measure is left out."""
_UNSEEN_SHARE = 0.05
"""The paper's estimate of how many words of a text are not in the training data."""

_LEVELS: dict[str, Callable[[Piece], Hashable]] = {
    "full": lambda piece: (piece.morpheme, piece.label),
    "morphemes": lambda piece: piece.morpheme,
    "inflection": lambda piece: (piece.letters, labels.is_inflection(piece.label)),
    "segmentation": lambda piece: piece.letters,
}
_OF_INSTANCES: dict[str, Callable[[Piece], Hashable]] = {
    "full": lambda piece: (piece.label, piece.change),
    "morphemes": lambda piece: piece.change,
    "inflection": lambda piece: labels.is_inflection(piece.label),
    "segmentation": lambda _: True,
}
_WITHOUT_LABELS = ("morphemes", "segmentation")


def score(pairs: Sequence[Pair], labelled: bool) -> Scores:
    """Each measure that has something to count. Those of labels need `labelled` analyses."""
    shares: dict[str, tuple[int, int]] = {}
    for level in _LEVELS if labelled else _WITHOUT_LABELS:
        shares |= _level(level, pairs)
    shares["spelling_changes"] = _spelling_changes(pairs)
    if labelled:
        shares |= _word_classes(pairs)
    return {name: 100 * right / total for name, (right, total) in shares.items() if total}


def is_right(pair: Pair, labelled: bool) -> bool:
    """Whether the guess has all the right morphemes, and their labels if those count."""
    wanted, given = (list(map(_LEVELS["full" if labelled else "morphemes"], one)) for one in pair)
    return wanted == given


def closest(golds: list[Pieces], guess: Pieces) -> Pieces:
    """Of a word's right analyses, the one that the guess is held against."""

    def likeness(gold: Pieces) -> float:
        shared = common_subsequence_length([p.morpheme for p in gold], [p.morpheme for p in guess])
        return shared / (len(gold) + len(guess))

    return max(golds, key=likeness) if len(golds) > 1 else golds[0]


def _level(level: str, pairs: Iterable[Pair]) -> dict[str, tuple[int, int]]:
    view, counts = _LEVELS[level], Counter[str]()
    for gold, guess in pairs:
        wanted, given = list(map(view, gold)), list(map(view, guess))
        counts["wrong letters"] += _wrong_letters(gold, guess, _OF_INSTANCES[level])
        counts["letters"] += sum(len(piece.letters) for piece in gold)
        counts["right words"] += wanted == given
        counts["words"] += 1
        counts["shared"] += common_subsequence_length(wanted, given)
        counts["wanted"] += len(wanted)
        counts["given"] += len(given)
    return {
        f"{level}.instances": (counts["letters"] - counts["wrong letters"], counts["letters"]),
        f"{level}.words": (counts["right words"], counts["words"]),
        f"{level}.precision": (counts["shared"], counts["given"]),
        f"{level}.recall": (counts["shared"], counts["wanted"]),
        f"{level}.f1": (2 * counts["shared"], counts["given"] + counts["wanted"]),
    }


def _wrong_letters(gold: Pieces, guess: Pieces, view: Callable[[Piece], Hashable]) -> int:
    differences = _by_start(gold, view).items() ^ _by_start(guess, view).items()
    return len({start for start, _ in differences})


def _by_start(pieces: Pieces, view: Callable[[Piece], Hashable]) -> dict[int, Hashable]:
    views, start = {}, 0
    for piece in pieces:
        views[start] = view(piece)
        start += len(piece.letters)
    return views


def _spelling_changes(pairs: Iterable[Pair]) -> tuple[int, int]:
    right = total = 0
    for pair in pairs:
        wanted, given = (_by_start(pieces, lambda piece: piece.change) for pieces in pair)
        changed = [start for start, change in wanted.items() if change != NO_CHANGE]
        right += sum(given.get(start) == wanted[start] for start in changed)
        total += len(changed)
    return right, total


def _word_classes(pairs: Iterable[Pair]) -> dict[str, tuple[int, int]]:
    classes = [[labels.head_class([p.label for p in pieces]) for pieces in pair] for pair in pairs]
    known = [(set(wanted.split("/")), set(given.split("/"))) for wanted, given in classes if wanted]
    return {
        "word_class.exact": (sum(wanted == given for wanted, given in known), len(known)),
        "word_class.among": (sum(bool(wanted & given) for wanted, given in known), len(known)),
    }


def free_text(reproduction: Scores, generalisation: Scores) -> Scores:
    """The paper's estimate: scores on the training words and on new words, weighted."""
    return {
        name: (1 - _UNSEEN_SHARE) * reproduction[name] + _UNSEEN_SHARE * value
        for name, value in generalisation.items()
        if name in reproduction
    }


def summarise(folds: Sequence[Scores]) -> tuple[Scores, Scores]:
    """Each measure's mean and standard deviation, over the folds that have it."""
    names = dict.fromkeys(name for fold in folds for name in fold)
    values = {name: [fold[name] for fold in folds if name in fold] for name in names}
    means = {name: fmean(series) for name, series in values.items()}
    return means, {name: stdev(series) for name, series in values.items() if len(series) > 1}
