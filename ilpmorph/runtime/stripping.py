"""Taking a cell's affixes off a form, whatever their conditions (prolog/grammar/invert.pl)."""

from collections.abc import Iterator
from itertools import product
from typing import Any

from ilpmorph.rules.grammar import PARTICLE
from ilpmorph.runtime.actions import letters_of
from ilpmorph.runtime.blocks import slots_among
from ilpmorph.runtime.synthesis import Plan

Bare = tuple[str, str, str]
"""What is left of a word, the letter that came off last, and any particle that came off."""
Place = tuple[int, str, str]
"""The slot that is coming off, what is left of its affix, and the letter that came off last."""


class Stripper:
    """The suffixes or the prefixes. Words and affixes have their outer end first here.

    All ways to take affixes off are followed at once, letter by letter, and each step is kept.
    """

    def __init__(self, plan: Plan, kind: str) -> None:
        self._sounds = plan.grammar.harmony.spellings
        self._mark = plan.grammar.alphabet.code(PARTICLE)
        self._slots: list[set[str]] = []
        for block in slots_among(plan.blocks, kind)[::-1]:
            choices = plan.blocks[block]
            affixes = {letters_of(choice, plan.grammar.alphabet) for choice in choices}
            affixes |= set() if choices[-1].always_applies else {""}
            self._slots.append({x[::-1] for x in affixes} if kind == "suffix" else affixes)
        self.is_idle = not any(map(any, self._slots))
        self._states: dict[frozenset[Place], dict[str, Any]] = {}
        self._start = self._state({(0, "", "")})

    def off(self, word: str) -> list[Bare]:
        """Each way to take off an affix of every slot."""
        return self._from(self._start, word, "")

    def _from(self, state: dict[str, Any], word: str, particle: str) -> list[Bare]:
        found = []
        for place, letter in enumerate(word):
            for inner in state["whole"]:
                found.append((word[place:], inner, particle))
            if state["after particle"]:
                for end in range(place + 1, len(word) + 1):
                    if not particle or particle == word[place:end]:
                        found += self._from(state["after particle"], word[end:], word[place:end])
            if letter not in state:
                state[letter] = self._state(set(self._steps(state["places"], letter)))
            if not (state := state[letter]):
                return found
        return found + [("", inner, particle) for inner in state["whole"]]

    def _steps(self, places: frozenset[Place], letter: str) -> Iterator[Place]:
        for slot, rest, _ in places:
            if rest and (rest[0] == letter or letter in self._sounds.get(rest[0], ())):
                yield slot, rest[1:], rest[0]

    def _state(self, places: set[Place]) -> dict[str, Any]:
        """From each letter to the next state. Longer keys hold what is known at this one."""
        for slot, affixes in enumerate(self._slots):
            ready = [inner for its, rest, inner in places if its == slot and not rest]
            places |= {(slot + 1, affix, inner) for affix, inner in product(affixes, ready)}
        if places and (key := frozenset(places)) not in self._states:
            self._states[key] = {
                "places": key,
                "whole": [x for slot, rest, x in key if slot == len(self._slots) and not rest],
                "after particle": self._state(set(self._steps(key, self._mark))),
            }
        return self._states[key] if places else {}
