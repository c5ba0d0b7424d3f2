"""Between text and the letters that rules work on (prolog/model/words.pl)."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from itertools import chain
from threading import Lock

from ilpmorph.rules.terms import Term
from ilpmorph.runtime.program import Program, Unsupported, atoms

_SYLLABLES = re.compile("[\uac00-\ud7a3]+")
_SYLLABLE_APART = re.compile("[\u1100-\u1112][\u1161-\u1175][\u11a8-\u11c2]?")
# Surrogates are never text. Only a model with thousands of phonemes gets to the private planes.
_SPARE_CODES = range(0xD800, 0xE000), range(0xF0000, 0x110000)


class Alphabet:
    """Here a list of letters is a string. A letter with a longer name, such as `ccaron`, `{a,e}`
    or a phoneme, gets a spare character to stand for it."""

    def __init__(self, program: Program) -> None:
        steps = program.names("ilp_spelling")
        self.is_plain = not steps
        self._has_jamo, self._has_phonemes = "jamo" in steps, "phonemes" in steps
        self._codes: dict[str, str] = {}
        self._names: dict[int, str] = {}
        self._spare, self._lock = chain(*_SPARE_CODES), Lock()
        entities = list(program.rows("ilp_entity", str, int))[::-1] if "entities" in steps else []
        self._named = {chr(code): name for name, code in entities}
        self._unnamed = {name: chr(code) for name, code in entities}
        self._has_classes = "letter_class" in program
        self._classes: dict[Term, set[str]] = {}
        for letter, name in program.rows("letter_class", str, str):
            self._classes.setdefault(name, set()).add(self.code(letter))

    def code(self, letter: str) -> str:
        """The one character that stands for a letter."""
        if len(letter) == 1:
            return letter
        if letter not in self._codes:
            with self._lock:
                if (spare := next(self._spare, None)) is None:
                    raise Unsupported("it was asked about too many different phonemes")
                self._names[spare] = letter
                self._codes.setdefault(letter, chr(spare))
        return self._codes[letter]

    def string(self, letters: Term) -> str:
        """A Prolog list of letters."""
        return "".join(map(self.code, atoms(letters)))

    def names(self, letters: str) -> tuple[str, ...]:
        """The letters as Prolog has them, and so in its order."""
        return tuple(self._names.get(ord(letter), letter) for letter in letters)

    def key(self, letters: str) -> str:
        """The letters' names joined, as the model lists its lemmas."""
        return letters if letters.isprintable() else letters.translate(self._names)

    def keys(self, words: Collection[str]) -> Collection[str]:
        """The same for words that the rules suggest, which in a plain model hold no symbol."""
        return words if self.is_plain else list(map(self.key, words))

    def of_class(self, name: Term) -> frozenset[str]:
        """The letters of a class, such as `vowel`."""
        if not self._has_classes:
            raise Unsupported("letter_class/2 is not defined")
        return frozenset(self._classes.get(name, ()))

    def letters(self, word: str) -> str:
        """A word as the rules see it."""
        if self.is_plain:
            return word
        if self._has_jamo:
            word = _SYLLABLES.sub(lambda run: unicodedata.normalize("NFD", run[0]), word)
        parts = filter(None, word.split(" ")) if self._has_phonemes else word
        return "".join(self.code(self._named.get(part, part)) for part in parts)

    def word(self, letters: str) -> str:
        """The word that `letters` took apart."""
        if self.is_plain:
            return self.key(letters)
        parts = (self._unnamed.get(name, name) for name in self.names(letters))
        word = (" " if self._has_phonemes else "").join(parts)
        if self._has_jamo:
            return _SYLLABLE_APART.sub(lambda run: unicodedata.normalize("NFC", run[0]), word)
        return word

    def from_key(self, key: str) -> str:
        """The letters that `key` joined. Names run together there, so the longest is taken."""
        if self.is_plain:
            return key
        names = sorted(filter(None, {*self._codes, *self._unnamed}), key=len, reverse=True)
        return "".join(map(self.code, re.findall("|".join([*map(re.escape, names), "."]), key)))


def any_of(letters: Iterable[str]) -> str:
    """A regular expression for one of these letters."""
    listed = "".join(sorted(letters))
    return f"[{re.escape(listed)}]" if listed else r"[^\s\S]"
