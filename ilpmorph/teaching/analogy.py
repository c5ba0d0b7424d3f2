"""The forms that a lemma would have if it inflected like another, its **exemplar**."""

from collections.abc import Sequence
from itertools import product

from ilpmorph.model.entries.memberships import Forms, reclassed
from ilpmorph.model.entries.peers import Peers
from ilpmorph.model.entries.probe import Cut, Memberships, Supposed
from ilpmorph.rules.grammar import is_class
from ilpmorph.words.alignment import shared_end, shared_start
from ilpmorph.words.changes import Change

_CONTEXT = 2


def telling_classes(peers: Peers, exemplar: Supposed, tags: Sequence[str]) -> Memberships:
    """The exemplar's inflection class, and whether it undergoes each change that would make a
    difference to it. `hablar` tells nothing of one that turns c into qu."""
    memberships = peers.probe.memberships(exemplar, list(map(peers.known.features, tags)))
    changes = {name: has for name, has in memberships.items() if not is_class(name)}
    moved = [reclassed(exemplar, {name: not has}) for name, has in changes.items()]
    own, *others = peers.tables([exemplar, *moved], tags)
    telling = {name: changes[name] for name, x in zip(changes, others, strict=True) if x != own}
    return {name: True for name, is_in in memberships.items() if is_in and is_class(name)} | telling


def forms_like(
    peers: Peers, lemma: Supposed, exemplar: Supposed, model_forms: Forms
) -> tuple[dict[str, tuple[str, ...]], list[str]]:
    """The rules that the exemplar uses, and then whatever else happens to its forms. Also gives the
    tags in which that cannot be done."""
    tags = list(model_forms)
    bare = lemma._replace(changes=(), stems=())
    regular = peers.probe.imitation(bare, exemplar.lemma, list(map(peers.known.features, tags)))
    tables = peers.tables([exemplar, bare], tags)
    alike, missed = dict[str, tuple[str, ...]](), list[str]()
    for tag, form, model_cut, cut in zip(tags, regular, *tables, strict=True):
        done = [_likened(model_cut, model_form, cut, form) for model_form in model_forms[tag]]
        alike[tag] = (done[0] or form,) if done else (form,)
        missed += [tag] * (None in done)
    return alike, missed


def _likened(model_cut: Cut, model_form: str, cut: Cut, form: str) -> str | None:
    """If the two forms differ in their stems alone, so will the lemma's."""
    stem, model_stem = cut.stem_in(form), model_cut.stem_in(model_form)
    if stem and model_stem and (changed := _fourth(model_cut.stem, model_stem, stem)):
        return cut.front + changed + cut.back
    regular = model_cut.front + model_cut.stem + model_cut.back
    return _fourth(regular, model_form, form) or _with_its_suffix(model_cut, model_form, cut)


def _with_its_suffix(model_cut: Cut, model_form: str, cut: Cut) -> str | None:
    """`pida` has both a stem and a suffix that the rules do not give, and so has `sirva`."""
    rest, length = model_form.removeprefix(model_cut.front), len(model_cut.base)
    stem = _fourth(model_cut.base, rest[:length], cut.base)
    return stem and cut.front + stem + rest[length:]


def _fourth(first: str, second: str, third: str) -> str | None:
    """`tení` is to `tuve` as `mantení` is to `mantuve`."""
    if first == second:
        return third
    start = shared_start(first, second)
    end = shared_end(first[start:], second[start:])
    margins = product(*(range(min(shared, _CONTEXT), -1, -1) for shared in (start, end)))
    for before, after in sorted(margins, key=sum, reverse=True):
        old, new = (x[start - before : len(x) - end + after] for x in (first, second))
        for change in (Change(where, old, new) for where in ("end", "last", "start", "first")):
            if change.apply(first) == second and (changed := change.apply(third)):
                return changed
    return None
