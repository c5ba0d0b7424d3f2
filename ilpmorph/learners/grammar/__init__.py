"""The default learner: a grammar as a book states it, for all tags and both directions.

Its steps, which docs/default-learner.md walks through:

1. `stems/`: the corpus as tables, each lemma's stem, and the sounds.
2. `guesses/`: forms for the empty cells.
3. `cuts/`: each form as a stem between affixes.
4. `search`: `classes/` and `changes/` by turns, with `who/` for the members of each.
5. `slots/`, where a row of affixes is shorter than a table.
6. `lexicon/` and `writing/`: the entries, and the model's facts.

All of them weigh their choices by `costs`.
"""

import random
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from operator import itemgetter

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.cuts import cuts_of
from ilpmorph.learners.grammar.cuts.parts_of_speech import Corpus, PartOfSpeech, parts_of_speech
from ilpmorph.learners.grammar.guesses import guessed_examples
from ilpmorph.learners.grammar.interpreter import Answers, Interpreter
from ilpmorph.learners.grammar.search import Findings, search
from ilpmorph.learners.grammar.stems.paradigms import Example, Paradigms
from ilpmorph.learners.grammar.stems.sounds import Sounds
from ilpmorph.learners.grammar.writing import morphology_of
from ilpmorph.learners.grammar.writing.names import Names
from ilpmorph.learners.task import Task
from ilpmorph.rules.grammar import Irregular
from ilpmorph.rules.morphology import Morphology
from ilpmorph.rules.program import Theory
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.numerics import one_thread
from ilpmorph.support.workers import Workers

_SAMPLE_FOR_SOUNDS = 3000
_MOST_ALIGNED = 45_000


def learn(task: Task, workers: Workers) -> Theory:
    """A grammar that gives every attested form."""
    for name in task.settings:
        raise IlpmorphError(f"the default learner has no setting {name!r}")
    if not task.background.has_letter_classes:
        task.background.require_modes()
    with one_thread():
        paradigms, sounds = prepared(task)
        sample = _spread(paradigms.attested, _MOST_ALIGNED)
        guessed = guessed_examples(paradigms, sounds, sample, workers)
        grammar = grammar_of(task, paradigms, sounds, sample, guessed, workers)
    return Theory([], sounds.facts(grammar.sounds), grammar=grammar)


def prepared(task: Task) -> tuple[Paradigms, Sounds]:
    """The corpus as tables, and what its letters do."""
    paradigms = Paradigms(task)
    sounds = Sounds(paradigms, task.background)
    paradigms.find_stems(paradigms.attested, sounds.vowels)
    sample = paradigms.attested[:: 1 + len(paradigms.attested) // _SAMPLE_FOR_SOUNDS]
    sounds.find_alternations(paradigms.suffixed(sample, cuts_of(paradigms.pairs(sample))))
    return paradigms, sounds


def grammar_of(
    task: Task,
    paradigms: Paradigms,
    sounds: Sounds,
    sample: Sequence[Example],
    guessed: dict[Example, float],
    workers: Workers,
) -> Morphology:
    """SWI-Prolog has the last word: each attested form that it does not derive is listed."""
    if guessed:
        paradigms.find_stems([*sample, *guessed], sounds.vowels)
    interpreter = Interpreter(task.background, paradigms, sounds.facts())
    own = interpreter.conditions([lexeme.lemma for lexeme in paradigms.lexemes])
    weights = {example: costs.weight_of_a_guess(odds) for example, odds in guessed.items()}
    corpus = Corpus(paradigms, sounds, sample, weights, own, task.lexicon)
    parts = list(parts_of_speech(corpus))
    findings = zip(parts, workers.map("Searching", partial(_searched, sounds), parts), strict=True)
    grammar = morphology_of(paradigms, sounds, Names(paradigms.alphabet, task.spelling), findings)
    grammar = replace(grammar, uses_lexicon=task.lexicon)
    answers = interpreter.forms(grammar, dict(enumerate(paradigms.forms)))
    return replace(grammar, irregulars=sorted(_irregular_forms(paradigms, answers)))


def _searched(sounds: Sounds, part: PartOfSpeech) -> Findings:
    with one_thread():
        return search(part, sounds)


def _irregular_forms(paradigms: Paradigms, answers: Answers) -> Iterator[Irregular]:
    """Each cell that does not get just its attested form."""
    letters = paradigms.alphabet.letters
    for concept, column in enumerate(paradigms.forms):
        tag = paradigms.concepts[concept].tags[0]
        for lemma, forms in column.items():
            if forms != (answers[concept][lemma],):
                yield Irregular(letters(lemma), tag, tuple(map(letters, forms)))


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
