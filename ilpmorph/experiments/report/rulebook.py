"""Each concept's rules in plain words, as the model's comments give them, with their errors."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from ilpmorph.evaluation.scores import Case
from ilpmorph.experiments.batch import Language
from ilpmorph.experiments.confidence import Count
from ilpmorph.experiments.folder import Folder
from ilpmorph.experiments.outcome import ConceptRecord, Outcome
from ilpmorph.experiments.plan import Run
from ilpmorph.experiments.summary import Summary
from ilpmorph.model.text import ModelText
from ilpmorph.rules.reader import ClauseText
from ilpmorph.rules.spelling import Spelling

_LIST_NAME = re.compile(r"\b(?:syn|ana)_\w+")
_SUPPORT = r"(\d+ words?|inferred|taught)"
_RULE_COMMENT = re.compile(rf"% (.*?)(?: \({_SUPPORT}: (.*)\))?")
_EXCEPTION_COMMENT = re.compile(rf"\s+% {_SUPPORT}: (.*)")


@dataclass
class Rule:
    """A general rule as the report shows it, with the test cases that it got wrong."""

    words: str
    support: str = ""
    examples: str = ""
    prolog: str = ""
    errors: list[Case] = field(default_factory=list)


@dataclass
class Listing:
    """One decision list. `other_errors` are those that none of its general rules made, and
    `helpers` are the lists that it alone calls, by predicate."""

    rules: list[Rule] = field(default_factory=list)
    exceptions: list[str] = field(default_factory=list)
    other_errors: list[Case] = field(default_factory=list)
    helpers: dict[str, "Listing"] = field(default_factory=dict)
    count: Count = Count()
    examples: int = 0


@dataclass
class Entry:
    """A concept, or a list that concepts share. `listings` are by direction and learner's name."""

    name: str
    description: str
    listings: dict[tuple[str, str], Listing] = field(default_factory=dict)

    @property
    def cases(self) -> int:
        return max(listing.count.cases for listing in self.listings.values())


class Rulebook(NamedTuple):
    """`runs` are those whose rules are shown: the first seed and fold that finished."""

    language: Language
    runs: dict[tuple[str, str], Run]
    entries: list[Entry]


def rulebook(summary: Summary, language: Language, folder: Folder) -> Rulebook:
    """A language's concepts with every learner's rules, the most tested first."""
    runs = {
        (direction, learner.name): measures[0].run
        for direction in summary.batch.scored_directions
        for learner in summary.batch.learners
        if (measures := summary.measures(language, learner, direction))
    }
    entries: dict[str, Entry] = {}
    for run in {run.name: run for run in runs.values()}.values():
        outcome = folder.outcome(run.key)
        concepts = {_predicate(concept): concept for concept in outcome.concepts}
        for predicate, listing in _listings(outcome, Spelling(language.entities)).items():
            direction, _, name = predicate.partition("_")
            if direction in outcome.scores:
                concept = concepts.get(predicate)
                description = concept.description if concept else "rules that concepts share"
                entry = entries.setdefault(name, Entry(name, description))
                entry.listings[direction, run.learner.name] = listing
    return Rulebook(language, runs, sorted(entries.values(), key=lambda e: (-e.cases, e.name)))


def _listings(outcome: Outcome, spelling: Spelling) -> dict[str, Listing]:
    """By predicate, with the helpers of a list inside it."""
    found: dict[str, Listing] = defaultdict(Listing)
    rule_at = _read_lists(outcome.model, spelling, found)
    _nest_helpers(found, set(map(_predicate, outcome.concepts)))
    wrong: Counter[str] = Counter()
    for case, lines in outcome.errors():
        predicate = f"{case.direction}_{case.concept}"
        wrong[predicate] += 1
        shown = {predicate, *found[predicate].helpers}
        fired = [rule for owner, rule in filter(None, map(rule_at.get, lines)) if owner in shown]
        (fired[-1].errors if fired else found[predicate].other_errors).append(case)
    cases = Counter(f"{case.direction}_{case.concept}" for case in outcome.cases)
    for concept in outcome.concepts:
        predicate = _predicate(concept)
        found[predicate].count = Count(cases[predicate] - wrong[predicate], cases[predicate])
        found[predicate].examples = concept.examples
    return found


def _nest_helpers(found: dict[str, Listing], of_concepts: set[str]) -> None:
    callers = defaultdict(set)
    for predicate in of_concepts & found.keys():
        for rule in found[predicate].rules:
            for called in _LIST_NAME.findall(rule.prolog):
                callers[called].add(predicate)
    for helper in [name for name in found if name not in of_concepts and len(callers[name]) == 1]:
        found[callers[helper].pop()].helpers[helper] = found.pop(helper)


def _predicate(concept: ConceptRecord) -> str:
    return f"{concept.direction}_{concept.name}"


def _read_lists(
    model: str, spelling: Spelling, found: dict[str, Listing]
) -> dict[int, tuple[str, Rule]]:
    """Fill in `found`, and give each general rule with its predicate, by line."""
    text = ModelText(model)
    rule_at = {}
    for predicate in text.lists():
        for clause in text.clauses(predicate):
            if exception := _EXCEPTION_COMMENT.fullmatch(text.beside(clause)):
                found[predicate].exceptions.append(_plain(exception[2], spelling))
            else:
                found[predicate].rules.append(rule := _rule(clause, spelling))
                rule_at[clause.line] = predicate, rule
    return rule_at


def _rule(clause: ClauseText, spelling: Spelling) -> Rule:
    comment = _RULE_COMMENT.fullmatch(clause.comment.rpartition("\n")[2])
    words, support, examples = comment.groups("") if comment else (clause.text, "", "")
    return Rule(_plain(words, spelling), support, _plain(examples, spelling), clause.text)


def _plain(comment: str, spelling: Spelling) -> str:
    return spelling.from_comment(comment).replace(" -> ", " → ")
