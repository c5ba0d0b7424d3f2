"""From a lexicon of tables to a model."""

from collections.abc import Iterable, Mapping

import numpy as np

from ilpmorph.corpus.source import log
from ilpmorph.corpus.triple import Triple
from ilpmorph.paradigms.candidates import Generator
from ilpmorph.paradigms.evidence import TOO_FEW, Evidence
from ilpmorph.paradigms.frequencies import folded
from ilpmorph.paradigms.grammar import Table, induce_grammar, tables_of
from ilpmorph.paradigms.letters import checked_classes, induce_letters
from ilpmorph.paradigms.model import ParadigmModel
from ilpmorph.paradigms.pairs import training_set
from ilpmorph.paradigms.ranker import Ranker, train_ranker
from ilpmorph.paradigms.seed import SEED
from ilpmorph.paradigms.selection import Analysis, check_subset
from ilpmorph.paradigms.svm import Svm, require_scikit_learn, train_svm
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.numerics import one_thread
from ilpmorph.support.workers import Progress

_MAX_LONE_SHARE = 0.2


def train_paradigms(
    lexicon: Iterable[Triple],
    frequencies: Mapping[str, int] | None = None,
    *,
    method: str = "rank",
    features: str | None = None,
    letters: Mapping[str, Iterable[str]] | None = None,
    progress: Progress | None = None,
) -> ParadigmModel:
    """Induce paradigms from whole inflection tables, and learn to choose among them.

    `method` is `rank`, or the paper's `svm`, for which `features` names a subset. `letters` may
    give the `vowels`, `palatals` or `velars`; the others are induced.
    """
    counts, classes = folded(frequencies or {}), checked_classes(letters or {})
    _check_method(method, features, bool(counts))
    evidence = evidence_of(tables_of(lexicon), counts, classes)
    _check_evidence(evidence)
    rng, progress = np.random.default_rng(SEED), progress or (lambda *_: None)
    with one_thread():
        if method == Ranker.name:
            return ParadigmModel(evidence, train_ranker(evidence, rng, progress))
        progress("Describing candidates", 0, 2)
        rows, is_right = training_set(evidence, rng)
        progress("Training", 1, 2)
        chosen = Analysis(rows, is_right, bool(counts)).subset(features or "all")
        return ParadigmModel(evidence, train_svm(rows, is_right, chosen))


def evidence_of(
    tables: list[Table], counts: Mapping[str, int], classes: Mapping[str, tuple[str, ...]]
) -> Evidence:
    """Induce paradigms from tables. `classes` are the letter classes that the user gave."""
    if not tables:
        raise IlpmorphError(TOO_FEW)
    grammar, entries = induce_grammar(tables, counts)
    return Evidence(Generator(grammar, counts, induce_letters(grammar, entries, classes)), entries)


def _check_method(method: str, features: str | None, has_corpus: bool) -> None:
    if method == Svm.name:
        require_scikit_learn()
        check_subset(features or "all", has_corpus)
    elif method != Ranker.name:
        raise IlpmorphError(f"unknown method {method!r}; choose from {Ranker.name}, {Svm.name}")
    elif features:
        raise IlpmorphError("--features chooses among the SVM's features; add --method svm")


def _check_evidence(evidence: Evidence) -> None:
    if evidence.generator.frequencies and not evidence.is_explained[1:].any():
        raise IlpmorphError(
            "no form of the lexicon is among the frequencies; check their language and encoding"
        )
    lone = np.count_nonzero(evidence.sizes == 1)
    if lone > _MAX_LONE_SHARE * len(evidence.entries):
        log.warning(
            "%s of %s lemmas inflect like no other; tables with gaps, as in running text, do that",
            f"{lone:,}",
            f"{len(evidence.entries):,}",
        )
