"""Four-part analogy between cells: the plural of the dative is to the dative as that of the
genitive is to the genitive."""

from collections.abc import Sequence

from ilpmorph.learners.grammar.guesses.completion.cells import Cell
from ilpmorph.words.alignment import shared_end, shared_start

_BASES = 40
_PROPORTIONS = 10


def proportions(target: Cell, near: Sequence[Cell]) -> list[tuple[Cell, Cell, Cell]]:
    """Cells X, Y and Z, the nearest first, such that the target differs from Z as Y does from X."""
    by_features = {cell.features: cell for cell in near}
    found = []
    for base in near[:_BASES]:
        lost, gained = base.features - target.features, target.features - base.features
        for new in near[: 5 * _BASES]:
            if new is not base and gained <= new.features and lost.isdisjoint(new.features):
                old = by_features.get(new.features - gained | lost)
                found += [(old, new, base)] if old else []
    return sorted(found, key=lambda cells: cells[0].distance(target))[:_PROPORTIONS]


def analogous(old: str, new: str, base: str) -> str:
    """`old` is to `new` as `base` is to this; empty if `base` lacks what is replaced."""
    start = shared_start(old, new)
    end = shared_end(old[start:], new[start:])
    lost, gained = old[start : len(old) - end], new[start : len(new) - end]
    from_start = base.startswith(old[: len(old) - end])
    if base.endswith(old[start:]) and not (from_start and end):
        return base[: len(base) - len(old) + start] + new[start:]
    return base[:start] + gained + base[start + len(lost) :] if from_start else ""
