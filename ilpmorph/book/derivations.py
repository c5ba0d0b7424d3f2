"""How a model makes a form: the facts that fire, and which letters each puts in."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from ilpmorph.book import marking
from ilpmorph.engine.runner import Firing
from ilpmorph.model.grammar_text import Fact, fact_in
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.rules.grammar import Entry, Rule, Sound, kind_of
from ilpmorph.rules.morphology import (
    COPY,
    ClassCell,
    ClassRule,
    InflectionClass,
    Particle,
    ParticleCell,
    SlotAffix,
)
from ilpmorph.rules.terms import Literal


class Step(NamedTuple):
    """`role` is that of the letters which the fact puts in, as in `marking.Parts`."""

    role: str
    before: str
    after: str
    fact: Fact


class Derived(NamedTuple):
    """There are no `steps` if a clause of a list had a say, since that names no affixes."""

    parts: marking.Parts
    firings: Sequence[Firing]
    steps: list[Step]

    @property
    def form(self) -> str:
        return "".join(text for text, _ in self.parts)


class Derivations:
    """Those of one model. Parts and steps are `spelled` so, as when syllables are taken apart."""

    def __init__(
        self, model: LoadedModel, text: ModelText, spelled: Callable[[str], str] = str
    ) -> None:
        self._model, self._text, self._spelled = model, text, spelled
        self._fact = cache(self._fact_at)

    def of(self, lemma: str, tag: str, form: str) -> Derived:
        """`form` is what the model answers."""
        firings = self._model.derivation("syn", lemma, tag).firings
        lemma, form = self._spelled(lemma), self._spelled(form)
        facts = [fact for firing in firings if (fact := self._fact(firing.line))]
        if len(facts) < len(firings):
            return Derived(marking.by_alignment(lemma, form), firings, [])
        steps = [x for pair in zip(facts, firings, strict=True) for x in self._steps(lemma, *pair)]
        return Derived(marking.by_steps(lemma, (x[:3] for x in steps), form), firings, steps)

    def _fact_at(self, line: int) -> Fact | None:
        return fact_in(self._text.clause_at(line)) if self._model.outline.has_grammar else None

    def _steps(self, lemma: str, fact: Fact, firing: Firing) -> list[Step]:
        """One step, or two for a cell, which may add letters at both ends."""
        before, after = self._spelled(firing.input), self._spelled(firing.output)
        if isinstance(fact, ClassCell):
            slot, front, back = 1, fact.prefix, fact.suffix
        elif isinstance(fact, ParticleCell):
            slot, front, back = 2, fact.front + fact.middle, fact.back
        else:
            return [Step(_role(fact), before, after, fact)]
        suffix = self._spelled(self._model.outline.spelling.word(back)).replace(COPY, lemma)
        fronted = after.removesuffix(suffix).rstrip() if front else before
        return [
            Step(f"prefix{slot}", before, fronted, fact),
            Step(f"suffix{slot}", fronted, after, fact),
        ]


def _role(fact: Fact) -> str:
    block = fact[0] if isinstance(fact, Rule | SlotAffix) else None
    if isinstance(block, Literal) and kind_of(block) in ("prefix", "suffix"):
        return f"{block.name}{block.arguments[0]}"
    if isinstance(fact, ClassRule | InflectionClass | Entry | Particle):
        return marking.STEM
    return marking.SOUND if isinstance(fact, Sound) or block == "particle" else marking.CHANGE
