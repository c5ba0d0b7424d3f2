"""Each concept's rules in plain words, as the model's comments give them, with their errors."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ilpmorph.evaluation.scores import Case
from ilpmorph.experiments.batch import Language
from ilpmorph.experiments.confidence import Count
from ilpmorph.experiments.folder import Folder
from ilpmorph.experiments.outcome import ConceptRecord, Outcome
from ilpmorph.experiments.plan import Run
from ilpmorph.experiments.summary import Summary
from ilpmorph.model.bearing import Bearing
from ilpmorph.model.explanation import meaning_of
from ilpmorph.model.grammar_text import Fact, GrammarText
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.rules.grammar import Entry as LexiconEntry
from ilpmorph.rules.grammar import Irregular, IrregularChange
from ilpmorph.rules.grammar_program import GRAMMAR_FORMAT
from ilpmorph.rules.morphology import OwnStem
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
    """One decision list, or the part of a grammar that serves a concept. `other_errors` are those
    that none of its general rules made, and `helpers` the lists that it alone calls, by name."""

    rules: list[Rule] = field(default_factory=list)
    exceptions: list[str] = field(default_factory=list)
    other_errors: list[Case] = field(default_factory=list)
    helpers: dict[str, Listing] = field(default_factory=dict)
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
    model = LoadedModel(outcome.model, "model.pl")
    is_grammar = model.format >= GRAMMAR_FORMAT
    found = _of_grammar(outcome, model) if is_grammar else _of_lists(outcome, spelling)
    cases = Counter(map(_asked, outcome.cases))
    right = Counter(_asked(case) for case in outcome.cases if case.correct)
    for concept in outcome.concepts:
        predicate = _predicate(concept)
        found[predicate].count = Count(right[predicate], cases[predicate])
        found[predicate].examples = concept.examples
    return found


def _of_grammar(outcome: Outcome, model: LoadedModel) -> dict[str, Listing]:
    """Several rules make a form together, so an error stands under each that had a part in it."""
    grammar = GrammarText(ModelText(model.text), model.outline)
    facts = list(grammar.facts())
    bearing = Bearing(facts, model.outline.tagset)
    shown = {clause.line: _shown(grammar, model, clause, fact) for clause, fact in facts}
    found: dict[str, Listing] = {}
    rules: dict[str, dict[int, Rule]] = {}
    for concept in outcome.concepts:
        own = {clause.line: shown[clause.line] for clause, _ in bearing.on([concept.tag])}
        its = {line: replace(x, errors=[]) for line, x in own.items() if isinstance(x, Rule)}
        rules[_predicate(concept)] = its
        exceptions = [x for x in own.values() if isinstance(x, str)]
        found[_predicate(concept)] = Listing(list(its.values()), exceptions)
    for case, lines in outcome.errors():
        its = rules[_asked(case)]
        blamed = [its[line].errors for line in its.keys() & lines]
        for errors in blamed or [found[_asked(case)].other_errors]:
            errors.append(case)
    return found


def _shown(
    grammar: GrammarText, model: LoadedModel, clause: ClauseText, fact: Fact | None
) -> Rule | str:
    """What names a lemma is shown as an exception, in a few words."""
    words = grammar.words
    if isinstance(fact, Irregular):
        return f"{words.letters(fact.lemma)} → {' or '.join(map(words.letters, fact.forms))}"
    if isinstance(fact, LexiconEntry | OwnStem) and model.format > GRAMMAR_FORMAT:
        return meaning_of(fact, grammar, model)
    if isinstance(fact, LexiconEntry):
        return f"{words.key(fact.lemma)}: {words.classes(fact.classes)}"
    if isinstance(fact, IrregularChange):
        return f"{words.letters(fact.lemma)}: {words.change(fact)}"
    support, _, examples = grammar.evidence(clause)[1].partition(": ")
    return Rule(
        meaning_of(fact, grammar, model) if fact else clause.text, support, examples, clause.text
    )


def _of_lists(outcome: Outcome, spelling: Spelling) -> dict[str, Listing]:
    found: dict[str, Listing] = defaultdict(Listing)
    rule_at = _read_lists(outcome.model, spelling, found)
    _nest_helpers(found, set(map(_predicate, outcome.concepts)))
    for case, lines in outcome.errors():
        predicate = _asked(case)
        shown = {predicate, *found[predicate].helpers}
        fired = [rule for owner, rule in filter(None, map(rule_at.get, lines)) if owner in shown]
        (fired[-1].errors if fired else found[predicate].other_errors).append(case)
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


def _asked(case: Case) -> str:
    return f"{case.direction}_{case.concept}"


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
