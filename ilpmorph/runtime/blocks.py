"""A grammar's rules, and those of them that serve one cell (prolog/grammar/derive.pl)."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ilpmorph.rules.grammar import RULE, WHOLE_TAG, kind_of
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.runtime.program import Program, atoms, blaming, items
from ilpmorph.tags.plain import plain_features

STEM_BLOCKS = tuple(Literal("stem", place) for place in ("inside", "early", "end", "start"))


@dataclass(frozen=True, eq=False)
class Choice:
    """A rule of a block, with the conditions that are about the word. Cells share their rules,
    and with them the code that was written for each."""

    conditions: tuple[Term, ...]
    action: Term
    line: int

    @property
    def always_applies(self) -> bool:
        match self.action:
            case Literal("class", (_, (), ())) | Literal("add") | "keep" | "yes" | "no":
                return not self.conditions
        return False

    def only(self, kind: str) -> Choice:
        """With just the conditions of one kind."""
        kept = tuple(condition for condition in self.conditions if kind_of(condition) == kind)
        return Choice(kept, self.action, self.line)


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
        yield block_rule(block, features, conditions, action, source.line)


def block_rule(block: Term, features: Term, conditions: Term, action: Term, line: int) -> BlockRule:
    """What the rule asks of the tag is kept apart from what it asks of the word."""
    with blaming(line):
        asked, tests = frozenset(atoms(features)), items(conditions)
    at_most = plain_features(asked) if WHOLE_TAG in tests else None
    groups = tuple(test for test in tests if kind_of(test) == "cells")
    others = tuple(test for test in tests if test != WHOLE_TAG and test not in groups)
    return BlockRule(block, asked, at_most, groups, Choice(others, action, line))


def rules_for(rules: list[BlockRule], cell: frozenset[str]) -> list[BlockRule]:
    """Those that ask only for these plain features, and for groups of cells that have them."""
    fitting = [r for r in rules if r.features <= cell and (r.at_most is None or cell <= r.at_most)]
    says = {rule.block: rule.choice.action for rule in reversed(fitting)}
    return [rule for rule in fitting if all(says.get(group) == "yes" for group in rule.groups)]


def blocks_of(rules: Iterable[tuple[Term, Choice]]) -> Blocks:
    """From each rule with its block."""
    blocks: Blocks = {}
    for block, choice in rules:
        choices = blocks.setdefault(block, [])
        if not (choices and choices[-1].always_applies):
            choices.append(choice)
    return blocks


def slots_among(blocks: Iterable[Term], kind: str) -> list[Term]:
    """The blocks of a kind, such as suffix(1) and suffix(2), from the stem outwards."""
    slots = {b for b in blocks if isinstance(b, Literal) and (b.name, b.arity) == (kind, 1)}
    return [*sorted(slots, key=_standard_order)]


def _standard_order(slot: Literal) -> tuple[bool, int, str]:
    [name] = slot.arguments
    return (False, name, "") if isinstance(name, int) else (True, 0, str(name))
