"""CoNLL-U, and CoNLL-U Plus, whose first line names its columns."""

import re
from collections.abc import Iterator

from conllu.exceptions import ParseException
from conllu.parser import DEFAULT_FIELDS, parse_id_value

from ilpmorph.corpus.entries import Entry
from ilpmorph.corpus.sentences import Recorder, Tag, Token
from ilpmorph.corpus.source import Source

_DECLARATION = re.compile(r"^#\s*global\.columns\s*=(.*)", re.MULTILINE)
# A `CorrectForm` or a `CorrectCase` says as much as `Typo=Yes`, which annotators may leave out.
_TYPO = re.compile(r"(^|\|)(Typo=Yes($|\|)|Correct(?!Space)\w+=)")
_GLOSS = re.compile(r"(?:^|\|)Gloss=([^|]+)")
_RANGE = re.compile(r"(\d{1,4})-(\d{1,4})\t")
_NO_MORPHOLOGY = {"id", "form", "lemma", "head", "deprel", "deps", "misc"}
_SPLIT_WORDS = "parts of words split by mistake"

Word = dict[str, str]
"""A word line by the names of its columns, in lower case; `_` where one is empty."""


def columns_of(source: Source) -> tuple[str, ...]:
    """The ten of CoNLL-U, or those that `global.columns` declares."""
    declared = _DECLARATION.search(source.head)
    columns = tuple(declared[1].lower().split()) if declared else DEFAULT_FIELDS
    if missing := [name for name in ("form", "lemma") if name not in columns]:
        raise source.error(1, f"global.columns has no {missing[0].upper()}")
    return columns


def parse_word(line: str, columns: tuple[str, ...]) -> Word | None:
    """The word on a line; None for comments, blanks, ranges (`3-4`) and empty nodes (`5.1`)."""
    if not line.strip() or line.lstrip().startswith("#"):
        return None
    fields = [field.strip() or "_" for field in line.split("\t")]
    if len(fields) < len(columns) or set(fields[len(columns) :]) - {"_"}:
        raise ValueError(f"expected {len(columns)} tab-separated columns, found {len(fields)}")
    word = dict(zip(columns, fields, strict=False))
    try:
        return word if isinstance(parse_id_value(word.get("id", "1")), int) else None
    except ParseException:
        raise ValueError(f"{word['id']!r} is not a word number") from None


def entry_of(word: Word, line: int | None = None) -> Entry:
    """The columns that may bear on morphology: UPOS, XPOS, FEATS, and any of the file's own."""
    fields = {name: value for name, value in word.items() if name not in _NO_MORPHOLOGY}
    gloss = _GLOSS.search(word.get("misc", ""))
    return Entry(line, word["form"], word["lemma"], fields, gloss=gloss[1] if gloss else "")


def columns_tag(word: Word) -> Tag:
    """UPOS, XPOS and FEATS, each as far as the word has it."""
    return Tag(*["" if (its := word.get(name, "_")) == "_" else its for name in Tag._fields])


def read_treebank(source: Source) -> Iterator[Entry]:
    """An entry for each word that is neither marked as a typo nor written in several pieces."""
    for number, word in _whole_words(source, columns_of(source)):
        if any(_TYPO.search(word.get(name, "")) for name in ("feats", "misc")):
            source.skipped["marked typos"] += 1
        else:
            yield entry_of(word, number)


def _whole_words(source: Source, columns: tuple[str, ...]) -> Iterator[tuple[int, Word]]:
    """The piece before a `goeswith` has the lemma of the whole, so each word waits for the next."""
    waiting: list[tuple[int, Word]] = []
    tokens = source.recorder and _Tokens(source.recorder, columns)
    for number, line in source.lines():
        try:
            word = parse_word(line, columns)
        except ValueError as problem:
            source.bad(number, problem)
            continue
        if tokens:
            tokens.take(line, word)
        if word and word.get("deprel") == "goeswith":
            source.skipped[_SPLIT_WORDS] += 1 + len(waiting)
            waiting = []
        elif word:
            yield from waiting
            waiting = [(number, word)]
    yield from waiting


class _Tokens:
    """Passes the words on with the text that they were written as."""

    def __init__(self, recorder: Recorder, columns: tuple[str, ...]) -> None:
        self._recorder, self._columns = recorder, columns
        self._whole: list[str] = []

    def take(self, line: str, word: Word | None) -> None:
        """A line with a range has the text of as many words to come."""
        if word:
            lemma = "" if word["lemma"] == "_" != word["form"] else word["lemma"]
            written = self._whole.pop() if self._whole else _written(word)
            self._recorder.add(Token(word["form"], lemma, columns_tag(word), written))
        elif not line.strip():
            self._whole = []
            self._recorder.end_sentence()
        elif span := _RANGE.match(line):
            whole = dict(zip(self._columns, line.split("\t"), strict=False))
            self._whole = [""] * (int(span[2]) - int(span[1])) + [_written(whole)]


def _written(word: Word) -> str:
    return word["form"] + " " * ("SpaceAfter=No" not in word.get("misc", ""))
