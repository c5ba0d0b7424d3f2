"""Each way from a lemma to a form as a suffix rule, and the rules in classes.

There are no prefix rules, so `gesagt` replaces the whole of `sagen`. PostgreSQL would join a prefix
to every suffix in the file, whether or not the lemma takes it, and so find lemmas in other words.
"""

from collections import defaultdict
from typing import NamedTuple

from ilpmorph.support.errors import IlpmorphError
from ilpmorph.words.alignment import shared_start

_MAX_FLAG = 65_000


class Suffix(NamedTuple):
    """At the end of a lemma, `strip` gives way to `add`."""

    strip: str
    add: str

    @property
    def is_writable(self) -> bool:
        """`/` starts a rule's flags. `0` is no letters, and to PostgreSQL so is `00` or `0s`."""
        return "/" not in self.add and not any(letters.startswith("0") for letters in self)


class SuffixClass(NamedTuple):
    """Rules under one flag, which comes to mean something like "the plural of nouns in -a"."""

    flag: int
    lemmas: list[str]
    suffixes: list[Suffix]


def suffix_for(lemma: str, form: str) -> Suffix | None:
    """The rule that keeps the most of the lemma, if any can be written."""
    shared = shared_start(lemma, form)
    suffixes = (Suffix(lemma[kept:], form[kept:]) for kept in range(shared, -1, -1))
    return next((suffix for suffix in suffixes if suffix.is_writable), None)


def suffix_classes(users: dict[Suffix, list[str]]) -> list[SuffixClass]:
    """The rules that the same lemmas use share a flag. The commonest class comes first."""
    groups: defaultdict[tuple[str, ...] | int, list[Suffix]] = defaultdict(list)
    for suffix, lemmas in users.items():
        # Flags are few, and a rule for a whole word fits no other lemma of that length.
        is_whole_word = lemmas == [suffix.strip]
        groups[len(suffix.strip) if is_whole_word else tuple(lemmas)].append(suffix)
    if len(groups) > _MAX_FLAG:
        raise IlpmorphError(
            f"Hunspell allows {_MAX_FLAG:,} classes of affixes; give fewer --lemmas"
        )
    classes = [
        (sorted({lemma for suffix in suffixes for lemma in users[suffix]}), sorted(suffixes))
        for suffixes in groups.values()
    ]
    classes.sort(key=lambda members: (-len(members[0]), members))
    return [SuffixClass(flag, *members) for flag, members in enumerate(classes, 1)]
