"""The default learner: FOIDL's covering search, scaled up, with a lemma's other forms as evidence.

docs/default-learner.md walks through it.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ilpmorph.learners.covering.alphabet import Alphabet
from ilpmorph.learners.covering.analysis import analysis_list
from ilpmorph.learners.covering.completion import complete
from ilpmorph.learners.covering.completion.transducer import Transducer
from ilpmorph.learners.covering.drafting import Column
from ilpmorph.learners.covering.oracle import Oracle
from ilpmorph.learners.covering.sounds import sounds_of
from ilpmorph.learners.covering.synthesis import synthesis_lists
from ilpmorph.learners.task import Task
from ilpmorph.rules.clause import DecisionList
from ilpmorph.rules.program import Theory
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.workers import Workers
from ilpmorph.tags.tagset import Concept

_AMPLE_EXAMPLES = 15_000

Table = dict[Concept, Column]


@dataclass(frozen=True)
class _Job:
    """A word class, or one concept if `word_class` is None: then no lemma counts as known."""

    word_class: str | None
    table: Table
    directions: tuple[str, ...]
    oracle: Oracle
    vowels: frozenset[str]
    transducer: Transducer | None = None


def learn(task: Task, workers: Workers) -> Theory:
    for name in task.settings:
        raise IlpmorphError(f"the default learner has no setting {name!r}")
    if not task.background.has_letter_classes:
        task.background.require_modes()
    words = {word: None for pairs in task.examples.values() for pair in pairs for word in pair}
    alphabet = Alphabet(words, task.spelling)
    table = _table(task, alphabet)
    pairs = [(lemma, forms[0]) for column in table.values() for lemma, forms in column.items()]
    sounds = sounds_of(list(map(alphabet.encode, words)), pairs, alphabet, task.background)
    oracle = Oracle(task.background, alphabet, sounds.facts, sounds.harmony)
    jobs = sorted(_jobs(task, table, oracle, sounds.vowels), key=_effort, reverse=True)
    learned = [pair for found in workers.map("Learning", _learn, jobs) for pair in found]
    learned.sort(key=lambda pair: pair[0].name)
    lists = [rules for _, its in learned for rules in its]
    return Theory(lists, sounds.facts, guesses_tags=True)


def _table(task: Task, alphabet: Alphabet) -> Table:
    table: Table = {concept: {} for concept in task.examples}
    for concept, column in table.items():
        for lemma, form in (map(alphabet.encode, example) for example in task.examples[concept]):
            column[lemma] = (*column.get(lemma, ()), form)
    return table


def _jobs(task: Task, table: Table, oracle: Oracle, vowels: frozenset[str]) -> Iterator[_Job]:
    if not task.lexicon:
        for concept, column in table.items():
            yield _Job(None, {concept: column}, task.directions, oracle, vowels)
        return
    classes: dict[str, Table] = {}
    for concept, column in table.items():
        classes.setdefault(task.word_classes[concept.name], {})[concept] = column
    # For analysis alone it would double the time and mend few answers.
    is_worthwhile = "syn" in task.directions and _is_sparse(table, classes)
    transducer = Transducer(table, vowels) if is_worthwhile else None
    for name, its in classes.items():
        informed = oracle.knowing(name, _lemmas(its))
        yield _Job(name, its, task.directions, informed, vowels, transducer)


def _is_sparse(table: Table, classes: Mapping[str, Table]) -> bool:
    """Whether there are forms to infer, and too few examples for counting alone to do it well."""
    examples = sum(map(len, table.values()))
    cells = sum(len(its) * len(_lemmas(its)) for its in classes.values())
    return examples < min(cells, _AMPLE_EXAMPLES)


def _lemmas(table: Table) -> set[str]:
    return {lemma for column in table.values() for lemma in column}


def _effort(job: _Job) -> int:
    return len(job.table) * max(map(len, job.table.values()))


def _learn(job: _Job) -> list[tuple[Concept, list[DecisionList]]]:
    completion = complete(job.table, job.vowels, job.oracle.harmony, job.transducer)
    lists: dict[Concept, list[DecisionList]] = {concept: [] for concept in job.table}
    if "syn" in job.directions:
        lists |= synthesis_lists(job.table, completion, job.oracle)
    if "ana" in job.directions:
        for concept, column in job.table.items():
            guessed = completion.inferred[concept]
            lists[concept].append(
                analysis_list(concept, column, guessed, job.word_class, job.oracle)
            )
    return list(lists.items())
