"""PRISM (Wothke 1986): two ordered lists of substitutions, one for each edge of the word."""

from collections.abc import Sequence

from ilpmorph.learners.prism.clauses import Evidence, lists_of
from ilpmorph.learners.prism.discover import suffixal_list
from ilpmorph.learners.prism.instructions import (
    UNCHANGED,
    Instruction,
    RuleSet,
    first_matches,
    substituted,
)
from ilpmorph.learners.prism.patterns import changes_of, regular
from ilpmorph.learners.task import Cases, Task
from ilpmorph.rules.clause import DecisionList
from ilpmorph.rules.library import library
from ilpmorph.rules.program import Theory
from ilpmorph.rules.terms import Letters
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.support.workers import Workers


def learn(task: Task, workers: Workers) -> Theory:
    """Instructions like `y → ies / (d|l) __ #` for each concept and direction, as clauses."""
    if task.settings:
        raise IlpmorphError(f"prism has no setting {min(task.settings)!r}; leave out --set")
    if task.background.name:
        cure = "leave out --background, or choose another learner"
        raise error_at(task.background.name, None, f"prism uses no background; {cure}")
    jobs = [
        (f"{direction}_{concept.name}", concept.description, task.cases(concept, direction))
        for concept in task.examples
        for direction in task.directions
    ]
    learned = workers.map("Learning", _learn_lists, jobs)
    return Theory([rules for lists in learned for rules in lists], library("prism"))


def _learn_lists(job: tuple[str, str, Cases]) -> list[DecisionList]:
    predicate, comment, cases = job
    rules, evidence = rule_set(cases)
    return lists_of(rules, predicate, comment, evidence)


def rule_set(cases: Cases) -> tuple[RuleSet, Evidence]:
    """Instructions for the regular pairs, and an exception for every word that they get wrong."""
    changes = regular(changes_of({word: answers[0] for word, answers in cases.items()}))
    mirrored = suffixal_list({word[::-1]: c.front.mirrored() for word, c in changes.items()})
    suffixal = suffixal_list({word: change.back for word, change in changes.items()})
    prefixal = tuple(instruction.mirrored() for instruction in mirrored)
    fronts = _chosen(prefixal, first_matches(mirrored, [word[::-1] for word in cases]))
    backs = _chosen(suffixal, first_matches(suffixal, list(cases)))
    exceptions: Cases = {}
    evidence: dict[tuple[str, Instruction], list[tuple[Letters, Letters]]] = {}
    for (word, answers), front, back in zip(cases.items(), fronts, backs, strict=True):
        if (substituted(word, front.pattern, back.pattern),) == answers:
            for key in ("prefix", front), ("suffix", back):
                evidence.setdefault(key, []).append((word, answers[0]))
        else:
            exceptions[word] = answers
    return RuleSet(dict(sorted(exceptions.items())), prefixal, suffixal), evidence


def _chosen(instructions: Sequence[Instruction], places: list[int | None]) -> list[Instruction]:
    return [Instruction(UNCHANGED) if place is None else instructions[place] for place in places]
