"""Rewrites: what turns one form of a word into another, as the voters count them."""

from typing import NamedTuple


class Edit(NamedTuple):
    """A change inside the stem. Only the `kind` `replace_at` has a `place`,
    which counts letters from the start, or if negative from the end."""

    kind: str
    old: str = ""
    new: str = ""
    place: int = 0

    def apply(self, stem: str) -> str | None:
        kind, old, new, place = self
        if kind == "double_last":
            return stem + stem[-1]
        if kind == "undouble_last":
            return stem[:-1] if stem[-1] == stem[-2:-1] else None
        if kind == "replace_at":
            start = place if place >= 0 else len(stem) + place - len(old)
            start = start if stem.startswith(old, start) else -1
        else:
            start = stem.rfind(old) if kind == "replace_last" else stem.find(old)
        return stem[:start] + new + stem[start + len(old) :] if start >= 0 else None


class Rewrite(NamedTuple):
    """Take off an ending and a prefix, edit the stem that is left, and put new ones on."""

    old_ending: str = ""
    new_ending: str = ""
    old_prefix: str = ""
    new_prefix: str = ""
    edits: tuple[Edit, ...] = ()

    def apply(self, word: str) -> str | None:
        old_ending, new_ending, old_prefix, new_prefix, edits = self
        end = len(word) - len(old_ending)
        if end <= len(old_prefix) or not word.endswith(old_ending):
            return None
        if not old_prefix and not edits:
            return new_prefix + word[:end] + new_ending
        if not word.startswith(old_prefix):
            return None
        stem: str | None = word[len(old_prefix) : end]
        for edit in edits:
            stem = stem and edit.apply(stem)
        return new_prefix + stem + new_ending if stem else None

    @property
    def size(self) -> int:
        """Roughly its description length, in letters."""
        old_ending, new_ending, old_prefix, new_prefix, edits = self
        size = len(old_ending + new_ending + old_prefix + new_prefix) + bool(
            old_prefix or new_prefix
        )
        for edit in edits:
            size += 2 + len(edit.old) + len(edit.new)
        return size
