"""A model's own clauses, read from its text: the one reading that every export starts from."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from ilpmorph.rules.parser import parse_term
from ilpmorph.rules.reader import ClauseText, clause_texts
from ilpmorph.rules.terms import Literal, Term, write

CLASS_FACTS = {
    "inflection_class": 5,
    "class_cell": 4,
    "class_variant": 4,
    "class_rule": 2,
    "slot_affix": 4,
    "stem_change": 4,
    "change_rule": 4,
    "cell_set": 3,
    "lemma_particle": 2,
    "particle_cell": 5,
    "own_stem": 4,
}
EXPANDER = "ilp_stated_rule"
"""Only a runtime with this predicate reads the `CLASS_FACTS`. To an older one they are a user's."""
FACTS = CLASS_FACTS | {
    "grammar_rule": 4,
    "harmony": 3,
    "lexicon_entry": 3,
    "irregular_change": 3,
    "irregular_form": 3,
    "letter_class": 2,
    "group_letters": 2,
    "stem_feature": 2,
    "ilp_spelling": 1,
    "ilp_entity": 2,
    "ilp_ignored": 1,
    "ilp_ignored_positions": 1,
    "ilp_msd_tables": 1,
    "ilp_only": 1,
    "ilp_alphabet": 1,
    "ilp_capitals": 2,
    "ilp_variant": 2,
    "ilp_usual_case": 3,
    "ilp_concept": 4,
    "ilp_capitalised": 1,
    "ilp_lemmas": 2,
    "ilp_word_tags": 2,
    "ilp_ending_tags": 2,
    "ilp_ending_odds": 2,
    "ilp_uses_lexicon": 0,
    "ilp_taught": 4,
    "ilp_taught_guess": 2,
}
"""The facts that the runtime reads, with their arities."""
LIST_PREFIXES = ("syn_", "ana_")
_HEAD_NAME = re.compile(r"[a-z]\w*")
_IDLE_DIRECTIVE = re.compile(
    r":- *(?:(?:dynamic|discontiguous|encoding|module)\b.*|op\(200, fy, #\)\.|else\.|endif\."
    r"|set_prolog_flag\(optimise, true\)\.|if\(current_prolog_flag\(dialect, swi\)\)\.)"
    r"|(?::- *)?mode\(.*"
)


class Unsupported(Exception):  # noqa: N818
    """Only Prolog can answer, for the reason given. `line` is that of the clause to blame."""

    def __init__(self, reason: str, line: int | None = None) -> None:
        super().__init__(reason)
        self.line = line


@contextmanager
def blaming(line: int) -> Iterator[None]:
    """Whatever is unsupported within is the fault of the clause on this line."""
    try:
        yield
    except Unsupported as problem:
        problem.line = problem.line or line
        raise


class Statement(NamedTuple):
    """A clause: the arguments of its head, and its goals. A fact has no goals."""

    arguments: tuple[Term, ...]
    body: tuple[Term, ...]
    source: ClauseText


class Program:
    """The facts and decision lists of a text without its runtime, which defined `built_in`."""

    def __init__(self, text: str, built_in: Collection[str]) -> None:
        self.built_in = built_in
        self.statements: dict[str, list[Statement]] = {}
        self.unread: list[ClauseText] = []
        """All other clauses: a user's predicates, and edits in a richer Prolog."""
        for clause in clause_texts(enumerate(text.split("\n"), 1)):
            if not (self._read(clause) or _IDLE_DIRECTIVE.fullmatch(clause.text)):
                self.unread.append(clause)

    def _read(self, clause: ClauseText) -> bool:
        name = predicate_of(clause)
        if name in CLASS_FACTS and EXPANDER not in self.built_in:
            return False
        arity = 2 if name.startswith(LIST_PREFIXES) else FACTS.get(name)
        try:
            term = parse_term(clause.text) if arity is not None else None
        except ValueError:
            return False
        body: tuple[Term, ...] = ()
        match term:
            case Literal(":-", (head, tuple(goals))):
                term, body = head, goals
        arguments = term.arguments if isinstance(term, Literal) else ()
        if len(arguments) != arity or name in FACTS and body not in ((), ("fail",)):
            return False
        self.statements.setdefault(name, []).append(Statement(arguments, body, clause))
        return True

    def __contains__(self, predicate: str) -> bool:
        return predicate in self.statements

    def facts(self, predicate: str) -> list[Statement]:
        """The predicate's facts in order; none if it is not defined."""
        return [fact for fact in self.statements.get(predicate, ()) if not fact.body]

    def rows(self, predicate: str, *shapes: type) -> Iterator[tuple[Any, ...]]:
        """The arguments of each fact, which must be of these types."""
        for fact in self.facts(predicate):
            if not all(map(isinstance, fact.arguments, shapes, strict=False)):
                raise Unsupported(f"this {predicate} has an unusual argument", fact.source.line)
            yield fact.arguments

    def names(self, predicate: str) -> tuple[str, ...]:
        """The list of atoms that is a setting such as ilp_only/1."""
        return next((atoms(row[0]) for row in self.rows(predicate, tuple)), ())

    def lists(self) -> list[str]:
        """The names of the decision lists, such as `syn_n0fsg`."""
        return [name for name in self.statements if name.startswith(LIST_PREFIXES)]


def predicate_of(clause: ClauseText) -> str:
    """The name in a clause's head; empty for a directive."""
    name = _HEAD_NAME.match(clause.text)
    return name[0] if name else ""


def is_read(predicate: str) -> bool:
    """Whether a predicate's clauses are rules or facts of the model, and not mere helpers."""
    return predicate in FACTS or predicate.startswith(LIST_PREFIXES)


def items(term: Term) -> tuple[Term, ...]:
    """A term that must be a list."""
    if not isinstance(term, tuple):
        raise Unsupported(f"{write(term)} is no list")
    return term


def atoms(term: Term) -> tuple[str, ...]:
    """A term that must be a list of atoms."""
    if not (isinstance(term, tuple) and set(map(type, term)) <= {str}):
        raise Unsupported("a list of letters or names holds something else")
    return term  # type: ignore[return-value]


def text_of(term: Term) -> str:
    """A model in ASCII has lists of codes where others have atoms."""
    if isinstance(term, tuple) and set(map(type, term)) <= {int}:
        return "".join(map(chr, term))  # type: ignore[arg-type]
    return atoms((term,))[0]
