"""A model loaded in SWI-Prolog, and batches of questions to it (see prolog/models.pl)."""

import re
from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

from ilpmorph.engine.swipl import Program, PrologError, request, rows
from ilpmorph.rules.terms import Literal, Term, write
from ilpmorph.runtime.makeup import Makeup
from ilpmorph.runtime.readings import Untagged as Untagged
from ilpmorph.support.errors import IlpmorphError, error_at

# Ctrl-C and other threads wait for the running batch, so batches are short.
_TAGGED_BATCH = 5000
_UNTAGGED_BATCH = 20

INCOMPLETE = "the file is incomplete, perhaps cut short in copying; copy or induce it again"
_MISSING_RUNTIME = re.compile(r"ilp_\w+/\d is not defined|end of file", re.IGNORECASE)


class Firing(NamedTuple):
    """A clause that fired: the line it starts on, the word it got and the word it gave."""

    line: int
    input: str
    output: str


class Derivation(NamedTuple):
    """`guessed` says that the tag was never seen, and is answered by its features."""

    firings: tuple[Firing, ...] = ()
    guessed: bool = False


class TagReading(NamedTuple):
    """The tag that a model takes a question to mean, and a message for each unknown part of it."""

    tag: str
    problems: dict[str, str]


class Runner:
    """Words and tags must be clean: not empty, and without control characters."""

    def __init__(self, text: str, name: str) -> None:
        self._name = name
        try:
            self._program = Program(text)
        except PrologError as error:
            raise IlpmorphError(f"{name}:{_explained(error)}") from None

    def answers(
        self, direction: str, questions: Sequence[tuple[str, str]], as_written: bool = False
    ) -> list[str]:
        """The first answer for each word and tag; empty where there is none."""
        words = "as_written" if as_written else "cleaned"
        return self._line_for_each("answers", questions, direction, words)

    def makeups(self, questions: Sequence[tuple[str, str]]) -> list[Makeup]:
        """What the grammar makes of each lemma under its tag."""
        found = (line.split("\t") for line in self._line_for_each("makeups", questions))
        return [Makeup(name, stem, tuple(changes), own) for name, stem, own, *changes in found]

    def readings(
        self, query: str, words: Sequence[str], limit: int | None, constraint: str = ""
    ) -> list[list[Untagged]]:
        """For each word, the tags and answers of `synthesize` or `analyze` without a tag."""
        readings = []
        for start in range(0, len(words), _UNTAGGED_BATCH):
            text = "\n".join(words[start : start + _UNTAGGED_BATCH]) + "\n"
            reply = self._ask("readings", text, query, constraint, limit or "infinite")
            readings += [_untagged(row) for row in rows(reply)]
        return self._one_each(readings, words)

    def known(self, lemmas: Sequence[str]) -> list[bool]:
        """Whether each lemma is in the model's lexicon."""
        return [mark == "1" for mark in self._ask("known", "\n".join([*lemmas, ""])).split()]

    def likeness(self, words: Sequence[str]) -> list[int]:
        """For each word, the length of the longest ending that it shares with a known lemma."""
        return list(map(int, self._ask("likeness", "\n".join([*words, ""])).split()))

    def tags(self, tags: Sequence[str]) -> list[TagReading]:
        """How the model reads each tag."""
        found = rows(self._ask("tags", "\n".join([*tags, ""])))
        return [TagReading(r[0], dict(zip(r[1::2], r[2::2], strict=True))) for r in found]

    def settings(self) -> list[list[str]]:
        """The rows that settings/2 prints: spelling, tags, and the size of each list."""
        return rows(self._ask("settings", ""))

    def derivation(self, direction: str, word: str, tag: str) -> Derivation:
        """The clauses that lead from a word to its first answer."""
        found = rows(self._ask("derivation", f"{word}\t{tag}", direction))
        firings = (Firing(int(row[1]), row[2], row[3]) for row in found if row[0] == "step")
        return Derivation(tuple(firings), ["guess"] in found)

    def guess(self, direction: str, tag: str) -> str:
        """How an unseen tag is answered from related ones, as a Prolog term; empty if it is not."""
        return self._ask("guess", tag, direction)

    def _line_for_each(
        self, goal: str, questions: Sequence[tuple[str, str]], *arguments: Term
    ) -> list[str]:
        lines = []
        for start in range(0, len(questions), _TAGGED_BATCH):
            text = "\t".join(chain.from_iterable(questions[start : start + _TAGGED_BATCH]))
            lines += self._ask(goal, text, *arguments).split("\n")[:-1]
        return self._one_each(lines, questions)

    def _ask(self, question: str, text: str, *arguments: Term) -> str:
        goal = write(Literal(question, self._program.module, *arguments))
        try:
            return request(f"ilp_models:{goal}", text)
        except PrologError as error:
            raise error_at(self._name, None, _explained(error)) from None

    def _one_each[Answer](self, answers: list[Answer], questions: Sequence[object]) -> list[Answer]:
        if len(answers) != len(questions):
            raise error_at(self._name, None, "a clause prints to standard output; remove that")
        return answers


def _untagged(row: list[str]) -> list[Untagged]:
    fields = zip(*[iter(row)] * 4, strict=False)
    return [Untagged(t, a, float(s) if s else None, k == "known") for t, a, s, k in fields]


def _explained(error: PrologError) -> str:
    return f"{error}: {INCOMPLETE}" if _MISSING_RUNTIME.search(str(error)) else str(error)
