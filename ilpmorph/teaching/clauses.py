"""Reading back the clauses of a list, any of which may have been written by hand."""

import re

from ilpmorph.rules.clause import Clause
from ilpmorph.rules.reader import ClauseText, parse_clause
from ilpmorph.rules.terms import Letters, Literal, Term

_WHOLE_WORD_HEAD = re.compile(r"\w+\(\s*\[")


def parsed(clause: ClauseText) -> Clause | None:
    """None for a clause in a shape that no learner writes."""
    try:
        return parse_clause(clause.text)
    except ValueError:
        return None


def listed_word(clause: ClauseText) -> Letters | None:
    """The word that a clause is an exception for."""
    found = parsed(clause) if _WHOLE_WORD_HEAD.match(clause.text) else None
    return found.input if found and isinstance(found.input, tuple) else None


def listed_answers(clause: Clause) -> list[Letters]:
    """The answers of an exception; none for any other clause."""
    match clause.output if clause.is_exception and not clause.guard else ():
        case (Literal("=", (_, tuple(answer))),):
            return [letters_in(answer)]
        case (Literal("member", (_, tuple(answers))),):
            return list(map(letters_in, answers))
    return []


def letters_in(term: Term) -> Letters:
    """The letters of a Prolog list; none if the term is anything else."""
    return tuple(map(str, term)) if isinstance(term, tuple) else ()
