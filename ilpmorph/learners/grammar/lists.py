"""Learning all the lists, classes and groups, by turns, until they make one short grammar."""

from typing import NamedTuple

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.classes import with_new_classes
from ilpmorph.learners.grammar.groups import proposed_groups
from ilpmorph.learners.grammar.invented import Invented
from ilpmorph.learners.grammar.problems import Problem, Problems
from ilpmorph.learners.grammar.revision import Lists, Revision
from ilpmorph.learners.grammar.search import extended, learn_list
from ilpmorph.learners.grammar.table import Clause
from ilpmorph.support.numerics import one_thread
from ilpmorph.support.workers import Workers

_DRAFTS = 2
_SURCHARGES = 3.0, 0.0
"""A word's shape is dear in the first turn, so that what many cells share becomes a class."""
_PROHIBITIVE = 1e6

Learned = tuple[list[Clause], list[Invented]]


class _Job(NamedTuple):
    problem: Problem
    invented: list[Invented]
    clauses: list[Clause]
    surcharge: float = 0


def learn_lists(problems: Problems, workers: Workers) -> Lists:
    """Drafts settle how the forms are cut. In each turn after them the lists are learned side by
    side, then what they invented is revised, and then the examples are seen anew. A last turn only
    polishes."""
    lists = Lists([], [])
    if not problems.blocks:
        return lists
    for _ in range(_DRAFTS):
        drafts = workers.map("Learning", _drafted, problems.by_block)
        problems.relabel(drafts, [])
        problems.pose()
    for surcharge in _SURCHARGES:
        groups = [found for found in lists.invented if found.of_cells]
        invented = lists.invented + proposed_groups(problems.by_block, problems.concepts, groups)
        jobs = [_Job(problem, invented, [], surcharge) for problem in problems.by_block]
        lists = _revision(problems, invented, workers.map("Learning", _afresh, jobs)).lists()
        problems.pose(problems.relabel(lists.clauses, lists.invented).is_wrong)
    blocks = zip(problems.by_block, lists.clauses, strict=True)
    jobs = [_Job(problem, lists.invented, clauses) for problem, clauses in blocks]
    revision = _revision(problems, lists.invented, workers.map("Learning", _polished, jobs))
    revision.unfold()
    revision.list_lemmas()
    lists = revision.lists()
    return lists._replace(owners=list(problems.relabel(lists.clauses, lists.invented).owners))


def _drafted(problem: Problem) -> list[Clause]:
    """Only the rules that many examples bear out."""
    with one_thread():
        table = problem.table([])
        defaults = extended(table.dearer(_PROHIBITIVE), costs.DRAFTED_CLAUSE, [])
        return extended(table, costs.DRAFTED_CLAUSE, defaults)


def _afresh(job: _Job) -> Learned:
    """Rules on features alone come first, so that a lemma of a new shape gets the usual affix."""
    with one_thread():
        table = job.problem.table(job.invented)
        priced = table.dearer(job.surcharge)
        defaults = extended(table.dearer(_PROHIBITIVE), costs.CLAUSE, [])
        clauses = learn_list(priced, costs.CLAUSE, extended(priced, costs.CLAUSE, defaults))
        return with_new_classes(job.problem, table, clauses)


def _polished(job: _Job) -> Learned:
    with one_thread():
        return learn_list(job.problem.table(job.invented), costs.CLAUSE, job.clauses), []


def _revision(problems: Problems, old: list[Invented], learned: list[Learned]) -> Revision:
    """Each block numbered its new classes from the same place."""
    lists, start = Lists([], [*old]), problems.first_invented + len(old)
    for clauses, classes in learned:
        shift = len(lists.invented) - len(old)
        numbers = {number: number + shift for number in range(start, start + len(classes))}
        lists.clauses.append([clause.renumbered(numbers) for clause in clauses])
        lists.invented.extend(classes)
    revision = Revision(problems, lists)
    revision.reassign()
    revision.merge()
    return revision
