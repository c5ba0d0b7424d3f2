"""Finding the slips in a model that was edited by hand.

Prolog takes a misspelled fact for a new predicate, and a rule with a misspelled feature for one
that never applies. Neither is an error to it, and so each is only a warning here.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ilpmorph.engine.background import MODE_SYNTAX
from ilpmorph.model.checks.grammar_facts import SIGNATURES, GrammarCheck
from ilpmorph.model.checks.list_clauses import ListCheck
from ilpmorph.model.checks.vocabulary import Slip, Vocabulary, hint
from ilpmorph.rules.parser import parse_term
from ilpmorph.rules.reader import ClauseText
from ilpmorph.rules.terms import Literal
from ilpmorph.runtime.program import LIST_PREFIXES, Program, Unsupported, predicate_of


class Fault(NamedTuple):
    """What is wrong with the clause on a line, and how to mend it."""

    line: int
    message: str


def faults(program: Program, text: str) -> list[Fault]:
    """`program` has the own clauses of the model whose text this is."""
    try:
        vocabulary = Vocabulary(program)
    except Unsupported:
        return []  # its tables of tags and letters are in a Prolog of its own
    has_grammar = "ilp_inflect" in program.built_in
    grammar, lists = GrammarCheck(program, vocabulary), ListCheck(program, vocabulary, text)
    found = list(_of_unread(program, text, SIGNATURES if has_grammar else {}))
    for name, statements in program.statements.items():
        if name.startswith(LIST_PREFIXES) or has_grammar and name in SIGNATURES:
            check = lists.check if name.startswith(LIST_PREFIXES) else grammar.check
            for statement in statements:
                try:
                    check(name, statement)
                except Slip as slip:
                    found.append(Fault(statement.source.line, str(slip)))
    return sorted(found)


def _of_unread(program: Program, text: str, signatures: dict[str, str]) -> Iterator[Fault]:
    """The clauses that are no rule of the model: a user's own predicates, or else slips."""
    background, seen = _background_lines(text) if program.unread else range(0), {""}
    for clause in program.unread:
        name = predicate_of(clause)
        if name in signatures or name in program.lists():
            if problem := _misshapen(clause, signatures.get(name, "Word, Answer")):
                yield Fault(clause.line, problem)
        elif name not in seen and clause.line not in background and not _is_called(name, text):
            seen.add(name)
            meant = hint(name, [*signatures, *program.lists()])
            if meant or ":-" not in clause.text:
                cure = meant or "; remove it, or call it from a rule"
                yield Fault(
                    clause.line, f"{name} is no fact of a model, and nothing calls it{cure}"
                )


def _misshapen(clause: ClauseText, signature: str) -> str:
    name = predicate_of(clause)
    try:
        term = parse_term(clause.text)
    except ValueError as problem:
        if ":-" in clause.text:
            return ""
        if '"' in clause.text:
            return "text in double quotes is no word or name here; write [o,x] or 'N;PL'"
        return str(problem) if "variable" in str(problem) else ""
    head = term.arguments[0] if isinstance(term, Literal) and term.name == ":-" else term
    found, wanted = head.arity if isinstance(head, Literal) else 0, signature.count(",") + 1
    if found == wanted:
        return ""
    return f"{name} takes {wanted} arguments, not {found}; write {name}({signature})"


def _is_called(name: str, text: str) -> bool:
    """Whether the name is anywhere but at the start of a line, or in a comment."""
    return bool(re.search(rf"^[^%\n]+\b{name}\b", text, re.MULTILINE))


def _background_lines(text: str) -> range:
    """The user's --background may define more than the rules came to need."""
    lines = text.split("\n")
    if MODE_SYNTAX.rstrip() not in lines:
        return range(0)
    start = lines.index(MODE_SYNTAX.rstrip())
    later = (n for n in range(start, len(lines)) if lines[n].startswith("%%% "))
    return range(start + 1, next(later, len(lines)) + 1)
