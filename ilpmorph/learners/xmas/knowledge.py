"""What XMAS knows besides the examples: the features of stems, and a hierarchy of letters."""

import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass

from ilpmorph.engine.background import Background
from ilpmorph.engine.swipl import rows
from ilpmorph.learners.task import Task
from ilpmorph.learners.xmas.productions import Slot
from ilpmorph.rules.library import library, predicates_in
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Letters
from ilpmorph.support.errors import error_at
from ilpmorph.words.letter_classes import vowels

_MAX_WORDS_FOR_VOWELS = 20_000
_RESERVED_GROUPS = ("any", "edge")
_JAMO_LETTER = "HANGUL LETTER "


@dataclass(frozen=True)
class Knowledge:
    """`groups` are the nodes of the hierarchy, each with the letters under it."""

    features: Mapping[Letters, frozenset[str]]
    groups: Mapping[str, Slot]
    groups_are_given: bool

    @classmethod
    def of(cls, task: Task) -> Knowledge:
        """What the task's background declares, and what its words show about letters."""
        features: dict[Letters, frozenset[str]] = {}
        members: dict[str, list[str]] = {}
        for kind, name, *values in _declarations(task.background):
            if kind == "stem":
                stem = task.spelling.letters(name)
                features[stem] = features.get(stem, frozenset()).union(values)
            else:
                members.setdefault(name, []).extend(values)
        given = {name: frozenset(_letters_under((name,), members, task)) for name in members}
        return cls(features, given or _induced_groups(task), bool(given))


def _declarations(background: Background) -> list[list[str]]:
    if not background.name:
        return []
    if clashes := predicates_in(background.text) & predicates_in(library("xmas")):
        raise error_at(background.name, None, f"xmas uses the name {min(clashes)}; choose another")
    program = background.program(library("xmas_background"))
    declared = rows(background.request(f"{program.module}:ilp_xmas_declarations", ""))
    if not declared:
        cure = "add facts like stem_feature(ox, strong). or letter_group(vowel, [a,e,i,o,u])."
        raise error_at(background.name, None, f"holds nothing that xmas uses; {cure}")
    return declared


def _letters_under(
    path: tuple[str, ...], members: Mapping[str, list[str]], task: Task
) -> Iterator[str]:
    """`path` leads from a group down to the present one."""
    name, file = path[-1], task.background.name
    if name in _RESERVED_GROUPS or name in path[:-1]:
        problem = "has a reserved name" if name in _RESERVED_GROUPS else "contains itself"
        raise error_at(file, None, f"the letter_group {name} {problem}; rename it")
    for member in members[name]:
        if member in members and len(member) > 1:
            yield from _letters_under((*path, member), members, task)
        elif len(task.spelling.letters(member)) == 1:
            yield from _spellings(member, task.spelling)
        else:
            problem = f"{member!r} in the letter_group {name} is neither a letter nor a group"
            raise error_at(file, None, f"{problem}; define it, or list its letters one by one")


def _spellings(letter: str, spelling: Spelling) -> Iterator[str]:
    """The ㅂ on a keyboard stands for both the initial and the final ㅂ of a syllable."""
    name = unicodedata.name(letter, "") if len(letter) == 1 else ""
    if not (spelling.jamo and name.startswith(_JAMO_LETTER)):
        yield from spelling.letters(letter)
        return
    for role in "CHOSEONG", "JUNGSEONG", "JONGSEONG":
        with suppress(KeyError):
            yield from spelling.letters(unicodedata.lookup(name.replace("LETTER", role)))


def _induced_groups(task: Task) -> dict[str, Slot]:
    words = sorted({word for pairs in task.examples.values() for pair in pairs for word in pair})
    step = len(words) // _MAX_WORDS_FOR_VOWELS + 1
    spelled = [task.spelling.letters(word) for word in words[::step]]
    found = vowels(spelled)
    others = frozenset(letter for word in spelled for letter in word) - found - {" "}
    return {name: slot for name, slot in (("vowel", found), ("consonant", others)) if len(slot) > 1}
