"""Why a model answered as it did: the clauses that fired, read back from its text."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from ilpmorph.engine.runner import Firing
from ilpmorph.model.grammar_text import Fact, GrammarText, fact_in
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.rules.describe import describe
from ilpmorph.rules.grammar import PARTICLE
from ilpmorph.rules.grammar_program import GRAMMAR_FORMAT
from ilpmorph.rules.reader import ClauseText, parse_clause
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
    """`guessed` says that the tag was never seen, and is answered by its features."""

    word: str
    tag: str
    answer: str | None
    guessed: bool
    steps: tuple[Step, ...]

    def __str__(self) -> str:
        lines = [f"{self.word} + {self.tag} → {self.answer or 'no answer: no rule applies'}"]
        if self.guessed:
            lines.append("The tag was not seen in training; the answer follows from its features.")
        if self.answer and not self.steps:
            lines.append("No rule changes the word.")
        elif self.steps and self.steps[0].input == self.answer != self.steps[-1].output:
            lines.append("The steps lead from this lemma to the form that the rules give it.")
        for step in self.steps:
            lines += [
                "",
                f"  {step.input} → {step.output}: {step.description}",
                f"  line {step.line}: {step.clause}",
            ]
            lines += [f"  support: {step.evidence}"] * bool(step.evidence)
        return "\n".join(lines)


def steps_of(firings: Iterable[Firing], text: ModelText, model: LoadedModel) -> tuple[Step, ...]:
    """The clauses that fired, each in plain words and with the evidence in its comment."""
    grammar, steps = GrammarText(text, model.outline), []
    for firing in firings:
        clause = text.clause_at(firing.line)
        if fact := fact_in(clause):
            meaning, evidence = meaning_of(fact, grammar, model), grammar.evidence(clause)[1]
        else:
            meaning, evidence = _of_a_list(clause, text, model.outline.spelling)
        before, after = (shown(word, model) for word in firing[1:])
        steps.append(Step(before, after, firing.line, clause.text, meaning, evidence))
    return tuple(steps)


def meaning_of(fact: Fact, grammar: GrammarText, model: LoadedModel) -> str:
    """A fact of either format of grammar, in words."""
    said = model.descriptions.meaning(fact) if model.format > GRAMMAR_FORMAT else ""
    return said or grammar.meaning(fact)


def shown(word: str, model: LoadedModel) -> str:
    """A word from the middle of a derivation, with its marks as the book writes them."""
    if model.format > GRAMMAR_FORMAT:
        return model.descriptions.words.unfinished(word)
    return word.replace(PARTICLE, "‹particle›")


def _of_a_list(clause: ClauseText, text: ModelText, spelling: Spelling) -> tuple[str, str]:
    try:
        description = describe(parse_clause(clause.text), spelling)
    except ValueError:
        description = "a clause written by hand"
    above = text.line(clause.line - 1)
    above = above if above.startswith("% ") else ""
    found = _EVIDENCE.search(text.beside(clause)) or _EVIDENCE.search(above)
    evidence = spelling.from_comment(found[1]) if found else ""
    return description, evidence
