"""The one record that every reader yields, and the cleaning that its fields get."""

import re
import unicodedata
from dataclasses import dataclass

from ilpmorph.support.limits import MAX_WORD_LENGTH
from ilpmorph.words.capitals import recase

PAIR_TAG = "pair"
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True, slots=True)
class Triple:
    """A word form, its lemma and its tag; how often it was seen, and in which part of the text."""

    form: str
    lemma: str
    tag: str
    count: int = 1
    part: int | None = None


def clean(text: str, role: str = "word") -> str:
    """Trim `text` and compose its accents. Raises ValueError if it cannot be a word or tag."""
    text = text.strip()
    if not text.isascii():
        text = unicodedata.normalize("NFC", text)
    if not text:
        raise ValueError(f"the {role} is empty")
    if len(text) > MAX_WORD_LENGTH:
        raise ValueError(f"the {role} has {len(text):,} letters; the limit is {MAX_WORD_LENGTH}")
    if not text.isprintable() and _CONTROL.search(text):
        raise ValueError(f"the {role} {text!r} holds a control character")
    return text


def unmark(lemma: str, form: str) -> str:
    """Drop the `_` and `=` that mark a lemma's parts (`abi_kaasa`), unless the form has them."""
    if "_" in lemma and "_" not in form:
        lemma = lemma.replace("_", " " if " " in form else "").strip() or lemma
    if "=" in lemma and "=" not in form:
        lemma = lemma.replace("=", "") or lemma
    return lemma


def text_triple(form: str, lemma: str, tag: str, count: int = 1, part: int | None = None) -> Triple:
    """A triple from annotated text, without what the text and the annotation added."""
    form, lemma = clean(form, "form"), clean(lemma, "lemma")
    lemma = form if lemma == "=" else unmark(lemma, form)
    return Triple(recase(form, lemma), lemma, clean(tag, "tag"), count, part)
