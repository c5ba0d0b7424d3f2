"""Several forms in one cell: `dreamed/dreamt`, `Tag(e)s`, or one on each of its lines."""

import re

from ilpmorph.corpus.evidence import are_alike
from ilpmorph.corpus.non_words import MARKUP, is_key
from ilpmorph.corpus.workbook import CELL_BREAK

# `\w` would leave out combining accents, and the vowel signs of Indian scripts.
_LETTER = r"[^\s!-/:-@\[-`{-~]"
_WORD = re.compile(f"{_LETTER}+")
# A tilde that opens a word stands for the lemma, as in `~s`.
_MARK = re.compile(rf"\s*(?:[/,;]|(?<={_LETTER})~(?={_LETTER})|\s[~|]\s)\s*")
_SECOND_CHOICE = re.compile(rf"({_LETTER}+)(?: or ({_LETTER}+)| \((?:or |also )?({_LETTER}+)\))")
_OPTIONAL_LETTERS = re.compile(rf"({_LETTER}+)\(({_LETTER}{{1,3}})\)({_LETTER}*)")


def variants(cell: str, lemma: str) -> list[str]:
    """The forms in a cell of a paradigm. A mark that the lemma has itself parts nothing."""
    if cell.isalpha() or MARKUP.search(cell) or is_key(cell, lemma):
        return [cell]
    forms = [line.strip() for line in cell.split(CELL_BREAK)]
    if not (_MARK.search(lemma) or cell.upper().endswith("N/A")):
        forms = [form for line in forms for form in _MARK.split(line)]
    if _WORD.fullmatch(lemma):
        forms = [choice for form in forms for choice in _choices(form, lemma)]
    return list(filter(None, forms)) or [cell]


def evident_variants(cell: str, lemma: str) -> list[str]:
    """`variants` for a list of words, where `w/o` and `1,000` are single forms."""
    forms = variants(cell, lemma)
    if len(forms) == 1:
        return forms if CELL_BREAK in cell else [cell]
    are_words = all(len(x) > 1 and not x.isdecimal() for x in forms)
    are_forms = are_words or all(are_alike(form, lemma) and form.isalpha() for form in forms)
    return forms if are_forms or CELL_BREAK in cell else [cell]


def kindred_variants(cell: str, lemma: str) -> list[str]:
    """`variants` for a field that should hold one form, as it does in `er/sie/es geht`."""
    forms = variants(cell, lemma)
    return forms if len(forms) > 1 and all(are_alike(x, lemma) for x in forms) else [cell]


def _choices(form: str, lemma: str) -> list[str]:
    """Two for `dreamed (dreamt)`, but not for `dreamed (rare)`."""
    if optional := _OPTIONAL_LETTERS.fullmatch(form):
        return [optional[1] + optional[3], "".join(optional.groups())]
    choice = _SECOND_CHOICE.fullmatch(form)
    words = list(filter(None, choice.groups())) if choice else []
    is_choice = words and any(are_alike(words[1], other) for other in (words[0], lemma))
    return words if is_choice else [form]
