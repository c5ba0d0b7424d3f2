"""Prolog terms, and the one function that quotes text for Prolog."""

import re
from dataclasses import dataclass
from functools import lru_cache


@dataclass(frozen=True, slots=True)
class Var:
    """A Prolog variable."""

    name: str


@dataclass(frozen=True, slots=True, init=False)
class Literal:
    """A goal or compound term: `Literal("split", A, C, ("a",))` is `split(A,C,[a])`."""

    name: str
    arguments: tuple[Term, ...]

    def __init__(self, name: str, *arguments: Term) -> None:
        object.__setattr__(self, "name", name)
        object.__setattr__(self, "arguments", arguments)

    @property
    def arity(self) -> int:
        return len(self.arguments)


Term = Var | Literal | str | int | tuple["Term", ...]
"""A str is an atom and a tuple is a list."""
Letters = tuple[str, ...]

A, B = Var("A"), Var("B")
"""The input and the output of every learned clause."""

_PLAIN = re.compile(r"[a-z][A-Za-z0-9_]*")
# Latin and Cyrillic letters whose case every version of SWI-Prolog agrees on.
_BARE_LETTER = re.compile("[a-zß-žșțа-џ]")
_INFIX = {"=", "\\=", "=<", ">="}


@lru_cache(maxsize=10_000)
def quote(atom: str) -> str:
    """`atom` as Prolog reads it back, whatever it holds."""
    if _PLAIN.fullmatch(atom) or all(c.islower() and _BARE_LETTER.match(c) for c in atom or " "):
        return atom
    return "'" + "".join(map(_escape, atom)) + "'"


def _escape(character: str) -> str:
    if character in "'\\":
        return "\\" + character
    return character if character.isprintable() else f"\\x{ord(character):x}\\"


def write(term: Term) -> str:
    """A term as Prolog text, with its atoms quoted where they need it."""
    if isinstance(term, str):
        return quote(term)
    if isinstance(term, tuple):
        return "[" + ",".join(map(write, term)) + "]"
    if isinstance(term, Var):
        return term.name
    if isinstance(term, int):
        return str(term)
    arguments = list(map(write, term.arguments))
    if term.name in _INFIX and term.arity == 2:
        return f" {term.name} ".join(arguments)
    if term.name == "\\+" and term.arity == 1:
        return f"\\+ {arguments[0]}"
    return f"{quote(term.name)}({','.join(arguments)})" if arguments else quote(term.name)


def variables(term: Term) -> list[Var]:
    """Every occurrence of a variable, from left to right."""
    if isinstance(term, Var):
        return [term]
    if isinstance(term, str | int):
        return []
    parts = term.arguments if isinstance(term, Literal) else term
    return [variable for part in parts if not isinstance(part, str) for variable in variables(part)]


def substitute(literal: Literal, bindings: dict[Var, Term]) -> Literal:
    """The literal with each bound variable replaced, all at once."""

    def apply(term: Term) -> Term:
        if isinstance(term, Var):
            return bindings.get(term, term)
        if isinstance(term, Literal):
            return substitute(term, bindings)
        return tuple(map(apply, term)) if isinstance(term, tuple) else term

    return Literal(literal.name, *map(apply, literal.arguments))
