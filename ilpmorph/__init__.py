"""Learn a language's inflection from tagged words, as a Prolog program a linguist can read.

The names in `__all__` are the public API. Everything else may change between releases.
"""

from ilpmorph.corpus import read
from ilpmorph.corpus.triple import Triple
from ilpmorph.evaluation import evaluate
from ilpmorph.evaluation.scores import Evaluation
from ilpmorph.learners.induction import induce
from ilpmorph.model import Model, Reading, load
from ilpmorph.model.explanation import Explanation
from ilpmorph.support.errors import IlpmorphError
lazy from ilpmorph.paradigms import ParadigmModel, count_words, load_paradigms, train_paradigms
lazy from ilpmorph.segmentation.analysis import Morpheme, Segmentation
lazy from ilpmorph.segmentation.reader import read_segmentations
lazy from ilpmorph.segmentation.segmenter import Segmenter
lazy from ilpmorph.teaching import teach

__version__ = "0.1.0"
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
