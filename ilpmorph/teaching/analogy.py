"""The forms that a lemma would have if it inflected like another, its **exemplar**."""

from collections.abc import Sequence
from itertools import product

from ilpmorph.rules.grammar import is_class
from ilpmorph.teaching.entry_search import Table, reclassed
from ilpmorph.teaching.probe import Memberships, Probe, Supposed
from ilpmorph.words.alignment import shared_end, shared_start
from ilpmorph.words.changes import Change

_CONTEXT = 2


def telling_classes(probe: Probe, table: Table, exemplar: Supposed) -> Memberships:
    """The exemplar's inflection class, and whether it undergoes each change that would make a
    difference to it. `hablar` tells nothing of one that turns c into qu."""
    memberships = probe.memberships(exemplar, table.cells)
    changes = {name: has for name, has in memberships.items() if not is_class(name)}
    moved = [reclassed(exemplar, {name: not has}) for name, has in changes.items()]
    own, *others = probe.cuts([exemplar, *moved], table.cells)
    telling = {name: changes[name] for name, x in zip(changes, others, strict=True) if x != own}
    return {name: True for name, is_in in memberships.items() if is_in and is_class(name)} | telling


def forms_like(
    probe: Probe, table: Table, lemma: Supposed, exemplar: str, its_forms: Sequence[str]
) -> list[str]:
    """The rules that the exemplar uses, and then whatever else happens to its forms."""
    regular = probe.imitation(lemma._replace(changes=()), exemplar, table.cells)
    [cuts] = probe.cuts([exemplar], table.cells)
    return [
        _fourth(cut.front + cut.stem + cut.back, its, form) if its else form
        for cut, its, form in zip(cuts, its_forms, regular, strict=True)
    ]


def _fourth(first: str, second: str, third: str) -> str:
    """`tení` is to `tuve` as `mantení` is to `mantuve`. If nothing is, `third` stays."""
    start = shared_start(first, second)
    end = shared_end(first[start:], second[start:])
    margins = product(*(range(min(its, _CONTEXT), -1, -1) for its in (start, end)))
    for before, after in sorted(margins, key=sum, reverse=True) if first != second else ():
        old, new = (x[start - before : len(x) - end + after] for x in (first, second))
        for change in (Change(where, old, new) for where in ("end", "last", "start", "first")):
            if change.apply(first) == second and (changed := change.apply(third)):
                return changed
    return third
