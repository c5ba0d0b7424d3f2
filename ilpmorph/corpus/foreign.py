"""Kinds of file that hold no examples as they stand, known by sight so that we can say so."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ilpmorph.corpus.evidence import share

REMARKS = "#", "```"
"""What opens a comment, or the fence around a file that was copied from a page."""
_SAMPLE_LINES = 200
_SAMPLE_CHARACTERS = 2000
_TO_TABLE = "save its lemmas, forms and tags as a table"
_TO_FORMS = "give its table of forms instead"
_FROM_JSON = f"only wiktextract's is read, an entry a line; else {_TO_TABLE}"
_TO_LEMMAS = "give each form its lemma"
_TO_TABS = "put tabs or commas between the columns"
_UNPACK = "unpack it first, or pack it with gzip"
_TO_SHEET = "save it as .xlsx or CSV"


class _Kind(NamedTuple):
    pattern: str
    name: str
    cure: str = _TO_TABLE


_BY_FIRST_BYTES = [
    _Kind("%PDF-", "a PDF document"),
    _Kind(r"\{\\rtf", "an RTF document"),
    _Kind("SQLite format 3", "an SQLite database"),
    _Kind("PAR1.*\0", "a Parquet table", _TO_SHEET),
    _Kind("\xd0\xcf\x11\xe0", "an old Excel or Word file", _TO_SHEET),
    _Kind("BZh.1AY&SY|\xfd7zXZ|[(]\xb5\x2f\xfd|7z\xbc\xaf|Rar!\x1a", "an archive", _UNPACK),
    _Kind(".{257}ustar[ \0]", "a tar archive", "unpack it first"),
    _Kind("\x89PNG|\xff\xd8\xff", "a picture"),
]
_BY_ZIPPED_NAME = [
    _Kind(r"word/document\.xml", "a Word document"),
    _Kind(r"content\.xml", "an OpenDocument file", _TO_SHEET),
    _Kind(".*", "a zip archive", "unpack it first"),
]
_BY_START = [
    _Kind(r"\A\s*version https://git-lfs", "a Git LFS pointer", "fetch the file with git lfs pull"),
    _Kind(r'\A\s*(\[\s*)*(\{\s*"|\[\s*"[^"\t]*"\s*[,\]])', "JSON", _FROM_JSON),
    _Kind(r"\A\s*[\[({]+\s*'[^'\t]*'[:,] ", "data printed by Python"),
    _Kind(r"\A(lexeme|cell|sound|value)_id,(?!.*(form|lemma))", "a table of Paralex", _TO_FORMS),
    _Kind(r"(?i:\A\s*(<[?!][^>]*>\s*)*<(!doctype html|html|table)\b)", "a web page"),
    _Kind(r"(?s:\A\s*<.*<(pardefs|sdefs)>)", "an Apertium dictionary", "expand it with lt-expand"),
]
_BY_ONE_LINE = [
    _Kind(r"^[\w. ]+ = [\[{]$", "a program"),
    _Kind(r'^msgid "', "a gettext catalogue"),
    _Kind(r"^(LEXICON \S+|Multichar_Symbols)\s*(!.*)?$", "lexc source", "list its pairs with foma"),
    _Kind(r"^(regex|define \w+) .*;\s*$", "a foma script", "list its pairs with foma"),
    _Kind(r"^[SP]FX\s+\S+\s+[YN]\s+\d+", "a Hunspell affix file"),
    _Kind(r"^</s>\n(<.*>\n)*[^<\t\n]+\t", "a vertical corpus", "remove the lines of markup"),
    _Kind(r"^\\(lx|_sh|tx?) ", "a Toolbox file", "export it as LIFT or CSV"),
    _Kind(r"^\s*\\(documentclass|begin\{)", "LaTeX"),
    _Kind(r"^\|? *:?-+:? *\| *:?-+:? *(\||$)", "a Markdown table", _TO_SHEET),
    _Kind(r"^\{\|( |$)|^\{\{[\w-]+\|", "wiki markup"),
    _Kind(r"^(CREATE TABLE|INSERT INTO) ", "SQL"),
    _Kind(r"^\d\d:\d\d(:\d\d)?[,.]\d+ --> ", "subtitles", _TO_LEMMAS),
    _Kind(r"^@(Begin$|Participants:)", "a CHAT transcript"),
    _Kind(r'^File type = "ooTextFile', "a file of Praat"),
    _Kind(r"^@prefix |^<http\S+> <http", "RDF"),
    _Kind(r"^@\w+\{[^,\s]+,\s*$", "BibTeX"),
    _Kind(r'^"<[^>]+>"\s*$', "Constraint Grammar's output"),
    _Kind(r"\^[^/$\s]+/[^<$\s]+<\w+>[^$]{0,500}\$", "Apertium's output", "use that of lt-expand"),
]
_BY_MOST_LINES = [
    _Kind(r"\d+\t\d+\t[^\t]+\t[^\t]+(\t[-\d.]+)?|\d+(\t[-\d.]+)?", "numbers, or a transducer"),
    _Kind(r"\[[^\]\t]+\]|[\w.\"-]+ = [^\t]+", "INI or TOML"),
    _Kind(r"---|(- )?[^\t:,;]+:( [^\t]*)?|- [^\t]+", "YAML, but not Giella's tests"),
    _Kind(r"[a-z]\w*\(.*\)( :-.*|\.)|:- .*", "Prolog, but not syn_ or ana_ facts"),
    _Kind(r"\d+ \d+|\S+( -?\d\.\d+(e-\d+)?){3,}.*", "word vectors"),
    _Kind(r"(\S+[/_][^\sa-z/_]+ ){2}[^\t]+", "tagged text without lemmas", _TO_LEMMAS),
    _Kind(r"\( ?\(?[A-Z]+\S* [^\t]*\)", "syntax trees", _TO_LEMMAS),
    _Kind(r"[^,\t]+,[^,.\t]*\.[A-Z]+([+:]\S+)?", "a DELA dictionary"),
    _Kind(r";;;.*|\S+ +([A-Z]{1,2} )*[A-Z]{2}[012]( [A-Z]{1,2}[012]?)*", "pronunciations"),
    _Kind(r"[^\t<]+(<[^<>]+>)+[:\t].+", "the pairs of a transducer"),
    _Kind(r"\w+( ?(->|=>|→) ?|:)\w+|\w+ ?\| ?\w+( ?\|[^\t,]*)?", "words between signs", _TO_TABS),
    _Kind(r"[^\s,;]+ +\d+|\d+ +[^\s,;]+", "a list of words with counts", _TO_LEMMAS),
    _Kind(r"[^\s,;]+", "a list of words", _TO_LEMMAS),
]
_PROSE = _Kind(r"([^\t ,;]+,? ){5}[^\t]+", "running text", _TO_LEMMAS)
_HUNSPELL = _Kind("", "a Hunspell dictionary, which has no forms", "it can serve as --lemmas")
_FLAGGED_WORD = re.compile(r"[^\s/,;<]+(/[^\s/]+(\t.*| +\w\w:.*)?|\s+[a-z]{2}:\w.*)")


def foreign_bytes(head: bytes) -> str | None:
    """Why a file that starts so is refused, if it is of a known binary kind."""
    text = head[:300].decode("latin-1")
    return _first(x for x in _BY_FIRST_BYTES if re.match(x.pattern, text, re.DOTALL))


def foreign_zip(names: list[str]) -> str | None:
    """Why a zip file with these members is refused, unless it is a workbook."""
    if any(name.startswith("xl/") for name in names):
        return None
    return _first(x for x in _BY_ZIPPED_NAME if any(re.fullmatch(x.pattern, n) for n in names))


def foreign_markup(head: str) -> str | None:
    """Why a text is refused, if some line of it gives its syntax away."""
    return _first(_shown_in(head, _BY_START + _BY_ONE_LINE))


def foreign_syntax(head: str) -> str | None:
    """The name of a syntax that the text opens in. Prose may quote another further down."""
    return next((kind.name for kind in _shown_in(head, _BY_START)), None)


def _shown_in(head: str, kinds: list[_Kind]) -> Iterator[_Kind]:
    start = "\n".join(_first_lines(head))
    return (kind for kind in kinds if re.search(kind.pattern, start, re.MULTILINE))


def foreign_lines(head: str) -> str | None:
    """Why a text is refused, if nearly all its lines are of a kind that no table has."""
    lines = _first_lines(head)
    if is_hunspell(lines):
        return _first([_HUNSPELL])
    kinds = _BY_MOST_LINES + [_PROSE] * (not _has_columns(lines))
    return _first(x for x in kinds if share(re.fullmatch(x.pattern, y) for y in lines) > 0.8)


def _has_columns(lines: list[str]) -> bool:
    """Unlike sentences, most rows have the same number of commas, or of spaces."""
    counts = Counter((mark, line.count(mark)) for line in lines for mark in ",; " if mark in line)
    return max(counts.values(), default=0) > max(0.6 * len(lines), 1)


def is_hunspell(lines: list[str]) -> bool:
    """A `.dic` has a count on its first line, and then words, of which some have `/FLAGS`."""
    has_count = bool(lines) and re.fullmatch(r"\s*\d+(\s+#.*|\s*)", lines[0]) is not None
    words = [line.strip() for line in lines[has_count:_SAMPLE_LINES]]
    flagged = sum(bool(_FLAGGED_WORD.fullmatch(word)) for word in words)
    return flagged > (0 if has_count else max(len(words) / 2, 1))


def _first_lines(head: str) -> list[str]:
    lines = (line.strip() for line in head.split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES])
    return [line[:_SAMPLE_CHARACTERS] for line in lines if line and not line.startswith(REMARKS)]


def _first(kinds: Iterable[_Kind]) -> str | None:
    return next((f"looks like {kind.name}; {kind.cure}" for kind in kinds), None)
