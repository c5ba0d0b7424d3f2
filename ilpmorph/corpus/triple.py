"""The one record that every reader yields, and the cleaning that its fields get."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ilpmorph.corpus.workbook import CELL_BREAK
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.limits import MAX_WORD_LENGTH
from ilpmorph.words.capitals import recase

PAIR_TAG = "pair"
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_PART_AND_MARK = re.compile(r"(\w+)([#+|])(?=\w)")
_UNDECODED = re.compile("[\udc80-\udcff]")
# Soft hyphens, zero-width spaces and marks of direction. Joiners spell something only in the
# scripts from Hebrew on. ilp_visible/3 in prolog/model/questions.pl drops the same.
_INVISIBLE = re.compile("[\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]")
_IDLE_JOINER = re.compile("(?<![\u0590-\U0010ffff])[\u200c\u200d]+")


@dataclass(frozen=True, slots=True)
class Triple:
    """A word form, its lemma and its tag; how often it was seen, and in which part of the text."""

    form: str
    lemma: str
    tag: str
    count: int = 1
    part: int | None = None


def triples_in(corpus: Iterable[Triple]) -> Iterator[Triple]:
    """What a caller of the API gave as a corpus. A tuple is form, lemma, tag and perhaps count."""
    given: object = corpus
    if isinstance(given, str | bytes) or not isinstance(given, Iterable):
        raise IlpmorphError(f"expected triples, not {given!r}; a file is opened with ilpmorph.read")
    for item in given:
        triple = Triple(*item) if isinstance(item, tuple | list) and 3 <= len(item) <= 5 else item
        match triple:
            case Triple(form=str(), lemma=str(), tag=str()):
                yield triple
            case _:
                raise IlpmorphError(f"expected a Triple(form, lemma, tag) of texts, not {item!r}")


def clean(text: str, role: str = "word") -> str:
    """Trim `text`, drop what is invisible and compose its accents.

    Raises ValueError if it cannot be a word or tag.
    """
    text = text.strip()
    if not text.isascii():
        if not text.isprintable():
            text = _IDLE_JOINER.sub("", _INVISIBLE.sub("", text)).strip() or text
        text = unicodedata.normalize("NFC", text)
    if not text:
        raise ValueError(f"the {role} is empty")
    if len(text) > MAX_WORD_LENGTH:
        raise ValueError(f"the {role} has {len(text):,} letters; the limit is {MAX_WORD_LENGTH}")
    if not text.isprintable() and _CONTROL.search(text):
        if CELL_BREAK in text:
            raise ValueError(f"the {role} {text.replace(CELL_BREAK, ' ')!r} holds a line break")
        what = "bytes that are not UTF-8" if _UNDECODED.search(text) else "a control character"
        raise ValueError(f"the {role} {text!r} holds {what}")
    return text


def unmark(lemma: str, form: str) -> str:
    """Drop the marks between a lemma's parts (`abi_kaasa`, `työ#aika`) that its form lacks."""
    if "_" in lemma and "_" not in form:
        lemma = lemma.replace("_", " " if " " in form else "").strip() or lemma
    if "=" in lemma and "=" not in form:
        lemma = lemma.replace("=", "") or lemma

    def as_in_form(mark: re.Match[str]) -> str:
        if mark[2] in form or "'" in form and mark[2] == "+":  # do+not is two lemmas
            return mark[0]
        return mark[1] + "-" * (f"{mark[1]}-".lower() in form.lower())

    return lemma if lemma.isalpha() else _PART_AND_MARK.sub(as_in_form, lemma)


def text_triple(
    form: str, lemma: str, tag: str, count: int = 1, part: int | None = None, dotless: bool = False
) -> Triple:
    """A triple from annotated text, without what the text and the annotation added."""
    form, lemma = clean(form, "form"), clean(lemma, "lemma")
    lemma = form if lemma == "=" else unmark(lemma, form)
    return Triple(recase(form, lemma, dotless), lemma, clean(tag, "tag"), count, part)
