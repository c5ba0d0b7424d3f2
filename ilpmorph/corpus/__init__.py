"""Readers, one for each format, that all yield the same triples."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from unicodedata import normalize

from ilpmorph.corpus.facts import FACT_LINE, read_facts
from ilpmorph.corpus.layout import FORMAT_COLUMNS
from ilpmorph.corpus.sgml import read_sgml
from ilpmorph.corpus.source import Source, open_source
from ilpmorph.corpus.tables import read_table
from ilpmorph.corpus.triple import Triple
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import PathLike

FORMATS = ("ces", "tei", "conllu", "facts", "table", *FORMAT_COLUMNS)
_COMMA_BELOW = str.maketrans("şţŞŢ", "șțȘȚ")


def read(
    *paths: PathLike,
    format: str | None = None,
    encoding: str | None = None,
    columns: Sequence[str] | None = None,
    parts: Collection[int] | None = None,
    disamb: bool = False,
    comma_below: bool = False,
    skip_bad: bool = False,
) -> Iterator[Triple]:
    """Stream the tagged words of corpus files, plain or gzipped.

    The format, encoding and column order are recognised by content unless given. `parts`
    keeps those parts of the text; `disamb` keeps only cesAna's disambiguated readings;
    `comma_below` reads ş and ţ as ș and ț. What is skipped is counted in a logged warning.
    """
    if format not in (None, *FORMATS):
        raise IlpmorphError(f"unknown format {format!r}; choose from {', '.join(FORMATS)}")
    roles = _check_columns(columns) if columns else FORMAT_COLUMNS.get(format or "")
    for path in paths:
        with open_source(path, encoding, skip_bad) as source:
            kind = format or ("table" if roles else recognise_format(source))
            for triple in _in_parts(source, _read_as(kind, source, roles, disamb), parts):
                yield _with_commas(triple) if comma_below else triple


def read_lemmas(path: PathLike) -> frozenset[str]:
    """The lemmas of a plain list, one a line, or of a corpus in any format."""
    with open_source(path) as source:
        kind = recognise_format(source)
        lines = source.head.splitlines()
        if kind != "table" or 2 * sum(bool(re.search("[\t,;]", x)) for x in lines) > len(lines):
            return frozenset(triple.lemma for triple in _read_as(kind, source, None, False))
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


def _check_columns(columns: Sequence[str]) -> tuple[str, ...]:
    if not {"form", "lemma"} <= set(columns) <= {"form", "lemma", "tag", "count", "part", "-"}:
        raise IlpmorphError(
            "--columns must name form and lemma, and may name tag, count, part, and - for a "
            "column to pass over"
        )
    return tuple(columns)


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


def _read_as(
    kind: str, source: Source, columns: tuple[str, ...] | None, disamb: bool
) -> Iterator[Triple]:
    # lxml and conllu are imported only for the files that need them.
    if kind == "tei":
        from ilpmorph.corpus.tei import read_tei

        return read_tei(source)
    if kind == "conllu":
        from ilpmorph.corpus.treebank import read_treebank

        return read_treebank(source)
    if kind == "ces":
        return read_sgml(source, disamb)
    return read_facts(source) if kind == "facts" else read_table(source, columns)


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
