"""PRISM's substitution instructions, and what a set of them does to a word."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ilpmorph.learners.swap import Swap
from ilpmorph.learners.task import Cases
from ilpmorph.rules.terms import Letters

UNCHANGED = Swap()


@dataclass(frozen=True)
class Instruction:
    """`y → ies / (d|l) __ #`. With no contexts it applies wherever X leaves a stem."""

    pattern: Swap
    contexts: tuple[Letters, ...] = ()

    def mirrored(self) -> Instruction:
        """The same instruction for the other edge, on words spelled backwards."""
        return Instruction(self.pattern.mirrored(), tuple(sorted(z[::-1] for z in self.contexts)))


@dataclass(frozen=True)
class RuleSet:
    """The exceptions, then the first match of each list. An edge that none matches is kept."""

    exceptions: Cases = field(default_factory=dict)
    prefixal: tuple[Instruction, ...] = ()
    suffixal: tuple[Instruction, ...] = ()


def endings(word: Letters, shortest: int = 0) -> Iterator[Letters]:
    """From the ending of `shortest` letters up to the whole word."""
    return (word[start:] for start in range(len(word) - shortest, -1, -1))


def first_matches(suffixal: Sequence[Instruction], words: Sequence[Letters]) -> list[int | None]:
    """For each word, the place in the list of the first instruction that applies."""
    places: dict[Letters, list[int]] = {}
    for place, instruction in enumerate(suffixal):
        for context in instruction.contexts or [()]:
            places.setdefault(context + instruction.pattern.old, []).append(place)

    def first_match(word: Letters) -> int | None:
        matches = (place for ending in endings(word) for place in places.get(ending, ()))
        return min((p for p in matches if len(suffixal[p].pattern.old) < len(word)), default=None)

    return list(map(first_match, words))


def substituted(word: Letters, front: Swap, back: Swap) -> Letters | None:
    """The word with both edges changed; None if the changes overlap."""
    end = len(word) - len(back.old)
    return front.new + word[len(front.old) : end] + back.new if len(front.old) <= end else None
