"""Guessing a form letter by letter, from what all the tags have in common.

Counting rewrites fails when each tag has few examples, or when a prefix, a stem change and an
ending vary independently. A transducer learns each of those once (after Makarov and Clematide
2018). It only supplies examples for the search: none of it goes into the model.
"""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence

import numpy as np

from ilpmorph.learners.covering.completion import tapes
from ilpmorph.learners.covering.completion.clues import Clues, Script, Witness
from ilpmorph.learners.covering.completion.network import UNKNOWN, Cases, Network
from ilpmorph.learners.covering.completion.tapes import COPY, DELETE, END, FIRST_LETTER, Tape, Tapes
from ilpmorph.learners.covering.drafting import Column
from ilpmorph.support.numerics import Array, one_thread
from ilpmorph.tags.tagset import Concept

_MAX_LENGTH = 60
_MAX_FEATURES = 300
_STEPS_AT_1000 = 1500
_MAX_STEPS = 5000
_HIDING_AT_1000 = 0.25
_MAX_HIDING = 0.45
_BATCH = 1000


class Transducer:
    def __init__(self, table: Mapping[Concept, Column], vowels: Collection[str]) -> None:
        examples = [
            Witness(lemma, forms[0], concept)
            for concept, column in table.items()
            for lemma, forms in column.items()
            if max(len(lemma), len(forms[0])) <= _MAX_LENGTH
        ]
        self._clues = Clues(examples)
        self._thousands = len(examples) / 1000
        self._letters = sorted({x for example in examples for x in example.lemma + example.form})
        self._numbers = {x: n for n, x in enumerate(self._letters, FIRST_LETTER)} | {"": DELETE}
        self._is_vowel = np.array([False] * FIRST_LETTER + [x in vowels for x in self._letters])
        uses = Counter(feature for concept in table for feature in _features(concept))
        self._features = features = sorted(x for x, _ in uses.most_common(_MAX_FEATURES))
        others = np.zeros(tapes.EXTRA_SYMBOLS + self._clues.pattern_count)
        kinds = np.concatenate([2.0 * self._is_vowel - 1, others])
        self._network = Network(kinds, len(tapes.DISPENSABLE), len(features), len(self._is_vowel))
        if examples:
            self._train(examples, {concept.name: self._tag(concept) for concept in table})

    def guesses(self, lemmas: Sequence[str], concept: Concept) -> list[tuple[str, float]]:
        """For each lemma a form and its strength, which is 0 if there is no guess. It grows with
        the form's probability, and with the number of examples."""
        with one_thread():
            batches = (lemmas[start : start + _BATCH] for start in range(0, len(lemmas), _BATCH))
            return [guess for batch in batches for guess in self._decode(batch, concept)]

    def _train(self, examples: Sequence[Witness], tags: Mapping[str, Array]) -> None:
        scripts = [self._actions(example.script) for example in examples]
        lengths = np.array([len(script) for script in scripts])
        words = self._tapes([(example.lemma, example.concept) for example in examples])
        steps = []
        for step in range(lengths.max()):
            rows = np.flatnonzero(lengths > step)
            actions = np.array([scripts[row][step] for row in rows])
            steps.append((words.view(rows), actions, rows))
            words.advance(rows, actions)
        views, actions, owners = map(np.concatenate, zip(*steps, strict=True))
        its_tags = np.array([tags[example.concept.name] for example in examples])
        hiding = min(_HIDING_AT_1000 * self._thousands**-0.25, _MAX_HIDING) * tapes.DISPENSABLE
        rounds = min(round(_STEPS_AT_1000 * self._thousands**0.5), _MAX_STEPS)
        self._network.fit(Cases(views, actions, owners, its_tags), hiding, rounds)

    def _actions(self, script: Script) -> list[int]:
        actions: list[int] = []
        moves = [*(COPY if is_kept else DELETE for is_kept in script.kept), END]
        for inserted, move in zip(script.inserted, moves, strict=True):
            actions += [*map(self._numbers.__getitem__, inserted), move]
        return actions

    def _decode(self, lemmas: Sequence[str], concept: Concept) -> list[tuple[str, float]]:
        """Each step takes the likeliest action that is possible."""
        words, tag = self._tapes([(lemma, concept) for lemma in lemmas]), self._tag(concept)[None]
        rows, odds = np.arange(len(lemmas)), np.ones(len(lemmas))
        written = np.zeros((len(lemmas), 2 * _MAX_LENGTH), dtype=int)
        for step in range(written.shape[1]):
            choices, is_read = self._network.odds(words.view(rows), tag), words.is_read(rows)
            choices[is_read, :END] = choices[~is_read, END] = choices[:, UNKNOWN] = 0
            actions = choices.argmax(axis=1)
            odds[rows] *= choices.max(axis=1)
            written[rows, step] = words.advance(rows, actions)
            if not len(rows := rows[actions != END]):
                break
        odds[rows] = odds[(written == UNKNOWN).any(axis=1)] = 0
        spelled = [""] * FIRST_LETTER + self._letters
        forms = ["".join([spelled[n] for n in row]) for row in written[:, :step].tolist()]
        strengths = odds**2 * self._thousands**0.45 * written.any(axis=1)
        return list(zip(forms, strengths.tolist(), strict=True))

    def _tapes(self, questions: Sequence[tuple[str, Concept]]) -> Tapes:
        found = [self._tape(*question) for question in questions]
        return Tapes(found, self._is_vowel, self._numbers.get(" ", -1))

    def _tape(self, lemma: str, concept: Concept) -> Tape:
        number = self._numbers.get
        witnesses = self._clues.witnesses(lemma, concept)
        nearest, anywhere = (
            {place: number(x, UNKNOWN) for w in some[::-1] for place, x in w.changes.items()}
            for some in (witnesses[:1], witnesses)
        )
        letters = [number(x, UNKNOWN) for x in lemma]
        return Tape(letters, self._clues.numbers(witnesses), (nearest, anywhere))

    def _tag(self, concept: Concept) -> Array:
        own = _features(concept)
        return np.array([feature in own for feature in self._features], dtype=np.float32)


def _features(concept: Concept) -> list[str]:
    """The empty feature, which every tag has, gives the network its biases."""
    return ["", *(part for feature in concept.features for part in feature.split("+"))]
