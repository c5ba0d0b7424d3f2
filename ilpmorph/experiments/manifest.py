"""What a result came from: versions, options and the checksums of the input."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from ilpmorph.experiments.batch import Language, Learner, size_name
from ilpmorph.experiments.folder import MADE_BY
from ilpmorph.experiments.outcome import FORMAT_VERSION
from ilpmorph.experiments.plan import Run
from ilpmorph.experiments.process import Failure
from ilpmorph.experiments.summary import Summary
from ilpmorph.experiments.versions import code_digest


def manifest_text(summary: Summary, runs: Sequence[Run], failures: Mapping[str, Failure]) -> str:
    """Options are given with their defaults filled in. A cluster may have several versions."""
    batch = summary.batch
    statuses = {name: failure.status for name, failure in failures.items()}
    fields = {
        "format": FORMAT_VERSION,
        "made_by": MADE_BY,
        "versions": {name: sorted(found) for name, found in summary.versions.items()},
        "code_sha256": code_digest(),
        "batch": {"file": batch.file.written, "sha256": batch.file.sha256},
        "inputs": [{"file": file.written, "sha256": file.sha256} for file in batch.inputs],
        "options": {
            "title": batch.title,
            "directions": batch.directions,
            "seeds": batch.seeds,
            "pick": batch.pick,
            "save": batch.save,
            "learners": {learner.name: _learner(learner) for learner in batch.learners},
            "languages": {language.name: _language(language) for language in batch.languages},
        },
        "runs": {r.name: {"status": statuses.get(r.name, "done"), "key": r.key} for r in runs},
    }
    return json.dumps(fields, indent=2, ensure_ascii=False) + "\n"


def _learner(learner: Learner) -> dict[str, Any]:
    return {
        "learner": learner.learner,
        "sizes": [size or size_name(size) for size in learner.sizes],
        "settings": learner.settings,
        "background": learner.background and learner.background.written,
        "lexicon": learner.lexicon,
        "time_limit": learner.time_limit,
    }


def _language(language: Language) -> dict[str, Any]:
    split = language.split
    numbers = ("train_parts", "test_parts", "test_share", "folds")
    return {
        "split": split.kind,
        "train": [file.written for file in split.train],
        "test": [file.written for file in split.test or split.train],
        **{name: getattr(split, name) for name in numbers if getattr(split, name)},
        **language.reading,
        "ignore": language.tagset.ignore,
        "only": language.tagset.only,
        "language": language.msd_language,
        "phonemes": language.phonemes,
        "entities": language.entities,
    }
