"""Readers, one for each format, that all yield the same triples."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from unicodedata import normalize

from ilpmorph.corpus.column_order import FORMAT_COLUMNS
from ilpmorph.corpus.columns import NotATable
from ilpmorph.corpus.facts import FACT_LINE, read_facts
from ilpmorph.corpus.sentences import Recorder, Text
from ilpmorph.corpus.sgml import read_sgml
from ilpmorph.corpus.source import Source, log, open_source, open_sources
from ilpmorph.corpus.stream import TripleStream
from ilpmorph.corpus.tables import read_table
from ilpmorph.corpus.tagging import tagged
from ilpmorph.corpus.triple import Triple
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import PathLike

_TITLES = {"ces": "cesAna", "tei": "TEI", "conllu": "CoNLL-U", "facts": "Prolog facts"}
FORMATS = (*_TITLES, "table", "wide", *FORMAT_COLUMNS)
_COMMA_BELOW = str.maketrans("şţŞŢ", "șțȘȚ")


@dataclass(frozen=True)
class _Options:
    format: str | None = None
    columns: tuple[str, ...] | None = None
    tag_from: tuple[str, ...] | None = None
    parts: frozenset[int] | None = None
    disamb: bool = False
    comma_below: bool = False


def read(
    *paths: PathLike,
    format: str | None = None,
    encoding: str | None = None,
    columns: Sequence[str] | None = None,
    tag_from: Sequence[str] | None = None,
    parts: Collection[int] | str | int | None = None,
    disamb: bool = False,
    comma_below: bool = False,
    skip_bad: bool = False,
) -> Iterator[Triple]:
    """Stream the tagged words of corpus files: plain, gzipped, or `.xlsx` workbooks.

    The format, encoding, column order and the columns or attributes that tags are taken from are
    recognised by content unless given. `parts` keeps those parts of the text; `disamb` keeps only
    cesAna's disambiguated readings; `comma_below` reads ş and ţ as ș and ț. What is skipped is
    counted in a logged warning.
    """

    def triples(stream: TripleStream) -> Iterator[Triple]:
        if format not in (None, *FORMATS):
            raise IlpmorphError(f"unknown format {format!r}; choose from {', '.join(FORMATS)}")
        options = _Options(
            format, _roles(columns), _names(tag_from), _parts(parts), disamb, comma_below
        )
        for path in paths:
            with open_sources(path, encoding, skip_bad) as sources:
                yield from _read_sheets(sources, options, stream)

    return TripleStream(triples)


def _read_sheets(
    sources: list[Source], options: _Options, stream: TripleStream
) -> Iterator[Triple]:
    """A workbook may have sheets of notes beside its tables."""
    problems = []
    for source in sources:
        try:
            found = _in_parts(source, _read_source(source, options), options.parts)
            found = map(_with_commas, found) if options.comma_below else found
            yield from _recorded(found, source, options, stream.text) if stream.text else found
            stream.understood.append(f"{source.name}: read as {'; '.join(source.understood)}")
            stream.languages.update(filter(None, [source.language]))
        except NotATable as problem:
            problems.append(problem)
    if len(problems) == len(sources):
        raise problems[0]
    for skipped in problems:
        log.warning("skipped the sheet %s", skipped)


def _recorded(
    triples: Iterator[Triple], source: Source, options: _Options, text: Text
) -> Iterator[Triple]:
    """The same triples, while their reader puts any sentences into `text`."""
    respellings = _COMMA_BELOW if options.comma_below else {}
    source.recorder = recorder = Recorder(text, options.parts, respellings)
    for triple in triples:
        if recorder.has_lemmas:
            text.triples[triple.form, triple.lemma, triple.tag] += triple.count
        yield triple
    recorder.end_sentence()


def read_lemmas(path: PathLike) -> frozenset[str]:
    """The lemmas of a plain list, one a line, or of a corpus in any format."""
    with open_source(path) as source:
        kind = recognise_format(source)
        lines = source.head.splitlines()
        if kind != "table" or 2 * sum(bool(re.search("[\t,;]", x)) for x in lines) > len(lines):
            return frozenset(triple.lemma for triple in _read_source(source, _Options()))
        return frozenset(normalize("NFC", line.strip()) for _, line in source.lines()) - {""}


def parse_parts(text: str) -> frozenset[int]:
    """`1-3,5` gives parts 1, 2, 3 and 5."""
    parts: set[int] = set()
    for item in text.split(","):
        span = re.fullmatch(r"\s*(\d{1,4})(?:-(\d{1,4}))?\s*", item)
        if not span or int(span[1]) > int(span[2] or span[1]):
            raise IlpmorphError(f"cannot read the parts {text!r}; write them like 4, 1-3 or 1,3")
        parts.update(range(int(span[1]), int(span[2] or span[1]) + 1))
    return frozenset(parts)


def _parts(parts: Collection[int] | str | int | None) -> frozenset[int] | None:
    if parts is None:
        return None
    return parse_parts(",".join(_names(parts) or ()))


def _names(given: object) -> tuple[str, ...] | None:
    """A list may also be written as on the command line, with commas."""
    if given is None:
        return None
    is_list = isinstance(given, Iterable) and not isinstance(given, str)
    items = given if is_list else str(given).split(",")
    return tuple(str(item).strip() for item in items)  # type: ignore[attr-defined]


def _roles(given: Sequence[str] | None) -> tuple[str, ...] | None:
    if not (columns := _names(given or None)):
        return None
    if not {"form", "lemma"} <= set(columns) <= {"form", "lemma", "tag", "count", "part", "-"}:
        raise IlpmorphError(
            "--columns must name form and lemma, and may name tag, count, part, and - for a "
            "column to pass over"
        )
    return columns


def recognise_format(source: Source) -> str:
    """`ces`, `tei`, `facts`, `conllu` or `table`, judged on the start of the file."""
    head = source.head.lstrip()
    if not head:
        raise source.error(None, "is empty")
    if re.match(r"<[?!]|<\w[^\t\n>]*(>(?!\t)|\n)", head):
        return "ces" if re.search(r"<(cesAna|tok)[\s>]", head, re.IGNORECASE) else "tei"
    if "% ilpmorph model, format" in head[:200]:
        raise source.error(1, "is a model, not a corpus; check the order of the arguments")
    if FACT_LINE.search(head):
        return "facts"
    first_row = re.search(r"^[^#\n].*", head, re.MULTILINE)
    is_treebank = re.match(r"#\s*(sent_id|text|newdoc|global\.columns)\b", head) or (
        first_row and re.match(r"\s*\d+(-\d+)?\s*(\t[^\t]*){9}", first_row[0])
    )
    return "conllu" if is_treebank else "table"


def _read_source(source: Source, options: _Options) -> Iterator[Triple]:
    kind = options.format or ("table" if options.columns else recognise_format(source))
    if kind not in _TITLES:
        entries = read_table(source, kind, options.columns)
        return tagged(source, entries, options.tag_from, is_text=False)
    source.understood.append(_TITLES[kind])
    # lxml and conllu are imported only for the files that need them.
    if kind == "tei":
        from ilpmorph.corpus.tei import read_tei

        return tagged(source, read_tei(source), options.tag_from, is_text=True)
    if kind == "conllu":
        from ilpmorph.corpus.treebank import read_treebank

        return tagged(source, read_treebank(source), options.tag_from, is_text=True)
    if options.tag_from:
        raise source.error(None, "has only one kind of tag; leave out --tag-from")
    return read_sgml(source, options.disamb) if kind == "ces" else read_facts(source)


def _in_parts(
    source: Source, triples: Iterator[Triple], parts: Collection[int] | None
) -> Iterator[Triple]:
    found = set()
    for triple in triples:
        found.add(triple.part)
        if parts is None or triple.part in parts:
            yield triple
    if not found:
        source.report_skipped()
        raise source.error(None, "holds no word with a lemma and a tag")
    if found == {None} and parts is not None:
        raise source.error(None, "is not divided into parts; leave out --parts")
    if parts is not None and found.isdisjoint(parts):
        known = ", ".join(map(str, sorted(filter(None, found))))
        raise source.error(None, f"has none of those parts; --parts can be {known}")


def _with_commas(triple: Triple) -> Triple:
    form, lemma = triple.form.translate(_COMMA_BELOW), triple.lemma.translate(_COMMA_BELOW)
    return replace(triple, form=form, lemma=lemma)
