"""SWI-Prolog's word on the user's predicates and on a finished grammar (see prolog/learning.pl)."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ilpmorph.engine.background import WORD, Background, Mode
from ilpmorph.engine.swipl import Program, constant, rows
from ilpmorph.learners.grammar.stems.paradigms import Paradigms
from ilpmorph.learners.grammar.who.conditions import Condition
from ilpmorph.rules.grammar import Grammar
from ilpmorph.rules.grammar_program import DECLARATIONS, SYNTHESIS, rule_sections
from ilpmorph.rules.library import library
from ilpmorph.rules.morphology import Morphology
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import A, Literal, Term, Var, substitute, write

# Ctrl-C waits for the running request.
_BATCH = 20_000
_LONGEST_CHAIN = 3

Answers = dict[int, dict[str, str]]
"""By concept and lemma, the form that a grammar gives; empty where there is none."""


class _Template(NamedTuple):
    """Goals about the lemma A, with constants left open."""

    goals: tuple[Literal, ...] = ()
    constants: tuple[Var, ...] = ()

    def filled_with(self, values: Term) -> Condition:
        assert isinstance(values, tuple)
        bindings = dict(zip(self.constants, values, strict=True))
        return Condition("user", tuple(substitute(goal, bindings) for goal in self.goals))


class Interpreter:
    """Puts questions about many words at once. `facts` are the letter classes."""

    def __init__(self, background: Background, paradigms: Paradigms, facts: str) -> None:
        self._background, self._facts = background, facts
        self._alphabet, self._concepts = paradigms.alphabet, paradigms.concepts

    def conditions(self, lemmas: Sequence[str]) -> list[list[Condition]]:
        """For each lemma, the chains of the user's predicates that hold of it."""
        found: list[list[Condition]] = [[] for _ in lemmas]
        if kinds := list(_chains(_Template(), A, WORD, self._background.modes)):
            question = tuple(Literal("template", A, *kind) for kind in kinds)
            program = self._background.program(self._facts)
            for start, reply in self._ask(program, "conditions", question, lemmas):
                for kind, values, places in rows(reply):
                    condition = kinds[int(kind)].filled_with(constant(values))
                    for place in sorted(set(json.loads(places))):
                        found[start + place].append(condition)
        denials = _denials(dict.fromkeys(condition for of_lemma in found for condition in of_lemma))
        return [
            [*dict.fromkeys(of_lemma), *(no for yes, no in denials.items() if yes not in of_lemma)]
            for of_lemma in found
        ]

    def forms(self, grammar: Grammar | Morphology, lemmas: Mapping[int, Iterable[str]]) -> Answers:
        """`lemmas` are by concept."""
        rules = "".join(rule_sections(grammar, Spelling()))
        program = self._background.program(
            DECLARATIONS + rules + self._facts + library(*SYNTHESIS[2:])
        )
        answers = {}
        for concept, words in lemmas.items():
            replies = self._ask(program, "forms", self._concepts[concept].features, list(words))
            forms = self._alphabet.from_lines("".join(reply for _, reply in replies))
            answers[concept] = dict(zip(words, forms, strict=True))
        return answers

    def _ask(
        self, program: Program, goal: str, question: Term, words: Sequence[str]
    ) -> Iterator[tuple[int, str]]:
        for start in range(0, len(words), _BATCH):
            text = f"{write(question)}\n{self._alphabet.lines(words[start : start + _BATCH])}"
            yield start, self._background.request(f"ilp_learning:{goal}({program.module})", text)


def _denials(conditions: Iterable[Condition]) -> dict[Condition, Condition]:
    """The negation of each plain test of a lemma: it may be the exceptions that fail it."""
    return {
        test: Condition("user", (Literal("not", *test.value),))
        for test in conditions
        if len(test.value) == 1 and test.value[0].arguments == (A,)
    }


def _chains(before: _Template, given: Var, kind: str, modes: Sequence[Mode]) -> Iterator[_Template]:
    """Each way to go on from a variable: `final(A,C)`, then `final(A,C), sound(C,K)`."""
    for mode in modes:
        if {sign for sign in mode.arguments if sign[0] == "+"} != {f"+{kind}"}:
            continue
        fresh = [Var(f"U{len(before.goals)}_{n}") for n in range(len(mode.arguments))]
        slots = list(zip(mode.arguments, fresh, strict=True))
        arguments: list[Term] = [given if sign[0] == "+" else new for sign, new in slots]
        chain = _Template(
            (*before.goals, Literal(mode.name, *arguments)),
            (*before.constants, *(new for sign, new in slots if sign[0] == "#")),
        )
        yield chain
        for sign, new in slots:
            if sign[0] == "-" and len(chain.goals) < _LONGEST_CHAIN:
                yield from _chains(chain, new, sign[1:], modes)
