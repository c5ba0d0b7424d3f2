"""The forms that a grammar gives, before it is written as a model."""

from collections.abc import Iterable

from ilpmorph.rules.morphology import Morphology
from ilpmorph.rules.morphology_program import morphology_sections
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Letters
from ilpmorph.runtime.program import EXPANDER, Program
from ilpmorph.runtime.routes import Routes


class Inflector:
    """`facts` is the text of the letter classes. A rule that calls a user's predicate raises
    `Unsupported`, since only Prolog knows what that means."""

    def __init__(self, grammar: Morphology, facts: str = "") -> None:
        text = "".join(morphology_sections(grammar, Spelling())) + facts
        self._routes = Routes(Program(text, {EXPANDER}))

    def forms(self, features: Iterable[str], lemmas: Iterable[Letters]) -> list[Letters]:
        """Each lemma's first form; empty where there is none."""
        alphabet, form = self._routes.alphabet, self._routes.plan(tuple(sorted(features))).form
        return [alphabet.names(form(alphabet.string(lemma)) or "") for lemma in lemmas]
