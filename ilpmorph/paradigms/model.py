"""A trained model: it ranks the entries that a word may belong to."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ilpmorph.corpus.source import log
from ilpmorph.corpus.triple import Triple, clean
from ilpmorph.paradigms.candidates import Generator
from ilpmorph.paradigms.evaluation import evaluate
from ilpmorph.paradigms.evidence import WORDS_AT_ONCE, Evidence
from ilpmorph.paradigms.export import grammar_program
from ilpmorph.paradigms.frequencies import folded
from ilpmorph.paradigms.report import FeatureMerit, ParadigmEvaluation, feature_merits
from ilpmorph.paradigms.storage import Method, model_text, read_model
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import PathLike, write_text
from ilpmorph.support.numerics import one_thread
from ilpmorph.support.workers import Progress
from ilpmorph.words.capitals import lower


class Prediction(NamedTuple):
    """An entry for `word`: a lemma, the model word that it inflects like, and a score in 0..1."""

    word: str
    lemma: str
    paradigm: str
    score: float


class ParadigmModel:
    """Get one from `train_paradigms` or `load_paradigms`."""

    def __init__(self, evidence: Evidence, method: Method) -> None:
        self._evidence, self._method = evidence, method
        self._grammar = evidence.grammar

    @cached_property
    def paradigms(self) -> dict[str, int]:
        """Each paradigm's name and its number of lemmas, the commonest first."""
        return dict(zip(self._grammar.named, self._evidence.sizes.tolist(), strict=True))

    @property
    def letters(self) -> dict[str, tuple[str, ...]]:
        """The vowels, palatals and velars, as given or induced."""
        return self._evidence.generator.letters._asdict()

    def save(self, path: PathLike) -> None:
        """Write the model as JSON, for `load_paradigms`."""
        write_text(path, model_text(self._evidence, self._method))

    def export(self, path: PathLike) -> None:
        """Write the grammar and the lexicon as a Prolog program with wfs/3 and lm/2."""
        write_text(path, grammar_program(self._evidence))

    def wfs(self, lemma: str, paradigm: str) -> list[tuple[str, str]]:
        """The forms and tags of `lemma` if it inflects like `paradigm`."""
        if not (found := self._grammar.named.get(_word(paradigm))):
            raise IlpmorphError(f"the model has no paradigm {paradigm!r}")
        if (stem := found.lemma.stem_of(_word(lemma))) is None:
            raise IlpmorphError(f"a lemma like {paradigm} must match {found.lemma.around('…')}")
        return [(form, tag) for tag, form in found.table(stem).cells]

    def lm(self, form: str) -> list[tuple[str, str]]:
        """Every lemma and paradigm whose table holds `form`, in alphabetical order."""
        candidates = self._evidence.candidates([_word(form)])
        return sorted({self._grammar.pair(candidates.entry(n)) for n in range(len(candidates))})

    def look_up(self, word: str) -> list[tuple[str, str]]:
        """The lemma and paradigm of each entry of the lexicon that already has `word`."""
        entries = self._evidence.known(self._evidence.spelling(_word(word)))
        return sorted(set(map(self._grammar.pair, entries)))

    def predict(self, word: str, top: int = 1) -> list[Prediction]:
        """The `top` best entries for `word`; none if no paradigm fits it."""
        return self.predict_many([word], top)[0]

    def predict_many(self, words: Iterable[str], top: int = 1) -> list[list[Prediction]]:
        """`predict` for each word, many times faster than one by one."""
        if top < 1:
            raise IlpmorphError("top must be at least 1")
        cleaned = list(map(_word, words))
        return [
            predictions
            for start in range(0, len(cleaned), WORDS_AT_ONCE)
            for predictions in self._ranked(cleaned[start : start + WORDS_AT_ONCE], top)
        ]

    def propose(self, counts: Mapping[str, int]) -> Iterator[Prediction]:
        """An entry for each word of a text that the lexicon lacks, the most frequent first.

        `counts` is what `count_words` gives. A word that an earlier entry covers gets none, nor
        does one that no paradigm fits; a warning counts the latter.
        """
        informed = self._informed_by(folded(counts))
        covered = {lower(form) for e in self._evidence.entries for form in self._grammar.forms(e)}
        counts = {_word(word): count for word, count in counts.items() if count}
        words = sorted(counts, key=lambda word: (-counts[word], word))
        unfit = 0
        for start in range(0, len(words), WORDS_AT_ONCE):
            new = [w for w in words[start : start + WORDS_AT_ONCE] if lower(w) not in covered]
            bests = [ranked[0] for ranked in informed.predict_many(new) if ranked]
            unfit += len(new) - len(bests)
            for best in bests:
                if lower(best.word) not in covered:
                    covered.update(lower(form) for form, _ in self.wfs(best.lemma, best.paradigm))
                    yield best
        if unfit:
            log.warning("skipped %s words that no paradigm fits", f"{unfit:,}")

    def evaluate(
        self, lexicon: Iterable[Triple], *, subsets: bool = False, progress: Progress | None = None
    ) -> ParadigmEvaluation:
        """The paper's Tables 6 to 8 for the whole tables of other lemmas.

        `subsets` adds an SVM for each of the paper's feature subsets, which takes minutes.
        """
        with one_thread():
            return evaluate(self._evidence, self._method, lexicon, subsets, progress)

    def feature_analysis(self) -> list[FeatureMerit]:
        """The paper's Table 5 for the model's own lexicon."""
        return feature_merits(self._evidence)

    def _informed_by(self, counts: Mapping[str, int]) -> ParadigmModel:
        """This model with a text's words attested. One token weighs as the rarest listed word."""
        old = self._evidence.generator
        if not old.frequencies or not counts:
            return self
        merged, rarest = dict(old.frequencies), min(counts.values())
        for word, count in counts.items():
            merged[word] = max(merged.get(word, 0), count * old.floor // rarest)
        generator = Generator(self._grammar, merged, old.letters)
        return ParadigmModel(Evidence(generator, self._evidence.entries), self._method)

    def _ranked(self, words: Sequence[str], top: int) -> list[list[Prediction]]:
        found: list[list[Prediction]] = [[] for _ in words]
        candidates = self._evidence.candidates(list(map(self._evidence.spelling, words)))
        if not len(candidates):
            return found
        with one_thread():
            scores = self._method.scores(self._evidence, candidates)
        ranks = candidates.by_word.ranks(scores)
        best = np.flatnonzero(ranks < top)
        for row in best[np.argsort(ranks[best], kind="stable")]:
            number, pair = candidates.word[row], self._grammar.pair(candidates.entry(row))
            found[number].append(Prediction(words[number], *pair, float(scores[row])))
        return found


def load_paradigms(path: PathLike) -> ParadigmModel:
    """Open a model that `ParadigmModel.save` wrote. It holds only data, so nothing in it is run."""
    return ParadigmModel(*read_model(path))


def _word(text: str) -> str:
    try:
        return clean(text)
    except ValueError as problem:
        raise IlpmorphError(str(problem)) from None
