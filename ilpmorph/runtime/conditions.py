"""A rule's conditions as Python expressions (prolog/grammar/compile.pl).

The code has the lemma without its particle in `base`, its class in `inflection`, the unchanged stem
in `stem`, what the lexicon says in `classes`, and the letter next to the rule's place in `beside`.
Since most tests fail at the last letters, those are at hand in `base1` to `base3`, and `stem1` to
`stem3`.

Code may be for words that share a tail: the stem's last letter, and the ending after it. `sifted`
is then that tail's length, and what the sieve has checked of it is not tested again.
"""

import re
from collections.abc import Sequence
from functools import cache

from ilpmorph.rules.grammar import kind_of
from ilpmorph.rules.terms import Literal, Term, write
from ilpmorph.runtime.blocks import Blocks, Choice
from ilpmorph.runtime.letters import Alphabet, any_of
from ilpmorph.runtime.program import Unsupported, atoms, blaming
from ilpmorph.runtime.source import Compiler

_SHORTHANDS = {
    "base": {"base1": "base[-1]", "base2": "base[-2:]", "base3": "base[-3:]"},
    "stem": {"stem1": "stem[-1]", "stem2": "stem[-2:]", "stem3": "stem[-3:]", "size": "len(stem)"},
}
BY_ENDING = [
    "node = endings",
    "for letter in reversed(base):",
    " if letter not in node: break",
    " node = node[letter]",
    "classes = node['']",
]
"""The lines that find what the lexicon says of words that end like `base`."""
_SLOWNESS = {
    "class": -2,
    "in_class": -2,
    "stem_like": -1,
    "ends_like": 1,
    "begins_like": 2,
    "stem_begins": 2,
}
_SLOWEST = ("last_vowel", "syllables")


def with_variables(word: str, lines: list[str]) -> list[str]:
    """The lines, after those shorthands for the `base` or the `stem` that they use."""
    text = "".join(lines)
    return [*(f"{x} = {value}" for x, value in _SHORTHANDS[word].items() if x in text), *lines]


def with_new_stem(test: str) -> str:
    """A test that follows a change of `stem`, and so sets the shorthands that it uses."""
    fresh = (f"({x} := {value})" for x, value in _SHORTHANDS["stem"].items() if x in test)
    return " and ".join([*fresh, test])


class Conditions:
    """The tests of a grammar's rules."""

    def __init__(self, alphabet: Alphabet, compiler: Compiler) -> None:
        self._alphabet, self._compiler = alphabet, compiler
        self._verdicts: dict[tuple[Choice, int], str] = {}

    def test(self, choice: Choice, sifted: int = 0, in_class: bool = False) -> str:
        """Empty if there is nothing to test. A class's own list has no letter beside it, and knows
        of other classes only from the lexicon."""
        with blaming(choice.line):
            ordered = sorted(choice.conditions, key=_cost)
            return " and ".join(filter(None, (self._test(x, sifted, in_class) for x in ordered)))

    def classes(
        self, choices: list[Choice], blocks: Blocks, entries: list[str], sifted: int = 0
    ) -> list[str]:
        """The lines that settle the classes that these rules ask for: the lexicon says, or else
        the class's own list. The lines of `entries` put the former in `classes`."""
        asked = {x: _flag(x) for its in choices for x in its.conditions if kind_of(x) == "class"}
        if not asked:
            return []
        guesses = (
            f"{flag} = {''.join(self._verdict(x, sifted) for x in blocks.get(name, ()))}False"
            for name, flag in asked.items()
        )
        said = (f"{x} = classes.get({name.arguments[0]!r}, {x})" for name, x in asked.items())  # type: ignore[union-attr]
        return [*entries, *guesses, f"if classes: {'; '.join(said)}"]

    def _verdict(self, choice: Choice, sifted: int) -> str:
        if (choice, sifted) not in self._verdicts:
            if choice.action not in ("yes", "no"):
                raise Unsupported("a class's rule must say yes or no", choice.line)
            test = self.test(choice, sifted, in_class=True) or "True"
            self._verdicts[choice, sifted] = f"{choice.action == 'yes'} if {test} else "
        return self._verdicts[choice, sifted]

    def _test(self, condition: Term, sifted: int, in_class: bool) -> str:
        match condition:
            case Literal("class", (str(name) | int(name),)):
                return f"classes.get({name!r})" if in_class else _flag(condition)
            case Literal("in_class", (names,)):
                return f"inflection in {self._compiler.constant(frozenset(atoms(names)))}"
            case Literal("particle", (kind,)):
                return f"kind == {write(kind)!r}"
            case Literal("lemma_ends", (letters,)):
                return _ends("base", self._alphabet.string(letters), sifted)
            case Literal("stem_ends", (letters,)):
                return _ends("stem", self._alphabet.string(letters), min(sifted, 1))
            case Literal("stem_begins", (letters,)):
                return f"stem.startswith({self._alphabet.string(letters)!r})"
            case Literal("last_letter", (letters,)):
                return "" if sifted and letters != "end" else self._is_among("stem1", letters)
            case Literal("first_letter", (letters,)):
                return self._is_among("stem[:1]", letters)
            case Literal("after" | "before", (letters,)):
                return self._is_among("''" if in_class else "beside", letters)
            case Literal("ends_like" | "stem_like" | "begins_like" as name, (tuple(kinds),)):
                return self._like(name, kinds, sifted)
            case Literal("last_vowel", (tuple(letters),)) if letters:
                vowels = self._alphabet.of_class("vowel")
                wanted = any_of(vowels.intersection(self._alphabet.string(letters)))
                return self._on_stem(f"(?s)(?>.*{any_of(vowels)})(?<={wanted})", "match")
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

    def _like(self, name: str, kinds: Sequence[Term], sifted: int) -> str:
        first = 0 if name == "begins_like" else -len(kinds)
        places = sorted(enumerate(kinds, first), key=lambda x: (isinstance(x[1], str), x[0]))
        if any(kind == "end" or isinstance(kind, tuple) and len(kind) > 1 for kind in kinds):
            raise Unsupported(f"each place of {name} must be a class or one letter")
        places = [(n, kind) for n, kind in places if not (sifted and n == -1)]
        tests = (self._is_among("stem1" if n == -1 else f"stem[{n}]", kind) for n, kind in places)
        return " and ".join([f"size {'==' if name == 'stem_like' else '>='} {len(kinds)}", *tests])


def letters_meant(kind: Term, alphabet: Alphabet) -> frozenset[str]:
    """The letters of a list, or of the class that an atom names."""
    if isinstance(kind, str):
        return alphabet.of_class(kind)
    return frozenset(alphabet.string(kind))


def _cost(condition: Term) -> int:
    """The quickest to fail come first."""
    return 3 if kind_of(condition) in _SLOWEST else _SLOWNESS.get(kind_of(condition), 0)


def _ends(word: str, letters: str, sifted: int) -> str:
    if len(letters) <= sifted:
        return ""
    quick = f"{word}{min(len(letters), 3)} == {letters[-3:]!r}"
    return quick if len(letters) <= 3 else f"{quick} and {word}.endswith({letters!r})"


@cache
def _flag(condition: Term) -> str:
    """The variable that says whether the word is in a class."""
    return f"class_{write(condition).encode().hex()}"
