"""A word as CoNLL-U, TEI or a table has it, before its tag is chosen."""

import re
from collections.abc import Mapping
from typing import NamedTuple

_PLACEHOLDER = re.compile(
    r"|_|[-–—]+|\?+|NA|N/A|n/a|NULL|NaN|None|#N/A|#[A-Z]+[?!]|@\w+@|<(?i:unk|unknown|none|na)>"
)


class Entry(NamedTuple):
    """`fields` are the columns or attributes that the tag may be made of, by name."""

    line: int | None
    form: str
    lemma: str
    fields: Mapping[str, str]
    count: int = 1  # type: ignore[assignment]
    part: int | None = None

    def value(self, name: str) -> str:
        """A field, or nothing if it holds a placeholder. Punctuation may be its own tag."""
        text = self.fields.get(name, "")
        is_own_tag = text != "_" and not any(map(str.isalnum, text + self.form))
        return "" if _PLACEHOLDER.fullmatch(text) and not is_own_tag else text

    def has_placeholder(self) -> bool:
        """True of `dogs` with the lemma `NA`, but not of `NAs`, nor of `-` as its own lemma."""
        return _stands_in(self.lemma, self.form) or _stands_in(self.form, self.lemma)


def _stands_in(word: str, other: str) -> bool:
    if not _PLACEHOLDER.fullmatch(word) or other == "=":
        return False
    if not word or word == "_" != other:
        return True
    is_punctuation = not any(map(str.isalnum, word + other))
    is_inflected = word.isalpha() and (other.startswith(word) or word.startswith(other))
    return not (word.lower() == other.lower() or is_punctuation or is_inflected)
