"""Writing words as data in foma's regular expressions and in lexc, and naming definitions."""

import re
import unicodedata
from collections.abc import Hashable, Iterable
from itertools import groupby
from textwrap import fill

from ilpmorph.runtime.letters import Alphabet

NOTHING = "[? - ?]"
_FIT_FOR_QUOTES = re.compile(r"[^\"\\%\s]+")
_WIDTH = 100
# Rules are joined in groups of this many, and the groups likewise, which compiles far sooner.
_GROUP = 4
_LEXC_KEYWORDS = ("END", "LEXICON", "Lexicon", "Definitions")


def escaped(text: str) -> str:
    """In lexc, and outside braces and quotes, `%` takes the meaning from the next character."""
    return "".join(x if x.isalpha() or x in "123456789" else f"%{x}" for x in text)


def symbol(name: str) -> str:
    """One symbol of several characters, such as a tag."""
    return f'"{name}"' if _FIT_FOR_QUOTES.fullmatch(name) else escaped(name)


def any_of(choices: Iterable[str]) -> str:
    """The union of some expressions."""
    listed = list(choices)
    return NOTHING if not listed else listed[0] if len(listed) == 1 else f"[{' | '.join(listed)}]"


def definition(name: str, expression: str) -> str:
    """On as many lines as it needs. Only a bar is sure not to be inside a word."""
    if "\n" in expression:
        return f"define {name} {expression};\n"
    text = f"define {name} {expression};".replace(" ", "\0").replace("\0|\0", "\0| ")
    options = {"break_long_words": False, "break_on_hyphens": False, "subsequent_indent": "    "}
    return fill(text, _WIDTH, **options).replace("\0", " ") + "\n"  # type: ignore[arg-type]


def decision_list(rules: list[tuple[str, str]]) -> str:
    """The priority union of some expressions, each under its comment."""
    return _joined(rules, ".P.")


def union(rules: list[tuple[str, str]]) -> str:
    """The same for expressions that never overlap."""
    return _joined(rules, "|")


def _joined(rules: list[tuple[str, str]], operator: str) -> str:
    texts, size = [text for _, text in rules], _GROUP
    while size < len(texts):
        for start in range(0, len(texts), size):
            texts[start] = f"[{texts[start]}"
            texts[min(start + size, len(texts)) - 1] += "]"
        size *= _GROUP
    lines = (f"    # {said}\n    {text}" for (said, _), text in zip(rules, texts, strict=True))
    return "[\n" + f" {operator}\n".join(lines) + "\n]"


class Notation:
    """A model's letters as foma's symbols, and a distinct name for each thing that is defined."""

    def __init__(self, alphabet: Alphabet) -> None:
        self.alphabet = alphabet
        self._names: dict[Hashable, str] = {}

    def characters(self, letters: str) -> list[str]:
        """An entity is its character again. A symbol such as `{a,e}` keeps its name."""
        return list(map(self.alphabet.word, letters))

    def string(self, letters: str) -> str:
        """The letters in a row: `{ab} %- {c}`."""
        pieces = []
        for is_word, run in groupby(
            self.characters(letters), lambda x: len(x) == 1 and x.isalpha()
        ):
            if is_word:
                pieces.append(f"{{{''.join(run)}}}")
            else:
                pieces += (f"%{x}" if len(x) == 1 else symbol(x) for x in run)
        return "0" if not pieces else pieces[0] if len(pieces) == 1 else f"[{' '.join(pieces)}]"

    def one_of(self, letters: Iterable[str]) -> str:
        """Any one of the letters or words."""
        return any_of(map(self.string, sorted(letters)))

    def in_lexc(self, letters: str) -> str:
        """A word in an entry of a lexicon."""
        word = "".join(self.characters(letters))
        return "%" * word.startswith(_LEXC_KEYWORDS) + escaped(word)

    def name(self, kind: str, thing: Hashable) -> str:
        """`LikeMoz` for the class `mož`. Names are letters and digits in ASCII."""
        if (kind, thing) not in self._names:
            plain = re.sub("[^A-Za-z0-9]", "", unicodedata.normalize("NFD", str(thing)))
            name = kind + (plain[:1].upper() + plain[1:] or "X")
            taken = set(self._names.values())
            numbered = (f"{name}v{number}" for number in range(2, len(taken) + 3))
            self._names[kind, thing] = next(x for x in (name, *numbered) if x not in taken)
        return self._names[kind, thing]
