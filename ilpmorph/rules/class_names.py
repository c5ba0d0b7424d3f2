"""Giving inflection classes other names, in every fact that mentions them."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from ilpmorph.rules.morphology import (
    PREDICATES,
    ClassCell,
    ClassRule,
    ClassVariant,
    InflectionClass,
    Morphology,
)
from ilpmorph.rules.terms import Literal, Term


def with_class_names(grammar: Morphology, names: Mapping[str, str]) -> Morphology:
    """`names` has the new name of some classes."""
    parts: dict[str, Any] = {
        part: [renamed_fact(fact, names) for fact in getattr(grammar, part)] for part in PREDICATES
    }
    return replace(grammar, **parts)


def renamed_fact[Fact: tuple[Term, ...]](fact: Fact, names: Mapping[str, str]) -> Fact:
    """One fact with those names."""
    arguments = [_renamed(argument, names) for argument in fact]
    for place in _places_of_names(fact):
        arguments[place] = names.get(str(fact[place]), fact[place])
    kind: Callable[..., Fact] = type(fact)
    return kind(*arguments)


def classes_named_in(fact: tuple[Term, ...]) -> set[str]:
    """Those that it declares or refers to."""
    return {*(str(fact[place]) for place in _places_of_names(fact)), *_mentioned(fact)}


def _places_of_names(fact: tuple[Term, ...]) -> tuple[int, ...]:
    if isinstance(fact, InflectionClass):
        return 0, 2
    return (0,) if isinstance(fact, ClassCell | ClassVariant | ClassRule) else ()


def _renamed(term: Term, names: Mapping[str, str]) -> Term:
    match term:
        case Literal("class", (str(name),)):
            return Literal("class", names.get(name, name))
        case Literal("in_class", (tuple(listed),)):
            return Literal("in_class", tuple(names.get(str(name), name) for name in listed))
        case tuple():
            return tuple(_renamed(item, names) for item in term)
    return term


def _mentioned(term: Term) -> Iterator[str]:
    match term:
        case Literal("class", (str(name),)):
            yield name
        case Literal("in_class", (tuple(listed),)):
            yield from map(str, listed)
        case tuple():
            yield from (name for item in term for name in _mentioned(item))
