"""The paper's two experiments: judging balanced pairs, and choosing an entry for each word."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ilpmorph.corpus.triple import Triple
from ilpmorph.paradigms.candidates import Candidates
from ilpmorph.paradigms.evidence import WORDS_AT_ONCE, Evidence
from ilpmorph.paradigms.grammar import Entry, Table, tables_of
from ilpmorph.paradigms.pairs import MAX_PAIRS, Pair, balanced, training_set
from ilpmorph.paradigms.paper_features import score1
from ilpmorph.paradigms.report import ALL, MAJORITY, Band, ParadigmEvaluation, WordScores
from ilpmorph.paradigms.seed import SEED
from ilpmorph.paradigms.selection import SUBSETS, Analysis
from ilpmorph.paradigms.storage import Method
from ilpmorph.paradigms.svm import require_scikit_learn, train_svm
from ilpmorph.support.arrays import ratio
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.numerics import Array
from ilpmorph.support.workers import Progress

_PAPER_LIMITS = (100, 10)
_PAPER_SHARES = (0.66, 0.22)

Scorer = Callable[[Evidence, Candidates], Array]


class Question(NamedTuple):
    """One form of a table, and the entries that generate exactly that table."""

    word: str
    pos: str
    answers: Collection[Entry]


@dataclass(frozen=True)
class _Outcomes:
    """For each word: its right entry's rivals that score better and equally, and so on."""

    found: Array
    better: Array
    equal: Array
    accepted: Array
    right_accepted: Array
    tied_first: Array

    def top(self, places: int) -> Array:
        """The chance that the right entry makes the first places, if ties fall at random."""
        return np.asarray(self.found * np.clip((places - self.better) / (self.equal + 1), 0, 1))


def evaluate(
    evidence: Evidence,
    method: Method,
    lexicon: Iterable[Triple],
    subsets: bool,
    progress: Progress | None,
) -> ParadigmEvaluation:
    """Score a method on the tables of `lexicon`; with `subsets`, the paper's feature sets too."""
    if subsets:
        require_scikit_learn()
    tables, rng = tables_of(lexicon), np.random.default_rng(SEED)
    questions = draw_questions(evidence, tables, rng)
    if not questions:
        raise IlpmorphError("no form of this lexicon is among the model's frequencies")
    right = sorted({entry for question in questions for entry in question.answers})
    pairs = balanced(evidence, right, {*right, *evidence.entries}, MAX_PAIRS, rng)
    methods = {method.name: method} | dict(_subset_svms(evidence, progress) if subsets else ())
    verdicts, words = {}, {}
    for done, (name, each) in enumerate(methods.items()):
        if progress:
            progress("Scoring", done, len(methods))
        verdicts[name] = _verdicts(evidence, each, pairs)
        words[name] = _by_pos(
            questions, _outcomes(evidence, questions, each.scores, each.threshold)
        )
    if evidence.generator.frequencies:
        for name, baseline in ("Score1", score1), ("Score1, commonest", _score1_then_size):
            words[name] = _by_pos(questions, _outcomes(evidence, questions, baseline, None))
    candidates = sum(len(found) for _, found in _batches(evidence, [q.word for q in questions]))
    return ParadigmEvaluation(
        bands=_bands(evidence, pairs, verdicts) if pairs else [],
        words=words,
        candidates_per_word=candidates / len(questions),
        listed_forms=len(evidence.generator.frequencies),
        unattested=len(tables) - len(questions),
        in_training=len({*right} & {*evidence.entries}),
    )


def draw_questions(
    evidence: Evidence, tables: Iterable[Table], rng: np.random.Generator
) -> list[Question]:
    """One attested form of each table, every one as likely as the next."""
    return [
        Question(forms[rng.integers(len(forms))], table.pos, evidence.grammar.entries_for(table))
        for table in tables
        if (forms := evidence.generator.attested(sorted({form for _, form in table.cells})))
    ]


def _subset_svms(evidence: Evidence, progress: Progress | None) -> Iterator[tuple[str, Method]]:
    has_corpus = bool(evidence.generator.frequencies)
    rows, is_right = training_set(evidence, np.random.default_rng(SEED))
    analysis = Analysis(rows, is_right, has_corpus)
    subsets = [name for name in SUBSETS if has_corpus or name not in ("all", "corpus")]
    for done, subset in enumerate(subsets):
        if progress:
            progress("Training SVMs", done, len(subsets))
        features = analysis.subset(subset)
        yield f"svm {subset} ({len(features)})", train_svm(rows, is_right, features)


def _batches(evidence: Evidence, words: Sequence[str]) -> Iterator[tuple[slice, Candidates]]:
    for start in range(0, len(words), WORDS_AT_ONCE):
        span = slice(start, start + WORDS_AT_ONCE)
        if candidates := evidence.candidates(words[span]):
            yield span, candidates


def _verdicts(evidence: Evidence, method: Method, pairs: Sequence[Pair]) -> Array:
    """Whether the method accepts each pair."""
    accepted = np.zeros(len(pairs), dtype=bool)
    for span, candidates in _batches(evidence, [pair.word for pair in pairs]):
        asked = candidates.matching([[pair.entry] for pair in pairs[span]])
        if not method.compares_rivals:
            candidates, asked = candidates.where(asked), asked[asked]
        passed = method.scores(evidence, candidates) > method.threshold
        accepted[span][candidates.word[asked & passed]] = True
    return accepted


def _bands(evidence: Evidence, pairs: Sequence[Pair], verdicts: dict[str, Array]) -> list[Band]:
    """All the pairs, the rare and the very rare, by the summed frequency of their forms."""
    is_right = np.array([pair.is_right for pair in pairs])
    tokens = score1(evidence, evidence.generator.listed([pair.entry for pair in pairs]))
    limits: list[int | None] = [None]
    if evidence.generator.floor > min(_PAPER_LIMITS):
        # The list stops above the paper's limits, so cut off the same shares as they did.
        limits += map(int, np.quantile(tokens, _PAPER_SHARES, method="lower"))
    elif evidence.generator.frequencies:
        limits += _PAPER_LIMITS
    bands = []
    for limit in dict.fromkeys(limits):
        if (inside := tokens <= (limit or np.inf)).any():
            right = is_right[inside]
            shares = {name: np.mean(each[inside] == right) for name, each in verdicts.items()}
            shares[MAJORITY] = max(right.mean(), 1 - right.mean())
            bands.append(Band(limit, len(right), {k: 100 * float(v) for k, v in shares.items()}))
    return bands


def _score1_then_size(evidence: Evidence, candidates: Candidates) -> Array:
    """The baseline with its many ties given to the commonest paradigm."""
    size = evidence.sizes[candidates.paradigm] / (len(evidence.entries) + 1)
    return np.asarray(score1(evidence, candidates) + size)


def _outcomes(
    evidence: Evidence, questions: list[Question], score: Scorer, threshold: float | None
) -> _Outcomes:
    """Without a threshold, a word's best candidates are the accepted ones."""
    columns = np.zeros((6, len(questions)))
    for span, candidates in _batches(evidence, [question.word for question in questions]):
        words = candidates.by_word
        scores = score(evidence, candidates)
        is_right = candidates.matching([question.answers for question in questions[span]])
        own = words.spread(words.max(np.where(is_right, scores, -np.inf)))
        is_first = scores == words.spread(words.max(scores))
        accepted = is_first if threshold is None else scores > threshold
        columns[:, span.start + candidates.word[words.starts]] = [
            words.max(is_right),
            words.sum(scores > own),
            words.sum((scores == own) & ~is_right),
            words.sum(accepted),
            words.max(accepted & is_right),
            words.sum(is_first) > 1,
        ]
    return _Outcomes(*columns)


def _by_pos(questions: Sequence[Question], outcomes: _Outcomes) -> dict[str, WordScores]:
    pos = np.array([question.pos for question in questions])
    groups = {ALL: np.ones(len(pos), dtype=bool)}
    groups |= {name: pos == name for name in sorted({q.pos for q in questions}) if name}
    return {name: _word_scores(outcomes, chosen) for name, chosen in groups.items()}


def _word_scores(outcomes: _Outcomes, chosen: Array) -> WordScores:
    words, accepted = chosen.sum(), outcomes.accepted[chosen].sum()
    hits = outcomes.right_accepted[chosen].sum()
    return WordScores(
        words=int(words),
        precision=100 * float(ratio(hits, accepted)),
        recall=100 * float(hits / words),
        f1=100 * float(2 * hits / (accepted + words)),
        top1=100 * float(outcomes.top(1)[chosen].mean()),
        top5=100 * float(outcomes.top(5)[chosen].mean()),
        ties=int(outcomes.tied_first[chosen].sum()),
        coverage=100 * float(outcomes.found[chosen].mean()),
    )
