"""A clause of a decision list as Python code. Each goal is an `if`, or a `for` if it may have
several answers, and the goals after it are nested inside."""

from collections.abc import Callable, Hashable, Iterable
from typing import Protocol

from ilpmorph.rules.parser import CUT
from ilpmorph.rules.terms import Literal, Term, Var, write
from ilpmorph.runtime.goals import BUILT_IN, window_of
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import Program, Statement, Unsupported, items
from ilpmorph.runtime.source import Compiler, indented

Answers = Callable[[str], Iterable[str]]


class Surroundings(Protocol):
    """What a clause may call in its model."""

    program: Program
    alphabet: Alphabet
    compiler: Compiler

    def lexical_test(self, goal: Literal) -> Callable[[str], bool] | None: ...

    def callee(self, goal: Literal, guesses: dict[Term, Term]) -> Answers | None: ...


class ClauseCode:
    """The input is in `word`. An answer is given by `verb`, which is `return` or `yield`."""

    def __init__(self, clause: Statement, model: Surroundings, verb: str) -> None:
        self._model, self._verb = model, verb
        self._bound: dict[Term, str] = {}
        self._guesses: dict[Term, Term] = {}
        word, self._answer = clause.arguments
        self.lines = self._binding(word, "word", lambda: self._goals(clause.body))

    def _goals(self, goals: tuple[Term, ...]) -> list[str]:
        if not goals:
            return [f"{self._verb} {self._word(self._answer)}"]
        return self._goal(goals[0], lambda: self._goals(goals[1:]))

    def _goal(self, goal: Term, rest: Callable[[], list[str]]) -> list[str]:
        match goal:
            case "true" | "fail":
                return _when(str(goal == "true"), rest())
            case Literal("=", (left, right)):
                left, right = (right, left) if self._is_free(right) else (left, right)
                return self._binding(left, self._word(right), rest)
            case Literal("split", (whole, front, back)) if "split" in self._model.program.built_in:
                return self._split(whole, front, back, rest)
            case Literal("member", (answer, tuple(words))):
                return self._each(answer, f"[{', '.join(map(self._word, words))}]", rest)
            case Literal("\\+", (inner,)) if inner != CUT:
                bound, found = dict(self._bound), self._fresh()
                search = self._goal(inner, lambda: [f"{found} = True"])
                self._bound = bound | {found: found}
                return [f"{found} = False", *search, *_when(f"not {found}", rest())]
            case Literal("ilp_taught_guess", (name, Var() as guess)):
                found_guesses = dict(self._model.program.rows("ilp_taught_guess"))
                self._guesses[guess] = found_guesses.get(name, guess)
                return rest()
            case Literal():
                return [*rest(), "return"] if goal == CUT else self._call(goal, rest)
        raise Unsupported(f"it calls {write(goal)}")

    def _call(self, goal: Literal, rest: Callable[[], list[str]]) -> list[str]:
        name = self._model.compiler.constant
        if test := self._model.lexical_test(goal):
            return _when(f"{name(test)}({self._word(goal.arguments[0])})", rest())
        if callee := self._model.callee(goal, self._guesses):
            *_, word, answer = goal.arguments
            return self._each(answer, f"{name(callee)}({self._word(word)})", rest)
        kinds, function = BUILT_IN.get(goal.name, ((), None))
        if len(kinds) != goal.arity or goal.name not in self._model.program.built_in:
            raise Unsupported(f"it calls {goal.name}/{goal.arity}")
        given = [x for x in zip(kinds, goal.arguments, strict=True) if x[0] != "answer"]
        call = f"{name(function)}({', '.join(self._input(*its) for its in given)})"
        if kinds[-1] != "answer":
            return _when(call, rest())
        found = self._fresh()
        return _when(
            f"({found} := {call}) is not None", self._binding(goal.arguments[-1], found, rest)
        )

    def _input(self, kind: str, term: Term) -> str:
        alphabet = self._model.alphabet
        constants: dict[str, Callable[[], Hashable]] = {
            "words": lambda: tuple(map(alphabet.string, items(term))),
            "window": lambda: window_of(term, self._model.program, alphabet),
            "class": lambda: alphabet.of_class(term),
            "classes": lambda: tuple(map(alphabet.of_class, items(term))),
        }
        if kind in constants:
            return self._model.compiler.constant(constants[kind]())
        return str(term) if kind == "number" and isinstance(term, int) else self._word(term)

    def _split(
        self, whole: Term, front: Term, back: Term, rest: Callable[[], list[str]]
    ) -> list[str]:
        """Neither part is empty, and the shortest front comes first."""
        if not (self._is_free(front) or self._is_free(back)):
            first, second = self._word(front), self._word(back)
            return _when(f"{first} and {second}", self._binding(whole, f"{first} + {second}", rest))
        word = self._word(whole)
        if self._is_free(front) and self._is_free(back):
            place = self._fresh()
            inner = self._binding(
                front, f"{word}[:{place}]", lambda: self._binding(back, f"{word}[{place}:]", rest)
            )
            return [f"for {place} in range(1, len({word})):", *indented(inner)]
        known, free = (back, front) if self._is_free(front) else (front, back)
        part = self._word(known)
        has, remove = (
            ("endswith", "removesuffix") if known is back else ("startswith", "removeprefix")
        )
        test = f"{word}.{has}({part}) and {part} and {word} != {part}"
        return _when(test, self._binding(free, f"{word}.{remove}({part})", rest))

    def _each(self, term: Term, words: str, rest: Callable[[], list[str]]) -> list[str]:
        found = self._fresh()
        return [f"for {found} in {words}:", *indented(self._binding(term, found, rest))]

    def _binding(self, term: Term, value: str, rest: Callable[[], list[str]]) -> list[str]:
        if not self._is_free(term):
            return _when(f"{self._word(term)} == {value}", rest())
        if term == Var("_"):
            return rest()
        self._bound[term] = name = self._fresh()
        return [f"{name} = {value}", *rest()]

    def _fresh(self) -> str:
        name = f"part{len(self._bound)}"
        self._bound[name] = name
        return name

    def _is_free(self, term: Term) -> bool:
        return isinstance(term, Var) and term not in self._bound

    def _word(self, term: Term) -> str:
        if self._is_free(term):
            raise Unsupported(f"it uses {write(term)} before that has a value")
        return (
            self._bound[term] if isinstance(term, Var) else repr(self._model.alphabet.string(term))
        )


def _when(test: str, lines: list[str]) -> list[str]:
    return [f"if {test}:", *indented(lines)]
