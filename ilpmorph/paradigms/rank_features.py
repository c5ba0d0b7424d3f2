"""How the ranker sees a candidate: by analogy, by the corpus, and beside its rivals."""

import numpy as np

from ilpmorph.paradigms.candidates import Candidates, Cells
from ilpmorph.paradigms.endings import DEPTH
from ilpmorph.paradigms.evidence import Evidence
from ilpmorph.support.arrays import ratio
from ilpmorph.support.numerics import Array
from ilpmorph.support.ranking import Described, Design

_FORM_WEIGHT = 3
_BEGINNING = 5
_TINY = 1e-7
_LETTER_CODES = 32
_OWN_CODES = 64
_FAMILY_CODES = 16
DESIGN = Design(2 * _OWN_CODES + _FAMILY_CODES + 2 * _LETTER_CODES, hidden=(128, 48), epochs=4)


def rough_ranks(evidence: Evidence, candidates: Candidates) -> tuple[Array, Array]:
    """Each candidate's rank by a cheap score, and the analogy scores that went into it."""
    cells = evidence.generator.cells(candidates)
    analogy = _form_analogy(evidence, candidates)
    attested = cells.runs.sum(evidence.counts[cells.form] > 0)
    rough = analogy[:, 2] + analogy[:, -1] + _FORM_WEIGHT * attested
    rough[evidence.is_known(candidates)] = np.inf
    return candidates.by_word.ranks(rough), analogy


def describe(evidence: Evidence, candidates: Candidates, analogy: Array) -> Described:
    """The network's input: a row of features for each candidate."""
    cells = evidence.generator.cells(candidates)
    lemmas = _lemma_analogy(evidence, candidates) + _beginning_analogy(evidence, candidates)
    corpus = np.column_stack(_corpus_fit(evidence, candidates, cells))
    compared = np.column_stack([corpus, analogy[:, -1]])
    words = candidates.by_word
    behind_best = compared - words.spread(words.max(compared))
    columns = [analogy, *lemmas, *_shape(evidence, candidates), corpus, behind_best]
    return Described(np.column_stack(columns).astype(np.float32), _codes(evidence, candidates))


def _form_analogy(evidence: Evidence, candidates: Candidates) -> Array:
    """Column k: the log probability of the candidate, given the word's last k + 1 letters."""
    stems = evidence.stems_by_paradigm.of(candidates.stem_tails, candidates.paradigm)
    ending = evidence.generator.ending_lengths[candidates.slot]
    in_stem = np.maximum(np.arange(1, DEPTH + 1) - ending[:, None], 0)
    alike = np.take_along_axis(stems, in_stem, 1) * evidence.type_shares[candidates.slot, None]
    totals = candidates.by_word.spread(candidates.by_word.sum(alike))
    return _backed_off(alike, totals, candidates.by_word.shares(alike[:, 0]), 0.4)


def _backed_off(counts: Array, totals: Array, prior: Array, weight: float) -> Array:
    """Log probabilities by ever longer endings, each smoothed by the one before."""
    columns = []
    for k in range(counts.shape[1]):
        prior = (counts[:, k] + weight * prior) / (totals[:, k] + weight)
        columns.append(prior)
    return np.asarray(np.log(np.column_stack(columns) + _TINY))


def _lemma_analogy(evidence: Evidence, candidates: Candidates) -> list[Array]:
    own, family, every = evidence.lemma_endings(candidates, DEPTH)
    none = np.zeros(len(candidates))
    pairs = (own, family), (own, every), (family, every)
    chances = [_backed_off(part, whole, none, 2)[:, 2::3] for part, whole in pairs]
    return [np.log1p(own), np.log1p(family[:, 1:]), np.log1p(every[:, 1:]), *chances]


def _beginning_analogy(evidence: Evidence, candidates: Candidates) -> list[Array]:
    """What the stem's first letters add: a verbal prefix, say, speaks for a verb."""
    own, family, every = evidence.beginnings(candidates, _BEGINNING)
    none = np.zeros(len(candidates))
    chances = [_backed_off(*pair, none, 4) for pair in ((own, family), (family, every))]
    return [*(each[:, 1:] - each[:, :1] for each in chances), np.log1p(every[:, 3:])]


def _shape(evidence: Evidence, candidates: Candidates) -> list[Array]:
    generator = evidence.generator
    stems = candidates.stems
    length = np.array([min(len(stem), 12) for stem in stems])[candidates.stem]
    lemma_ending = np.count_nonzero(generator.lemma_endings, axis=1)[candidates.paradigm]
    return [
        np.log1p(generator.shapes(candidates)),
        np.log1p(length),
        np.log1p(length + lemma_ending),
        np.array([stem[:1].isupper() for stem in stems])[candidates.stem],
        np.array([stem in evidence.paradigms_of for stem in stems])[candidates.stem],
        evidence.is_known(candidates),
        generator.ending_lengths[candidates.slot],
        generator.is_lemma[candidates.slot],
        np.log(generator.slots.sizes[candidates.paradigm]),
        np.log(evidence.type_shares[candidates.slot]),
        np.log(evidence.usual_shares[candidates.slot]),
    ]


def _corpus_fit(evidence: Evidence, candidates: Candidates, cells: Cells) -> list[Array]:
    """The fit of all the attested forms, then of those that no known lemma accounts for."""
    counts = evidence.counts[cells.form] / evidence.generator.floor
    is_own = cells.slot == cells.runs.spread(candidates.slot)
    unexplained = np.where(evidence.is_explained[cells.form] & ~is_own, 0, counts)
    return [
        cells.runs.sum(np.log1p(counts) * is_own),
        cells.runs.sum(evidence.is_explained[cells.form] * (counts > 0) * is_own),
        *_fit(evidence, cells, counts),
        *_fit(evidence, cells, unexplained),
    ]


def _fit(evidence: Evidence, cells: Cells, counts: Array) -> list[Array]:
    """How well the counts of a table's forms match what is usual in its paradigm."""
    runs, usual = cells.runs, evidence.usual_shares[cells.slot]
    seen, logs, shares = counts > 0, np.log1p(counts), runs.shares(counts)
    forms, total = runs.sum(seen), runs.sum(counts)
    is_lemma = evidence.generator.is_lemma[cells.slot]
    # The lemma's frequency as its forms suggest it, in a way that one homograph cannot upset.
    level = ratio(runs.sum(seen * np.log(np.maximum(counts, 1) / usual)), forms)
    expected = np.exp(runs.spread(level)) * usual
    surprise = seen * np.log(np.maximum(counts, 1) / expected)
    missed = ~seen * np.log1p(expected)
    return [
        forms,
        np.log1p(forms),
        forms / runs.sizes,
        np.log1p(total),
        runs.sum(logs),
        runs.sum(logs * is_lemma),
        runs.sum(seen * is_lemma),
        runs.sum(shares * is_lemma),
        runs.sum(seen * usual),
        runs.sum(seen * evidence.type_shares[cells.slot]),
        runs.sum(np.sqrt(shares * usual)),
        runs.sum(shares * np.log(usual)),
        runs.max(~seen * usual),
        runs.max(seen * -np.log(usual)),
        level,
        runs.max(surprise),
        runs.max(-surprise),
        runs.sum(missed),
        runs.max(missed),
    ]


def _codes(evidence: Evidence, candidates: Candidates) -> Array:
    """Columns of the one-hot input. Rare paradigms and families share their last code."""
    generator, letters = evidence.generator, evidence.letter_ranks(candidates.stem_tails[:, :2])
    categories = [
        (np.minimum(candidates.paradigm, _OWN_CODES - 1), _OWN_CODES),
        (np.minimum(generator.slot_tags[candidates.slot], _OWN_CODES - 1), _OWN_CODES),
        (np.minimum(generator.family[candidates.paradigm], _FAMILY_CODES - 1), _FAMILY_CODES),
        (np.minimum(letters[:, 0], _LETTER_CODES - 1), _LETTER_CODES),
        (np.minimum(letters[:, 1], _LETTER_CODES - 1), _LETTER_CODES),
    ]
    offsets = np.cumsum([0, *(size for _, size in categories)])[:-1]
    return np.asarray(np.column_stack([codes for codes, _ in categories]) + offsets, np.int16)
