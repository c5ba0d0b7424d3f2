"""The default learner: one grammar for all tags and both directions, as short as it can find.

docs/default-learner.md walks through it.
"""

import random
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from operator import itemgetter

from ilpmorph.learners.grammar.analogies import guessed_examples, suffixed
from ilpmorph.learners.grammar.examples import labelled
from ilpmorph.learners.grammar.interpreter import Interpreter
from ilpmorph.learners.grammar.lists import learn_lists
from ilpmorph.learners.grammar.paradigms import Example, Paradigms
from ilpmorph.learners.grammar.problems import Problems
from ilpmorph.learners.grammar.sounds import Sounds
from ilpmorph.learners.grammar.writing import Writer
from ilpmorph.learners.task import Task
from ilpmorph.rules.grammar import Grammar, Irregular
from ilpmorph.rules.program import Theory
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.numerics import one_thread
from ilpmorph.support.workers import Workers

_SAMPLE_FOR_SOUNDS = 3000
_MOST_STUDIED = 45_000
_ROUNDS = 3

Answers = list[dict[str, str]]
"""For each concept, what the grammar makes of each attested lemma."""


def learn(task: Task, workers: Workers) -> Theory:
    """A grammar that gives every attested form."""
    for name in task.settings:
        raise IlpmorphError(f"the default learner has no setting {name!r}")
    if not task.background.has_letter_classes:
        task.background.require_modes()
    with one_thread():
        paradigms, sounds = prepared(task)
        grammar, answers = _studied(task, paradigms, sounds, workers)
    irregulars = sorted(_irregulars(paradigms, answers))
    return Theory([], sounds.facts(), grammar=replace(grammar, irregulars=irregulars))


def prepared(task: Task) -> tuple[Paradigms, Sounds]:
    """The corpus as tables, and what its letters do."""
    paradigms = Paradigms(task)
    sounds = Sounds(paradigms, task.background)
    sample = paradigms.attested[:: 1 + len(paradigms.attested) // _SAMPLE_FOR_SOUNDS]
    sounds.find_alternations(suffixed(paradigms, sample))
    return paradigms, sounds


def _studied(
    task: Task, paradigms: Paradigms, sounds: Sounds, workers: Workers
) -> tuple[Grammar, Answers]:
    """A large corpus is studied from a sample, and again with what that grammar gets wrong."""
    interpreter = Interpreter(task.background, paradigms.alphabet, sounds.facts())
    studied = _spread(paradigms.attested, _MOST_STUDIED)
    guessed = guessed_examples(paradigms, sounds, studied, workers)
    own = interpreter.conditions([lexeme.lemma for lexeme in paradigms.lexemes])
    for _ in range(_ROUNDS):
        blocks, rows = labelled(paradigms, sounds, studied, guessed)
        problems = Problems(paradigms, sounds, blocks, rows, own, paradigms.known * task.lexicon)
        writer = Writer(paradigms, problems, learn_lists(problems, workers), task.spelling)
        rules, entries = writer.rules(), list(writer.entries())
        grammar = Grammar(rules, list(sounds.rules()), entries, uses_lexicon=task.lexicon)
        answers = _answers(paradigms, grammar, interpreter)
        if not (further := _counterexamples(paradigms, answers, studied)):
            break
        studied += further
    return grammar, answers


def _spread(examples: list[Example], size: int) -> list[Example]:
    """At most `size` examples, with as many of one lexeme as of another."""
    if len(examples) <= size:
        return list(examples)
    taken: Counter[int] = Counter()
    turns = []
    for example in random.Random(0).sample(examples, len(examples)):
        taken[example.lexeme] += 1
        turns.append((taken[example.lexeme], example))
    return [example for _, example in sorted(turns, key=itemgetter(0))[:size]]


def _answers(paradigms: Paradigms, grammar: Grammar, interpreter: Interpreter) -> Answers:
    columns = zip(paradigms.concepts, paradigms.forms, strict=True)
    found = interpreter.forms(grammar, [(concept.features, list(its)) for concept, its in columns])
    return [dict(zip(*its, strict=True)) for its in zip(paradigms.forms, found, strict=True)]


def _counterexamples(
    paradigms: Paradigms, answers: Answers, studied: list[Example]
) -> list[Example]:
    """Some of the examples that were not studied and come out wrong."""
    cells, known = list(paradigms.cells), set(studied)
    wrong = []
    for example in (example for example in paradigms.attested if example not in known):
        concept, lemma = cells[example.cell].concept, paradigms.lexemes[example.lexeme].lemma
        if answers[concept][lemma] not in paradigms.forms[concept][lemma]:
            wrong.append(example)
    return _spread(wrong, _MOST_STUDIED // 3)


def _irregulars(paradigms: Paradigms, answers: Answers) -> Iterator[Irregular]:
    letters = paradigms.alphabet.letters
    for concept, column, its in zip(paradigms.concepts, paradigms.forms, answers, strict=True):
        for lemma, forms in column.items():
            if forms != (its[lemma],):
                yield Irregular(letters(lemma), concept.tags[0], tuple(map(letters, forms)))
