"""Word counts from a frequency list, from plain text, or from the tokens of a corpus."""

import csv
import html
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import NamedTuple

from ilpmorph.corpus.columns import MAX_TITLE_LINES, is_comment, split_fields
from ilpmorph.corpus.foreign import foreign_syntax
from ilpmorph.corpus.headings import role_of
from ilpmorph.corpus.recognition import recognise_format
from ilpmorph.corpus.source import Source, open_source
from ilpmorph.corpus.totals import TOTALS, is_total
from ilpmorph.corpus.triple import clean
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import PathLike
from ilpmorph.support.limits import MAX_WORD_LENGTH
from ilpmorph.words.capitals import lower

MAX_COUNT = 10**15
_SAMPLE_LINES = 200
_MIN_LIST_LINES = 3
_COUNT = re.compile(r"(\d{1,15})(?:[.,]00?)?|([1-9]\d{0,2}(?:[., '\xa0\u202f]\d{3}){1,4})")
_NUMBER = re.compile(r"[-+]?\d[\d.,' \xa0\u202f]*([eE][-+]?\d+)?%?")
# In `the 5 000`, the second space separates thousands.
_SPACED_FIELD = re.compile(r"(?<=\S\s)[1-9]\d{0,2}(?:[ \xa0\u202f]\d{3})+(?=\s*$)|\S+")
_TOKEN_ELEMENT = re.compile(r"<(?:orth|w|c|pc)(?:\s[^>]*)?>([^<]*)", re.IGNORECASE)
_WORD_LINE = re.compile(r"\d+\t([^\t]+)")
_WORDS_IN_COLUMNS = re.compile(r"^\S+\t\S+(?:\t|\r?$)", re.MULTILINE)
_LAST_IS_COUNT = re.compile(r"(?:^|[\s,;])\d+\s*$")
_STOPS = ".!?…:"
_JOINERS = "-'’\u200c\u200d"


def count_words(
    path: PathLike, *, encoding: str | None = None, skip_bad: bool = False
) -> dict[str, int]:
    """How often each word occurs, by a frequency list, plain text, cesAna, TEI or CoNLL-U.

    In running text, a word keeps its capital only if it mostly has one inside a sentence.
    """
    with open_source(path, encoding, skip_bad) as source:
        kind = recognise_format(source)
        if kind == "table" and (name := foreign_syntax(source.head)):
            raise source.error(1, f"looks like {name}; give words and counts, or plain text")
        if kind in ("ces", "tei"):
            counts = _tally(source, _marked_up_text(source))
        elif kind == "conllu":
            counts = _tally(source, _treebank_text(source))
        elif columns := _find_columns(source.head):
            counts = _read_list(source, columns)
        else:
            _check_is_text(source)
            counts = _tally(source, (line.strip() or "." for _, line in source.lines()))
        if not counts:
            raise source.error(None, "holds no words; give plain text, or a word and count a line")
        return counts


def folded(counts: Mapping[str, int]) -> dict[str, int]:
    """The counts by lower-case spelling, which is how forms are looked up."""
    totals: Counter[str] = Counter()
    for word, count in counts.items():
        if not (0 <= count <= MAX_COUNT and count == int(count)):
            raise IlpmorphError(f"the count of {word!r} is {count}; it must be a whole number")
        totals[lower(unicodedata.normalize("NFC", word))] += int(count)
    return {word: totals[word] for word in sorted(totals) if word and totals[word]}


class _Columns(NamedTuple):
    delimiter: str
    word: int
    number: int


def _fields(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return _SPACED_FIELD.findall(line)
    # A word list may count a lone quotation mark as a word, and plain text has long lines.
    is_csv = line.count('"') % 2 == 0 and len(line) < csv.field_size_limit()
    return split_fields(line, delimiter, quoted=is_csv)


def _find_columns(head: str) -> _Columns | None:
    """The layout that most lines have, if most have a word and a count."""
    lines = [line for line in re.split("[\r\n]", head) if line.strip("\t,; ")][:_SAMPLE_LINES]
    lines = [line for line in lines if not line.startswith("#")]
    for delimiter in "\t;, ":
        layouts = Counter(filter(None, (_columns_of(line, delimiter) for line in lines)))
        if layouts and 2 * layouts.total() >= len(lines):
            usual = layouts.most_common(1)[0][0]
            return _by_header(lines, usual) or _without_rank(lines, usual)
    return None


def _by_header(lines: list[str], usual: _Columns) -> _Columns | None:
    """A header that names the count decides, and may name the word too."""
    for line in lines[:MAX_TITLE_LINES]:
        roles = list(map(role_of, _fields(line, usual.delimiter)))
        if "count" in roles and len(roles) > 2:
            word = roles.index("form") if "form" in roles else usual.word
            return _Columns(usual.delimiter, word, roles.index("count"))
    return None


def _without_rank(lines: list[str], usual: _Columns) -> _Columns:
    """A column that runs 1, 2, 3 is no count, if a column before it can be."""
    rows = [
        _fields(line, usual.delimiter)
        for line in lines
        if _columns_of(line, usual.delimiter) == usual
    ]
    is_rank = [row[usual.number] for row in rows] == [str(n + 1) for n in range(len(rows))]
    others = [n for n in range(usual.number) if all(_COUNT.fullmatch(row[n]) for row in rows)]
    return usual._replace(number=others[-1]) if is_rank and others and len(rows) > 1 else usual


def _columns_of(line: str, delimiter: str) -> _Columns | None:
    """The word is the first field that is no number, and the count the last whole number.

    A line with only a fraction still counts, so that its list is refused, not taken for text.
    """
    fields = _fields(line, delimiter)
    words = [n for n, field in enumerate(fields) if field and not _NUMBER.fullmatch(field)]
    numbers = [n for n, field in enumerate(fields) if _NUMBER.fullmatch(field)]
    counts = [n for n in numbers if _COUNT.fullmatch(fields[n])] or numbers
    if not words or not counts or " " in fields[words[0]] or (delimiter == " " and words[1:]):
        return None
    # A later column with a separator in it is a relative frequency, such as 12.500.
    plain = [n for n in counts if fields[n].isdecimal() and n > words[0]]
    return _Columns(delimiter, words[0], (plain or counts)[-1])


def _read_list(source: Source, columns: _Columns) -> dict[str, int]:
    counts: Counter[str] = Counter()
    has_begun, word, count = False, "", 0
    for number, line in source.lines():
        fields = _fields(line, columns.delimiter)
        try:
            if any(fields):
                word, count = _word_and_count(fields, columns)
                counts[word] += count
                has_begun = True
        except ValueError as problem:
            if is_comment(line, columns.delimiter):
                continue
            count_field = "".join(fields[columns.number : columns.number + 1])
            if has_begun or number > MAX_TITLE_LINES or _NUMBER.fullmatch(count_field):
                source.bad(number, problem)
            else:
                source.skipped["header lines"] += 1
                # Titles may come before the header, but only data comes after it.
                has_begun = bool(count_field) and columns.delimiter != " "
    if is_total([word or "-"]) and 2 * count == counts.total():
        source.skipped[TOTALS] += 1
        counts[word] -= count
    return dict(+counts)


def _word_and_count(fields: list[str], columns: _Columns) -> tuple[str, int]:
    if columns == (" ", 0, 1) and len(fields) > 2:  # a word with a space in it
        fields = [" ".join(fields[:-1]), fields[-1]]
    elif columns == (" ", 1, 0) and len(fields) > 2:
        fields = [fields[0], " ".join(fields[1:])]
    if len(fields) <= max(columns.word, columns.number):
        raise ValueError("expected a word and its count")
    if not (count := _COUNT.fullmatch(fields[columns.number])):
        raise ValueError(f"the count {fields[columns.number]!r} is not a whole number")
    return clean(fields[columns.word]), int(count[1] or re.sub(r"\D", "", count[2]))


def _check_is_text(source: Source) -> None:
    """A list in a layout that is not understood would count each of its words once."""
    lines = [line for line in source.head.splitlines() if line.strip()][:_SAMPLE_LINES]
    counted = sum(bool(_LAST_IS_COUNT.search(line)) for line in lines)
    if counted >= _MIN_LIST_LINES and 2 * counted > len(lines):
        problem = "has counts without one word beside each; put a tab between word and count"
        raise source.error(1, problem)
    if 2 * len(_WORDS_IN_COLUMNS.findall(source.head)) > source.head.count("\n"):
        raise source.error(1, "has columns without a count; give words and counts, or text")


def _marked_up_text(source: Source) -> Iterator[str]:
    rest = ""
    for _, chunk in source.markup():
        text = rest + chunk
        # The last tag waits for its text, which is in the next chunk.
        cut = max(text.rfind("<"), 0)
        yield html.unescape(" ".join(_TOKEN_ELEMENT.findall(text, 0, cut)))
        rest = text[cut:]
    yield html.unescape(" ".join(_TOKEN_ELEMENT.findall(rest)))


def _treebank_text(source: Source) -> Iterator[str]:
    for _, line in source.lines():
        if word := _WORD_LINE.match(line):
            yield word[1]
        elif not line:
            yield "."


def _tally(source: Source, lines: Iterable[str]) -> dict[str, int]:
    totals: Counter[str] = Counter()
    inside_sentence: Counter[str] = Counter()
    starts_sentence = True
    for token in (token for line in lines for token in _tokens(line)):
        if len(token) > MAX_WORD_LENGTH:
            source.skipped["overlong tokens"] += 1
        elif re.search(r"\d", token):
            source.skipped["tokens with digits"] += 1
        elif token != ".":
            totals[lower(token)] += 1
            if not starts_sentence:
                inside_sentence[token] += 1
        starts_sentence = token == "."
    # The commonest spelling comes last and wins; on a tie, the one in lower case.
    ranked = sorted(inside_sentence, key=lambda token: (inside_sentence[token], token))
    spellings = {lower(token): token for token in ranked}
    return {spellings.get(word, word): count for word, count in totals.items()}


def _tokens(line: str) -> list[str]:
    """The line's words, with a full stop wherever a sentence may end."""
    spaced = "".join(map(_spaced, unicodedata.normalize("NFC", line)))
    return list(filter(None, (token.strip(_JOINERS) for token in spaced.split())))


@cache
def _spaced(character: str) -> str:
    category = unicodedata.category(character)
    if category[0] in "LM" or category == "Nd" or character in _JOINERS:
        return character
    return " . " if character in _STOPS else "" if character == "\xad" else " "
