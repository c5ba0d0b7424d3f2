"""A clause of a decision list as a transducer, if it only cuts its word and joins pieces."""

from dataclasses import dataclass, field

from ilpmorph.export.foma.notation import Notation
from ilpmorph.rules.parser import CUT
from ilpmorph.rules.terms import Literal, Term, Var, write
from ilpmorph.runtime.goals import Window, window_of
from ilpmorph.runtime.program import Program, Statement, Unsupported, items

LEFTMOST = """\
# Of the ways to cut a word into an X and a Y, Prolog takes the one with the shortest X.
define Leftmost(X, Y) [[X 0:"^Cut" Y] .o.
    [[X "^Cut" Y] - [X [[Y / "^Cut"] & [Letter [Letter | "^Cut"]*]]]]];
"""


@dataclass(eq=False)
class Piece:
    """A stretch of the input: the tests that it must pass, and the ways in which it is cut."""

    letters: str | None = None
    tests: list[str] = field(default_factory=list)
    cuts: list[tuple[Piece, Piece]] = field(default_factory=list)

    @property
    def is_fixed(self) -> bool:
        """Whether the clause says all its letters."""
        return self.letters is not None or any(a.is_fixed and b.is_fixed for a, b in self.cuts)

    def holds(self, others: list[Piece]) -> bool:
        return self in others or any(part.holds(others) for cut in self.cuts for part in cut)


Value = list[Piece | str]
"""A word that a clause has in a variable: pieces of the input, and letters of its own."""


class ClauseTransducer:
    """`text` is the regular expression. Raises Unsupported for a clause that has none."""

    def __init__(self, clause: Statement, program: Program, notation: Notation) -> None:
        self._program, self._notation, self._alphabet = program, notation, notation.alphabet
        word, answer = clause.arguments
        self._values: dict[Term, Value] = {}
        whole = self._new_piece(word)
        for goal in clause.body:
            self._take(goal)
        self._before: dict[Piece, str] = {}
        after = ""
        for part in (output := self._value(answer)):
            if isinstance(part, Piece):
                self._before[part], after = after, ""
            else:
                after += part
        self._wanted = [part for part in output if isinstance(part, Piece)]
        self._given: list[Piece] = []
        self.text = f"{self._transducer(whole)} {self._inserted(after)}".strip()
        if self._given != self._wanted:
            raise Unsupported("it copies or moves a part of the word, which no transducer can")

    def _take(self, goal: Term) -> None:
        match goal:
            case Literal("split", (whole, front, back)) if self._is_free(whole):
                self._values[whole] = self._value(front) + self._value(back)
            case Literal("split", (whole, front, back)):
                self._piece(whole).cuts.append((self._new_piece(front), self._new_piece(back)))
            case Literal("=", (left, right)) if self._is_free(left) != self._is_free(right):
                free, known = (left, right) if self._is_free(left) else (right, left)
                self._values[free] = self._value(known)
            case Literal("member", (answer, (first, *_))) if self._is_free(answer):
                self._values[answer] = self._value(first)
            case Literal("\\+", (Literal(_, (word, *_)) as test,)):
                self._piece(word).tests.append(f"[Letter+ - {self._test(test)}]")
            case Literal(_, (word, *_)):
                test_text = self._test(goal)
                self._piece(word).tests.append(test_text)
            case _ if goal not in (CUT, "true"):
                raise Unsupported(f"it calls {write(goal)}")

    def _test(self, goal: Literal) -> str:
        window: Window
        match goal:
            case Literal("ends_with" | "begins_with", (_, contexts)):
                edge = self._notation.one_of(map(self._alphabet.string, items(contexts)))
                return f"[Letter* {edge}]" if goal.name == "ends_with" else f"[{edge} Letter*]"
            case Literal("stem_ends" | "stem_begins", (_, slots)):
                window = window_of(slots, self._program, self._alphabet)
            case Literal("ends_like" | "begins_like", (_, kinds)):
                window = tuple(map(self._alphabet.of_class, items(kinds)))
            case Literal("last_letter_in", (_, letters)):
                window = (frozenset(self._alphabet.string(letters)),)
            case _:
                raise Unsupported(f"it calls {goal.name}/{goal.arity}")
        places = [
            "Letter" if x == "any" else self._notation.one_of(x) for x in window if x != "edge"
        ]
        rest = [] if "edge" in window else ["Letter*"]
        return f"[{' '.join(places + rest if 'begins' in goal.name else rest + places) or 0}]"

    def _language(self, piece: Piece) -> str:
        own = [] if piece.letters is None else [self._notation.string(piece.letters)]
        cuts = (f"[{self._language(front)} {self._language(back)}]" for front, back in piece.cuts)
        parts = [*own, *piece.tests, *cuts]
        if piece.letters is None and not piece.cuts:
            parts.append("Letter+")
        return parts[0] if len(parts) == 1 else f"[{' & '.join(parts)}]"

    def _transducer(self, piece: Piece) -> str:
        if piece in self._wanted:
            self._given.append(piece)
            return f"{self._inserted(self._before[piece])} {self._language(piece)}".strip()
        used = [cut for cut in piece.cuts if any(part.holds(self._wanted) for part in cut)]
        if not (used or piece.is_fixed):
            raise Unsupported("it drops any number of letters, so answers would be endless")
        if not used:
            return f"[{self._language(piece)} .x. 0]"
        front, back = used[0]
        others = Piece(piece.letters, piece.tests, [cut for cut in piece.cuts if cut != used[0]])
        steps = [self._language(others)] if others.tests or others.cuts else []
        if front.letters is None and back.letters is None:
            steps.append(f"Leftmost({self._language(front)}, {self._language(back)})")
            steps.append(f'{self._transducer(front)} "^Cut":0 {self._transducer(back)}')
        else:
            steps.append(f"{self._transducer(front)} {self._transducer(back)}")
        return steps[0] if len(steps) == 1 else f"[{' .o. '.join(steps)}]"

    def _inserted(self, letters: str) -> str:
        return f"[0 .x. {self._notation.string(letters)}]" if letters else ""

    def _new_piece(self, term: Term) -> Piece:
        if not self._is_free(term):
            if not all(isinstance(part, str) for part in self._value(term)):
                raise Unsupported("it compares two parts of the word, which no transducer can")
            return Piece("".join(map(str, self._value(term))))
        piece = Piece()
        self._values |= {term: [piece]} if term != Var("_") else {}
        return piece

    def _piece(self, term: Term) -> Piece:
        match self._value(term):
            case [Piece() as piece]:
                return piece
        raise Unsupported("it looks into a word that it has put together")

    def _is_free(self, term: Term) -> bool:
        return isinstance(term, Var) and term not in self._values

    def _value(self, term: Term) -> Value:
        if self._is_free(term):
            raise Unsupported(f"it uses {write(term)} before that has a value")
        return self._values[term] if isinstance(term, Var) else [self._alphabet.string(term)]
