"""A chooser's quick way in an exported module, which may use the standard library alone."""

import base64
import json
import zlib
from collections.abc import Iterable
from functools import cached_property
from unicodedata import normalize

from ilpmorph.chooser.guesser import Guesser, GuessTables
from ilpmorph.words.invisible import visible

_MOST_REMEMBERED = 50_000


def packed(tables: GuessTables) -> str:
    """As lines of ASCII."""
    text = json.dumps(tables, ensure_ascii=False, separators=(",", ":"))
    return base64.encodebytes(zlib.compress(text.encode())).decode()


class PackedGuesser(dict[str, str]):
    """It is unpacked on first use. Text repeats itself, so each word's lemma is remembered."""

    def __init__(self, tables: str) -> None:
        self._tables = tables

    @cached_property
    def _guesser(self) -> Guesser:
        return Guesser(GuessTables(*json.loads(zlib.decompress(base64.b64decode(self._tables)))))

    def __missing__(self, word: str) -> str:
        form = normalize("NFC", word if word.isprintable() else visible(word)).strip()
        return self.setdefault(word, self._guesser.lemma(form) if form else word)

    def lemmatize(self, words: Iterable[str]) -> list[str]:
        """The lemma of each word by itself."""
        if isinstance(words, str):
            raise TypeError("lemmatize takes a list of words, not a text")
        if len(self) > _MOST_REMEMBERED:
            self.clear()
        return list(map(self.__getitem__, words))
