"""Taking a cell's affixes off a form, whatever their conditions (prolog/grammar/invert.pl)."""

from collections.abc import Iterator
from itertools import product
from typing import Any

from ilpmorph.rules.grammar import PARTICLE, kind_of
from ilpmorph.rules.morphology import COPY
from ilpmorph.rules.terms import Literal
from ilpmorph.runtime.actions import letters_of
from ilpmorph.runtime.blocks import Choice, slots_among
from ilpmorph.runtime.grammar_rules import Classes
from ilpmorph.runtime.morphology import INFLECTION
from ilpmorph.runtime.program import atoms
from ilpmorph.runtime.synthesis import Plan

Edges = frozenset[tuple[str, str]]
"""Each beginning and ending that a lemma may have around its stem."""
Bare = tuple[str, str, Edges, tuple[str, str]]
"""What is left of a word, the letter that came off last, the edges of the classes that have those
affixes, and any particle and any copy of the lemma that came off."""
Place = tuple[int, str, str, Edges]
"""The slot that is coming off, what is left of its affix, the last letter, and the edges."""


class Stripper:
    """The suffixes or the prefixes. Words and affixes have their outer end first here.

    All ways to take affixes off are followed at once, letter by letter, and each step is kept.
    """

    def __init__(self, plan: Plan, *kinds: str) -> None:
        self._plan, self._sounds = plan, plan.grammar.harmony.spellings
        self._classes = _with_default(plan)
        self._marks = [*map(plan.grammar.alphabet.code, (PARTICLE, COPY))]
        blocks = [slot for kind in kinds for slot in slots_among(plan.blocks, kind)[::-1]]
        self._slots = [self._affixes(plan.blocks[x], kind_of(x) != "prefix") for x in blocks]
        self._first_inner = 1 + sum(kind_of(block) == "postposed" for block in blocks)
        self.edges = frozenset(pair for pairs in self._classes.values() for pair in pairs)
        self.is_idle = not any(map(any, self._slots))
        self._states: dict[frozenset[Place], dict[str, Any]] = {}
        self._start = self._state({(0, "", "", self.edges)})

    def off(self, word: str) -> list[Bare]:
        """Each way to take off an affix of every slot."""
        return self._from(self._start, word, ("", ""))

    def _affixes(self, choices: list[Choice], are_suffixes: bool) -> dict[str, Edges]:
        """A class may have the affix of each of its rules, up to one that asks for nothing else."""
        having: dict[str, set[Any]] = {}
        left = set(self._classes)
        for choice in choices:
            asked = choice.only("in_class").conditions[:1]
            names = left.intersection(
                *(atoms(x.arguments[0]) for x in asked if isinstance(x, Literal))
            )
            letters = letters_of(choice, self._plan.grammar.alphabet)
            having.setdefault(letters[::-1] if are_suffixes else letters, set()).update(names)
            if len(choice.conditions) == len(asked):
                left -= names
        having.setdefault("", set()).update(left)
        return {
            affix: frozenset(pair for name in names for pair in self._classes[name])
            for affix, names in having.items()
            if names
        }

    def _from(self, state: dict[str, Any], word: str, parts: tuple[str, str]) -> list[Bare]:
        found = []
        for place, letter in enumerate(word):
            for inner, edges in state["whole"]:
                found.append((word[place:], inner, edges, parts))
            for number, after in state["after mark"]:
                for end in range(place + 1, len(word) + 1):
                    if parts[number] in ("", part := word[place:end]):
                        both = (parts[0], part) if number else (part, parts[1])
                        found += self._from(after, word[end:], both)
            if letter not in state:
                state[letter] = self._state(set(self._steps(state["places"], letter)))
            if not (state := state[letter]):
                return found
        return found + [("", inner, edges, parts) for inner, edges in state["whole"]]

    def _steps(self, places: frozenset[Place], letter: str) -> Iterator[Place]:
        for slot, rest, _, edges in places:
            if rest and (rest[0] == letter or letter in self._sounds.get(rest[0], ())):
                yield slot, rest[1:], rest[0] if slot >= self._first_inner else "", edges

    def _state(self, places: set[Place]) -> dict[str, Any]:
        """From each letter to the next state. Longer keys hold what is known at this one."""
        for slot, affixes in enumerate(self._slots):
            ready = [(inner, edges) for at, rest, inner, edges in places if at == slot and not rest]
            places |= {
                (slot + 1, affix, inner, edges & own)
                for (affix, own), (inner, edges) in product(affixes.items(), ready)
                if not edges.isdisjoint(own)
            }
        if places and (key := frozenset(places)) not in self._states:
            after = (self._state(set(self._steps(key, mark))) for mark in self._marks)
            self._states[key] = {
                "places": key,
                "whole": [x[2:] for x in key if x[0] == len(self._slots) and not x[1]],
                "after mark": [(number, state) for number, state in enumerate(after) if state],
            }
        return self._states[key] if places else {}


def _with_default(plan: Plan) -> Classes:
    """The last rule for a class takes the lemmas that fit no other, and they lose nothing."""
    match plan.blocks.get(INFLECTION):
        case [*_, Choice(action=Literal("class", (name, _, _)))]:
            return plan.classes | {name: [*plan.classes[name], ("", "")]}
    return plan.classes
