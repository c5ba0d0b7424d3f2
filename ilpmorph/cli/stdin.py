"""Reading questions from standard input: in batches from a file, at once from a person."""

import codecs
import sys
from collections.abc import Iterator

from ilpmorph.corpus.encodings import marked_encoding
from ilpmorph.corpus.triple import clean
from ilpmorph.support.errors import error_at
from ilpmorph.support.limits import MAX_LINE_LENGTH

_NAME = "standard input"
_CHUNK_BYTES = 1 << 17


def question_batches() -> Iterator[list[tuple[str, str]]]:
    """Each line's word and tag, either of which may be empty, as soon as the line has arrived."""
    number = 0
    for lines in _line_batches():
        yield [_question(line, number + offset) for offset, line in enumerate(lines, 1)]
        number += len(lines)


def _question(line: str, number: int) -> tuple[str, str]:
    word, tag, *_ = (*line.split("\t"), "")
    try:
        if "\ufffd" in line:
            raise ValueError("bytes that are not UTF-8; convert the input with iconv")
        return word.strip() and clean(word), tag.strip() and clean(tag, "tag")
    except ValueError as problem:
        raise error_at(_NAME, number, str(problem)) from None


def _line_batches() -> Iterator[list[str]]:
    decoder, rest, number = None, "", 1
    while chunk := sys.stdin.buffer.read1(_CHUNK_BYTES):  # type: ignore[union-attr]
        decoder = decoder or codecs.getincrementaldecoder(marked_encoding(chunk) or "utf-8")(
            "replace"
        )
        *lines, rest = (rest + decoder.decode(chunk).replace("\ufeff", "")).split("\n")
        yield lines
        number += len(lines)
        if len(rest) > MAX_LINE_LENGTH:
            raise error_at(_NAME, number, f"the line is over {MAX_LINE_LENGTH:,} characters long")
    if decoder and (last := rest + decoder.decode(b"", final=True)):
        yield [last]
