"""A probable mistake, and the kinds of slip that make one word of another."""

from dataclasses import dataclass

from ilpmorph.corpus.triple import Triple
from ilpmorph.words.alignment import shared_end, shared_start

CERTAIN = 20.0


@dataclass(frozen=True)
class Suspect:
    """`suspicion` is in log odds, roughly. `expected` is empty if no other form would mend it."""

    lemma: str
    tag: str
    form: str
    expected: str
    reason: str
    suspicion: float
    place: str = ""

    @property
    def triple(self) -> Triple:
        return Triple(self.form, self.lemma, self.tag)


def slip(meant: str, typed: str) -> str:
    """In words, the one slip of a finger that would do it; empty if none would."""
    start = shared_start(meant, typed)
    end = shared_end(meant[start:], typed[start:])
    old, new = meant[start : len(meant) - end], typed[start : len(typed) - end]
    match len(old), len(new):
        case 1, 0:
            return f"{old!r} is lost"
        case 0, 1:
            return f"{new!r} is {'doubled' if meant[:start].endswith(new) else 'added'}"
        case 1, 1:
            return f"{new!r} stands for {old!r}"
        case 2, 2 if old == new[::-1]:
            return f"{old!r} is transposed"
    return ""
