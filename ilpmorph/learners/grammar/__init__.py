"""The default learner: one grammar for all tags and both directions, as short as it can find.

docs/default-learner.md walks through it.
"""

import random
from collections import Counter
from dataclasses import replace
from operator import itemgetter

from ilpmorph.learners.grammar.analogies import Analogies, suffixed
from ilpmorph.learners.grammar.examples import labelled
from ilpmorph.learners.grammar.interpreter import Answers, Interpreter
from ilpmorph.learners.grammar.irregulars import Mender, irregular_forms
from ilpmorph.learners.grammar.lists import learn_lists
from ilpmorph.learners.grammar.paradigms import Example, Paradigms
from ilpmorph.learners.grammar.problems import Problems
from ilpmorph.learners.grammar.sounds import Sounds
from ilpmorph.learners.grammar.writing import Writer
from ilpmorph.learners.task import Task
from ilpmorph.rules.grammar import Grammar
from ilpmorph.rules.program import Theory
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.numerics import one_thread
from ilpmorph.support.workers import Workers

_SAMPLE_FOR_SOUNDS = 3000
_MOST_STUDIED = 45_000
_ROUNDS = 3


def learn(task: Task, workers: Workers) -> Theory:
    """A grammar that gives every attested form."""
    for name in task.settings:
        raise IlpmorphError(f"the default learner has no setting {name!r}")
    if not task.background.has_letter_classes:
        task.background.require_modes()
    with one_thread():
        paradigms, sounds = prepared(task)
        grammar = _grammar(task, paradigms, sounds, workers)
    return Theory([], sounds.facts(), grammar=grammar)


def prepared(task: Task) -> tuple[Paradigms, Sounds]:
    """The corpus as tables, and what its letters do."""
    paradigms = Paradigms(task)
    sounds = Sounds(paradigms, task.background)
    sample = paradigms.attested[:: 1 + len(paradigms.attested) // _SAMPLE_FOR_SOUNDS]
    sounds.find_alternations(suffixed(paradigms, sample))
    return paradigms, sounds


def _grammar(task: Task, paradigms: Paradigms, sounds: Sounds, workers: Workers) -> Grammar:
    """A large corpus is studied from a sample, and again with what that grammar gets wrong."""
    interpreter = Interpreter(task.background, paradigms, sounds.facts())
    studied = _spread(paradigms.attested, _MOST_STUDIED)
    analogies = Analogies(paradigms, sounds, studied, workers)
    guessed = analogies.examples()
    own = interpreter.conditions([lexeme.lemma for lexeme in paradigms.lexemes])
    for _ in range(_ROUNDS):
        blocks, rows = labelled(paradigms, sounds, studied, guessed)
        problems = Problems(paradigms, sounds, blocks, rows, own, paradigms.known * task.lexicon)
        writer = Writer(paradigms, problems, learn_lists(problems, workers), task.spelling)
        rules, entries = writer.rules(), list(writer.entries())
        grammar = Grammar(rules, list(sounds.rules()), entries, uses_lexicon=task.lexicon)
        answers = interpreter.forms(grammar, dict(enumerate(paradigms.forms)))
        if not (further := _counterexamples(paradigms, answers, studied)):
            break
        studied += further
    if task.lexicon:
        grammar = Mender(paradigms, interpreter, answers).mended(grammar, analogies)
    return replace(grammar, irregulars=sorted(irregular_forms(paradigms, answers)))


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
