"""The paper's methods, which classify each letter by its window and by nothing else."""

from collections.abc import Sequence
from functools import cached_property

from ilpmorph.segmentation.alignment import Pieces
from ilpmorph.segmentation.ib1 import Ib1
from ilpmorph.segmentation.igtree import IgTree
from ilpmorph.segmentation.instances import InstanceBase

_CLASSIFIERS: dict[str, type[Ib1] | type[IgTree]] = {"ib1": Ib1, "igtree": IgTree}


class Windowed:
    """A model stores only the instances, and the index is built at the first question."""

    def __init__(self, base: InstanceBase, context: int, method: str) -> None:
        self._base, self._context, self._method = base, context, method

    @cached_property
    def _classifier(self) -> Ib1 | IgTree:
        rows = self._base.windows(self._base.words, self._context)
        return _CLASSIFIERS[self._method](rows, self._base.targets)

    def analyse(self, words: Sequence[str]) -> list[Pieces]:
        """Each word cut where its letters' classes say that a morpheme starts."""
        if not words:
            return []
        targets = self._classifier.classify(self._base.windows(words, self._context))
        return self._base.decode(words, targets)
