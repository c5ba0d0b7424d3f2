"""Changes to a stem. Here a word is a string with one character a letter.

`Change.apply` mirrors ilp_changing/4 in prolog/grammar/compile.pl, so that the search is quick.
"""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

VARIABLES = "\x01\x02\x03\x04\x05\x06\x07\x08"
"""Control characters are never letters, so in a pattern each can stand for any one letter."""
X, Y = VARIABLES[0], VARIABLES[1]


class Change(NamedTuple):
    """`old` becomes `new` at the stem's `start` or `end`, or at its `first` or `last` occurrence.

    `Change("last", "o", "ue")` makes `cuent` of `cont`. At either edge the letters may be
    variables: `Change("start", X + Y, X + Y + X + Y)` makes `susulat` of `sulat`.
    """

    where: str
    old: str
    new: str

    def apply(self, stem: str) -> str | None:
        where, old, new = self
        if where in ("first", "last"):
            start = stem.find(old) if where == "first" else stem.rfind(old)
            return stem[:start] + new + stem[start + len(old) :] if start >= 0 else None
        start = 0 if where == "start" else len(stem) - len(old)
        if start < 0 or not (found := _matcher(old)(stem, start)):
            return None
        if found.lastindex:
            new = new.translate(dict(enumerate(found.groups(), 1)))
        return stem[:start] + new + stem[start + len(old) :]

    def fits(self, stems: Sequence[str]) -> list[bool]:
        """Whether `apply` would succeed on each."""
        where, old, _ = self
        if where in ("first", "last"):
            return [old in stem for stem in stems]
        if min(old, default=" ") > VARIABLES[-1]:
            has = str.startswith if where == "start" else str.endswith
            return [has(stem, old) for stem in stems]
        size, match = len(old), _matcher(old)
        return [bool(match(s[:size] if where == "start" else s[-size:], 0)) for s in stems]


@lru_cache(maxsize=10_000)
def _matcher(pattern: str) -> Callable[[str, int], re.Match[str] | None]:
    """The variables of a pattern first occur in their order."""
    parts = [
        re.escape(x) if x not in VARIABLES else f"(?:\\{ord(x)})" if x in pattern[:place] else "(.)"
        for place, x in enumerate(pattern)
    ]
    return re.compile("".join(parts)).match
