"""A clause while it grows, and the literals that modes and types allow it next."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, product

from ilpmorph.engine.background import WORD, Mode
from ilpmorph.rules.clause import Clause
from ilpmorph.rules.terms import A, B, Literal, Term, Var, substitute, variables

_AFFIX_MODES = (
    Mode("split", ("+word", "-word", "#word")),
    Mode("split", ("+word", "#word", "-word")),
)
_ANY_SPLIT = Mode("split", ("+word", "-word", "-word"))


@dataclass(frozen=True)
class Draft:
    """The guard takes the input apart, and the output builds B from the outside in.

    `pending` is the part of B that no literal determines yet, and `constants` are the
    variables that stand for constants still to be chosen.
    """

    guard: tuple[Literal, ...] = ()
    output: tuple[Literal, ...] = ()
    known: tuple[tuple[Var, str], ...] = ((A, WORD),)
    pending: Var | None = B
    constants: tuple[Var, ...] = ()
    size: int = 0

    @property
    def is_finished(self) -> bool:
        return self.pending is None

    def clause(self) -> Clause:
        """The literals in an order that terminates, with B bound only after the cut."""
        if B not in variables(self.guard):
            return Clause(_joined(self.guard, self.output), _joined(self.output, self.guard)[::-1])
        answer = Var("Answer")
        guard = tuple(substitute(literal, {B: answer}) for literal in self.guard)
        return Clause(guard, (Literal("=", B, answer),))

    def with_constants(self, values: Sequence[Term]) -> Draft:
        """The draft with values, such as the suffix `[a]`, in place of its open constants."""
        chosen = dict(zip(self.constants, values, strict=True))
        guard = tuple(substitute(literal, chosen) for literal in self.guard)
        output = tuple(substitute(literal, chosen) for literal in self.output)
        return replace(self, guard=guard, output=output, constants=())

    def refinements(self, modes: Sequence[Mode]) -> Iterator[Draft]:
        """The draft with each possible next literal."""
        yield from self._constructions()
        for mode in (*_AFFIX_MODES, *modes):
            yield from self._calls(mode)

    def weak_refinements(self, modes: Sequence[Mode], any_split: bool) -> Iterator[Draft]:
        """Those that bring in a variable, which may be worth it without any gain."""
        for mode in (*modes, *[_ANY_SPLIT] * any_split):
            yield from (draft for draft in self._calls(mode) if len(draft.known) > len(self.known))

    def _of_type(self, kind: str) -> list[Var]:
        return [variable for variable, its_type in self.known if its_type == kind]

    def _constructions(self) -> Iterator[Draft]:
        if self.pending is None:
            return
        words = self._of_type(WORD)
        affix, stem = Var(f"K{self.size}"), Var(f"V{self.size}")
        if self.pending == B:
            yield from (self._build(Literal("=", B, word)) for word in words)
        for part in (*words, stem):
            for parts in (part, affix), (affix, part):
                built = self._build(Literal("split", self.pending, *parts))
                pending = stem if part == stem else None
                yield replace(built, pending=pending, constants=(*self.constants, affix))
        for parts in product(words, words):
            yield self._build(Literal("split", self.pending, *parts))

    def _build(self, literal: Literal) -> Draft:
        return replace(self, output=(*self.output, literal), pending=None, size=self.size + 1)

    def _calls(self, mode: Mode) -> Iterator[Draft]:
        choices = [self._choices(i, argument) for i, argument in enumerate(mode.arguments)]
        for arguments in product(*choices):
            literal = Literal(mode.name, *arguments)
            if literal in self.guard or arguments.count(self.pending) > 1:
                continue
            typed = list(zip(arguments, mode.arguments, strict=True))
            # Conditions look at the input alone, so the answer is never a known variable.
            found = [(v, kind[1:]) for v, kind in typed if kind[0] == "-" and v != B]
            constants = [v for v, kind in typed if kind[0] == "#"]
            yield Draft(
                (*self.guard, literal),
                self.output,
                (*self.known, *found),
                None if self.pending in arguments else self.pending,
                (*self.constants, *constants),
                self.size + 1,
            )

    def _choices(self, position: int, argument: str) -> list[Var]:
        if argument.startswith("+"):
            return self._of_type(argument[1:])
        fresh = Var(f"V{self.size}_{position}")
        return [self.pending, fresh] if argument == f"-{WORD}" and self.pending else [fresh]

    def without_a_condition(self) -> Iterator[Draft]:
        """The draft less each guard literal that nothing else depends on."""
        for place, literal in enumerate(self.guard):
            earlier, later = self.guard[:place], self.guard[place + 1 :]
            introduced = set(variables(literal)) - {A, *variables(earlier)}
            if introduced.isdisjoint([B, *variables(later + self.output)]):
                yield replace(self, guard=earlier + later)


def _joined(literals: tuple[Literal, ...], others: tuple[Literal, ...]) -> tuple[Literal, ...]:
    """An ending found in two steps, -n and then -e, written as one: -en."""
    for outer, inner in combinations(literals, 2):
        match outer, inner:
            case (
                Literal("split", (whole, Var() as middle, tuple(last))),
                Literal("split", (part, Var() as stem, tuple(first))),
            ) if part == middle and variables(literals + others).count(middle) == 2:
                joined = Literal("split", whole, stem, first + last)
                kept = tuple(joined if x == outer else x for x in literals if x != inner)
                return _joined(kept, others)
    return literals
