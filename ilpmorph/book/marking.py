"""Which letters of a form are affixes or changed, read off the steps that made it."""

from collections.abc import Iterable
from difflib import SequenceMatcher
from itertools import groupby, takewhile

from ilpmorph.words.alignment import longest_shared, shared_end, shared_start

STEM, CHANGE, SOUND = "", "change", "sound"

Parts = list[tuple[str, str]]
"""Stretches of a form, each with its role: `STEM`, `CHANGE`, or an affix like `suffix2`."""


def by_steps(lemma: str, steps: Iterable[tuple[str, str, str]], form: str) -> Parts:
    """Each step is a role and the word before and after. What it puts in gets that role, but a
    `SOUND` that is spelled out keeps the role of its symbol."""
    word, roles = lemma, [STEM] * len(lemma)
    for role, before, after in steps:
        roles = _carried(_carried(roles, word, before, SOUND), before, after, role)
        word = after
    return _parts(form, _carried(roles, word, form, SOUND))


def by_alignment(lemma: str, form: str) -> Parts:
    """Where no rule says: whatever comes before and after the longest shared stretch."""
    _, start, size = longest_shared(lemma, form)
    if not size:
        return [(form, CHANGE)]
    roles = ["prefix1"] * start + [STEM] * size + ["suffix1"] * (len(form) - start - size)
    return _parts(form, roles)


def _carried(roles: list[str], before: str, after: str, role: str) -> list[str]:
    if before == after:
        return roles
    if role.startswith("prefix"):
        end = shared_end(before, after)
        # A clitic may go inside the prefixes that are there: `no se lave`.
        inside = len(list(takewhile(lambda x: x.startswith("prefix"), roles[: len(roles) - end])))
        start = shared_start(before[:inside], after[: len(after) - end])
    else:
        # In `make+ed`, it is the stem that loses its e.
        suffix = len(list(takewhile(lambda x: x.startswith("suffix"), reversed(roles))))
        kept = suffix if role == CHANGE and shared_end(before, after) >= suffix else 0
        start = shared_start(before[: len(before) - kept], after[: len(after) - kept])
        end = shared_end(before[start:], after[start:])
    old, new = before[start : len(before) - end], after[start : len(after) - end]
    if role == SOUND:
        role = roles[min(start, len(roles) - 1)] if roles else STEM
    middle = [role] * len(new)
    if role == CHANGE and old and len(new) > 2:  # as between the consonants of a root
        for i, j, size in SequenceMatcher(None, old, new).get_matching_blocks():
            middle[j : j + size] = roles[start + i : start + i + size]
    return roles[:start] + middle + roles[len(roles) - end :]


def _parts(form: str, roles: list[str]) -> Parts:
    stretches = groupby(zip(form, roles, strict=True), key=lambda letter: letter[1])
    return [("".join(letter for letter, _ in own), role) for role, own in stretches]
