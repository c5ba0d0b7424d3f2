"""Families of lemmas that end in the same root, and so are likely to be irregular alike."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from ilpmorph.learners.grammar.paradigms import Lexeme

_SHORTEST_ROOT = 3
_LARGEST = 40
_LAST_CHARACTER = chr(0x10FFFF)


class Families:
    """A family keeps within one word class."""

    def __init__(self, lexemes: Sequence[Lexeme]) -> None:
        self._lexemes = lexemes
        keyed = sorted(((x.word_class, x.base[::-1]), n) for n, x in enumerate(lexemes))
        self._keys, self._numbers = [key for key, _ in keyed], [n for _, n in keyed]

    def of(self, lexeme: int) -> Iterator[tuple[str, list[int]]]:
        """Each ending of a lexeme with the lexemes that have it, the shortest first."""
        its = self._lexemes[lexeme]
        for length in range(_SHORTEST_ROOT + len(its.ending), len(its.base) + 1):
            ending = its.base[-length:]
            start = bisect_left(self._keys, (its.word_class, ending[::-1]))
            end = bisect_left(self._keys, (its.word_class, ending[::-1] + _LAST_CHARACTER))
            if end - start <= _LARGEST:
                yield ending, self._numbers[start:end]
