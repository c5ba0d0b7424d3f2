"""The default method: rank a word's candidates against one another."""

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ilpmorph.paradigms.candidates import Candidates
from ilpmorph.paradigms.evidence import FOLDS, TOO_FEW, WORDS_AT_ONCE, Evidence
from ilpmorph.paradigms.grammar import Entry
from ilpmorph.paradigms.rank_features import DESIGN, describe, rough_ranks
from ilpmorph.support.arrays import Runs
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.numerics import Array
from ilpmorph.support.ranking import Described, Network, fit
from ilpmorph.support.workers import Progress

_SHORTLIST = 24
_OFF_SHORTLIST = 1e-12
_FORMS_PER_ENTRY = 3
_MAX_ENTRIES_PER_FOLD = 1500
_KNOWN_SHARE = 0.4
_RARE_SHARE = 0.5
_MOST_RARE_TOKENS = 4

Lesson = tuple[Described, Array, Array]
"""Shortlists: their rows, their lengths, and which rows are right."""


@dataclass(frozen=True)
class Ranker:
    """Scores a word's candidates with a trained network."""

    name: ClassVar[str] = "rank"
    threshold: ClassVar[float] = 0.05
    compares_rivals: ClassVar[bool] = True

    network: Network

    def scores(self, evidence: Evidence, candidates: Candidates) -> Array:
        """The probability that each candidate is its word's entry.

        The network sees only a shortlist. The others get next to nothing, in their rough order.
        """
        ranks, analogy = rough_ranks(evidence, candidates)
        kept = ranks < _SHORTLIST
        best = candidates.where(kept)
        scores: Array = _OFF_SHORTLIST / (1 + ranks)
        scores[kept] = best.by_word.softmax(
            self.network.scores(describe(evidence, best, analogy[kept]))
        )
        return scores


def train_ranker(evidence: Evidence, rng: np.random.Generator, progress: Progress) -> Ranker:
    """Learn in folds, so that an entry is described as an unknown word would be, by the others."""
    lessons: list[Lesson] = []
    for number, (held, rest) in enumerate(evidence.folds(rng)):
        progress("Describing candidates", number, FOLDS)
        held = [held[n] for n in rng.permutation(len(held))[:_MAX_ENTRIES_PER_FOLD]]
        lessons += _lessons(rest, held, _FORMS_PER_ENTRY, rng)
        known = rng.permutation(len(rest.entries))[: int(_KNOWN_SHARE * len(held))]
        lessons += _lessons(rest, [rest.entries[n] for n in known.tolist()], 1, rng)
        if evidence.generator.frequencies:
            rare = held[: int(_RARE_SHARE * len(held))]
            lessons += _lessons(_as_if_rare(rest, rare, rng), rare, 1, rng)
    if not any(sizes.max() > 1 for _, sizes, _ in lessons):
        raise IlpmorphError(TOO_FEW)
    rows = Described(*map(np.concatenate, zip(*(rows for rows, _, _ in lessons), strict=True)))
    lists = Runs(np.concatenate([sizes for _, sizes, _ in lessons]))
    is_right = np.concatenate([right for _, _, right in lessons])
    lessons.clear()
    return Ranker(fit(DESIGN, rows, lists, is_right, rng, lambda *n: progress("Training", *n)))


def _as_if_rare(evidence: Evidence, entries: Sequence[Entry], rng: np.random.Generator) -> Evidence:
    """The evidence if the corpus had only a few tokens of each entry, or none.

    The words that a lexicon lacks are rarer than those that it has.
    """
    cells = evidence.generator.cells(evidence.generator.listed(entries))
    tokens = rng.integers(0, _MOST_RARE_TOKENS, len(entries))
    shares = cells.runs.shares(evidence.counts[cells.form])
    drawn = rng.poisson(shares * cells.runs.spread(tokens)) * evidence.generator.floor
    own = ~evidence.is_explained[cells.form] & (cells.form > 0)
    thinned = copy(evidence)
    thinned.counts = evidence.counts.copy()
    thinned.counts[cells.form[own]] = drawn[own]
    return thinned


def _lessons(
    evidence: Evidence, entries: Sequence[Entry], each: int, rng: np.random.Generator
) -> Iterator[Lesson]:
    questions = list(_questions(evidence, entries, each, rng))
    for start in range(0, len(questions), WORDS_AT_ONCE):
        some = questions[start : start + WORDS_AT_ONCE]
        candidates = evidence.candidates([word for word, _ in some])
        if not len(candidates):
            continue
        ranks, analogy = rough_ranks(evidence, candidates)
        kept = ranks < _SHORTLIST
        is_right = candidates.matching([[entry] for _, entry in some]) & kept
        kept &= candidates.by_word.spread(candidates.by_word.max(is_right))
        if kept.any():
            best = candidates.where(kept)
            numbers, codes = describe(evidence, best, analogy[kept])
            halved = Described(numbers.astype(np.float16), codes)  # these rows fill the memory
            yield halved, best.by_word.sizes, is_right[kept]


def _questions(
    evidence: Evidence, entries: Sequence[Entry], each: int, rng: np.random.Generator
) -> Iterator[tuple[str, Entry]]:
    """`each` forms of every entry: attested ones, or else those likely to turn up."""
    cells = evidence.generator.cells(evidence.generator.listed(entries))
    for entry, start, size in zip(entries, cells.runs.starts, cells.runs.sizes, strict=True):
        forms = evidence.grammar.forms(entry)
        seen = np.flatnonzero(evidence.counts[cells.form[start : start + size]])
        if len(seen):
            chosen = np.resize(rng.permutation(seen), each)
        else:
            likely = evidence.type_shares[cells.slot[start : start + size]]
            chosen = rng.choice(size, 1 if evidence.generator.frequencies else each, p=likely)
        yield from ((forms[n], entry) for n in chosen)
