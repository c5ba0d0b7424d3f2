"""The 22 features by which Šnajder (2013) describes a lemma-paradigm pair."""

import numpy as np

from ilpmorph.paradigms.candidates import Candidates
from ilpmorph.paradigms.evidence import Evidence
from ilpmorph.support.arrays import ratio
from ilpmorph.support.numerics import Array

STRING = (
    "EndsIn",
    "EndsInCgr",
    "EndsInCons",
    "EndsInNonPals",
    "EndsInPals",
    "EndsInVelars",
    "StemLength",
    "NumSyllables",
    "OneSyllable",
    "LemmaSuffixProb",
    "StemSuffixProb",
)
CORPUS = ("LemmaAttested", *(f"Score{number}" for number in range(8)))
OTHER = ("ParadigmId", "POS")
NAMES = STRING + CORPUS + OTHER
CATEGORICAL = ("EndsIn", *OTHER)
_SUFFIX = 3
_UNSEEN_TOKENS = 0.1


def paper_features(evidence: Evidence, candidates: Candidates) -> Array:
    """A row for each candidate, in the order of NAMES."""
    generator, paradigm = evidence.generator, candidates.paradigm
    stems = evidence.themed_tails(candidates)
    size = evidence.sizes[paradigm]
    columns = [
        stems[:, 0],
        generator.shapes(candidates),
        ratio(evidence.lemma_endings(candidates, _SUFFIX)[0][:, -1], size),
        ratio(evidence.themed_by_paradigm.of(stems, paradigm, _SUFFIX)[:, -1], size),
        *_corpus_features(evidence, candidates),
        paradigm,
        generator.pos[paradigm],
    ]
    return np.column_stack(columns).astype(np.float32)


def score1(evidence: Evidence, candidates: Candidates) -> Array:
    """The summed frequency of each candidate's forms: the paper's baseline."""
    cells = evidence.generator.cells(candidates)
    return cells.runs.sum(evidence.counts[cells.form])


def _corpus_features(evidence: Evidence, candidates: Candidates) -> list[Array]:
    """As in the paper, tags that share a form are one outcome: a slot."""
    generator = evidence.generator
    runs, slot, form = generator.cells(candidates)
    counts = evidence.counts[form]
    seen, usual, own = counts > 0, evidence.token_shares[slot], runs.shares(counts)
    # The divergences would be infinite wherever a form is unattested.
    smoothed = runs.shares(counts + _UNSEEN_TOKENS * generator.floor)
    log_ratio = np.log(usual / smoothed)
    product = runs.sum(usual * own)
    return [
        runs.max(seen & generator.is_lemma[slot]),
        runs.sum(seen),
        runs.sum(counts),
        runs.sum(seen) / runs.sizes,
        product,
        runs.sum(usual * seen),
        runs.sum(usual * log_ratio),
        runs.sum((usual - smoothed) * log_ratio) / 2,
        ratio(product, np.sqrt(runs.sum(usual**2) * runs.sum(own**2))),
    ]
