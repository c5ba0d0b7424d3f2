"""A grammar's rules, and those of them that serve one cell (prolog/grammar/derive.pl)."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ilpmorph.rules.grammar import RULE, WHOLE_TAG, kind_of
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.runtime.program import Program, atoms, blaming, items
from ilpmorph.tags.plain import plain_features

STEM_BLOCKS = tuple(Literal("stem", place) for place in ("inside", "early", "end", "start"))


class Choice(NamedTuple):
    """A rule of a block, with the conditions that are about the word."""

    conditions: tuple[Term, ...]
    action: Term
    line: int

    @property
    def always_applies(self) -> bool:
        return not self.conditions and kind_of(self.action) in ("add", "keep", "yes", "no")


Blocks = dict[Term, list[Choice]]
"""Each block with its rules for one cell, up to the first that always applies."""


class BlockRule(NamedTuple):
    """A grammar_rule/4. With `at_most`, a tag may have no other features than those."""

    block: Term
    features: frozenset[str]
    at_most: frozenset[str] | None
    groups: tuple[Term, ...]
    choice: Choice


def block_rules(program: Program) -> Iterator[BlockRule]:
    """The rules in the order of the text."""
    for (block, features, conditions, action), _, source in program.facts(RULE):
        with blaming(source.line):
            asked, tests = frozenset(atoms(features)), items(conditions)
        at_most = plain_features(asked) if WHOLE_TAG in tests else None
        groups = tuple(test for test in tests if kind_of(test) == "cells")
        others = tuple(test for test in tests if test != WHOLE_TAG and test not in groups)
        yield BlockRule(block, asked, at_most, groups, Choice(others, action, source.line))


def rules_for(rules: list[BlockRule], cell: frozenset[str]) -> list[BlockRule]:
    """Those that ask only for these plain features, and for groups of cells that have them."""
    fitting = [r for r in rules if r.features <= cell and (r.at_most is None or cell <= r.at_most)]
    says = {rule.block: rule.choice.action for rule in reversed(fitting)}
    return [rule for rule in fitting if all(says.get(group) == "yes" for group in rule.groups)]


def blocks_for(rules: list[BlockRule], cell: frozenset[str]) -> Blocks:
    """What is left to decide once the tag is known."""
    blocks: Blocks = {}
    for rule in rules_for(rules, cell):
        choices = blocks.setdefault(rule.block, [])
        if not (choices and choices[-1].always_applies):
            choices.append(rule.choice)
    return blocks


def slots_among(blocks: Iterable[Term], kind: str) -> list[Term]:
    """The blocks of a kind, such as suffix(1) and suffix(2), from the stem outwards."""
    slots = {b for b in blocks if isinstance(b, Literal) and (b.name, b.arity) == (kind, 1)}
    return [*sorted(slots, key=_standard_order)]


def _standard_order(slot: Literal) -> tuple[bool, int, str]:
    [name] = slot.arguments
    return (False, name, "") if isinstance(name, int) else (True, 0, str(name))
