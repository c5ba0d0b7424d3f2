"""Stating forms by a stem of their lemma's own: `tuviste` and `tuvimos` are `tuv` in the past."""

from collections import Counter
from collections.abc import Iterator, Mapping

from ilpmorph.model.entries.probe import Cut
from ilpmorph.rules.terms import Term

_SEEDS = 8

Marks = frozenset[Term]
"""What a fact can ask of a cell: its features, its sets of cells, and how its suffix begins."""


def own_stems(
    cuts: Mapping[str, Cut], wanted: Mapping[str, str], marks: Mapping[str, Marks]
) -> Iterator[tuple[str, Marks]]:
    """Each stem that mends two cells or more and spoils none, with the marks of its cells. The
    first that applies is to decide. All is by tag."""
    stems = {tag: cuts[tag].stem_in(form) for tag, form in wanted.items()}
    wrong = {tag for tag, form in wanted.items() if stems[tag] and cuts[tag].form != form}
    for stem, _ in Counter(stems[tag] for tag in stems if tag in wrong).most_common():
        while seeds := [tag for tag in stems if tag in wrong and stems[tag] == stem]:
            barred = [marks[x] for x, own in stems.items() if own != stem and x not in wrong]
            barred = [*barred, *(marks[x] for x in wrong if stems[x] != stem)]
            mendable = [marks[tag] for tag in seeds]
            options = (_widened(seed, mendable, barred) for seed in mendable[:_SEEDS])
            asked = max(options, key=lambda x: _count(x, mendable))
            if _count(asked, mendable) < 2 or _count(asked, barred):
                break
            yield stem, asked
            stems = {tag: own for tag, own in stems.items() if not asked <= marks[tag]}
            wrong &= stems.keys()


def _widened(seed: Marks, mendable: list[Marks], barred: list[Marks]) -> Marks:
    """From one cell outwards: what it shares with more and more of the cells to be mended."""
    while wider := [x for cell in mendable if (x := seed & cell) != seed and not _count(x, barred)]:
        seed = max(wider, key=lambda x: _count(x, mendable))
    for mark in sorted(seed, key=lambda x: (isinstance(x, str), str(x))):
        seed -= set() if _count(seed - {mark}, barred) else {mark}
    return seed


def _count(asked: Marks, cells: list[Marks]) -> int:
    return sum(map(asked.issubset, cells))
