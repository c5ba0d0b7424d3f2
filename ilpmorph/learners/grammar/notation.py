"""Numbered clauses and labels as the terms of a grammar's rules."""

from collections import Counter
from collections.abc import Iterable, Sequence
from string import ascii_uppercase

from ilpmorph.learners.grammar.conditions import Condition
from ilpmorph.learners.grammar.paradigms import Paradigms
from ilpmorph.learners.grammar.table import Clause, Test
from ilpmorph.rules.grammar import WHOLE_TAG, Rule
from ilpmorph.rules.terms import A, Literal, Term, Var, substitute, variables
from ilpmorph.tags.plain import plain_features
from ilpmorph.words.changes import NO_CHANGE, VARIABLES, Change

_RANKS = {
    "tag": -2,
    "cells": -1,
    "ends_like": 1,
    "last_vowel": 1,
    "stem_begins": 1,
    "begins_like": 1,
    "stem_like": 1,
    "syllables": 1,
    "class": 2,
    "user": 3,
}
"""The order of a rule's conditions: those on the tag first, and last those that take longest."""


class Notation:
    """`conditions` are by number."""

    def __init__(self, paradigms: Paradigms, conditions: Sequence[Condition]) -> None:
        self._conditions, self._tags = conditions, paradigms.features
        self._letters = paradigms.alphabet.letters
        self._implied = _implied(paradigms.features)
        self._order = _feature_order(paradigms)

    def rule(self, block: Term, clause: Clause, action: Term, also: Sequence[str] = ()) -> Rule:
        """`also` are further features to ask for."""
        firsts = {test: self._conditions[test[0]] for test in clause.tests}
        features = {*also, *(value for kind, value in firsts.values() if kind == "feature")}
        for concept in (value for kind, value in firsts.values() if kind == "tag"):
            features = set(self._tags[concept])
        others = [test for test, its in firsts.items() if its.kind != "feature"]
        others.sort(key=lambda test: _RANKS.get(firsts[test].kind, 0))
        return Rule(block, self._ordered(features), tuple(map(self._condition, others)), action)

    def marks(self, marks: set[Term]) -> tuple[Term, ...]:
        """Features, and then groups of cells."""
        features = {mark for mark in marks if isinstance(mark, str)}
        return *self._ordered(features), *sorted(marks - features, key=str)

    def action(self, label: str | Change) -> Term:
        if isinstance(label, str):
            return Literal("add", self._letters(label))
        if label == NO_CHANGE:
            return "keep"
        names = dict(zip(VARIABLES, map(Var, ascii_uppercase), strict=False))
        old, new = (tuple(names.get(x, x) for x in self._letters(its)) for its in label[1:])
        return Literal(label.where, old, new)

    def particle(self, kind: str, letters: str) -> Term:
        return Literal(kind, self._letters(letters)) if letters else kind

    def _ordered(self, features: set[str]) -> tuple[str, ...]:
        """`NOM(PL)` needs no `NOM` beside it."""
        needed = features.difference(*(self._implied[name] for name in features))
        return tuple(sorted(needed, key=self._order.__getitem__))

    def _condition(self, test: Test) -> Term:
        kind, value = self._conditions[test[0]]
        if len(test) > 1 or kind in ("after", "before", "last_vowel"):
            letters = "".join(sorted(self._conditions[number].value for number in test))
            return Literal("last_letter" if kind == "stem_ends" else kind, self._letters(letters))
        match kind:
            case "tag":
                return WHOLE_TAG
            case "user":
                return _on_the_lemma(value)
            case "particle" if value.startswith("-"):
                return Literal(kind, self.particle("clitic", value[1:]))
            case "ends_like" | "begins_like" | "stem_like":
                kinds = (x if isinstance(x, str) else self._letters(x[0]) for x in value)
                return Literal(kind, tuple(kinds))
            case "ending":
                return Literal("lemma_ends", self._letters(value))
            case "lemma_ends" | "stem_ends" | "stem_begins":
                return Literal(kind, self._letters(value))
        return Literal(kind.removesuffix("_a"), value)


def _implied(tags: Iterable[frozenset[str]]) -> dict[str, frozenset[str]]:
    """The others that each feature spells out, and that every tag with it has."""
    found: dict[str, frozenset[str]] = {}
    for tag in tags:
        for name in tag:
            found[name] = tag & (found[name] if name in found else plain_features([name]) - {name})
    return found


def _on_the_lemma(goals: tuple[Literal, ...]) -> Literal:
    uses = Counter(variables(goals))
    fresh = (Var(name) for name in ascii_uppercase[1:])
    names: dict[Var, Term] = {
        v: next(fresh) if n > 1 else Var("_") for v, n in uses.items() if v != A
    }
    return Literal("lemma", A, tuple(substitute(goal, names) for goal in goals))


def _feature_order(paradigms: Paradigms) -> dict[str, tuple[float, str]]:
    """A rule names its features in the order in which the tags have them."""
    places: dict[str, list[float]] = {}
    for concept, features in zip(paradigms.concepts, paradigms.features, strict=False):
        tag = concept.tags[0]
        for name in features:
            place = tag.find(name.rstrip(")").rpartition("(")[2])
            places.setdefault(name, []).append(place / len(tag) if place >= 0 else 1)
    return {name: (sum(its) / len(its), name) for name, its in places.items()}
