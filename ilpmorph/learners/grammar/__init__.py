"""The default learner: one grammar for all tags and both directions, as short as it can find.

docs/default-learner.md walks through it.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ilpmorph.learners.grammar.analogies import guessed_examples, suffixed
from ilpmorph.learners.grammar.classes import Costs
from ilpmorph.learners.grammar.examples import labelled
from ilpmorph.learners.grammar.knobs import K, lap, cached
from ilpmorph.learners.grammar.lists import learn_lists
from ilpmorph.learners.grammar.oracle import Oracle
from ilpmorph.learners.grammar.paradigms import Paradigms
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


def learn(task: Task, workers: Workers) -> Theory:
    """A grammar that gives every attested form."""
    for name in task.settings:
        raise IlpmorphError(f"the default learner has no setting {name!r}")
    if not task.background.has_letter_classes:
        task.background.require_modes()
    with one_thread():
        paradigms, sounds = prepared(task)
        lap("prep")
        oracle = Oracle(task.background, paradigms.alphabet, sounds.facts())
        grammar = _regular(task, paradigms, sounds, oracle, workers)
    irregulars = sorted(_irregulars(paradigms, grammar, oracle))
    lap("check")
    return Theory([], sounds.facts(), grammar=replace(grammar, irregulars=irregulars))


def prepared(task: Task) -> tuple[Paradigms, Sounds]:
    """The corpus as tables, and what its letters do."""
    paradigms = Paradigms(task)
    sounds = Sounds(paradigms, task.background)
    sample = paradigms.attested[:: 1 + len(paradigms.attested) // _SAMPLE_FOR_SOUNDS]
    sounds.find_alternations(suffixed(paradigms, sample))
    return paradigms, sounds


def _regular(
    task: Task, paradigms: Paradigms, sounds: Sounds, oracle: Oracle, workers: Workers
) -> Grammar:
    attested = paradigms.attested
    guessed, odds = guessed_examples(paradigms, sounds, attested, workers)
    lap("guess")
    weights = np.concatenate([np.ones(len(attested)), odds])
    blocks, rows = labelled(paradigms, sounds, [*attested, *guessed], weights, len(attested))
    lap("label")
    own = oracle.conditions([lexeme.lemma for lexeme in paradigms.lexemes])
    problems = Problems(paradigms, sounds, blocks, rows, own, paradigms.known * task.lexicon)
    lists = learn_lists(problems, Costs(K("cost", 1.0), K("entry", 0.7)), workers)
    lap("lists")
    writer = Writer(paradigms, problems, lists, task.spelling)
    return Grammar(writer.rules(), list(sounds.rules()), list(writer.entries()), (), task.lexicon)


def _irregulars(paradigms: Paradigms, grammar: Grammar, oracle: Oracle) -> Iterator[Irregular]:
    """SWI-Prolog runs the grammar, and the lexicon gets the attested forms that it misses."""
    columns = list(zip(paradigms.concepts, paradigms.forms, strict=True))
    answers = oracle.forms(grammar, [(concept.features, list(its)) for concept, its in columns])
    letters = paradigms.alphabet.letters
    for (concept, column), its in zip(columns, answers, strict=True):
        for (lemma, forms), answer in zip(column.items(), its, strict=True):
            if forms != (answer,):
                yield Irregular(letters(lemma), concept.tags[0], tuple(map(letters, forms)))
