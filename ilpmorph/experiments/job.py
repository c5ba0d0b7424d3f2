"""One job: divide the words, learn a model, and score it. It reads none of the user's files."""

import os
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from ilpmorph.corpus.triple import Triple
from ilpmorph.evaluation import evaluate
from ilpmorph.evaluation.scores import Case
from ilpmorph.experiments import splits
from ilpmorph.experiments.outcome import ConceptRecord, Outcome
from ilpmorph.experiments.splits import Words
from ilpmorph.experiments.versions import versions
from ilpmorph.learners.induction import DIRECTIONS, induce
from ilpmorph.learners.training import TrainingSet
from ilpmorph.model import Model, internals
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.tags.tagset import Tagset


@dataclass(frozen=True)
class Job:
    """Everything but the words that decides a result. `background` is Prolog text."""

    learner: str
    direction: str
    size: int | None
    pick_at_random: bool
    seed: int
    fold: int
    folds: int
    test_share: float
    ignore: tuple[str, ...]
    only: tuple[str, ...]
    phonemes: bool
    entities: bool
    lexicon: bool
    settings: dict[str, int]
    background: str
    language: str | None = None

    @property
    def tagset(self) -> Tagset:
        return Tagset.of(self.ignore, self.only, self.language)

    def divide(self, words: Words) -> Words:
        """This job's training and test words. Held-out words share no lemma with training."""
        if self.folds or self.test_share:
            lemmas = splits.shuffled_lemmas(words.train, self.tagset, self.seed)
            held = (
                lemmas[self.fold - 1 :: self.folds]
                if self.folds
                else splits.share_of(lemmas, self.test_share)
            )
            words = splits.holding_out(words.train, held)
        if self.pick_at_random and self.size:
            drawn = splits.random_examples(words.train, self.tagset, self.size, self.seed)
            words = Words(drawn, words.test)
        return words


def perform(job: Job, words: Words, cores: int) -> Outcome:
    """Learn from the job's training words and score on its test words."""
    train, test = job.divide(words)
    model = _learn(job, train, cores)
    result = evaluate(model, test)
    directions = DIRECTIONS[job.direction]
    cases = [case for case in result.cases if case.direction in directions]
    training = TrainingSet.of(train, job.tagset, job.size)
    return Outcome(
        model.text,
        [record for d in directions for record in _concepts(d, model, training, cases)],
        cases,
        [_fired(model, case) for case in cases if not case.correct],
        {direction: result.scores[direction] for direction in directions},
        result.left_out,
        versions(),
        sum(os.times()[:4]),  # of this process and those that it started
    )


def _learn(job: Job, train: list[Triple], cores: int) -> Model:
    learn = partial(
        induce,
        train,
        learner=job.learner,
        direction=job.direction,
        max_examples=job.size,
        ignore=job.ignore,
        only=job.only,
        language=job.language,
        lexicon=job.lexicon,
        entities=job.entities,
        phonemes=job.phonemes,
        settings=job.settings,
        jobs=cores,
    )
    if not job.background:
        return learn()
    with tempfile.TemporaryFile() as file:  # it has no name, so a killed job leaves nothing behind
        file.write(job.background.encode())
        file.seek(0)
        path = f"/dev/fd/{file.fileno()}"
        try:
            return learn(background=path)
        except IlpmorphError as problem:
            raise IlpmorphError(str(problem).replace(path, "the background")) from None


def _concepts(
    direction: str, model: Model, training: TrainingSet, cases: list[Case]
) -> Iterator[ConceptRecord]:
    known = {c.name: (c, len(pairs)) for c, pairs in training.examples().items()}
    for name, tag in {case.concept: case.tag for case in cases}.items():
        if name not in known:
            known[name] = training.tagset.concepts([tag])[0], 0
    for name, (concept, examples) in sorted(known.items()):
        size = internals(model).outline.size(direction, [name])
        yield ConceptRecord(direction, name, concept.tags[0], concept.description, examples, *size)


def _fired(model: Model, case: Case) -> list[int]:
    if case.answer is None:
        return []
    derivation = internals(model).derivation(case.direction, case.input, case.tag)
    return [firing.line for firing in derivation.firings]
