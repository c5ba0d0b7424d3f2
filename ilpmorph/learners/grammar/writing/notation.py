"""The search's numbers as the terms of a model's facts."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from string import ascii_uppercase

from ilpmorph.learners.grammar.stems.paradigms import Features, Paradigms
from ilpmorph.learners.grammar.who.conditions import Condition, Conditions
from ilpmorph.learners.grammar.who.decision_lists import Clause
from ilpmorph.rules.grammar import WHOLE_TAG
from ilpmorph.rules.terms import A, Literal, Term, Var, substitute, variables
from ilpmorph.tags.plain import plain_features
from ilpmorph.words.changes import VARIABLES, Change

_QUICK_TESTS = "in_class", "particle", "lemma_ends", "stem_ends", "last_letter"
"""These stand first in a rule, and the user's predicates last."""


class Notation:
    """Letters, features and conditions, for the tags and the alphabet of some `paradigms`."""

    def __init__(self, paradigms: Paradigms) -> None:
        self.letters = paradigms.alphabet.letters
        self._word_classes = paradigms.class_features
        self._implied = _implied(paradigms.features)
        self._order = _feature_order(paradigms)

    def features(self, features: Iterable[str]) -> Features:
        """In the order of the tags. `NOM(PL)` needs no `NOM` beside it."""
        names = set(features)
        needed = names.difference(*(self._implied[name] for name in names))
        return tuple(sorted(needed, key=self._order.__getitem__))

    def change(self, change: Change) -> Literal:
        names = dict(zip(VARIABLES, map(Var, ascii_uppercase), strict=False))
        old, new = (tuple(names.get(x, x) for x in self.letters(word)) for word in change[1:])
        return Literal(change.where, old, new)

    def particle(self, name: str) -> Term:
        """For what `Particle.name` gives."""
        return Literal("clitic", self.letters(name[1:])) if name.startswith("-") else name

    def clause(
        self, conditions: Conditions, clause: Clause, class_names: Mapping[int, str]
    ) -> tuple[set[str], tuple[Term, ...]]:
        """The features that a clause asks for, and its other conditions."""
        features: set[str] = set()
        others: list[Term] = []
        tests = [[conditions.names[number] for number in test] for test in clause.tests]
        for test in sorted(
            tests, key=lambda x: (x[0].kind not in _QUICK_TESTS, x[0].kind == "user")
        ):
            match test[0]:
                case "feature", name:
                    features.add(name)
                case "without", _:
                    pass
                case "word_class", number:
                    features.update(self._word_classes[number])
                case "tag", tag:
                    features.update(tag)
                    others.append(WHOLE_TAG)
                case "in_class", _:
                    names = (class_names[number] for _, number in test if number in class_names)
                    others.append(Literal("in_class", tuple(names)))
                case _:
                    others.append(self._on_the_shape(test))
        return features, tuple(others)

    def _on_the_shape(self, test: Sequence[Condition]) -> Term:
        kind, value = test[0]
        match kind:
            case "first_letter" | "last_letter" | "last_vowel":
                return Literal(kind, self.letters("".join(sorted(letter for _, letter in test))))
            case "user":
                return _on_the_lemma(value)
            case "particle":
                return Literal(kind, self.particle(value))
            case "ends_like" | "begins_like" | "stem_like":
                return Literal(
                    kind, tuple(x if isinstance(x, str) else self.letters(x[0]) for x in value)
                )
            case "syllables":
                return Literal(kind, value)
        return Literal(kind, self.letters(value))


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
    """By the mean of the places at which the tags have each."""
    places: dict[str, list[float]] = {}
    for concept, features in zip(paradigms.concepts, paradigms.features, strict=False):
        tag = concept.tags[0]
        for name in features:
            place = tag.find(name.rstrip(")").rpartition("(")[2])
            places.setdefault(name, []).append(place / len(tag) if place >= 0 else 1)
    return {name: (sum(found) / len(found), name) for name, found in places.items()}
