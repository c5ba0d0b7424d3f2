"""A rule's conditions as Python expressions (prolog/grammar/compile.pl).

The code has the lemma without its particle in `base`, the unchanged stem in `stem`, what the
lexicon says in `classes`, and the letter next to the rule's place in `beside`. Since most tests
fail at the last letters, those are at hand in `base1`, `base2`, `stem1` and `stem2`.
"""

import re
from collections.abc import Sequence
from functools import cache

from ilpmorph.rules.grammar import kind_of
from ilpmorph.rules.terms import Literal, Term, write
from ilpmorph.runtime.blocks import Blocks, Choice
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import Unsupported, blaming
from ilpmorph.runtime.source import Compiler

_SHORTHANDS = {
    "base": {"base1": "base[-1]", "base2": "base[-2:]"},
    "stem": {"stem1": "stem[-1]", "stem2": "stem[-2:]", "size": "len(stem)"},
}
_BY_ENDING = [
    "node = endings",
    "for letter in reversed(base):",
    " if letter not in node: break",
    " node = node[letter]",
    "classes = node['']",
]
_COSTLY = ("begins_like", "stem_begins", "last_vowel", "syllables")


def with_variables(word: str, lines: list[str]) -> list[str]:
    """The lines, after those shorthands for the `base` or the `stem` that they use."""
    text = "".join(lines)
    return [*(f"{x} = {value}" for x, value in _SHORTHANDS[word].items() if x in text), *lines]


class Conditions:
    """The tests of a grammar's rules."""

    def __init__(self, alphabet: Alphabet, compiler: Compiler) -> None:
        self._alphabet, self._compiler = alphabet, compiler
        self._verdicts: dict[int, str] = {}

    def test(self, choice: Choice, in_class: bool = False) -> str:
        """Empty if there is nothing to test. A class's own list has no letter beside it, and knows
        of other classes only from the lexicon."""
        with blaming(choice.line):
            ordered = sorted(choice.conditions, key=_cost)
            return " and ".join(self._condition(condition, in_class) for condition in ordered)

    def classes(self, choices: list[Choice], blocks: Blocks, has_own: bool = False) -> list[str]:
        """The lines that settle the classes that these rules ask for: the lexicon says, or else
        the class's own list. With `has_own`, a `lemma` may have an entry in `own`."""
        asked = {x: _flag(x) for its in choices for x in its.conditions if kind_of(x) == "class"}
        if not asked:
            return []
        guesses = (
            f"{flag} = {''.join(map(self._verdict, blocks.get(name, ())))}False"
            for name, flag in asked.items()
        )
        said = (f"{x} = classes.get({name.arguments[0]!r}, {x})" for name, x in asked.items())  # type: ignore[union-attr]
        own = ["if lemma in own: classes = classes | own[lemma]"] * has_own
        return [*_BY_ENDING, *own, *guesses, f"if classes: {'; '.join(said)}"]

    def _verdict(self, choice: Choice) -> str:
        if choice.line not in self._verdicts:
            if choice.action not in ("yes", "no"):
                raise Unsupported("a class's rule must say yes or no", choice.line)
            test = self.test(choice, in_class=True) or "True"
            self._verdicts[choice.line] = f"{choice.action == 'yes'} if {test} else "
        return self._verdicts[choice.line]

    def _condition(self, condition: Term, in_class: bool) -> str:
        match condition:
            case Literal("class", (str(name) | int(name),)):
                return f"classes.get({name!r})" if in_class else _flag(condition)
            case Literal("particle", (kind,)):
                return f"kind == {write(kind)!r}"
            case Literal("lemma_ends", (letters,)):
                return _ends("base", self._alphabet.string(letters))
            case Literal("stem_ends", (letters,)):
                return _ends("stem", self._alphabet.string(letters))
            case Literal("stem_begins", (letters,)):
                return f"stem.startswith({self._alphabet.string(letters)!r})"
            case Literal("last_letter", (letters,)):
                return self._is_among("stem1", letters)
            case Literal("after" | "before", (letters,)):
                return self._is_among("''" if in_class else "beside", letters)
            case Literal("ends_like" | "stem_like" | "begins_like" as name, (tuple(kinds),)):
                return self._like(name, kinds)
            case Literal("last_vowel", (tuple(letters),)) if letters:
                vowels = self._alphabet.of_class("vowel")
                wanted = any_of(vowels.intersection(self._alphabet.string(letters)))
                return self._on_stem(f"(?s).*{wanted}(?!.*{any_of(vowels)})", "match")
            case Literal("syllables", (int(count),)):
                runs = self._on_stem(any_of(self._alphabet.of_class("vowel")) + "+", "findall")
                return f"len({runs}) == {count}"
        raise Unsupported(f"it has the condition {write(condition)}")

    def _on_stem(self, pattern: str, method: str) -> str:
        return f"{self._compiler.constant(re.compile(pattern))}.{method}(stem)"

    def _is_among(self, letter: str, kind: Term) -> str:
        if kind == "end":
            return f"not {letter}"
        if isinstance(kind, tuple) and len(kind) == 1:
            return f"{letter} == {self._alphabet.string(kind)!r}"
        return f"{letter} in {self._compiler.constant(letters_meant(kind, self._alphabet))}"

    def _like(self, name: str, kinds: Sequence[Term]) -> str:
        first = 0 if name == "begins_like" else -len(kinds)
        places = sorted(enumerate(kinds, first), key=lambda x: (isinstance(x[1], str), -x[0]))
        if any(kind == "end" or isinstance(kind, tuple) and len(kind) > 1 for kind in kinds):
            raise Unsupported(f"each place of {name} must be a class or one letter")
        tests = (self._is_among("stem1" if n == -1 else f"stem[{n}]", kind) for n, kind in places)
        return " and ".join([f"size {'==' if name == 'stem_like' else '>='} {len(kinds)}", *tests])


def letters_meant(kind: Term, alphabet: Alphabet) -> frozenset[str]:
    """The letters of a list, or of the class that an atom names."""
    if isinstance(kind, str):
        return alphabet.of_class(kind)
    return frozenset(alphabet.string(kind))


def any_of(letters: frozenset[str]) -> str:
    """A regular expression for one of these letters."""
    return f"[{re.escape(''.join(sorted(letters)))}]" if letters else r"[^\s\S]"


def _cost(condition: Term) -> int:
    name = condition.name if isinstance(condition, Literal) else ""
    return 2 if name in _COSTLY else 1 if name.endswith("_like") else 0 if name != "class" else -1


def _ends(word: str, letters: str) -> str:
    if not letters:
        return "True"
    quick = f"{word}{min(len(letters), 2)} == {letters[-2:]!r}"
    return quick if len(letters) <= 2 else f"{quick} and {word}.endswith({letters!r})"


@cache
def _flag(condition: Term) -> str:
    """The variable that says whether the word is in a class."""
    return f"class_{write(condition).encode().hex()}"
