"""The tries of a cell's affixes, whatever their conditions (prolog/grammar/invert.pl)."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from ilpmorph.rules.grammar import PARTICLE, kind_of
from ilpmorph.rules.morphology import COPY
from ilpmorph.rules.terms import Literal
from ilpmorph.runtime.actions import letters_of
from ilpmorph.runtime.blocks import Choice, slots_among
from ilpmorph.runtime.cuts import State
from ilpmorph.runtime.grammar_rules import Classes
from ilpmorph.runtime.morphology import INFLECTION
from ilpmorph.runtime.program import atoms
from ilpmorph.runtime.synthesis import Plan

Edges = frozenset[tuple[str, str]]
"""Each beginning and ending that a lemma may have around its stem."""
Place = tuple[int, str, str, Edges]
"""The slot that is coming off, what is left of its affix, the last letter, and the edges."""


class Stripper:
    """The suffixes or the prefixes of one cell, outer end first. Each item in a state's `whole` is
    the letter that came off last, with the edges of the classes that have those affixes.

    With `bare`, which takes a letter's marks off, a form may lack those of its affixes.
    """

    def __init__(
        self, plan: Plan, kinds: tuple[str, ...], bare: Callable[[str], str] = str
    ) -> None:
        self._plan, self._sounds, self._bare = plan, plan.grammar.harmony.spellings, bare
        self._classes = _with_default(plan)
        self._marks = [*map(plan.grammar.alphabet.code, (PARTICLE, COPY))]
        blocks = [slot for kind in kinds for slot in slots_among(plan.blocks, kind)[::-1]]
        self._slots = [self._affixes(plan.blocks[x], kind_of(x) != "prefix") for x in blocks]
        self._first_inner = 1 + sum(kind_of(block) == "postposed" for block in blocks)
        self._states: dict[frozenset[Place], State] = {}
        self.start = self._state({(0, "", "", edges_of(plan))})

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

    def _after(self, places: frozenset[Place], letter: str) -> State | None:
        bare, sounds = self._bare, self._sounds
        moved = {
            self._moved(slot, rest, edges)
            for slot, rest, _, edges in places
            if rest and bare(letter) in map(bare, (rest[0], *sounds.get(rest[0], ())))
        }
        return self._state(moved) if moved else None

    def _moved(self, slot: int, rest: str, edges: Edges) -> Place:
        return slot, rest[1:], rest[0] if slot >= self._first_inner else "", edges

    def _state(self, places: set[Place]) -> State:
        """All ways to take affixes off are followed at once."""
        pending = list(places)
        for place in pending:
            pending += (further := set(self._without_a_letter(*place)) - places)
            places |= further
        if (key := frozenset(places)) not in self._states:
            whole = [x[2:] for x in key if x[0] == len(self._slots) and not x[1]]
            after = enumerate(self._after(key, mark) for mark in self._marks)
            after_mark = {mark: state for mark, state in after if state is not None}
            self._states[key] = State(whole, after_mark, partial(self._after, key))
        return self._states[key]

    def _without_a_letter(self, slot: int, rest: str, inner: str, edges: Edges) -> Iterator[Place]:
        """The next slot begins, or a mark that stands alone is left out."""
        if not rest and slot < len(self._slots):
            for affix, own in self._slots[slot].items():
                if not edges.isdisjoint(own):
                    yield slot + 1, affix, inner, edges & own
        elif rest and not self._bare(rest[0]):
            yield self._moved(slot, rest, edges)


def prefixes_and_suffixes(plan: Plan, bare: Callable[[str], str] = str) -> tuple[State, State]:
    """The tries for the two ends of a cell's forms."""
    prefixes = Stripper(plan, ("prefix",), bare)
    return prefixes.start, Stripper(plan, ("postposed", "suffix"), bare).start


def edges_of(plan: Plan) -> Edges:
    """Those of all the cell's classes."""
    return frozenset(pair for pairs in _with_default(plan).values() for pair in pairs)


def _with_default(plan: Plan) -> Classes:
    """The last rule for a class takes the lemmas that fit no other, and they lose nothing."""
    match plan.blocks.get(INFLECTION):
        case [*_, Choice(action=Literal("class", (name, _, _)))]:
            return plan.classes | {name: [*plan.classes[name], ("", "")]}
    return plan.classes
