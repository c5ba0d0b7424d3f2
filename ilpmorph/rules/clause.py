"""Clauses and the ordered lists that they form."""

from collections import Counter
from dataclasses import dataclass
from string import ascii_uppercase

from ilpmorph.rules.terms import A, B, Letters, Literal, Term, Var, substitute, variables, write

EXAMPLES_SHOWN = 2


@dataclass(frozen=True)
class Clause:
    """`p(input, B) :- guard, !, output.`

    The guard looks at the input alone, and the output is bound only after the cut. So the
    first clause whose guard holds decides, even when the caller has already bound B.
    """

    guard: tuple[Literal, ...]
    output: tuple[Literal, ...]
    input: Var | Letters = A
    support: int = 0
    examples: tuple[tuple[Letters, Letters], ...] = ()

    @classmethod
    def exception(cls, word: Letters, *answers: Letters) -> Clause:
        """A memorised word. Further answers are variants, given on backtracking."""
        output = Literal("=", B, answers[0]) if len(answers) == 1 else Literal("member", B, answers)
        return cls((), (output,), word, 1)

    @property
    def is_exception(self) -> bool:
        """Whether the clause is for one whole word, as for ox → oxen."""
        return not isinstance(self.input, Var)

    def text(self, predicate: str) -> str:
        """The clause in Prolog: `syn_pair(A,B) :- split(A,C,[y]), !, split(B,C,[i,e,s]).`"""
        head = Literal(predicate, self.input, B)
        if self.is_exception and not self.guard and len(self.output) == 1:
            return f"{write(head)} :- !, {write(self.output[0])}."
        names = _tidy_names((head, *self.guard, *self.output))
        head_text, *goals = (write(substitute(g, names)) for g in (head, *self.guard, *self.output))
        goals.insert(len(self.guard), "!")
        return f"{head_text} :- {', '.join(goals)}."


def _tidy_names(literals: tuple[Literal, ...]) -> dict[Var, Term]:
    """C, D, E… in order of appearance, and `_` for a variable used once."""
    uses = Counter(variables(literals))
    shared = [variable for variable, count in uses.items() if count > 1 and variable not in (A, B)]
    fresh = [*ascii_uppercase[2:], *(f"V{number}" for number in range(len(shared)))]
    names: dict[Var, Term] = {v: Var("_") for v, count in uses.items() if count == 1}
    return names | {variable: Var(name) for variable, name in zip(shared, fresh, strict=False)}


@dataclass(frozen=True)
class DecisionList:
    """The clauses of one predicate, such as `syn_n0fsg`, in the order they are tried."""

    predicate: str
    clauses: tuple[Clause, ...]
    comment: str = ""

    def text(self) -> str:
        """The clauses in Prolog, one a line, without comments."""
        return "".join(clause.text(self.predicate) + "\n" for clause in self.clauses)
