"""SWI-Prolog's verdict on drafts (see prolog/foidl.pl). A set of examples is a bit mask."""

from collections.abc import Sequence
from typing import NamedTuple

from ilpmorph.engine.background import Background
from ilpmorph.engine.swipl import constant, rows
from ilpmorph.learners.foidl.draft import Draft
from ilpmorph.learners.task import Cases
from ilpmorph.rules.terms import A, B, Literal, Term, write


class Outcome(NamedTuple):
    """`vague` has the unbound fraction of non-ground answers, each with how many there were."""

    answered: int
    right: int
    vague: tuple[tuple[float, int], ...]

    @property
    def wrong(self) -> int:
        return self.answered & ~self.right


class Judge:
    """Runs candidate clauses on the examples of one concept."""

    def __init__(self, cases: Cases, background: Background) -> None:
        self.everything = (1 << len(cases)) - 1
        self._background = background
        self._program = background.program()
        self._outcomes: dict[Draft, Outcome] = {}
        background.request("ilp_foidl:set_examples", write(tuple(cases.items())))

    def outcome(self, draft: Draft) -> Outcome:
        """How a draft does on all the examples."""
        if draft not in self._outcomes:
            self._outcomes[draft] = self.outcomes([draft], self.everything)[0]
        return self._outcomes[draft]

    def outcomes(self, drafts: Sequence[Draft], among: int) -> list[Outcome]:
        """For each draft, which of the examples `among` it answers, and which rightly."""
        clauses = [Literal("clause", A, B, d.guard, d.output[::-1]) for d in drafts]
        return [_outcome(row[0]) for row in self._ask("judge", among, clauses)]

    def constants(self, templates: Sequence[Draft], among: int) -> list[tuple[int, Draft, Term]]:
        """The constants that let a template give a right answer, and for how many examples."""
        terms = [Literal("template", A, B, t.guard + t.output, t.constants) for t in templates]
        return [
            (int(count), templates[int(number)], constant(values))
            for number, count, values in self._ask("constants", among, terms)
        ]

    def _ask(self, question: str, among: int, terms: Sequence[Term]) -> list[list[str]]:
        goal = f"ilp_foidl:{question}({self._program.module},{among:#x})"
        return rows(self._background.request(goal, write(tuple(terms))))


def _outcome(line: str) -> Outcome:
    answered, right, *vague = line.split(" ")
    shares = (map(int, entry.replace("/", ":").split(":")) for entry in vague)
    fractions = tuple((unbound / length, count) for unbound, length, count in shares)
    return Outcome(int(answered, 16), int(right, 16), fractions)
