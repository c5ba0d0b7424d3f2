"""The runs that a batch asks for, each with the key that its result is kept under."""

import hashlib
import json
import math
from dataclasses import asdict, dataclass, replace
from itertools import product

from ilpmorph.experiments.batch import Batch, Language, Learner, Size, size_name
from ilpmorph.experiments.job import Job
from ilpmorph.experiments.versions import code_digest


@dataclass(frozen=True)
class Run:
    """Runs that differ only in a name, or in a seed that decides nothing, share a job and key."""

    language: Language
    learner: Learner
    seed: int
    job: Job
    key: str

    @property
    def name(self) -> str:
        """Such as `sl/foidl/syn-200-seed1`. It is the run's folder too."""
        fold = f"-fold{self.job.fold}" if self.job.fold else ""
        own = f"{self.job.direction}-{size_name(self.job.size)}-seed{self.seed}{fold}"
        return f"{self.language.name}/{self.learner.name}/{own}"


def plan(batch: Batch) -> list[Run]:
    """A run for each language, learner, direction, size, seed and fold."""
    runs = []
    for language, learner in product(batch.languages, batch.learners):
        folds = range(1, language.split.folds + 1) or range(1)
        for choice in product(batch.directions, learner.sizes, batch.seeds, folds):
            job = _job(batch, language, learner, *choice)
            runs.append(Run(language, learner, choice[2], job, _key(language, job)))
    return _apart_by_limit(runs)


def _apart_by_limit(runs: list[Run]) -> list[Run]:
    """A time limit is no part of a key, so that raising it keeps what is finished. But of two
    runs that differ in nothing else, the one with less time needs a job of its own."""
    longest: dict[str, float] = {}
    for run in runs:
        longest[run.key] = max(longest.get(run.key, 0), run.learner.time_limit or math.inf)
    return [
        replace(run, key=_digest([run.key, run.learner.time_limit]))
        if (run.learner.time_limit or math.inf) < longest[run.key]
        else run
        for run in runs
    ]


def _job(
    batch: Batch,
    language: Language,
    learner: Learner,
    direction: str,
    size: Size,
    seed: int,
    fold: int,
) -> Job:
    at_random = batch.pick == "random" and size is not None
    return Job(
        learner=learner.learner,
        direction=direction,
        size=size,
        pick_at_random=at_random,
        seed=seed if at_random or not language.split.test else 0,
        fold=fold,
        folds=language.split.folds,
        test_share=language.split.test_share,
        ignore=language.tagset.ignore,
        only=language.tagset.only,
        language=language.msd_language,
        phonemes=language.phonemes,
        entities=language.entities,
        lexicon=learner.lexicon,
        settings=learner.settings,
        background=learner.background_text(),
    )


def _key(language: Language, job: Job) -> str:
    split = language.split
    words = [
        ([file.sha256 for file in split.train], split.train_parts),
        ([file.sha256 for file in split.test], split.test_parts),
        language.reading,
    ]
    return _digest([code_digest(), words, asdict(job)])


def _digest(recipe: object) -> str:
    return hashlib.sha256(json.dumps(recipe, sort_keys=True).encode()).hexdigest()[:32]
