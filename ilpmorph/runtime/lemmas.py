"""The lemmas of training, by word class (prolog/model/lexicon.pl)."""

from collections import Counter

from ilpmorph.runtime.program import Program, atoms


class Lemmas:
    """Each is a key: its letters' names joined."""

    def __init__(self, program: Program) -> None:
        self.listed: dict[str, list[str]] = {}
        for word_class, keys in program.rows("ilp_lemmas", str):
            self.listed.setdefault(word_class, []).extend(atoms(keys))
        self.by_class = {name: frozenset(keys) for name, keys in self.listed.items()}
        self.all = frozenset[str]().union(*self.by_class.values())

    def of_class(self, word_class: str) -> frozenset[str]:
        """None for a class that training lacked."""
        return self.by_class.get(word_class, frozenset())

    def has_capital_nouns(self) -> bool:
        """Whether the largest class mostly has capitals, as in German. A capital then marks no
        name, and one that is left out makes no other word."""
        largest = max(self.listed.values(), key=len, default=[])
        return 2 * sum(key[:1].isupper() for key in largest) > len(largest)

    def word_classes(self, key: str) -> list[str]:
        """The classes of a known lemma; else the commonest among those that end most like it."""
        if key in self.all:
            return sorted(name for name, keys in self.by_class.items() if key in keys)
        alike = [(lemma, name) for name, keys in self.listed.items() for lemma in keys]
        for length in range(1, len(key) + 1):
            if not (closer := [its for its in alike if its[0].endswith(key[-length:])]):
                break
            alike = closer
        return [name for name, _ in Counter(sorted(name for _, name in alike)).most_common(1)]
