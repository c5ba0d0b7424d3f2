"""The one place where input becomes text: gzip, workbooks, encodings, line numbers, bad lines."""

import codecs
import gzip
import io
import logging
import os
import re
import sys
import zlib
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cached_property
from typing import Any, BinaryIO

from ilpmorph.corpus.encodings import is_mostly_utf8, marked_encoding, safe_code_page
from ilpmorph.corpus.foreign import foreign_bytes
from ilpmorph.corpus.notes import Notes
from ilpmorph.corpus.sentences import Recorder
from ilpmorph.corpus.triple import Triple
from ilpmorph.corpus.workbook import sheet_texts
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.support.files import PathLike, os_error
from ilpmorph.support.limits import MAX_LINE_LENGTH
from ilpmorph.words.capitals import is_dotless

log = logging.getLogger("ilpmorph")
_HEAD_BYTES = 1 << 19
_CHUNK_CHARACTERS = 1 << 16
_ZIP = b"PK\x03\x04"
_UNDECODED = re.compile("[\x00\udc80-\udcff]")
_BAD_BYTES = "bytes that are not {} text; name the file's encoding with --encoding"


class Source:
    """An open text file. `head` is its beginning, for recognising the format.

    Its reader notes what it has `understood`, any `language` that the file declares, and whether
    it `is_verbatim`: a star or a slash in a form is then a letter like any other.
    `sheets` says how many its workbook has, if it is a sheet. If there is a `recorder`, a reader
    of running text gives it each word. A table's reader fills any `notes`, and takes a dash for a
    gap if the source `has_gaps`.
    """

    def __init__(self, name: str, raw: BinaryIO, encoding: str | None, skip_bad: bool) -> None:
        self.name = name
        self.skipped: Counter[str] = Counter()
        self.understood: list[str] = []
        self.language = ""
        self.glosses: dict[Triple, str] = {}
        self.notes: Notes | None = None
        self.has_gaps = True
        self.line: int | None = None
        self.sheets = 0
        self.is_verbatim = False
        self.recorder: Recorder | None = None
        self._skip_bad = skip_bad
        self._first_bad = ""
        head = raw.read(_HEAD_BYTES)
        if head.startswith(b"\x1f\x8b"):
            raw = gzip.GzipFile(fileobj=_Rewound(head, raw))  # type: ignore[assignment]
            head = raw.read(_HEAD_BYTES)
        if problem := foreign_bytes(head):
            raise self.error(None, problem)
        self.encoding = self._choose_encoding(head, encoding)
        text = head.decode(self.encoding, "replace").lstrip("\ufeff")
        self.head = text.replace("\r\n", "\n").replace("\r", "\n")
        self.line_end = "\r\n" if "\r\n" in text else "\n"
        rewound = io.BufferedReader(_Rewound(head, raw))
        self._text = io.TextIOWrapper(rewound, self.encoding, "surrogateescape")

    def _choose_encoding(self, head: bytes, given: str | None) -> str:
        if encoding := given or marked_encoding(head):
            try:
                b"a".decode(encoding, "replace")
            except LookupError:
                raise self.error(None, f"unknown encoding {encoding}; try --encoding") from None
            return codecs.lookup(encoding).name
        if b"\0\0" in head[:4000]:
            raise self.error(None, "is not a text file; export it as CSV or plain text")
        if is_mostly_utf8(head):
            return "utf-8"
        if encoding := safe_code_page(head):
            log.warning("%s: not UTF-8; read as %s (--encoding overrides)", self.name, encoding)
            return encoding
        line = head.decode("utf-8", "replace").partition("\ufffd")[0].count("\n") + 1
        raise self.error(line, _BAD_BYTES.format("UTF-8") + ", such as cp1250 or iso8859-2")

    @cached_property
    def is_dotless(self) -> bool:
        """Whether `ı` is a letter of the text's alphabet, and not just of a name in it."""
        return is_dotless(self.head)

    def lines(self, limit: int = MAX_LINE_LENGTH) -> Iterator[tuple[int, str]]:
        """Each line with its number, without the line end."""
        number = 0
        while line := self._text.readline(limit + 1):
            number += 1
            if len(line) > limit:
                raise self.error(number, f"the line is over {limit:,} characters long")
            if _UNDECODED.search(line):
                self.bad(number, _BAD_BYTES.format(self.encoding))
            else:
                yield number, line.rstrip("\n").lstrip("\ufeff")

    def markup(self) -> Iterator[tuple[int, str]]:
        """Stretches of text that end at a `>`, each with its first line's number.

        Markup may be one long line, so it is not read line by line.
        """
        number, rest = 1, ""
        while block := self._text.read(_CHUNK_CHARACTERS):
            text = rest + block
            if bad := _UNDECODED.search(text):
                line = number + text.count("\n", 0, bad.start())
                raise self.error(line, _BAD_BYTES.format(self.encoding))
            end = text.rfind(">") + 1
            chunk, rest = text[:end], text[end:]
            yield number, chunk.lstrip("\ufeff")
            number += chunk.count("\n")
            if len(rest) > MAX_LINE_LENGTH:
                raise self.error(number, f"over {MAX_LINE_LENGTH:,} characters without a tag")
        yield number, rest

    @property
    def place(self) -> str:
        """That of the latest triple, as far as its reader has noted the `line`."""
        return f"{self.name}:{self.line}" if self.line else self.name

    def error(self, line: int | None, message: str) -> IlpmorphError:
        """An error to raise, which names this file and the line."""
        return error_at(self.name, line, message)

    def warn(self, line: int | None, message: str) -> None:
        """A warning that names this file and the line."""
        log.warning("%s", self.error(line, message))

    def bad(self, line: int | None, problem: object) -> None:
        """Stop at a bad line, or count it if bad lines are to be skipped."""
        if not self._skip_bad:
            raise self.error(line, f"{problem} (mend the line, or go on with --skip-bad)")
        self.skipped["bad lines"] += 1
        self._first_bad = self._first_bad or f"; the first bad line is {line}: {problem}"

    def report_skipped(self) -> None:
        """Warn once of all that was skipped, so that nothing is lost in silence."""
        if self.skipped:
            counts = ", ".join(f"{count:,} {what}" for what, count in self.skipped.items())
            log.warning("%s: skipped %s%s", self.name, counts, self._first_bad)


class _Rewound(io.RawIOBase):
    """A stream with the bytes already read put back, which works on pipes too."""

    def __init__(self, head: bytes, rest: BinaryIO) -> None:
        self._head, self._rest = io.BytesIO(head), rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._head.read(len(buffer)) or self._rest.read(len(buffer))
        buffer[: len(data)] = data
        return len(data)


@contextmanager
def open_sources(
    path: PathLike, encoding: str | None = None, skip_bad: bool = False
) -> Iterator[list[Source]]:
    """Open a plain or gzipped file, standard input for `-`, or each sheet of a workbook.

    What was skipped is reported at the end.
    """
    if not isinstance(path, str | os.PathLike):
        raise IlpmorphError(f"expected the name of a file, not {path!r}")
    name = "standard input" if path == "-" else str(path)
    with ExitStack() as stack:
        try:
            raw = sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))
        except OSError as error:
            raise os_error(name, "read", error) from None
        try:
            start = raw.read(len(_ZIP))
            if start == _ZIP:
                sources = _sheets(name, start + raw.read(), skip_bad)
            else:
                sources = [
                    Source(name, io.BufferedReader(_Rewound(start, raw)), encoding, skip_bad)
                ]
            yield sources
        except (EOFError, zlib.error, gzip.BadGzipFile, UnicodeError) as error:
            raise error_at(name, None, f"is damaged or cut short: {error}") from None
        for source in sources:
            source.report_skipped()


def _sheets(name: str, content: bytes, skip_bad: bool) -> list[Source]:
    texts = sheet_texts(name, content) or {"": ""}
    sheets = []
    for title, text in texts.items():
        own_name = f"{name}[{title}]" if len(texts) > 1 else name
        sheets.append(Source(own_name, io.BytesIO(text.encode()), "utf-8", skip_bad))
        sheets[-1].sheets = len(texts)
    return sheets


@contextmanager
def open_source(
    path: PathLike, encoding: str | None = None, skip_bad: bool = False
) -> Iterator[Source]:
    """`open_sources` for a reader of one text, which gets a workbook's first sheet."""
    with open_sources(path, encoding, skip_bad) as (first, *others):
        if others:
            first.skipped["later sheets"] = len(others)
        yield first


def read_text(path: PathLike) -> str:
    """A whole text file, decoded like any other input."""
    with open_source(path) as source:
        return "".join(line + "\n" for _, line in source.lines())
