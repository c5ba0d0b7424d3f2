"""The class and the changes that best explain some forms of a lemma."""

from collections.abc import Iterable, Mapping, Sequence
from math import log
from typing import NamedTuple

from ilpmorph.model.entries.peers import Peers
from ilpmorph.model.entries.probe import Cut, Memberships, Supposed
from ilpmorph.rules.grammar import is_class, membership
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.words.alignment import shared_end, shared_start

# In given forms that come out right.
_OTHER_CLASS, _RARITY, _OTHER_CHANGE, _ODD_FACT = 0.3, 0.03, 0.4, 0.3
_RIGHT_AFFIXES, _RIGHT_LETTERS = 0.15, 0.35
_STEM_LETTER = 0.04
"""Of two classes that fit `mwili`, the one for `mw-` is likelier than that for any `m-`."""
_MOST_CLASSES, _MOST_FORMS = 3, 40

Forms = Mapping[str, tuple[str, ...]]
"""By tag, a cell's variants. A gap has none."""


class _Option(NamedTuple):
    worth: float
    cost: float
    entry: Supposed


def likeliest_entry(
    peers: Peers, start: Supposed, given: Forms, tags: Sequence[str], facts: Mapping[str, str]
) -> Supposed:
    """Each class that fits the lemma is tried, and for the best few, one change after another."""
    now = peers.table(start, [tag for tag in given if given[tag]])
    wrong = [tag for tag, cut in now.items() if cut.form not in given[tag]]
    if not (wrong or facts):
        return start
    right = [tag for tag in now if tag not in wrong]
    judge = _Judge(peers, {tag: given[tag] for tag in _sample(wrong) + _sample(right)})
    asked = peers.probe.memberships(start, [peers.known.features(x) for x in wrong or tags[:1]])
    own = next((name for name, is_own in asked.items() if is_class(name) and is_own), None)
    others = [name for name, is_own in asked.items() if is_class(name) and not is_own]
    entries = [start, *(reclassed(start, {name: True}) for name in others)]
    costs = [_fact_cost(peers, own, facts), *(_class_cost(peers, x, facts) for x in others)]
    stems = (cut.base for (cut,) in peers.tables(entries, tags[:1]))
    costs = [cost + _STEM_LETTER * len(stem) for cost, stem in zip(costs, stems, strict=True)]
    options = judge.ranked(list(zip(entries, costs, strict=True)))
    improved = (judge.with_changes(option) for option in options[:_MOST_CLASSES])
    return _without_idle(peers, max(improved, key=lambda x: x.worth).entry, start, tags)


def reclassed(entry: Supposed, memberships: Memberships) -> Supposed:
    """The entry with each of these memberships. A lemma has only one inflection class."""
    moves_class = any(map(is_class, memberships))
    others = (x for x in entry.classes if membership(x)[0] not in memberships)
    kept = (x for x in others if not (moves_class and is_class(x)))
    listed = (name if is_in else Literal("not", name) for name, is_in in memberships.items())
    return entry._replace(classes=(*kept, *listed))


class _Judge(NamedTuple):
    peers: Peers
    given: Forms

    def ranked(self, entries: Sequence[tuple[Supposed, float]]) -> list[_Option]:
        """Each entry comes with its cost. In a tie the earlier wins."""
        tables = self.peers.tables([entry for entry, _ in entries], list(self.given))
        options = (
            _Option(sum(map(_match, cuts, self.given.values(), strict=True)) - cost, cost, entry)
            for (entry, cost), cuts in zip(entries, tables, strict=True)
        )
        return sorted(options, key=lambda option: -option.worth)

    def with_changes(self, option: _Option) -> _Option:
        """A change is added or withheld, or one takes another's place, while that pays."""
        while moves := self._moves(option.entry):
            cost = option.cost + _OTHER_CHANGE
            singles = [(reclassed(option.entry, {x: to}), cost) for x, to in moves.items()]
            best = self.ranked(singles)[0]
            if best.worth <= option.worth:
                break
            option = best
        return option

    def _moves(self, entry: Supposed) -> Memberships:
        table = self.peers.table(entry, list(self.given))
        wrong = [tag for tag, cut in table.items() if cut.form not in self.given[tag]]
        cells = list(map(self.peers.known.features, wrong))
        now = self.peers.probe.memberships(entry, cells) if cells else {}
        return {name: not has for name, has in now.items() if not is_class(name)}


def _match(cut: Cut, forms: tuple[str, ...]) -> float:
    """A wrong form counts for what it has right, as an own stem may do the rest."""
    if cut.form in forms:
        return 1
    start = shared_start(cut.form, forms[0])
    shared = start + shared_end(cut.form[start:], forms[0][start:])
    has_affixes = bool(cut.front + cut.back and cut.stem_in(forms[0]))
    letters = shared / max(len(cut.form), len(forms[0]))
    return _RIGHT_LETTERS * letters + _RIGHT_AFFIXES * has_affixes


def _class_cost(peers: Peers, name: Term, facts: Mapping[str, str]) -> float:
    share = (peers.sizes[_name_of(name)] + 1) / (peers.sizes.total() + 1)
    return _OTHER_CLASS - _RARITY * log(share) + _fact_cost(peers, name, facts)


def _fact_cost(peers: Peers, name: Term | None, facts: Mapping[str, str]) -> float:
    """A neuter noun is unlikely in a class whose known members are all masculine."""
    cost, members = 0.0, [x for x, own in peers.classes.items() if own == _name_of(name)]
    for attribute, value in facts.items():
        stated = (peers.known.facts_about(lemma).get(attribute) for lemma in members)
        values = list(filter(None, stated))
        cost -= _ODD_FACT * log((values.count(value) + 0.05) / (len(values) + 0.25))
    return cost


def _name_of(listed: Term | None) -> str:
    return str(listed.arguments[0]) if isinstance(listed, Literal) else ""


def _without_idle(peers: Peers, entry: Supposed, start: Supposed, tags: Sequence[str]) -> Supposed:
    """An entry need not repeat what the lemma's shape tells."""
    for listed in [x for x in entry.classes if x not in start.classes]:
        shorter = entry._replace(classes=tuple(x for x in entry.classes if x != listed))
        before, after = peers.tables([entry, shorter], [*tags, *peers.tags])
        entry = shorter if before == after else entry
    return entry


def _sample(tags: Iterable[str]) -> list[str]:
    tags = list(tags)
    return tags[:: 1 + len(tags) // _MOST_FORMS]
