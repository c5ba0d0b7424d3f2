"""XMAS (Zhang and Kim 1990): unordered string productions that work in both directions."""

from dataclasses import dataclass

from ilpmorph.learners.task import Cases, Task
from ilpmorph.learners.xmas.acquire import for_analysis, for_synthesis
from ilpmorph.learners.xmas.compiler import Lexicon, decision_list
from ilpmorph.learners.xmas.knowledge import Knowledge
from ilpmorph.rules.clause import DecisionList
from ilpmorph.rules.library import library
from ilpmorph.rules.program import Theory, fact_text
from ilpmorph.rules.terms import Literal
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.workers import Workers
from ilpmorph.tags.tagset import Concept


@dataclass(frozen=True)
class _Job:
    concept: Concept
    cases: dict[str, Cases]
    directions: tuple[str, ...]
    knowledge: Knowledge
    lexicon: Lexicon


def learn(task: Task, workers: Workers) -> Theory:
    """Productions for each concept, as decision lists with the most specific first."""
    if task.settings:
        raise IlpmorphError(f"xmas has no setting {min(task.settings)!r}; leave out --set")
    knowledge = Knowledge.of(task)
    lexicons = _lexicons(task)
    jobs = [
        _Job(
            concept,
            {direction: task.cases(concept, direction) for direction in ("syn", "ana")},
            task.directions,
            knowledge,
            lexicons[task.word_classes[concept.name]],
        )
        for concept in task.examples
    ]
    lists = [rules for learned in workers.map("Learning", _learn_lists, jobs) for rules in learned]
    groups = (
        Literal("group_letters", name, tuple(sorted(letters)))
        for name, letters in knowledge.groups.items()
    )
    return Theory(lists, library("xmas") + "".join(map(fact_text, groups)), guesses_tags=True)


def _lexicons(task: Task) -> dict[str, Lexicon]:
    lemmas: dict[str, set[str]] = {name: set() for name in task.word_classes.values()}
    # A model with entities is meant for other Prologs too, and they get no lexicon.
    is_wanted = task.lexicon and not task.spelling.entities
    for concept, examples in task.examples.items() if is_wanted else ():
        lemmas[task.word_classes[concept.name]].update(example.lemma for example in examples)
    return {
        name: Lexicon(name, {"".join(task.spelling.letters(word)) for word in words})
        for name, words in lemmas.items()
    }


def _learn_lists(job: _Job) -> list[DecisionList]:
    forms, lemmas = (
        {word: answers[0] for word, answers in job.cases[d].items()} for d in ("syn", "ana")
    )
    synthesis = for_synthesis(forms, job.knowledge)
    lists = []
    for direction in job.directions:
        if direction == "syn":
            base, lexicon = synthesis, Lexicon()
        else:
            base, lexicon = for_analysis(synthesis, lemmas, job.knowledge), job.lexicon
        clauses = decision_list(base, job.cases[direction], job.knowledge.groups, lexicon)
        name = f"{direction}_{job.concept.name}"
        lists.append(DecisionList(name, clauses, job.concept.description))
    return lists
