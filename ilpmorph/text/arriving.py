"""Standard input as it arrives, so that a sentence is answered while the next is awaited."""

import io
import os
import select
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from ilpmorph.corpus.source import Source, open_source

_PATIENCE = 0.05
"""After so many seconds without input, the writer is taken to be waiting for an answer."""
_PACKED = b"\x1f\x8b", b"PK"

IsWaiting = Callable[[int], bool]
"""Whether the line with this number is the last that has come, and no other is on its way."""


class _Arriving(io.RawIOBase):
    """A read gives all that has come, once that ends with a line."""

    def __init__(self, stream: io.BufferedReader) -> None:
        self._stream, self._lines = stream, 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        size = 0
        while size < len(buffer) and (data := self._stream.read1(len(buffer) - size)):
            buffer[size : (size := size + len(data))] = data
            self._lines += data.count(b"\n")
            if data.endswith(b"\n") and self._is_idle():
                break
        return size

    def is_waiting(self, line: int) -> bool:
        return line == self._lines and self._is_idle()

    def _is_idle(self) -> bool:
        return not select.select([self._stream], [], [], _PATIENCE)[0]


@contextmanager
def open_text(
    path: str, encoding: str | None, skip_bad: bool
) -> Iterator[tuple[Source, IsWaiting]]:
    """`open_source`, with a test that says when to answer."""
    stream = sys.stdin.buffer if path == "-" and os.name == "posix" else None
    if (
        not isinstance(stream, io.BufferedReader)
        or stream.seekable()
        or stream.peek().startswith(_PACKED)
    ):
        with open_source(path, encoding, skip_bad) as source:
            yield source, never_waiting
        return
    arriving = _Arriving(stream)
    source = Source("standard input", arriving, encoding, skip_bad)  # type: ignore[arg-type]
    yield source, arriving.is_waiting
    source.report_skipped()


def never_waiting(_line: int) -> bool:
    """For a file."""
    return False
