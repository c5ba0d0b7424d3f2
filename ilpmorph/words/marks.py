"""Words without their stress marks, vowel signs and diacritics, as they are often typed."""

import re
import unicodedata
from collections.abc import Callable
from functools import partial

_MODIFIED = re.compile(r" WITH .*|DOTLESS ")


class _Bare(dict[int, str]):
    """A table for `str.translate` that grows as it is asked."""

    def __missing__(self, code: int) -> str:
        parts = unicodedata.normalize("NFD", chr(code))
        bare = "".join(_unmodified(part) for part in parts if not unicodedata.combining(part))
        return self.setdefault(code, unicodedata.normalize("NFC", bare))


def _unmodified(letter: str) -> str:
    """Unicode does not take `ł` or `ı` apart, but its names say what they are made of."""
    try:
        return unicodedata.lookup(_MODIFIED.sub("", unicodedata.name(letter)))
    except KeyError, ValueError:
        return letter


_BARE = _Bare()


def without_marks(word: str) -> str:
    """`шко́ла` gives `школа`, and `człowiek` `czlowiek`. The vowel signs of Arabic and Hebrew go.
    Those of Indic scripts stay, since they are never left out."""
    return word if word.isascii() else word.translate(_BARE)


def marks_remover(letters: str) -> Callable[[str], str]:
    """`without_marks`, but several times as quick for words of these letters."""
    bare = "".join(letter for letter in set(letters) if without_marks(letter) == letter)
    others = re.compile(f"[^\\x00-\\x7f{re.escape(bare)}]")
    return partial(others.sub, _bare_match)


def _bare_match(found: re.Match[str]) -> str:
    return _BARE[ord(found[0])]
