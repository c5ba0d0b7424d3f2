"""One concept cut out of a model, with every list, rule and fact that it calls."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from ilpmorph.model.bearing import Bearing
from ilpmorph.model.grammar_text import GrammarText
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.rules.grammar import ENDING_ODDS
from ilpmorph.rules.grammar_program import GRAMMAR_FACTS, GRAMMAR_FORMAT
from ilpmorph.rules.reader import ClauseText

_NAME = re.compile(r"\b[a-z]\w*")
_GOAL = re.compile(r"\b[a-z]\w*(?=\()")
_CONCEPT = "ilp_concept"


class _Definition(NamedTuple):
    lines: set[int]
    mentions: set[str]


class _Grammar:
    """The tables that all concepts share, of which an excerpt takes only its concept's rows."""

    TABLES = (*(name.partition("/")[0] for name in GRAMMAR_FACTS), _CONCEPT, ENDING_ODDS)

    def __init__(self, model: LoadedModel, text: ModelText) -> None:
        self._tags = model.outline.concepts
        self._bearing = Bearing(GrammarText(text, model.outline).facts(), model.outline.tagset)
        self._concepts: dict[object, list[ClauseText]] = {}
        for clause, fact in (*text.facts(_CONCEPT), *text.facts(ENDING_ODDS)):
            self._concepts.setdefault(fact[0], []).append(clause)

    def rows(self, concept: str) -> list[ClauseText]:
        facts = self._bearing.on(self._tags[concept][:1])
        return [*(clause for clause, _ in facts), *self._concepts[concept]]


class Excerpts:
    """Whatever a clause names is taken to be called, which at worst keeps too much.

    The user's `background` may hold any Prolog, so it is always kept whole.
    """

    def __init__(self, model: str, background: str = "") -> None:
        self._model, loaded = ModelText(model), LoadedModel(model, "model.pl")
        lines = self._model.background_lines(background) if background else ()
        self._always = _Definition(set(lines), set(_NAME.findall(background)))
        self._passed_over = {*lines, *self._model.lines_for_other_prologs()}
        self._grammar = _Grammar(loaded, self._model) if loaded.format >= GRAMMAR_FORMAT else None
        self._definition = cache(self._find_definition)

    def __contains__(self, predicate: str) -> bool:
        return bool(self._definition(predicate).lines)

    def of(self, predicate: str, description: str) -> str:
        """A program that loads by itself and defines `predicate` as the model does."""
        rows = self._grammar.rows(predicate.partition("_")[2]) if self._grammar else []
        needed = self._called_from({predicate, *self._always.mentions})
        own = self._definition(predicate).lines
        called = (self._definition(name).lines for name in needed)
        others = self._always.lines.union(self._lines_of(rows), *called) - own
        calls = f"\n\n%%% What it calls\n\n{self._text(others)}" if others else ""
        body = f"\n%%% {predicate}: {description}\n\n{self._text(own)}{calls}"
        encoding = "" if body.isascii() else ":- encoding(utf8).\n"
        part = "concept of the grammar in" if self._grammar else "decision list from"
        return f"% One {part} model.pl. Words are lists of letters.\n{encoding}{body}"

    def _find_definition(self, predicate: str) -> _Definition:
        clauses, declarations = (
            [clause for clause in found if clause.line not in self._passed_over]
            for found in (self._model.clauses(predicate), self._model.declarations(predicate))
        )
        if self._grammar and predicate in self._grammar.TABLES:
            clauses = []
        is_data = not any(":-" in c.text for c in clauses)  # the words in a table call nothing
        mentions = {x for c in clauses for x in (_GOAL if is_data else _NAME).findall(c.text)}
        return _Definition(self._lines_of(clauses + declarations), mentions)

    def _lines_of(self, clauses: Iterable[ClauseText]) -> set[int]:
        return {n for c in clauses for n in range(self._model.start_of(c), c.last_line + 1)}

    def _called_from(self, names: set[str]) -> set[str]:
        needed: set[str] = set()
        while new := names - needed:
            needed |= new
            names = {name for caller in new for name in self._definition(caller).mentions}
        return needed

    def _text(self, lines: Iterable[int]) -> str:
        """The lines in order, with a blank one wherever some are left out."""
        kept = set(lines)
        pieces = (self._model.line(n) + ("\n" if n + 1 in kept else "\n\n") for n in sorted(kept))
        return "".join(pieces).removesuffix("\n")
