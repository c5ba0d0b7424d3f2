"""Cutting a form into stem and affixes, by a trie for either end (prolog/grammar/invert.pl)."""

from collections.abc import Callable, Iterable
from typing import Any

Parts = tuple[str, str]
"""Any particle, and any copy of the lemma, that came off with the affixes."""
NO_PARTS = "", ""


class State:
    """A node in a trie of affixes, which grows as words come: each letter that was tried is in
    `steps` or `dead_ends`. `whole` is not empty if the affixes may end here. `after_mark` has the
    states after a particle (0) and after a copy (1)."""

    __slots__ = "_step", "after_mark", "dead_ends", "steps", "whole"

    def __init__(
        self,
        whole: list[Any],
        after_mark: dict[int, State],
        step: Callable[[str], State | None],
    ) -> None:
        self.whole, self.after_mark, self._step = whole, after_mark, step
        self.steps: dict[str, State] = {}
        self.dead_ends = ""

    def after(self, letter: str) -> State | None:
        """None if no affix goes on with this letter."""
        if letter not in self.steps and letter not in self.dead_ends:
            if state := self._step(letter):
                return self.steps.setdefault(letter, state)
            self.dead_ends += letter
        return self.steps.get(letter)


Cut = tuple[str, State, State, Parts]
"""A stem as the form has it, and the states in which its prefixes and its suffixes end."""
_Taken = tuple[int, State, Parts]
"""A number of letters that may come off, and the state after them."""


def cuts(form: str, prefixes: State, suffixes: State) -> list[Cut]:
    """Each way to take affixes off both ends of a form."""
    found: list[Cut] = []
    size = len(form)
    if form[:1] in prefixes.dead_ends and not prefixes.after_mark:  # most forms, and quicker so
        fronts = [(0, prefixes, NO_PARTS)] if prefixes.whole else []
    else:
        fronts = _walk(prefixes, form, NO_PARTS)
    for start, front, before in fronts:
        for taken, back, after in _walk(suffixes, form[start:][::-1], NO_PARTS):
            if parts := before if after is NO_PARTS else _agreed(before, after):
                found.append((form[start : size - taken], front, back, parts))
    return found


def merged(states: dict[int, State]) -> State:
    """One trie for many cells, by their numbers. Each item in `whole` is a number and its state."""

    def step(letter: str) -> State | None:
        moved = {n: after for n, state in states.items() if (after := state.after(letter))}
        return merged(moved) if moved else None

    marks = sorted({mark for state in states.values() for mark in state.after_mark})
    after_mark = {
        mark: merged({n: x.after_mark[mark] for n, x in states.items() if mark in x.after_mark})
        for mark in marks
    }
    return State([(n, state) for n, state in states.items() if state.whole], after_mark, step)


def _walk(state: State, word: str, parts: Parts) -> list[_Taken]:
    """All that may come off the front of `word`."""
    found, place = [], 0
    for letter in word:
        if state.whole:
            found.append((place, state, parts))
        if state.after_mark:
            found += _past_a_mark(state, word, place, parts)
        if letter in state.dead_ends:
            return found
        if not (further := state.steps.get(letter) or state.after(letter)):
            return found
        state, place = further, place + 1
    return [*found, (place, state, parts)] if state.whole else found


def _past_a_mark(state: State, word: str, place: int, parts: Parts) -> list[_Taken]:
    """A particle or a copy may be any letters, so it may end wherever the affix can go on."""
    found = []
    for mark, after in state.after_mark.items():
        ends: Iterable[int] = range(place + 1, len(word) + 1)
        if not (after.whole or after.after_mark):
            if not word.strip(after.dead_ends):
                continue
            ends = [n for n, letter in enumerate(word) if after.after(letter) and n > place]
        for end in ends:
            if parts[mark] in ("", part := word[place:end]):
                both = (parts[0], part) if mark else (part, parts[1])
                found += [(end + n, x, y) for n, x, y in _walk(after, word[end:], both)]
    return found


def _agreed(front: Parts, backwards: Parts) -> Parts | None:
    back = backwards[0][::-1], backwards[1][::-1]
    if any(x and y and x != y for x, y in zip(front, back, strict=True)):
        return None
    return front[0] or back[0], front[1] or back[1]
