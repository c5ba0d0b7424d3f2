"""Finding the slips in a model that was edited by hand.

Prolog takes a misspelled fact for a new predicate, and a rule with a misspelled feature for one
that never applies. Neither is an error to it, and so each is only a warning here.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ilpmorph.engine.background import MODE_SYNTAX
from ilpmorph.engine.runner import INCOMPLETE
from ilpmorph.model.checks.grammar_facts import SIGNATURES, GrammarCheck
from ilpmorph.model.checks.list_clauses import ListCheck
from ilpmorph.model.checks.syntax import operator_slip, syntax_cure
from ilpmorph.model.checks.vocabulary import Slip, Vocabulary, hint
from ilpmorph.rules.parser import parse_term
from ilpmorph.rules.reader import ClauseText
from ilpmorph.rules.terms import Literal, Var
from ilpmorph.runtime.program import (
    CLASS_FACTS,
    EXPANDER,
    LIST_PREFIXES,
    Program,
    Unsupported,
    predicate_of,
)

_SYNTAX_ERROR = re.compile(r":(\d+): (Syntax error|.*cannot_redefine_comma|.*`module' expected)")
_UNDEFINED = re.compile(r"(\w+)/\d+ is not defined$")
# How Prolog complains of a rule that has the wrong shape, without saying where it is.
_TERM_ERROR = re.compile(r"(Domain|Type) error|not sufficiently instantiated|\d is not defined$")
_LETTER_CLASS = {"letter_class": "Letter, Class"}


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
    signatures = _LETTER_CLASS | (SIGNATURES if has_grammar else {})
    found = [*_of_unread(program, text, signatures), *_of_other_formats(program, text, has_grammar)]
    for name, statements in program.statements.items():
        if name.startswith(LIST_PREFIXES) or has_grammar and name in SIGNATURES:
            check = lists.check if name.startswith(LIST_PREFIXES) else grammar.check
            for statement in statements:
                try:
                    check(name, statement)
                except Slip as slip:
                    found.append(Fault(statement.source.line, str(slip)))
    return sorted(found)


def endless_fact(program: Program) -> Fault | None:
    """Prolog would try ever longer lists for a variable that stands for a fact's features."""
    for name, signature in SIGNATURES.items() if "ilp_inflect" in program.built_in else ():
        places = [i for i, x in enumerate(signature.split(", ")) if x in ("Features", "Marks")]
        for fact in program.facts(name):
            if any(isinstance(fact.arguments[i], Var) for i in places):
                cure = "write a list like ['N','PL'], or [] for any"
                return Fault(fact.source.line, f"a variable cannot stand for features; {cure}")
    return None


def fault_behind(error: str, program: Program, text: str, suspect: int | None) -> Fault | None:
    """The clause that made Prolog complain so, if that can be told. `suspect` is a likely line."""
    if place := _SYNTAX_ERROR.search(error):
        for clause in program.unread:
            if clause.line <= int(place[1]) <= clause.last_line and INCOMPLETE not in error:
                return Fault(clause.line, f"Syntax error: {syntax_cure(clause.text)}")
        return None
    if not _TERM_ERROR.search(error):
        return None
    found = sorted(faults(program, text), key=lambda fault: fault.line != suspect)
    if (undefined := _UNDEFINED.search(error)) and (line := _first_call(undefined[1], program)):
        cure = f"{undefined[0]}; define it above the runtime, or mend its name"
        return next((fault for fault in found if fault.line == line), Fault(line, cure))
    return next(iter(found), None)


def _first_call(name: str, program: Program) -> int | None:
    read = (x.source for statements in program.statements.values() for x in statements)
    calls = (x.line for x in (*read, *program.unread) if re.search(rf".\b{name}\b", x.text))
    return min(calls, default=None)


def _of_other_formats(program: Program, text: str, has_grammar: bool) -> Iterator[Fault]:
    """A fact copied from a model of another kind, which this one's runtime never reads."""
    if not has_grammar:
        facts = [(x, program.facts(x)[0].source) for x in SIGNATURES if program.facts(x)]
    elif EXPANDER not in program.built_in:
        facts = [(predicate_of(x), x) for x in program.unread if predicate_of(x) in CLASS_FACTS]
    else:
        return
    for name, clause in dict(reversed(facts)).items():
        if not _is_called(name, text):
            rule = "grammar_rule" if has_grammar else "syn_ and ana_ clauses"
            yield Fault(clause.line, f"a model of this format ignores {name}; write {rule}")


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
        return str(problem) if "variable" in str(problem) else operator_slip(clause.text)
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
