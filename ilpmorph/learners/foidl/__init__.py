"""FOIDL (Mooney and Califf 1995): first-order induction of decision lists."""

from dataclasses import dataclass, replace

from ilpmorph.engine.background import Background
from ilpmorph.engine.swipl import exclusive
from ilpmorph.learners.bitsets import members
from ilpmorph.learners.foidl.draft import Draft
from ilpmorph.learners.foidl.judge import Judge
from ilpmorph.learners.foidl.prune import prune
from ilpmorph.learners.foidl.search import Search, Settings
from ilpmorph.learners.task import Cases, Task
from ilpmorph.rules.clause import EXAMPLES_SHOWN, Clause, DecisionList
from ilpmorph.rules.program import Theory
from ilpmorph.support.workers import Workers


@dataclass(frozen=True)
class _Job:
    predicate: str
    comment: str
    cases: Cases
    background: Background
    settings: Settings


def learn(task: Task, workers: Workers) -> Theory:
    """A decision list for each concept and direction, each learned apart from the others."""
    task.background.require_modes()
    settings = Settings.of(task.settings)
    jobs = [
        _Job(
            f"{direction}_{concept.name}",
            concept.description,
            task.cases(concept, direction),
            task.background,
            settings,
        )
        for concept in task.examples
        for direction in task.directions
    ]
    return Theory(workers.map("Learning", _learn_list, jobs))


def _learn_list(job: _Job) -> DecisionList:
    with exclusive():
        judge = Judge(job.cases, job.background)
        drafts = prune(_cover(judge, job), judge)
        return DecisionList(job.predicate, _finish(drafts, judge, job.cases), job.comment)


def _cover(judge: Judge, job: _Job) -> list[Draft]:
    """Build the list back to front, so that the most general clause is tried last."""
    drafts: list[Draft] = []
    right = hopeless = 0
    while (
        wanted := judge.everything & ~right & ~hopeless
    ).bit_count() >= job.settings.min_coverage:
        draft = Search(judge, job.background.modes, job.settings, wanted, right).grow()
        outcome = judge.outcome(draft)
        mended, broken = outcome.right & wanted, outcome.wrong & right
        if draft.is_finished and mended.bit_count() > broken.bit_count():
            drafts.insert(0, draft)
            right = right & ~broken | outcome.right
        else:
            hopeless |= mended or wanted
    return drafts


def _finish(drafts: list[Draft], judge: Judge, cases: Cases) -> tuple[Clause, ...]:
    """The clauses with their coverage, under the examples that are left to memorise."""
    pairs = list(cases.items())
    rules = []
    undecided, wrong = judge.everything, judge.everything
    for draft in drafts:
        outcome = judge.outcome(draft)
        covered = list(members(outcome.right & undecided))
        wrong &= ~(outcome.right & undecided)
        undecided &= ~outcome.answered
        plain = [pairs[i] for i in covered if len(pairs[i][1]) == 1] or [pairs[covered[0]]]
        examples = tuple((word, answers[0]) for word, answers in plain[:EXAMPLES_SHOWN])
        rules.append(replace(draft.clause(), support=len(covered), examples=examples))
    exceptions = sorted(pairs[i] for i in members(wrong))
    return (*(Clause.exception(word, *answers) for word, answers in exceptions), *rules)
