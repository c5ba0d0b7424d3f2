"""How a word becomes a list of letters. prolog/model/words.pl does the same inside a model."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from html.entities import codepoint2name, html5

from ilpmorph.rules.terms import Letters

_HANGUL = re.compile("[\uac00-\ud7a3]+")
_JAMO = re.compile("[\u1100-\u11ff]+")


@dataclass(frozen=True)
class Spelling:
    """`entities` names letters in ASCII (`ccaron`); `phonemes` splits words at spaces;
    `jamo` takes Hangul syllables apart."""

    entities: bool = False
    phonemes: bool = False
    jamo: bool = False

    def letters(self, word: str) -> Letters:
        """A word as a model has it: with entities, `čas` is `ccaron`, `a`, `s`."""
        if self.jamo:
            word = _HANGUL.sub(lambda run: unicodedata.normalize("NFD", run[0]), word)
        letters = tuple(filter(None, word.split(" ")) if self.phonemes else word)
        return tuple(map(entity_name, letters)) if self.entities else letters

    def word(self, letters: Letters) -> str:
        """The word that `letters` took apart."""
        if self.entities:
            letters = tuple(map(entity_character, letters))
        word = (" " if self.phonemes else "").join(letters)
        return _JAMO.sub(lambda run: unicodedata.normalize("NFC", run[0]), word)

    def options(self) -> tuple[str, ...]:
        """The names of the options that are on."""
        return tuple(name for name in ("entities", "phonemes", "jamo") if getattr(self, name))

    def in_comment(self, text: str) -> str:
        """`text` fit for one line of comment, in ASCII if the file is."""
        text = " ".join(text.splitlines())
        if not self.entities:
            return text
        text = text.replace("→", "->").replace("∅", "0")
        return "".join(c if c.isascii() else f"&{entity_name(c)};" for c in text)

    def from_comment(self, text: str) -> str:
        """Text from a comment, with entities like `&ccaron;` as letters again."""
        if not self.entities:
            return text
        return re.sub(r"&(\w\w+);", lambda name: entity_character(name[1]), text)


def has_hangul(text: str) -> bool:
    """Whether the text has a Korean syllable, inside which an ending may start: 가다 → 간다."""
    return _HANGUL.search(text) is not None


def entity_name(letter: str) -> str:
    """`č` is `ccaron`. A letter with no ISO 8879 name goes by its number: `u0219`."""
    if letter.isascii() or len(letter) > 1:
        return letter
    return _entity_names().get(letter, f"u{ord(letter):04x}")


def entity_character(name: str) -> str:
    """`ccaron` is `č`, and `u0219` is `ș`. Any other name stays as it is."""
    if len(name) == 1:
        return name
    if re.fullmatch(r"u(10|[1-9a-f])?[0-9a-f]{4}", name):
        return chr(int(name[1:], 16))
    return html5.get(name + ";", name)


@cache
def _entity_names() -> dict[str, str]:
    names = {html5[name]: name[:-1] for name in sorted(html5, reverse=True) if name.endswith(";")}
    older = {chr(code): name for code, name in codepoint2name.items()}
    return names | {c: name for c, name in older.items() if html5.get(name + ";") == c}
