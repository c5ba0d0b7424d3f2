"""The lemmas that a cell's rules, run backwards, suggest for a form (prolog/grammar/invert.pl)."""

from collections.abc import Callable, Iterator
from itertools import product
from typing import NamedTuple

from ilpmorph.rules.grammar import ENDING, PARTICLE, kind_of
from ilpmorph.rules.terms import Literal, Term, write
from ilpmorph.runtime.blocks import STEM_BLOCKS, Choice, slots_among
from ilpmorph.runtime.conditions import AT_BASE, AT_STEM, Conditions, changing
from ilpmorph.runtime.program import blaming
from ilpmorph.runtime.synthesis import BY_ENDING, Plan

Allows = Callable[[str, str, str, str, object], bool]
"""Whether a change may have been made: given stem, base, kind of particle, next letter, entries."""
Undo = Callable[[str, str], list[tuple[str, Allows]]]
"""From a changed stem and the letter after it, to each way that it may have been before."""


class Bare(NamedTuple):
    """A form without some affixes. `inner` is the letter that came off last."""

    rest: str
    inner: str
    particle: str


class Slot:
    """The affixes of one slot, which come off whatever their conditions."""

    def __init__(self, plan: Plan, block: Term) -> None:
        self._is_suffix = kind_of(block) == "suffix"
        choices, sounds = plan.blocks[block], plan.grammar.harmony.spellings
        affixes = {plan.letters_of(choice, "add") for choice in choices}
        self._may_be_empty = "" in affixes or not choices[-1].always_applies
        self._mark = plan.grammar.alphabet.code(PARTICLE)
        self._by_outermost: dict[str, list[tuple[str, str]]] = {}
        for affix in filter(None, affixes):
            for spelled in map("".join, product(*(sounds.get(x, x) for x in affix))):
                outer, inner = (
                    (spelled[-1], affix[0]) if self._is_suffix else (spelled[0], affix[-1])
                )
                key = "" if self._mark in affix else outer
                self._by_outermost.setdefault(key, []).append((spelled, inner))
        self._with_particle = self._by_outermost.pop("", [])

    def off(self, words: list[Bare]) -> list[Bare]:
        """Each way to take one affix, or none, off one of the words."""
        found = words[:] if self._may_be_empty else []
        for word, _, particle in words:
            if self._is_suffix:
                for affix, inner in self._by_outermost.get(word[-1:], ()):
                    if word.endswith(affix):
                        found.append(Bare(word[: -len(affix)], inner, particle))
            else:
                for affix, inner in self._by_outermost.get(word[:1], ()):
                    if word.startswith(affix):
                        found.append(Bare(word[len(affix) :], inner, particle))
            for affix, inner in self._with_particle:
                found += (Bare(x, inner, its) for x, its in self._without(affix, word, particle))
        return found

    def _without(self, affix: str, word: str, known: str) -> Iterator[tuple[str, str]]:
        before, after = affix.split(self._mark, 1)[0], affix.rsplit(self._mark, 1)[1]
        for size in [len(known)] if known else range(1, len(word) + 1):
            end = len(word) - len(after) if self._is_suffix else len(before) + size
            whole = affix.replace(self._mark, particle := known or word[end - size : end])
            rest = word.removesuffix(whole) if self._is_suffix else word.removeprefix(whole)
            if rest != word and len(particle) == size:
                yield rest, particle


class Undoing:
    """What each block of a plan may have done, in the order in which to undo it."""

    def __init__(self, plan: Plan) -> None:
        self._plan, blocks = plan, plan.blocks
        self._prefixes = [Slot(plan, slot) for slot in slots_among(blocks, "prefix")[::-1]]
        self._suffixes = [Slot(plan, slot) for slot in slots_among(blocks, "suffix")[::-1]]
        self._changes = [its for name in STEM_BLOCKS[::-1] if (its := self._undo(name))]
        self._endings = ["", *(plan.letters_of(rule, "drop") for rule in blocks.get(ENDING, ()))]
        self._particles = [choice.action for choice in blocks.get("particle", ())]
        self._ways: dict[str, list[tuple[str, str, str]]] = {"": self._ways_to_attach("")}

    def bare(self, form: str) -> list[Bare]:
        """Each changed stem that the form may hold, with the first letter of its suffixes."""
        words = [Bare(form, "", "")]
        for slot in self._prefixes:
            words = slot.off(words)
        if not self._prefixes:
            return self._unsuffixed(words)
        return [
            Bare(rest, inner, back or front)
            for word, _, front in words
            for rest, inner, back in self._unsuffixed([Bare(word, "", "")])
            if not (front and back) or front == back
        ]

    def _unsuffixed(self, words: list[Bare]) -> list[Bare]:
        for slot in self._suffixes:
            words = slot.off(words)
        return words

    def lemmas(self, stems: list[Bare], has_several_changes: bool) -> set[str]:
        """Those whose stem has one change at most, or else those with more."""
        found = set()
        endings, entries = self._endings, self._plan.endings
        for changed, following, particle in stems:
            ways = self._ways.get(particle) or self._ways_to_attach(particle)
            for stem, tests in self._unchanged(changed, following, has_several_changes):
                for kind, front, back in ways if stem else ():
                    for ending in endings:
                        for allows in tests:
                            if not allows(stem, stem + ending, kind, following, entries):
                                break
                        else:
                            found.add(front + stem + ending + back)
        return found

    def _unchanged(
        self, changed: str, following: str, has_several: bool
    ) -> list[tuple[str, tuple[Allows, ...]]]:
        stems: list[tuple[str, tuple[Allows, ...]]] = [(changed, ())]
        for undo in self._changes:
            for stem, tests in stems[:] if has_several else stems[:1]:
                stems += [(was, (*tests, allows)) for was, allows in undo(stem, following)]
        return [its for its in stems if len(its[1]) > 1] if has_several else stems

    def _ways_to_attach(self, particle: str) -> list[tuple[str, str, str]]:
        """The kind of particle, and what it puts before and after the base."""
        ways, spell = [] if particle else [("none", "", "")], self._plan.grammar.alphabet.string
        for action in self._particles:
            match action:
                case Literal("clitic", (letters,)) if not particle:
                    ways.append((write(action), "", spell(letters)))
                case Literal("separable", (letters,)) if particle and spell(letters) == particle:
                    ways.append(("separable", particle, ""))
                case "first_words" if particle:
                    ways.append(("first_words", f"{particle} ", ""))
                case "last_words" if particle:
                    ways.append(("last_words", "", f" {particle}"))
        return ways

    def _undo(self, block: Term) -> Undo | None:
        """A change is undone if it stands before the right letter. Its other conditions are about
        the stem as it first was, so they are tested when all are undone."""
        grammar, by_change = self._plan.grammar, dict[Term, list[Choice]]()
        for choice in filter(self._is_productive, self._plan.blocks.get(block, ())):
            by_change.setdefault(choice.action, []).append(choice)
        lines = []
        for change, choices in by_change.items():
            tests = Conditions(grammar.alphabet, grammar.compiler, self._plan.blocks)
            near = " or ".join(tests.test(_only_before(choice)) or "True" for choice in choices)
            allows = grammar.compiler.constant(self._allows(tests, choices))
            with blaming(choices[0].line):
                fits, stems = self._undone(change)
            lines.append(
                f"if ({near}) and {fits or True}: found += [(x, {allows}) for x in {stems}]"
            )
        body = ["found = []", *lines, "return found"]
        return grammar.compiler.function("changed, beside", body) if lines else None

    def _undone(self, change: Term) -> tuple[str, str]:
        grammar = self._plan.grammar
        assert isinstance(change, Literal)
        old, new = change.arguments
        if change.name in ("start", "end"):
            fits, was = changing(Literal(change.name, new, old), "changed", grammar.alphabet)
            return fits, f"[{was}]"
        old, new = map(grammar.alphabet.string, change.arguments)
        undo = grammar.compiler.constant(_undo_first if change.name == "first" else _undo_last)
        return f"{new!r} in changed", f"{undo}(changed, {old!r}, {new!r})"

    def _allows(self, tests: Conditions, choices: list[Choice]) -> Allows:
        any_rule = " or ".join(tests.test(choice) or "True" for choice in choices)
        classes = tests.classes()
        body = [AT_BASE, AT_STEM, *(BY_ENDING if classes else []), *classes, f"return {any_rule}"]
        return self._plan.grammar.compiler.function("stem, base, kind, beside, endings", body)

    def _is_productive(self, choice: Choice) -> bool:
        """The forms of the lemmas in the lexicon are listed, so a change for them is left out."""
        classes = (its for its in choice.conditions if kind_of(its) == "class")
        by_ending = self._plan.grammar.lexicon.classes_of_endings
        is_open = (its in self._plan.blocks or its in by_ending for its in classes)
        return choice.action != "keep" and all(is_open)


def _only_before(choice: Choice) -> Choice:
    return choice._replace(conditions=tuple(c for c in choice.conditions if kind_of(c) == "before"))


def _undo_first(word: str, old: str, new: str) -> list[str]:
    """`old` for any occurrence of `new` that the letter `old` does not come before."""
    last = word.find(old) if len(old) == 1 and old in word else len(word)
    places = (place for place in range(last + 1) if word.startswith(new, place))
    return [word[:place] + old + word[place + len(new) :] for place in places]


def _undo_last(word: str, old: str, new: str) -> list[str]:
    return [was[::-1] for was in _undo_first(word[::-1], old[::-1], new[::-1])]
