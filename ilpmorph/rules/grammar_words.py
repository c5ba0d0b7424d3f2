"""A grammar's rules in plain words."""

from collections.abc import Callable, Sequence

from ilpmorph.rules.grammar import PARTICLE, IrregularChange, Rule, Sound, kind_of, parted
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Literal, Term, Var, write

_TITLES = {
    "particle": "Particles, set aside until the end",
    "ending": "Endings that lemmas lose, which leaves the stem",
    "suffix": "Suffixes, slot {}",
    "prefix": "Prefixes, slot {} from the stem",
    "cells": "Cells {}",
    "class": "Class like {}",
}
_PLACES = {
    "inside": "Changes inside the stem",
    "early": "Changes early in the stem",
    "end": "Changes at the stem's end",
    "start": "Changes at the stem's start",
}
_OUTLINES = {"ends_like": "stem in -{}", "begins_like": "stem in {}-", "stem_like": "stem like {}"}
_PARTICLES = {
    "separable": "a separable particle",
    "first_words": "words before its last",
    "last_words": "words after its first",
}


class Words:
    """`feature_names` spells out a rule's features, such as `3=s` as `singular`."""

    def __init__(
        self, spelling: Spelling, feature_names: Callable[[Sequence[str]], str] = " ".join
    ) -> None:
        self._spelling, self.features = spelling, feature_names

    def title(self, block: Term) -> str:
        argument = block.arguments[0] if isinstance(block, Literal) and block.arguments else ""
        if kind_of(block) == "stem":
            return _PLACES.get(str(argument), write(block))
        return _TITLES.get(kind_of(block), write(block)).replace("{}", self.name(argument))

    def name(self, name: Term) -> str:
        """A class is named after a lemma, in ASCII if the model is."""
        return self._spelling.from_comment(str(name))

    def rule(self, rule: Rule) -> str:
        """`-o in 1 SG PRS, if the lemma ends in -ar`."""
        where = self.where(rule)
        return self.action(rule) + (f": {where}" if where else "")

    def where(self, rule: Rule) -> str:
        parts = [self.features(rule.features), *map(self.condition, rule.conditions)]
        return ", ".join(filter(None, parts))

    def change(self, fact: IrregularChange) -> str:
        """`ten- → tuv- in V PST`."""
        rule = Rule("word", *parted(fact.features), fact.change)
        where = self.where(rule)
        return self.action(rule) + (f" in {where.removeprefix('in ')}" if where else "")

    def action(self, rule: Rule) -> str:
        match rule.action:
            case Literal("add", (tuple(letters),)):
                affix = self.letters(letters)
                if not letters:
                    return f"no {kind_of(rule.block)}"
                return _affix(affix, is_suffix=kind_of(rule.block) == "suffix")
            case Literal("drop" | "clitic", (tuple(letters),)):
                return _affix(self.letters(letters), is_suffix=True)
            case Literal("separable", (tuple(letters),)):
                return f"{self.letters(letters)}-"
            case Literal(where, (tuple(old), tuple(new))):
                before, after = self.letters(old) or "∅", self.letters(new) or "∅"
                shape = {"end": "-{} → -{}", "start": "{}- → {}-"}.get(where, where + " {} → {}")
                return shape.format(before, after).replace("-∅", "∅").replace("∅-", "∅")
        if kind_of(rule.block) == "cells" and rule.action in ("yes", "no"):
            return "among them" if rule.action == "yes" else "not among them"
        named = {"keep": "no change", "yes": "in the class", "no": "not in it", **_PARTICLES}
        return named.get(kind_of(rule.action), write(rule.action))

    def condition(self, condition: Term) -> str:
        match condition:
            case str(name):
                return name.replace("_", " ")
            case Literal("cells", (name,)):
                return f"in cells {name}"
            case Literal("class", (name,)):
                return f"like {self.name(name)}"
            case Literal("particle", (Literal("clitic", (tuple(letters),)),)):
                return f"lemma with -{self.letters(letters).strip()}"
            case Literal("particle", (str(kind),)) if kind in _PARTICLES:
                return f"lemma with {_PARTICLES[kind]}"
            case Literal("lemma_ends" | "stem_ends" as kind, (tuple(letters),)):
                return f"{kind.removesuffix('_ends')} in -{self.letters(letters)}"
            case Literal("stem_begins", (tuple(letters),)):
                return f"stem in {self.letters(letters)}-"
            case Literal("last_letter" | "last_vowel" as kind, (tuple(letters),)):
                return f"{kind.replace('_', ' ')} {self.choice(letters)}"
            case Literal(kind, (tuple(kinds),)) if kind in _OUTLINES:
                return _OUTLINES[kind].format("".join(map(self._kind_of_letter, kinds)))
            case Literal("syllables", (count,)):
                return f"stem of {count} syllable{'s' * (count != 1)}"
            case Literal("before", ("end",)):
                return "with no suffix"
            case Literal("after" | "before" as side, (letters,)):
                beside = self.choice(letters) if isinstance(letters, tuple) else f"a {letters}"
                return f"{side} {beside}"
            case Literal("lemma", (_, tuple(goals))):
                return ", ".join(map(write, goals))
        return write(condition)

    def _kind_of_letter(self, kind: Term) -> str:
        if isinstance(kind, tuple):
            return self.letters(kind)
        return {"vowel": "V", "consonant": "C"}.get(str(kind), f"[{kind}]")

    def key(self, key: Term) -> str:
        """The lemma of an entry, or its ending."""
        if isinstance(key, Literal):
            return f"-{self.key(key.arguments[0])}"
        return self.letters(key) if isinstance(key, tuple) else write(key)

    def classes(self, listed: Sequence[Term]) -> str:
        """The classes of an entry: `like contar, not like pedir`."""
        return ", ".join(
            f"not like {self.name(x.arguments[0])}"
            if isinstance(x, Literal)
            else f"like {self.name(x)}"
            for x in listed
        )

    def sound(self, sound: Sound) -> str:
        triggers = tuple(letter for letter in sound.triggers if letter != "otherwise")
        cases = [f"after {self.choice(triggers)}"] * bool(triggers)
        cases += ["if none of them comes before"] * ("otherwise" in sound.triggers)
        return f"{self.letters((sound.letter,))} {', and '.join(cases)}"

    def choice(self, letters: Sequence[Term]) -> str:
        return "/".join(self.letters((letter,)).replace(" ", "␣") for letter in letters)

    def letters(self, letters: Sequence[Term]) -> str:
        """A variable of a pattern is shown as ①, ② …, by its name: A, B …."""
        shown = (
            chr(ord("①") + (ord(x.name[0]) - ord("A")) % 20) if isinstance(x, Var) else str(x)
            for x in letters
        )
        word = self._spelling.word(tuple(shown))
        return self._spelling.from_comment(word).replace(PARTICLE, "‹particle›")


def _affix(letters: str, is_suffix: bool) -> str:
    """A space at its inner end makes an affix a word of its own."""
    if is_suffix:
        return (
            f"…{letters}"
            if letters.startswith(" ")
            else f"-{letters}".replace(" ", "␣", letters.endswith(" "))
        )
    return f"{letters}…" if letters.endswith(" ") else f"{letters}-"
