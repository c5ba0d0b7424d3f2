"""The part of Prolog that facts and learned clauses are written in.

    clause = term [":-" goal {"," goal}] "."
    goal   = "!" | "\\+" goal | term [("=" | "\\=" | "=<" | ">=") term]
    term   = atom ["(" term {"," term} ")"] | "[" [term {"," term}] "]" | variable | integer

It is parsed by hand, since every command starts by reading a model of some 100,000 tokens, and an
exported Python module reads its rules with the standard library alone.
"""

import re

from ilpmorph.rules.terms import Literal, Term, Var

CUT = Literal("!")
_COMPARISONS = ("=", "\\=", "=<", ">=")
_LETTER = r"[^\W\dA-Z_]"
# A word such as [m,i,z,a] is one token, which is many times quicker.
_TOKEN = re.compile(
    rf"""\s*(?:%[^\n]*\s*|/\*.*?\*/\s*)*+(
        \[{_LETTER}(?:,{_LETTER})*\] | -?\d+ | \w+ | :- | =< | >= | \\[=+]
        | '(?:[^'\\\n]|''|\\x[0-9a-fA-F]+\\|\\[^x])*+' | . | \Z)""",
    re.VERBOSE | re.DOTALL,
)
_ESCAPE = re.compile(r"''|\\x([0-9a-fA-F]{1,6})\\|\\u([0-9a-fA-F]{4})|\\(.)")
_ESCAPED = dict(zip("abfnrtv", "\a\b\f\n\r\t\v", strict=True))


def parse_term(text: str) -> Term:
    """One fact or rule, with its full stop. Raises ValueError on anything else."""
    try:
        return _Parser(text).clause()
    except RecursionError:
        raise ValueError("cannot read this as a Prolog fact: it is nested too deeply") from None


class _Parser:
    def __init__(self, text: str) -> None:
        self._text = text
        self._ahead: list[str] = _TOKEN.findall(text)[::-1]

    def clause(self) -> Term:
        clause = self._term()
        if self._takes(":-"):
            goals = [self._goal()]
            while self._takes(","):
                goals.append(self._goal())
            clause = Literal(":-", clause, tuple(goals))
        if not self._takes(".") or self._ahead[-1]:
            raise self._error()
        return clause

    def _goal(self) -> Term:
        if self._takes("!"):
            return CUT
        if self._takes("\\+"):
            return Literal("\\+", self._goal())
        left = self._term()
        if self._ahead[-1] in _COMPARISONS:
            return Literal(self._ahead.pop(), left, self._term())
        return left

    def _term(self) -> Term:
        token = self._ahead.pop()
        first = token[:1]
        if token == "[":
            return () if self._takes("]") else self._terms("]")
        if first == "[":
            letters = token[1:-1:2]
            return tuple(letters if letters.islower() else map(_unquoted, letters))
        if "A" <= first <= "Z" or first == "_":
            return Var(token)
        if first.isdecimal() or first == "-" != token:
            return int(token)
        if not (first.isalnum() or first == "'" != token):
            self._ahead.append(token)
            raise self._error()
        name = _unquoted(token)
        return Literal(name, *self._terms(")")) if self._takes("(") else name

    def _terms(self, closing: str) -> tuple[Term, ...]:
        terms = [self._term()]
        while self._ahead[-1] == ",":
            self._ahead.pop()
            terms.append(self._term())
        if not self._takes(closing):
            raise self._error()
        return tuple(terms)

    def _takes(self, token: str) -> bool:
        return self._ahead[-1] == token and bool(self._ahead.pop())

    def _error(self) -> ValueError:
        place = list(_TOKEN.finditer(self._text))[-len(self._ahead)].start(1)
        near = self._text[max(place - 10, 0) :][:40]
        return ValueError(f"cannot read this as a Prolog fact, near {near!r}")


def _unquoted(token: str) -> str:
    if token[0] == "'":
        return _ESCAPE.sub(_unescape, token[1:-1])
    if token[0].isupper():
        raise ValueError(f"{token} is a variable; as a letter it is written '{token}'")
    return token


def _unescape(escape: re.Match[str]) -> str:
    if code := escape[1] or escape[2]:
        return chr(int(code, 16))
    return _ESCAPED.get(escape[3], escape[3]) if escape[3] else "'"
