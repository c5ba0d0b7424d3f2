"""A rule's conditions and changes as Python expressions (prolog/grammar/compile.pl).

The code has the lemma without its particle in `base`, the unchanged stem in `stem`, what the
lexicon says in `classes`, and the letter next to the rule's place in `beside`. Since most tests
fail at the last letters, those are at hand in `base1`, `base2`, `stem1` and `stem2`.
"""

import re
from collections.abc import Sequence

from ilpmorph.rules.terms import Literal, Term, Var, write
from ilpmorph.runtime.blocks import Blocks, Choice
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import Unsupported, blaming
from ilpmorph.runtime.source import Compiler

AT_BASE = "base1 = base[-1]; base2 = base[-2:]"
AT_STEM = "stem1 = stem[-1]; stem2 = stem[-2:]; size = len(stem)"
_COSTLY = ("begins_like", "stem_begins", "last_vowel", "syllables")


class Conditions:
    """The tests for one cell. `class_names` has the variable for each class that was asked for."""

    def __init__(self, alphabet: Alphabet, compiler: Compiler, blocks: Blocks) -> None:
        self._alphabet, self._compiler, self._blocks = alphabet, compiler, blocks
        self.class_names: dict[Term, str] = {}

    def test(self, choice: Choice, beside: str = "beside") -> str:
        """Empty if there is nothing to test."""
        with blaming(choice.line):
            ordered = sorted(choice.conditions, key=_cost)
            return " and ".join(self._condition(condition, beside) for condition in ordered)

    def classes(self) -> list[str]:
        """The lines that settle each class: the lexicon says, or else the class's own list."""
        guesses = [f"{name} = {self._guess(its)}" for its, name in self.class_names.items()]
        said = [f"{name} = classes.get({its!r}, {name})" for its, name in self.class_names.items()]
        return [*guesses, f"if classes: {'; '.join(said)}"] if said else []

    def _guess(self, name: Term) -> str:
        inner = Conditions(self._alphabet, self._compiler, {})
        verdicts = []
        for choice in self._blocks.get(Literal("class", name), ()):
            if choice.action not in ("yes", "no"):
                raise Unsupported("a class's rule must say yes or no", choice.line)
            verdicts.append(
                f"{choice.action == 'yes'} if {inner.test(choice, repr('')) or 1} else "
            )
        return "".join(verdicts) + "False"

    def _condition(self, condition: Term, beside: str) -> str:
        match condition:
            case Literal("class", (str(name) | int(name),)) if not self._blocks:
                return f"classes.get({name!r})"
            case Literal("class", (str(name) | int(name),)):
                return self.class_names.setdefault(name, f"class{len(self.class_names)}")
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
                return self._is_among(beside, letters)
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


def changing(change: Term, word: str, alphabet: Alphabet) -> tuple[str, str]:
    """The test that a change fits the variable `word`, and what it makes of it."""
    match change:
        case "keep":
            return "", word
        case Literal("first" | "last" as where, (tuple(old), new)) if old:
            before, after = repr(alphabet.string(old)), repr(alphabet.string(new))
            split = "split" if where == "first" else "rsplit"
            return f"{before} in {word}", f"{after}.join({word}.{split}({before}, 1))"
        case Literal("start" | "end" as where, (tuple(old), tuple(new))):
            return _at_edge(where, old, new, word, alphabet)
    raise Unsupported(f"it has the change {write(change)}")


def _at_edge(
    where: str, old: Sequence[Term], new: Sequence[Term], word: str, alphabet: Alphabet
) -> tuple[str, str]:
    """A variable stands for any one letter."""
    bound: dict[Term, str] = {}
    tests = [f"len({word}) >= {len(old)}"] if old else []
    for place, letter in enumerate(old, 0 if where == "start" else -len(old)):
        if isinstance(letter, Var) and letter not in bound:
            bound |= {letter: f"{word}[{place}]"} if letter.name != "_" else {}
        else:
            tests.append(
                f"{word}[{place}] == {bound.get(letter) or repr(alphabet.string((letter,)))}"
            )
    pieces = [bound.get(letter) or repr(alphabet.string((letter,))) for letter in new]
    if where == "start":
        return " and ".join(tests), " + ".join([*pieces, f"{word}[{len(old)}:]"])
    return " and ".join(tests), " + ".join([f"{word}[:{-len(old)}]" if old else word, *pieces])
