"""The paper's balanced sets: as many wrong lemma-paradigm pairs as right ones."""

from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from ilpmorph.paradigms.evidence import FOLDS, TOO_FEW, WORDS_AT_ONCE, Evidence
from ilpmorph.paradigms.grammar import Entry
from ilpmorph.paradigms.paper_features import paper_features
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.numerics import Array

MAX_PAIRS = 5000
"""The paper's number of right pairs, for training and for testing alike."""


class Pair(NamedTuple):
    """An entry, and a word that has it among its candidates."""

    word: str
    entry: Entry
    is_right: bool


def training_set(evidence: Evidence, rng: np.random.Generator) -> tuple[Array, Array]:
    """The paper's features of a balanced set, and which rows are right.

    Each row is described by statistics in which its lemma had no part.
    """
    rows, labels = [], []
    lexicon = set(evidence.entries)
    for held, rest in evidence.folds(rng):
        if pairs := balanced(rest, held, lexicon, MAX_PAIRS // FOLDS, rng):
            rows.append(paper_features(rest, rest.generator.listed([p.entry for p in pairs])))
            labels += [pair.is_right for pair in pairs]
    if len(labels) < 2 * FOLDS:
        raise IlpmorphError(TOO_FEW)
    return np.concatenate(rows), np.array(labels)


def balanced(
    evidence: Evidence,
    entries: Sequence[Entry],
    lexicon: Collection[Entry],
    most: int,
    rng: np.random.Generator,
) -> list[Pair]:
    """Up to `most` of the entries, and as many candidates of their forms not in `lexicon`."""
    usable = (entries[n] for n in rng.permutation(len(entries)).tolist())
    usable = (entry for entry in usable if entry.stem and evidence.sizes[entry.paradigm])
    with_forms = ((e, evidence.generator.attested(evidence.grammar.forms(e))) for e in usable)
    chosen = list(islice(((entry, forms) for entry, forms in with_forms if forms), most))
    right = [Pair(forms[rng.integers(len(forms))], entry, True) for entry, forms in chosen]
    words = [form for _, forms in chosen for form in forms]
    if not evidence.generator.frequencies:
        words = [pair.word for pair in right]  # every form of every table would be too many
    wrong = (pair for pair in _rivals(evidence, words, len(right), rng) if pair[1] not in lexicon)
    word_of = {entry: word for word, entry in wrong}
    rivals = list(word_of)
    drawn = [rivals[n] for n in rng.permutation(len(rivals))[: len(right)]]
    return right[: len(drawn)] + [Pair(word_of[entry], entry, False) for entry in drawn]


def _rivals(
    evidence: Evidence, words: list[str], wanted: int, rng: np.random.Generator
) -> Iterator[tuple[str, Entry]]:
    """An even sample of the words' distinct candidates, several times as many as wanted."""
    for start in range(0, len(words), WORDS_AT_ONCE):
        some = words[start : start + WORDS_AT_ONCE]
        candidates = evidence.candidates(some)
        shuffled = rng.permutation(len(candidates))
        distinct = shuffled[np.unique(candidates.keys[shuffled], return_index=True)[1]]
        for row in rng.permutation(distinct)[: 1 + 4 * wanted * len(some) // len(words)].tolist():
            yield some[candidates.word[row]], candidates.entry(row)
