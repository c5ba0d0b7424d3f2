"""The letters and features that a model has, and the check that an edit keeps to them."""

from collections import Counter
from collections.abc import Collection, Iterable
from difflib import get_close_matches

from ilpmorph.rules.grammar import PARTICLE, SOUND
from ilpmorph.rules.morphology import COPY
from ilpmorph.rules.terms import Term, Var, write
from ilpmorph.runtime.program import Program
from ilpmorph.runtime.tags import Tags
from ilpmorph.tags.plain import plain_features

_MOST_LISTED = 16


class Slip(Exception):  # noqa: N818
    """What is wrong with a clause, and its cure."""


def hint(name: Term, known: Iterable[Term]) -> str:
    """The end of a message that names what was probably meant; empty if nothing is close."""
    by_small = {str(x).lower(): write(x) for x in sorted(known, key=str)}
    close = get_close_matches(str(name).lower(), by_small, 1, 0.8)
    return f"; did you mean {by_small[close[0]]}?" if close else ""


def among(name: Term, known: Collection[Term], kind: str) -> None:
    """Refuse a name that is not one of those known."""
    if name in known:
        return
    if isinstance(name, Var):
        raise Slip(f"{name.name} is a variable; as a {kind} it is written '{name.name}'")
    written = sorted(map(write, known))
    choice = f"; choose from {', '.join(written[:_MOST_LISTED])}" if written else "; define it"
    cure = hint(name, known) or choice + ", …" * (len(written) > _MOST_LISTED)
    raise Slip(f"the model has no {kind} {write(name)}{cure}")


def listed(term: Term, example: str) -> tuple[Term, ...]:
    """Refuse what is no list."""
    if not isinstance(term, tuple):
        raise Slip(f"{write(term)} is no list; write it like {example}")
    return term


class Vocabulary:
    """Each method raises `Slip`."""

    def __init__(self, program: Program) -> None:
        self.tags = Tags(program)
        self._features = plain_features({x for cell in self.tags.cells for x in cell.features})
        self._features |= _added_features(program, self._features)
        self._has_phonemes = "phonemes" in program.names("ilp_spelling")
        named = (row[0] for name in (SOUND, "ilp_entity") for row in program.rows(name))
        self._long_letters = {PARTICLE, COPY, *named}

    def letters(self, term: Term, has_variables: bool = False) -> None:
        """A word, or a part of one."""
        for letter in listed(term, "[o,x]"):
            if isinstance(letter, str):
                if len(letter) != 1 and letter not in self._long_letters:
                    self._long_letter(letter)
            elif isinstance(letter, int) or isinstance(letter, Var) and not has_variables:
                raise Slip(f"as a letter, {write(letter)} is written in quotes: '{write(letter)}'")
            elif not isinstance(letter, Var):
                raise Slip(f"{write(letter)} is no letter; write a word like [o,x]")

    def _long_letter(self, letter: str) -> None:
        if letter.startswith("{"):
            raise Slip(f"nothing spells {write(letter)} out; add its harmony facts")
        if not self._has_phonemes:
            raise Slip(f"{write(letter)} is no single letter; write {write(tuple(letter))}")

    def features(self, term: Term) -> None:
        """Those that a rule asks for."""
        for feature in listed(term, "['N','PL']"):
            if isinstance(feature, int):
                raise Slip(f"as a feature, {feature} is written in quotes: '{feature}'")
            if feature not in self._features:
                for part in (
                    sorted(plain_features([feature])) if isinstance(feature, str) else [feature]
                ):
                    among(part, self._features, "feature")

    def tag(self, term: Term) -> None:
        """One that training had, or a new mix of its features."""
        if not isinstance(term, str):
            raise Slip(
                f"{write(term)} is no tag; write it in quotes, like {write(self.tags.seen[0])}"
            )
        if not self.tags.cell(term):
            self.features(self.tags.features(term))


def _added_features(program: Program, known: frozenset[str]) -> frozenset[str]:
    """Cells that training lacked may be added to the tables. A slip seldom comes twice."""
    cells = (row[1] for row in program.rows("class_cell") if isinstance(row[1], tuple))
    new = Counter(x for cell in cells for x in cell if isinstance(x, str) and x not in known)
    return plain_features(x for x, count in new.items() if count > 1 and not hint(x, known))
