"""Guessing a form letter by letter, from what all the tags have in common.

Counting rewrites fails when each tag has few examples, or when a prefix, a stem change and an
ending vary independently. A transducer learns each of those once (after Makarov and Clematide
2018). It only supplies examples for the search: none of it goes into the model.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import batched

import numpy as np

from ilpmorph.learners.grammar.guesses.completion import tapes
from ilpmorph.learners.grammar.guesses.completion.cells import Guess, Question, Table
from ilpmorph.learners.grammar.guesses.completion.network import UNKNOWN, Cases, Network
from ilpmorph.learners.grammar.guesses.completion.other_forms import Form, OtherForms, Script
from ilpmorph.learners.grammar.guesses.completion.tapes import (
    COPY,
    DELETE,
    END,
    FIRST_LETTER,
    Tape,
    Tapes,
)
from ilpmorph.support.numerics import Array, one_thread

_MAX_LENGTH = 60
_MAX_FEATURES = 300
_STEPS_AT_1000 = 3000
_MAX_STEPS = 6000
_HIDING_AT_1000 = 0.25
_SHARE_ALONE = 0.5
_MAX_HIDING = 0.45
_BATCH = 1000


def transduced(
    source: Table | Transducer, questions: Sequence[Question]
) -> tuple[Transducer, list[Guess]]:
    """The transducer, trained first if need be, and its form for each question. Where it has none,
    the probability is 0."""
    with one_thread():
        transducer = source if isinstance(source, Transducer) else Transducer(source)
        batches = batched(questions, _BATCH, strict=False)
        return transducer, [guess for batch in batches for guess in transducer.guesses(batch)]


class Transducer:
    """Trained on a table's attested forms as it is made."""

    def __init__(self, table: Table) -> None:
        examples = [
            Form(lemma, form, cell)
            for cell, column in enumerate(table.columns)
            for lemma, form in column.items()
            if max(len(lemma), len(form)) <= _MAX_LENGTH
        ]
        self._others = OtherForms(examples, table.features)
        self._thousands = len(examples) / 1000
        self._letters = sorted({x for example in examples for x in example.lemma + example.form})
        self._numbers = {x: n for n, x in enumerate(self._letters, FIRST_LETTER)} | {"": DELETE}
        self._is_vowel = np.array(
            [False] * FIRST_LETTER + [x in table.vowels for x in self._letters]
        )
        uses = Counter(feature for tag in table.features for feature in sorted(tag))
        features = sorted(x for x, _ in uses.most_common(_MAX_FEATURES))
        # A feature that every tag has gives the network its biases.
        rows = [[True, *(x in tag for x in features)] for tag in table.features]
        self._tags = np.array(rows, dtype=np.float32)
        others = np.zeros(tapes.EXTRA_SYMBOLS + self._others.pattern_count)
        kinds = np.concatenate([2.0 * self._is_vowel - 1, others])
        self._network = Network(
            kinds, len(tapes.DISPENSABLE), 1 + len(features), len(self._is_vowel)
        )
        if examples:
            self._train(examples)

    def _train(self, examples: Sequence[Form]) -> None:
        scripts = [self._actions(example.script) for example in examples]
        lengths = np.array([len(script) for script in scripts])
        words = self._tapes(
            [Question(example.lemma, example.cell) for example in examples], self._alone(examples)
        )
        steps = []
        for step in range(lengths.max()):
            rows = np.flatnonzero(lengths > step)
            actions = np.array([scripts[row][step] for row in rows])
            steps.append((words.view(rows), actions, rows))
            words.advance(rows, actions)
        views, actions, owners = map(np.concatenate, zip(*steps, strict=True))
        tags = self._tags[[example.cell for example in examples]]
        hiding = min(_HIDING_AT_1000 * self._thousands**-0.25, _MAX_HIDING) * tapes.DISPENSABLE
        rounds = min(round(_STEPS_AT_1000 * self._thousands**0.5), _MAX_STEPS)
        self._network.fit(Cases(views, actions, owners, tags), hiding, rounds)

    def _alone(self, examples: Sequence[Form]) -> Array:
        """The examples that are shown no other forms. In full tables none would be alone, and
        the network would not learn what to do with a new lemma."""
        forms = Counter(example.lemma for example in examples)
        single = sum(count == 1 for count in forms.values()) / len(examples)
        return np.random.default_rng(0).random(len(examples)) < _SHARE_ALONE - single

    def _actions(self, script: Script) -> list[int]:
        actions: list[int] = []
        moves = [*(COPY if is_kept else DELETE for is_kept in script.kept), END]
        for inserted, move in zip(script.inserted, moves, strict=True):
            actions += [*map(self._numbers.__getitem__, inserted), move]
        return actions

    def guesses(self, questions: Sequence[Question]) -> list[Guess]:
        """Each step takes the likeliest action that is possible."""
        words, tags = (
            self._tapes(questions, [False] * len(questions)),
            self._tags[[cell for _, cell in questions]],
        )
        rows, odds = np.arange(len(questions)), np.ones(len(questions))
        written = np.zeros((len(questions), 2 * _MAX_LENGTH), dtype=int)
        for step in range(written.shape[1]):
            choices, is_read = self._network.odds(words.view(rows), tags[rows]), words.is_read(rows)
            choices[is_read, :END] = choices[~is_read, END] = choices[:, UNKNOWN] = 0
            actions = choices.argmax(axis=1)
            odds[rows] *= choices.max(axis=1)
            written[rows, step] = words.advance(rows, actions)
            if not len(rows := rows[actions != END]):
                break
        odds[rows] = odds[(written == UNKNOWN).any(axis=1)] = 0
        spelled = [""] * FIRST_LETTER + self._letters
        forms = ["".join([spelled[n] for n in row]) for row in written[:, :step].tolist()]
        return list(map(Guess, forms, (odds * written.any(axis=1)).tolist(), strict=True))

    def _tapes(self, questions: Sequence[Question], alone: Iterable[bool]) -> Tapes:
        found = [self._tape(*q, is_alone) for q, is_alone in zip(questions, alone, strict=True)]
        return Tapes(found, self._is_vowel, self._numbers.get(" ", -1))

    def _tape(self, lemma: str, cell: int, is_alone: bool) -> Tape:
        number = self._numbers.get
        forms = [] if is_alone else self._others.of(lemma, cell)
        nearest, anywhere = (
            {place: number(x, UNKNOWN) for w in some[::-1] for place, x in w.changes.items()}
            for some in (forms[:1], forms)
        )
        letters = [number(x, UNKNOWN) for x in lemma]
        return Tape(letters, self._others.numbers(forms), (nearest, anywhere))
