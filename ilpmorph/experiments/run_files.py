"""The Prolog files of each run: its model, and its concepts and facts if they are asked for."""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from itertools import chain
from pathlib import Path

from ilpmorph.corpus.facts import fact_lines
from ilpmorph.corpus.triple import Triple
from ilpmorph.experiments.excerpts import Excerpts
from ilpmorph.experiments.job import Job
from ilpmorph.experiments.outcome import Outcome
from ilpmorph.experiments.plan import Run
from ilpmorph.experiments.splits import Words
from ilpmorph.learners.training import TrainingSet
from ilpmorph.rules.spelling import Spelling
from ilpmorph.support.files import write_text
from ilpmorph.tags.tagset import Tagset

_OURS = ("model.pl", "train.pl", "test.pl", "concepts/syn_*.pl", "concepts/ana_*.pl")
_LONGEST_NAME = 120


def write_run(
    folder: Path, run: Run, outcome: Outcome, save: Collection[str], words: bytes | None
) -> list[Path]:
    """Give the paths of the run's files. `words` are needed only to save facts."""
    files = {"model.pl": outcome.model}
    if "concepts" in save:
        files |= _concepts(run.job, outcome)
    if "facts" in save and words:
        train, test = run.job.divide(Words.unpack(words))
        used = TrainingSet.of(train, run.job.tagset, run.job.size)
        files["train.pl"] = _facts(run.job, used.tagset, chain.from_iterable(used.triples.values()))
        files["test.pl"] = _facts(run.job, used.tagset, test)
    paths = {folder / "runs" / run.name / name: text for name, text in files.items()}
    for path, text in paths.items():
        if not (path.is_file() and path.read_bytes() == text.encode()):
            path.parent.mkdir(parents=True, exist_ok=True)
            write_text(path, text)
    return list(paths)


def remove_others(folder: Path, kept: Collection[Path]) -> None:
    """Remove the files of runs that the batch no longer has, so none is taken for current."""
    stale = [p for name in _OURS for p in folder.glob(f"runs/*/*/*-seed*/{name}") if p not in kept]
    for path in stale:
        path.unlink()
        with suppress(OSError):  # stops at the first folder that still holds something
            for parent in path.parents:
                parent.rmdir()


def _concepts(job: Job, outcome: Outcome) -> Iterator[tuple[str, str]]:
    excerpts = Excerpts(outcome.model, job.background)
    for concept in outcome.concepts:
        if (predicate := f"{concept.direction}_{concept.name}") in excerpts:
            description = Spelling(job.entities).in_comment(concept.description)
            yield f"concepts/{_file_name(predicate)}.pl", excerpts.of(predicate, description)


def _file_name(predicate: str) -> str:
    if len(predicate) <= _LONGEST_NAME:
        return predicate
    return f"{predicate[:_LONGEST_NAME]}-{hashlib.sha256(predicate.encode()).hexdigest()[:8]}"


def _facts(job: Job, tagset: Tagset, triples: Iterable[Triple]) -> str:
    by_tag: dict[str, list[Triple]] = defaultdict(list)
    for triple in triples:
        by_tag[triple.tag].append(triple)
    concepts = {
        concept.name: [triple for tag in concept.tags for triple in by_tag[tag]]
        for concept in tagset.concepts(by_tag)
    }
    lines = fact_lines(concepts, Spelling(job.entities, job.phonemes))
    return "".join(line + "\n" for line in lines)
