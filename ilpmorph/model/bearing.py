"""The part of a grammar that can bear on some tags."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from ilpmorph.model.class_bearing import ClassBearing, asked_by, written_by
from ilpmorph.model.grammar_text import Fact, Stated
from ilpmorph.rules.grammar import (
    PARTICLE,
    WHOLE_TAG,
    Entry,
    Irregular,
    IrregularChange,
    Rule,
    Sound,
    groups_with,
    is_class,
    kind_of,
    membership,
    parted,
)
from ilpmorph.rules.morphology import CellSet, Particle
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.tags.tagset import Features, Tagset

_DEFINED = "class", "cells"


class Bearing:
    """The facts are sorted once, since a batch asks about each of its concepts in turn."""

    def __init__(self, facts: Iterable[Stated], tagset: Tagset) -> None:
        self._tagset = tagset
        self._shared: list[Stated] = []
        self._irregular: dict[Features, list[Stated]] = {}
        for clause, fact in facts:
            if isinstance(fact, Irregular):
                self._irregular.setdefault(tagset.key(fact.tag), []).append((clause, fact))
            else:
                self._shared.append((clause, fact))
        self._rules = [fact for _, fact in self._shared if isinstance(fact, Rule)]
        self._entries = [fact for _, fact in self._shared if isinstance(fact, Entry)]
        self._changes = [fact for _, fact in self._shared if isinstance(fact, IrregularChange)]
        self._classes = ClassBearing(self._shared)
        self._rules += self._classes.cell_sets

    def on(self, tags: Iterable[str]) -> list[Stated]:
        """In the model's order. These facts alone give the tags the forms that the model gives."""
        keys = set(map(self._tagset.key, tags))
        cells = list(map(self._classes.cell, keys))
        marks = [cell | groups_with(self._rules, cell) for cell in cells]
        stated = {
            x.line: fact for on in map(self._classes.on, keys, marks, strict=True) for x, fact in on
        }
        reached = {rule for cell in cells for rule in _reached(self._rules, cell)}
        asked = {condition for rule in reached for condition in rule.conditions}
        asked |= {condition for fact in stated.values() for condition in asked_by(fact)}
        changes = {x for x in self._changes if any(map(set(x.features).issubset, marks))}
        asked |= {group for change in changes for group in parted(change.features)[1]}
        written = {letter for rule in reached for letter in _letters_of(rule.action)}
        written |= {letter for fact in stated.values() for letter in written_by(fact)}
        entries = _entries_for(self._entries, cells, asked)

        def bears(fact: Fact | None) -> bool:
            if isinstance(fact, Sound):
                return fact.symbol in written
            if isinstance(fact, CellSet):
                return Literal("cells", fact.name) in asked
            if isinstance(fact, Particle):
                return PARTICLE in written
            if not isinstance(fact, Rule):
                return fact is None or fact in entries or fact in changes
            if fact.block == "particle" and PARTICLE in written:
                return True  # only a grammar with such rules fills in the particle's place
            return fact in reached and (kind_of(fact.block) not in _DEFINED or fact.block in asked)

        kept = [(x, fact) for x, fact in self._shared if x.line in stated or bears(fact)]
        kept += [stated for key in keys for stated in self._irregular.get(key, ())]
        return sorted(kept, key=lambda stated: stated[0].line)


def _reached(rules: Iterable[Rule], cell: frozenset[str]) -> Iterator[Rule]:
    """The rules for a tag's features, in each block up to the first that always applies."""
    fitting = [rule for rule in rules if rule.is_for(cell)]
    own = groups_with(fitting, cell)
    decided: set[Term] = set()
    for rule in fitting:
        groups = [its for its in rule.conditions if kind_of(its) == "cells"]
        if rule.block not in decided and own.issuperset(groups):
            yield rule
            always_fits = kind_of(rule.action) in ("add", "keep", "yes", "no")
            if always_fits and set(rule.conditions) <= {WHOLE_TAG, *groups}:
                decided.add(rule.block)


def _letters_of(action: Term) -> Iterator[Term]:
    for argument in action.arguments if isinstance(action, Literal) else ():
        yield from argument if isinstance(argument, tuple) else ()


def _entries_for(
    entries: Sequence[Entry], cells: Sequence[frozenset[str]], asked: Collection[Term]
) -> set[Entry]:
    """A lemma's first entry hides its others, so they are kept or left out together."""
    fitting = [entry for entry in entries if any(map(set(entry.features).issubset, cells))]
    lemmas = {
        entry.lemma
        for entry in fitting
        if any(is_class(x) or Literal("class", membership(x)[0]) in asked for x in entry.classes)
    }
    return {entry for entry in fitting if entry.lemma in lemmas}
