"""Words that are more than small letters: names, acronyms, addresses and numbers."""

import re

from ilpmorph.words.runs import longest_run

SHAPES, ADDRESS, CODE = 12, 1, 4
"""A code has both letters and digits, like `B12`."""
JOINERS = "-‐'’:"
_ADDRESS = re.compile(r"(?:\w+://|www\.)\S+|[\w.+-]*@\w[\w.-]*|#\w+|[^\W\d]\w+(?:\.[a-z0-9]+)+")
_WITH_AN_ENDING = re.compile(rf"(.{{2,}})[{JOINERS}](\w{{1,3}})")


def shape_of(form: str) -> int:
    """A number below `SHAPES` for the kind of letters that a word has."""
    if form.isalpha() and form.islower():
        return 0
    if _ADDRESS.fullmatch(form):
        return ADDRESS
    if not any(map(str.isalpha, form)):
        return 2 + any(map(str.isdigit, form))
    if any(map(str.isdigit, form)):
        return CODE
    if form.isupper():
        return 5 + (len(form) > 1) + (len(form) > 4)
    return 8 + form[0].isupper() + 2 * any(map(str.isupper, form[1:]))


def before_its_ending(form: str) -> str:
    """The acronym of `BMW-ja` or `TSK'ya`, and nothing for any other word."""
    found = _WITH_AN_ENDING.fullmatch(form)
    return found[1] if found and found[1].isupper() and found[2].islower() else ""


def leaves_a_stub(form: str, lemma: str) -> bool:
    """`BMW-ja` is no form of `BMW-j` or `BMW-`."""
    return lemma != form and any(x in JOINERS for x in lemma[-2:])


def respelled_like(letters: str, form: str, small: str) -> list[str]:
    """A lemma with the capitals of its form, and if that is all capitals, with just the first."""
    if len(form) != len(small):
        return [form if letters == small else letters]
    start, other, length = longest_run(small, letters)
    kept = letters[:other] + form[start : start + length] + letters[other + length :]
    if form.isupper():
        return [kept] * kept.isupper() + [kept[0] + letters[1:]] * (
            form.isalpha() or not kept.isupper()
        )
    return [kept.capitalize() if kept == letters and form[0].isupper() else kept]
