"""Telling a file's format by its start."""

import re

from ilpmorph.corpus.apertium import is_apertium
from ilpmorph.corpus.columns import NotATable
from ilpmorph.corpus.facts import FACT_LINE
from ilpmorph.corpus.foreign import foreign_lines, foreign_markup
from ilpmorph.corpus.plus_tags import plus_layout
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.wiktextract import is_wiktextract

_XML_ROOT = re.compile(r"<!--.*?-->|<(?:\w+:)?([^\W\d][\w.-]*)", re.DOTALL)
_TEI_ELEMENT = re.compile(r"<(\w+:)?(TEI|teiCorpus|w)\b")
_TEI_DICTIONARY = re.compile(r"<TEI\b.*<orth\b", re.DOTALL)
_GIELLA_TESTS = re.compile(r"""(^|[{,])\s*["']?Tests["']?\s*:\s*($|[#{&])""", re.MULTILINE)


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


def corpus_format(source: Source) -> str:
    """`recognise_format` with the formats of dictionaries, which hold no running text."""
    kind = recognise_format(source)
    if kind == "tei" and _xml_root(source) == "lift":
        return "lift"
    if kind != "table":
        return kind
    if is_wiktextract(source.head):
        return "wiktextract"
    if "Tests" in source.head and _GIELLA_TESTS.search(source.head):
        return "giella"
    if is_apertium(source):
        return "apertium"
    return "plus" if plus_layout(source) else "table"


def refuse_foreign(source: Source, kind: str) -> None:
    """Stop at a file that was taken for TEI or a table only for want of anything better."""
    if kind == "table" and (problem := foreign_markup(source.head) or foreign_lines(source.head)):
        raise NotATable.at(source, problem)
    if kind == "tei" and _TEI_DICTIONARY.search(source.head) and "<w " not in source.head:
        raise source.error(1, "looks like a TEI dictionary; save its forms as a table")
    if kind == "tei" and not _TEI_ELEMENT.search(source.head):
        problem = f"looks like XML with the root <{_xml_root(source)}>, but not TEI, cesAna or LIFT"
        raise source.error(1, foreign_markup(source.head) or problem)


def _xml_root(source: Source) -> str:
    return next((tag[1] for tag in _XML_ROOT.finditer(source.head) if tag[1]), "")
