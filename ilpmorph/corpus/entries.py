"""A word as CoNLL-U, TEI or a table has it, before its tag is chosen."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

_PLACEHOLDER = re.compile(
    r"|_|[-‐‑‒–—―−]+|\?+|NA|N/A|n/a|NULL|NaN|None|#N/A|#[A-Z]+[?!#]|@\w+@|<(?i:unk|unknown|none|na)>"
    r"|\+\?|TRUE|FALSE|TODO|TBD"
)
_GAP = re.compile("[-‐‑‒–—―−]+|#DEF#")
# Giella's, Apertium's and Wiktionary's own names, and those that FieldWorks spells out.
_PARTS_OF_SPEECH = {
    "A": "ADJ", "ADJECTIVE": "ADJ", "ADVERB": "ADV", "VBLEX": "V", "PRN": "PRON", "PRONOUN": "PRON",
    "NP": "PROPN", "NAME": "PROPN",
}  # fmt: skip


class Entry(NamedTuple):
    """`fields` are the columns or attributes that the tag may be made of, by name."""

    line: int | None
    form: str
    lemma: str
    fields: Mapping[str, str]
    count: int = 1  # type: ignore[assignment]
    part: int | None = None
    gloss: str = ""
    column: int = 0

    def value(self, name: str) -> str:
        """A field, or nothing if it holds a placeholder. Punctuation may be its own tag."""
        text = self.fields.get(name, "")
        is_own_tag = text != "_" and not any(map(str.isalnum, text + self.form))
        return "" if _PLACEHOLDER.fullmatch(text) and not is_own_tag else text

    def has_placeholder(self) -> bool:
        """True of `dogs` with the lemma `NA`, but not of `NAs`, nor of `-` as its own lemma."""
        return _stands_in(self.lemma, self.form) or _stands_in(self.form, self.lemma)


def is_gap(text: str) -> bool:
    """True of a dash and `#DEF#`, which say that there is no such form."""
    return _GAP.fullmatch(text) is not None


def is_placeholder(text: str) -> bool:
    """True of `NA` and `#DEF#`, which stand where there is no word."""
    return _PLACEHOLDER.fullmatch(text) is not None


def bundle(features: Sequence[str]) -> str:
    """A tag like `N;m;pl`. Its part of speech comes first, and is known by its capitals."""
    pos = features[0].upper()
    return ";".join(filter(None, [_PARTS_OF_SPEECH.get(pos, pos), *features[1:]]))


def _stands_in(word: str, other: str) -> bool:
    if not _PLACEHOLDER.fullmatch(word) or other == "=":
        return False
    if not word or word == "_" != other:
        return True
    is_punctuation = not any(map(str.isalnum, word + other))
    is_inflected = word.isalpha() and (other.startswith(word) or word.startswith(other))
    return not (word.lower() == other.lower() or is_punctuation or is_inflected)
