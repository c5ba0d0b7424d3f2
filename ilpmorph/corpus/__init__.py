"""Readers, one for each format, that all yield the same triples."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pkgutil import resolve_name
from unicodedata import normalize

from ilpmorph.corpus.column_order import FORMAT_COLUMNS
from ilpmorph.corpus.columns import NotATable
from ilpmorph.corpus.entries import Entry
from ilpmorph.corpus.facts import read_facts
from ilpmorph.corpus.foreign import foreign_markup
from ilpmorph.corpus.layout import find_layout
from ilpmorph.corpus.lemma_list import has_lemma_column, is_plain_list, listed_lemmas
from ilpmorph.corpus.non_words import only_words
from ilpmorph.corpus.recognition import corpus_format, refuse_foreign
from ilpmorph.corpus.sentences import Recorder, Text
from ilpmorph.corpus.sgml import read_sgml
from ilpmorph.corpus.source import Source, log, open_source, open_sources
from ilpmorph.corpus.stream import TripleStream
from ilpmorph.corpus.tables import read_table
from ilpmorph.corpus.tagging import tagged
from ilpmorph.corpus.triple import Triple
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import PathLike
lazy from ilpmorph.corpus.lift import lift_lemmas

_TITLES = {
    "ces": "cesAna",
    "tei": "TEI",
    "conllu": "CoNLL-U",
    "facts": "Prolog facts",
    "wiktextract": "wiktextract's JSON, with tags like NOUN;plural",
    "plus": "lemma+Tags, with tags like N;Pl",
    "giella": "Giella's tests, with tags like N;Pl",
    "apertium": "an expanded Apertium dictionary, with tags like N;pl",
    "lift": "LIFT, with tags like NOUN;plural",
}
# By name, so that lxml, conllu and yaml are imported only for the files that need them.
_READERS = {
    "tei": "tei:read_tei",
    "conllu": "treebank:read_treebank",
    "wiktextract": "wiktextract:read_wiktextract",
    "plus": "plus_tags:read_plus_tags",
    "giella": "giella:read_giella",
    "apertium": "apertium:read_apertium",
    "lift": "lift:read_lift",
}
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
    gaps: bool = True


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
    gaps: bool = True,
) -> Iterator[Triple]:
    """Stream the tagged words of corpus files: plain, gzipped, or `.xlsx` workbooks.

    The format, encoding, column order and the columns or attributes that tags are taken from are
    recognised by content unless given. `parts` keeps those parts of the text; `disamb` keeps only
    cesAna's disambiguated readings; `comma_below` reads ş and ţ as ș and ț. Without `gaps`, a dash
    in a table is an unknown form, and not one that does not exist. What is skipped is counted
    in a logged warning.
    """

    def triples(stream: TripleStream) -> Iterator[Triple]:
        if format not in (None, *FORMATS):
            raise IlpmorphError(f"unknown format {format!r}; choose from {', '.join(FORMATS)}")
        options = _Options(
            format, _roles(columns), _names(tag_from), _parts(parts), disamb, comma_below, gaps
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
        stream.source, source.notes, source.has_gaps = source, stream.notes, options.gaps
        try:
            found = _in_parts(source, _read_source(source, options), options.parts)
            found = map(_with_commas, found) if options.comma_below else found
            yield from _recorded(found, source, options, stream.text) if stream.text else found
            stream.understood.append(f"{source.name}: read as {'; '.join(source.understood)}")
            stream.languages.update(filter(None, [source.language]))
            for triple, gloss in source.glosses.items():
                stream.glosses[_with_commas(triple) if options.comma_below else triple] = gloss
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
        if (kind := corpus_format(source)) == "lift":
            return frozenset(normalize("NFC", lemma) for lemma in lift_lemmas(source))
        if kind == "table":
            if problem := foreign_markup(source.head):
                raise source.error(1, problem)
            if is_plain_list(source) or not _is_table_of_forms(source):
                return frozenset(listed_lemmas(source))
        return frozenset(triple.lemma for triple in _read_source(source, _Options()))


def _is_table_of_forms(source: Source) -> bool:
    try:
        find_layout(source, "table", None)
    except NotATable:
        if not has_lemma_column(source):
            raise
        return False
    return True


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


def _read_source(source: Source, options: _Options) -> Iterator[Triple]:
    kind = options.format or ("table" if options.columns else corpus_format(source))
    if not (options.format or options.columns):
        refuse_foreign(source, kind)
    if kind in _TITLES:
        source.understood.append(_TITLES[kind])
    if kind not in ("ces", "facts"):
        entries, is_text = _entries(source, kind, options.columns), kind in ("tei", "conllu")
        entries = entries if is_text or kind == "pairs" else only_words(source, entries)
        return tagged(source, entries, options.tag_from, is_text)
    if options.tag_from:
        raise source.error(None, "has only one kind of tag; leave out --tag-from")
    return read_sgml(source, options.disamb) if kind == "ces" else read_facts(source)


def _entries(source: Source, kind: str, columns: tuple[str, ...] | None) -> Iterator[Entry]:
    if kind not in _READERS:
        return read_table(source, kind, columns)
    reader: Callable[[Source], Iterator[Entry]] = resolve_name(f"{__name__}.{_READERS[kind]}")
    return reader(source)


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
