"""Where each token of the output stands in the input, which was cut up and composed on the way."""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from unicodedata import normalize

_UNPLACED = "TokenRange=\0"

Lines = Iterator[tuple[int, str]]


def unplaced(token: str) -> str:
    """What stands in MISC until `Offsets` has seen it. A worker does not know what came before."""
    return f"{_UNPLACED}{_size(token)}"


class Offsets:
    """They count characters from the start of the input, and each line end as one."""

    def __init__(self) -> None:
        self._ahead: deque[str] = deque()
        self._place = 0

    def noting(self, lines: Lines) -> Lines:
        """The input's numbered lines, which must all pass through here."""
        for number, line in lines:
            self._ahead.extend(line + "\n")
            yield number, line

    def placed(self, outputs: Iterable[str]) -> Iterator[str]:
        """With a range for each token that is `unplaced`."""
        return (re.sub(rf"{_UNPLACED}(\d+)", self._range, output) for output in outputs)

    def _range(self, token: re.Match[str]) -> str:
        left = int(token[1])
        while left and self._ahead[0].isspace():
            self._take()
        start = self._place
        while left > 0:
            left -= _size(self._take())
        return f"TokenRange={start}:{self._place}"

    def _take(self) -> str:
        self._place += 1
        return self._ahead.popleft()


def _size(text: str) -> int:
    """It is the same however the accents are composed, and wherever lines are broken."""
    return len(normalize("NFD", "".join(text.split())))
