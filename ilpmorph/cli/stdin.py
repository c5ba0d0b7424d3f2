"""Reading questions from standard input: in batches from a file, at once from a person."""

import codecs
import re
import sys
from collections.abc import Iterator

from ilpmorph.corpus.encodings import marked_encoding
from ilpmorph.corpus.triple import clean
from ilpmorph.model.loaded import LoadedModel, Question
from ilpmorph.support.errors import error_at
from ilpmorph.support.limits import MAX_LINE_LENGTH
from ilpmorph.tags.parts_of_speech import table_row

_NAME = "standard input"
_CHUNK_BYTES = 1 << 17
_LINE_END = re.compile(r"\r\n?|\n")
_QUOTED = re.compile(r'"(.+)"')


def question_batches(model: LoadedModel | None = None) -> Iterator[list[Question]]:
    """Each line's word and tag, either of which may be empty, as soon as the line has arrived.

    With a `model` to recognise tags, a comma, semicolon or space may stand for the tab.
    The lines before a bad one are given before the error is raised.
    """
    number = 0
    for lines in _line_batches():
        batch: list[Question] = []
        try:
            batch.extend(_question(line, model) for line in lines)
        except ValueError as problem:
            yield batch
            raise error_at(_NAME, number + len(batch) + 1, str(problem)) from None
        yield batch
        number += len(lines)


def _question(line: str, model: LoadedModel | None) -> Question:
    if "\ufffd" in line:
        raise ValueError("bytes that are not UTF-8; convert the input with iconv")
    fields = _without_tabs(line.strip(), model) if model and "\t" not in line else line.split("\t")
    word, tag, *_ = *fields, ""
    if '"' in line:
        word, tag = _unquoted(word), _unquoted(tag)
    return word.strip() and clean(word), tag.strip() and clean(tag, "tag")


def _without_tabs(line: str, model: LoadedModel) -> list[str]:
    """A spreadsheet's line is parted only before a tag, since a word may hold a comma or a space.

    ilp_fields/2 in prolog/model/filter.pl does the same.
    """
    for separator in re.finditer(r"(?<=.)[,; ](?=.)", line):
        typed = clean(_unquoted(line[separator.end() :]))
        tag = model.read_tags([typed])[typed].tag
        if model.outline.has_tag(tag) or separator[0] != " " and table_row(tag) != "other":
            return [line[: separator.start()], typed]
    return [line]


def _unquoted(field: str) -> str:
    quoted = _QUOTED.fullmatch(field.strip())
    return quoted[1] if quoted else field


def _line_batches() -> Iterator[list[str]]:
    decoder, rest, number, text = None, "", 1, ""
    while chunk := sys.stdin.buffer.read1(_CHUNK_BYTES):  # type: ignore[union-attr]
        decoder = decoder or codecs.getincrementaldecoder(marked_encoding(chunk) or "utf-8")(
            "replace"
        )
        # A line is answered at its CR, so the LF of a CRLF may open the next chunk.
        is_after_return = text.endswith("\r")
        text = decoder.decode(chunk).replace("\ufeff", "")
        *lines, rest = _LINE_END.split(rest + text.removeprefix("\n" * is_after_return))
        yield lines
        number += len(lines)
        if len(rest) > MAX_LINE_LENGTH:
            raise error_at(_NAME, number, f"the line is over {MAX_LINE_LENGTH:,} characters long")
    if decoder and (last := rest + decoder.decode(b"", final=True)):
        yield [last]
