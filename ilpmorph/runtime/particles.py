"""Putting a lemma's particle back (prolog/grammar/invert.pl)."""

from collections.abc import Iterable
from typing import NamedTuple

from ilpmorph.rules.terms import Literal, write
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.synthesis import Plan


class Way(NamedTuple):
    """A kind of particle, and what it puts before and after the rest of the lemma."""

    kind: str
    front: str
    back: str


class Particles:
    """Those of some cells. `unseen` are the ways that leave no trace: none, or a clitic."""

    def __init__(self, plans: Iterable[Plan], alphabet: Alphabet) -> None:
        actions = dict.fromkeys(x.action for plan in plans for x in plan.blocks.get("particle", ()))
        self.unseen = [Way("none", "", "")]
        self._separable: set[str] = set()
        self._phrases = [kind for kind in ("first_words", "last_words") if kind in actions]
        for action in actions:
            match action:
                case Literal("clitic", (letters,)):
                    self.unseen.append(Way(write(action), "", alphabet.string(letters)))
                case Literal("separable", (letters,)):
                    self._separable.add(alphabet.string(letters))

    def ways(self, particle: str) -> list[Way]:
        """By the particle that came off with the affixes, if any did."""
        if not particle:
            return self.unseen
        words = {"first_words": (f"{particle} ", ""), "last_words": ("", f" {particle}")}
        separable = [Way("separable", particle, "")] * (particle in self._separable)
        return separable + [Way(kind, *words[kind]) for kind in self._phrases]
