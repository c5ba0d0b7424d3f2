"""A model's grammar, read back from its text as it is now."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Any

from ilpmorph.model.outline import Outline
from ilpmorph.model.text import ModelText
from ilpmorph.rules.grammar import (
    CHANGE,
    ENTRY,
    IRREGULAR,
    RULE,
    SOUND,
    Entry,
    Irregular,
    IrregularChange,
    Rule,
    Sound,
)
from ilpmorph.rules.grammar_words import Words
from ilpmorph.rules.morphology import PREDICATES, Morphology, MorphologyFact
from ilpmorph.rules.reader import ClauseText, parse_term
from ilpmorph.rules.terms import Literal
from ilpmorph.tags import msd

Fact = Rule | IrregularChange | MorphologyFact
Stated = tuple[ClauseText, Fact | None]
"""A clause of the grammar and its fact; None for one in a richer Prolog than ours."""

_EVIDENCE = re.compile(r"\((by analogy|(\d+) (?:word|lemma)s?: .*)\)$")
_TAUGHT = re.compile(r"\s*% (taught\b.*)")
_KINDS: dict[str, Callable[..., Fact]] = {
    RULE: Rule,
    SOUND: Sound,
    ENTRY: Entry,
    CHANGE: IrregularChange,
    IRREGULAR: Irregular,
    **dict(PREDICATES.values()),
}


class GrammarText:
    """The rules, sounds, entries and irregular forms of a model, and their meaning in words."""

    def __init__(self, text: ModelText, outline: Outline) -> None:
        self._text, self._outline = text, outline
        self.words = Words(outline.spelling, self._feature_names)

    def facts(self) -> Iterator[Stated]:
        """Each clause of the grammar."""
        for name in _KINDS:
            yield from ((clause, fact_in(clause)) for clause in self._text.clauses(name))

    @cached_property
    def morphology(self) -> Morphology:
        """The facts of format 3, without any that were written in a richer Prolog."""
        parts: dict[str, Any] = {
            part: tuple(fact for _, fact in self.stated if isinstance(fact, kind))
            for part, (_, kind) in PREDICATES.items()
        }
        return Morphology(**parts, uses_lexicon="ilp_uses_lexicon." in self._text.lines)

    @cached_property
    def stated(self) -> list[Stated]:
        """The `facts`, read once."""
        return list(self.facts())

    def evidence(self, clause: ClauseText) -> tuple[int | None, str]:
        """A rule's support and the words for it, from its comment; None if it has none."""
        if found := _TAUGHT.match(self._text.beside(clause)):
            support = None
        elif found := _EVIDENCE.search(self._text.line(clause.line - 1)):
            support = int(found[2] or 0)
        else:
            return None, ""
        return support, self._outline.spelling.from_comment(found[1]).replace("->", "→")

    def meaning(self, fact: Fact) -> str:
        """One fact in plain words, for a reader who does not see its block."""
        words = self.words
        if isinstance(fact, Rule):
            return f"{words.rule(fact)} [{words.title(fact.block).partition(', set')[0].lower()}]"
        if isinstance(fact, Sound):
            return f"{words.letters((fact.symbol,))} is {words.sound(fact)}"
        if isinstance(fact, Entry):
            key = f"lemmas in {words.key(fact.lemma)}" if isinstance(fact.lemma, Literal) else "it"
            return f"the lexicon has {key} as {words.classes(fact.classes)}"
        if isinstance(fact, IrregularChange):
            return f"{words.change(fact)} [a change for this lemma alone]"
        return "the lexicon lists this form"

    @cached_property
    def _parts_of_speech(self) -> dict[str, set[str]]:
        """For each feature of the model's MSDs, the parts of speech that have it."""
        found: dict[str, set[str]] = {}
        for tag in (tags[0] for tags in self._outline.concepts.values() if msd.is_msd(tags[0])):
            for feature in self._outline.tagset.key(tag):
                found.setdefault(feature, set()).add(tag[0])
        return found

    def _feature_names(self, features: Sequence[str]) -> str:
        """`4=g` is `genitive` if it is that in each part of speech that the rule can apply to."""
        owners = [self._parts_of_speech.get(feature, set()) for feature in features]
        possible = set.intersection(*owners) if owners else set()
        names = ({self._name(pos, feature) for pos in possible} for feature in features)
        return " ".join(
            its.pop() if len(its) == 1 else feature
            for feature, its in zip(features, names, strict=True)
        )

    def _name(self, pos: str, feature: str) -> str:
        position, _, letter = feature.partition("=")
        tables = self._outline.tagset.tables
        if tables == () or (letter and pos not in "NA"):
            return feature
        tag = pos.ljust(int(position), "-") + letter if letter else pos
        attribute, value = list(msd.expand(tag, tables).items())[-1]
        return value if len(value) > len("yes") else f"{attribute}={value}"


def fact_in(clause: ClauseText) -> Fact | None:
    """The fact of a grammar that a clause is, if it is one."""
    try:
        term = parse_term(clause.text)
        return _KINDS[term.name](*term.arguments) if isinstance(term, Literal) else None
    except ValueError, KeyError, TypeError:
        return None
