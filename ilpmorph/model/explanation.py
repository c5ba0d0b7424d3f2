"""Why a model answered as it did: the clauses that fired, read back from its text."""

import re
from dataclasses import dataclass

from ilpmorph.engine.runner import Firing
from ilpmorph.model.text import ModelText
from ilpmorph.rules.describe import describe
from ilpmorph.rules.reader import parse_clause
from ilpmorph.rules.spelling import Spelling

_EVIDENCE = re.compile(r"(?:\(|% )((?:\d+ words?|inferred|taught): .*?)\)?$")


@dataclass(frozen=True)
class Step:
    """One clause that fired. `evidence` is its support and examples, from its comment."""

    input: str
    output: str
    line: int
    clause: str
    description: str
    evidence: str


@dataclass(frozen=True)
class Explanation:
    """`guessed` says that the tag was never seen, and the steps are those of related tags."""

    word: str
    tag: str
    answer: str | None
    guessed: bool
    steps: tuple[Step, ...]

    def __str__(self) -> str:
        lines = [f"{self.word} + {self.tag} → {self.answer or 'no answer: no rule applies'}"]
        if self.guessed:
            lines.append("The tag was not seen in training; the answer follows from related tags.")
        for step in self.steps:
            lines += [
                "",
                f"  {step.input} → {step.output}: {step.description}",
                f"  line {step.line}: {step.clause}",
                f"  support: {step.evidence or 'none recorded'}",
            ]
        return "\n".join(lines)


def step_of(firing: Firing, text: ModelText, spelling: Spelling) -> Step:
    """A clause that fired, with its meaning in plain words and the evidence in its comment."""
    clause = text.clause_at(firing.line)
    try:
        description = describe(parse_clause(clause.text), spelling)
    except ValueError:
        description = "a clause written by hand"
    above = text.line(firing.line - 1)
    above = above if above.startswith("% ") else ""
    found = _EVIDENCE.search(text.beside(clause)) or _EVIDENCE.search(above)
    evidence = spelling.from_comment(found[1]) if found else ""
    return Step(firing.input, firing.output, firing.line, clause.text, description, evidence)
