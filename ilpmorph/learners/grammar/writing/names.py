"""Names for the parts of a grammar: a class is called after a typical member, a change `o>ue`."""

from collections.abc import Iterable
from itertools import chain, count

from ilpmorph.learners.grammar.stems.alphabet import Alphabet
from ilpmorph.rules.morphology import NO_PARENT
from ilpmorph.rules.spelling import Spelling
from ilpmorph.words.changes import VARIABLES, Change

_CAPITALS = str.maketrans(VARIABLES, "XYZWVUTS")


class Names:
    """Gives no name twice for one kind of thing."""

    def __init__(self, alphabet: Alphabet, spelling: Spelling) -> None:
        self._alphabet, self._spelling = alphabet, spelling
        self._taken = {("class", NO_PARENT)}

    def word(self, letters: str) -> str:
        return self._spelling.in_comment(self._spelling.word(self._alphabet.letters(letters)))

    def of_class(self, members: Iterable[str]) -> str:
        """`members` are lemmas, the most typical first."""
        return self.unused("class", map(self.word, members))

    def of_change(self, change: Change, members: Iterable[str]) -> str:
        """Letters that only say where it is made are left out, unless they are copied."""
        old, new = change.old, change.new
        if all(old.count(x) == new.count(x) for x in VARIABLES):
            old, new = old.strip(VARIABLES), new.strip(VARIABLES)
        name = ">".join(self.word(part.translate(_CAPITALS)) or "0" for part in (old, new))
        return self.unused(
            "change", chain([name], (f"{name} as in {self.word(x)}" for x in members))
        )

    def unused(self, kind: str, wishes: Iterable[str]) -> str:
        first = next(wishes := iter(wishes))
        numbered = (f"{first} {number}" for number in count(2))
        name = next(x for x in chain([first], wishes, numbered) if (kind, x) not in self._taken)
        self._taken.add((kind, name))
        return name
