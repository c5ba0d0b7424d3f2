"""A rule set as decision lists, and back."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ilpmorph.learners.prism.instructions import UNCHANGED, Instruction, RuleSet
from ilpmorph.learners.swap import Swap
from ilpmorph.rules.affixes import added, edge_change, removed, with_evidence
from ilpmorph.rules.clause import Clause, DecisionList
from ilpmorph.rules.terms import A, B, Letters, Literal, Var

Evidence = Mapping[tuple[str, Instruction], Sequence[tuple[Letters, Letters]]]
"""The training pairs of each instruction, by its edge."""

EDGES = ("prefix", "suffix")
_CONTEXT = {"prefix": "begins_with", "suffix": "ends_with"}


def lists_of(
    rules: RuleSet, predicate: str, comment: str, evidence: Evidence
) -> list[DecisionList]:
    """One list if only one edge changes; else a list for each edge, and one that joins them."""
    exceptions = [Clause.exception(word, *answers) for word, answers in rules.exceptions.items()]
    edges = {
        edge: [
            with_evidence(_clause(instruction, edge), evidence.get((edge, instruction), ()))
            for instruction in _closed(instructions)
        ]
        for edge, instructions in zip(EDGES, (rules.prefixal, rules.suffixal), strict=True)
    }
    if not (rules.prefixal and rules.suffixal):
        clauses = edges["prefix" if rules.prefixal else "suffix"]
        return [DecisionList(predicate, (*exceptions, *clauses), comment)]
    pairs = [pair for (edge, _), own in evidence.items() if edge == "suffix" for pair in own]
    return [
        DecisionList(predicate, (*exceptions, with_evidence(joining(predicate), pairs)), comment),
        *(DecisionList(f"{predicate}__{e}", tuple(edges[e]), f"{e}al instructions") for e in EDGES),
    ]


def _closed(instructions: tuple[Instruction, ...]) -> tuple[Instruction, ...]:
    """With a last instruction that applies to every word."""
    if instructions and not instructions[-1].pattern.old and not instructions[-1].contexts:
        return instructions
    return (*instructions, Instruction(UNCHANGED))


def joining(predicate: str) -> Clause:
    """The clause that applies a prefixal and a suffixal list together, as for `ge-mach-t`."""
    front, back = Var("Front"), Var("Back")
    calls = Literal(f"{predicate}__prefix", A, front), Literal(f"{predicate}__suffix", A, back)
    return Clause(calls, (Literal("both_edges", A, front, back, B),))


def _clause(instruction: Instruction, edge: str) -> Clause:
    old, new = instruction.pattern
    stem = Var("Stem") if old else A
    guard = removed(A, stem, old, edge)
    if instruction.contexts:
        guard += (Literal(_CONTEXT[edge], stem, instruction.contexts),)
    return Clause(guard, (added(B, stem, new, edge),))


def instruction_of(clause: Clause) -> tuple[str, Instruction] | None:
    """The edge and instruction that a clause amounts to; None if the notation cannot say it."""
    contexts = [literal for literal in clause.guard if literal.name in _CONTEXT.values()]
    bare = replace(clause, guard=tuple(g for g in clause.guard if g not in contexts))
    if (change := edge_change(bare)) is None:
        return None
    edge, stem, old, new = change
    match contexts:
        case []:
            return edge, Instruction(Swap(old, new))
        case [Literal(name, (subject, tuple(listed)))] if subject == stem:
            edge = edge if old or new else "prefix" if name == "begins_with" else "suffix"
            strings = tuple(tuple(map(str, z)) for z in listed if isinstance(z, tuple))
            if name == _CONTEXT[edge] and 0 < len(strings) == len(listed):
                return edge, Instruction(Swap(old, new), strings)
    return None
