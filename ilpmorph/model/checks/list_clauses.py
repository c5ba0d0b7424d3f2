"""Checking the clauses of decision lists, such as `syn_n0fsg`."""

import re
from functools import cached_property

from ilpmorph.model.checks.vocabulary import Slip, Vocabulary, hint
from ilpmorph.rules.terms import Literal
from ilpmorph.runtime.program import Program, Statement, predicate_of

_HEAD = re.compile(r"^([a-z]\w*)\(", re.MULTILINE)
_ARITIES = {"split": 3, "=": 2}
"""Of the goals whose lists are all words."""


class ListCheck:
    """A goal that the model does not define may be one of Prolog's, so only near misses count."""

    def __init__(self, program: Program, vocabulary: Vocabulary, text: str) -> None:
        self._program, self._vocabulary, self._text = program, vocabulary, text
        self._concepts = {f"{way}_{x}" for way in ("syn", "ana") for x in vocabulary.tags.named}
        self._fine = {"=", "!", *program.built_in, *program.statements}
        self._fine.update(map(predicate_of, program.unread))

    def check(self, name: str, clause: Statement) -> None:
        """Raises `Slip`."""
        if name not in self._concepts and name not in self._called:
            cure = hint(name, self._concepts) or "; name it after an ilp_concept"
            raise Slip(f"{name} is for no tag of the model, and nothing calls it{cure}")
        words = list(clause.arguments)
        for goal in (goal for goal in clause.body if isinstance(goal, Literal)):
            self._goal(goal)
            if goal.name == "split" or goal.name == "=" and goal.arguments[0] in clause.arguments:
                words += goal.arguments
            elif goal.name == "=":
                words += [side for side in goal.arguments if isinstance(side, tuple)]
        for word in words:
            if isinstance(word, tuple | str):
                self._vocabulary.letters(word, has_variables=True)

    def _goal(self, goal: Literal) -> None:
        if goal.arity != (wanted := _ARITIES.get(goal.name, goal.arity)):
            raise Slip(f"{goal.name} takes {wanted} arguments; write it like split(A,Stem,[e,s])")
        if goal.name not in self._fine:
            if goal.name not in self._defined and (meant := hint(goal.name, self._defined)):
                raise Slip(f"the model does not define {goal.name}{meant}")
            self._fine.add(goal.name)

    @cached_property
    def _defined(self) -> set[str]:
        return set(_HEAD.findall(self._text))

    @cached_property
    def _called(self) -> set[str]:
        """The lists that are named anywhere but at the start of a line."""
        return set(re.findall(r"(?<![\n\w])(?:syn|ana)_\w+", self._text))
