"""A model as the rest of the package uses it. Users get the smaller `Model`, which wraps it."""

import os
import re
import threading
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property

from ilpmorph.corpus.source import log
from ilpmorph.corpus.triple import clean
from ilpmorph.engine.runner import INCOMPLETE, Derivation, Runner, TagReading, Untagged
from ilpmorph.engine.swipl import NoPrologError, has_prolog
from ilpmorph.model.checks import endless_fact, fault_behind, faults
from ilpmorph.model.descriptions import Descriptions
from ilpmorph.model.features import Features
from ilpmorph.model.outline import DIRECTION_NAMES, Outline
from ilpmorph.model.own_clauses import OwnClauses, own_clauses
from ilpmorph.model.python_runner import PythonRunner
from ilpmorph.model.text import ModelText
from ilpmorph.rules.program import END, END_PROMISE, FORMAT_VERSION, HEADER
from ilpmorph.runtime.answers import PythonModel
from ilpmorph.runtime.lemmas import Lemmas
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.makeup import Makeup
from ilpmorph.runtime.parsing import Parse, best_of
from ilpmorph.runtime.program import Program, Unsupported
from ilpmorph.support.errors import IlpmorphError, error_at

_MAX_REMEMBERED = 100_000
_MAX_FAULTS = 10

Question = tuple[str, str]
"""A word and a tag."""


class LoadedModel:
    """Python answers what it can, and Prolog the rest. Each reads the text when first asked.
    `name` stands for the model in errors.

    A `direction` is `syn`, from lemma to form, or `ana`, from form to lemma.
    """

    def __init__(self, text: str, name: str) -> None:
        version = re.search(rf"^{HEADER} (\d+)", text, re.MULTILINE)
        if not version:
            raise error_at(name, 1, f"not a model: no line says `{HEADER} {FORMAT_VERSION}`")
        if int(version[1]) > FORMAT_VERSION:
            raise error_at(name, 1, f"a model of format {version[1]} needs a newer ilpmorph")
        if END_PROMISE in text and END not in text:
            raise error_at(name, None, INCOMPLETE)
        self.text, self.name = text, name
        self.format = int(version[1])
        self._tags: dict[str, TagReading] = {}
        self._remembered: dict[str, dict[Question, str | None]] = {"syn": {}, "ana": {}}
        self._lock = threading.Lock()

    def __reduce__(self) -> tuple[type, tuple[str, str]]:
        """Another process gets the text, and reads it anew."""
        return LoadedModel, (self.text, self.name)

    @cached_property
    def outline(self) -> Outline:
        """The model's spelling, concepts and directions."""
        return Outline(self._run(lambda runner: runner.settings()))

    @cached_property
    def descriptions(self) -> Descriptions:
        """The facts of format 3 in words."""
        return Descriptions(ModelText(self.text), self.outline)

    def require(self, direction: str) -> None:
        """Refuse a direction that the model has no rules for."""
        if direction not in DIRECTION_NAMES:
            raise IlpmorphError(f"unknown direction {direction!r}; choose syn or ana")
        if direction not in self.outline.directions:
            cure = "induce it with --direction both"
            raise error_at(self.name, None, f"has no {DIRECTION_NAMES[direction]} rules; {cure}")

    def answers(self, direction: str, questions: Iterable[Question]) -> list[str | None]:
        """The first answer to each question: `("miza", "Ncfsg")` gives `mize` in synthesis.

        Running text repeats itself, so only new questions are worked out.
        """
        self.require(direction)
        questions = list(map(tuple, questions))  # type: ignore[arg-type]
        with self._lock:
            remembered = self._remembered[direction]
            if len(remembered) > _MAX_REMEMBERED:
                remembered.clear()
            new = [question for question in dict.fromkeys(questions) if question not in remembered]
            remembered.update(zip(new, self._ask(direction, new), strict=True))
            return list(map(remembered.__getitem__, questions))

    def parses(self, words: Sequence[str], guessing: bool = True) -> list[list[Parse]]:
        """For each clean word, the readings of known lemmas, or else if `guessing` a few others."""
        self.require("ana")

        def ask(runner: Runner | PythonRunner) -> list[list[Parse]]:
            if isinstance(runner, PythonRunner) and self.outline.has_grammar:
                return runner.parses(words, guessing)
            found = runner.readings("analyze", words, None)
            return [best_of(*pair, guessing) for pair in zip(words, found, strict=True)]

        return self._run(ask)

    @cached_property
    def features(self) -> Features:
        """The features of each tag by name."""
        return Features(self.outline)

    def answers_as_written(self, direction: str, questions: Sequence[Question]) -> list[str | None]:
        """`answers` for clean words whose capitals the caller has settled."""
        self.require(direction)
        respelled = [(self.outline.respelled(word), tag) for word, tag in questions]
        answers = self._run(lambda runner: runner.answers(direction, respelled, True))
        return [answer or None for answer in answers]

    def read_tags(self, tags: Iterable[str]) -> dict[str, TagReading]:
        """What the model takes each tag to mean: `v;prs` is `V;PRS`."""
        tags = list(dict.fromkeys(tags))
        if new := [tag for tag in tags if tag not in self._tags]:
            readings = self._run(lambda runner: runner.tags([*map(clean_or_empty, new)]))
            self._tags.update(zip(new, readings, strict=True))
        return {tag: self._tags[tag] for tag in tags}

    def tagged_answers(
        self, direction: str, word: str, limit: int | None = None, constraint: str = ""
    ) -> list[Untagged]:
        """Each tag and answer for a clean word without a tag: its table, or its readings."""
        query = "synthesize" if direction == "syn" else "analyze"
        if constraint:
            return self.prolog.readings(query, [word], limit, constraint)[0]
        return self._run(lambda runner: runner.readings(query, [word], limit))[0]

    def tables(self, lemmas: Sequence[str]) -> list[list[Untagged]]:
        """The table of each of many clean lemmas."""
        return self._run(lambda runner: runner.readings("synthesize", lemmas, None))

    def known(self, lemmas: Sequence[str]) -> list[bool]:
        """Whether each clean lemma was seen in training or taught."""
        return self._run(lambda runner: runner.known(lemmas))

    def lemmas(self) -> list[str]:
        """Those of training and of lessons, in order."""
        try:
            alphabet, keys = Alphabet(self.program), Lemmas(self.program).all
        except Unsupported as problem:
            message = f"cannot list the lemmas, as {problem}"
            raise error_at(self.name, problem.line, message) from None
        return sorted(alphabet.word(alphabet.from_key(key)) for key in keys)

    def likeness(self, words: Sequence[str]) -> list[int]:
        """For each clean word, how many of its last letters it shares with a known lemma."""
        return self.prolog.likeness(words)

    def derivation(self, direction: str, word: str, tag: str) -> Derivation:
        """The clauses that answer a clean word and tag."""
        return self.prolog.derivation(direction, word, tag)

    def makeups(self, questions: Sequence[Question]) -> list[Makeup]:
        """For each clean lemma and tag, its class, stem and changes by the grammar's rules."""
        return self._run(lambda runner: runner.makeups(questions))

    def guess(self, direction: str, tag: str) -> str:
        """The Prolog term by which an unseen tag follows related ones; empty if there is none."""
        return self.prolog.guess(direction, tag)

    @cached_property
    def prolog(self) -> Runner:
        """The model in SWI-Prolog, which is what it means."""
        return Runner(self.text, self.name)

    @cached_property
    def python(self) -> PythonModel | None:
        """The model in Python; None if it has Prolog of its own. One whose runtime is not this
        release's is left to that runtime, if there is a Prolog to run it."""
        if os.environ.get("ILPMORPH_ENGINE") == "prolog":
            return None
        program, has_our_runtime = self._own_clauses
        if program.unread or not has_our_runtime and has_prolog():
            return None
        if not has_our_runtime:
            log.warning("%s: without SWI-Prolog, this release's runtime answers for it", self.name)
        try:
            return PythonModel(program)
        except Unsupported:
            return None

    def check(self) -> None:
        """Refuse a broken model, and warn of the slips that an edit by hand has left."""
        if fault := endless_fact(self.program):
            raise error_at(self.name, *fault)
        _ = self.outline
        found = faults(self.program, self.text)
        for line, message in found[:_MAX_FAULTS]:
            log.warning("%s:%d: %s", self.name, line, message)
        if more := found[_MAX_FAULTS:]:
            log.warning("%s: %d more faults, from line %d on", self.name, len(more), more[0].line)

    @property
    def program(self) -> Program:
        """The model's own facts and lists, without its runtime."""
        return self._own_clauses.program

    @cached_property
    def _own_clauses(self) -> OwnClauses:
        return own_clauses(self.text)

    def _run[Result](self, ask: Callable[[Runner | PythonRunner], Result]) -> Result:
        line, reason = None, "it has Prolog of its own"
        try:
            if self.python:
                return ask(PythonRunner(self.python))
        except Unsupported as problem:
            line, reason = problem.line, str(problem)
        except RecursionError:
            reason = "its lists call each other without end"
        try:
            return ask(self.prolog)
        except NoPrologError as error:
            raise error_at(self.name, line, f"needs Prolog, since {reason}. {error}") from None
        except IlpmorphError as error:
            if fault := fault_behind(str(error), self.program, self.text, line):
                raise error_at(self.name, *fault) from None
            raise

    def _ask(self, direction: str, questions: list[Question]) -> list[str | None]:
        cleaned = [(clean_or_empty(word), clean_or_empty(tag)) for word, tag in questions]
        answers = self._run(lambda runner: runner.answers(direction, cleaned))
        return [answer or None for answer in answers]


def clean_or_empty(text: str) -> str:
    """A word or tag fit to ask about. A blank one is no error: it merely has no answer."""
    if not isinstance(text, str):
        raise IlpmorphError(f"a word or tag must be text, not {text!r}")
    try:
        return clean(text)
    except ValueError as problem:
        if text.strip():
            raise IlpmorphError(str(problem)) from None
        return ""
