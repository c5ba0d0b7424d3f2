"""Wiktionary as wiktextract gives it: on each line a JSON object with `word`, `pos` and `forms`."""

import json
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from ilpmorph.corpus.entries import Entry, bundle
from ilpmorph.corpus.foreign import REMARKS
from ilpmorph.corpus.source import Source
from ilpmorph.corpus.variants import kindred_variants
from ilpmorph.support.limits import MAX_JSON_LINE_LENGTH

_RECORD = re.compile(r'^[ \t]*\{(?=.*"word"\s*:)(?=.*"(pos|forms)"\s*:)', re.MULTILINE)
_LATIN = re.compile("[A-Za-zÀ-ž]")
_NO_FORM = {
    "table-tags", "inflection-template", "class", "auxiliary", "classifier", "counter",
    "canonical", "alternative", "abbreviation", "romanization", "transliteration",
    "Cyrillic", "Roman", "hanja", "hangeul", "misspelling",
}  # fmt: skip
_NO_CELL = {
    "obsolete", "archaic", "dated", "rare", "uncommon", "nonstandard", "dialectal", "colloquial",
    "informal", "slang", "proscribed", "pronunciation-spelling", "also", "lowercase", "uppercase",
    "hiragana", "katakana", "kanji", "kyūjitai", "shinjitai",
}  # fmt: skip
"""A row with only these, or names of scripts and regions, is another spelling of the lemma."""
_ENTRY_SHAPE = "expected an object with word, pos, and a list of forms that each have form and tags"

Record = dict[str, Any]


def is_wiktextract(head: str) -> bool:
    """Whether the text starts with objects, one a line, that have a word."""
    lines = (line.strip() for line in head.split("\n"))
    first = next(filter(_is_data, lines), "")
    return first.startswith("{") and _RECORD.search(head) is not None


def _is_data(line: str) -> bool:
    return bool(line.strip()) and not line.startswith((*REMARKS, "//"))


def read_wiktextract(source: Source) -> Iterator[Entry]:
    """An entry for each inflected form, with a tag like `NOUN;genitive;singular`."""
    languages: list[str] = []
    for number, line in source.lines(MAX_JSON_LINE_LENGTH):
        if not _is_data(line):
            continue
        try:
            record = json.loads(line)
            if entries := _entries(source, number, record):
                _check_language(record, languages)
        except json.JSONDecodeError as problem:
            source.bad(number, f"not one JSON object: {problem.msg} at character {problem.colno}")
        except AttributeError, KeyError, TypeError, RecursionError:
            source.bad(number, _ENTRY_SHAPE)
        except ValueError as problem:
            source.bad(number, problem)
        else:
            yield from entries


def _entries(source: Source, line: int, record: Record) -> list[Entry]:
    senses = record.get("senses")
    if not record.get("forms") or senses and all("form_of" in sense for sense in senses):
        source.skipped["entries without forms of their own"] += 1
        return []
    lemma, entries = _lemma(record), []
    for row in record["forms"]:
        form = (row.get("form") or "").strip()
        fields = _fields(record.get("pos") or "", _headings(row), *_tags(row))
        if fields and not (_is_romanised(form, lemma) or _is_recipe(form, lemma)):
            entries += [Entry(line, x, lemma, fields) for x in kindred_variants(form, lemma)]
        else:
            source.skipped["rows that are no inflected forms"] += 1
    return entries


def _tags(row: Record) -> list[str]:
    tags: list[str] = [] + (row.get("tags") or [])
    return tags


def _headings(row: Record) -> tuple[str, ...]:
    """What wiktextract could not translate into tags tells cells apart too."""
    return tuple([] + (row.get("raw_tags") or []) + (row.get("pronouns") or []))


@lru_cache(maxsize=1 << 16)
def _fields(pos: str, headings: tuple[str, ...], *tags: str) -> dict[str, str] | None:
    if any(tag in _NO_FORM or tag.startswith("error-") for tag in tags):
        return None
    if not headings and all(tag in _NO_CELL or tag[:1].isupper() for tag in tags):
        return None
    return {"tag": bundle([feature.strip() for feature in (pos, *tags, *headings)])}


def _is_recipe(form: str, lemma: str) -> bool:
    """A table may say how to make a form: *avoir + past participle*, or a stem like *taloine-*."""
    return " + " in form or form[-1:] == "-" != lemma[-1:] and form != "-"


def _is_romanised(form: str, lemma: str) -> bool:
    """The rows of a Japanese table are repeated in Latin letters, with the same tags."""
    return not _LATIN.search(lemma) and bool(_LATIN.search(form)) and set(lemma).isdisjoint(form)


def _lemma(record: Record) -> str:
    """A page's title lacks the marks of length and stress that its forms have: *rex*, *rēx*."""
    word: str = record["word"].strip()
    spellings = (row.get("form") or "" for row in record["forms"] if "canonical" in _tags(row))
    return next((x for x in spellings if _without_marks(x) == _without_marks(word)), word)


def _without_marks(word: str) -> str:
    return "".join(x for x in unicodedata.normalize("NFD", word) if not unicodedata.combining(x))


def _check_language(record: Record, seen: list[str]) -> None:
    """A whole dump holds every language."""
    if language := record.get("lang_code") or record.get("lang"):
        seen[:] = seen or [language]
        if language != seen[0]:
            raise ValueError(f"an entry in {language} follows {seen[0]}; a model has one language")
