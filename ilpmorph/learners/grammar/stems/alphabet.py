"""Words as strings with one character a letter, which Python slices and compares quickly."""

from collections.abc import Iterable

from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Letters

_PRIVATE_USE = range(0xF0000, 0x110000)


class Alphabet:
    """A letter with a longer name, like `ccaron` or `IH`, borrows a private-use character."""

    def __init__(self, words: Iterable[str], spelling: Spelling) -> None:
        self._spelling = spelling
        self._is_plain = not spelling.options()
        self._characters: dict[str, str] = {}
        self._names: dict[str, str] = {}
        spelled = words if self._is_plain else map(spelling.letters, words)
        self._taken = set().union(*spelled)
        for letter in sorted(letter for letter in self._taken if len(letter) > 1):
            self.add(letter)

    def add(self, name: str) -> str:
        """The character that stands for a new letter."""
        character = next(c for c in map(chr, _PRIVATE_USE) if c not in self._taken)
        self._taken.add(character)
        self._characters[name], self._names[character] = character, name
        return character

    def encode(self, text: str) -> str:
        return text if self._is_plain else self.join(self._spelling.letters(text))

    def join(self, letters: Iterable[str]) -> str:
        return "".join([self._characters.get(letter, letter) for letter in letters])

    def letters(self, word: str) -> Letters:
        return tuple([self._names.get(c, c) for c in word]) if self._names else tuple(word)

    def lines(self, words: Iterable[str]) -> str:
        """The words for prolog/learning.pl: one a line, with tabs between letters."""
        spelled = words if self._is_plain else map(self.letters, words)
        return "".join(["\t".join(letters) + "\n" for letters in spelled])

    def from_lines(self, text: str) -> list[str]:
        if self._is_plain:
            return text.replace("\t", "").split("\n")[:-1]
        return [self.join(line.split("\t")) for line in text.split("\n")[:-1]]
