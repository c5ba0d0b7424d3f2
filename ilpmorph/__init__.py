"""Learn a language's inflection from tagged words, as a Prolog program a linguist can read.

The names in `__all__` are the public API. Everything else may change between releases.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from ilpmorph.corpus import read
from ilpmorph.corpus.triple import Triple
from ilpmorph.evaluation import evaluate
from ilpmorph.evaluation.scores import Evaluation
from ilpmorph.learners.induction import induce
from ilpmorph.model import Model, Reading, load
from ilpmorph.model.explanation import Explanation
from ilpmorph.support.errors import IlpmorphError

if TYPE_CHECKING:
    from ilpmorph.paradigms import ParadigmModel, count_words, load_paradigms, train_paradigms
    from ilpmorph.segmentation.analysis import Morpheme, Segmentation
    from ilpmorph.segmentation.reader import read_segmentations
    from ilpmorph.segmentation.segmenter import Segmenter
    from ilpmorph.teaching import teach

__all__ = [
    "Evaluation",
    "Explanation",
    "IlpmorphError",
    "Model",
    "Morpheme",
    "ParadigmModel",
    "Reading",
    "Segmentation",
    "Segmenter",
    "Triple",
    "count_words",
    "evaluate",
    "induce",
    "load",
    "load_paradigms",
    "read",
    "read_segmentations",
    "teach",
    "train_paradigms",
]

# Imported on first use, so that a command that answers one word starts quickly.
_MODULES = {
    "Morpheme": "segmentation.analysis",
    "ParadigmModel": "paradigms",
    "Segmentation": "segmentation.analysis",
    "Segmenter": "segmentation.segmenter",
    "count_words": "paradigms",
    "load_paradigms": "paradigms",
    "read_segmentations": "segmentation.reader",
    "teach": "teaching",
    "train_paradigms": "paradigms",
}


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module 'ilpmorph' has no attribute {name!r}")
    return getattr(import_module(f"ilpmorph.{_MODULES[name]}"), name)
